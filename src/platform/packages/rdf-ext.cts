import type Package from 'rdf-ext'
import lazyPackage = require('./lazy-package.cjs')

export = lazyPackage((): typeof Package => module.require('rdf-ext').default)
