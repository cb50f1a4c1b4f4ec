// The entry `dckit/shacl`: SHACL alone, small enough for a browser. What it exports has to keep working, as in index.ts.
import { DckitError } from './model/error.js'
import type { Quads } from './model/rdfjs.js'
import { buildValidator } from './shacl/build.js'
import { BAD_SETTING } from './shacl/messages.js'
import { statementsOf } from './shacl/rdfjs/quads.js'
import type { Validator } from './shacl/rdfjs/types.js'
import { publicValidator } from './shacl/rdfjs/validator.js'
import type { Tolerance } from './shacl/syntax/faults.js'
import { type Language, LANGUAGES } from './support/message.js'

export { DckitError }
export type { Language, Quads }
export type { Finding } from './model/diagnostic.js'
export type { Place } from './model/place.js'
export type { ShaclResult, ValidationReport, Validator } from './shacl/rdfjs/types.js'

/** What a validator is made from. */
export interface ValidatorOptions extends Tolerance {
  /** The shapes graph. It is read once: later changes to it have no effect. */
  shapes: Quads
  /** Its `rdfs:subClassOf` statements count for class targets and `sh:class`, as those of the data do. */
  ontology?: Quads
  /** The language of dckit's own messages. Default: `en`. */
  lang?: Language
}

/**
 * Compiles SHACL shapes, to validate any number of graphs with.
 *
 * @example
 * const validator = await createValidator({ shapes })
 * const { conforms, results, dataset } = await validator.validate(data)
 * @throws {DckitError} that lists all the faults, when the shapes are ill-formed
 */
export async function createValidator(options: ValidatorOptions): Promise<Validator> {
  const { shapes, ontology = [], lang = 'en', lenient, strictShapes } = checked(options)
  const [statements, classes] = await Promise.all([statementsOf(shapes, 'shapes'), statementsOf(ontology, 'ontology')])
  const triples = classes.map(
    ({ subject, predicate, object }) => [subject.value, predicate.value, object.value] as const,
  )
  const settings = { lenient, strictShapes, ontology: triples }
  const compiled = await buildValidator(statements, settings, { loadSparql: () => import('#shacl-sparql') })
  return publicValidator(compiled, (data: Quads) => statementsOf(data, 'data'), lang)
}

const isSwitch = (value: unknown): boolean => typeof value === 'boolean'

const OPTIONS: Record<keyof ValidatorOptions, (value: unknown) => boolean> = {
  shapes: () => true,
  ontology: () => true,
  lang: (value) => LANGUAGES.includes(value as Language),
  lenient: isSwitch,
  strictShapes: isSwitch,
}

function checked(options: ValidatorOptions): ValidatorOptions {
  const given = typeof options === 'object' && options !== null && 'shapes' in options ? options : { shapes: null }
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || (Object.hasOwn(OPTIONS, name) && OPTIONS[name as keyof ValidatorOptions](value)))
      continue
    throw new DckitError(BAD_SETTING, { name, languages: LANGUAGES.join(', ') })
  }
  return given as ValidatorOptions
}
