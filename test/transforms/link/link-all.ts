import { Linker } from '../../../src/transforms/link/linker.js'
import { factsOf, namesAndRelations } from '../../../src/transforms/link/record-facts.js'
import { RecordIndex } from '../../../src/transforms/link/record-index.js'

/** Both passes of `--link`. */
export function linkAll(records, hierarchy) {
  const index = new RecordIndex()
  for (const record of records)
    if (!record.auxiliary) index.add(factsOf(namesAndRelations(record, hierarchy), hierarchy))
  const linker = new Linker(index.links())
  return records.map((record) => linker.link(record, hierarchy, () => {}))
}
