import { mixedText } from '../dcxml/mixed-text.js'
import type { XmlElement } from '../xml/element.js'

/** An element that is being read. What is read is taken out of it, so that the rest can be reported. */
export class Item {
  /** By name in lower case: files disagree on `rightsURI` and `rightsUri`. */
  readonly attributes = new Map<string, { name: string; value: string }>()
  children: Item[] = []

  /** @param element where it is in the source */
  constructor(
    readonly name: string,
    readonly element: XmlElement,
    public text = '',
    public language = element.tag.scope.language,
  ) {}

  static of(element: XmlElement): Item {
    // DataCite allows line breaks in a description, and people put italics in titles.
    const isMixed = element.text.trim() !== '' || element.children.some(({ tail }) => tail.trim() !== '')
    const text = isMixed && element.children.length > 0 ? mixedText(element) : element.text
    const item = new Item(element.tag.local, element, text.trim())
    for (const { local, value } of element.tag.attributes) {
      if (local === 'lang') item.language = value
      else item.set(local, value)
    }
    if (!isMixed) item.children = element.children.map((child) => Item.of(child))
    return item
  }

  set(name: string, value: string | undefined): this {
    if (value?.trim()) this.attributes.set(name.toLowerCase(), { name, value: value.trim() })
    return this
  }

  /** Takes the value of an attribute. */
  take(name: string): string | undefined {
    const value = this.attributes.get(name.toLowerCase())?.value
    this.attributes.delete(name.toLowerCase())
    return value
  }

  /** Takes the children of a name. */
  takeAll(name: string): Item[] {
    const isNamed = (child: Item): boolean => child.name.toLowerCase() === name.toLowerCase()
    const taken = this.children.filter(isNamed)
    if (taken.length > 0) this.children = this.children.filter((child) => !isNamed(child))
    return taken
  }

  /** Takes the first child of a name. */
  takeFirst(name: string): Item | undefined {
    const [first, ...others] = this.takeAll(name)
    this.children = this.children.concat(others)
    return first
  }

  /** Another item at the same place. */
  beside(name: string, text = this.text): Item {
    return new Item(name, this.element, text, this.language)
  }
}
