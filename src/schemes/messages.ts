import texts from '#locales/schemes'
import { fatal } from '../model/problem.js'

export const UNKNOWN_SCHEME = fatal(texts, 'unknown-scheme')
