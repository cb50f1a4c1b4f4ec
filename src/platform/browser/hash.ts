// The browser's own digests are asynchronous, and missing on pages that are served without TLS.
import { sha256 as digest } from '@noble/hashes/sha2.js'
import { Buffer } from './buffer.js'

export const sha256 = (data: string | Uint8Array): Buffer => Buffer.from(digest(Buffer.from(data)))
