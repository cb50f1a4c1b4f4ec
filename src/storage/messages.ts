import texts from '#locales/storage'
import { fatal } from '../model/problem.js'

export const NOT_A_CATALOG = fatal(texts, 'not-a-catalog')
export const FOREIGN_DATABASE = fatal(texts, 'not-a-catalog/foreign-database')
export const NEWER_CATALOG = fatal(texts, 'catalog-too-new')
export const CATALOG_DAMAGED = fatal(texts, 'catalog-damaged')
export const CATALOG_BUSY = fatal(texts, 'catalog-busy')
export const CATALOG_UNAVAILABLE = fatal(texts, 'catalog-unavailable')
