import { rmSync } from 'node:fs'

const paths = new Set<string>()

function removeAll(): void {
  for (const path of paths) rmSync(path, { recursive: true, force: true })
}

/**
 * Has a file or folder removed if the process exits first; the command line turns Ctrl-C into such an exit.
 * @returns a function to call once the path has been removed or renamed
 */
export function removeOnExit(path: string): () => void {
  if (paths.size === 0) process.on('exit', removeAll)
  paths.add(path)
  return () => {
    paths.delete(path)
    if (paths.size === 0) process.off('exit', removeAll)
  }
}
