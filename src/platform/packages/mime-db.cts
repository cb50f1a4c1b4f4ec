import type Package from 'mime-db'

let loaded: typeof Package | undefined

export = (): typeof Package => (loaded ??= module.require('mime-db'))
