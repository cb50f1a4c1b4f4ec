import type { Graph } from '../model/graph.js'
import type { Statement } from '../model/statement.js'
import type { Term } from '../model/terms.js'
import { Recursion } from './recursion.js'
import type { Shape, ValidationRun } from './shape.js'
import type { Answers } from './sparql/answers.js'
import type { Buckets, Step, PathSteps } from './steps.js'
import { TermMap } from './term-map.js'
import { NONE } from './values.js'

/** A node with more statements than this, or a verdict that took more work, is remembered for the rest of the run. */
const COSTLY = 64
/** The most statements held in the cache of such nodes. */
const HELD_STATEMENTS = 1_000_000

/** One validation of one graph: reads the data, and says whether nodes conform without building results. */
export class GraphValidation implements ValidationRun {
  private focus: Term | undefined = undefined
  private focusBuckets: Buckets = []
  private lastNode: Term | undefined = undefined
  private lastStatements: readonly Statement[] = NONE
  private hubs: TermMap<Buckets> | undefined = undefined
  private hubStatements = 0
  private superclasses: TermMap<Set<string>> | undefined = undefined
  private verdicts: Map<Shape, TermMap<boolean>> | undefined = undefined
  private recursion: Recursion | undefined = undefined
  private work = 0

  /**
   * @param answers the results of the SPARQL queries, if the shapes have any
   * @param ontology the superclasses of each class, besides those that the data gives it
   */
  constructor(
    readonly graph: Graph,
    private readonly steps: PathSteps,
    readonly answers?: Answers,
    private readonly ontology?: ReadonlyMap<string, readonly Term[]>,
    readonly targeted?: Set<string>,
  ) {}

  /** Sorts a node's statements once, for all the shapes that are about to read them. */
  focusOn(node: Term): void {
    this.focusBuckets = this.steps.sort(this.graph.outgoing(node))
    this.focus = node
  }

  statements(node: Term, step: Step): readonly Statement[] {
    if (node === this.focus) return this.focusBuckets[step.slot] ?? NONE
    return node.termType === 'Literal' ? NONE : this.statementsElsewhere(node, step)
  }

  outgoing(node: Term): readonly Statement[] {
    if (node !== this.lastNode) {
      this.lastStatements = this.graph.outgoing(node)
      this.lastNode = node
    }
    this.work += this.lastStatements.length
    return this.lastStatements
  }

  incoming(node: Term): readonly Statement[] {
    const statements = this.graph.incoming(node)
    this.work += statements.length
    return statements
  }

  isInstance(node: Term, classIri: string, type: Step, subClassOf: Step): boolean {
    return this.statements(node, type).some(({ object }) => this.superclassesOf(object, subClassOf).has(classIri))
  }

  conforms(shape: Shape, node: Term): boolean {
    if (shape.recursive) return (this.recursion ??= new Recursion(this)).conforms(shape, node)
    const known = this.verdicts?.get(shape)?.get(node)
    if (known !== undefined) return known
    const workBefore = this.work++
    const verdict = this.meets(shape, node)
    if (this.work - workBefore > COSTLY) this.remember(shape, node, verdict)
    return verdict
  }

  /** Evaluates a shape directly. `conforms` adds caching and handles recursion. */
  meets(shape: Shape, node: Term): boolean {
    if (shape.path === undefined && shape.setConstraints.length === 0) return this.valueMeets(shape, node)
    const values = shape.walker.from(node, this)
    if (values.length === 0 && !shape.checksAbsence) return true
    this.work += values.length
    for (const constraint of shape.setConstraints) if (constraint.faults(values, node, this).length > 0) return false
    for (const { object } of values) if (!this.valueMeets(shape, object)) return false
    return true
  }

  private valueMeets(shape: Shape, value: Term): boolean {
    for (const constraint of shape.valueConstraints) if (!constraint.test(value, this)) return false
    for (const property of shape.properties) if (!this.conforms(property, value)) return false
    return true
  }

  private remember(shape: Shape, node: Term, verdict: boolean): void {
    this.verdicts ??= new Map()
    if (!this.verdicts.has(shape)) this.verdicts.set(shape, new TermMap())
    this.verdicts.get(shape)!.add(node, verdict)
  }

  private statementsElsewhere(node: Term, step: Step): readonly Statement[] {
    const hub = this.hubs?.get(node)
    if (hub !== undefined) return hub[step.slot] ?? NONE
    const statements = this.outgoing(node)
    if (statements.length > COSTLY) return this.holdHub(node, statements)[step.slot] ?? NONE
    return statements.length === 0 ? NONE : statements.filter(({ predicate }) => step.predicates.has(predicate.value))
  }

  private holdHub(node: Term, statements: readonly Statement[]): Buckets {
    if (this.hubs === undefined || this.hubStatements > HELD_STATEMENTS) {
      this.hubs = new TermMap()
      this.hubStatements = 0
    }
    const buckets = this.steps.sort(statements)
    this.hubs.add(node, buckets)
    this.hubStatements += Math.min(statements.length, HELD_STATEMENTS / 16)
    return buckets
  }

  /** The IRIs of a class and of all those above it, in the data and the ontology. */
  private superclassesOf(type: Term, subClassOf: Step): Set<string> {
    let iris = (this.superclasses ??= new TermMap()).get(type)
    if (iris !== undefined) return iris
    this.superclasses.add(type, (iris = new Set()))
    const classes = [type]
    for (const node of classes) {
      if (node.termType === 'Literal' || iris.has(node.value)) continue
      iris.add(node.value)
      for (const { object } of this.statements(node, subClassOf)) classes.push(object)
      classes.push(...(this.ontology?.get(node.value) ?? NONE))
    }
    return iris
  }
}
