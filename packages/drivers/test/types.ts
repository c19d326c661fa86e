import pg from 'pg'
import { createBus } from 'postcommit'
import { withOutbox as withPg } from 'postcommit/pg'
import { withOutbox as withPostgres } from 'postcommit/postgres'
import postgres from 'postgres'
import { expectTypeOf } from 'vitest'

const pool = withPg(new pg.Pool())
expectTypeOf(pool).toExtend<pg.Pool>()
const bus = createBus(pool)
const { rows } = await bus.withTransaction((tx) => tx.transaction((inner) => inner.query<{ id: string }>('')), {
  isolationLevel: 'serializable',
})
expectTypeOf(rows).toEqualTypeOf<{ id: string }[]>()
bus.on('a', (_, { tx }) => tx.query('select $1', [1]), { transactional: { isolationLevel: 'repeatable read' } })
// @ts-expect-error not a level
await pool.transaction(() => {}, { isolationLevel: 'SERIALIZABLE' })
// @ts-expect-error a transaction's connection is not the callback's to release
await pool.transaction((tx) => tx.release())
// @ts-expect-error not a pool
withPg(new pg.Client())
// @ts-expect-error not wrapped
createBus(new pg.Pool())

const sql = withPostgres(postgres())
expectTypeOf(sql).toExtend<postgres.Sql>()
expectTypeOf(createBus(sql).currentTransaction()).toEqualTypeOf<postgres.TransactionSql | undefined>()
const [row] = await createBus(sql).withTransaction((tx) => tx<{ id: string }[]>`select 1`, { readOnly: true })
expectTypeOf(row).toEqualTypeOf<{ id: string }>()
expectTypeOf(await sql.begin(async () => 1)).toEqualTypeOf<number>()
// @ts-expect-error not wrapped
createBus(postgres())
// @ts-expect-error the other driver
withPostgres(new pg.Pool())
