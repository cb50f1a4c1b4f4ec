import type { Graph } from '../model/graph.js'
import { DC, DCTERMS, OWL, RDF_TYPE, RDFS, SH } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { type Resource, termKey } from '../model/terms.js'
import type { ValidationResult } from '../model/validation-result.js'
import { type CompileOptions, compileShapes, type Reach, type ShapeWarnings } from '../shacl/validator.js'
import { isValueProperty } from '../vocabulary/value-text.js'
import type { Annotations } from './annotations.js'
import { undefinedNameCheck } from './undefined-names.js'

type Results = ValidationResult[] | Promise<ValidationResult[]>

export interface RecordValidator {
  readonly reach: Reach
  readonly shapeWarnings: ShapeWarnings
  /**
   * @param graph that of one record, or of the whole input
   * @param targeted collects the `termKey` of each node that a target selects
   */
  validate(graph: Graph, records: readonly DcRecord[], targeted?: Set<string>): Results
}

/**
 * A profile's own shapes apply to every record; on an auxiliary description they check only the values present. Other
 * shapes keep their SHACL targets. The shapes graph is therefore compiled once for each kind of target.
 */
export async function compileRecordValidator(
  shapes: Annotations,
  recordShapes: readonly Resource[],
  options: CompileOptions,
): Promise<RecordValidator> {
  if (recordShapes.length === 0) {
    const plain = await compileShapes(shapes.statements, options)
    return {
      reach: plain.reach,
      shapeWarnings: plain,
      validate: (graph, _records, targeted) => plain.validate(graph, undefined, targeted),
    }
  }
  const ownKeys = new Set(recordShapes.map(termKey))
  const targets = shapes.statements.filter(isTarget)
  const ownTargets = targets.filter(({ subject }) => ownKeys.has(termKey(subject)))
  const otherTargets = targets.filter(({ subject }) => !ownKeys.has(termKey(subject)))
  const constraints = shapes.statements.filter((statement) => !isTarget(statement))
  const own = await compileShapes([...constraints, ...ownTargets], options)
  const telling = tellingProperties(ownTargets)
  const findUndefinedNames = undefinedNameCheck(shapes)

  const validateOwn = (graph: Graph, descriptions: readonly DcRecord[], targeted?: Set<string>): Results => {
    const isRecord = ({ auxiliary, subject }: DcRecord): boolean =>
      !auxiliary || (telling.size > 0 && graph.outgoing(subject).some(({ predicate }) => telling.has(predicate.value)))
    const records = descriptions.filter(isRecord).map(({ subject }) => subject)
    const results = join(own.validate(graph, records, targeted), findUndefinedNames(graph, records))
    return records.length === descriptions.length
      ? results
      : withoutAuxiliary(
          results,
          descriptions.filter((one) => !isRecord(one)),
        )
  }
  if (otherTargets.length === 0) return { reach: own.reach, shapeWarnings: own, validate: validateOwn }
  const other = await compileShapes([...constraints, ...otherTargets], options)
  return {
    shapeWarnings: other,
    reach: joinReach(own.reach, other.reach),
    validate: (graph, descriptions, targeted) =>
      join(validateOwn(graph, descriptions, targeted), other.validate(graph, undefined, targeted)),
  }
}

/**
 * The properties that make a description one of the profile's records although it has no Dublin Core. Where the profile
 * has Dublin Core too, a label is not enough: every author and subject has one.
 */
function tellingProperties(targets: readonly Statement[]): Set<string> {
  const properties = targets.map(({ object }) => object.value)
  const others = properties.filter((iri) => !iri.startsWith(DC) && !iri.startsWith(DCTERMS))
  return new Set(others.length === properties.length ? others : others.filter((iri) => !isValueProperty(iri)))
}

/** A shape that is a class has an implicit target (SHACL 2.1.3.3). */
function isTarget({ predicate, object }: Statement): boolean {
  if (predicate.equals(RDF_TYPE)) return object.value === RDFS + 'Class' || object.value === OWL + 'Class'
  return predicate.value.startsWith(SH + 'target')
}

function join(first: Results, second: Results): Results {
  if (!Array.isArray(first) || !Array.isArray(second)) return Promise.all([first, second]).then((both) => both.flat())
  return second.length === 0 ? first : first.concat(second)
}

function withoutAuxiliary(results: Results, descriptions: readonly DcRecord[]): Results {
  if (!Array.isArray(results)) return results.then((settled) => withoutAuxiliary(settled, descriptions))
  const exempt = new Set(descriptions.map(({ subject }) => termKey(subject)))
  const isAboutValue = ({ focusNode, value }: ValidationResult): boolean =>
    value !== undefined && !value.equals(focusNode)
  return results.filter((result) => isAboutValue(result) || !exempt.has(termKey(result.focusNode)))
}

export function joinReach(a: Reach, b: Reach): Reach {
  const both = { wholeGraph: a.wholeGraph || b.wholeGraph, targetsAnything: a.targetsAnything || b.targetsAnything }
  if (a.beyondFocus === 'any' || b.beyondFocus === 'any') return { ...both, beyondFocus: 'any' }
  return { ...both, beyondFocus: new Set([...a.beyondFocus, ...b.beyondFocus]) }
}
