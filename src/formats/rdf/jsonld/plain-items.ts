import type { Origin } from '../../../model/place.js'
import type { Statement } from '../../../model/statement.js'
import type { GraphName } from '../../../model/terms.js'
import { detach } from '../../../support/detach.js'
import { type JsonText, TextPlaces } from '../../json/syntax.js'
import type { BlankNodes } from '../blank-nodes.js'
import { unlessUnusual } from '../unusual.js'
import type { Context } from './context.js'
import { endOfMember, ValueLocator } from './locator.js'
import { PlainItem } from './plain-item.js'
import { PlainStatements } from './plain-statements.js'
import { PlainTerms } from './plain-terms.js'

/** A longer item takes the slow path, which enforces the size limits. */
const LONGEST_PLAIN_ITEM = 1024 * 1024
const REMEMBERED_CONTEXTS = 64
const OWN_CONTEXT = /^\{\s*"@context"/

/** An item up to the end of its own context, if it starts with one; else its brace. */
const openingOf = (text: string): string =>
  OWN_CONTEXT.test(text) ? text.slice(0, endOfMember(text, 1) + 1) : text[0]!

/** The fast path for the items of a document. A context that an item brings is processed once, by how it is written. */
export class PlainItems {
  private readonly byOpening = new Map<string, PlainTerms | undefined>()

  constructor(
    private readonly context: Context,
    private readonly envelope: ValueLocator,
    private readonly blankNodes: BlankNodes,
    private readonly origin: Origin,
  ) {
    if (context.propagates) this.byOpening.set('{', new PlainTerms(context, envelope))
  }

  /** Undefined if the item is unusual in any way. */
  read(json: JsonText, graph: GraphName): Statement[] | undefined {
    const { blankNodes, origin } = this
    const opening = openingOf(json.text)
    const terms = this.byOpening.get(opening)
    if (terms === undefined || json.text.length > LONGEST_PLAIN_ITEM) return undefined
    const item = new PlainItem(json.text, opening.length, terms, blankNodes)
    const node = unlessUnusual(() => item.read())
    return node && new PlainStatements(item, new TextPlaces(json, origin.file), blankNodes, origin, graph).of(node)
  }

  /** Takes over the context of an item that the slow path has read, for the items that repeat it. */
  async learnFrom(json: JsonText): Promise<void> {
    const { byOpening, origin } = this
    const opening = detach(openingOf(json.text))
    if (!opening.endsWith(',') || byOpening.has(opening) || byOpening.size === REMEMBERED_CONTEXTS) return
    const text = `${opening.slice(0, -1)}}`
    const context = await this.context.within(JSON.parse(text))
    let isUsual = this.context.propagates && context.propagates
    const own = new ValueLocator(
      { text, line: 1, column: 1 },
      origin.file,
      context,
      () => (isUsual = false),
      this.envelope,
    )
    byOpening.set(opening, isUsual ? new PlainTerms(context, own, true) : undefined)
  }
}
