import type { DcRecord } from '../model/record.js'
import {
  type CheckedSheet,
  type Decision,
  placeKey,
  REPEATED_RECORD,
  unknownName,
} from '../transforms/decide/decisions.js'
import { FieldNames, headerKey, propertyKey } from '../transforms/decide/field-name.js'
import { namesOf } from '../transforms/decide/values.js'
import { Hierarchy } from '../vocabulary/hierarchy.js'
import type { Inputs } from './io/inputs.js'
import type { Job } from './job.js'
import { parseItems } from './passes.js'

/**
 * The decisions of a job. The input is read beforehand if that is the only way to tell a misspelt field from a column
 * of the user's, or to let every thread know which of two like records comes second.
 */
export async function planDecisions(sheet: CheckedSheet, inputs: Inputs): Promise<NonNullable<Job['decisions']>> {
  const names = new FieldNames()
  const unknown = new Map(sheet.unknown)
  const dropsRepeats = ({ kind, rule, answer }: Decision): boolean =>
    kind === 'duplicate' && rule === REPEATED_RECORD && answer === 'drop'
  const places = new Map(sheet.decisions.filter(dropsRepeats).map(({ value }) => [value, new Set<string>()]))
  // RDF/JS quads can be read only once.
  const readable = inputs.list.filter(({ source }) => source !== undefined)
  const hierarchy = new Hierarchy()
  let isEmpty = readable.length === inputs.list.length
  if (unknown.size + places.size > 0) {
    inputs.keepStreams()
    for await (const { content } of parseItems(inputs, readable)) {
      for (const record of content.records) {
        isEmpty = false
        for (const name of unknown.keys()) if (hasField(record, name, names)) unknown.delete(name)
        if (places.size > 0)
          for (const name of namesOf(record, hierarchy)) places.get(name)?.add(placeKey(record.place))
      }
      if (unknown.size + places.size === 0) break
    }
  }
  for (const [name, cell] of isEmpty ? [] : unknown) throw unknownName(name, cell)
  const rows = sheet.decisions.map((one) =>
    dropsRepeats(one) ? { ...one, repeats: [...places.get(one.value)!].slice(1) } : one,
  )
  return { rows, base: inputs.list[0]!.settings.base }
}

function hasField({ columns = [], statements }: DcRecord, name: string, names: FieldNames): boolean {
  const isNamed = (header = ''): boolean => headerKey(header) === headerKey(name)
  const { key } = names.of(name)
  return (
    columns.some(isNamed) ||
    statements.some(({ origin, predicate }) => isNamed(origin.field) || propertyKey(predicate.value) === key)
  )
}
