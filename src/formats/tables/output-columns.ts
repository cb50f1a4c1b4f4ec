import { isSubjectHeader } from './header.js'

/** An output column, as seen by one batch. Plain data, because it is sent between threads with each part. */
export interface OutputColumn {
  /** The header plus its occurrence number, which is the same in every batch. */
  readonly key: string
  readonly header: string
  /** The index of its cells in the batch's rows. */
  readonly index: number
  /** `own` is a column of the user's table. */
  kind: 'subject' | 'own' | 'added'
  /** For an added column: its property, and the key of the column that its values came from. */
  readonly property?: string
  readonly after?: string
  /** The length of its longest cell. */
  length: number
  /** Whether values have moved from it to another column. */
  vacated: boolean
}

/** The columns that one batch uses. */
export class OutputColumns {
  readonly all: OutputColumn[] = []
  private readonly byHeader = new Map<string, OutputColumn[]>()
  private readonly tables = new Map<readonly string[] | undefined, OutputColumn[]>()
  private readonly subjects = new Map<readonly OutputColumn[], OutputColumn | undefined>()

  /** The output columns of a user's table, in its order. */
  ofTable(headers: readonly string[] | undefined): readonly OutputColumn[] {
    let outputs = this.tables.get(headers)
    if (outputs !== undefined) return outputs
    const seen = new Map<string, number>()
    outputs = (headers ?? []).map((header) => {
      const occurrence = seen.get(header) ?? 0
      seen.set(header, occurrence + 1)
      return Object.assign(this.get(header, occurrence), { kind: 'own' })
    })
    this.tables.set(headers, outputs)
    this.subjects.set(
      outputs,
      outputs.find(({ header }) => isSubjectHeader(header)),
    )
    return outputs
  }

  /** The `@id` column of a user's table, if it has one. */
  subjectOf(table: readonly OutputColumn[]): OutputColumn | undefined {
    return this.subjects.get(table)
  }

  subject(): OutputColumn {
    return Object.assign(this.get('@id', 0), { kind: 'subject' })
  }

  added(header: string, property: string, source: OutputColumn | undefined): OutputColumn {
    if (source !== undefined) source.vacated = true
    return this.get(header, 0, property, source?.key)
  }

  /** The next column with the same header. */
  overflow(output: OutputColumn): OutputColumn {
    return this.get(output.header, this.byHeader.get(output.header)!.indexOf(output) + 1, output.property, output.key)
  }

  private get(header: string, occurrence: number, property?: string, after?: string): OutputColumn {
    const namesakes = this.byHeader.get(header) ?? this.byHeader.set(header, []).get(header)!
    if (occurrence === namesakes.length) {
      const key = `${occurrence} ${header}`
      namesakes.push({ key, header, index: this.all.length, kind: 'added', property, after, length: 0, vacated: false })
      this.all.push(namesakes[occurrence]!)
    }
    return namesakes[occurrence]!
  }
}

/** The columns of the whole output. */
export class ColumnOrder {
  private readonly merged = new Map<string, OutputColumn>()

  add(outputs: readonly OutputColumn[]): void {
    for (const output of outputs) {
      const known = this.merged.get(output.key)
      if (known === undefined) {
        this.merged.set(output.key, { ...output })
        continue
      }
      known.length = Math.max(known.length, output.length)
      known.vacated ||= output.vacated
      if (output.kind === 'own') known.kind = 'own'
    }
  }

  /**
   * Orders the columns: `@id`, then the user's own. An added column goes next to its source column, or else next to the
   * others for its property. A column whose values have all moved, as under --dumb-down, is omitted.
   */
  list(): OutputColumn[] {
    const outputs = [...this.merged.values()]
    const groups = new Map<string, OutputColumn[]>()
    for (const kind of ['subject', 'own'])
      for (const output of outputs) if (output.kind === kind) groups.set(output.key, [output])
    for (const output of outputs.filter(({ kind }) => kind === 'added')) {
      const name =
        output.after !== undefined && groups.has(output.after) ? output.after : (output.property ?? output.key)
      if (groups.has(name)) groups.get(name)!.push(output)
      else groups.set(name, [output])
    }
    return [...groups.values()].flat().filter(({ length, vacated }) => length > 0 || !vacated)
  }
}
