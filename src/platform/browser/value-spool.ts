/** A browser copies values, but does not give their bytes. */
export class ValueSpool<Value> {
  private readonly held: Value[] = []

  add(value: Value): void {
    this.held.push(structuredClone(value))
  }

  *values(): Generator<Value> {
    yield* this.held
  }

  close(): void {
    this.held.length = 0
  }
}
