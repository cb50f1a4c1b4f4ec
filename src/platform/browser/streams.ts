export { Readable } from 'readable-stream'
