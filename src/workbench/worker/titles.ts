import type { Finding, MetadataRecord, Place } from '../../index.js'

const TITLE = new Set(['http://purl.org/dc/terms/title', 'http://purl.org/dc/elements/1.1/title'])
const LONGEST_TITLE = 200

interface Titled {
  readonly place: Place
  readonly title: string | undefined
}

const compare = (one: Place, other: Place): number =>
  (one.record ?? 0) - (other.record ?? 0) ||
  (one.line ?? 0) - (other.line ?? 0) ||
  (one.column ?? 0) - (other.column ?? 0)

const partOf = ({ file, sheet }: Place): string => `${file}\n${sheet}`

/** Finds the title of the record that a finding is about. */
export class Titles {
  /** `undefined` where several records have that subject. */
  private readonly bySubject = new Map<string, Titled | undefined>()
  /** The records of each file or sheet, in order. */
  private readonly byPart = new Map<string, Titled[]>()

  static async of(records: AsyncIterable<MetadataRecord>): Promise<Titles> {
    const titles = new Titles()
    for await (const record of records) titles.add(record)
    for (const part of titles.byPart.values()) part.sort((one, other) => compare(one.place, other.place))
    return titles
  }

  /** Blank nodes get new labels in each run, so a record without an address of its own is found by its place. */
  of(finding: Finding): string | undefined {
    const { focus } = finding
    // A dropped duplicate is no longer among the records.
    if (focus === undefined || finding.code === 'decided-duplicate') return undefined
    if (!focus.startsWith('_:') && !this.bySubject.has(focus)) return undefined
    return (this.bySubject.get(focus) ?? this.lastBefore(finding))?.title
  }

  private add({ subject, quads, place }: MetadataRecord): void {
    const object = quads.find((quad) => TITLE.has(quad.predicate.value) && quad.subject.equals(subject))?.object
    const titled = { place, title: object?.termType === 'Literal' ? object.value.slice(0, LONGEST_TITLE) : undefined }
    if (subject.termType === 'NamedNode')
      this.bySubject.set(subject.value, this.bySubject.has(subject.value) ? undefined : titled)
    const part = this.byPart.get(partOf(place))
    if (part === undefined) this.byPart.set(partOf(place), [titled])
    else part.push(titled)
  }

  private lastBefore(place: Place): Titled | undefined {
    const part = this.byPart.get(partOf(place)) ?? []
    let [low, high] = [0, part.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (compare(part[middle]!.place, place) <= 0) low = middle + 1
      else high = middle
    }
    return part[low - 1]
  }
}
