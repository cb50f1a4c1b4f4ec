// Writes data/marc8.tsv and data/marc8-eacc.tsv by asking yaz-marcdump (Debian package yaz) what each code means.
// Usage: node --import tsx scripts/generate-marc8-tables.ts
import { execFileSync } from 'node:child_process'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { packageFile } from '../src/platform/package-files.js'
import { removeOnExit } from '../src/platform/node/temporary-files.js'

/** Each set by the last byte of its escape sequence, with the sequence that makes it the first working set. */
const SETS = { E: '(!E', g: 'g', b: 'b', p: 'p', 2: '(2', 3: '(3', 4: '(4', N: '(N', Q: '(Q', S: '(S' }
const PRINTING = Array.from({ length: 94 }, (_, index) => 0x21 + index)

const folder = mkdtempSync(join(tmpdir(), 'dckit-'))
const scratch = join(folder, 'codes.mrc')
removeOnExit(folder)

const digits = (number: number, width: number): string => String(number).padStart(width, '0')

/** A record whose one subfield is a code, and a space that can carry a combining mark. */
function recordFor(escape: string, code: number[]): string {
  const field = `  \x1fa\x1b${escape}${String.fromCharCode(...code)}\x1b(B \x1e`
  return `${digits(field.length + 38, 5)}nam  2200037   4500500${digits(field.length, 4)}00000\x1e${field}\x1d`
}

/** What each code gives, if anything. yaz-iconv will not do: it loses codes at the ends of its buffer. */
function convert(escape: string, codes: number[][]): (string | undefined)[] {
  writeFileSync(scratch, codes.map((code) => recordFor(escape, code)).join(''))
  const output = execFileSync('yaz-marcdump', ['-f', 'marc8', '-t', 'utf8', '-o', 'marc', scratch], {
    encoding: 'utf8',
  })
  const answers = output.split('\x1fa').slice(1)
  if (answers.length !== codes.length) throw new Error(`yaz-marcdump lost a record in the set ${escape}`)
  return answers.map((answer) => answer.split('\x1e')[0]!.replaceAll(' ', '') || undefined)
}

/** A row has the codes that differ only in their last byte: each such byte as ASCII, followed by its character. */
function rows(set: string, escape: string, codes: number[][]): string[] {
  const byLead = new Map<string, string>()
  convert(escape, codes).forEach((character, index) => {
    if (character === undefined) return
    const code = Buffer.from(codes[index]!)
    if ([...character].length !== 1) throw new Error(`${code.toString('hex')} in the set ${set} is not one character`)
    const lead = code.subarray(0, -1).toString('hex')
    byLead.set(lead, (byLead.get(lead) ?? '') + code.subarray(-1).toString() + character)
  })
  return Array.from(byLead, ([lead, pairs]) => `${set}\t${lead}\t${pairs}\n`)
}

const write = (path: string, lines: string[]): void =>
  writeFileSync(packageFile(path), ['set\tleading_bytes\tlast_bytes_and_characters\n', ...lines].join(''))

const single = PRINTING.map((code) => [code])
write(
  'data/marc8.tsv',
  Object.entries(SETS).flatMap(([set, escape]) => rows(set, escape, single)),
)

// The last byte of one EACC code, the ideographic space, is 0x20.
const plane = (first: number): number[][] =>
  PRINTING.flatMap((row) => [0x20, ...PRINTING].map((cell) => [first, row, cell]))
write(
  'data/marc8-eacc.tsv',
  PRINTING.flatMap((first) => rows('1', '$1', plane(first))),
)
