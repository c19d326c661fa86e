import { OutboxError } from '@postcommit/core'
import {
  absentTables,
  commandLine,
  foreignTable,
  migrationRemedy,
  type Names,
  quoteName,
  refuseNewer,
  SCHEMA_VERSION,
  TABLE_KEYS,
  tablesMissing,
} from '@postcommit/sql'
import type { Driver } from '../driver.ts'
import { type Catalog, mismatchOf, readCatalog } from './catalog.ts'

/** For a statement that met an undefined table or column. */
export const schemaMissing = (names: Names, cause?: unknown): OutboxError =>
  tablesMissing(names, cause, ' If they exist in another Postgres schema, name it in the `schema` option.')

/** Describes the first relation that has an outbox table's name but not its columns. */
export function conflictIn({ tables }: Catalog, names: Names): string | undefined {
  for (const key of TABLE_KEYS) {
    const mismatch = tables[key] && mismatchOf(key, tables[key])
    if (mismatch) return foreignTable(names, key, mismatch)
  }
  return undefined
}

function problemIn(catalog: Catalog, names: Names): string | undefined {
  const { version, missing, elsewhere } = catalog
  if (version > 0 && version < SCHEMA_VERSION) {
    return `The outbox tables are at schema version ${version}, and version ${SCHEMA_VERSION} is needed. ${migrationRemedy(names)}`
  }
  const conflict = conflictIn(catalog, names)
  const [other] = elsewhere
  const hint =
    other === undefined
      ? ''
      : ` There are outbox tables in the Postgres schema ${elsewhere.slice(0, 5).map(quoteName).join(', ')}. To use ` +
        `those, give the ORM adapter the option \`schema: ${JSON.stringify(other)}\` and the role USAGE on that schema.`
  if (conflict) return conflict + hint
  if (missing.length > 0)
    return `${absentTables(names, missing)}${hint}${hint && ' Otherwise:'} ${migrationRemedy(names)}`
  if (version > 0) return undefined
  return (
    `${names.sql.meta} declares no schema version. Restore it to what ` +
    `\`${commandLine('schema --format sql', names)}\` prints.`
  )
}

/** Resolves if the tables are the ones that this release needs. It only reads the catalog. */
export async function checkSchema<Tx>(driver: Driver<Tx>, names: Names, tx?: Tx): Promise<void> {
  const catalog = await readCatalog(driver, names, tx)
  refuseNewer(catalog, names)
  const problem = problemIn(catalog, names)
  if (problem === undefined) return
  throw new OutboxError('SCHEMA_MISSING', problem, { context: { found: catalog.version, expected: SCHEMA_VERSION } })
}
