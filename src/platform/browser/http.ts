import { type Answer, readWithin, type Request } from '../http.js'

/** Here only JSON-LD contexts are asked for, so no request has a body. A browser follows redirects itself. */
export async function exchange({ method, url, headers, signal }: Request, maxBytes: number): Promise<Answer> {
  const response = await fetch(url, { method, headers, signal })
  const bytes = await readWithin(response.body ?? [], maxBytes)
  return { url: new URL(response.url), status: response.status, headers: Object.fromEntries(response.headers), bytes }
}
