import { DckitError, type DecisionRow, describeTerm, type Language, type TermNode, termTree } from '../../index.js'
import type { TermFamily } from '../protocol.js'

const TERM = /^(?:dc:|dcterms:|info:eu-repo\/semantics\/|https?:\/\/purl\.org\/)[^\s|]+$/

const known = new Map<string, string | undefined>()

/** The labels of the terms that rows name or offer. An address such as COAR's says nothing to a reader. */
export async function labelsOf(rows: readonly DecisionRow[], lang: Language): Promise<Map<string, string>> {
  const names = new Set(rows.flatMap(({ field, proposal, choices = [] }) => [field ?? '', proposal ?? '', ...choices]))
  const labels = new Map<string, string>()
  for (const name of names) {
    if (!TERM.test(name)) continue
    const key = `${lang} ${name}`
    if (!known.has(key)) known.set(key, await labelOf(name, lang))
    const label = known.get(key)
    if (label !== undefined) labels.set(name, label)
  }
  return labels
}

async function labelOf(name: string, lang: Language): Promise<string | undefined> {
  try {
    return (await describeTerm(name, { lang })).label
  } catch (error) {
    if (error instanceof DckitError) return undefined
    throw error
  }
}

/** What a column can be read as. */
export async function termFamilies(lang: Language): Promise<TermFamily[]> {
  const flat = (node: TermNode): TermNode[] => (node.repeated ? [] : [node, ...node.children.flatMap(flat)])
  return (await termTree({ lang })).properties.map((top) => ({
    label: top.label,
    // dcterms:title says no more than dc:title.
    terms: flat(top)
      .filter((term) => term === top || term.label !== top.label)
      .map(({ name, label }) => ({ name, label })),
  }))
}
