import { existsSync, fstatSync, statSync } from 'node:fs'
import { abbreviate, type ReportOptions } from '../api/internal.js'
import type { Destination } from '../index.js'

type Print = (message: string) => void

function printTo(stream: NodeJS.WriteStream): Print {
  // File names and what servers say must not steer the terminal.
  return (message) => void stream.write(`dckit: ${abbreviate(message, Infinity)}\n`)
}

/** Tells the user of a wait, a retry or a total, apart from the data and the report. */
export const printNotice: Print = (message) => printTo(process.stderr)(message)

/**
 * While standard output is free, notices leave standard error to a report that a program is to read.
 * @param data where the command writes its data, if that may be standard output
 */
export function noticePrinter({ report = 'text', reportFile }: ReportOptions, data?: Destination): Print {
  return report === 'text' || reportFile !== undefined || isStandardOutput(data) ? printNotice : printTo(process.stdout)
}

/** It also goes by paths, such as /dev/stdout. */
function isStandardOutput(destination: Destination | undefined): boolean {
  if (destination === '-') return true
  if (typeof destination !== 'string' || !existsSync(destination)) return false
  // On Windows the number of a file is too large for a double.
  const [named, standard] = [statSync(destination, { bigint: true }), fstatSync(process.stdout.fd, { bigint: true })]
  return named.dev === standard.dev && named.ino === standard.ino
}
