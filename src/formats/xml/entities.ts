import htmlEntities from '../../platform/packages/entities.cjs'
import { LIMITS } from '../../model/limits.js'
import type { Problem, FatalProblem } from '../../model/problem.js'
import type { Params } from '../../support/message.js'
import { forbiddenInXml } from './escape.js'
import {
  BARE_AMPERSAND,
  CONTROL_CHARACTER,
  ENTITY_EXPANSION,
  EXTERNAL_ENTITY,
  HTML_ENTITY,
  MARKUP_ENTITY,
  UNKNOWN_ENTITY,
} from './messages.js'

// The table is large, and few documents need it.

/** Reports problems at the current position in the text. */
export interface Reporter {
  warn(problem: Problem, params: Params): void
  fail(problem: FatalProblem, params?: Params): never
}

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }))
const CHARACTER_REFERENCE = /^#(?:x([0-9a-fA-F]+)|(\d+))$/
const DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g
const NAME = /^[\p{L}_][\p{L}\p{N}_.:-]*$/u
const MAX_ENTITY_DEPTH = 32

/** The character that `amp` or `#233` stands for; undefined for any other name, or a number that is no character. */
export function standardEntity(name: string): string | undefined {
  if (name[0] !== '#') return PREDEFINED.get(name)
  const [, hex, decimal] = CHARACTER_REFERENCE.exec(name) ?? []
  const code = hex === undefined ? Number(decimal) : parseInt(hex, 16)
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined
}

/** The replacement for a character that XML forbids: a space for separators, otherwise nothing. */
export function mendCharacter(character: string, reporter: Reporter): string {
  reporter.warn(CONTROL_CHARACTER, { character: forbiddenInXml(character)! })
  return '\v\f\x1c\x1d\x1e\x1f'.includes(character) ? ' ' : ''
}

/** The entities of one document: XML's, those of its DOCTYPE, then HTML's. External ones are never read. */
export class Entities {
  /** Replacement text by entity name; undefined for an external entity. */
  private readonly declared = new Map<string, string | undefined>()
  private readonly expanded = new Map<string, string>()
  private allowance: number = LIMITS.entityExpansion

  constructor(private readonly reporter: Reporter) {}

  get anyDeclared(): boolean {
    return this.declared.size > 0
  }

  /** The text of a declared entity that is short, and refers to no other. */
  plain(name: string): string | undefined {
    const text = NAME.test(name) ? this.declared.get(name) : undefined
    return text !== undefined && /^[^<&]{0,128}$/.test(text) ? text : undefined
  }

  declare(doctype: string): void {
    for (const [, name, double, single] of doctype.replace(/<!--.*?(?:-->|$)/gs, '').matchAll(DECLARATION)) {
      if (!this.declared.has(name!)) this.declared.set(name!, double ?? single)
    }
  }

  /** Raises the expansion limit in proportion to the text read. */
  allowFor(characters: number): void {
    this.allowance += 10 * characters
  }

  resolve(name: string, depth = 0): string {
    const standard = standardEntity(name)
    if (standard !== undefined) return forbiddenInXml(standard) ? mendCharacter(standard, this.reporter) : standard
    if (!NAME.test(name) && !CHARACTER_REFERENCE.test(name)) this.reporter.fail(BARE_AMPERSAND)
    if (!this.declared.has(name)) return this.fromHtml(`&${name};`)
    const text = this.expanded.get(name) ?? this.expand(name, depth)
    if ((this.allowance -= text.length) < 0) this.reporter.fail(ENTITY_EXPANSION, { name })
    return text
  }

  private expand(name: string, depth: number): string {
    const definition = this.declared.get(name) ?? this.reporter.fail(EXTERNAL_ENTITY, { name })
    if (definition.includes('<')) this.reporter.fail(MARKUP_ENTITY, { name })
    if (depth > MAX_ENTITY_DEPTH) this.reporter.fail(ENTITY_EXPANSION, { name })
    const text = definition.replace(/&([^&;]*);/g, (_, inner: string) => this.resolve(inner, depth + 1))
    this.expanded.set(name, text)
    return text
  }

  private fromHtml(entity: string): string {
    const text = entity[1] === '#' ? entity : htmlEntities().decodeHTMLStrict(entity)
    if (text === entity) this.reporter.fail(UNKNOWN_ENTITY, { entity })
    this.reporter.warn(HTML_ENTITY, { entity })
    return text
  }
}
