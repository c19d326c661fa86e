// Every public function refuses an option that it does not know, and does so before it connects to anything.
import { join } from 'node:path'
import { drizzle } from 'drizzle-orm/node-postgres'
import pg from 'pg'
import postgres from 'postgres'
import { DataSource } from 'typeorm'
import { expect, onTestFinished, test } from 'vitest'
import build from '../../tsdown.config.ts'

const subpaths = Object.entries(build.entry).filter(([name]) => name !== 'cli')
const api = Object.fromEntries(
  await Promise.all(
    subpaths.map(async ([name, file]) => [name, await import(join(import.meta.dirname, '../..', file))]),
  ),
)

const url = 'postgres://nobody@127.0.0.1:1/nothing'
const pool = new pg.Pool({ connectionString: url })
const clientOf = {
  pg: () => pool,
  postgres: () => postgres(url),
  typeorm: () => new DataSource({ type: 'postgres', url, driver: pg }),
}
const bus = api.index.createBus(api.pg.withOutbox(pool))
const admin = api.index.createAdmin(bus)
const worker = api.index.createWorker(bus)
const publisher = api.testing.recordingPublisher()
const consumer = api['rabbitmq-consumer'].rabbitmqConsumer({ url: 'amqp://127.0.0.1:1', queue: 'queue' })
const request = { headers: {}, body: '' }
const body = Buffer.from('{}')

/** The arguments that come before each exported function's options. */
const BEFORE_OPTIONS = {
  index: { createAdmin: [bus], createBus: [api.pg.withOutbox(pool)], createInbox: [bus], createWorker: [bus] },
  prisma: { outbox: [] },
  drizzle: { withOutbox: [drizzle({ client: pool })], outboxTables: [], mysqlOutboxTables: [], sqliteOutboxTables: [] },
  pg: { withOutbox: [pool] },
  postgres: { withOutbox: [clientOf.postgres()] },
  typeorm: { withOutbox: [clientOf.typeorm()] },
  nestjs: { OnOutboxEvent: ['*'] },
  kafka: { kafka: [], debezium: [] },
  rabbitmq: { rabbitmq: [] },
  sns: { sns: [] },
  sqs: { sqs: [] },
  eventbridge: { eventBridge: [] },
  redis: { redis: [] },
  nats: { nats: [] },
  pubsub: { pubsub: [] },
  webhook: { webhook: [] },
  'rabbitmq-consumer': { rabbitmqConsumer: [] },
  'kafka-consumer': { kafkaConsumer: [] },
  'sqs-consumer': { sqsConsumer: [], sqsLambda: [] },
  decoders: {
    decodeEventBridge: [{ id: '1', source: 'shop', 'detail-type': 'a', detail: {} }],
    decodeHttp: [request],
    decodeKafka: [{ topic: 'a', partition: 0, message: { key: null, value: body, offset: '0', timestamp: '0' } }],
    decodeNats: [{ subject: 'a', data: body }],
    decodePubsub: [{ id: '1', data: body }],
    decodeRabbitmq: [{ content: body, fields: { exchange: 'a', routingKey: 'a' }, properties: {} }],
    decodeRedis: [{ stream: 'a', id: '1-0', fields: ['data', '{}'] }],
    decodeSns: [{ MessageId: '1', TopicArn: 'arn:aws:sns:us-east-1:000000000000:a', Message: '{}' }],
    decodeSqs: [{ MessageId: '1', Body: '{}' }],
    decodeWebhook: [request],
    verifyWebhook: [request],
    fromDebezium: [],
  },
  dashboard: { createDashboard: [bus], createNodeDashboard: [bus], serveDashboard: [bus] },
  metrics: { createMetrics: [bus] },
  otel: { recordMetrics: [bus], tracing: [] },
  testing: {
    createMemoryBus: [],
    createTestBus: [],
    publisherCases: [],
    recordingPublisher: [],
    testPublisher: [test],
  },
}

/** These take no options, or only the ORM's own. */
const WITHOUT_OPTIONS = /^(emitOperation|Inject\w+|InboxConsumer|OnConsumedEvent|\w+Error|IgnoreEvent)$/

const { OutboxModule } = api.nestjs
const onTestBus = (use) => (options) => {
  const testBus = api.testing.createTestBus()
  onTestFinished(() => testBus.close())
  return use(testBus, options)
}

const METHODS_AND_GROUPS = {
  'outbox() tables': (tables) => api.prisma.outbox({ tables }),
  'createWorker() retention': (retention) => api.index.createWorker(bus, { retention }),
  'createTestBus(bus)': (options) => api.testing.createTestBus(bus, options),
  'bus.on()': (options) => bus.on('*', () => {}, options),
  'bus.on() retry': (retry) => bus.on('*', () => {}, { retry }),
  'bus.on() breaker': (breaker) => bus.on('*', () => {}, { breaker }),
  'bus.on() rateLimit': (rateLimit) => bus.on('*', () => {}, { rateLimit }),
  'bus.forward()': (options) => bus.forward('*', publisher, options),
  'bus.use()': () => bus.use({ handle() {}, misspelt() {} }),
  'bus.withTransaction() on pg': (options) => bus.withTransaction(() => {}, options),
  ...Object.fromEntries(
    ['pg', 'postgres', 'typeorm'].flatMap((name) => {
      const own = api.index.createBus(api[name].withOutbox(clientOf[name]()))
      const inbox = api.index.createInbox(own, { consumer: 'a' })
      return [
        [`bus.on() transactional on ${name}`, (transactional) => own.on('*', () => {}, { transactional })],
        [
          `sqsLambda() transactionOptions on ${name}`,
          (transactionOptions) => api['sqs-consumer'].sqsLambda({ inbox, transactionOptions }),
        ],
      ]
    }),
  ),
  'worker.stop()': (options) => worker.stop(options),
  'worker.drain()': (options) => worker.drain(options),
  'admin.migrate()': (options) => admin.migrate(options),
  'admin.list()': (options) => admin.list(options),
  'admin.count()': (filter) => admin.count(filter),
  'admin.retry() filter': (filter) => admin.retry(filter),
  'admin.retry()': (options) => admin.retry({ all: true }, options),
  'admin.discard()': (options) => admin.discard({ all: true }, options),
  'admin.replay()': (options) => admin.replay('a', { all: true }, options),
  'admin.prune() ages': (ages) => admin.prune(ages),
  'admin.prune()': (options) => admin.prune({}, options),
  'admin.removeSubscription()': (options) => admin.removeSubscription('a', options),
  'admin.tail()': (options) => admin.tail(options).next(),
  'consumer.stop()': (options) => consumer.stop(options),
  'consumer.removeTopology()': (options) => consumer.removeTopology(options),
  'sqsLambda() retry': (retry) => api['sqs-consumer'].sqsLambda({ retry }),
  'OutboxModule.forRoot()': (options) => OutboxModule.forRoot(options),
  'OutboxModule.forRoot() worker': (options) => OutboxModule.forRoot({ bus, worker: options }),
  'OutboxModule.forRootAsync()': (options) => OutboxModule.forRootAsync(options),
  'publisher.fail()': (failure) => publisher.fail(failure),
  'testBus.once()': onTestBus((testBus, options) => testBus.once('*', () => {}, options)),
  'testBus.drain()': onTestBus((testBus, options) => testBus.drain(options)),
  'testBus.waitFor()': onTestBus((testBus, options) => testBus.waitFor('*', options)),
}

const functions = Object.entries(BEFORE_OPTIONS).flatMap(([subpath, names]) =>
  Object.entries(names).map(([name, before]) => [
    `${subpath}: ${name}()`,
    (options) => api[subpath][name](...before, options),
  ]),
)

test.each([...functions, ...Object.entries(METHODS_AND_GROUPS)])('%s refuses an unknown option', async (_, call) => {
  await expect(async () => call({ misspelt: true })).rejects.toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringContaining('unknown option "misspelt"'),
  })
})

test('the table has every exported function', () => {
  const untested = Object.entries(api).flatMap(([subpath, exported]) =>
    Object.keys(exported)
      .filter((name) => typeof exported[name] === 'function' && exported[name] !== OutboxModule)
      .filter((name) => !BEFORE_OPTIONS[subpath]?.[name] && !WITHOUT_OPTIONS.test(name)),
  )
  expect(untested).toEqual([])
})
