import type { Catalog, Entry } from '../catalog/catalog.js'
import { localNamespace } from '../model/namespaces.js'

// Paths here are relative to the root of the site: they have no leading slash.

export const RECORD_FOLDER = 'record/'
export const LOCAL_TERM_FOLDER = 'local-terms/'
/** A static site's page of search results. */
export const SEARCH_PAGE = 'browse/search.html'

/** Root-level names that dckit reserves, with or without an extension. No record may use one. */
const OWN_NAME =
  /^(?:(?:index|about|app|terms|check|sparql|oai|dump|style|icon|robots|sitemap(?:-\d+)?|404)(?:\.\w+)?$|(?:browse|local-terms|\.well-known)(?:\/|$))/i

/** The folder part of an http(s) base, as written; undefined for any other base. */
export function siteRoot(base: string | undefined): string | undefined {
  if (base === undefined || !/^https?:\/\/[^/?#]/i.test(base) || !URL.canParse(base)) return undefined
  const address = /[/#:=_-]$/.test(base) ? base : base + '/'
  const withoutQuery = address.replace(/[?#].*/, '')
  return /^https?:\/\/.*\//i.exec(withoutQuery)?.[0] ?? withoutQuery + '/'
}

/** The relative path from a page to the site root, so that links work under any host and prefix. */
export function wayToRoot(path: string): string {
  return '../'.repeat(path.split('/').length - 1) || './'
}

/** An IRI's path under the site root, as a browser would request it; undefined if the IRI cannot have that path. */
export function ownPath(iri: string | undefined, root: string | undefined): string | undefined {
  if (root === undefined || !iri?.startsWith(root)) return undefined
  const path = asUri(iri.slice(root.length))
  const rewrittenOnTheWay = /[?#]|^\/|\/\/|(?:^|\/)(?:\.|%2e){1,2}(?:\/|$)/i.test(path)
  return path === '' || rewrittenOnTheWay || decoded(path) === undefined || OWN_NAME.test(decoded(path)!)
    ? undefined
    : path
}

/** The record at a path: by its key, else by its subject. */
export function entryAt(path: string, root: string | undefined, catalog: Catalog): Entry | undefined {
  const byKey = path.startsWith(RECORD_FOLDER) ? catalog.entryByKey(path.slice(RECORD_FOLDER.length)) : undefined
  if (byKey !== undefined || root === undefined) return byKey
  for (const spelling of spellingsOf(path)) {
    const entry = catalog.entryBySubject(root + spelling)
    if (entry !== undefined) return entry
  }
  return undefined
}

/** Where the definition of a local term is. */
export function localTermPath(iri: string, name: string, base: string | undefined): string {
  const root = siteRoot(base)
  const dereferenceable = root !== undefined && iri.startsWith(localNamespace(base)) && !/[?#]/.test(iri)
  return asUri(dereferenceable ? iri.slice(root.length) : LOCAL_TERM_FOLDER + name)
}

/** The address itself if a browser may follow it: never `javascript:` or `data:`. */
export function webAddress(text: string): string | undefined {
  return /^https?:\/\/[^\s/]\S*$/i.test(text) ? text : undefined
}

/** An IRI in ASCII, as HTTP headers and sitemaps need it. */
export function asUri(iri: string): string {
  return iri.toWellFormed().replace(/[^!-~]+|["<>\\^`{|}]/g, encodeURIComponent)
}

export function decoded(path: string): string | undefined {
  try {
    return decodeURIComponent(path)
  } catch {
    return undefined
  }
}

/** The spellings of a path to look up: as requested, as an IRI, and as dckit would mint it from an identifier. */
function spellingsOf(path: string): Set<string> {
  const asIri = path.replace(/(?:%[89a-f][\da-f])+/gi, (escapes) => decoded(escapes) ?? escapes)
  const minted = path.split('/').map((segment) => encodeURIComponent(decoded(segment) ?? segment))
  return new Set([path, asIri, minted.join('/')])
}
