// The library is src/ without its types: one ES module for each file, with a source map.
import { readdirSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'

const SETTINGS = { outbase: 'src', outdir: 'dist', target: 'node20.19', sourcemap: true }

export async function buildLibrary({ imports }) {
  const files = readdirSync('src', { recursive: true })
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter((file) => !/^src\/(?:cli|workbench)\//.test(file) && !file.endsWith('.d.ts'))
  const ending = (extension) => files.filter((file) => file.endsWith(extension))
  await Promise.all([
    build({ ...SETTINGS, entryPoints: ending('.ts') }),
    build({ ...SETTINGS, entryPoints: ending('.cts'), outExtension: { '.js': '.cjs' } }),
  ])
  // The package's `imports` lead to the source. Those of this nearer manifest lead to what was built from it.
  const built = (_key, value) =>
    typeof value === 'string' ? value.replace(/^\.\/(?:src|dist)\//, './').replace(/\.ts$/, '.js') : value
  writeFileSync('dist/package.json', JSON.stringify({ type: 'module', sideEffects: false, imports }, built, 2))
}
