import type { Problem } from '../../model/problem.js'
import { memoize } from '../../support/memo.js'
import type { Layout } from '../values/roles.js'
import { FIXED_PACKED_VALUES } from './messages.js'
import { SEPARATORS, unpack } from './packed.js'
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

/** A line break with no indentation after it, which formatting a file does not make. */
const TYPED_BREAK = /\S[ \t]*\r?\n\S/

/** Repairs one kind of value, and caches the results, since values repeat. */
export class Repairer {
  private readonly remembered = memoize((text) => this.workOut(text, false))
  private readonly rememberedInSpanish = memoize((text) => this.workOut(text, true))

  constructor(
    private readonly rule: Rule | undefined,
    private readonly layout: Layout,
  ) {}

  /**
   * Undefined if there is nothing to do or say.
   * @param inCell whether the text comes from a table, where every line break was typed on purpose
   */
  repair(text: string, language: string, inCell: boolean): Repair | undefined {
    const { rule } = this
    if ((rule === undefined || rule.isPlainlyRight?.(text)) && !mayNeedCleaning(text)) return undefined
    const inSpanish = /^es\b/i.test(language)
    if (this.layout === 'line' && text.includes('\n') && (inCell || (rule?.splits && TYPED_BREAK.test(text)))) {
      return this.workOut(text, inSpanish, 'prose')
    }
    if (rule === undefined) return this.workOut(text, false)
    return inSpanish ? this.rememberedInSpanish(text) : this.remembered(text)
  }

  private workOut(written: string, inSpanish: boolean, layout = this.layout): Repair | undefined {
    const clean = cleanText(written, layout)
    const parts = this.partsOf(clean.text, layout)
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
  private partsOf(text: string, layout: Layout): string[] {
    const { rule } = this
    if (rule?.splits === undefined) return [text]
    for (const separator of SEPARATORS) {
      const parts = unpack(text, separator)
      if (parts === undefined || (parts.length > 1 && !rule.splits(parts, separator))) continue
      return parts.flatMap((part) => this.partsOf(cleanText(part, layout).text, layout))
    }
    return rule.listed?.(text) ?? [text]
  }
}
