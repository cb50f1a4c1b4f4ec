// What only a run with `--vocabulary` has to load.
export { withBroaderValues, withConcepts } from '../transforms/link/describe.js'
export { linkEntities } from '../transforms/link/entities.js'
export { Vocabularies } from '../transforms/link/vocabularies.js'
