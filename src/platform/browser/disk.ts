import { DckitError } from '../../model/error.js'
import { NO_DISK } from '../messages.js'

function refuse(path: unknown): never {
  throw new DckitError(NO_DISK, {}, { file: String(path) })
}

export const existsSync = (): boolean => false

export { refuse as readdirSync, refuse as realpathSync, refuse as statSync }
export { refuse as closeSync, refuse as fchmodSync, refuse as openSync, refuse as renameSync }
export { refuse as mkdirSync, refuse as rmdirSync, refuse as writeFileSync }
export { refuse as rmSync, refuse as writeSync, refuse as open }
export { refuse as fileURLToPath, refuse as pathToFileURL, refuse as removeOnExit, refuse as temporaryPathFor }
