/** HTML that is safe to put in a page as it is. Only `html`, `raw` and `jsonInScript` make it. */
class Markup {
  constructor(private readonly text: string) {}

  toString(): string {
    return this.text
  }
}

export type { Markup }

/** What a template may hold. `false`, `null` and `undefined` give nothing, so `${shown && html`...`}` works. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[]

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }
const SPECIAL = /[&<>"']/
const EVERY_SPECIAL = new RegExp(SPECIAL, 'g')

function render(content: Content): string {
  if (typeof content === 'string') {
    // Most texts have nothing to escape, and looking is several times faster than replacing.
    return SPECIAL.test(content) ? content.replace(EVERY_SPECIAL, (character) => ENTITIES[character]!) : content
  }
  if (content === false || content === null || content === undefined) return ''
  if (!Array.isArray(content)) return content.toString()
  let text = ''
  for (const member of content as readonly Content[]) text += render(member)
  return text
}

/**
 * A template in which every string is escaped, for text and for quoted attributes.
 * Escaping does not make an address safe: check its scheme before it goes in `href`.
 */
export function html(literals: TemplateStringsArray, ...contents: Content[]): Markup {
  let text = literals[0]!
  for (let index = 0; index < contents.length; index++) text += render(contents[index]) + literals[index + 1]!
  return new Markup(text)
}

/** Markup that dckit itself wrote. Never give it a user's text. */
export function raw(markup: string): Markup {
  return new Markup(markup)
}

/** A value as JSON that cannot end its `script` element, nor open a comment there. */
export function jsonInScript(value: unknown): Markup {
  return new Markup(JSON.stringify(value).replaceAll('<', '\\u003c'))
}
