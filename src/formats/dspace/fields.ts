import fieldsFile from '#shipped/data/dspace-fields.csv'
import { DCTERMS, localTermName, shortName } from '../../model/namespaces.js'
import { lazy } from '../../support/lazy.js'
import { asElement, findTerm, nameOf } from '../../vocabulary/ontology.js'
import { resolveLocal } from '../../vocabulary/qualifiers.js'

// A field is `schema.element.qualifier`. A header is a field with its language: `dc.title[es_ES]`.

/** As an export may have it. A prefix such as `ORCID:` names a source of authorities. */
const HEADER = /^(?:\w+:)?[a-z][\w-]*\.[\w-]+(?:\.[\w-]+)?(?:\[[^[\]",]*\])?$/
/** As a registry would have it, which `dc.Title` and `dc.subject[LCSH]` are not. */
const USUAL_HEADER = /^[a-z][\w-]*\.[a-z][\w-]*(?:\.[a-z][\w-]*)?(?:\[(?:[a-z]{2,3}(?:[-_]\w+)*|\*)?\])?$/
const SET_BY_DSPACE = /^dc\.(?:date\.(?:accessioned|available|updated)|description\.provenance)(?:\[|$)/

const VALUES: Readonly<Record<string, RegExp>> = {
  address: /^https?:\/\/\S+$/,
  'language code': /^[a-z]{2,3}(?:[-_][A-Z]{2})?$/,
  'media type': /^[a-z]+\/[\w.+-]+$/,
}

/** The `dc` fields that DSpace comes with, each with the property and the kind of value that are written to it. */
const registry = lazy(() =>
  fieldsFile()
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(',') as [field: string, property: string, values: string]),
)
const registered = lazy(() => new Set(registry().map(([field]) => field)))

export const isHeader = (header: string): boolean => HEADER.test(header)
export const isUsualHeader = (header: string): boolean => USUAL_HEADER.test(header)
export const isSetByDspace = (header: string): boolean => SET_BY_DSPACE.test(header)
export const isAddress = (text: string): boolean => VALUES.address!.test(text)
export const fieldIn = (header: string): string => header.replace(/\[.*/, '')

export function isRegistered(field: string): boolean {
  return registered().has(field) || (field.startsWith('dcterms.') && findTerm(DCTERMS + field.slice(8)) !== undefined)
}

/** The header for a value that did not come under one of DSpace's; undefined if DSpace has no field for its property. */
export function headerFor(property: string, text: string, language: string, scheme = ''): string | undefined {
  const field = fieldFor(property, text)
  if (field === undefined) return undefined
  const withScheme = `${field.replace(/\.uri$/, '')}.${nameOf(scheme).toLowerCase()}`
  const name = registered().has(withScheme) ? withScheme : field
  const locale = language.replace(/^(\w+)-([a-z]{2})$/i, (_, main, region: string) => `${main}_${region.toUpperCase()}`)
  return locale === '' ? name : `${name}[${locale}]`
}

function fieldFor(property: string, text: string): string | undefined {
  const local = localTermName(property)
  if (local !== undefined) {
    const field = resolveLocal(local).kind === 'qualifier' ? `dc.${local}` : local
    return isUsualHeader(field) ? field : undefined
  }
  if (findTerm(property)?.kind !== 'property') return undefined
  const name = shortName(asElement(property))
  const row = registry().find(([, listed, values]) => listed === name && (values === '' || VALUES[values]!.test(text)))
  return row?.[0] ?? `dcterms.${nameOf(property)}`
}
