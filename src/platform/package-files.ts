import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

// The package finds itself by name, which holds for the source and for the bundle alike.
const ROOT = dirname(createRequire(import.meta.url).resolve('dckit/package.json'))

/** The path of a file that ships with dckit, such as `shapes/usal.ttl`. */
export function packageFile(relativePath: string): string {
  return join(ROOT, relativePath)
}

export const VERSION = (JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string }).version
