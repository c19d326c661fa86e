import type {
  Admin,
  Bus,
  DrainResult,
  EventOf,
  EventSchemas,
  HandlerContext,
  HandlerOptions,
  Pattern,
} from '@postcommit/core'
import type { RecordingPublisher } from './recording-publisher.ts'

/** The `tx` of a bus that has no database. */
export interface MemoryTransaction {
  /** Runs `work` in a savepoint, which keeps or drops its own events. */
  transaction<T>(work: (tx: MemoryTransaction) => T | PromiseLike<T>): Promise<T>
}

export interface WaitOptions<Event> {
  /** Default: any event that matches the patterns. */
  where?: ((event: Event) => boolean) | undefined
  /** Real milliseconds until it rejects. Default: 2,000. */
  timeoutMs?: number | undefined
}

/** A bus on the in-memory store, which delivers by itself. On it, `onDead` defaults to `'skip'`. */
export interface MemoryBus<Events extends EventSchemas = EventSchemas, Tx = MemoryTransaction, TxOptions = never>
  extends Bus<Events, Tx, TxOptions> {
  /** Subscribes a handler for one event, with retries as usual. Returns the subscription's name. */
  once<const P extends Pattern<Events>>(
    patterns: P | readonly P[],
    handler: (event: EventOf<Events, P>, context: HandlerContext) => unknown,
    options?: Omit<HandlerOptions, 'transactional'>,
  ): string
  /** Removes a subscription by name, or every one of a handler, with what it is still owed. Says if there was one. */
  off(nameOrHandler: string | ((event: never, context: never) => unknown)): boolean
  /** Delivers everything that is due, and whatever that emits in turn. Default `timeoutMs`: 60,000. */
  drain(options?: { timeoutMs?: number | undefined }): Promise<DrainResult>
  /** Waits for running handlers and delivers nothing more. */
  close(): Promise<void>
}

/** The time of the store, by which delays, retries and retention go. `Date` and timers are left alone. */
export interface Clock {
  now(): Date
  /** Moves on by `ms`, delivering everything that falls due on the way, each at its own time. */
  advance(ms: number): Promise<DrainResult>
  /** Delivers what is due, then moves on to the next delay or retry, if there is one, and delivers that. */
  next(): Promise<DrainResult>
  /** Moves on until no delay or retry is left. Rejects after 1,000 jumps. */
  runAll(): Promise<DrainResult>
}

/** A bus on the in-memory store, which delivers only when it is told to. */
export interface TestBus<Events extends EventSchemas = EventSchemas, Tx = MemoryTransaction, TxOptions = never>
  extends MemoryBus<Events, Tx, TxOptions> {
  /** The events that were committed, in order, as a handler would get them. Default: of every type. */
  emitted<const P extends Pattern<Events> = '*'>(patterns?: P | readonly P[]): EventOf<Events, P>[]
  /**
   * Resolves to the first matching event that no earlier call has returned, once it is committed and what is due has
   * been delivered. It delivers while it waits, and never moves the clock.
   */
  waitFor<const P extends Pattern<Events>>(
    patterns: P | readonly P[],
    options?: WaitOptions<EventOf<Events, P>>,
  ): Promise<EventOf<Events, P>>
  /** What stands in for the publisher of a `forward` subscription. */
  publisher(subscription: string): RecordingPublisher
  /** What handlers and publishers threw, in order. */
  readonly errors: readonly unknown[]
  readonly clock: Clock
  readonly admin: Admin
  /** Delivers nothing more. A bus that was taken over gets back its database, subscriptions and middleware. */
  close(): Promise<void>
}
