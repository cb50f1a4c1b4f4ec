// Loading hundreds of modules would take longer than a small run. So the command and its threads share one bundle,
// whose modules start on first use, and V8's code cache for it.
import { execFileSync } from 'node:child_process'
import { copyFileSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, relative } from 'node:path'
import { build } from 'esbuild'

const threads = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('thread.ts'))
const PROGRAMS = { cli: 'cli/main.ts', ...Object.fromEntries(threads.map((file) => [basename(file, '.ts'), file])) }

export async function buildCommand({ dependencies }) {
  const code = await bundle(Object.keys(dependencies))
  // V8 knows a cache's source only by its length, so an old one must not outlive it.
  rmSync('dist/bundle.cache', { force: true })
  writeFileSync('dist/bundle.js', code)
  copyFileSync('scripts/launcher.cjs', 'dist/launcher.cjs')
  for (const name of Object.keys(PROGRAMS)) {
    const program = `#!/usr/bin/env node\nrequire('./launcher.cjs').entries['${name}']()\n`
    writeFileSync(`dist/${name}.cjs`, program, { mode: 0o755 })
  }
  execFileSync(process.execPath, ['scripts/warm-up.cjs'], { stdio: ['ignore', 'ignore', 'pipe'] })
}

/** In the bundle and its cache, every run would pay for reading all of them. */
const shippedFilesStayOnDisk = {
  name: 'shipped-files-stay-on-disk',
  setup({ onLoad }) {
    onLoad({ filter: /[/\\]dist[/\\]shipped[/\\]/ }, ({ path }) => {
      const text = relative('.', path).replace(/\.js$/, '.txt').replaceAll('\\', '/')
      if (!existsSync(text)) return undefined
      const contents = `
        import { readFileSync } from 'node:fs'
        import { packageFile } from './platform/package-files.js'
        export default () => readFileSync(packageFile(${JSON.stringify(text)}), 'utf8')`
      return { contents, resolveDir: 'src' }
    })
  },
}

async function bundle(external) {
  // The warm-up calls the library through `index`.
  const loaders = Object.entries({ ...PROGRAMS, index: 'index.ts' }).map(
    ([name, file]) => `exports[${JSON.stringify(name)}] = () => require(${JSON.stringify(`./${file}`)})`,
  )
  const { outputFiles } = await build({
    stdin: { contents: loaders.join('\n'), resolveDir: 'src' },
    bundle: true,
    external,
    plugins: [shippedFilesStayOnDisk],
    // Left to Node, which picks the build for `require`.
    alias: { '#csv-parse': 'csv-parse/sync', '#csv-stringify': 'csv-stringify/sync' },
    platform: 'node',
    target: 'node20.19',
    format: 'cjs',
    write: false,
    minifyWhitespace: true,
    lineLimit: 200,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'moduleUrl' },
    banner: { js: '(function (require, moduleUrl) { "use strict"; const exports = {};' },
    footer: { js: 'return exports })' },
  })
  // What esbuild leaves beyond ASCII is in patterns and comments. Without it the file is read as it lies.
  return outputFiles[0].text.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
