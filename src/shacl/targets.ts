import { RDF_TYPE, RDFS_SUB_CLASS_OF } from '../model/namespaces.js'
import { type Term, termKey } from '../model/terms.js'
import type { Shape, ValidationRun } from './shape.js'
import type { Step, PathSteps } from './steps.js'
import { isClassShape } from './syntax/rules.js'
import type { ShapesGraph } from './syntax/shapes-graph.js'
import { memberTest, termSet } from './term-map.js'

/** The targets of one shape. */
export class Target {
  readonly classes: readonly string[]
  /** Targets that cannot be found from a node's own statements. */
  readonly sources: ((run: ValidationRun) => Iterable<Term>)[] = []
  private readonly subjectsOf: Step | undefined
  private readonly type: Step
  private readonly subClassOf: Step

  constructor(
    readonly shape: Shape,
    graph: ShapesGraph,
    steps: PathSteps,
  ) {
    const iris = (property: string): string[] => graph.objects(shape.node, property).map(({ value }) => value)
    this.classes = isClassShape(shape.node, graph) ? [shape.node.value, ...iris('targetClass')] : iris('targetClass')
    this.type = steps.of([RDF_TYPE.value])
    this.subClassOf = steps.of([RDFS_SUB_CLASS_OF.value])
    const [subjectsOf, objectsOf] = [iris('targetSubjectsOf'), iris('targetObjectsOf')]
    this.subjectsOf = subjectsOf.length > 0 ? steps.of(subjectsOf, 'any') : undefined
    const nodes = graph.objects(shape.node, 'targetNode')
    if (nodes.length > 0) this.sources.push(() => nodes)
    if (objectsOf.length > 0) this.sources.push((run) => objects(run, new Set(objectsOf)))
  }

  get isEmpty(): boolean {
    return this.subjectsOf === undefined && this.classes.length === 0 && this.sources.length === 0
  }

  /** Whether the node is a target, by its own statements or because of `alsoFocus`. */
  selects(node: Term, run: ValidationRun, alsoFocus: boolean): boolean {
    if (this.subjectsOf !== undefined && (alsoFocus || run.statements(node, this.subjectsOf).length > 0)) return true
    for (const iri of this.classes) if (run.isInstance(node, iri, this.type, this.subClassOf)) return true
    return false
  }
}

/** Calls `visit` once for each shape and each of its focus nodes. */
export function visitTargets(
  targets: readonly Target[],
  run: ValidationRun,
  alsoFocus: readonly Term[],
  visit: (shape: Shape, focus: Term) => void,
): void {
  const isAlsoFocus = memberTest(alsoFocus)
  const visitNode = (node: Term, also: boolean): void => {
    run.focusOn(node)
    let isTargeted = false
    for (const target of targets) {
      if (!target.selects(node, run, also)) continue
      isTargeted ||= !also || target.selects(node, run, false)
      visit(target.shape, node)
    }
    if (isTargeted) run.targeted?.add(termKey(node))
  }
  let unseen = alsoFocus.length
  const { scope } = run.graph
  const inScope = scope && memberTest(scope)
  for (const subject of scope ?? run.graph.subjects()) {
    const also = isAlsoFocus(subject)
    if (also) unseen--
    visitNode(subject, also)
  }
  if (unseen > 0) {
    for (const node of termSet(alsoFocus).values()) if (run.graph.outgoing(node).length === 0) visitNode(node, true)
  }

  for (const target of targets) {
    if (target.sources.length === 0) continue
    for (const node of termSet(sourced(target, run)).values()) {
      if (inScope?.(node) === false) continue
      run.focusOn(node)
      run.targeted?.add(termKey(node))
      if (!target.selects(node, run, isAlsoFocus(node))) visit(target.shape, node)
    }
  }
}

function* sourced({ sources }: Target, run: ValidationRun): Iterable<Term> {
  for (const source of sources) yield* source(run)
}

function* objects({ graph }: ValidationRun, predicates: ReadonlySet<string>): Iterable<Term> {
  for (const subject of graph.subjects()) {
    for (const { predicate, object } of graph.outgoing(subject)) if (predicates.has(predicate.value)) yield object
  }
}
