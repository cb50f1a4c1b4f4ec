import { LANGUAGES } from '../api/internal.js'
import type { Language } from '../index.js'

const spoken = (locale: string | undefined): Language | undefined =>
  LANGUAGES.find((language) => language === locale?.toLowerCase().split(/[^a-z]/, 1)[0])

/** The language of the user's locale, if dckit speaks it, else English. */
export function localeLanguage(): Language {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env
  // Windows sets none of these, and tells its locale only through Intl.
  const system = (): string | undefined =>
    process.platform === 'win32' ? Intl.DateTimeFormat().resolvedOptions().locale : undefined
  return spoken(LC_ALL || LC_MESSAGES || LANG || system()) ?? 'en'
}

/** The language for an error, which may come before the flags have been parsed. */
export function languageOf(args: readonly string[]): Language {
  return spoken(/(?:^|\0)--lang[=\0]([^\0]*)/.exec(args.join('\0'))?.[1]) ?? localeLanguage()
}
