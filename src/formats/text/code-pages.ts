import iconv from '../../platform/packages/iconv-lite.cjs'

/** A streaming decoder, which buffers a character that is split between blocks. */
export interface CodePage {
  readonly name: string
  write(bytes: Buffer): string
  end(): string
}

// As in browsers, Latin-1 means Windows-1252. They differ only where Latin-1 has unused control characters.
const WESTERN = /^(?:iso[-_]?8859[-_]?1|latin-?1|l1|(?:us-)?ascii|ansi)$/i

export const isUtf8Name = (name: string): boolean => /^utf[-_]?8(?:-?(?:sig|bom))?$/i.test(name)

// Node 20's TextDecoder reads Windows-1252 as Latin-1, and has neither CP850 nor UTF-32.
export { iconv }

/** The decoder for an encoding other than UTF-8, if the name is known. */
export function openCodePage(label: string): CodePage | undefined {
  const name = WESTERN.test(label) ? 'windows-1252' : label
  if (/^(?:base64|hex|binary)$/i.test(name)) return undefined
  if (!iconv().encodingExists(name)) return openWithIcu(label)
  const decoder = iconv().getDecoder(name)
  // iconv-lite may give out the two halves of a surrogate pair in separate strings.
  let half = ''
  const write = (bytes: Buffer): string => {
    const text = half + decoder.write(bytes)
    half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : ''
    return text.slice(0, text.length - half.length)
  }
  return { name, write, end: () => half + (decoder.end() ?? '') }
}

function openWithIcu(name: string): CodePage | undefined {
  try {
    const decoder = new TextDecoder(name)
    return { name, write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() }
  } catch {
    return undefined
  }
}
