import type * as RDF from '@rdfjs/types'
import type { Finding } from '../model/diagnostic.js'
import { Statement } from '../model/statement.js'
import { blankNode, literal, type Resource, type Term } from '../model/terms.js'
import type { MetadataRecord, PlacedQuad } from '../pipeline/api.js'
import { callersLabel } from '../pipeline/io/quad-labels.js'
import type { ReadOptions } from '../pipeline/options.js'
import type { Result } from '../pipeline/run.js'

let calls = 0

/**
 * Puts what one call gives into the form that other RDF/JS libraries expect. The caller's blank nodes get their labels
 * back, and language tags are in lower case, as the RDF/JS data model says.
 */
export class Relabeller {
  /** @param prefix starts the label of every other blank node */
  constructor(private readonly prefix = '') {}

  /** For a call that gives terms: they may end up in one store with another call's, so no label may come twice. */
  static ofTerms(): Relabeller {
    return new Relabeller(`dckit${++calls}_`)
  }

  term<Kind extends RDF.Term>(term: Kind): Kind {
    if (term.termType === 'BlankNode') return blankNode(this.label(term.value)) as RDF.Term as Kind
    if (term.termType !== 'Literal' || term.language === term.language.toLowerCase()) return term
    return literal(term.value, term.language.toLowerCase()) as RDF.Term as Kind
  }

  quad(quad: RDF.Quad): PlacedQuad {
    const { subject, predicate, object, graph, origin, line, column, row } = quad as Statement
    const terms = [this.term<Resource>(subject), predicate, this.term<Term>(object), this.term(graph)] as const
    return new Statement(...terms, origin, line, column, row)
  }

  async *records(start: () => Promise<AsyncIterable<MetadataRecord>>): AsyncGenerator<MetadataRecord> {
    for await (const record of await start()) {
      yield { ...record, subject: this.term(record.subject), quads: record.quads.map((quad) => this.quad(quad)) }
    }
  }

  result<Whole extends Result>(result: Whole): Whole {
    for (const finding of result.findings) this.relabel(finding)
    return result
  }

  /** The options, with an `onFinding` that hears findings in this form. */
  listening<Options extends ReadOptions>(options: Options): Options {
    const { onFinding } = options
    return onFinding === undefined ? options : { ...options, onFinding: (finding) => onFinding(this.relabel(finding)) }
  }

  private relabel(finding: Finding): Finding {
    for (const member of ['focus', 'value'] as const) {
      const label = /^_:(\w+)$/.exec(finding[member] ?? '')?.[1]
      if (label !== undefined) finding[member] = `_:${this.label(label)}`
    }
    return finding
  }

  private label(label: string): string {
    return callersLabel(label) ?? this.prefix + label
  }
}
