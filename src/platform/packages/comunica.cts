import type * as Package from '@comunica/query-sparql-rdfjs-lite'
import lazyPackage = require('./lazy-package.cjs')

// Most of Comunica loads when its engine is made.
const queryEngine: () => Package.QueryEngine = lazyPackage(() => {
  const { QueryEngine }: typeof Package = module.require('@comunica/query-sparql-rdfjs-lite')
  return new QueryEngine()
})

export = queryEngine
