import { SpanKind, SpanStatusCode } from '@opentelemetry/api'
import * as conventions from '@opentelemetry/semantic-conventions/incubating'
import { createAdmin, IgnoreEvent } from '@postcommit/core'
import { expect, test } from 'vitest'
import { type TracingOptions, tracing } from '../src/otel/index.ts'
import { useSdk } from './sdk.ts'
import { memoryBus } from './support.ts'

const { spans, inSpan, paths, text } = useSdk()

function traced(options?: TracingOptions) {
  const { bus, worker } = memoryBus()
  bus.use(tracing(options))
  return { bus, worker, stored: async (id: string) => (await createAdmin(bus).get(id))[0]?.event }
}

const order = { type: 'order', key: 'secret-key', payload: 'secret', correlationId: 'r', metadata: { a: 'secret' } }
const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736'
const PARENT = `00-${TRACE}-00f067aa0ba902b7-01`

test('one trace runs from the request through handlers and what they emit, in the conventions’ terms', async () => {
  const { bus, worker } = traced()
  bus.on('order', () => bus.emit({ type: 'invoice', payload: 1 }), { name: 'billing' })
  bus.forward('invoice', { name: 'sqs', publish: async () => [{ status: 'delivered' }] }, { name: 'out' })
  const { id } = await inSpan('request', () => bus.emit(order))
  await worker.drain()
  expect(paths('send out')).toEqual(['request > create order > process order > create invoice > send out'])
  const [[create], [process], [send]] = ['create order', 'process order', 'send out'].map((name) => spans(name))
  expect([create.kind, process.kind, send.kind]).toEqual([SpanKind.PRODUCER, SpanKind.CONSUMER, SpanKind.CLIENT])
  expect(process.links).toMatchObject([{ context: { spanId: create.spanContext().spanId } }])
  const common = {
    [conventions.ATTR_MESSAGING_SYSTEM]: 'postcommit',
    [conventions.ATTR_MESSAGING_DESTINATION_NAME]: 'order',
    [conventions.ATTR_MESSAGING_MESSAGE_ID]: id,
    [conventions.ATTR_MESSAGING_MESSAGE_CONVERSATION_ID]: 'r',
  }
  expect(create.attributes).toMatchObject({
    ...common,
    [conventions.ATTR_MESSAGING_OPERATION_TYPE]: conventions.MESSAGING_OPERATION_TYPE_VALUE_CREATE,
  })
  expect(process.attributes).toMatchObject({
    ...common,
    [conventions.ATTR_MESSAGING_OPERATION_NAME]: conventions.MESSAGING_OPERATION_TYPE_VALUE_PROCESS,
    [conventions.ATTR_MESSAGING_DESTINATION_SUBSCRIPTION_NAME]: 'billing',
  })
  expect(send.attributes).toMatchObject({ [conventions.ATTR_MESSAGING_BATCH_MESSAGE_COUNT]: 1 })
  expect(text()).not.toContain('secret')
})

test.each([
  ['sqs', conventions.MESSAGING_SYSTEM_VALUE_AWS_SQS],
  ['sns', conventions.MESSAGING_SYSTEM_VALUE_AWS_SNS],
  ['pubsub', conventions.MESSAGING_SYSTEM_VALUE_GCP_PUBSUB],
  ['kafka', conventions.MESSAGING_SYSTEM_VALUE_KAFKA],
])('a batch for %s links to each trace, joins none, and shows a refusal', async (name, system) => {
  const { bus, worker } = traced()
  const error = new RangeError('secret')
  bus.forward('*', { name, publish: async () => [{ status: 'delivered' }, { status: 'rejected', error }] })
  for (const key of ['a', 'b']) await inSpan('request', () => bus.emit({ ...order, key }))
  await worker.drain()
  const [send] = spans(`send ${name}`)
  expect(send.links.map(({ context }) => context.traceId).sort()).toEqual(
    spans('request')
      .map((span) => span.spanContext().traceId)
      .sort(),
  )
  expect(send.parentSpanContext).toBeUndefined()
  expect(send.attributes).toMatchObject({ 'messaging.system': system, 'error.type': 'RangeError' })
  expect(text()).not.toContain('secret')
})

test.each([undefined, true, false])(
  'a failure is marked and still fails the delivery; redactErrors: %s',
  async (redactErrors) => {
    const { bus, worker } = traced({ redactErrors })
    bus.on('order', () => Promise.reject(new TypeError('Bad secret')), { retry: { maxAttempts: 1 } })
    bus.on('other', () => Promise.reject(new IgnoreEvent()))
    await bus.emitMany([order, { type: 'other', payload: 1 }])
    expect(await worker.drain()).toMatchObject({ dead: 1, delivered: 1 })
    expect(spans('process order')).toMatchObject([
      { status: { code: SpanStatusCode.ERROR }, attributes: { 'error.type': 'TypeError' } },
    ])
    expect(spans('process other')).toMatchObject([{ status: { code: SpanStatusCode.UNSET } }])
    expect(text().includes('secret')).toBe(redactErrors === false)
  },
)

test('an open span stays the parent, and one that has ended does not', async () => {
  const { bus, worker } = traced()
  bus.on('order', () => {})
  await bus.emit(order)
  await inSpan('cron', () => worker.drain())
  await inSpan('start-up', () => worker.start())
  await bus.emit(order)
  await worker.drain().finally(() => worker.stop())
  expect(paths('process order')).toEqual(['cron > process order', 'create order > process order'])
})

test('with continueTrace off, a delivery starts a trace that links back', async () => {
  const { bus, worker } = traced({ continueTrace: false })
  bus.on('order', () => {})
  await bus.emit(order)
  await worker.drain()
  expect([paths('process order'), spans('process order')[0].links.length]).toEqual([['process order'], 1])
})

test("keeps an event's own context, passes its state on, and obeys its sampling", async () => {
  const { bus, worker, stored } = traced()
  bus.on('order', ({ id }) => bus.emit({ id: `after-${id}`, type: 'next', payload: 1 }))
  await bus.emit({ ...order, id: 'a', metadata: { traceparent: PARENT, tracestate: 'vendor=1' } })
  await bus.emit({ ...order, id: 'b', metadata: { traceparent: PARENT.replace(/01$/, '00') } })
  await worker.drain()
  expect(spans().map(({ name }) => name)).toEqual(['create next', 'process order'])
  expect((await stored('after-a'))?.metadata).toEqual({
    traceparent: `00-${TRACE}-${spans('create next')[0].spanContext().spanId}-01`,
    tracestate: 'vendor=1',
  })
  expect((await stored('after-b'))?.metadata).toEqual({ traceparent: expect.stringMatching(`^00-${TRACE}-.*-00$`) })
})

test.each([7, '', `${PARENT}-more`, PARENT.replace('00', 'ff'), PARENT.replace(TRACE, '0'.repeat(32))])(
  'handles an event with the malformed context %j as one with none',
  async (traceparent) => {
    const { bus, worker } = memoryBus()
    await bus.emit({ ...order, metadata: { traceparent } })
    bus.use(tracing())
    bus.on('order', () => {})
    expect((await worker.drain()).delivered).toBe(1)
    expect(spans()).toMatchObject([{ links: [], parentSpanContext: undefined }])
  },
)

test("changes nothing else of an event, nor the caller's object, nor what is refused", async () => {
  const { bus, stored } = traced()
  class Placed {
    #customer = 'c'
    id = 'a'
    type = 'order'
    payload = 1
    metadata = Object.freeze({ tenant: 't' })
    get key() {
      return this.#customer
    }
  }
  await bus.emit(Object.freeze(new Placed()))
  expect(await stored('a')).toMatchObject({ key: 'c', metadata: { tenant: 't', traceparent: expect.any(String) } })
  for (const bad of [null, { ...order, metadata: 'text' }, { ...order, metadata: new Map() }, { ...order, typo: 1 }]) {
    const untraced = await memoryBus()
      .bus.emit(bad as never)
      .catch((error) => error)
    await expect(bus.emit(bad as never)).rejects.toThrow(untraced.message)
  }
})
