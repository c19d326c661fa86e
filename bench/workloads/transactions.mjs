import { AsyncLocalStorage } from 'node:async_hooks'
import { randomUUID } from 'node:crypto'
import { createInbox } from 'postcommit'
import { apart, now } from '../harness/child.mjs'
import { query } from '../harness/databases.mjs'
import { eventAt } from '../harness/events.mjs'
import { interleave, printTable, toRows } from '../harness/report.mjs'
import { connect, ORMS } from '../systems/orms.mjs'
import { withSeeded } from './drain.mjs'

const WRITERS = 16
const ORDER = { customer: 'customer', total: 1200 }
const EVENTS = Array.from({ length: 1000 }, (_, n) => eventAt(n, { keys: 1000 }))
const eventOf = (n) => EVENTS[n % EVENTS.length]

const emitting = (count) => ({
  rows: ['outbox_events', count],
  make:
    ({ bus, addOrder }) =>
    (n) =>
      bus.withTransaction(async (tx) => {
        await addOrder(tx, ORDER)
        for (let index = 0; index < count; index++) await bus.emit(eventOf(n + index))
      }),
})

const byHand = (count, around = (work) => work()) => ({
  rows: ['extras', count],
  make:
    ({ plainTransaction, addOrder, addExtras }) =>
    (n) =>
      plainTransaction((tx) =>
        around(async () => {
          await addOrder(tx, ORDER)
          await addExtras(
            tx,
            Array.from({ length: count }, (_, index) => eventOf(n + index)),
          )
        }),
      ),
})

const storage = new AsyncLocalStorage()

/** Each makes the function that runs transaction `n`, and says how many rows of which table that must leave. */
const KINDS = {
  'one more row by hand': byHand(1),
  'the same in an AsyncLocalStorage': byHand(1, (work) => storage.run({}, work)),
  'ten more rows by hand': byHand(10),
  '1 emit': emitting(1),
  '10 emits': emitting(10),
  'no inbox': {
    rows: ['orders', 1],
    make:
      ({ plainTransaction, addOrder }) =>
      () =>
        plainTransaction((tx) => addOrder(tx, ORDER)),
  },
  'inbox.process': {
    rows: ['outbox_inbox', 1],
    make({ bus, addOrder }) {
      const inbox = createInbox(bus, { consumer: 'billing' })
      return () => inbox.process({ source: 'shop', id: randomUUID() }, (tx) => addOrder(tx, ORDER))
    },
  },
}

export async function measure(url, orm, kind) {
  const { make, rows } = KINDS[kind]
  const transact = make(await connect(orm, url, WRITERS + 1))
  let count = 0
  async function writeFor(ms) {
    const [before, startedAt] = [count, now()]
    const write = async () => {
      while (now() < startedAt + ms) await transact(count++)
    }
    await Promise.all(Array.from({ length: WRITERS }, write))
    return ((count - before) * 1000) / (now() - startedAt)
  }
  // Beside 16 busy backends, V8 takes this long to compile an ORM.
  await writeFor(10_000)
  const rate = await writeFor(4000)
  const stored = Number((await query(url, `select count(*) from ${rows[0]}`)).rows[0].count)
  if (stored !== count * rows[1]) throw new Error(`${count} transactions left ${stored} rows in ${rows[0]}`)
  return { 'transactions/s': rate }
}

async function compare(context, title, kinds) {
  const contestant = (orm, kind) => () =>
    withSeeded(context, 'postcommit', { events: 0 }, (url) => apart(import.meta.url, 'measure', url, orm, kind))
  const contestants = ORMS.flatMap((orm) => kinds.map((kind) => [`${orm}, ${kind}`, contestant(orm, kind)]))
  const results = await interleave(context.runs, Object.fromEntries(contestants))
  printTable(
    title,
    toRows(results, (name) => results[`${name.split(',')[0]}, ${kinds[0]}`]['transactions/s']),
  )
}

export const emit = (context) =>
  compare(context, `Transactions that insert an order, ${WRITERS} writers`, [
    'one more row by hand',
    'the same in an AsyncLocalStorage',
    '1 emit',
    'ten more rows by hand',
    '10 emits',
  ])

export const inbox = (context) =>
  compare(context, `Handlers that insert an order, ${WRITERS} at once`, ['no inbox', 'inbox.process'])
