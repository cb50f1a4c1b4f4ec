import { DCKIT, SH } from '../model/namespaces.js'
import type { Problem } from '../model/problem.js'
import type { Literal, Term } from '../model/terms.js'
import type { Path, ValidationResult } from '../model/validation-result.js'
import { componentCode, type Notation } from '../shacl/wording.js'
import { type Translations, inEachLanguage } from '../support/message.js'
import type { Annotations } from './annotations.js'
import { EmptyCells } from './empty-cells.js'
import { describePath, firstProperties, isDirect, propertyLabel } from './paths.js'
import { asSentence, composeProblem, describeLimit, severityOf, type Unit, WITH_FIGURES } from './rule-text.js'
import { chooseTexts } from './wording.js'

/** What all the results of one constraint have in common. It is worked out once, from the first of them. */
export class Rule {
  readonly path: Path | undefined
  readonly component: string
  /** The shape has its own code and message, so its nested shapes are hidden unless they have messages too. */
  readonly selfExplaining: boolean
  /** Causes are costly to compute, so a self-explaining rule shows them only if it opts in. */
  readonly showsCauses: boolean
  /** The properties that it is about. The usual spelling comes first. */
  readonly properties: readonly string[]
  /** For a node shape: whether it objects to existing values of `properties`, or to a missing one. */
  readonly stance: 'about' | 'lacks' | undefined
  readonly label: Translations | undefined
  /** Whether a value's own property is a better label than the rule's. */
  readonly labelsByValue: boolean
  /** What its message counts in a value. */
  readonly unit: Unit | undefined
  readonly cells: EmptyCells
  readonly shapeName: Translations
  /** For a rule of the user's shapes, whose messages write terms as the user's files do. */
  readonly notation: Notation | undefined
  /** From the latest result. These vary between results only for SPARQL constraints and repeated parameters. */
  message: Translations | undefined
  limit: Translations | undefined
  private messages: readonly Literal[] | undefined
  private expected: readonly Term[] | undefined
  private readonly code: string
  /** Cached problems, indexed by which optional parts the message has. */
  private readonly problems: (Problem | undefined)[] = []

  constructor({ sourceShape, component, path }: ValidationResult, shapes: Annotations, notation?: Notation) {
    const annotation = (name: string): Term | undefined => shapes.one(sourceShape, DCKIT + name)
    const code = annotation('code')?.value
    this.path = path
    this.component = componentCode(component.value)
    this.code = code ?? this.component
    this.selfExplaining = code !== undefined && shapes.one(sourceShape, SH + 'message') !== undefined
    this.notation = this.selfExplaining ? undefined : notation
    this.showsCauses = !this.selfExplaining || annotation('showsCauses')?.value === 'true'
    this.stance = path === undefined ? (['about', 'lacks'] as const).find(annotation) : undefined
    this.properties = path ? firstProperties(path) : shapes.properties(this.stance && annotation(this.stance))
    this.unit = annotation('maxWords') ? 'words' : annotation('countsCharacters') && 'characters'
    this.cells = new EmptyCells(this.properties)
    this.shapeName = this.describe([sourceShape])

    const hasOwnPath = path !== undefined && this.component !== 'closed'
    const name = hasOwnPath ? chooseTexts(shapes.texts(sourceShape, SH + 'name')) : undefined
    const byPath =
      path && !this.selfExplaining ? inEachLanguage((language) => describePath(path, language, notation)) : undefined
    const [usual] = this.properties
    this.label = name ?? byPath ?? (usual === undefined ? undefined : propertyLabel(usual))
    this.labelsByValue = name === undefined && (path === undefined ? this.stance === 'about' : isDirect(path))
  }

  /** Brings `message` and `limit` up to date. */
  read({ messages, expected }: ValidationResult): void {
    if (messages !== this.messages) {
      const chosen = chooseTexts(messages)
      this.messages = messages
      this.message = chosen && asSentence(chosen)
    }
    if (expected !== this.expected) {
      this.expected = expected
      this.limit = expected && this.describe(expected)
    }
  }

  private describe(terms: readonly Term[]): Translations {
    return this.notation?.limit(this.component, terms) ?? describeLimit(terms)
  }

  /** The problem for the result last passed to `read`. The flags say if it names a value, has causes, or is a cause. */
  problem(result: ValidationResult, value: boolean, causes: boolean, inner: boolean): Problem {
    const message = this.message !== undefined
    const measured = result.actual !== undefined
    const key = (value ? 1 : 0) | (causes ? 2 : 0) | (inner ? 4 : 0) | (message ? 8 : 0) | (measured ? 16 : 0)
    const known = this.problems[key]
    if (known !== undefined) return known
    // A message such as "Add the title" needs no count after it.
    const plainlyMissing = this.selfExplaining && this.component.endsWith('min-count') && this.limit?.en === '1'
    const figures = WITH_FIGURES.test(this.component) && !plainlyMissing
    const property = this.label !== undefined
    const parts = { property, value, message, figures, measured, size: this.unit, causes, inner }
    return (this.problems[key] = composeProblem(this.code, severityOf(result.severity), this.component, parts))
  }
}

/** Finds and caches the `Rule` for each validation result. */
export class Rules {
  private readonly byShape = new Map<string, Map<string, Rule>>()

  constructor(
    private readonly shapes: Annotations,
    private readonly notation?: Notation,
  ) {}

  of(result: ValidationResult): Rule {
    const { component, path } = result
    let rule = this.find(result, component.value)
    // The results of sh:closed and of SPARQL have paths of their own.
    if (rule.path !== path && (path === undefined || path.kind === 'predicate')) {
      rule = this.find(result, `${component.value} ${path?.predicate.value}`)
    }
    rule.read(result)
    return rule
  }

  private find(result: ValidationResult, key: string): Rule {
    const shape = result.sourceShape.value
    const rules = this.byShape.get(shape) ?? this.byShape.set(shape, new Map()).get(shape)!
    return rules.get(key) ?? rules.set(key, new Rule(result, this.shapes, this.notation)).get(key)!
  }
}
