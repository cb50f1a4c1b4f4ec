import type Package from 'iconv-lite'

let loaded: typeof Package | undefined

export = (): typeof Package => (loaded ??= module.require('iconv-lite'))
