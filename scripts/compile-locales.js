// Turns locales/LANGUAGE.json into one module a section, which src/ imports as `#locales/SECTION`. A program so loads
// only the texts that it uses, and the compiler checks every key.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const FALLBACK = 'en'
// Menus and help list the released languages in this order, and then any others.
const FIRST = [FALLBACK, 'es', 'ca']

/** The texts of each language, by its code. */
export function readLocales(folder) {
  const files = readdirSync(folder).filter((file) => file.endsWith('.json') && !file.startsWith('.'))
  const locales = Object.fromEntries(FIRST.map((language) => [language, {}]))
  for (const file of files.sort()) {
    const language = file.slice(0, -'.json'.length)
    const path = join(folder, file)
    if (!/^[a-z]{2,3}$/.test(language)) fail(`${path}: name the file after a language code alone, such as fr.json.`)
    locales[language] = readTexts(path)
  }
  const faults = Object.entries(locales).flatMap(([language, texts]) =>
    faultsOf(texts, locales[FALLBACK]).map((fault) => `${join(folder, `${language}.json`)}: ${fault}`),
  )
  if (faults.length > 0) fail(faults.join('\n'))
  return locales
}

/** A translator needs the message, and not the stack. */
function fail(message) {
  throw Object.assign(new Error(message), { stack: message })
}

function readTexts(path) {
  let text = ''
  let texts
  try {
    // The decoder also drops the byte order mark that Windows editors write.
    text = new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(path))
    texts = JSON.parse(text)
  } catch (error) {
    if (error instanceof TypeError) fail(`${path}: this is not UTF-8. Save it again in that encoding.`)
    const position = /position (\d+)/.exec(error.message)?.[1]
    const line = position === undefined ? '' : `:${text.slice(0, Number(position)).split('\n').length}`
    fail(`${path}${line}: this is not valid JSON (${error.message}). Check its commas, quotes and braces.`)
  }
  if (!isGroup(texts)) fail(`${path}: the file has to hold one object, { … }, as ${FALLBACK}.json does.`)
  return texts
}

const isGroup = (value) => typeof value === 'object' && value !== null

export const parametersOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort()

/** What would never be shown, or be shown wrong. A text that is missing is no fault. */
function faultsOf(texts, english, keys = []) {
  const place = `"${keys.join(' > ')}"`
  if (english === undefined) return [`${place} is not a key of ${FALLBACK}.json. Correct the key, or remove it.`]
  if (isGroup(english)) {
    if (!isGroup(texts)) return [`${place} has to be a group of texts, { … }, as in ${FALLBACK}.json.`]
    return Object.entries(texts).flatMap(([key, text]) => faultsOf(text, english[key], [...keys, key]))
  }
  if (typeof texts !== 'string') return [`${place} has to be a text in double quotes.`]
  const known = parametersOf(english)
  return parametersOf(texts)
    .filter((name) => !known.includes(name))
    .map((name) => `${place} has no parameter ${name}. Its parameters are: ${known.join(', ') || 'none'}.`)
}

export function compileLocales(folder, target) {
  const locales = readLocales(folder)
  const languages = Object.keys(locales)
  // A menu of languages must not call a new one "English".
  for (const [code, texts] of Object.entries(locales)) {
    texts.language ??= {}
    texts.language.name ||= new Intl.DisplayNames([code, FALLBACK], { type: 'language' }).of(code)
  }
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
