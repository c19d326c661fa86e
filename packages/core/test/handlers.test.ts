import { afterEach, expect, test, vi } from 'vitest'
import { IgnoreEvent, UnavailableError } from '../src/index.ts'
import { aborted, gate, never, next, numbered, open } from './setup.ts'

afterEach(() => vi.useRealTimers())

test('retries follow the backoff until the delivery is dead', async () => {
  vi.useFakeTimers()
  const { bus, commit, worker } = await open()
  const times = []
  const handler = (_, { attempt }) => {
    times.push([attempt, Math.floor((Date.now() - start) / 1000)])
    throw new Error('no')
  }
  bus.on('a', handler, { retry: { maxAttempts: 4, baseDelayMs: 10_000, maxDelayMs: 30_000, jitter: 0 } })
  await commit({ key: 'k' })
  const running = worker({ pollIntervalMs: 3_600_000 })
  const dead = next(running, 'dead')
  const start = Date.now()
  await running.start()
  await vi.advanceTimersByTimeAsync(200_000)
  expect(times).toEqual([
    [1, 0],
    [2, 10],
    [3, 30],
    [4, 60],
  ])
  expect(await dead).toMatchObject([{ subscription: 'a', key: 'k', attempt: 4, error: { message: 'no' } }])
  await running.stop()
})

test('a timeout aborts the signal and spends an attempt, even if the handler never returns', async () => {
  const { bus, commit, worker } = await open()
  const reasons = []
  const handler = (_, { signal }) => aborted(signal).then(() => reasons.push(signal.reason.code) && never())
  bus.on('a', handler, { timeoutMs: 5, retry: { maxAttempts: 2, baseDelayMs: 0 } })
  await commit({})
  expect(await worker().drain()).toMatchObject({ failed: 1, dead: 1 })
  expect(reasons).toEqual(['TIMEOUT', 'TIMEOUT'])
})

test('each call has the whole timeout, whenever it started and whichever calls have ended', async () => {
  vi.useFakeTimers()
  const { bus, commit, worker } = await open()
  const lasted = {}
  const handler = ({ id, payload: ms }, { signal }) => {
    const start = Date.now()
    signal.addEventListener('abort', () => Object.assign(lasted, { [id]: Date.now() - start }))
    return ms ? new Promise((resolve) => setTimeout(resolve, ms)) : never()
  }
  bus.on('a', handler, { timeoutMs: 5000, retry: { maxAttempts: 1 } })
  const running = worker()
  await running.start()
  for (const event of [{ id: 'finishes', payload: 4500 }, { id: 'hangs' }, { id: 'hangs later' }]) {
    await commit(event)
    await vi.advanceTimersByTimeAsync(2000)
  }
  await vi.advanceTimersByTimeAsync(5000)
  expect(lasted).toEqual({ hangs: 5000, 'hangs later': 5000 })
  await running.stop()
})

test('IgnoreEvent completes, and UnavailableError spends nothing', async () => {
  const { bus, commit, worker, admin } = await open()
  bus.on('a', () => Promise.reject(new IgnoreEvent()), { name: 'ignores' })
  bus.on('a', () => Promise.reject(new UnavailableError('mail is down')), {
    name: 'waits',
    retry: { maxAttempts: 1 },
  })
  const [{ id }] = await commit({})
  expect(await worker().drain()).toEqual({ reason: 'unavailable', delivered: 1, failed: 0, dead: 0 })
  expect(await admin.get(id)).toMatchObject([
    { subscription: 'ignores', state: 'ignored' },
    { subscription: 'waits', state: 'pending', attempts: 0, lastError: 'mail is down' },
  ])
})

test('an outage ends when the handler ignores an event, too', async () => {
  const { bus, commit, worker } = await open()
  const handler = vi.fn().mockRejectedValueOnce(new UnavailableError('down')).mockRejectedValue(new IgnoreEvent())
  bus.on('a', handler, { breaker: { baseDelayMs: 1 } })
  await commit(numbered(5))
  const running = worker()
  await Promise.all([next(running, 'recovered'), running.start()])
  expect(await running.drain()).toMatchObject({ reason: 'idle' })
})

test('concurrency is reached and never passed', async () => {
  const { bus, commit, worker } = await open()
  const full = gate()
  let [running, most] = [0, 0]
  const handler = async () => {
    most = Math.max(most, ++running)
    if (running === 4) full.open()
    await full.opened.then(() => new Promise(setImmediate))
    running--
  }
  bus.on('a', handler, { concurrency: 4 })
  await commit(numbered(50))
  expect(await worker().drain()).toMatchObject({ delivered: 50 })
  expect(most).toBe(4)
})

test('a handler that hangs holds its own key, and no other event', async () => {
  const { bus, commit, worker } = await open()
  const release = gate()
  bus.on('a', ({ payload }) => payload === 0 && release.opened, { concurrency: 3 })
  await commit(numbered(300, 'stuck'), numbered(250))
  const running = worker()
  const others = next(running, 'delivered', 249)
  await running.start()
  expect((await others).filter(({ key }) => key)).toEqual([])
  const late = next(running, 'delivered')
  await commit({ key: 'late', payload: 1 })
  expect(await late).toMatchObject([{ key: 'late' }])
  release.open()
  expect(await running.drain()).toMatchObject({ reason: 'idle', delivered: 301 })
})

test('an event routed under other patterns never reaches the handler', async () => {
  const { bus, commit, worker, store, routeAll } = await open()
  await store.register([{ name: 's', patterns: ['*'] }], true)
  await commit({ type: 'other' })
  await routeAll()
  const handler = vi.fn()
  bus.on('a', handler, { name: 's', retry: { maxAttempts: 1 } })
  expect(await worker().drain()).toMatchObject({ dead: 1 })
  expect(handler).not.toHaveBeenCalled()
})

test('an event that is an instance of a class keeps its fields inside a handler', async () => {
  class Shipped {
    #key = 'k'
    type = 'shipped'
    payload = null
    get key() {
      return this.#key
    }
  }
  const { bus, commit, worker, admin } = await open()
  bus.on('a', () => bus.emit(new Shipped()), { transactional: true })
  await commit({ id: 'cause' })
  await worker().drain()
  expect((await admin.list({ type: 'shipped' })).entries).toMatchObject([{ event: { key: 'k', causationId: 'cause' } }])
})
