import type { XmlElement } from '../xml/element.js'
import { fieldNamed } from './fields.js'
import { Item } from './item.js'

// DSpace and LA Referencia nest OpenAIRE's elements in xoai: <element name="title"><field name="value">.

const LANGUAGE = /^(?:none|\*|[a-z]{2}(?:[_-][A-Za-z]{2})?|spa|cat|eng|por|)$/
const PART = /^(?:\w+Name|nameIdentifier|affiliation|fund\w+|award\w+|geoLocation\w+|\w+(?:Latitude|Longitude|Point))$/

const nameOf = (element: XmlElement): string => element.attribute('name')?.trim() ?? ''
const elementsIn = ({ children }: XmlElement): XmlElement[] => children.filter(({ tag }) => tag.local === 'element')

/** Whether an xoai `element` is the schema of OpenAIRE's or DataCite's fields. */
export const isOpenaireSchema = (element: XmlElement): boolean => /^(?:datacite|oaire)$/.test(nameOf(element))

/**
 * The fields under an element.
 * @param other is given each element that is no field, with the names of those around it
 */
export function xoaiItems(
  parent: XmlElement,
  other: (element: XmlElement, outer: readonly string[]) => void,
  outer: readonly string[] = [nameOf(parent)],
): Item[] {
  return elementsIn(parent).flatMap((element) => {
    const name = nameOf(element)
    // DSpace's oaire.citation.volume is citationVolume.
    const field = fieldNamed(outer.at(-1) + name) ?? (outer.at(-1) === 'citation' ? undefined : fieldNamed(name))
    if (field !== undefined) return itemsOf(element, field.name, field.kind?.attribute ?? field.scheme?.attribute)
    const isWrapper = name === 'citation' || fieldNamed(name.replace(/s$/, '')) !== undefined
    if (isWrapper && outer.length === 1) return xoaiItems(element, other, [...outer, name])
    other(element, outer)
    return []
  })
}

/** One item for each value. An inner element that is no part names a language, or else the value of `attribute`. */
function itemsOf(element: XmlElement, name: string, attribute?: string): Item[] {
  const fields = element.children.filter(({ tag }) => tag.local === 'field')
  const values = fields.filter((field) => nameOf(field) === 'value')
  const parts = elementsIn(element).filter((inner) => PART.test(nameOf(inner)))
  const items = values.map((value) => new Item(name, value, value.content().trim()))
  if (items.length === 0 && (parts.length > 0 || fields.length > 0)) items.push(new Item(name, element))
  if (items.length > 0) items[0]!.children = parts.flatMap((part) => itemsOf(part, nameOf(part)))
  for (const inner of elementsIn(element).filter((one) => !parts.includes(one))) {
    const label = nameOf(inner)
    for (const item of itemsOf(inner, name, attribute)) {
      if (LANGUAGE.test(label)) item.language ??= label
      else item.set(attribute ?? 'qualifier', label)
      items.push(item)
    }
  }
  // A field that is not a value belongs to the value before it, or to all if there is only one.
  let owner = 0
  for (const field of fields) {
    const [key, value] = [nameOf(field), field.content().trim()]
    if (key === 'value') owner = values.indexOf(field)
    else if (key === 'lang') items[owner]!.language = value
    else items[owner]!.set(key, value)
  }
  return items
}
