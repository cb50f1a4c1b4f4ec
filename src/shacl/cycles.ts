interface Visit<Node> {
  readonly successors: readonly Node[]
  /** The node's index on the stack, and its low link (the lowest index that it can reach). */
  readonly position: number
  earliest: number
  next: number
}

/**
 * Tarjan's strongly connected components, without recursion. Each component is passed to `close`, after all the
 * components that it reaches. @param isClosed must return true for a node once it has been passed to `close`
 */
export function closeCycles<Node>(
  start: Node,
  successorsOf: (node: Node) => readonly Node[],
  isClosed: (node: Node) => boolean,
  close: (group: Node[]) => void,
): void {
  const open: Node[] = []
  const positions = new Map<Node, number>()
  const trail: Visit<Node>[] = []
  const enter = (node: Node): void => {
    const position = open.push(node) - 1
    positions.set(node, position)
    trail.push({ successors: successorsOf(node), position, earliest: position, next: 0 })
  }

  if (!isClosed(start)) enter(start)
  while (trail.length > 0) {
    const visit = trail.at(-1)!
    if (visit.next < visit.successors.length) {
      const successor = visit.successors[visit.next++]!
      if (isClosed(successor)) continue
      const position = positions.get(successor)
      if (position === undefined) enter(successor)
      else visit.earliest = Math.min(visit.earliest, position)
      continue
    }
    trail.pop()
    if (visit.earliest < visit.position) {
      trail.at(-1)!.earliest = Math.min(trail.at(-1)!.earliest, visit.earliest)
    } else {
      const group = open.splice(visit.position)
      for (const node of group) positions.delete(node)
      close(group)
    }
  }
}
