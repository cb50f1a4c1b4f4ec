import type { Statement } from '../../model/statement.js'
import type { Term } from '../../model/terms.js'
import type { SetConstraint, Shape, ValueConstraint } from '../shape.js'
import type { PathSteps } from '../steps.js'
import type { ShapesGraph } from '../syntax/shapes-graph.js'

/** What a constraint is compiled from: one statement of a shape, known to be well-formed. */
export interface Parameter {
  readonly statement: Statement
  /** The statement's value. */
  readonly value: Term
  readonly graph: ShapesGraph
  readonly steps: PathSteps
  shapeOf(node: Term): Shape
}

type Compiled<Kind> = Omit<Kind, 'component'>

/** By the parameter's name. Unless a compiler says otherwise, `expected` is the parameter's value. */
export type Compilers = Readonly<
  Record<string, (parameter: Parameter) => Compiled<ValueConstraint> | Compiled<SetConstraint> | undefined>
>
