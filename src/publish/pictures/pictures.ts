import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import type { Term } from '../../model/terms.js'
import { type PictureRole, pictureRole } from '../../records/picture-fields.js'
import { RECORD_FOLDER, webAddress } from '../addresses.js'
import type { ImageFolders } from './folders.js'
import { IMAGE_NAME, type ImageFile } from './image-file.js'

/** One image of a record. */
export interface Picture {
  /** A web address or, for a local file, its path in the site. */
  readonly address: string
  readonly file?: ImageFile
  readonly role: PictureRole
}

export interface Pictures {
  readonly all: readonly Picture[]
  /** For lists. */
  readonly thumbnail?: Picture
  /** For the record's page. */
  readonly shown?: Picture
  /** The originals. The first is what `shown` shows. */
  readonly full: readonly Picture[]
  /** The cataloguer's text for those who cannot see it. */
  readonly description?: string
  /** The statements that the pictures stand for. */
  readonly used: readonly Statement[]
  /** The local images that the record names and that cannot be published. */
  readonly missing: readonly string[]
}

const NONE: Pictures = { all: [], full: [], used: [], missing: [] }
const MOST_PICTURES = 200
const ADDRESS_OF_NODE = /^https?:\/\/schema\.org\/(?:contentUrl|url)$/
const UNSHOWABLE = /\.(?:tiff?|jp2|heic|pdf|mp[34]|wav|html?)$/i

/** A record's pictures. A local file is published under the record's key and a number, so no request names a path. */
export function picturesOf(record: DcRecord, key: string, folders: ImageFolders): Pictures {
  const statements = record.statements.filter(
    ({ subject, predicate }) => pictureRole(predicate.value) !== undefined && subject.equals(record.subject),
  )
  if (statements.length === 0) return NONE
  const all: Picture[] = []
  const used: Statement[] = []
  const missing: string[] = []
  let description: string | undefined
  for (const statement of statements) {
    const role = pictureRole(statement.predicate.value)!
    if (role === 'description') description ??= statement.object.value
    const names = role === 'description' ? [] : namesIn(statement.object, record)
    let found = 0
    for (const name of names) {
      if (all.length === MOST_PICTURES || !mayBeImage(name, role)) continue
      const picture = pictureNamed(name, role)
      if (picture !== undefined) all.push(picture)
      else if (role !== 'filename' || statements.length === 1) missing.push(name)
      if (picture !== undefined) found++
    }
    if (found === names.length) used.push(statement)
  }

  function pictureNamed(name: string, role: PictureRole): Picture | undefined {
    const address = webAddress(name.replaceAll(' ', '%20'))
    if (address !== undefined) return { address, role }
    const source = record.place.file
    const file =
      folders.find(name, source) ?? (role === 'filename' ? folders.find(`objects/${name}`, source) : undefined)
    if (file === undefined) return undefined
    const earlier = all.find((other) => other.file?.path === file.path)
    return { address: earlier?.address ?? `${RECORD_FOLDER}${key}.${all.length + 1}.${file.extension}`, file, role }
  }

  const [thumbnail, medium] = ['thumbnail', 'medium'].map((role) => all.find((picture) => picture.role === role))
  const originals = all.filter(({ role }) => role !== 'thumbnail' && role !== 'medium')
  const full = [...new Map(originals.map((picture) => [picture.address, picture])).values()]
  const shown = medium ?? full[0] ?? thumbnail
  return { all, thumbnail: thumbnail ?? shown, shown, full, description, used: shown ? used : [], missing }
}

/** A value's addresses or paths: Omeka joins several in a cell, and schema.org may put one in a node. */
function namesIn(value: Term, { statements }: DcRecord): string[] {
  const node = statements.find(
    ({ subject, predicate }) => subject.equals(value) && ADDRESS_OF_NODE.test(predicate.value),
  )
  if (node === undefined && value.termType === 'BlankNode') return []
  return (node?.object ?? value).value
    .split(/[\s;|,](?=https?:\/\/)/)
    .map((name) => name.replace(/[;|,]\s*$/, '').trim())
}

/** In a field for pictures, an address needs no extension: IIIF and CONTENTdm give none. */
function mayBeImage(name: string, role: PictureRole): boolean {
  const path = webAddress(name) === undefined ? name : name.replace(/[?#].*/, '')
  if (role === 'file' || role === 'filename') return IMAGE_NAME.test(path)
  return path !== '' && !(webAddress(name) !== undefined && UNSHOWABLE.test(path))
}
