import { fold } from '../support/spelling.js'
import { bySpelling } from './tables.js'

const LEVELS = bySpelling({
  openAccess: 'openaccess accesoabierto accesobert acessoaberto',
  closedAccess: 'closedaccess accesocerrado accestancat acessofechado',
  restrictedAccess: 'restrictedaccess accesorestringido accesrestringit acessorestrito',
  embargoedAccess: 'embargoedaccess accesoembargado accesembargat acessoembargado',
})

const LONGEST = 50
const NAMESPACE = 'info:eu-repo/semantics/'

/** The info:eu-repo access level that a text names. */
export function suggestAccessLevel(text: string): string | undefined {
  if (text.length > LONGEST) return undefined
  const level = LEVELS.get(
    fold(text)
      .replace(NAMESPACE, '')
      .replace(/[\s.-]/g, ''),
  )
  return level && NAMESPACE + level
}
