import type { Content, ValidateOptions } from '../../index.js'
import type { Mending, Setup } from '../protocol.js'

const TABLE = /\.(?:csv|tsv|tab|txt|xlsx|xlsm)$/i

export const contentOf = async (file: File): Promise<Content> => ({
  name: file.name,
  content: new Uint8Array(await file.arrayBuffer()),
})

const contentsOf = (files: readonly File[]): Promise<Content[]> => Promise.all(files.map(contentOf))

/** The library's input and options for what the user has chosen. */
export async function argumentsOf(setup: Setup, { fix, sheet }: Mending = {}): Promise<[Content[], ValidateOptions]> {
  const { language, records, profile, rules, map, vocabulary, base, separator, encoding, dateOrder } = setup
  const tables = await contentsOf(rules.filter(({ name }) => TABLE.test(name)))
  const shapes = await contentsOf(rules.filter(({ name }) => !TABLE.test(name)))
  const profiles = profile === undefined ? tables : [profile, ...tables]
  const options: ValidateOptions = {
    lang: language,
    profile: profiles.length > 0 ? profiles : undefined,
    shapes: shapes.length > 0 ? shapes : undefined,
    map: map && (await contentOf(map)),
    vocabulary: vocabulary.length > 0 ? await contentsOf(vocabulary) : undefined,
    decisions: sheet && (await contentOf(sheet)),
    base,
    separator,
    encoding,
    dateOrder,
    fix,
  }
  return [await contentsOf(records), options]
}
