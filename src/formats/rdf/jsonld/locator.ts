import type { Notify } from '../../../model/diagnostic.js'
import type { Place } from '../../../model/place.js'
import { abbreviate } from '../../../support/message.js'
import { REPEATED_KEY } from '../../json/syntax-messages.js'
import { type JsonText, TextPlaces, scanJson } from '../../json/syntax.js'
import type { Context } from './context.js'
import { NEST_CONTEXT } from './messages.js'

/** The place of the first key or string that equals `text`, or else of the start of the JSON. */
export function placeOfText(json: JsonText, file: string, text: unknown): Place {
  let found: number | undefined
  const match = (candidate: string, offset: number): void => {
    if (candidate === text) found ??= offset
  }
  scanJson(json, file, { key: match, string: match })
  return new TextPlaces(json, file).at(found ?? Math.max(0, json.text.search(/\S/)))
}

/** The end offset of the object member that starts at `start`. */
export function endOfMember(text: string, start: number): number {
  let depth = 0
  let inString = false
  for (let at = start; at < text.length; at++) {
    const character = text[at]!
    if (character === '"') inString = !inString
    else if (character === '\\') at++
    else if (inString) continue
    else if (character === '{' || character === '[') depth++
    else if (character === '}' || character === ']') depth--
    if (depth < 0 || (depth === 0 && character === ',')) return at
  }
  return text.length
}

/** The places where one string is the value of one property. */
interface Occurrences {
  readonly offsets: number[]
  claimed: number
}

/** Recovers from the source text what expansion discards: the offset of each value, and the case of language tags. */
export class ValueLocator {
  private readonly places: TextPlaces
  private readonly values = new Map<string, Occurrences>()
  private readonly firstStrings = new Map<string, number>()
  private readonly firstKeys = new Map<string, number>()
  private readonly spellings = new Map<string, string>()

  /** @param outer the locator of the enclosing document */
  constructor(
    json: JsonText,
    file: string,
    private readonly context: Context,
    notify: Notify,
    private readonly outer?: ValueLocator,
  ) {
    this.places = new TextPlaces(json, file)
    let contextEnd = 0
    scanJson(json, file, {
      key: (key, offset, repeated) => {
        if (repeated) notify({ problem: REPEATED_KEY, params: { key: abbreviate(key) }, place: this.place(offset) })
        if (offset < contextEnd) return
        if (key === '@context') contextEnd = endOfMember(json.text, offset - 1)
        const { iri, nestsContext } = context.meaning(key)
        if (nestsContext) notify({ problem: NEST_CONTEXT, params: { key: abbreviate(key) }, place: this.place(offset) })
        if (!this.firstKeys.has(iri)) this.firstKeys.set(iri, offset)
      },
      string: (text, offset, keys) => {
        if (offset >= contextEnd) this.note(text, offset, keys)
        else if (keys.at(-1) === '@language') this.spell(text)
      },
    })
  }

  place(offset: number): ReturnType<TextPlaces['at']> {
    return this.places.at(offset)
  }

  /** The offset of a value of a property, or of `@type`. Each further call returns the next occurrence. */
  claim(property: string, value: unknown): number {
    const occurrences = this.values.get(`${property} ${value}`)
    return occurrences?.offsets[occurrences.claimed++] ?? this.firstStrings.get(value as string) ?? this.key(property)
  }

  /** The offset of the first key that expands to the same IRI or keyword as this one. */
  key(key: string): number {
    return this.firstKeys.get(key) ?? this.firstKeys.get(this.context.meaning(key).iri) ?? 0
  }

  /** A language tag as it was written. */
  spelling(lowerCase: string): string {
    return this.spellings.get(lowerCase) ?? this.outer?.spelling(lowerCase) ?? lowerCase
  }

  ownSpelling(lowerCase: string): string | undefined {
    return this.spellings.get(lowerCase)
  }

  private note(text: string, offset: number, keys: readonly string[]): void {
    let property = ''
    let meaning
    for (let index = 0; index < keys.length; index++) {
      meaning = this.context.meaning(keys[index]!)
      if (!meaning.iri.startsWith('@') || meaning.iri === '@type') property = meaning.iri
      if (meaning.map === undefined || ++index === keys.length) continue
      if (meaning.map === 'language') this.spell(keys[index]!)
    }
    if (meaning?.iri === '@language') return this.spell(text)
    const value = meaning === undefined ? text : this.context.expandString(text, meaning)
    if (!this.firstStrings.has(value)) this.firstStrings.set(value, offset)
    const key = `${property} ${value}`
    if (this.values.get(key)?.offsets.push(offset) === undefined)
      this.values.set(key, { offsets: [offset], claimed: 0 })
  }

  private spell(tag: string): void {
    const lowerCase = tag.toLowerCase()
    if (!this.spellings.has(lowerCase)) this.spellings.set(lowerCase, tag)
  }
}
