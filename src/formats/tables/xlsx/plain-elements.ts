import { standardEntity } from '../../xml/entities.js'
import { forbiddenInXml } from '../../xml/escape.js'
import type { Handlers } from './handlers.js'

const TEXT = String.raw`([^<>\0-\x08\x0b-\x1f\x7f-\x9f\u2028\ufffe\uffff]*)`
const RUN = `<t(?: xml:space="preserve")?>${TEXT}</t>`
const CELL = String.raw`<c(?: r="(\w+)")?(?: s="(\d+)")?(?: t="(\w+)")?(?:/>|>(?:<v>${TEXT}</v>|<is>${RUN}</is>)?</c>)`
const ELEMENT = new RegExp(`${CELL}|<si>${RUN}</si>`, 'y')
const REFERENCE = /&([^&;]*)(;?)/g

/**
 * The fast path: cells and shared strings as spreadsheet programs write them. The handlers hear of those that matter
 * to them: `c`, `si`, `v` and `t`. Returns the offset of the first thing that needs saxes.
 */
export function readPlainElements(text: string, start: number, handlers: Handlers): number {
  for (let at = start; ; at = ELEMENT.lastIndex) {
    ELEMENT.lastIndex = at
    const found = ELEMENT.exec(text)
    if (found === null) return at
    const { 1: r, 2: s, 3: t, 4: stored, 5: inline, 6: shared } = found
    const written = stored ?? inline ?? shared
    const content = written?.includes('&') ? unescape(written) : written
    if (content === null) return at
    const name = shared === undefined ? 'c' : 'si'
    handlers.open?.(name, { r, s, t })
    if (content !== undefined) handlers.close?.(stored === undefined ? 't' : 'v', content)
    handlers.close?.(name, '')
  }
}

function unescape(written: string): string | null {
  let isPlain = true
  const text = written.replace(REFERENCE, (_, name: string, end: string) => {
    const character = standardEntity(name) ?? ''
    isPlain &&= end !== '' && character !== '' && character.isWellFormed() && !forbiddenInXml(character)
    return character
  })
  return isPlain ? text : null
}
