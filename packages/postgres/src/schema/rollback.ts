import { setTimeout as sleep } from 'node:timers/promises'
import { OutboxError } from '@postcommit/core'
import { type Dropped, type Names, refuseUndelivered, TABLE_KEYS } from '@postcommit/sql'
import type { Driver } from '../driver.ts'
import { readCatalog } from './catalog.ts'
import { checkSchema } from './check.ts'

// Emits queue behind a lock that is waited for, so the wait is short. It is also under the default deadlock_timeout,
// so that this transaction gives way rather than one of the application's.
const PREPARE = `select set_config('lock_timeout', '250ms', true), set_config('row_security', 'off', true) as result`
const UNDELIVERED = ['events', 'deliveries', 'deadLetters'] as const
const TRIES = 20
const BUSY: readonly unknown[] = ['55P03', '40P01']

const countRows = ({ sql }: Names, keys: readonly (keyof Names['sql'])[]) =>
  `select json_build_object(${keys.map((key) => `'${key}', (select count(*) from ${sql[key]})`).join(', ')})::text as result`

/** Drops the outbox tables, unless they hold an undelivered event. */
export async function rollback<Tx>(driver: Driver<Tx>, names: Names, dryRun: boolean): Promise<Dropped> {
  if ((await readCatalog(driver, names)).missing.length === TABLE_KEYS.length) {
    return { tables: [], archive: 0, inbox: 0 }
  }
  const tables = Object.values(names.sql)
  const attempt = async (tx: Tx): Promise<Dropped> => {
    const run = (text: string) => driver.query({ text }, tx)
    const count = async (keys: readonly (keyof Names['sql'])[]) => JSON.parse(String(await run(countRows(names, keys))))
    await run(PREPARE)
    // Another library's table may have one of these names, and a table that seems missing may hold events.
    await checkSchema(driver, names, tx)
    refuseUndelivered(await count(UNDELIVERED))
    const history = await count(['archive', 'inbox'])
    if (!dryRun) {
      // The lock waits for every transaction that has written an event, and the next statement sees their commits.
      await run(`LOCK TABLE ${tables.join(', ')} IN ACCESS EXCLUSIVE MODE`)
      refuseUndelivered(await count(UNDELIVERED))
      await run(`DROP TABLE ${tables.join(', ')}`)
    }
    return { tables, ...history }
  }
  for (let tries = 1; tries <= TRIES; tries++) {
    try {
      return await driver.transaction(attempt)
    } catch (error) {
      if (!(error instanceof OutboxError && BUSY.includes(error.context.sqlState))) throw error
      await sleep(100)
    }
  }
  throw new OutboxError(
    'TIMEOUT',
    'Other sessions keep using the outbox tables. Stop the application and its workers first. Nothing was changed.',
  )
}
