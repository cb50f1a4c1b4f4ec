import type { XmlElement } from '../xml/element.js'
import { isBlank } from './leftovers.js'

const BLOCK = /^(?:p|br|div|li|ul|ol|dl|dt|dd|tr|td|th|table|hr|h[1-6]|blockquote|pre|sec|title)$/i
const INLINE = /^(?:a|b|i|u|em|strong|sub|sup|span|small|font|italic|bold|sc|math)$/i
/** Marks an element boundary in the text. NUL cannot occur in XML. */
const BREAK = '\0'

/** The text of mixed content. Paragraphs and other parts are separated; inline markup inside a word is not. */
export function mixedText(element: XmlElement): string {
  return withBreaks(element, false)
    .split(BREAK)
    .map((part) => part.trim())
    .filter((part) => part !== '')
    .join(' ')
}

function withBreaks({ text, children }: XmlElement, inProse: boolean): string {
  const prose = inProse || !isBlank(text) || children.some(({ tail }) => !isBlank(tail))
  let result = text
  for (const child of children) {
    const { local } = child.tag
    const inline = INLINE.test(local) || (prose && !BLOCK.test(local))
    const inner = withBreaks(child, inline)
    result += (inline ? inner : BREAK + inner + BREAK) + child.tail
  }
  return result
}
