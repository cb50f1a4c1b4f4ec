import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import texts from '#locales/workbench'
import type { Review } from '../protocol.js'
import { saveAnswers } from './files.js'
import { Button, type Props } from './parts.js'
import { counted, say } from './words.js'

/** A record that no rule has looked at does not conform. */
export const conformingOf = ({ checked, conforming }: Review): number => (checked === 0 ? 0 : conforming)

/** The count of conforming records, the work in hand, and the way to save. It stays in view. */
export function StatusBar({ session }: Props): VNode {
  const { review, activity, answers, cancelled } = session
  const canSave = answers.unsaved || answers.written.length > 0
  const isEmpty = review === undefined && activity === undefined && !cancelled && !canSave
  return (
    <section class={`status${isEmpty ? ' empty' : ''}`} aria-label={say(texts.status.name)}>
      <div class={`score${session.isCurrent ? '' : ' stale'}`} role="status">
        {review && <Score review={review} />}
      </div>
      <Work session={session} />
      {canSave && (
        <Button main={answers.unsaved} onClick={() => saveAnswers(session)}>
          {say(texts.status.save)}
        </Button>
      )}
    </section>
  )
}

function Score({ review }: { review: Review }): VNode {
  const { records, conforms, needed } = review
  const conforming = conformingOf(review)
  const { ready, blocked } = texts.status
  return (
    <>
      <b>{say(texts.status.conforming, { conforming, records })}</b>{' '}
      <span>{conforms ? say(ready) : needed > 0 ? counted(needed, texts.status.needed) : say(blocked)}</span>
      <progress aria-hidden="true" max={records || 1} value={conforming} />
    </>
  )
}

function Work({ session }: Props): VNode | null {
  const { activity } = session
  const cancelled = activity === undefined
  if (cancelled && !session.cancelled) return null
  const { records, fraction } = activity?.progress ?? {}
  const doing = say(cancelled ? texts.status.cancelled : texts.tasks[activity.task])
  return (
    <div class="work">
      <span>
        {doing} {!cancelled && records !== undefined && counted(records, texts.status.records)}
      </span>
      {!cancelled && <progress key={fraction === undefined} aria-label={doing} value={fraction} />}
      <Button key="toggle" onClick={() => (cancelled ? session.resume() : session.cancel())}>
        {say(cancelled ? texts.status.resume : texts.status.cancel)}
      </Button>
    </div>
  )
}

/** Why the work has stopped, and the way out. */
export function TroubleNotice({ session }: Props): VNode {
  const { trouble } = session
  const box = useRef<HTMLDivElement>(null)
  const row = trouble?.row
  useLayoutEffect(() => {
    // A faulty answer is also marked where the user has just written it.
    if (trouble !== undefined && row === undefined) box.current!.scrollIntoView({ block: 'nearest' })
  }, [trouble])
  const message = trouble?.failure === undefined ? trouble?.message : say(trouble.failure.messages)
  const heading = row ? texts.trouble.answer : trouble?.failure?.expected ? texts.trouble.input : texts.trouble.fault
  return (
    <div role="alert" class="alert" ref={box}>
      {trouble && (
        <div class="notice violation">
          <b>{say(heading, { field: row?.field ?? row?.value ?? '', answer: row?.answer ?? '' })}</b>
          <p>{message}</p>
          {row?.answer !== undefined && (
            <Button onClick={() => session.answer([row], () => undefined)}>{say(texts.trouble.withdraw)}</Button>
          )}
        </div>
      )}
    </div>
  )
}
