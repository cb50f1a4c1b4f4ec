import { escapeIri, isAbsoluteIri } from '../../../model/iri.js'
import { NamedNode } from '../../../model/terms.js'
import { detach } from '../../../support/detach.js'
import { standardEntity } from '../../xml/entities.js'
import { forbiddenInXml } from '../../xml/escape.js'
import { isLanguageTag } from '../literals.js'
import { unusual } from '../unusual.js'
import { type PlainName, type PlainScope, remember } from './plain-scope.js'

export type TagScope = PlainScope<StartTag>

/** What a start tag says. */
export interface StartTag {
  readonly name: PlainName
  readonly scope: TagScope
  readonly isEmpty: boolean
  readonly spansLines: boolean
  language: string | undefined
  /** The name of its one syntax attribute, such as `about`, and its value. */
  syntax: string | undefined
  value: string
  datatype: NamedNode | undefined
  readonly properties: [name: PlainName, value: string][]
}

/** What the document around the tags has declared. */
export interface Surroundings {
  /** Undefined if there is no base. */
  resolve(reference: string): string | undefined
  entity(name: string): string | undefined
}

const PART = String.raw`[A-Za-z_\xc0-\xd6\xd8-\xf6\xf8-\u02ff][\w.\xc0-\xd6\xd8-\xf6\xf8-\u02ff-]*`
const NAME = `${PART}(?::${PART})?`
const OPENING = new RegExp(`<${NAME}`, 'y')
const PLAIN = String.raw`<\0-\x1f\ufffe\uffff`
const ATTRIBUTE = new RegExp(String.raw`[ \t\n]+(${NAME})=(?:"([^"${PLAIN}]*)"|'([^'${PLAIN}]*)')`, 'y')
const CLOSING = /[ \t\n]*(\/?)>$/y
const MOST_ATTRIBUTES = 64
const NAME_NODES = new Set<string | undefined>(['about', 'resource', 'nodeID'])
const REFERENCE = /&([^&;]*)(;?)/g

/** Reads start tags in their usual forms, and gives up at any other. */
export class PlainTags {
  constructor(private readonly around: Surroundings) {}

  /** @param written from `<` to the first `>` */
  read(written: string, outer: TagScope): StartTag {
    // A tag that names a node seldom comes again, so it is not remembered. This spares hashing most of them.
    const known = written.endsWith('"/>') ? undefined : outer.tags.get(written)
    if (known !== undefined) return known
    const tag = this.parse(written, outer)
    if (tag.properties.length > 0 || NAME_NODES.has(tag.syntax)) return tag
    return remember(outer.tags, written, this.parse(detach(written), outer))
  }

  iri(written: string): NamedNode {
    if (isAbsoluteIri(written)) return new NamedNode(written)
    if (escapeIri(written.trim()) !== written) unusual()
    return new NamedNode(this.around.resolve(written) ?? unusual())
  }

  private parse(written: string, outer: TagScope): StartTag {
    OPENING.lastIndex = 0
    const nameEnd = OPENING.test(written) ? OPENING.lastIndex : unusual()
    const [names, values]: [string[], string[]] = [[], []]
    let scope = outer
    let at = nameEnd
    for (ATTRIBUTE.lastIndex = at; at < written.length - 2; at = ATTRIBUTE.lastIndex) {
      const found = ATTRIBUTE.exec(written)
      if (found === null) break
      const [name, value] = [found[1]!, this.unescape(found[2] ?? found[3]!)]
      if (names.length === MOST_ATTRIBUTES || names.includes(name)) unusual()
      if (isDeclaration(name)) scope = scope.with(name, value)
      names.push(name)
      values.push(value)
    }
    CLOSING.lastIndex = at
    const tag: StartTag = {
      name: scope.name(written.slice(1, nameEnd)),
      scope,
      isEmpty: (CLOSING.exec(written) ?? unusual())[1] === '/',
      spansLines: written.includes('\n'),
      language: undefined,
      syntax: undefined,
      value: '',
      datatype: undefined,
      properties: [],
    }
    names.forEach((name, index) => isDeclaration(name) || this.addAttribute(tag, name, values[index]!))
    return tag
  }

  private addAttribute(tag: StartTag, written: string, value: string): void {
    if (written === 'xml:lang') return void (tag.language = checkedLanguage(value))
    const name = written.includes(':') ? tag.scope.name(written) : unusual()
    if (!name.isSyntax) return void tag.properties.push([name, value])
    if (tag.syntax !== undefined) unusual()
    tag.syntax = name.rdf
    tag.value = value
    if (name.rdf === 'datatype') tag.datatype = this.iri(value)
  }

  private unescape(value: string): string {
    if (!value.includes('&')) return value
    return value.replace(REFERENCE, (_, name: string, end: string, at: number) => {
      // One short entity in a value cannot reach the limit on expansion.
      const text = standardEntity(name) ?? (at === 0 ? this.around.entity(name) : undefined)
      return end === '' || text === undefined || forbiddenInXml(text) || !text.isWellFormed() ? unusual() : text
    })
  }
}

const isDeclaration = (name: string): boolean => name.startsWith('xmlns') && (name.length === 5 || name[5] === ':')

const checkedLanguage = (tag: string): string => (tag === '' || isLanguageTag(tag) ? tag : unusual())
