import { RDF_TYPE, RDFS_SUB_CLASS_OF } from '../../model/namespaces.js'
import { GENERATED } from '../../model/statement.js'
import type { Term } from '../../model/terms.js'
import { abbreviate } from '../../support/message.js'
import { BAD_PATTERN, READINGS } from '../messages.js'
import { refuse, shaclName } from '../syntax/shapes-graph.js'
import { memberTest } from '../term-map.js'
import { compareValues, datatypeTest } from '../xsd/datatypes.js'
import { fromJava } from '../xsd/java-regex.js'
import { xpathRegExp } from '../xsd/regex.js'
import type { Compilers, Parameter } from './parameter.js'

/** The constraints that look at one value node at a time. */
export const TERM_CONSTRAINTS: Compilers = {
  class({ value, steps }) {
    const [type, subClassOf] = [steps.of([RDF_TYPE.value]), steps.of([RDFS_SUB_CLASS_OF.value])]
    return { test: (node, run) => run.isInstance(node, value.value, type, subClassOf) }
  },

  datatype: ({ value }) => ({ test: datatypeTest(value.value) }),

  nodeKind({ value }) {
    const [iri, blank, literal] = ['IRI', 'BlankNode', 'Literal'].map((kind) => shaclName(value)!.includes(kind))
    return { test: ({ termType }) => (termType === 'Literal' ? literal! : termType === 'NamedNode' ? iri! : blank!) }
  },

  minExclusive: ({ value }) => ({ test: (node) => compareValues(node, value) > 0 }),
  minInclusive: ({ value }) => ({ test: (node) => compareValues(node, value) >= 0 }),
  maxExclusive: ({ value }) => ({ test: (node) => compareValues(node, value) < 0 }),
  maxInclusive: ({ value }) => ({ test: (node) => compareValues(node, value) <= 0 }),

  // A code point is one or two UTF-16 units, so they are counted only near the limit.
  minLength({ value }) {
    const least = Number(value.value)
    const isLongEnough = (text: string): boolean => text.length >= 2 * least || codePoints(text) >= least
    return { test: (node) => node.termType !== 'BlankNode' && isLongEnough(node.value), measure }
  },

  maxLength({ value }) {
    const most = Number(value.value)
    const isShortEnough = (text: string): boolean => text.length <= most || codePoints(text) <= most
    return { test: (node) => node.termType !== 'BlankNode' && isShortEnough(node.value), measure }
  },

  pattern(parameter) {
    // Compile a user's pattern now, to report errors early. Built-in patterns are long and often unused, so they wait.
    let regExp = parameter.statement.origin === GENERATED ? undefined : readPattern(parameter)
    return { test: (node) => node.termType !== 'BlankNode' && (regExp ??= readPattern(parameter)).test(node.value) }
  },

  languageIn({ statement, graph }) {
    const expected = graph.members(statement)
    const ranges = expected.map(({ value }) => value.toLowerCase())
    const matches = (tag: string): boolean =>
      ranges.some((range) => range === '*' || tag === range || tag.startsWith(range + '-'))
    const test = (node: Term): boolean =>
      node.termType === 'Literal' &&
      node.language !== '' &&
      (ranges.includes(node.language) || matches(node.language.toLowerCase()))
    return { test, expected }
  },

  in({ statement, graph }) {
    const expected = graph.members(statement)
    return { test: memberTest(expected), expected }
  },
}

function readPattern({ statement, value, graph }: Parameter): Pick<RegExp, 'test'> {
  const flags = graph.one(statement.subject, 'flags')?.object.value ?? ''
  const read = (pattern: string, flags: string): Pick<RegExp, 'test'> | SyntaxError => {
    try {
      return xpathRegExp(pattern, flags, statement.origin === GENERATED)
    } catch (error) {
      if (error instanceof SyntaxError) return error
      throw error
    }
  }
  const asXpath = read(value.value, flags)
  if (!(asXpath instanceof SyntaxError)) return asXpath
  const error = refuse(BAD_PATTERN, statement, { part: abbreviate(asXpath.message) })
  const asJava = read(...fromJava(value.value, flags))
  if (asJava instanceof SyntaxError) throw error
  graph.faults.readAs(statement, error, READINGS['java-pattern'])
  return asJava
}

function measure(node: Term): number | undefined {
  return node.termType === 'BlankNode' ? undefined : codePoints(node.value)
}

function codePoints(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0)
}
