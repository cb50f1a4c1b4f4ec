import equivalentsFile from '#shipped/data/type-equivalents.csv'
import { DCMITYPE } from '../model/namespaces.js'
import type { ValuePreferences } from '../model/value-preferences.js'
import { lazy } from '../support/lazy.js'
import { fold } from '../support/spelling.js'
import { readTable } from './tables.js'

// The DCMI Type Vocabulary, the type annex of the USAL guide, and the info:eu-repo publication types.

/** Equivalent terms in each vocabulary; '' where a vocabulary has none. */
interface Equivalents {
  dcmi: string
  usalEnglish: string
  usalSpanish: string
  euRepo: string
}

interface Name {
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

const equivalents = lazy(() =>
  readTable(equivalentsFile, ',').map(([dcmi = '', usalEnglish = '', usalSpanish = '', euRepo = '']): Equivalents => ({
    dcmi,
    usalEnglish,
    usalSpanish,
    euRepo,
  })),
)

const annexNames = lazy(() => {
  const names = new Map<string, Name>()
  for (const type of equivalents()) {
    addNames(names, [type.usalSpanish], { type, spanish: true })
    addNames(names, [type.usalEnglish], { type, spanish: false })
  }
  return names
})

// The annex's "Image" is a still image; anywhere else it is DCMI's wider class, so the other names overwrite it.
const allNames = lazy(() => {
  const names = new Map(annexNames())
  for (const type of equivalents()) {
    const term = type.dcmi || type.usalEnglish
    const dcmi = type.dcmi === '' ? [] : [type.dcmi, `dcmitype:${type.dcmi}`]
    const euRepo = [type.euRepo, type.euRepo.replace(/.*\//, '')]
    addNames(names, SPANISH_NAMES[term] ?? [], { type, spanish: true })
    addNames(names, [...dcmi, ...euRepo, ...(OTHER_NAMES[term] ?? [])], { type, spanish: false })
  }
  return names
})

/** Whether a text is the name or the IRI of a DCMI type. */
export function isDcmiType(text: string): boolean {
  const name = text.startsWith(DCMITYPE) ? text.slice(DCMITYPE.length) : text
  return name !== '' && equivalents().some(({ dcmi }) => dcmi === name)
}

/**
 * The term that means exactly the same in a vocabulary. Failing that, a DCMI or info:eu-repo type in its right spelling.
 * @param inSpanish whether the value is tagged as Spanish, and so wants the annex's Spanish term
 */
export function suggestType(
  text: string,
  vocabulary: ValuePreferences['types'],
  inSpanish = false,
): string | undefined {
  const key = keyOf(text)
  const inAnnex = vocabulary === 'usal' ? annexNames().get(key) : undefined
  const name = inAnnex ?? allNames().get(key)
  if (name === undefined) return undefined
  const { dcmi, usalEnglish, usalSpanish, euRepo } = name.type
  if (vocabulary === 'usal') {
    const spanish = name.spanish || (inAnnex === undefined && inSpanish)
    const term = (spanish && usalSpanish) || usalEnglish
    if (term !== '') return term
  }
  const wantsEuRepo = vocabulary === 'eu-repo' || key.startsWith('infoeurepo')
  return (wantsEuRepo && euRepo) || dcmi || undefined
}

function addNames(names: Map<string, Name>, texts: readonly string[], name: Name): void {
  for (const text of texts) if (text !== '') names.set(keyOf(text), name)
}

/** A look-up key. Question marks and brackets carry meaning, so they are kept, and prevent a match. */
function keyOf(text: string): string {
  return fold(text)
    .replace(ANNEX_REMARK, '')
    .replace(/[\s_.:/·'’-]/g, '')
}
