import texts from '#locales/reports'

export const WORDS = texts.words
