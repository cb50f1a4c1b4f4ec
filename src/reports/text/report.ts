import { Buffer } from '#platform/buffer'
import type { Finding } from '../../model/diagnostic.js'
import type { Sink } from '../../model/output.js'
import { SEVERITIES } from '../../model/problem.js'
import { Spool } from '../../platform/spool.js'
import { countSuggestions, toFinding } from '../finding.js'
import type { Report, ReportAssembler, ReportSettings, SourceLines } from '../report.js'
import { isUnreadColumn } from '../unread-columns.js'
import { type Group, groupDiagnostics, mergeGroups } from './groups.js'
import { Layout } from './layout.js'

/** Kinds of finding shown for each severity. */
const GROUPS_SHOWN = 40
/** Lines to spend, over all groups, on further examples. */
const EXAMPLE_LINES = 36
const SECTIONS = ['columns', ...SEVERITIES] as const

const sectionOf = (finding: Finding): (typeof SECTIONS)[number] =>
  isUnreadColumn(finding) ? 'columns' : finding.severity

interface Meta {
  groups?: Group[]
  suggestions?: number
  fixable: number
  /** With `all`: the byte length of each section of the part, in their order. */
  lengths?: number[]
}

/** The report for people: like findings grouped, violations first, and a closing summary. */
export const report: Report<Meta> = {
  render(diagnostics, _records, settings) {
    const fixable = diagnostics.filter((diagnostic) => diagnostic.fixable).length
    if (!settings.all) {
      return {
        text: '',
        meta: {
          groups: groupDiagnostics(diagnostics, settings.language),
          suggestions: countSuggestions(diagnostics),
          fixable,
        },
      }
    }
    const layout = new Layout(settings)
    const findings = diagnostics.map((diagnostic) => toFinding(diagnostic, settings.language))
    const texts = SECTIONS.map((section) =>
      findings.reduce((text, finding) => (sectionOf(finding) === section ? text + layout.line(finding) : text), ''),
    )
    return { text: texts.join(''), meta: { lengths: texts.map((text) => Buffer.byteLength(text)), fixable } }
  },

  assemble(sink, settings, sourceLines) {
    const layout = new Layout(settings)
    return settings.all ? listEvery(sink, layout) : showGroups(sink, layout, sourceLines, settings)
  },
}

function listEvery(sink: Sink, layout: Layout): ReportAssembler<Meta> {
  const spools = SECTIONS.map(() => new Spool())
  let fixable = 0
  return {
    async add({ bytes, meta }) {
      fixable += meta!.fixable
      let start = 0
      meta!.lengths!.forEach((length, index) => spools[index]!.add(bytes.subarray(start, (start += length))))
    },
    async end(summary) {
      for (const spool of spools) for (const block of spool.blocks()) await sink.write(block)
      await sink.write((fixable > 0 ? `${layout.word('fixable', fixable)}\n` : '') + layout.summary(summary))
    },
    close: () => spools.forEach((spool) => spool.close()),
  }
}

function showGroups(
  sink: Sink,
  layout: Layout,
  sourceLines: SourceLines,
  settings: ReportSettings,
): ReportAssembler<Meta> {
  const groups = new Map<string, Group>()
  let suggestions = 0
  let fixable = 0
  return {
    async add({ meta }) {
      mergeGroups(groups, meta!.groups!)
      suggestions += meta!.suggestions!
      fixable += meta!.fixable
    },
    async end(summary) {
      const shown = chooseGroups([...groups.values()])
      const others = Math.max(1, Math.floor(EXAMPLE_LINES / shown.length))
      const quoted = await quoteSources(shown, sourceLines)
      const body = shown.map((group) => layout.group(group, quoted.get(group), others)).join('')
      const hiddenKinds = groups.size - shown.length
      const abridged =
        hiddenKinds > 0 || shown.some(({ count, samples }) => count > Math.min(samples.length, others + 1))
      const hints = [
        hiddenKinds > 0 ? layout.word('moreKinds', hiddenKinds) : '',
        suggestions > 0 ? layout.word('suggestions', suggestions) : '',
        fixable > 0 ? layout.word('fixable', fixable) : '',
        abridged ? layout.word('seeAll') : '',
      ].filter((hint) => hint !== '')
      const review =
        !settings.plainShacl && reviewHelps(shown, summary.counts.violation - fixable)
          ? `${layout.word('review')}\n`
          : ''
      const closing = review + (hints.length > 0 ? hints.join(' ') + '\n' : '') + layout.summary(summary)
      await sink.write(body === '' ? closing : `${body.trimEnd()}\n\n${closing}`)
    },
  }
}

/**
 * Whether a decisions sheet would save work: a violation repeats, or may be due to an unread column.
 * @param lasting the violations that `--fix` would leave
 */
function reviewHelps(groups: readonly Group[], lasting: number): boolean {
  const answerable = groups.filter(
    ({ samples: [first] }) => first!.severity === 'violation' && first!.path !== undefined,
  )
  const hasCause = groups.some(({ samples }) => isUnreadColumn(samples[0]!))
  return lasting > 0 && answerable.some(({ count }) => hasCause || count > 1)
}

/** Unread columns, then violations, and within a section the commonest kinds first. */
function chooseGroups(groups: Group[]): Group[] {
  return SECTIONS.flatMap((section) =>
    groups
      .filter(({ samples }) => sectionOf(samples[0]!) === section)
      .sort((a, b) => b.count - a.count)
      .slice(0, GROUPS_SHOWN),
  )
}

/** The source line of each group's first finding, reading each file once. */
async function quoteSources(
  groups: readonly Group[],
  sourceLines: SourceLines,
): Promise<Map<Group, string | undefined>> {
  const quotable = groups.filter(({ samples: [first] }) => first!.value !== undefined && first!.line !== undefined)
  const quoted = new Map<Group, string | undefined>()
  for (const file of new Set(quotable.map(({ samples }) => samples[0]!.file))) {
    const inFile = quotable.filter(({ samples }) => samples[0]!.file === file)
    const lines = await sourceLines(
      file,
      inFile.map(({ samples }) => samples[0]!.line!),
    )
    for (const group of inFile) quoted.set(group, lines.get(group.samples[0]!.line!))
  }
  return quoted
}
