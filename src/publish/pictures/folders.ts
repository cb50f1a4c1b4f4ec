import { realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, sep } from 'node:path'
import { DckitError } from '../../model/error.js'
import type { Input } from '../../pipeline/options.js'
import { decoded } from '../addresses.js'
import { NO_IMAGE_FOLDER } from '../messages.js'
import { imageAt, type ImageFile } from './image-file.js'

/** The folders that local images may come from. Nothing outside them is opened, whatever a record or a symlink says. */
export class ImageFolders {
  private constructor(private readonly roots: readonly string[]) {}

  /** @param chosen the folder of `--images`, which replaces those of the inputs */
  static of(input: Input | Input[], chosen: string | undefined): ImageFolders {
    if (chosen !== undefined) {
      const root = realPath(chosen)
      if (root === undefined || !statSync(root).isDirectory())
        throw new DckitError(NO_IMAGE_FOLDER, {}, { file: chosen })
      return new ImageFolders([root])
    }
    const roots = (Array.isArray(input) ? input : [input]).flatMap((one) => {
      if (typeof one !== 'string') return []
      const stats = realPath(one) === undefined ? undefined : statSync(one)
      return stats?.isDirectory() ? realPath(one)! : stats?.isFile() ? realPath(dirname(one))! : []
    })
    return new ImageFolders([...new Set(roots)])
  }

  /**
   * @param written a path as a record has it. CollectionBuilder's `/objects/a.jpg` starts at the folder.
   * @param source the file that the record came from, beside which it is looked for first
   */
  find(written: string, source: string): ImageFile | undefined {
    const path = written.replace(/^file:\/\/(?:\/(?=[a-z]:))?/i, '').replaceAll('\\', '/')
    for (const name of new Set([path, decoded(path) ?? path, path.normalize('NFC'), path.normalize('NFD')])) {
      const candidates = [dirname(source), ...this.roots].map((folder) => join(folder, name))
      // On Windows, merely looking for //host/share would contact that host.
      if (isAbsolute(name) && !name.startsWith('//')) candidates.push(name)
      for (const candidate of candidates) {
        const real = realPath(candidate)
        const image = real !== undefined && this.holds(real) ? imageAt(real) : undefined
        if (image !== undefined) return image
      }
    }
    return undefined
  }

  private holds(path: string): boolean {
    return this.roots.some((root) => {
      const way = relative(root, path)
      return !isAbsolute(way) && way.split(sep)[0] !== '..'
    })
  }
}

function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path)
  } catch {
    return undefined
  }
}
