// Writes docs/profile-rules.md from the shapes as last built. `npm run generate` runs it.
import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { packageFile } from '../src/platform/package-files.js'
import { listProfiles, ruleRows } from '../src/profiles/describe.js'

const INTRODUCTION = `# The rules of the built-in profiles

Generated from \`shapes/\` by \`npm run generate\`; \`dckit profile show P --lang es\` prints the same in
another language. [profiles.md](profiles.md) says how to use and change the rules.

Each rule accepts an element in both spellings, \`dc:\` and \`dcterms:\`. "Date (+8)" means that the rule covers eight
more properties, and \`*\` that it covers whichever the record has.`

export async function profileRulesPage(): Promise<string> {
  const sections = [INTRODUCTION]
  for (const [name, title] of listProfiles('en')) {
    const [headings, ...rules] = await ruleRows(name, 'en')
    const rows = rules.map(([severity, code, ...rest]) => [severity, `\`${code}\``, ...rest])
    const table = [headings!, headings!.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
    sections.push(`## ${name}\n\n${title}.\n\n${table.join('\n')}`)
  }
  return `${sections.join('\n\n')}\n`
}

if (import.meta.url === pathToFileURL(process.argv[1]!).href) {
  writeFileSync(packageFile('docs/profile-rules.md'), await profileRulesPage())
}
