import { readFileSync } from 'node:fs'
import { packageFile } from '../platform/package-files.js'
import { lazy } from '../support/lazy.js'
import type { Language } from '../support/message.js'

/** The page declares the rest of its Content Security Policy itself. */
export const WORKBENCH_POLICY = "frame-ancestors 'self'"

const built = lazy(() => readFileSync(packageFile('dist/workbench.html'), 'utf8'))

/** The workbench as one file. It opens in `language` when dckit speaks none of the browser's. */
export function workbenchPage(language: Language): string {
  return built().replace('<html lang="en">', `<html lang="${language}">`)
}
