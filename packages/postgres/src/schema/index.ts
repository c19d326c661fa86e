export {
  type Column,
  type ColumnType,
  commandLine,
  type Names,
  optionsCode,
  quoteName,
  renderDrizzle,
  resolveNames,
  SCHEMA_VERSION,
  TABLE_KEYS,
  TABLES,
  type TableKey,
  type TableOptions,
} from '@postcommit/sql'
export { checkSchema } from './check.ts'
export { migrate } from './migrate.ts'
export { type PgClient, type PgPool, pgDriver } from './pg-driver.ts'
export { planMigration } from './plan.ts'
export { POSTGRES_PRISMA, renderPrisma, renderPrismaModel } from './prisma.ts'
export { rollback } from './rollback.ts'
export { DEFAULT_SQL, indexName, primaryKeyName, renderSql } from './sql.ts'
