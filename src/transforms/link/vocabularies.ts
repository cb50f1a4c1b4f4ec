import { DckitError } from '../../model/error.js'
import { shortName } from '../../model/namespaces.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { nearestProperty } from '../../vocabulary/names.js'
import { ELEMENTS } from '../../vocabulary/ontology.js'
import { UNKNOWN_FIELD, UNKNOWN_VOCABULARY } from '../../vocabulary/thesaurus/messages.js'
import type { PackedThesaurus } from '../../vocabulary/thesaurus/packed.js'
import { type Scope, Thesaurus, type Wanted } from '../../vocabulary/thesaurus/thesaurus.js'
import { FieldNames, propertyKey } from '../decide/field-name.js'

/** `--vocabulary` and `--vocabulary-field`, as plain data. */
export interface VocabularySpec {
  readonly thesaurus: PackedThesaurus
  readonly fields: readonly string[]
}

interface Field {
  /** The `propertyKey` of its property. */
  readonly key: string
  readonly scheme: string | undefined
  readonly scope: Scope
}

const CLASSIFICATION = /(?:DDC|LCC|UDC|NLM)$/

/** The user's vocabularies, and the fields that they apply to. */
export class Vocabularies {
  readonly thesaurus: Thesaurus
  private readonly fields: Field[]
  private readonly byHierarchy = new WeakMap<Hierarchy, Map<string, Field[]>>()

  constructor({ thesaurus, fields }: VocabularySpec) {
    this.thesaurus = new Thesaurus(thesaurus)
    const names = new FieldNames()
    this.fields = (fields.length > 0 ? fields : ['subject']).flatMap((written) => {
      const [, list = '', file] = /^((?:<[^>]*>|[^=])*)(?:=(.*))?$/s.exec(written)!
      const scope = file === undefined ? undefined : this.scopeNamed(file.trim())
      return list.split(',').map((name) => {
        const { key, scheme, known } = names.of(name.trim())
        const near = known ? undefined : nearestProperty(name.trim())
        if (near !== undefined) throw new DckitError(UNKNOWN_FIELD, { name: name.trim(), near: shortName(near) })
        return { key, scheme: scheme?.iri.value, scope }
      })
    })
  }

  /** @throws DckitError if no vocabulary has that name */
  scopeNamed(name: string): number[] {
    const scope = this.thesaurus.scopeNamed(name)
    if (scope.length > 0) return scope
    throw new DckitError(UNKNOWN_VOCABULARY, { name, choices: this.thesaurus.schemes.slice(0, 10).join(', ') })
  }

  /** Whether they apply to any value of a property. */
  covers(property: string, hierarchy: Hierarchy): boolean {
    return this.fieldsOf(property, hierarchy).length > 0
  }

  /** How to look up a value of a property; undefined if no vocabulary applies to it. */
  wanted(property: string, hierarchy: Hierarchy, language: string, scheme: string | undefined): Wanted | undefined {
    const fields = this.fieldsOf(property, hierarchy).filter((field) => (field.scheme ?? scheme) === scheme)
    if (fields.length === 0) return undefined
    const scope = fields.every((field) => field.scope) ? fields.flatMap((field) => field.scope!) : undefined
    return { language, scope, notations: scheme !== undefined && CLASSIFICATION.test(scheme) }
  }

  /** A field takes in its refinements. An element takes in those that dumb down to it, so no creator is a contributor. */
  private fieldsOf(property: string, hierarchy: Hierarchy): Field[] {
    const known = this.byHierarchy.get(hierarchy) ?? this.byHierarchy.set(hierarchy, new Map()).get(hierarchy)!
    let fields = known.get(property)
    if (fields === undefined) {
      const above = hierarchy.ancestors(property).map(propertyKey)
      const keys = [
        propertyKey(property),
        hierarchy.elementOf(property),
        ...above.filter((key) => !ELEMENTS.includes(key)),
      ]
      known.set(property, (fields = this.fields.filter(({ key }) => keys.includes(key))))
    }
    return fields
  }
}
