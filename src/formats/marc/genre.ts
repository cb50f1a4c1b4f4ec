import { suggestType } from '../../schemes/resource-type.js'
import { fold } from '../../support/spelling.js'
import { bare } from './punctuation.js'
import { controlOf, type DataField, LEADER, type MarcRecord, subfieldOf } from './record.js'

/** Degrees as a dissertation note words them. */
const DEGREES = {
  'doctoral-thesis': /\b(?:doctora|doutora|dottorato|doct?\.|dr\b|doctor\b|ph\.? ?d\b|d\.? ?phil|ed\.? ?d\b|diss\.)/,
  'master-thesis': /\b(?:master|maestr|magister|mestr|tfm\b|m\.? ?(?:a|s|sc|phil|ed|b\.? ?a)\b)/,
  'bachelor-thesis':
    /\b(?:bachelor|bachiller|(?:pre)?gra(?:do|u)\b|licenciatur|llicenciatur|carrera|tfg\b|b\.? ?(?:a|s|sc)\b)/,
}

const genres = new WeakMap<MarcRecord, string>()

/** What kind of text a record describes, by its leader, 502, 008 and 773; '' if they do not say. */
export function genreOf(record: MarcRecord): string {
  if (!genres.has(record)) genres.set(record, findGenre(record))
  return genres.get(record)!
}

function findGenre(record: MarcRecord): string {
  const [kind = '', level = ''] = controlOf(record, LEADER)?.slice(6, 8) ?? ''
  const tagged = (wanted: string): DataField[] => record.fields.filter(({ tag }) => tag === wanted)
  const stated = tagged('655').map((field) => bare(subfieldOf(field, 'a') ?? ''))
  // The cataloguer's own word is better than what the leader implies.
  if (stated.some((text) => suggestType(text, 'eu-repo')?.startsWith('info:'))) return ''
  if (!/[atm]/.test(kind)) return ''
  const notes = tagged('502').map((field) => subfieldOf(field, 'b') ?? subfieldOf(field, 'a') ?? '')
  notes.push(...stated.filter((text) => /\b(?:tesis?|teses?|thes[ie]s)\b/i.test(text)))
  if (notes.length > 0) return degreeIn(notes.join(' ; ')) ?? 'thesis'
  if (kind === 'm') return ''
  if (level === 'm' && controlOf(record, '008')?.slice(24, 28).includes('m')) return 'thesis'
  if (level === 'm') return kind === 'a' ? 'book' : ''
  const isInBook = (host: DataField): boolean =>
    subfieldOf(host, 'z') !== undefined || subfieldOf(host, '7')?.[3] === 'm'
  if (level === 'a' && tagged('773').some(isInBook)) return 'chapter'
  return level === 'a' || level === 'b' ? 'article' : ''
}

/** The degree that is named first, since a university's or a supervisor's name may follow. */
function degreeIn(note: string): string | undefined {
  const text = fold(note).replace(
    /\bgra(?:do|u) (?:academico )?(?:de |d')|\bdra?\.? (?!(?:phil|med|rer|ing|jur|en|in)\b)\p{L}+/gu,
    '',
  )
  const found = Object.entries(DEGREES).map(([degree, words]) => ({ degree, at: text.search(words) }))
  return found.filter(({ at }) => at !== -1).sort((a, b) => a.at - b.at)[0]?.degree
}
