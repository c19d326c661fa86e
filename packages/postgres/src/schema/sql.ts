import {
  type Column,
  indexName,
  type Names,
  primaryKeyName,
  quoteName,
  TABLE_KEYS,
  TABLES,
  type TableKey,
} from '@postcommit/sql'

/** One statement of a migration, which creates a table or one of its indexes. */
export interface Step {
  readonly table: TableKey
  readonly index?: string
  readonly sql: string
}

// Spelled as Postgres prints them back, since the ORMs' migration tools compare the text.
export const DEFAULT_SQL: Readonly<Record<'now' | 'random-id', string>> = {
  now: 'CURRENT_TIMESTAMP',
  'random-id': 'gen_random_uuid()',
}

export { indexName, primaryKeyName }
export const createSchemaSql = (schema: string): string => `CREATE SCHEMA IF NOT EXISTS ${quoteName(schema)}`

const columnList = (columns: readonly string[]) => `(${columns.map(quoteName).join(', ')})`

function columnSql({ name, type, nullable, default: value }: Column): string {
  const typeSql = typeof type === 'number' ? `varchar(${type})` : type === 'timestamptz' ? 'timestamptz(6)' : type
  const defaultSql = value === undefined ? '' : ` DEFAULT ${typeof value === 'string' ? DEFAULT_SQL[value] : value}`
  return `${quoteName(name)} ${typeSql}${nullable ? '' : ' NOT NULL'}${defaultSql}`
}

function tableSteps(table: TableKey, names: Names): Step[] {
  const { columns, primaryKey, indexes } = TABLES[table]
  const name = names.tables[table]
  const lines = [
    ...columns.map(columnSql),
    `CONSTRAINT ${quoteName(primaryKeyName(name))} PRIMARY KEY ${columnList(primaryKey)}`,
  ]
  return [
    { table, sql: `CREATE TABLE ${names.sql[table]} (\n  ${lines.join(',\n  ')}\n)` },
    ...Object.entries(indexes).map(([suffix, indexed]) => {
      const index = indexName(name, suffix)
      return { table, index, sql: `CREATE INDEX ${quoteName(index)} ON ${names.sql[table]} ${columnList(indexed)}` }
    }),
  ]
}

export interface Migration {
  readonly version: number
  steps(names: Names): Step[]
}

/** Oldest first. Together they must build exactly `TABLES`. */
export const MIGRATIONS: readonly Migration[] = [
  { version: 1, steps: (names) => TABLE_KEYS.flatMap((table) => tableSteps(table, names)) },
]

export function renderMigration({ version, steps }: Migration, names: Names): string {
  const statements = steps(names).map(({ table, index, sql }) =>
    index === undefined ? `\n-- ${TABLES[table].purpose}\n${sql};\n` : `${sql};\n`,
  )
  const schema = version === 1 && names.schema !== undefined ? `\n${createSchemaSql(names.schema)};\n` : ''
  return `-- The outbox tables of postcommit, schema version ${version}.\n${schema}${statements.join('')}`
}

/** A script that creates the tables where there are none. */
export function renderSql(names: Names): string {
  return MIGRATIONS.map((migration) => renderMigration(migration, names)).join('\n')
}
