import { type Language, type Params, translate, type Translations } from '../support/message.js'

export interface NoticeOptions {
  /** The language of messages. Default: `en`. */
  lang?: Language
  /** Called for waits, retries and other notices about the run rather than a record. */
  onNotice?: (message: string) => void
}

export type Say = (text: Translations, params?: Params) => void

export function sayTo({ lang = 'en', onNotice }: NoticeOptions): Say {
  return (text, params) => onNotice?.(translate(text, lang, params))
}
