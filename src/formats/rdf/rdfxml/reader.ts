import type { Diagnostic, Notify } from '../../../model/diagnostic.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import type { Batch, DcRecord } from '../../../model/record.js'
import type { Reader, Source } from '../../format.js'
import { decode } from '../../text/decode.js'
import { textPieces } from '../../text/pieces.js'
import { RdfXmlDocument } from './document.js'

export const reader: Reader = { read }

async function* read(source: Source, settings: ReadSettings): AsyncGenerator<Batch> {
  const diagnostics: Diagnostic[] = []
  const notify: Notify = (diagnostic) => diagnostics.push(diagnostic)
  const document = new RdfXmlDocument(settings, notify)
  const batch = (records: DcRecord[]): Batch => {
    return { records, deleted: [], diagnostics: diagnostics.splice(0), prefixes: document.prefixes }
  }
  try {
    try {
      for await (const block of decode(source, settings, notify, { declaration: 'xml' })) {
        const records = document.grouper.take()
        if (records.length + diagnostics.length > 0 && document.hasElement) yield batch(records)
        for (const text of textPieces(block)) document.write(text)
      }
    } catch (error) {
      document.flush()
      throw error
    }
    document.end()
  } catch (error) {
    yield batch(document.grouper.end())
    throw error
  }
  yield batch(document.grouper.end())
}
