import type contexts from 'jsonld/lib/context.js'
import type ContextResolver from 'jsonld/lib/ContextResolver.js'
import type expansion from 'jsonld/lib/expand.js'
import lazyPackage = require('./lazy-package.cjs')

export = lazyPackage(() => ({
  contexts: module.require('jsonld/lib/context.js') as typeof contexts,
  ContextResolver: module.require('jsonld/lib/ContextResolver.js') as typeof ContextResolver,
  expansion: module.require('jsonld/lib/expand.js') as typeof expansion,
}))
