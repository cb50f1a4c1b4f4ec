import type { Diagnostic } from '../model/diagnostic.js'
import type { Graph } from '../model/graph.js'
import type { Prefixes } from '../model/namespaces.js'
import type { Place } from '../model/place.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { type Term, termText } from '../model/terms.js'
import type { ValidationResult } from '../model/validation-result.js'
import { Notation } from '../shacl/wording.js'
import { abbreviate, translate, type Translations, onDemand } from '../support/message.js'
import { valueText } from '../vocabulary/value-text.js'
import type { Annotations } from './annotations.js'
import { propertyLabel } from './paths.js'
import type { Unit } from './rule-text.js'
import { type Rule, Rules } from './rule.js'
import { CLOSES_NAMESPACE } from './undefined-names.js'

/** The components that look only at a value's text, which is then shown as it is. */
const ABOUT_TEXT = /^(?:pattern|m..-length)$/
const SHOWN_CAUSES = 5
const CAUSE_DEPTH = 4
const NO_CAUSES: readonly ValidationResult[] = []
// The separators are those of the pattern in shapes/usal.ttl.
const WORD = /[^ \t\r\n\u00a0]+/g

/** Turns validation results into diagnostics: the place, the property and value to edit, and the message. */
export class Explainer {
  private readonly rules: Rules
  private readonly rulesByInput = new WeakMap<Prefixes, Rules>()

  /** @param prefixes those of the user's shapes, if there are any. The input's own come before them. */
  constructor(
    private readonly shapes: Annotations,
    private readonly prefixes?: Prefixes,
  ) {
    this.rules = new Rules(shapes, prefixes && new Notation(prefixes))
  }

  /** @param outer for a cause, the place of the finding that it explains */
  explain(result: ValidationResult, graph: Graph, record: DcRecord | undefined, depth = 0, outer?: Place): Diagnostic {
    const rule = this.rulesFor(graph).of(result)
    const statement = rule.stance === 'about' ? blamedStatement(result, rule, graph) : result.statement
    const written = statement?.original ?? statement
    const place = statement?.place ?? outer ?? placeOfFocus(result.focusNode, rule, graph, record)

    const term = shownTerm(result, rule, statement)
    const value = term === undefined ? undefined : (valueText(term, graph)?.value ?? termText(term))
    // For a node shape the value is the focus node, which the report or the outer message has already named.
    const namesValue =
      value !== undefined && (rule.label !== undefined || (depth === 0 && term?.termType === 'Literal'))
    const undefinedDatatype = result.component === CLOSES_NAMESPACE && rule.limit ? `^^${rule.limit.en}` : ''
    const label =
      rule.labelsByValue && written !== undefined ? propertyLabel(written.predicate.value, rule.notation) : rule.label

    const isIri = term?.termType === 'NamedNode' && value === term.value && !ABOUT_TEXT.test(rule.component)

    const causes = this.causes(result, rule, graph, depth, place)
    // A recursive shape may be its own cause.
    rule.read(result)
    const params = {
      property: label ?? '',
      value: namesValue ? abbreviate(isIri ? (rule.notation?.iri(value) ?? value) : value) + undefinedDatatype : '',
      tag: term?.termType === 'Literal' && !ABOUT_TEXT.test(rule.component) ? (rule.notation?.tag(term) ?? '') : '',
      message: rule.message ?? '',
      actual: rule.unit === undefined ? (result.actual ?? 0) : sizeOf(term, rule.unit, graph),
      limit: rule.limit ?? '',
      shape: rule.shapeName,
      causes: causes === undefined ? '' : describeCauses(causes, rule),
    }
    const problem = rule.problem(result, namesValue, causes !== undefined, depth > 0)
    const path = written?.predicate.value ?? rule.properties[0]
    return { problem, place, params, focus: termText(result.focusNode), path, value, statement, causes, result }
  }

  private rulesFor({ prefixes }: Graph): Rules {
    if (prefixes === undefined || this.prefixes === undefined) return this.rules
    let rules = this.rulesByInput.get(prefixes)
    if (rules === undefined) {
      // The first spread sets the order, in which prefixes for one namespace are tried.
      rules = new Rules(this.shapes, new Notation({ ...prefixes, ...this.prefixes, ...prefixes }))
      this.rulesByInput.set(prefixes, rules)
    }
    return rules
  }

  private causes(
    result: ValidationResult,
    rule: Rule,
    graph: Graph,
    depth: number,
    place: Place,
  ): Diagnostic[] | undefined {
    if (!rule.showsCauses || depth >= CAUSE_DEPTH) return undefined
    const all = result.causes ?? NO_CAUSES
    const telling = rule.selfExplaining ? withMessages(all) : all
    if (telling.length === 0) return undefined
    const next = rule.selfExplaining ? CAUSE_DEPTH : depth + 1
    return telling.map((cause) => this.explain(cause, graph, undefined, next, place))
  }
}

function shownTerm(result: ValidationResult, rule: Rule, statement: Statement | undefined): Term | undefined {
  if (rule.stance !== undefined) return rule.stance === 'about' ? statement?.object : undefined
  return result.value
}

function sizeOf(term: Term | undefined, unit: Unit, graph: Graph): number {
  const text = (term && valueText(term, graph)?.value) ?? (term?.termType === 'NamedNode' ? term.value : '')
  return unit === 'words' ? (text.match(WORD)?.length ?? 0) : [...text].length
}

/** The statement to point at for a record-level rule: the one that failed a nested shape, or else the first. */
function blamedStatement(result: ValidationResult, rule: Rule, graph: Graph): Statement | undefined {
  const causes = rule.showsCauses ? result.causes : undefined
  const failed = causes?.find(({ statement, value }) => statement !== undefined && value !== undefined)
  const isAbout = ({ predicate }: Statement): boolean => rule.properties.includes(predicate.value)
  return failed?.statement ?? graph.outgoing(result.focusNode).find(isAbout)
}

function withMessages(causes: readonly ValidationResult[]): readonly ValidationResult[] {
  if (causes.length === 0) return causes
  return causes.flatMap((cause) => (cause.messages.length > 0 ? cause : withMessages(cause.causes ?? NO_CAUSES)))
}

function describeCauses(causes: readonly Diagnostic[], { component, selfExplaining }: Rule): Translations {
  const numbered = (component === 'or' || component === 'xone') && !selfExplaining && causes.length > 1
  return onDemand((language) => {
    const texts = new Set(causes.map(({ problem, params }) => translate(problem.text, language, params)))
    const shown = [...texts].slice(0, SHOWN_CAUSES).map((text, index) => (numbered ? `(${index + 1}) ${text}` : text))
    return shown.join(' ') + (texts.size > SHOWN_CAUSES ? ` (+${texts.size - SHOWN_CAUSES})` : '')
  })
}

function placeOfFocus(node: Term, rule: Rule, graph: Graph, record: DcRecord | undefined): Place {
  if (record?.subject.equals(node)) return rule.cells.placeIn(record) ?? record.place
  return (graph.outgoing(node)[0] ?? graph.incoming(node)[0])?.place ?? record?.place ?? { file: '' }
}
