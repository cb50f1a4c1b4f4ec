import { readFileSync } from 'node:fs'
import { build } from 'esbuild'

/** The script of a static site's search page, with MiniSearch and its licence. */
export function buildSearchBox() {
  const licence = readFileSync('node_modules/minisearch/LICENSE.txt', 'utf8')
  return build({
    entryPoints: ['data/web/search.js'],
    outfile: 'dist/web/search.js',
    bundle: true,
    minify: true,
    target: 'es2020',
    banner: { js: `/*! Includes MiniSearch.\n\n${licence}*/` },
  })
}
