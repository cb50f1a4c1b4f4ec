import lazyPackage = require('./lazy-package.cjs')

// The parser alone: the whole package takes several times as long to load.
export = lazyPackage((): unknown => module.require('n3/lib/N3Parser.js').default)
