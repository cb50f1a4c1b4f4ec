import type { Translations } from '../support/message.js'

export const SEVERITIES = ['violation', 'warning', 'info'] as const

export type Severity = (typeof SEVERITIES)[number]

/** A reason why a run cannot go on. */
export interface FatalProblem {
  /** Stable, and in kebab case: users filter on it. */
  readonly code: string
  /** What is wrong and what to do next, without the place. */
  readonly text: Translations
}

/** A kind of finding, with its severity. */
export interface Problem extends FatalProblem {
  readonly severity: Severity
}

type Texts<Key extends string> = Readonly<Record<NoInfer<Key>, Translations>>

/** @param key a key of locales/: the code, and after a slash the variant, where one code has several texts */
export function fatal<Key extends string>(texts: Texts<Key>, key: Key): FatalProblem {
  return { code: key.split('/')[0]!, text: texts[key] }
}

const withSeverity =
  (severity: Severity) =>
  <Key extends string>(texts: Texts<Key>, key: Key): Problem => ({ ...fatal(texts, key), severity })

export const violation = withSeverity('violation')
export const warning = withSeverity('warning')
export const info = withSeverity('info')
