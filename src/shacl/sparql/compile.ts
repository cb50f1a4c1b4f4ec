import { GraphIndex } from '../../model/graph-index.js'
import type { Graph } from '../../model/graph.js'
import { RDF_TYPE, SH } from '../../model/namespaces.js'
import type { Statement } from '../../model/statement.js'
import type { Literal, NamedNode, Resource, Term } from '../../model/terms.js'
import type { ValidationResult } from '../../model/validation-result.js'
import type { CompiledShapes } from '../compile.js'
import { MISSING_PROPERTY, NO_VALIDATOR, UNSUPPORTED_FEATURE } from '../messages.js'
import type { Shape } from '../shape.js'
import { checkNamed, checkValues } from '../syntax/rules.js'
import { refuse, sh, shaclName, type ShapesGraph, show } from '../syntax/shapes-graph.js'
import type { Target } from '../targets.js'
import { termSet } from '../term-map.js'
import type { Solution } from './algebra.js'
import { Answers, type Attempt } from './answers.js'
import { askConstraint, selectConstraint } from './constraints.js'
import { argumentsOf, parametersOf } from './parameters.js'
import { readQuery } from './query.js'
import { CONTEXT_VARIABLES } from './restrictions.js'

export interface Sparql {
  /** Repeats a validation of a graph until every query that it needs has been answered. */
  settle(data: Graph, attempt: Attempt): Promise<ValidationResult[]>
}

const PRE_BOUND = ['this', ...CONTEXT_VARIABLES]

/** Adds SPARQL-based constraints, components and targets to compiled shapes. */
export function addSparql({ graph, targets }: CompiledShapes): Sparql {
  const { faults } = graph
  for (const target of targets) {
    for (const statement of graph.all(target.shape.node, 'sparql'))
      faults.attempt(statement, () => addConstraint(target.shape, statement, graph))
    for (const statement of graph.all(target.shape.node, 'target'))
      faults.attempt(statement, () => addTarget(target, statement, graph))
  }
  for (const component of customComponents(graph)) {
    if (!checkNamed(component, 'sh:ConstraintComponent', graph)) continue
    const parameters = faults.attempt(graph.all(component, 'parameter')[0]!, () => parametersOf(component, graph)) ?? []
    const variables = parameters.map(({ variable }) => variable)
    for (const { shape } of targets) {
      const [use] = parameters.flatMap(({ property }) => graph.all(shape.node, property))
      if (use === undefined) continue
      faults.attempt(use, () => {
        for (const values of argumentsOf(shape.node, parameters, graph))
          addComponent(shape, use, component, variables, values, graph)
      })
    }
  }
  const shapes = new GraphIndex()
  for (const statement of graph.statements) shapes.add(statement)
  return { settle: (data, attempt) => new Answers(data, shapes).settle(attempt) }
}

/** SHACL's own vocabulary may be among the shapes, and declares the Core components in the same way. */
function customComponents(graph: ShapesGraph): Term[] {
  const owners = termSet(graph.using('parameter').map(({ subject }) => subject))
  return [...owners.values()].filter(
    (owner) => shaclName(owner) === undefined && graph.isInstance(owner, SH + 'ConstraintComponent'),
  )
}

/** The messages of the first of some nodes that has any. */
function firstMessages(graph: ShapesGraph, ...nodes: Term[]): Literal[] {
  for (const node of nodes) checkValues(node, { message: 'text' }, graph)
  return (nodes.map((node) => graph.objects(node, 'message')).find(({ length }) => length > 0) ?? []) as Literal[]
}

function addConstraint(shape: Shape, statement: Statement, graph: ShapesGraph): void {
  const source = statement.object as Resource
  checkValues(source, { deactivated: 'boolean' }, graph)
  if (graph.isTrue(source, 'deactivated')) return
  const query = readQuery(graph.required(statement, 'select'), graph, PRE_BOUND, shape.path)
  const use = { shape, query, parameters: new Map(), templates: firstMessages(graph, source, shape.node) }
  shape.add({ component: sh('SPARQLConstraintComponent'), source, ...selectConstraint(use) })
}

function addComponent(
  shape: Shape,
  statement: Statement,
  component: Term,
  variables: string[],
  parameters: Solution,
  graph: ShapesGraph,
): void {
  const [own, other] = shape.path === undefined ? ['node', 'property'] : ['property', 'node']
  const validator = [...graph.all(component, own + 'Validator'), ...graph.all(component, 'validator')].find(
    ({ object }) => !graph.about(object).has('jsFunctionName'),
  )
  if (validator === undefined) {
    // A component may be meant for one kind of shape only, and SHACL then ignores it on the other.
    if (graph.about(component).has(other + 'Validator') && !graph.about(component).has(own + 'Validator')) return
    throw refuse(NO_VALIDATOR, statement, { component: show(component) })
  }
  const ask = graph.one(validator.object, 'ask')
  const preBound = [...PRE_BOUND, ...variables, ...(ask === undefined ? [] : ['value'])]
  const query = readQuery(ask ?? graph.required(validator, 'select'), graph, preBound, shape.path)
  const use = { shape, query, parameters, templates: firstMessages(graph, shape.node, validator.object, component) }
  const faults = ask === undefined ? selectConstraint(use) : askConstraint(use)
  shape.add({ component: component as NamedNode, expected: [...parameters.values()], ...faults })
}

/** A target has a query of its own, or gives parameters to that of its type. */
function addTarget(target: Target, statement: Statement, graph: ShapesGraph): void {
  const node = statement.object
  const types = graph.objects(node, RDF_TYPE.value)
  const owner = [node, ...types].find((candidate) => graph.about(candidate).has('select'))
  if (owner === undefined)
    throw refuse(UNSUPPORTED_FEATURE, statement, { feature: `sh:target ${show(types[0] ?? node)}` })
  const parameters = parametersOf(owner, graph)
  const missing = parameters.find(({ property, optional }) => !optional && !graph.about(node).has(property))
  if (missing !== undefined)
    throw refuse(MISSING_PROPERTY, statement, { owner: show(owner), property: missing.property })
  const query = readQuery(
    graph.one(owner, 'select')!,
    graph,
    parameters.map(({ variable }) => variable),
  )
  const given = argumentsOf(node, parameters, graph)
  for (const values of given.length > 0 ? given : [new Map()]) {
    target.sources.push((run) => run.answers!.solutions(query, values)?.flatMap((row) => row.get('this') ?? []) ?? [])
  }
}
