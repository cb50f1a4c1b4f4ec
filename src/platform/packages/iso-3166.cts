import type * as Package from 'iso-3166'
import lazyPackage = require('./lazy-package.cjs')

export = lazyPackage((): typeof Package => module.require('iso-3166'))
