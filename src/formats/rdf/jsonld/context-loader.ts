import { join, relative, sep } from '#platform/path'
import { DckitError } from '../../../model/error.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import { abbreviate } from '../../../support/message.js'
import { fileSource } from '../../file-source.js'
import type { Source } from '../../format.js'
import { parseJson } from '../../json/syntax.js'
import { decodeWhole } from '../../text/decode.js'
import { CONTEXT_NOT_ALLOWED, CONTEXT_NOT_MAPPED, TOO_MANY_CONTEXTS } from './messages.js'

const MOST_CONTEXTS = 100

type Access = Pick<ReadSettings, 'allowRemote' | 'contextMap'>

export type ContextLoader = (url: string) => Promise<{ documentUrl: string; document: unknown }>

/** A document loader for the jsonld package. It loads each address once, and only as the user has allowed. */
export function contextLoader(access: Access): ContextLoader {
  const loaded = new Map<string, ReturnType<ContextLoader>>()
  return async (url) => {
    if (!loaded.has(url)) {
      if (loaded.size === MOST_CONTEXTS) throw new DckitError(TOO_MANY_CONTEXTS, { limit: MOST_CONTEXTS })
      loaded.set(url, load(url, access))
    }
    return loaded.get(url)!
  }
}

async function load(url: string, { allowRemote, contextMap = {} }: Access): ReturnType<ContextLoader> {
  const path = mappedPath(url, contextMap)
  if (path !== undefined) return { documentUrl: url, document: await readJson(await fileSource(path)) }
  const params = { url: abbreviate(url, 200) }
  if (!/^https?:\/\//i.test(url)) throw new DckitError(CONTEXT_NOT_MAPPED, params)
  if (!allowRemote) throw new DckitError(CONTEXT_NOT_ALLOWED, params)
  const source = await (await import('./download.js')).download(url)
  return { documentUrl: source.name, document: await readJson(source) }
}

function mappedPath(url: string, contextMap: Readonly<Record<string, string>>): string | undefined {
  if (Object.hasOwn(contextMap, url)) return contextMap[url]
  const [start] = Object.keys(contextMap)
    .filter((key) => key.endsWith('/') && url.startsWith(key))
    .sort((a, b) => b.length - a.length)
  if (start === undefined) return undefined
  const folder = contextMap[start]!
  const path = join(folder, url.slice(start.length).replace(/[?#].*/s, ''))
  // The address comes from the input, which must not reach outside the folder.
  return relative(folder, path).split(sep)[0] === '..' ? undefined : path
}

async function readJson(source: Source): Promise<unknown> {
  return parseJson(await decodeWhole(source, { file: source.name }, () => {}), source.name)
}
