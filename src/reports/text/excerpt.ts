import type { Finding } from '../../model/diagnostic.js'
import { abbreviate } from '../../support/message.js'

const WIDTH = 100
const CONTEXT = 30

/** A stretch of source, and the part of it to underline. */
export interface Excerpt {
  /** The line's number or, where the source is not text, the field. */
  gutter: string
  before: string
  marked: string
  after: string
}

/** The value in its source line; without the line, the value beside its field. */
export function excerptOf(finding: Finding, line: string | undefined): Excerpt | undefined {
  const { value, field } = finding
  if (!value) return undefined
  const span = line === undefined ? undefined : locate(value, line, finding)
  if (line === undefined || span === undefined) {
    return { gutter: abbreviate(field ?? '', 24), before: '', marked: abbreviate(value, WIDTH - CONTEXT), after: '' }
  }
  const [start, end] = span
  const lead = line.slice(0, start).trimStart()
  const before = lead.length > CONTEXT ? '…' + lead.slice(1 - CONTEXT).replace(/^[\udc00-\udfff]/, '') : lead
  const marked = abbreviate(line.slice(start, end), WIDTH - CONTEXT - 10)
  const after = marked.endsWith('…') ? '' : abbreviate(line.slice(end), WIDTH - before.length - marked.length)
  return { gutter: String(finding.line), before: abbreviate(before, WIDTH), marked, after }
}

/** The range of the value in the line. If it has escapes or line breaks, only its start may be found. */
function locate(value: string, line: string, { column = 1, row }: Finding): [number, number] | undefined {
  const from = row === undefined ? column - 1 : cellStart(line, column)
  const firstLine = value.split('\n', 1)[0]!
  const unescaped = firstLine.split(/[&<>"\\]/, 1)[0]!
  for (const text of unescaped.length >= 4 ? [firstLine, unescaped] : [firstLine]) {
    const start = line.includes(text, from) ? line.indexOf(text, from) : line.indexOf(text)
    if (start >= 0) return [start, start + text.length]
  }
  return undefined
}

/** Where a cell starts, taking the commonest delimiter outside quotes; 0 if the row began on an earlier line. */
function cellStart(line: string, column: number): number {
  const bare = line.replace(/"[^"]*"/g, (quoted) => ' '.repeat(quoted.length))
  const cells = [',', ';', '\t'].map((delimiter) => bare.split(delimiter)).sort((a, b) => b.length - a.length)[0]!
  return cells.length < column ? 0 : cells.slice(0, column - 1).reduce((sum, cell) => sum + cell.length + 1, 0)
}

/** The columns that text takes on a terminal. */
export function displayWidth(text: string): number {
  const visible = text.replace(/[\p{M}\p{Cf}]/gu, '')
  const wide = visible.match(
    /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]|\p{Emoji_Presentation}/gu,
  )
  return [...visible].length + (wide?.length ?? 0)
}
