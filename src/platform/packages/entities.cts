import type * as Package from 'entities/decode'

let loaded: typeof Package | undefined

export = (): typeof Package => (loaded ??= module.require('entities/decode'))
