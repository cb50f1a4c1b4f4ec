import type { Position } from './element.js'

/** Turns offsets into lines and columns, for text that comes piece by piece. Offsets are asked for in order. */
export class Locator {
  private line = 1
  private lineStart = 0
  private piece = ''
  private pieceStart = 0
  private nextFeed = -1

  /** Where the next piece will start. */
  get end(): Position {
    return this.at(this.pieceStart + this.piece.length)
  }

  add(piece: string): void {
    this.at(this.pieceStart + this.piece.length)
    this.pieceStart += this.piece.length
    this.piece = piece
    this.nextFeed = piece.indexOf('\n')
  }

  /** Sets the position of the next piece, after skipped text. */
  moveTo({ line, column }: Position): void {
    this.add('')
    this.line = line
    this.lineStart = this.pieceStart - column + 1
  }

  at(offset: number): Position {
    while (this.nextFeed !== -1 && this.pieceStart + this.nextFeed < offset) {
      this.line++
      this.lineStart = this.pieceStart + this.nextFeed + 1
      this.nextFeed = this.piece.indexOf('\n', this.nextFeed + 1)
    }
    return { line: this.line, column: offset - this.lineStart + 1 }
  }
}
