import {
  decodeWhole,
  fileSource,
  findFormat,
  parseQuery,
  runSparql,
  unknownNames,
  writeWhole,
} from '../api/internal.js'
import { convert, type Result } from '../index.js'
import { printNotice } from './notices.js'
import { type QueryFlags, rowWriter } from './query-output.js'

/** Braces, or the start of a query, which DESCRIBE can end without any. All else is taken for the name of a file. */
const QUERY_TEXT = /[{}\n]|^\s*(?:$|(?:prefix|base|select|construct|describe|ask|load|clear|drop)\s)/i

export async function askSparql(inputs: string[], flags: QueryFlags): Promise<Result> {
  const { sparql, count, to, output = '-', context, frame, ...reading } = flags
  const query = await parseQuery(QUERY_TEXT.test(sparql!) ? sparql! : await readQuery(sparql!), flags.base)
  for (const warning of await unknownNames(query, flags.lang)) printNotice(warning)
  const writeRows = query.form === 'graph' ? undefined : await rowWriter(flags)
  if (query.form === 'graph' && to !== undefined) findFormat(to, 'writer')

  const { answer, result } = await runSparql(inputs, query, reading)
  if (count) {
    const size =
      answer.form === 'ask' ? Number(answer.boolean) : (answer.form === 'graph' ? answer.quads : answer.rows).length
    await writeWhole(output, `${size}\n`)
  } else if (answer.form === 'graph') {
    const { base, lang, allowRemote, contextMap, withhold } = flags
    const writing = { to, output, context, frame, base, lang, allowRemote, contextMap, withhold }
    const written = await convert(answer.quads.values(), writing)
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
