import { inDueOrder } from '../event/due-order.ts'
import { matches } from '../event/pattern.ts'
import { BUNDLE_SIZE, type NewEvent, type WorkerStore } from '../ports/store.ts'
import { type EventRow, inboxKey, type SubscriptionRow, type Tables } from './tables.ts'

/** Returns the rows that it wrote: a repeated idempotency key makes none. */
export function commitEvents(tables: Tables, events: readonly NewEvent[]): EventRow[] {
  const now = tables.now()
  const rows: EventRow[] = []
  for (const { idempotencyKey, received = false, target, delayMs = 0, deliverAt = now + delayMs, ...event } of events) {
    if (idempotencyKey !== undefined) {
      const key = inboxKey({ consumer: '', source: event.type, id: idempotencyKey })
      if (tables.inbox.has(key)) continue
      tables.inbox.set(key, now)
    }
    const row = { event, createdAt: now, deliverAt: deliverAt > now ? deliverAt : undefined, unrouted: false }
    rows.push({ seq: tables.next(), received, target, ...row })
  }
  for (const row of rows) tables.events.add(row)
  return rows
}

function takes(name: string, { patterns, takesReceived }: SubscriptionRow, { event, received, target }: EventRow) {
  return target === undefined ? (takesReceived || !received) && matches(patterns, event.type) : target === name
}

export function memoryRouting(tables: Tables): Pick<WorkerStore, 'register' | 'report' | 'poll' | 'route'> {
  const waiting = () => inDueOrder([...tables.events].filter((row) => !row.unrouted))

  return {
    async register(subscriptions, replace) {
      for (const { name, patterns, takesReceived = false } of subscriptions) {
        const stored = tables.subscriptions.get(name)
        const same = stored?.takesReceived === takesReceived && stored.patterns.join('\n') === patterns.join('\n')
        if (stored && (same || (!replace && stored.patterns.length > 0))) continue
        tables.subscriptions.set(name, { paused: false, ...stored, patterns, takesReceived })
        for (const row of tables.events) row.unrouted = false
      }
    },

    async report(reports) {
      const now = tables.now()
      for (const { name, outage, error } of reports) {
        const row = tables.subscriptions.get(name)
        if (!row) continue
        row.lastSeenAt = now
        if (outage !== undefined) row.outageSince = outage ? (row.outageSince ?? now) : undefined
        if (error !== undefined) Object.assign(row, { lastError: error, lastErrorAt: now })
      }
    },

    async poll(subscriptions) {
      const until = (time: number | undefined) => (time === undefined ? undefined : time - tables.now())
      return {
        route: until(waiting()[0]?.at),
        claim: subscriptions.map((name) => until(tables.openStreams(name)[0]?.availableAt)),
      }
    },

    async route({ limit, unrouted }) {
      const now = tables.now()
      const due = waiting().filter(({ row }) => (row.deliverAt ?? now) <= now)
      const batch = tables.next()
      const given = new Set<string>()
      for (const [index, { row }] of due.slice(0, limit).entries()) {
        const matching = [...tables.subscriptions].filter(([name, subscription]) => takes(name, subscription, row))
        for (const [name] of matching) {
          tables.enqueue(tables.addDelivery(row, name), `bundle-${batch}-${Math.floor(index / BUNDLE_SIZE)}-${name}`)
          given.add(name)
        }
        if (matching.length === 0 && unrouted === 'archive') tables.addDelivery(row, undefined)
        row.unrouted = matching.length === 0 && unrouted === 'keep'
        if (!row.unrouted) tables.events.delete(row)
      }
      return { subscriptions: [...given], more: due.length >= limit }
    },
  }
}
