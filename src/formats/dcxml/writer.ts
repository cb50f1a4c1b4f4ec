import type { Notify } from '../../model/diagnostic.js'
import type { Part } from '../../model/output.js'
import type { DcRecord } from '../../model/record.js'
import { termText } from '../../model/terms.js'
import { chooseSubject, IDENTIFIER_PROPERTIES, isRelationProperty } from '../../records/subject.js'
import type { Writer, WriteSettings } from '../format.js'
import { assembleRecords, LIST, type Meta, oaiResponse, renderRecords } from './envelope.js'
import { type FlatValue, flatten } from './flatten.js'
import { OAI_DC, QUALIFIED_DC, renderValue } from './render.js'
import { subjectNote } from './subject-note.js'
import { DESCRIPTION_LEFT_OUT, SUBJECT_NOT_AN_IDENTIFIER } from './write-messages.js'

/** Serves oai_dc and qdc. */
export const writer: Writer<Meta> = {
  render,
  assemble: (sink, { format }) => assembleRecords(sink, format === 'qdc' ? LIST : oaiResponse('oai_dc')),
}

function render(descriptions: readonly DcRecord[], { format }: WriteSettings, notify: Notify): Part<Meta> {
  const qualified = format === 'qdc'
  const records = descriptions.filter((record) => isRecord(record, notify))
  const linesOf = (record: DcRecord): string[] => {
    const values = flatten(record, qualified, notify)
    return [...nameRecord(record, values, notify), ...values.map(renderValue)]
  }
  return renderRecords(records, qualified ? QUALIFIED_DC : OAI_DC, linesOf, qualified)
}

function isRecord({ auxiliary, subject, place }: DcRecord, notify: Notify): boolean {
  if (!auxiliary) return true
  notify({ problem: DESCRIPTION_LEFT_OUT, params: { count: 1, value: termText(subject) }, place, once: 'description' })
  return false
}

/** A processing instruction with the subject IRI, unless a reader would derive it from the identifiers. */
function nameRecord({ subject, place, header }: DcRecord, values: readonly FlatValue[], notify: Notify): string[] {
  if (subject.termType === 'BlankNode') return []
  const iri = subject.value
  const identifiers = values
    .filter(({ property }) => IDENTIFIER_PROPERTIES.has(property))
    .map(({ text }) => ({ text: text.trim(), plain: true, markedAsHandle: false }))
  const relations = (): string[] =>
    values.filter(({ property }) => isRelationProperty(property)).map(({ text }) => text.trim())
  if (chooseSubject(identifiers, { relations }, undefined) === iri) return []
  if (iri !== header?.identifier && !identifiers.some(({ text }) => text === iri)) {
    notify({ problem: SUBJECT_NOT_AN_IDENTIFIER, params: { count: 1, value: iri }, place, focus: iri, once: '' })
  }
  return [subjectNote(iri)]
}
