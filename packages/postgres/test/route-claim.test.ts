import { describePostgres, until } from '@postcommit/test-services'
import { beforeAll, expect, test, vi } from 'vitest'
import { gate, next, open, range } from './setup.ts'

describePostgres('a route that claims', (postgres) => {
  let url
  beforeAll(async () => {
    url = (await postgres.createDatabase()).url
  })

  async function subscribed(...names) {
    const outbox = await open(url)
    await outbox.store.register(
      names.map((name) => ({ name, patterns: ['*'] })),
      true,
    )
    await outbox.routeAll()
    async function route(limits, leaseMs = 60_000) {
      const claim = { lease: crypto.randomUUID(), leaseMs, maxBytes: 1e6, limits: new Map(Object.entries(limits)) }
      const { subscriptions, claimed = [] } = await outbox.store.route({ limit: 1000, unrouted: 'keep', claim })
      const payloadsOf = (streams) =>
        streams.map(({ deliveries }) => deliveries.map(({ event }) => JSON.parse(event.payloadJson))).sort()
      const payloads = Object.fromEntries(Array.from(claimed, ([name, streams]) => [name, payloadsOf(streams)]))
      return { left: subscriptions.toSorted(), payloads }
    }
    return { ...outbox, route }
  }

  test('takes new streams for the subscriptions that asked, are not paused and have room', async () => {
    const { commit, route, claim, admin } = await subscribed('__proto__', 'full', 'paused', 'silent')
    await admin.pause('paused')
    await commit({ key: 'k', payload: 1 }, { payload: 2 }, { key: 'k', payload: 3 })
    const { left, payloads } = await route({ ['__proto__']: 3, full: 2, paused: 3 })
    expect(Object.entries(payloads)).toEqual([
      ['__proto__', [[1, 3], [2]]],
      ['full', []],
      ['paused', []],
    ])
    expect(left).toEqual(['full', 'paused', 'silent'])
    expect(await claim({ subscription: '__proto__' })).toEqual([])
    expect(await claim({ subscription: 'full' })).toHaveLength(2)
    expect((await admin.stats()).subscriptions[0]).toMatchObject({ backlog: 3, inFlight: 3 })
  })

  test.each(['waiting', 'leased', 'blocked'])('leaves a key whose earlier event is %s', async (state) => {
    const { commit, route, routeAll, claim, settle } = await subscribed('s')
    await commit({ key: 'k', payload: 1 })
    await routeAll()
    const [held] = state === 'waiting' ? [] : await claim()
    if (state === 'blocked') {
      await settle(held, { delivered: [], outcomes: [{ position: held.positions[0], state: 'blocking', attempts: 1 }] })
    }
    await commit({ key: 'k', payload: 2 }, { key: 'j', payload: 3 })
    expect(await route({ s: 10 })).toEqual({ left: ['s'], payloads: { s: [[3]] } })
  })

  test('its lease runs out and counts as a crash, like any other', async () => {
    const { commit, route, claim } = await subscribed('s')
    await commit({ key: 'k', payload: 1 })
    expect((await route({ s: 1 }, 1)).payloads).toEqual({ s: [[1]] })
    let streams
    await until(async () => {
      streams = await claim()
      return streams.length > 0
    })
    expect(streams).toMatchObject([{ payloads: [1], crashes: 1 }])
  })

  /** A started worker, once a route has claimed for it. */
  async function idleWorker() {
    const outbox = await open(url)
    const { bus, commit, store } = outbox
    const handled = []
    bus.on('a', ({ payload }) => void handled.push(payload), { name: 's' })
    const route = vi.spyOn(store, 'route')
    // So long that a stream left under its lease fails the test.
    const running = outbox.worker({ leaseMs: 600_000 })
    await running.start()
    await until(async () => {
      await Promise.all([next(running, 'delivered'), commit({})])
      return route.mock.settledResults.some(({ value }) => value?.claimed)
    })
    route.mockRestore()
    handled.length = 0
    return { ...outbox, running, handled }
  }

  test('an idle worker delivers what it claimed so, with no claim of its own', async () => {
    const { commit, store, running, handled } = await idleWorker()
    const claim = vi.spyOn(store, 'claim').mockResolvedValue([])
    await Promise.all([next(running, 'delivered', 3), commit(range(3).map((payload) => ({ key: 'k', payload })))])
    expect(handled).toEqual([0, 1, 2])
    claim.mockRestore()
  })

  test('a read that fails after it holds nothing up', async () => {
    const { commit, driver, running, handled } = await idleWorker()
    const { query } = driver
    let failures = 0
    driver.query = (statement, tx) =>
      statement.text.includes('string_agg') && failures++ === 0
        ? Promise.reject(new Error('cut'))
        : query(statement, tx)
    await Promise.all([next(running, 'delivered'), commit({ key: 'k', payload: 1 })])
    expect([failures, handled]).toEqual([2, [1]])
  })

  test('a worker that stops meanwhile gives it back unstarted', async () => {
    const { commit, store, running, handled, claim } = await idleWorker()
    const [claimed, stopping] = [gate(), gate()]
    const { route } = store
    store.route = async (request) => {
      const result = await route(request)
      if (result.claimed) claimed.open()
      return result.claimed ? stopping.opened.then(() => result) : result
    }
    await commit({ key: 'k', payload: 1 })
    await claimed.opened
    const stopped = running.stop()
    await new Promise(setImmediate)
    stopping.open()
    await stopped
    expect(handled).toEqual([])
    expect(await claim()).toMatchObject([{ payloads: [1], crashes: 0 }])
  })
})
