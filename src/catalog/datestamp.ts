import type { Database } from '../storage/database.js'

/** A moment as OAI-PMH writes it, to the second: `2024-05-02T10:15:00Z`. */
export const currentDatestamp = (): string => `${new Date().toISOString().slice(0, 19)}Z`

/**
 * The datestamps that one reader shows. A load becomes visible some time after it was stamped: a slow commit later, or
 * when its file has been moved into place. Its datestamp is raised to the last moment at which a harvester was told of
 * the catalogue without it, since that harvester will next ask for changes from then on.
 */
export class Datestamps {
  private loads = new Map<number, { stored: string; shown: string }>()
  private lastAnswer = ''

  /** Notes the date of an answer that was given from the loads seen so far. */
  answered(date: string): void {
    if (date > this.lastAnswer) this.lastAnswer = date
  }

  /** Takes in the loads of a new state of the catalogue. */
  refresh(database: Database): void {
    const rows = database.all<{ id: number; datestamp: string }>('SELECT id, datestamp FROM loads')
    const { loads, lastAnswer } = this
    this.loads = new Map(
      rows.map(({ id, datestamp: stored }) => {
        const known = loads.get(id)
        return [id, known?.stored === stored ? known : { stored, shown: stored > lastAnswer ? stored : lastAnswer }]
      }),
    )
  }

  of(load: number): string {
    return this.loads.get(load)!.shown
  }

  /** The loads in an inclusive range. A date without a time covers the whole day. */
  loadsBetween(from = '', until = ''): number[] {
    // `~` sorts after any time of day.
    return [...this.loads].filter(([, { shown }]) => shown >= from && shown <= `${until}~`).map(([id]) => id)
  }
}
