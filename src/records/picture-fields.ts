import { localTermName } from '../model/namespaces.js'
import { memoize } from '../support/memo.js'

/**
 * What a field says of a record's picture. A `file` or `filename` may as well be a sound or a PDF; a `filename` is in
 * CollectionBuilder's folder of objects, if it is anywhere.
 */
export type PictureRole = 'thumbnail' | 'medium' | 'full' | 'file' | 'filename' | 'description'

const FOAF = 'http://xmlns.com/foaf/0.1/'
const EDM = 'http://www.europeana.eu/schemas/edm/'
const SCHEMA = 'http://schema.org/'

const BY_IRI = new Map<string, PictureRole>([
  [FOAF + 'thumbnail', 'thumbnail'],
  [EDM + 'preview', 'thumbnail'],
  [SCHEMA + 'thumbnail', 'thumbnail'],
  [SCHEMA + 'thumbnailUrl', 'thumbnail'],
  [EDM + 'object', 'medium'],
  [FOAF + 'depiction', 'full'],
  [FOAF + 'img', 'full'],
  [SCHEMA + 'image', 'full'],
  [EDM + 'isShownBy', 'file'],
  [EDM + 'hasView', 'file'],
  [SCHEMA + 'contentUrl', 'file'],
])

const BY_LOCAL_NAME = new Map<string, PictureRole>([
  // CollectionBuilder
  ['image_thumb', 'thumbnail'],
  ['image_small', 'medium'],
  ['object_location', 'file'],
  ['filename', 'filename'],
  ['image_alt_text', 'description'],
  // Omeka S and Classic
  ['thumbnail_display_urls', 'medium'],
  ['media.full', 'file'],
  ['file', 'file'],
  // DSpace, Islandora and Hyrax
  ['thumbnail', 'thumbnail'],
  ['thumbnail_url', 'thumbnail'],
  ['identifier.thumbnail', 'thumbnail'],
])

export const pictureRole = memoize(
  (iri) => BY_IRI.get(iri.replace(/^https:/, 'http:')) ?? BY_LOCAL_NAME.get(localTermName(iri)?.toLowerCase() ?? ''),
)
