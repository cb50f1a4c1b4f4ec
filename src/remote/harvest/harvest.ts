import { join } from 'node:path'
import { Writable } from 'node:stream'
import { load, type LoadResult } from '../../catalog/load/load.js'
import { CatalogStore } from '../../catalog/store.js'
import { extensionOf } from '../../formats/detect.js'
import { FORMATS } from '../../formats/registry.js'
import { convert, type ConvertResult } from '../../pipeline/api.js'
import { openDestination } from '../../pipeline/io/destinations.js'
import type { ConvertOptions } from '../../pipeline/options.js'
import { temporaryFolder } from '../../platform/node/temporary-files.js'
import type { HttpOptions } from '../http/client.js'
import { sayTo } from '../notices.js'
import { download } from './download.js'
import { CHANGES_SINCE, NOT_WHOLE, OTHER_OPTIONS, PAGES_KEPT } from './messages.js'
import { PageFolder } from './page-folder.js'
import { parseRange, type Range, rangeSince } from './range.js'
import { type Arguments, Repository } from './repository.js'
import { digestOf, treatmentOf } from './treatment.js'

/** What to ask a repository for, and what to do with its records. */
export interface HarvestOptions extends Omit<ConvertOptions, 'from'>, HttpOptions {
  /** The format to ask for. Default: `oai_dc`. */
  metadataPrefix?: string
  set?: string
  /** The first day (`2024-05-31`) or second (`2024-05-31T18:00:00Z`) of the changes to ask for. */
  from?: string
  /** The last day or second of the changes to ask for. */
  until?: string
  /** Asks for everything, even if the catalogue holds an earlier harvest. */
  full?: boolean
}

/** The result of `load` when harvesting to a catalogue, and of `convert` otherwise. */
export type HarvestResult = LoadResult | ConvertResult

/** A harvest, with its options checked. */
interface Plan {
  readonly repository: Repository
  readonly selection: Arguments
  readonly range: Range
  readonly options: Omit<HarvestOptions, 'from'>
}

/** Harvests into a catalogue, or as `convert` writes; the `output` and `to` options decide which. */
export async function harvest(url: string, { from, ...options }: HarvestOptions = {}): Promise<HarvestResult> {
  const repository = new Repository(url, options)
  const { pasted } = repository
  const metadataPrefix = options.metadataPrefix ?? pasted.metadataPrefix ?? prefixFor(options.profile)
  const selection = { metadataPrefix, set: options.set ?? pasted.set }
  const range = parseRange({ from: from ?? pasted.from, until: options.until ?? pasted.until })
  const plan = { repository, selection, range, options }
  await rehearse(options)
  return isCatalog(options) ? intoCatalog(options.output as string, plan) : intoDocument(plan)
}

/** The format that the profile is about. */
function prefixFor(profile: HarvestOptions['profile']): string {
  const isVersion4 = (one: unknown): boolean => typeof one === 'string' && one.toLowerCase() === 'openaire4'
  return [profile].flat().some(isVersion4) ? 'oai_openaire' : 'oai_dc'
}

function isCatalog({ output, to, context, frame }: Plan['options']): boolean {
  if (typeof output !== 'string' || output === '-' || (to ?? context ?? frame) !== undefined) return false
  return !FORMATS.some(({ extensions }) => extensions.includes(extensionOf(output)))
}

/** Checks options and paths up front, rather than after hours of fetching. */
async function rehearse(options: Plan['options']): Promise<void> {
  const { output, reportFile } = options
  for (const path of [output, reportFile]) if (typeof path === 'string') (await openDestination(path)).close()
  const nowhere = new Writable({ write: (_bytes, _encoding, done) => done() })
  const quiet = { reportFile: nowhere, onFinding: undefined, onProgress: undefined }
  await convert({ content: '<OAI-PMH><ListRecords/></OAI-PMH>' }, { ...options, ...quiet, output: nowhere })
}

async function requestFor({ repository, selection }: Plan, { from, until }: Range): Promise<Arguments> {
  const length = (await repository.takesSeconds()) ? undefined : 'YYYY-MM-DD'.length
  return { ...selection, from: from?.slice(0, length), until: until?.slice(0, length) }
}

async function intoDocument(plan: Plan): Promise<ConvertResult> {
  const request = await requestFor(plan, plan.range)
  const { path: temporary, remove } = temporaryFolder()
  try {
    const folder = new PageFolder(join(temporary, 'harvest'), request)
    await download(plan.repository, folder, plan.options)
    return await convert(folder.files(), plan.options)
  } finally {
    remove()
  }
}

async function intoCatalog(catalog: string, plan: Plan): Promise<LoadResult> {
  const { repository, selection, range, options } = plan
  const say = sayTo(options)
  // Store only a hash, because the URL may contain an API key and catalogues get shared.
  const source = digestOf([repository.base, selection, range])
  const note = `harvest ${source}`
  const treatment = await treatmentOf(options)
  const earlier = noteIn(catalog, note)
  const [since, earlierTreatment] = earlier?.split(' ') ?? []
  const isTreatedAlike = since === undefined || treatment === earlierTreatment
  if (!isTreatedAlike && !options.full) say(OTHER_OPTIONS)
  const wanted = rangeSince(range, isTreatedAlike && !options.full ? since : undefined)
  const folder = new PageFolder(`${catalog}.harvest-${source}`, await requestFor(plan, wanted))
  if (wanted !== range) say(CHANGES_SINCE, { since: folder.request.from! })
  try {
    const { files, began } = await fetchList(folder, wanted, plan)
    const beforeCommit = (store: CatalogStore, isAllRead: boolean): void => {
      if (began !== undefined && isAllRead) return store.setNote(note, `${began} ${treatment}`)
      say(NOT_WHOLE)
      store.setNote(note, isTreatedAlike ? earlier : undefined)
    }
    const result = await load(catalog, files, options, { beforeCommit })
    folder.remove()
    return result
  } catch (error) {
    if (folder.bookmark.pages > 0) say(PAGES_KEPT, { pages: folder.bookmark.pages, folder: folder.path })
    throw error
  }
}

/** @returns the pages and, if they are whole, the time up to which they hold every change */
async function fetchList(folder: PageFolder, range: Range, plan: Plan): Promise<{ files: string[]; began?: string }> {
  const { repository, options } = plan
  const isWhole = await download(repository, folder, options)
  const { began } = folder.bookmark
  if (!folder.hasEarlierPages) return { files: folder.files(), began: isWhole ? began : undefined }
  if (!isWhole || began === undefined) {
    folder.restart()
    return fetchList(folder, range, plan)
  }
  // The pages of the earlier run may be out of date by now.
  const changes = new PageFolder(join(folder.path, 'changes'), await requestFor(plan, rangeSince(range, began)))
  changes.restart()
  const isUpToDate = await download(repository, changes, options)
  const files = [...folder.files(), ...(changes.bookmark.records > 0 ? changes.files() : [])]
  return { files, began: isUpToDate ? changes.bookmark.began : began }
}

function noteIn(catalog: string, name: string): string | undefined {
  const store = CatalogStore.open(catalog)
  try {
    return store.note(name)
  } finally {
    store.close()
  }
}
