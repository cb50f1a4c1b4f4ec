import { escapeShort } from '../formats/rdf/turtle/strings.js'
import type { Diagnostic } from '../model/diagnostic.js'
import { escapeIri } from '../model/iri.js'
import { DCKIT, SH } from '../model/namespaces.js'
import { describePlace } from '../model/place.js'
import { literal, type Term, XSD_STRING } from '../model/terms.js'
import type { Path, ValidationResult } from '../model/validation-result.js'
import { abbreviate } from '../support/message.js'
import { messageOf } from './finding.js'
import type { Report, ReportSettings } from './report.js'

/** The W3C validation report graph (SHACL 3.6), as Turtle. A part's meta says whether it holds a result. */
export const report: Report<boolean> = {
  render(diagnostics, _records, settings) {
    return {
      text: diagnostics.map((diagnostic) => entry(diagnostic, settings)).join(''),
      meta: diagnostics.some(isResult),
    }
  },

  assemble(sink) {
    let opening = `@prefix sh: <${SH}> .\n\n[] a sh:ValidationReport ;\n`
    let conforms = true
    return {
      async add({ bytes, meta }) {
        await sink.write(opening)
        await sink.write(bytes)
        opening = ''
        conforms &&= !meta
      },
      // In SHACL a result of any severity means that the data does not conform.
      end: ({ checked }) => sink.write(`${opening}  # checked: ${checked}\n  sh:conforms ${conforms} .\n`),
    }
  },
}

/** A record that could not be read counts too, or the report would vouch for data that nobody checked. */
const isResult = ({ result, problem }: Diagnostic): boolean => result !== undefined || problem.severity === 'violation'

function entry(diagnostic: Diagnostic, { language, plainShacl }: ReportSettings): string {
  const { result, problem, place } = diagnostic
  if (result !== undefined && plainShacl) return block(properties(result, result.messages))
  const message = messageOf(diagnostic, language)
  if (result !== undefined) return block(properties(result, [literal(message, language)]))
  const placed = `${describePlace(place)}: ${message}`
  // Reader notices are not validation results, so they are kept as Turtle comments.
  if (!isResult(diagnostic)) return `  # ${problem.severity} ${abbreviate(placed, Infinity)}\n`
  return block([
    `sh:focusNode ${term(literal(describePlace(place)))}`,
    'sh:resultSeverity sh:Violation',
    `sh:sourceConstraintComponent <${DCKIT}${problem.code}>`,
    `sh:resultMessage ${term(literal(placed, language))}`,
  ])
}

const block = (lines: string[]): string =>
  `  sh:result [\n    a sh:ValidationResult ;\n    ${lines.join(' ;\n    ')}\n  ] ;\n`

function properties(result: ValidationResult, messages: readonly Term[]): string[] {
  const lines = [`sh:focusNode ${term(result.focusNode)}`]
  if (result.path !== undefined) lines.push(`sh:resultPath ${path(result.path)}`)
  if (result.value !== undefined) lines.push(`sh:value ${term(result.value)}`)
  lines.push(
    `sh:resultSeverity ${term(result.severity)}`,
    `sh:sourceShape ${term(result.sourceShape)}`,
    `sh:sourceConstraintComponent ${term(result.component)}`,
  )
  if (result.sourceConstraint !== undefined) lines.push(`sh:sourceConstraint ${term(result.sourceConstraint)}`)
  return [...lines, ...messages.map((message) => `sh:resultMessage ${term(message)}`)]
}

function term(node: Term): string {
  if (node.termType === 'BlankNode') return `_:${node.value}`
  if (node.termType === 'Literal') {
    const { value, language, datatype } = node
    const suffix = language !== '' ? `@${language}` : datatype.equals(XSD_STRING) ? '' : `^^${term(datatype)}`
    return `"${escapeShort(value)}"${suffix}`
  }
  const name = node.value.startsWith(SH) ? node.value.slice(SH.length) : ''
  return /^\w+$/.test(name) ? `sh:${name}` : `<${escapeIri(node.value)}>`
}

function path(step: Path): string {
  switch (step.kind) {
    case 'predicate':
      return term(step.predicate)
    case 'sequence':
      return `( ${step.paths.map(path).join(' ')} )`
    case 'alternative':
      return `[ sh:alternativePath ( ${step.paths.map(path).join(' ')} ) ]`
    default:
      return `[ sh:${step.kind}Path ${path(step.path)} ]`
  }
}
