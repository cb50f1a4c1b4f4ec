import type { Notify } from '../model/diagnostic.js'
import { DCTERMS } from '../model/namespaces.js'
import type { Problem } from '../model/problem.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { termText } from '../model/terms.js'
import { isLcsh, isMesh, isTgn } from '../schemes/authorities.js'
import { isBoxInRange, isUpsideDown, parseBox } from '../schemes/box.js'
import { isDdc, isLcc, isNlm, isUdc } from '../schemes/classifications.js'
import { parseDoi } from '../schemes/doi.js'
import { parseHandle } from '../schemes/handle.js'
import { parseIsbn } from '../schemes/isbn.js'
import { parseIssn } from '../schemes/issn.js'
import { endsBeforeItStarts, parsePeriod } from '../schemes/period.js'
import { isPointInRange, parsePoint } from '../schemes/point.js'
import { abbreviate, inEachLanguage, translate } from '../support/message.js'
import { identifierKind, type IdentifierKind } from '../transforms/values/identifier-kind.js'
import { type Role, rolesOf } from '../transforms/values/roles.js'
import { isNodeText, schemeOf, type ValueNode, valueNodesOf } from '../transforms/values/value-nodes.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import * as messages from './value-check-messages.js'

/** Gives what is wrong with a value, if anything. */
type Check = (text: string) => Problem | undefined

function expects(passes: (text: string) => unknown, problem: Problem): Check {
  return (text) => (passes(text) ? undefined : problem)
}

function naming(problem: Problem, scheme: string, example: string): Problem {
  return { ...problem, text: inEachLanguage((language) => translate(problem.text, language, { scheme, example })) }
}

// A Period, Point or Box that does not parse is for the profile's shapes to report.
const checkPeriod: Check = (text) =>
  endsBeforeItStarts(parsePeriod(text) ?? {}) ? messages.PERIOD_REVERSED : undefined

const checkPoint: Check = (text) => (isPointInRange(parsePoint(text) ?? {}) ? undefined : messages.OUT_OF_RANGE)

const checkBox: Check = (text) => {
  const box = parseBox(text) ?? {}
  if (!isBoxInRange(box)) return messages.OUT_OF_RANGE
  return isUpsideDown(box) ? messages.BOX_REVERSED : undefined
}

const BY_SCHEME: ReadonlyMap<string, Check> = new Map([
  [DCTERMS + 'Period', checkPeriod],
  [DCTERMS + 'Point', checkPoint],
  [DCTERMS + 'Box', checkBox],
  [DCTERMS + 'DDC', expects(isDdc, naming(messages.BAD_NOTATION, 'DDC', '946.081'))],
  [DCTERMS + 'LCC', expects(isLcc, naming(messages.BAD_NOTATION, 'LCC', 'DP269.8'))],
  [DCTERMS + 'UDC', expects(isUdc, naming(messages.BAD_NOTATION, 'UDC', '94(460)'))],
  [DCTERMS + 'NLM', expects(isNlm, naming(messages.BAD_NOTATION, 'NLM', 'WG 120'))],
  [DCTERMS + 'LCSH', expects(isLcsh, naming(messages.BAD_AUTHORITY_ID, 'LCSH', 'sh85076502'))],
  [DCTERMS + 'MESH', expects(isMesh, naming(messages.BAD_AUTHORITY_ID, 'MeSH', 'D006331'))],
  [DCTERMS + 'TGN', expects(isTgn, naming(messages.BAD_AUTHORITY_ID, 'TGN', '7002835'))],
])

const BY_KIND: Readonly<Record<IdentifierKind, Check>> = {
  isbn: expects(parseIsbn, messages.BAD_ISBN),
  issn: expects(parseIssn, messages.BAD_ISSN),
  // Ignore a bracketed remark after the DOI.
  doi: expects((text) => parseDoi(text.replace(/(\/\S+) [([].*/, '$1')), messages.BAD_DOI),
  handle: expects(parseHandle, messages.BAD_HANDLE),
}

/** Warns of what SHACL Core cannot say about a value: check digits, notations, the order and range of limits. */
export function checkValues(record: DcRecord, hierarchy: Hierarchy, notify: Notify): void {
  const roles = rolesOf(hierarchy)
  let nodes: Map<string, ValueNode> | undefined
  for (const statement of record.statements) {
    const { subject, object } = statement
    if (object.termType !== 'Literal') continue
    const node = isNodeText(statement) ? (nodes ??= valueNodesOf(record)).get(subject.value) : undefined
    const owner = node?.owner ?? statement
    const scheme = schemeOf(object, node)
    const { value } = object
    const problem = checkOf(value, scheme, owner, roles.of(owner.predicate.value))?.(value)
    if (problem === undefined) continue
    const about = { focus: termText(record.subject), path: owner.predicate.value, value }
    notify({ problem, place: statement.place, params: { value: abbreviate(value) }, ...about })
  }
}

function checkOf(text: string, scheme: string | undefined, owner: Statement, { element }: Role): Check | undefined {
  const declared = scheme === undefined ? undefined : BY_SCHEME.get(scheme)
  if (declared !== undefined) return declared
  if (element === 'date' || element === 'coverage') return text.includes('=') ? checkDcsv : undefined
  if (element !== 'identifier' && element !== 'relation' && element !== 'source') return undefined
  const kind = identifierKind(text, owner, scheme)
  return kind && BY_KIND[kind]
}

/** Simple Dublin Core cannot name the scheme, so it is recognised from the component names. */
const checkDcsv: Check = (text) => checkPeriod(text) ?? checkPoint(text) ?? checkBox(text)
