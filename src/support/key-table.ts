const INITIAL_SLOTS = 1024
const scratch = new Uint32Array(2)

/**
 * Writes the two 32-bit halves of a key's hash. catalog/digest.ts has a similar hash, which is stored and so is frozen.
 */
export function hashInto(target: Uint32Array, at: number, key: string): void {
  let high = 0x811c9dc5
  let low = 0x9e3779b9
  for (let index = 0; index < key.length; index++) {
    const unit = key.charCodeAt(index)
    high = Math.imul(high ^ unit, 0x9e3779b1)
    high ^= high >>> 15
    low = Math.imul(low ^ unit, 0x5f356495)
    low ^= low >>> 13
  }
  // Zero marks an empty slot.
  target[at] = high || 1
  target[at + 1] = low
}

/**
 * A set of strings, each with a few numbers attached. It stores a 64-bit hash instead of the text, so among 60 million
 * strings the chance of any collision is about 1 in 10,000.
 */
export class KeyTable {
  private readonly stride: number
  private slots: Uint32Array
  private size = 0

  /** @param width how many unsigned 32-bit numbers each key holds */
  constructor(width = 0) {
    this.stride = 2 + width
    this.slots = new Uint32Array(INITIAL_SLOTS * this.stride)
  }

  has(key: string): boolean {
    hashInto(scratch, 0, key)
    return this.slots[this.find(scratch[0]!, scratch[1]!)] !== 0
  }

  /** Adds a key. If it was there already, returns the numbers that it was first added with. */
  add(key: string, numbers?: readonly number[]): Uint32Array | undefined {
    hashInto(scratch, 0, key)
    return this.addHash(scratch[0]!, scratch[1]!, numbers)
  }

  /** Like `add`, for a key already hashed by `hashInto`. */
  addHash(high: number, low: number, numbers?: readonly number[]): Uint32Array | undefined {
    const at = this.find(high, low)
    if (this.slots[at] !== 0) return this.slots.slice(at + 2, at + this.stride)
    this.slots[at] = high
    this.slots[at + 1] = low
    for (let index = 2; index < this.stride; index++) this.slots[at + index] = numbers![index - 2]!
    if (++this.size * this.stride > this.slots.length * 0.7) this.grow()
    return undefined
  }

  private find(high: number, low: number): number {
    const { slots, stride } = this
    const mask = slots.length / stride - 1
    for (let slot = low & mask; ; slot = (slot + 1) & mask) {
      const at = slot * stride
      if (slots[at] === 0 || (slots[at] === high && slots[at + 1] === low)) return at
    }
  }

  private grow(): void {
    const { slots: old, stride } = this
    this.slots = new Uint32Array(old.length * 2)
    for (let from = 0; from < old.length; from += stride) {
      if (old[from] === 0) continue
      const to = this.find(old[from]!, old[from + 1]!)
      for (let offset = 0; offset < stride; offset++) this.slots[to + offset] = old[from + offset]!
    }
  }
}
