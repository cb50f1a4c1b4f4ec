import { createReadStream } from 'node:fs'
import type { FastifyReply } from 'fastify'
import { RECORD_FOLDER } from '../addresses.js'
import { contentOf, IMAGE_POLICY } from '../pictures/image-file.js'
import { picturesOf } from '../pictures/pictures.js'
import type { Exchange } from './exchange.js'

const IMAGE_PATH = new RegExp(String.raw`^${RECORD_FOLDER}([^/]+)\.\d+\.\w+$`)

/** Sends a local image, if a published record has one at this path. */
export function sendImage(exchange: Exchange): FastifyReply | undefined {
  const { path, request, reply } = exchange
  const { catalog, images } = exchange.site.publication!
  const key = IMAGE_PATH.exec(path)?.[1]
  const entry = key === undefined ? undefined : catalog.entryByKey(key)
  const file =
    entry && picturesOf(catalog.record(entry), entry.key, images).all.find(({ address }) => address === path)?.file
  if (file === undefined) return undefined
  reply
    .header('content-security-policy', IMAGE_POLICY)
    .header('link', `<${key}.html>; rel="collection"; type="text/html"`)
  if (file.extension === 'svg') return exchange.send(file.mediaType, contentOf(file))
  const tag = `"${file.version}"`
  reply.header('etag', tag).header('cache-control', 'no-cache')
  if (request.method === 'GET' && request.headers['if-none-match']?.includes(tag)) return reply.code(304).send()
  return reply.type(file.mediaType).header('content-length', file.size).send(createReadStream(file.path))
}
