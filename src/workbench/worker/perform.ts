import { LANGUAGES } from '#locales/index'
import { DckitError, type Language } from '../../index.js'
import type { Failure, Reply, Request } from '../protocol.js'
import { FIRST_ROW_LINE } from '../rows.js'
import { tasksFor } from './tasks.js'

/** What the library calls a sheet that was given as rows. */
const ROWS_FILE = '<decisions>'

/** Does one task. The last reply is its result or its failure. */
export async function perform({ task, args }: Request, reply: (reply: Reply) => void): Promise<void> {
  const work = tasksFor((progress) => reply({ progress }))[task] as (...args: unknown[]) => Promise<unknown>
  try {
    reply({ result: await work(...args) })
  } catch (error) {
    reply({ failure: failureOf(error) })
  }
}

function failureOf(error: unknown): Failure {
  const inEach = (text: (language: Language) => string): Failure['messages'] =>
    Object.fromEntries(LANGUAGES.map((language) => [language, text(language)])) as Failure['messages']
  if (!(error instanceof DckitError)) return { expected: false, messages: inEach(() => String(error)) }
  const { file, line } = error.place ?? {}
  if (file !== ROWS_FILE || line === undefined)
    return { expected: true, messages: inEach((language) => error.messageIn(language)) }
  // The page shows the question itself, so the cell of a sheet that the user never saw is left out.
  const messages = inEach((language) => error.messageIn(language).replace(/^.*?: /, ''))
  return { expected: true, messages, answer: line - FIRST_ROW_LINE }
}
