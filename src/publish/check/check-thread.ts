// The entry point of the process that handles one upload. It runs until the server kills it or exits.
import { describeFailure } from '../../pipeline/threads/failure.js'
import { keepWatch } from '../subprocess.js'
import { processUpload } from './process.js'
import type { Answer, Upload } from './upload.js'

keepWatch()
process.on('message', async (upload: Upload) => {
  const answer: Answer = await processUpload(upload).catch((error: unknown) => ({ failure: describeFailure(error) }))
  process.send!(answer)
})
