import texts from '#locales/publish'
import { fatal } from '../../model/problem.js'

export const BAD_ADMIN_EMAIL = fatal(texts, 'bad-option/bad-admin-email')
