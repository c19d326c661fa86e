import type { Fault, Names } from '@postcommit/sql'
import { type Ask, OUTBOX } from './ask.ts'

interface Usage {
  readonly name: string
  readonly live: number
  readonly dead: number
  readonly bytes: number
  readonly vacuumed: boolean
  readonly autovacuum: boolean
}

// A busy queue table is mostly dead rows between two runs of autovacuum, so their share alone says nothing.
const READ_USAGE = `
  with ${OUTBOX}
  select coalesce(json_agg(json_build_object(
    'name', name,
    'live', greatest(n_live_tup, reltuples::int8),
    'dead', n_dead_tup,
    'bytes', pg_relation_size(c.oid),
    'vacuumed', (greatest(last_vacuum, last_autovacuum) > now() - interval '10 minutes') is true,
    'autovacuum', not exists (
      select from pg_options_to_table(reloptions)
      where case when option_name = 'autovacuum_enabled' then not option_value::boolean end)
  ) order by name), '[]')::text as result
  from outbox join pg_class c on c.oid = outbox.oid join pg_stat_all_tables on relid = c.oid`

const MIN_DEAD_ROWS = 50_000
const MIN_BYTES = 32 * 1024 * 1024
/** Twice a page. No row fills more than one, since large values are stored apart. */
const MAX_BYTES_A_ROW = 16 * 1024

export async function findBloat(ask: Ask, names: Names): Promise<Fault[]> {
  const faults: Fault[] = []
  const warn = (message: string, remedy: string) => faults.push({ level: 'warning', message, remedy })
  for (const usage of await ask<Usage[]>(READ_USAGE, Object.values(names.sql))) {
    const { name, live, dead, bytes } = usage
    if (!usage.autovacuum) warn(`Autovacuum is off for ${name}.`, `ALTER TABLE ${name} RESET (autovacuum_enabled);`)
    if (dead >= MIN_DEAD_ROWS && dead > live && !usage.vacuumed) {
      warn(`${name} has about ${dead} dead rows, and no vacuum in the last 10 minutes.`, `VACUUM ${name};`)
    } else if (bytes >= MIN_BYTES && bytes > (live + dead) * MAX_BYTES_A_ROW) {
      warn(
        `${name} takes ${Math.round(bytes / 2 ** 20)} MiB and is nearly empty.`,
        `This frees the space, and locks the table while it runs: VACUUM FULL ${name};`,
      )
    }
  }
  return faults
}
