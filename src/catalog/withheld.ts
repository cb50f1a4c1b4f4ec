export * from '../transforms/withheld.js'
