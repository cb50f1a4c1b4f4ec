import { DckitError } from '../../model/error.js'
import { isAbsoluteIri } from '../../model/iri.js'
import { COMMON_PREFIXES, DC, DCTERMS, type Prefixes, XSD } from '../../model/namespaces.js'
import { GENERATED } from '../../model/statement.js'
import type { NamedNode } from '../../model/terms.js'
import { Fields } from '../../records/fields.js'
import { namespacesByPrefix } from '../../vocabulary/name-tables.js'
import { ELEMENTS } from '../../vocabulary/ontology.js'
import type { ProfileSource } from '../definition.js'
import { BAD_NAME, BAD_NAMESPACES, UNKNOWN_PREFIX } from './messages.js'
import { readTable, type Row, splitNames, tablesBeside } from './table.js'
import { NAMESPACE_COLUMNS } from './words.js'

/** Published profiles use these without declaring them, besides the prefixes that a header may use. */
const PROFILE_PREFIXES: Prefixes = {
  dce: DC,
  dct: DCTERMS,
  xs: XSD,
  adms: 'http://www.w3.org/ns/adms#',
  dqv: 'http://www.w3.org/ns/dqv#',
  sdo: 'https://schema.org/',
  spdx: 'http://spdx.org/rdf/terms#',
  wd: 'http://www.wikidata.org/entity/',
  wdt: 'http://www.wikidata.org/prop/direct/',
}

const WHOLE_IRI = /^(?:[a-z][a-z0-9+.-]*:\/\/|(?:urn|info|mailto|tag|ark|doi|hdl):)/i
const PREFIXED = /^([\w.-]*):(\S*)$/

const isName = (text: string): boolean => PREFIXED.test(text) || text.startsWith('<')

/** Resolves the names in a DCTAP to IRIs. */
export class TapNames {
  readonly usedPrefixes: Record<string, string> = {}
  private readonly prefixes: Map<string, string>
  private readonly fields: Fields

  constructor(declared: Prefixes, file: string, base: string | undefined) {
    this.prefixes = new Map([
      ...namespacesByPrefix(),
      ...Object.entries({ ...COMMON_PREFIXES, ...PROFILE_PREFIXES, ...declared }),
    ])
    this.fields = new Fields({ file, base, scope: 'b', format: 'csv' })
  }

  /** The IRI that text stands for, if it is a whole IRI or has a known prefix. */
  expand(text: string): string | undefined {
    const bare = text.replace(/^<(.*)>$/, '$1')
    const [, prefix, local] = PREFIXED.exec(bare) ?? []
    const namespace = prefix === undefined ? undefined : this.prefixes.get(prefix)
    if (namespace === undefined)
      return (WHOLE_IRI.test(bare) || bare !== text) && isAbsoluteIri(bare) ? bare : undefined
    if (/^[A-Za-z][\w-]*$/.test(prefix!)) this.usedPrefixes[prefix!] = namespace
    return isAbsoluteIri(namespace + local) ? namespace + local : undefined
  }

  iri(text: string, row: Row, column: string, example: string): string {
    const iri = this.expand(text)
    if (iri !== undefined) return iri
    const prefix = PREFIXED.exec(text)?.[1]
    if (prefix !== undefined && !this.prefixes.has(prefix)) throw row.error(column, UNKNOWN_PREFIX, { prefix })
    throw row.error(column, BAD_NAME, { value: text, example })
  }

  /** The properties that a row is about: one, or a choice of several. */
  properties(row: Row): string[] {
    const text = row.text('propertyID')
    // A header may hold spaces and commas, so only IRIs and prefixed names are divided by those.
    const words = splitNames(text)
    const names = words.every(isName) ? words : text.split('|').flatMap((name) => name.trim() || [])
    if (names.length === 0) throw row.error('propertyID', BAD_NAME, { value: text, example: 'dcterms:title' })
    return [...new Set(names.flatMap((name) => this.spellings(name, row)))]
  }

  /** The scheme that a property such as `dc.subject.lcsh` names. */
  scheme(row: Row): NamedNode | undefined {
    const { scheme } = this.fields.byName(row.text('propertyID'), GENERATED)
    return scheme === undefined ? undefined : this.fields.scheme(scheme).iri
  }

  /** Resolves a name as a column header would be. An element gives both its dc: and dcterms: IRIs. */
  private spellings(text: string, row: Row): string[] {
    const name = text.startsWith(':') && !this.prefixes.has('') ? text.slice(1) : text
    const iri = isName(name) ? this.iri(name, row, 'propertyID', 'dcterms:title') : undefined
    // Readers correct mistakes such as dc:audience, so the rule must use the corrected name.
    const asRead = iri === undefined || iri.startsWith(DC) || iri.startsWith(DCTERMS)
    const read = asRead ? this.fields.byName(iri ?? name, GENERATED).predicate.value : iri
    const element = ELEMENTS.find((dc) => dc === read || dc.replace(DC, DCTERMS) === read)
    return [read, iri ?? read, ...(element === undefined ? [] : [element, element.replace(DC, DCTERMS)])]
  }
}

/** The prefixes that tables beside a profile declare. */
export async function readNamespaces(profileFile: ProfileSource): Promise<Prefixes> {
  const declared = new Map<string, string>()
  for (const file of tablesBeside(profileFile, 'namespaces')) {
    const rows = await readTable(file, 'namespace', NAMESPACE_COLUMNS)
    if (rows.length === 0) throw new DckitError(BAD_NAMESPACES, {}, { file })
    for (const row of rows) {
      const [prefix, namespace] = [row.text('prefix').replace(/:$/, ''), row.text('namespace').replace(/^<|>$/g, '')]
      if (prefix === '' && namespace === '') continue
      if (!isAbsoluteIri(namespace)) throw row.error('namespace', BAD_NAMESPACES)
      declared.set(prefix, namespace)
    }
  }
  return Object.fromEntries(declared)
}
