import { RDF_TYPE, RDFS_SUB_CLASS_OF } from '../model/namespaces.js'
import type { Path } from '../model/validation-result.js'
import type { Shape } from './shape.js'
import { shaclName } from './syntax/shapes-graph.js'
import type { Target } from './targets.js'

/** How far from a target node the shapes look. */
export interface Reach {
  /** Records cannot be validated alone: the shapes use sh:targetNode, sh:targetObjectsOf, an inverse path or SPARQL. */
  wholeGraph: boolean
  /** False when no shape has a target, so that any data conforms. */
  targetsAnything: boolean
  /** The predicates that may be read on nodes other than the target node. */
  beyondFocus: ReadonlySet<string> | 'any'
}

const PAIR_COMPONENT = /^(Equals|Disjoint|LessThan|LessThanOrEquals)ConstraintComponent$/

export function reachOf(targets: readonly Target[]): Reach {
  const predicates = new Set<string>()
  let wholeGraph = targets.some(({ sources }) => sources.length > 0)
  let anyPredicate = false
  if (targets.some(({ classes }) => classes.length > 0)) predicates.add(RDFS_SUB_CLASS_OF.value)

  function follow(path: Path, beyond: boolean): void {
    if (path.kind === 'predicate') {
      if (beyond) predicates.add(path.predicate.value)
    } else if ('paths' in path) {
      path.paths.forEach((part, index) => follow(part, beyond || (path.kind === 'sequence' && index > 0)))
    } else {
      wholeGraph ||= path.kind === 'inverse'
      follow(path.path, beyond || path.kind !== 'zeroOrOne')
    }
  }

  const atTarget = new Set(targets.map(({ shape }) => shape))
  const elsewhere = new Set<Shape>()

  function inspect(shape: Shape, beyond: boolean): void {
    if (!shape.active) return
    const valuesBeyond = beyond || shape.path !== undefined
    if (shape.path !== undefined) follow(shape.path, beyond)
    for (const nested of shape.nested) (valuesBeyond ? elsewhere : atTarget).add(nested)
    for (const { component, expected } of [...shape.valueConstraints, ...shape.setConstraints]) {
      const name = shaclName(component) ?? 'SPARQLConstraintComponent'
      if (name === 'SPARQLConstraintComponent') wholeGraph = anyPredicate = true
      if (name === 'ClosedConstraintComponent') anyPredicate ||= valuesBeyond
      if (name === 'ClassConstraintComponent') predicates.add(RDF_TYPE.value).add(RDFS_SUB_CLASS_OF.value)
      if (beyond && PAIR_COMPONENT.test(name)) predicates.add(expected![0]!.value)
    }
  }

  // A Set's iterator also visits what is added on the way.
  for (const shape of atTarget) inspect(shape, false)
  for (const shape of elsewhere) inspect(shape, true)
  return { wholeGraph, targetsAnything: targets.length > 0, beyondFocus: anyPredicate ? 'any' : predicates }
}
