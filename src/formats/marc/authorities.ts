import type { Subfield } from './record.js'

/** Control numbers whose source publishes them under a fixed address. */
const NUMBERED: readonly [written: RegExp, address: string][] = [
  [/^\(DE-588\)([\dX-]+)$/i, 'https://d-nb.info/gnd/'],
  [/^\(OCoLC\)fst0*(\d+)$/i, 'http://id.worldcat.org/fast/'],
  [/^\(DLC\)(sh\d+)$/i, 'http://id.loc.gov/authorities/subjects/'],
  [/^\(DLC\)(n[bors]?\d+)$/i, 'http://id.loc.gov/authorities/names/'],
  [/^\(DNLM\)(D\d+(?:Q\d+)?)$/i, 'http://id.nlm.nih.gov/mesh/'],
  [/^\(SpMaBN\)(XX\d+)$/i, 'https://datos.bne.es/resource/'],
  [/^\(viaf\)(\d+)$/i, 'http://viaf.org/viaf/'],
  [/^\(isni\)(\d{15}[\dX])$/i, 'https://isni.org/isni/'],
  [/^\(orcid\)((?:\d{4}-){3}\d{3}[\dX])$/i, 'https://orcid.org/'],
]

/** The IRI that a $0 or $1 gives, if it gives one. */
export function authorityIri({ code, value }: Subfield): string | undefined {
  if (code !== '0' && code !== '1') return undefined
  // A field's closing stop is sometimes put after the address.
  const text = value.replace(/\.$/, '')
  const address = /^(?:\([\w-]+\) ?)?((?:https?:\/\/|urn:|info:)\S+)$/i.exec(text)?.[1]
  if (address !== undefined) return address
  const number = text.replaceAll(' ', '')
  const source = NUMBERED.find(([written]) => written.test(number))
  return source && number.replace(source[0], `${source[1]}$1`)
}

/** The IRIs of a field's heading. Those of the thing itself ($1) come before those of its authority records ($0). */
export function authoritiesOf(subfields: readonly Subfield[]): string[] {
  const inCode = (wanted: string): string[] =>
    subfields.flatMap((subfield) => (subfield.code === wanted && authorityIri(subfield)) || [])
  return [...new Set([...inCode('1'), ...inCode('0')])]
}
