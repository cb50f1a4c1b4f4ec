import type { Statement } from '../model/statement.js'
import type { Literal, NamedNode, Resource, Term } from '../model/terms.js'
import type { Path, ValidationResult } from '../model/validation-result.js'
import type { Constraint, Fault, Shape, ValidationRun } from './shape.js'
import { sh } from './syntax/shapes-graph.js'
import { TermMap } from './term-map.js'
import { distinct, statementOf, type Value, type Values } from './values.js'

const NOT = sh('NotConstraintComponent')
/** The most causes, including nested ones, that are followed under one result. */
const MOST_CAUSES = 100

export class Result implements ValidationResult {
  readonly path: Path | undefined
  readonly value: Term | undefined
  readonly sourceShape: Resource
  readonly component: NamedNode
  readonly severity: NamedNode
  readonly messages: readonly Literal[]
  readonly sourceConstraint: Resource | undefined
  readonly statement: Statement | undefined
  readonly expected: readonly Term[] | undefined
  readonly actual: number | undefined
  /** The shapes that explain the result, until `causes` is first read. */
  #unexplained: { shapes: readonly Shape[]; run: ValidationRun } | undefined
  #causes: Result[] | undefined

  /** @param run given where the constraint's shapes explain the result */
  constructor(
    shape: Shape,
    constraint: Constraint,
    readonly focusNode: Term,
    fault: Fault,
    run?: ValidationRun,
  ) {
    this.path = fault.path ?? shape.path
    this.value = fault.value
    this.sourceShape = shape.node
    this.component = constraint.component
    this.severity = shape.severity
    this.messages = fault.messages ?? shape.messages
    this.sourceConstraint = constraint.source
    this.statement = fault.statement
    this.expected = constraint.expected
    this.actual = fault.actual
    const { shapes } = constraint
    if (run !== undefined && shapes !== undefined && !constraint.component.equals(NOT))
      this.#unexplained = { shapes, run }
  }

  /** Worked out when first read, since many reports never ask. */
  get causes(): readonly Result[] | undefined {
    if (this.#unexplained === undefined) return this.#causes
    const visited = new Visited()
    const queue: Result[] = [this]
    for (const result of queue) {
      if (result.#unexplained === undefined) continue
      const { shapes, run } = result.#unexplained
      result.#unexplained = undefined
      result.#causes = []
      if (queue.length > MOST_CAUSES) continue
      for (const shape of shapes) {
        if (shape.recursive && !visited.add(shape, result.value!)) continue
        report(shape, result.value!, run, result.#causes, result.statement)
      }
      for (const cause of result.#causes) queue.push(cause)
    }
    return this.#causes
  }
}

/**
 * Adds the results of validating a node against a shape.
 * @param via the statement that led to the node, for results that have none of their own
 */
export function report(shape: Shape, focus: Term, run: ValidationRun, results: Result[], via?: Statement): void {
  const values = shape.walker.from(focus, run)
  if (values.length === 0 && !shape.checksAbsence) return
  reportOwn(shape, focus, values, run, results, via)
  if (shape.properties.length === 0) return
  if (shape.recursive && shape.path !== undefined) return reportRecursive(shape, focus, values, run, results)
  for (const { object } of distinct(values)) {
    for (const property of shape.properties) {
      // Many paths may reach the same node beyond the focus, so check the cached verdict before walking it again.
      if (shape.path === undefined || !run.conforms(property, object)) report(property, object, run, results)
    }
  }
}

/** Adds the results of a shape's constraints, without those of its property shapes. */
export function reportOwn(
  shape: Shape,
  focus: Term,
  values: Values,
  run: ValidationRun,
  results: Result[],
  via?: Statement,
): void {
  for (const constraint of shape.setConstraints) {
    for (const fault of constraint.faults(values, focus, run)) results.push(new Result(shape, constraint, focus, fault))
  }
  for (const constraint of shape.valueConstraints) {
    let failed: Value[] | undefined
    for (const value of values) if (!constraint.test(value.object, run)) (failed ??= []).push(value)
    if (failed === undefined) continue
    for (const value of distinct(failed)) {
      const actual = constraint.measure?.(value.object, run)
      const fault = { value: value.object, statement: statementOf(value) ?? via, actual }
      results.push(new Result(shape, constraint, focus, fault, run))
    }
  }
}

/** Reports on recursive property shapes iteratively, visiting each node once. */
function reportRecursive(shape: Shape, focus: Term, values: Values, run: ValidationRun, results: Result[]): void {
  const visited = new Visited()
  visited.add(shape, focus)
  const queue = [{ shape, values }]
  for (const parent of queue) {
    for (const { object } of parent.values) {
      for (const property of parent.shape.properties) {
        if (run.conforms(property, object) || !visited.add(property, object)) continue
        const reached = property.walker.from(object, run)
        reportOwn(property, object, reached, run, results)
        queue.push({ shape: property, values: reached })
      }
    }
  }
}

class Visited {
  private readonly nodes = new Map<Shape, TermMap<true>>()

  /** Returns whether the pair is new. */
  add(shape: Shape, node: Term): boolean {
    if (!this.nodes.has(shape)) this.nodes.set(shape, new TermMap())
    return this.nodes.get(shape)!.add(node, true)
  }
}

/** Validates the targets of a run's graph. */
export type Engine = (
  run: ValidationRun,
  alsoFocus: readonly Resource[],
) => ValidationResult[] | Promise<ValidationResult[]>
