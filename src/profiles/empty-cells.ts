import { parseHeader } from '../formats/tables/header.js'
import { localTermName } from '../model/namespaces.js'
import type { Place } from '../model/place.js'
import type { DcRecord } from '../model/record.js'
import { resolveName } from '../vocabulary/names.js'

/** Finds the cell where a table's row should have had a value of some property. */
export class EmptyCells {
  private headers: readonly string[] | undefined
  private column = 0

  constructor(private readonly properties: readonly string[]) {}

  placeIn({ columns, place }: DcRecord): Place | undefined {
    if (columns === undefined) return undefined
    if (columns !== this.headers) {
      this.headers = columns
      this.column = columns.findIndex((header) => this.isFor(header)) + 1
    }
    const { column } = this
    return column === 0 ? undefined : { ...place, column, field: columns[column - 1] }
  }

  private isFor(header: string): boolean {
    const name = resolveName(parseHeader(header).name)
    if ('iri' in name) return this.properties.includes(name.iri)
    return this.properties.some((property) => localTermName(property) === name.localName.replace(/\s+/g, '_'))
  }
}
