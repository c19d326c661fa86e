// What an event costs each side. It reads the backend's CPU time from /proc, so Postgres must be on this Linux host.
import { readFileSync } from 'node:fs'
import { createWorker } from 'postcommit'
import { apart } from '../harness/child.mjs'
import { query } from '../harness/databases.mjs'
import { createChecker, TYPE } from '../harness/events.mjs'
import { interleave, printTable, toRows } from '../harness/report.mjs'
import { connect } from '../systems/orms.mjs'
import { measure as drain, withSeeded } from './drain.mjs'

const STEPS = ['route', 'claim', 'settle']

/** Runs the store's operations one at a time, so that the backend's time can be told apart. Gives each one's in µs. */
function meter(store, pid) {
  const backendUs = () => Number(readFileSync(`/proc/${pid}/schedstat`, 'utf8').split(' ')[0]) / 1000
  const spent = {}
  let last = Promise.resolve()
  for (const step of [...STEPS, 'poll', 'renew', 'prune', 'report']) {
    const operation = store[step]
    spent[step] = 0
    store[step] = (...args) => {
      const result = last.then(async () => {
        const before = backendUs()
        const answer = await operation(...args)
        spent[step] += backendUs() - before
        return answer
      })
      last = result.catch(() => {})
      return result
    }
  }
  return spent
}

export async function cpu(url, spec) {
  const { bus, client } = await connect('drizzle', url, 1)
  const [{ pid }] = (await client.execute('select pg_backend_pid() as pid')).rows
  const spent = meter(client.$outbox.store, pid)
  const [checker, done] = [createChecker(spec), Promise.withResolvers()]
  bus.on(TYPE, ({ payload }) => {
    checker.see(payload.n)
    if (checker.count === spec.events) done.resolve()
  })
  const worker = createWorker(bus)
  const before = process.cpuUsage()
  await worker.start()
  await done.promise
  await worker.stop()
  const { user, system } = process.cpuUsage(before)
  checker.verify({ whole: true })
  const totals = [...STEPS.map((step) => [step, spent[step]]), ['worker', user + system]]
  return Object.fromEntries(totals.map(([name, us]) => [`${name} (µs)`, us / spec.events]))
}

export async function wal(system, url, spec) {
  const written = async () => Number((await query(url, "select pg_current_wal_insert_lsn() - '0/0' as n")).rows[0].n)
  const before = await written()
  await drain(system, url, spec)
  return { 'WAL (bytes)': ((await written()) - before) / spec.events }
}

export async function profile(context) {
  const { runs, events } = context
  const onCopy = (system, spec, name, ...first) =>
    withSeeded(context, system, spec, (url) => apart(import.meta.url, name, ...first, url, spec))
  const keys = { 'no keys': undefined, '1,000 keys': 1000, 'a key for each event': events }
  const drains = Object.entries(keys).map(([name, keys]) => [name, () => onCopy('postcommit', { events, keys }, 'cpu')])
  printTable('CPU for each event, on Drizzle', toRows(await interleave(runs, Object.fromEntries(drains))))
  const systems = ['postcommit', 'graphile-worker'].map((system) => [
    system,
    () => onCopy(system, { events, orm: 'drizzle' }, 'wal', system),
  ])
  printTable('WAL for each keyless event', toRows(await interleave(runs, Object.fromEntries(systems))))
}
