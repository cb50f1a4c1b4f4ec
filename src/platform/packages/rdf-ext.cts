import type Package from 'rdf-ext'

let loaded: typeof Package | undefined

export = (): typeof Package => (loaded ??= module.require('rdf-ext').default)
