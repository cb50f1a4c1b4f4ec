// Turns each file of the shipped folders into a module, so that it needs no disk and a bundler can leave it out.
//   `#shipped/data/languages.tsv` is a function that gives the file's text.
//   `#shipped/data/report` has such a function for each file in that folder or below it, by its path from there.
// Turtle is parsed here, so that no run has to load a parser for it: src/platform/shipped-graph.ts reads the result.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { Parser } from 'n3'

export function compileShipped(folders, version, target) {
  const write = (path, code, type) => {
    mkdirSync(dirname(join(target, path)), { recursive: true })
    writeFileSync(join(target, `${path}.js`), `${code}\n`)
    writeFileSync(join(target, `${path}.d.ts`), `declare const shipped: ${type}\nexport default shipped\n`)
  }

  function compileFile(path) {
    const written = readFileSync(path, 'utf8')
    const text = path.endsWith('.ttl') ? graphJson(written, path) : written
    write(path, `export default () => ${quoted(text)}`, '() => string')
    // For the command: see build-command.js.
    writeFileSync(join(target, `${path}.txt`), text)
  }

  /** Returns the paths of its files, from the folder. */
  function compileFolder(folder) {
    const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'))
    const files = entries.flatMap((entry) => {
      const path = `${folder}/${entry.name}`
      if (entry.isDirectory()) return compileFolder(path).map((file) => `${entry.name}/${file}`)
      compileFile(path)
      return [entry.name]
    })
    const imports = files.map(
      (file, index) => `import file${index} from ${quoted(`./${basename(folder)}/${file}.js`)}\n`,
    )
    const members = files.map((file, index) => `${quoted(file)}: file${index}`)
    write(
      folder,
      `${imports.join('')}export default { ${members.join(', ')} }`,
      'Readonly<Record<string, () => string>>',
    )
    return files
  }

  folders.forEach(compileFolder)
  write('version', `export default ${quoted(version)}`, 'string')
}

const quoted = JSON.stringify

function graphJson(turtle, path) {
  const indexes = new Map()
  const terms = []
  let blankNodes = 0
  const describe = (term) => {
    if (term.termType === 'NamedNode') return term.value
    if (term.termType === 'BlankNode') return [`${path.replace(/\W/g, '_')}${blankNodes++}`]
    return [term.value, term.language || indexOf(term.datatype)]
  }
  const indexOf = (term) => {
    if (!indexes.has(term.id)) {
      const described = describe(term)
      indexes.set(term.id, terms.push(described) - 1)
    }
    return indexes.get(term.id)
  }
  const quads = new Parser().parse(turtle)
  const triples = quads.flatMap(({ subject, predicate, object }) => [subject, predicate, object].map(indexOf))
  return JSON.stringify({ terms, triples })
}
