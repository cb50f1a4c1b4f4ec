import { bySpelling } from '../../schemes/tables.js'
import { fold } from '../../support/spelling.js'

/** Normalises a name, so that `Value_Node_type` equals `valueNodeType`. */
export const keyword = (text: string): string => fold(text).replace(/[^a-z0-9]/g, '')

/** Other names of columns, as keywords: short English ones, Spanish and Catalan. */
export const PROFILE_COLUMNS = bySpelling({
  propertyID: 'propiedad propietat',
  propertyLabel: 'etiqueta',
  mandatory: 'obligatorio obligatoria obligatori',
  repeatable: 'repetible',
  valueDataType: 'tipodedato tipodedatos tipusdedada tipusdedades',
  valueConstraint: 'constraint restriccion restriccio',
  valueConstraintType: 'constrainttype tipoderestriccion tipusderestriccio',
  severity: 'gravedad gravetat severidad severitat',
  note: 'nota notas notes',
})

export const NAMESPACE_COLUMNS = bySpelling({ namespace: 'uri iri url' })

/** Other names of what a cell may choose, as keywords. */
export const CHOICES = bySpelling({
  IRI: 'uri',
  bnode: 'blanknode',
  IRIstem: 'uristem',
  picklist: 'lista llista',
  pattern: 'regex regexp patron patro',
  Violation: 'infraccion infraccio',
  Warning: 'aviso avis',
  Info: 'note nota',
})
