import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Serialized } from '../event/serialize.ts'
import type { EventInput, OutboxEvent } from '../event/types.ts'
import type { Logger } from '../ports/logger.ts'
import type { Publisher } from '../ports/publisher.ts'
import type { Middleware } from './middleware.ts'
import type { ForwardOptions, HandlerContext, HandlerOptions } from './subscription.ts'

/** A Standard Schema (Zod, Valibot, ArkType and others) for each event type. */
export type EventSchemas = Record<string, StandardSchemaV1>

export interface BusOptions<Events extends EventSchemas = EventSchemas> {
  /**
   * Who emits, as a URI reference: the CloudEvents `source`. Give each service its own, since an inbox tells events
   * apart by source and id. Default: `postcommit`.
   */
  source?: string | undefined
  /** The only types that may be emitted. The schema's output is what is stored. Default: any type and payload. */
  events?: Events | undefined
  /** Default: warnings and errors go to the console. */
  logger?: Logger | undefined
  /** With `false`, an `emit` outside any transaction commits by itself instead of throwing. Default: `true`. */
  requireTransaction?: boolean | undefined
  /** The most bytes of JSON in one payload. Default: 1,048,576. */
  maxPayloadBytes?: number | undefined
}

type TypeOf<Events> = keyof Events & string

type Wildcards<Type extends string> = Type extends `${infer Head}.${infer Rest}`
  ? `${Head}.*` | `${Head}.${Wildcards<Rest>}`
  : never

/** An exact type, a prefix such as `order.*`, or `*`. */
export type Pattern<Events extends EventSchemas = EventSchemas> = TypeOf<Events> | Wildcards<TypeOf<Events>> | '*'

type Matching<Type extends string, P> = string extends Type
  ? string
  : P extends `${infer Prefix}*`
    ? Extract<Type, `${Prefix}${string}`>
    : Extract<Type, P>

/** What `emit` accepts on a bus with these events. */
export type InputOf<Events extends EventSchemas> = {
  [Type in TypeOf<Events>]: EventInput<Type, StandardSchemaV1.InferInput<Events[Type]>>
}[TypeOf<Events>]

/** What a subscription to pattern `P` receives on a bus with these events. */
export type EventOf<Events extends EventSchemas, P = '*'> = {
  [Type in TypeOf<Events>]: OutboxEvent<Type, Serialized<StandardSchemaV1.InferOutput<Events[Type]>>>
}[Matching<TypeOf<Events>, P> & TypeOf<Events>]

/** What `emit` resolves to. */
export interface Emitted {
  readonly id: string
}

/** The arguments of the client's own transaction call. For Prisma, that of its last overload: the callback form. */
type TransactionCall<Client> = Client extends { $transaction(...args: infer Args): unknown }
  ? Args
  : Client extends { transaction(...args: infer Args): unknown }
    ? Args
    : never

export type TransactionOf<Client> = TransactionCall<Client>[0] extends (tx: infer Tx) => unknown ? Tx : never
export type TransactionOptionsOf<Client> = TransactionCall<Client>[1]

type ContextOf<Transactional, Tx> = Transactional extends false | undefined
  ? HandlerContext
  : HandlerContext & { readonly tx: Tx }

/** Every method works detached from the bus, as in `const { emit } = bus`. */
export interface Bus<Events extends EventSchemas = EventSchemas, Tx = unknown, TxOptions = never> {
  /** Adds an event to the ambient transaction, or to `tx`. It exists if and only if that transaction commits. */
  emit(event: InputOf<Events>, tx?: object): Promise<Emitted>
  /** As `emit`, for several events in order. If one is refused, none is emitted. */
  emitMany(events: readonly InputOf<Events>[], tx?: object): Promise<Emitted[]>
  /** Runs `work` in a transaction with the ORM's own options. Inside a transaction, it joins that one instead. */
  withTransaction<T>(work: (tx: Tx) => T | PromiseLike<T>, options?: TxOptions): Promise<T>
  /** The ambient transaction or savepoint on this bus's database, if one is open. */
  currentTransaction(): Tx | undefined
  /** Runs `hook` in this process once the ambient transaction has committed. Unlike an event, a crash loses it. */
  afterCommit(hook: () => unknown): void
  /** Subscribes a handler. Workers run it. A `transactional` one gets its transaction as `context.tx`. */
  on<const P extends Pattern<Events>, const Transactional extends boolean | TxOptions = false>(
    patterns: P | readonly P[],
    handler: (event: EventOf<Events, P>, context: ContextOf<Transactional, Tx>) => unknown,
    options?: HandlerOptions<TxOptions> & { transactional?: Transactional },
  ): void
  /** Subscribes a publisher. Workers run it. */
  forward<const P extends Pattern<Events>>(
    patterns: P | readonly P[],
    publisher: Publisher,
    options?: ForwardOptions<EventOf<Events, P>>,
  ): void
  /** Stops serving a subscription in this process, and says whether there was one. Its events are still kept. */
  off(name: string): boolean
  /** Adds middleware. The first added is the outermost. */
  use(middleware: Middleware): void
}
