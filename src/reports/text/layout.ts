import type { Finding } from '../../model/diagnostic.js'
import { describePlace } from '../../model/place.js'
import { SEVERITIES, type Severity } from '../../model/problem.js'
import { abbreviate, type Language, translate } from '../../support/message.js'
import { awaitsFix } from '../finding.js'
import { CHECKED, counted, DELETED, grouped, RECORDS, SEVERITY_NOUNS, verdictText } from '../messages.js'
import type { ReportSettings, Summary } from '../report.js'
import { displayWidth, excerptOf } from './excerpt.js'
import type { Group } from './groups.js'
import { WORDS } from './messages.js'

const ANSI = { violation: '1;31', warning: '1;33', info: '1;36', good: '1;32', faint: '2' }

/** Puts text on one line without control characters, so that input cannot inject terminal escapes. */
const oneLine = (text: string): string => abbreviate(text, Infinity)

/** The lines of the text report. */
export class Layout {
  private readonly language: Language

  constructor(private readonly settings: ReportSettings) {
    this.language = settings.language
  }

  /** A finding on one line, in the `file:line:column` form that editors can link. */
  line(finding: Finding): string {
    const place = oneLine(describePlace(finding))
    return `${place}: ${this.heading(finding)} ${oneLine(finding.message)}${this.advice(finding, ' → ')}\n`
  }

  /** A group: its first finding in full, then the places and values of `others` more. */
  group({ count, samples }: Group, sourceLine: string | undefined, others: number): string {
    const [first, ...rest] = samples as [Finding, ...Finding[]]
    const times = count > 1 ? ` ×${grouped(count, this.language)}` : ''
    const shown = rest.slice(0, others)
    const lines = [`${this.heading(first, times)} ${oneLine(first.message)}`, this.whereabouts(first)]
    if (first.severity !== 'info' || this.advice(first, ' ') !== '') lines.push(...this.excerpt(first, sourceLine))
    lines.push(...shown.map((finding) => this.other(finding, first)))
    const hidden = count - 1 - shown.length
    if (hidden > 0) lines.push(lines.pop() + this.paint('faint', `  (${this.word('more', hidden)})`))
    return lines.join('\n') + (first.severity === 'info' ? '\n' : '\n\n')
  }

  summary(summary: Summary): string {
    const { records, deleted, checked, counts, conforms } = summary
    const { language, settings } = this
    const read =
      counted(records, RECORDS, language) + (deleted > 0 ? ` (+ ${counted(deleted, DELETED, language)})` : '')
    const found = SEVERITIES.map((severity) => {
      const text = counted(counts[severity], SEVERITY_NOUNS[severity], language)
      return counts[severity] > 0 ? this.paint(severity, text) : text
    })
    const partly = settings.profile !== undefined && checked !== records
    const totals = `${read}${partly ? ` (${counted(checked, CHECKED, language)})` : ''}: ${found.join(', ')}.`
    if (settings.profile === undefined) return totals + '\n'
    const verdict = translate(verdictText(summary, settings), language, { profile: oneLine(settings.profile) })
    return `${totals} ${this.paint(conforms ? 'good' : 'violation', verdict)}\n`
  }

  word(name: keyof typeof WORDS, count = 0): string {
    return translate(WORDS[name], this.language, { count: grouped(count, this.language) })
  }

  private heading({ severity, code }: Finding, times = ''): string {
    return this.paint(severity, `${SEVERITY_NOUNS[severity].one[this.language]}[${code}]${times}:`)
  }

  private whereabouts(finding: Finding): string {
    const record = finding.focus === undefined || finding.focus.startsWith('_:') ? '' : `  ${abbreviate(finding.focus)}`
    return `  ${oneLine(describePlace(finding))}${this.paint('faint', record)}`
  }

  private excerpt(finding: Finding, sourceLine: string | undefined): string[] {
    const excerpt = excerptOf(finding, sourceLine)
    if (excerpt === undefined) return []
    const { gutter, before, marked, after } = excerpt
    const margin = (text: string): string => this.paint('faint', `  ${text} │ `)
    const underline = '^'.repeat(displayWidth(marked)) + this.advice(finding, ' ')
    return [
      margin(gutter) + before + marked + after,
      margin(' '.repeat(displayWidth(gutter))) +
        ' '.repeat(displayWidth(before)) +
        this.paint(finding.severity, underline),
    ]
  }

  private other(finding: Finding, first: Finding): string {
    const { value, suggestion, message } = finding
    const change = suggestion === undefined ? '' : ` → "${abbreviate(suggestion, 60)}"`
    const detail =
      value !== undefined ? `"${abbreviate(value, 60)}"${change}` : message === first.message ? '' : oneLine(message)
    return `  ${oneLine(describePlace(finding))}  ${detail}`.trimEnd()
  }

  private advice(finding: Finding, lead: string): string {
    if (!awaitsFix(finding)) return ''
    return lead + translate(WORDS.write, this.language, { suggestion: abbreviate(finding.suggestion!) })
  }

  private paint(style: Severity | 'good' | 'faint', text: string): string {
    return this.settings.colour && text !== '' ? `\x1b[${ANSI[style]}m${text}\x1b[0m` : text
  }
}
