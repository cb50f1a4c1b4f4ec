import type { Command } from 'commander'
import { writeWhole } from '../../pipeline/io/destinations.js'
import { describeTerm, type TermOptions, termTree } from '../../query/terms.js'
import type { Language } from '../../support/message.js'
import { examples, languageFlag, repeatable } from '../flags.js'
import { termText, treeText } from '../terms-text.js'

interface Flags extends TermOptions {
  lang: Language
  json?: boolean
}

export function define(command: Command): void {
  command
    .description('Draw the tree of properties, classes and schemes, or show all that is known about one of them.')
    .argument('[term...]', 'a name, an IRI, or a label in English, Spanish or Catalan')
    .option('--ontology <file>', 'RDF that declares your own terms; may repeat', repeatable)
    .option('--json', 'print JSON')
    .action(run)
  examples(
    languageFlag(command),
    'dckit terms',
    'dckit terms date',
    'dckit terms "fecha de publicación" --lang es',
    'dckit terms contributor --ontology examples/ontology.ttl --json',
  )
}

async function run(words: string[], { json, ...options }: Flags): Promise<void> {
  const found = words.length === 0 ? await termTree(options) : await describeTerm(words.join(' '), options)
  if (json) return writeWhole('-', `${JSON.stringify(found, undefined, 2)}\n`)
  return writeWhole('-', 'iri' in found ? termText(found, options.lang) : treeText(found, options.lang))
}
