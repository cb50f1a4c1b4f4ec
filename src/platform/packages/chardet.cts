import type * as Package from 'chardet'

let loaded: typeof Package | undefined

export = (): typeof Package => (loaded ??= module.require('chardet'))
