import { createAdmin, createBus, PermanentError, UnavailableError } from '@postcommit/core'
import { until } from '@postcommit/test-services'
import { expect, test } from 'vitest'
import { byKey, gate, next, range, silent } from './harness.ts'

const ALL = [{ name: 's', patterns: ['*'] }]
const ids = ({ entries }) => entries.map(({ event }) => event.id)

async function take(iterator, count) {
  const entries = []
  while (entries.length < count) entries.push((await iterator.next()).value)
  return entries
}

export function adminSuite(open) {
  /** A handler named `s` that refuses each event whose payload is a string, with that as its error. */
  async function withDeadLetters(...events) {
    const outbox = await open()
    const state = { broken: true, seen: [] }
    const handler = (event) => {
      if (state.broken && typeof event.payload === 'string') throw new PermanentError(event.payload)
      state.seen.push(event)
    }
    outbox.bus.on(['a', 'a.*'], handler, { name: 's' })
    await outbox.commit(...events)
    await outbox.worker().drain()
    return { ...outbox, state }
  }

  test('stats say what is waiting, in flight, retrying and blocked', async () => {
    const { bus, commit, worker, admin } = await open()
    const release = gate()
    const handler = async ({ payload }) => {
      if (payload === 'dead') throw new PermanentError('for good')
      if (payload === 'retry') throw new Error('for now')
      if (payload === 'slow') await release.opened
    }
    bus.on('a', handler, { name: 's', retry: { baseDelayMs: 60_000 } })
    bus.on('a', () => {}, { name: 'unserved' })
    const events = ['dead', 'retry', 'slow', 'fine'].map((name) => ({ key: name, payload: name }))
    await commit(events, { key: 'dead' }, { type: 'b' }, { delayMs: 60_000 })
    expect(await admin.stats()).toMatchObject({ new: 6, oldestNewAgeMs: expect.any(Number), delayed: 1 })
    const running = worker({ only: ['s'] })
    await Promise.all([next(running, 'dead'), next(running, 'failed'), next(running, 'delivered'), running.start()])
    await until(async () => (await admin.stats()).subscriptions[0].lastError)

    const { subscriptions, ...rest } = await admin.stats()
    release.open()
    expect(rest).toEqual({ new: 0, delayed: 1, unrouted: 1 })
    expect(subscriptions[0]).toEqual({
      name: 's',
      patterns: ['a'],
      backlog: 3,
      oldestAgeMs: expect.any(Number),
      inFlight: 1,
      retrying: 1,
      dead: 1,
      blockedKeys: 1,
      ratePerSecond: expect.closeTo(1 / 60),
      paused: false,
      lastError: expect.stringMatching(/^for (good|now)$/),
      lastErrorAt: expect.any(Date),
      lastSeenAt: expect.any(Date),
    })
    expect(subscriptions[1]).toMatchObject({ name: 'unserved', backlog: 5, ratePerSecond: 0 })
    expect(subscriptions[1].lastSeenAt).toBeUndefined()
  })

  test('stats show an outage until something is delivered, whatever an idle worker reports', async () => {
    const { bus, commit, worker, admin, store } = await open()
    let down = true
    bus.on('a', () => (down ? Promise.reject(new UnavailableError('refused')) : undefined), { name: 's' })
    await commit({})
    await worker().drain()
    await store.report([{ name: 's' }])
    expect((await admin.stats()).subscriptions).toMatchObject([{ outageSince: expect.any(Date), lastError: 'refused' }])
    down = false
    await worker().drain()
    expect((await admin.stats()).subscriptions[0].outageSince).toBeUndefined()
  })

  test('searches every state by each field, and compares text exactly', async () => {
    const { admin, commit } = await withDeadLetters(
      { id: 'done', key: 'k', correlationId: 'c', occurredAt: new Date(1000) },
      { id: 'dead', key: 'k', type: 'a.b', payload: "it's 100%", occurredAt: new Date(2000) },
      { id: 'behind', key: 'k', type: 'a._', correlationId: 'c' },
      { id: 'unrouted', key: 'K', type: 'ab' },
    )
    await commit({ id: 'new', key: 'k ', correlationId: 'c' })
    const cases = [
      [{}, ['done', 'dead', 'behind', 'unrouted', 'new']],
      [{ id: 'behind' }, ['behind']],
      [{ id: 'DONE' }, []],
      [{ key: 'k' }, ['done', 'dead', 'behind']],
      [{ key: 'k', subscription: 's', state: 'pending' }, ['behind']],
      [{ type: 'a.*' }, ['dead', 'behind']],
      [{ type: 'a._' }, ['behind']],
      [{ type: '*', state: ['dead', 'unrouted'] }, ['dead', 'unrouted']],
      [{ correlationId: 'c' }, ['done', 'behind', 'new']],
      [{ subscription: 's' }, ['done', 'dead', 'behind']],
      [{ from: new Date(1000), to: new Date(2000) }, ['done']],
      [{ error: true }, ['dead']],
      [{ error: "it's 100%" }, ['dead']],
      [{ error: '%' }, []],
      [{ state: [] }, []],
    ]
    for (const [filter, found] of cases) {
      expect([filter, ids(await admin.list(filter)), await admin.count(filter)]).toEqual([filter, found, found.length])
    }
  })

  test.each([1, 2, 3, 5])('pages of %i run through deliveries and events in both directions', async (limit) => {
    const { admin, commit } = await withDeadLetters(
      { id: '0' },
      { id: '1', key: 'k', payload: 'x' },
      { id: '2', key: 'k' },
    )
    await commit({ id: '3' }, { id: '4' })
    for (const order of ['oldest', 'newest']) {
      const pages = [await admin.list({ order, limit })]
      while (pages.at(-1).cursor) pages.push(await admin.list({ order, limit, cursor: pages.at(-1).cursor }))
      expect(pages.flatMap(ids).join('')).toBe(order === 'oldest' ? '01234' : '43210')
      expect(pages).toHaveLength(Math.ceil(5 / limit))
    }
  })

  test('a page ends early at its size in bytes', async () => {
    const { store, commit } = await open()
    await commit(range(3).map(() => ({ payload: 'x'.repeat(98) })))
    const query = { states: ['new'], limit: 10 }
    expect(await store.list({ ...query, maxBytes: 101 })).toMatchObject({ entries: [{}, {}], more: true })
    expect((await store.list(query)).entries.map(({ event }) => event.payloadJson)).toEqual(['null', 'null', 'null'])
  })

  test('groups dead letters by error, and retries or discards them by filter', async () => {
    const { admin, state, worker, payloads } = await withDeadLetters(
      ['x', 'y', 'y', 'z'].map((payload) => ({ payload })),
    )
    const [largest, ...others] = await admin.deadLetterGroups()
    const times = { firstAt: expect.any(Date), lastAt: expect.any(Date) }
    expect([largest, others.length]).toEqual([{ subscription: 's', error: 'y', count: 2, ...times }, 2])
    for (const filter of [{}, { id: undefined, subscription: 's' }, { state: 'pending' }]) {
      await expect(admin.discard(filter)).rejects.toMatchObject({ code: 'INVALID_OPTION' })
    }
    expect(await admin.retry({ all: true }, { dryRun: true })).toBe(4)
    state.broken = false
    expect([await admin.retry({ error: 'y' }), await admin.discard({ all: true })]).toEqual([2, 2])
    await worker().drain()
    expect([await payloads('delivered'), await payloads('discarded')]).toEqual([
      ['y', 'y'],
      ['x', 'z'],
    ])
  })

  test('discards unrouted and delayed events, and nothing that is about to be routed', async () => {
    const { admin, commit, payloads } = await withDeadLetters(
      { type: 'b', payload: 1 },
      { payload: 2, delayMs: 60_000 },
    )
    await commit({ payload: 3 })
    expect(await admin.discard({ all: true })).toBe(0)
    expect(await admin.discard({ state: ['unrouted', 'delayed'] })).toBe(2)
    expect([await payloads('discarded'), await payloads('new')]).toEqual([[1, 2], [3]])
  })

  test('replays each event once and in order, to a new subscription alone, over several batches', async () => {
    const { bus, client, commit, worker } = await open()
    const calls = []
    for (const name of ['first', 'second']) bus.on('*', () => calls.push(name), { name })
    const count = 600
    await commit(
      range(count).map((payload) => ({ payload, key: `k${payload % 2}` })),
      { type: 'other' },
    )
    await worker().drain()

    const later = createBus(client, { logger: silent })
    const [seen, progress] = [[], []]
    later.on('a', (event) => seen.push(event), { name: 'projection' })
    const admin = createAdmin(later)
    expect(await admin.replay('projection', { all: true }, { dryRun: true })).toBe(count)
    expect((await admin.stats()).subscriptions).toHaveLength(2)
    expect(await admin.replay('projection', { all: true }, { onProgress: (n) => progress.push(n) })).toBe(count)
    await worker({}, later).drain()
    expect(byKey(seen)).toEqual({ k0: range(300).map((n) => 2 * n), k1: range(300).map((n) => 2 * n + 1) })
    expect([progress, calls.length, await admin.count({ state: 'pending' })]).toEqual([[500, 600], 2 * (count + 1), 0])
    await expect(admin.replay('typo', { all: true })).rejects.toMatchObject({ code: 'UNKNOWN_SUBSCRIPTION' })
  })

  test('a replay keeps the event, and gives brokers a new delivery id', async () => {
    const { bus, commit, worker, admin } = await open()
    const sent = []
    const publish = async (events) => events.map((event) => sent.push(event) && { status: 'delivered' })
    bus.forward('*', { name: 'out', publish })
    await commit({ occurredAt: new Date(1000) }, { occurredAt: new Date(2000), metadata: { a: 1 }, key: 'k' })
    await worker().drain()
    expect(await admin.replay('out', { from: new Date(2000) })).toBe(1)
    await worker().drain()
    const [original, replayed] = sent.filter(({ key }) => key)
    expect([sent.length, replayed.toJSON()]).toEqual([3, original.toJSON()])
    expect(replayed.deliveryId).not.toBe(original.deliveryId)
  })

  test('a replay brings back a discarded event only when its state or its id is named', async () => {
    const { admin, state, worker } = await withDeadLetters(
      { id: 'sent' },
      { id: 'poison', payload: 'bad' },
      { id: 'cancelled', delayMs: 1e9 },
    )
    expect(await admin.discard({ state: ['dead', 'delayed'] })).toBe(2)
    const count = (filter) => admin.replay('s', filter, { dryRun: true })
    expect([await count({ state: 'discarded' }), await count({ id: 'cancelled' })]).toEqual([2, 1])
    expect(await admin.replay('s', { all: true })).toBe(1)
    await worker().drain()
    expect(state.seen.map(({ id }) => id)).toEqual(['sent', 'sent'])
  })

  test("a replay's copy does not stand in for a pruned original, which would reorder its key", async () => {
    const { admin, state, commit, worker } = await withDeadLetters({ id: '1', key: 'k', metadata: { a: 1 } })
    await commit({ id: '2', key: 'k' })
    await admin.replay('s', { id: '1' })
    expect(await admin.prune({ archiveMs: 0 })).toMatchObject({ archive: 1 })
    await worker().drain()
    expect(state.seen.splice(0).map(({ id }) => id)).toEqual(['1', '2', '1'])

    for (const filter of [{ all: true }, { id: '1' }, { all: true }]) {
      expect(await admin.replay('s', filter)).toBe(1)
      await worker().drain()
    }
    expect(state.seen).toMatchObject([{ id: '2' }, { id: '1', metadata: { a: 1 } }, { id: '2' }])
  })

  test("a replay's copy does not stand in for a discarded original either", async () => {
    const { admin, state, worker } = await withDeadLetters({ id: '1', key: 'k', payload: 'bad' }, { id: '2', key: 'k' })
    await admin.discard({ id: '1' })
    state.broken = false
    await worker().drain()
    for (const filter of [{ id: '1' }, { all: true }, { state: ['delivered', 'discarded'] }]) {
      await admin.replay('s', filter)
      await worker().drain()
    }
    expect(state.seen.map(({ id }) => id)).toEqual(['2', '1', '2', '1', '2'])
  })

  test('a paused subscription keeps its events, holds up no other, and goes on when resumed', async () => {
    const { bus, commit, worker, admin, claim } = await open()
    for (const name of ['s', 'other']) bus.on('a', () => {}, { name })
    await admin.pause('s')
    await commit({ key: 'k' }, { key: 'k' })
    expect(await worker().drain()).toMatchObject({ reason: 'idle', delivered: 2 })
    expect(await claim()).toEqual([])
    expect((await admin.stats()).subscriptions).toMatchObject([{ backlog: 0 }, { backlog: 2, paused: true }])
    const running = worker()
    await running.start()
    await Promise.all([next(running, 'delivered', 2), admin.resume('s')])
  })

  test('removing a subscription needs leave to discard, and then archives all that it was owed', async () => {
    const { admin, commit, routeAll, claim, settle, payloads } = await withDeadLetters(
      { key: 'k', payload: 'dead' },
      { key: 'k', payload: 1 },
    )
    await commit({ payload: 2 })
    await routeAll()
    const [held] = await claim()
    await expect(admin.removeSubscription('s')).rejects.toMatchObject({ code: 'UNDELIVERED' })
    expect(await admin.removeSubscription('s', { discard: true })).toBe(3)
    expect((await settle(held)).lost).toEqual([held.id])
    await commit({ payload: 3 })
    await routeAll()
    expect([await payloads('discarded'), await payloads('unrouted')]).toEqual([['dead', 1, 2], [3]])
    expect((await admin.stats()).subscriptions).toEqual([])
  })

  test('tail follows deliveries through every state, and resumes from a cursor', async () => {
    const { admin, commit, routeAll } = await withDeadLetters(
      { id: '1' },
      { id: '2', key: 'k', payload: 'x' },
      { id: '3', key: 'k' },
    )
    const first = await take(admin.tail({ cursor: 'oldest' }), 3)
    expect(first.map(({ state }) => state)).toEqual(['delivered', 'dead', 'pending'])
    const stop = new AbortController()
    const resumed = admin.tail({ cursor: first[0].cursor, key: 'k', signal: stop.signal, pollIntervalMs: 5 })
    const taking = take(resumed, 3)
    await commit({ id: 'other key' }, { id: '4', key: 'k' })
    await routeAll()
    expect(ids({ entries: await taking })).toEqual(['2', '3', '4'])
    const waiting = resumed.next()
    stop.abort()
    expect(await waiting).toEqual({ done: true })
  })

  test('tail skips nothing while several writers commit and workers deliver', async () => {
    const { bus, admin, commit, worker, store } = await open()
    bus.on('*', () => {}, { name: 's' })
    await store.register(ALL, true)
    const taking = take(admin.tail({ cursor: 'oldest', pollIntervalMs: 1 }), 60)
    await Promise.all([worker().start(), worker().start()])
    const write = async (writer) => {
      for (const index of range(20)) await commit({ key: `k${writer}`, payload: index })
    }
    await Promise.all(range(3).map(write))
    expect(byKey((await taking).map(({ event }) => event))).toEqual({ k0: range(20), k1: range(20), k2: range(20) })
  })

  test('tail refuses to resume past a late delivery that was pruned below an earlier prune', async () => {
    const { admin } = await withDeadLetters({ id: '1', payload: 'x' }, { id: '2', payload: 'x' }, { id: '3' })
    expect(await admin.prune({ archiveMs: 0 })).toMatchObject({ archive: 1 })
    const [{ cursor }] = await take(admin.tail({ cursor: 'oldest' }), 1)
    await admin.discard({ id: '2' })
    expect(await admin.prune({ archiveMs: 0 })).toMatchObject({ archive: 1 })
    await expect(admin.tail({ cursor }).next()).rejects.toMatchObject({ code: 'CURSOR_EXPIRED' })
  })

  test('tail refuses a cursor that pruning has overtaken', async () => {
    const { admin, commit, routeAll } = await withDeadLetters({ id: '1' }, { id: '2' })
    const [one, two] = await take(admin.tail({ cursor: 'oldest' }), 2)
    expect(await admin.prune({ archiveMs: 0 })).toEqual({ archive: 2, inbox: 0 })
    await commit({ id: '3' })
    await routeAll()
    await expect(admin.tail({ cursor: one.cursor }).next()).rejects.toMatchObject({ code: 'CURSOR_EXPIRED' })
    for (const cursor of [two.cursor, 'oldest'])
      expect(ids({ entries: await take(admin.tail({ cursor }), 1) })).toEqual(['3'])
  })
}
