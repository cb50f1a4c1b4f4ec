import type { Graph } from '../model/graph.js'
import type { Statement } from '../model/statement.js'
import type { Literal, NamedNode, Resource, Term } from '../model/terms.js'
import type { Path } from '../model/validation-result.js'
import { type DataReader, STAY, type Walker } from './paths.js'
import type { Answers } from './sparql/answers.js'
import type { Step } from './steps.js'
import { sh } from './syntax/shapes-graph.js'
import type { Values } from './values.js'

/** What constraints and targets ask of the validation that is under way. */
export interface ValidationRun extends DataReader {
  readonly graph: Graph
  readonly answers?: Answers
  /** If given, it gets the key of each node that a target selects by itself, and not only as an extra focus node. */
  readonly targeted?: Set<string>
  focusOn(node: Term): void
  outgoing(node: Term): readonly Statement[]
  isInstance(node: Term, classIri: string, type: Step, subClassOf: Step): boolean
  conforms(shape: Shape, node: Term): boolean
  meets(shape: Shape, node: Term): boolean
}

/** What a constraint adds to the result that its shape and focus node give. */
export interface Fault {
  readonly value?: Term
  readonly statement?: Statement
  readonly actual?: number
  readonly path?: Path
  readonly messages?: readonly Literal[]
}

export interface Constraint {
  readonly component: NamedNode
  readonly expected?: readonly Term[]
  readonly source?: Resource
  /** For a Core constraint, the statement that declares it. */
  readonly parameter?: Statement
  /** The shapes that it checks value nodes against. */
  readonly shapes?: readonly Shape[]
}

/** A constraint that each value node meets or fails by itself. */
export interface ValueConstraint extends Constraint {
  test(value: Term, run: ValidationRun): boolean
  /** The length, or the count of conforming shapes, that a result reports. */
  measure?(value: Term, run: ValidationRun): number | undefined
}

/** A constraint on the value nodes together. */
export interface SetConstraint extends Constraint {
  faults(values: Values, focus: Term, run: ValidationRun): readonly Fault[]
  /** Set if it can fail where there is no value node. */
  readonly checksAbsence?: boolean
}

const VIOLATION = sh('Violation')

/** A compiled shape. A deactivated one has no constraints. */
export class Shape {
  path: Path | undefined = undefined
  walker: Walker = STAY
  severity: NamedNode = VIOLATION
  messages: readonly Literal[] = []
  active = true
  valueConstraints: ValueConstraint[] = []
  setConstraints: SetConstraint[] = []
  readonly properties: Shape[] = []
  /** Whether a focus node with no values can fail. If not, the shape is skipped when the property is absent. */
  checksAbsence = false
  /** Every shape that this one refers to. */
  nested: readonly Shape[] = []
  /** Whether it refers to itself, however indirectly. */
  recursive = false

  constructor(readonly node: Resource) {}

  add(constraint: ValueConstraint | SetConstraint): void {
    // Listing every field gives all constraints the same V8 hidden class, which keeps loops over them fast.
    const { component, expected, source, parameter, shapes } = constraint
    if ('test' in constraint) {
      const { test, measure } = constraint
      this.valueConstraints.push({ component, expected, source, parameter, shapes, test, measure })
    } else {
      this.setConstraints.push({ component, expected, source, parameter, shapes, faults: constraint.faults })
      this.checksAbsence ||= constraint.checksAbsence === true
    }
  }

  remove(constraint: Constraint): void {
    this.valueConstraints = this.valueConstraints.filter((other) => other !== constraint)
    this.setConstraints = this.setConstraints.filter((other) => other !== constraint)
  }
}
