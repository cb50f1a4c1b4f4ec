// DCSV, the `name=value; name=value` syntax under Period, Point and Box.

/** The components that a scheme has, in the order in which they are written. */
export type Components<Value> = { readonly [Name in keyof Value]-?: 'text' | 'number' }

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i

/** Parses DCSV. Undefined if there are no components, or one is unknown, repeated, empty or an invalid number. */
export function parseDcsv<Value>(text: string, components: Components<Value>): Value | undefined {
  const parsed: Record<string, string | number> = {}
  for (const part of splitUnescaped(text)) {
    if (part.trim() === '') continue
    const equals = part.indexOf('=')
    const name = part.slice(0, Math.max(equals, 0)).trim()
    const value = part.slice(equals + 1).trim()
    if (!Object.hasOwn(components, name) || name in parsed || value === '') return undefined
    if (components[name as keyof Value] === 'text') parsed[name] = value.replace(/\\([;=\\])/g, '$1')
    else if (NUMBER.test(value)) parsed[name] = Number(value)
    else return undefined
  }
  return Object.keys(parsed).length > 0 ? (parsed as Value) : undefined
}

export function formatDcsv<Value>(value: Value, components: Components<Value>): string {
  const names = Object.keys(components) as (keyof Value & string)[]
  return names
    .filter((name) => value[name] !== undefined)
    .map((name) => `${name}=${String(value[name]).replace(/[;=\\]/g, '\\$&')};`)
    .join(' ')
}

function splitUnescaped(text: string): string[] {
  const parts: string[] = []
  let start = 0
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '\\') index++
    else if (text[index] === ';') {
      parts.push(text.slice(start, index))
      start = index + 1
    }
  }
  return [...parts, text.slice(start)]
}
