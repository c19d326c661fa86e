import { IgnoreEvent } from '@postcommit/core'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { createEncoder } from '../../publishers/src/wire/index.ts'
import { Engine } from '../src/engine/engine.ts'
import { Hold } from '../src/engine/hold.ts'
import { settingsOf } from '../src/engine/settings.ts'
import { kafkaConsumer } from '../src/kafka/index.ts'
import { allDelays, delaysAfter, pickDelay } from '../src/rabbitmq/delays.ts'
import { rabbitmqConsumer } from '../src/rabbitmq/index.ts'
import { sqsLambda } from '../src/sqs/index.ts'
import { aborted, anEvent, memoryInbox, range, silent, watched } from './support.ts'

/** The Lambda handler is the engine with no broker around it. `deliver` resolves to whether the message is done. */
function engineWith(options = {}) {
  const lambda = watched(sqsLambda({ logger: silent, ...options }))
  async function deliver(fields = {}) {
    const { body } = createEncoder('structured')(anEvent(fields))
    const answer = await lambda.handler({ Records: [{ messageId: 'm', eventSourceARN: 'q', body }] })
    return answer.batchItemFailures.length === 0
  }
  return Object.assign(lambda, { deliver })
}

test("a handler gets its schema's output, and an invalid payload stays out of logs and errors", async () => {
  const [logs, errors, payloads] = [[], [], []]
  const logger = { ...silent, error: (fields) => logs.push(fields) }
  const events = { 'order.placed': z.object({ at: z.coerce.date() }) }
  const consumer = engineWith({ events, logger, onError: (error, context) => errors.push([error.field, context]) })
  consumer.on('order.*', ({ payload }) => payloads.push(payload))
  await consumer.deliver({ payload: { at: '2026-01-02' } })
  await consumer.deliver({ id: 'bad', payload: { at: 'card 4111-1111-1111' } })
  expect(payloads).toEqual([{ at: new Date('2026-01-02') }])
  expect(errors).toMatchObject([['payload.at', { operation: 'deliver', id: 'bad' }]])
  expect(logs).toMatchObject([{ id: 'bad', reason: 'invalid' }])
  expect(JSON.stringify(logs)).not.toContain('4111')
})

test.each([
  ['dead', 'dead', { reason: 'unknown' }],
  ['ignore', 'delivered', { ignored: true }],
])(
  'onUnknown %s covers a type with no handler, with no schema, or that the bus lacks',
  async (onUnknown, name, what) => {
    const { inbox } = await memoryInbox({ events: { known: z.unknown() } })
    const consumer = engineWith({ onUnknown, inbox, events: { 'a.x': z.unknown(), b: z.unknown(), c: z.unknown() } })
    consumer.on(['a.*', 'constructor'], () => {})
    consumer.receive('c')
    for (const type of ['b', 'a.y', 'constructor', 'c']) await consumer.deliver({ type })
    expect(consumer.seen[name]).toMatchObject(range(4).map(() => what))
  },
)

test("middleware wraps the transaction, with the bus's context and the emitted metadata", async () => {
  const { inbox, bus, effect, admin } = await memoryInbox()
  const consumer = engineWith({ inbox })
  const steps = []
  for (const name of ['outer', 'inner']) {
    consumer.use({
      async handle({ metadata }, { attempt, subscription, signal }, next) {
        steps.push([name, metadata, attempt, subscription, signal.aborted])
        await next()
        steps.push([name, (await admin.list()).entries.length])
      },
    })
  }
  consumer.on('*', (_, { tx }) => effect(tx === bus.currentTransaction()))
  const metadata = { traceparent: 'as emitted' }
  await consumer.deliver({ id: 'cause', metadata })
  const before = [metadata, 1, 'lambda', false]
  expect(steps).toEqual([
    ['outer', ...before],
    ['inner', ...before],
    ['inner', 1],
    ['outer', 1],
  ])
  expect((await admin.list()).entries).toMatchObject([{ event: { payload: true, causationId: 'cause' } }])
})

test('several handlers commit together, once, and one that ignores the event loses only its own writes', async () => {
  const { inbox, effect, payloads } = await memoryInbox()
  const consumer = engineWith({ inbox })
  let broken = true
  consumer.on('order.*', () => effect('first'))
  consumer.on('*', () => effect('ignored').then(() => Promise.reject(new IgnoreEvent())))
  consumer.on('order.placed', () => (broken ? Promise.reject(new Error('no')) : effect('last')))
  expect([await consumer.deliver({ id: 'a' }), await payloads()]).toEqual([false, []])
  broken = false
  for (const fields of [{ id: 'a' }, { id: 'a' }, { type: 'other' }]) await consumer.deliver(fields)
  expect(await payloads()).toEqual(['first', 'last'])
  expect(consumer.seen.delivered.map(({ duplicate, ignored }) => [duplicate, ignored])).toEqual([
    [false, false],
    [true, false],
    [false, true],
  ])
})

test('with no inbox too, one handler that ignores the event does not stop the next', async () => {
  const consumer = engineWith()
  const handled = []
  consumer.on('*', () => Promise.reject(new IgnoreEvent()))
  consumer.on('*', ({ id }) => handled.push(id))
  await consumer.deliver({ id: 'a' })
  expect([handled, consumer.seen.delivered]).toMatchObject([['a'], [{ ignored: false }]])
})

test('a handler that outlives its time has failed, and commits nothing', async () => {
  const { inbox, effect, payloads } = await memoryInbox()
  const consumer = engineWith({ inbox, timeoutMs: 200 })
  consumer.on('*', ({ payload }, { signal }) => effect(payload).then(() => payload === 'slow' && aborted(signal)))
  await consumer.deliver({ id: 'a', payload: 'slow' })
  await consumer.deliver({ id: 'a', payload: 'quick' })
  expect([consumer.seen.failed, await payloads()]).toMatchObject([[{ error: { code: 'TIMEOUT' } }], ['quick']])
})

test('a handler that returns because its message was taken away has not delivered it', async () => {
  const engine = new Engine(settingsOf('test', 'queue', { logger: silent }))
  const hold = new Hold()
  engine.registry.methods().on('*', (_, { signal }) => {
    hold.revoke('It went to another consumer.')
    if (!signal.aborted) throw new Error('not told')
  })
  expect(await engine.handle({ event: anEvent() }, 1, hold)).toEqual({ status: 'unsent' })
})

test('a commit whose answer was lost is no failure, and a database that hangs spends no attempt', async () => {
  const { inbox, effect, payloads } = await memoryInbox()
  const faults = [
    (...args) => inbox.process(...args).then(() => Promise.reject(new Error('reset'))),
    inbox.process,
    () => new Promise(() => {}),
  ]
  const process = (...args) => faults.shift()(...args)
  const consumer = engineWith({ inbox: { ...inbox, process }, timeoutMs: 500, retry: { maxAttempts: 1 } })
  consumer.on('*', () => effect(1))
  expect([await consumer.deliver(), await consumer.deliver(), await payloads()]).toEqual([true, false, [1]])
  expect(consumer.seen).toMatchObject({ dead: [], unavailable: [{ error: { code: 'TIMEOUT' } }] })
})

test("receive stores each event once, and what the bus's schema refuses or chokes on is dead", async () => {
  const events = { 'order.placed': z.string().transform((text) => BigInt(text)) }
  const { inbox, payloads } = await memoryInbox({ events })
  const consumer = engineWith({ inbox })
  consumer.receive()
  for (const payload of ['1', '1', 2, 'three']) await consumer.deliver({ id: `${payload}`, payload })
  expect(await payloads()).toEqual(['1'])
  expect(consumer.seen).toMatchObject({
    delivered: [{ duplicate: false }, { duplicate: true }],
    dead: [{ reason: 'invalid' }, { reason: 'invalid' }],
  })
})

test("what the bus's schema refuses is dead, even if a middleware wraps the error", async () => {
  const { inbox } = await memoryInbox({ events: { 'order.placed': z.string() } })
  const consumer = engineWith({ inbox })
  consumer.use({
    handle: (_event, _context, next) => next().catch((cause) => Promise.reject(new Error('no', { cause }))),
  })
  consumer.receive()
  await consumer.deliver({ payload: 1 })
  expect(consumer.seen).toMatchObject({ unavailable: [], dead: [{ reason: 'invalid' }] })
})

test("it logs where its inbox's bus does", async () => {
  const logs = []
  const { inbox } = await memoryInbox({ logger: { ...silent, error: (_, message) => logs.push(message) } })
  const consumer = engineWith({ inbox, logger: undefined })
  consumer.on('other', () => {})
  await consumer.deliver()
  expect(logs).toEqual(['A message is dead'])
})

test('delays grow, keep to their cap, and are all known beforehand', () => {
  const policy = { baseDelayMs: 1000, maxDelayMs: 7777, backoff: 'exponential', jitter: 0.2 }
  const linear = { ...policy, backoff: 'linear', jitter: 0 }
  expect(range(4).map((n) => delaysAfter(policy, n + 1))).toEqual([
    [1000, 900, 800],
    [2000, 1800, 1600],
    [4000, 3600, 3200],
    [7700, 6900, 6200],
  ])
  expect(allDelays(linear, 4)).toEqual([1000, 2000, 3000])
  const picked = new Set(range(4000).map((n) => pickDelay(policy, (n % 5) + 1)))
  expect(picked).toEqual(new Set(allDelays(policy, Number.POSITIVE_INFINITY)))
})

const rabbit = (options = {}) => rabbitmqConsumer({ url: 'amqp://127.0.0.1:1', queue: 'q', logger: silent, ...options })
const client = { consumer() {}, producer() {}, admin() {} }

test.each([
  ['unknown option "queues"', () => rabbit({ queues: [] })],
  ['maxAttempts must be', () => rabbit({ retry: { maxAttempts: 0 } })],
  ['transactionOptions has no effect', () => rabbit({ transactionOptions: {} })],
  ['cannot set x-dead-letter-exchange', () => rabbit({ queueArguments: { 'x-dead-letter-exchange': 'x' } })],
  ['A full classic queue drops retries', () => rabbit({ queueArguments: { 'x-overflow': 'reject-publish' } })],
  ["need the type 'headers'", () => rabbit({ exchanges: [{ name: 'e', type: 'topic', headers: { a: 1 } }] })],
  ['inbox is required for receive()', () => rabbit().receive()],
  ['patterns must be', () => rabbit().on('a*', () => {})],
  ['a handle method', () => rabbit().use({ emit() {} })],
  ['name must be', () => rabbit().observe('handled', () => {})],
  ['there is no handler', () => rabbit().start()],
  ['cannot be one of the topics', () => kafkaConsumer({ client, groupId: 'g', topics: ['g.dead'] })],
  ['deadLetterTopic is required', () => kafkaConsumer({ client, groupId: 'my group', topics: 't' })],
  ['client is required', () => sqsLambda({ deadLetterQueueUrl: 'http://127.0.0.1:1/0/dead' })],
])('misuse is refused: %s', (message, misuse) => expect(async () => misuse()).rejects.toThrow(message))
