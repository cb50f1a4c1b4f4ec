import type { Graph } from '../model/graph.js'
import { type Prefixes, RDFS_SUB_CLASS_OF } from '../model/namespaces.js'
import type { Statement, Triple } from '../model/statement.js'
import { namedNode, type Resource, type Term } from '../model/terms.js'
import type { ValidationResult } from '../model/validation-result.js'
import { CompiledShapes } from './compile.js'
import { type Reach, reachOf } from './reach.js'
import { type Engine, report, type Result } from './results.js'
import { GraphValidation } from './run.js'
import type { Answers } from './sparql/answers.js'
import type { Sparql } from './sparql/compile.js'
import type { ShapeWarnings, Tolerance } from './syntax/faults.js'
import { shaclName } from './syntax/shapes-graph.js'
import { type Target, visitTargets } from './targets.js'
import { NONE } from './values.js'

export interface Validator extends ShapeWarnings {
  readonly reach: Reach
  /**
   * Synchronous for SHACL Core on the compiled engine.
   * @param alsoFocus nodes that count as targets of every shape that has sh:targetSubjectsOf
   * @param targeted gets the key of each node that a target selects by itself
   */
  validate(
    graph: Graph,
    alsoFocus?: readonly Resource[],
    targeted?: Set<string>,
  ): ValidationResult[] | Promise<ValidationResult[]>
}

export interface ShapeSettings extends Tolerance {
  /** Those of the shapes' files. */
  prefixes?: Prefixes
  /** Its rdfs:subClassOf triples count for class targets and sh:class, as those of the data do. */
  ontology?: readonly Triple[]
}

/** The heavy parts. The caller names them, so that a bundle holds only those that its entry can reach. */
export interface Parts {
  loadSparql(): Promise<{ addSparql(compiled: CompiledShapes): Sparql }>
  engine?(compiled: CompiledShapes, targets: readonly Target[]): Engine
}

/** @throws DckitError that lists the faults of the shapes, unless the settings tolerate them all */
export async function buildValidator(
  shapes: readonly Statement[],
  settings: ShapeSettings,
  parts: Parts,
): Promise<Validator> {
  const compiled = new CompiledShapes(shapes, settings.prefixes)
  const sparql = usesSparql(compiled) ? (await parts.loadSparql()).addSparql(compiled) : undefined
  const warnings = compiled.settle(settings)
  const targets = compiled.targets.filter((target) => !target.isEmpty)
  const engine = parts.engine?.(compiled, targets) ?? compiledEngine(targets)
  const superclasses = superclassesIn(settings.ontology ?? [])
  return {
    ...warnings,
    reach: reachOf(targets),
    validate(graph, alsoFocus = NONE, targeted) {
      const attempt = (answers?: Answers) =>
        engine(new GraphValidation(graph, compiled.steps, answers, superclasses, targeted), alsoFocus)
      return sparql === undefined ? attempt() : sparql.settle(graph, attempt)
    },
  }
}

function usesSparql({ graph }: CompiledShapes): boolean {
  const hasComponents = graph.using('parameter').some(({ subject }) => shaclName(subject) === undefined)
  return hasComponents || graph.using('sparql').length > 0 || graph.using('target').length > 0
}

function superclassesIn(ontology: readonly Triple[]): Map<string, Term[]> {
  const superclasses = new Map<string, Term[]>()
  for (const [subject, predicate, object] of ontology) {
    if (predicate === RDFS_SUB_CLASS_OF.value)
      superclasses.set(subject, [...(superclasses.get(subject) ?? []), namedNode(object)])
  }
  return superclasses
}

function compiledEngine(targets: readonly Target[]): Engine {
  return (run, alsoFocus) => {
    const results: Result[] = []
    visitTargets(targets, run, alsoFocus, (shape, focus) => report(shape, focus, run, results))
    return results
  }
}
