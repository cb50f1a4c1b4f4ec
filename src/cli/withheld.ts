import texts from '#locales/cli'
import { abbreviate, type ReportOptions, translate } from '../api/internal.js'
import type { Language, SiteResult } from '../index.js'
import { noticePrinter } from './notices.js'

export function tellWithheld(
  { withheld }: Pick<SiteResult, 'withheld'>,
  flags: ReportOptions & { lang: Language },
): void {
  if (withheld.length === 0) return
  noticePrinter(flags)(translate(texts.withheld, flags.lang, { fields: abbreviate(withheld.join(', '), 1000) }))
}
