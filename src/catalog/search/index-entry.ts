import { RecordGraph } from '../../model/graph.js'
import type { DcRecord } from '../../model/record.js'
import type { StoredRecord } from '../../storage/decoder.js'
import { lazy } from '../../support/lazy.js'
import { dumbDown } from '../../transforms/dumb-down.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { simpleValues } from '../../vocabulary/value-text.js'
import { setsByAccess } from '../access.js'
import { conformanceTest } from '../conformance.js'
import { withContext } from '../context.js'
import { inheritedSets, PROFILE_SETS } from '../sets.js'
import { governingProperty, withoutWithheld } from '../../transforms/withheld.js'
import { facetText, facetValues, titleOf, withLinkedValues } from './facets.js'
import { linkedValuesOf } from './linked-values.js'
import { searchableLines } from './search-text.js'

/**
 * What search, lists and OAI-PMH sets need from a record. Lists are joined into newline-separated strings, which are
 * faster to send between threads.
 */
export interface IndexEntry {
  title: string | null
  /** The record's setSpecs, except those derived from its facets. */
  sets: string
  /** Facet values, in the format of `facetText`. */
  facets: string
  /** The ids of the record's properties. */
  properties: number[]
  /** The searchable text of each property. */
  texts: string
  triples: number
  publicTriples: number
}

const judges = lazy(() => PROFILE_SETS.map(({ spec }) => ({ spec, conforms: conformanceTest(spec) })))

export function indexEntryOf(
  stored: StoredRecord,
  hierarchy: Hierarchy,
  numberProperty: (iri: string) => number,
): IndexEntry {
  const open = withoutWithheld(stored)
  const [triples, publicTriples] = [stored.statements.length, open.statements.length]
  if (stored.auxiliary) return { title: null, sets: '', facets: '', properties: [], texts: '', triples, publicTriples }
  const { properties, texts } = textsOf(withContext(stored), numberProperty)
  const simple = harvesterView(open, hierarchy)
  const sets = inheritedSets(stored.header?.sets ?? [])
  let admitted: string[] | undefined
  for (const { spec, conforms } of judges()) {
    // Each profile extends the previous one, so failing one means failing the rest.
    if (!conforms(simple)) break
    if ((admitted ??= setsByAccess(simple)).includes(spec)) sets.push(spec)
  }
  const links = linkedValuesOf(withContext(open), hierarchy)
  const facets = withLinkedValues(facetValues(open, simple), links).map(([facet, value]) => facetText(facet, value))
  return {
    title: titleOf(simple),
    sets: sets.join('\n'),
    facets: facets.join('\n'),
    properties,
    texts: searchableLines(texts),
    triples,
    publicTriples,
  }
}

/** @param open the record with its withheld values removed */
export function harvesterView(open: StoredRecord, hierarchy: Hierarchy): DcRecord {
  const record = withContext(open)
  return dumbDown(record, { hierarchy: hierarchy.with(record.declarations), notify: () => {} })
}

/** Withheld values are indexed too: each search restricts the properties that it looks in. */
function textsOf(record: DcRecord, numberProperty: (iri: string) => number): { properties: number[]; texts: string[] } {
  const [properties, texts]: [number[], string[]] = [[], []]
  let graph: RecordGraph | undefined
  for (const statement of record.statements) {
    const { subject, object } = statement
    if (subject !== record.subject && !subject.equals(record.subject)) continue
    let text = object.termType === 'BlankNode' ? '' : object.value
    if (object.termType !== 'Literal') {
      for (const label of simpleValues(object, (graph ??= new RecordGraph(record)))) {
        if (!label.equals(object)) text += ` ${label.value}`
      }
    }
    const property = numberProperty(governingProperty(statement))
    const index = properties.lastIndexOf(property)
    if (index === -1) texts[properties.push(property) - 1] = text
    else texts[index] += ` ${text}`
  }
  return { properties, texts }
}
