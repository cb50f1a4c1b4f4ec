import type { Input, ValidatorOptions } from '../pipeline/options.js'
import type { Validator } from '../shacl/rdfjs/types.js'
import { Arguments } from './arguments.js'
import { Relabeller } from './relabeller.js'

/**
 * Compiles a profile or SHACL shapes, to validate any number of inputs with; with neither, `dcterms`.
 *
 * @example
 * const validator = await createValidator({ profile: 'openaire' })
 * const { conforms, results, dataset } = await validator.validate(store)
 * @throws {DckitError} when the profile or the shapes cannot be used
 */
export async function createValidator(options: ValidatorOptions = {}): Promise<Validator<Input | readonly Input[]>> {
  const checked = new Arguments('createValidator').options(options)
  const { profileValidator, shapesValidator } = await import('../pipeline/validator.js')
  const onlyShapes = checked.profile === undefined && checked.shapes !== undefined
  const { warnings, validate } = await (onlyShapes ? shapesValidator(checked) : profileValidator(checked))
  const calls = new Arguments('validate')
  return {
    warnings,
    async validate(data) {
      const relabeller = Relabeller.ofTerms()
      return validate(calls.ofRun(data, {}, relabeller)[0], (term) => relabeller.term(term))
    },
  }
}
