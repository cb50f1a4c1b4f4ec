import { DC, DCAM_MEMBER_OF, OWL, RDF_VALUE, RDFS_LABEL, shortName, SKOS, XSD } from '../../model/namespaces.js'
import { namedNode } from '../../model/terms.js'
import { normalizeLanguageTag } from '../../records/language-tag.js'
import { sh } from '../../shacl/syntax/shapes-graph.js'
import { COMPONENT_TEXTS, componentCode } from '../../shacl/wording.js'
import { xpathRegExp } from '../../shacl/xsd/regex.js'
import { abbreviate, translate, type Translations, inEachLanguage } from '../../support/message.js'
import { Hierarchy } from '../../vocabulary/hierarchy.js'
import { MEMBER_EXPECTED, NOT_A_MEMBER } from '../../vocabulary/thesaurus/messages.js'
import { builtInPattern } from '../built-in.js'
import { describeLimit } from '../rule-text.js'
import { dateBound, NUMBER, numberBound, type Side } from './bounds.js'
import type { Shape } from './builder.js'
import { datatypeShapes } from './datatypes.js'
import { BAD_CONSTRAINT, DATATYPE_ON_RESOURCE, FORM_EXPECTED, LENGTH_RULES, STEM_EXPECTED } from './messages.js'
import type { TapNames } from './names.js'
import { type Row, splitList, splitNames, unquote } from './table.js'

/** One constraint that a row puts on each value. Without a code and message, the component's default text is used. */
export interface ValueRule {
  readonly shape: Shape
  readonly explanation?: { readonly code: string; readonly message: Translations }
  readonly countsCharacters?: boolean
  /** In place of the row's, unless the row states one. */
  readonly severity?: string
  /** The items of a picklist, for suggestions and drop-downs. */
  readonly choices?: readonly string[]
  /** The vocabularies of the user's that values have to be in; empty for any. See membership.ts. */
  readonly vocabularies?: readonly string[]
}

const NODE_TYPES = ['IRI', 'literal', 'bnode'] as const

/** Each constraint type, with an example of its constraint. */
const EXAMPLES = {
  picklist: 'Article|Book chapter',
  IRIstem: 'https://example.org/id/',
  pattern: '^[0-9]{13}$',
  languageTag: 'es en-US',
  minLength: '10',
  maxLength: '200',
  minInclusive: '0.5',
  maxInclusive: '2030-12-31',
  vocabulary: 'subjects.ttl',
}

type ConstraintType = keyof typeof EXAMPLES

const CONSTRAINT_TYPES = Object.keys(EXAMPLES) as ConstraintType[]

const TEXT_PATH = { alternativePath: [RDF_VALUE, RDFS_LABEL, namedNode(SKOS + 'prefLabel')] }

/** Also accepts a value node whose text matches, since a value in a vocabulary scheme is read as a node. */
const orItsText = (shape: Shape): Shape => ({
  or: [shape, { path: TEXT_PATH, qualifiedValueShape: shape, qualifiedMinCount: 1 }],
})

const anyOf = (shapes: Shape[]): Shape => (shapes.length === 1 ? shapes[0]! : { or: shapes })

const escapePattern = (text: string): string => text.replace(/[\\|.?*+(){}[\]^$]/g, '\\$&')

function explained(shape: Shape, code: string, text: Translations, limit: string | Translations): ValueRule {
  return { shape, explanation: { code, message: inEachLanguage((language) => translate(text, language, { limit })) } }
}

/** One rule for both `valueNodeType` and `valueDataType`, so that a wrong value gives only one finding. */
export function kindRule(row: Row, names: TapNames): ValueRule | undefined {
  const types = nodeTypes(row)
  const datatypes = splitNames(row.text('valueDataType'))
    .map((name) => datatypeIri(name, row, names))
    .filter((iri) => iri !== XSD + 'anyURI' || !types.has('IRI'))
  if (datatypes.length > 0 && types.size > 0 && !types.has('literal')) {
    throw row.error('valueDataType', DATATYPE_ON_RESOURCE)
  }
  if (datatypes.length === 0 && (types.size === 0 || types.size === NODE_TYPES.length)) return undefined
  const shapes: Shape[] = []
  if (types.has('IRI')) shapes.push({ nodeKind: sh('IRI') }, { pattern: builtInPattern('uri') })
  if (types.has('bnode')) shapes.push({ nodeKind: sh('BlankNode') })
  if (types.has('literal') || datatypes.length > 0) {
    const text = datatypes.length > 0 ? datatypes.flatMap(datatypeShapes) : [{ nodeKind: sh('Literal') }]
    const isHeading = { path: { alternativePath: [DCAM_MEMBER_OF, namedNode(OWL + 'sameAs')] }, minCount: 1 }
    const itsText = { path: RDF_VALUE, minCount: 1, node: anyOf(text) }
    shapes.push(...text, { nodeKind: sh('BlankNode'), and: [isHeading, itsText] })
  }
  if (datatypes.length > 0) {
    return explained(anyOf(shapes), 'datatype', COMPONENT_TEXTS.datatype, datatypes.map(shortName).join(', '))
  }
  const kinds = [types.has('bnode') && 'BlankNode', types.has('IRI') && 'IRI', types.has('literal') && 'Literal']
  const expected = describeLimit([sh(kinds.filter(Boolean).join('Or'))])
  return explained(anyOf(shapes), 'node-kind', COMPONENT_TEXTS['node-kind'], expected)
}

export function nodeTypes(row: Row): Set<(typeof NODE_TYPES)[number]> {
  const words = splitNames(
    row
      .text('valueNodeType')
      .replace(/blank\s+node/gi, 'bnode')
      .replaceAll('/', ' '),
  )
  return new Set(words.map((word) => row.choice('valueNodeType', NODE_TYPES, word)))
}

const BARE_DATATYPES = ['string', 'boolean', 'integer', 'decimal', 'date', 'dateTime', 'gYear', 'anyURI']

function datatypeIri(name: string, row: Row, names: TapNames): string {
  const bare = BARE_DATATYPES.find((datatype) => datatype.toLowerCase() === name.toLowerCase())
  return bare === undefined ? names.iri(name, row, 'valueDataType', 'xsd:date') : XSD + bare
}

export function constraintType(row: Row): ConstraintType | undefined {
  return row.text('valueConstraintType') === '' ? undefined : row.choice('valueConstraintType', CONSTRAINT_TYPES)
}

export function languageTags(row: Row): string[] {
  if (constraintType(row) !== 'languageTag') return []
  const tags = splitNames(row.text('valueConstraint')).map((tag) => normalizeLanguageTag(tag.replace(/^@/, '')) ?? '')
  if (tags.includes('')) throw badConstraint(row)
  return tags
}

/** The rule for `valueConstraint` and `valueConstraintType`. */
export function constraintRule(row: Row, names: TapNames, property: string): ValueRule | undefined {
  const text = row.text('valueConstraint')
  const type = constraintType(row)
  if (type === 'vocabulary') return membership(text)
  if (text === '' && type !== undefined) throw badConstraint(row)
  if (text === '') return undefined
  switch (type) {
    case undefined:
      // Profiles often list several IRIs without calling them a picklist.
      return picklist(splitNames(text).every((name) => names.expand(name)) ? splitNames(text) : [unquote(text)], names)
    case 'picklist':
      return picklist(splitList(text, holdsPhrases(row, names)), names)
    case 'IRIstem': {
      const stems = splitNames(text).map((stem) => names.iri(stem, row, 'valueConstraint', EXAMPLES.IRIstem))
      const shape = { pattern: `^(${stems.map(escapePattern).join('|')})` }
      return explained(orItsText(shape), 'iri-stem', STEM_EXPECTED, stems.join(', '))
    }
    case 'pattern': {
      const [, pattern = text, flags] = /^\/(.+)\/([ism]*)$/s.exec(text) ?? []
      if (!isPattern(pattern, flags)) throw badConstraint(row)
      // The row's note follows the message, and says more to most people than a pattern.
      const message = row.text('note') === '' ? COMPONENT_TEXTS.pattern : FORM_EXPECTED
      return explained(orItsText({ pattern, flags: flags || undefined }), 'pattern', message, pattern)
    }
    case 'languageTag': {
      const tags = languageTags(row)
      return explained(orItsText({ languageIn: tags }), 'language-in', COMPONENT_TEXTS['language-in'], tags.join(', '))
    }
    case 'minLength':
    case 'maxLength': {
      if (!/^\d{1,9}$/.test(text)) throw badConstraint(row)
      const shape = orItsText({ [type]: Number(text) })
      return { ...explained(shape, componentCode(type), LENGTH_RULES[type], text), countsCharacters: true }
    }
    default:
      return bound(type === 'minInclusive' ? 'min' : 'max', row, property)
  }
}

function membership(text: string): ValueRule {
  const vocabularies = text.split(/[|;,\n]/).flatMap((name) => unquote(name.trim()).replace(/^<|>$/g, '') || [])
  return {
    ...explained({}, NOT_A_MEMBER.code, MEMBER_EXPECTED, vocabularies.join(', ') || '--vocabulary'),
    vocabularies,
  }
}

/** Whether a picklist is of text, whose items may hold spaces, and not of IRIs or numbers. */
function holdsPhrases(row: Row, names: TapNames): boolean {
  const types = nodeTypes(row)
  if (types.size > 0 && !types.has('literal')) return false
  return !splitNames(row.text('valueConstraint')).every((word) => names.expand(word) ?? new RegExp(NUMBER).test(word))
}

function picklist(written: string[], names: TapNames): ValueRule {
  // --fix composes accents.
  const items = written.map((item) => item.normalize('NFC'))
  const accepted = new Set([...items, ...written].flatMap((item) => [item, names.expand(item) ?? item]))
  const shape = { pattern: `^(${[...accepted].map(escapePattern).join('|')})$` }
  const choices = items.map((item) => names.expand(item) ?? item)
  return { ...explained(orItsText(shape), 'in', COMPONENT_TEXTS.in, abbreviate(items.join(', '), 400)), choices }
}

function bound(side: Side, row: Row, property: string): ValueRule {
  const text = row.text('valueConstraint')
  const isYear = /^\d{4}$/.test(text) && (new Hierarchy().elementOf(property) === DC + 'date' || hasDateType(row))
  const isDate = isYear || /^\d{4}-\d\d(?:-\d\d)?$/.test(text)
  if (!isDate && !new RegExp(NUMBER).test(text)) throw badConstraint(row)
  const shape = isDate ? dateBound(side, text) : numberBound(side, text)
  return explained(orItsText(shape), `${side}-inclusive`, COMPONENT_TEXTS[`${side}-inclusive`], text)
}

const hasDateType = (row: Row): boolean => /date|gYear|W3CDTF/i.test(row.text('valueDataType'))

function isPattern(pattern: string, flags: string | undefined): boolean {
  try {
    xpathRegExp(pattern, flags)
    return true
  } catch {
    return false
  }
}

function badConstraint(row: Row): Error {
  const type = constraintType(row)!
  return row.error('valueConstraint', BAD_CONSTRAINT, {
    value: row.text('valueConstraint'),
    type,
    example: EXAMPLES[type],
  })
}
