import type { ContextDefinition, NodeObject } from 'jsonld'
import { Buffer } from '#platform/buffer'
import jsonld from '../../../platform/packages/jsonld.cjs'
import type { Notify } from '../../../model/diagnostic.js'
import { DckitError } from '../../../model/error.js'
import type { Sink } from '../../../model/output.js'
import type { Assembler, WriteSettings } from '../../format.js'
import { isJsonObject, type JsonObject } from '../../json/syntax.js'
import { utf8Text } from '../../text/utf8.js'
import { type ContextLoader, contextLoader } from './context-loader.js'
import { explainFailure } from './failure.js'
import { GraphDocument, indentedJson } from './graph-document.js'
import { CANNOT_RESHAPE, FRAME_MATCHES_NOTHING, FRAME_NOT_OBJECT, TOO_LARGE_TO_FRAME } from './messages.js'

const MOST_FRAMED_STATEMENTS = 500_000

/**
 * Applies the user's context or frame to the output. The jsonld package is given unprefixed JSON-LD, not RDF: its
 * `fromRDF` would merge list cells that another part mentions, and rewrite JSON literals.
 */
export function reshape(sink: Sink, settings: WriteSettings, notify: Notify): Promise<Assembler<number>> {
  const options = { documentLoader: contextLoader(settings) }
  const { context: given, frame } = settings
  const context = isJsonObject(given) && '@context' in given ? given['@context'] : given
  return frame === undefined ? compacting(sink, context, options) : framing(sink, frame, context, options, notify)
}

type Options = { documentLoader: ContextLoader }

const nodesOf = (part: Uint8Array): NodeObject[] => JSON.parse(`[${utf8Text(part.subarray(1))}]`) as NodeObject[]

async function explained(option: string, work: Promise<unknown>): Promise<JsonObject> {
  try {
    return (await work) as JsonObject
  } catch (error) {
    const { problem, params, place } = explainFailure(error, CANNOT_RESHAPE)
    throw new DckitError(problem, { ...params, option }, place)
  }
}

/** Compacts part by part, so that it streams. */
async function compacting(sink: Sink, context: unknown, options: Options): Promise<Assembler<number>> {
  const compact = (nodes: NodeObject[]): Promise<JsonObject> =>
    explained('--context', jsonld().compact(nodes, context as ContextDefinition, { ...options, graph: true } as object))
  const graphKey = Object.keys(await compact([])).at(-1)!
  const document = new GraphDocument(sink, context, graphKey)
  return {
    async add({ bytes }) {
      const nodes = (await compact(nodesOf(bytes)))[graphKey] as unknown[]
      await document.add(Buffer.from(nodes.map((node) => `,\n    ${indentedJson(node, '    ')}`).join('')))
    },
    end: () => document.end(),
  }
}

async function framing(
  sink: Sink,
  given: unknown,
  context: unknown,
  options: Options,
  notify: Notify,
): Promise<Assembler<number>> {
  const own = typeof given === 'string' ? (await options.documentLoader(given)).document : given
  if (!isJsonObject(own)) throw new DckitError(FRAME_NOT_OBJECT)
  const frame = context === undefined ? own : { ...own, '@context': [context, own['@context'] ?? []].flat() }
  const parts: NodeObject[][] = []
  let statements = 0
  return {
    async add({ bytes, meta = 0 }) {
      statements += meta
      if (statements > MOST_FRAMED_STATEMENTS)
        throw new DckitError(TOO_LARGE_TO_FRAME, { limit: MOST_FRAMED_STATEMENTS })
      parts.push(nodesOf(bytes))
    },
    async end() {
      const framed = await explained('--frame', jsonld().frame(parts.flat(), frame as NodeObject, options as object))
      if (statements > 0 && Object.keys(framed).every((key) => key === '@context')) {
        notify({ problem: FRAME_MATCHES_NOTHING, place: { file: '--frame' } })
      }
      await sink.write(indentedJson(framed, '') + '\n')
    },
  }
}
