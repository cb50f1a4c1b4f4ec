import {
  closeSync,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  writeFileSync,
} from 'node:fs'
import { join, posix } from 'node:path'
import { DckitError } from '../../model/error.js'
import { openDestination } from '../../pipeline/io/destinations.js'
import { CANNOT_WRITE } from '../../pipeline/messages.js'
import { systemReason } from '../../platform/file-errors.js'
import { NOT_OUR_FILE } from '../messages.js'
import { foldName } from './names.js'

/**
 * Lists the files that dckit wrote, one per line. Names are added before their files, so a killed run leaves none
 * unlisted.
 */
const MANIFEST = '.dckit-site'

/**
 * The output folder of a static site. It overwrites or removes only files from earlier runs, and follows no symlinks.
 */
export class SiteFolder {
  /** What earlier runs wrote and this one has not yet, by folded name. */
  private readonly stale = new Map<string, string>()
  private readonly written = new Map<string, string>()
  private readonly folders = new Set(['.'])
  private readonly manifest: number

  constructor(private readonly root: string) {
    this.manifest = this.attempt('', () => {
      mkdirSync(root, { recursive: true })
      const known = this.stat(MANIFEST)
      if (known?.isFile() === false) this.refuse(MANIFEST)
      const lines = known === undefined ? [] : readFileSync(join(root, MANIFEST), 'utf8').split(/\r?\n/)
      for (const path of lines.filter(staysInside)) this.stale.set(foldName(path), path)
      return openSync(join(root, MANIFEST), 'a')
    })
  }

  /** Whether this run has written the path, comparing names as a case-insensitive file system would. */
  has(path: string): boolean {
    return this.written.has(foldName(path))
  }

  write(path: string, content: string | Buffer): void {
    const [file, bytes] = [join(this.root, path), Buffer.from(content)]
    this.attempt(path, () => {
      const existing = this.claim(path)
      // Do not rewrite an unchanged file, so that it keeps its date and sync tools skip it.
      if (existing?.size !== bytes.length || !readFileSync(file).equals(bytes)) writeFileSync(file, bytes)
    })
  }

  /** Like `write`, but the same content is welcome in a file that the owner put there, which stays theirs. */
  keep(path: string, bytes: Buffer): void {
    const file = join(this.root, path)
    const isTheirs = (): boolean =>
      !this.stale.has(foldName(path)) && existsSync(file) && readFileSync(file).equals(bytes)
    if (!this.attempt(path, isTheirs)) this.write(path, bytes)
  }

  async stream(path: string, parts: AsyncIterable<string | Uint8Array>): Promise<void> {
    this.attempt(path, () => this.claim(path))
    const atomicSink = await openDestination(join(this.root, path))
    try {
      for await (const part of parts) await atomicSink.write(part)
      atomicSink.commit()
    } finally {
      atomicSink.close()
    }
  }

  /** Removes what only earlier runs wrote. */
  finish(): { files: number; removed: number } {
    const removed = [...this.stale.values()].filter((path) => this.attempt(path, () => this.remove(path))).length
    const next = `${MANIFEST}.${process.pid}`
    this.attempt(MANIFEST, () => {
      writeFileSync(join(this.root, next), [...this.written.values(), ''].join('\n'), { flag: 'wx' })
      renameSync(join(this.root, next), join(this.root, MANIFEST))
    })
    return { files: this.written.size, removed }
  }

  close(): void {
    closeSync(this.manifest)
  }

  /** Checks that the path is unused or was written by dckit. @returns the file that an earlier run left there */
  private claim(path: string): Stats | undefined {
    const key = foldName(path)
    const earlier = this.stale.get(key)
    if (earlier !== undefined && earlier !== path) this.remove(earlier)
    this.makeFolder(posix.dirname(path))
    const existing = this.stat(path)
    if (existing !== undefined && (earlier !== path || !existing.isFile())) this.refuse(path)
    if (earlier !== path) writeFileSync(this.manifest, path + '\n')
    this.stale.delete(key)
    this.written.set(key, path)
    return existing
  }

  private makeFolder(path: string): void {
    if (this.folders.has(path)) return
    this.makeFolder(posix.dirname(path))
    const existing = this.stat(path)
    if (existing === undefined) mkdirSync(join(this.root, path))
    else if (!existing.isDirectory()) this.refuse(path)
    this.folders.add(path)
  }

  /** Removes a file, and the folders that this leaves empty. */
  private remove(path: string): boolean {
    const parents = path.split('/').map((_, depth, names) => names.slice(0, depth).join('/'))
    const folders = parents.slice(1)
    if (!folders.every((folder) => this.stat(folder)?.isDirectory()) || !this.stat(path)?.isFile()) return false
    rmSync(join(this.root, path))
    for (const folder of folders.reverse()) {
      try {
        rmdirSync(join(this.root, folder))
        this.folders.delete(folder)
      } catch {
        break
      }
    }
    return true
  }

  private stat(path: string): Stats | undefined {
    return lstatSync(join(this.root, path), { throwIfNoEntry: false })
  }

  private refuse(path: string): never {
    throw new DckitError(NOT_OUR_FILE, {}, { file: join(this.root, path) })
  }

  private attempt<Result>(path: string, action: () => Result): Result {
    try {
      return action()
    } catch (error) {
      if (error instanceof DckitError) throw error
      throw new DckitError(CANNOT_WRITE, { reason: systemReason(error) }, { file: join(this.root, path) })
    }
  }
}

/** Guards against paths outside the folder, since the manifest may have been edited. */
const staysInside = (path: string): boolean => path.split('/').every((name) => /^[^.\\\0][^\\\0]*$/.test(name))
