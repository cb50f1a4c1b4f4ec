import { COMMON_PREFIXES, DC, DCTERMS, localNamespace, localTermName } from '../../model/namespaces.js'
import { Fields, type Scheme } from '../../records/fields.js'
import { namespacesByPrefix } from '../../vocabulary/name-tables.js'
import { MetaNames } from './names.js'

/** How a page writes a property or a scheme. */
export interface Spelling {
  /** Absent for a name that needs no declaration. */
  readonly namespace?: string
  readonly name: string
  /** Whether the name reads back as the same IRI. */
  readonly exact: boolean
  readonly kind?: Scheme['kind']
}

const MOST_REMEMBERED = 4096
const properties = new Map<string, Spelling>()
const schemes = new Map<string, Spelling>()

function remembered(known: Map<string, Spelling>, iri: string, spell: () => Spelling): Spelling {
  if (known.size === MOST_REMEMBERED) known.clear()
  return known.get(iri) ?? known.set(iri, spell()).get(iri)!
}

/** A local qualifier takes the dotted form, which other tools read as its element. */
export function spellProperty(iri: string): Spelling {
  return remembered(properties, iri, () => {
    const local = localTermName(iri)
    const candidates = [...(local?.includes('.') ? [{ namespace: DC, name: local }] : []), divide(iri)]
    const exact = candidates.find(({ namespace, name }) => {
      const { names } = readerFor(iri, namespace)
      return names.field(`x.${name}`)?.predicate.value === iri
    })
    return { ...(exact ?? divide(iri)), exact: exact !== undefined }
  })
}

/** A local scheme is written bare, as in `scheme="DOI"`. */
export function spellScheme(iri: string): Spelling {
  return remembered(schemes, iri, () => {
    const { namespace, name } = divide(iri)
    const { names, fields } = readerFor(iri, namespace)
    const bare = !name.includes('.') && localTermName(iri) !== undefined && fields.scheme(name).iri.value === iri
    const scheme = fields.scheme(bare ? name : names.scheme(`x.${name}`))
    return { namespace: bare ? undefined : namespace, name, exact: scheme.iri.value === iri, kind: scheme.kind }
  })
}

/** The usual prefix of a namespace, if it has one. */
export function usualPrefix(namespace: string): string | undefined {
  if (namespace === DC) return 'DC'
  if (namespace === DCTERMS) return 'DCTERMS'
  if (localTermName(`${namespace}x`) !== undefined) return 'local'
  const known = [...Object.entries(COMMON_PREFIXES), ...namespacesByPrefix()]
  return known.find(([prefix, iri]) => iri === namespace && prefix !== 'schema')?.[0]
}

function divide(iri: string): { namespace: string; name: string } {
  const start = Math.max(...['/', '#', ':'].map((mark) => iri.lastIndexOf(mark, iri.length - 2))) + 1
  return { namespace: iri.slice(0, start), name: iri.slice(start) }
}

/** A reader that binds the prefix `x` to the namespace, and uses the base that the local term was minted under. */
function readerFor(iri: string, namespace: string): { names: MetaNames; fields: Fields } {
  const base = iri.startsWith(localNamespace(undefined)) ? undefined : /^(.*)local-terms\/[^/]+$/.exec(iri)?.[1]
  const fields = new Fields({ file: '', scope: 'b', format: 'html', base })
  const names = new MetaNames(fields, { file: '', kind: 'text' })
  names.declare('x', namespace)
  return { names, fields }
}
