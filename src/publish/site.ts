import { DckitError } from '../model/error.js'
import type { Input } from '../pipeline/options.js'
import { siteRoot } from './addresses.js'
import { NOT_A_WEB_ADDRESS } from './messages.js'
import type { PublishOptions } from './options.js'
import { openPublication, type Published } from './publication.js'
import { SiteFolder } from './site/folder.js'
import { SiteWriter } from './site/writer.js'

/** Where the site goes, and what it publishes. */
export interface SiteOptions extends PublishOptions {
  /** The folder to write to. */
  output: string
  /** The web address that the folder will have. */
  base: string
}

/** What was published, and how many files it took. */
export interface SiteResult extends Published {
  /** The files of the site. */
  readonly files: number
  /** The files of an earlier run that were removed. */
  readonly removed: number
  /** Records under `base` whose IRI cannot be a folder name on every system. Their page is only under `record/`. */
  readonly displaced: number
}

/** Writes the static site. */
export async function site(
  input: Input | Input[],
  { output, ...options }: SiteOptions,
  whenUnread?: () => void,
): Promise<SiteResult> {
  const root = siteRoot(options.base)
  if (root === undefined) throw new DckitError(NOT_A_WEB_ADDRESS)
  const publication = await openPublication(input, options, whenUnread, output)
  let folder: SiteFolder | undefined
  try {
    folder = new SiteFolder(output)
    const writer = new SiteWriter(publication, folder, root, options)
    await writer.write()
    return {
      ...publication.summary,
      ...folder.finish(),
      displaced: writer.displaced,
      missingImages: [...writer.missingImages],
    }
  } finally {
    folder?.close()
    publication.close()
  }
}
