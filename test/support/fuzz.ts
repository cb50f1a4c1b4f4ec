import fc from 'fast-check'

/** Set the variable for a longer search. */
export const FUZZ_RUNS = Number(process.env.FUZZ_RUNS ?? 200)

/** One of the usual texts, and now and then one of the others. */
export const mostly = (usual, unusual, odds = 12) =>
  fc.oneof({ weight: odds, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...unusual))

/** The parts one after another. A plain string stands for itself. */
export const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((texts) => texts.join(''))

export const several = (part, separator, minLength, maxLength) =>
  fc.array(part, { minLength, maxLength }).map((texts) => texts.join(separator))

/** The texts, of which one in `odds` has lost a character. */
export const damaged = (texts, odds) =>
  fc.tuple(texts, fc.nat(), fc.nat(odds - 1)).map(([text, number, chance]) => {
    const at = number % (text.length || 1)
    return chance === 1 ? (text.slice(0, at) + text.slice(at + 1)).toWellFormed() : text
  })

/** What a reader gave, as plain data: records with their places, diagnostics, and the fault that ended it. */
export const asData = ({ records, diagnostics = [], fault }) =>
  structuredClone({
    records,
    diagnostics,
    fault: fault && { code: fault.problem?.code ?? fault.stack, params: fault.params, place: fault.place },
  })

/** Reads batches to their end or their fault. */
export async function drain(batches) {
  const read = { records: [], diagnostics: [], fault: undefined }
  try {
    for await (const { records, diagnostics } of batches) {
      read.records.push(...records)
      read.diagnostics.push(...diagnostics)
    }
  } catch (error) {
    read.fault = error
  }
  return asData(read)
}
