import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'

// In a user's bundle this module has the bundle's address or, in CommonJS, none.
const ROOT = /^(.*\/)(?:src|dist)\/platform\/node\/host\.[jt]s$/.exec(import.meta.url ?? '')?.[1]

/** Where dckit is installed. A bundle has no such folder. */
export const PACKAGE_FOLDER: string | undefined = ROOT && fileURLToPath(ROOT)

export const environment: Readonly<Record<string, string | undefined>> = process.env

export const standardInput = (): AsyncIterable<Uint8Array> => process.stdin

export const standardOutput = (): NodeJS.WriteStream => process.stdout

/** Any value on one line, for a message. */
export const showValue = (value: unknown): string => inspect(value, { depth: 0, breakLength: Infinity })
