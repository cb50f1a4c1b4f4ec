import type { Finding } from '../../model/diagnostic.js'
import type { Graph } from '../../model/graph.js'
import type { Prefixes } from '../../model/namespaces.js'
import type { Statement } from '../../model/statement.js'
import { type Literal, literal } from '../../model/terms.js'
import type { ValidationResult } from '../../model/validation-result.js'
import { type Language, translate } from '../../support/message.js'
import type { Validator as CompiledValidator } from '../build.js'
import type { ShapeWarnings } from '../syntax/faults.js'
import { W3C_PREFIXES } from '../syntax/shapes-graph.js'
import { defaultMessages, Notation } from '../wording.js'
import { StatementGraph } from './quads.js'
import { pathTerm, reportOf } from './report.js'
import type { ShaclResult, Validator } from './types.js'

/** Compiled shapes as the public `Validator`. @param read gives the statements of whatever the caller may pass */
export function publicValidator<Data>(
  compiled: CompiledValidator,
  read: (data: Data) => Promise<Statement[]>,
  language: Language,
  prefixes: Prefixes = {},
): Validator<Data> {
  const messageFor = defaultMessages(new Notation({ ...W3C_PREFIXES, ...prefixes }), language)
  const present = (result: ValidationResult, graph: Graph): ShaclResult => {
    const messages = result.messages.length > 0 ? [...result.messages] : [literal(messageFor(result), language)]
    const statement = result.statement ?? graph.outgoing(result.focusNode)[0]
    return publicResult(result, messages, statement?.origin.file ? statement.place : undefined)
  }
  return {
    warnings: warningsOf(compiled, language),
    async validate(data) {
      const graph = new StatementGraph(await read(data))
      return reportOf((await compiled.validate(graph)).map((result) => present(result, graph)))
    },
  }
}

/** It holds nothing of the graph, which a kept report would otherwise keep alive. */
export function publicResult(
  result: ValidationResult,
  messages: readonly Literal[],
  place: ShaclResult['place'],
): ShaclResult {
  const { focusNode, path, value, sourceShape, component, sourceConstraint, severity } = result
  return {
    focusNode,
    path: path && pathTerm(path),
    value,
    sourceShape,
    component,
    sourceConstraint,
    severity,
    messages,
    place,
  }
}

export function warningsOf({ warnings }: ShapeWarnings, language: Language): Finding[] {
  return warnings.map(({ problem: { code, severity, text }, params, place }) => ({
    code,
    severity,
    message: translate(text, language, params),
    ...place,
  }))
}
