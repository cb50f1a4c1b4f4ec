import type { Term } from '../../model/terms.js'
import { EXPECTED } from '../messages.js'
import { checkValue, checkValues } from '../syntax/rules.js'
import { shaclName, type ShapesGraph, wrongValue } from '../syntax/shapes-graph.js'
import type { Solution } from './algebra.js'
import { CONTEXT_VARIABLES } from './restrictions.js'

/** A sh:parameter of a constraint component or a target type. */
export interface Parameter {
  /** As `ShapesGraph` names it. */
  readonly property: string
  readonly variable: string
  readonly optional: boolean
}

const RESERVED = ['this', 'value', 'path', 'PATH', ...CONTEXT_VARIABLES]

export function parametersOf(owner: Term, graph: ShapesGraph): Parameter[] {
  const taken = new Set(RESERVED)
  return graph.all(owner, 'parameter').map((declaration) => {
    const path = checkValue(graph.required(declaration, 'path'), 'iri', graph)
    checkValues(declaration.object, { optional: 'boolean' }, graph)
    // The local name may hold a dot or a hyphen, and a variable may not.
    const variable = /[\p{L}_][\p{L}\p{M}\p{N}_·.-]*$/u.exec(path.object.value)?.[0]
    if (variable === undefined || /[.-]/.test(variable) || taken.has(variable))
      throw wrongValue(path, EXPECTED.variable)
    taken.add(variable)
    const property = shaclName(path.object) ?? path.object.value
    return { property, variable, optional: graph.isTrue(declaration.object, 'optional') }
  })
}

/** The parameter bindings that a node supplies. A parameter may have several values only if it is the only one. */
export function argumentsOf(node: Term, parameters: readonly Parameter[], graph: ShapesGraph): Solution[] {
  if (parameters.some(({ property, optional }) => !optional && !graph.about(node).has(property))) return []
  if (parameters.length === 1) {
    const [{ property, variable }] = parameters as [Parameter]
    return graph.objects(node, property).map((value) => new Map([[variable, value]]))
  }
  const given = parameters.filter(({ property }) => graph.about(node).has(property))
  if (given.length === 0) return []
  return [new Map(given.map(({ property, variable }) => [variable, graph.one(node, property)!.object]))]
}
