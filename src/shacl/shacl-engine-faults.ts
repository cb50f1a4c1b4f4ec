import type { Path } from '../model/validation-result.js'
import type { Shape } from './shape.js'
import type { ShapesGraph } from './syntax/shapes-graph.js'

/** Known bugs in shacl-engine 1.1.2, which dckit works around. */
export interface Faults {
  inParameter(name: string, shape: Shape, graph: ShapesGraph): boolean
  inShape(shape: Shape): boolean
}

/** Constraints for which shacl-engine gives wrong verdicts on some data, whatever the shape. */
const ALWAYS_WRONG = new Set([
  'class', // It looks for subclasses in the shapes, not the data.
  'datatype', // It passes 30 February.
  'languageIn', // "es" takes in "est", and case matters.
  ...['minLength', 'maxLength'], // They count UTF-16 units.
  'pattern', // It reads JavaScript's dialect, and matches the labels of blank nodes.
  // shacl-engine compares numbers as doubles, sorts strings by locale, and mixes dates with booleans.
  ...['minExclusive', 'minInclusive', 'maxExclusive', 'maxInclusive', 'lessThan', 'lessThanOrEquals'],
])

const isPredicate = (path: Path | undefined): boolean => path?.kind === 'predicate'

function isOneStep(path: Path): boolean {
  if (path.kind === 'alternative') return path.paths.every(isPredicate)
  return isPredicate(path.kind === 'inverse' ? path.path : path)
}

export const KNOWN_FAULTS: Faults = {
  inParameter(name, shape, graph) {
    if (ALWAYS_WRONG.has(name)) return true
    // If a parameter repeats, shacl-engine merges the lists or ignores both values.
    if (name !== 'node' && name !== 'property' && graph.all(shape.node, name).length > 1) return true
    // On a node shape, shacl-engine gives at most one result.
    if (name === 'equals') return shape.path === undefined
    // shacl-engine excludes a value only if it conforms to every sibling shape.
    if (name.startsWith('qualified')) return graph.about(shape.node).has('qualifiedValueShapesDisjoint')
    // shacl-engine ignores sh:closed on a property shape, allows any path's first step, and forbids a deactivated one.
    if (name !== 'closed') return false
    return shape.path !== undefined || shape.properties.some(({ path, active }) => !active || !isPredicate(path))
  },

  /** shacl-engine skips nested paths, and walks every route through a cycle. */
  inShape({ recursive, path }) {
    return recursive || (path !== undefined && !(path.kind === 'sequence' ? path.paths : [path]).every(isOneStep))
  },
}
