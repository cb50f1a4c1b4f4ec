import type * as Package from 'chardet'
import lazyPackage = require('./lazy-package.cjs')

export = lazyPackage((): typeof Package => module.require('chardet'))
