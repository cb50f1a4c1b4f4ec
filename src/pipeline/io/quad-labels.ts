import { type Relabel, scopedLabels } from '../../model/rdfjs.js'

const OF_FIRST_INPUT = /^bq_(?=(?:[A-Za-z0-9]|_[0-9a-f]{1,4}_)*$)/

/** Labels for the blank nodes of RDF/JS quads, which `callersLabel` can tell from those of a file. */
export const quadLabels = (scope: string): Relabel => scopedLabels(`${scope}q`)

/** The label that a blank node came with, if it is of the first input and that was RDF/JS quads. */
export function callersLabel(label: string): string | undefined {
  const scope = OF_FIRST_INPUT.exec(label)?.[0]
  if (scope === undefined) return undefined
  return label
    .slice(scope.length)
    .replace(/_([0-9a-f]+)_/g, (_, unit: string) => String.fromCharCode(parseInt(unit, 16)))
}
