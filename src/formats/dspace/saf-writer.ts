import { Zip, ZipDeflate } from 'fflate'
import { Buffer } from '#platform/buffer'
import type { Notify } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import { localTermName } from '../../model/namespaces.js'
import type { Sink } from '../../model/output.js'
import type { DcRecord } from '../../model/record.js'
import type { WriteSettings, Writer } from '../format.js'
import { utf8Text } from '../text/utf8.js'
import { escapeAttribute, escapeText, forbiddenInXml } from '../xml/escape.js'
import { itemId } from './edited-item.js'
import { AUTHORITY_LEFT_OUT, FILES_TO_COPY, NEW_ITEMS, NOT_XML, ZIP_TOO_LARGE } from './messages.js'
import { isItem, newItem } from './new-item.js'
import { count, type FlatValue, Meanings } from './values.js'

/** The files of one item's folder, by name. */
type Files = Record<string, string>

/** What a zip file holds without the Zip64 extension. */
const ZIP_ENTRIES = 65_535
/** The same input always gives the same bytes. */
const ZIP_TIME = new Date(2000, 0, 1)
/** A name within the item's folder. A tab would start the options of a line of `contents`. */
const FILE_NAME = /^[^/\\\t\r\n]+$/

/** DSpace's Simple Archive Format: a folder for each item. A sink that is no folder gets them as a zip file. */
export const writer: Writer = {
  render(records, settings, notify) {
    const meanings = new Meanings(settings.base)
    const items = records.filter((record) => isItem(record, notify))
    return { text: JSON.stringify(items.map((record) => filesOf(record, meanings, settings, notify))) }
  },

  assemble(sink) {
    const zip = sink.writeFile === undefined ? zipInto(sink) : undefined
    let items = 0
    return {
      async add({ bytes }) {
        for (const files of JSON.parse(utf8Text(Buffer.from(bytes))) as Files[]) {
          const folder = `item_${String(++items).padStart(6, '0')}`
          for (const [name, text] of Object.entries(files)) await (zip ?? sink).writeFile!(`${folder}/${name}`, text)
        }
      },
      end: async () => zip?.end(),
    }
  },
}

function filesOf(record: DcRecord, meanings: Meanings, settings: WriteSettings, notify: Notify): Files {
  const contents: string[] = []
  const { values, collections } = newItem(record, meanings, notify, ({ statement, text }) => {
    const name = localTermName(statement.predicate.value)?.toLowerCase()
    if (name === 'id' && itemId(record.history?.read ?? record) !== undefined) {
      notify({ problem: NEW_ITEMS, place: record.place, params: { count: 1 }, once: '' })
      return true
    }
    if (name !== 'filename' || !FILE_NAME.test(text)) return false
    count(FILES_TO_COPY, statement, record, notify, name)
    return contents.push(text) > 0
  })
  const schemas = new Map<string, string[]>([['dc', []]])
  for (const [header, held] of values) {
    const [, schema, element, qualifier = 'none', language] = /^([^.]+)\.([^.[]+)(?:\.([^[]+))?(?:\[(.*)\])?$/.exec(
      header,
    )!
    const attributes = `element="${element}" qualifier="${qualifier}"${language ? ` language="${escapeAttribute(language)}"` : ''}`
    const lines = schemas.get(schema!) ?? schemas.set(schema!, []).get(schema!)!
    for (const value of held) {
      reportLosses(value, header, record, notify)
      lines.push(`  <dcvalue ${attributes}>${escapeText(value.text)}</dcvalue>\n`)
    }
  }
  const lines = (texts: readonly string[]): string => [...new Set(texts)].map((text) => `${text}\n`).join('')
  const files: Files = { contents: lines(contents) }
  for (const [schema, dcvalues] of schemas) {
    files[schema === 'dc' ? 'dublin_core.xml' : `metadata_${schema}.xml`] =
      `<?xml version="1.0" encoding="UTF-8"?>\n<dublin_core schema="${schema}">\n${dcvalues.join('')}</dublin_core>\n`
  }
  const handles = settings.collection === undefined ? collections : [settings.collection]
  return handles.length === 0 ? files : { ...files, collections: lines(handles) }
}

function reportLosses(
  { statement, text, authority }: FlatValue,
  field: string,
  record: DcRecord,
  notify: Notify,
): void {
  const character = forbiddenInXml(text)
  if (character !== undefined) notify({ problem: NOT_XML, place: statement.place, params: { field, character } })
  if (authority !== '') count(AUTHORITY_LEFT_OUT, statement, record, notify, field)
}

function zipInto(sink: Sink): Required<Pick<Sink, 'writeFile'>> & { end(): Promise<void> } {
  const pieces: Uint8Array[] = []
  const zip = new Zip((error, piece) => {
    if (error) throw error
    pieces.push(piece)
  })
  const flush = (): Promise<void> => sink.write(Buffer.concat(pieces.splice(0)))
  let entries = 0
  return {
    writeFile(path, text) {
      if (++entries > ZIP_ENTRIES) throw new DckitError(ZIP_TOO_LARGE, { limit: ZIP_ENTRIES })
      const entry = Object.assign(new ZipDeflate(path), { mtime: ZIP_TIME })
      zip.add(entry)
      entry.push(Buffer.from(text), true)
      return flush()
    },
    end() {
      zip.end()
      return flush()
    },
  }
}
