// The lists of terms that shapes take from the ontology.
import { DC, DCTERMS, RDFS } from '../src/model/namespaces.js'
import { SHAPE_PREFIXES } from '../src/profiles/built-in.js'
import { Hierarchy } from '../src/vocabulary/hierarchy.js'
import { allTerms, asElement, ELEMENTS, findTerm, nameOf, type TermKind } from '../src/vocabulary/ontology.js'

const ofKind = (...kinds: TermKind[]): string[] =>
  allTerms()
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ iri }) => iri)

export const CLASSES = ofKind('class')
export const SCHEMES = ofKind('syntax-scheme', 'vocabulary-scheme')
const PROPERTIES = ofKind('property').filter((iri) => iri.startsWith(DC) || iri.startsWith(DCTERMS))

const hierarchy = new Hierarchy()

/** Prefixed names, on lines of a readable length. */
export function wrap(iris: string[], separator = ''): string {
  const names = iris.map((iri) => {
    const [prefix, namespace] = Object.entries(SHAPE_PREFIXES).find(([, namespace]) => iri.startsWith(namespace))!
    return `${prefix}:${iri.slice(namespace.length)}`
  })
  return names.join(`${separator} `).replace(/(?=.{91})(.{1,90}) /g, '$1\n    ')
}

export function targets(shape: string): string {
  const properties = PROPERTIES.filter((iri) => iri !== DC + 'source')
  return `${shape} sh:targetSubjectsOf\n    ${wrap(properties, ',')} .`
}

const spellings = (name: string): string[] => PROPERTIES.filter((iri) => nameOf(iri) === name)

/**
 * The properties that a label stands for: `title` is an element in both spellings, `any-date` all that dumbs down to
 * it, and `any-date-but-valid` the same without some. The others are named below.
 */
export function namedProperties(label: string): string[] {
  if (label === 'elements') return ELEMENTS.flatMap((element) => spellings(nameOf(element)))
  if (label === 'terms') return PROPERTIES.filter((iri) => asElement(iri) === iri)
  if (label === 'any-term') return PROPERTIES
  if (label === 'literal-terms') return PROPERTIES.filter((iri) => findTerm(iri)!.ranges.join() === RDFS + 'Literal')
  if (label === 'misspelt-terms') return misspellings()
  const [, any, name = '', exceptions = ''] = /^(any-)?(\w+)(?:-but-(.+))?$/.exec(label) ?? []
  const [root] = spellings(name)
  if (root === undefined) throw new Error(`list:${label} names no property`)
  if (any === undefined) return spellings(name)
  const refinements = hierarchy.descendants(root).filter((iri) => (hierarchy.elementOf(iri) ?? root) === root)
  const all = new Set([...spellings(name), ...refinements])
  return [...all].filter((iri) => !exceptions.split('-').includes(nameOf(iri)))
}

function misspellings(): string[] {
  const variants = PROPERTIES.flatMap((iri) => {
    const name = nameOf(iri)
    const namespace = iri.slice(0, -name.length)
    const wrong = [name[0]!.toUpperCase() + name.slice(1), name.toLowerCase(), ...findTerm(iri)!.slips]
    return [DC + name, ...wrong.map((spelling) => namespace + spelling)]
  })
  return [...new Set(variants)].filter((iri) => findTerm(iri) === undefined)
}

/** Properties that the same schemes qualify. A group has the name of its first. */
export function schemeGroups(): { name: string | undefined; properties: string[]; schemes: readonly string[] }[] {
  const groups = new Map<string, string[]>()
  for (const iri of PROPERTIES) {
    const key = findTerm(iri)!.schemes.toSorted().join(' ')
    groups.set(key, [...(groups.get(key) ?? []), iri])
  }
  return [...groups.values()].map((properties) => {
    const { name, schemes } = findTerm(properties[0]!)!
    return { name: schemes.length > 0 ? name : undefined, properties, schemes }
  })
}
