import alphabetsFile from '#shipped/data/marc8.tsv'
import ideographsFile from '#shipped/data/marc8-eacc.tsv'
import { readTable } from '../../schemes/tables.js'
import { lazy } from '../../support/lazy.js'

const ESCAPE = 0x1b
const SUBFIELD = 0x1f
const [ASCII, ANSEL, EACC] = ['B', 'E', '1']
/** The second halves of the ligature and the double tilde, whose first halves stand for the whole mark in Unicode. */
const SECOND_HALVES = new Set([0x6c, 0x7b])
/** The non-sorting start and end marks, the zero-width joiner and the zero-width non-joiner. */
const CONTROLS: Readonly<Record<number, string>> = { 0x88: '\x98', 0x89: '\x9c', 0x8d: '\u200d', 0x8e: '\u200c' }
const COMBINING = /^\p{M}/u
/** Characters that MARC-8 lacks are written as XML character references. */
const REFERENCE = /&#x([0-9a-f]{4,5});/gi
const DESIGNATION = /^(?:([gbps])|(\$?[(,)-]|\$)!?([0-~]))/

type CharacterSet = ReadonlyMap<number, string>

/** scripts/generate-marc8-tables.ts writes the tables. */
function readSets(file: () => string): Map<string, CharacterSet> {
  const sets = new Map<string, Map<number, string>>()
  for (const [name, lead, pairs] of readTable(file, '\t')) {
    const set = sets.get(name!) ?? sets.set(name!, new Map()).get(name!)!
    const leadingBytes = parseInt(lead || '0', 16) << 8
    for (const pair of pairs!.match(/../gsu)!) set.set(leadingBytes + pair.charCodeAt(0), pair.slice(1))
  }
  return sets
}

const alphabets = lazy(() => readSets(alphabetsFile))
const ideographs = lazy(() => readSets(ideographsFile))

/**
 * Decodes MARC-8. Each subfield resets to ASCII and ANSEL, and combining marks are moved after their letter. An
 * unassigned code becomes U+FFFD.
 */
export function decodeMarc8(bytes: Buffer): string {
  const plain = bytes.toString('latin1')
  let text = ''
  let marks = ''
  let working = [ASCII, ANSEL]
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!
    if (byte === ESCAPE) {
      const [sequence = '', shift, slot = '(', name] = DESIGNATION.exec(plain.slice(at + 1, at + 5)) ?? []
      if (sequence === '') text += '\ufffd'
      else working[/[)-]/.test(slot) ? 1 : 0] = shift === 's' ? ASCII : (shift ?? name!)
      at += sequence.length
    } else if (byte < 0x20) {
      text += marks + plain[at]
      marks = ''
      if (byte === SUBFIELD || byte === SUBFIELD - 1) working = [ASCII, ANSEL]
    } else if (marks === '' && byte < 0x80 && working[0] === ASCII) {
      const start = at
      while (bytes[at + 1]! >= 0x20 && bytes[at + 1]! < 0x80) at++
      text += plain.slice(start, at + 1)
    } else {
      const set = byte === 0x20 || (byte >= 0x80 && byte <= 0xa0) ? ASCII : working[byte >> 7]!
      const wide = set === EACC && bytes[at + 1]! >= 0x20 && bytes[at + 2]! >= 0x20
      const code = wide ? bytes.readUIntBE((at += 2) - 2, 3) & 0x7f7f7f : byte & 0x7f
      const character = byte >= 0x80 && byte <= 0xa0 ? CONTROLS[byte] : characterOf(set, code)
      if (character === '' || COMBINING.test(character ?? '')) marks += character
      else [text, marks] = [text + (character ?? '\ufffd') + marks, '']
    }
  }
  return (text + marks).replace(REFERENCE, referenced)
}

function characterOf(set: string, code: number): string | undefined {
  if (set === ASCII) return String.fromCharCode(code)
  if (set === ANSEL && SECOND_HALVES.has(code)) return ''
  return (set === EACC ? ideographs() : alphabets()).get(set)?.get(code)
}

function referenced(reference: string, digits: string): string {
  const character = String.fromCodePoint(parseInt(digits, 16))
  return character >= ' ' && character.isWellFormed() ? character : reference
}
