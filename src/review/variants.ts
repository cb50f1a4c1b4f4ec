import { detach } from '../support/detach.js'
import { type Language, translate } from '../support/message.js'
import { isLiteralAnswer } from '../transforms/decide/answer.js'
import { actionOf } from '../transforms/decide/sheet.js'
import { WHY } from './messages.js'
import { type Drafter, fieldFor, type Question, type Seen } from './question.js'
import { findVariants, type Spelling } from './variant-groups.js'

const LONGEST = 200

/** The values that are compared with one another, by element. A person may be the creator here and a contributor there. */
const POOLS: Readonly<Record<string, string>> = {
  creator: 'names',
  contributor: 'names',
  publisher: 'publishers',
  subject: 'subjects',
  coverage: 'places',
}

/** A spelling, and its use in one property. */
interface Use extends Spelling {
  readonly property: string
  readonly example: string
  /** The number of records that have it in this property. */
  own: number
  last: number
  /** Its use in another property. */
  next?: Use
}

/** Drafts a row for each spelling of a name, subject or place that has a better one. */
export class Variants implements Drafter {
  private readonly pools = new Map<string, Map<string, Use>>()
  private records = 0

  /** @param chosen the spellings that the user has given as answers */
  constructor(
    private readonly language: Language,
    private readonly chosen: ReadonlySet<string>,
  ) {}

  see(seen: Seen): void {
    const record = ++this.records
    for (const { element, property, text, language, statement } of seen.values) {
      const name = element && POOLS[element]
      if (!name || text.length > LONGEST || statement.object.termType === 'NamedNode') continue
      const pool = this.pools.get(name) ?? this.pools.set(name, new Map()).get(name)!
      const first = pool.get(text)
      let use = first
      while (use !== undefined && use.property !== property) use = use.next
      if (use === undefined) {
        const own = first?.text ?? detach(text)
        use = { text: own, language, property, example: seen.example, records: 0, own: 0, last: 0, next: first?.next }
        if (first === undefined) pool.set(own, use)
        else first.next = use
      }
      if (use.last === record) continue
      use.last = record
      use.own++
      ;(first ?? use).records++
    }
  }

  questions(): Question[] {
    const questions: Question[] = []
    for (const [name, pool] of this.pools) {
      const spellings = [...pool.values()].filter(
        ({ text }) => isLiteralAnswer(text) && !actionOf(text) && !/^\w+:\S+$/.test(text),
      )
      for (const { variant, best, slip } of findVariants(spellings, name === 'names', this.chosen)) {
        const why = translate(WHY[slip ? 'slip' : 'variant'], this.language, { best: best.text, count: best.records })
        for (let use: Use | undefined = variant; use !== undefined; use = use.next) {
          const { property, text: value, own: records, example } = use
          questions.push({
            kind: 'value',
            field: fieldFor(property),
            value,
            severity: 'info',
            records,
            proposal: best.text,
            why,
            example,
          })
        }
      }
    }
    return questions
  }
}
