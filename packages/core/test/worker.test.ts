import pino from 'pino'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createWorker, IgnoreEvent, UnavailableError } from '../src/index.ts'
import { aborted, gate, next, open, quickRetry, range } from './setup.ts'

const never = () => new Promise(() => {})
const numbered = (count, key = undefined) => range(count).map((payload) => ({ payload, key }))

afterEach(() => vi.useRealTimers())

describe('handlers', () => {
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

  test('keyless events behind a slow handler spread to other workers', async () => {
    const { bus, commit, worker } = await open()
    const together = gate()
    let started = 0
    bus.on('a', () => (++started === 3 ? together.open() : together.opened), { concurrency: 1 })
    await commit(numbered(3))
    const results = await Promise.all(range(3).map(() => worker().start()))
    await together.opened
    expect(started).toBe(results.length)
  })

  test('a lease is renewed for as long as its handler runs', async () => {
    vi.useFakeTimers()
    const { bus, commit, worker } = await open()
    const handler = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 20_000)))
    bus.on('a', handler)
    await commit({ key: 'k' })
    const workers = range(2).map(() => worker({ leaseMs: 1000, pollIntervalMs: 200 }))
    for (const each of workers) await each.start()
    await vi.advanceTimersByTimeAsync(25_000)
    expect(handler).toHaveBeenCalledTimes(1)
    for (const each of workers) await each.stop()
  })

  test.each([
    [{}, 14],
    [{ archiveMs: 0 }, 14],
    [{ archiveMs: 30 * 86_400_000 }, 60],
    [{ archiveMs: Number.POSITIVE_INFINITY }, Number.POSITIVE_INFINITY],
  ])('with the retention %o, inbox records outlast the archive', async (retention, days) => {
    const { store, worker } = await open()
    const prune = vi.spyOn(store, 'prune')
    await worker({ retention }).drain()
    expect(prune.mock.calls[0][0].inboxMs).toBe(days * 86_400_000)
  })

  test.each([
    ['warns', false],
    ['does not warn if one is added soon after', true],
  ])('a worker that starts with no subscriptions %s', async (_, added) => {
    vi.useFakeTimers()
    const warn = vi.fn()
    const { bus, worker } = await open({ logger: { debug() {}, info() {}, warn, error() {} } })
    const running = worker()
    await running.start()
    if (added) bus.on('a', () => {})
    await vi.advanceTimersByTimeAsync(60_000)
    expect(warn.mock.calls.map(([, message]) => message)).toEqual(
      added ? [] : [expect.stringContaining('no subscriptions')],
    )
    await running.stop()
  })

  test('the default name does not depend on the order of the patterns', async () => {
    const { bus } = await open()
    bus.on(['b', 'a', 'b'], () => {})
    expect(() => bus.on(['a', 'b'], () => {})).toThrow('already a subscription named "a,b"')
  })

  test('claims grow to their full size even when each takes a second', async () => {
    vi.useFakeTimers()
    const { bus, commit, worker, store } = await open()
    let handled = 0
    bus.on('a', () => void handled++)
    await commit(numbered(4000, 'k'))
    const { claim } = store
    const limits = []
    store.claim = async (request) => {
      limits.push(request.limit)
      await new Promise((resolve) => setTimeout(resolve, 1000))
      return claim(request)
    }
    const running = worker()
    await running.start()
    await vi.advanceTimersByTimeAsync(40_000)
    expect([handled, Math.max(...limits)]).toEqual([4000, 1000])
    await running.stop()
  })

  test('a lease whose answer came late is renewed before it runs out', async () => {
    vi.useFakeTimers()
    const { bus, commit, worker, store } = await open()
    const after = (ms, value = undefined) => new Promise((resolve) => setTimeout(resolve, ms, value))
    const aborts = []
    bus.on('a', (_, { signal }) => after(3000).then(() => aborts.push(signal.aborted)))
    await commit({ key: 'k' })
    const { claim } = store
    store.claim = async (request) => after(800, await claim(request))
    const running = worker({ leaseMs: 1000 })
    await running.start()
    await vi.advanceTimersByTimeAsync(10_000)
    expect(aborts).toEqual([false])
    await running.stop()
  })

  test('a worker that cannot renew aborts its call and starts no more', async () => {
    const { bus, commit, worker, store, claim, payloads } = await open()
    const [cutOff, takenOver] = [gate(), gate()]
    const started = []
    const handler = async ({ payload }, { signal }) => {
      started.push(payload)
      await aborted(signal)
      cutOff.open(signal.reason.code)
      await takenOver.opened
    }
    bus.on('a', handler, { name: 's' })
    await commit(numbered(3, 'k'))
    store.renew = never
    const running = worker({ leaseMs: 200 })
    const lost = next(running, 'leaseLost')
    await running.start()
    expect(await cutOff.opened).toBe('LEASE_LOST')
    await expect.poll(() => claim()).toHaveLength(1)
    takenOver.open()
    await lost
    expect([started, await payloads('pending')]).toEqual([[0], [0, 1, 2]])
  })

  test.each([
    ['is called again if it returns on its signal', (context) => aborted(context.signal), [1, 2]],
    ['has delivered if it never read its signal', () => new Promise((resolve) => setTimeout(resolve, 5000)), [1]],
  ])('when nobody took over a lease that ran out, the handler %s', async (_, first, expected) => {
    vi.useFakeTimers()
    const { bus, commit, worker, store, payloads } = await open()
    const attempts = []
    bus.on('a', (_, context) => attempts.push(context.attempt) === 1 && first(context))
    await commit(numbered(1, 'k'))
    store.renew = never
    const running = worker({ leaseMs: 1000 })
    await running.start()
    await vi.advanceTimersByTimeAsync(10_000)
    expect([attempts, await payloads('delivered')]).toEqual([expected, [0]])
    await running.stop()
  })

  test('a settlement that fails is repeated, and nothing is delivered twice', async () => {
    const { bus, commit, worker, store } = await open()
    const received = []
    bus.on('a', ({ payload }) => received.push(payload))
    await commit(numbered(3, 'k'))
    const { settle } = store
    const reset = new Error('connection reset')
    store.settle = vi
      .fn(settle)
      .mockRejectedValueOnce(reset)
      .mockImplementationOnce((all) => settle(all).then(() => Promise.reject(reset)))
    const onError = vi.fn()
    expect(await worker({ onError }).drain()).toMatchObject({ reason: 'idle', delivered: 3 })
    expect(received).toEqual([0, 1, 2])
    expect(onError).toHaveBeenCalledWith(reset, { operation: 'settle' })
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
})

describe('stop and drain', () => {
  test('stop lets a running call finish, and frees the rest', async () => {
    const { bus, commit, worker, claim, payloads } = await open()
    const [started, finish] = [gate(), gate()]
    bus.on('a', () => started.open() ?? finish.opened, { name: 's' })
    await commit(numbered(3, 'k'))
    const running = worker()
    await running.start()
    await started.opened
    const stopped = running.stop()
    finish.open()
    await stopped
    expect(await payloads('delivered')).toEqual([0])
    expect(await claim()).toMatchObject([{ crashes: 0, payloads: [1, 2] }])
  })

  test('stop gives up on a call that hangs, at no cost to its event', async () => {
    const { bus, commit, worker, claim } = await open()
    const started = gate()
    bus.on('a', (_, { signal }) => started.open(signal) ?? never(), { name: 's' })
    await commit({ key: 'k' })
    const running = worker()
    await running.start()
    const signal = await started.opened
    await running.stop({ timeoutMs: 400 })
    expect(signal.reason.code).toBe('STOPPED')
    expect(await claim()).toMatchObject([{ crashes: 0, deliveries: [{ attempts: 0 }] }])
  })

  test('stop and drain return even when the database hangs', async () => {
    const { bus, commit, worker, store } = await open()
    bus.on('a', () => {})
    await commit({})
    store.settle = never
    expect(await worker().drain({ timeoutMs: 100 })).toMatchObject({ reason: 'deadline', delivered: 0 })
    store.check = never
    expect(await worker().drain({ timeoutMs: 50 })).toMatchObject({ reason: 'deadline' })
  })

  test('a stopped worker leaves no timer, and can be started again', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] })
    const { bus, commit, worker } = await open()
    bus.on('a', () => {})
    const running = worker()
    for (const _ of range(2)) {
      await commit(numbered(3))
      const delivered = next(running, 'delivered', 3)
      await running.start()
      await delivered
      await running.stop()
      expect(vi.getTimerCount()).toBe(0)
    }
  })

  test('drain leaves what is not due, and prunes the archive in batches', async () => {
    const { bus, commit, worker, admin, store, payloads } = await open()
    bus.on('a', () => {})
    await commit(numbered(1500), { delayMs: 1e7 })
    expect(await worker().drain()).toMatchObject({ reason: 'idle', delivered: 1500 })
    const prune = vi.spyOn(store, 'prune')
    await worker({ retention: { archiveMs: 0 } }).drain()
    expect(prune.mock.calls.length).toBeGreaterThan(1)
    expect(await payloads('delivered')).toEqual([])
    expect(await admin.stats()).toMatchObject({ delayed: 1 })
  })
})

describe('subscriptions', () => {
  test('only serves some, and still registers the others', async () => {
    const { bus, commit, worker, admin } = await open()
    for (const name of ['here', 'elsewhere']) bus.on('a', () => {}, { name })
    await commit({})
    await worker({ only: ['here'] }).drain()
    expect((await admin.stats()).subscriptions).toMatchObject([
      { name: 'elsewhere', backlog: 1 },
      { name: 'here', backlog: 0 },
    ])
    await expect(worker({ only: ['typo'] }).start()).rejects.toThrow('only names "typo"')
    expect(() => createWorker(bus, { pollInterval: 1 })).toThrow('unknown option "pollInterval"')
  })

  test('on and off take effect in a running worker, and off loses nothing', async () => {
    const { bus, commit, worker } = await open()
    const received = []
    const subscribe = () => bus.on('a', ({ payload }) => received.push(payload))
    const running = worker()
    await running.start()
    await commit({ payload: 1 })
    subscribe()
    await running.drain()
    expect([bus.off('a'), bus.off('a')]).toEqual([true, false])
    await commit({ payload: 2 })
    await running.drain()
    expect(received).toEqual([1])
    subscribe()
    await running.drain()
    expect(received).toEqual([1, 2])
  })
})

test('pino gets the failure without the payload, and a listener that throws harms nothing', async () => {
  const lines = []
  const { bus, commit, worker } = await open({ logger: pino({}, { write: (line) => lines.push(line) }) })
  const error = Object.assign(new Error('refused'), { request: { body: 'top secret' } })
  bus.on('a', () => Promise.reject(error), { retry: { maxAttempts: 2, ...quickRetry, baseDelayMs: 0 } })
  const [{ id }] = await commit({ payload: 'top secret' })
  const onError = vi.fn(() => Promise.reject(new Error('listener')))
  expect(await worker({ onError }).drain()).toMatchObject({ failed: 1, dead: 1 })
  expect(onError).toHaveBeenCalledWith(error, { operation: 'deliver', subscription: 'a', id })
  expect(lines.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ level: 50, id, error: 'refused' }),
  )
  expect(lines.join()).not.toContain('top secret')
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

test('a discard spares the letters that die while it runs', async () => {
  const { bus, commit, worker, admin, store } = await open()
  bus.on('a', () => Promise.reject(new Error('no')), { retry: { maxAttempts: 1 } })
  await commit({ key: 'k' }, numbered(1001), { key: 'k', payload: 1 })
  await worker().drain()
  const { discard } = store
  store.discard = (positions) => discard(positions).finally(() => worker().drain())
  expect(await admin.discard({ all: true })).toBe(1002)
  expect((await admin.list({ state: 'dead' })).entries).toMatchObject([{ event: { key: 'k', payload: 1 } }])
})
