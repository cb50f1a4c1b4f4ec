import { hash } from 'node:crypto'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { DckitError } from '../../model/error.js'
import type { FatalProblem } from '../../model/problem.js'
import { type Language, LANGUAGES, type Params } from '../../support/message.js'
import { wayToRoot } from '../addresses.js'
import type { Syntax } from '../documents.js'
import { HAS_CHANGED, NOT_ACCEPTABLE } from '../messages.js'
import { errorPage } from '../pages/error.js'
import { policyFor } from '../pages/picture.js'
import type { CatalogView, View } from '../pages/view.js'
import { wordsIn } from '../pages/words.js'
import type { Publication } from '../publication.js'
import { serverLinks } from './links.js'
import { chooseLanguage, chooseSyntax, HTML } from './negotiation.js'

/** What stays the same from request to request. */
export interface Site {
  readonly publication: Publication | undefined
  /** The folder of `--base`, if that is a web address. */
  readonly root: string | undefined
  readonly name: string | undefined
  readonly language: Language
  /** The absolute address, which ends in a slash. Pages use it only in their tags: their links are relative. */
  url(request: FastifyRequest): string
}

const HTML_TYPE = 'text/html; charset=utf-8'

/** One request and its answer. */
export class Exchange {
  readonly query: URLSearchParams
  readonly view: View

  /** @param path from the root of the site, as it was sent */
  constructor(
    readonly site: Site,
    readonly request: FastifyRequest,
    readonly reply: FastifyReply,
    readonly path = pathOf(request.url),
  ) {
    this.query = new URLSearchParams(/\?.*/.exec(request.url)?.[0])
    const chosen = LANGUAGES.find((language) => language === this.query.get('lang'))
    const language = chosen ?? chooseLanguage(request.headers['accept-language'], site.language)
    const mode = site.publication === undefined ? 'checker' : 'server'
    const name = site.name ?? (mode === 'checker' ? 'dckit' : wordsIn(language).catalogue)
    const branding = site.publication?.branding ?? {}
    this.view = { language, name, mode, branding, links: serverLinks(site, wayToRoot(path), this.query, chosen) }
  }

  get catalogView(): CatalogView {
    const { catalog, base, images } = this.site.publication!
    const { language, name, mode, links, branding } = this.view
    return { language, name, mode, links, branding, images, catalog, hierarchy: catalog.hierarchy(), base }
  }

  /** The syntax that the extension or Accept header asks for. If there is none, sends 406 and returns undefined. */
  negotiate(extension: string | undefined, syntaxes: readonly Syntax[]): Syntax | undefined {
    const offered = [HTML, ...syntaxes]
    if (extension !== undefined) return offered.find((syntax) => syntax.extension === extension)
    this.reply.header('vary', 'Accept')
    const syntax = chooseSyntax(this.request.headers.accept, offered)
    if (syntax === undefined) this.refuse(406, NOT_ACCEPTABLE, { types: offered.map((s) => s.mediaType).join(', ') })
    return syntax
  }

  page(markup: string | Buffer, policy = policyFor(markup)): FastifyReply {
    this.inLanguage().header('content-security-policy', policy)
    return this.send(HTML_TYPE, markup)
  }

  document({ mediaType }: Syntax, bytes: Buffer): FastifyReply {
    return this.send(withCharset(mediaType), bytes)
  }

  /** Sends an error: as a page to a browser, and as plain text to other clients. */
  refuse(status: number, problem: FatalProblem, params?: Params): FastifyReply {
    const error = new DckitError(problem, params)
    if (status === 406 || !this.request.headers.accept?.includes('text/html')) return this.refuseInText(status, error)
    this.reply.code(status).header('vary', 'Accept')
    return this.page(errorPage(this.view, status, error.messageIn(this.view.language)))
  }

  refuseInText(status: number, error: DckitError): FastifyReply {
    this.reply.code(status).header('vary', 'Accept').type(withCharset('text/plain'))
    return this.inLanguage().send(`${error.messageIn(this.view.language)}\n`)
  }

  send(type: string, body: string | Buffer): FastifyReply {
    const bytes = typeof body === 'string' ? Buffer.from(body) : body
    const { request, reply } = this
    if (reply.statusCode !== 200 || request.method === 'POST') return reply.type(type).send(bytes)
    const tag = `"${hash('sha1', bytes, 'base64url')}"`
    const { 'if-match': wanted, 'if-none-match': known } = request.headers
    if (wanted !== undefined && !namesTag(wanted.replaceAll(`W/${tag}`, ''), tag)) {
      reply.removeHeader('content-location')
      return this.refuse(412, HAS_CHANGED)
    }
    // A load may change anything, so caches must always revalidate.
    reply.header('etag', tag).header('cache-control', 'no-cache')
    if (known === undefined || !namesTag(known, tag)) return reply.type(type).send(bytes)
    // For HEAD, Fastify sets Content-Length from the body it is given, and a 304 may state only the true length.
    return request.method === 'HEAD' ? reply.code(304).type(type).send(bytes) : reply.code(304).send()
  }

  private inLanguage(): FastifyReply {
    const vary = this.reply.hasHeader('vary') ? 'Accept, Accept-Language' : 'Accept-Language'
    return this.reply.header('vary', vary).header('content-language', this.view.language)
  }
}

const namesTag = (condition: string, tag: string): boolean => condition === '*' || condition.includes(tag)

export const pathOf = (url: string): string => url.split('?', 1)[0]!.slice(1)

export const withCharset = (type: string): string => (type.startsWith('text/') ? `${type}; charset=utf-8` : type)
