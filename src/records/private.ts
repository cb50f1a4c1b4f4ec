import { localTermName } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import { memoize } from '../support/memo.js'

// What is private is marked by the name of a local property, so that the mark lasts in RDF, tables and catalogues.

/** The local property of an item that its source hides from the public. Its value says why. */
export const PRIVATE_ITEM = 'privateItem'

/** The qualifier of a value that its source hides from the public: `description.private`. */
export const PRIVATE_QUALIFIER = 'private'

/** Also DSpace's notes on who submitted an item, and the qualifiers that repositories add for staff notes and contacts. */
const PRIVATE_NAME =
  /^description\.provenance|^\w+\.(?:.*[._-])?(?:(?:private|privad[oa]|privat|internal(?:notes?)?|staff(?:notes?)?|admin(?:notes?)?|submitter|depositor|correo|correu|(?:tele)?phone|telefono?|dni)(?:$|[._-])|\w*e-?mail)/i

/** Whether a property is a qualifier whose values are not for the public. */
export const isPrivateProperty = memoize((iri) => PRIVATE_NAME.test(localTermName(iri) ?? '')) as (
  iri: string,
) => boolean

export function isPrivateItem({ statements }: DcRecord): boolean {
  return statements.some(
    ({ predicate: { value } }) => value.endsWith(PRIVATE_ITEM) && localTermName(value) === PRIVATE_ITEM,
  )
}
