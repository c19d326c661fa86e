// Ways to break one guarantee from outside postcommit, to show that the checker notices.
import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'

function wrap(target, method, wrapper) {
  const original = target[method].bind(target)
  target[method] = (...args) => wrapper(original, ...args)
}

/** A route may claim too, which would get past a sabotage of `claim`. */
function wrapClaim(store, wrapper) {
  wrap(store, 'route', (route, request) => route({ ...request, claim: undefined }))
  wrap(store, 'claim', wrapper)
}

export const SABOTAGES = {
  /** Half of the workers stall until their leases have gone to others, and are never told. */
  fencing: ({ index, leaseMs }) => ({
    store(store) {
      if (index % 2 === 1) return
      wrapClaim(store, async (claim, request) => {
        const streams = await claim({ ...request, leaseMs: 1 })
        return streams.length > 0 ? sleep(leaseMs / 2, streams) : streams
      })
      wrap(store, 'renew', async () => [])
      wrap(store, 'settle', async (settle, settlements) => ({ ...(await settle(settlements)), lost: [] }))
    },
  }),

  /** Each claim comes back newest first. */
  ordering: () => ({
    store: (store) =>
      wrapClaim(store, async (claim, request) =>
        (await claim(request)).map((stream) => ({ ...stream, deliveries: stream.deliveries.toReversed() })),
      ),
  }),

  /** An event counts as delivered whatever the broker said. It does no harm until a fault. */
  acknowledgement: () => ({
    publisher: (publisher) => ({
      ...publisher,
      async publish(events, context) {
        await publisher.publish(events, context).catch(() => {})
        return events.map(() => ({ status: 'delivered' }))
      },
    }),
  }),

  /** `emitMany` writes on a connection of its own, so a rollback does not undo it. */
  atomicity: () => ({
    bus: (bus, store) =>
      wrap(bus, 'emitMany', (_, events) => {
        const stored = ({ payload, ...event }) => ({ ...event, id: randomUUID(), payloadJson: JSON.stringify(payload) })
        return store.append(events.map((event) => ({ ...stored(event), occurredAt: Date.now() })))
      }),
  }),

  /** For `two-services`: billing forgets what it has seen. */
  deduplication: () => ({ beforeReplay: (query) => query('delete from outbox_inbox') }),
}

/** The wrappers for a process with these settings: none, unless they name a sabotage. */
export const sabotage = (settings) => SABOTAGES[settings.sabotage]?.(settings) ?? {}
