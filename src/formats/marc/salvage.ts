import { Buffer } from '#platform/buffer'
import { FIELD_END } from './iso2709-chunker.js'

/** A field as the directory lists it. The length counts its end mark. */
export interface Entry {
  readonly tag: string
  readonly length: number
}

/** One way to account for the next entries with the next stretches of data between field marks. */
interface Step {
  readonly entries: number
  readonly stretches: number
  readonly cost: number
  /** The content of each entry; none, if the entry or the stretch is left out. */
  readonly contents: readonly (readonly Buffer[])[]
}

const SUBFIELD_MARK = 0x1f
const LEAVING_OUT = 1
const MENDING_A_MARK = 0.5
/** Entries times stretches. Damaged records of up to 500 fields are within it. */
const MOST_PAIRS = 250_000

/**
 * Tells the fields apart when there are more or fewer field marks than entries. Offsets are useless after the fault, so
 * the lengths are aligned with the data, as an edit distance aligns two words.
 * @returns the content of each entry, or undefined for one that was not found
 */
export function salvageFields(entries: readonly Entry[], stretches: readonly Buffer[]): (Buffer | undefined)[] {
  if (entries.length * stretches.length > MOST_PAIRS) return []
  const width = stretches.length + 1
  const best = new Array<{ total: number; step?: Step }>((entries.length + 1) * width)
  const after = (at: number, step: Step): number => at + step.entries * width + step.stretches
  best[best.length - 1] = { total: 0 }
  for (let at = best.length - 2; at >= 0; at--) {
    const [entry, stretch] = [Math.floor(at / width), at % width]
    best[at] = { total: Infinity }
    for (const step of stepsFrom(entries.slice(entry, entry + 2), stretches.slice(stretch, stretch + 2))) {
      const total = step.cost + best[after(at, step)]!.total
      if (total < best[at]!.total) best[at] = { total, step }
    }
  }
  const found: (Buffer | undefined)[] = []
  for (let at = 0, step = best[0]!.step; step !== undefined; step = best[(at = after(at, step))]!.step) {
    for (let index = 0; index < step.entries; index++) {
      found.push(step.contents[index] && Buffer.concat(step.contents[index]!))
    }
  }
  return found
}

function* stepsFrom([entry, next]: readonly Entry[], [stretch, rest]: readonly Buffer[]): Generator<Step> {
  if (entry !== undefined && stretch !== undefined && opens(entry, stretch, 0)) {
    yield { entries: 1, stretches: 1, cost: misfit(entry, stretch.length), contents: [[stretch]] }
    if (rest !== undefined) {
      const cost = MENDING_A_MARK + misfit(entry, stretch.length + rest.length)
      yield { entries: 1, stretches: 2, cost, contents: [[stretch, rest]] }
    }
    if (next !== undefined) yield* divisions(entry, next, stretch)
  }
  if (entry !== undefined) yield { entries: 1, stretches: 0, cost: LEAVING_OUT, contents: [] }
  if (stretch !== undefined) yield { entries: 0, stretches: 1, cost: LEAVING_OUT, contents: [] }
}

/** Two fields whose mark is lost are divided only where the length of one of them says, to within a byte. */
function* divisions(first: Entry, second: Entry, both: Buffer): Generator<Step> {
  for (const at of [first.length - 1, first.length, both.length - second.length + 1]) {
    if (at <= 0 || at >= both.length || !opens(second, both, at)) continue
    const cost = MENDING_A_MARK + misfit(first, at) + misfit(second, both.length - at)
    yield { entries: 2, stretches: 1, cost, contents: [[both.subarray(0, at)], [both.subarray(at)]] }
  }
}

/** A data field starts with two indicators and a subfield mark, and a control field does not. */
const opens = ({ tag }: Entry, bytes: Buffer, at: number): boolean =>
  !/^\d/.test(tag) || tag.startsWith('00') !== (bytes[at + 2] === SUBFIELD_MARK)

/** Lengths may count characters, so a near one will do. One that is half or double costs as much as leaving both out. */
const misfit = ({ length }: Entry, found: number): number =>
  (4 * LEAVING_OUT * Math.abs(found + 1 - length)) / Math.max(found + 1, length)

/** The data of a record, cut at its field marks. */
export function stretchesOf(data: Buffer, starts: readonly number[]): Buffer[] {
  const end = data.at(-1) === FIELD_END ? data.length : data.length + 1
  return starts.map((start, index) => data.subarray(start, (starts[index + 1] ?? end) - 1))
}
