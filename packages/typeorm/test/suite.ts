import { createBus, NoTransactionError, TransactionClosedError } from '@postcommit/core'
import { until } from '@postcommit/test-services'
import { expect, test } from 'vitest'
import { gate } from '../../../tests/suites/harness.ts'
import { describeOrm } from '../../../tests/suites/postgres.ts'
import { event, insertOrder, ordersOf } from '../../drivers/test/support.ts'
import { withOutbox } from '../src/index.ts'

export function describeTypeOrm(title, { DataSource, EntitySchema }) {
  const Order = new EntitySchema({
    name: 'Order',
    tableName: 'orders',
    columns: {
      id: { type: 'text', primary: true },
      total: { type: 'numeric', nullable: true },
      views: { type: 'bigint', nullable: true },
      receipt: { type: 'bytea', nullable: true },
      placedAt: { type: 'timestamptz', name: 'placed_at', nullable: true },
    },
  })
  const source = (url, poolSize) => new DataSource({ type: 'postgres', url, poolSize, entities: [Order] })

  const orm = {
    async connect(url, options, poolSize) {
      const [client, plain] = [withOutbox(source(url, poolSize), options), source(url, 1)]
      await client.initialize()
      return { client, plain, close: () => Promise.all([client.destroy(), plain.isInitialized && plain.destroy()]) }
    },
    async transaction(dataSource, work, options) {
      if (!dataSource.isInitialized) await dataSource.initialize()
      return options ? dataSource.transaction(options.isolationLevel, work) : dataSource.transaction(work)
    },
    savepoint: (manager, work) => manager.transaction(work),
    execute: (manager, text) => manager.query(text),
    findOrder: (manager, id) => manager.findOneBy(Order, { id }),
    serializable: { isolationLevel: 'SERIALIZABLE' },
    conflict: { name: 'QueryFailedError', code: '40001', driverError: { code: '40001' } },
  }

  describeOrm(title, orm, (open) => {
    test("captures the manager's, a repository's and an idle query runner's transactions", async () => {
      const { client, bus, payloads } = await open()
      const runner = client.createQueryRunner()
      const managers = [client.manager, client.getRepository(Order).manager, runner.manager, runner.manager]
      for (const [index, manager] of managers.entries()) {
        await manager.transaction(() => bus.emit(event(index)))
        const undone = manager.transaction(() =>
          bus.emit(event('undone')).then(() => Promise.reject(new Error('undo'))),
        )
        await expect(undone).rejects.toThrow('undo')
      }
      await runner.release()
      expect(await payloads()).toEqual([0, 1, 2, 3])
    })

    test('a savepoint takes its rows with it, and the outer manager works afterwards', async () => {
      const outbox = await open()
      const place = (id) => async (manager) => {
        await outbox.bus.emit(event(id), manager)
        await manager.insert(Order, { id })
      }
      await outbox.client.transaction(async (manager) => {
        await manager.transaction(place('sp-1'))
        const undone = manager.transaction(async (inner) => {
          await place('sp-2')(inner)
          await manager.transaction(place('sp-1'))
        })
        await expect(undone).rejects.toMatchObject({ code: '23505' })
        await place('sp-3')(manager)
      })
      expect([await ordersOf(outbox, 'sp-'), await outbox.payloads()]).toEqual(Array(2).fill(['sp-1', 'sp-3']))
    })

    test.each(['afterTransactionCommit', 'beforeTransactionRollback'])(
      'a savepoint whose %s subscriber throws rolls all back',
      async (hook) => {
        const outbox = await open()
        const faults = [new Error('subscriber')]
        const subscriber = { [hook]: () => faults.length > 0 && Promise.reject(faults.pop()) }
        const whole = outbox.client.transaction(async (manager) => {
          await manager.query(insertOrder('hooked-outer'))
          await outbox.bus.emit(event('outer'))
          outbox.client.subscribers.push(subscriber)
          const nested = manager.transaction(async () => {
            await manager.query(insertOrder('hooked-inner'))
            await outbox.bus.emit(event('inner'))
            if (hook === 'beforeTransactionRollback') throw new Error('undo')
          })
          await nested.catch(() => {})
        })
        const failed = await whole.then(() => false, Boolean)
        expect([failed, await ordersOf(outbox, 'hooked-'), await outbox.payloads()]).toEqual([true, [], []])
      },
    )

    test('a savepoint that caught a failed statement takes only itself along', async () => {
      const outbox = await open()
      const whole = outbox.client.transaction(async (manager) => {
        await manager.query(insertOrder('caught'))
        await outbox.bus.emit(event('caught'))
        await manager.transaction(() => manager.query('select 1 / 0').catch(() => {})).catch(() => {})
      })
      await whole.catch(() => {})
      expect([await ordersOf(outbox, 'caught'), await outbox.payloads()]).toEqual([['caught'], ['caught']])
    })

    test('a transaction started by hand needs its manager given to emit, and its savepoints count', async () => {
      const { client, bus, payloads } = await open()
      const runner = client.createQueryRunner()
      await runner.manager.transaction(() => bus.emit(event('captured')))
      await expect(bus.emit(event('none'), runner.manager)).rejects.toThrow(TransactionClosedError)
      for (const end of ['commitTransaction', 'rollbackTransaction']) {
        await runner.startTransaction()
        await expect(bus.emit(event('ambient'))).rejects.toThrow(NoTransactionError)
        await expect(runner.manager.transaction(() => bus.emit(event('ambient')))).rejects.toThrow(NoTransactionError)
        await bus.emit(event(end), runner.manager)
        await runner.startTransaction()
        await bus.emit(event('savepoint'), runner.manager)
        await runner.rollbackTransaction()
        await runner[end]()
      }
      await runner.release()
      await expect(bus.emit(event('none'), client.manager)).rejects.toThrow(NoTransactionError)
      expect(await payloads()).toEqual(['captured', 'commitTransaction'])
    })

    test.each(['startTransaction', 'commitTransaction', 'rollbackTransaction'])(
      'queryRunner.%s() inside a callback is refused and rolls back, even if the error is caught',
      async (method) => {
        const outbox = await open()
        const steered = outbox.client.transaction(async (manager) => {
          await manager.query(insertOrder('steered'))
          await outbox.bus.emit(event(1))
          await manager.queryRunner[method]().catch(() => {})
        })
        await expect(steered).rejects.toThrow(`queryRunner.${method}()`)
        expect([await ordersOf(outbox, 'steered'), await outbox.payloads()]).toEqual([[], []])
      },
    )

    test.each(['starting', 'running'])(
      'a savepoint left %s rolls all back, and leaves no transaction open',
      async (when) => {
        const outbox = await open({ poolSize: 1 })
        const [entered, finish] = [gate(), gate()]
        let left
        const careless = outbox.client.transaction(async (manager) => {
          await manager.query(insertOrder('careless'))
          left = manager.transaction(() => entered.open() ?? finish.opened).catch((error) => error)
          if (when === 'running') await entered.opened
        })
        await expect(careless).rejects.toMatchObject({ code: 'CONCURRENT_SAVEPOINT' })
        await outbox.client.transaction(async () => {
          finish.open()
          expect(await left).toBeInstanceOf(TransactionClosedError)
          await outbox.bus.emit(event('next'))
        })
        expect([await ordersOf(outbox, 'careless'), await outbox.payloads()]).toEqual([[], ['next']])
      },
    )

    test('a subscriber can still query after the commit, and so can the owner of a query runner', async () => {
      const outbox = await open()
      const { client, bus } = outbox
      client.subscribers.push({
        afterTransactionCommit: ({ queryRunner }) => queryRunner.query(insertOrder('after-1')),
      })
      const runner = client.createQueryRunner()
      await runner.manager.transaction(() => bus.emit(event(1)))
      await runner.query(insertOrder('after-2')).finally(() => runner.release())
      expect(await ordersOf(outbox, 'after')).toEqual(['after-1', 'after-2'])
    })

    test('a subscriber can run a transaction of its own after the commit', async () => {
      const outbox = await open()
      const { client, bus } = outbox
      let commits = 0
      const work = (id) => (manager) => manager.query(insertOrder(id)).then(() => bus.emit(event(id)))
      client.subscribers.push({
        afterTransactionCommit: ({ manager }) => (commits++ === 0 ? manager.transaction(work('again-2')) : undefined),
      })
      await client.transaction(work('again-1'))
      const ids = ['again-1', 'again-2']
      expect([await ordersOf(outbox, 'again'), await outbox.payloads()]).toEqual([ids, ids])
    })

    test("a branch that outlives a rollback is refused on the app's own query runner too", async () => {
      const outbox = await open()
      const [runner, undone] = [outbox.client.createQueryRunner(), gate()]
      let branch
      const failing = runner.manager.transaction((manager) => {
        branch = undone.opened.then(() => manager.query(insertOrder('owned'))).catch((error) => error)
        throw new Error('undo')
      })
      await expect(failing).rejects.toThrow('undo')
      undone.open()
      expect(await branch.finally(() => runner.release())).toBeInstanceOf(TransactionClosedError)
    })

    test("an entity subscriber emits with save()'s own transaction, or the callback's", async () => {
      const outbox = await open()
      const { client, bus } = outbox
      client.subscribers.push({
        async afterInsert({ entity, manager }) {
          await bus.emit(event(entity.id), manager)
          if (entity.id === 'hook-bad') throw new Error('undo')
        },
      })
      await client.manager.save(Order, { id: 'hook-1' })
      await expect(client.manager.save(Order, { id: 'hook-bad' })).rejects.toThrow('undo')
      await client.transaction(async (manager) => {
        await bus.emit(event('first'))
        await manager.save(Order, { id: 'hook-2' })
      })
      expect(await ordersOf(outbox, 'hook-')).toEqual(['hook-1', 'hook-2'])
      expect(await outbox.payloads()).toEqual(['hook-1', 'first', 'hook-2'])
    })

    test("keeps payloads out of TypeORM's log, and follows a reconnect", async () => {
      const { client, bus, commit, worker, payloads } = await open()
      const logged = []
      client.logger.logQuery = (...args) => logged.push(args.slice(0, 2))
      await client.destroy()
      await expect(worker().start()).rejects.toThrow('dataSource.initialize()')
      await client.initialize()
      bus.on('a', () => {})
      await worker().start()
      await commit({ payload: 'top secret' })
      await until(async () => (await payloads('delivered')).length === 1)
      expect(JSON.stringify(logged)).toContain('COMMIT')
      expect(JSON.stringify(logged)).not.toContain('top secret')
    })
  })

  test(`${title}: wraps a data source once, and only one for Postgres`, () => {
    const dataSource = withOutbox(source(), { prefix: 'a_' })
    const { $outbox } = dataSource
    expect(withOutbox(dataSource, { prefix: 'a_' }).$outbox).toBe($outbox)
    expect(() => withOutbox(dataSource)).toThrow('already has the outbox')
    expect(() => withOutbox(dataSource.manager)).toThrow('got no DataSource')
    expect(() => withOutbox(new DataSource({ type: 'cockroachdb' }))).toThrow('for cockroachdb')
    expect(() => createBus(source())).toThrow('no outbox')
  })
}
