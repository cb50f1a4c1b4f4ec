import { DC } from '../../model/namespaces.js'
import { normalizeLanguageTag } from '../../records/language-tag.js'
import { fold } from '../../support/spelling.js'
import { findScheme, resolveName } from '../../vocabulary/names.js'
import { languageCode, namedLanguage } from './header-languages.js'

/**
 * What the cells of a column hold: text; links, each with its text after a space (as `rdf:value`, or as `rdfs:label`
 * in a `labelled` column); or JSON, for the rare value that text would change.
 */
export type CellKind = 'text' | 'iri' | 'labelled' | 'json'

/** A header, taken apart. */
export interface Header {
  name: string
  kind: CellKind
  language?: string
  scheme?: string
}

/** The lower-case names are Omeka S's data types; `^^URI` is DCMI's scheme. */
const KINDS: readonly (readonly [RegExp, CellKind])[] = [
  [/^(?:iri|uri)$/, 'iri'],
  [/^iri\+label$/, 'labelled'],
  [/^json$/, 'json'],
  [/^(?:literal|html|resource(?::.*)?|(?:numeric|customvocab|valuesuggest\w*):.*)$/, 'text'],
]
const AGENTS = new Set(['creator', 'contributor', 'publisher'].map((name) => DC + name))
const LOCAL_SCHEME = /^(?:doi|isbn|issn|handle|orcid)$/i
const INSTRUCTION =
  /^(?:required|mandatory|optional|recommended|repeatable|obligatori|opcional|recom[ae]n|repetible|see |ver |vea|vegeu|veure|separa|e\.g\.|p\. ?e[jx]\.|yyyy|aaaa|dd[/-]|mm[/-])|, ?(?:first|nombre|nom)\b/
const LONGEST_LABEL = 120

export const isSubjectHeader = (written: string): boolean => /^(?:@id|rdf:about)$/i.test(written.trim())

export function parseHeader(written: string): Header {
  const header: Header = { name: written.trim().replace(/\s+/g, ' '), kind: 'text' }
  while (takeMark(header));
  // In `Director {dc.contributor.advisor}`, the label is for people and the name for dckit.
  header.name = /^[^{]+\{([^{}\s]+[:.][^{}\s]+)\}$/.exec(header.name)?.[1] ?? header.name
  if (/^(?:<|local:)/.test(header.name) || header.name.length > LONGEST_LABEL) return header
  return { ...readLabel(header.name), ...withoutName(header) }
}

export const isKnownName = (name: string): boolean => name !== '' && resolveName(name).kind !== 'unknown'

function withoutName({ kind, language, scheme }: Header): Omit<Header, 'name'> {
  return { kind, ...(language !== undefined && { language }), ...(scheme !== undefined && { scheme }) }
}

/** Removes one suffix from the name: `[es]`, `@es`, `^^LCSH`, or Omeka's `§private`. */
function takeMark(header: Header): boolean {
  const mark = /(?<=.)(?:\^\^ ?(<[^<>]*>|[^\s[\]^@]+)|\[([^[\]]*)\]|@([A-Za-z]{2,3}(?:[-_]\w+)*)|§\w+)$/.exec(
    header.name,
  )
  if (mark === null) return false
  const [, type, bracketed, tag] = mark
  const name = header.name.slice(0, mark.index).trimEnd()
  if (type !== undefined) {
    const kind = KINDS.find(([pattern]) => pattern.test(type))?.[1]
    if (kind === undefined) header.scheme = type.replace(/^<|>$/g, '')
    else header.kind = kind
  } else if (bracketed !== undefined && !readBrackets(header, name, bracketed.trim())) return false
  else if (tag !== undefined) header.language = tag
  header.name = name
  return true
}

function readBrackets(header: Header, name: string, text: string): boolean {
  if (/^\d+$/.test(text)) return true
  if (normalizeLanguageTag(text) === '') header.language = ''
  else if (findScheme(text) !== undefined) header.scheme = text
  else if (/^[a-z]{2}(?:[-_]|$)/.test(text) && isExact(name)) header.language = text
  else if (languageCode(text) !== undefined) header.language = text
  // `Height [cm]` is one name.
  else if (!isExact(name)) return false
  else if (/^[A-Z]{3,}$/.test(text)) header.scheme = text
  else header.language = namedLanguage(text) ?? text
  return true
}

const isExact = (name: string): boolean => /^(?:<|local:)|\}$/.test(name) || isKnownName(name.replace(/ ?[[(].*/, ''))

type Label = Omit<Header, 'kind'>

/** Reads a label as people write them: `Título (es)`, `TIPO (en español, ver anexo)`, `Date (required)`, `title_es`. */
function readLabel(text: string): Label {
  const [, before, space, remark] = /^(.*?\S)( ?)\((.*)\)[ *:]*$/.exec(text) ?? []
  if (before === undefined) return readWords(text) ?? { name: text }
  const label = readWords(before)
  if (label === undefined) return { name: text }
  const parts = remark!.split(/ ?[,;] ?/)
  if (isPlural(label.name, space!, remark!)) return label
  const language = remarkedLanguage(parts)
  if (language !== undefined) return { ...label, language }
  if (isKnownName(text)) return { name: text }
  // As with DSpace's dc.identifier.uri, a "(URI)" remark does not change the property.
  if (/^ur[il]$/i.test(remark!)) return label
  const scheme = parts.find((part) => findScheme(part) !== undefined || LOCAL_SCHEME.test(part))
  if (scheme !== undefined) return { ...label, scheme }
  // Any other remark may change the meaning: `Date (of birth)` is not the date of the resource.
  return INSTRUCTION.test(fold(remark!)) ? label : { name: text }
}

function remarkedLanguage(parts: readonly string[]): string | undefined {
  return parts.map((part) => languageCode(part) ?? namedLanguage(part)).find((language) => language !== undefined)
}

/** `AUTOR (ES)` and `Relación(es)` are plurals; `Título (es)` cannot be one. */
function isPlural(name: string, space: string, remark: string): boolean {
  if (/^[ao]?s$/i.test(remark)) return true
  if (!/^es$/i.test(remark) || !/[dlnr]$/i.test(name)) return false
  const meaning = resolveName(name)
  return space === '' || ('iri' in meaning && AGENTS.has(meaning.iri))
}

/** A known name, alone or followed by a language or a scheme. */
function readWords(written: string): Label | undefined {
  const text = written.replace(/^\* ?|[ *:]+$/g, '')
  if (isKnownName(text)) return { name: text }
  for (const { index } of [...text.matchAll(/[ _-]/g)].reverse()) {
    const name = text.slice(0, index)
    const rest = text.slice(index + 1)
    if (!isKnownName(name)) continue
    if (findScheme(rest) !== undefined && !/^ur[il]$/i.test(rest)) return { name, scheme: rest }
    const language = /^(?:es|en|ca|gl|eu|pt|fr|de|it)$/i.test(rest) ? rest : namedLanguage(rest)
    if (language !== undefined) return { name, language }
  }
  return undefined
}
