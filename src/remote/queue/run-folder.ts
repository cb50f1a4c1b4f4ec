import { randomUUID } from 'node:crypto'
import { appendFileSync, chmodSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs'
import { hostname } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { deserialize, serialize } from 'node:v8'
import { DckitError } from '../../model/error.js'
import type { Task } from '../../pipeline/job.js'
import type { Reply } from '../../pipeline/threads/threads.js'
import { systemReason } from '../../platform/file-errors.js'
import { FOLDER_UNUSABLE } from './messages.js'
import type { SharedJob } from './side-files.js'

interface Contents {
  job: SharedJob
  /** One for each task of a parcel. */
  replies: Reply[]
}

interface TaskHead {
  state: unknown
  read: Task['read']
  start: number
  end: number
}

const OFFSET_BYTES = 4

/** The tasks that one ticket stands for. */
export interface Parcel {
  /** Writes the task's chunk at once, and keeps nothing of it. */
  add(task: Task): void
  seal(): void
}

/** The files of one run, on storage that all machines share. Each file is complete before it is announced. */
export class RunFolder {
  constructor(readonly path: string) {}

  static create(parent: string): RunFolder {
    const folder = new RunFolder(resolve(parent, `.dckit-queue-${randomUUID()}`))
    folder.attempt(() => {
      mkdirSync(folder.path, { recursive: true })
      // Copy the shared folder's permissions, since workers may run as other users.
      chmodSync(folder.path, statSync(parent).mode)
    })
    return folder
  }

  exists(): boolean {
    return existsSync(this.path)
  }

  has(kind: keyof Contents, number: number): boolean {
    return existsSync(this.file(kind, number))
  }

  read<Kind extends keyof Contents>(kind: Kind, number = 0): Contents[Kind] {
    return this.attempt(() => deserialize(readFileSync(this.file(kind, number))) as Contents[Kind])
  }

  write<Kind extends keyof Contents>(kind: Kind, content: Contents[Kind], number = 0): void {
    const temporary = join(this.path, `${randomUUID()}.tmp`)
    this.attempt(() => {
      appendFileSync(temporary, serialize(content))
      renameSync(temporary, this.file(kind, number))
    })
  }

  /**
   * A parcel file holds the raw chunks (saving the coordinator a copy), then their headers, then the headers' offset.
   */
  startParcel(number: number): Parcel {
    const append = (bytes: Uint8Array): void => this.attempt(() => appendFileSync(this.file('parcel', number), bytes))
    const heads: TaskHead[] = []
    let end = 0
    return {
      add({ chunk: { state, bytes }, read }) {
        append(bytes)
        heads.push({ state, read, start: end, end: (end += bytes.length) })
      },
      seal() {
        const offset = Buffer.alloc(OFFSET_BYTES)
        offset.writeUInt32BE(end)
        append(Buffer.concat([serialize(heads), offset]))
      },
    }
  }

  readParcel(number: number): Task[] {
    const file = this.attempt(() => readFileSync(this.file('parcel', number)))
    const heads = deserialize(file.subarray(file.readUInt32BE(file.length - OFFSET_BYTES))) as TaskHead[]
    return heads.map(({ state, read, start, end }) => ({ chunk: { state, bytes: file.subarray(start, end) }, read }))
  }

  removeParcel(number: number): void {
    for (const kind of ['parcel', 'replies'] as const) rmSync(this.file(kind, number), { force: true })
  }

  remove(): void {
    // A worker may be adding a file just now.
    rmSync(this.path, { recursive: true, force: true, maxRetries: 5 })
  }

  private file(kind: keyof Contents | 'parcel', number: number): string {
    return join(this.path, `${kind}-${number}`)
  }

  private attempt<Result>(action: () => Result): Result {
    try {
      return action()
    } catch (error) {
      const params = { host: hostname(), folder: dirname(this.path), reason: systemReason(error) }
      throw new DckitError(FOLDER_UNUSABLE, params)
    }
  }
}
