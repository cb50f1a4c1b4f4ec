import { SEVERITIES } from '../model/problem.js'
import { LANGUAGES } from '../support/message.js'
import type { Kind } from './option-kinds.js'

// The one table of options. To add an option, add its row here, its text to `help.flags` in locales/ and, if a function
// takes it, a documented member to that function's options type. The compiler asks for whichever is missing.

/** One option. Its flag is its name in kebab case, and its help is `help.flags.NAME` in locales/. */
export interface Option {
  readonly kind: Kind
  /** The public functions that take it. */
  readonly functions?: readonly FunctionName[]
  /** The commands that have its flag. */
  readonly commands?: readonly CommandName[]
  /** The heading that help lists it under: a key of `help.groups`. */
  readonly group?: string
  /** What help calls the flag's value. Without one, the flag is a switch. */
  readonly argument?: string
  readonly short?: string
  /** The flag may be given several times, and makes an array. */
  readonly repeats?: boolean
  /** The option is on by default, and the flag is `--no-NAME`. */
  readonly negated?: boolean
  /** It has both `--name` and `--no-name`, since giving neither means something else. */
  readonly negatable?: boolean
  readonly flagDefault?: string
  /** With `in-function`, a command explains the absence of the flag itself. With `flag`, the function does without. */
  readonly required?: boolean | 'in-function' | 'flag'
  readonly choices?: readonly string[]
  readonly range?: readonly [least: number, most: number]
  /** The value is a whole number from 1 to this. */
  readonly atMost?: number
  readonly conflicts?: readonly string[]
  /** It does nothing without one of these, each a name or `name=value`. The message asks for the first. */
  readonly needs?: readonly string[]
  /** As `conflicts` and `needs`, on the command line alone: a program may pass the same options to many calls. */
  readonly flagConflicts?: readonly string[]
  readonly flagNeeds?: readonly string[]
  /** `serve` and `site` refuse it when they have none of these to act on. */
  readonly actsOn?: 'files' | 'records'
  /** What is different in one function or command. Help that differs is `help.flags.NAME/COMMAND`. */
  readonly differs?: Readonly<Partial<Record<FunctionName | CommandName, Partial<Option>>>>
}

const PUBLISHERS = ['serve', 'site'] as const
const REMOTE = ['harvest', 'push'] as const
const QUEUED = ['convert', 'validate'] as const
const WRITERS = ['convert', 'harvest'] as const
const TRANSFORMERS = ['convert', 'load', ...PUBLISHERS, ...REMOTE] as const
const ITERATORS = ['readRecords', 'readQuads', 'readDataset', 'query'] as const
const RUN_FUNCTIONS = [...TRANSFORMERS, ...ITERATORS, 'sparql', 'validate', 'review'] as const
const RUN_COMMANDS = [...TRANSFORMERS, 'query', 'validate', 'review'] as const
const PROFILE_TABLES = ['profile show', 'profile template'] as const
const PROFILE_COMMANDS = ['profile list', 'profile shapes', ...PROFILE_TABLES] as const
const FUNCTIONS = [...RUN_FUNCTIONS, 'createValidator', 'describeTerm', 'termTree'] as const
const COMMANDS = [...RUN_COMMANDS, ...PROFILE_COMMANDS, 'terms', 'worker', 'workbench'] as const

export type FunctionName = (typeof FUNCTIONS)[number]
export type CommandName = (typeof COMMANDS)[number]

export const TABLE_FORMATS = ['csv', 'tsv', 'xlsx'] as const

const ASKING = { group: 'asking', commands: ['query'] } as const
const HARVESTING = { group: 'harvesting', functions: ['harvest'], commands: ['harvest'] } as const
const PUSHING = { group: 'pushing', functions: ['push'], commands: ['push'] } as const
const HTTP = { ...PUSHING, functions: REMOTE, commands: REMOTE, differs: { harvest: { group: 'harvesting' } } } as const
const SERVING = { group: 'serving', functions: ['serve'], commands: ['serve'] } as const
const PUBLISHING = { group: 'publishing', functions: PUBLISHERS, commands: PUBLISHERS } as const
const WRITING = { group: 'writing', functions: WRITERS, commands: [...WRITERS, 'query'] } as const
const READING = { group: 'reading', functions: RUN_FUNCTIONS, commands: RUN_COMMANDS } as const
const CHECKING = { ...READING, group: 'checking', functions: [...RUN_FUNCTIONS, 'createValidator'] } as const
const TRANSFORMING = {
  group: 'transforming',
  functions: [...TRANSFORMERS, ...ITERATORS, 'sparql'],
  commands: [...TRANSFORMERS, 'query'],
  actsOn: 'records',
} as const
const REPORTING = {
  group: 'reporting',
  functions: [...TRANSFORMERS, 'sparql', 'validate'],
  commands: [...TRANSFORMERS, 'query', 'validate'],
} as const
const FACETED = { group: 'transforming', needs: ['vocabulary'] } as const
const QUEUEING = { group: 'scaling', commands: [...QUEUED, 'worker'] } as const

/** In the order of help. */
// prettier-ignore
export const OPTIONS = {
  complete: { kind: 'boolean', functions: ['load'], commands: ['load'] },

  where: { ...ASKING, kind: 'strings', argument: 'condition', repeats: true },
  sparql: { ...ASKING, kind: 'string', argument: 'query', flagConflicts: ['where'] },
  exact: {
    ...ASKING, kind: 'boolean', functions: ['query', 'sparql', 'load', ...PUBLISHERS], commands: ['query', 'load', ...PUBLISHERS],
    differs: { load: FACETED, serve: FACETED, site: FACETED },
  },
  count: { ...ASKING, kind: 'boolean', flagConflicts: ['context', 'frame'] },
  countBy: { ...ASKING, kind: 'string', argument: 'property', flagConflicts: ['sparql', 'count', 'context', 'frame'] },

  metadataPrefix: { ...HARVESTING, kind: 'string', argument: 'prefix' },
  set: { ...HARVESTING, kind: 'string', argument: 'spec' },
  until: { ...HARVESTING, kind: 'string', argument: 'date' },
  full: { ...HARVESTING, kind: 'boolean' },

  endpoint: { ...PUSHING, kind: 'string', argument: 'url', required: true },
  graph: { ...PUSHING, kind: 'string', argument: 'iri', required: true },
  append: { ...PUSHING, kind: 'boolean' },
  updateEndpoint: { ...PUSHING, kind: 'string', argument: 'url' },
  batchSize: { ...PUSHING, kind: 'number', argument: 'triples', range: [1, 1_000_000] },
  retries: { ...HTTP, kind: 'number', argument: 'n', range: [0, 100] },
  timeout: { ...HTTP, kind: 'number', argument: 'seconds', range: [0.1, 86_400] },

  port: { ...SERVING, kind: 'number', argument: 'n' },
  host: { ...SERVING, kind: 'string', argument: 'address' },
  adminEmail: { ...SERVING, kind: 'string', argument: 'address', actsOn: 'records' },
  sparqlEndpoint: { ...SERVING, kind: 'string', argument: 'url', actsOn: 'records' },

  to: {
    ...WRITING, kind: 'string', argument: 'format',
    functions: [...WRITERS, 'review'], commands: [...WRITING.commands, ...PROFILE_TABLES, 'review'],
    differs: {
      'profile show': { choices: TABLE_FORMATS }, 'profile template': { choices: TABLE_FORMATS },
      review: { choices: TABLE_FORMATS },
    },
  },
  output: {
    ...WRITING, kind: 'destination', argument: 'file', short: 'o',
    functions: [...WRITERS, 'site', 'review'],
    commands: [...WRITING.commands, ...PROFILE_COMMANDS, 'site', 'validate', 'review', 'workbench'],
    differs: {
      review: { required: 'flag' },
      workbench: { required: 'flag' },
      site: { kind: 'string', argument: 'folder', required: true },
      validate: { group: 'reporting', flagConflicts: ['reportFile'] },
    },
  },
  context: { ...WRITING, kind: 'document', argument: 'file' },
  frame: { ...WRITING, kind: 'document', argument: 'file' },
  changedOnly: { ...WRITING, kind: 'boolean', needs: ['to=dspace-csv'] },
  collection: { ...WRITING, kind: 'string', argument: 'handle', needs: ['to=dspace-csv', 'to=saf'] },
  template: { kind: 'string', argument: 'name', commands: ['profile template'] },
  vertical: { kind: 'boolean', commands: ['profile template'] },
  json: { kind: 'boolean', commands: ['terms'] },

  name: { ...PUBLISHING, kind: 'string', argument: 'title' },
  logo: { ...PUBLISHING, kind: 'string', argument: 'file', actsOn: 'records' },
  intro: { ...PUBLISHING, kind: 'string', argument: 'file', actsOn: 'records' },
  style: { ...PUBLISHING, kind: 'string', argument: 'file', actsOn: 'records' },
  images: { ...PUBLISHING, kind: 'string', argument: 'folder', actsOn: 'records' },
  withhold: {
    ...TRANSFORMING, kind: 'boolean', negated: true, actsOn: undefined,
    differs: { serve: { group: 'publishing' }, site: { group: 'publishing' }, push: { group: 'pushing', negated: false, negatable: true } },
  },

  from: {
    ...READING, kind: 'string', argument: 'format', actsOn: 'records',
    // OAI-PMH's meaning: the format is that of --metadata-prefix.
    differs: { harvest: { group: 'harvesting', argument: 'date' } },
  },
  base: {
    ...READING, kind: 'string', argument: 'iri', commands: [...RUN_COMMANDS, 'profile shapes'],
    differs: { site: { required: 'in-function' } },
  },
  map: { ...READING, kind: 'table', argument: 'file', actsOn: 'files' },
  separator: { ...READING, kind: 'string', argument: 'text', actsOn: 'files' },
  encoding: { ...READING, kind: 'string', argument: 'name', actsOn: 'files' },
  crosswalk: { ...READING, kind: 'string', argument: 'file', actsOn: 'files' },
  allowRemote: { ...READING, kind: 'boolean', actsOn: 'files' },
  contextMap: { ...READING, kind: 'paths', argument: 'url=file', actsOn: 'files' },
  ontology: {
    ...READING, kind: 'input', argument: 'file', repeats: true, actsOn: 'records',
    functions: FUNCTIONS, commands: [...RUN_COMMANDS, 'terms'],
  },
  vocabulary: { ...READING, kind: 'input', argument: 'file', repeats: true, actsOn: 'records', functions: CHECKING.functions },
  vocabularyField: { ...READING, kind: 'strings', argument: 'field', repeats: true, needs: ['vocabulary'] },
  fix: { ...READING, kind: 'boolean', actsOn: 'records' },
  decisions: { ...READING, kind: 'sheet', argument: 'sheet', actsOn: 'records' },
  dateOrder: {
    ...READING, kind: 'string', argument: 'order', choices: ['dmy', 'mdy'], flagNeeds: ['fix', 'where', 'decisions'],
    differs: { review: { flagNeeds: undefined } },
  },

  profile: { ...CHECKING, kind: 'tables', argument: 'profile', repeats: true, actsOn: 'records' },
  shapes: {
    ...CHECKING, kind: 'input', argument: 'file', repeats: true, actsOn: 'records',
    commands: [...RUN_COMMANDS, 'profile shapes'],
  },
  engine: {
    ...CHECKING, kind: 'string', argument: 'engine', choices: ['compiled', 'shacl-engine'],
    flagNeeds: ['profile', 'shapes', 'onlyValid'],
    // It always has a profile.
    differs: { validate: { flagNeeds: undefined }, review: { flagNeeds: undefined } },
  },
  lenient: { ...CHECKING, kind: 'boolean', flagNeeds: ['shapes'] },
  strictShapes: { ...CHECKING, kind: 'boolean', flagNeeds: ['shapes'] },
  failOn: {
    group: 'checking', kind: 'string', argument: 'severity', choices: SEVERITIES, flagDefault: 'violation',
    commands: ['validate'],
  },

  onlyValid: { ...TRANSFORMING, kind: 'boolean' },
  link: { ...TRANSFORMING, kind: 'boolean' },
  infer: { ...TRANSFORMING, kind: 'boolean', conflicts: ['dumbDown'] },
  dumbDown: { ...TRANSFORMING, kind: 'boolean' },
  uninformed: { ...TRANSFORMING, kind: 'boolean', needs: ['dumbDown', 'to=oai_dc'] },

  report: { ...REPORTING, kind: 'string', argument: 'kind', actsOn: 'files' },
  reportFile: { ...REPORTING, kind: 'destination', argument: 'file', actsOn: 'files' },
  all: { ...REPORTING, kind: 'boolean', actsOn: 'files' },
  lang: { ...REPORTING, kind: 'string', argument: 'language', choices: LANGUAGES, functions: FUNCTIONS, commands: COMMANDS },

  jobs: {
    group: 'scaling', kind: 'number', argument: 'n', atMost: 256,
    functions: RUN_FUNCTIONS, commands: [...QUEUEING.commands, 'query', 'load'],
  },
  queue: { ...QUEUEING, kind: 'string', argument: 'redis-url', differs: { worker: { required: true } } },
  queueFolder: { ...QUEUEING, kind: 'string', argument: 'folder', flagNeeds: ['queue'] },
  queueWait: { ...QUEUEING, kind: 'number', argument: 'seconds', flagNeeds: ['queue'], commands: QUEUED },

  onFinding: { kind: 'function', functions: RUN_FUNCTIONS },
  onProgress: { kind: 'function', functions: RUN_FUNCTIONS },
  onNotice: { kind: 'function', functions: REMOTE },
} as const satisfies Record<string, Option>

/** The names of the options that a function or command takes, as a type. */
export type NamesIn<Face extends 'functions' | 'commands', Taker> = {
  [Name in keyof Rows]: Rows[Name] extends Record<Face, readonly (infer Takers)[]>
    ? Taker extends Takers
      ? Name
      : never
    : never
}[keyof Rows]

export type Rows = typeof OPTIONS

/** The options of one function or command, by name, as they are there. */
export function optionsOf(face: 'functions' | 'commands', taker: FunctionName | CommandName): Map<string, Option> {
  const taken = Object.entries<Option>(OPTIONS).filter(([, row]) => row[face]?.some((name) => name === taker))
  return new Map(taken.map(([name, row]) => [name, { ...row, ...row.differs?.[taker] }]))
}

export function flagOf(name: string, { negated }: Partial<Option> = {}): string {
  return `--${negated ? 'no-' : ''}${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
}
