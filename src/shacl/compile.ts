import { LIMITS } from '../model/limits.js'
import type { Prefixes } from '../model/namespaces.js'
import type { Statement } from '../model/statement.js'
import type { Literal, NamedNode, Resource, Term } from '../model/terms.js'
import type { Path } from '../model/validation-result.js'
import { LOGIC_CONSTRAINTS } from './constraints/logic.js'
import { SET_CONSTRAINTS } from './constraints/sets.js'
import { TERM_CONSTRAINTS } from './constraints/terms.js'
import { closeCycles } from './cycles.js'
import { NEGATION_LEFT_OUT, TOO_DEEP } from './messages.js'
import { compilePath } from './paths.js'
import { Shape } from './shape.js'
import { PathSteps } from './steps.js'
import { checkShapes } from './syntax/check-shapes.js'
import type { ShapeWarnings, Tolerance } from './syntax/faults.js'
import { checkFeatures, checkOwlClasses } from './syntax/features.js'
import { declaredShapes, nestedShapes, RULES } from './syntax/rules.js'
import { refuse, sh, shaclName, ShapesGraph, show } from './syntax/shapes-graph.js'
import { Target } from './targets.js'
import { TermMap, termSet } from './term-map.js'

const COMPILERS = new Map(Object.entries({ ...TERM_CONSTRAINTS, ...SET_CONSTRAINTS, ...LOGIC_CONSTRAINTS }))
const NEGATING = ['not', 'xone', 'qualifiedMaxCount']

/** A shapes graph, checked and compiled to closures. Its SPARQL parts are added by sparql/compile.ts. */
export class CompiledShapes {
  readonly graph: ShapesGraph
  readonly steps = new PathSteps()
  readonly shapes: Shape[] = []
  /** One for each active shape; most are empty. */
  readonly targets: Target[]
  private readonly byNode = new TermMap<Shape>()
  private readonly paths: TermMap<Path>

  /** Faults are noted in the graph, and what they touch is mended or left out. */
  constructor(statements: readonly Statement[], prefixes?: Prefixes) {
    const graph = (this.graph = new ShapesGraph(statements, prefixes))
    const [declared, nested] = [declaredShapes(graph), nestedShapes(graph)]
    const all = termSet([...declared, ...nested.filter(({ termType }) => termType !== 'Literal')])
    checkFeatures(graph, (node) => all.has(node))
    this.paths = checkShapes(all.values(), graph)
    for (const node of declared) this.shapeOf(node)
    // The loop also visits the shapes that compiling adds.
    for (const shape of this.shapes) this.compile(shape)
    this.markRecursion()
    this.targets = this.shapes.filter(({ active }) => active).map((shape) => new Target(shape, graph, this.steps))
  }

  /** To be called once every target and constraint is in place. @throws DckitError that lists the faults */
  settle(tolerance: Tolerance): ShapeWarnings {
    const { graph } = this
    const used = new Set(this.shapes.flatMap(({ nested }) => nested))
    for (const { shape, isEmpty } of this.targets) if (!isEmpty) used.add(shape)
    checkOwlClasses(graph, (node) => {
      const shape = this.byNode.get(node)
      return shape !== undefined && shape.nested.length > 0 && !used.has(shape)
    })
    this.dropNegations()
    return graph.faults.settle(tolerance)
  }

  /** A shape that has lost a constraint matches too much, so a constraint that forbids it would blame sound data. */
  private dropNegations(): void {
    const { graph } = this
    const constraints = graph.faults.leftOut.filter(
      ({ predicate }) => !RULES.get(shaclName(predicate) ?? '')?.annotates,
    )
    const weakened = new Set(constraints.flatMap(({ subject }) => this.byNode.get(subject) ?? []))
    for (const inner of weakened) for (const shape of this.shapes) if (shape.nested.includes(inner)) weakened.add(shape)
    for (const shape of weakened) {
      for (const constraint of [...shape.valueConstraints, ...shape.setConstraints]) {
        const { parameter, shapes } = constraint
        if (!shapes?.some((inner) => weakened.has(inner)) || !NEGATING.includes(shaclName(parameter!.predicate)!))
          continue
        graph.faults.follow(parameter!, refuse(NEGATION_LEFT_OUT, parameter!, { property: show(parameter!.predicate) }))
        graph.remove(parameter!)
        shape.remove(constraint)
      }
    }
  }

  readonly shapeOf = (node: Term): Shape => {
    let shape = this.byNode.get(node)
    if (shape === undefined) {
      this.byNode.add(node, (shape = new Shape(node as Resource)))
      this.shapes.push(shape)
    }
    return shape
  }

  private compile(shape: Shape): void {
    const { graph, steps, shapeOf } = this
    const { node } = shape
    shape.path = this.paths.get(node)
    if (shape.path !== undefined) shape.walker = compilePath(shape.path, steps)
    shape.severity = (graph.one(node, 'severity')?.object as NamedNode | undefined) ?? shape.severity
    shape.messages = graph.objects(node, 'message') as Literal[]
    shape.active = !graph.isTrue(node, 'deactivated')
    if (!shape.active) return

    for (const [name, statements] of graph.about(node)) {
      const compiler = COMPILERS.get(name)
      if (compiler === undefined) continue
      const component = sh(`${name[0]!.toUpperCase()}${name.slice(1)}ConstraintComponent`)
      for (const statement of statements) {
        const parameter = { statement, value: statement.object, graph, steps, shapeOf }
        const constraint = graph.faults.attempt(statement, () => compiler(parameter))
        if (constraint !== undefined)
          shape.add({ component, parameter: statement, expected: [statement.object], ...constraint })
      }
    }
    for (const property of graph.objects(node, 'property')) shape.properties.push(shapeOf(property))
    const constraints = [...shape.valueConstraints, ...shape.setConstraints]
    shape.nested = [...shape.properties, ...constraints.flatMap(({ shapes }) => shapes ?? [])]
  }

  /** Marks recursive shapes, and limits the nesting depth of the others, which are evaluated on the call stack. */
  private markRecursion(): void {
    const depths = new Map<Shape, number>()
    const close = (group: Shape[]): void => {
      const nested = group.flatMap((shape) => shape.nested)
      const depth = 1 + nested.reduce((deepest, shape) => Math.max(deepest, depths.get(shape) ?? 0), 0)
      for (const shape of group) {
        shape.recursive = group.length > 1 || nested.includes(shape)
        depths.set(shape, depth)
      }
      if (depth <= LIMITS.nesting) return
      const statement = this.graph.statements.find(({ subject }) => subject.equals(group[0]!.node))!
      throw refuse(TOO_DEEP, statement, { limit: LIMITS.nesting })
    }
    for (const shape of this.shapes) closeCycles(shape, ({ nested }) => nested, depths.has.bind(depths), close)
  }
}
