import type { JsonLdEvent } from 'jsonld/lib/context.js'
import type { Notify } from '../../../model/diagnostic.js'
import type { DckitError } from '../../../model/error.js'
import type { Prefixes } from '../../../model/namespaces.js'
import type { Origin } from '../../../model/place.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import { DEFAULT_GRAPH, type GraphName } from '../../../model/terms.js'
import { abbreviate } from '../../../support/message.js'
import { type JsonObject, type JsonText, parseText } from '../../json/syntax.js'
import { BlankNodes, isAnonymous } from '../blank-nodes.js'
import { StatementGrouper } from '../grouper.js'
import { contextLoader } from './context-loader.js'
import { Context } from './context.js'
import { explainFailure } from './failure.js'
import { ValueLocator, placeOfText } from './locator.js'
import { INVALID_ITEM, INVALID_JSON_LD, UNDEFINED_KEY, VALUE_WITHOUT_PROPERTY } from './messages.js'
import { PlainItems } from './plain-items.js'
import { StatementMaker } from './statements.js'
import { TermReader } from './terms.js'

const DROPPED_VALUES = new Set(['free-floating scalar', 'object with only @value', 'object with only @list'])

interface Expansion {
  readonly nodes: JsonObject[]
  readonly context: Context
  readonly locator: ValueLocator
  readonly maker: StatementMaker
}

/** Reads a JSON-LD document as an envelope, and then the items of its top-level array or `@graph` one by one. */
export class JsonLdDocument {
  readonly grouper: StatementGrouper
  /** The envelope's prefixes or, if it has none, those of the first item that has any. */
  prefixes: Prefixes = {}
  private readonly origin: Origin
  private readonly blankNodes: BlankNodes
  private context: Context
  private envelope: ValueLocator | undefined
  private plain: PlainItems | undefined
  /** The graph that the items belong to; undefined if its name is invalid. */
  private graph: GraphName | undefined = DEFAULT_GRAPH

  constructor(
    settings: ReadSettings,
    private readonly notify: Notify,
  ) {
    this.origin = { file: settings.file, kind: 'text' }
    this.blankNodes = new BlankNodes(settings.scope)
    this.grouper = new StatementGrouper(isAnonymous)
    this.context = Context.empty(settings.base ?? settings.documentIri ?? '', contextLoader(settings))
  }

  async readEnvelope(json: JsonText): Promise<void> {
    const { nodes, context, locator, maker } = await this.expand(json)
    const [top] = nodes
    if (nodes.length === 1 && Object.keys(top!).join() === '@graph') {
      for (const node of top!['@graph'] as JsonObject[]) maker.add(node, DEFAULT_GRAPH)
    } else {
      for (const node of nodes) this.graph = maker.add(node, DEFAULT_GRAPH)
    }
    for (const statement of maker.statements()) this.grouper.add(statement)
    this.context = context
    this.envelope = locator
    this.plain = new PlainItems(context, locator, this.blankNodes, this.origin)
  }

  /** Returns false, having read nothing, if the item needs `readItem`. */
  readPlainItem(json: JsonText): boolean {
    const statements = this.graph && this.plain!.read(json, this.graph)
    for (const statement of statements ?? []) this.grouper.add(statement)
    return statements !== undefined
  }

  /** An item that is not valid is reported, and reading can go on. */
  async readItem(json: JsonText): Promise<void> {
    try {
      const { nodes, maker } = await this.expand(json)
      if (this.graph !== undefined) for (const node of nodes) maker.add(node, this.graph)
      for (const statement of maker.statements()) this.grouper.add(statement)
      await this.plain!.learnFrom(json)
    } catch (error) {
      const { problem, params, place } = error as DckitError
      if (problem !== INVALID_JSON_LD) throw error
      this.notify({ problem: INVALID_ITEM, params: { ...params, line: json.line }, place: place! })
    }
  }

  private async expand(json: JsonText): Promise<Expansion> {
    const { file } = this.origin
    const value = parseText(json, file)
    const events: JsonLdEvent[] = []
    let context, nodes
    try {
      context = await this.context.within(value)
      nodes = await this.context.expand(value, (event) => events.push(event))
    } catch (error) {
      throw explainFailure(error, INVALID_JSON_LD, (text) => placeOfText(json, file, text))
    }
    if (context !== this.context && Object.keys(this.prefixes).length === 0) this.prefixes = context.prefixes
    const locator = new ValueLocator(json, file, context, this.notify, this.envelope)
    for (const event of events) this.reportLoss(event, locator)
    const maker = new StatementMaker(this.origin, locator, new TermReader(this.blankNodes, locator, this.notify))
    return { nodes, context, locator, maker }
  }

  private reportLoss({ code, details }: JsonLdEvent, locator: ValueLocator): void {
    if (code === 'invalid property') {
      const key = details.property!
      const place = locator.place(locator.key(key))
      this.notify({
        problem: UNDEFINED_KEY,
        params: { key: abbreviate(key), count: 1 },
        place,
        once: `${place.file} ${key}`,
      })
    } else if (DROPPED_VALUES.has(code)) {
      const value = (details.value as JsonObject)['@value'] ?? details.value
      const params = { value: abbreviate(JSON.stringify(value)) }
      this.notify({ problem: VALUE_WITHOUT_PROPERTY, params, place: locator.place(locator.claim('', value)) })
    }
  }
}
