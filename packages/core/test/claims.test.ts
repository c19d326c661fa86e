import { afterEach, expect, test, vi } from 'vitest'
import { aborted, gate, never, next, numbered, open, range, slowClaims } from './setup.ts'

afterEach(() => vi.useRealTimers())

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

test('claims grow to their full size even when each takes a second', async () => {
  vi.useFakeTimers()
  const { bus, commit, worker, store } = await open()
  let handled = 0
  bus.on('a', () => void handled++)
  await commit(numbered(4000, 'k'))
  const limits = slowClaims(store, 1000)
  const running = worker()
  await running.start()
  await vi.advanceTimersByTimeAsync(40_000)
  expect([handled, Math.max(...limits)]).toEqual([4000, 1000])
  await running.stop()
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
