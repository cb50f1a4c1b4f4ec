export { basename, dirname, join, posix, relative, resolve, sep } from 'node:path'
