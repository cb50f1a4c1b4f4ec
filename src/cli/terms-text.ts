import texts from '#locales/cli'
import { LANGUAGES } from '../api/internal.js'
import type { Language, TermDescription, TermNode, TermReference, TermTree } from '../index.js'
import { aligned } from './columns.js'

const WORDS = texts.terms

export function treeText(tree: TermTree, language: Language): string {
  const rowsOf = ({ name, label, children, repeated }: TermNode, lead: string, below: string): string[][] => [
    [lead + name, repeated ? `${label} ${WORDS.repeated[language]}` : label],
    ...children.flatMap((child, index) =>
      index < children.length - 1
        ? rowsOf(child, `${below}├─ `, `${below}│  `)
        : rowsOf(child, `${below}└─ `, `${below}   `),
    ),
  ]
  const section = (name: keyof TermTree): string =>
    `${WORDS[name][language]}\n\n${aligned(tree[name].flatMap((root) => rowsOf(root, '', '')))}`
  return [section('properties'), section('classes'), section('schemes'), section('concepts')].join('\n')
}

export function termText(term: TermDescription, language: Language): string {
  const listed = (...terms: (TermReference | undefined)[]): string[] =>
    terms.flatMap((one) => (one === undefined ? [] : `${one.name} (${one.label})`))
  const facts: [keyof typeof WORDS, string[]][] = [
    ['labels', [LANGUAGES.map((one) => `${term.labels[one]} (${one})`).join(', ')]],
    ['group', term.group === undefined ? [] : [term.group]],
    ['parents', listed(...term.parents)],
    ['refinements', listed(...term.refinements)],
    ['equivalents', term.equivalents ?? []],
    ['reciprocal', listed(term.reciprocal)],
    ['ranges', listed(...term.ranges)],
    ['schemes', listed(...term.schemes)],
    ['qualifies', listed(...term.qualifies)],
    ['dumbDown', term.kind === 'property' && !term.dumbDown ? [WORDS.leftOut[language]] : listed(term.dumbDown)],
    ['marcFields', term.marcFields.length === 0 ? [] : [term.marcFields.join(', ')]],
  ]
  const rows = facts.flatMap(([fact, lines]) => lines.map((line, index) => [index ? '' : WORDS[fact][language], line]))
  const title = aligned([
    [`${term.label}: ${term.name} (${WORDS[term.equivalents ? 'concept' : term.kind][language]})`],
  ])
  const definition = term.definition === undefined ? '' : `${aligned([[term.definition]])}\n`
  return `${title}\n${definition}${aligned([['IRI', term.iri], ...rows])}`
}
