import type * as Package from 'entities/decode'
import lazyPackage = require('./lazy-package.cjs')

export = lazyPackage((): typeof Package => module.require('entities/decode'))
