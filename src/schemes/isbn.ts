const PREFIX = /^(?:urn:isbn:|(?:e-?)?isbn(?:[- ]?1[03](?=[\s:]))?[\s:]*)/i
// Catalogues add the binding or the price: `0306406152 (pbk.) : $12`.
const NUMBER = /^(97[89](?:[-‐– .]?\d){10}|\d(?:[-‐– .]?\d){8}[-‐– .]?[\dX])(?:$|\.$|\s*[(:;,[]|\s+\p{L})/iu

/**
 * The ten or thirteen characters of an ISBN, or undefined if its form or check digit is wrong.
 * @example parseIsbn('ISBN 978-0-306-40615-7') // '9780306406157'
 */
export function parseIsbn(text: string): string | undefined {
  const written = NUMBER.exec(text.replace(PREFIX, ''))?.[1]
  if (written === undefined) return undefined
  const isbn = written.toUpperCase().replace(/[^\dX]/g, '')
  if (isbn.length === 10) return passesModulo11(isbn) ? isbn : undefined
  const sum = [...isbn].reduce((total, digit, index) => total + Number(digit) * (index % 2 === 0 ? 1 : 3), 0)
  return sum % 10 === 0 ? isbn : undefined
}

/** The ISBN-10 and ISSN checksum: weights descend to 1, and X is ten. */
export function passesModulo11(digits: string): boolean {
  const weighted = [...digits].map((digit, index) => (digit === 'X' ? 10 : Number(digit)) * (digits.length - index))
  return weighted.reduce((total, term) => total + term) % 11 === 0
}
