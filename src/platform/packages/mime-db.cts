import type Package from 'mime-db'
import lazyPackage = require('./lazy-package.cjs')

export = lazyPackage((): typeof Package => module.require('mime-db'))
