import { DCKIT, RDFS_LABEL, SH } from '../model/namespaces.js'
import { SEVERITIES, type Severity } from '../model/problem.js'
import type { Resource, Term } from '../model/terms.js'
import { translate, type Translations, inEachLanguage } from '../support/message.js'
import type { Annotations } from './annotations.js'
import { TAP } from './built-in.js'
import { PARAMETER_RULES } from './messages.js'
import { componentCode } from '../shacl/wording.js'
import { describeLimit, severityOf } from './rule-text.js'
import { chooseTexts } from './wording.js'

/** A rule of a profile, for people to read. */
export interface RuleSummary {
  readonly code: string
  readonly severity: Severity
  /** The usual spelling first. Empty for a rule on the whole record. */
  readonly properties: readonly string[]
  readonly message: Translations
  readonly note?: string
  /** The shape that holds the rule. */
  readonly owner?: Term
}

export function profileTitle(shapes: Annotations): Translations | undefined {
  const profile = shapes.having(DCKIT + 'types')[0]?.subject
  return profile && chooseTexts(shapes.texts(profile, RDFS_LABEL.value))
}

/** The rules of a built-in or DCTAP profile, violations first. */
export function listRules(shapes: Annotations): RuleSummary[] {
  const owners = new Map(shapes.having(SH + 'property').map(({ subject, object }) => [object.value, subject]))
  const isRule = (shape: Resource): boolean =>
    shapes.one(shape, DCKIT + 'code') !== undefined || owners.get(shape.value)?.value.startsWith(TAP) === true
  const candidates = new Map(shapes.statements.map(({ subject }) => [subject.value, subject]))
  return [...candidates.values()]
    .filter(isRule)
    .flatMap((shape) => {
      const path =
        shapes.one(shape, SH + 'path') ?? shapes.one(shape, DCKIT + 'about') ?? shapes.one(shape, DCKIT + 'lacks')
      const common = {
        severity: severityOf(shapes.one(shape, SH + 'severity')),
        properties: shapes.properties(path),
        note: shapes.one(shape, SH + 'description')?.value,
        owner: owners.get(shape.value),
      }
      return statedRules(shape, shapes).map((rule) => ({ ...common, ...rule }))
    })
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
}

/** The shape's own code and message, else one for each of its constraints. */
function statedRules(shape: Resource, shapes: Annotations): { code: string; message: Translations }[] {
  const code = shapes.one(shape, DCKIT + 'code')?.value
  const message = chooseTexts(shapes.texts(shape, SH + 'message'))
  if (code !== undefined && message !== undefined) return [{ code, message }]
  return Object.entries(PARAMETER_RULES).flatMap(([parameter, text]) => {
    const value = shapes.one(shape, SH + parameter)
    if (value === undefined) return []
    const limit = describeLimit(parameter === 'or' ? shapes.list(value) : [value])
    return {
      code: componentCode(parameter),
      message: inEachLanguage((language) => translate(text, language, { limit })),
    }
  })
}
