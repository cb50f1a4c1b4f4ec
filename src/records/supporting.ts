import { DC, DCTERMS, RDF_TYPE, SKOS } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'

// Recognises descriptions that use Dublin Core but are not records, such as a file with a format, or a period.

const EDM = 'http://www.europeana.eu/schemas/edm/'
const FOAF = 'http://xmlns.com/foaf/0.1/'

/** Files and their packaging, agents, concepts, places and periods. */
const SUPPORTING_CLASSES: ReadonlySet<string> = new Set([
  ...['WebResource', 'EuropeanaAggregation', 'Agent', 'Place', 'TimeSpan'].map((name) => EDM + name),
  ...['Agent', 'Person', 'Organization'].map((name) => FOAF + name),
  ...['Agent', 'Location', 'PeriodOfTime'].map((name) => DCTERMS + name),
  SKOS + 'Concept',
  'http://www.openarchives.org/ore/terms/Aggregation',
  'http://www.w3.org/ns/dcat#Distribution',
  'http://pcdm.org/models#File',
  'http://www.gutenberg.org/2009/pgterms/file',
])

function marksSupport({ predicate, object }: Statement): boolean {
  if (predicate.value === RDF_TYPE.value) return SUPPORTING_CLASSES.has(object.value)
  // Europeana's own additions to a provider's record.
  return object.value === 'true' && predicate.value === EDM + 'europeanaProxy'
}

/** Whether a description is of a supporting resource, such as a file or agent. One with a title is still a record. */
export function isSupporting({ subject, statements }: DcRecord, hierarchy: Hierarchy): boolean {
  if (!statements.some((statement) => marksSupport(statement) && statement.subject.equals(subject))) return false
  return !statements.some(({ predicate }) => hierarchy.elementOf(predicate.value) === DC + 'title')
}

/** Whether a description is just a single remark. On the target of a link, that is the link's caption. */
export function isBareRemark(statements: readonly Statement[]): boolean {
  const property = statements.length === 1 ? statements[0]!.predicate.value : undefined
  return property === DC + 'description' || property === DCTERMS + 'description'
}
