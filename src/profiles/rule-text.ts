import { SH, shortName } from '../model/namespaces.js'
import type { Problem, Severity } from '../model/problem.js'
import type { Term } from '../model/terms.js'
import { componentText, describeTerms } from '../shacl/wording.js'
import { type Translations, inEachLanguage } from '../support/message.js'
import { CAUSES, QUOTED_VALUE, SIZES, THIS_RECORD } from './constraint-messages.js'

export type Unit = keyof typeof SIZES

/** Which optional parts a message has. Each flag corresponds to the message parameter of the same name. */
export interface MessageParts {
  property: boolean
  value: boolean
  message: boolean
  /** Whether dckit's description of the constraint is added to the shape's own message. */
  figures: boolean
  /** Whether the result has a count or a length. */
  measured: boolean
  size: Unit | undefined
  causes: boolean
  /** Whether this is the cause of another finding, which has already named the node. */
  inner: boolean
}

/** The components whose count or limit is shown even beside the shape's own message. */
export const WITH_FIGURES = /^(?:qualified-)?(?:min|max)-(?:count|length|inclusive|exclusive)$/

export function severityOf(severity: Term | undefined): Severity {
  if (severity?.value === SH + 'Warning') return 'warning'
  return severity?.value === SH + 'Info' ? 'info' : 'violation'
}

/** `Date Issued "1998?": what is wrong. Figures. Cause: …`, with parameters for all that varies. */
export function composeProblem(code: string, severity: Severity, component: string, parts: MessageParts): Problem {
  const wording = componentText(component, parts.measured)
  const text = inEachLanguage((language) => {
    const named = [parts.property && '{property}', parts.value && QUOTED_VALUE[language] + '{tag}']
      .filter(Boolean)
      .join(' ')
    const subject = named || (parts.inner ? '' : THIS_RECORD[language])
    const sentences = [
      subject && `${subject}:`,
      parts.message && '{message}',
      (parts.figures || !parts.message) && wording[language],
      parts.size && SIZES[parts.size][language],
      parts.causes && (parts.message ? '{causes}' : CAUSES[language]),
    ]
    return sentences.filter(Boolean).join(' ')
  })
  return { code, severity, text }
}

/** A constraint's parameter, or the members of its list, as a message shows them. */
export function describeLimit(expected: readonly Term[]): Translations {
  return describeTerms(expected, ({ value }) => shortName(value))
}

/** Adds a final full stop if a user's message lacks one, since another sentence may follow. */
export function asSentence(text: Translations): Translations {
  return inEachLanguage((language) => text[language].trim().replace(/([^.!?…])$/u, '$1.'))
}
