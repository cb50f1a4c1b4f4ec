import texts from '#locales/queue'
import { fatal } from '../../model/problem.js'

export const BAD_QUEUE_ADDRESS = fatal(texts, 'bad-option')
export const NO_REDIS = fatal(texts, 'no-redis')
export const WAITING_FOR_REDIS = texts['waiting-for-redis']
export const NO_WORKER = fatal(texts, 'no-worker')
export const WAITING_FOR_WORKER = texts['waiting-for-worker']
export const WORKER_READY = texts['worker-ready']
export const NOTHING_QUEUED = texts['nothing-queued']
export const OTHER_VERSION = fatal(texts, 'worker-version')
export const FOLDER_UNUSABLE = fatal(texts, 'queue-folder')
export const FILE_NOT_SHARED = fatal(texts, 'file-not-shared')
export const TASK_FAILED = fatal(texts, 'task-failed')
