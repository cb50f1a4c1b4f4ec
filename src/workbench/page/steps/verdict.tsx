import type { VNode } from 'preact'
import texts from '#locales/workbench'
import type { Result } from '../../../index.js'
import type { FindingGroup } from '../../protocol.js'
import { UNREAD_COLUMN } from '../../rows.js'
import { FindingGroups, FlagsHint } from '../findings.js'
import { Button, type Props } from '../parts.js'
import { isOpen } from '../question.js'
import { counted, say, type Text } from '../words.js'

const SECTIONS = ['violation', 'warning', 'changes', 'info'] as const

function sectionOf({ findings }: FindingGroup): (typeof SECTIONS)[number] {
  const { code, severity } = findings[0]!
  return /^(?:fixed|decided)-/.test(code) ? 'changes' : severity
}

export function Verdict({ session }: Props): VNode {
  const { answers, review } = session
  const unread = answers.all.filter((row) => row.kind === 'column' && isOpen(row)).length
  // Unread columns have a step of their own.
  const faults = session.faults?.filter(({ findings }) => !UNREAD_COLUMN.has(findings[0]!.code)) ?? []
  return (
    <>
      <BeforeAndAfter session={session} />
      {unread > 0 && !review?.conforms && (
        <div class="notice warning">
          <p>{say(texts.verdict.columns, { count: unread })}</p>
          <Button onClick={() => session.open('columns')}>{say(texts.verdict.toColumns)}</Button>
        </div>
      )}
      {SECTIONS.map((section) => {
        const groups = faults.filter((group) => sectionOf(group) === section)
        return (
          groups.length > 0 && (
            <section key={section}>
              <h3>{say(texts.sections[section])}</h3>
              <FindingGroups groups={groups} />
            </section>
          )
        )
      })}
      <FlagsHint groups={faults} />
    </>
  )
}

/** The page always mends, so its verdict must not be taken for that of the user's own file. */
export function BeforeAndAfter({ session }: Props): VNode {
  const { verdict, review, answers, setup } = session
  const profile = Object.entries(texts.profiles).filter(([name]) => name === setup.profile)
  const rules = [...profile.map(([, { title }]) => say(title)), ...setup.rules.map(({ name }) => name)].join(', ')
  const after = answers.written.length > 0 ? texts.verdict.answered : texts.verdict.fixed
  return (
    <div class="road">
      <p class="soft">{say(texts.verdict.against, { rules })}</p>
      {verdict && <Outcome title={texts.verdict.original} result={verdict} />}
      {review && session.isCurrent && <Outcome title={after} result={review} />}
    </div>
  )
}

function Outcome({ title, result }: { title: Text; result: Omit<Result, 'findings'> }): VNode {
  const { conforms, records, counts } = result
  const figures = [
    counted(records, texts.status.records),
    counted(counts.violation, texts.verdict.violations),
    counted(counts.warning, texts.verdict.warnings),
  ]
  return (
    <div class={`outcome ${conforms ? 'good' : 'violation'}`}>
      <p>{say(title)}</p>
      <b>{say(conforms ? texts.verdict.conforms : texts.verdict.fails)}</b>
      <p>{figures.map((text) => text.replace(' ', '\u00a0')).join(' · ')}</p>
    </div>
  )
}
