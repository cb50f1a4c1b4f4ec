import { type Resource, type Term, XSD_STRING } from '../../../model/terms.js'
import { TextBuffer } from '../../../support/text-buffer.js'
import type { Writer } from '../../format.js'
import { escapeShort, isPlain } from '../turtle/strings.js'
import { Writable } from '../writable.js'

/** Serves N-Triples and N-Quads. */
export const writer: Writer = {
  render(records, { format }, notify) {
    const writable = new Writable(format === 'nquads', notify)
    const buffer = new TextBuffer()
    let previous: Resource | undefined
    let opening = ''
    for (const record of records) {
      for (const { subject, predicate, object, graph } of writable.record(record).statements) {
        if (subject !== previous) opening = [resource((previous = subject)), ' <'].join('')
        buffer.add(opening).add(predicate.value)
        addValue(buffer, object)
        buffer.add(graph.termType === 'DefaultGraph' ? ' .\n' : ` ${resource(graph)} .\n`)
      }
    }
    return { text: buffer.end() }
  },

  assemble: (sink) => ({ add: ({ bytes }) => sink.write(bytes), end: async () => {} }),
}

const resource = ({ termType, value }: Resource): string => (termType === 'NamedNode' ? `<${value}>` : `_:${value}`)

/** Also writes the predicate's closing bracket, since fewer pieces are faster to join. */
function addValue(buffer: TextBuffer, term: Term): void {
  if (term.termType !== 'Literal') return void buffer.add('> ').add(resource(term))
  const { value, language, datatype } = term
  buffer.add('> "').add(isPlain(value) ? value : escapeShort(value))
  if (language !== '') buffer.add('"@').add(language)
  else if (datatype.value === XSD_STRING.value) buffer.add('"')
  else buffer.add('"^^<').add(datatype.value).add('>')
}
