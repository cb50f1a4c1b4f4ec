import exportsFile from '#shipped/data/exports.json'
import { lazy } from '../../support/lazy.js'

/** An entry of data/exports.json. Its tables go from a header to a target, as in `--map`. */
interface Description {
  /** Patterns, each of which some header has to match. */
  readonly signs: readonly string[]
  /** Columns with one value, and with several that a bar divides. */
  readonly single: Readonly<Record<string, string>>
  readonly multiple: Readonly<Record<string, string>>
  /** Like `multiple`, where a value may start with one of the `vocabularies`, and before that with one of the `roles`. */
  readonly terms?: Readonly<Record<string, string>>
  readonly vocabularies?: readonly string[]
  readonly roles?: Readonly<Record<string, string>>
  /** The system's own bookkeeping, which is kept in local properties. */
  readonly local: readonly string[]
  /** The column that says who may see an item, and a pattern for its values that mean everyone. */
  readonly visibility?: { readonly column: string; readonly public: string }
  /** What stands for no value, to keep parallel columns in step. */
  readonly blank?: string
  /** Whether a repeated column is numbered: `creator_2`. */
  readonly numbered?: boolean
}

export type Divide = (cell: string) => { value: string; name?: string }[]

interface KnownColumn {
  readonly target?: string
  readonly divide?: Divide
}

const TERM = /^(?:relators:(\w+):)?(?:(\w+):)?(.*)$/s

/** The columns of another system's export, which need no map. */
export class KnownExport {
  private readonly signs: RegExp[]
  private readonly columns = new Map<string, KnownColumn>()

  constructor(private readonly description: Description) {
    const { signs, single, multiple, terms = {}, local, blank } = description
    const values = (cell: string): string[] =>
      cell.split('|').flatMap((part) => (part.trim() === blank ? [] : part.trim()))
    const add = (targets: Description['single'], divide?: Divide): void => {
      for (const [header, target] of Object.entries(targets)) this.columns.set(header, { target, divide })
    }
    this.signs = signs.map((sign) => new RegExp(sign))
    add(single)
    add(multiple, (cell) => values(cell).map((value) => ({ value })))
    add(terms, (cell) => values(cell).map((value) => this.term(value)))
    for (const header of local) this.columns.set(header, {})
  }

  matches(headers: readonly string[]): boolean {
    return this.signs.every((sign) => headers.some((header) => sign.test(header)))
  }

  column(header: string): KnownColumn | undefined {
    return this.columns.get(this.description.numbered ? header.replace(/_\d+$/, '') : header)
  }

  /** For the column that says who may see an item: a test of its cells. A value that is not known counts as private. */
  privacyTest(header: string): ((cell: string) => boolean) | undefined {
    const { visibility } = this.description
    if (header !== visibility?.column) return undefined
    const open = new RegExp(`^(?:${visibility.public})?$`, 'i')
    return (cell) => !open.test(cell.trim())
  }

  private term(text: string): ReturnType<Divide>[number] {
    const { vocabularies, roles } = this.description
    const [, role, vocabulary, rest = ''] = TERM.exec(text)!
    const value = vocabulary === undefined || vocabularies!.includes(vocabulary) ? rest : `${vocabulary}:${rest}`
    if (role === undefined) return { value }
    return { value, name: Object.hasOwn(roles!, role) ? roles![role] : `dc.contributor.${role}` }
  }
}

const all = lazy(() => (JSON.parse(exportsFile()) as Description[]).map((description) => new KnownExport(description)))

/** The system that wrote a table with these headers, if it is a known one. */
export const knownExport = (headers: readonly string[]): KnownExport | undefined =>
  all().findLast((exported) => exported.matches(headers))
