import type * as RDF from '@rdfjs/types'
import { type Context, type EngineResult, type EngineShape, type Pointer, Validator } from 'shacl-engine'
import type { Graph } from '../model/graph.js'
import { RDF as RDF_NAMESPACE } from '../model/namespaces.js'
import rdfExt from '../platform/packages/rdf-ext.cjs'
import { fromTerm } from '../model/rdfjs.js'
import type { Statement } from '../model/statement.js'
import { namedNode, type Term, termKey } from '../model/terms.js'
import type { Path } from '../model/validation-result.js'
import type { CompiledShapes } from './compile.js'
import { type Engine, report, reportOwn, Result } from './results.js'
import { type Faults, KNOWN_FAULTS } from './shacl-engine-faults.js'
import { type Constraint, Shape, type ValidationRun } from './shape.js'
import { RULES } from './syntax/rules.js'
import { sh, shaclName } from './syntax/shapes-graph.js'
import { type Target, visitTargets } from './targets.js'

const rdf = rdfExt()

/** shacl-engine skips an empty dataset, so every dataset gets a statement that no path can reach. */
const FILLER = rdf.quad(rdf.blankNode('-'), rdf.namedNode('urn:dckit:filler'), rdf.blankNode('-'))
/** shacl-engine treats a result of unknown severity as a pass, so it is only ever given this severity. */
const VIOLATION = sh('Violation')

/**
 * Validates with shacl-engine. dckit's compiler still finds the targets (shacl-engine misses subclasses), and evaluates
 * SPARQL and every constraint that a known bug could affect.
 */
export function shaclEngine(compiled: CompiledShapes, targets: readonly Target[], faults = KNOWN_FAULTS): Engine {
  const runs = new WeakMap<RDF.DatasetCore, ValidationRun>()
  const takenOver = new Map(compiled.shapes.map((shape) => [shape, faultyPart(shape, compiled, faults)]))

  /** Replaces the library's method, whose cache of visited shapes loses their failures. */
  async function validateShape(this: EngineShape, context: Context): Promise<Context> {
    const shape = compiled.shapeOf(ours(this.ptr))
    const focus = ours(context.focusNode)
    const run = runs.get(context.focusNode.dataset)!
    const results: Result[] = []
    if (faults.inShape(shape)) {
      report(shape, focus, run, results)
    } else if (shape.active) {
      // The value of an enclosing shape would otherwise stand in for this focus node.
      await this.shapeValidator.validate(context.create({ value: null }))
      reportOwn(takenOver.get(shape)!, focus, shape.walker.from(focus, run), run, results)
    }
    for (const result of results) context.report.results.push({ severity: VIOLATION, result })
    return context
  }

  class GuardedValidator extends Validator {
    override shape(pointer: Pointer): EngineShape {
      return Object.assign(super.shape(pointer), { validate: validateShape })
    }
  }

  const entrusted = compiled.graph.statements.filter((statement) => isEntrusted(statement, compiled, faults))
  const validator = new GuardedValidator(rdf.dataset(entrusted.map(theirQuad)), { factory: rdf })

  return async (run, alsoFocus) => {
    const dataset = datasetOf(run.graph)
    runs.set(dataset, run)
    const focusNodes = new Map(targets.map(({ shape }) => [shape, [] as RDF.Term[]]))
    visitTargets(targets, run, alsoFocus, (shape, focus) => focusNodes.get(shape)!.push(theirs(focus)))
    const results: Result[] = []
    for (const [shape, nodes] of focusNodes) {
      for (const node of nodes) {
        const found = await validator.validate({ dataset, terms: [node] }, [{ terms: [theirs(shape.node)] }])
        const translator = new EngineTranslator(compiled, run)
        for (const entry of found.results as (EngineResult | { result: Result })[]) {
          results.push('result' in entry ? entry.result : translator.result(entry))
        }
      }
    }
    return results
  }
}

function parameterOf({ component }: Constraint): string {
  return (
    shaclName(component)?.replace(/^(.)(.*)ConstraintComponent$/, (_, first, rest) => first.toLowerCase() + rest) ?? ''
  )
}

/** A copy of the shape with only the constraints that dckit evaluates in place of shacl-engine. */
function faultyPart(shape: Shape, { graph }: CompiledShapes, faults: Faults): Shape {
  const { path, severity, messages } = shape
  const part = Object.assign(new Shape(shape.node), { path, severity, messages })
  for (const constraint of [...shape.valueConstraints, ...shape.setConstraints]) {
    const name = parameterOf(constraint)
    if (!RULES.has(name) || faults.inParameter(name, shape, graph)) part.add(constraint)
  }
  return part
}

function isEntrusted({ subject, predicate }: Statement, compiled: CompiledShapes, faults: Faults): boolean {
  const name = shaclName(predicate)
  if (name === undefined) return predicate.value.startsWith(RDF_NAMESPACE)
  if (['severity', 'deactivated', 'sparql'].includes(name)) return false
  const rule = RULES.get(name)
  return rule === undefined || rule.annotates || !faults.inParameter(name, compiled.shapeOf(subject), compiled.graph)
}

/** Turns shacl-engine's results into ours, with the statement, count and causes where the compiler can supply them. */
class EngineTranslator {
  private readonly details = new Map<string, Result[]>()

  constructor(
    private readonly compiled: CompiledShapes,
    private readonly run: ValidationRun,
  ) {}

  result(found: EngineResult): Result {
    const shape = this.compiled.shapeOf(ours(found.shape.ptr))
    const focus = ours(found.focusNode)
    const component = namedNode(found.constraintComponent.value)
    const value = found.value ? ours(found.value) : undefined
    const isClosed = shaclName(component) === 'ClosedConstraintComponent'
    const predicate = isClosed ? namedNode(found.path![0]!.predicates[0]!.value) : undefined
    const path: Path | undefined = predicate ? { kind: 'predicate', predicate } : shape.path
    const bare = new Result(shape, { component }, focus, { value, path })
    if (!this.details.get(keyOf(bare))?.length) this.learn(shape, focus)
    return this.details.get(keyOf(bare))?.shift() ?? bare
  }

  private learn(shape: Shape, focus: Term): void {
    const results: Result[] = []
    reportOwn(shape, focus, shape.walker.from(focus, this.run), this.run, results)
    for (const result of results) this.details.set(keyOf(result), [])
    for (const result of results) this.details.get(keyOf(result))!.push(result)
  }
}

function keyOf({ sourceShape, focusNode, component, value, path }: Result): string {
  return JSON.stringify([path, ...[sourceShape, focusNode, component, value].map((term) => term && termKey(term))])
}

function datasetOf(graph: Graph): RDF.DatasetCore {
  const dataset: RDF.DatasetCore = rdf.dataset([FILLER])
  for (const subject of graph.subjects())
    for (const statement of graph.outgoing(subject)) dataset.add(theirQuad(statement))
  return dataset
}

function theirQuad({ subject, predicate, object }: Statement): RDF.Quad {
  return rdf.quad(theirs(subject) as RDF.Quad_Subject, rdf.namedNode(predicate.value), theirs(object))
}

function theirs(term: Term): RDF.Quad_Object {
  if (term.termType === 'NamedNode') return rdf.namedNode(term.value)
  if (term.termType === 'BlankNode') return rdf.blankNode(term.value)
  return rdf.literal(term.value, term.language.toLowerCase() || rdf.namedNode(term.datatype.value))
}

function ours({ term }: Pointer): Term {
  return fromTerm(term, (label) => label)
}
