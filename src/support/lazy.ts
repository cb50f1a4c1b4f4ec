/** A function that builds its value on the first call, so that a run pays only for the tables it uses. */
export function lazy<Value>(build: () => Value): () => Value {
  let value: Value | undefined
  return () => (value ??= build())
}
