import { DCTERMS, localTermName, shortName } from '../../model/namespaces.js'
import type { Scheme } from '../../records/fields.js'
import { Columns } from '../tables/columns.js'
import { HeaderWriter } from '../tables/header-writer.js'

/** Chooses the most readable keys that are sure to read back correctly, as JSON strings. */
export class Spellings {
  private readonly columns: Columns
  private readonly headers: HeaderWriter
  private readonly keys = new Map<string, string>()
  private readonly schemes = new Map<string, { name: string; kind: Scheme['kind'] } | undefined>()

  constructor(base: string | undefined) {
    this.columns = new Columns({ file: '', scope: 'b', format: 'json', base })
    this.headers = new HeaderWriter(this.columns, base)
  }

  key(property: string): string {
    let key = this.keys.get(property)
    if (key === undefined) {
      const header = this.headers.headerFor({ property, kind: 'text', language: '', scheme: '', inValueNode: false })
      this.keys.set(property, (key = JSON.stringify(header ?? `<${property}>`)))
    }
    return key
  }

  scheme(iri: string): { name: string; kind: Scheme['kind'] } | undefined {
    if (!this.schemes.has(iri)) {
      const { fields } = this.columns
      const names = [iri.replace(DCTERMS, ''), localTermName(iri) ?? shortName(iri), iri]
      const readable = names.filter((name) => name !== '' && fields.scheme(name).iri.value === iri)
      const name = readable.sort((a, b) => a.length - b.length)[0]
      this.schemes.set(iri, name === undefined ? name : { name: JSON.stringify(name), kind: fields.scheme(name).kind })
    }
    return this.schemes.get(iri)
  }
}
