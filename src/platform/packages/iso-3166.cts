import type * as Package from 'iso-3166'

let loaded: typeof Package | undefined

export = (): typeof Package => (loaded ??= module.require('iso-3166'))
