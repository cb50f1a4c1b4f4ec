import type { VNode } from 'preact'
import texts from '#locales/workbench'
import type { Result } from '../../../index.js'
import type { FindingGroup } from '../../protocol.js'
import { FindingGroups } from '../findings.js'
import type { Props } from '../parts.js'
import { counted, say, type Text } from '../words.js'

const SECTIONS = ['violation', 'warning', 'changes', 'info'] as const

function sectionOf({ findings }: FindingGroup): (typeof SECTIONS)[number] {
  const { code, severity } = findings[0]!
  return /^(?:fixed|decided)-/.test(code) ? 'changes' : severity
}

export function Verdict({ session }: Props): VNode {
  return (
    <>
      <BeforeAndAfter session={session} />
      {SECTIONS.map((section) => {
        const groups = session.faults?.filter((group) => sectionOf(group) === section) ?? []
        return (
          groups.length > 0 && (
            <section key={section}>
              <h3>{say(texts.sections[section])}</h3>
              <FindingGroups groups={groups} />
            </section>
          )
        )
      })}
    </>
  )
}

/** The page always mends, so its verdict must not be taken for that of the user's own file. */
export function BeforeAndAfter({ session }: Props): VNode {
  const { verdict, review, answers } = session
  const after = answers.written.length > 0 ? texts.verdict.answered : texts.verdict.fixed
  return (
    <div class="road">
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
      <p>{figures.join(' · ')}</p>
    </div>
  )
}
