import { readFileSync } from 'node:fs'
import { packageFile } from '../platform/package-files.js'

const SCRIPT = 'text/javascript; charset=utf-8'
const STYLE_PARTS = ['elements', 'frame', 'pieces', 'lists', 'record', 'pictures', 'terms', 'forms', 'errors', 'narrow']

/** The files that pages load, each joined from its parts in data/. */
export const ASSETS = {
  'style.css': {
    type: 'text/css; charset=utf-8',
    parts: ['report/page.css', ...STYLE_PARTS.map((part) => `web/style/${part}.css`)],
  },
  'icon.svg': { type: 'image/svg+xml', parts: ['web/icon.svg'] },
  'check.js': { type: SCRIPT, parts: ['web/check.js'] },
  'sparql.js': { type: SCRIPT, parts: ['web/sparql.js'] },
}

export function readAsset({ parts }: { parts: string[] }): Buffer {
  return Buffer.concat(parts.map((part) => readFileSync(packageFile(`data/${part}`))))
}
