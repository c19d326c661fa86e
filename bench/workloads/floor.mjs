// What Postgres alone needs to move the rows of a drain through postcommit's tables: no routing, lease, order or handler.
import pg from 'pg'
import { now } from '../harness/child.mjs'
import { interleave, printTable, toRows } from '../harness/report.mjs'
import { drain, withSeeded } from './drain.mjs'

const BATCH = 2000
const EVENT = 'id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received'
const within = (column) => `${column} > $1 and ${column} <= $1 + ${BATCH}`

const archive = (table, position, condition) => `
  with taken as (delete from ${table} where ${condition} returning *)
  insert into outbox_archive (position, archived_at, attempts, state, subscription, ${EVENT})
  select ${position}, now(), 1, 'delivered', 'bench', ${EVENT} from taken`

const ROUTE = `
  with taken as (delete from outbox_events where ${within('seq')} returning *)
  insert into outbox_deliveries (stream, position, routed_at, bytes, subscription, ${EVENT})
  select '00000000-0000-0000-0000-000000000000', seq, now(), 300, 'bench', ${EVENT} from taken`

const ROUTED = `subscription = 'bench' and ${within('position')}`

/** Each statement has a connection of its own, and follows the one before it batch by batch. */
const STAGES = {
  'straight to the archive, unread': [archive('outbox_events', 'seq', within('seq'))],
  'routed, read and archived': [
    ROUTE,
    `select string_agg(payload::text, '') from outbox_deliveries where ${ROUTED}`,
    archive('outbox_deliveries', 'position', ROUTED),
  ],
}

async function move(url, statements, events) {
  const clients = statements.map(() => new pg.Client(url))
  for (const client of clients) {
    await client.connect()
    await client.query('set enable_seqscan = off; set enable_bitmapscan = off')
  }
  const startedAt = now()
  let moved = 0
  const last = statements.map(() => undefined)
  for (let after = 0; after < events; after += BATCH) {
    for (const [stage, text] of statements.entries()) {
      last[stage] = Promise.all([last[stage - 1], last[stage]]).then(async () => {
        const { rowCount } = await clients[stage].query(text, [after])
        if (stage === statements.length - 1) moved += rowCount
      })
    }
  }
  await last.at(-1)
  const seconds = (now() - startedAt) / 1000
  await Promise.all(clients.map((client) => client.end()))
  if (moved !== events) throw new Error(`${moved} of ${events} rows reached the archive`)
  return { 'events/s': events / seconds }
}

export async function floor(context) {
  const spec = { events: context.events }
  const bare = Object.entries(STAGES).map(([name, statements]) => [
    name,
    () => withSeeded(context, 'postcommit', spec, (url) => move(url, statements, spec.events)),
  ])
  const results = await interleave(context.runs, {
    ...Object.fromEntries(bare),
    drizzle: drain(context, 'postcommit', { ...spec, orm: 'drizzle' }),
    'graphile-worker': drain(context, 'graphile-worker', spec),
  })
  printTable(
    'Bare SQL beside a drain with no keys (ratio to graphile-worker)',
    toRows(results, () => results['graphile-worker']['events/s']),
  )
}
