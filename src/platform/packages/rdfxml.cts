import type * as Package from 'rdfxml-streaming-parser'
import lazyPackage = require('./lazy-package.cjs')

export = lazyPackage((): typeof Package => module.require('rdfxml-streaming-parser'))
