import type * as RDF from '@rdfjs/types'
import type { Diagnostic, Finding } from '../model/diagnostic.js'
import { COMMON_PREFIXES, DCKIT } from '../model/namespaces.js'
import { describePlace } from '../model/place.js'
import type { Quads } from '../model/rdfjs.js'
import type { Statement } from '../model/statement.js'
import { blankNode, literal, namedNode } from '../model/terms.js'
import { readShapeFiles } from '../profiles/shape-files.js'
import { toTriple } from '../records/descriptions.js'
import { messageOf } from '../reports/finding.js'
import { statementsOf } from '../shacl/rdfjs/quads.js'
import { reportOf } from '../shacl/rdfjs/report.js'
import type { ShaclResult, ValidationReport } from '../shacl/rdfjs/types.js'
import { publicResult, publicValidator, warningsOf } from '../shacl/rdfjs/validator.js'
import { sh } from '../shacl/syntax/shapes-graph.js'
import { compileShapes } from '../shacl/validator.js'
import type { Language } from '../support/message.js'
import { validating } from './api.js'
import type { Consumer } from './consumer.js'
import { Inputs, listOf } from './io/inputs.js'
import { readGraph } from './io/read-graph.js'
import type { Input, ValidatorOptions } from './options.js'
import { makePlan } from './plan.js'
import { Run } from './run.js'

/** Puts a term of a run into the form that its caller expects. */
type Relabel = <Kind extends RDF.Term>(term: Kind) => Kind

export interface InputValidator {
  readonly warnings: readonly Finding[]
  validate(input: Input | Input[], relabel: Relabel): Promise<ValidationReport>
}

/** Plain SHACL, as in `dckit/shacl`, but for any input. */
export async function shapesValidator({
  shapes,
  ontology = [],
  lang = 'en',
  ...options
}: ValidatorOptions): Promise<InputValidator> {
  const read = (input: Input | Input[], name: string): Promise<Statement[]> =>
    isQuads(input) ? statementsOf(input, name) : readGraph(input, {}, name)
  const sources = isQuads(shapes!) ? [] : listOf(shapes!)
  const files = await readShapeFiles(
    await Promise.all(sources.map((one) => (typeof one === 'string' ? one : read(one, 'shapes')))),
  )
  const statements = isQuads(shapes!) ? await read(shapes, 'shapes') : files.statements
  const prefixes = { ...COMMON_PREFIXES, ...files.prefixes }
  const triples = (await read(ontology, 'ontology')).map(toTriple)
  const compiled = await compileShapes(statements, { ...options, prefixes, ontology: triples })
  return publicValidator(compiled, (input: Input | Input[]) => read(input, 'data'), lang, prefixes)
}

function isQuads(input: Input | Input[]): input is Quads {
  if (Array.isArray(input)) return input.every((item) => typeof item === 'object' && 'termType' in item)
  return typeof input === 'object' && !('content' in input)
}

/** Each call is a run, as `validate` makes it, with a profile that is compiled already. */
export async function profileValidator(given: ValidatorOptions): Promise<InputValidator> {
  const options = { ...validating(given), jobs: 1, withhold: false }
  const keepRecords = 'as-graph'
  const first = await makePlan(await Inputs.open({ content: '' }, { from: 'ntriples' }), options, { keepRecords })
  const { language } = first.job
  return {
    warnings: warningsOf(first.tools.profile!.members[0]!.shapeWarnings, language),
    async validate(input, relabel) {
      const results: ShaclResult[] = []
      const hear: Consumer['hear'] = (diagnostics) => {
        for (const diagnostic of diagnostics)
          if (isResult(diagnostic)) results.push(resultOf(diagnostic, language, relabel))
      }
      const run = new Run(input, options, { keepRecords, hear }, (inputs, _, consumer) =>
        makePlan(inputs, options, consumer, first),
      )
      for await (const { diagnostics } of run.batches()) hear(diagnostics)
      return reportOf(results, run.result.conforms)
    },
  }
}

/** A violation counts even if it is about no record, or the report would vouch for data that nobody checked. */
function isResult({ once, focus, problem }: Diagnostic): boolean {
  return once === undefined && (focus !== undefined || problem.severity === 'violation')
}

const SEVERITIES = { violation: sh('Violation'), warning: sh('Warning'), info: sh('Info') }

function resultOf(diagnostic: Diagnostic, language: Language, relabel: Relabel): ShaclResult {
  const { result, place, problem, focus, statement } = diagnostic
  const messages = [literal(messageOf(diagnostic, language), language)]
  const known = place.line === undefined && place.record === undefined ? undefined : place
  // What SHACL cannot check, such as a check digit, has its finding's code for a shape and a component.
  const code = namedNode(DCKIT + problem.code)
  const subject =
    focus === undefined
      ? literal(describePlace(place))
      : focus.startsWith('_:')
        ? blankNode(focus.slice(2))
        : namedNode(focus)
  const shown = result
    ? publicResult(result, messages, known)
    : {
        focusNode: subject,
        path: statement?.predicate,
        value: statement?.object,
        sourceShape: code,
        component: code,
        severity: SEVERITIES[problem.severity],
        messages,
        place: known,
      }
  return { ...shown, focusNode: relabel(shown.focusNode), value: shown.value && relabel(shown.value) }
}
