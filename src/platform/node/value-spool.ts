import { deserialize, serialize } from 'node:v8'
import { Spool } from '../spool.js'

/** A spool of anything that a thread could be sent. */
export class ValueSpool<Value> {
  private readonly spool = new Spool()

  add(value: Value): void {
    this.spool.add(serialize(value))
  }

  *values(): Generator<Value> {
    for (const block of this.spool.blocks()) yield deserialize(block) as Value
  }

  close(): void {
    this.spool.close()
  }
}
