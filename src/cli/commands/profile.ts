import { type Command, Option } from 'commander'
import { writeRows } from '../../formats/tables/rows.js'
import { writeWhole } from '../../pipeline/io/destinations.js'
import { BUILT_IN_PROFILES } from '../../profiles/built-in.js'
import { listProfiles, profileTurtle, ruleRows } from '../../profiles/describe.js'
import { type TemplateOptions, templateRows } from '../../profiles/template.js'
import type { Language } from '../../support/message.js'
import { examples, languageFlag, repeatable } from '../flags.js'

const TABLE_FORMATS = ['csv', 'tsv', 'xlsx'] as const
const PROFILE = `${BUILT_IN_PROFILES.join(', ')}, or a DCTAP spreadsheet`
const NARROWEST_MESSAGE = 30

interface Flags extends TemplateOptions {
  lang: Language
  output?: string
  to?: (typeof TABLE_FORMATS)[number]
  shapes?: string[]
  base?: string
}

export function define(command: Command): void {
  command.description('List the built-in profiles, or print the rules, SHACL shapes or entry sheet of a profile.')
  const subcommand = (name: string, description: string): Command =>
    languageFlag(command.command(name).description(description)).option(
      '-o, --output <file>',
      'write here, and not to standard output',
    )
  const tableFormat = (usual: string): Option =>
    new Option('--to <format>', `by default by the extension of -o, else ${usual}`).choices(TABLE_FORMATS)

  const list = subcommand('list', 'list the built-in profiles').action((flags: Flags) =>
    writeWhole(flags.output ?? '-', textTable(listProfiles(flags.lang), flags)),
  )
  const show = subcommand('show', 'print the rules of a profile as a table')
    .argument('<profile>', PROFILE)
    .addOption(tableFormat('text'))
    .action(async (profile: string, flags: Flags) => {
      const [rows, format] = [await ruleRows(profile, flags.lang), chosenFormat(flags)]
      await writeWhole(flags.output ?? '-', format ? await writeRows(rows, format) : textTable(rows, flags))
    })
  const shapes = subcommand('shapes', 'print a profile as one self-contained SHACL file, in Turtle')
    .argument('<profile>', PROFILE)
    .option('--shapes <file>', 'SHACL shapes that extend it; may repeat', repeatable)
    .option('--base <iri>', "IRI under which a DCTAP's local properties are named")
    .action(async (profile: string, flags: Flags) => {
      await writeWhole(flags.output ?? '-', await profileTurtle(profile, flags.shapes, flags.base))
    })
  const template = subcommand('template', 'write an empty entry sheet; filled in, it converts with no flag')
    .argument('<profile>', PROFILE)
    .addOption(tableFormat('csv'))
    .option('--template <name>', "full; for usal, also the guide's basic and extended (default: full)")
    .option('--vertical', 'one field a row, as in the USAL guide, and not one record a row')
    .action(async (profile: string, flags: Flags) => {
      const rows = await templateRows(profile, flags)
      await writeWhole(flags.output ?? '-', await writeRows(rows, chosenFormat(flags) ?? 'csv'))
    })

  const usage = new Map([
    [list, 'dckit profile list'],
    [show, 'dckit profile show usal --lang es'],
    [shapes, 'dckit profile shapes openaire -o openaire.ttl'],
    [template, 'dckit profile template usal --template basic --lang es -o ficha.xlsx'],
  ])
  for (const [one, example] of usage) examples(one, example)
  examples(command, ...usage.values())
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
