import type { Origin } from '../../model/place.js'
import type { ReadSettings } from '../../model/read-settings.js'
import type { Fields } from '../../records/fields.js'
import { type Column, Columns } from '../tables/columns.js'
import { languageCode } from '../tables/header-languages.js'

const NO_LANGUAGE = /^(?:@none|none|und|\*|)$/

/** Resolves JSON keys to fields, by the same rules as table headers. */
export class Keys {
  readonly fields: Fields
  private readonly columns: Columns
  private readonly origin: Origin
  private readonly read = new Map<string, Column>()
  private readonly languages = new Map<string, boolean>()

  constructor(settings: ReadSettings) {
    this.columns = new Columns(settings)
    this.fields = this.columns.fields
    this.origin = { file: settings.file, kind: 'text', ordered: true }
  }

  named(key: string): Column {
    let column = this.read.get(key)
    if (column === undefined) {
      const { field, ...rest } = this.columns.named(key)
      this.read.set(key, (column = { ...rest, field: { ...field, origin: { ...this.origin, field: key } } }))
    }
    return column
  }

  /** Whether a key is a known name, rather than a custom one. */
  recognises(key: string): boolean {
    return this.columns.recognises(key)
  }

  /** The tag that a key of a language map stands for; '' for none; undefined if it is no such key. */
  language(key: string): string | undefined {
    if (NO_LANGUAGE.test(key)) return ''
    if (!this.languages.has(key)) this.languages.set(key, languageCode(key) !== undefined)
    return this.languages.get(key) ? key : undefined
  }
}
