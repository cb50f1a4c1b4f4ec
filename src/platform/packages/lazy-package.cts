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
  // Bundled as an ES module, a CommonJS package has no other way to reach Node's own modules.
  if (!before.has('require')) Reflect.set(globalThis, 'require', globalThis.process?.getBuiltinModule)
  try {
    return load()
  } finally {
    for (const name of Object.getOwnPropertyNames(globalThis)) {
      if (!before.has(name)) Reflect.deleteProperty(globalThis, name)
    }
  }
}
