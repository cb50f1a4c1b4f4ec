import { join } from 'node:path'
import { Catalog } from '../../src/catalog/catalog.js'
import { load } from '../../src/catalog/load/load.js'
import { readQuads } from '../../src/pipeline/api.js'
import { Database } from '../../src/storage/database.js'
import { scratchFolder } from '../support/cli.js'

export const EX = 'https://repo.example.org/'

export const newPath = () => join(scratchFolder(), 'catalog.db')

export const csv = (content, name = 'records.csv') => ({ content, name })

export const trig = (body) => ({
  name: 'graph.trig',
  content: `@prefix dc: <http://purl.org/dc/elements/1.1/> . @prefix dcterms: <http://purl.org/dc/terms/> .
    @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    @prefix : <${EX}> .\n${body}`,
})

/** An OAI-PMH page. An item with no title is a deletion. */
export function feed(...items) {
  const records = items.map(({ id, title, date = '2024-01-01', set, iri = EX + id }) => {
    const fields = `<identifier>oai:example.org:${id}</identifier><datestamp>${date}</datestamp>`
    const sets = set === undefined ? '' : `<setSpec>${set}</setSpec>`
    if (title === undefined) return `<record><header status="deleted">${fields}${sets}</header></record>`
    return `<record><header>${fields}${sets}</header><metadata>
      <dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title>${title}</dc:title><dc:identifier>${iri}</dc:identifier></dc></metadata></record>`
  })
  const content = `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>${records.join('\n')}</ListRecords></OAI-PMH>`
  return { content, name: 'feed.xml' }
}

/** A sheet of numbered records. */
export function numbered(count, title = 'Title') {
  const rows = Array.from({ length: count }, (_, n) => `${EX}${n},${title} ${n},Text,Part ${n}`)
  return `dc:identifier,dc:title,dc:type,dcterms:isPartOf\n${rows.join('\n')}\n`
}

export function execute(path, sql) {
  const database = Database.open(path, 'writer')
  database.exec(sql)
  database.close()
}

/** Loads, and dates the nth load at noon on the nth of January 2020. Gives `[added, changed, unchanged, removed]`. */
export async function loadInto(path, input, options) {
  const { added, changed, unchanged, removed } = await load(path, input, options)
  execute(path, "UPDATE loads SET datestamp = printf('2020-01-%02dT12:00:00Z', id)")
  return [added, changed, unchanged, removed]
}

export async function catalogOf(input, options) {
  const path = newPath()
  await loadInto(path, input, options)
  return path
}

export function reading(path, read, options) {
  const catalog = Catalog.open(path, options)
  try {
    return read(catalog)
  } finally {
    catalog.close()
  }
}

export const entriesOf = (path) => reading(path, (catalog) => catalog.entries({ limit: 1e6, includeDeleted: true }))

/** Each entry as its title and the number of the load that last changed it. */
export const history = (path) =>
  entriesOf(path).map(
    ({ title, deleted, datestamp }) => `${deleted ? 'deleted' : title} ${Number(datestamp.slice(8, 10))}`,
  )

export async function quadsOf(input, options) {
  const quads = []
  for await (const quad of readQuads(input, { onFinding: () => {}, ...options })) quads.push(quad)
  return quads
}
