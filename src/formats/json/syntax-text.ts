import type { Place } from '../../model/place.js'

export interface Position {
  readonly line: number
  readonly column: number
}

/** JSON text, and where in its file it starts. */
export interface JsonText extends Position {
  readonly text: string
  /** The file position at which the text resumes after a removed section. */
  readonly resumes?: Position & { readonly offset: number }
}

/** Turns offsets in a text into places in its file. */
export class TextPlaces {
  private readonly lineStarts: number[] = []

  constructor(
    private readonly json: JsonText,
    private readonly file: string,
  ) {
    const { text } = json
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) this.lineStarts.push(at + 1)
  }

  at(offset: number): Place & Position {
    const { resumes } = this.json
    const resumed = resumes !== undefined && offset >= resumes.offset
    const { line, column } = resumed ? resumes : this.json
    const start = resumed ? resumes.offset : 0
    const breaks = this.breaksBefore(offset)
    const linesDown = resumed ? breaks - this.breaksBefore(start) : breaks
    if (linesDown === 0) return { file: this.file, line, column: column + offset - start }
    return { file: this.file, line: line + linesDown, column: offset - this.lineStarts[breaks - 1]! + 1 }
  }

  private breaksBefore(offset: number): number {
    let low = 0
    let high = this.lineStarts.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (this.lineStarts[middle]! <= offset) low = middle + 1
      else high = middle
    }
    return low
  }
}
