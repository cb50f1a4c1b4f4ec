import { DC } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import { fold } from '../support/spelling.js'
import { currentDatestamp } from './datestamp.js'

// Access levels as info:eu-repo and COAR name them, or in words.
const OPEN = /^(?:info:eu-repo\/semantics\/)?(?:open ?access|acceso abierto|acces obert)\.?$|\/access_right\/c_abf2$/
const NOT_OPEN = new RegExp(
  '^(?:info:eu-repo/semantics/)?(?:(?:closed|restricted|embargoed|metadata only) ?access' +
    '|acceso (?:cerrado|restringido|embargado)|acces (?:tancat|restringit|embargat))\\b' +
    '|/access_right/c_(?:f1cf|16ec|14cb)$',
)
const EMBARGO_END = 'info:eu-repo/date/embargoEnd/'
const GRANT = 'info:eu-repo/grantAgreement/'

/**
 * The profile sets that a record's access level admits it to. DRIVER's set is for open access, and its guidelines ask
 * for no access level, so a record counts as open unless it says otherwise. OpenAIRE's also takes funded results.
 * @param simple a record that has been dumbed down
 */
export function setsByAccess(simple: DcRecord): string[] {
  const values = (element: string): string[] =>
    simple.statements.filter(({ predicate }) => predicate.value === DC + element).map(({ object }) => object.value)
  const rights = values('rights').map(fold)
  const isEmbargoed = (date: string): boolean =>
    date.startsWith(EMBARGO_END) && date.slice(EMBARGO_END.length) > currentDatestamp()
  const isOpen =
    !rights.some((text) => NOT_OPEN.test(text)) &&
    (rights.some((text) => OPEN.test(text)) || !values('date').some(isEmbargoed))
  if (isOpen) return ['driver', 'openaire']
  return values('relation').some((relation) => relation.startsWith(GRANT)) ? ['openaire'] : []
}
