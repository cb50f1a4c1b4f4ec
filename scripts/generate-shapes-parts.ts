import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { iso31661, iso31662 } from 'iso-3166'
import { iso6392 } from 'iso-639-2'
import { iso6393 } from 'iso-639-3'
import mediaTypes from 'mime-db'
import { DCMITYPE } from '../src/model/namespaces.js'
import { packageFile } from '../src/platform/package-files.js'
import { nameOf } from '../src/vocabulary/ontology.js'
import * as patterns from './generate-shapes-patterns.js'
import { CLASSES, SCHEMES, schemeGroups, targets, wrap } from './generate-shapes-terms.js'

const { either, oneOf, whole } = patterns

/** The Turtle of each file of shapes/generated/ that stands on its own. Each starts with a comment and an empty line. */
export function generatedParts(): Record<string, string> {
  return {
    record: part('What counts as a record. A value node may have a dc:source, so that alone does not.', [
      'rule:Record a sh:NodeShape .',
      targets('rule:Record'),
    ]),
    forms: part('form:x is text of some form, and value:x the same, or a value node that has such text.', forms()),
    ...languageParts(),
    'media-types': part('The media types that IANA has registered, from the package mime-db.', media()),
    'scheme-forms': part('The forms of the other schemes. Country codes are from the package iso-3166.', schemeForms()),
    'scheme-placement': part('Which scheme qualifies which property, from the ontology.', schemePlacement()),
    'usal-types': part('The type annex of the USAL guide, from data/type-equivalents.csv.', usalTypes()),
  }
}

const part = (comment: string, blocks: string[]): string => [`# ${comment}`, ...blocks].join('\n\n')

const pattern = (text: string): string => `sh:pattern ${JSON.stringify(text)}`

/** A form that is the whole of one line. */
function line(name: string, text: string, flags?: string): string {
  const flagged = flags === undefined ? '' : ` sh:flags "${flags}" ;`
  return `form:${name} sh:not form:line-break ;${flagged}\n  ${pattern(whole(text))} .`
}

function forms(): string[] {
  const types = CLASSES.filter((iri) => iri.startsWith(DCMITYPE)).map(nameOf)
  const typeLabels = types.map((name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, ' '))
  return [
    '# In Java, $ also matches before a last line break. This keeps the verdict the same in every engine.\n' +
      'form:line-break sh:pattern "[\\n\\r\\u0085\\u2028\\u2029]" .',
    'form:blank sh:nodeKind sh:Literal ; sh:not [ sh:pattern "[^ \\t\\r\\n]" ] .',
    'form:plain-text sh:or ( [ sh:datatype xsd:string ] [ sh:datatype rdf:langString ] ) .',
    line('day', patterns.DAY),
    line('date', patterns.DATE),
    line('date-range', `${patterns.DATE}/${patterns.DATE}`),
    line('date-time', patterns.DATE_TIME),
    line('w3cdtf', patterns.W3CDTF),
    line('embargo-end', `info:eu-repo/date/embargoEnd/${patterns.DAY}`),
    line('uri', patterns.URI).replace(/\.$/, () => `;\n  sh:not [ ${pattern(patterns.BROKEN_URI)} ] .`),
    line('dcmi-type', `(http://purl[.]org/dc/dcmitype/${oneOf(types)}|${oneOf([...types, ...typeLabels])})`),
    period(),
    declared(['IMT', 'UDC']),
  ]
}

function period(): string {
  const names = 'start|end|scheme|name'
  const inW3cdtf = patterns.hasPart('scheme', 'W3C-?DTF')
  return `# Its limits are W3CDTF, unless it names another scheme.
form:period sh:not [ ${pattern(patterns.repeatedPart(names))} ] ;
  sh:or (
    [ ${pattern(patterns.dcsv({ 'start|end': patterns.W3CDTF }, 'scheme|name'))} ]
    [ ${pattern(patterns.dcsv({}, names))} ;
      sh:node [ ${pattern(patterns.hasPart('scheme'))} ] ;
      sh:not [ ${pattern(inW3cdtf)} ; sh:flags "i" ] ]
  ) .`
}

function coordinates(name: string, numbers: string): string {
  const text = 'units|zunits|projection|name'
  return `form:${name} sh:not [ ${pattern(patterns.repeatedPart(`${numbers}|${text}`))} ] ;
  ${pattern(patterns.dcsv({ [numbers]: patterns.NUMBER }, text))} .`
}

/** A scheme is declared by a datatype or by dcam:memberOf. */
function declared(schemes: string[]): string {
  const shapes = schemes.map(
    (name) => `declared:${name} sh:or (
  [ sh:datatype dcterms:${name} ]
  [ sh:path dcam:memberOf ; sh:hasValue dcterms:${name} ]
  [ sh:path rdf:value ; sh:qualifiedValueShape [ sh:datatype dcterms:${name} ] ; sh:qualifiedMinCount 1 ]
) .`,
  )
  return shapes.join('\n')
}

const present = (codes: (string | undefined)[]): string[] => codes.filter((code) => code !== undefined)

const PART_1 = present([...iso6393, ...iso6392].map(({ iso6391 }) => iso6391))
const PART_2 = present(iso6392.flatMap(({ iso6392B, iso6392T }) => [iso6392B, iso6392T])).filter(
  (code) => code.length === 3,
)
const PART_3 = iso6393.map(({ iso6393 }) => iso6393)
const LOCAL_USE = 'q[a-t][a-z]'

/** One file each, since a profile pays for every list that it imports. */
function languageParts(): Record<string, string> {
  const anyCode = either(oneOf([...PART_1, ...PART_2, ...PART_3]), LOCAL_USE)
  return {
    'iso639-2': part('From the package iso-639-2.', [line('iso639-2', either(oneOf(PART_2), LOCAL_USE))]),
    'iso639-3': part('From the package iso-639-3.', [line('iso639-3', either(oneOf(PART_3), LOCAL_USE))]),
    languages: part('A code from any part of ISO 639, alone or as the start of a language tag.', [
      line('language-code', anyCode + patterns.AFTER_LANGUAGE, 'i'),
    ]),
  }
}

const COMMON_SUBTYPE = /\/(?:pdf|html|plain|xml|csv|jpeg|jp2|png|tiff|gif|mpeg|mp4|zip|msword)$/

function media(): string[] {
  const types = Object.keys(mediaTypes).filter((type) => mediaTypes[type]!.source === 'iana')
  const isRare = (type: string): boolean => type.includes('/vnd.')
  const topLevels = new Set(types.map((type) => type.split('/')[0]!))
  return [
    '# From the commonest to the rarest, so that an engine can put off compiling the long lists.\n' +
      'form:media-type sh:pattern "^[A-Za-z]+/" ;\n  sh:or ( form:common-media-type form:general-media-type form:vendor-media-type ) .',
    line('common-media-type', oneOf(types.filter((type) => COMMON_SUBTYPE.test(type))), 'i'),
    line('general-media-type', oneOf(types.filter((type) => !isRare(type))) + patterns.MEDIA_PARAMETERS, 'i'),
    line('vendor-media-type', oneOf(types.filter(isRare)) + patterns.MEDIA_PARAMETERS, 'i'),
    line('like-media-type', `${oneOf(topLevels)}/[a-z0-9.+_-]+${patterns.MEDIA_PARAMETERS}`, 'i'),
  ]
}

function schemeForms(): string[] {
  const countries = iso31661.flatMap(({ alpha2, alpha3, numeric }) => [alpha2, alpha3, numeric])
  // From RFC 3066 on, a language that has a code of two letters must be given by it.
  const withTwoLetters = [...iso6392, ...iso6393].filter(({ iso6391 }) => iso6391 !== undefined)
  const longer = oneOf(present(withTwoLetters.flatMap(({ iso6392B, iso6392T }) => [iso6392B, iso6392T])))
  const primary = either(oneOf([...PART_1, ...PART_2]), LOCAL_USE, '[ix]-[a-z0-9]{1,8}')
  return [
    coordinates('point', 'east|north|elevation'),
    coordinates('box', 'northlimit|eastlimit|southlimit|westlimit|uplimit|downlimit'),
    line('iso3166', oneOf([...countries, ...iso31662.map(({ code }) => code)])),
    line('rfc1766', `${either(oneOf(PART_1), '[ix]-[a-z]{1,8}')}(-[a-z]{1,8}){0,16}`, 'i'),
    line('rfc3066-syntax', `${primary}(-[a-z0-9]{1,8}){0,16}`, 'i'),
    line('private-tag', '[ix](-[a-z0-9]{1,8}){1,16}', 'i'),
    `form:has-shorter-code ${pattern(`^${longer}(-|$)`)} ; sh:flags "i" .`,
    'form:rfc3066 sh:node form:rfc3066-syntax ; sh:not form:has-shorter-code .',
    'form:rfc4646 sh:node form:rfc5646 .',
    'form:rfc5646 sh:or ( form:language-code form:private-tag ) ; sh:not form:has-shorter-code .',
    `form:dcmi-class sh:in ( ${wrap(CLASSES)} ) .`,
    `form:dcmi-scheme sh:in ( ${wrap(SCHEMES)} ) .`,
    declared(SCHEMES.map(nameOf).filter((name) => name !== 'IMT' && name !== 'UDC')),
  ]
}

function schemePlacement(): string[] {
  return schemeGroups().map(({ name, properties, schemes }) => {
    // Any value that is a thing may be given by its URI, as usage guides do with rights.
    const takesUri = !['date', 'language'].includes(name ?? '')
    const others = SCHEMES.filter((scheme) => !schemes.includes(scheme) && !(takesUri && nameOf(scheme) === 'URI'))
    const list = schemes.map(nameOf).join(', ')
    const use = (en: string): string => (list === '' ? '.' : `, ${en} ${list}.`)
    const code = name === undefined ? 'scheme-misplaced' : `scheme-misplaced-on-${name}`
    return `rule:Record sh:property rule:${code} .
rule:${code} a sh:PropertyShape ;
  dckit:code "${code}" ; sh:severity sh:Warning ;
  sh:path ${properties.length > 1 ? `[ sh:alternativePath ( ${wrap(properties)} ) ]` : wrap(properties)} ;
  sh:or ( form:plain-text [ sh:not [ sh:or (
    ${others.map((scheme) => `declared:${nameOf(scheme)}`).join(' ')}
  ) ] ] ) ;
  sh:message
    "The declared scheme does not qualify this property. Remove it${use('or use one of')}"@en ,
    "El esquema declarado no corresponde a esta propiedad. Quítelo${use('o use uno de estos:')}"@es ,
    "L’esquema declarat no correspon a aquesta propietat. Traieu-lo${use('o feu-ne servir un d’aquests:')}"@ca .`
  })
}

function usalTypes(): string[] {
  const rows = parse<Record<string, string>>(readFileSync(packageFile('data/type-equivalents.csv')), { columns: true })
  const annex = rows
    .map((row) => [...new Set([row.usal_en!, row.usal_es!])].filter(Boolean))
    .filter(({ length }) => length)
  const pairs = annex.filter(({ length }) => length === 2)
  const has = (form: string): string =>
    `[ sh:path _:type ; sh:qualifiedValueShape value:${form} ; sh:qualifiedMinCount 1 ]`
  // It counts texts and not values, because --link gives both names of a pair to one IRI.
  const hasJustOne = (pair: string[]): string =>
    `  [ sh:qualifiedValueShape [ ${pattern(whole(either(...pair)))} ] ;
    sh:path ( _:type [ sh:zeroOrOnePath _:text ] ) ; sh:qualifiedMinCount 1 ; sh:qualifiedMaxCount 1 ]`
  return [
    line('annex-type', either(...annex.flat())),
    `rule:type-not-in-annex sh:description "${annex.map((names) => names.join(' = ')).join('; ')}" .`,
    `# Types in one language only, or just one name of some pair.
form:has-unpaired-type sh:or (
  [ sh:xone (
    ${has('english-type')}
    ${has('spanish-type')}
  ) ]
${pairs.map(hasJustOne).join('\n')}
) .`,
    line('english-type', either(...pairs.map(([en]) => en!))),
    line('spanish-type', either(...pairs.map(([, es]) => es!))),
  ]
}
