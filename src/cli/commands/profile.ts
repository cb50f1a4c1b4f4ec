import {
  entrySheet,
  listProfiles,
  profileTurtle,
  ruleRows,
  TABLE_FORMATS,
  type TemplateOptions,
  writeRows,
  writeWhole,
} from '../../api/internal.js'
import type { Language } from '../../index.js'
import type { Definition } from '../definition.js'
import { printNotice } from '../notices.js'

const NARROWEST_MESSAGE = 30

interface Flags extends TemplateOptions {
  lang: Language
  output?: string
  to?: (typeof TABLE_FORMATS)[number]
  shapes?: string[]
  base?: string
}

export const subcommands: Record<string, Definition> = {
  list: {
    operands: [],
    examples: ['dckit profile list'],
    run: async (flags: Flags) => writeWhole(flags.output ?? '-', textTable(await listProfiles(flags.lang), flags)),
  },
  show: {
    operands: ['<profile>'],
    examples: ['dckit profile show usal --lang es'],
    async run(profile: string, flags: Flags) {
      const [rows, format] = [await ruleRows(profile, flags.lang), chosenFormat(flags)]
      await writeWhole(flags.output ?? '-', format ? await writeRows(rows, format) : textTable(rows, flags))
    },
  },
  shapes: {
    operands: ['<profile>'],
    examples: ['dckit profile shapes openaire -o openaire.ttl'],
    async run(profile: string, flags: Flags) {
      await writeWhole(flags.output ?? '-', await profileTurtle(profile, flags.shapes, flags.base))
    },
  },
  template: {
    operands: ['<profile>'],
    examples: ['dckit profile template usal --template basic --lang es -o ficha.xlsx'],
    async run(profile: string, flags: Flags) {
      const { bytes, warnings } = await entrySheet(profile, flags, chosenFormat(flags) ?? 'csv')
      await writeWhole(flags.output ?? '-', bytes)
      warnings.forEach(printNotice)
    },
  },
}

function chosenFormat({ to, output }: Flags): Flags['to'] {
  return to ?? TABLE_FORMATS.find((format) => output?.toLowerCase().endsWith(`.${format}`))
}

/** Aligned columns. On a terminal the last one wraps, below the others if there is little room beside them. */
function textTable(rows: string[][], { output }: Flags): string {
  const widths = rows[0]!.slice(0, -1).map((_, index) => Math.max(...rows.map((row) => row[index]!.length)) + 2)
  const screen = (output === undefined && process.stdout.columns) || Infinity
  const used = widths.reduce((sum, width) => sum + width, 0)
  const indent = screen - used < NARROWEST_MESSAGE ? 4 : used
  const lines = rows.map((row) => {
    const start = widths.map((width, index) => row[index]!.padEnd(width)).join('')
    const last = wrapText(row.at(-1)!, screen - indent).join(`\n${' '.repeat(indent)}`)
    return indent === used ? start + last : `${start.trimEnd()}\n${' '.repeat(indent)}${last}`
  })
  return `${lines.join('\n')}\n`
}

function wrapText(text: string, width: number): string[] {
  const lines: string[] = []
  for (const word of text.split(/\s+/)) {
    const fits = lines.length > 0 && lines.at(-1)!.length + word.length < width
    if (fits) lines[lines.length - 1] += ` ${word}`
    else lines.push(word)
  }
  return lines
}
