import type { Diagnostic } from '../model/diagnostic.js'
import { RecordGraph } from '../model/graph.js'
import { DCKIT, SH } from '../model/namespaces.js'
import type { Statement } from '../model/statement.js'
import type { Term } from '../model/terms.js'
import type { RuleCheck } from '../transforms/decide/decider.js'
import { propertyKey } from '../transforms/decide/field-name.js'
import { isAbout } from '../transforms/decide/values.js'
import { builtInShapes } from './built-in.js'
import type { Checker } from './checker.js'
import type { ProfileSet, ProfileSetSpec } from './profile-set.js'
import { loadProfile, type Profile } from './profile.js'

/** Where a rule is looked for that the run's own profiles lack, so that a sheet acts the same without `--profile`. */
const FALLBACKS = ['openaire', 'usal', 'driver', 'dcterms']
/** The codes of shapes that have none of their own, and that a missing value can break. */
const PLAIN_CODES = new Set(['min-count', 'qualified-min-count', 'has-value', 'or', 'xone', 'and', 'node', 'not'])

/** The profiles that check some rules and nothing else, which is much quicker than validating twice. */
export interface RuleProfiles {
  readonly profiles: readonly Profile[]
  /** For each rule that was found, the shapes with its code. */
  readonly shapes: ReadonlyMap<string, readonly Term[]>
}

const shapesWith = (code: string, statements: readonly Statement[]): Term[] =>
  statements.flatMap(({ subject, predicate, object }) =>
    predicate.value === DCKIT + 'code' && object.value === code ? subject : [],
  )

export async function loadRuleProfiles(
  rules: readonly string[],
  spec?: ProfileSetSpec,
  set?: ProfileSet,
): Promise<RuleProfiles> {
  const profiles: Profile[] = []
  const shapes = new Map<string, Term[]>()
  async function take(
    wanted: readonly string[],
    statements: readonly Statement[],
    source: Parameters<typeof loadProfile>[0],
    plain: boolean,
  ): Promise<void> {
    const only = wanted.filter((rule) => shapesWith(rule, statements).length > 0 || (plain && PLAIN_CODES.has(rule)))
    if (only.length === 0) return
    for (const rule of only) shapes.set(rule, shapesWith(rule, statements))
    profiles.push(await loadProfile({ ...source, engine: 'compiled', only }))
  }
  for (const [index, member] of set?.members.entries() ?? []) {
    await take(rules, member.shapes.statements, { ...spec, profile: spec!.profiles[index] }, !member.staysInRecord)
  }
  for (const profile of FALLBACKS) {
    const wanted = rules.filter((rule) => !shapes.has(rule) && !PLAIN_CODES.has(rule))
    if (wanted.length > 0) await take(wanted, builtInShapes(profile), { profile }, false)
  }
  return { profiles, shapes }
}

/** The properties of a rule that is met by any value of one of them; none for another rule. */
function anyValueOf(shape: Term, profiles: readonly Profile[]): string[] {
  const [only, ...others] = profiles
    .map(({ shapes }) => shapes)
    .filter((shapes) => shapes.one(shape, SH + 'path') && !shapes.isDeactivated(shape))
  if (
    others.length > 0 ||
    only?.one(shape, SH + 'minCount')?.value !== '1' ||
    only.one(shape, SH + 'qualifiedMinCount')
  )
    return []
  return only.properties(only.one(shape, SH + 'path'))
}

/** @param checkers one for each of the profiles */
export function ruleCheck({ profiles, shapes }: RuleProfiles, checkers: readonly Checker[]): RuleCheck {
  const hasPath = (shape: Term): boolean => profiles.some((profile) => profile.shapes.one(shape, SH + 'path'))
  const conditional = new Set(
    [...shapes].filter(([, own]) => own.length === 0 || !own.every(hasPath)).map(([rule]) => rule),
  )
  const askedFor = new Map(
    Array.from(shapes, ([rule, own]) => [rule, own.length === 1 ? anyValueOf(own[0]!, profiles) : []]),
  )
  return {
    isPlainlyMet(rule, record) {
      const properties = askedFor.get(rule)!
      return (
        properties.length > 0 &&
        record.statements.some((one) => properties.includes(one.predicate.value) && isAbout(one, record))
      )
    },
    knows: (rule) => shapes.has(rule),
    isConditional: (rule) => conditional.has(rule),
    broken(record) {
      const found: Diagnostic[] = []
      for (const checker of checkers) {
        const view = checker.view(record)
        const graph = new RecordGraph(view)
        const results = checker.profile.validate(graph, [view])
        // Only SPARQL is asynchronous, and these profiles have none.
        if (Array.isArray(results))
          for (const result of results) found.push(checker.profile.explain(result, graph, record))
      }
      // A code that several shapes share needs the property to tell which is meant.
      return (rule, property) =>
        found.some(
          ({ problem, path }) =>
            problem.code === rule && (shapes.get(rule)!.length === 1 || propertyKey(path ?? '') === property),
        )
    },
  }
}
