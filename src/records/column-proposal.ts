import { distance } from 'fastest-levenshtein'
import { DC, DCTERMS, shortName } from '../model/namespaces.js'
import { lazy } from '../support/lazy.js'
import { memoize } from '../support/memo.js'
import { Hierarchy } from '../vocabulary/hierarchy.js'
import { findProperty } from '../vocabulary/labels.js'
import { fillers, hints, nameKey, propertiesByLabel, propertiesByName } from '../vocabulary/name-tables.js'

const LONGEST_HEADER = 300
/** The share of a column's values that may be of another kind than its header says. */
const STRAYS = 0.5

const NO_VALUE = /^(?:[-–—?"]*|s\/?n|s\. ?[fd]\.|n\.? ?[da]\.?|n\/a)$/i
const YES_OR_NO = /^(?:yes|no|s[ií]|true|false|verdadero|falso|[xyn01])$/i
const EMAIL = /^\S+@\S+\.\w+$/
const LETTER = /\p{L}/u
const DATE = /(?<!\d)(?:1\d|20)\d\d(?!\d)|^\d\d?[-/.]\w+[-/.]\d\d$|^[1-4]\d{4}$|^\d{8}$|\b[XVI]{2,}\b/

/** Values that say what their column is, whatever its header. */
const TELLING_VALUES: readonly (readonly [RegExp, string])[] = [
  [/^https?:\/\/creativecommons\.org\/(?:licenses|publicdomain)\/|^CC[ -](?:BY|0)\b/, DCTERMS + 'license'],
  [/^https?:\/\/rightsstatements\.org\//, DC + 'rights'],
  [/^info:eu-repo\/semantics\/\w+Access$|^https?:\/\/purl\.org\/coar\/access_right\//, DCTERMS + 'accessRights'],
  [/^https?:\/\/purl\.org\/(?:coar\/resource_type|dc\/dcmitype)\//, DC + 'type'],
  [/^(?:application|audio|image|text|video)\/[a-z][\w+-]*$|^application\/vnd\./, DC + 'format'],
  [/^(?:https?:\/\/)?(?:hdl\.handle\.net|(?:dx\.)?doi\.org)\/\d|^(?:doi:)?10\.\d{4,}\/\S+$/, DC + 'identifier'],
]
/** An identifier under such a header is that of something else. */
const ANOTHER_THING =
  /rela[ct]|par(?:ent|t)|cit[aeà]|refer|sou?rce|fuente|font|vers|dat[ao]s|col+e[c]|revista|journal|fund/i

const hierarchy = lazy(() => new Hierarchy())

/** A `--map` target for a column that was not understood, if its header or its first values leave little doubt. */
export function proposeTarget(header: string, sample: readonly string[]): string | undefined {
  const values = sample.filter((value) => !NO_VALUE.test(value))
  const named = header.length > LONGEST_HEADER ? undefined : propertyNamed(header)
  const property = named !== undefined && suits(named, values) ? named : propertyOfValues(header, values)
  return property && shortName(property)
}

/**
 * A term's name among other words proves nothing: `Nivel de descripción` is no description. So all that is not a
 * remark or a filler has to be a name or a hint.
 */
const propertyNamed = memoize((header) => {
  const bare = header.replace(/^(?:dc\w*[.:_]|[a-z]+:(?=\S)|field_)|\[[^\]]*\]$/gi, '')
  const [, label = '', remark = ''] = /^([^(:]*)[(:]?(.*)$/s.exec(bare.replace(/[¿?]|\/as?\b|\((?:e?s|a)\)/gi, ''))!
  // `Date (of birth)`.
  if (/^(?:of|del?) /i.test(remark)) return undefined
  const words = label.split(/[\s_'’]+|(?<=\p{Ll})(?=\p{Lu})/u).filter((word) => !fillers().has(nameKey(word)))
  const property = known(label) ?? known(words.join(' ')) ?? misspelt(nameKey(label))
  // Most remarks on a date say what it is the date of.
  return property !== undefined && elementOf(property) === 'date' && /^\p{L}+\)?$/u.test(remark) ? undefined : property
})

const known = (name: string): string | undefined => hints().get(nameKey(name)) ?? findProperty(name)?.iri

const elementOf = (property: string): string | undefined => hierarchy().elementOf(property)?.slice(DC.length)

/** One slip, or two letters swapped, within the word: another ending makes another word, as in `published`. */
function misspelt(typed: string): string | undefined {
  if (typed.length < 5) return undefined
  const letters = (word: string): string => [...word].sort().join('')
  for (const [spelling, { iri }] of [...propertiesByName(), ...propertiesByLabel()]) {
    if (spelling[0] !== typed[0] || Math.abs(spelling.length - typed.length) > 1) continue
    const edits = distance(typed, spelling)
    const isSlip = edits === 1 && typed.length > 6 && typed.at(-1) === spelling.at(-1)
    if (isSlip || (edits === 2 && letters(typed) === letters(spelling))) return iri
  }
  return undefined
}

function suits(property: string, values: readonly string[]): boolean {
  if (property === DCTERMS + 'accessRights') return true
  const element = elementOf(property)
  const isStray = (value: string): boolean => {
    if (element === 'date') return !DATE.test(value)
    if (element === 'identifier' || element === 'format') return LETTER.test(value) && YES_OR_NO.test(value)
    return YES_OR_NO.test(value) || EMAIL.test(value) || (element !== 'subject' && !LETTER.test(value))
  }
  return values.filter(isStray).length <= values.length * STRAYS
}

function propertyOfValues(header: string, values: readonly string[]): string | undefined {
  if (values.length === 0) return undefined
  const property = TELLING_VALUES.find(([pattern]) => values.every((value) => pattern.test(value)))?.[1]
  if (property !== DC + 'identifier') return property
  return new Set(values).size === values.length && !ANOTHER_THING.test(header) ? property : undefined
}
