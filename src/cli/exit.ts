import { constants } from 'node:os'
import { CommanderError } from 'commander'
import { abbreviate, DckitError, SEVERITIES } from '../api/internal.js'
import type { Language, Result, Severity } from '../index.js'

const COULD_NOT_RUN = 2

/** SIGBREAK is Windows' Ctrl-Break, and never comes elsewhere. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const

/** Exit status 1 if the run found anything of that severity or worse. */
export function exitOnFindings({ counts }: Result, failOn: Severity = 'violation'): void {
  const failing = SEVERITIES.slice(0, SEVERITIES.indexOf(failOn) + 1)
  if (failing.some((severity) => counts[severity] > 0)) process.exitCode = 1
}

/** Says why the command stopped, and returns its exit status. Only a fault of dckit's own shows a stack trace. */
export function exitStatusOf(error: unknown, language: Language): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : COULD_NOT_RUN
  if (isClosedPipe(error)) return 0
  if (error instanceof DckitError) printError(error.messageIn(language))
  else if (error instanceof Error && 'syscall' in error) printError(error.message)
  else
    process.stderr.write(
      `dckit: internal error. Please report it, with the input if you can.\n${(error as Error).stack}\n`,
    )
  return COULD_NOT_RUN
}

function printError(message: string): void {
  const lines = message.split('\n').map((line) => abbreviate(line, 2000))
  process.stderr.write(`dckit: ${lines.join('\n')}\n`)
}

const isClosedPipe = (error: unknown): boolean => (error as NodeJS.ErrnoException | undefined)?.code === 'EPIPE'

/** Turns Ctrl-C and a closed pipe into an ordinary exit, on which temporary files are removed. */
export function endQuietlyOnSignals(): void {
  for (const signal of STOP_SIGNALS) {
    process.on(signal, () => {
      // A command that has a handler of its own, such as a server, winds itself down.
      if (process.listenerCount(signal) === 1) process.exit(128 + constants.signals[signal])
    })
  }
  // Any other failure also reaches the code that was writing.
  process.stdout.on('error', (error) => isClosedPipe(error) && process.exit(0))
  process.stderr.on('error', () => {})
}
