import texts from '#locales/cli'
import { abbreviate, grouped, type ReportOptions, translate } from '../api/internal.js'
import type { Language, SiteResult } from '../index.js'
import { noticePrinter } from './notices.js'

const NAMED = 3

export function tellMissingImages(
  { missingImages = [] }: Pick<SiteResult, 'missingImages'>,
  flags: ReportOptions & { lang: Language },
): void {
  if (missingImages.length === 0) return
  const names = missingImages.slice(0, NAMED).map((name) => abbreviate(name))
  const params = { count: grouped(missingImages.length, flags.lang), names: names.join(', ') }
  noticePrinter(flags)(translate(texts['missing-images'], flags.lang, params))
}
