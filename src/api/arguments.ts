import { dataEvents, type EventEmitter } from '#platform/events'
import { existsSync } from '#platform/disk'
import { showValue } from '#platform/host'
import { DckitError } from '../model/error.js'
import { NEEDS_OPTION } from '../pipeline/messages.js'
import type { Input, ReadOptions, ReportOptions } from '../pipeline/options.js'
import { abbreviate } from '../support/message.js'
import { nearest } from '../support/spelling.js'
import { EXPECTED, MISSPELT_OPTION, TEXT_FOR_PATH, UNKNOWN_OPTION, WRONG_TYPE } from './messages.js'
import { checkValues, FROM_FLAGS } from './option-checks.js'
import type { Kind } from './option-kinds.js'
import { type FunctionName, type Option, optionsOf } from './options.js'
import type { Relabeller } from './relabeller.js'

const isString = (value: unknown): value is string => typeof value === 'string'
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null
const has = <Key extends PropertyKey>(value: unknown, key: Key): value is Record<Key, unknown> =>
  isObject(value) && key in value

const TESTS: Record<Kind, (value: unknown) => boolean> = {
  string: isString,
  strings: (value) => [value].flat().every(isString),
  number: (value) => typeof value === 'number',
  boolean: (value) => typeof value === 'boolean',
  function: (value) => typeof value === 'function',
  object: (value) => isObject(value) && !(Symbol.iterator in value),
  paths: (value) => TESTS.object(value) && Object.values(value as object).every(isString),
  document: (value) => isString(value) || isObject(value),
  table: (value) => isString(value) || has(value, 'content'),
  tables: (value) => [value].flat().length > 0 && [value].flat().every(TESTS.table),
  sheet: (value) => TESTS.table(value) || (Array.isArray(value) && value.every(isObject)),
  content: (value) => isString(value) || value instanceof Uint8Array || has(value, Symbol.asyncIterator),
  destination: (value) => isString(value) || has(value, 'write'),
  input: (value) => isString(value) || isObject(value),
}

const LIKE_A_DOCUMENT = /\n|^\s*(?:[<{[]|@prefix|@base|prefix\s)/i

/** Checks what a public function was called with. Call it before any `await`, since streams do not wait. */
export class Arguments {
  private readonly table: Map<string, Option>

  constructor(private readonly caller: FunctionName) {
    this.table = optionsOf('functions', caller)
  }

  check(name: string, value: unknown, kind: Kind): this {
    if (TESTS[kind](value)) return this
    const found = abbreviate(showValue(value), 60)
    throw new DckitError(WRONG_TYPE, { caller: this.caller, name, expected: EXPECTED[kind], found })
  }

  /** The input and options of a function that reads records. */
  ofRun<Options extends ReadOptions>(
    input: Input | readonly Input[],
    options: Options,
    relabeller: Relabeller,
  ): [Input | Input[], Options] {
    return this.ofIteration(input, options, relabeller)()
  }

  /** As `ofRun`, for a function that returns an iterator: a wrong type throws now, and a wrong value when it starts. */
  ofIteration<Options extends ReadOptions>(
    input: Input | readonly Input[],
    options: Options,
    relabeller: Relabeller,
  ): () => [Input | Input[], Options] {
    this.check('input', input, 'input')
    const held = (has(options, FROM_FLAGS) ? input : this.hold(input)) as Input | Input[]
    const typed = this.typed(options)
    return () => [held, relabeller.listening(this.valid(typed))]
  }

  options<Options extends object>(options: Options): Options {
    return this.valid(this.typed(options))
  }

  private valid<Options extends object>(options: Options): Options {
    checkValues(this.table, options as Record<string, unknown>)
    return options
  }

  /** An option that is `undefined` counts as absent. */
  private typed<Options extends object>(options: Options): Options {
    this.check('options', options, 'object')
    if (FROM_FLAGS in options) return options
    const checked: Record<string, unknown> = {}
    for (const [name, value] of Object.entries(options)) {
      if (value === undefined) continue
      const kind = this.table.get(name)?.kind
      if (kind === undefined) throw this.unknown(name, [...this.table.keys()])
      this.check(name, value, kind)
      checked[name] = ['input', 'table', 'tables', 'sheet'].includes(kind) ? this.hold(value) : value
    }
    for (const [name, { required, kind }] of this.table)
      if (required && required !== 'flag') this.check(name, checked[name], kind)
    const { report, reportFile } = checked as ReportOptions
    if (report !== undefined && reportFile === undefined) {
      throw new DckitError(NEEDS_OPTION, { option: 'report', needed: 'reportFile' })
    }
    return checked as Options
  }

  private unknown(name: string, names: string[]): DckitError {
    const params = { caller: this.caller, name: abbreviate(name) }
    const meant = nearest(name, names)
    if (meant !== undefined) return new DckitError(MISSPELT_OPTION, { ...params, nearest: meant })
    return new DckitError(UNKNOWN_OPTION, { ...params, names: names.sort().join(', ') })
  }

  /** An input that loses neither an item nor an error while it waits for its turn. */
  private hold(input: unknown): unknown {
    if (Array.isArray(input)) return input.map((one) => this.hold(one))
    if (isString(input) && LIKE_A_DOCUMENT.test(input) && !existsSync(input)) {
      throw new DckitError(TEXT_FOR_PATH, { text: abbreviate(input.trim(), 40) })
    }
    if (has(input, 'content')) {
      this.check('content', input.content, 'content')
      if (has(input, 'name') && input.name !== undefined) this.check('name', input.name, 'string')
      if (!isString(input.content)) this.hold(input.content)
    } else if (has(input, 'on') && !has(input, Symbol.iterator)) {
      const stream = input as unknown as EventEmitter
      // The RDF/JS specification promises only events of a stream.
      if (!(Symbol.asyncIterator in stream)) return itemsOf(dataEvents(stream))
      // Unheard, an early error would end the process. The stream's iterator throws it later.
      stream.once('error', () => {})
    }
    return input
  }
}

async function* itemsOf(events: AsyncIterable<unknown[]>): AsyncGenerator<unknown> {
  for await (const [item] of events) yield item
}
