import { RecordGraph } from '../model/graph.js'
import { SH } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import { builtInShapes } from '../profiles/built-in.js'
import { CompiledShapes } from '../shacl/compile.js'
import { GraphValidation } from '../shacl/run.js'
import type { Shape } from '../shacl/shape.js'
import type { Target } from '../shacl/targets.js'

const isMandatory = (shape: Shape): boolean => shape.severity.value === SH + 'Violation'

/** Says whether a dumbed-down record has no violation of a built-in profile, several times faster than a report can. */
export function conformanceTest(profile: string): (record: DcRecord) => boolean {
  const { targets, steps } = new CompiledShapes(builtInShapes(profile))
  const rules = targets.filter((target) => !target.isEmpty).flatMap(mandatoryShapes)
  return (record) => {
    const run = new GraphValidation(new RecordGraph(record), steps)
    run.focusOn(record.subject)
    const broken = rules.findIndex((shape) => !run.conforms(shape, record.subject))
    // Records from one source mostly break the same rule, so try that rule first next time.
    if (broken > 0) rules.unshift(...rules.splice(broken, 1))
    return broken === -1
  }
}

/** Splits a shape that only groups property shapes, because each property shape has its own severity. */
function mandatoryShapes({ shape }: Target): Shape[] {
  const gathers = shape.path === undefined && shape.valueConstraints.length + shape.setConstraints.length === 0
  return (gathers ? shape.properties : [shape]).filter(isMandatory)
}
