import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { extensionOf } from '../../formats/detect.js'
import { FORMATS } from '../../formats/registry.js'
import type { Diagnostic, Finding } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import type { Place } from '../../model/place.js'
import { listOf } from '../../pipeline/io/inputs.js'
import type { Receiver } from '../../pipeline/consumer.js'
import type { Input, RecordOptions, ReportOptions } from '../../pipeline/options.js'
import { type Result, Run } from '../../pipeline/run.js'
import { temporaryFolder } from '../../platform/node/temporary-files.js'
import { withOntologyRead } from '../../query/ontology-option.js'
import { isRefinement } from '../../records/descriptions.js'
import { toFinding } from '../../reports/finding.js'
import { Database } from '../../storage/database.js'
import { NOT_A_CATALOG } from '../../storage/messages.js'
import { INPUT_AS_CATALOG, NOTHING_READ, NOTHING_REMOVED } from '../messages.js'
import { CatalogStore } from '../store.js'
import { isVacant } from './draft.js'
import type { PackedBatch } from './packer.js'

/** How records are read, checked and transformed on their way into a catalogue. */
export interface LoadOptions extends RecordOptions, ReportOptions {
  /** Leaves the broader concepts of `vocabulary` out of the facets. */
  exact?: boolean
  /** Says that the input is the whole collection: any other record of the catalogue becomes a tombstone. */
  complete?: boolean
}

/** The findings of a load, and how many records were added, changed, unchanged and removed. */
export interface LoadResult extends Result {
  added: number
  changed: number
  unchanged: number
  removed: number
}

/** What a command that is built on a load adds to the public options. */
interface LoadExtras {
  /** Whether the catalogue is a copy of one of the inputs. It then ends up with the input's records and no others. */
  isCopy?: boolean
  /** Runs inside the transaction, when all the input has been read. */
  beforeCommit?(store: CatalogStore, isAllRead: boolean): void
}

/** Stores records in a catalogue file, in one transaction. */
export async function load(
  catalog: string,
  input: Input | Input[],
  options: LoadOptions = {},
  extras: LoadExtras = {},
): Promise<LoadResult> {
  refuseNameOfInput(catalog)
  const findings: Finding[] = []
  const { onFinding = (finding: Finding) => findings.push(finding) } = options
  const store = CatalogStore.open(catalog, { base: options.base, isCopy: extras.isCopy })
  try {
    const runOptions = options.reportFile === undefined ? { ...options, onFinding } : options
    const late: Diagnostic[] = []
    const result = await store.transaction(async () => {
      const { result, unread } = await fill(store, input, runOptions)
      if (options.complete && unread !== undefined) late.push({ problem: NOTHING_REMOVED, place: unread })
      else if (options.complete && result.records === 0) late.push({ problem: NOTHING_READ, place: { file: catalog } })
      else if (options.complete || extras.isCopy) store.removeOthers()
      extras.beforeCommit?.(store, unread === undefined)
      return result
    })
    for (const diagnostic of [...late, ...store.diagnostics]) {
      result.counts[diagnostic.problem.severity]++
      onFinding(toFinding(diagnostic, options.lang ?? 'en'))
    }
    return { ...result, conforms: result.conforms && result.counts.violation === 0, findings, ...store.counts }
  } finally {
    store.close()
  }
}

/** @returns with the result, the first place where input could not be read */
async function fill(
  store: CatalogStore,
  input: Input | Input[],
  options: LoadOptions,
): Promise<{ result: Result; unread: Place | undefined }> {
  const ontology = (await withOntologyRead(options)).ontology?.filter(isRefinement)
  store.declare(ontology ?? [])
  let unread: Place | undefined
  const receiver: Receiver = {
    packer: store.packer,
    take(batch: PackedBatch) {
      unread ??= batch.unread
      store.put(batch)
    },
    startOver() {
      unread = undefined
      store.startOver()
      store.declare(ontology ?? [])
    },
  }
  const result = await new Run(input, { ...options, ontology, output: undefined }, { receiver }).complete()
  return { result, unread }
}

/** Catches `dckit load a.csv b.csv`, where the catalogue has been forgotten. */
function refuseNameOfInput(name: string): void {
  const isInput = name === '-' || FORMATS.some(({ extensions }) => extensions.includes(extensionOf(name)))
  if (isInput && (isVacant(name) || !isCatalog(name))) throw new DckitError(INPUT_AS_CATALOG, { name }, { file: name })
}

/** Options that change or check records, so that an existing catalogue cannot be used as it is. */
const LOADING_OPTIONS = [
  ...(['fix', 'decisions', 'ontology', 'vocabulary', 'profile', 'shapes'] as const),
  ...(['onlyValid', 'link', 'infer', 'dumbDown', 'uninformed'] as const),
]

/** The input itself if it is one catalogue and no option changes records; else a temporary catalogue that holds it. */
export async function openCatalogFor(
  input: Input | Input[],
  options: LoadOptions = {},
): Promise<{ path: string; result?: LoadResult; close(): void }> {
  const [first, ...others] = listOf(input)
  const asItIs = others.length === 0 && LOADING_OPTIONS.every((name) => !options[name])
  if (asItIs && typeof first === 'string' && isCatalog(first)) return { path: first, close: () => {} }

  const { path: folder, remove: close } = temporaryFolder()
  const path = join(folder, 'catalog.db')
  try {
    // Starting from a copy keeps the catalogue's keys, OAI identifiers, datestamps, tombstones and base.
    const original = listOf(input).find((one) => typeof one === 'string' && isCatalog(one))
    if (typeof original === 'string') copyCatalog(original, path)
    return { path, result: await load(path, input, options, { isCopy: original !== undefined }), close }
  } catch (error) {
    close()
    throw error
  }
}

function copyCatalog(original: string, copy: string): void {
  const database = Database.open(original, 'reader')
  try {
    database.copyTo(copy)
  } finally {
    database.close()
  }
}

function isCatalog(path: string): boolean {
  if (!existsSync(path) || !statSync(path).isFile() || isVacant(path)) return false
  try {
    Database.open(path, 'reader').close()
    return true
  } catch (error) {
    if ((error as DckitError).problem === NOT_A_CATALOG) return false
    throw error
  }
}
