// The workbench is one HTML file: its view, its style, and the library as the compressed script of a worker.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { readLocales } from './compile-locales.js'

export const WORKBENCH = 'dist/workbench.html'

const ENTRIES = { page: 'page/main.tsx', style: 'page/style.css', worker: 'worker/main.ts' }

export async function buildWorkbench() {
  const { outputFiles, metafile } = await build({
    entryPoints: Object.entries(ENTRIES).map(([out, file]) => ({ in: `src/workbench/${file}`, out })),
    outdir: 'dist',
    bundle: true,
    minify: true,
    platform: 'browser',
    charset: 'utf8',
    legalComments: 'none',
    metafile: true,
    write: false,
  })
  const output = (name) => outputFiles.find(({ path }) => path.endsWith(name))
  const [script, style] = [output('page.js').text, output('style.css').text]
  const hash = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`
  // The worker inherits this policy, so neither it nor the page can make a request.
  const policy = `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}; worker-src blob:; img-src data:; base-uri 'none'; form-action 'none'`
  // The script replaces these, so they show wherever it cannot run, as in the preview of an e-mail.
  const fallback = Object.entries(readLocales('locales')).flatMap(([language, { workbench }]) =>
    workbench?.frame?.unsupported ? `<p lang="${language}">${workbench.frame.unsupported}</p>` : [],
  )
  const page = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>dckit</title>
<link rel="icon" href="data:image/svg+xml;base64,${readFileSync('data/web/icon.svg', 'base64')}">
<style>${style}</style>
</head>
<body>
<div id="app"><main>${fallback.join('')}</main></div>
<script id="worker" type="application/gzip">${gzipSync(output('worker.js').contents).toString('base64')}</script>
<script>${script}</script>
<!--
${licences(Object.keys(metafile.inputs)).replace(/--!?>/g, '-- >')}
-->
</body>
</html>
`
  writeFileSync(WORKBENCH, page)
}

/** The page is a copy of dckit and of the packages in it, so it carries their licences: each text once. */
function licences(inputs) {
  const folders = new Set(['.', ...inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [])])
  const names = new Map()
  for (const folder of folders) {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
    const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one))
    const text = file === undefined ? `Licence: ${license}` : readFileSync(`${folder}/${file}`, 'utf8').trim()
    names.set(text, [...(names.get(text) ?? []), name])
  }
  return Array.from(names, ([text, packages]) => `${packages.sort().join(', ')}\n\n${text}`).join('\n\n=====\n\n')
}
