import { type Language, type Params, translate, type Translations } from '../support/message.js'

export interface NoticeOptions {
  /** The language of messages. Default: `en`. */
  lang?: Language
  /** Hears of waits, retries and the like, which are about the run and not about any record. */
  onNotice?: (message: string) => void
}

export type Say = (text: Translations, params?: Params) => void

export function sayTo({ lang = 'en', onNotice }: NoticeOptions): Say {
  return (text, params) => onNotice?.(translate(text, lang, params))
}
