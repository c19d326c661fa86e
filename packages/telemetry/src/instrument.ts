import { type AnyBus, type Middleware, type OutboxEvent, stateOf, type Worker } from '@postcommit/core'
import type { CounterKey, HistogramKey, Labels } from './catalog.ts'

/** Where measurements go. */
export interface Sink {
  add(counter: CounterKey, labels: Labels, amount: number): void
  record(histogram: HistogramKey, labels: Labels, seconds: number): void
}

const OUTCOMES = ['delivered', 'ignored', 'failed', 'dead'] as const

function timing(sink: Sink): Middleware {
  const lag = (labels: Labels, { occurredAt }: OutboxEvent) =>
    sink.record('lagSeconds', labels, Math.max(0, Date.now() - occurredAt.getTime()) / 1000)

  async function timed<T>(labels: Labels, call: () => Promise<T>): Promise<T> {
    const start = performance.now()
    try {
      return await call()
    } finally {
      sink.record('callSeconds', labels, (performance.now() - start) / 1000)
    }
  }

  return {
    async emit(_, next) {
      await next()
      sink.add('emitted', {}, 1)
    },
    async handle(event, { subscription }, next) {
      await timed({ subscription }, next)
      lag({ subscription }, event)
    },
    async publish(events, { subscription }, next) {
      const labels = { subscription }
      const results = await timed(labels, next)
      for (const [index, event] of events.entries()) if (results?.[index]?.status === 'delivered') lag(labels, event)
    },
  }
}

/** Feeds a sink from a bus's middleware and a worker's lifecycle events. */
export function instrument(owner: string, bus: AnyBus, worker: Worker | undefined, sink: Sink): void {
  const { subscriptions } = stateOf(owner, bus)
  ;(bus as AnyBus & { use(middleware: Middleware): void }).use(timing(sink))
  sink.add('emitted', {}, 0)
  if (!worker) return

  // A series that first appears at 1 shows no increase, so an alert would miss the first dead letter.
  const startAtZero = (names: Iterable<string>) => {
    for (const subscription of names) {
      for (const outcome of OUTCOMES) sink.add('deliveries', { subscription, outcome }, 0)
      sink.add('unavailable', { subscription }, 0)
      sink.add('leasesLost', { subscription }, 0)
    }
  }
  startAtZero(subscriptions.keys())
  worker.observe('started', (event) => startAtZero(event.subscriptions))

  const count = (subscription: string, outcome: (typeof OUTCOMES)[number]) =>
    sink.add('deliveries', { subscription, outcome }, 1)
  worker.observe('delivered', ({ subscription, ignored }) => count(subscription, ignored ? 'ignored' : 'delivered'))
  worker.observe('failed', ({ subscription }) => count(subscription, 'failed'))
  worker.observe('dead', ({ subscription }) => count(subscription, 'dead'))
  worker.observe('unavailable', ({ subscription }) => sink.add('unavailable', { subscription }, 1))
  worker.observe('leaseLost', ({ subscription, count }) => sink.add('leasesLost', { subscription }, count))
  worker.observe('error', ({ operation }) => sink.add('errors', { operation }, 1))
}
