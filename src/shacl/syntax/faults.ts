import type { Diagnostic } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import type { Statement } from '../../model/statement.js'
import { termText } from '../../model/terms.js'
import { inEachLanguage, translate, type Translations, untranslated } from '../../support/message.js'
import { MISTYPED_TERM, OUTCOMES, UNSUPPORTED_FEATURE } from '../messages.js'

/** What to do about faults in the shapes. */
export interface Tolerance {
  /** Runs ill-formed shapes: plain cases are read as meant, and the others are left out, each with a warning. */
  lenient?: boolean
  /** Refuses shapes that hold anything which would not be applied, such as an unknown term or `sh:rule`. */
  strictShapes?: boolean
}

/** What was said about shapes that run all the same. */
export interface ShapeWarnings {
  readonly warnings: readonly Diagnostic[]
  /** How many of their statements are not applied. */
  readonly unapplied: number
}

interface Fault {
  readonly statement: Statement
  readonly error: DckitError
  readonly illFormed: boolean
  readonly follows?: boolean
  /** What it is read as. Without that, the statement is not applied. */
  readonly meant?: Translations
}

/** Gathers the faults of a shapes graph, so that all are told at once. */
export class ShapeFaults {
  private readonly faults = new Map<Statement, Fault[]>()
  /** The statements of constraints that were left out. Their shapes let more pass than their author meant. */
  readonly leftOut: Statement[] = []

  /** @param locate names the shape of a statement that has no place */
  constructor(private readonly locate: (statement: Statement) => string) {}

  /** Notes a statement that SHACL allows, and gives no meaning or one that dckit does not run. */
  ignore(statement: Statement, error: DckitError): void {
    this.add({ statement, error, illFormed: false })
  }

  leaveOut(statement: Statement, error: DckitError, illFormed = true): void {
    this.add({ statement, error, illFormed })
    this.leftOut.push(statement)
  }

  /** Notes a statement that is sound, but has to go with one that was left out. */
  follow(statement: Statement, error: DckitError): void {
    this.add({ statement, error, illFormed: false, follows: true })
  }

  readAs(statement: Statement, error: DckitError, meant: string | Translations, illFormed = true): void {
    this.add({ statement, error, illFormed, meant: typeof meant === 'string' ? untranslated(meant) : meant })
  }

  /** Does the work that a statement asks for. If that is refused, the statement is left out and nothing returned. */
  attempt<Outcome>(statement: Statement, work: () => Outcome): Outcome | undefined {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof DckitError)) throw error
      this.leaveOut(statement, error, error.code !== UNSUPPORTED_FEATURE.code)
      return undefined
    }
  }

  /** @throws DckitError that lists every fault which is not tolerated */
  settle({ lenient = false, strictShapes = false }: Tolerance): ShapeWarnings {
    const all = [...this.faults.values()].flat().sort(bySourceOrder)
    const refused = all.filter(({ illFormed, follows }) => (illFormed ? !lenient : strictShapes && !follows))
    if (refused.length > 0) throw this.refusal([...new Set([...refused, ...typosBehind(refused, all)])], lenient)
    const unapplied = new Set(all.filter(({ meant }) => meant === undefined).map(({ statement }) => statement))
    return { warnings: distinct(all.map((fault) => this.warning(fault))), unapplied: unapplied.size }
  }

  private add(fault: Fault): void {
    const known = this.faults.get(fault.statement) ?? []
    if (known.every(({ error }) => error.message !== fault.error.message))
      this.faults.set(fault.statement, [...known, fault])
  }

  private text({ statement, error }: Fault): Translations {
    const shape = error.place === undefined ? `${this.locate(statement)}: ` : ''
    return inEachLanguage((language) => shape + translate(error.problem.text, language, error.params))
  }

  private warning(fault: Fault): Diagnostic {
    const { statement, error, meant } = fault
    const reason = this.text(fault)
    return {
      problem: { code: error.code, severity: 'warning', text: meant ? OUTCOMES['read-as'] : OUTCOMES['not-applied'] },
      params: meant ? { reason, meant } : { reason },
      place: error.place ?? { file: '' },
      path: termText(statement.predicate),
    }
  }

  private refusal(faults: readonly Fault[], lenient: boolean): DckitError {
    const [first, ...others] = faults as [Fault, ...Fault[]]
    const advice = !lenient && faults.some(({ illFormed }) => illFormed) ? OUTCOMES['try-lenient'] : OUTCOMES.strict
    const text = inEachLanguage((language) => {
      const lines = others.map((fault) =>
        fault.error.place ? fault.error.messageIn(language) : this.text(fault)[language],
      )
      return [this.text(first)[language], ...new Set(lines), advice[language]].join('\n')
    })
    return new DckitError({ code: first.error.code, text }, {}, first.error.place)
  }
}

/** A mistyped term is often why its shape is ill-formed. */
function typosBehind(refused: readonly Fault[], all: readonly Fault[]): Fault[] {
  const nodes = new Set(refused.flatMap(({ statement }) => [statement.subject.value, statement.object.value]))
  return all.filter(({ error, statement }) => error.code === MISTYPED_TERM.code && nodes.has(statement.subject.value))
}

/** Several shapes may share one faulty query. */
function distinct(warnings: Diagnostic[]): Diagnostic[] {
  return [...new Map(warnings.map((warning) => [JSON.stringify([warning.place, warning.params]), warning])).values()]
}

function bySourceOrder({ statement: a }: Fault, { statement: b }: Fault): number {
  if (a.origin.file !== b.origin.file) return a.origin.file < b.origin.file ? -1 : 1
  return a.line - b.line || a.column - b.column
}
