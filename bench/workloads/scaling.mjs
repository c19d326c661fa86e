import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { barrier, now, together } from '../harness/child.mjs'
import { createChecker } from '../harness/events.mjs'
import { interleave, printTable, toRows } from '../harness/report.mjs'
import { consumer } from '../systems/postcommit.mjs'
import { withSeeded } from './drain.mjs'

export async function work(url, spec) {
  const calls = []
  const worker = await consumer(url, spec, async ({ n }) => {
    const from = now()
    await sleep(50)
    calls.push({ n, from, to: now() })
  })
  const client = new pg.Client(url)
  await client.connect()
  await barrier()
  const startedAt = now()
  await worker.start()
  while (Number((await client.query(worker.completed)).rows[0].count) < spec.events) await sleep(100)
  await worker.stop()
  return { startedAt, calls }
}

export async function scaling(context) {
  const spec = { events: 6000, keys: 1000, orm: 'drizzle' }
  const contestant = (count) => async () => {
    const run = (url) => together(...Array.from({ length: count }, () => [import.meta.url, 'work', url, spec]))
    const workers = await withSeeded(context, 'postcommit', spec, run)
    const calls = workers.flatMap((worker) => worker.calls).sort((a, b) => a.from - b.from)
    const checker = createChecker(spec)
    for (const { n } of calls) checker.see(n)
    checker.verify()
    const ms = Math.max(...calls.map(({ to }) => to)) - Math.min(...workers.map(({ startedAt }) => startedAt))
    return { 'events/s': (spec.events * 1000) / ms }
  }
  const results = await interleave(context.runs, { '1 process': contestant(1), '4 processes': contestant(4) })
  printTable(
    'Handlers that take 50 ms, 1,000 keys',
    toRows(results, () => results['1 process']['events/s']),
  )
}
