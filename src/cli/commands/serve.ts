import texts from '#locales/cli'
import { counted, RECORDS, translate } from '../../api/internal.js'
import { type Language, serve, type ServeOptions } from '../../index.js'
import { STOP_SIGNALS } from '../exit.js'
import { tellMissingImages } from '../missing-images.js'
import { noticePrinter } from '../notices.js'
import { withProgress } from '../progress.js'
import { tellWithheld } from '../withheld.js'

export const operands = ['[input...]']

export const examples = [
  'dckit serve examples/theses.csv',
  'dckit serve examples/theses.csv --base https://repo.example.org/ --name "Tesis" --lang es',
  'dckit serve',
]

export async function run(inputs: string[], flags: ServeOptions & { lang: Language }): Promise<void> {
  const { lang } = flags
  const server = await withProgress(flags, (options) => serve(inputs, options))
  const stopped = new Promise((resolve) => STOP_SIGNALS.forEach((signal) => process.once(signal, resolve)))
  tellWithheld(server, flags)
  tellMissingImages(server, flags)
  const isPublic = inputs.length > 0 && (flags.host ?? flags.base) !== undefined
  if (isPublic && flags.adminEmail === undefined) noticePrinter(flags)(texts['no-contact'][lang])
  const params = { url: server.url, records: counted(server.records, RECORDS, lang) }
  process.stderr.write(translate(inputs.length === 0 ? texts.checking : texts.serving, lang, params) + '\n')
  await stopped
  await server.close()
}
