import { LIMITS } from '../model/limits.js'
import type { Statement } from '../model/statement.js'
import type { Literal, NamedNode, Resource, Term } from '../model/terms.js'
import { LOGIC_CONSTRAINTS } from './constraints/logic.js'
import { SET_CONSTRAINTS } from './constraints/sets.js'
import { TERM_CONSTRAINTS } from './constraints/terms.js'
import { closeCycles } from './cycles.js'
import { TOO_DEEP } from './messages.js'
import { compilePath } from './paths.js'
import { Shape } from './shape.js'
import { PathSteps } from './steps.js'
import { checkFeatures } from './syntax/features.js'
import { readPath } from './syntax/read-path.js'
import { checkShape, declaredShapes, nestedShapes } from './syntax/rules.js'
import { refuse, sh, ShapesGraph } from './syntax/shapes-graph.js'
import { Target } from './targets.js'
import { TermMap, termSet } from './term-map.js'

const COMPILERS = new Map(Object.entries({ ...TERM_CONSTRAINTS, ...SET_CONSTRAINTS, ...LOGIC_CONSTRAINTS }))

/** A shapes graph, checked and compiled to closures. Its SPARQL parts are added by sparql/compile.ts. */
export class CompiledShapes {
  readonly graph: ShapesGraph
  readonly steps = new PathSteps()
  readonly shapes: Shape[] = []
  /** One for each active shape; most are empty. */
  readonly targets: Target[]
  private readonly byNode = new TermMap<Shape>()

  constructor(statements: readonly Statement[]) {
    const graph = (this.graph = new ShapesGraph(statements))
    for (const node of declaredShapes(graph)) this.shapeOf(node)
    const nested = termSet(nestedShapes(graph))
    // Check this first: a mistyped term would cause confusing errors later.
    checkFeatures(graph, (node) => this.byNode.has(node) || nested.has(node))
    // The loop also visits the shapes that compiling adds.
    for (const shape of this.shapes) this.compile(shape)
    this.markRecursion()
    this.targets = this.shapes.filter(({ active }) => active).map((shape) => new Target(shape, graph, this.steps))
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
    checkShape(node, graph)
    const path = graph.one(node, 'path')
    if (path !== undefined) shape.walker = compilePath((shape.path = readPath(path, graph)), steps)
    shape.severity = (graph.one(node, 'severity')?.object as NamedNode | undefined) ?? shape.severity
    shape.messages = graph.objects(node, 'message') as Literal[]
    shape.active = !graph.isTrue(node, 'deactivated')
    if (!shape.active) return

    for (const [name, statements] of graph.about(node)) {
      const compiler = COMPILERS.get(name)
      if (compiler === undefined) continue
      const component = sh(`${name[0]!.toUpperCase()}${name.slice(1)}ConstraintComponent`)
      for (const statement of statements) {
        const constraint = compiler({ statement, value: statement.object, graph, steps, shapeOf })
        if (constraint !== undefined) shape.add({ component, expected: [statement.object], ...constraint })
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
