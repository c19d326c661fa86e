import type { Names } from '@postcommit/sql'
import * as shared from '@postcommit/sql'
import { type ColumnType, TABLES, type TableKey } from '@postcommit/sql'
import { DEFAULT_SQL } from './sql.ts'

const TYPES: Record<ColumnType, [scalar: string, attribute?: string]> = {
  bigserial: ['BigInt', '@default(autoincrement())'],
  bigint: ['BigInt'],
  integer: ['Int'],
  boolean: ['Boolean'],
  uuid: ['String', '@db.Uuid'],
  text: ['String'],
  json: ['Json', '@db.Json'],
  timestamptz: ['DateTime', '@db.Timestamptz(6)'],
}

const DEFAULTS = { now: 'now()', 'random-id': `dbgenerated("${DEFAULT_SQL['random-id']}")` }

export const POSTGRES_PRISMA: shared.PrismaDialect = {
  tables: TABLES,
  namesKeys: true,
  field({ type, default: value }) {
    const [scalar, attribute] = typeof type === 'number' ? ['String', `@db.VarChar(${type})`] : TYPES[type]
    const byDefault = value !== undefined && `@default(${typeof value === 'string' ? DEFAULTS[value] : value})`
    return { scalar, attributes: [byDefault, attribute] }
  },
}

export const renderPrismaModel = (key: TableKey, names: Names): string =>
  shared.renderPrismaModel(POSTGRES_PRISMA, key, names)
export const renderPrisma = (names: Names): string => shared.renderPrisma(POSTGRES_PRISMA, names)
