import { Catalog } from '../catalog/catalog.js'
import { openCatalogFor } from '../catalog/load/load.js'
import { localTermName, shortName } from '../model/namespaces.js'
import type { Input } from '../pipeline/options.js'
import type { Result } from '../pipeline/run.js'
import { pictureRole } from '../records/picture-fields.js'
import { type Branding, readBranding } from './branding.js'
import type { PublishOptions } from './options.js'
import { wordsIn } from './pages/words.js'
import { ImageFolders } from './pictures/folders.js'
import { picturesOf } from './pictures/pictures.js'

/** What is published. */
export interface Published {
  readonly records: number
  /** The names of the fields that the records have and the site leaves out. */
  readonly withheld: string[]
  /** Local images that records name and that cannot be published. A server looks only at the first 1,000 records. */
  readonly missingImages?: string[]
  /** What reading the input found; absent when it was a catalogue already. */
  readonly result?: Result
}

/** Records that are ready to be published. */
export interface Publication {
  readonly catalog: Catalog
  readonly base: string | undefined
  readonly images: ImageFolders
  readonly branding: Branding
  readonly summary: Published
  close(): void
}

/**
 * @param whenUnread called if the input is a catalogue that is published as it is; it may refuse by throwing
 * @param output the folder of a static site
 */
export async function openPublication(
  input: Input | Input[],
  options: PublishOptions,
  whenUnread?: () => void,
  output?: string,
): Promise<Publication> {
  // These come first, since loading may take minutes.
  const images = ImageFolders.of(input, options.images)
  const branding = await readBranding(options, output)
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
    return { catalog, base: options.base ?? base, images, branding, summary, close }
  } catch (error) {
    file.close()
    throw error
  }
}

/** The missing images of the first records: enough to show that a folder is wrong, without delaying a server's start. */
export function firstMissingImages({ catalog, images }: Publication): string[] {
  if (![...catalog.propertyCounts().keys()].some(pictureRole)) return []
  const entries = catalog.entries({ limit: 1000 })
  return [...new Set(entries.flatMap((entry) => picturesOf(catalog.record(entry), entry.key, images).missing))]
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
