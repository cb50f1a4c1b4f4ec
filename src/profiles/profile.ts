import type { Diagnostic } from '../model/diagnostic.js'
import { DckitError } from '../model/error.js'
import type { Graph } from '../model/graph.js'
import { COMMON_PREFIXES, DCKIT, RDF_TYPE, RDFS, SH, XSD } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { literal, namedNode } from '../model/terms.js'
import type { ValidationResult } from '../model/validation-result.js'
import { DEFAULT_PREFERENCES, type ValuePreferences } from '../model/value-preferences.js'
import type { CompileOptions } from '../shacl/validator.js'
import { Annotations } from './annotations.js'
import { nameOf, type ProfileSource } from './definition.js'
import { loadDefinition } from './load-definition.js'
import { Explainer } from './explain.js'
import { BAD_SETTING } from './messages.js'
import { compileRecordValidator, type RecordValidator } from './record-validator.js'
import { type SourceRule, sourceRulesOf } from './source-rules.js'

export interface ProfileSpec extends Omit<CompileOptions, 'prefixes'> {
  profile?: ProfileSource
  /** Files or graphs of SHACL shapes. With `profile`, they extend it. */
  shapes?: readonly (string | readonly Statement[])[]
  /** The base of the run, under which a DCTAP's local properties are named. */
  base?: string
  /** Switches off every rule but those with these codes, and SPARQL constraints. */
  only?: readonly string[]
}

export interface Profile extends RecordValidator {
  readonly name: string
  readonly shapes: Annotations
  /** Whether it validates the dumbed-down record. Its shapes list DCMI's refinements, but cannot list local ones. */
  readonly dumbsDown: boolean
  /** For the profile of a format, what its writer makes of a record. The profile validates that. */
  readonly view?: (record: DcRecord) => DcRecord
  readonly preferences: ValuePreferences
  /** Whether it looks no further than a record's own value nodes, whatever `reach` allows for. */
  readonly staysInRecord: boolean
  /** What there is to say about the profile itself. */
  readonly notices: readonly Diagnostic[]
  readonly checkSource: SourceRule
  /** The values that the rule behind a result allows, if it lists them. */
  allowedBy(result: ValidationResult): string[] | undefined
  /** The classes and properties that its targets name. */
  targetIris(): string[]
  explain(result: ValidationResult, graph: Graph, record: DcRecord | undefined): Diagnostic
}

export async function loadProfile({ profile, shapes = [], base, only, ...options }: ProfileSpec): Promise<Profile> {
  const definition = profile === undefined ? undefined : await loadDefinition(profile, base)
  const added = shapes.length === 0 ? undefined : await (await import('./shape-files.js')).readShapeFiles(shapes)
  const prefixes = added && { ...COMMON_PREFIXES, ...added.prefixes }
  const statements = [...(definition?.statements ?? []), ...(added?.statements ?? [])]
  const graph = new Annotations(only === undefined ? statements : withOnly(only, statements))
  const validator = await compileRecordValidator(graph, definition?.recordShapes ?? [], { ...options, prefixes })
  const explainer = new Explainer(graph, prefixes)
  return {
    name: profile ? nameOf(profile) : shapes.filter((source) => typeof source === 'string').join(', ') || 'shapes',
    shapes: graph,
    dumbsDown: graph.setting('dumbsDown')?.value === 'true',
    view: await viewOf(graph),
    preferences: preferencesOf(graph),
    ...validator,
    targetIris: () => targetIrisOf(graph),
    staysInRecord: definition?.builtIn === true && shapes.length === 0,
    notices: definition?.notices ?? [],
    checkSource: sourceRulesOf(graph),
    allowedBy({ component, expected, sourceShape }) {
      const choices = graph.one(sourceShape, DCKIT + 'choices')
      const allowed =
        component.value === SH + 'InConstraintComponent' ? (expected ?? []) : choices && graph.list(choices)
      return allowed?.map(({ value }) => value)
    },
    explain: (result, data, record) => explainer.explain(result, data, record),
  }
}

function withOnly(codes: readonly string[], statements: readonly Statement[]): Statement[] {
  const off = [namedNode(SH + 'deactivated'), literal('true', namedNode(XSD + 'boolean'))] as const
  return statements.flatMap((statement) => {
    const { predicate, object } = statement
    if (predicate.value === SH + 'sparql') return []
    return predicate.value === DCKIT + 'code' && !codes.includes(object.value) ? statement.derive(...off) : statement
  })
}

function targetIrisOf(shapes: Annotations): string[] {
  const named = ['Class', 'SubjectsOf', 'ObjectsOf'].flatMap((kind) => shapes.having(`${SH}target${kind}`))
  const classes = shapes.having(RDF_TYPE.value).filter(({ object }) => object.value === RDFS + 'Class')
  return [...named.map(({ object }) => object.value), ...classes.map(({ subject }) => subject.value)]
}

async function viewOf(shapes: Annotations): Promise<Profile['view']> {
  const value = shapes.setting('view')?.value
  if (value === undefined) return undefined
  if (value !== 'oai_openaire') throw new DckitError(BAD_SETTING, { name: 'view', value, choices: 'oai_openaire' })
  return (await import('../formats/openaire/view.js')).harvestedView
}

function preferencesOf(shapes: Annotations): ValuePreferences {
  const choose = <Choice extends string>(name: string, usual: Choice, choices: readonly Choice[]): Choice => {
    const value = shapes.setting(name)?.value ?? usual
    const chosen = choices.find((choice) => choice === value)
    if (chosen === undefined) throw new DckitError(BAD_SETTING, { name, value, choices: choices.join(', ') })
    return chosen
  }
  return {
    languages: choose('languages', DEFAULT_PREFERENCES.languages, ['ISO639-3', 'ISO639-2', 'RFC5646']),
    types: choose('types', DEFAULT_PREFERENCES.types, ['dcmi', 'usal', 'eu-repo', 'coar']),
    times: choose('times', String(DEFAULT_PREFERENCES.times), ['true', 'false']) === 'true',
  }
}
