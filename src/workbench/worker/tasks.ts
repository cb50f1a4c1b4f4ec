import texts from '#locales/workbench'
import {
  convert,
  type Finding,
  type Language,
  type Progress,
  readRecords,
  review,
  validate,
  type ValidateOptions,
} from '../../index.js'
import type { Tasks } from '../protocol.js'
import { isWritten, UNREAD_COLUMN } from '../rows.js'
import { Groups } from './groups.js'
import { labelsOf, termFamilies } from './labels.js'
import { argumentsOf, contentOf } from './options.js'
import { Titles } from './titles.js'

/** A review of no records only reads and writes the sheet. */
const NO_RECORDS = { name: 'none.csv', content: 'dc:title\n' }

const blobOf = (parts: readonly (string | Uint8Array)[]): Blob => new Blob(parts as Uint8Array<ArrayBuffer>[])
const sheetOf = (bytes: Uint8Array, language: Language): File =>
  new File([blobOf([bytes])], `${texts.names.decisions[language]}.xlsx`)

export function tasksFor(onProgress: (progress: Progress) => void): Tasks {
  return {
    async verdict(setup) {
      const [input, options] = await argumentsOf(setup)
      let hasUnreadColumns = false
      const onFinding = ({ code }: Finding): void => void (hasUnreadColumns ||= UNREAD_COLUMN.has(code))
      const result = await validate(input, { ...options, onFinding, onProgress })
      return { ...result, hasUnreadColumns }
    },

    async review(setup, decisions) {
      const [input, options] = await argumentsOf(setup)
      const { bytes, ...result } = await review(input, { ...options, decisions, onProgress })
      return { ...result, sheet: sheetOf(bytes, setup.language), labels: await labelsOf(result.rows, setup.language) }
    },

    async faults(setup, mending) {
      const [input, options] = await argumentsOf(setup, mending)
      const groups = new Groups()
      await validate(input, { ...options, onFinding: groups.add, onProgress })
      const reading = { ...options, profile: undefined, shapes: undefined, onFinding: () => {}, onProgress }
      // Answers may name the rules of the profile; without any, the records need no second check.
      const titles = await Titles.of(
        readRecords(input, mending.sheet ? { ...reading, profile: options.profile, shapes: options.shapes } : reading),
      )
      const list = groups.list()
      for (const { findings } of list) for (const finding of findings) finding.title = titles.of(finding)
      return list
    },

    async convert(setup, mending, { termHeaders, to, ...writing }) {
      const [input, options] = await argumentsOf(setup, mending)
      const checked = new Set<string>()
      await validate(input, { ...options, onFinding: ({ code }) => void checked.add(code), onProgress })
      const notices = new Groups()
      const onFinding = (finding: Finding): void => (checked.has(finding.code) ? undefined : notices.add(finding))
      const hearing = { lang: setup.language, onFinding, onProgress }
      // A table is written back under its own headers, and JSON holds the same records without them.
      const first = await convert(input, { ...options, ...writing, ...hearing, to: termHeaders ? 'json' : to })
      const records = { content: first.bytes, name: input[0]!.name }
      const { bytes } = termHeaders ? await convert(records, { ...hearing, from: 'json', base: setup.base, to }) : first
      return { blob: blobOf([bytes]), notices: notices.list() }
    },

    async report(setup, mending, report) {
      const [input, options] = await argumentsOf(setup, mending)
      const parts: Blob[] = []
      const write = (data: string | Uint8Array, done: () => void): void => {
        parts.push(blobOf([data]))
        done()
      }
      await validate(input, { ...options, report, reportFile: { write } as ValidateOptions['reportFile'], onProgress })
      return { blob: new Blob(parts), notices: [] }
    },

    async readAnswers(file) {
      const { rows } = await review(NO_RECORDS, { decisions: await contentOf(file), to: 'csv' })
      return rows.filter(isWritten)
    },

    async writeAnswers(lang, decisions) {
      return sheetOf((await review(NO_RECORDS, { decisions, lang })).bytes, lang)
    },

    terms: termFamilies,
  }
}
