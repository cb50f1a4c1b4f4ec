import { request } from 'node:http'
import { Parser } from 'n3'

export const BASE = 'https://data.example.org/id/'
export const SECRET = 'zzsecret'
export const MARKUP = '</script><script>alert(1)</script><img src=x onerror=alert(2)> "quoted" <!--'

/** Identifiers that are awkward in an address or as a file name. */
export const ODD_IDS = ['T-1', 't-1', 'año 2/3?#%', '../../up', '..', 'oai', 'style.css', 'report.ttl', 'CON', 'a:b']

export const csv = (rows) =>
  rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(',') + '\n').join('')

const HEADER = [
  ...['dc.identifier', 'dc.title[es]', 'dc.creator', 'dc.date.issued', 'dc.date.accessioned', 'dc.type'],
  ...['dc.description.abstract', 'dc.relation', 'dc.description.provenance', 'Staff notes'],
]

export const RECORDS = csv([
  HEADER,
  ['mills', 'Los molinos históricos', 'Núñez, Inés', '2020', '2024', 'Thesis', 'Harina y rentas', '', SECRET, SECRET],
  ['markup', MARKUP, MARKUP, '2021', '', MARKUP, MARKUP, 'javascript:alert(3)', '', ''],
  ...ODD_IDS.map((id, index) => [id, `Odd ${index}.`, 'Gil, Raúl', '1999', '', 'Article', '', '', '', '']),
  ...Array.from({ length: 30 }, (_, n) => [`n${n}`, `Harina ${n}`, 'Puig, Pau', '2001', '', 'Book', '', '', '', '']),
])

export const RECORD_COUNT = 42

/** Unlike `fetch`, it sends the path and headers just as they are given. */
export function get(url, path, headers = {}, method = 'GET') {
  return new Promise((resolve, reject) => {
    const answer = async (response) => {
      const text = Buffer.concat(await response.toArray()).toString()
      return { status: response.statusCode, headers: response.headers, text }
    }
    request(url, { path, headers, method }, (response) => resolve(answer(response)))
      .on('error', reject)
      .end()
  })
}

/** The addresses that a page links to or loads. */
export const addressesIn = (page) =>
  [...page.matchAll(/\b(?:href|src|action)="([^"]*)"/g)].map(([, address]) =>
    address.replaceAll('&#39;', "'").replaceAll('&amp;', '&'),
  )

export const triplesIn = (turtle) =>
  new Parser().parse(turtle).map(({ subject, predicate, object }) => `${subject.id} ${predicate.id} ${object.id}`)
