import { Buffer } from '#platform/buffer'
import { DckitError } from '../../model/error.js'
import type { Scope, Tag } from './element.js'
import { type XmlOptions, XmlParser } from './parser.js'

interface KnownTag {
  readonly written: string
  readonly spansLines: boolean
  readonly tag: Tag
  /** Empty for a tag that closes itself. */
  readonly endTag: string
  /** The start tags seen inside this element's scope. */
  readonly inner: KnownTags
}

const RECENT_SLOTS = 512
/** The most scopes to cache. A document with more does not repeat them, so caching would not help. */
const MAX_SCOPES = 256
const MAX_CHARACTERS = 64 * 1024

/** The start tags met in one scope. */
export class KnownTags {
  private readonly all = new Map<string, KnownTag>()
  /** Comparing with a likely tag is four times as fast as hashing the text. */
  private readonly recent = new Array<KnownTag | undefined>(RECENT_SLOTS)

  constructor(
    private readonly scope: Scope,
    private readonly memory: TagMemory,
  ) {}

  /** The start tag between two offsets; undefined if it is not a start tag, or needs repair. */
  at(text: string, start: number, end: number): KnownTag | undefined {
    const length = end - start
    const sample = text.charCodeAt(end - 3) * 7 + text.charCodeAt(end - 2) * 3 + text.charCodeAt((start + end) >> 1)
    const slot = (length * 31 + sample) & (RECENT_SLOTS - 1)
    const likely = this.recent[slot]
    if (likely?.written.length === length && text.endsWith(likely.written, end)) return likely
    const written = text.slice(start, end)
    // A copy, because a slice would keep its whole record in memory.
    return (this.recent[slot] = this.all.get(written) ?? this.learn(Buffer.from(written).toString()))
  }

  private learn(written: string): KnownTag | undefined {
    const tag = this.memory.parse(written, this.scope)
    const inner = tag && (tag.scope === this.scope ? this : this.memory.tagsIn(tag.scope))
    if (tag === undefined || inner === undefined) return undefined
    const endTag = written.endsWith('/>') ? '' : `</${tag.name}>`
    const known = { written, spansLines: written.includes('\n'), tag, endTag, inner }
    this.all.set(written, known)
    return known
  }
}

/** Caches parsed start tags: records repeat the same few, so `XmlParser` parses each only once. */
export class TagMemory {
  private readonly scopes = new Map<string, KnownTags>()
  private readonly options: XmlOptions = { file: '', notify: () => (this.mended = true) }
  private parser: XmlParser | undefined
  private tag: Tag | undefined
  private mended = false
  private characters = 0

  /** Whether the cache has outgrown its limits and should be replaced. */
  get full(): boolean {
    return this.characters > MAX_CHARACTERS || this.scopes.size > MAX_SCOPES
  }

  /** The cached tags of a scope. Equal scopes share them, since each record redeclares the same namespaces. */
  tagsIn(scope: Scope): KnownTags | undefined {
    if (this.scopes.size > MAX_SCOPES) return undefined
    const key = JSON.stringify(scope)
    return this.scopes.get(key) ?? this.scopes.set(key, new KnownTags(scope, this)).get(key)
  }

  /** @param written from `<` to the first `>` */
  parse(written: string, scope: Scope): Tag | undefined {
    this.characters += written.length
    this.options.scope = scope
    this.tag = undefined
    this.mended = false
    this.parser ??= new XmlParser({ open: ({ tag }) => (this.tag = tag) }, this.options)
    try {
      // Make the tag self-closing, so that the parser is ready for the next one.
      this.parser.write(written.endsWith('/>') ? written : `${written.slice(0, -1)}/>`)
    } catch (error) {
      if (!(error instanceof DckitError)) throw error
    }
    if (this.tag === undefined) this.parser = undefined
    return this.mended ? undefined : this.tag
  }
}
