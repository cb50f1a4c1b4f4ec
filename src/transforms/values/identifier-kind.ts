import type { Statement } from '../../model/statement.js'

export type IdentifierKind = 'isbn' | 'issn' | 'doi' | 'handle'

// Each group is named for its kind. A word counts as a prefix only before a number: "Doi Suthep" is a mountain.
const PREFIX =
  /^(?:(?<isbn>urn:isbn:|(?:e-?)?isbn(?:-?1[03])?[\s:]*\d)|(?<issn>urn:issn:|(?:[ep]-?)?issn(?:-?[el])?[\s:]*\d)|(?<doi>doi:|doi\s*\d|info:doi\/|(?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/)|(?<handle>hdl:|handle:\s*\d|info:hdl\/|(?:https?:\/\/)?hdl\.handle\.net\/))/i
const LAST_WORD =
  /(?:^|[.:/#_ ])(?:(?<isbn>e?isbn(?:1[03])?)|(?<issn>[ep]?-?issn-?[el]?)|(?<doi>doi)|(?<handle>handle|hdl))$/i

/** The kind of an identifier, from its prefix, scheme, qualifier or column name. */
export function identifierKind(
  text: string,
  { predicate, origin }: Statement,
  scheme = '',
): IdentifierKind | undefined {
  return kindIn(PREFIX, text) ?? kindNamed(scheme) ?? kindNamed(predicate.value) ?? kindNamed(origin.field ?? '')
}

function kindNamed(name: string): IdentifierKind | undefined {
  return kindIn(LAST_WORD, name.slice(-10))
}

function kindIn(pattern: RegExp, text: string): IdentifierKind | undefined {
  const groups = pattern.exec(text)?.groups
  return groups && (Object.keys(groups).find((kind) => groups[kind] !== undefined) as IdentifierKind)
}
