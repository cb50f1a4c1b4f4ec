import type { FastifyReply } from 'fastify'
import type { Entry } from '../../catalog/catalog.js'
import { DckitError } from '../../model/error.js'
import { abbreviate } from '../../support/message.js'
import { asUri, decoded, entryAt, LOCAL_TERM_FOLDER, ownPath, RECORD_FOLDER, webAddress } from '../addresses.js'
import { describeLocalTerm, type LocalTerm, localTermsOf } from '../descriptions.js'
import { linkHeader } from '../discovery/signposting.js'
import { documentOf, JSON_LD, RDF_SYNTAXES, RECORD_SYNTAXES, type Syntax } from '../documents.js'
import { BAD_PARAMETER, GONE, NOT_FOUND } from '../messages.js'
import { recordPage } from '../pages/record.js'
import { localTermPage } from '../pages/terms.js'
import { recordDocument, simplified } from '../record-documents.js'
import { Exchange, pathOf, type Site } from './exchange.js'
import { sendImage } from './images.js'
import { HTML } from './negotiation.js'

const DUMB_DOWN = new Map([
  ...['', 'true', '1'].map((value) => [value, 'true'] as const),
  ...['false', '0'].map((value) => [value, 'false'] as const),
  ['uninformed', 'uninformed'] as const,
])

/** Serves any path without a fixed route: a record, its image or a local term. */
export function sendResource(first: Exchange): FastifyReply | Promise<FastifyReply> {
  const { site, request, reply } = first
  // Also try the path as sent, since the base path may have the same name as one of dckit's folders.
  for (const path of new Set([first.path, pathOf(request.originalUrl)])) {
    const exchange = path === first.path ? first : new Exchange(site, request, reply, path)
    for (const [name, extension] of readings(path, RECORD_SYNTAXES)) {
      const entry = entryAt(name, site.root, site.publication!.catalog)
      if (entry !== undefined) return sendRecord(exchange, entry, extension)
    }
    for (const [name, extension] of readings(path, RDF_SYNTAXES)) {
      const term = localTermAt(name, site)
      if (term !== undefined) return sendLocalTerm(exchange, term, extension)
    }
    const image = sendImage(exchange)
    if (image !== undefined) return image
  }
  // An IRI such as `item?id=7` has its name in the query.
  const entry = entryAt(request.url.slice(1), site.root, site.publication!.catalog)
  if (entry !== undefined) return sendRecord(first, entry, undefined)
  // Add the trailing slash after the base path, which relative links need.
  if (site.root !== undefined && `/${first.path}/` === new URL(site.root).pathname) {
    return reply.redirect(`./${first.path.split('/').at(-1)}/${request.url.slice(first.path.length + 1)}`, 301)
  }
  return first.refuse(404, NOT_FOUND)
}

/** The ways to read a path: whole first, since an identifier may end in `.xml`; then as a name and an extension. */
function readings(path: string, syntaxes: readonly Syntax[]): [name: string, extension?: string][] {
  const { extension } = [HTML, ...syntaxes].find((syntax) => path.endsWith(`.${syntax.extension}`)) ?? {}
  return extension === undefined ? [[path]] : [[path], [path.slice(0, -extension.length - 1), extension]]
}

async function sendRecord(exchange: Exchange, entry: Entry, extension: string | undefined): Promise<FastifyReply> {
  if (entry.deleted) return exchange.refuse(410, GONE)
  const asked = exchange.query.get('dumb-down') ?? 'false'
  const dumbDown = DUMB_DOWN.get(asked)
  if (dumbDown === undefined) {
    const params = { name: 'dumb-down', value: abbreviate(asked), examples: 'true, false, uninformed' }
    return exchange.refuse(400, BAD_PARAMETER, params)
  }
  const syntax = exchange.negotiate(extension, RECORD_SYNTAXES)
  if (syntax === undefined) return exchange.reply

  const view = exchange.catalogView
  const whole = view.catalog.record(entry)
  const record = dumbDown === 'false' ? whole : simplified(whole, view.hierarchy, dumbDown === 'uninformed')
  const document = await recordDocument(record, syntax === HTML ? JSON_LD : syntax, view.hierarchy, view.base)
  if (document instanceof DckitError && syntax !== HTML) return exchange.refuse(406, document.problem, document.params)

  const query = dumbDown === 'false' ? '' : `?dumb-down=${dumbDown}`
  const addressOf = ({ extension }: Syntax): string =>
    view.links.file(`${RECORD_FOLDER}${entry.key}.${extension}${query}`)
  const others = [HTML, ...RECORD_SYNTAXES].filter((other) => other !== syntax)
  const links = others.map((other) => `<${addressOf(other)}>; rel="alternate"; type="${other.mediaType}"`)
  const subject = webAddress(entry.subject ?? '')
  if (subject !== undefined && subject.length < 2000) links.push(`<${asUri(subject)}>; rel="describes"`)
  if (extension === undefined) exchange.reply.header('content-location', addressOf(syntax))

  if (syntax !== HTML) {
    exchange.reply.header('link', `${links.join(', ')}, <${addressOf(HTML)}>; rel="describes"; type="text/html"`)
    return exchange.document(syntax, document as Buffer)
  }
  const { root } = exchange.site
  const canonical = root && root + (ownPath(entry.subject, root) ?? RECORD_FOLDER + entry.key)
  const jsonLd = document instanceof DckitError ? undefined : document
  const page = recordPage(view, {
    entry,
    record,
    jsonLd,
    syntaxes: RECORD_SYNTAXES,
    dumbDown: query,
    canonical,
    root: exchange.site.url(exchange.request),
  })
  exchange.reply.header('link', links.join(', ') + linkHeader(page.links))
  return exchange.page(page.markup)
}

function localTermAt(path: string, { publication }: Site): LocalTerm | undefined {
  const [, name] = decoded(path)?.split(LOCAL_TERM_FOLDER) ?? []
  return name === undefined ? undefined : localTermsOf(publication!.catalog).find((term) => term.name === name)
}

async function sendLocalTerm(
  exchange: Exchange,
  term: LocalTerm,
  extension: string | undefined,
): Promise<FastifyReply> {
  const syntax = exchange.negotiate(extension, RDF_SYNTAXES)
  if (syntax === undefined) return exchange.reply
  const view = exchange.catalogView
  if (syntax === HTML) return exchange.page(localTermPage(view, term))
  return exchange.document(syntax, await documentOf(describeLocalTerm(term), syntax, view.base))
}
