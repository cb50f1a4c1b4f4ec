import type { Notify } from '../../model/diagnostic.js'
import type { Problem } from '../../model/problem.js'
import { abbreviate, type Params } from '../../support/message.js'
import { type Attribute, XML, type XmlElement } from '../xml/element.js'
import { ATTRIBUTE_NOT_READ, ELEMENT_NOT_READ, TEXT_NOT_READ } from './read-messages.js'

/** Reports what was not read, once for each kind. */
export class Leftovers {
  constructor(
    private readonly file: string,
    private readonly notify: Notify,
  ) {}

  element(element: XmlElement, name = element.tag.name): void {
    if (saysAnything(element)) this.report(ELEMENT_NOT_READ, element, name, { name })
  }

  attributes(element: XmlElement, attributes: readonly Attribute[]): void {
    const { name } = element.tag
    for (const attribute of attributes) {
      if (!isData(attribute)) continue
      const params = { name, attribute: attribute.name, value: abbreviate(attribute.value) }
      this.report(ATTRIBUTE_NOT_READ, element, `${name} ${attribute.name}`, params)
    }
  }

  /** Reports stray text in an element that should contain only elements. */
  text(element: XmlElement): void {
    const stray = isBlank(element.text) ? element.children.find(({ tail }) => !isBlank(tail)) : element
    if (stray === undefined) return
    const { name } = element.tag
    const text = abbreviate((stray === element ? element.text : stray.tail).trim(), 40)
    this.report(TEXT_NOT_READ, stray, name, { name, text })
  }

  report(problem: Problem, element: XmlElement, once: string, params: Params): void {
    this.notify({ problem, params: { ...params, count: 1 }, place: element.placeIn(this.file), once })
  }
}

export const isBlank = (text: string): boolean => text === '' || text === '\n' || text.trim() === ''

/** Attributes for validators and parsers say nothing about the record. */
function isData({ local, namespace, value }: Attribute): boolean {
  return !/schemaLocation$|^nil$/i.test(local) && namespace !== XML && !isBlank(value)
}

export function saysAnything({ tag, text, children }: XmlElement): boolean {
  return (
    !isBlank(text) ||
    tag.attributes.some(isData) ||
    children.some((child) => !isBlank(child.tail) || saysAnything(child))
  )
}
