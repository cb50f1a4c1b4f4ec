import { createRequire } from 'node:module'

/** A function that builds its value on the first call, so that a run pays only for the tables it uses. */
export function lazy<Value>(build: () => Value): () => Value {
  let value: Value | undefined
  return () => (value ??= build())
}

/** A package that loads on first use, without making its callers asynchronous. */
export function lazyPackage<Exports>(name: string): () => Exports {
  return lazy(() => createRequire(import.meta.url)(name) as Exports)
}
