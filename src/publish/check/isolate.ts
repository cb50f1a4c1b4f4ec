import { temporaryFolder } from '../../platform/node/temporary-files.js'
import { UPLOAD_TOO_DEMANDING } from '../messages.js'
import { Subprocess } from '../subprocess.js'
import type { Product, Upload } from './upload.js'

/** Processes an upload in a separate process, which the abort signal or the memory limit can stop. */
export async function processApart(upload: Upload, signal: AbortSignal, heapMegabytes: number): Promise<Product> {
  // A killed process cannot clean up, so its temporary files go in a folder that the server removes.
  const { path: folder, remove } = temporaryFolder()
  try {
    const child = new Subprocess<Upload, Product>('check-thread.cjs', UPLOAD_TOO_DEMANDING, {
      execArgv: [`--max-old-space-size=${heapMegabytes}`],
      env: { TMPDIR: folder, TEMP: folder },
      cwd: folder,
    })
    signal.addEventListener('abort', () => void child.stop())
    return await child.ask(upload).finally(() => child.stop())
  } finally {
    remove()
  }
}
