import type { Term } from '../../model/terms.js'
import type { Fault, SetConstraint, Shape, ValidationRun } from '../shape.js'
import { NONE, type Values } from '../values.js'
import type { Compilers, Parameter } from './parameter.js'
import { tooFew, tooMany } from './sets.js'

/** The constraints that check value nodes against other shapes. */
export const LOGIC_CONSTRAINTS: Compilers = {
  node({ value, shapeOf }) {
    const shape = shapeOf(value)
    return { shapes: [shape], test: (node, run) => run.conforms(shape, node) }
  },

  not({ value, shapeOf }) {
    const shape = shapeOf(value)
    return { shapes: [shape], test: (node, run) => !run.conforms(shape, node) }
  },

  and(parameter) {
    const { shapes, expected } = listed(parameter)
    return { shapes, expected, test: (node, run) => !someGive(false, shapes, node, run) }
  },

  or(parameter) {
    const { shapes, expected } = listed(parameter)
    return { shapes, expected, test: (node, run) => someGive(true, shapes, node, run) }
  },

  xone(parameter) {
    const { shapes, expected } = listed(parameter)
    const measure = (node: Term, run: ValidationRun): number => {
      let count = 0
      for (const shape of shapes) if (run.conforms(shape, node)) count++
      return count
    }
    return { shapes, expected, measure, test: (node, run) => measure(node, run) === 1 }
  },

  qualifiedMinCount: (parameter) => qualified(parameter, tooFew),
  qualifiedMaxCount: (parameter) => qualified(parameter, tooMany),
}

function listed({ statement, graph, shapeOf }: Parameter): { shapes: Shape[]; expected: Term[] } {
  const expected = graph.members(statement)
  return { shapes: expected.map(shapeOf), expected }
}

function someGive(verdict: boolean, shapes: readonly Shape[], node: Term, run: ValidationRun): boolean {
  for (const shape of shapes) if (run.conforms(shape, node) === verdict) return true
  return false
}

function qualified(
  parameter: Parameter,
  count: (values: Values, limit: number) => readonly Fault[],
): Omit<SetConstraint, 'component'> | undefined {
  const { statement, value, graph, shapeOf } = parameter
  const own = graph.one(statement.subject, 'qualifiedValueShape')?.object
  if (own === undefined) return undefined
  const shape = shapeOf(own)
  const siblings = siblingsOf(own, parameter).map(shapeOf)
  const limit = Number(value.value)
  return {
    shapes: [shape, ...siblings],
    checksAbsence: count(NONE, limit).length > 0,
    faults(values, _focus, run) {
      if (count === tooMany && values.length <= limit) return NONE
      const qualifying = values.filter(
        ({ object }) => run.conforms(shape, object) && !someGive(true, siblings, object, run),
      )
      return count(qualifying, limit)
    },
  }
}

function siblingsOf(own: Term, { statement: { subject }, graph }: Parameter): Term[] {
  if (!graph.isTrue(subject, 'qualifiedValueShapesDisjoint')) return []
  return graph
    .using('property')
    .filter(({ object }) => object.equals(subject))
    .flatMap((parent) => graph.objects(parent.subject, 'property'))
    .flatMap((property) => graph.objects(property, 'qualifiedValueShape'))
    .filter((sibling) => !sibling.equals(own))
}
