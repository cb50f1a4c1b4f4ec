import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { LANGUAGES } from '#locales/index'
import languageTexts from '#locales/language'
import texts from '#locales/workbench'
import { Button, type Props } from './parts.js'
import { type Step, STEPS } from './session.js'
import { StatusBar, TroubleNotice } from './status.js'
import { Columns } from './steps/columns.js'
import { Downloads } from './steps/download.js'
import { Files } from './steps/files.js'
import { Profile } from './steps/profile.js'
import { Questions } from './steps/questions.js'
import { Verdict } from './steps/verdict.js'
import { chooseLanguage, say } from './words.js'

const BODIES: Record<Step, (props: Props) => VNode | null> = {
  files: Files,
  profile: Profile,
  columns: Columns,
  verdict: Verdict,
  questions: Questions,
  download: Downloads,
}

export function App({ session }: Props): VNode {
  const { step, setup } = session
  const Body = BODIES[step]
  const heading = useRef<HTMLHeadingElement>(null)
  const shown = useRef(step)
  useLayoutEffect(() => {
    if (shown.current === step) return
    shown.current = step
    heading.current!.focus({ preventScroll: true })
    scrollTo(0, 0)
  })
  return (
    <>
      <header>
        <div class="brand">
          <h1>{say(texts.frame.title)}</h1>
          <p>{say(texts.frame.private)}</p>
        </div>
        <select
          aria-label={say(texts.frame.language)}
          value={setup.language}
          onChange={({ currentTarget }) => session.speak(chooseLanguage([currentTarget.value]))}
        >
          {LANGUAGES.map((code) => (
            <option value={code} lang={code}>
              {languageTexts.name[code]}
            </option>
          ))}
        </select>
        <StepList session={session} />
      </header>
      <StatusBar session={session} />
      <main>
        <h2 ref={heading} tabIndex={-1}>
          {say(texts.headings[step])}
        </h2>
        <TroubleNotice session={session} />
        <Body session={session} />
        <Turn session={session} />
      </main>
    </>
  )
}

function StepList({ session }: Props): VNode {
  return (
    <nav aria-label={say(texts.frame.steps)}>
      <ol>
        {STEPS.map((step, index) => (
          <li>
            <Button
              current={step === session.step}
              disabled={!session.canOpen(step)}
              onClick={() => session.open(step)}
            >
              <b>{index + 1}</b> {say(texts.steps[step])}
            </Button>
          </li>
        ))}
      </ol>
    </nav>
  )
}

function Turn({ session }: Props): VNode {
  const index = STEPS.indexOf(session.step)
  const [back, next] = [STEPS[index - 1], STEPS[index + 1]]
  const checks = session.step === 'profile'
  return (
    <p class="turn">
      {back && <Button onClick={() => session.open(back)}>{say(texts.frame.back)}</Button>}
      {next && (
        <Button main disabled={!session.canOpen(next)} onClick={() => (checks ? session.check() : session.open(next))}>
          {checks ? say(texts.frame.check) : say(texts.frame.next, { step: say(texts.steps[next]) })}
        </Button>
      )}
    </p>
  )
}
