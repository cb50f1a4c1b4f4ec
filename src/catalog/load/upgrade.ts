import { basename } from 'node:path'
import { utf8Text } from '../../formats/text/utf8.js'
import type { Place } from '../../model/place.js'
import type { Body } from '../../storage/body.js'
import type { Database } from '../../storage/database.js'
import { Decoder, type StoredRecord } from '../../storage/decoder.js'
import { FORMAT_VERSION, FROM_VERSION_1 } from '../../storage/schema.js'
import { setsByAccess } from '../access.js'
import { storedHierarchy, storedRecord } from '../context.js'
import { idsWhere, membersOf, rowById, updateRow } from '../rows.js'
import { harvesterView } from '../search/index-entry.js'
import { PROFILE_SETS } from '../sets.js'
import { withoutWithheld } from '../../transforms/withheld.js'
import { essenceOf, isIdentifier, valuesOf } from './identity.js'
import type { Incoming } from './packer.js'

/** Brings a catalogue to the current format, inside the transaction of a load. */
export function migrate(database: Database): void {
  if (database.version === FORMAT_VERSION) return
  database.exec(FROM_VERSION_1)
  // Version 1 filled the profile sets without looking at the access level.
  const [decoder, hierarchy] = [new Decoder(database), storedHierarchy(database)]
  for (const id of idsWhere(database, "NOT deleted AND instr(' ' || sets || ' ', ' driver ')")) {
    const row = rowById(database, id)
    const allowed = setsByAccess(harvesterView(withoutWithheld(storedRecord(database, decoder, id)!), hierarchy))
    const stays = (set: string): boolean => allowed.includes(set) || !PROFILE_SETS.some(({ spec }) => spec === set)
    updateRow(database, row, { ...row, sets: membersOf(row.sets).filter(stays).join(' ') })
  }
}

const LEGACY_ROWS = `SELECT id, title, auxiliary, json_extract(body, '$.place') AS place
  FROM records JOIN bodies USING (id) WHERE legacy AND NOT deleted AND sourceIdentifier IS NULL ORDER BY id DESC`

/** The most rows with one title that are compared with a record that has moved within its file. */
const MOST_COMPARED = 100

/**
 * Finds the rows that an earlier release made from the same input. That release may have chosen another subject and
 * read some values differently, so a row is known by its file's name, its title or position, and its identifiers.
 */
export class LegacyRows {
  private readonly decoder: Decoder
  private index: Map<string, number[]> | undefined
  readonly areLeft: boolean

  constructor(
    private readonly database: Database,
    private readonly isClaimed: (id: number) => boolean,
  ) {
    this.decoder = new Decoder(database)
    const sql = 'SELECT 1 FROM records WHERE legacy AND NOT deleted AND sourceIdentifier IS NULL'
    this.areLeft = database.value(sql) !== undefined
  }

  find(incoming: Incoming): number | undefined {
    if (!this.areLeft || incoming.arrival.sourceIdentifier !== null) return undefined
    const index = (this.index ??= this.buildIndex())
    const keys = keysOf(incoming.place, incoming.title, incoming.arrival.auxiliary)
    const [atPosition = [], withTitle = []] = keys.map((key) => index.get(key))
    while (withTitle.length > 0 && this.isClaimed(withTitle.at(-1)!)) withTitle.pop()
    const { statements } = JSON.parse(utf8Text(incoming.body)) as Body
    const values = new Set([incoming.identity.seed, ...statements.map(([, value]) => String(value))].map(valueEssence))
    const candidates = [...withTitle.slice(-MOST_COMPARED), ...atPosition.slice(-MOST_COMPARED)]
    return candidates.findLast((id) => {
      if (this.isClaimed(id)) return false
      const hasTitle =
        incoming.title !== null && essenceOf(rowById(this.database, id).title) === essenceOf(incoming.title)
      return isStillThere(storedRecord(this.database, this.decoder, id)!, values, hasTitle)
    })
  }

  private buildIndex(): Map<string, number[]> {
    const index = new Map<string, number[]>()
    for (const row of this.database.all<{ id: number; title: string | null; auxiliary: number; place: string }>(
      LEGACY_ROWS,
    )) {
      for (const key of keysOf(JSON.parse(row.place) as Place, row.title, row.auxiliary)) {
        if (index.get(key)?.push(row.id) === undefined) index.set(key, [row.id])
      }
    }
    return index
  }
}

function keysOf({ file, sheet, line, column, row, record }: Place, title: string | null, auxiliary: number): string[] {
  const prefix = `${auxiliary} ${basename(file)}`
  return [`${prefix}\n${[sheet, record ?? row ?? `${line}:${column}`].join(' ')}`, `${prefix}\t${essenceOf(title)}`]
}

/** Escapes are dropped with the characters that they stand for, so that an IRI compares equal however it is escaped. */
const valueEssence = (value: string): string => essenceOf(value.replace(/%[\dA-F]{2}|[^ -~]/gi, '')) || essenceOf(value)

/** Whether a new reading has every identifier of a stored record, and its title or most of its values. */
function isStillThere(stored: StoredRecord, values: ReadonlySet<string>, hasTitle: boolean): boolean {
  const isKept = (value: string): boolean => values.has(valueEssence(value))
  if (!valuesOf(stored, isIdentifier).every(isKept)) return false
  const all = valuesOf(stored, () => true)
  return hasTitle || all.filter(isKept).length * 2 > all.length
}
