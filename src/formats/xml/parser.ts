import type { SaxesTagPlain } from 'saxes'
import type { Notify } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import { LIMITS } from '../../model/limits.js'
import type { Problem, FatalProblem } from '../../model/problem.js'
import { VALUE_TOO_LONG } from '../../records/messages.js'
import { abbreviate, type Params } from '../../support/message.js'
import { createTag, DOCUMENT_SCOPE, type Position, type Scope, XmlElement } from './element.js'
import { Entities, mendCharacter, type Reporter } from './entities.js'
import { FORBIDDEN } from './escape.js'
import { Locator } from './locator.js'
import * as messages from './messages.js'
import { repositoryNamedBy } from './oai.js'
import { createSaxes } from './saxes.js'

interface XmlHandler {
  /** Called at the start tag: the element has its tag and parent, but no content yet. */
  open?(element: XmlElement): void
  /** Called at the end tag. Return true to consume the element, which removes it from its parent's children. */
  close?(element: XmlElement): boolean | void
  /** A comment or processing instruction in an element, as canonical XML writes it. */
  aside?(element: XmlElement, markup: string): void
}

export interface XmlOptions {
  file: string
  notify: Notify
  /** For a part of a document: what its outermost elements inherit. */
  scope?: Scope
}

/** Limited because each namespace declaration copies all those in scope. */
const MAX_PREFIXES = 1024
const NOTEWORTHY = new RegExp(`&(?!(?:amp|lt|gt|quot|apos);)|${FORBIDDEN.source}`, 'g')

/**
 * Streams XML as elements with their namespaces and places. HTML entities, forbidden characters and undeclared
 * prefixes are mended with a warning, and documents may follow one another. Any other fault throws a `DckitError`.
 */
export class XmlParser {
  /** The innermost open element. */
  current: XmlElement | undefined
  private readonly saxes = createSaxes((entity) => this.resolve(entity))
  private readonly locator = new Locator()
  readonly entities = new Entities(this.reporterAt(() => this.ampersand ?? this.here()))
  private tagStart: Position = { line: 1, column: 1 }
  /** The start of the entity reference that saxes may be reading. It notices a bare `&` only at the next `;`. */
  private ampersand: Position | undefined
  /** An element whose end is not yet confirmed: saxes closes it before reporting a mismatched end tag. */
  private ended: XmlElement | undefined
  /** The root of an OAI-PMH response, and what its children inherit once it has named its repository. */
  private response: { root: XmlElement; scope: Scope } | undefined
  private depth = 0
  private sinceTag = 0
  private afterTaken = false
  private inDeclaration = false
  private atEnd = false

  constructor(
    private readonly handler: XmlHandler,
    private readonly options: XmlOptions,
  ) {
    const { saxes } = this
    saxes.on('opentagstart', ({ name }) => (this.tagStart = this.locator.at(saxes.position - name.length - 2)))
    saxes.on('opentag', (tag) => this.open(tag))
    saxes.on('closetag', () => this.end())
    saxes.on('text', (text) => this.addText(text))
    saxes.on('cdata', (text) => this.addText(text))
    saxes.on('comment', (text) => this.addAside(`<!--${text}-->`))
    saxes.on('xmldecl', () => (this.inDeclaration = false))
    saxes.on('doctype', (doctype) => {
      this.settle()
      this.entities.declare(doctype)
    })
    saxes.on('processinginstruction', ({ target, body }) => {
      this.addAside(`<?${target}${body && ' '}${body}?>`)
      if (this.current !== undefined) (this.current.instructions ??= new Map()).set(target, body)
    })
    saxes.on('error', ({ message }) => this.explain(message.replace(/^\d+:\d+: |\.$/g, '')))
  }

  /** What an element would inherit if it started here. */
  get scope(): Scope {
    if (this.response !== undefined && this.response.root === this.current) return this.response.scope
    return this.current?.tag.scope ?? this.options.scope ?? DOCUMENT_SCOPE
  }

  get declaresEntities(): boolean {
    return this.entities.anyDeclared
  }

  /** Where the next text starts. */
  get position(): Position {
    return this.locator.end
  }

  /** Says where the next text starts, when part of the document is parsed elsewhere. */
  moveTo(position: Position): void {
    this.locator.moveTo(position)
  }

  /** @param text decoded, with LF line ends; it may stop anywhere */
  write(text: string): void {
    this.entities.allowFor(text.length)
    let start = 0
    for (const { 0: found, index } of text.search(NOTEWORTHY) === -1 ? [] : text.matchAll(NOTEWORTHY)) {
      this.feed(text.slice(start, index))
      const { line, column } = this.locator.end
      start = index
      if (found === '&') {
        this.ampersand ??= { line, column }
        continue
      }
      const reporter = this.reporterAt(() => ({ line, column }))
      this.feed(mendCharacter(found, reporter))
      this.moveTo({ line, column: column + 1 })
      start++
    }
    this.feed(text.slice(start))
  }

  close(): void {
    this.atEnd = true
    this.saxes.close()
  }

  private feed(text: string): void {
    this.locator.add(text)
    this.sinceTag += text.length
    this.saxes.write(text)
    this.handOver()
    if (this.sinceTag > LIMITS.recordBytes) this.fail(VALUE_TOO_LONG, { limit: LIMITS.valueLength }, this.tagStart)
  }

  private open({ name, attributes }: SaxesTagPlain): void {
    this.settle()
    const { tagStart } = this
    if (++this.depth > LIMITS.nesting) this.fail(messages.TOO_DEEP, { limit: LIMITS.nesting }, tagStart)
    const undeclared = (prefix: string): void => this.warn(messages.UNDECLARED_PREFIX, { prefix }, tagStart, prefix)
    const tag = createTag(name, attributes, this.scope, undeclared)
    if (tag.scope !== this.scope && Object.keys(tag.scope.namespaces).length > MAX_PREFIXES) {
      this.fail(messages.TOO_MANY_PREFIXES, { limit: MAX_PREFIXES }, tagStart)
    }
    this.current = new XmlElement(tag, this.current, tagStart.line, tagStart.column)
    this.afterTaken = false
    this.sinceTag = 0
    this.handler.open?.(this.current)
  }

  private end(): void {
    this.settle()
    this.ended = this.current
    this.current = this.current!.parent
    this.depth--
    this.sinceTag = 0
  }

  /** Confirms pending state: any saxes event shows that everything before it was well-formed. */
  private settle(): void {
    this.ampersand = undefined
    this.handOver()
  }

  private handOver(): void {
    const { ended } = this
    if (ended === undefined) return
    this.ended = undefined
    // Two character references may form a surrogate pair, so lone surrogates are replaced only now.
    ended.text = ended.text.toWellFormed()
    for (const child of ended.children) child.tail = child.tail.toWellFormed()
    const repository = repositoryNamedBy(ended)
    if (repository) this.response = { root: ended.parent!, scope: { ...ended.parent!.tag.scope, repository } }
    this.afterTaken = this.handler.close?.(ended) === true
    if (!this.afterTaken) ended.parent?.append(ended)
  }

  private addText(text: string): void {
    this.settle()
    const { current } = this
    if ((current === undefined || this.afterTaken) && text.trim() === '') return
    if (current === undefined) return this.warn(messages.STRAY_TEXT, { text: abbreviate(text.trim(), 40) }, this.here())
    const last = current.children.at(-1)
    if (last === undefined) current.text += text
    else last.tail += text
  }

  private addAside(markup: string): void {
    this.settle()
    if (this.current !== undefined) this.handler.aside?.(this.current, markup)
  }

  private resolve(name: string): string {
    this.handOver()
    const text = this.entities.resolve(name)
    this.ampersand = undefined
    return text
  }

  private explain(reason: string): void {
    // A declaration or DOCTYPE may start each of several documents.
    this.inDeclaration ||= reason.startsWith('an XML declaration must be at the start')
    if (!this.atEnd && (this.inDeclaration || reason.startsWith('inappropriately located doctype'))) return
    const { ended, current } = this
    if (reason === 'unexpected close tag') this.fail(messages.WRONG_END_TAG, describe(ended!), this.here())
    this.handOver()
    if (this.atEnd && this.ampersand !== undefined) this.fail(messages.BARE_AMPERSAND, {}, this.ampersand)
    if (this.atEnd && current !== undefined) this.fail(messages.NEVER_CLOSED, describe(current), this.locator.end)
    this.fail(messages.MALFORMED, { reason: abbreviate(reason) }, this.atEnd ? this.locator.end : this.here())
  }

  /** The position of the character that saxes read last. */
  private here(): Position {
    const { line, column } = this.atEnd ? this.locator.end : this.locator.at(this.saxes.position - 1)
    return { line, column: Math.max(column, 1) }
  }

  private reporterAt(position: () => Position): Reporter {
    return {
      warn: (problem, params) => this.warn(problem, params, position()),
      fail: (problem, params = {}) => this.fail(problem, params, position()),
    }
  }

  private warn(problem: Problem, params: Params, position: Position, kind = ''): void {
    const { file, notify } = this.options
    notify({ problem, params: { ...params, count: 1 }, place: { file, ...position }, once: `${file} ${kind}` })
  }

  private fail(problem: FatalProblem, params: Params, position: Position): never {
    throw new DckitError(problem, params, { file: this.options.file, ...position })
  }
}

const describe = ({ tag, line, column }: XmlElement): Params => ({ name: abbreviate(tag.name), line, column })
