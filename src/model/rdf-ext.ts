import { createRequire } from 'node:module'
import type RdfExt from 'rdf-ext'
import { lazy } from '../support/lazy.js'

export const rdfExt: () => typeof RdfExt = lazy(
  () => createRequire(import.meta.url)('rdf-ext').default as typeof RdfExt,
)
