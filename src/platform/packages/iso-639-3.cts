import type * as Package from 'iso-639-3'
import lazyPackage = require('./lazy-package.cjs')

export = lazyPackage((): typeof Package => module.require('iso-639-3'))
