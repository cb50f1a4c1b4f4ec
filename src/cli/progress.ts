import texts from '#locales/cli'
import { counted, grouped, RECORDS, translate } from '../api/internal.js'
import type { Language, Progress } from '../index.js'

const QUIET_MS = 700
const REFRESH_MS = 200
const CLEAR_LINE = '\r\x1b[K'

/**
 * Runs some work with a line of progress on a terminal. A pipe gets none, nor does a short run.
 * @param work takes the flags as options that report progress, and findings to standard error unless the flags say where
 */
export async function withProgress<Flags extends { lang: Language }, Result>(
  flags: Flags,
  work: (options: Flags) => Promise<Result>,
): Promise<Result> {
  const { stderr, stdout } = process
  const options = { reportFile: stderr, ...flags }
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work(options)
  const start = performance.now()
  let due = start + QUIET_MS
  let showing = false
  const draw = stderr.write.bind(stderr)
  // Whatever else is written to the terminal first wipes the line.
  const restores = [stderr, ...(stdout.isTTY ? [stdout] : [])].map((stream) => beforeWrites(stream, clear))

  function clear(): void {
    if (showing) draw(CLEAR_LINE)
    showing = false
  }

  function onProgress(progress: Progress): void {
    const now = performance.now()
    if (now < due) return
    due = now + REFRESH_MS
    showing = true
    // A line that wraps cannot be wiped, and Ctrl-C adds two characters.
    draw(CLEAR_LINE + progressLine(progress, (now - start) / 1000, flags.lang).slice(0, (stderr.columns || 80) - 3))
  }

  process.once('exit', clear)
  try {
    return await work({ ...options, onProgress })
  } finally {
    clear()
    process.off('exit', clear)
    for (const restore of restores) restore()
  }
}

/** `52,000 records · 26,000/s · 50% · 0:02 left` */
export function progressLine({ records, fraction }: Progress, seconds: number, language: Language): string {
  const parts = [counted(records, RECORDS, language), `${grouped(Math.round(records / seconds), language)}/s`]
  if (fraction !== undefined && fraction > 0) {
    const left = Math.ceil((seconds * (1 - fraction)) / fraction)
    const time = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, '0')}`
    parts.push(`${Math.floor(fraction * 100)}%`, translate(texts['time-left'], language, { time }))
  }
  return parts.join(' · ')
}

function beforeWrites(stream: NodeJS.WriteStream, action: () => void): () => void {
  const { write } = stream
  stream.write = (...args: unknown[]): boolean => {
    action()
    return Reflect.apply(write, stream, args) as boolean
  }
  return () => (stream.write = write)
}
