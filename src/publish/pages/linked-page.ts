import type { Entry } from '../../catalog/catalog.js'
import { BROADER, objectsOf, preferredLabelOf } from '../../catalog/search/linked-values.js'
import { RecordGraph } from '../../model/graph.js'
import { namedNode, type Term } from '../../model/terms.js'
import { type Content, html } from '../../support/markup.js'
import { abbreviate } from '../../support/message.js'
import { valueText } from '../../vocabulary/value-text.js'
import { webAddress } from '../addresses.js'
import { joined, linked } from './layout.js'
import type { CatalogView } from './view.js'
import { wordsIn } from './words.js'

/**
 * What heads the list of a linked person or concept: its name, its address, and what it is under.
 * @param entry one of its records, which has its labels
 */
export function linkedHeading(
  view: CatalogView,
  iri: string,
  entry: Entry | undefined,
): { name: string; markup: Content } {
  const graph = entry && new RecordGraph(view.catalog.record(entry))
  const nameOf = (node: Term): string =>
    abbreviate((graph && (preferredLabelOf(node, graph) ?? valueText(node, graph)?.value)) ?? node.value, 200)
  const node = namedNode(iri)
  const name = nameOf(node)
  const above = (graph ? objectsOf(node, BROADER, graph) : []).map((one) =>
    linked(view.links.listing({ about: one.value }), nameOf(one)),
  )
  // An address that no record has is a visitor's own text, and is not offered as a link.
  const markup =
    entry &&
    html`<h2><bdi>${name}</bdi></h2>
      <p>${linked(webAddress(iri), iri)}</p>
      ${above.length > 0 && html`<p>${wordsIn(view.language).broader}: ${joined(above, ' · ')}</p>`}`
  return { name, markup }
}
