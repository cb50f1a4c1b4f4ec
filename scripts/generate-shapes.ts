// Writes shapes/generated/ from the ontology, data/, the code-list packages and the names that the written shapes use.
// `npm run generate` runs it. It changes no file outside that folder.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import { RDF, RDFS, SKOS } from '../src/model/namespaces.js'
import { packageFile } from '../src/platform/package-files.js'
import { SHAPE_PREFIXES } from '../src/profiles/built-in.js'
import { generatedParts } from './generate-shapes-parts.js'
import { namedProperties, targets, wrap } from './generate-shapes-terms.js'

const FOLDER = 'shapes/generated'
const NOTICE = '# Written by `npm run generate`. Do not edit.'

const TEXT_PROPERTIES = [RDF + 'value', RDFS + 'label', SKOS + 'prefLabel', RDFS + 'value', RDFS + 'Literal']

/** What each file of shapes/generated/ should hold, by its name. */
export function generatedShapes(): Map<string, string> {
  const written = writtenShapes()
  const parts = generatedParts()
  const usedValues = found([...written.values(), ...Object.values(parts)].join('\n'), /\bvalue:([\w-]+)/g)
  const lists = [...written.values()].flatMap(listsIn)
  const sharedLists = [...new Set(lists.filter((list, index) => lists.indexOf(list) < index))]
  const files = new Map<string, string>()
  const add = (name: string, ...blocks: string[]): void => void files.set(`${name}.ttl`, document(blocks))
  for (const [name, text] of Object.entries(parts)) add(name, text.trim(), valueShapes(text, usedValues))
  add('property-lists', '# The lists of properties that several files use.', defineLists(sharedLists))
  for (const [path, text] of written) {
    const definitions = [
      valueShapes(text, usedValues),
      ...found(text, /^(rule:[\w-]+) .*\n.*\n {2}sh:closed true/gm).map(targets),
      defineLists(listsIn(text).filter((list) => !sharedLists.includes(list))),
    ]
    const comment = `# What ${path} uses and does not define.`
    if (definitions.some(Boolean)) add(`for-${basename(path, '.ttl')}`, comment, ...definitions)
  }
  return files
}

function writtenShapes(): Map<string, string> {
  const paths = readdirSync(packageFile('shapes'), { recursive: true, encoding: 'utf8' })
    .map((name) => `shapes/${name.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.ttl') && !path.startsWith(`${FOLDER}/`))
  return new Map(paths.sort().map((path) => [path, readFileSync(packageFile(path), 'utf8')]))
}

const found = (text: string, pattern: RegExp): string[] => [
  ...new Set(Array.from(text.matchAll(pattern), (match) => match[1]!)),
]

const listsIn = (text: string): string[] => found(text, /\slist:([\w-]+)/g)

/** `value:x` for each `form:x` of a file: text of that form, or a node that has such text. */
function valueShapes(text: string, used: readonly string[]): string {
  return found(text, /^form:([\w-]+)\s/gm)
    .filter((name) => used.includes(name))
    .map(
      (name) =>
        `value:${name} sh:or ( form:${name} [ sh:path _:text ; sh:qualifiedValueShape form:${name} ; sh:qualifiedMinCount 1 ] ) .`,
    )
    .join('\n')
}

/** A path has to be a blank node, which no other file can name. The list inside it may have an IRI. */
function defineLists(names: readonly string[]): string {
  const lists = names.map((name) => {
    const [first, ...rest] = namedProperties(name)
    return `list:${name} rdf:first ${wrap([first!])} ; rdf:rest ( ${wrap(rest)} ) .`
  })
  return lists.join('\n')
}

/** A whole file, with the paths and the prefixes that its blocks use. The first block starts with a comment. */
function document(blocks: readonly string[]): string {
  const paths = found(blocks.join('\n'), /_:([\w-]+)/g).map(
    (name) => `_:${name} sh:alternativePath ( ${wrap(name === 'text' ? TEXT_PROPERTIES : namedProperties(name))} ) .`,
  )
  const text = `${NOTICE}\n${[...blocks, paths.join('\n')].filter(Boolean).join('\n\n')}\n`
  const prefixes = Object.entries(SHAPE_PREFIXES)
    .filter(([prefix]) => new RegExp(`(^|\\s)${prefix}:`).test(text))
    .map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`)
  return text.replace('\n\n', () => `\n\n${prefixes.join('')}\n`)
}

if (import.meta.url === pathToFileURL(process.argv[1]!).href) {
  const files = generatedShapes()
  rmSync(packageFile(FOLDER), { recursive: true, force: true })
  mkdirSync(packageFile(FOLDER))
  for (const [name, text] of files) writeFileSync(packageFile(`${FOLDER}/${name}`), text)
}
