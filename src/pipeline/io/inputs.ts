import { pathToFileURL } from '#platform/disk'
import { standardInput } from '#platform/host'
import { detectFormat } from '../../formats/detect.js'
import { fileSource, readFile } from '../../formats/file-source.js'
import type { Chunk, Source } from '../../formats/format.js'
import { unzipped } from '../../formats/gzip.js'
import { findFormat, loadReader } from '../../formats/registry.js'
import { memorySource } from '../../formats/source.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import { isAbsoluteIri } from '../../model/iri.js'
import type { ReadSettings } from '../../model/read-settings.js'
import { type Batch, emptyBatch } from '../../model/record.js'
import { statInput } from '../../platform/file-errors.js'
import type { CheckedSheet } from '../../transforms/decide/decisions.js'
import type { Sheet } from '../../transforms/decide/sheet.js'
import {
  BAD_BASE,
  EMPTY_FOLDER,
  FILES_PASSED_OVER,
  NO_INPUT,
  NO_RECORDS,
  NOT_AN_INPUT,
  NOT_MAPPED,
} from '../messages.js'
import type { Content, Input, Quads, ReadOptions } from '../options.js'
import { walkFolder } from './folders.js'
import { StreamSource } from './stream-source.js'

/** One file, stream or set of quads, ready to be read. */
export interface OpenInput {
  readonly settings: ReadSettings
  /** Whether it is a graph, whose triples may come in any order, and not a list of records. */
  readonly rdf: boolean
  /** Absent for RDF/JS quads, which can be read only once. */
  readonly source?: Source
  items(): AsyncIterable<Batch | Chunk>
}

type SharedSettings = Omit<ReadSettings, 'file' | 'scope' | 'format'>

/** The inputs of a run, with folders listed and formats found. */
export class Inputs {
  readonly list: OpenInput[] = []
  /** What there is to say about the choice of files. */
  readonly notices = emptyBatch()
  /** The inputs that have given a record, or a word on why not. */
  readonly heardFrom = new Set<OpenInput>()
  private readonly streams: StreamSource[] = []
  private bytesRead = 0
  /** NaN when the size of a stream is not known. */
  totalBytes = 0

  private constructor(
    private readonly options: ReadOptions,
    private readonly shared: SharedSettings,
    private readonly scope: string,
    /** The decisions sheet, whose answers about columns have joined the map. */
    readonly sheet: CheckedSheet | undefined,
  ) {}

  /** `scope` is letters that start the blank node labels of these inputs. */
  static async open(
    input: Input | Input[],
    options: ReadOptions,
    {
      scope = 'b',
      smallBatches = false,
      keepsCells = false,
      keepsNotation = false,
      sheet = undefined as Sheet | undefined,
    } = {},
  ): Promise<Inputs> {
    const shared = await sharedSettings(options)
    sheet ??= options.decisions === undefined ? undefined : await loadSheet(options.decisions)
    const checked = sheet && (await import('../../transforms/decide/decisions.js')).checkSheet(sheet, shared.map)
    // Of two rules for one field the later holds, and that is the one of --map.
    const map = checked?.map.length ? [...checked.map, ...(shared.map ?? [])] : shared.map
    const inputs = new Inputs(options, { ...shared, map, smallBatches, keepsCells, keepsNotation }, scope, checked)
    if (options.from !== undefined) findFormat(options.from, 'reader')
    for (const one of listOf(input)) await inputs.add(one)
    if (inputs.list.length === 0) throw new DckitError(NO_INPUT)
    inputs.totalBytes = inputs.list.reduce((sum, { source }) => sum + (source?.size ?? NaN), 0)
    inputs.noteUnmapped()
    return inputs
  }

  /** Call it before each pass over the inputs. */
  rewind(): void {
    this.bytesRead = 0
  }

  /** The share of the bytes that this pass has read, if their number is known. */
  fractionRead(): number | undefined {
    return this.totalBytes > 0 ? Math.min(1, this.bytesRead / this.totalBytes) : undefined
  }

  /** A warning for each list of records that gave nothing at all. An empty graph needs none. */
  silences(): Diagnostic[] {
    const silent = this.list.filter((input) => !input.rdf && !this.heardFrom.has(input))
    return silent.map(({ settings }) => ({ problem: NO_RECORDS, place: { file: settings.file } }))
  }

  /** Makes streams readable more than once. */
  keepStreams(): void {
    for (const stream of this.streams) stream.keepAll()
  }

  close(): void {
    for (const stream of this.streams) stream.close()
  }

  /** Whoever drops a private field with a map must not be left to believe that it is gone. */
  private noteUnmapped(): void {
    const { map, separator } = this.options
    const unmapped = this.list.filter(({ rdf, settings }) => rdf || settings.format === 'catalog')
    if (unmapped.length === 0 || (map === undefined && separator === undefined)) return
    const [params, place] = [{ option: map ? '--map' : '--separator' }, { file: unmapped[0]!.settings.file }]
    if (map && unmapped.length === this.list.length) throw new DckitError(NOT_MAPPED, params, place)
    this.notices.diagnostics.push({ problem: NOT_MAPPED, params, place })
  }

  private async add(input: Input): Promise<void> {
    if (typeof input === 'string') return this.addPath(input)
    if (isContent(input))
      return this.addSource(await unzipped(this.contentSource(input)), typeof input.content === 'string')
    if (!isQuads(input)) throw new DckitError(NOT_AN_INPUT)
    const { quadBatches } = await import('./quad-input.js')
    const settings = this.settingsFor('<quads>', 'nquads')
    this.list.push({ settings, rdf: true, items: () => quadBatches(input, settings.file, settings.scope) })
  }

  private async addPath(path: string): Promise<void> {
    if (path === '-') return this.add({ content: standardInput(), name: '<stdin>' })
    const stats = statInput(path)
    if (stats.isFile()) return this.addSource(await fileSource(path), false, pathToFileURL(path).href)
    if (!stats.isDirectory()) return this.add({ content: readFile(path, Infinity), name: path })
    const { files, passedOver } = walkFolder(path)
    if (files.length === 0) throw new DckitError(EMPTY_FOLDER, {}, { file: path })
    if (passedOver.length > 0) {
      const params = { count: passedOver.length, first: passedOver[0]! }
      this.notices.diagnostics.push({ problem: FILES_PASSED_OVER, params, place: { file: path } })
    }
    for (const file of files) await this.addPath(file)
  }

  private contentSource({ content, name = '<input>' }: Content): Source {
    if (typeof content === 'string' || content instanceof Uint8Array) return memorySource(name, content)
    const stream = new StreamSource(name, content)
    this.streams.push(stream)
    return stream
  }

  /** @param decoded whether the caller gave text, whose declared encoding then no longer applies */
  private async addSource(source: Source, decoded: boolean, documentIri?: string): Promise<void> {
    try {
      const format = this.options.from ? findFormat(this.options.from, 'reader') : await detectFormat(source)
      const encoding = decoded ? 'utf-8' : this.shared.encoding
      const settings = { ...this.settingsFor(source.name, format.name), documentIri, encoding }
      const counted = { ...source, name: source.name, blocks: () => this.count(source) }
      this.list.push({ settings, source, rdf: format.rdf === true, items: () => readItems(counted, settings) })
    } catch (error) {
      // Thrown in its turn, so that one stray file does not stop the others.
      const failing = { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(error as Error) }) }
      this.list.push({ settings: this.settingsFor(source.name, 'csv'), source, rdf: false, items: () => failing })
    }
  }

  private settingsFor(file: string, format: string): ReadSettings {
    const index = this.list.length
    return { ...this.shared, file, format, scope: index === 0 ? this.scope : `f${index}${this.scope}` }
  }

  private async *count(source: Source): AsyncGenerator<Buffer> {
    for await (const block of source.blocks()) {
      this.bytesRead += block.length
      yield block
    }
  }
}

/** An array of quads is one input; any other array, an empty one too, is a list of inputs. */
export function listOf(input: Input | Input[]): Input[] {
  if (!Array.isArray(input)) return [input]
  const first: unknown = input[0]
  const holdsQuads = typeof first === 'object' && first !== null && 'predicate' in first
  return holdsQuads ? [input as Quads] : (input as Input[])
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

const isContent = (input: unknown): input is Content => isObject(input) && 'content' in input

function isQuads(input: unknown): boolean {
  if (!isObject(input) || input instanceof Uint8Array) return false
  return Symbol.iterator in input || Symbol.asyncIterator in input || 'on' in input
}

async function* readItems(source: Source, settings: ReadSettings): AsyncGenerator<Batch | Chunk> {
  yield* (await loadReader(settings.format)).read(source, settings)
}

async function sharedSettings(options: ReadOptions): Promise<SharedSettings> {
  const { base, separator, encoding, crosswalk, allowRemote, contextMap } = options
  if (base !== undefined && !isAbsoluteIri(base)) throw new DckitError(BAD_BASE, { base })
  const map = options.map === undefined ? undefined : await readMap(options.map)
  return { base, separator, encoding, crosswalk, allowRemote, contextMap, map }
}

async function readMap(map: string | Content): Promise<ReadSettings['map']> {
  const { readMapFile } = await import('../../formats/map-file.js')
  return readMapFile(await tableSource(map, '<map>'))
}

export async function loadSheet(given: NonNullable<ReadOptions['decisions']>): Promise<Sheet> {
  const { readSheet, sheetOf } = await import('../../transforms/decide/sheet.js')
  return typeof given === 'string' || 'content' in given
    ? readSheet(await tableSource(given, '<decisions>'))
    : sheetOf(given)
}

async function tableSource(table: string | Content, unnamed: string): Promise<Source> {
  if (typeof table === 'string') return fileSource(table)
  const { content, name = unnamed } = table
  const inMemory = typeof content === 'string' || content instanceof Uint8Array
  return inMemory ? memorySource(name, content) : new StreamSource(name, content)
}
