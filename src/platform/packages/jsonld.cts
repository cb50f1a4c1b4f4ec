import type Package from 'jsonld'
import lazyPackage = require('./lazy-package.cjs')

export = lazyPackage((): typeof Package => module.require('jsonld'))
