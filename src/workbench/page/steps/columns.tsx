import type { VNode } from 'preact'
import texts from '#locales/workbench'
import { keyOf } from '../../rows.js'
import { Paged, type Props } from '../parts.js'
import { AcceptAll, type ChoiceGroup, Question } from '../question.js'
import { say } from '../words.js'

export function Columns({ session }: Props): VNode | null {
  const rows = session.answers.all.filter(({ kind }) => kind === 'column')
  if (rows.length === 0) return session.review ? <p class="notice good">{say(texts.columns.none)}</p> : null
  const lists = (session.terms ?? []).map(({ label, terms }): ChoiceGroup => ({
    label,
    choices: terms.map(({ name, label }) => [name, `${label} (${name})`]),
  }))
  return (
    <>
      <p class="lead">{say(texts.columns.intro)}</p>
      <p class="actions">
        <AcceptAll session={session} rows={rows} />
      </p>
      <div class="sheet">
        <Paged items={rows} size={20}>
          {(row) => <Question key={keyOf(row)} session={session} row={row} lists={lists} />}
        </Paged>
      </div>
    </>
  )
}
