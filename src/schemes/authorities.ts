// LCSH, MeSH and TGN values are headings or identifiers. Headings always pass, since the lists are not shipped.

interface Authority {
  /** What comes before the identifier in its address. */
  address: RegExp
  /** Matches text that is meant as an identifier, whether valid or not. */
  attempt: RegExp
  identifier: RegExp
}

function checkFor({ address, attempt, identifier }: Authority): (text: string) => boolean {
  return (text) => {
    const bare = text.replace(address, '')
    if (bare !== text) return identifier.test(bare.replace(/(?:\.\w+|#\w+|-place)$/, ''))
    return attempt.test(text) ? identifier.test(text) : text.trim() !== ''
  }
}

export const isLcsh = checkFor({
  address: /^https?:\/\/id\.loc\.gov\/authorities\/(?:subjects\/|(?=sh))/,
  attempt: /^sh ?\d\S*$/i,
  identifier: /^sh ?(?:\d{8}|\d{10})(?:-781)?$/,
})

export const isMesh = checkFor({
  address: /^https?:\/\/id\.nlm\.nih\.gov\/mesh\/(?:\d{4}\/)?/,
  attempt: /^[CDMQ]\d{3,}(?:Q\d+)?$|^[A-Z]\d+(?:\.\d+)+$/i,
  // A descriptor with or without a qualifier, a supplementary record, a concept, or a tree number.
  identifier: /^(?:[CDQ]\d{6}(?:\d{3})?(?:Q\d{6}(?:\d{3})?)?|M\d{7}(?:\d{2})?|[A-NVZ]\d\d(?:\.\d{3})*)$/,
})

export const isTgn = checkFor({
  address: /^https?:\/\/vocab\.getty\.edu\/(?:page\/)?tgn\/|^tgn: ?/i,
  attempt: /^\d+$/,
  identifier: /^\d{7}$/,
})
