// The types of the public API as one file: tsc writes them, and rollup-plugin-dts leaves out all that is not public.
import { resolve } from 'node:path'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import ts from 'typescript'

/** The text of an entry's .d.ts file. */
export async function publicDeclarations({ entry = 'index', comments = true } = {}) {
  const file = resolve(`src/${entry}.ts`)
  const bundle = await rollup({
    input: declarationsOf(file),
    plugins: [emitOnDemand(file, { removeComments: !comments }), dts()],
    treeshake: { moduleSideEffects: false },
  })
  const { output } = await bundle.generate({})
  return output[0].code
}

const declarationsOf = (file) => file.replace(/(?:\.d)?\.ts$/, '.d.ts')

/** Only the files that the public types lead to are emitted, which takes a fraction of the time. */
function emitOnDemand(entry, settings) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'))
  const cache = ts.createModuleResolutionCache(resolve('.'), (name) => name, options)
  const find = (name, importer) =>
    /^[.#]/.test(name) ? ts.resolveModuleName(name, importer, options, ts.sys, cache).resolvedModule : undefined
  // Public signatures are written out, so the types of other packages need not be read.
  const host = ts.createCompilerHost(options)
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone
  host.resolveModuleNameLiterals = (names, importer) =>
    names.map(({ text }) => ({ resolvedModule: find(text, importer) }))
  const program = ts.createProgram(
    [entry],
    { ...options, ...settings, types: [], stripInternal: true, noCheck: true },
    host,
  )
  return {
    name: 'emit-on-demand',
    resolveId(name, importer) {
      if (importer === undefined) return name
      const found = find(name, importer)
      return found !== undefined && declarationsOf(found.resolvedFileName)
    },
    load(id) {
      const file = program.getSourceFile(id.replace(/\.d\.ts$/, '.ts'))
      let text
      if (file)
        program.emit(file, (_name, emitted) => (text = emitted), undefined, true, { afterDeclarations: [forUsers] })
      return text
    },
  }
}

function forUsers(context) {
  const { factory } = context
  return function visit(original) {
    const node = ts.visitEachChild(original, visit, context)
    // Users catch and receive dckit's objects, and never make them.
    if (ts.isConstructorDeclaration(node)) {
      return factory.createConstructorDeclaration([factory.createModifier(ts.SyntaxKind.PrivateKeyword)], [])
    }
    if (!(ts.isPropertySignature(node) || ts.isPropertyDeclaration(node)) || !node.questionToken || !node.type)
      return node
    // An option that is `undefined` counts as absent, also in projects with exactOptionalPropertyTypes.
    const types = ts.isUnionTypeNode(node.type) ? node.type.types : [node.type]
    if (types.some(({ kind }) => kind === ts.SyntaxKind.UndefinedKeyword)) return node
    const type = factory.createUnionTypeNode([...types, factory.createKeywordTypeNode(ts.SyntaxKind.UndefinedKeyword)])
    const update = ts.isPropertySignature(node) ? factory.updatePropertySignature : factory.updatePropertyDeclaration
    return update(node, node.modifiers, node.name, node.questionToken, type)
  }
}
