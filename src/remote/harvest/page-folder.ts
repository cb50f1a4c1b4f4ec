import { mkdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { shortHash } from '../../catalog/digest.js'
import { DckitError } from '../../model/error.js'
import { writeWhole } from '../../pipeline/io/destinations.js'
import { CANNOT_WRITE } from '../../pipeline/messages.js'
import { systemReason } from '../../platform/file-errors.js'
import { identifiersIn } from './page.js'
import type { Arguments, ListPage } from './repository.js'

/** How far a list has been fetched. */
interface Bookmark {
  readonly request: string
  /** The pages that have been kept, and their bytes in all. */
  readonly pages: number
  readonly bytes: number
  readonly records: number
  /** The server's time when the first page was asked for. */
  readonly began?: string
  /** The `completeListSize` that was given last, and the greatest. */
  readonly announced?: number
  readonly mostAnnounced?: number
  /** The resumption token for the next page; absent once the list has ended. */
  readonly token?: string
}

/** The pages of one list, as files, with a bookmark that lets a later run go on. */
export class PageFolder {
  bookmark: Bookmark
  /** Whether the list was begun by an earlier run. */
  hasEarlierPages: boolean
  private readonly start: Bookmark
  private readonly bookmarkFile: string

  constructor(
    readonly path: string,
    readonly request: Arguments,
  ) {
    // A hidden file, so that the folder can be passed to `convert` or `load`.
    this.bookmarkFile = join(path, '.bookmark')
    this.start = { request: JSON.stringify(request), pages: 0, bytes: 0, records: 0 }
    this.bookmark = this.savedBookmark() ?? this.start
    this.hasEarlierPages = this.bookmark.pages > 0
  }

  get isComplete(): boolean {
    return this.bookmark.pages > 0 && this.bookmark.token === undefined
  }

  files(pages = this.bookmark.pages): string[] {
    return Array.from({ length: pages }, (_, index) => this.file(index + 1))
  }

  /** How many different items the pages hold. */
  countItems(): number {
    const items = new Set<string>()
    // Hashes, because a slice of a page would keep all of it in memory.
    for (const file of this.files()) for (const one of identifiersIn(readFileSync(file))) items.add(shortHash(one))
    return items.size
  }

  async add(page: ListPage): Promise<void> {
    let { pages, bytes, began } = this.bookmark
    if (pages === 0) {
      began = page.askedAt
      this.makeEmpty()
    }
    // An empty first page is kept, so that there is something to read and to report on.
    if (page.records !== '' || pages === 0) {
      await writeWhole(this.file(++pages), page.bytes)
      bytes += page.bytes.length
    }
    const { records, announced, mostAnnounced = 0, request } = this.bookmark
    this.bookmark = {
      ...{ request, pages, bytes, began },
      records: records + page.count,
      announced: page.completeListSize ?? announced,
      mostAnnounced: Math.max(mostAnnounced, page.completeListSize ?? 0),
      token: page.token,
    }
    await writeWhole(this.bookmarkFile, JSON.stringify(this.bookmark))
  }

  /** Restarts the list. Existing pages stay on disk until the new first page arrives. */
  restart(): void {
    this.bookmark = this.start
    this.hasEarlierPages = false
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true })
  }

  private file(page: number): string {
    return join(this.path, `page-${String(page).padStart(6, '0')}.xml`)
  }

  private makeEmpty(): void {
    try {
      this.remove()
      mkdirSync(this.path)
    } catch (error) {
      throw new DckitError(CANNOT_WRITE, { reason: systemReason(error) }, { file: this.path })
    }
  }

  /** The saved bookmark, unless it or a page is truncated, as after a power cut; the list then restarts. */
  private savedBookmark(): Bookmark | undefined {
    try {
      const saved = JSON.parse(readFileSync(this.bookmarkFile, 'utf8')) as Bookmark
      const bytes = this.files(saved.pages).reduce((sum, file) => sum + statSync(file).size, 0)
      return saved.request === this.start.request && saved.bytes === bytes ? saved : undefined
    } catch {
      return undefined
    }
  }
}
