import texts from '#locales/cli'
import { counted, grouped, RECORDS, translate } from '../../api/internal.js'
import { type Language, site, type SiteOptions } from '../../index.js'
import { exitOnFindings } from '../exit.js'
import { tellMissingImages } from '../missing-images.js'
import { noticePrinter } from '../notices.js'
import { withProgress } from '../progress.js'
import { tellWithheld } from '../withheld.js'

export const operands = ['<input...>']

export const examples = [
  'dckit site examples/theses.csv -o public --base https://repo.example.org/',
  'dckit site examples/feed.xml -o tesis --base https://example.org/tesis/ --name "Tesis" --lang es',
]

export async function run(inputs: string[], flags: SiteOptions & { lang: Language }): Promise<void> {
  const { lang } = flags
  const written = await withProgress(flags, (options) => site(inputs, options))
  const print = noticePrinter(flags)
  tellWithheld(written, flags)
  tellMissingImages(written, flags)
  if (written.displaced > 0) print(translate(texts.displaced, lang, { count: grouped(written.displaced, lang) }))
  const [files, removed] = [grouped(written.files, lang), grouped(written.removed, lang)]
  const records = counted(written.records, RECORDS, lang)
  print(translate(texts.written, lang, { records, folder: flags.output, files, removed }))
  if (written.result !== undefined) exitOnFindings(written.result)
}
