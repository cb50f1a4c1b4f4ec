export { removeOnExit } from './node/temporary-files.js'
