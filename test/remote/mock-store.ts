import { mockServer, parseTriples } from './support.js'

const key = ({ subject, predicate, object }) => `${subject.id} ${predicate.id} ${object.id}`

/**
 * A triple store with its graphs at /data and, unless `updates` is false, the updates that dckit sends at /update.
 * `bend(request, response, carryOut)` returns something when it has answered the request itself.
 */
export async function mockStore(settings = {}) {
  const graphs = new Map()
  const store = { updates: true, bend: undefined, ...settings }
  const quadsOf = (graph) => [...(graphs.get(graph)?.values() ?? [])]
  const put = (graph, quads) => graphs.set(graph, new Map(quads.map((quad) => [key(quad), quad])))

  /** `DELETE` or `INSERT { GRAPH <to> … } WHERE { GRAPH <marker> { … "id" } GRAPH <from> … }` */
  function copyIfMarked(operation) {
    const [to, marker, from] = Array.from(operation.matchAll(/GRAPH <([^>]*)>/g), (match) => match[1])
    if (!quadsOf(marker).some(({ object }) => operation.includes(object.id))) return
    put(to, operation.startsWith('DELETE') ? [] : [...quadsOf(to), ...quadsOf(from)])
  }

  function update(text) {
    const [first, second] = Array.from(text.matchAll(/<([^>]*)>/g), (match) => match[1])
    if (text.startsWith('DROP SILENT')) graphs.delete(first)
    else if (text.startsWith('INSERT DATA')) put(first, parseTriples(`${/{ ([^{}]*) }/.exec(text)[1]} .`))
    else if (text.includes('WHERE')) text.split(' ; ').forEach(copyIfMarked)
    else if (!graphs.has(first)) return 400
    else put(second, [...quadsOf(second), ...quadsOf(first)])
    return 204
  }

  function carryOut({ method, path, query: { graph }, body }) {
    if (path === '/update' && store.updates) return [update(new URLSearchParams(body).get('update'))]
    if (path !== '/data') return [404]
    if (method === 'GET') return graphs.has(graph) ? [200, quadsOf(graph).map(key).join('\n')] : [404]
    if (method === 'DELETE') return [graphs.delete(graph) ? 204 : 404]
    put(graph, [...(method === 'POST' ? quadsOf(graph) : []), ...parseTriples(body)])
    return [204]
  }

  const { url, requests } = await mockServer(async (request, response) => {
    if (await store.bend?.(request, response, () => carryOut(request))) return
    const [status, text] = carryOut(request)
    response.writeHead(status).end(text)
  })
  const uploads = () => requests.filter(({ path, body }) => path === '/data' && body !== '')
  return Object.assign(store, {
    endpoint: `${url}/data`,
    requests,
    uploads,
    quadsOf,
    put,
    names: () => [...graphs.keys()],
  })
}
