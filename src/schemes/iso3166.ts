import iso3166 from '../platform/packages/iso-3166.cjs'
import { lazy } from '../support/lazy.js'
import { fold } from '../support/spelling.js'

/** A country of ISO 3166-1. */
export interface Country {
  alpha2: string
  alpha3: string
  numeric: string
  /** In English. */
  name: string
}

const countries = lazy(() => {
  const byCode = new Map<string, Country>()
  for (const { alpha2, alpha3, numeric, name } of iso3166().iso31661) {
    for (const code of [alpha2, alpha3, numeric]) byCode.set(code, { alpha2, alpha3, numeric, name })
  }
  return byCode
})

const subdivisions = lazy(() => new Set(iso3166().iso31662.map(({ code }) => code)))

/**
 * The country that has a code of two letters, three letters or three digits.
 * @example parseCountryCode('ESP') // { alpha2: 'ES', alpha3: 'ESP', numeric: '724', name: 'Spain' }
 */
export function parseCountryCode(code: string): Country | undefined {
  const country = countries().get(code)
  return country && { ...country }
}

/** Whether a code is that of a country, or of a subdivision such as `ES-CT`. */
export function isIso3166(code: string): boolean {
  return countries().has(code) || subdivisions().has(code)
}

/** Suggests a code, given a code in the wrong case or a country's English name. */
export function suggestIso3166(text: string): string | undefined {
  if (isIso3166(text.toUpperCase())) return text.toUpperCase()
  const wanted = fold(text)
  return iso3166().iso31661.find(({ name }) => fold(name) === wanted)?.alpha2
}
