import { distance } from 'fastest-levenshtein'
import { escapeIri, isAbsoluteIri } from '../model/iri.js'
import { DC, DCAM_MEMBER_OF, DCTERMS, localTermName, XSD } from '../model/namespaces.js'
import { nearest } from '../support/spelling.js'
import { ungarble } from './garbled.js'
import { findProperty, resolveLabel } from './labels.js'
import {
  hints,
  nameKey,
  namespacesByPrefix,
  propertiesByLabel,
  propertiesByName,
  schemesByName,
} from './name-tables.js'
import { findTerm, nameOf } from './ontology.js'
import { type PropertyName, resolveDotted, resolveLocal } from './qualifiers.js'

export type { PropertyName }

const DC_PREFIX = /^(dc[ _-]?terms|dct|dcq|dc)(\s*[:.]\s*|[\s_-]+)(.+)$/is
/** Omeka Classic puts the name of the element set before a label. */
const ELEMENT_SET = /^dublin\s*core\s*:\s*/i
/** Common misspellings and older versions of DCMI's two namespaces. */
const ELEMENTS_NAMESPACE =
  /^https?:\/\/(?:www\.)?purl\.org\/(?:dc\/elements(?:\/1\.[01])?|metadata\/dublin_core)[/#]?$/i
const TERMS_NAMESPACE = /^https?:\/\/(?:www\.)?purl\.org\/dc\/(?:terms(?:\/1\.[01])?|qualifiers\/1\.0)[/#]?$/i
const ANY_DCMI_NAMESPACE = /^https?:\/\/purl\.org\/dc\//i

/** Strips the angle brackets around an IRI. */
export const unbracketed = (written: string): string => written.trim().replace(/^<(.*)>$/s, '$1')

/** The meaning of a column header or field name, without its `[language]` suffix. */
export function resolveName(written: string): PropertyName {
  const name = unbracketed(written)
  if (/^(?:https?:\/\/|urn:|info:|tag:)/i.test(name) && isAbsoluteIri(name)) {
    const localName = name.split(/[/#:]/).at(-1)!
    return resolveIri(name.slice(0, name.length - localName.length), localName)
  }
  const label = name.replace(ELEMENT_SET, '')
  const meaning = resolvePrefixed(name) ?? resolveLabel(label) ?? resolveDotted(label) ?? resolveGarbled(label)
  return meaning ?? { kind: 'unknown', localName: name }
}

/** The meaning of an XML element or an IRI. A name that DCMI does not define never keeps a DCMI namespace. */
export function resolveIri(namespace: string, localName: string): PropertyName {
  if (namespace === '') return resolveName(localName)
  const iri = escapeIri(namespace.trim() + localName)
  if (findTerm(iri)?.kind === 'property') return { kind: 'term', iri }
  const meant = dcmiNamespace(namespace.trim())
  if (meant !== undefined) {
    const meaning = resolveDotted(localName) ?? inNamespace(meant, localName)
    if (meaning?.kind === 'term' && meaning.scheme === undefined) return { kind: 'slip', iri: meaning.iri }
    return meaning ?? { kind: 'unknown', localName: `${meant === DC ? 'dc' : 'dcterms'}.${localName}` }
  }
  if (ANY_DCMI_NAMESPACE.test(iri) && iri !== DCAM_MEMBER_OF.value) return { kind: 'unknown', localName }
  if (!isAbsoluteIri(iri)) return { kind: 'unknown', localName }
  const local = resolveLocal(localTermName(iri) ?? '')
  return local.kind === 'qualifier' ? local : { kind: 'iri', iri }
}

/** The IRI of the property that an unknown name most likely meant. */
export function nearestProperty(name: string): string | undefined {
  const bare = name
    .trim()
    .replace(DC_PREFIX, '$3')
    .replace(/^.*[:/#]/s, '')
  const spellings = new Map([...propertiesByName(), ...propertiesByLabel()])
  const key = nameKey(bare)
  const near = nearest(
    key,
    [...spellings.keys()].filter((spelling) => isTypoOf(key, spelling)),
  )
  const words = bare.split(/[^\p{L}]+|(?<=\p{Ll})(?=\p{Lu})/u)
  const byWord = words.map(findProperty).find((property) => property !== undefined)
  return hints().get(key) ?? (spellings.get(near ?? '') ?? byWord)?.iri
}

/** A DCMI scheme or an XML Schema datatype, by its name, label, prefixed name or IRI. */
export function findScheme(written: string): { iri: string; kind: 'syntax' | 'vocabulary' } | undefined {
  const name = unbracketed(written)
  const datatype = /^xsd?:(\w+)$/.exec(name.replace(XSD, 'xsd:'))?.[1]
  if (datatype !== undefined) return { iri: XSD + datatype, kind: 'syntax' }
  const inDcmi = dcmiNamespace(name.slice(0, -nameOf(name).length)) !== undefined
  const scheme = schemesByName().get(nameKey(inDcmi ? nameOf(name) : name.replace(/^(?:dc\w*|terms)[:.]/i, '')))
  return scheme && { iri: scheme.iri, kind: scheme.kind === 'syntax-scheme' ? 'syntax' : 'vocabulary' }
}

/** Resolves a label such as `DescripciÃ³n`, garbled by a spreadsheet program that opened UTF-8 as Windows-1252. */
function resolveGarbled(label: string): PropertyName | undefined {
  const meant = ungarble(label)
  const meaning = meant === undefined || meant === label ? undefined : resolveName(meant)
  const isPlainTerm = meaning?.kind === 'term' && (meaning.scheme ?? meaning.language) === undefined
  return isPlainTerm ? { kind: 'slip', iri: meaning.iri } : undefined
}

function dcmiNamespace(namespace: string): string | undefined {
  if (ELEMENTS_NAMESPACE.test(namespace)) return DC
  return TERMS_NAMESPACE.test(namespace) ? DCTERMS : undefined
}

function resolvePrefixed(name: string): PropertyName | undefined {
  const [, dcPrefix, separator = '', rest = ''] = DC_PREFIX.exec(name) ?? []
  if (dcPrefix !== undefined) return afterDcPrefix(dcPrefix.toLowerCase() === 'dc' ? DC : DCTERMS, separator, rest)
  const [, prefix, localName = ''] = /^(\w+):(\S+)$/.exec(name) ?? []
  if (prefix === undefined) return undefined
  if (prefix === 'local') return resolveLocal(localName)
  const namespace = namespacesByPrefix().get(prefix.toLowerCase())
  return namespace === undefined ? undefined : resolveIri(namespace, localName)
}

function afterDcPrefix(namespace: string, separator: string, name: string): PropertyName | undefined {
  if (separator.includes(':')) return resolveIri(namespace, name)
  // Databases write dc.date.issued as dc_date_issued.
  const dotted = resolveDotted(separator.includes('.') ? name : name.replace(/[\s_-]+/, '.'))
  if (dotted?.kind !== 'term') return inNamespace(namespace, name) ?? dotted
  return { ...dotted, iri: dotted.iri.replace(DC, namespace) }
}

/**
 * Whether a word is close enough to suggest. Short words allow only one edit or swap, or "notes" would match "dates".
 */
function isTypoOf(typed: string, spelling: string): boolean {
  if (Math.abs(typed.length - spelling.length) > spelling.length / 4) return false
  const letters = (word: string): string => [...word].sort().join('')
  return distance(typed, spelling) <= typed.length / 4 || letters(typed) === letters(spelling)
}

/** Finds a term by its name in a namespace, ignoring case. A label, or a term of the other namespace, is a `slip`. */
function inNamespace(namespace: string, name: string): PropertyName | undefined {
  const meaning = resolveLabel(name)
  if (meaning?.kind !== 'term' && meaning?.kind !== 'slip') return undefined
  const own = findTerm(namespace + nameOf(meaning.iri))
  if (own === undefined) return { kind: 'slip', iri: meaning.iri }
  return nameKey(name) === nameKey(own.name) ? { kind: 'term', iri: own.iri } : { kind: 'slip', iri: own.iri }
}
