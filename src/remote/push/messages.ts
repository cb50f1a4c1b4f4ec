import texts from '#locales/push'
import { fatal } from '../../model/problem.js'

export const BAD_GRAPH = fatal(texts, 'bad-option')
export const NOTHING_TO_PUSH = fatal(texts, 'nothing-to-push')
export const UNREAD_RECORD = fatal(texts, 'unread-record')
export const BLANK_NODES_TOO_WIDE = fatal(texts, 'blank-nodes-too-wide')
export const WITHHELD_PUSHED = texts['withheld-pushed']
export const NOT_A_GRAPH_STORE = fatal(texts, 'not-a-graph-store')
export const NOT_ALLOWED = fatal(texts, 'not-allowed')
export const UPDATES_ELSEWHERE = fatal(texts, 'not-an-update-endpoint')
export const IN_ONE_REQUEST = texts['in-one-request']
export const BATCH_IN_DOUBT = fatal(texts, 'batch-in-doubt')
export const NO_GRAPH_TO_ADD_TO = fatal(texts, 'request-refused')
export const OVERTAKEN = fatal(texts, 'push-overtaken')
export const TRANSACTION_TOO_LARGE = fatal(texts, 'transaction-too-large')
export const NEEDS_CHECKPOINT = texts['needs-checkpoint']
export const STAGING_LEFT = texts['staging-left']
