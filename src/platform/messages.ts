import texts from '#locales/platform'
import { fatal } from '../model/problem.js'

export const NO_DISK = fatal(texts, 'needs-node/disk')
export const NO_THREADS = fatal(texts, 'needs-node/threads')
export const NODE_ONLY = fatal(texts, 'needs-node')
