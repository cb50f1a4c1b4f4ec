// The npm package of that name.
import type { EventEmitter } from 'events'

export { EventEmitter } from 'events'

export function dataEvents(stream: EventEmitter): AsyncIterable<unknown[]> {
  let waiting: unknown[][] = []
  let ending: { error?: unknown } | undefined
  let wake = (): void => {}
  const end = (how: { error?: unknown }): void => {
    ending ??= how
    wake()
  }
  stream.on('data', (...values: unknown[]) => {
    waiting.push(values)
    wake()
  })
  stream.on('end', () => end({})).on('error', (error: unknown) => end({ error }))
  return (async function* () {
    while (waiting.length > 0 || ending === undefined) {
      if (waiting.length === 0) await new Promise<void>((resolve) => (wake = resolve))
      const arrived = waiting
      waiting = []
      yield* arrived
    }
    if ('error' in ending) throw ending.error
  })()
}
