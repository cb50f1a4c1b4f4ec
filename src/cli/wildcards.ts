import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

/**
 * The files that a path with `*` or `?` stands for, since Windows' shells leave that to the program. A path that
 * exists, or that matches nothing, is given back as it is.
 */
export function expandWildcards(path: string): string[] {
  const found = matches(path)
  return found.length > 0 ? found : [path]
}

function matches(path: string): string[] {
  if (existsSync(path)) return [path]
  if (!/[*?]/.test(path)) return []
  const pattern = patternOf(basename(path))
  return matches(dirname(path)).flatMap((folder) =>
    namesIn(folder)
      .filter((name) => pattern.test(name))
      .map((name) => join(folder, name)),
  )
}

/** Without hidden files and Excel's lock files. */
function namesIn(folder: string): string[] {
  if (!statSync(folder).isDirectory()) return []
  return readdirSync(folder)
    .filter((name) => !/^(?:\.|~\$)/.test(name))
    .sort()
}

function patternOf(name: string): RegExp {
  const escaped = name.replace(/[\\^$.+()[\]{}|]/g, '\\$&')
  return new RegExp(`^${escaped.replaceAll('?', '.').replace(/\*+/g, '.*')}$`, 'iu')
}
