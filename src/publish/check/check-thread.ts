// The entry point of the process that handles one upload. It runs until the server kills it or exits.
import { answerParent } from '../subprocess.js'
import { processUpload } from './process.js'

answerParent(processUpload)
