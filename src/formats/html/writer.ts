import type { Notify } from '../../model/diagnostic.js'
import { RecordGraph } from '../../model/graph.js'
import { DC, DCTERMS } from '../../model/namespaces.js'
import type { EncodedPart, Part, Sink } from '../../model/output.js'
import type { Place } from '../../model/place.js'
import type { DcRecord } from '../../model/record.js'
import { termText } from '../../model/terms.js'
import { abbreviate } from '../../support/message.js'
import { valueText } from '../../vocabulary/value-text.js'
import type { Assembler, Writer, WriteSettings } from '../format.js'
import { escapeText } from '../xml/escape.js'
import { MANY_RECORDS } from './messages.js'
import { RECORD_MARK } from './names.js'
import { metaTags } from './tags.js'

/** A part renders its records as list items. If the whole run has only one record, `page` is written instead. */
interface Meta {
  records: number
  place?: Place
  /** The whole page for the part's record, if it has only one. */
  page?: string
}

const TITLES = new Set([DC + 'title', DCTERMS + 'title'])
const LIST_TITLE = 'Dublin Core'
const END = '</body>\n</html>\n'

export const writer: Writer<Meta> = { render, assemble }

function render(records: readonly DcRecord[], _settings: WriteSettings, notify: Notify): Part<Meta> {
  const described = records.filter(({ statements }) => statements.length > 0)
  const items = described.map((record) => ({ title: titleOf(record), tags: metaTags(record, notify) }))
  const only = items.length === 1 ? items[0] : undefined
  return {
    text: items.map(({ title, tags }) => `<li>${title}\n<template ${RECORD_MARK}>\n${tags}</template></li>\n`).join(''),
    meta: { records: items.length, place: described[0]?.place, page: only && start(only.title, only.tags) + END },
  }
}

function assemble(sink: Sink, _settings: WriteSettings, notify: Notify): Assembler<Meta> {
  let first: EncodedPart<Meta> | undefined
  let records = 0
  return {
    async add(part) {
      if (part.meta!.records === 0) return
      const listed = records > 1
      first ??= part
      records += part.meta!.records
      if (records === 1) return
      if (!listed) await sink.write(`${start(LIST_TITLE, '')}<ol>\n`)
      if (!listed && first !== part) await sink.write(first.bytes)
      await sink.write(part.bytes)
    },
    async end() {
      if (records <= 1) return sink.write(first?.meta!.page ?? start(LIST_TITLE, '') + END)
      notify({ problem: MANY_RECORDS, params: { records }, place: { file: first!.meta!.place!.file } })
      await sink.write(`</ol>\n${END}`)
    },
  }
}

const start = (title: string, tags: string): string =>
  `<!DOCTYPE html>\n<html>\n<head>\n<meta charset="utf-8">\n<title>${title}</title>\n${tags}</head>\n<body>\n<h1>${title}</h1>\n`

/** The record's title, escaped for HTML. */
function titleOf(record: DcRecord): string {
  const graph = new RecordGraph(record)
  const title = graph.outgoing(record.subject).find(({ predicate }) => TITLES.has(predicate.value))
  const text = title && valueText(title.object, graph)?.value.trim()
  return escapeText(abbreviate(text || termText(record.subject), 300))
}
