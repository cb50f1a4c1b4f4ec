import type Package from 'iconv-lite'
import lazyPackage = require('./lazy-package.cjs')

export = lazyPackage(() => {
  const iconv: typeof Package = module.require('iconv-lite')
  // It loads the rest of itself on the first question.
  iconv.encodingExists('utf-8')
  return iconv
})
