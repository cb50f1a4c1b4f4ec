import { Tokenizer } from 'htmlparser2'
import { RECORD_MARK } from './names.js'

/** A `meta`, `link` or `base` element. */
export interface Element {
  readonly name: string
  /** Keyed by lower-case name. */
  readonly attributes: Map<string, string>
  /** Where in the page its `content` or `href` starts, or else the element. */
  offset: number
}

export interface Page {
  /** The elements of each resource: the page's own, then those of each marked `template`. */
  readonly sections: Element[][]
  /** The offset of an element that is cut off by the end of the page. */
  readonly unfinished: number | undefined
}

const WANTED = /^(?:meta|link|base|template)$/i

/** Finds `meta`, `link` and `base` elements anywhere in a page. It builds no tree, so deep nesting costs nothing. */
export function findElements(html: string): Page {
  const sections: Element[][] = [[]]
  let section = sections[0]!
  let element: Element | undefined
  let attribute = ''
  let value = ''

  const ignore = (): void => {}
  const endTag = (): void => {
    if (element?.attributes.has(RECORD_MARK)) sections.push((section = []))
    else if (element !== undefined && element.name !== 'template') section.push(element)
    element = undefined
  }
  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname(start, end) {
        const name = html.slice(start, end)
        if (WANTED.test(name)) element = { name: name.toLowerCase(), attributes: new Map(), offset: start - 1 }
      },
      onattribname(start, end) {
        attribute = html.slice(start, end).toLowerCase()
        if (element === undefined || (attribute !== 'content' && attribute !== 'href')) return
        element.offset = end + (/^\s*=\s*["']?/.exec(html.slice(end, end + 80))?.[0].length ?? 0)
      },
      onattribdata(start, end) {
        if (element !== undefined) value += html.slice(start, end)
      },
      onattribentity(codePoint) {
        if (element !== undefined) value += String.fromCodePoint(codePoint)
      },
      onattribend() {
        if (element?.attributes.has(attribute) === false) element.attributes.set(attribute, value)
        value = ''
      },
      onopentagend: endTag,
      onselfclosingtag: endTag,
      onclosetag(start, end) {
        if (html.slice(start, end).toLowerCase() === 'template') section = sections[0]!
      },
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore,
      onend: ignore,
    },
  )
  tokenizer.write(html)
  tokenizer.end()
  return { sections, unfinished: element?.offset }
}
