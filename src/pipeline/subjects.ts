import type { Diagnostic } from '../model/diagnostic.js'
import { describePlace, type Place } from '../model/place.js'
import type { DcRecord } from '../model/record.js'
import { hashInto, KeyTable } from '../support/key-table.js'
import { DUPLICATE_SUBJECT } from './messages.js'

/** The subjects of a batch, in a form that crosses threads many times faster than objects do. */
export interface Subjects {
  /** Joined by spaces, which no IRI holds. */
  readonly names: string
  /** For each, an index into `origins`, the numbers of its place or 0, and the hash of its name. */
  readonly positions: Uint32Array
  readonly origins: Pick<Place, 'file' | 'sheet'>[]
}

const HASH = 5
const WIDTH = HASH + 2

/** @param rdf a graph may come back to a subject, blank or not; in a list of records a blank one is always new */
export function subjectsOf(records: readonly DcRecord[], rdf: boolean): Subjects {
  const listed = rdf ? records : records.filter(({ subject }) => subject.termType === 'NamedNode')
  const positions = new Uint32Array(listed.length * WIDTH)
  const origins: Subjects['origins'] = []
  listed.forEach(({ subject, place: { file, sheet, line = 0, column = 0, row = 0, record = 0 } }, index) => {
    if (origins.at(-1)?.file !== file || origins.at(-1)?.sheet !== sheet) origins.push({ file, sheet })
    positions.set([origins.length - 1, line, record, column, row], index * WIDTH)
    hashInto(positions, index * WIDTH + HASH, subject.value)
  })
  return { names: listed.map(({ subject }) => subject.value.replaceAll(' ', '%20')).join(' '), positions, origins }
}

/** The subjects that a run has met. */
export class SeenSubjects {
  private readonly inGraphs = new KeyTable()
  /** With where each first came: an index into `files`, a line and a MARC record number. */
  private readonly inRecords = new KeyTable(3)
  private readonly files: string[] = []

  /** How many of these subjects a graph has described before. */
  addFromGraph({ positions }: Subjects): number {
    let repeats = 0
    for (let at = HASH; at < positions.length; at += WIDTH) {
      if (this.inGraphs.addHash(positions[at]!, positions[at + 1]!) !== undefined) repeats++
    }
    return repeats
  }

  /** A warning for each of these records whose subject an earlier one has. */
  addFromRecords({ names, positions, origins }: Subjects): Diagnostic[] {
    const { files } = this
    const diagnostics: Diagnostic[] = []
    let iris: string[] | undefined
    for (let at = 0; at < positions.length; at += WIDTH) {
      const origin = origins[positions[at]!]!
      if (files.at(-1) !== origin.file) files.push(origin.file)
      const here = [files.length - 1, positions[at + 1]!, positions[at + 2]!]
      const earlier = this.inRecords.addHash(positions[at + HASH]!, positions[at + HASH + 1]!, here)
      if (earlier === undefined) continue
      const iri = (iris ??= names.split(' '))[at / WIDTH]!
      const first = describePlace(placeOf({ file: files[earlier[0]!]! }, earlier))
      const place = placeOf(origin, positions.subarray(at))
      diagnostics.push({ problem: DUPLICATE_SUBJECT, place, focus: iri, params: { iri, first } })
    }
    return diagnostics
  }
}

function placeOf(origin: Place, numbers: Uint32Array): Place {
  const [, line, record, column, row] = Array.from(numbers.subarray(0, HASH), (number) => number || undefined)
  return { ...origin, line, record, column, row }
}
