import { LIMITS } from '../../model/limits.js'
import type { JsonText } from './syntax-text.js'
import { scanJson } from './parser.js'

export { type JsonText, TextPlaces } from './syntax-text.js'
export { scanJson } from './parser.js'
export { type JsonItem, JsonSplitter } from './syntax-splitter.js'

export type JsonObject = Record<string, unknown>

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** `JSON.parse` within the limits on nesting and value length. A fault is a `DckitError` with its line and column. */
export function parseJson(text: string, file: string): unknown {
  return parseText({ text, line: 1, column: 1 }, file)
}

/** `parseJson` for what a `JsonSplitter` gives. */
export function parseText(json: JsonText, file: string): unknown {
  let value: unknown
  try {
    value = JSON.parse(json.text)
  } catch (error) {
    scanJson(json, file)
    throw error
  }
  if (exceedsLimits(value, 1)) scanJson(json, file)
  return value
}

function exceedsLimits(value: unknown, depth: number): boolean {
  if (typeof value === 'string') return value.length > LIMITS.valueLength
  if (typeof value !== 'object' || value === null) return false
  return depth > LIMITS.nesting || Object.values(value).some((inner) => exceedsLimits(inner, depth + 1))
}
