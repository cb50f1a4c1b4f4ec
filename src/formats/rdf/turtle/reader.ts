import type { Diagnostic } from '../../../model/diagnostic.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import type { Batch, DcRecord } from '../../../model/record.js'
import { detach } from '../../../support/detach.js'
import type { Reader, Source } from '../../format.js'
import { decode } from '../../text/decode.js'
import { utf8Text } from '../../text/utf8.js'
import { StatementGrouper } from '../grouper.js'
import { Rdf11Parser } from './parser.js'
import { isAnonymous } from './placing-factory.js'

/** Serves Turtle and TriG. */
export const reader: Reader = { read }

async function* read(source: Source, settings: ReadSettings): AsyncGenerator<Batch> {
  const diagnostics: Diagnostic[] = []
  const prefixes = new Map<string, string>()
  const grouper = new StatementGrouper(isAnonymous)
  const parser = new Rdf11Parser(settings, {
    onStatements: (statements) => statements.forEach((statement) => grouper.add(statement)),
    // Copies, because a slice would keep its whole block of text alive.
    onPrefix: (prefix, namespace) => prefixes.set(detach(prefix), detach(namespace)),
  })
  const batch = (records: DcRecord[]): Batch => ({
    records,
    deleted: [],
    diagnostics: diagnostics.splice(0),
    prefixes: Object.fromEntries(prefixes),
  })

  // A line end inside a long string is part of its value.
  const blocks = decode(source, settings, (diagnostic) => diagnostics.push(diagnostic), { keepLineEnds: true })
  try {
    for await (const block of blocks) {
      const records = grouper.take()
      if (records.length > 0) yield batch(records)
      parser.write(utf8Text(block))
    }
    parser.end()
  } catch (error) {
    yield batch(grouper.end())
    throw error
  }
  yield batch(grouper.end())
}
