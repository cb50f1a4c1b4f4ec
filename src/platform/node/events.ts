import { type EventEmitter, on } from 'node:events'

export { EventEmitter } from 'node:events'

/** The arguments of each `data` event from now on, until `end`. An `error` event is thrown. */
export function dataEvents(stream: EventEmitter): AsyncIterable<unknown[]> {
  return on(stream, 'data', { close: ['end'] })
}
