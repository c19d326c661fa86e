import { CloudEvent, HTTP, Kafka } from 'cloudevents'
import fc from 'fast-check'
import { Webhook } from 'standardwebhooks'
import { describe, expect, test } from 'vitest'
import { checkFields } from '../../core/src/event/fields.ts'
import * as decoders from '../src/decoders/index.ts'

const { decodeEventBridge, decodeHttp, decodeKafka, decodePubsub, decodeRabbitmq, decodeRedis, decodeSqs } = decoders
const { decodeNats, decodeWebhook, verifyWebhook } = decoders

const record = (value, more = {}) => ({
  topic: 'orders',
  partition: 0,
  message: { key: null, value: value === null ? null : Buffer.from(value), offset: '0', timestamp: '5000', ...more },
})
const amqp = (body, properties = {}) => ({
  content: Buffer.from(body),
  fields: { exchange: 'e', routingKey: 'order.placed' },
  properties,
})
const undecodable = expect.objectContaining({ code: 'UNDECODABLE' })

describe('from the CloudEvents SDK', () => {
  const attributes = { id: '1', source: '/shop', type: 'order.placed', time: '2026-01-02T03:04:05.678Z' }
  const extensions = { subject: '100%', traceparent: '00-trace', eventversion: 'v2', metadata: 'theirs' }
  const event = new CloudEvent({ ...attributes, ...extensions, partitionkey: 'k', data: { total: 1 } })
  const { time, ...identity } = attributes
  const expected = { ...identity, occurredAt: new Date(time), key: 'k', payload: { total: 1 }, metadata: extensions }

  test.each(['binary', 'structured'])('%s mode, over HTTP, Kafka and brokers with no binding', (mode) => {
    expect(decodeHttp(HTTP[mode](event))).toEqual(expected)
    const { key, value, headers } = Kafka[mode](event)
    const text = typeof value === 'string' ? value : JSON.stringify(value)
    expect(decodeKafka(record(text, { key: Buffer.from(key), headers }))).toEqual(expected)
    expect(decodeSqs({ MessageId: 'm', Body: JSON.stringify(event) })).toEqual(expected)
    expect(decodeRabbitmq(amqp(JSON.stringify(event)))).toEqual(expected)
  })

  test('bytes, text and no data', () => {
    const of = (more) => new CloudEvent({ ...attributes, ...more })
    const bytes = of({ datacontenttype: 'application/protobuf', data: new Uint8Array([0, 255]) })
    expect(decodeHttp(HTTP.structured(bytes)).payload).toEqual(Buffer.from([0, 255]))
    expect(decodeHttp(HTTP.binary(bytes), { parse: (data, type) => [data[1], type] }).payload).toEqual([
      255,
      'application/protobuf',
    ])
    expect(decodeHttp(HTTP.binary(of({ datacontenttype: 'text/plain', data: 'é' }))).payload).toBe('é')
    expect(decodeHttp(HTTP.structured(of({}))).payload).toBe(null)
  })
})

describe('plain JSON', () => {
  test("takes what its broker tells, and the transport's trace context", () => {
    const properties = {
      messageId: 'm',
      appId: 'shop',
      type: 'a',
      timestamp: 5,
      contentType: 'text/plain',
      headers: { traceparent: 't' },
    }
    expect(decodeRabbitmq(amqp('[1]', properties))).toEqual({
      id: 'm',
      source: 'shop',
      type: 'a',
      payload: [1],
      occurredAt: new Date(5000),
      metadata: { traceparent: 't' },
    })
    expect(decodeKafka(record(null, { key: Buffer.from('k') }))).toMatchObject({
      source: 'kafka:orders',
      type: 'orders',
      key: 'k',
      payload: null,
    })
  })

  test('the plain option chooses its fields', () => {
    const plain = ({ name, uid, data }, { route }) => ({ type: `${route}.${name}`, id: uid, payload: data })
    const event = decodeKafka(record('{"name":"paid","uid":"u","data":1}'), { plain })
    expect(event).toMatchObject({ type: 'orders.paid', id: 'u', payload: 1 })
    for (const bad of [() => ({ id: 7 }), () => 'type', async () => ({}), () => JSON.parse('{')]) {
      expect(() => decodeKafka(record('1'), { plain: bad })).toThrow(undecodable)
    }
  })

  test('a field that the plain option misspells is refused, and is not quoted', () => {
    const decode = () => decodeKafka(record('{"secret":1}'), { plain: (payload) => payload })
    expect(decode).toThrow(undecodable)
    expect(decode).toThrow(/^(?!.*secret).*unknown field\. The fields are id, source, type/)
  })

  test('different messages never share an identity, whatever their bodies and attributes call an id', () => {
    const body = '{"id":"order-1","type":"a"}'
    const MessageAttributes = { id: { StringValue: 'order-1' }, type: { StringValue: 'a' } }
    const events = [1, 2].flatMap((n) => [
      decodeRabbitmq(amqp(body)),
      decodeRabbitmq(amqp(body, { messageId: '' })),
      decodeKafka(record(body, { offset: `${n}`, headers: { id: 'order-1' } })),
      decodeKafka({ ...record(body), partition: n }),
      // The same offset, in a topic that was made again.
      decodeKafka(record(body, { timestamp: `${n}` })),
      decodeSqs({ MessageId: `${n}`, Body: body, MessageAttributes }),
      decodeRedis({ stream: `s${n}`, id: '1-0', fields: ['data', body] }),
      decodeNats({ subject: 's', data: Buffer.from(body) }),
      decodePubsub({ id: '1', publishTime: new Date(n), data: Buffer.from(body) }),
      decodeHttp({ headers: {}, body }),
    ])
    expect(new Set(events.map(({ source, id }) => `${source} ${id}`)).size).toBe(events.length)
    expect(decodeKafka(record(body)).id).toBe(decodeKafka(record(body)).id)
  })

  test('inside EventBridge, inside SNS, inside SQS', () => {
    const detail = { state: 'running' }
    const event = {
      version: '0',
      id: 'e',
      source: 'aws.ec2',
      'detail-type': 'State Change',
      time: '2026-01-02T03:04:05Z',
      detail,
    }
    const Body = JSON.stringify({
      Type: 'Notification',
      MessageId: 'n',
      TopicArn: 'arn',
      Message: JSON.stringify(event),
    })
    const expected = {
      id: 'e',
      source: 'aws.ec2',
      type: 'State Change',
      payload: detail,
      occurredAt: new Date(event.time),
    }
    expect([decodeSqs({ MessageId: 'm', Body }), decodeEventBridge(event)]).toEqual([expected, expected])
  })
})

describe('what cannot be decoded', () => {
  const envelope = (more) => JSON.stringify({ specversion: '1.0', id: '1', source: 's', type: 't', ...more })

  test.each([
    ['cut-off JSON', '{"card":"4111'],
    ['bytes that are not UTF-8', Buffer.from([0x22, 0xff, 0x22])],
    ['no id', envelope({ id: undefined })],
    ['an id with NUL', envelope({ id: '4111\0' })],
    ['a type with a wildcard', envelope({ type: '4111*' })],
    ['another specversion', envelope({ specversion: '4111' })],
    ['bad base64', envelope({ data_base64: '4111!' })],
  ])('%s is refused without being quoted', (_, body) => {
    expect(() => decodeRabbitmq(amqp(body))).toThrow(undecodable)
    expect(() => decodeRabbitmq(amqp(body))).not.toThrow('4111')
  })

  test('any envelope gives an event that the inbox can store, or UNDECODABLE', () => {
    const names = [
      'id',
      'source',
      'type',
      'time',
      'data',
      'data_base64',
      'datacontenttype',
      'metadata',
      'partitionkey',
      'eventversion',
      'aggregatetype',
      'aggregateid',
      'aggregateversion',
      'correlationid',
      '__proto__',
    ]
    const values = fc.oneof(
      fc.jsonValue(),
      fc.string({ unit: 'binary' }),
      fc.constantFrom('\0', '\ud800', 'x'.repeat(300), '-1', '1e99'),
    )
    const property = fc.property(fc.dictionary(fc.constantFrom(...names), values, { maxKeys: 4 }), (fields) => {
      let event
      try {
        event = decodeSqs({ MessageId: 'm', Body: envelope(fields) })
      } catch (error) {
        return error.code === 'UNDECODABLE'
      }
      const { source, ...rest } = event
      checkFields(rest)
    })
    fc.assert(property, { seed: 5, numRuns: 1000 })
  })
})

describe('webhooks signed by the standardwebhooks library', () => {
  const secretOf = (byte) => `whsec_${Buffer.alloc(32, byte).toString('base64')}`
  const [secret, other] = [secretOf(1), secretOf(2)]
  function signed(at = new Date()) {
    const body = '{"total":"é"}'
    const signature = new Webhook(secret).sign('msg_1', at, body)
    const timestamp = `${Math.floor(at.getTime() / 1000)}`
    return {
      body,
      headers: { 'Webhook-Id': 'msg_1', 'webhook-timestamp': timestamp, 'webhook-signature': `v1a,x ${signature}` },
    }
  }
  const withHeaders = (more) => ({ ...signed(), headers: { ...signed().headers, ...more } })

  test('are accepted, with any of several secrets', () => {
    const { body, headers } = signed()
    const event = decodeWebhook({ body: Buffer.from(body), headers: new Headers(headers) }, { secret: [other, secret] })
    expect(event).toMatchObject({ id: 'msg_1', payload: { total: 'é' } })
  })

  test.each([
    ['a changed body', () => ({ ...signed(), body: '{}' })],
    ['a changed id', () => withHeaders({ 'Webhook-Id': 'msg_2' })],
    ['a changed timestamp', () => withHeaders({ 'webhook-timestamp': `${Math.floor(Date.now() / 1000) - 60}` })],
    ['no signature', () => withHeaders({ 'webhook-signature': undefined })],
    ['an empty signature', () => withHeaders({ 'webhook-signature': 'v1,' })],
    ['an old request', () => signed(new Date(Date.now() - 400_000))],
    ['one from the future', () => signed(new Date(Date.now() + 400_000))],
  ])('are refused with %s', (_, request) => {
    for (const check of [verifyWebhook, decodeWebhook]) {
      expect(() => check(request(), { secret })).toThrow(expect.objectContaining({ code: 'REFUSED' }))
    }
  })

  test('need the right secret and the raw body', () => {
    expect(() => verifyWebhook(signed(), { secret: other })).toThrow('no signature fits')
    expect(() => verifyWebhook({ ...signed(), body: {} }, { secret })).toThrow('the raw body')
  })

  test('headers outside the signature cannot change the identity', () => {
    const request = withHeaders({ 'ce-specversion': '1.0', 'ce-id': 'new', 'ce-source': 's', 'ce-type': 't' })
    expect(decodeWebhook(request, { secret }).id).toBe('msg_1')
  })
})
