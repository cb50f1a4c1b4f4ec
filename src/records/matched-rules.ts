import type { MapRule } from '../model/read-settings.js'

// Every reader looks names up through `Fields`, of which a run makes many, so a match is noted on the rule itself. Each
// run reads its own rules, and a thread gets copies, whose matches go back with its outcome.
const matched = new WeakSet<MapRule>()

export const markMatched = (rule: MapRule): void => void matched.add(rule)

/** The fields of the `--map` lines that have matched a name on this thread. */
export const matchedFields = (map: readonly MapRule[]): string[] =>
  map.filter((rule) => matched.has(rule)).map(({ field }) => field)
