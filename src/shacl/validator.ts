import type { Graph } from '../model/graph.js'
import type { Statement } from '../model/statement.js'
import type { Resource } from '../model/terms.js'
import type { ValidationResult } from '../model/validation-result.js'
import { CompiledShapes } from './compile.js'
import { type Reach, reachOf } from './reach.js'
import { type Engine, report, type Result } from './results.js'
import { GraphValidation } from './run.js'
import { shaclName } from './syntax/shapes-graph.js'
import { type Target, visitTargets } from './targets.js'
import { NONE } from './values.js'

export type { Reach }

export interface Validator {
  readonly reach: Reach
  /**
   * Synchronous for SHACL Core on the compiled engine.
   * @param alsoFocus nodes that count as targets of every shape that has sh:targetSubjectsOf
   */
  validate(graph: Graph, alsoFocus?: readonly Resource[]): ValidationResult[] | Promise<ValidationResult[]>
}

/** @throws DckitError if the shapes are ill-formed, or use a feature that is not supported */
export async function compileShapes(
  shapes: readonly Statement[],
  options: { engine?: 'compiled' | 'shacl-engine' } = {},
): Promise<Validator> {
  const compiled = new CompiledShapes(shapes)
  const sparql = usesSparql(compiled) ? (await import('./sparql/compile.js')).addSparql(compiled) : undefined
  const targets = compiled.targets.filter((target) => !target.isEmpty)
  const engine =
    options.engine === 'shacl-engine'
      ? (await import('./shacl-engine.js')).shaclEngine(compiled, targets)
      : compiledEngine(targets)
  return {
    reach: reachOf(targets),
    validate(graph, alsoFocus = NONE) {
      if (sparql === undefined) return engine(new GraphValidation(graph, compiled.steps), alsoFocus)
      return sparql.settle(graph, (answers) => engine(new GraphValidation(graph, compiled.steps, answers), alsoFocus))
    },
  }
}

function usesSparql({ graph }: CompiledShapes): boolean {
  const hasComponents = graph.using('parameter').some(({ subject }) => shaclName(subject) === undefined)
  return hasComponents || graph.using('sparql').length > 0 || graph.using('target').length > 0
}

function compiledEngine(targets: readonly Target[]): Engine {
  return (run, alsoFocus) => {
    const results: Result[] = []
    visitTargets(targets, run, alsoFocus, (shape, focus) => report(shape, focus, run, results))
    return results
  }
}
