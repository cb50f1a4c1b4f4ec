// Writes what shapes/ takes from the ontology, data/ and the code-list packages.
// Usage: node --import tsx scripts/generate-shapes.ts
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { RDF, RDFS, SKOS } from '../src/model/namespaces.js'
import { packageFile } from '../src/platform/package-files.js'
import { SHAPE_PREFIXES } from '../src/profiles/built-in.js'
import { generatedParts } from './generate-shapes-parts.js'
import { namedProperties, targets, wrap } from './generate-shapes-terms.js'

const GENERATED_FILE = '# Written by scripts/generate-shapes.ts. Do not edit.'
const GENERATED_TAIL = '# From here on, written by scripts/generate-shapes.ts. Do not edit.'

const TEXT_PROPERTIES = [RDF + 'value', RDFS + 'label', SKOS + 'prefLabel', RDFS + 'value', RDFS + 'Literal']

/** What each file under shapes/ should hold, by its path. */
export function shapeFiles(): Map<string, string> {
  const bodies = new Map<string, string>()
  for (const name of readdirSync(packageFile('shapes'), { recursive: true, encoding: 'utf8' }).sort()) {
    const path = `shapes/${name.replaceAll('\\', '/')}`
    if (path.endsWith('.ttl')) bodies.set(path, handWritten(readFileSync(packageFile(path), 'utf8')))
  }
  for (const [name, text] of Object.entries(generatedParts())) {
    bodies.set(`shapes/parts/${name}.ttl`, `${GENERATED_FILE}\n${text.trim()}`)
  }
  const usedValues = new Set([...bodies.values()].flatMap((body) => found(body, /\bvalue:([\w-]+)/g)))
  return new Map([...bodies].map(([path, body]) => [path, withPrefixes(withTail(body, usedValues))]))
}

function handWritten(text: string): string {
  return text
    .split(GENERATED_TAIL)[0]!
    .replace(/^(?:@prefix .*\n)+\n/m, '')
    .trim()
}

const found = (text: string, pattern: RegExp): string[] => [
  ...new Set(Array.from(text.matchAll(pattern), (match) => match[1]!)),
]

/** Defines what a file uses by convention: `value:x` for its `form:x`, paths such as `_:any-date`, and targets. */
function withTail(body: string, usedValues: ReadonlySet<string>): string {
  const values = found(body, /^form:([\w-]+)\s/gm)
    .filter((name) => usedValues.has(name))
    .map(
      (name) =>
        `value:${name} sh:or ( form:${name} [ sh:path _:text ; sh:qualifiedValueShape form:${name} ; sh:qualifiedMinCount 1 ] ) .`,
    )
  const closed = found(body, /^(rule:[\w-]+) .*\n.*\n {2}sh:closed true/gm).map(targets)
  const paths = found([body, ...values].join('\n'), /_:([\w-]+)/g).map(definePath)
  const tail = [values.join('\n'), ...closed, paths.join('\n')].filter(Boolean)
  if (tail.length === 0) return `${body}\n`
  return `${[body, ...(body.startsWith(GENERATED_FILE) ? [] : [GENERATED_TAIL]), ...tail].join('\n\n')}\n`
}

function definePath(label: string): string {
  const properties = label === 'text' ? TEXT_PROPERTIES : namedProperties(label)
  if (label !== 'elements' && label !== 'terms') return `_:${label} sh:alternativePath ( ${wrap(properties)} ) .`
  return `_:${label} rdf:first ${wrap(properties.slice(0, 1))} ; rdf:rest ( ${wrap(properties.slice(1))} ) .`
}

function withPrefixes(text: string): string {
  const prefixes = Object.entries(SHAPE_PREFIXES)
    .filter(([prefix]) => new RegExp(`(^|\\s)${prefix}:`).test(text))
    .map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`)
  return text.replace('\n\n', () => `\n\n${prefixes.join('')}\n`)
}

if (import.meta.url === pathToFileURL(process.argv[1]!).href) {
  for (const [path, text] of shapeFiles()) writeFileSync(packageFile(path), text)
}
