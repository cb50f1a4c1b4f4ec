// Builds dist/: the texts and shipped files as modules, then the library, the command and the workbench.
import { existsSync, readFileSync } from 'node:fs'
import { buildCommand } from './build-command.js'
import { buildLibrary } from './build-library.js'
import { buildSearchBox } from './build-search-box.js'
import { buildWorkbench, WORKBENCH } from './build-workbench.js'
import { compileLocales } from './compile-locales.js'
import { compileShipped } from './compile-shipped.js'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

compileLocales('locales', 'dist/locales')
compileShipped(['ontology', 'shapes', 'data'], manifest.version, 'dist/shipped')
await Promise.all([buildLibrary(manifest), buildCommand(manifest), buildSearchBox()])
// It takes as long as all the rest, and most edits are tried without it.
if (process.argv.includes('--workbench') || !existsSync(WORKBENCH)) await buildWorkbench()
