import { lazy } from '../support/lazy.js'
import { nameKey, propertiesByLabel, propertiesByName, propertiesBySlip } from './name-tables.js'
import type { TermInfo } from './ontology.js'
import { type PropertyName, qualify } from './qualifiers.js'

/** The property that has this name or label. */
export function findProperty(label: string): TermInfo | undefined {
  const key = nameKey(label)
  return propertiesByName().get(key) ?? propertiesByLabel().get(key)
}

/** The meaning of a header that a person wrote: `Título`, `Title (Título)`, `Subject - LCSH`, `Author 2`. */
export function resolveLabel(label: string): PropertyName | undefined {
  const property = findProperty(label)
  if (property !== undefined) return { kind: 'term', iri: property.iri }
  const misspelt = propertiesBySlip().get(nameKey(label))
  if (misspelt !== undefined) return { kind: 'slip', iri: misspelt.iri }
  return withRemark(label) ?? withSuffix(label)
}

/** A bracketed remark must be recognised too: `Date (of birth)` is not the date of the resource. */
function withRemark(label: string): PropertyName | undefined {
  const [, head = '', remark = ''] = /^([^()]+)\(([^()]+)\)$/.exec(label) ?? []
  const property = findProperty(head) ?? propertiesBySlip().get(nameKey(head))
  if (property === undefined) return undefined
  const { iri } = property
  if (findProperty(remark) === property || nameKey(remark) === 's') return { kind: 'term', iri }
  const languages = remark.split('/').map((tag) => tag.trim())
  if (!languages.every(isLanguageTag)) return qualify(property, remark)
  return languages.length === 1 ? { kind: 'term', iri, language: languages[0] } : { kind: 'term', iri }
}

function withSuffix(label: string): PropertyName | undefined {
  const [, head = '', suffix = ''] = /^(\p{L}+)[\s_:-]+(.+)$/u.exec(label) ?? /^(\D+)(\d+)$/.exec(label) ?? []
  const property = findProperty(head)
  return property === undefined ? undefined : qualify(property, suffix)
}

const languageNames = lazy(() => new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }))

/** Two-letter codes only, because most three-letter words are some language's code. `ID` is not Indonesian here. */
function isLanguageTag(text: string): boolean {
  const code = /^(?!id|no)([a-z]{2})(?:[-_][a-z]{2})?$/i.exec(text)?.[1]
  return code !== undefined && languageNames().of(code) !== undefined
}
