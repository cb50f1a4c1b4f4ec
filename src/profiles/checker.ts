import type { Diagnostic } from '../model/diagnostic.js'
import { type Graph, RecordGraph } from '../model/graph.js'
import { DC, DCTERMS, type Prefixes } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import type { ValidationResult } from '../model/validation-result.js'
import { fold } from '../support/spelling.js'
import { withContext } from '../transforms/context.js'
import { dumbDown } from '../transforms/dumb-down.js'
import type { Fixer } from '../transforms/fix/fixer.js'
import { withoutRepeats } from '../transforms/fix/repeats.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import type { MembershipCheck } from './membership.js'
import type { Profile } from './profile.js'
import { checkValues } from './value-checks.js'

/** Checks records against a profile, and suggests what to write instead. */
export class Checker {
  private readonly localRefinements = new Map<string, boolean>()

  /** @param builtIn whether the profile is one of dckit's, which also check what SHACL cannot, such as check digits */
  constructor(
    readonly profile: Profile,
    private readonly builtIn: boolean,
    private readonly hierarchy: Hierarchy,
    private readonly fixer: Fixer,
    private readonly checkMembership?: MembershipCheck,
  ) {}

  /**
   * The record as the profile validates it. A harvester's profile lists DCMI's refinements itself, so only local
   * refinements are dumbed down, and added beside the original statements.
   */
  view(read: DcRecord, graph?: Graph): DcRecord {
    const { view, dumbsDown } = this.profile
    let record = read.keepsCells ? withoutRepeats(read) : read
    if (view !== undefined) return record.auxiliary ? record : view(withContext(record, this.hierarchy, graph))
    if (!dumbsDown) return record
    if (record.schemaNotes) record = { ...record, statements: [...record.statements, ...record.schemaNotes] }
    if (!record.statements.some(({ predicate }) => this.isLocalRefinement(predicate.value))) return record
    const simple = dumbDown(record, { hierarchy: this.hierarchy, graph, notify: () => {} })
    const lifted = simple.statements.filter(
      ({ original }) => original && this.isLocalRefinement(original.predicate.value),
    )
    return { ...record, statements: [...record.statements, ...lifted] }
  }

  /** Checks a record by itself. */
  check(record: DcRecord, targeted?: Set<string>, prefixes?: Prefixes): Diagnostic[] | Promise<Diagnostic[]> {
    const view = this.view(record)
    const graph = new RecordGraph(view, prefixes)
    const results = this.profile.validate(graph, [view], targeted)
    if (Array.isArray(results)) return this.explain(results, graph, record)
    return results.then((settled) => this.explain(settled, graph, record))
  }

  /** The findings of a record, in the order of the source. */
  explain(results: readonly ValidationResult[], graph: Graph, record: DcRecord | undefined): Diagnostic[] {
    const diagnostics = results.map((result) => {
      const diagnostic = this.profile.explain(result, graph, record)
      if (result.value !== undefined) diagnostic.suggestion ??= this.suggest(diagnostic, result, graph)
      return diagnostic
    })
    if (this.builtIn && record !== undefined) checkValues(record, this.hierarchy, (found) => diagnostics.push(found))
    if (record !== undefined) diagnostics.push(...this.profile.checkSource(record, diagnostics))
    if (record !== undefined && this.checkMembership) diagnostics.push(...this.checkMembership(record, graph))
    return diagnostics.length > 1 ? diagnostics.sort(bySourceOrder) : diagnostics
  }

  private suggest({ statement, value }: Diagnostic, result: ValidationResult, graph: Graph): string | undefined {
    const suggestion = statement === undefined ? undefined : this.fixer.suggest(statement, graph)
    const allowed = this.profile.allowedBy(result)
    if (allowed === undefined) return suggestion
    // If the rule lists the allowed values, the list overrides what `--fix` would write.
    if (suggestion !== undefined && allowed.includes(suggestion)) return suggestion
    const alike = allowed.filter((member) => member !== value && fold(member) === fold(value ?? '').trim())
    return alike.length === 1 ? alike[0] : undefined
  }

  private isLocalRefinement(property: string): boolean {
    let local = this.localRefinements.get(property)
    if (local === undefined) {
      local =
        !property.startsWith(DC) && !property.startsWith(DCTERMS) && this.hierarchy.elementOf(property) !== undefined
      this.localRefinements.set(property, local)
    }
    return local
  }
}

function bySourceOrder({ place: a }: Diagnostic, { place: b }: Diagnostic): number {
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
}
