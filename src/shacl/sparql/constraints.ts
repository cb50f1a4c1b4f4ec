import type { Statement } from '../../model/statement.js'
import { type Literal, literal, type Term, termText } from '../../model/terms.js'
import { QUERY_FAILURE } from '../messages.js'
import type { Fault, SetConstraint, Shape, ValidationRun } from '../shape.js'
import { refuse, show } from '../syntax/shapes-graph.js'
import { distinct, statementOf, type Values } from '../values.js'
import { type Solution, TRUE } from './algebra.js'
import type { Query } from './query.js'
import { SHAPES_GRAPH } from './source.js'

/** One use of a query by a shape. */
export interface Use {
  readonly shape: Shape
  readonly query: Query
  /** The values of a component's parameters. */
  readonly parameters: Solution
  readonly templates: readonly Literal[]
}

type Faults = Pick<SetConstraint, 'faults' | 'checksAbsence'>

/** Each solution is a fault (SHACL 5.3). */
export function selectConstraint(use: Use): Faults {
  return {
    checksAbsence: true,
    faults(values, focus, run) {
      const solutions = run.answers!.solutions(use.query, preBound(use, focus)) ?? []
      return solutions.map((solution) => faultOf(solution, use, values, run))
    },
  }
}

/** Each value node for which the query is false is a fault (SHACL 6.3). */
export function askConstraint(use: Use): Faults {
  return {
    faults: (values, focus, run) =>
      distinct(values).flatMap((value) => {
        const bindings = preBound(use, focus).set('value', value.object)
        if (run.answers!.solutions(use.query, bindings)?.length !== 0) return []
        return [{ value: value.object, statement: statementOf(value), messages: fillIn(use.templates, bindings) }]
      }),
  }
}

function preBound({ shape, parameters }: Use, focus: Term): Map<string, Term> {
  return new Map([...parameters, ['this', focus], ['currentShape', shape.node], ['shapesGraph', SHAPES_GRAPH]])
}

function faultOf(solution: Solution, { shape, query, templates }: Use, values: Values, run: ValidationRun): Fault {
  const focus = solution.get('this')!
  if (TRUE.equals(solution.get('failure'))) throw refuse(QUERY_FAILURE, query.statement, { focus: show(focus) })
  const [value, predicate, message] = ['value', 'path', 'message'].map((name) => solution.get(name))
  const path = predicate?.termType === 'NamedNode' ? ({ kind: 'predicate', predicate } as const) : undefined
  const isShown = (statement: Statement): boolean =>
    (value?.equals(statement.object) ?? path !== undefined) && (path?.predicate.equals(statement.predicate) ?? true)
  const reached = path === undefined ? values.find(({ object }) => object.equals(value)) : undefined
  return {
    value: reached?.object ?? value ?? (shape.path === undefined ? focus : undefined),
    path,
    statement: (reached && statementOf(reached)) ?? run.outgoing(focus).find(isShown),
    messages: message?.termType === 'Literal' ? [message] : fillIn(templates, solution),
  }
}

function fillIn(templates: readonly Literal[], solution: Solution): Literal[] {
  const fill = (placeholder: string, name: string): string =>
    solution.has(name) ? termText(solution.get(name)!) : placeholder
  return templates.map(({ value, language }) => literal(value.replace(/\{[?$]([^{}\s]+)\}/g, fill), language))
}
