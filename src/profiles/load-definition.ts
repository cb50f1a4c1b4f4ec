import { existsSync } from '#platform/disk'
import { DckitError } from '../model/error.js'
import { SH } from '../model/namespaces.js'
import { nearest } from '../support/spelling.js'
import { BUILT_IN_PROFILES, builtInShapes, SHAPE_PREFIXES } from './built-in.js'
import type { Definition, ProfileSource } from './definition.js'
import { SHAPES_AS_PROFILE, UNKNOWN_PROFILE, UNKNOWN_PROFILE_NEAR } from './messages.js'

/** @param base the `--base` of the run, under which a DCTAP's local properties are named */
export async function loadDefinition(profile: ProfileSource, base?: string): Promise<Definition> {
  if (typeof profile !== 'string') return (await import('./dctap/shapes.js')).readDctap(profile, base)
  const name = profile.toLowerCase()
  if (BUILT_IN_PROFILES.includes(name)) {
    const statements = builtInShapes(name)
    const targets = statements.filter(({ predicate }) => predicate.value === SH + 'targetSubjectsOf')
    return { statements, prefixes: SHAPE_PREFIXES, builtIn: true, recordShapes: targets.map(({ subject }) => subject) }
  }
  if (/\.(?:ttl|nt|nq|trig|n3|jsonld|rdf|owl|shacl)$/.test(name)) {
    throw new DckitError(SHAPES_AS_PROFILE, {}, { file: profile })
  }
  if (!/[/\\]|\.[a-z]+$/.test(name) && !existsSync(profile)) {
    const near = nearest(name, BUILT_IN_PROFILES)
    const params = { name: profile, names: BUILT_IN_PROFILES.join(', '), near: near ?? '' }
    throw new DckitError(near === undefined ? UNKNOWN_PROFILE : UNKNOWN_PROFILE_NEAR, params)
  }
  return (await import('./dctap/shapes.js')).readDctap(profile, base)
}
