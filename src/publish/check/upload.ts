import type { Language } from '../../support/message.js'

export const DEFAULT_PROFILE = 'dcterms'

/** docs/publishing.md states these. */
export const UPLOAD_LIMITS = {
  megabytes: 25,
  seconds: 60,
  heapMegabytes: 512,
  answerMegabytes: 200,
  atOnce: 2,
}

/** The raw posted form. Even parsing it is left to the subprocess. */
export interface Upload {
  body: Uint8Array
  contentType: string
  language: Language
}

/** A file to download, or a report, which has no name. */
export interface Product {
  bytes: Uint8Array
  mediaType: string
  fileName?: string
}
