import { writeWhole } from '../../api/internal.js'
import { describeTerm, type Language, type TermOptions, termTree } from '../../index.js'
import { termText, treeText } from '../terms-text.js'

interface Flags extends TermOptions {
  lang: Language
  json?: boolean
}

export const operands = ['[term...]']

export const examples = [
  'dckit terms',
  'dckit terms date',
  'dckit terms "fecha de publicación" --lang es',
  'dckit terms contributor --ontology examples/ontology.ttl --json',
]

export async function run(words: string[], { json, ...options }: Flags): Promise<void> {
  const found = words.length === 0 ? await termTree(options) : await describeTerm(words.join(' '), options)
  if (json) return writeWhole('-', `${JSON.stringify(found, undefined, 2)}\n`)
  return writeWhole('-', 'iri' in found ? termText(found, options.lang) : treeText(found, options.lang))
}
