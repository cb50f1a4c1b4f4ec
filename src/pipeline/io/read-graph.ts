import { DckitError } from '../../model/error.js'
import type { Statement } from '../../model/statement.js'
import type { Input, ReadOptions } from '../options.js'
import { parseItems } from '../passes.js'
import { Inputs } from './inputs.js'

/** The statements of a side input, such as shapes or an ontology, where any fault stops the run. */
export async function readGraph(input: Input | Input[], options: ReadOptions, scope: string): Promise<Statement[]> {
  if (Array.isArray(input) && input.length === 0) return []
  const { allowRemote, contextMap } = options
  const statements: Statement[] = []
  const inputs = await Inputs.open(input, { allowRemote, contextMap }, { scope })
  try {
    for await (const some of statementsOf(inputs)) for (const statement of some) statements.push(statement)
  } finally {
    inputs.close()
  }
  return statements
}

/** The same, a batch at a time. */
export async function* statementsOf(inputs: Inputs, chosen = inputs.list): AsyncGenerator<Statement[]> {
  for await (const { content } of parseItems(inputs, chosen)) {
    const fault = content.diagnostics.find(({ problem }) => problem.severity === 'violation')
    if (fault !== undefined) throw new DckitError(fault.problem, fault.params, fault.place)
    yield content.records.flatMap(({ statements }) => statements)
  }
}
