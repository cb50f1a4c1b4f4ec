import { findFormat } from '../../formats/registry.js'
import { addTable } from '../../formats/vocabulary-table.js'
import { DckitError } from '../../model/error.js'
import type { VocabularySpec } from '../../transforms/link/vocabularies.js'
import { ThesaurusBuilder } from '../../vocabulary/thesaurus/builder.js'
import { NO_LABELS, NOT_A_VOCABULARY } from '../../vocabulary/thesaurus/messages.js'
import { addStatement } from '../../vocabulary/thesaurus/skos.js'
import type { ReadOptions } from '../options.js'
import { Inputs, listOf } from './inputs.js'
import { statementsOf } from './read-graph.js'

/** Reads the files of `--vocabulary`, a batch at a time. Any fault stops the run. */
export async function readVocabularies(options: ReadOptions): Promise<VocabularySpec | undefined> {
  const { vocabulary = [], vocabularyField = [], allowRemote, contextMap } = options
  const given = listOf(vocabulary)
  if (given.length === 0) return undefined
  const builder = new ThesaurusBuilder()
  for (const [index, one] of given.entries()) {
    // One at a time: among several inputs, one that cannot be read would be passed over.
    const inputs = await Inputs.open(one, { allowRemote, contextMap }, { scope: `v${index}x` })
    const before = builder.labels
    try {
      for (const input of inputs.list) {
        const { file, format, scope } = input.settings
        builder.startFile(file)
        if (input.rdf) {
          for await (const some of statementsOf(inputs, [input])) for (const one of some) addStatement(builder, one)
        } else if (findFormat(format, 'reader').table) await addTable(builder, input.source!, scope)
        else throw new DckitError(NOT_A_VOCABULARY, { format }, { file })
      }
    } finally {
      inputs.close()
    }
    if (builder.labels === before) throw new DckitError(NO_LABELS, {}, { file: inputs.list[0]!.settings.file })
  }
  return { thesaurus: builder.finish(), fields: [vocabularyField].flat() }
}
