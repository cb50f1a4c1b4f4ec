import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import texts from '#locales/workbench'
import type { DecisionRow } from '../../../index.js'
import { keyOf } from '../../rows.js'
import { Fold, Paged, type Props } from '../parts.js'
import { AcceptAll, AnswerControls, answerLabel, type ChoiceGroup, fieldLabel, isOpen, Question } from '../question.js'
import type { Session } from '../session.js'
import { counted, say } from '../words.js'

/** So many groups of required questions start open. */
const OPEN_GROUPS = 8

type RowsProps = Props & { rows: readonly DecisionRow[] }

export function Questions({ session }: Props): VNode | null {
  const { review, answers } = session
  const rows = answers.all.filter(({ kind }) => kind !== 'column')
  if (review === undefined && rows.length === 0) return null
  const required = rows.filter(({ severity }) => severity === 'violation')
  const optional = rows.filter(({ severity }) => severity !== 'violation')
  return (
    <>
      <p class="lead">{say(rows.length > 0 ? texts.questions.intro : texts.questions.none)}</p>
      {required.length > 0 && (
        <section>
          <div class="title">
            <h3>{say(texts.questions.required)}</h3>
            <AcceptAll session={session} rows={required} />
          </div>
          <Groups session={session} rows={required} open={OPEN_GROUPS} />
        </section>
      )}
      {review && review.remaining > 0 && (
        <p class="notice warning">{say(texts.questions.remaining, { count: review.remaining })}</p>
      )}
      {optional.length > 0 && (
        <section>
          <h3>{say(texts.questions.optional)}</h3>
          <Groups session={session} rows={optional} open={0} />
          {review && review.deferred > 0 && (
            <p class="soft">{say(texts.questions.deferred, { count: review.deferred })}</p>
          )}
        </section>
      )}
      <Fold summary={say(texts.questions.help)}>{() => Object.values(texts.tips).map((tip) => <p>{say(tip)}</p>)}</Fold>
    </>
  )
}

/** The rows, by what they ask about which field. */
function Groups({ session, rows, open }: RowsProps & { open: number }): VNode {
  const groups = new Map<string, DecisionRow[]>()
  for (const row of rows) {
    const key = `${row.kind} ${row.field} ${row.rule}`
    ;(groups.get(key) ?? groups.set(key, []).get(key)!).push(row)
  }
  const keys = [...groups.keys()]
  return (
    <Paged items={keys} size={15}>
      {(key) => <Group key={key} session={session} rows={groups.get(key)!} open={keys.indexOf(key) < open} />}
    </Paged>
  )
}

function Group({ session, rows, open }: RowsProps & { open: boolean }): VNode {
  const { kind, field, severity = 'info' } = rows[0]!
  const unanswered = rows.filter(isOpen)
  const isFaulty = rows.some((row) => session.answers.remarksOn(row).length > 0)
  const tone = unanswered.length === 0 && !isFaulty ? 'good' : severity
  const state =
    unanswered.length > 0
      ? counted(unanswered.length, texts.questions.open)
      : say(isFaulty ? texts.questions.faulty : texts.questions.done)
  const summary = (
    <>
      <b>{say(texts.kinds[kind], { field: fieldLabel(session, field) })}</b>{' '}
      <span class={`badge ${tone}`}>{state}</span>
    </>
  )
  return (
    <Fold summary={summary} tone={tone} open={open}>
      {() => (
        <>
          {rows.length > 1 && <Together session={session} rows={rows} />}
          <Paged items={rows} size={10}>
            {(row) => <Question key={keyOf(row)} session={session} row={row} lists={listsFor(session, row)} />}
          </Paged>
        </>
      )}
    </Fold>
  )
}

/** Answers for all the open rows of a group at once. */
function Together({ session, rows }: RowsProps): VNode {
  const { kind, choices } = rows[0]!
  const common = { kind, choices: rows.every((row) => `${row.choices}` === `${choices}`) ? choices : undefined }
  // The rows that this control has answered follow it when it changes, and the user's single answers stay.
  const [shared, setShared] = useState<{ answer?: string; keys: ReadonlySet<string> }>({ keys: new Set() })
  const answerAll = (answer: string | undefined): void => {
    const chosen = rows.filter((row) => isOpen(row) || (shared.keys.has(keyOf(row)) && row.answer === shared.answer))
    setShared({ answer: answer?.trim() || undefined, keys: new Set(chosen.map(keyOf)) })
    void session.answer(chosen, () => answer)
  }
  return (
    <div class="together">
      <AcceptAll session={session} rows={rows} />
      <Fold summary={say(texts.questions.together)}>
        {() => (
          <AnswerControls
            session={session}
            row={{ ...common, answer: shared.answer }}
            lists={listsFor(session, common)}
            onAnswer={answerAll}
          />
        )}
      </Fold>
    </div>
  )
}

/** The profile's list and, for a missing value, the user's own columns that could supply it. */
function listsFor(session: Session, { kind, choices = [] }: DecisionRow): ChoiceGroup[] {
  const columns = kind === 'missing' ? session.answers.all.filter((row) => row.kind === 'column') : []
  const lists: ChoiceGroup[] = [
    { label: say(texts.questions.listed), choices: choices.map((choice) => [choice, answerLabel(session, choice)]) },
    {
      label: say(texts.questions.copies),
      choices: columns.map(({ field = '' }) => [`{${field}}`, say(texts.questions.copy, { field })]),
    },
  ]
  return lists.filter(({ choices }) => choices.length > 0)
}
