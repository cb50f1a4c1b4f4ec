// The two passes of `--link`, which only a run that links has to load.
export { withClass } from './describe.js'
export { linkEntities } from './entities.js'
export { Linker } from './linker.js'
export { factsOf, namesAndRelations } from './record-facts.js'
export { RecordIndex } from './record-index.js'
