import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DckitError } from '../../model/error.js'
import { reviveFailure } from '../../pipeline/threads/failure.js'
import { removeOnExit } from '../../platform/node/temporary-files.js'
import { UPLOAD_TOO_DEMANDING } from '../messages.js'
import { startSubprocess } from '../subprocess.js'
import type { Answer, Product, Upload } from './upload.js'

/** Works on an upload in a process of its own, until the signal or the limit on memory stops it. */
export async function processApart(upload: Upload, signal: AbortSignal, heapMegabytes: number): Promise<Product> {
  // A process that is killed cannot tidy up, so its temporary files go in a folder that this one removes.
  const folder = mkdtempSync(join(tmpdir(), 'dckit-upload-'))
  const forget = removeOnExit(folder)
  try {
    const child = startSubprocess('check-thread.cjs', {
      execArgv: [`--max-old-space-size=${heapMegabytes}`],
      env: { TMPDIR: folder, TEMP: folder },
      cwd: folder,
    })
    const kill = (): boolean => child.kill('SIGKILL')
    signal.addEventListener('abort', kill)
    let answer: Answer | undefined
    child.once('message', (message: Answer) => {
      answer = message
      kill()
    })
    child.send(upload, (error) => error && kill())
    await once(child, 'exit')
    if (answer === undefined) throw new DckitError(UPLOAD_TOO_DEMANDING)
    if ('failure' in answer) throw reviveFailure(answer.failure)
    return answer
  } finally {
    rmSync(folder, { recursive: true, force: true })
    forget()
  }
}
