// The npm package of that name.
export { Buffer } from 'buffer'

const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

export function isAscii(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) if (bytes[at]! > 0x7f) return false
  return true
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    strictDecoder.decode(bytes)
    return true
  } catch {
    return false
  }
}

export const decodeLongUtf8 = (bytes: Uint8Array): string => strictDecoder.decode(bytes)
