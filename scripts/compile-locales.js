// Turns locales/LANGUAGE.json into one module a section, which src/ imports as `#locales/SECTION`. A program so loads
// only the texts that it uses, and the compiler checks every key.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const FALLBACK = 'en'
// Menus and help list the released languages in this order, and then any others.
const FIRST = [FALLBACK, 'es', 'ca']

/** The texts of each language, by its code. A file such as `es.marc.json` is laid over `es.json`. */
export function readLocales(folder) {
  const files = readdirSync(folder).filter((file) => file.endsWith('.json'))
  const locales = Object.fromEntries(FIRST.map((language) => [language, {}]))
  for (const file of files.sort((a, b) => a.split('.').length - b.split('.').length || (a < b ? -1 : 1))) {
    overlay((locales[file.split('.')[0]] ??= {}), JSON.parse(readFileSync(join(folder, file), 'utf8')))
  }
  return locales
}

function overlay(texts, more) {
  for (const [key, text] of Object.entries(more)) {
    if (text === null) delete texts[key]
    else if (typeof text === 'object' && !Array.isArray(text)) overlay((texts[key] ??= {}), text)
    else texts[key] = text
  }
}

export function compileLocales(folder, target) {
  const locales = readLocales(folder)
  const languages = Object.keys(locales)
  const write = (name, code, types) => {
    writeFileSync(join(target, `${name}.js`), `${code}\n`)
    writeFileSync(join(target, `${name}.d.ts`), `${types}\n`)
  }
  mkdirSync(target, { recursive: true })
  const list = JSON.stringify(languages)
  write('index', `export const LANGUAGES = ${list}`, `export declare const LANGUAGES: readonly ${list}`)
  for (const [section, texts] of Object.entries(locales[FALLBACK])) {
    const types = `import type { LANGUAGES } from './index.js'
type Text = Readonly<Record<(typeof LANGUAGES)[number], string>>
declare const texts: ${typeOf(texts)}
export default texts`
    write(section, `export default ${JSON.stringify(byKey(texts, within(locales, section)))}`, types)
  }
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))
const within = (byLanguage, key) => mapValues(byLanguage, (texts) => texts?.[key])

/** The English tree, with each text replaced by that text in every language. */
function byKey(english, byLanguage) {
  if (typeof english === 'string') return mapValues(byLanguage, (text) => text || english)
  const branch = (texts, key) => byKey(texts, within(byLanguage, key))
  return Array.isArray(english) ? english.map(branch) : mapValues(english, branch)
}

function typeOf(texts) {
  if (typeof texts === 'string') return 'Text'
  if (Array.isArray(texts)) return `readonly [${texts.map(typeOf).join(', ')}]`
  const members = Object.entries(texts).map(([key, text]) => `readonly ${JSON.stringify(key)}: ${typeOf(text)}`)
  return `{ ${members.join('; ')} }`
}
