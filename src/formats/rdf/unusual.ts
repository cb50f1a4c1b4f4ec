const UNUSUAL = new Error('This input is for the full parser.')

/** Gives up a fast path, from any depth. */
export function unusual(): never {
  throw UNUSUAL
}

/** The result of a fast path, or undefined if it gave up. */
export function unlessUnusual<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    if (error !== UNUSUAL) throw error
    return undefined
  }
}
