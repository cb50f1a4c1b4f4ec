import type { Notify } from '../../../model/diagnostic.js'
import { DckitError } from '../../../model/error.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import type { Statement } from '../../../model/statement.js'
import { asViolation } from '../../findings.js'
import { Rdf11Parser } from '../turtle/parser.js'

const BLANK_OR_COMMENT = /^[ \t]*(?:#|$)/

/** Parses one line with n3. A syntax error gives a violation and no statement. */
export function readUnusualLine(text: string, line: number, settings: ReadSettings, notify: Notify): Statement[] {
  const statements: Statement[] = []
  if (BLANK_OR_COMMENT.test(text)) return statements
  try {
    const parser = new Rdf11Parser(settings, { onStatements: (read) => statements.push(...read) }, line - 1)
    parser.write(`${text}\n`)
    parser.end()
    return statements
  } catch (error) {
    if (!(error instanceof DckitError)) throw error
    notify(asViolation(error))
    return []
  }
}
