import type * as Package from '#csv-parse'

let loaded: typeof Package | undefined

export = (): typeof Package => (loaded ??= module.require('#csv-parse'))
