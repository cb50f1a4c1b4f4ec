import { SaxesParser } from 'saxes'

const OPTIONS = { xmlns: false, fragment: true, forceXMLVersion: true, defaultXMLVersion: '1.0' } as const

type Saxes = SaxesParser<typeof OPTIONS>

/**
 * A saxes parser that takes any number of roots, and leaves namespaces and entities to its caller.
 * @param resolve gives the text for what lies between `&` and `;`
 */
export function createSaxes(resolve: (entity: string) => string): Saxes {
  const parser = new SaxesParser(OPTIONS)
  const internals = parser as unknown as Record<string, unknown>
  // Override the internal method: the public entity table is not consulted for character references or a bare &.
  internals.parseEntity = resolve
  // Declare the handlers now. `on` adds them by computed name, which puts the parser in V8's slow dictionary mode.
  internals.openTagStartHandler = internals.openTagHandler = internals.closeTagHandler = undefined
  internals.textHandler = internals.cdataHandler = internals.commentHandler = internals.piHandler = undefined
  internals.xmldeclHandler = internals.doctypeHandler = internals.errorHandler = undefined
  return parser
}
