import { DckitError } from '../../model/error.js'
import type { ReadOptions } from '../../pipeline/options.js'
import { type NoticeOptions, sayTo } from '../notices.js'
import { FEWER_THAN_ANNOUNCED, GOES_IN_CIRCLES, LIST_BREAKS_OFF, RESUMING, TOKEN_EXPIRED } from './messages.js'
import type { PageFolder } from './page-folder.js'
import type { ListPage, Repository } from './repository.js'

const MAX_RESTARTS = 2
/** A token saved by an earlier run is more likely stale than the server, which has just answered, down. */
const RETRIES_OF_SAVED_TOKEN = 1
/** A server that filters after paging may send many empty pages; give up after this many. */
const MAX_EMPTY_PAGES = 1000

type Options = NoticeOptions & Pick<ReadOptions, 'onProgress'>

/**
 * Fetches the rest of a list into its folder.
 * @returns whether the list is whole, as far as can be told
 */
export async function download(repository: Repository, folder: PageFolder, options: Options): Promise<boolean> {
  const say = sayTo(options)
  const resumed = folder.bookmark
  if (resumed.pages > 0) say(RESUMING, { page: resumed.pages })
  const brokeOffAfter = new Set<number>()
  for (let restarts = 0; !folder.isComplete; restarts++) {
    try {
      await followTokens(repository, folder, brokeOffAfter, options)
    } catch (error) {
      const { token, pages } = folder.bookmark
      // A stale token may get any OAI-PMH error; one saved by an earlier run may get any answer at all.
      const isStale = (code: string): boolean =>
        folder.bookmark === resumed ? code !== 'server-busy' : code === 'oai-error'
      const hasExpired = token !== undefined && error instanceof DckitError && isStale(error.code)
      if (!hasExpired || restarts === MAX_RESTARTS) throw error
      // Restart from the beginning: lists are unordered, so there is no safe date to resume from.
      say(TOKEN_EXPIRED, { page: pages + 1 })
      folder.restart()
    }
  }
  // When a list changes on the way its pages shift, so that an item is skipped: the list shrinks, or another comes twice.
  const { records, mostAnnounced } = folder.bookmark
  const [items, announced] = [folder.countItems(), mostAnnounced || records]
  if (items < announced) say(FEWER_THAN_ANNOUNCED, { records: items, announced })
  return items >= announced
}

/** @param brokeOffAfter the page counts at which earlier attempts got `noRecordsMatch` */
async function followTokens(
  repository: Repository,
  folder: PageFolder,
  brokeOffAfter: Set<number>,
  { onProgress }: Options,
): Promise<void> {
  const used = new Set<string | undefined>()
  let previous = ''
  let empty = 0
  while (!folder.isComplete) {
    const { token, pages } = folder.bookmark
    used.add(token)
    const request = token === undefined ? folder.request : { resumptionToken: token }
    const isSaved = token !== undefined && used.size === 1
    const page = await repository.listRecords(request, isSaved ? RETRIES_OF_SAVED_TOKEN : undefined)
    // `noRecordsMatch` may mean the end of the list or a stale token. Accept it as the end if it recurs at the same
    // page.
    if (mayBreakOff(page, folder) && !brokeOffAfter.has(pages)) {
      brokeOffAfter.add(pages)
      throw new DckitError(LIST_BREAKS_OFF, { address: repository.address, page: pages + 1 })
    }
    empty = page.records === '' ? empty + 1 : 0
    const isRepeat = used.has(page.token) || (empty === 0 && page.records === previous) || empty > MAX_EMPTY_PAGES
    if (page.token !== undefined && isRepeat) {
      throw new DckitError(GOES_IN_CIRCLES, { address: repository.address, page: pages + 1 })
    }
    previous = page.records
    await folder.add(page)
    const { records, announced } = folder.bookmark
    onProgress?.({ records, fraction: announced && Math.min(1, records / announced) })
  }
}

function mayBreakOff({ isNoMatch }: ListPage, { bookmark }: PageFolder): boolean {
  return isNoMatch && bookmark.token !== undefined && bookmark.records < (bookmark.announced ?? Infinity)
}
