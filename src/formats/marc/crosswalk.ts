import crosswalkFile from '#shipped/data/marc-crosswalk.csv'
import { readTable } from '../../schemes/tables.js'
import { lazy } from '../../support/lazy.js'
import { resolveName } from '../../vocabulary/names.js'
import { asElement } from '../../vocabulary/ontology.js'

/** One line of a crosswalk, as it is written. docs/formats/marc.md explains the columns. */
export interface CrosswalkRow {
  /** Tags divided by spaces, or positions such as `008/35-37`. */
  readonly field: string
  readonly subfields: string
  readonly when: string
  readonly property: string
  readonly scheme: string
  readonly form: string
}

export const CROSSWALK_FILE = 'data/marc-crosswalk.csv'

export function toRow([field = '', subfields = '', when = '', property = '', scheme = '', form = '']: readonly (
  string | undefined
)[]): CrosswalkRow {
  return { field, subfields, when, property, scheme, form }
}

export const builtInCrosswalk = lazy(() => readTable(crosswalkFile, ',').map(toRow))

/** The tags and positions that the built-in crosswalk takes a property from, such as `260` and `008/07-10`. */
export function marcFieldsOf(propertyIri: string): string[] {
  const rows = builtInCrosswalk().filter(({ property }) => {
    const meaning = resolveName(property)
    return 'iri' in meaning && asElement(meaning.iri) === asElement(propertyIri)
  })
  return [...new Set(rows.flatMap(({ field }) => field.split(' ')))].sort()
}
