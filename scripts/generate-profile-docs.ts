// Writes docs/profile-rules.md from the shapes as last built. `npm run generate` runs it.
import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { packageFile } from '../src/platform/package-files.js'
import { listProfiles, ruleRows } from '../src/profiles/describe.js'

const INTRODUCTION = `# The rules of the built-in profiles

Each rule is named by the code of its findings. \`dckit profile show usal\` gives each one's properties and message, and
with \`-o rules.xlsx\` a spreadsheet of them. \`npm run generate\` writes this page from \`shapes/\`.`

const HEADINGS = { violation: 'Violations', warning: 'Warnings', info: 'Notes' }

export async function profileRulesPage(): Promise<string> {
  const sections = [INTRODUCTION]
  for (const [name, title] of listProfiles('en')) {
    const [, ...rules] = await ruleRows(name, 'en')
    const lists = Object.entries(HEADINGS).flatMap(([severity, heading]) => {
      const codes = new Set(rules.filter((rule) => rule[0] === severity).map(([, code]) => `\`${code}\``))
      return codes.size === 0 ? [] : [`- **${heading}:** ${[...codes].join(', ')}`]
    })
    sections.push(`## ${name}\n\n${title}.\n\n${lists.join('\n')}`)
  }
  return `${sections.join('\n\n')}\n`
}

if (import.meta.url === pathToFileURL(process.argv[1]!).href) {
  writeFileSync(packageFile('docs/profile-rules.md'), await profileRulesPage())
}
