import { fileSource } from '../formats/file-source.js'
import { findFormat } from '../formats/registry.js'
import { decodeWhole } from '../formats/text/decode.js'
import { convert } from '../pipeline/api.js'
import { writeWhole } from '../pipeline/io/destinations.js'
import type { Result } from '../pipeline/run.js'
import { parseQuery } from '../query/sparql/parse.js'
import { runSparql } from '../query/sparql/sparql.js'
import { unknownNames } from '../query/sparql/unknown-names.js'
import { printNotice } from './notices.js'
import { type QueryFlags, rowWriter } from './query-output.js'

/** Braces, or the start of a query, which DESCRIBE can end without any. All else is taken for the name of a file. */
const QUERY_TEXT = /[{}\n]|^\s*(?:$|(?:prefix|base|select|construct|describe|ask|load|clear|drop)\s)/i

export async function askSparql(inputs: string[], flags: QueryFlags): Promise<Result> {
  const { sparql, count, to, output = '-', context, frame, ...reading } = flags
  const query = parseQuery(QUERY_TEXT.test(sparql!) ? sparql! : await readQuery(sparql!), flags.base)
  unknownNames(query, flags.lang).forEach(printNotice)
  const writeRows = query.form === 'graph' ? undefined : rowWriter(flags)
  if (query.form === 'graph' && to !== undefined) findFormat(to, 'writer')

  const { answer, result } = await runSparql(inputs, query, reading)
  if (count) {
    const size =
      answer.form === 'ask' ? Number(answer.boolean) : (answer.form === 'graph' ? answer.quads : answer.rows).length
    await writeWhole(output, `${size}\n`)
  } else if (answer.form === 'graph') {
    const { base, lang, allowRemote, contextMap } = flags
    const written = await convert(answer.quads, { to, output, context, frame, base, lang, allowRemote, contextMap })
    for (const { message } of written.findings) printNotice(message)
    if (!written.conforms) return written
  } else {
    await writeRows!(answer)
  }
  return result
}

async function readQuery(path: string): Promise<string> {
  return decodeWhole(await fileSource(path), { file: path }, () => {})
}
