import { DC } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { Statement } from '../../model/statement.js'
import { literal, namedNode } from '../../model/terms.js'
import { depositDates } from '../../records/deposit-dates.js'
import { conceptOf, conceptsNamed, euRepoTermOf, withBroader } from '../../schemes/concepts.js'
import { canonicalLicenceAddress, licenceNamed } from '../../schemes/licence.js'
import { mainConcept, versionOf } from '../../schemes/resource-type.js'
import type { Concept } from '../../vocabulary/coar.js'
import { findTerm } from '../../vocabulary/ontology.js'
import { generalTypeOf, typeInSchema } from './concepts.js'
import type { Entry } from './element.js'
import { type FieldRule, FIELDS } from './fields.js'
import { addressOf, typeByForm } from './identifiers.js'
import { IDENTIFIER_TYPES, listed } from './lists.js'

// The fields that take one value, where a record may have several that could be it.

/** The entries to write, and the other candidates that say nothing more than those. */
export interface Choice {
  readonly chosen: Entry[]
  readonly implied?: Entry[]
}

const isAddress = (text: string): boolean => /^(?:https?:\/\/|info:)\S+$/i.test(text)
const LICENCE_NAME = /creative ?commons|^cc[ 0-]|attribution|atribuci|reconocimiento|reconeixement|l+ic[eè]n[cs]/i
/** In the order in which they stand in for a date of publication. */
const STAND_INS = ['Copyrighted', 'Created', 'Accepted', 'Available', 'Submitted', 'Updated', 'Collected']

/** Whether a text reads as the name or the address of a licence. */
export const isLicence = (text: string): boolean =>
  LICENCE_NAME.test(text) || canonicalLicenceAddress(text) !== undefined

const isOfType = (dateType: string | undefined) => (date: Entry) => date.attributes.dateType === dateType

/** The text is the record's own label for the concept if that is one of COAR's, and else COAR's in English. */
function conceptEntry(field: FieldRule, concept: Concept, entries: readonly Entry[]): Entry {
  const labels = [...concept.names, ...concept.foreignNames].map((name) => name.toLowerCase())
  const labelled = entries.find(({ text }) => labels.includes(text.toLowerCase()))
  return {
    ...entries[0]!,
    field,
    text: labelled?.text ?? concept.labels.en,
    language: labelled?.language ?? '',
    attributes: { [field.link!.attribute]: concept.iri },
  }
}

export function chooseType(candidates: readonly Entry[]): Choice {
  const main = mainConcept(candidates.map(({ text }) => text))
  if (main === undefined) return { chosen: [] }
  const concept = typeInSchema(main)
  const covers = ({ text }: Entry): boolean =>
    conceptsNamed(text, 'type').some((named) => withBroader(concept).includes(named))
  const source = candidates.find(({ text }) => mainConcept([text]) === main)!
  const entry = conceptEntry(FIELDS.resourceType, concept, [source, ...candidates])
  const attributes = { resourceTypeGeneral: generalTypeOf(concept), ...entry.attributes }
  return { chosen: [{ ...entry, attributes }], implied: candidates.filter(covers) }
}

/** @param types the values of `dc:type`, where version 3 puts the version */
export function chooseVersion(own: readonly Entry[], types: readonly Entry[]): Choice {
  const conceptIn = (entry: Entry): Concept | undefined =>
    own.includes(entry) ? conceptOf(entry.text, 'version') : versionOf(entry.text)
  const candidates = [...types, ...own]
  const concept = candidates.map(conceptIn).find(Boolean)
  if (concept === undefined) return { chosen: own.slice(0, 1) }
  const implied = candidates.filter((entry) => conceptIn(entry) === concept)
  const entry = conceptEntry(FIELDS.version, concept, implied)
  // Software and data have a number for their text.
  const number = own.find((one) => conceptIn(one) === undefined && !isAddress(one.text))
  return number === undefined
    ? { chosen: [entry], implied }
    : { chosen: [{ ...entry, text: number.text }], implied: [...implied, number] }
}

/** One entry for each access right. A record with several contradicts itself, and the profile says so. */
export function chooseAccess(candidates: readonly Entry[]): Choice {
  const conceptIn = ({ text }: Entry): Concept | undefined => conceptOf(text, 'access')
  const concepts = new Set(candidates.flatMap((entry) => conceptIn(entry) ?? []))
  const naming = (concept: Concept): Entry[] => candidates.filter((entry) => conceptIn(entry) === concept)
  return {
    chosen: Array.from(concepts, (concept) => conceptEntry(FIELDS.rights, concept, naming(concept))),
    implied: concepts.size === 0 ? [] : naming([...concepts][0]!),
  }
}

/** DSpace keeps a licence's address and its name as two values. A bare statement of rights is a licence with no address. */
export function chooseLicence(rights: readonly Entry[]): Choice {
  const candidates = rights.filter(({ text }) => conceptOf(text, 'access') === undefined && !text.startsWith('info:'))
  const addresses = candidates.filter(({ text }) => isAddress(text))
  const texts = candidates.filter(({ text }) => !isAddress(text))
  const address =
    addresses.find(({ field }) => field === FIELDS.licenseCondition) ??
    addresses.find(({ text }) => canonicalLicenceAddress(text)) ??
    addresses[0]
  const name = texts.find(({ text }) => licenceNamed(text)) ?? texts.find(({ text }) => isLicence(text)) ?? texts[0]
  const entry = address ?? name
  if (entry === undefined) return { chosen: [] }
  const attributes = { uri: address?.text }
  const chosen = { ...entry, field: FIELDS.licenseCondition, text: (name ?? entry).text, language: '', attributes }
  return { chosen: [chosen], implied: candidates.filter(({ text }) => text === address?.text || text === name?.text) }
}

/** The identifier that names the record is its main one. Failing that, the first of a type that the field takes. */
export function chooseIdentifiers(all: readonly Entry[], { subject }: DcRecord): Choice {
  const typeOf = ({ text, attributes }: Entry): string | undefined =>
    listed(IDENTIFIER_TYPES, attributes.alternateIdentifierType ?? '') ??
    listed(IDENTIFIER_TYPES, /^urn:/i.test(text) ? 'URN' : (typeByForm(text) ?? ''))
  const candidates = all.filter((entry) => typeOf(entry) !== undefined)
  const isSubject = (entry: Entry): boolean => addressOf(entry.text, typeOf(entry)) === subject.value
  const isElement = ({ source }: Entry): boolean => source.predicate.value === DC + 'identifier'
  const main =
    candidates.find((entry) => isSubject(entry) && isElement(entry)) ??
    candidates.find(isSubject) ??
    candidates.find(({ source }) => findTerm(source.predicate.value) && !source.object.value.startsWith('info:eu')) ??
    candidates.find(() => !/^https?:/.test(subject.value))
  const field = FIELDS.identifier
  if (main !== undefined) {
    const chosen = { ...main, field, attributes: { identifierType: typeOf(main) }, supplied: !isElement(main) }
    return { chosen: [chosen, ...all.filter((entry) => entry !== main)] }
  }
  const identifierType = subject.termType === 'NamedNode' && listed(IDENTIFIER_TYPES, typeByForm(subject.value) ?? '')
  if (!identifierType) return { chosen: [...all] }
  const source = new Statement(subject, namedNode(DC + 'identifier'), literal(subject.value))
  const own = { field, text: subject.value, language: '', attributes: { identifierType }, children: [], source }
  return { chosen: [{ ...own, supplied: true }, ...all] }
}

/** The dates that have a type, with one of publication, and the start of the embargo if there is one. */
export function chooseDates(all: readonly Entry[], record: DcRecord, access: Entry | undefined): Choice {
  const deposits = depositDates(record)
  const own = all.filter(({ source }) => !deposits.includes(source))
  const dates = own.filter((date) => !isOfType(undefined)(date))
  const has = (dateType: string): boolean => dates.some(isOfType(dateType))
  const as = (dateType: string, date: Entry): Entry => ({ ...date, attributes: { dateType } })
  const right = conceptOf(access?.attributes.rightsURI ?? '', 'access')
  const embargoed = right !== undefined && euRepoTermOf(right)!.endsWith('embargoedAccess')

  const plain = own.filter((date) => isOfType(undefined)(date) && findTerm(date.source.predicate.value) !== undefined)
  if (!has('Issued') && plain.length > 0) dates.unshift(as('Issued', plain[0]!))
  // The guidelines' own example has only the two dates of an embargo.
  if (!has('Issued') && !(has('Accepted') && has('Available'))) {
    const types = STAND_INS.filter((dateType) => !(embargoed && dateType === 'Available'))
    const standIn = types.map((dateType) => dates.find(isOfType(dateType))).find(Boolean)
    if (standIn !== undefined) dates.unshift(as('Issued', standIn))
  }
  const issued = dates.find(isOfType('Issued'))
  if (embargoed && issued && !has('Accepted')) dates.push({ ...as('Accepted', issued), supplied: true })
  return { chosen: dates, implied: plain.filter(({ text }) => text === issued?.text) }
}
