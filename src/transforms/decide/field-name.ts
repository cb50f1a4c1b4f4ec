import { type Column, Columns } from '../../formats/tables/columns.js'
import { parseHeader } from '../../formats/tables/header.js'
import { localTermName } from '../../model/namespaces.js'
import type { Term } from '../../model/terms.js'
import type { Scheme } from '../../records/fields.js'
import { normalizeLanguageTag } from '../../records/language-tag.js'
import { memoize } from '../../support/memo.js'
import { nameKey } from '../../vocabulary/name-tables.js'
import { resolveName } from '../../vocabulary/names.js'
import { asElement } from '../../vocabulary/ontology.js'

/** The same for an element's two IRIs, and for a local property however it is spelt and whatever the base. */
export const propertyKey = memoize((iri) => {
  const local = localTermName(iri)
  return local === undefined ? asElement(iri) : `local:${nameKey(local)}`
}) as (iri: string) => string

export const headerKey = memoize(nameKey) as (header: string) => string

/** A field as a sheet names it: like a column header. */
export interface FieldName {
  readonly written: string
  readonly column: Column
  /** The `propertyKey` of its property. */
  readonly key: string
  readonly language: string
  readonly scheme: Scheme | undefined
  /** Whether it means something whatever columns the input has. */
  readonly known: boolean
}

/** Reads the field names of one sheet. */
export class FieldNames {
  private readonly columns: Columns
  private readonly read = new Map<string, FieldName>()

  constructor(base?: string) {
    this.columns = new Columns({ file: '', scope: '', format: 'csv', base })
  }

  of(written: string): FieldName {
    let name = this.read.get(written)
    if (name === undefined) this.read.set(written, (name = this.interpret(written)))
    return name
  }

  private interpret(written: string): FieldName {
    const column = this.columns.named(written)
    const { predicate, language, scheme } = column.field
    const { name } = parseHeader(written)
    return {
      written,
      column,
      key: propertyKey(predicate.value),
      language: normalizeLanguageTag(language ?? '') ?? '',
      scheme: scheme ? this.columns.fields.scheme(scheme) : undefined,
      known: /^(?:local:.|<.*:.*>$)/.test(name) || resolveName(name).kind !== 'unknown',
    }
  }
}

/** Whether a text is in the language that a field asks for, if it asks for one: `es` takes in `es-MX`. */
export function isInLanguage(text: Term, { language }: FieldName): boolean {
  if (language === '') return true
  return text.termType === 'Literal' && `${text.language}-`.toLowerCase().startsWith(`${language.toLowerCase()}-`)
}
