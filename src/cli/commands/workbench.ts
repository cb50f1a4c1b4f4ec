import texts from '#locales/workbench'
import { translate, workbenchPage, writeWhole } from '../../api/internal.js'
import type { Language } from '../../index.js'
import { printNotice } from '../notices.js'

export const operands = []

export const examples = ['dckit workbench -o dckit.html']

export async function run({ output, lang }: { output: string; lang: Language }): Promise<void> {
  await writeWhole(output, await workbenchPage(lang))
  if (output !== '-') printNotice(translate(texts.written, lang, { file: output }))
}
