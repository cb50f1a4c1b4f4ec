import type { Notify } from '../../model/diagnostic.js'
import type { Place } from '../../model/place.js'
import { normalizeLanguageTag } from '../../records/language-tag.js'
import { BAD_LANGUAGE_TAG } from '../../records/messages.js'
import { abbreviate } from '../../support/message.js'
import { isLanguageTag } from './literals.js'
import { LANGUAGE_TAG_MENDED } from './messages.js'

/** Returns a valid tag unchanged. Otherwise warns, and returns a repaired tag or ''. */
export function readLanguageTag(tag: string, place: () => Place, notify: Notify): string {
  if (tag === '' || isLanguageTag(tag)) return tag
  const written = normalizeLanguageTag(tag) ?? ''
  const problem = written === '' ? BAD_LANGUAGE_TAG : LANGUAGE_TAG_MENDED
  const where = place()
  notify({ problem, params: { tag: abbreviate(tag), written }, place: where, once: `${where.file} ${tag}` })
  return written
}
