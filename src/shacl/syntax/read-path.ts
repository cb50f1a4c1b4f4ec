import type { DckitError } from '../../model/error.js'
import { LIMITS } from '../../model/limits.js'
import type { Statement } from '../../model/statement.js'
import type { Term } from '../../model/terms.js'
import type { Path } from '../../model/validation-result.js'
import { EXPECTED, TOO_DEEP } from '../messages.js'
import { MEANT } from './meant.js'
import { FIRST, NIL, refuse, type ShapesGraph, show, wrongValue } from './shapes-graph.js'

const OPERATORS = ['alternative', 'inverse', 'zeroOrMore', 'oneOrMore', 'zeroOrOne'] as const
/** Limits a path's size: subpaths can be shared, so a small graph can describe a huge path. */
const MOST_PARTS = 10_000

/** The path that is the value of a sh:path statement. */
export function readPath(root: Statement, graph: ShapesGraph): Path {
  let parts = 0

  function read(statement: Statement, ancestors: readonly string[]): Path {
    const node = statement.object
    const illFormed = (): DckitError => wrongValue(root, EXPECTED.path)
    const readAs = (meant: Term): Path => {
      const path = read(graph.replace(statement, meant), [...ancestors, node.value])
      graph.faults.readAs(root, illFormed(), show(meant))
      return path
    }
    if (++parts > MOST_PARTS) throw refuse(TOO_DEEP, root, { limit: MOST_PARTS })
    if (node.termType === 'NamedNode' && node.value !== NIL) return { kind: 'predicate', predicate: node }
    const quoted = MEANT.iri!(node, statement, graph)
    if (quoted !== undefined) return readAs(quoted)
    if (node.termType !== 'BlankNode' || ancestors.includes(node.value)) throw illFormed()
    if (ancestors.length === LIMITS.nesting) throw refuse(TOO_DEEP, root, { limit: LIMITS.nesting })

    const readPart = (part: Statement): Path => read(part, [...ancestors, node.value])
    const readList = (kind: 'sequence' | 'alternative', list: Statement): Path => {
      const items = graph.listStatements(list)
      if (items.length === 0) throw illFormed()
      if (items.length > 1) return { kind, paths: items.map(readPart) }
      return readAs(items[0]!.object)
    }
    if (graph.about(node).has(FIRST)) return readList('sequence', statement)
    const [kind, another] = OPERATORS.filter((operator) => graph.about(node).has(operator + 'Path'))
    if (kind === undefined || another !== undefined) throw illFormed()
    const operand = graph.one(node, kind + 'Path')!
    return kind === 'alternative' ? readList(kind, operand) : { kind, path: readPart(operand) }
  }

  return read(root, [])
}
