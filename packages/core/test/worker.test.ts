import pino from 'pino'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createWorker } from '../src/index.ts'
import { gate, never, next, numbered, open, quickRetry, range, silent } from './setup.ts'

afterEach(() => vi.useRealTimers())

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

  test.each([
    ['warns', false],
    ['does not warn if one is added soon after', true],
  ])('a worker that starts with no subscriptions %s', async (_, added) => {
    vi.useFakeTimers()
    const warn = vi.fn()
    const { bus, worker } = await open({ logger: { ...silent, warn } })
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
