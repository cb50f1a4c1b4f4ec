import texts from '#locales/source-rules'
import { parseHeader } from '../formats/tables/header.js'
import type { Diagnostic } from '../model/diagnostic.js'
import { DC, DCKIT } from '../model/namespaces.js'
import { type Problem, violation, warning } from '../model/problem.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { namedNode, termText } from '../model/terms.js'
import { memoize } from '../support/memo.js'
import { fold } from '../support/spelling.js'
import { misplacedType, typesOf } from '../transforms/fix/controlled-type.js'
import { asElement } from '../vocabulary/ontology.js'
import type { Annotations } from './annotations.js'
import { SHAPE_PREFIXES } from './built-in.js'

// Rules on what a graph does not hold, and SHACL therefore cannot see: the order of values, and their column.

/** @param found what the shapes have found in the record */
export type SourceRule = (record: DcRecord, found: readonly Diagnostic[]) => Diagnostic[]

const TYPE_NOT_FIRST = warning(texts, 'type-not-first')
const HEADINGS_IN_A_LANGUAGE = 3
/** Headings with no language may be in both of the guide's. */
const HEADING_LIMITS = [
  { tags: /^(?:es|spa)\b/i, limit: HEADINGS_IN_A_LANGUAGE, problem: violation(texts, 'too-many-spanish-headings') },
  { tags: /^(?:en|eng)\b/i, limit: HEADINGS_IN_A_LANGUAGE, problem: violation(texts, 'too-many-english-headings') },
  { tags: /^$/, limit: 2 * HEADINGS_IN_A_LANGUAGE, problem: violation(texts, 'too-many-headings') },
]

const RULES: Readonly<Record<string, SourceRule>> = {
  'controlled-type-first': typeComesFirst,
  'heading-column': fewHeadings,
}

/** The rules that a profile names with `dckit:sourceRule`. Shapes switch off a code of theirs like any other. */
export function sourceRulesOf(shapes: Annotations): SourceRule {
  const rules = shapes.having(DCKIT + 'sourceRule').flatMap(({ object }) => RULES[object.value] ?? [])
  const isOn = ({ problem }: Diagnostic): boolean =>
    !shapes.isDeactivated(namedNode(SHAPE_PREFIXES.rule + problem.code))
  return (record, found) => rules.flatMap((rule) => rule(record, found)).filter(isOn)
}

function typeComesFirst(record: DcRecord): Diagnostic[] {
  const misplaced = misplacedType(typesOf(record))
  return misplaced === undefined ? [] : [findingAt(misplaced, TYPE_NOT_FIRST, record)]
}

const labelOf = memoize((header) => fold(parseHeader(header).name))
const isKeywordColumn = (header: string): boolean =>
  /^(?:keywords?|palabras? claves?|paraul[ae]s? claus?)$/.test(labelOf(header)!)

/** The guide's `Materia` holds headings. `Subject` is any sheet's word, so it does only beside a column of keywords. */
function fewHeadings(record: DcRecord, found: readonly Diagnostic[]): Diagnostic[] {
  const headings = record.statements.filter(({ origin, predicate }) => {
    if (origin.kind !== 'table' || asElement(predicate.value) !== DC + 'subject') return false
    const label = labelOf(origin.field!)!
    return /^materi(?:as?|es)$/.test(label) || (/^subjects?$/.test(label) && record.columns?.some(isKeywordColumn))
  })
  if (headings.length <= HEADINGS_IN_A_LANGUAGE) return []
  return HEADING_LIMITS.flatMap(({ tags, limit, problem }) => {
    const counted = headings.filter(({ object }) => object.termType === 'Literal' && tags.test(object.language))
    if (counted.length <= limit || found.some((other) => other.problem.code === problem.code)) return []
    return findingAt(counted[limit]!, problem, record, counted.length)
  })
}

function findingAt(
  { place, predicate, object: { value } }: Statement,
  problem: Problem,
  record: DcRecord,
  count = 0,
): Diagnostic {
  return { problem, place, params: { value, count }, focus: termText(record.subject), path: predicate.value, value }
}
