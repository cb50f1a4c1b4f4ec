import { writeDocument } from '../formats/batches.js'
import type { Diagnostic } from '../model/diagnostic.js'
import { DckitError } from '../model/error.js'
import type { Severity } from '../model/problem.js'
import type { Language } from '../support/message.js'
import { Annotations } from './annotations.js'
import { BUILT_IN_PROFILES, builtInShapes, SHAPE_PREFIXES } from './built-in.js'
import { loadDefinition } from './load-definition.js'
import { RULE_HEADINGS, SEVERITY_NAMES } from './messages.js'
import { propertyLabel } from './paths.js'
import { listRules, profileTitle, type RuleSummary } from './summaries.js'

/** The name and title of each built-in profile. */
export function listProfiles(language: Language): [name: string, title: string][] {
  return BUILT_IN_PROFILES.map((name) => [name, profileTitle(new Annotations(builtInShapes(name)))![language]])
}

/** A profile's shapes, and any that extend it, as one self-contained Turtle document. */
export async function profileTurtle(profile: string, shapes: readonly string[] = [], base?: string): Promise<string> {
  const { readShapeFiles } = await import('./shape-files.js')
  const { statements, prefixes } = await loadDefinition(profile, base)
  const added = (await readShapeFiles(shapes)).statements
  const all = [...statements, ...added]
  const record = { subject: all[0]!.subject, statements: all, place: { file: profile } }
  const settings = { format: 'turtle', prefixes: { ...SHAPE_PREFIXES, ...prefixes } }
  return (await writeDocument([record], settings, refuse)).toString()
}

/** Fails on any loss in writing: incomplete shapes would check less than they should. */
function refuse({ problem, params, place }: Diagnostic): never {
  throw new DckitError(problem, params, place)
}

/** A profile's rules as a table, headings first. */
export async function ruleRows(profile: string, language: Language): Promise<string[][]> {
  const rules = listRules(new Annotations((await loadDefinition(profile)).statements))
  const hasSeveralShapes = new Set(rules.flatMap(({ owner }) => owner?.value ?? [])).size > 1
  const severity = (name: Severity): string => SEVERITY_NAMES[name][language]
  const rows = rules.map((rule) => [
    severity(rule.severity),
    rule.code,
    (hasSeveralShapes ? `${shapeName(rule)}: ` : '') + describeProperties(rule.properties, language),
    [rule.message[language], rule.note && `(${rule.note})`].filter(Boolean).join(' '),
  ])
  return [RULE_HEADINGS.map((heading) => heading[language]), ...rows]
}

const shapeName = ({ owner }: RuleSummary): string => decodeURIComponent(owner?.value.split(':').at(-1) ?? '')

const SHOWN_PROPERTIES = 3
/** No element has this many refinements, so a rule on more properties is described as applying to any property. */
const ANY_PROPERTY = 25

function describeProperties(properties: readonly string[], language: Language): string {
  if (properties.length === 0 || properties.length > ANY_PROPERTY) return '*'
  const labels = [...new Set(properties.map((iri) => propertyLabel(iri)[language]))]
  return labels.length > SHOWN_PROPERTIES ? `${labels[0]} (+${labels.length - 1})` : labels.join(', ')
}
