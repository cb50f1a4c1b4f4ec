import type { Notify } from '../../model/diagnostic.js'
import type { DcRecord } from '../../model/record.js'
import { termText } from '../../model/terms.js'
import { onlySupportsRecords } from '../../records/descriptions.js'
import { assembleRecords, type Meta, oaiResponse, renderRecords } from '../dcxml/envelope.js'
import type { Writer } from '../format.js'
import { DESCRIPTION_LEFT_OUT } from './messages.js'
import { RESOURCE, resourceLines } from './render.js'

/** Writes one record as a `resource`, and several as an OAI-PMH response. */
export const writer: Writer<Meta> = {
  render(descriptions, _settings, notify) {
    const records = descriptions.filter((description) => isRecord(description, notify))
    return renderRecords(records, RESOURCE, (record) => resourceLines(record, notify))
  },
  assemble: (sink) => assembleRecords(sink, oaiResponse('oai_openaire')),
}

function isRecord(description: DcRecord, notify: Notify): boolean {
  const { auxiliary, subject, place } = description
  if (auxiliary && !onlySupportsRecords(description)) {
    notify({ problem: DESCRIPTION_LEFT_OUT, params: { count: 1, value: termText(subject) }, place, once: '' })
  }
  return !auxiliary
}
