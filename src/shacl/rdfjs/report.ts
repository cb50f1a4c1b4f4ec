import datasets from '@rdfjs/dataset'
import type * as RDF from '@rdfjs/types'
import { RDF_TYPE, XSD } from '../../model/namespaces.js'
import { Statement } from '../../model/statement.js'
import { blankNode, literal, namedNode, type Resource, type Term } from '../../model/terms.js'
import type { Path } from '../../model/validation-result.js'
import { FIRST, NIL, REST, sh } from '../syntax/shapes-graph.js'
import type { ShaclResult, ValidationReport } from './types.js'

let labels = 0

/** Reports may end up in one store, so no label comes twice. */
const freshNode = (): Resource => blankNode(`dckitReport${++labels}`)

const pathNodes = new WeakMap<Path, Resource>()
const pathStatements = new WeakMap<RDF.Term, Statement[]>()

/** The term that stands for a path in results. */
export function pathTerm(path: Path): Resource {
  if (path.kind === 'predicate') return path.predicate
  let node = pathNodes.get(path)
  if (node === undefined) {
    const statements: Statement[] = []
    pathNodes.set(path, (node = writePath(path, statements)))
    pathStatements.set(node, statements)
  }
  return node
}

function writePath(path: Path, statements: Statement[]): Resource {
  if (path.kind === 'predicate') return path.predicate
  const prepend = (rest: Resource, part: Path): Resource => {
    const cell = freshNode()
    const first = writePath(part, statements)
    statements.push(new Statement(cell, namedNode(FIRST), first), new Statement(cell, namedNode(REST), rest))
    return cell
  }
  const operand = 'paths' in path ? path.paths.reduceRight(prepend, namedNode(NIL)) : writePath(path.path, statements)
  if (path.kind === 'sequence') return operand
  const node = freshNode()
  statements.push(new Statement(node, sh(`${path.kind}Path`), operand))
  return node
}

export function reportOf(results: readonly ShaclResult[], conforms = results.length === 0): ValidationReport {
  let dataset: RDF.DatasetCore | undefined
  return {
    conforms,
    results,
    get dataset() {
      return (dataset ??= datasets.dataset(reportGraph(results)))
    },
  }
}

/** SHACL 3.6. */
function reportGraph(results: readonly ShaclResult[]): Statement[] {
  const report = freshNode()
  const statements = [
    new Statement(report, RDF_TYPE, sh('ValidationReport')),
    new Statement(report, sh('conforms'), literal(String(results.length === 0), namedNode(XSD + 'boolean'))),
  ]
  for (const result of results) {
    const node = freshNode()
    const say = (property: string, term: RDF.Term | undefined): unknown =>
      term && statements.push(new Statement(node, sh(property), term as Term))
    statements.push(new Statement(report, sh('result'), node), new Statement(node, RDF_TYPE, sh('ValidationResult')))
    say('focusNode', result.focusNode)
    say('resultPath', result.path)
    say('value', result.value)
    say('resultSeverity', result.severity)
    say('sourceShape', result.sourceShape)
    say('sourceConstraintComponent', result.component)
    say('sourceConstraint', result.sourceConstraint)
    for (const message of result.messages) say('resultMessage', message)
  }
  for (const path of new Set(results.flatMap(({ path }) => path ?? [])))
    for (const statement of pathStatements.get(path) ?? []) statements.push(statement)
  return statements
}
