import { detach } from './detach.js'

const ENTRIES = 4096
const LONGEST_KEY = 200

/** Remembers the answers for short texts, in bounded memory: types, languages and formats repeat from record to record. */
export function memoize<Answer>(workOut: (text: string) => Answer | undefined): (text: string) => Answer | undefined {
  const answers = new Map<string, Answer | null>()
  return (text) => {
    if (text.length > LONGEST_KEY) return workOut(text)
    let answer = answers.get(text)
    if (answer === undefined) {
      if (answers.size === ENTRIES) answers.clear()
      const key = detach(text)
      answers.set(key, (answer = workOut(key) ?? null))
    }
    return answer ?? undefined
  }
}
