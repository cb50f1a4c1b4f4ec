import { Catalog } from '../catalog/catalog.js'
import { openCatalogFor } from '../catalog/load/load.js'
import { localTermName, shortName } from '../model/namespaces.js'
import type { Input } from '../pipeline/options.js'
import type { Result } from '../pipeline/run.js'
import type { PublishOptions } from './options.js'
import { wordsIn } from './pages/words.js'

/** What is published. */
export interface Published {
  readonly records: number
  /** The names of the fields that the records have and the site leaves out. */
  readonly withheld: string[]
  /** What reading the input found; absent when it was a catalogue already. */
  readonly result?: Result
}

/** Records that are ready to be published. */
export interface Publication {
  readonly catalog: Catalog
  readonly base: string | undefined
  readonly summary: Published
  close(): void
}

/** @param whenUnread called if the input is a catalogue that is published as it is; it may refuse by throwing */
export async function openPublication(
  input: Input | Input[],
  options: PublishOptions,
  whenUnread?: () => void,
): Promise<Publication> {
  const file = await openCatalogFor(input, options)
  try {
    if (file.result === undefined) whenUnread?.()
    const catalog = Catalog.open(file.path, { withhold: options.withhold ?? true })
    const { records, base } = catalog.info()
    const close = (): void => {
      catalog.close()
      file.close()
    }
    const summary = { records, withheld: withheldFields(catalog), result: file.result }
    return { catalog, base: options.base ?? base, summary, close }
  } catch (error) {
    file.close()
    throw error
  }
}

export function siteName({ name, lang = 'en' }: PublishOptions): string {
  return name ?? wordsIn(lang).catalogue
}

function withheldFields(catalog: Catalog): string[] {
  const published = catalog.propertyCounts()
  const whole = Catalog.open(catalog.path, { withhold: false })
  try {
    const withheld = [...whole.propertyCounts().keys()].filter((iri) => !published.has(iri))
    return withheld.map((iri) => localTermName(iri) ?? shortName(iri)).sort()
  } finally {
    whole.close()
  }
}
