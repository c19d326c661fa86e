import { messageOf, OutboxError } from '@postcommit/core'
import type { Names } from '@postcommit/sql'
import { dependentTables, refuseNewer, SCHEMA_VERSION } from '@postcommit/sql'
import type { Driver } from '../driver.ts'
import { type Catalog, readCatalog } from './catalog.ts'
import { checkSchema, conflictIn } from './check.ts'
import { createSchemaSql, MIGRATIONS, type Step } from './sql.ts'

// One lock for the whole database, since outboxes of different names may race to create one Postgres schema.
// The key is "postcomm" in ASCII.
const LOCK = 'SELECT pg_advisory_xact_lock(8101821198384459117)::text AS result'

const NAME_TAKEN: readonly unknown[] = ['42P07', '42710']

/** Creates what is missing, all or nothing. `from` is 0 if any table was missing. */
export function migrate<Tx>(driver: Driver<Tx>, names: Names): Promise<{ from: number; to: number }> {
  return driver.transaction(async (tx) => {
    const run = (text: string) => driver.query({ text }, tx)
    await run(LOCK)
    const catalog = await readCatalog(driver, names, tx)
    refuseNewer(catalog, names)
    const conflict = conflictIn(catalog, names) ?? (await strandedRows(catalog, names, run))
    if (conflict) throw new OutboxError('SCHEMA_CONFLICT', `${conflict} Nothing was changed.`)

    // IF NOT EXISTS is not enough: Postgres checks the privilege first.
    if (names.schema !== undefined && !catalog.schemaExists) await run(createSchemaSql(names.schema))
    for (const step of MIGRATIONS.flatMap(({ steps }) => steps(names))) {
      if (!isDone(step, catalog)) await run(step.sql).catch(explainTakenName)
    }
    await checkSchema(driver, names, tx)
    return { from: catalog.missing.length > 0 ? 0 : catalog.version, to: SCHEMA_VERSION }
  })
}

function isDone({ table, index }: Step, { tables }: Catalog): boolean {
  const found = tables[table]
  return found !== undefined && (index === undefined || found.indexes.includes(index))
}

// A table that was renamed out of the way keeps the names of its indexes.
function explainTakenName(error: unknown): never {
  if (!(error instanceof OutboxError && NAME_TAKEN.includes(error.context.sqlState))) throw error
  throw new OutboxError(
    'SCHEMA_CONFLICT',
    `${messageOf(error)}. Rename what has that name, or choose other names with --prefix or --schema and give the ` +
      'ORM adapter the same options. Nothing was changed.',
    { cause: error },
  )
}

async function strandedRows(
  { missing }: Catalog,
  names: Names,
  run: (text: string) => Promise<string | undefined>,
): Promise<string | undefined> {
  for (const { key, problem } of dependentTables(names, missing)) {
    if (await run(`SELECT 'row' AS result FROM ${names.sql[key]} LIMIT 1`)) return problem
  }
  return undefined
}
