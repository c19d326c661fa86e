import { OutboxError } from '../errors.ts'
import { aText } from '../event/fields.ts'
import { aPattern } from '../event/pattern.ts'
import type { OutboxEvent } from '../event/types.ts'
import type { Publisher } from '../ports/publisher.ts'
import type { Registration } from '../ports/store.ts'
import {
  aBoolean,
  aDuration,
  aFunction,
  aListOf,
  aNumber,
  anInteger,
  anObject,
  checkOptions,
  either,
  oneOf,
  type Rule,
  required,
  rule,
  withMethods,
} from '../util/options.ts'

export interface HandlerContext {
  /** 1 for the first try. */
  readonly attempt: number
  /** Aborts when the handler times out, the worker runs out of time to stop, or the lease is lost. */
  readonly signal: AbortSignal
  /** The subscription's name. */
  readonly subscription: string
}

export interface RetryOptions {
  /** Failures before a delivery is dead, or `Infinity`. Default: 10. */
  maxAttempts?: number | undefined
  /** Milliseconds before the first retry. Default: 1,000. */
  baseDelayMs?: number | undefined
  /** The cap on any delay, in milliseconds. Default: 300,000, or `baseDelayMs` if that is more. */
  maxDelayMs?: number | undefined
  /** Whether each delay doubles, or grows by `baseDelayMs`. Default: `'exponential'`. */
  backoff?: 'exponential' | 'linear' | undefined
  /** The share of each delay, from 0 to 1, that may be taken off at random. Default: 0.2. */
  jitter?: number | undefined
}

export interface BreakerOptions {
  /** Milliseconds before the first probe of an unavailable destination. It doubles each time. Default: 250. */
  baseDelayMs?: number | undefined
  /** The most milliseconds between probes. Default: 15,000, or `baseDelayMs` if that is more. */
  maxDelayMs?: number | undefined
}

export interface RateLimitOptions {
  /** Events a second, in each worker. */
  perSecond: number
  /** How many events may go at once after a quiet spell. Default: `perSecond`, rounded up. */
  burst?: number | undefined
}

export interface SubscriptionOptions {
  /** The durable identity, up to 100 characters. Default: the publisher's name, or the sorted patterns. */
  name?: string | undefined
  /** Calls in flight in each worker. Default: 10 for a handler, and a publisher's own choice. */
  concurrency?: number | undefined
  /** Milliseconds that one call may take. Default: 30,000. */
  timeoutMs?: number | undefined
  /** When a failed delivery is tried again. Default: that of each field. */
  retry?: RetryOptions | undefined
  /** When an unavailable destination is tried again. Default: that of each field. */
  breaker?: BreakerOptions | undefined
  /** Whether a dead letter holds back the later events of its key. Default: `'block'`. */
  onDead?: 'block' | 'skip' | undefined
  /** Default: none. */
  rateLimit?: RateLimitOptions | undefined
}

export interface HandlerOptions<TxOptions = never> extends SubscriptionOptions {
  /**
   * Runs the handler in a transaction that also records the event as handled, so that its writes and emits happen
   * exactly once. Give `true`, or the ORM's own transaction options. Default: `false`.
   */
  transactional?: boolean | TxOptions | undefined
}

/** The fields that `transform` may replace. The id stays, so that consumers can still drop repeats. */
export interface Transformed {
  type?: string | undefined
  key?: string | undefined
  payload?: unknown
  metadata?: Record<string, unknown> | undefined
  version?: number | undefined
}

export interface ForwardOptions<Event = OutboxEvent> extends SubscriptionOptions {
  /**
   * Reshapes each event for this subscription alone. It fails, or throws `IgnoreEvent`, as a handler would.
   * Default: none.
   */
  transform?: ((event: Event) => Transformed | PromiseLike<Transformed>) | undefined
  /** Also forwards events that came in through `inbox.receive`. Default: `false`. */
  includeReceived?: boolean | undefined
}

export type Handler = (event: OutboxEvent, context: HandlerContext) => unknown
export interface HandlerTarget {
  readonly handler: Handler
  readonly transactional: HandlerOptions<unknown>['transactional']
}
export type Target = HandlerTarget | { publisher: Publisher; transform: ForwardOptions['transform'] }
export type Backoff = { [K in Exclude<keyof RetryOptions, 'maxAttempts'>]-?: NonNullable<RetryOptions[K]> }

/** A subscription with every default filled in. */
export interface Subscription {
  readonly name: string
  readonly patterns: readonly string[]
  readonly takesReceived: boolean
  readonly target: Target
  readonly concurrency: number
  readonly timeoutMs: number
  readonly maxAttempts: number
  readonly retry: Backoff
  readonly breaker: Backoff
  readonly onDead: 'block' | 'skip'
  readonly rateLimit: RateLimitOptions | undefined
}

export function registrationOf({ name, patterns, takesReceived }: Subscription): Registration {
  return { name, patterns, takesReceived }
}

export const somePatterns: Rule = either(
  aPattern,
  rule('a list of those', (value) => aListOf(aPattern).test(value) && (value as unknown[]).length > 0),
)

const OPTIONS: Record<keyof SubscriptionOptions, Rule> = {
  name: aText(100),
  concurrency: anInteger(1, 10_000),
  timeoutMs: aDuration(1),
  retry: anObject,
  breaker: anObject,
  onDead: oneOf('block', 'skip'),
  rateLimit: anObject,
}

/** Sorted, so that neither a registration nor a default name changes when a list is reordered. */
const listOf = (patterns: unknown): string[] => [...new Set([patterns].flat() as string[])].sort()

export function handlerSubscription(
  patterns: unknown,
  handler: Handler,
  options: HandlerOptions<unknown>,
  owner = 'bus.on()',
): Subscription {
  checkOptions(owner, { patterns, handler }, { patterns: required(somePatterns), handler: required(aFunction) })
  checkOptions(owner, options, { ...OPTIONS, transactional: either(aBoolean, anObject) })
  const list = listOf(patterns)
  const target = { handler, transactional: options.transactional }
  return withDefaults(owner, list, target, options, { name: list.join(','), concurrency: 10, takesReceived: true })
}

export function publisherSubscription(patterns: unknown, publisher: Publisher, options: ForwardOptions): Subscription {
  const owner = 'bus.forward()'
  const aPublisher = withMethods('a publisher, such as kafka({ client, topic })', 'publish')
  checkOptions(owner, { patterns, publisher }, { patterns: required(somePatterns), publisher: required(aPublisher) })
  checkOptions(owner, options, { ...OPTIONS, transform: aFunction, includeReceived: aBoolean })
  const { name, maxBatchSize, concurrency = 4 } = publisher
  checkOptions(
    `${owner} publisher`,
    { maxBatchSize, concurrency },
    { maxBatchSize: anInteger(1), concurrency: OPTIONS.concurrency },
  )
  const target = { publisher, transform: options.transform }
  const takesReceived = options.includeReceived ?? false
  return withDefaults(owner, listOf(patterns), target, options, { name, concurrency, takesReceived })
}

export function retryPolicy(
  owner: string,
  { retry = {}, breaker = {} }: Pick<SubscriptionOptions, 'retry' | 'breaker'>,
): Pick<Subscription, 'maxAttempts' | 'retry' | 'breaker'> {
  checkOptions(`${owner} retry`, retry, {
    maxAttempts: either(
      anInteger(1),
      rule('Infinity', (value) => value === Number.POSITIVE_INFINITY),
    ),
    baseDelayMs: aDuration(),
    maxDelayMs: aDuration(),
    backoff: oneOf('exponential', 'linear'),
    jitter: aNumber(0, 1),
  })
  checkOptions(`${owner} breaker`, breaker, { baseDelayMs: aDuration(1), maxDelayMs: aDuration(1) })
  return {
    maxAttempts: retry.maxAttempts ?? 10,
    retry: {
      baseDelayMs: retry.baseDelayMs ?? 1000,
      maxDelayMs: retry.maxDelayMs ?? Math.max(300_000, retry.baseDelayMs ?? 0),
      backoff: retry.backoff ?? 'exponential',
      jitter: retry.jitter ?? 0.2,
    },
    breaker: {
      baseDelayMs: breaker.baseDelayMs ?? 250,
      maxDelayMs: breaker.maxDelayMs ?? Math.max(15_000, breaker.baseDelayMs ?? 0),
      backoff: 'exponential',
      jitter: 0.2,
    },
  }
}

function withDefaults(
  owner: string,
  patterns: string[],
  target: Target,
  options: SubscriptionOptions,
  defaults: { name: string; concurrency: number; takesReceived: boolean },
): Subscription {
  const { name = defaults.name, rateLimit } = options
  if (!OPTIONS.name.test(name)) {
    throw new OutboxError('INVALID_OPTION', `${owner}: give this subscription a name of up to 100 characters.`)
  }
  if (rateLimit) {
    checkOptions(`${owner} rateLimit`, rateLimit, { perSecond: required(aNumber(0.001, 1e9)), burst: anInteger(1) })
  }
  return {
    name,
    patterns,
    takesReceived: defaults.takesReceived,
    target,
    concurrency: options.concurrency ?? defaults.concurrency,
    timeoutMs: options.timeoutMs ?? 30_000,
    ...retryPolicy(owner, options),
    onDead: options.onDead ?? 'block',
    rateLimit,
  }
}
