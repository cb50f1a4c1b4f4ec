import { marcFieldsOf } from '../formats/marc/crosswalk.js'
import { DckitError } from '../model/error.js'
import type { Input } from '../pipeline/options.js'
import { type Language } from '../support/message.js'
import * as described from '../vocabulary/describe.js'
import * as drawn from '../vocabulary/tree.js'
import type { VocabularyOptions } from '../vocabulary/vocabulary.js'
import { conceptTree, describeConcept } from './concept-terms.js'
import { withOntologyRead } from './ontology-option.js'

export type { TermNode } from '../vocabulary/tree.js'
export type { TermReference } from '../vocabulary/vocabulary.js'

/** Which terms there are, and in what language. */
export interface TermOptions {
  /** The language of labels and definitions. Default: `en`. */
  lang?: Language
  /** RDF that declares terms of your own. */
  ontology?: Input | Input[]
}

/** All that is known about one term, as plain data. What does not apply is absent, or an empty list. */
export interface TermDescription extends described.TermDescription {
  /** The MARC fields that the built-in crosswalk takes a property or its refinements from, such as `245`. */
  marcFields: string[]
  /** For a COAR concept, its terms in info:eu-repo, DCMI's types and the USAL annex. */
  equivalents?: string[]
}

/** The refinement hierarchy, as plain data. */
export interface TermTree extends drawn.TermTree {
  /** COAR's resource types, access rights and versions. */
  concepts: drawn.TermNode[]
}

/** What the vocabulary and the MARC crosswalk say of one term. */
export async function describeTerm(name: string, options: TermOptions = {}): Promise<TermDescription> {
  const description = describe(name, await vocabularyOptions(options))
  const fields = [description, ...description.refinements].flatMap(({ iri }) => marcFieldsOf(iri))
  return { ...description, marcFields: [...new Set(fields)].sort() }
}

/** Every term, each under what it refines. */
export async function termTree(options: TermOptions = {}): Promise<TermTree> {
  return { ...drawn.termTree(await vocabularyOptions(options)), concepts: conceptTree(options.lang ?? 'en') }
}

/** DCMI's terms and the user's come before COAR's concepts, some of which have the same labels. */
function describe(name: string, options: VocabularyOptions): described.TermDescription {
  try {
    return described.describeTerm(name, options)
  } catch (error) {
    const concept = error instanceof DckitError ? describeConcept(name, options.language ?? 'en') : undefined
    if (concept === undefined) throw error
    return concept
  }
}

async function vocabularyOptions(options: TermOptions): Promise<VocabularyOptions> {
  return { language: options.lang, ontology: (await withOntologyRead(options)).ontology }
}
