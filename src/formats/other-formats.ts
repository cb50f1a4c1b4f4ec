// Formats that dckit does not read. Each could pass for a table or for plain JSON, and would then be half read.

const has = (key: string, value = ''): string => String.raw`(?=[^]*"${key}"\s*:\s*${value})`
const json = (...keys: string[]): RegExp => new RegExp(String.raw`^(?=\s*[[{])${keys.join('')}`)

const METADATA: Readonly<Record<string, RegExp>> = {
  RIS: /^(?:.*\n){0,8}TY {1,2}- [A-Z]+\s*\n/,
  BibTeX: /^(?:[^@\n,;\t]*\n|%.*\n){0,20}\s*@[a-z]+\s*\{\s*[^\s{}]*\s*(?:,|=|\{|jabref)/i,
  MEDLINE: /^\s*PMID- \d/,
  EndNote: /^\s*%0 \w.*\n%[A-Z\d] /,
  'Web of Science': /^FN .*\nVR \d/,
  SQL: /^\s*(?:-- (?:MySQL|MariaDB|phpMyAdmin)|--\s*\n-- PostgreSQL|CREATE TABLE |INSERT INTO )/,
  'DataCite JSON': json(has('titles', String.raw`\[\s*\{`), has('(?:publicationYear|resourceTypeGeneral)')),
  'Crossref JSON': json(has('message-type'), has('DOI')),
  'CSL JSON': json(has('date-parts', String.raw`\[`)),
  'MARC-in-JSON': json(has('leader'), has('subfields')),
  'Dataverse JSON': json(has('metadataBlocks'), has('typeName')),
}

const DOCUMENTS: Readonly<Record<string, RegExp>> = {
  PDF: /^%PDF-/,
  RTF: /^\{\\rtf/,
  JPEG: /^\xff\xd8\xff/,
  PNG: /^\x89PNG/,
  GIF: /^GIF8[79]a/,
}

const ARCHIVES: Readonly<Record<string, RegExp>> = {
  '7z': /^7z\xbc\xaf/,
  RAR: /^Rar!/,
  bzip2: /^BZh\d1AY&SY/,
  xz: /^\xfd7zXZ/,
}

/** Extensions that promise a format that dckit does not write. */
const NOT_WRITTEN =
  /^(?:xls[bt]?|f?ods|numbers|odt|docx?|rtf|pdf|mrk|ris|bib|mods|zip|7z|db|sqlite3?|parquet|hdt|ya?ml)$/

/** @param head the start of a file, a character for each byte */
export function otherFormatIn(head: string): { kind: 'metadata' | 'document' | 'archive'; name: string } | undefined {
  for (const [kind, marks] of [
    ['document', DOCUMENTS],
    ['archive', ARCHIVES],
    ['metadata', METADATA],
  ] as const) {
    const name = Object.keys(marks).find((format) => marks[format]!.test(head))
    if (name !== undefined) return { kind, name }
  }
  return undefined
}

export const isOtherExtension = (extension: string): boolean => NOT_WRITTEN.test(extension)
