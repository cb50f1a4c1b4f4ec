import { localTermName } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { marksAnother } from './addresses.js'
import { chooseSubject, IDENTIFIER_PROPERTIES, marksHandle } from './subject.js'

/** An identifier that would become the subject if the output were read back. Writers use it to keep a subject blank. */
export function namingStatement({ statements }: DcRecord, base: string | undefined): Statement | undefined {
  return statements.find(({ predicate, object }) => {
    const plain = IDENTIFIER_PROPERTIES.has(predicate.value)
    if (!plain && !localTermName(predicate.value)?.startsWith('identifier.')) return false
    const mark = plain && object.termType === 'Literal' ? object.datatype : predicate
    if (marksAnother(localTermName(mark.value) ?? '')) return false
    const markedAsHandle = marksHandle(mark.value)
    return chooseSubject([{ text: object.value, plain, markedAsHandle }], {}, base) !== undefined
  })
}
