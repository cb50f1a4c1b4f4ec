import texts from '#locales/cli'
import { translate } from '../api/internal.js'
import type { Language } from '../index.js'

/** commander has only English, and no way to replace it. Each `en` is its own wording, and serves as the pattern. */
const PHRASES = Object.values(texts['usage-errors'])

/** One of commander's complaints, as dckit words its own. */
export function usageError(complaint: string, language: Language): string {
  const lines = complaint.replace(/^error: /, '').split('\n')
  return `dckit: ${lines.map((line) => translated(line, language)).join('\n')}`
}

export const helpHint = (command: string, language: Language): string => translate(texts.help, language, { command })

function translated(line: string, language: Language): string {
  for (const phrase of PHRASES) {
    const pattern = phrase.en.replace(/[().?]/g, '\\$&').replace(/\{(\w+)\}/g, '(?<$1>.*)')
    const params = new RegExp(`^${pattern}$`).exec(line)?.groups
    if (params !== undefined) return translate(phrase, language, params)
  }
  return line
}
