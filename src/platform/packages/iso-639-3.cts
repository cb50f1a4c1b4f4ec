import type * as Package from 'iso-639-3'

let loaded: typeof Package | undefined

export = (): typeof Package => (loaded ??= module.require('iso-639-3'))
