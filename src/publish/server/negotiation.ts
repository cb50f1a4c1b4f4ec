import Negotiator from 'negotiator'
import { memoize } from '../../support/memo.js'
import { type Language, LANGUAGES } from '../../support/message.js'
import { acceptedTypes } from '../accept.js'
import { RECORD_SYNTAXES, type Syntax } from '../documents.js'

// Clients send the same few headers again and again, so each is parsed once.

export const HTML: Syntax = { format: 'html', label: 'HTML', extension: 'html', mediaType: 'text/html' }

const SYNTAXES = [HTML, ...RECORD_SYNTAXES]

const acceptedSyntaxes = memoize((header) => {
  const types = SYNTAXES.map(({ mediaType }) => mediaType)
  return acceptedTypes(header, types).map((type) => SYNTAXES[types.indexOf(type)]!)
})

const languageChoosers = new Map(
  LANGUAGES.map((usual) => {
    const offered = [...new Set([usual, ...LANGUAGES])]
    return [usual, memoize((header) => new Negotiator({ headers: { 'accept-language': header } }).language(offered))]
  }),
)

/** The syntax that an Accept header likes best; HTML if it has no preference. */
export function chooseSyntax(accept: string | undefined, offered: readonly Syntax[]): Syntax | undefined {
  return acceptedSyntaxes(accept ?? '')!.find((syntax) => offered.includes(syntax))
}

export function chooseLanguage(acceptLanguage: string | undefined, usual: Language): Language {
  return (languageChoosers.get(usual)!(acceptLanguage ?? '*') as Language | undefined) ?? usual
}
