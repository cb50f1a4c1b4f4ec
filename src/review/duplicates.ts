import { termText } from '../model/terms.js'
import { isPublicationDate } from '../records/deposit-dates.js'
import { parseDoi } from '../schemes/doi.js'
import { parseHandle } from '../schemes/handle.js'
import { detach } from '../support/detach.js'
import { hashInto } from '../support/key-table.js'
import { type Language, translate } from '../support/message.js'
import { REPEATED_RECORD, TOTAL_RECORD } from '../transforms/decide/decisions.js'
import { namesOf } from '../transforms/decide/values.js'
import { conditionFor } from './conditions.js'
import { WHY } from './messages.js'
import { PICTURE } from './proposals.js'
import type { Drafter, Question, Seen, Value } from './question.js'
import { wordsOf } from './spelling.js'

/** More records than this with one title, creator and year are a series. */
const LARGEST_GROUP = 3
const UNTITLED =
  /^(?:untitled|no title|unknown|unidentified|sin titulo|sense titol|sem titulo|s t$|(?:editorial|presentacion?|introduc\w+|indice?|index|contents|reviews?|resenas?|portada|creditos)$)/
/** What tells one issue, volume or picture from the next. */
const DETAILS = ['description', 'source', 'relation', 'coverage', 'format']

/** What is kept of each record. The digests are 0 where the record has no such value. */
interface Entry {
  readonly subject: string
  readonly names: readonly string[]
  readonly example: string
  readonly titleValue: Pick<Value, 'property' | 'text'> | undefined
  readonly title: number
  readonly date: string
  readonly details: readonly number[]
  readonly isPicture: boolean
}

/**
 * Drafts a row for each record that repeats an earlier one, or is a table's total.
 * Only records with a key in common are compared.
 */
export class Duplicates implements Drafter {
  private readonly byIdentifier = new Map<string, Entry[]>()
  private readonly byWork = new Map<number, Entry[]>()
  private readonly totals: Pick<Question, 'value' | 'example'>[] = []
  private readonly recordsNamed = new Map<string, number>()

  constructor(private readonly language: Language) {}

  see(seen: Seen): void {
    const { record, values } = seen
    const title = seen.first('title')
    const words = wordsOf(title?.text ?? '').join(' ')
    const creator = wordsOf(seen.first('creator')?.text ?? '')
      .sort()
      .join(' ')
    const date = (values.find(({ statement }) => isPublicationDate(statement)) ?? seen.first('date'))?.text ?? ''
    const year = /\d{4}/.exec(date)?.[0]
    const names = namesOf(record, seen.hierarchy).map(detach)
    const textsOf = (wanted: string): string =>
      values.reduce((all, { element, text }) => (element === wanted ? all + text : all), '')
    const entry: Entry = {
      subject: termText(record.subject) === names[0] ? names[0] : '',
      names,
      example: seen.example,
      titleValue: title && { property: title.property, text: detach(title.text) },
      title: digest(words),
      date: detach(date),
      details: DETAILS.map((element) => digest(textsOf(element))),
      isPicture: PICTURE.test(textsOf('type')),
    }
    for (const name of names) this.recordsNamed.set(name, (this.recordsNamed.get(name) ?? 0) + 1)
    if (record.isTotal) return void this.totals.push({ value: names[0], example: seen.example })
    for (const identifier of new Set(names.map(persistentIdentifier)))
      if (identifier) add(this.byIdentifier, identifier, entry)
    if (record.subject.termType === 'NamedNode') add(this.byIdentifier, entry.subject, entry)
    if (words && creator && year && !UNTITLED.test(words))
      add(this.byWork, digest(`${words}|${creator}|${year}`), entry)
  }

  questions(): Question[] {
    const rows = new Map<string, Question>()
    const asked = new Set<Entry>()
    const ask = (entry: Entry, twin: Entry, why: keyof typeof WHY, identifier = ''): void => {
      const naming = asked.has(entry) ? undefined : this.naming(entry, twin)
      if (naming === undefined) return
      asked.add(entry)
      const key = `${naming.value} ${naming.where}`
      const known = rows.get(key)
      if (known !== undefined) return void known.records++
      const name = twin.names.find((one) => !entry.names.includes(one) && !one.startsWith('_:'))
      const params = { identifier, twin: name === undefined ? twin.example : `${name}, ${twin.example}` }
      const isSure = why !== 'same-identifier-only'
      const question = { kind: 'duplicate', severity: 'warning', records: 1, example: entry.example } as const
      rows.set(key, {
        ...question,
        ...naming,
        proposal: isSure ? 'drop' : undefined,
        why: translate(WHY[why], this.language, params),
      })
    }
    for (const [identifier, group] of this.byIdentifier) {
      const firsts = new Map<number, Entry>()
      for (const entry of group.length > 1 ? group : []) {
        const twin = firsts.get(entry.title)
        if (twin !== undefined) ask(entry, twin, 'same-identifier', identifier)
        else firsts.set(entry.title, entry)
      }
      // More than two titles under one identifier are the chapters of a book, or the like.
      const [first, second] = firsts.values()
      if (firsts.size === 2 && !/^\w+:/.test(identifier)) ask(second!, first!, 'same-identifier-only', identifier)
    }
    for (const group of this.byWork.values()) {
      const distinct = group.filter((entry) => !asked.has(entry))
      if (distinct.length > LARGEST_GROUP) continue
      for (const [index, entry] of distinct.entries()) {
        const twin = distinct.slice(0, index).find((earlier) => isSameWork(entry, earlier))
        if (twin !== undefined) ask(entry, twin, 'same-work')
      }
    }
    return [...this.aboutTotals(), ...rows.values()]
  }

  private aboutTotals(): Question[] {
    const question = {
      kind: 'duplicate',
      severity: 'warning',
      records: 1,
      rule: TOTAL_RECORD,
      proposal: 'drop',
    } as const
    const why = translate(WHY.total, this.language)
    return this.totals.map((total) => ({ ...question, ...total, why }))
  }

  /** The cells that pick out a record, and never its twin. */
  private naming(entry: Entry, twin: Entry): Pick<Question, 'value' | 'where' | 'rule'> | undefined {
    const own = entry.names.filter((name) => this.recordsNamed.get(name) === 1)
    const lasting = own.find((name) => !name.startsWith('_:'))
    if (lasting !== undefined) return { value: lasting }
    const where = entry.titleValue && conditionFor(entry.titleValue)
    // A blank node's label is only a position, which another record may have in the next export.
    if (own.length > 0) return where === undefined ? undefined : { value: own[0], where }
    if (entry.title !== twin.title) return where === undefined ? undefined : { value: entry.subject, where }
    const copies = this.byIdentifier.get(entry.subject)?.filter(({ title }) => title === entry.title).length
    const shared = entry.names.findLast((name) => twin.names.includes(name) && this.recordsNamed.get(name) === copies)
    return shared === undefined
      ? undefined
      : { value: this.recordsNamed.get(entry.subject) === copies ? entry.subject : shared, rule: REPEATED_RECORD }
  }
}

const HALVES = new Uint32Array(2)

/** 53 bits of a text's hash, which a number holds exactly. */
function digest(text: string): number {
  if (text === '') return 0
  hashInto(HALVES, 0, text)
  return HALVES[0]! * 2 ** 21 + (HALVES[1]! >>> 11)
}

function add<Key>(groups: Map<Key, Entry[]>, key: Key, entry: Entry): void {
  if (groups.get(key)?.push(entry) === undefined) groups.set(key, [entry])
}

/** A DOI or Handle, the same however it is written. A bare `12/345` may be any local number. */
function persistentIdentifier(name: string): string | undefined {
  if (!name.includes('/')) return undefined
  const doi = name.includes('10.') ? parseDoi(name)?.toLowerCase() : undefined
  if (doi !== undefined || !/handle|hdl/i.test(name)) return doi
  // DSpace's default prefix is shared by every repository that has not registered one.
  return /\/handle\/(?!123456789\/)([\d.]+\/[\d.]+)\/?$/.exec(name)?.[1] ?? parseHandle(name)
}

/** For two records with one title, creator and year. Pictures often share all three, and their description too. */
function isSameWork(one: Entry, other: Entry): boolean {
  if (one.isPicture && other.isPicture) return false
  if (!one.date.startsWith(other.date) && !other.date.startsWith(one.date)) return false
  return one.details.every(
    (detail, index) => detail === 0 || other.details[index] === 0 || detail === other.details[index],
  )
}
