/** 0 for `A7`, 26 for `AA7`. */
export function columnIndex(reference: string): number {
  let column = 0
  for (let at = 0; at < reference.length && reference[at]! >= 'A'; at++) {
    column = column * 26 + (reference.charCodeAt(at) & 31)
  }
  return column - 1
}
