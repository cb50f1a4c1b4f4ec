import { Buffer } from '#platform/buffer'
import { environment } from '#platform/host'
import { outputPrefixes } from '../formats/batches.js'
import { extensionOf } from '../formats/detect.js'
import { fileSource } from '../formats/file-source.js'
import type { WriteSettings } from '../formats/format.js'
import { isOtherExtension } from '../formats/other-formats.js'
import { findFormat, FORMATS } from '../formats/registry.js'
import { DckitError } from '../model/error.js'
import type { Statement, Triple } from '../model/statement.js'
import { nameOf, type ProfileSource } from '../profiles/definition.js'
import type { ProfileSetSpec } from '../profiles/profile-set.js'
import { isRefinement, toTriple } from '../records/descriptions.js'
import { reportFormatFor } from '../reports/registry.js'
import { type Inputs, listOf } from './io/inputs.js'
import { readGraph } from './io/read-graph.js'
import type { Job } from './job.js'
import { NEEDS_OPTION } from './messages.js'
import type { Content, ConvertOptions, Destination } from './options.js'

/** What the caller wants out of a run, besides a report. */
export interface Wanted {
  output: boolean
  findings: boolean
}

/** Loads what the options name, and turns them into a job. */
export async function makeJob(
  options: ConvertOptions & { exact?: boolean },
  inputs: Inputs,
  wanted: Wanted,
): Promise<Job> {
  const write = wanted.output ? await writeSettings(options) : undefined
  const simple = write !== undefined && findFormat(write.format, 'writer').simple === true
  const ontology = options.ontology === undefined ? [] : await readGraph(options.ontology, options, 'o')
  const decisions = inputs.sheet && (await (await import('./plan-decisions.js')).planDecisions(inputs.sheet, inputs))
  const fix = options.fix === true || decisions !== undefined
  const refinements = ontology.filter(isRefinement).map(toTriple)
  const profile = await profileSpec(options, refinements)
  return {
    language: options.lang ?? 'en',
    profile,
    fix,
    decisions,
    dateOrder: options.dateOrder,
    onlyValid: options.onlyValid === true,
    link: options.link === true,
    vocabulary:
      options.vocabulary === undefined
        ? undefined
        : await (await import('./io/read-vocabulary.js')).readVocabularies(options),
    exact: options.exact,
    infer: options.infer === true,
    dumbDown: options.dumbDown === true || simple,
    withhold: options.withhold !== false,
    uninformed: options.uninformed === true,
    refinements,
    write,
    // A map is there to rename columns, unless the user wants their own sheet back, mended.
    ownColumns: options.map === undefined || fix,
    report: options.reportFile === undefined ? undefined : reportSettings(options, options.reportFile, profile, inputs),
    findings: wanted.findings,
  }
}

async function profileSpec(options: ConvertOptions, ontology: Triple[]): Promise<ProfileSetSpec | undefined> {
  const { engine, base, lenient, strictShapes } = options
  const settings = { ontology, lenient, strictShapes, engine, base }
  const profile = options.profile ?? (options.onlyValid && options.shapes === undefined ? 'dcterms' : undefined)
  const profiles = await Promise.all([...new Set([profile ?? []].flat())].map(profileSource))
  if (options.shapes === undefined) return profile === undefined ? undefined : { profiles, ...settings }
  const shapes: (string | Statement[])[] = []
  for (const [index, input] of listOf(options.shapes).entries()) {
    shapes.push(typeof input === 'string' && input !== '-' ? input : await readGraph(input, options, `s${index}x`))
  }
  return { profiles, shapes, ...settings }
}

/** A stream is read here, since every thread compiles the profile for itself. */
async function profileSource(profile: string | Content): Promise<ProfileSource> {
  if (typeof profile === 'string') return profile
  const { content, name = '<profile>' } = profile
  if (typeof content === 'string' || content instanceof Uint8Array) return { name, content }
  const pieces: Uint8Array[] = []
  for await (const piece of content) pieces.push(typeof piece === 'string' ? Buffer.from(piece) : piece)
  return { name, content: Buffer.concat(pieces) }
}

async function writeSettings(options: ConvertOptions): Promise<WriteSettings> {
  const { base, allowRemote, contextMap, changedOnly } = options
  const shapesJsonLd = options.context !== undefined ? '--context' : options.frame !== undefined ? '--frame' : undefined
  const name = options.to ?? formatOfPath(options.output) ?? (shapesJsonLd === undefined ? 'turtle' : 'jsonld')
  const format = findFormat(name, 'writer').name
  if (shapesJsonLd !== undefined && format !== 'jsonld') {
    throw new DckitError(NEEDS_OPTION, { option: shapesJsonLd, needed: '--to jsonld' })
  }
  const collection =
    options.collection && (await import('../formats/dspace/collection.js')).collectionOf(options.collection)
  const [context, frame] = [await jsonDocument(options.context), await jsonDocument(options.frame)]
  return {
    format,
    prefixes: outputPrefixes(base),
    base,
    context,
    frame,
    allowRemote,
    contextMap,
    changedOnly,
    collection: collection || undefined,
  }
}

function formatOfPath(output: Destination | undefined): string | undefined {
  const extension = typeof output === 'string' ? extensionOf(output) : ''
  // Of the formats that end in .xml, this is the one that loses nothing.
  if (extension === 'xml') return 'rdfxml'
  // The name of a format with no writer is refused by the caller, rather than given to a file of Turtle.
  const format = FORMATS.find(({ extensions }) => extensions.includes(extension))
  return format?.name ?? (isOtherExtension(extension) ? extension : undefined)
}

async function jsonDocument(document: string | object | undefined): Promise<unknown> {
  // An address is left to the JSON-LD processor, which knows --allow-remote and --context-map.
  if (typeof document !== 'string' || /^https?:\/\//.test(document)) return document
  const { decodeWhole } = await import('../formats/text/decode.js')
  const { parseJson } = await import('../formats/json/syntax.js')
  const settings = { file: document, scope: 'c', format: 'json' }
  return parseJson(await decodeWhole(await fileSource(document), settings, () => {}), document)
}

function reportSettings(
  options: ConvertOptions,
  destination: Destination,
  spec: ProfileSetSpec | undefined,
  inputs: Inputs,
): Job['report'] {
  const names = [
    ...(spec?.profiles ?? []).map(nameOf),
    ...(spec?.shapes ?? []).map((shapes) => (typeof shapes === 'string' ? shapes : '<shapes>')),
  ]
  const terminal = typeof destination !== 'string' && 'isTTY' in destination && destination.isTTY === true
  return {
    format: reportFormatFor(options.report, typeof destination === 'string' ? extensionOf(destination) : ''),
    language: options.lang ?? 'en',
    profile: spec && names.join(', '),
    all: options.all,
    colour: terminal && !environment.NO_COLOR && environment.TERM !== 'dumb',
    plainShacl: spec?.profiles.length === 0 && inputs.list.every((input) => input.rdf),
  }
}
