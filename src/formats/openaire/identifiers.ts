import { chooseSubject, marksHandle } from '../../records/subject.js'
import { parseIsbn } from '../../schemes/isbn.js'
import { parseIssn } from '../../schemes/issn.js'

const TYPES = Object.entries({
  DOI: /^(?:(?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/|doi:|info:doi\/|10\.\d+(?:\.\d+)*\/\S)/i,
  Handle: /^(?:(?:https?:\/\/)?hdl\.handle\.net\/|hdl:|info:hdl\/)/i,
  ARK: /^(?:https?:\/\/[^/]+\/)?ark:/i,
  PURL: /^https?:\/\/purl\./i,
  URL: /^https?:\/\//i,
  ISBN: /^(?:urn:)?isbn\b/i,
  ISSN: /^(?:urn:)?issn\b/i,
  URN: /^urn:/i,
  arXiv: /^arxiv:/i,
  PMID: /^pmid:/i,
})

/** The type that an identifier shows by its form. */
export function typeByForm(text: string): string | undefined {
  return TYPES.find(([, form]) => form.test(text))?.[0]
}

/** The same, or else ISSN or ISBN for a bare number whose check digit is right. */
export function likelyType(text: string): string | undefined {
  return typeByForm(text) ?? (parseIssn(text) && 'ISSN') ?? (parseIsbn(text) && 'ISBN')
}

/** The IRI that an identifier would give a record. */
export function addressOf(text: string, type = ''): string | undefined {
  return chooseSubject([{ text, plain: true, markedAsHandle: marksHandle(type) }], {}, undefined)
}
