import type { VNode } from 'preact'
import { useId, useState } from 'preact/hooks'
import reviewTexts from '#locales/review'
import texts from '#locales/workbench'
import type { DecisionRow } from '../../index.js'
import { keyOf } from '../rows.js'
import { Button, type Props, TextField } from './parts.js'
import type { Session } from './session.js'
import { counted, say } from './words.js'

/** The entry of a list that shows the text field. No answer starts with a space. */
const OTHER = ' other'

export interface ChoiceGroup {
  readonly label: string
  readonly choices: readonly (readonly [answer: string, label: string])[]
}

export function fieldLabel({ review }: Session, field = ''): string {
  return review?.labels.get(field) ?? field.replace(/^local:/, '')
}

/** An answer as a reader understands it: a term by its label, and the last part of its name. */
export function answerLabel({ review }: Session, answer: string): string {
  if (answer === 'keep' || answer === 'drop') return say(texts.answer[answer])
  const named = (value: string): string => {
    const label = review?.labels.get(value)
    return label === undefined ? value : `${label} (${value.replace(/^.*\//, '')})`
  }
  return answer.split('||').map(named).join(' + ')
}

export const isOpen = ({ answer }: DecisionRow): boolean => answer === undefined

/** Accepts the proposals of the rows that have no answer yet. */
export function AcceptAll({ session, rows }: Props & { rows: readonly DecisionRow[] }): VNode | null {
  const proposed = rows.filter(({ proposal }) => proposal !== undefined)
  const open = proposed.filter(isOpen)
  if (proposed.length < 2) return null
  return (
    <Button disabled={open.length === 0} onClick={() => session.answer(open, ({ proposal }) => proposal)}>
      {open.length === 0 ? say(texts.answer.noneLeft) : counted(open.length, texts.answer.acceptAll)}
    </Button>
  )
}

interface ControlsProps extends Props {
  row: DecisionRow
  lists: readonly ChoiceGroup[]
  onAnswer(answer: string | undefined): unknown
}

/** The ways to answer a row. Pressing a pressed button takes the answer back. */
export function AnswerControls({ session, row, lists, onAnswer }: ControlsProps): VNode {
  const { kind, answer, proposal } = row
  const [wantsOther, setWantsOther] = useState(false)
  const isAction = answer === 'keep' || answer === 'drop'
  const text = isAction ? '' : (answer ?? '')
  const isListed = lists.some(({ choices }) => choices.some(([value]) => value === text))
  const hasList = lists.length > 0
  // A list of columns to copy is no reason to hide the text field.
  const isFree = kind !== 'column' && row.choices === undefined
  const isOther = wantsOther || (text !== '' && !isListed)
  const toggle = (value: string, label: string): VNode => (
    <Button
      pressed={answer === value}
      onClick={() => {
        setWantsOther(false)
        onAnswer(answer === value ? undefined : value)
      }}
    >
      {label}
    </Button>
  )
  const choose = (value: string): void => {
    setWantsOther(value === OTHER)
    if (value !== OTHER) onAnswer(value)
  }
  return (
    <div class="controls">
      {proposal !== undefined && (
        <p class="proposal">
          {toggle(proposal, say(texts.answer.accept, { proposal: answerLabel(session, proposal) }))}
        </p>
      )}
      {hasList && (
        <label class="field">
          <span>{say(texts.asks[kind])}</span>
          <select value={isOther ? OTHER : text} onChange={({ currentTarget }) => choose(currentTarget.value)}>
            <option value="">{say(texts.answer.choose)}</option>
            <option value={OTHER}>{say(texts.answer.other)}</option>
            {lists.map(({ label, choices }) => (
              <optgroup label={label}>
                {choices.map(([value, name]) => (
                  <option value={value}>{name}</option>
                ))}
              </optgroup>
            ))}
          </select>
        </label>
      )}
      {kind !== 'duplicate' && (isOther || isFree || !hasList) && (
        <TextField
          label={say(hasList ? texts.answer.own : texts.asks[kind])}
          value={text}
          onDraft={() => (session.answers.unsaved = true)}
          onCommit={onAnswer}
        />
      )}
      <p class="actions">
        {proposal !== 'keep' && toggle('keep', say(texts.answer.keep))}
        {proposal !== 'drop' && kind !== 'missing' && toggle('drop', say(texts.answer.drop))}
      </p>
    </div>
  )
}

interface QuestionProps extends Props {
  row: DecisionRow
  lists: readonly ChoiceGroup[]
}

export function Question({ session, row, lists }: QuestionProps): VNode {
  const { kind, field, value, records, why = '', example, where } = row
  const id = useId()
  const { trouble } = session
  const refusal = trouble?.row && keyOf(trouble.row) === keyOf(row) ? [say(trouble.failure!.messages)] : []
  const remarks = [...refusal, ...session.answers.remarksOn(row)]
  const subject = kind === 'column' ? field : (value ?? (where && example) ?? fieldLabel(session, field))
  // The step says once what every column has in common.
  const reason = Object.values(reviewTexts.why.column).reduce((rest, common) => rest.replace(common, ''), why)
  const state = remarks.length > 0 ? ' faulty' : isOpen(row) ? '' : ' answered'
  return (
    <div class={`question${state}`} role="group" aria-labelledby={id}>
      <div class="about">
        <p class="subject">
          <b id={id}>{subject}</b>{' '}
          {records !== undefined && kind !== 'duplicate' && <small>{counted(records, texts.status.records)}</small>}{' '}
          {state === ' answered' && <span class="badge good">{say(texts.answer.given)}</span>}
        </p>
        {reason && <p>{reason}</p>}
        {example && example !== subject && <p class="soft">{say(texts.answer.example, { example })}</p>}
        {where && <p class="soft">{say(texts.answer.where, { where })}</p>}
        <div aria-live="polite">
          {remarks.map((remark) => (
            <p class="notice violation">{remark}</p>
          ))}
        </div>
      </div>
      <AnswerControls
        session={session}
        row={row}
        lists={lists}
        onAnswer={(answer) => session.answer([row], () => answer)}
      />
    </div>
  )
}
