import { LIMITS } from '../../model/limits.js'
import type { Statement } from '../../model/statement.js'
import type { Path } from '../../model/validation-result.js'
import { EXPECTED, TOO_DEEP } from '../messages.js'
import { FIRST, NIL, refuse, type ShapesGraph, wrongValue } from './shapes-graph.js'

const OPERATORS = ['alternative', 'inverse', 'zeroOrMore', 'oneOrMore', 'zeroOrOne'] as const
/** Limits a path's size: subpaths can be shared, so a small graph can describe a huge path. */
const MOST_PARTS = 10_000

/** The path that is the value of a sh:path statement. */
export function readPath(root: Statement, graph: ShapesGraph): Path {
  let parts = 0

  function read(statement: Statement, ancestors: readonly string[]): Path {
    const node = statement.object
    const illFormed = (): Error => wrongValue(root, EXPECTED.path)
    if (++parts > MOST_PARTS) throw refuse(TOO_DEEP, root, { limit: MOST_PARTS })
    if (node.termType === 'NamedNode' && node.value !== NIL) return { kind: 'predicate', predicate: node }
    if (node.termType !== 'BlankNode' || ancestors.includes(node.value)) throw illFormed()
    if (ancestors.length === LIMITS.nesting) throw refuse(TOO_DEEP, root, { limit: LIMITS.nesting })

    const readPart = (part: Statement): Path => read(part, [...ancestors, node.value])
    const readList = (list: Statement): Path[] => {
      const paths = graph.listStatements(list).map(readPart)
      if (paths.length < 2) throw illFormed()
      return paths
    }
    if (graph.about(node).has(FIRST)) return { kind: 'sequence', paths: readList(statement) }
    const [kind, another] = OPERATORS.filter((operator) => graph.about(node).has(operator + 'Path'))
    if (kind === undefined || another !== undefined) throw illFormed()
    const operand = graph.one(node, kind + 'Path')!
    return kind === 'alternative' ? { kind, paths: readList(operand) } : { kind, path: readPart(operand) }
  }

  return read(root, [])
}
