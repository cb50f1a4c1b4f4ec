import { parseIssn } from '../schemes/issn.js'

// Tells a record's own address from those of its files, its journal and its authors.

const FILE_EXTENSIONS = [
  'pdf|ps|docx?|odt|rtf|txt|tex|epub|mobi|djvu|xlsx?|ods|csv|tsv|pptx?|odp',
  'jpe?g|jp2|png|gif|tiff?|bmp|svg|webp|mp[34]|m4[av]|wav|ogg|flac|wma|avi|mov|mpe?g|wmv|flv|mkv|webm',
  'zip|rar|7z|tar|t?gz|bz2',
].join('|')

/** By its extension, or by the download paths of DSpace, OJS, Digital Commons, Islandora and Dataverse. */
const FILE = new RegExp(
  String.raw`^https?://[^/]+(?=/)[^?#]*(?:\.(?:${FILE_EXTENSIONS})(?:$|[?#;])|/download(?:$|[/?])|/bitstreams?/` +
    String.raw`|/article/(?:view|viewFile)/[^/]+/[^/]|/viewcontent\.cgi|/datastreams?/|/api/access/datafile/)`,
  'i',
)

const SERIAL = /^urn:issn:|[/.]issn\.org\/|\/issn\/\d{4}-?\d{3}[\dx]\/?$|\/(?:\(issn\)|issn\.)\d{4}-\d{3}[\dx]$/i
const AGENT_OR_LICENCE = /^https?:\/\/(?:www\.)?(?:orcid|ror|isni|viaf|creativecommons)\.org\/./i
const BARE_ISSN = /^(?:[ep]-?)?issn\b|^\d{4}-\d{3}[\dx](?![\w./-])/i
const OF_ANOTHER = /(?:issn[\w-]{0,10}|orcid|thumbnail|\b(?:toc|cover|private|ror|isni|viaf|journal|funder))$/i

/** EPrints keeps the files of /77/ at /77/1/name. */
const EPRINTS_FILE = /^https?:(\/\/\S+?\/\d+)\/\d+\/[^/]+$/i
const EPRINTS_OAI_IDENTIFIER = /^oai:([^:]+):(\d+)$/

export const isFileAddress = (text: string): boolean => FILE.test(text)

export const isHomePage = (text: string): boolean => /^https?:\/\/[^/?#]+\/?$/i.test(text)

/** Whether an identifier is that of a journal, a person, an organisation or a licence. */
export function identifiesAnother(text: string): boolean {
  if (SERIAL.test(text) || AGENT_OR_LICENCE.test(text)) return true
  // The check digit tells most shelf marks of the same form from an ISSN.
  return BARE_ISSN.test(text) && (/^\D/.test(text) || parseIssn(text) !== undefined)
}

/** Whether the name of a qualifier or scheme says that its values identify something else, or a part of the item. */
export const marksAnother = (name: string): boolean => OF_ANOTHER.test(name)

/** The relation at which the address of one of the record's files starts. EPrints gives its landing page only so. */
export function pageOfFile(file: string, relations: () => readonly string[]): string | undefined {
  const page = EPRINTS_FILE.exec(file)?.[1]
  return page === undefined ? undefined : relations().find((relation) => withoutEnds(relation) === page)
}

/** The same page for an item with no file, told by the host and number in its OAI identifier. */
export function pageOfOaiItem(identifier: string, relations: () => readonly string[]): string | undefined {
  const [, host, number] = EPRINTS_OAI_IDENTIFIER.exec(identifier) ?? []
  if (host === undefined) return undefined
  const pages = [`//${host}/${number}`, `//${host}/id/eprint/${number}`]
  return relations().find((relation) => pages.includes(withoutEnds(relation)))
}

const withoutEnds = (address: string): string => address.replace(/^https?:|\/$/gi, '')
