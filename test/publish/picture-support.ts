import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { scratchFolder } from '../support/cli.js'
import { csv } from './web-support.js'

/** One grey pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==',
  'base64',
)

export const SCRIPTED_SVG =
  '<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20">' +
  '<rect width="40" height="20"/><script>document.documentElement.setAttribute("data-ran", "yes")</script></svg>'

/** Writes files, by their paths, in a new folder. */
export function folderWith(files) {
  const folder = scratchFolder()
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    if (content.target === undefined) writeFileSync(join(folder, path), content)
    else symlinkSync(content.target, join(folder, path))
  }
  return folder
}

/** A small archive as CollectionBuilder keeps it, with the files of its owner. */
export function photoArchive() {
  const header = ['identifier', 'title', 'date', 'type', 'language', 'rights', 'image_thumb', 'object_location']
  const row = (id, title, date, file = '/objects/a.png') => {
    return [id, title, date, 'Image;StillImage', 'spa', 'CC BY-NC 4.0', '/objects/thumbs/a.png', file]
  }
  const folder = folderWith({
    'photos.csv': csv([
      header,
      row('mill', 'Fotografía de un molino', '189X'),
      row('plan', 'Plano', '1925~', 'objects/plan.svg'),
      ...Array.from({ length: 24 }, (_, n) => row(`p${n}`, `Retrato ${n}`, String(1930 + n))),
    ]),
    'objects/a.png': PNG,
    'objects/thumbs/a.png': PNG,
    'objects/plan.svg': SCRIPTED_SVG,
    'logo.svg': SCRIPTED_SVG,
    'intro.md': '# Welcome\n\nSee **our** [archive](https://example.org/). <b>Text</b> [no](javascript:alert(1))\n',
    'own.css': ':root { --deep: #301934 }',
  })
  const own = { logo: join(folder, 'logo.svg'), intro: join(folder, 'intro.md'), style: join(folder, 'own.css') }
  return { input: join(folder, 'photos.csv'), own }
}
