import {
  createBus,
  createInbox,
  createWorker,
  memoryClient,
  NoTransactionError,
  UnavailableError,
} from '@postcommit/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { createTestBus, recordingPublisher } from '../src/index.ts'

const HOUR = 3_600_000
const event = (payload, fields = {}) => ({ type: 'a', payload, ...fields })
const payloads = (events) => events.map(({ payload }) => payload)
const silent = { debug() {}, info() {}, warn() {}, error() {} }
const fail = () => {
  throw new Error('undo')
}

function open(...args) {
  const bus = createTestBus(...args)
  onTestFinished(() => bus.close())
  return { bus, commit: (...events) => bus.withTransaction(() => bus.emitMany(events)) }
}

describe('emitted', () => {
  test('lists what was committed, and nothing that was rolled back, refused or repeated', async () => {
    const { bus, commit } = open({ source: 'shop' })
    await expect(bus.emit(event('outside'))).rejects.toThrow(NoTransactionError)
    await expect(bus.withTransaction(() => bus.emit(event('undone')).then(fail))).rejects.toThrow('undo')
    await bus.withTransaction(async (tx) => {
      await bus.emit(event(new Date(0), { key: 'k', idempotencyKey: 'i' }))
      await tx.transaction(() => bus.emit(event('savepoint')).then(fail)).catch(() => {})
      expect(bus.emitted()).toEqual([])
    })
    await commit(event('repeat', { idempotencyKey: 'i' }), event(2, { type: 'b.c', delayMs: HOUR }))
    await createInbox(bus, { consumer: 'c' }).receive({ id: '1', source: 'other', ...event('received') })
    expect(bus.emitted()).toMatchObject([
      { source: 'shop', key: 'k', payload: '1970-01-01T00:00:00.000Z' },
      { payload: 2 },
    ])
    expect(payloads(bus.emitted('b.*'))).toEqual([2])
    expect(() => bus.emitted('b*')).toThrow('patterns must be')
  })

  test('keeps to the schemas and refuses unknown options', async () => {
    const { commit } = open({ events: { a: z.number() } })
    await expect(commit(event('1'))).rejects.toMatchObject({ code: 'INVALID_EVENT' })
    expect(() => createTestBus({ event: {} })).toThrow('unknown option')
    expect(() => createTestBus(null)).toThrow('must be an object')
  })
})

describe('drain and waitFor', () => {
  test('nothing is delivered before a drain, which follows chains of handlers', async () => {
    const { bus, commit } = open()
    const seen = []
    await commit(event(1))
    bus.on('a', ({ payload }) => bus.emit({ type: 'b', payload }), { transactional: true })
    bus.on('b', ({ payload }) => seen.push(payload))
    await new Promise(setImmediate)
    expect(bus.emitted('b')).toEqual([])
    expect(await bus.drain()).toEqual({ reason: 'idle', delivered: 2, failed: 0, dead: 0 })
    expect(seen).toEqual([1])
  })

  test('waitFor gives each event once, past or future, with its handlers run', async () => {
    const { bus, commit } = open()
    const seen = []
    bus.on('a', ({ payload }) => bus.withTransaction(() => bus.emit({ type: 'b', payload })))
    bus.on('b', ({ payload }) => seen.push(payload))
    await commit(event(1, { key: 'k' }), event(2, { key: 'k' }))
    expect(await bus.waitFor('b', { where: ({ payload }) => payload === 2 })).toMatchObject({ payload: 2 })
    expect(await bus.waitFor('b')).toMatchObject({ payload: 1 })
    const third = bus.waitFor('b', { timeoutMs: 30_000 })
    await bus.drain()
    await commit(event(3))
    expect(await third).toMatchObject({ payload: 3 })
    expect(seen.sort()).toEqual([1, 2, 3])
    await expect(bus.waitFor('b', { timeoutMs: 500 })).rejects.toThrow('The types emitted were ["a","b"]')
  })

  test('once takes one event, and off removes a handler', async () => {
    const { bus, commit } = open()
    const [once, removed] = [vi.fn(), vi.fn()]
    bus.once('a', once)
    bus.on('*', removed)
    expect(bus.off(removed)).toBe(true)
    await commit(event(1), event(2))
    await bus.drain()
    expect([once.mock.calls.length, removed.mock.calls.length]).toEqual([1, 0])
  })
})

describe('the clock', () => {
  test('holds a delayed event until the very millisecond', async () => {
    const { bus, commit } = open()
    const start = bus.clock.now().getTime()
    const seen = []
    bus.on('a', ({ payload }) => seen.push([payload, bus.clock.now() - start]))
    await commit(event('late', { deliverAt: new Date(start + 2 * HOUR) }), event('soon', { delayMs: HOUR }))
    expect(await bus.clock.advance(HOUR - 1)).toMatchObject({ delivered: 0 })
    expect(await bus.clock.advance(5 * HOUR + 1)).toMatchObject({ delivered: 2 })
    expect(seen).toEqual([
      ['soon', HOUR],
      ['late', 2 * HOUR],
    ])
    expect(bus.clock.now() - start).toBe(6 * HOUR)
    await expect(bus.clock.advance(-1)).rejects.toThrow('ms must be')
  })

  test('jumps over backoff, one retry or all, to a dead letter that holds its key', async () => {
    const { bus, commit } = open()
    const start = bus.clock.now().getTime()
    const times = []
    bus.on('a', ({ payload }) => payload === 'bad' && fail(times.push(bus.clock.now() - start)), {
      retry: { maxAttempts: 5 },
    })
    await commit(event('bad', { key: 'k' }), event('good', { key: 'k' }))
    expect(await bus.clock.next()).toMatchObject({ failed: 2, dead: 0 })
    expect(await bus.clock.runAll()).toMatchObject({ failed: 2, dead: 1, delivered: 0 })
    expect(times).toEqual([0, 1000, 3000, 7000, 15_000])
    expect(bus.errors).toEqual(Array(5).fill(new Error('undo')))
    await bus.admin.discard({ all: true })
    expect(await bus.drain()).toMatchObject({ delivered: 1 })
  })

  test('neither a breaker nor a rate limit takes real time', async () => {
    const { bus, commit } = open()
    let down = true
    const handler = () => {
      if (down) throw new UnavailableError('down')
    }
    bus.on('a', handler, { breaker: { baseDelayMs: HOUR }, rateLimit: { perSecond: 0.001 } })
    await commit(event(1), event(2), event(3))
    expect(await bus.clock.runAll()).toMatchObject({ reason: 'unavailable', delivered: 0, failed: 0 })
    down = false
    expect(await bus.drain()).toMatchObject({ reason: 'idle', delivered: 3 })
  })

  test('expires idempotency keys, and gives up on work that never ends', async () => {
    const { bus, commit } = open()
    await commit(event(1, { idempotencyKey: 'i' }))
    await bus.clock.advance(15 * 24 * HOUR)
    await commit(event(2, { idempotencyKey: 'i' }))
    expect(payloads(bus.emitted())).toEqual([1, 2])
    bus.on('a', fail, { retry: { maxAttempts: Number.POSITIVE_INFINITY } })
    await expect(bus.clock.runAll()).rejects.toThrow('retried without end')
  })
})

describe('the recording publisher', () => {
  test('fails on demand in each of the three ways, and keeps a key in order', async () => {
    const { bus, commit } = open()
    const publisher = recordingPublisher()
    bus.forward('*', publisher, { onDead: 'skip' })
    expect(bus.publisher('recording')).toBe(publisher)
    publisher.fail({ status: 'unavailable' })
    await commit(...[1, 2, 3].map((n) => event(n, { key: 'k' })))
    expect(await bus.drain()).toMatchObject({ reason: 'unavailable', failed: 0 })
    publisher.recover()
    const error = new Error('too large')
    publisher.fail({ status: 'rejected', error, where: ({ payload }) => payload === 2 })
    publisher.fail({ times: 2 })
    expect(await bus.clock.runAll()).toEqual({ reason: 'idle', delivered: 2, failed: 2, dead: 1 })
    expect(payloads(publisher.attempted)).toEqual([1, 1, 1, 1, 2, 3])
    expect(publisher.published).toEqual(bus.emitted().filter(({ payload }) => payload !== 2))
    expect(bus.errors).toContain(error)
    expect(() => publisher.fail({ status: 'down' })).toThrow('status must be')
    expect(() => bus.publisher('kafka')).toThrow('There are ["recording"]')
  })
})

describe("an app's own bus", () => {
  /** A module as an app has it: everything refers to the one bus, whose database must never be reached. */
  function app() {
    const client = memoryClient()
    const bus = createBus(client, { logger: silent })
    const { withTransaction } = bus
    const broker = { name: 'kafka', publish: vi.fn(), close: vi.fn() }
    const invoice = async ({ payload }, { tx }) => {
      expect(bus.currentTransaction()).toBe(tx)
      await bus.emit({ type: 'invoice.created', payload: await tx.invoice.create(payload) })
    }
    bus.on('order.placed', invoice, { transactional: true })
    bus.forward('invoice.*', broker, { transform: ({ payload }) => ({ payload: [payload] }) })
    return {
      client,
      bus,
      broker,
      place: (id) => withTransaction(() => bus.emit({ type: 'order.placed', payload: id })),
    }
  }

  test('runs unchanged, with a stand-in for tx and for each publisher, and is given back', async () => {
    const { client, bus: own, broker, place } = app()
    for (const round of [1, 2]) {
      const create = vi.fn(async (id) => `invoice ${id}`)
      const { bus } = open(own, { tx: { invoice: { create } } })
      bus.on('invoice.created', () => {})
      bus.use({ emit: (input, next) => next({ ...input, metadata: { [round]: true, ...input.metadata } }) })
      await place(round)
      expect((await bus.waitFor('invoice.created')).metadata).toEqual({ [round]: true })
      expect(create).toHaveBeenCalledExactlyOnceWith(round)
      expect(payloads(bus.publisher('kafka').published)).toEqual([[`invoice ${round}`]])
      await bus.close()
      await expect(bus.drain()).rejects.toThrow('closed')
    }
    expect([broker.publish.mock.calls, broker.close.mock.calls, client.tables.entries()]).toEqual([[], [], []])
    await place(3)
    expect(client.tables.entries()).toHaveLength(1)
  })

  test('a class with private fields can stand in for tx', async () => {
    class Orders {
      #count = 0
      add() {
        return ++this.#count
      }
    }
    const { bus } = open({ tx: new Orders() })
    expect(await bus.withTransaction((tx) => tx.$transaction((inner) => tx.add() + inner.add()))).toBe(3)
  })

  test('is refused while a worker or another test bus has it', async () => {
    const { bus: own } = app()
    const worker = createWorker(own)
    await worker.start()
    expect(() => createTestBus(own)).toThrow('in use')
    await worker.stop()
    open(own)
    expect(() => createTestBus(own)).toThrow('in use')
  })
})
