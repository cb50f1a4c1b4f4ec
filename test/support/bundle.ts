import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { ROOT, scratchFolder } from './cli.js'

let project

/** A project that has dckit as npm installs it: without its source. */
function installed() {
  const folder = scratchFolder()
  const target = join(folder, 'node_modules/dckit')
  mkdirSync(target, { recursive: true })
  for (const name of ['package.json', 'dist']) cpSync(join(ROOT, name), join(target, name), { recursive: true })
  symlinkSync(join(ROOT, 'node_modules'), join(target, 'node_modules'))
  return folder
}

/** A user's program as `esbuild --bundle` makes it with these settings and no others. */
export async function bundle(contents, settings) {
  const stdin = { contents, resolveDir: (project ??= installed()) }
  const { outputFiles, warnings } = await build({ stdin, bundle: true, write: false, logLevel: 'silent', ...settings })
  return { code: outputFiles[0].text, warnings: warnings.map(({ text }) => text) }
}
