import type { Catalog, Entry } from '../../catalog/catalog.js'
import { harvesterView } from '../../catalog/search/index-entry.js'
import { type MetadataFormat, OAI_DC_FORMAT, QDC_FORMAT, renderOaiDc, renderQdc } from '../../formats/dcxml/render.js'
import { OPENAIRE_FORMAT, renderOpenaire } from '../../formats/openaire/render.js'
import type { DcRecord } from '../../model/record.js'
import { foldCreatorList } from '../../records/creator-list.js'
import { withContext } from '../../transforms/context.js'
import { OaiError } from './error.js'
import { branch, header } from './xml.js'

interface Format extends MetadataFormat {
  render(record: DcRecord, catalog: Catalog): string
}

// Discards writer warnings: OAI-PMH has no way to pass them to a harvester.
const unheard = (): void => {}

export const FORMATS: ReadonlyMap<string, Format> = new Map<string, Format>([
  [
    'oai_dc',
    { ...OAI_DC_FORMAT, render: (record, catalog) => renderOaiDc(harvesterView(record, catalog.hierarchy()), unheard) },
  ],
  ['qdc', { ...QDC_FORMAT, render: (record) => renderQdc(foldCreatorList(record), unheard) }],
  [
    'oai_openaire',
    {
      ...OPENAIRE_FORMAT,
      render: (record, catalog) => renderOpenaire(withContext(record, catalog.hierarchy(), undefined), unheard),
    },
  ],
])

export function formatNamed(prefix: string): Format {
  const format = FORMATS.get(prefix)
  if (format !== undefined) return format
  throw new OaiError('cannotDisseminateFormat', `The formats here are ${[...FORMATS.keys()].join(', ')}.`)
}

export function recordElement(catalog: Catalog, entry: Entry, format: Format): string {
  const metadata = entry.deleted ? [] : [branch('metadata', [format.render(catalog.record(entry), catalog)])]
  return branch('record', [header(entry), ...metadata])
}
