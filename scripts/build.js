// Builds dist/: the texts and shipped files as modules, then the library and the command.
import { readFileSync } from 'node:fs'
import { buildCommand } from './build-command.js'
import { buildLibrary } from './build-library.js'
import { buildSearchBox } from './build-search-box.js'
import { compileLocales } from './compile-locales.js'
import { compileShipped } from './compile-shipped.js'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

compileLocales('locales', 'dist/locales')
compileShipped(['ontology', 'shapes', 'data'], manifest.version, 'dist/shipped')
await Promise.all([buildLibrary(manifest), buildCommand(manifest), buildSearchBox()])
