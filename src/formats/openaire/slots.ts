import { DC, DCTERMS, localTermName } from '../../model/namespaces.js'
import { lazy } from '../../support/lazy.js'
import { resolveName } from '../../vocabulary/names.js'
import { findTerm, nameOf } from '../../vocabulary/ontology.js'
import { resolveLocal } from '../../vocabulary/qualifiers.js'
import { fieldNamed, type FieldRule, FIELDS } from './fields.js'
import { refinement } from './lists.js'
import { OAIRE } from './names.js'

// From a property to the field that holds its values: the table of fields, read from right to left.

export interface Slot {
  readonly field: FieldRule
  /** The value of the field's `kind` attribute. */
  readonly kind?: string
}

/** Properties that have a field, besides those that the reader gives it. */
const ALSO: readonly [Slot, ...string[]][] = [
  [{ field: FIELDS.contributor, kind: 'Supervisor' }, 'coadvisor', 'director', 'codirector', 'tutor', 'cotutor'],
  [{ field: FIELDS.title, kind: 'TranslatedTitle' }, 'translated'],
  [{ field: FIELDS.date, kind: 'Available' }, 'embargoEnd', 'embargoEndDate', 'embargo', 'embargoed'],
  [{ field: FIELDS.relatedIdentifier, kind: 'IsDerivedFrom' }, 'isBasedOn'],
]

/** These would go to the field of their element, and must not: the first holds DSpace's notes for staff. */
const NO_FIELD = new Set(['description.provenance', 'identifier.citation', 'bibliographicCitation'])

const slots = lazy(() => {
  const byKey = new Map<string, Slot>()
  const add = (name: string, slot: Slot): void => {
    const meaning = resolveName(name)
    const key = 'iri' in meaning ? keyOf(meaning.iri) : meaning.localName.toLowerCase()
    if (!byKey.has(key)) byKey.set(key, slot)
  }
  for (const field of Object.values(FIELDS)) {
    for (const [kind, property] of Object.entries(field.kind?.properties ?? {})) {
      add(property, { field, kind })
      add(refinement(field.property, kind), { field, kind })
    }
    add(field.property, { field })
    if (field.link !== undefined) add(field.link.label, { field })
  }
  for (const [slot, ...qualifiers] of ALSO)
    for (const name of qualifiers) add(refinement(slot.field.property, name), slot)
  add('dc.type.version', { field: FIELDS.version })
  return byKey
})

/**
 * The slot of a property, or of the nearest that it refines.
 * @param parentsOf what the record declares a property to refine
 */
export function slotOf(
  property: string,
  parentsOf: (property: string) => readonly string[],
): (Slot & { exact: boolean }) | undefined {
  const candidates = new Set([property])
  for (const iri of candidates) {
    if (NO_FIELD.has(keyOf(iri))) return undefined
    const slot = slots().get(keyOf(iri)) ?? namedAfterElement(iri)
    if (slot !== undefined) return { ...slot, exact: iri === property || findTerm(property) !== undefined }
    const local = resolveLocal(localTermName(iri) ?? '')
    const parents = [
      ...(findTerm(iri)?.parents ?? parentsOf(iri)),
      ...(local.kind === 'qualifier' ? [local.parent] : []),
    ]
    for (const parent of parents) candidates.add(parent)
  }
  return undefined
}

/** DSpace's fields such as `oaire.citation.volume` and `datacite.rights`. */
export function namedAfterElement(iri: string): Slot | undefined {
  const name = iri.startsWith(OAIRE) ? nameOf(iri) : /^(?:oaire|datacite)\.(.+)/i.exec(localTermName(iri) ?? '')?.[1]
  const field = name && (fieldNamed(name.replaceAll('.', '')) ?? fieldNamed(name.split('.')[0]!))
  return field && field.text !== false ? { field } : undefined
}

/** The same for `dc:title` and `dcterms:title`, and for a local property under any base. */
function keyOf(iri: string): string {
  return iri.startsWith(DC) || iri.startsWith(DCTERMS) ? nameOf(iri) : (localTermName(iri)?.toLowerCase() ?? iri)
}
