import type { Statement } from '../model/statement.js'
import type { Term } from '../model/terms.js'
import type { Path } from '../model/validation-result.js'
import type { Step, PathSteps } from './steps.js'
import { TermMap } from './term-map.js'
import { distinct, NONE, Reached, statementOf, type Value, type Values } from './values.js'

/** What a path asks of the data graph. */
export interface DataReader {
  statements(node: Term, step: Step): readonly Statement[]
  incoming(node: Term): readonly Statement[]
}

/** A compiled path. */
export interface Walker {
  from(node: Term, run: DataReader): Values
  /** Goes on from the nodes that an earlier part of the path has reached. */
  onward(values: Values, run: DataReader): Values
}

/** Past this many values, unions remove duplicates, which could otherwise double at every step. */
const MANY = 256

export function compilePath(path: Path, steps: PathSteps, inverted = false): Walker {
  const compile = (part: Path): Walker => compilePath(part, steps, inverted)
  const step = (predicates: string[]): Walker => (inverted ? backward(predicates) : forward(steps.of(predicates)))
  switch (path.kind) {
    case 'predicate':
      return step([path.predicate.value])
    case 'inverse':
      return compilePath(path.path, steps, !inverted)
    case 'sequence':
      return sequence((inverted ? path.paths.toReversed() : path.paths).map(compile))
    case 'alternative': {
      const predicates = path.paths.flatMap((part) => (part.kind === 'predicate' ? [part.predicate.value] : []))
      const others = path.paths.filter((part) => part.kind !== 'predicate').map(compile)
      return alternative(predicates.length > 0 ? [step(predicates), ...others] : others)
    }
    case 'zeroOrOne':
      return alternative([STAY, compile(path.path)])
    case 'zeroOrMore':
      return closure(compile(path.path))
    case 'oneOrMore': {
      const once = compile(path.path)
      return sequence([once, closure(once)])
    }
  }
}

/** The path of a node shape, whose only value is the focus node. */
export const STAY: Walker = { from: (node) => [new Reached(node, undefined)], onward: (values) => values }

const isResource = ({ object }: Value): boolean => object.termType !== 'Literal'

function forward(step: Step): Walker {
  return {
    from: (node, run) => run.statements(node, step),
    onward(values, run) {
      if (!values.some(isResource)) return NONE
      const reached = []
      for (const value of distinct(values)) {
        for (const statement of run.statements(value.object, step)) {
          reached.push(new Reached(statement.object, statementOf(value) ?? statement))
        }
      }
      return reached
    },
  }
}

function backward(predicates: readonly string[]): Walker {
  return fromOnward((values, run) =>
    distinct(values).flatMap((value) =>
      run
        .incoming(value.object)
        .filter(({ predicate }) => predicates.includes(predicate.value))
        .map((statement) => new Reached(statement.subject, statementOf(value) ?? statement)),
    ),
  )
}

function sequence([first, ...rest]: readonly Walker[]): Walker {
  const finish = (values: Values, run: DataReader): Values => {
    for (let index = 0; index < rest.length && values.length > 0; index++) values = rest[index]!.onward(values, run)
    return values
  }
  return {
    from: (node, run) => finish(first!.from(node, run), run),
    onward: (values, run) => finish(first!.onward(values, run), run),
  }
}

function alternative(walkers: readonly Walker[]): Walker {
  if (walkers.length === 1) return walkers[0]!
  return {
    from(node, run) {
      let reached: Values = NONE
      for (const walker of walkers) reached = union(reached, walker.from(node, run))
      return reached
    },
    onward(values, run) {
      let reached: Values = NONE
      for (const walker of walkers) reached = union(reached, walker.onward(values, run))
      return reached
    },
  }
}

function union(a: Values, b: Values): Values {
  if (b.length === 0) return a
  if (a.length === 0) return b
  return a.length + b.length > MANY ? distinct(a.concat(b)) : a.concat(b)
}

function closure(walker: Walker): Walker {
  return fromOnward((values, run) => {
    let frontier = walker.onward(values, run)
    if (frontier.length === 0) return values
    const seen = new TermMap<Value>()
    for (const value of values) seen.add(value.object, value)
    while (frontier.length > 0) {
      const unseen = frontier.filter((value) => seen.add(value.object, value))
      frontier = walker.onward(unseen, run)
    }
    return [...seen.values()]
  })
}

function fromOnward(onward: Walker['onward']): Walker {
  return { from: (node, run) => onward(STAY.from(node, run), run), onward }
}
