import { OutboxError } from '@postcommit/core'
import type { Names } from '@postcommit/sql'
import { SCHEMA_VERSION } from '@postcommit/sql'
import type { Driver } from '../driver.ts'
import { readCatalog } from './catalog.ts'
import { migrate } from './migrate.ts'

/** Runs `migrate` itself with only its reads sent, so that the plan and the refusals cannot differ from its own. */
export async function planMigration<Tx>(
  driver: Driver<Tx>,
  names: Names,
): Promise<{ from: number; to: number; statements: string[] }> {
  const statements: string[] = []
  const recorder: Driver<Tx> = {
    transaction: (work) =>
      driver.transaction(async (tx) => {
        await driver.query({ text: 'SET TRANSACTION READ ONLY' }, tx)
        return work(tx)
      }),
    async query(statement, tx) {
      if (/^\s*(SELECT|WITH)\b/i.test(statement.text)) return driver.query(statement, tx)
      statements.push(statement.text)
      return undefined
    },
  }
  await migrate(recorder, names).catch((error) => {
    // It ends by checking the tables that it believes it has made.
    if (!(statements.length > 0 && error instanceof OutboxError && error.code === 'SCHEMA_MISSING')) throw error
  })
  const { missing, version } = await readCatalog(driver, names)
  return { from: missing.length > 0 ? 0 : version, to: SCHEMA_VERSION, statements }
}
