import { Parser } from 'n3'
import { RecordGraph } from '../../src/model/graph.js'
import { fromQuad, scopedLabels } from '../../src/model/rdfjs.js'
import { namedNode } from '../../src/model/terms.js'
import { SHAPE_PREFIXES } from '../../src/profiles/built-in.js'
import { loadProfile } from '../../src/profiles/profile.js'
import { translate } from '../../src/support/message.js'
import { readAll } from '../support/formats.js'

export const PREFIXES = Object.entries({ ...SHAPE_PREFIXES, ex: 'http://example.org/' })
  .map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`)
  .join('')

export const parse = (turtle) => new Parser().parse(PREFIXES + turtle).map((quad) => fromQuad(quad, scopedLabels('t')))

/** The Turtle of a record from `{ property: objects }`. An empty value leaves the property out. */
export function describeRecord(values, subject = 'ex:record') {
  const stated = Object.entries(values).filter(([, objects]) => objects)
  return stated.map(([property, objects]) => `${subject} ${property} ${objects} .\n`).join('')
}

/** All of the Turtle as one record, whose subject is `ex:record`. */
export const recordOf = (turtle) => ({
  subject: namedNode('http://example.org/record'),
  statements: parse(turtle),
  place: { file: 'record.ttl', line: 1 },
})

const profiles = new Map()

export const builtIn = (profile) =>
  profiles.get(profile) ?? profiles.set(profile, loadProfile({ profile })).get(profile)

/** The diagnostics of a record, each with its code, severity and message at hand. */
export async function check(profile, record) {
  const graph = new RecordGraph(record)
  return (await profile.validate(graph, [record])).map((result) => {
    const diagnostic = profile.explain(result, graph, record)
    const { code, severity, text } = diagnostic.problem
    return { ...diagnostic, code, severity, say: (language = 'en') => translate(text, language, diagnostic.params) }
  })
}

export async function checkCsv(profile, csv, settings = {}) {
  const { records } = await readAll(csv, 'csv', settings)
  return (await Promise.all(records.map((record) => check(profile, record)))).flat()
}

export const codes = (diagnostics) => diagnostics.map(({ code }) => code).sort()
