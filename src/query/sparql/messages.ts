import texts from '#locales/sparql'
import { fatal } from '../../model/problem.js'

export const BAD_SPARQL = fatal(texts, 'bad-sparql')
export const UNEXPECTED_TEXT = fatal(texts, 'bad-sparql/unexpected-text')
export const UNFINISHED = fatal(texts, 'bad-sparql/unfinished')
export const NO_UPDATES = fatal(texts, 'sparql-update')
export const NOT_ALLOWED = fatal(texts, 'sparql-not-allowed')
export const TOO_MANY_TRIPLES = fatal(texts, 'sparql-too-large')
export const OUT_OF_MEMORY = fatal(texts, 'sparql-out-of-memory')
export const UNKNOWN_NAME = texts['unknown-name']
