import type RdfExt from 'rdf-ext'
import { lazyPackage } from '../support/lazy.js'

// Not an import: in the bundle, the default export of an ES module comes out wrong.
const library = lazyPackage<{ default: typeof RdfExt }>('rdf-ext')

export const rdfExt = (): typeof RdfExt => library().default
