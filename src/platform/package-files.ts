import { PACKAGE_FOLDER } from '#platform/host'
import { join } from '#platform/path'

export { default as VERSION } from '#shipped/version'

/** The path of a file that ships with dckit, such as `shapes/usal.ttl`. The core reads their content from `#shipped/`. */
export function packageFile(relativePath: string): string {
  return join(PACKAGE_FOLDER ?? 'node_modules/dckit', relativePath)
}
