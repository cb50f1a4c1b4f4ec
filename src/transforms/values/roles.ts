import { DC, DCTERMS, localTermName, RDF_VALUE, RDFS_LABEL } from '../../model/namespaces.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'

/** What a property's values are, as far as repair and linking care. */
export interface Role {
  /** The name of the element that it refines. */
  readonly element: string | undefined
  readonly content: Content
  readonly layout: Layout
}

/** `keyword` is a subject, or a type from a vocabulary of the source's own. */
export type Content =
  'date' | 'validity' | 'language' | 'format' | 'type' | 'keyword' | 'name' | 'rights' | 'licence' | 'text'

/**
 * The white space to keep. `line`: single spaces. `prose`: also line breaks. `identifier`: all but leading and
 * trailing. `verbatim`: all.
 */
export type Layout = 'line' | 'prose' | 'identifier' | 'verbatim'

const BY_REFINEMENT: ReadonlyMap<string, Content> = new Map([
  [DCTERMS + 'extent', 'text'],
  [DCTERMS + 'medium', 'text'],
  [DCTERMS + 'valid', 'validity'],
  [DCTERMS + 'license', 'licence'],
])

const BY_ELEMENT: Readonly<Record<string, Content>> = {
  date: 'date',
  language: 'language',
  format: 'format',
  type: 'type',
  subject: 'keyword',
  rights: 'rights',
  creator: 'name',
  contributor: 'name',
}

/** The elements whose values are people and organisations. */
export const AGENTS: ReadonlySet<string> = new Set(['creator', 'contributor', 'publisher'])

const FREE_TEXT: Role = { element: undefined, content: 'text', layout: 'prose' }
const FOREIGN: Role = { element: undefined, content: 'text', layout: 'verbatim' }

/** Works out the role of each property once. */
export class Roles {
  private readonly known = new Map<string, Role>()

  constructor(private readonly hierarchy: Hierarchy) {}

  of(property: string): Role {
    let role = this.known.get(property)
    if (role === undefined) this.known.set(property, (role = this.workOut(property)))
    return role
  }

  private workOut(property: string): Role {
    const element = this.hierarchy.elementOf(property)?.slice(DC.length)
    if (element === undefined) {
      return isStandard(property) || localTermName(property) !== undefined ? FREE_TEXT : FOREIGN
    }
    return { element, content: this.contentOf(property, element), layout: layoutOf(element) }
  }

  private contentOf(property: string, element: string): Content {
    for (const ancestor of [property, ...this.hierarchy.ancestors(property)]) {
      const content = BY_REFINEMENT.get(ancestor)
      if (content !== undefined) return content
    }
    if (element === 'type' && localTermName(property) !== undefined) return 'keyword'
    return BY_ELEMENT[element] ?? 'text'
  }
}

const rolesByHierarchy = new WeakMap<Hierarchy, Roles>()

export function rolesOf(hierarchy: Hierarchy): Roles {
  let roles = rolesByHierarchy.get(hierarchy)
  if (roles === undefined) rolesByHierarchy.set(hierarchy, (roles = new Roles(hierarchy)))
  return roles
}

function isStandard(property: string): boolean {
  return property.startsWith(DCTERMS) || property === RDF_VALUE.value || property === RDFS_LABEL.value
}

function layoutOf(element: string): Layout {
  // Spaces are significant in a shelf mark or an LCCN.
  if (element === 'identifier') return 'identifier'
  return element === 'description' || element === 'rights' ? 'prose' : 'line'
}

/** Whether the values name other resources. */
export function isRelation({ element }: Role): boolean {
  return element === 'relation' || element === 'source'
}
