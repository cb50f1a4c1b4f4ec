import { RDF_TYPE } from '../../../model/namespaces.js'
import type { Origin } from '../../../model/place.js'
import { Statement } from '../../../model/statement.js'
import { type GraphName, type NamedNode, type Resource, type Term } from '../../../model/terms.js'
import type { JsonObject } from '../../json/syntax.js'
import { FIRST, NIL, REST } from '../lists.js'
import type { ValueLocator } from './locator.js'
import type { TermReader } from './terms.js'

/** Statements that belong together, and where in the text they start. */
interface Run {
  readonly offset: number
  readonly statements: readonly Statement[]
}

/** A value and the statements nested in it. `term` is undefined if the value was reported as invalid. */
interface Value extends Run {
  readonly term: Term | undefined
}

const NONE: readonly Statement[] = []

const itemsOf = (node: JsonObject, key: string): JsonObject[] => (node[key] ?? []) as JsonObject[]

function inSourceOrder(runs: Run[]): Run {
  runs.sort((a, b) => a.offset - b.offset)
  const statements: Statement[] = []
  for (const run of runs) for (const statement of run.statements) statements.push(statement)
  return { offset: runs[0]?.offset ?? Infinity, statements }
}

/**
 * Turns the expanded nodes of one piece into statements (JSON-LD 1.1 API, 8.1). The package's own `toRDF` would sort
 * them, rewrite doubles, and label the blank nodes of each piece anew.
 */
export class StatementMaker {
  /** One for each top-level node. A nested blank node is part of its parent's description. */
  private readonly descriptions: Run[] = []

  constructor(
    private readonly origin: Origin,
    private readonly locator: ValueLocator,
    private readonly terms: TermReader,
  ) {}

  statements(): readonly Statement[] {
    return inSourceOrder(this.descriptions).statements
  }

  /** Adds a node's statements, and returns its subject, or undefined if its `@id` is invalid. */
  add(node: JsonObject, graph: GraphName): Resource | undefined {
    const subject = this.terms.subject(node, '@id' in node ? this.locator.claim('', node['@id']) : 0)
    this.descriptions.push(this.describe(node, subject, graph))
    return subject
  }

  /** Nested nodes are read even if `subject` is undefined. */
  private describe(node: JsonObject, subject: Resource | undefined, graph: GraphName): Run {
    const runs: Run[] = []
    for (const key in node) {
      if (key === '@type') {
        for (const type of node[key] as unknown[]) {
          const offset = this.locator.claim(key, type)
          const value = { term: this.terms.resource(type, offset), offset, statements: NONE }
          runs.push(this.link(subject, RDF_TYPE, value, graph))
        }
      } else if (key === '@included') {
        for (const included of itemsOf(node, key)) this.add(included, graph)
      } else if (key === '@graph') {
        if (subject !== undefined) for (const member of itemsOf(node, key)) this.add(member, subject)
      } else if (key === '@reverse') {
        this.addReverse(node[key] as JsonObject, subject, graph)
      } else if (!key.startsWith('@')) {
        const predicate = this.terms.name(key, this.locator.key(key))
        for (const item of itemsOf(node, key)) {
          runs.push(this.link(subject, predicate, this.value(item, key, graph), graph))
        }
      }
    }
    return inSourceOrder(runs)
  }

  private addReverse(properties: JsonObject, object: Resource | undefined, graph: GraphName): void {
    for (const key in properties) {
      const predicate = this.terms.name(key, this.locator.key(key))
      for (const item of itemsOf(properties, key)) {
        const { term, offset, statements } = this.value(item, key, graph)
        const link = this.link(term as Resource | undefined, predicate, { term: object, offset, statements }, graph)
        this.descriptions.push(link)
      }
    }
  }

  private value(item: JsonObject, property: string, graph: GraphName): Value {
    if ('@value' in item) {
      const offset = this.locator.claim(property, item['@type'] === '@json' ? undefined : item['@value'])
      return { term: this.terms.literal(item, offset), offset, statements: NONE }
    }
    if ('@list' in item) return this.list(itemsOf(item, '@list'), property, graph)
    const offset = '@id' in item ? this.locator.claim(property, item['@id']) : undefined
    const term = this.terms.subject(item, offset ?? 0)
    const description = this.describe(item, term, graph)
    const nested = term?.termType === 'BlankNode'
    if (!nested && description.statements.length > 0) this.descriptions.push(description)
    return {
      term,
      offset: offset ?? (description.statements.length > 0 ? description.offset : this.locator.key(property)),
      statements: nested ? description.statements : NONE,
    }
  }

  private list(items: readonly JsonObject[], property: string, graph: GraphName): Value {
    const values = items.map((item) => this.value(item, property, graph))
    const cells = [...values.map(() => this.terms.cell()), NIL]
    const statements = values.flatMap((value, index) => [
      ...this.link(cells[index], FIRST, value, graph).statements,
      ...this.link(cells[index], REST, { ...value, term: cells[index + 1], statements: NONE }, graph).statements,
    ])
    return { term: cells[0], offset: values[0]?.offset ?? this.locator.key(property), statements }
  }

  private link(subject: Resource | undefined, predicate: NamedNode | undefined, value: Value, graph: GraphName): Run {
    const { term, offset, statements } = value
    if (subject === undefined || predicate === undefined || term === undefined) return value
    const { line, column } = this.locator.place(offset)
    return {
      offset,
      statements: [new Statement(subject, predicate, term, graph, this.origin, line, column), ...statements],
    }
  }
}
