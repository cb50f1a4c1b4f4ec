import { Parser } from 'n3'
import { GraphIndex } from '../../src/model/graph-index.js'
import { COMMON_PREFIXES, OWL, SH } from '../../src/model/namespaces.js'
import { fromQuad, scopedLabels } from '../../src/model/rdfjs.js'
import { Statement } from '../../src/model/statement.js'
import { termKey } from '../../src/model/terms.js'
import { compileShapes } from '../../src/shacl/validator.js'

export const EX = 'http://example.org/'
export const ENGINES = ['compiled', 'shacl-engine']

export const PREFIXES = Object.entries({ ...COMMON_PREFIXES, '': EX, sh: SH, owl: OWL })
  .map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .`)
  .join(' ')

/** The statements of some Turtle. Each has its position among them as its line. */
export function turtle(text, file = 'test.ttl') {
  const origin = { file, kind: 'text' }
  return new Parser().parse(PREFIXES + text).map((quad, index) => {
    const { subject, predicate, object, graph } = fromQuad(quad, scopedLabels('t'))
    return new Statement(subject, predicate, object, graph, origin, index + 1)
  })
}

export function indexOf(statements) {
  const index = new GraphIndex()
  for (const statement of statements) index.add(statement)
  return index
}

export async function validate(shapes, data = '', engine = 'compiled') {
  return (await compileShapes(turtle(shapes), { engine })).validate(indexOf(turtle(data)))
}

const short = (term) => (term.termType === 'BlankNode' ? '_' : term.value.replace(EX, ''))

/** Results as sorted lines of focus node, component and value: `a MinLength x`. */
export function brief(results) {
  const line = ({ focusNode, component, value }) =>
    [short(focusNode), short(component).replace(/.*#|ConstraintComponent/g, ''), ...(value ? [short(value)] : [])].join(
      ' ',
    )
  return results.map(line).sort()
}

/** All that a SHACL report says of each result, sorted. */
export function whole(results) {
  const line = ({ focusNode, value, sourceShape, component, severity, path }) =>
    JSON.stringify([[focusNode, value, sourceShape, component, severity].map((term) => term && termKey(term)), path])
  return results.map(line).sort()
}
