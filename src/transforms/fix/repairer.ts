import type { Problem } from '../../model/problem.js'
import { memoize } from '../../support/memo.js'
import type { Layout } from '../values/roles.js'
import { FIXED_PACKED_VALUES } from './messages.js'
import { unpack } from './packed.js'
import type { Rule, Verdict } from './rule.js'
import { cleanText, mayNeedCleaning } from './text.js'

/** The changes and advice for one value. */
export interface Repair {
  /** The kind of change; absent if the value stays as it is. */
  readonly change?: Problem
  readonly values: readonly string[]
  /** The values as they would be if the advice were followed. */
  readonly suggested: readonly string[]
  readonly ambiguities: readonly { value: string; readings: readonly string[] }[]
}

/** Repairs one kind of value, and caches the results, since values repeat. */
export class Repairer {
  private readonly remembered = memoize((text) => this.workOut(text, false))
  private readonly rememberedInSpanish = memoize((text) => this.workOut(text, true))

  constructor(
    private readonly rule: Rule | undefined,
    private readonly layout: Layout,
  ) {}

  /** Undefined if there is nothing to do or say. */
  repair(text: string, language: string): Repair | undefined {
    const { rule } = this
    if ((rule === undefined || rule.isPlainlyRight?.(text)) && !mayNeedCleaning(text)) return undefined
    if (rule === undefined) return this.workOut(text, false)
    return /^es\b/i.test(language) ? this.rememberedInSpanish(text) : this.remembered(text)
  }

  private workOut(written: string, inSpanish: boolean): Repair | undefined {
    const clean = cleanText(written, this.layout)
    const parts = this.partsOf(clean.text)
    const verdicts = parts.map((part): Verdict => this.rule?.judge(part, inSpanish) ?? {})
    const values = [...new Set(parts.map((part, index) => verdicts[index]!.fixed ?? part))]
    const suggested = [
      ...new Set(parts.map((part, index) => verdicts[index]!.advice ?? verdicts[index]!.fixed ?? part)),
    ]
    const ambiguities = verdicts.flatMap(({ readings }, index) => (readings ? { value: parts[index]!, readings } : []))

    let { change } = clean
    if (parts[0] !== clean.text) change = FIXED_PACKED_VALUES
    if (parts.length === 1 && values[0] !== parts[0]) change = this.rule!.change
    if (change === undefined && suggested[0] === written && ambiguities.length === 0) return undefined
    return { change, values, suggested, ambiguities }
  }

  /** Cleans and splits each part recursively, so that fixing is idempotent. */
  private partsOf(text: string): string[] {
    const parts = this.rule?.splits === undefined ? undefined : unpack(text)
    if (parts === undefined) return this.rule?.listed?.(text) ?? [text]
    if (parts.length > 1 && !this.rule!.splits!(parts)) return [text]
    return parts.flatMap((part) => this.partsOf(cleanText(part, this.layout).text))
  }
}
