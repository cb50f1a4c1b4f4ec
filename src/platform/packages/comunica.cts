import type * as Package from '@comunica/query-sparql-rdfjs-lite'
import lazyPackage = require('./lazy-package.cjs')

export = lazyPackage((): typeof Package => module.require('@comunica/query-sparql-rdfjs-lite'))
