import { bySpelling } from '../../schemes/tables.js'
import { fold } from '../../support/spelling.js'

/** Normalises a name, so that `Value_Node_type` equals `valueNodeType`. */
export const keyword = (text: string): string => fold(text).replace(/[^a-z0-9]/g, '')

/** Other names of columns, as keywords: short English ones, Spanish and Catalan. */
export const PROFILE_COLUMNS = bySpelling({
  propertyID: 'propiedad propietat property campo camp field elemento element',
  propertyLabel: 'etiqueta label',
  mandatory:
    'obligatorio obligatoria obligatori obligatoriedad obligatorietat obligacion obligacio requerido requerit required obligation obligatory requirement',
  repeatable: 'repetible repetibilidad repetibilitat repeticion repeticio repeatability repeat multiple multivalued',
  minOccur: 'minoccurs mincount min minimum minimo minim',
  maxOccur: 'maxoccurs maxcount max maximum maximo maxim',
  cardinality: 'cardinalidad cardinalitat occurrence occurrences ocurrencia ocurrencias ocurrencies',
  valueNodeType: 'nodetype tipodenodo tipusdenode',
  valueDataType: 'datatype tipodedato tipodedatos tipusdedada tipusdedades',
  valueConstraint: 'constraint restriccion restriccio restricciones restriccions',
  valueConstraintType: 'constrainttype tipoderestriccion tipusderestriccio',
  severity: 'gravedad gravetat severidad severitat',
  note: 'nota notas notes comment comments comentario comentarios comentari comentaris observaciones observacions',
})

/** The columns that are read. */
export const READ_COLUMNS = [
  ...new Set(PROFILE_COLUMNS.values()),
  'shapeID',
  'shapeLabel',
  'valueShape',
  'closed',
  'target',
  'targetType',
]

/** Degrees of obligation below mandatory, by the severity of a missing value. */
export const OBLIGATIONS = bySpelling({
  Warning:
    'ma mandatoryifapplicable mandatorywhenapplicable requiredifapplicable obligatoriosiprocede obligatoriosiaplica obligatoriosiesaplicable obligatorisiescau siprocede siescau',
  Info: 'r recommended recomendado recomendada recomendable recomanat recomanada recomanable',
})

/** Words for yes and no that only one column has. */
export const FLAG_WORDS: Readonly<Record<string, ReadonlyMap<string, string>>> = {
  mandatory: bySpelling({
    yes: 'm mandatory required obligatorio obligatoria obligatori',
    no: 'o optional opcional optativo optatiu',
  }),
  repeatable: bySpelling({
    yes: 'r repeatable repetible multiple',
    no: 'nr notrepeatable nonrepeatable norepetible single unico unic',
  }),
}

export const NAMESPACE_COLUMNS = bySpelling({ namespace: 'uri iri url' })

/** Other names of what a cell may choose, as keywords. */
export const CHOICES = bySpelling({
  IRI: 'uri',
  bnode: 'blanknode',
  IRIstem: 'uristem',
  picklist: 'lista llista',
  vocabulary: 'vocabulario vocabulari thesaurus tesauro tesaurus skos inscheme conceptscheme',
  pattern: 'regex regexp patron patro',
  Violation: 'infraccion infraccio',
  Warning: 'aviso avis',
  Info: 'note nota',
})
