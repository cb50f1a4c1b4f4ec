import type { DckitError } from '../../model/error.js'
import { XSD } from '../../model/namespaces.js'
import type { Statement } from '../../model/statement.js'
import { FORBIDDEN_QUERY, UNSUPPORTED_FEATURE, WRONG_QUERY_FORM } from '../messages.js'
import { refuse, shaclName } from '../syntax/shapes-graph.js'
import { type Operation, operationsIn, rewrite, variablesIn } from './algebra.js'

/** These are pre-bound, but subqueries need not project them. */
export const CONTEXT_VARIABLES = ['shapesGraph', 'currentShape']

/**
 * Holds a query to what SHACL allows (appendix A). Throws a fault that leaves the query's meaning open, and returns
 * those that do not.
 * @param preBound the variables that may get a value from outside
 */
export function checkQuery(
  operations: readonly Operation[],
  statement: Statement,
  preBound: readonly string[],
): DckitError[] {
  const tolerated: DckitError[] = []
  const forbidden = (construct: string): DckitError => refuse(FORBIDDEN_QUERY, statement, { construct })
  const isPreBound = (name: string): boolean => preBound.includes(name)
  for (const operation of operations) {
    const { type, subType, variable, variables, name } = operation
    if (type === 'service' || type === 'from') throw forbidden(type.toUpperCase())
    if (type === 'extend' && isPreBound(variable!.value)) throw forbidden(`AS ?${variable!.value}`)
    if (preBound.length > 0 && (type === 'minus' || type === 'values')) {
      const isPlain =
        type === 'minus' ? keepsMeaning(operation, isPreBound) : !variables!.some(({ value }) => isPreBound(value))
      if (!isPlain) throw forbidden(type.toUpperCase())
      tolerated.push(forbidden(type.toUpperCase()))
    }
    if (subType === 'named' && !name!.value.startsWith(XSD))
      throw refuse(UNSUPPORTED_FEATURE, statement, { feature: `<${name!.value}>()` })
  }
  return [...tolerated, ...checkForm(operations, statement, preBound)]
}

/**
 * Pre-binding can take away the variable that the two sides of MINUS share. Where both are plain patterns, it is
 * rewritten to NOT EXISTS, which then means the same.
 */
function keepsMeaning(minus: Operation, isPreBound: (name: string) => boolean): boolean {
  const [left, right] = minus.input as [Operation, Operation]
  const shared = [...variablesIn(right)].filter((name) => variablesIn(left).has(name))
  if (![...variablesIn(right)].some(isPreBound)) return true
  if (shared.length === 0 || [...operationsIn([left, right])].some(({ type }) => MAY_LEAVE_UNBOUND.has(type)))
    return false
  const expression = { type: 'expression', subType: 'existence', not: true, input: right }
  rewrite(minus, { type: 'filter', input: left, expression })
  return true
}

const MAY_LEAVE_UNBOUND = new Set(['leftjoin', 'union', 'extend', 'project', 'values', 'filter', 'minus'])

function checkForm(operations: readonly Operation[], statement: Statement, preBound: readonly string[]): DckitError[] {
  const wrongForm = (form: string): DckitError => refuse(WRONG_QUERY_FORM, statement, { form })
  const select = (names: readonly string[]): DckitError =>
    wrongForm(`SELECT ${names.map((name) => '$' + name).join(' ')} …`)
  const outermost = operations.find(({ type }) => !['slice', 'distinct', 'reduced'].includes(type))!
  if (shaclName(statement.predicate) === 'ask') {
    if (outermost.type !== 'ask') throw wrongForm('ASK { … }')
  } else if (outermost.type !== 'project' || (!preBound.includes('this') && !projects(outermost, ['this']))) {
    throw select(['this'])
  }
  const inSubqueries = preBound.filter((name) => !CONTEXT_VARIABLES.includes(name))
  return operations.flatMap((operation) => {
    const needed = operation === outermost ? ['this'] : inSubqueries
    return operation.type === 'project' && !projects(operation, needed) ? select(needed) : []
  })
}

function projects({ variables }: Operation, names: readonly string[]): boolean {
  return names.every((name) => variables!.some(({ value }) => value === name))
}
