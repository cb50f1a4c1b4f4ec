import { RDF_TYPE, SH } from '../../model/namespaces.js'
import type { Statement } from '../../model/statement.js'
import type { Term } from '../../model/terms.js'
import type { Path } from '../../model/validation-result.js'
import {
  MISSING_PROPERTY,
  NOT_DESCRIBED,
  PATH_LEFT_OUT,
  PATH_ON_NODE_SHAPE,
  READINGS,
  REPEATED_PROPERTY,
} from '../messages.js'
import { TermMap } from '../term-map.js'
import { isDash } from './features.js'
import { readPath } from './read-path.js'
import { checkNamed, checkValue, isClassShape, type Rule, RULES } from './rules.js'
import { refuse, type ShapesGraph, show } from './shapes-graph.js'

/** Of these, a second value is not a second constraint. */
const SETTING = /^(?:severity|deactivated|flags|closed|qualifiedValueShape.*)$/
const REFERENCES: readonly Rule['value'][] = ['list', 'shapes', 'strings', 'nodeShape', 'propertyShape']

/**
 * Notes all that is ill-formed in some shapes, and mends it or takes it out of the graph. Returns their paths. Patterns
 * and queries are checked as they are compiled.
 */
export function checkShapes(shapes: Iterable<Term>, graph: ShapesGraph): TermMap<Path> {
  const paths = new TermMap<Path>()
  const pathless: Term[] = []
  for (const shape of shapes) {
    checkType(shape, graph)
    for (const [property, statements] of [...graph.about(shape)]) checkProperty(property, statements, graph)
    if (!graph.about(shape).has('path')) continue
    const path = graph.faults.attempt(graph.all(shape, 'path')[0]!, () => pathOf(shape, graph))
    if (path === undefined) pathless.push(shape)
    else paths.add(shape, path)
  }
  // Done last, so that the shapes which refer to these are not blamed as well.
  for (const shape of pathless) empty(shape, graph)
  return paths
}

function checkType(shape: Term, graph: ShapesGraph): void {
  const [path] = graph.all(shape, 'path')
  if (path !== undefined && graph.isInstance(shape, SH + 'NodeShape'))
    graph.faults.readAs(path, refuse(PATH_ON_NODE_SHAPE, path), READINGS['property-shape'])
  if (path === undefined && graph.isInstance(shape, SH + 'PropertyShape')) {
    const type = graph.all(shape, RDF_TYPE.value)[0]!
    graph.faults.readAs(type, missingPath(type, type.object), READINGS['node-shape'])
  }
  if (isClassShape(shape, graph)) checkNamed(shape, 'rdfs:Class', graph)
}

const missingPath = (statement: Statement, owner: Term) =>
  refuse(MISSING_PROPERTY, statement, { owner: show(owner), property: 'sh:path' })

const repeated = (statement: Statement) => refuse(REPEATED_PROPERTY, statement, { property: show(statement.predicate) })

function checkProperty(property: string, statements: readonly Statement[], graph: ShapesGraph): void {
  const rule = RULES.get(property)
  if (rule === undefined || property === 'path') return
  for (const statement of statements) {
    // Mending an earlier statement may have taken this one in.
    if (statement !== statements[0] && !rule.repeats && !graph.all(statement.subject, property).includes(statement))
      continue
    if (isDescribedElsewhere(statement, rule, graph)) {
      graph.faults.leaveOut(statement, refuse(NOT_DESCRIBED, statement, { iri: show(statement.object) }), false)
      graph.remove(statement)
      continue
    }
    const kept = graph.faults.attempt(statement, () => {
      if (rule.needsPath && !graph.about(statement.subject).has('path'))
        throw missingPath(statement, statement.predicate)
      if (!rule.repeats && statement !== statements[0]) {
        if (SETTING.test(property)) throw repeated(statement)
        graph.faults.readAs(statement, repeated(statement), READINGS['further-constraint'])
      }
      return rule.value === undefined ? statement : checkValue(statement, rule.value, graph)
    })
    if (kept === undefined) graph.remove(statement)
  }
}

/** A shape or list that the graph only names is not ill-formed if a missing import may describe it. */
function isDescribedElsewhere({ object }: Statement, rule: Rule, graph: ShapesGraph): boolean {
  if (object.termType !== 'NamedNode' || !REFERENCES.includes(rule.value)) return false
  return (graph.lacksImports || isDash(object)) && graph.about(object).size === 0 && graph.list(object) === undefined
}

/** Two files may both define a shape, each with its own copy of a complex path. */
function pathOf(shape: Term, graph: ShapesGraph): Path {
  const [first, ...others] = graph.all(shape, 'path')
  const path = readPath(first!, graph)
  for (const other of others) {
    if (JSON.stringify(readPath(other, graph)) !== JSON.stringify(path)) throw repeated(other)
    graph.faults.readAs(other, repeated(other), READINGS['same-path'])
    graph.remove(other)
  }
  return path
}

/** Without its path, a property shape's constraints would judge the focus node. */
function empty(shape: Term, graph: ShapesGraph): void {
  for (const [property, statements] of [...graph.about(shape)]) {
    const rule = RULES.get(property)
    for (const statement of rule === undefined ? [] : statements) {
      if (!rule!.annotates) graph.faults.follow(statement, refuse(PATH_LEFT_OUT, statement))
      graph.remove(statement)
    }
  }
}
