// The entry point of the process that works on one upload. It lives until the server kills it, or is gone.
import { describeFailure } from '../../pipeline/threads/failure.js'
import { keepWatch } from '../subprocess.js'
import { processUpload } from './process.js'
import type { Answer, Upload } from './upload.js'

keepWatch()
process.on('message', async (upload: Upload) => {
  const answer: Answer = await processUpload(upload).catch((error: unknown) => ({ failure: describeFailure(error) }))
  process.send!(answer)
})
