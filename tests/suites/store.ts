import { until } from '@postcommit/test-services'
import { expect, test } from 'vitest'
import { range } from './harness.ts'

const keyed = (key, ...payloads) => payloads.map((payload) => ({ key, payload }))
const outcome = (stream, index, fields) => ({
  delivered: stream.positions.slice(0, index),
  outcomes: [{ position: stream.positions[index], attempts: 1, error: 'no', ...fields }],
})

export function storeSuite(open) {
  /** An outbox with the subscription `s` to everything, and these events routed. */
  async function routed(...events) {
    const outbox = await open()
    await outbox.store.register([{ name: 's', patterns: ['*'] }], true)
    await outbox.commit(...events)
    await outbox.routeAll()
    return outbox
  }
  const claimAgain = (claim, request) =>
    until(async () => {
      const [stream] = await claim(request)
      return stream
    })

  test('routes one delivery to each matching subscription', async () => {
    const { store, commit, routeAll, payloads } = await open()
    const subscriptions = { all: ['*'], orders: ['order.*', 'order.placed'], exact: ['order'], like: ['or_er%.*'] }
    await store.register(
      Object.entries(subscriptions).map(([name, patterns]) => ({ name, patterns })),
      true,
    )
    await commit(
      ['order', 'order.placed', 'order.item.added', 'orders.x', 'or_er%.y'].map((type) => ({ type, payload: type })),
    )
    await routeAll()
    expect(await payloads('pending', 'all')).toHaveLength(5)
    expect(await payloads('pending', 'orders')).toEqual(['order.placed', 'order.item.added'])
    expect(await payloads('pending', 'exact')).toEqual(['order'])
    expect(await payloads('pending', 'like')).toEqual(['or_er%.y'])
  })

  test('keeps unrouted events, and gives them to a later subscription ahead of newer ones', async () => {
    const { store, commit, routeAll, claim, admin } = await open()
    await store.register([{ name: 'other', patterns: ['b'] }], true)
    await commit(keyed('k', 1, 2), { type: 'c' })
    await routeAll()
    expect(await admin.stats()).toMatchObject({ new: 0, unrouted: 3 })
    expect((await store.poll([])).route).toBeUndefined()
    await commit(keyed('k', 3))
    await store.register([{ name: 's', patterns: ['a'] }], true)
    await routeAll()
    expect((await claim())[0].payloads).toEqual([1, 2, 3])
    expect(await admin.stats()).toMatchObject({ new: 0, unrouted: 1 })
  })

  test('archives unrouted events when asked to', async () => {
    const { store, commit, routeAll, admin, payloads } = await open()
    await store.register([], true)
    await commit({ payload: 1 })
    await routeAll('archive')
    expect(await payloads('discarded')).toEqual([1])
    expect(await admin.stats()).toMatchObject({ new: 0, unrouted: 0 })
  })

  test('a heartbeat leaves the patterns of a newer worker alone', async () => {
    const { store, admin } = await open()
    await store.register([{ name: 's', patterns: ['old'] }], true)
    await store.register([{ name: 's', patterns: ['new'] }], true)
    await store.register([{ name: 's', patterns: ['old'] }], false)
    expect((await admin.stats()).subscriptions).toMatchObject([{ name: 's', patterns: ['new'] }])
  })

  test('a heartbeat restores the patterns that an interrupted removal emptied', async () => {
    const { store, admin } = await open()
    await store.register([{ name: 's', patterns: [] }], true)
    await store.register([{ name: 's', patterns: ['a'] }], false)
    expect((await admin.stats()).subscriptions).toMatchObject([{ name: 's', patterns: ['a'] }])
  })

  test('a delayed event takes its place in the order when it falls due, even if routed later', async () => {
    const { store, commit, routeAll, claim, admin } = await routed()
    await commit(
      { key: 'k', payload: 'delayed', delayMs: 150 },
      { key: 'k', payload: 'never', delayMs: 1e9 },
      keyed('k', 'before'),
    )
    await until(async () => (await admin.stats()).delayed === 1)
    await commit(keyed('k', 'after'), { key: 'k', payload: 'past', deliverAt: new Date(0) })
    while ((await store.route({ limit: 1, unrouted: 'keep' })).more);
    await routeAll()
    expect((await claim())[0].payloads).toEqual(['before', 'delayed', 'after', 'past'])
    expect((await store.poll([])).route).toBeGreaterThan(1e8)
  })

  test('keys that differ only in case, accents or trailing space are different streams', async () => {
    const { claim } = await routed(['e', 'E', 'é', 'e\u0301', 'e '].map((key) => ({ key })))
    expect(await claim()).toHaveLength(5)
  })

  test('a leased stream goes to nobody else, even after more is routed to it', async () => {
    const { claim, commit, routeAll, settle, store } = await routed(keyed('k', 1))
    const [first] = await claim()
    await commit(keyed('k', 2))
    await routeAll()
    expect(await claim()).toEqual([])
    expect(await settle(first)).toEqual({ lost: [], claimable: true })
    const [second] = await claim()
    expect(second.payloads).toEqual([2])
    expect(await settle(second)).toEqual({ lost: [], claimable: false })
    expect(await store.poll(['s'])).toEqual({ route: undefined, claim: [undefined] })
  })

  test('concurrent claims share out streams with no overlap', async () => {
    const { claim } = await routed(range(60).map((n) => ({ key: `k${n}`, payload: n })))
    const claims = await Promise.all(range(6).map(() => claim({ limit: 10 })))
    const all = [...claims.flat(), ...(await claim())].flatMap((stream) => stream.payloads)
    expect(all.sort((a, b) => a - b)).toEqual(range(60))
  })

  test('a claim keeps to its limit, its width and its bytes', async () => {
    const { claim } = await routed(['a', 'b', 'c', 'd'].flatMap((key) => keyed(key, ...range(10))))
    const sizes = async (request) => (await claim(request)).map((stream) => stream.payloads)
    expect(await sizes({ limit: 4, width: 1 })).toEqual([[0, 1, 2, 3]])
    expect(await sizes({ limit: 4, width: 2 })).toEqual([
      [0, 1],
      [0, 1],
    ])
    expect(await sizes({ maxBytes: 3 })).toEqual([[0, 1, 2]])
  })

  test('the byte limit cuts only the end off a stream, however the keys were mixed', async () => {
    const { claim, settle } = await routed(range(10).flatMap((n) => ['a', 'b', 'c'].flatMap((key) => keyed(key, n))))
    for (const maxBytes of [1, 9, 10, 11, 25]) {
      const streams = await claim({ maxBytes, width: 3 })
      expect(streams.flatMap(({ payloads }) => payloads)).toHaveLength(maxBytes)
      for (const stream of streams) {
        expect(stream.payloads).toEqual(range(stream.payloads.length))
        await settle(stream, { delivered: [] })
      }
    }
  })

  test('a worker that lost its lease changes nothing', async () => {
    const { claim, settle, store, payloads } = await routed(keyed('k', 1, 2))
    const [stale] = await claim({ leaseMs: 1 })
    const current = await claimAgain(claim)
    expect(current).toMatchObject({ payloads: [1, 2], crashes: 1 })
    expect(await store.renew(stale.lease, [stale.id], 1)).toEqual([stale.id])
    expect((await settle(stale)).lost).toEqual([stale.id])
    expect((await settle(stale, outcome(stale, 0, { state: 'blocking' }))).lost).toEqual([stale.id])
    expect(await payloads('pending')).toEqual([1, 2])
    expect(await claim()).toEqual([])
    expect((await settle(current)).lost).toEqual([])
  })

  test('a lease that ran out stays with its holder until another takes it', async () => {
    const { claim, store } = await routed(keyed('k', 1))
    const [stream] = await claim({ leaseMs: 1 })
    await until(async () => (await store.poll(['s'])).claim[0] <= 0)
    expect(await claim({ held: [stream.lease] })).toEqual([])
    expect(await store.renew(stream.lease, [stream.id], 60_000)).toEqual([])
    expect(await claim()).toEqual([])
  })

  test('crashes are counted until the deliveries that were claimed are gone', async () => {
    const { claim, settle } = await routed(keyed('k', 1, 2, 3))
    await claim({ leaseMs: 1, limit: 2 })
    await claimAgain(claim, { leaseMs: 1 })
    const suspect = await claimAgain(claim)
    expect(suspect).toMatchObject({ crashes: 2, payloads: [1, 2] })
    await settle(suspect, { delivered: suspect.positions.slice(0, 1) })
    const [rest] = await claim()
    expect(rest).toMatchObject({ crashes: 2, payloads: [2] })
    await settle(rest)
    expect(await claim()).toMatchObject([{ crashes: 0, payloads: [3] }])
  })

  test('repeating a settlement changes nothing', async () => {
    const { claim, settle, payloads } = await routed(keyed('k', 1, 2))
    const [stream] = await claim()
    const partial = { delivered: stream.positions.slice(0, 1), releaseMs: undefined }
    await settle(stream, partial)
    await settle(stream, partial)
    await settle(stream, { ...partial, releaseMs: 0 })
    expect(await payloads('delivered')).toEqual([1])
    expect((await claim())[0].payloads).toEqual([2])
  })

  test('a failed delivery holds its own key for the delay, and no other', async () => {
    const { claim, settle, store, admin } = await routed(keyed('k', 1, 2), keyed('other', 3))
    const [stream] = await claim({ limit: 2 })
    await settle(stream, { ...outcome(stream, 0, { state: 'pending' }), releaseMs: 600_000 })
    expect((await claim({ leaseMs: 1e7 })).map((each) => each.payloads)).toEqual([[3]])
    expect((await store.poll(['s'])).claim[0]).toBeGreaterThan(500_000)
    expect((await admin.list({ state: 'pending', limit: 1 })).entries).toMatchObject([{ attempts: 1, lastError: 'no' }])
  })

  test('a keyless delivery that leaves its bundle holds nothing back', async () => {
    const { claim, settle, payloads } = await routed(range(3).map((payload) => ({ payload })))
    const [bundle] = await claim({ limit: 1 })
    expect(bundle).toMatchObject({ keyed: false, payloads: [0, 1, 2] })
    await settle(bundle, outcome(bundle, 0, { state: 'detached', delayMs: 600_000 }))
    expect((await claim()).map((stream) => stream.payloads)).toEqual([[1, 2]])
    expect(await payloads('pending')).toEqual([0, 1, 2])
  })

  test('a dead letter blocks its key, later events included, until it is retried', async () => {
    const { claim, settle, commit, routeAll, admin } = await routed(keyed('k', 1, 2))
    const [stream] = await claim()
    await settle(stream, outcome(stream, 1, { state: 'blocking' }))
    await commit(keyed('k', 3))
    await routeAll()
    expect(await claim()).toEqual([])
    expect((await admin.stats()).subscriptions).toMatchObject([{ backlog: 1, dead: 1, blockedKeys: 1 }])
    expect(await admin.retry({ subscription: 'other' })).toBe(0)
    expect(await admin.retry({ subscription: 's' })).toBe(1)
    const [again] = await claim()
    expect(again).toMatchObject({ payloads: [2, 3], deliveries: [{ attempts: 0 }, { attempts: 0 }] })
  })

  test('discarding a dead letter archives it and frees its key', async () => {
    const { claim, settle, admin, store } = await routed({ key: 'k', payload: 1, id: 'one' }, keyed('k', 2), {
      key: 'j',
      id: 'two',
    })
    for (const stream of await claim({ width: 2 })) await settle(stream, outcome(stream, 0, { state: 'blocking' }))
    expect(await admin.discard({ id: 'one' })).toBe(1)
    expect(await admin.get('one')).toMatchObject([{ state: 'discarded', subscription: 's', lastError: 'no' }])
    expect(await admin.discard({ id: 'two', subscription: 's' })).toBe(1)
    const streams = await claim()
    expect(streams.map((stream) => stream.payloads)).toEqual([[2]])
    await settle(streams[0])
    expect((await store.poll(['s'])).claim).toEqual([undefined])
  })

  test('a letter retried into a leased stream is not lost when that stream is settled', async () => {
    const { claim, settle, admin } = await routed(keyed('k', 1, 2))
    const [stream] = await claim()
    await settle(stream, { ...outcome(stream, 0, { state: 'dead' }), releaseMs: undefined })
    await admin.retry({ subscription: 's' })
    await settle(stream, { delivered: stream.positions.slice(1) })
    expect((await claim())[0].payloads).toEqual([1])
  })

  test('pruning takes only from the archive and the inbox, a batch at a time', async () => {
    const outbox = await routed(keyed('done', 1, 2, 3), keyed('dead', 4, 5), { key: 'x', idempotencyKey: 'once' })
    const { claim, settle, store, commit, payloads } = outbox
    const [done, dead] = await claim({ width: 3 })
    await settle(done)
    await settle(dead, outcome(dead, 0, { state: 'blocking' }))
    await commit({ payload: 6 })
    expect(await store.prune({ archiveMs: 60_000, inboxMs: Number.POSITIVE_INFINITY, limit: 2 })).toEqual({
      archive: 0,
      inbox: 0,
    })
    expect(await store.prune({ archiveMs: 0, inboxMs: 60_000, limit: 2 })).toEqual({ archive: 2, inbox: 0 })
    expect(await payloads('delivered')).toHaveLength(1)
    await commit({ payload: 'repeat', idempotencyKey: 'once' })
    expect(await store.prune({ archiveMs: 0, inboxMs: 0, limit: 2 })).toEqual({ archive: 1, inbox: 1 })
    await commit({ payload: 'forgotten', idempotencyKey: 'once' })
    const states = ['delivered', 'dead', 'pending', 'new']
    expect(await Promise.all(states.map((state) => payloads(state)))).toEqual([[], [4], [5, null], [6, 'forgotten']])
  })
}
