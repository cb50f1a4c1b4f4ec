import { FORMATS } from '../../formats/registry.js'
import { DckitError } from '../../model/error.js'
import { convert } from '../../pipeline/api.js'
import type { OutputFormat } from '../../pipeline/options.js'
import type { Answer } from '../../query/sparql/answer.js'
import type { QueryForm } from '../../query/sparql/parse.js'
import { RESULT_FORMATS, type ResultFormat } from '../../query/sparql/result-formats.js'
import { acceptedTypes } from '../accept.js'
import { LIMITS, resultTooLarge } from './limits.js'
import { NOT_ACCEPTABLE } from './messages.js'

/** Formats by media type, the default first. */
const FOR_GRAPHS = new Map(FORMATS.filter(({ rdf }) => rdf).map(({ mediaType, name }) => [mediaType, name]))
const FOR_RESULTS = new Map([
  ...Object.entries(RESULT_FORMATS).map(([name, { mediaType }]) => [mediaType, name] as const),
  ['application/json', 'json'],
  ['application/xml', 'xml'],
])

export function chooseMediaType(form: QueryForm, accept: string | undefined): string {
  const types = [...(form === 'graph' ? FOR_GRAPHS : FOR_RESULTS).keys()]
  const [chosen] = acceptedTypes(accept, types)
  if (chosen === undefined) throw new DckitError(NOT_ACCEPTABLE, { types: types.join(', ') })
  return chosen
}

export async function encodeAnswer(answer: Answer, mediaType: string): Promise<Uint8Array> {
  if (answer.form === 'select' && answer.rows.length > LIMITS.rows) throw resultTooLarge()
  const bytes =
    answer.form === 'graph'
      ? await encodeGraph(answer, mediaType)
      : Buffer.from(RESULT_FORMATS[FOR_RESULTS.get(mediaType) as ResultFormat].write(answer))
  if (bytes.length > LIMITS.resultBytes) throw resultTooLarge()
  return bytes
}

async function encodeGraph({ quads }: Extract<Answer, { form: 'graph' }>, mediaType: string): Promise<Uint8Array> {
  const { bytes, conforms } = await convert(quads.values(), { to: FOR_GRAPHS.get(mediaType) as OutputFormat, jobs: 1 })
  // RDF/XML cannot name every property.
  if (!conforms) throw new DckitError(NOT_ACCEPTABLE, { types: 'text/turtle, application/n-triples' })
  return bytes
}
