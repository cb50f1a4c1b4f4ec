// Builds dist/: all of src/ as one bundle whose modules start on first use, and a small file for each entry point.
import { execFileSync } from 'node:child_process'
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { build } from 'esbuild'
import { compileGraphs } from './compile-graphs.js'
import { compileLocales } from './compile-locales.js'

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const threads = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('thread.ts'))
const PROGRAMS = { cli: 'cli/main.ts', ...Object.fromEntries(threads.map((file) => [basename(file, '.ts'), file])) }
const SETTINGS = {
  bundle: true,
  external: Object.keys(dependencies),
  platform: 'node',
  target: 'node20.19',
  write: false,
}

const write = (name, content, mode) => writeFileSync(`dist/${name}`, content, { mode })

async function bundle() {
  const loaders = Object.entries({ ...PROGRAMS, index: 'index.ts' }).map(
    ([name, file]) => `exports[${JSON.stringify(name)}] = () => require(${JSON.stringify(`./${file}`)})`,
  )
  const { outputFiles } = await build({
    ...SETTINGS,
    stdin: { contents: loaders.join('\n'), resolveDir: 'src' },
    format: 'cjs',
    minifyWhitespace: true,
    lineLimit: 200,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__filename' },
    banner: { js: '(function (require, __filename) { "use strict"; const exports = {};' },
    footer: { js: 'return exports })' },
  })
  // What esbuild leaves beyond ASCII is in patterns and comments. Without it the file is read as it lies.
  return outputFiles[0].text.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

async function exportedNames() {
  const { metafile } = await build({ ...SETTINGS, entryPoints: ['src/index.ts'], format: 'esm', metafile: true })
  return Object.values(metafile.outputs)[0].exports
}

compileLocales('locales', 'dist/locales')
const [code, names] = await Promise.all([bundle(), exportedNames()])
mkdirSync('dist', { recursive: true })
// V8 knows a cache's source only by its length, so an old one must not outlive it.
rmSync('dist/bundle.cache', { force: true })
compileGraphs('ontology', 'shapes')
write('bundle.js', code)
copyFileSync('scripts/launcher.cjs', 'dist/launcher.cjs')
for (const name of Object.keys(PROGRAMS)) {
  write(`${name}.cjs`, `#!/usr/bin/env node\nrequire('./launcher.cjs').entries['${name}']()\n`, 0o755)
}
write(
  'index.js',
  `import { entries } from './launcher.cjs'\n\nexport const { ${names.join(', ')} } = entries.index()\n`,
)
execFileSync(process.execPath, ['scripts/warm-up.cjs'], { stdio: ['ignore', 'ignore', 'pipe'] })
