/**
 * A package that loads on first use, without making its callers asynchronous. Each has a CommonJS file of its own in this
 * folder, where Node can `require` it late and a bundler can see it, or leave it out.
 */
export = function lazyPackage<Exports>(load: () => Exports): () => Exports {
  let loaded: Exports | undefined
  return () => (loaded ??= keepingGlobals(load))
}

/** In a browser, jsonld and Comunica add globals that they do not need afterwards. */
function keepingGlobals<Exports>(load: () => Exports): Exports {
  const before = new Set(Object.getOwnPropertyNames(globalThis))
  // In an ES module bundle under Node, CommonJS packages look for these two while they load.
  const builtIn = globalThis.process?.getBuiltinModule
  if (builtIn !== undefined && !before.has('require')) Object.assign(globalThis, { require: builtIn, __dirname: '.' })
  try {
    return load()
  } finally {
    for (const name of Object.getOwnPropertyNames(globalThis)) {
      if (!before.has(name)) Reflect.deleteProperty(globalThis, name)
    }
  }
}
