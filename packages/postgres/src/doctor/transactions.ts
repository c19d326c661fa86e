import type { Fault, Names } from '@postcommit/sql'
import { type Ask, OUTBOX } from './ask.ts'

interface Holders {
  readonly sessions: readonly {
    pid: number
    role: string
    application: string | null
    state: string | null
    seconds: number | null
    locks: boolean
  }[]
  readonly prepared: readonly { gid: string; seconds: number }[]
  readonly slots: readonly { name: string; behind: number }[]
  readonly hidden: number
}

/** Transactions by which a replication slot may trail before it counts as holding vacuum back. */
const MAX_SLOT_LAG = 1_000_000

// The text of a session's query is left out, since it may hold a payload.
const readHolders = (maxAgeMs: number) => `
  with ${OUTBOX},
  cutoff as (select clock_timestamp() - ${maxAgeMs} * interval '1 millisecond' as at),
  sessions as (
    select pid, usename as role, nullif(application_name, '') as application, state, xact_start,
      floor(date_part('epoch', clock_timestamp() - xact_start)) as seconds,
      coalesce(backend_xid, backend_xmin) is not null as holds_rows,
      exists (
        select from pg_locks l join outbox on outbox.oid = l.relation
        where l.pid = a.pid and l.database = a.datid and granted
          and mode in ('ShareLock', 'ShareRowExclusiveLock', 'ExclusiveLock', 'AccessExclusiveLock')
      ) as locks
    from pg_stat_activity a
    where datname = current_database() and pid <> pg_backend_pid() and usename is not null
  )
  select json_build_object(
    'sessions', array(
      select to_json(sessions) from sessions where locks or holds_rows and xact_start < (select at from cutoff)
      order by locks desc, xact_start limit 10),
    'prepared', array(
      select json_build_object('gid', quote_literal(gid), 'seconds', floor(date_part('epoch', now() - prepared)))
      from pg_prepared_xacts where database = current_database() and prepared < (select at from cutoff) limit 10),
    'slots', array(
      select json_build_object('name', slot_name, 'behind', age(xmin))
      from pg_replication_slots where age(xmin) > ${MAX_SLOT_LAG} and xmin is not null),
    'hidden', (select count(*) from sessions where state is null and holds_rows)
  )::text as result`

const EFFECT = 'Until it ends, vacuum cannot clear delivered rows, and workers slow down.'

/** Finds what locks the tables, or keeps vacuum from them. */
export async function findLongTransactions(ask: Ask, names: Names, maxAgeMs: number): Promise<Fault[]> {
  const { sessions, prepared, slots, hidden } = await ask<Holders>(readHolders(maxAgeMs), Object.values(names.sql))
  const faults: Fault[] = []
  for (const { pid, role, application, state, seconds, locks } of sessions) {
    const who = `Session ${pid} (${[role, application, state].filter(Boolean).join(', ')})`
    faults.push({
      level: locks ? 'problem' : 'warning',
      message: locks
        ? `${who} has locked an outbox table against writes.`
        : `${who} has had a transaction open for ${seconds} s. ${EFFECT}`,
      remedy: `Let it finish, or roll it back: SELECT pg_terminate_backend(${pid});`,
    })
  }
  for (const { gid, seconds } of prepared) {
    faults.push({
      level: 'warning',
      message: `A transaction was prepared ${seconds} s ago. ${EFFECT}`,
      remedy: `End it with COMMIT PREPARED ${gid} or ROLLBACK PREPARED ${gid}.`,
    })
  }
  for (const { name, behind } of slots) {
    faults.push({
      level: 'warning',
      message: `The replication slot ${name} is ${behind} transactions behind, and holds vacuum back.`,
      remedy: 'Bring its replica back, or drop the slot.',
    })
  }
  if (faults.length > 0 || hidden === 0) return faults
  const message = `None that this role can see is long. It needs pg_read_all_stats to see the age of ${hidden} more.`
  return [{ level: 'ok', message }]
}
