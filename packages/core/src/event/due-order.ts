interface Waiting {
  readonly createdAt: number
  readonly deliverAt: number | undefined
}

/**
 * Puts events, given in the order of their sequence numbers, in the order of routing. Ordinary events keep their
 * order, whatever the clock did, and a delayed one goes where it falls due. `at` is when each takes its place.
 */
export function inDueOrder<Row extends Waiting>(rows: readonly Row[]): { row: Row; at: number }[] {
  let latest = 0
  const placed = rows.map((row) => {
    if (row.deliverAt === undefined) latest = Math.max(latest, row.createdAt)
    return { row, at: row.deliverAt ?? latest }
  })
  return placed.sort((a, b) => a.at - b.at)
}
