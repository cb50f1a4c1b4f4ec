// Copied to dist/. It loads the bundle with V8's code cache, so that a small run compiles next to nothing.
const { readFileSync } = require('node:fs')
const { join } = require('node:path')
const { pathToFileURL } = require('node:url')
const { Script } = require('node:vm')

const filename = join(__dirname, 'bundle.js')

function cachedData() {
  try {
    return readFileSync(join(__dirname, 'bundle.cache'))
  } catch {
    return undefined
  }
}

// Another version of Node turns the cache down, and compiles as usual.
exports.script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData: cachedData() })
// The bundle takes the address of the module that finds the package's folder.
const moduleUrl = pathToFileURL(join(__dirname, 'platform/node/host.js')).href
exports.entries = exports.script.runInThisContext()(require, moduleUrl)
