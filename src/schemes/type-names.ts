import equivalentsFile from '#shipped/data/type-equivalents.csv'
import { lazy } from '../support/lazy.js'
import { fold } from '../support/spelling.js'
import { COAR_NAMESPACES } from '../vocabulary/coar.js'
import { readTable } from './tables.js'

// The names of DCMI's types, of the USAL guide's annex and of the info:eu-repo publication types.

/** Equivalent terms in each vocabulary; '' where a vocabulary has none. */
export interface Equivalents {
  dcmi: string
  usalEnglish: string
  usalSpanish: string
  euRepo: string
  /** The IRI of the COAR concept that means the same. */
  coar: string
  /** The IRI of a COAR concept that includes it, where COAR's own hierarchy does not say so. */
  coarBroader: string
}

export interface TypeName {
  type: Equivalents
  spanish: boolean
}

/** Spanish names for a term of the table, besides those of the annex. */
const SPANISH_NAMES: Readonly<Record<string, string[]>> = {
  Collection: ['colección'],
  Dataset: ['conjunto de datos'],
  Event: ['evento'],
  Image: ['imagen', 'imágenes'],
  InteractiveResource: ['recurso interactivo'],
  MovingImage: ['imagen en movimiento'],
  PhysicalObject: ['objeto físico'],
  Service: ['servicio'],
  Sound: ['sonido'],
  StillImage: ['imagen fija'],
  Text: ['texto'],
  Article: ['artículo de revista'],
  Other: ['otro'],
  'Bachelor thesis': ['trabajo fin de grado', 'trabajo de fin de grado', 'TFG'],
  'Master thesis': ['trabajo fin de máster', 'trabajo de fin de máster', 'tesis de maestría', 'TFM'],
  'Part of book or chapter of book': ['capítulo de libro', 'parte de libro'],
}

/** Catalan names, and other English ones. */
const OTHER_NAMES: Readonly<Record<string, string[]>> = {
  Collection: ['col·lecció'],
  Dataset: ['conjunt de dades'],
  Event: ['esdeveniment'],
  Image: ['imatge', 'imatges', 'images'],
  InteractiveResource: ['recurs interactiu'],
  MovingImage: ['imatge en moviment'],
  PhysicalObject: ['objecte físic'],
  Service: ['servei'],
  Software: ['programari'],
  Sound: ['so'],
  StillImage: ['imatge fixa'],
  Article: ['journal article', 'article de revista'],
  Book: ['llibre'],
  'Bachelor thesis': ["bachelor's thesis", 'treball de fi de grau', 'treball final de grau'],
  'Doctoral thesis': ['tesi doctoral', 'PhD thesis'],
  'Master thesis': ["master's thesis", 'treball de fi de màster', 'treball final de màster'],
  'Part of book or chapter of book': ['book chapter', 'capítol de llibre'],
  'Working Paper': ['document de treball'],
}

// Remarks that the annex prints after a type, and says to omit from the value.
const ANNEX_REMARK =
  / ?[[(](?:in journal|in proceedings or in monograph|monograph|inaugural or other|en revista|en proceedings o en monografia|monografia|inaugural u otro|uciii)[\])]$/

export const typeEquivalents = lazy(() =>
  readTable(equivalentsFile, ',').map((cells): Equivalents => {
    const [dcmi = '', usalEnglish = '', usalSpanish = '', euRepo = '', ...concepts] = cells
    const [coar = '', coarBroader = ''] = concepts.map((id) => id && COAR_NAMESPACES.type + id)
    return { dcmi, usalEnglish, usalSpanish, euRepo, coar, coarBroader }
  }),
)

export const annexNames = lazy(() => {
  const names = new Map<string, TypeName>()
  for (const type of typeEquivalents()) {
    addNames(names, [type.usalSpanish], { type, spanish: true })
    addNames(names, [type.usalEnglish], { type, spanish: false })
  }
  return names
})

// The annex's "Image" is a still image; anywhere else it is DCMI's wider class, so the other names overwrite it.
export const allNames = lazy(() => {
  const names = new Map(annexNames())
  for (const type of typeEquivalents()) {
    const term = type.dcmi || type.usalEnglish
    const dcmi = type.dcmi === '' ? [] : [type.dcmi, `dcmitype:${type.dcmi}`]
    const euRepo = [type.euRepo, type.euRepo.replace(/.*\//, '')]
    addNames(names, SPANISH_NAMES[term] ?? [], { type, spanish: true })
    addNames(names, [...dcmi, ...euRepo, ...(OTHER_NAMES[term] ?? [])], { type, spanish: false })
  }
  return names
})

function addNames(names: Map<string, TypeName>, texts: readonly string[], name: TypeName): void {
  for (const text of texts) if (text !== '') names.set(keyOf(text), name)
}

/** A look-up key. Question marks and brackets carry meaning, so they are kept, and prevent a match. */
export function keyOf(text: string): string {
  return fold(text)
    .replace(ANNEX_REMARK, '')
    .replace(/[\s_.:/·'’-]/g, '')
}
