// Stands in for compile.ts where `dckit/shacl` is bundled for a browser, which then gets no query engine.
import { DckitError } from '../../model/error.js'
import { NO_SPARQL } from '../messages.js'

export function addSparql(): never {
  throw new DckitError(NO_SPARQL)
}
