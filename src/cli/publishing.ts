import type { Command } from 'commander'
import texts from '#locales/cli'
import type { ReportOptions } from '../pipeline/options.js'
import type { Published } from '../publish/publication.js'
import { abbreviate, type Language, translate } from '../support/message.js'
import { profileFlags, readingFlags, reportFlags, transformFlags } from './flags.js'
import { noticePrinter } from './notices.js'

// What `serve` and `site` share.

const WITHHELD = texts.withheld

const BASE = 'public address of the site; records with a local identifier are named under it'

export function publishingFlags(command: Command): Command {
  command
    .optionsGroup('Publishing:')
    .option('--name <title>', 'title of the site')
    .option('--no-withhold', 'also publish unmapped columns and description.provenance')
  for (const add of [readingFlags, profileFlags, transformFlags, reportFlags]) add(command)
  command.options.find(({ long }) => long === '--base')!.description = BASE
  return command
}

export function tellWithheld({ withheld }: Published, flags: ReportOptions & { lang: Language }): void {
  if (withheld.length === 0) return
  noticePrinter(flags)(translate(WITHHELD, flags.lang, { fields: abbreviate(withheld.join(', '), 1000) }))
}
