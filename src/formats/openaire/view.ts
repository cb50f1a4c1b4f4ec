import { DC, DCTERMS } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { literal, namedNode, type Term, termKey } from '../../model/terms.js'
import { arrange } from './arrange.js'
import { isLicence } from './choices.js'
import type { Entry } from './element.js'
import { FIELDS } from './fields.js'
import { addressOf } from './identifiers.js'
import { SCHEMA } from './names.js'

/**
 * What a harvester of oai_openaire gets of a record, as the statements that shapes/openaire4.ttl is about. A record
 * that was read in that format is judged as it stands, so nothing stands in for what it lacks.
 */
export function harvestedView(record: DcRecord): DcRecord {
  const { entries, refused } = arrange(record)
  const { subject, schemaNotes } = record
  const has = (wanted: Entry['field']): boolean => entries.some(({ field }) => field === wanted)
  const shown = entries.filter(({ field, supplied }) => {
    if (field === FIELDS.alternateIdentifier) return !has(FIELDS.identifier)
    return field !== FIELDS.fundingReference && !(supplied && schemaNotes)
  })
  // These do not reach the harvester. They are shown so that a finding can point at the value to change.
  const faulty = [
    ...(has(FIELDS.resourceType) ? [] : refused.filter(({ field }) => field === FIELDS.resourceType)),
    ...(has(FIELDS.rights) ? [] : wouldBeAccessRights([...entries, ...refused])),
    ...refused.filter(({ text }) => text.startsWith('info:eu-repo/grantAgreement')),
  ]
  const statements = new Map<string, Statement>()
  for (const entry of [...shown, ...faulty]) {
    const statement = entry.source.derive(namedNode(propertyOf(entry)), valueOf(entry))
    const key = `${statement.predicate.value} ${termKey(statement.object)}`
    if (!statements.has(key)) statements.set(key, statement)
  }
  // The rules about funding look at its node.
  const nodes = record.statements.filter((statement) => !statement.subject.equals(subject) || isFundingNode(statement))
  return { ...record, statements: [...statements.values(), ...nodes, ...(schemaNotes ?? [])] }
}

const isFundingNode = ({ predicate, object }: Statement): boolean =>
  predicate.value === `${SCHEMA}funding` && object.termType === 'BlankNode'

function propertyOf({ field, attributes }: Entry): string {
  const name = field === FIELDS.date ? field.kind!.properties[attributes.dateType!]! : field.property
  return name.startsWith('dc.') ? `${DC}date` : name.replace(/^dc:/, DC).replace(/^dcterms:/, DCTERMS)
}

function valueOf({ field, text, attributes, source }: Entry): Term {
  const address = field.link && attributes[field.link.attribute]
  if (address !== undefined) return literal(address)
  const isBare = field === FIELDS.identifier && !/^https?:/.test(text)
  return literal((isBare && addressOf(text, attributes.identifierType)) || text || source.object.value)
}

/** The statements of rights that are no licences. */
function wouldBeAccessRights(entries: readonly Entry[]): Entry[] {
  const rights = entries.filter(({ field }) => field === FIELDS.rights || field === FIELDS.licenseCondition)
  return rights
    .filter(({ source }) => source.predicate.value !== `${DCTERMS}license`)
    .map((entry) => ({ ...entry, field: FIELDS.rights, text: entry.attributes.uri ?? entry.text, attributes: {} }))
    .filter(({ text }) => !isLicence(text))
}
