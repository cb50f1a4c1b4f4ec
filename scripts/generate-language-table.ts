// Writes data/languages.tsv, so that results never depend on the ICU of the machine that runs dckit.
// Usage: node --import tsx scripts/generate-language-table.ts
import { writeFileSync } from 'node:fs'
import { iso6392 } from 'iso-639-2'
import { iso6393 } from 'iso-639-3'
import { packageFile } from '../src/platform/package-files.js'

const LOCALES = ['en', 'es', 'ca', 'pt', 'fr']

/** Names in common use that neither ISO nor CLDR gives. */
const OTHER_NAMES: Record<string, string[]> = {
  spa: ['castellano', 'castellà', 'castelhano', 'castillan'],
  cat: ['valenciano', 'valencià', 'valencien'],
  eus: ['vasco', 'vascuence', 'euskera', 'èuscar', 'basc'],
  nld: ['holandés'],
}

function cldrName(code: string, locale: string): string[] {
  // CLDR answers for some codes with the name of a related language: Filipino for Tagalog, Akan for Twi.
  if (Intl.getCanonicalLocales(code)[0] !== code || Intl.DisplayNames.supportedLocalesOf(locale).length === 0) return []
  const name = new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' }).of(code)
  return name === undefined || code === 'und' ? [] : [name]
}

const part3 = new Map(iso6393.map((language) => [language.iso6393, language]))

const rows = iso6392
  .filter(({ iso6392B }) => iso6392B.length === 3)
  .map(({ name, iso6392B, iso6392T: code = iso6392B, iso6391 = '' }) => {
    const tag = iso6391 || code
    const reference = part3.get(code)?.name
    const names = new Set([
      ...name.split('; '),
      ...(reference === undefined ? [] : [reference, ...[...LOCALES, tag].flatMap((locale) => cldrName(tag, locale))]),

      ...(OTHER_NAMES[code] ?? []),
    ])
    return [code, iso6392B, iso6391, reference === undefined ? 'no' : 'yes', [...names].join('|')]
  })

const header = ['terminology', 'bibliographic', 'two_letter', 'in_part_3', 'names']
writeFileSync(packageFile('data/languages.tsv'), [header, ...rows].map((row) => row.join('\t') + '\n').join(''))
