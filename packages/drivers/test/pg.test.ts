import { createBus, NoTransactionError, TransactionClosedError } from '@postcommit/core'
import { until } from '@postcommit/test-services'
import pg from 'pg'
import { expect, test } from 'vitest'
import { next } from '../../../tests/suites/harness.ts'
import { describeOrm } from '../../../tests/suites/postgres.ts'
import { withOutbox } from '../src/pg.ts'
import { event, insertOrder, ORDER, ordersOf } from './support.ts'

const orm = {
  connect(url, options, max) {
    const plain = new pg.Pool({ connectionString: url, max })
    return { plain, client: withOutbox(plain, options), close: () => plain.end() }
  },
  wrap: withOutbox,
  async transaction(pool, work, options) {
    if (pool.transaction) return pool.transaction(work, options)
    const client = await pool.connect()
    try {
      await client.query('BEGIN')
      const result = await work(client)
      await client.query('COMMIT')
      return result
    } catch (error) {
      await client.query('ROLLBACK')
      throw error
    } finally {
      client.release()
    }
  },
  savepoint: (tx, work) => tx.transaction(work),
  execute: async (tx, text) => (await tx.query(text)).rows,
  findOrder: async (tx, id) => (await tx.query(ORDER, [id])).rows[0],
  serializable: { isolationLevel: 'serializable' },
  conflict: { code: '40001' },
}

describeOrm('node-postgres', orm, (open) => {
  test('stays a pool, and leaves the original as it was', async () => {
    const { client, plain, schema, payloads } = await open()
    expect(client).toBeInstanceOf(pg.Pool)
    expect((await client.query('select 1 as one')).rows).toEqual([{ one: 1 }])
    expect(client.totalCount).toBe(plain.totalCount)
    expect('transaction' in plain).toBe(false)
    // Another wrapping of the pool is the same outbox.
    await client.transaction(() => createBus(withOutbox(plain, { schema })).emit(event(1)))
    expect(await payloads()).toEqual([1])
  })

  test('a savepoint takes its rows with it, and lets the transaction go on after an error', async () => {
    const outbox = await open()
    const place = (id) => async (tx) => {
      await outbox.bus.emit(event(id))
      await tx.query(insertOrder(id))
    }
    await outbox.client.transaction(async (tx) => {
      await tx.transaction(place('sp-1'))
      await expect(tx.transaction(place('sp-1'))).rejects.toMatchObject({ code: '23505' })
      const undone = tx.transaction(async () => {
        await place('sp-2')(tx)
        await tx.transaction(place('sp-1')).catch(() => {})
        throw new Error('undo')
      })
      await expect(undone).rejects.toThrow('undo')
    })
    expect([await ordersOf(outbox, 'sp-'), await outbox.payloads()]).toEqual([['sp-1'], ['sp-1']])
  })

  test.each(['ROLLBACK', ' /* now */ commit', '-- here\nSAVEPOINT a', { text: 'end' }, 'select 1; rollback'])(
    'refuses %j and rolls back, even if the error is caught',
    async (statement) => {
      const outbox = await open()
      const steered = outbox.client.transaction(async (tx) => {
        await tx.query(insertOrder('steered'))
        await outbox.bus.emit(event(1))
        await tx.query(statement).catch(() => {})
      })
      await expect(steered).rejects.toMatchObject({ code: 'INVALID_STATE' })
      expect([await ordersOf(outbox, 'steered'), await outbox.payloads()]).toEqual([[], []])
    },
  )

  test('a swallowed error fails the commit even with no events, and an ended tx runs nothing', async () => {
    const { client } = await open()
    await expect(client.transaction((tx) => tx.query('select 1/0').catch(() => {}))).rejects.toThrow('is aborted')
    const { tx } = await client.transaction((tx) => ({ tx }))
    await expect(tx.query('select 1')).rejects.toThrow(TransactionClosedError)
    expect(() => tx.query('select 1', () => {})).toThrow(TransactionClosedError)
  })

  test('a client must be given to emit, and be in a transaction', async () => {
    const { bus, plain, payloads } = await open()
    const client = await plain.connect()
    await expect(bus.emit(event(1), client)).rejects.toThrow(TransactionClosedError)
    await client.query('BEGIN')
    await expect(bus.emit(event(2))).rejects.toThrow(NoTransactionError)
    await client.query('SAVEPOINT a')
    await bus.emit(event(3), client)
    await client.query('ROLLBACK TO a')
    await bus.emit(event(4), client)
    await client.query('COMMIT')
    client.release()
    expect(await payloads()).toEqual([4])
  })

  test('takes readOnly, and refuses unknown options', async () => {
    const { client } = await open()
    const write = (tx) => tx.query(insertOrder('read-only'))
    await expect(client.transaction(write, { readOnly: true })).rejects.toMatchObject({ code: '25006' })
    await expect(client.transaction(write, { isolationLevel: 'x; drop' })).rejects.toThrow('isolationLevel must be')
  })

  test('a lost connection fails its transaction, and a worker carries on', async () => {
    const { bus, client, plain, commit, query, worker, payloads } = await open({ poolSize: 1 })
    const pidOf = async (on) => (await on.query('select pg_backend_pid() as pid')).rows[0].pid
    const cut = client.transaction(async (tx) => {
      await bus.emit(event('lost'))
      await query(`select pg_terminate_backend(${await pidOf(tx)}, 5000)`)
    })
    await expect(cut).rejects.toThrow()
    bus.on('a', () => {})
    const running = worker()
    await running.start()
    const pid = await pidOf(plain)
    await query(`select pg_terminate_backend(${pid}, 5000)`)
    await until(async () => (await pidOf(plain).catch(() => pid)) !== pid)
    const delivered = next(running, 'delivered')
    await commit({ payload: 'kept' })
    await delivered
    expect(await payloads('delivered')).toEqual(['kept'])
  })
})

test('refuses anything but a pool', () => {
  expect(() => withOutbox(new pg.Client())).toThrow('Pool({ max: 1 })')
  expect(() => withOutbox(undefined)).toThrow('node-postgres Pool')
  expect(() => withOutbox(new pg.Pool(), { shema: 'a' })).toThrow('unknown option')
})
