// Excel runs a CSV cell that starts with one of these signs as a formula, unless an apostrophe comes first. Text that
// already has leading apostrophes gets one more, so that removing one always restores the original.
const NEEDS_GUARD = /^'*\s*[=+\-@]/
const APOSTROPHE = 0x27

export const guard = (cell: string): string => (NEEDS_GUARD.test(cell) && cell !== '@id' ? `'${cell}` : cell)

export const unguard = (cell: string): string =>
  cell.charCodeAt(0) === APOSTROPHE && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell
