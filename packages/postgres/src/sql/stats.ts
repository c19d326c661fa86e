import { type DeadLetterGroup, RATE_SAMPLE, type Stats } from '@postcommit/core'
import type { Names } from '@postcommit/sql'
import { afterMs, epochMs, given, NOW, withInput } from './fragments.ts'

const ageMs = (time: string) => `greatest(0, ${epochMs(NOW)} - ${epochMs(time)})`

// Each table is read once and whole, which Postgres can do in parallel. The rest are single index entries.
export const statsSql = ({ sql }: Names): string => `
  with waiting as materialized (
    select count(*) filter (where not unrouted) as routable,
      count(*) filter (where not unrouted and deliver_at > ${NOW}) as delayed,
      count(*) filter (where unrouted) as unrouted
    from ${sql.events}
  ),
  streams as materialized (
    select subscription, sum(backlog) as backlog,
      sum(claimed) filter (where available_at > ${NOW} and lease is not null) as in_flight,
      count(*) filter (where available_at > ${NOW} and lease is null) as retrying,
      count(*) filter (where blockers > 0) as blocked
    from ${sql.streams} group by subscription
  ),
  dead as materialized (select subscription, count(*) from ${sql.deadLetters} group by subscription),
  sample as materialized (
    select subscription, state, archived_at from ${sql.archive}
    where archived_at > ${afterMs(`-${RATE_SAMPLE.ms}`)} order by archived_at desc limit (select ${RATE_SAMPLE.size})
  ),
  span as materialized (
    select coalesce(
      (select greatest(100, ${ageMs('min(archived_at)')}) from sample having count(*) = ${RATE_SAMPLE.size}),
      ${RATE_SAMPLE.ms}
    ) as ms
  ),
  completed as materialized (select subscription, count(*) from sample where state <> 'discarded' group by subscription)
  select json_build_object(
    'new', routable - delayed,
    'oldestNewAgeMs', greatest(
      (select ${ageMs('created_at')} from ${sql.events}
       where not unrouted and deliver_at is null order by deliver_at, seq limit 1),
      (select ${ageMs('deliver_at')} from ${sql.events}
       where not unrouted and deliver_at <= ${NOW} order by deliver_at, seq limit 1)
    ),
    'delayed', delayed,
    'unrouted', unrouted,
    'subscriptions', array(
      select json_build_object(
        'name', name,
        'patterns', patterns,
        'backlog', coalesce(streams.backlog, 0),
        'oldestAgeMs', (
          select ${ageMs('routed_at')} from ${sql.deliveries}
          where streams.backlog > 0 and subscription >= s.name and subscription <= s.name
          order by subscription, position limit 1
        ),
        'inFlight', coalesce(streams.in_flight, 0),
        'retrying', coalesce(streams.retrying, 0),
        'dead', coalesce(dead.count, 0),
        'blockedKeys', coalesce(streams.blocked, 0),
        'ratePerSecond', round(coalesce(completed.count, 0) * 1000.0 / (select ms from span), 3),
        'paused', paused,
        'outageSince', (select ${epochMs('outage_since')} where outage_since is not null),
        'lastError', last_error,
        'lastErrorAt', (select ${epochMs('last_error_at')} where last_error_at is not null),
        'lastSeenAt', (select ${epochMs('last_seen_at')} where last_seen_at is not null)
      )
      from ${sql.subscriptions} s
        left join streams on streams.subscription = name
        left join dead on dead.subscription = name
        left join completed on completed.subscription = name
      order by name collate "C"
    )
  )::text as result
  from waiting`

export const deadLetterGroupsSql = ({ sql }: Names): string => `
  ${withInput('"limit" int')}
  select coalesce(json_agg(groups order by count desc), '[]')::text as result
  from (
    select subscription, last_error as error, count(*),
      ${epochMs('min(died_at)')} as "firstAt", ${epochMs('max(died_at)')} as "lastAt"
    from ${sql.deadLetters} group by subscription, last_error order by count(*) desc, min(position) limit ${given('"limit"')}
  ) groups`

const TIMES = new Set(['outageSince', 'lastErrorAt', 'lastSeenAt', 'firstAt', 'lastAt'])

/** Turns the times of a result into dates, and leaves out its nulls. */
export function parseStats<T extends Stats | DeadLetterGroup[]>(json: string): T {
  return JSON.parse(json, (name, value) => (value === null ? undefined : TIMES.has(name) ? new Date(value) : value))
}
