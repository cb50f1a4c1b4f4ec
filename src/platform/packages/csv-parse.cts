import type * as Package from '#csv-parse'
import lazyPackage = require('./lazy-package.cjs')

export = lazyPackage((): typeof Package => module.require('#csv-parse'))
