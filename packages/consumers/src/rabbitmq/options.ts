import type { ConnectionOptions } from 'node:tls'
import {
  aBoolean,
  aListOf,
  anInteger,
  anObject,
  checkOptions,
  type EventSchemas,
  either,
  isRecord,
  oneOf,
  required,
  rule,
} from '@postcommit/core'
import { aUrl } from '@postcommit/publishers/internal/rabbitmq/connection'
import { aShortString } from '@postcommit/publishers/internal/rabbitmq/entry'
import { checkConsumerOptions, invalidOption } from '../engine/settings.ts'
import type { ConsumerOptions } from '../engine/types.ts'

/** An exchange, and what the queue takes from it. */
export interface ExchangeBinding {
  name: string
  /** Default: `'headers'` with `headers`. Otherwise an existing exchange is used as it is, and a new one is `'topic'`. */
  type?: 'topic' | 'direct' | 'fanout' | 'headers' | undefined
  /** In RabbitMQ's own syntax, such as `order.#`. Default: those that match the handlers' patterns. */
  routingKeys?: readonly string[] | undefined
  /** The values that a headers exchange matches on. Default: none. */
  headers?: Record<string, string | number | boolean> | undefined
  /** How many of `headers` must match. Default: `'all'`. */
  match?: 'all' | 'any' | undefined
}

export interface RabbitmqConsumerOptions<Events extends EventSchemas = EventSchemas, Tx = unknown, TxOptions = never>
  extends ConsumerOptions<Events, Tx, TxOptions> {
  /** Such as `amqps://user:password@host/vhost`. */
  url: string
  /** Up to 230 bytes. The names of the delay queues and the dead-letter queue start with it. */
  queue: string
  /** The exchanges to bind the queue to. A missing one is declared. Default: none. */
  exchanges?: readonly (string | ExchangeBinding)[] | undefined
  /** For the queue, its delay queues and its dead-letter queue. Default: `'classic'`. */
  queueType?: 'classic' | 'quorum' | undefined
  /** More arguments for the queue, such as `x-max-priority`. Default: none. */
  queueArguments?: Record<string, string | number | boolean> | undefined
  /** One consumer gets all the messages while the others stand by, which keeps their order. Default: `false`. */
  singleActive?: boolean | undefined
  /** With `false`, the queue must exist, and is used whatever its arguments are. Default: `true`. */
  declareQueue?: boolean | undefined
  /** Messages that the broker sends ahead, unacknowledged. Default: 5 times `concurrency`. */
  prefetch?: number | undefined
  /** For `amqps:` URLs: `ca`, `cert`, `key` and the other options of `tls.connect`. Default: Node's. */
  tls?: ConnectionOptions | undefined
}

export type AnyRabbitmqOptions = RabbitmqConsumerOptions<EventSchemas, unknown, unknown>

export const OWNER = 'rabbitmqConsumer()'
export const MAX_PREFETCH = 65_535
/** Leaves room for the suffix of a delay queue. */
const MAX_QUEUE_BYTES = 230

const aName = rule('a name of 1 to 255 bytes', (value) => value !== '' && aShortString.test(value))
const aTable = rule(
  'an object of strings, finite numbers and booleans',
  (value) =>
    isRecord(value) &&
    Object.values(value).every((each) => ['string', 'boolean'].includes(typeof each) || Number.isFinite(each)),
)

export function checkRabbitmqOptions(options: AnyRabbitmqOptions): void {
  const isQueue = (value: unknown) => aName.test(value) && Buffer.byteLength(value as string) <= MAX_QUEUE_BYTES
  checkConsumerOptions(OWNER, options, {
    url: required(aUrl),
    queue: required(rule(`a name of 1 to ${MAX_QUEUE_BYTES} bytes`, isQueue)),
    exchanges: aListOf(either(aName, anObject)),
    queueType: oneOf('classic', 'quorum'),
    queueArguments: aTable,
    singleActive: aBoolean,
    declareQueue: aBoolean,
    prefetch: anInteger(1, MAX_PREFETCH),
    tls: anObject,
  })
  const owned = Object.keys(options.queueArguments ?? {}).find((name) => /^x-(dead-letter-|queue-type$)/.test(name))
  if (owned) throw invalidOption(OWNER, 'queueArguments', `cannot set ${owned}, which the consumer sets`)
  if (options.queueArguments?.['x-overflow'] === 'reject-publish' && options.queueType !== 'quorum') {
    const problem =
      "can set x-overflow to reject-publish only with queueType: 'quorum'. A full classic queue drops retries"
    throw invalidOption(OWNER, 'queueArguments', problem)
  }
  if (options.declareQueue === false && (options.singleActive || options.queueArguments)) {
    throw invalidOption(OWNER, 'declareQueue', 'is false, so singleActive and queueArguments would have no effect')
  }
  for (const exchange of options.exchanges ?? []) if (typeof exchange !== 'string') checkBinding(exchange)
}

function checkBinding(binding: ExchangeBinding): void {
  const owner = `${OWNER} exchanges`
  checkOptions(owner, binding, {
    name: required(aName),
    type: oneOf('topic', 'direct', 'fanout', 'headers'),
    routingKeys: aListOf(aShortString),
    headers: aTable,
    match: oneOf('all', 'any'),
  })
  const { headers, match, routingKeys, type = headers ? 'headers' : 'topic' } = binding
  if (type !== 'headers' && (headers || match))
    throw invalidOption(owner, 'headers', "and match need the type 'headers'")
  if (routingKeys && (type === 'headers' || type === 'fanout')) {
    throw invalidOption(owner, 'routingKeys', `mean nothing to a ${type} exchange`)
  }
}
