import type * as Package from 'bcp-47'

let loaded: typeof Package | undefined

export = (): typeof Package => (loaded ??= module.require('bcp-47'))
