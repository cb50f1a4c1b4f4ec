import { readFileSync } from 'node:fs'
import { Writable } from 'node:stream'
import { convert } from '../../../src/index.js'

export const FULL = readFileSync(new URL('full.xml', import.meta.url), 'utf8')

/** Converts in-process, and gives the output with every finding. */
export async function run(input, options = {}) {
  const findings = []
  let text = ''
  const output = new Writable({ write: (bytes, _encoding, done) => done(void (text += bytes)) })
  const result = await convert(input, { output, onFinding: (finding) => findings.push(finding), ...options })
  const codes = (severity) => findings.filter((one) => one.severity === severity).map(({ code }) => code)
  return { ...result, text, findings, violations: codes('violation'), warnings: codes('warning') }
}

export const xml = (content) => ({ name: 'record.xml', content })

/** A spreadsheet of one record that passes, with some cells changed. */
export function sheet(changes = {}) {
  const cells = {
    'dc.identifier.uri': 'http://hdl.handle.net/99999/1',
    'dc.title': 'Norias',
    'dc.contributor.author': 'Zubiri, Ana||Abad, Pau',
    'dc.date.issued': '2021',
    'dc.type': 'Tesis doctoral',
    'dc.rights': 'Acceso abierto',
    ...changes,
  }
  const row = (texts) => texts.map((text) => `"${text.replaceAll('"', '""')}"`).join(',')
  return { name: 'records.csv', content: `${row(Object.keys(cells))}\n${row(Object.values(cells))}\n` }
}
