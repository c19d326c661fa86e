export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

/** The entity that an event is about. */
export interface Aggregate {
  type: string
  id: string
  version?: number
}

/** What `emit` takes. */
export interface EventInput<Type extends string = string, Payload = unknown> {
  /** Such as `order.placed`. Up to 255 characters, with no `*` and no control character. */
  type: Type
  payload: Payload
  /** Events with the same key are delivered in order. Up to 255 characters. Default: `aggregate.id`, else none. */
  key?: string | undefined
  /** Default: a UUIDv7, or with an `idempotencyKey` a UUID derived from it and the type. */
  id?: string | undefined
  /** Default: now. */
  occurredAt?: Date | undefined
  /** Travels with the event. Serialised like the payload, up to 16 KiB. Default: none. */
  metadata?: Record<string, unknown> | undefined
  /** The version of the payload's shape. Default: none. */
  version?: number | undefined
  /** The entity that it is about. Default: none. */
  aggregate?: Aggregate | undefined
  /** Default inside a handler: the handled event's correlation id, else its id. */
  correlationId?: string | undefined
  /** Default inside a handler: the handled event's id. */
  causationId?: string | undefined
  /** A later event with the same type and idempotency key is dropped. Default: none. */
  idempotencyKey?: string | undefined
  /** Milliseconds to wait from when the transaction writes its events, on the database's clock. Default: none. */
  delayMs?: number | undefined
  /** Deliver no sooner than this time. Default: none. */
  deliverAt?: Date | undefined
  /** From 0 to 255, for brokers that have priorities. The outbox itself never reorders by it. Default: none. */
  priority?: number | undefined
  /** Milliseconds that a broker may keep the message, for brokers that have expiry. Default: none. */
  ttlMs?: number | undefined
}

/** An event as handlers and publishers receive it. */
export interface OutboxEvent<Type extends string = string, Payload = unknown> {
  readonly id: string
  readonly source: string
  readonly type: Type
  readonly payload: Payload
  readonly occurredAt: Date
  readonly key?: string
  readonly metadata?: Readonly<Record<string, Json>>
  readonly version?: number
  readonly aggregate?: Aggregate
  readonly correlationId?: string
  readonly causationId?: string
  readonly priority?: number
  readonly ttlMs?: number
}
