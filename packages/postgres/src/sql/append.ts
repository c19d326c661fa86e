import type { NewEvent } from '@postcommit/core'
import type { Names } from '@postcommit/sql'
import type { Statement } from '../driver.ts'
import { afterMs, isoTime, NOW } from './fragments.ts'

interface Field {
  readonly name: string
  /** What its text is cast to, unless it stays text. */
  readonly cast?: string
  of(event: NewEvent): string | number | boolean | undefined
}

/** What every event may have. Each is a column of the same name. */
const PLAIN: readonly Field[] = [
  { name: 'id', of: (event) => event.id },
  { name: 'source', of: (event) => event.source },
  { name: 'type', of: (event) => event.type },
  { name: 'key', of: (event) => event.key },
  { name: 'payload', cast: 'json', of: (event) => event.payloadJson },
  { name: 'attributes', cast: 'json', of: (event) => event.attributesJson },
  { name: 'correlation_id', of: (event) => event.correlationId },
  { name: 'causation_id', of: (event) => event.causationId },
  { name: 'occurred_at', cast: 'timestamptz', of: (event) => isoTime(event.occurredAt) },
]

/** What takes the longer statements. */
const SPECIAL: readonly Field[] = [
  { name: 'idempotency_key', of: (event) => event.idempotencyKey },
  { name: 'delay_ms', cast: 'float8', of: (event) => event.delayMs },
  { name: 'deliver_at', cast: 'timestamptz', of: (event) => isoTime(event.deliverAt) },
  { name: 'received', cast: 'boolean', of: (event) => event.received },
  { name: 'target', of: (event) => event.target },
]

const ALL = [...PLAIN, ...SPECIAL]

const nameList = (fields: readonly Field[]) => fields.map(({ name }) => name).join(', ')
const typed = (text: string, { cast }: Field) => (cast ? `${text}::${cast}` : text)

/** A query of the JSON of `toRows`, numbered as `ordinality`. */
const rowsOf = (fields: readonly Field[]) => `
  select ${fields.map((field) => typed(field.name, field))}, ordinality
  from rows from (json_to_recordset($1::text::json) as (${fields.map(({ name }) => `${name} text`)})) with ordinality`

function toRows(fields: readonly Field[], events: readonly NewEvent[]): Record<string, unknown>[] {
  return events.map((event) => {
    const row: Record<string, unknown> = {}
    for (const { name, of } of fields) row[name] = of(event)
    return row
  })
}

// A time that has passed is no delay: it must not move the event ahead of earlier ones.
const DELIVER_AT = `case when delay_ms > 0 then ${afterMs('delay_ms')} when deliver_at > ${NOW} then deliver_at end`

const insert = ({ sql }: Names, from: string) => `
  insert into ${sql.events} (${nameList(PLAIN)}, received, created_at, deliver_at, target)
  select ${nameList(PLAIN)}, received is true, ${NOW}, ${DELIVER_AT}, target
  from ${from}
  order by ordinality`

export const TRANSACTION_ID = 'pg_current_xact_id()::text'

/**
 * Idempotency keys are rows of the inbox under the consumer `''`. They are taken in a fixed order, so that
 * transactions with the same keys wait for each other rather than deadlock.
 */
const careful = (names: Names, condition: string) => `
  with batch as materialized (${rowsOf(ALL)} where ${condition}),
  fresh as (
    insert into ${names.sql.inbox} (consumer, source, id, created_at)
    select '', type, idempotency_key, ${NOW} from batch where idempotency_key is not null order by 2, 3
    on conflict do nothing
    returning source, id
  ),
  inserted as (${insert(
    names,
    'batch where idempotency_key is null or (type, idempotency_key) in (select source, id from fresh)',
  )})
  select ${TRANSACTION_ID} as result`

/** Parsing and planning cost more than inserting a few rows, so the usual case names only the columns that it uses. */
function plainStatement({ sql }: Names, events: readonly NewEvent[]): Statement {
  const rows = toRows(PLAIN, events)
  const used = PLAIN.filter(({ name }) => rows.some((row) => row[name] !== undefined))
  const into = `insert into ${sql.events} (${nameList(used)}, created_at)`
  if (events.length === 1) {
    const text = `${into} values (${used.map((field, index) => typed(`$${index + 1}::text`, field))}, ${NOW})`
    return { text, parameter: used.map(({ name }) => rows[0]?.[name] as string) }
  }
  const text = `${into} select ${nameList(used)}, ${NOW} from (${rowsOf(used)}) e order by ordinality`
  return { text, parameter: JSON.stringify(rows) }
}

function withoutRepeats(events: readonly NewEvent[]): NewEvent[] {
  const seen = new Set<string>()
  return events.filter(
    ({ type, idempotencyKey: key }) => key === undefined || seen.size < seen.add(`${type}\n${key}`).size,
  )
}

/** With `transactionId`, it writes only within that transaction, and its result is the id of the one it ran in. */
export function appendStatement(names: Names, events: readonly NewEvent[], transactionId?: string): Statement {
  if (transactionId === undefined) {
    // Any statement fails in a transaction that Postgres has aborted.
    if (events.length === 0) return { text: 'select null::text as result' }
    if (events.every((event) => SPECIAL.every(({ of }) => of(event) === undefined)))
      return plainStatement(names, events)
  }
  const parameter = JSON.stringify(toRows(ALL, withoutRepeats(events)))
  if (transactionId !== undefined) {
    return { text: careful(names, `${TRANSACTION_ID} = '${BigInt(transactionId)}'`), parameter }
  }
  const deduplicate = events.some((event) => event.idempotencyKey !== undefined)
  return { text: deduplicate ? careful(names, 'true') : insert(names, `(${rowsOf(ALL)}) e`), parameter }
}
