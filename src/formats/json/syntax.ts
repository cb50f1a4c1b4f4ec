import { LIMITS } from '../../model/limits.js'
import type { JsonPiece } from './syntax-piece.js'
import { scanJson } from './parser.js'

export { type JsonPiece, PiecePlaces } from './syntax-piece.js'
export { scanJson } from './parser.js'
export { JsonSplitter } from './syntax-splitter.js'

export type JsonObject = Record<string, unknown>

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** `JSON.parse` within the limits on nesting and value length. A fault is a `DckitError` with its line and column. */
export function parseJson(text: string, file: string): unknown {
  return parsePiece({ text, line: 1, column: 1 }, file)
}

/** `parseJson` for what a `JsonSplitter` gives. */
export function parsePiece(piece: JsonPiece, file: string): unknown {
  let value: unknown
  try {
    value = JSON.parse(piece.text)
  } catch (error) {
    scanJson(piece, file)
    throw error
  }
  if (exceedsLimits(value, 1)) scanJson(piece, file)
  return value
}

function exceedsLimits(value: unknown, depth: number): boolean {
  if (typeof value === 'string') return value.length > LIMITS.valueLength
  if (typeof value !== 'object' || value === null) return false
  return depth > LIMITS.nesting || Object.values(value).some((inner) => exceedsLimits(inner, depth + 1))
}
