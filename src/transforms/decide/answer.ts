/** One value of an answer: its text, divided so that the names in braces are at the odd positions. */
export type Template = readonly string[]

export function parseAnswer(answer: string): Template[] {
  const values = answer.split('||').map((value) => value.trim())
  return values.filter((value) => value !== '').map((value) => value.split(/\{\s*([^{}\s][^{}]*?)\s*\}/))
}

export const fieldsIn = (template: Template): string[] => template.filter((_, index) => index % 2 === 1)

/** Whether a text, given as an answer, stands for itself. */
export const isLiteralAnswer = (text: string): boolean => !/\|\||\{.*\}/s.test(text)

/**
 * The values that a template stands for. Fields with several values are paired in order. It gives none, rather than
 * half a value, if a field is `empty` or the fields are `uneven` in number.
 */
export function fillTemplate(template: Template, textsOf: (field: string) => string[]): string[] | 'empty' | 'uneven' {
  if (template.length === 1) return [template[0]!]
  const parts = template.map((part, index) => (index % 2 === 1 ? textsOf(part) : [part]))
  if (parts.some(({ length }) => length === 0)) return 'empty'
  const count = Math.max(...parts.map(({ length }) => length))
  if (parts.some(({ length }) => length !== 1 && length !== count)) return 'uneven'
  return Array.from({ length: count }, (_, index) => parts.map((texts) => texts[index] ?? texts[0]).join(''))
}
