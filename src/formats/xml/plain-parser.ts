import { LIMITS } from '../../model/limits.js'
import { type Position, XmlElement } from './element.js'
import type { KnownTags } from './known-tags.js'
import { SLASH } from './markup.js'
import { PlainText } from './plain-text.js'

/**
 * A fast parser for simple elements: tags, text, CDATA and the predefined entities. Returns undefined for anything
 * else, including whatever `XmlParser` would repair, report or refuse. @param text exactly one element @param outermost
 * the known tags of the scope that the element inherits
 */
export function parsePlain(text: string, outermost: KnownTags, start: Position): XmlElement | undefined {
  if (!/^<[^!?/]/.test(text)) return undefined
  const parser = new PlainParser(text, start)
  const element = parser.element(outermost, undefined, 1)
  return parser.atEnd ? element : undefined
}

class PlainParser extends PlainText {
  get atEnd(): boolean {
    return this.at === this.text.length
  }

  /** Reads from the `<` of a start tag to the end of its element. */
  element(tags: KnownTags, parent: XmlElement | undefined, depth: number): XmlElement | undefined {
    const { text, at: start } = this
    const end = text.indexOf('>', start) + 1
    const known = end === 0 || depth > LIMITS.nesting ? undefined : tags.at(text, start, end)
    if (known === undefined) return undefined
    const element = new XmlElement(known.tag, parent, this.line, start - this.lineStart + 1)
    if (known.spansLines) this.countLines(known.written, start)
    this.at = end
    const { endTag } = known
    if (endTag === '') return element

    let previous: XmlElement | undefined
    for (let run = this.characters(); run !== undefined; run = this.characters()) {
      if (previous === undefined) element.text = run
      else previous.tail = run
      if (text.charCodeAt(this.at + 1) === SLASH) {
        this.at += endTag.length
        return this.at <= text.length && text.endsWith(endTag, this.at) ? element : undefined
      }
      previous = this.element(known.inner, element, depth + 1)
      if (previous === undefined) break
      element.append(previous)
    }
    return undefined
  }
}
