import type * as Package from 'bcp-47'
import lazyPackage = require('./lazy-package.cjs')

export = lazyPackage((): typeof Package => module.require('bcp-47'))
