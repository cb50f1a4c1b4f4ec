import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { temporaryFolder } from '../../platform/node/temporary-files.js'
import { contentsOf } from '../../storage/contents.js'
import { Database } from '../../storage/database.js'
import type { Reader } from '../format.js'

/** Statements keep the places that they had when loaded, so findings point at the original file. */
export const reader: Reader = {
  async *read(source, { scope, file }) {
    if (source.path !== undefined) return yield* contentsOf(Database.open(source.path, 'reader', file), { scope })
    // SQLite reads only files, so a stream or a .gz is copied to one.
    const { path: folder, remove } = temporaryFolder()
    try {
      const path = join(folder, 'catalog.db')
      await writeFile(path, source.blocks())
      yield* contentsOf(Database.open(path, 'reader', file), { scope })
    } finally {
      remove()
    }
  },
}
