const NO_LANGUAGE = new Set(['', '*', 'none'])
const WELL_FORMED = /^(?:[a-z]{2,3}|[xi](?=-))(?:-[a-z0-9]{1,8})*$/

/** A tag in its usual spelling (`en_us` gives `en-US`); '' for none; undefined for text that is not a tag. */
export function normalizeLanguageTag(written: string): string | undefined {
  const tag = written.trim().toLowerCase().replaceAll('_', '-')
  if (NO_LANGUAGE.has(tag)) return ''
  if (!WELL_FORMED.test(tag)) return undefined
  // RFC 5646 2.1.1: regions are upper case and scripts title case, up to the first extension.
  let extended = false
  const subtags = tag.split('-').map((subtag, index) => {
    extended ||= subtag.length === 1
    if (index === 0 || extended) return subtag
    if (subtag.length === 2) return subtag.toUpperCase()
    return subtag.length === 4 ? subtag[0]!.toUpperCase() + subtag.slice(1) : subtag
  })
  return subtags.join('-')
}
