import texts from '#locales/http'
import { fatal } from '../../model/problem.js'

export const BAD_ADDRESS = fatal(texts, 'bad-address')
export const UNREACHABLE = fatal(texts, 'server-unreachable')
export const UNREACHABLE_BY_PROXY = fatal(texts, 'server-unreachable/proxy')
export const UNTRUSTED = fatal(texts, 'server-unreachable/certificate')
export const RETRYING = texts.retrying
export const GAVE_UP = fatal(texts, 'server-failed')
export const WAIT_TOO_LONG = fatal(texts, 'server-busy')
export const REQUEST_REFUSED = fatal(texts, 'request-refused')
export const REDIRECT_NOT_FOLLOWED = fatal(texts, 'redirect/not-followed')
export const TOO_MANY_REDIRECTS = fatal(texts, 'redirect/too-many')
export const ANSWER_TOO_LARGE = fatal(texts, 'answer-too-large')
export const TIMED_OUT = texts['timed-out']
export const CUT_OFF = texts['cut-off']
