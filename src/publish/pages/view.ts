import type { Catalog, Entry } from '../../catalog/catalog.js'
import type { YearRange } from '../../catalog/search/facet-index.js'
import type { Facet } from '../../catalog/search/facets.js'
import type { Sort } from '../../catalog/search/order.js'
import type { Language } from '../../support/message.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import type { Branding } from '../branding.js'
import type { ImageFolders } from '../pictures/folders.js'

/** A page of a list of records. */
export interface Listing {
  readonly text?: string
  readonly property?: string
  readonly facets?: Partial<Record<Facet, string>>
  /** The IRI of a linked person or concept. */
  readonly about?: string
  readonly years?: YearRange
  readonly sort?: Sort
  /** From 1. */
  readonly page?: number
}

/** The addresses that a page links to. The server and the static site each have their own. */
export interface Links {
  /** A file, such as `style.css`. */
  file(path: string): string
  /** A page, such as `terms`; the home page is the empty path. */
  page(path: string): string
  record(entry: Entry): string
  /** Absent for a list that the site does not have. */
  listing(listing: Listing): string | undefined
  /** The same page with one query parameter set, or removed. Only a server has these. */
  variant?(name: string, value: string | undefined): string
}

/** The context that every page is rendered with. */
export interface View {
  readonly language: Language
  readonly name: string
  readonly links: Links
  readonly branding: Branding
  /** `checker` is a server with no records. */
  readonly mode: 'server' | 'static' | 'checker'
}

export interface CatalogView extends View {
  readonly catalog: Catalog
  readonly hierarchy: Hierarchy
  readonly images: ImageFolders
  readonly base: string | undefined
}
