import { fold } from '../support/spelling.js'
import { keyFrom } from './load/identity.js'

export interface RecordSet {
  /** An OAI-PMH setSpec. */
  spec: string
  name: string
}

/** The sets that DRIVER and OpenAIRE harvest, under their prescribed names. Each has a profile of the same name. */
export const PROFILE_SETS: readonly RecordSet[] = [
  { spec: 'driver', name: 'Open Access DRIVERset' },
  { spec: 'openaire', name: 'OpenAIRE' },
]

export const SET_SPEC = /^[\w.!~*'()-]+(?::[\w.!~*'()-]+)*$/

const PARENT_NAMES = new Map([
  ['type', 'Types'],
  ['collection', 'Collections'],
])
const LONGEST_SLUG = 60

/** Values that differ only in case, accents or punctuation share a set. */
function slugOf(value: string): string {
  const name = value.replace(/^(?:info:eu-repo\/semantics|http:\/\/purl\.org\/dc\/dcmitype)\//, '')
  const folded = fold(name).replace(/(?<=l)·(?=l)/g, '')
  const slug = folded.replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '')
  const saysItAll = slug !== '' && slug.length <= LONGEST_SLUG && !/(?![a-z0-9])[\p{L}\p{N}]/u.test(folded)
  return saysItAll ? slug : `${slug.slice(0, LONGEST_SLUG)}_${keyFrom(folded).slice(0, 8)}`
}

export const setOfValue = (parent: 'type' | 'collection', value: string): RecordSet => ({
  spec: `${parent}:${slugOf(value)}`,
  name: value,
})

/** The sets that a record had in its source, except the profile sets, which are recomputed here. */
export function inheritedSets(specs: readonly string[]): string[] {
  return specs.filter((spec) => SET_SPEC.test(spec) && !PROFILE_SETS.some((set) => set.spec === spec.split(':')[0]))
}

/** OAI headers carry no set names, so an inherited set is named by its spec. */
export const nameOfSet = (spec: string): string => PROFILE_SETS.find((set) => set.spec === spec)?.name ?? spec

/** Adds ancestor sets and the two profile sets, which aggregators expect even when empty, and sorts the result. */
export function withParents(sets: readonly RecordSet[]): RecordSet[] {
  if (sets.length === 0) return []
  const names = new Map([...sets, ...PROFILE_SETS].map(({ spec, name }) => [spec, name]))
  for (const spec of names.keys()) {
    const parent = spec.slice(0, Math.max(0, spec.lastIndexOf(':')))
    if (parent !== '' && !names.has(parent)) names.set(parent, PARENT_NAMES.get(parent) ?? parent)
  }
  return [...names.keys()].sort().map((spec) => ({ spec, name: names.get(spec)! }))
}
