import { escapeIri } from '../../model/iri.js'
import type { XmlElement } from '../xml/element.js'

// Records the subject IRI in a processing instruction: neither schema has a place for it, and a PI is valid anywhere.

export const subjectNote = (iri: string): string =>
  `<?dckit about="${escapeIri(iri).replace(/[\ufffe\uffff]/g, encodeURIComponent)}"?>`

export function readSubjectNote({ instructions }: XmlElement): string | undefined {
  const note = instructions?.get('dckit')
  return note && /^about="([^"]*)"/.exec(note)?.[1]
}
