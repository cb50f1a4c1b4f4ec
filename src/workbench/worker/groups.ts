import type { Finding } from '../../index.js'
import type { FindingGroup } from '../protocol.js'

/** The page lists no more of one kind. The report has them all. */
const MOST_LISTED = 500
const RANKS = { violation: 0, warning: 1, info: 2 }

/** Gathers findings by their kind and property. */
export class Groups {
  private readonly groups = new Map<string, FindingGroup>()

  readonly add = (finding: Finding): void => {
    const key = `${finding.severity} ${finding.code} ${finding.path}`
    let group = this.groups.get(key)
    if (group === undefined) this.groups.set(key, (group = { count: 0, findings: [] }))
    if (++group.count <= MOST_LISTED) group.findings.push(finding)
  }

  /** The most serious first, and then the most frequent. */
  list(): FindingGroup[] {
    const rank = ({ findings }: FindingGroup): number => RANKS[findings[0]!.severity]
    return [...this.groups.values()].sort((one, other) => rank(one) - rank(other) || other.count - one.count)
  }
}
