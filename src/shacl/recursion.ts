import type { Term } from '../model/terms.js'
import { closeCycles } from './cycles.js'
import type { Shape, ValidationRun } from './shape.js'
import { TermMap } from './term-map.js'

/** A pending check of whether a node conforms to a recursive shape. */
interface Question {
  readonly shape: Shape
  readonly node: Term
  answer: boolean | undefined
  /** The checks that depend on this one. */
  askers: Question[]
}

/**
 * Evaluates recursive shapes, which SHACL leaves undefined. Acyclic data gives the ordinary result. Within a cycle,
 * each node is assumed to conform until a constraint fails. Results do not depend on the order of triples.
 */
export class Recursion {
  private readonly questions = new Map<Shape, TermMap<Question>>()

  constructor(private readonly run: ValidationRun) {}

  conforms(shape: Shape, node: Term): boolean {
    const question = this.question(shape, node)
    if (question.answer === undefined) {
      const isAnswered = ({ answer }: Question): boolean => answer !== undefined
      closeCycles(question, this.dependencies.bind(this), isAnswered, this.answer.bind(this))
    }
    return question.answer!
  }

  private question(shape: Shape, node: Term): Question {
    let byNode = this.questions.get(shape)
    if (byNode === undefined) this.questions.set(shape, (byNode = new TermMap()))
    let question = byNode.get(node)
    if (question === undefined) byNode.add(node, (question = { shape, node, answer: undefined, askers: [] }))
    return question
  }

  private dependencies(asker: Question): Question[] {
    const shapes = asker.shape.nested.filter(({ recursive }) => recursive)
    const values = asker.shape.walker.from(asker.node, this.run)
    const questions = values.flatMap(({ object }) => shapes.map((shape) => this.question(shape, object)))
    for (const question of questions) if (question.answer === undefined) question.askers.push(asker)
    return questions
  }

  /** Iterates to a fixed point. Each round uses only the previous round's answers, so that order does not matter. */
  private answer(cycle: readonly Question[]): void {
    for (const question of cycle) question.answer = true
    for (let doubtful = cycle; doubtful.length > 0;) {
      const failed = doubtful.filter(({ shape, node }) => !this.run.meets(shape, node))
      for (const question of failed) question.answer = false
      doubtful = [...new Set(failed.flatMap(({ askers }) => askers))].filter(({ answer }) => answer === true)
    }
    for (const question of cycle) question.askers = []
  }
}
