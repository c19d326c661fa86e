import { type Column, type Names, TABLE_KEYS, TABLES, type TableKey } from '@postcommit/sql'
import type { Driver } from '../driver.ts'

/** Whatever has the name of one of the outbox tables. */
export interface Relation {
  readonly schema: string
  readonly name: string
  /** Whether the outbox's statements would reach this one. */
  readonly reached: boolean
  readonly isTable: boolean
  readonly columns: Readonly<Record<string, { type: string; default: string | null }>> | null
  readonly indexes: readonly string[]
}

export interface Catalog {
  readonly schemaExists: boolean
  readonly tables: Readonly<Partial<Record<TableKey, Relation>>>
  readonly missing: readonly TableKey[]
  /** The version that the meta table declares, or 0. */
  readonly version: number
  /** Other Postgres schemas that hold outbox tables of these names. */
  readonly elsewhere: readonly string[]
}

// pg_catalog rather than information_schema, which hides what the role has no privilege on.
// With a schema for each tenant there are many outboxes, so of the others it reads only the meta table, and it looks
// rows up rather than join whole catalogs.
const READ_CATALOG = `
WITH input AS (SELECT $1::text::json AS names)
SELECT json_build_object(
  'schemaExists', EXISTS (SELECT FROM pg_catalog.pg_namespace WHERE nspname = names->>'schema'),
  'relations', ARRAY(
    SELECT json_build_object(
      'schema', n.nspname,
      'name', c.relname,
      'reached', reached,
      'isTable', c.relkind IN ('r', 'p'),
      'columns', (
        SELECT json_object_agg(a.attname, json_build_object(
          'type', (SELECT typname FROM pg_catalog.pg_type WHERE oid = a.atttypid),
          'default', (
            SELECT pg_catalog.pg_get_expr(adbin, adrelid) FROM pg_catalog.pg_attrdef
            WHERE a.atthasdef AND adrelid = a.attrelid AND adnum = a.attnum)))
        FROM pg_catalog.pg_attribute a
        WHERE a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped),
      'indexes', ARRAY(
        SELECT (SELECT relname FROM pg_catalog.pg_class WHERE oid = indexrelid) FROM pg_catalog.pg_index
        WHERE reached AND indrelid = c.oid))
    FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace,
      coalesce(n.nspname = names->>'schema', pg_catalog.pg_table_is_visible(c.oid), false) AS reached
    WHERE c.relname = ANY (ARRAY(SELECT json_array_elements_text(names->'tables'))::name[])
      AND (reached OR c.relname = names->>'meta')
    ORDER BY n.nspname)
)::text AS result
FROM input`

export async function readCatalog<Tx>(driver: Driver<Tx>, names: Names, tx?: Tx): Promise<Catalog> {
  const parameter = JSON.stringify({
    schema: names.schema,
    tables: Object.values(names.tables),
    meta: names.tables.meta,
  })
  const result = await driver.query({ text: READ_CATALOG, parameter }, tx)
  const { schemaExists, relations }: { schemaExists: boolean; relations: Relation[] } = JSON.parse(String(result))
  const tables: Catalog['tables'] = Object.fromEntries(
    TABLE_KEYS.map((key) => [key, relations.find(({ name, reached }) => reached && name === names.tables[key])]),
  )
  return {
    schemaExists,
    tables,
    missing: TABLE_KEYS.filter((key) => !tables[key]),
    version: versionOf(tables.meta),
    elsewhere: relations
      .filter((each) => !each.reached && each.name === names.tables.meta && versionOf(each) > 0)
      .map((each) => each.schema),
  }
}

function versionOf(meta: Relation | undefined): number {
  // `revision` tells this table from another library's that also has a `version`.
  const declared = meta?.columns?.revision && meta.columns.version?.default
  return declared && /^\d+$/.test(declared) ? Number(declared) : 0
}

const CATALOG_TYPES: Record<string, string> = { bigserial: 'int8', bigint: 'int8', integer: 'int4', boolean: 'bool' }
const catalogType = ({ type }: Column) => (typeof type === 'number' ? 'varchar' : (CATALOG_TYPES[type] ?? type))

/** How a relation falls short of the outbox table `key`, if it does. Added columns and indexes do not count. */
export function mismatchOf(key: TableKey, { isTable, columns }: Relation): string | undefined {
  if (!isTable) return 'it is not a table'
  for (const column of TABLES[key].columns) {
    const found = columns?.[column.name]
    const expected = catalogType(column)
    if (!found) return `it has no column "${column.name}"`
    if (found.type !== expected) return `its column "${column.name}" is ${found.type}, not ${expected}`
    if (column.default !== undefined && found.default === null) return `its column "${column.name}" has no default`
  }
  return undefined
}
