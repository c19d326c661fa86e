// Code that is still running when its transaction rolls back must not commit a row, since its event is gone.
import { expect, test } from 'vitest'
import { gate, range } from './harness.ts'

/** `open()` gives an outbox with an `orders` table, and `query(text)` to read it apart from the ORM. */
export function straysTests(orm, open) {
  async function withOrders(prefix) {
    const outbox = await open()
    const add = async (tx, n) => orm.execute(tx, `insert into orders (id) values ('${prefix}-${n}')`)
    const stored = async () => {
      const found = await outbox.query(`select id from orders where id like '${prefix}-%'`)
      return [found.rows ?? found, await outbox.payloads()]
    }
    return { ...outbox, add, stored, emit: () => outbox.bus.emit({ type: 'a', payload: prefix }) }
  }

  test('a branch of Promise.all that goes on beside the rollback commits nothing', async () => {
    const { transaction, add, emit, stored } = await withOrders('branch')
    let branch
    const failing = transaction((tx) => {
      const started = gate()
      branch = (async () => {
        for (const n of range(5)) {
          await add(tx, n)
          started.open()
        }
        await emit()
      })()
      return Promise.all([branch, started.opened.then(() => Promise.reject(new Error('undo')))])
    })
    await expect(failing).rejects.toThrow('undo')
    await branch.catch(() => {})
    expect(await stored()).toEqual([[], []])
  })

  test.runIf(orm.savepoint)(
    'a branch that outlives its savepoint commits nothing with the outer transaction',
    async () => {
      const { transaction, add, emit, stored } = await withOrders('outlives')
      const undone = gate()
      let branch
      await transaction(async (tx) => {
        const failing = orm.savepoint(tx, (inner) => {
          branch = undone.opened.then(() => add(inner, 1)).then(emit)
          return Promise.all([branch, Promise.reject(new Error('undo'))])
        })
        await expect(failing).rejects.toThrow('undo')
        undone.open()
        await branch.catch(() => {})
      })
      expect(await stored()).toEqual([[], []])
    },
  )

  test('a statement on a transaction that has ended is refused', async () => {
    const { transaction, add, stored } = await withOrders('late')
    const { tx } = await transaction(async (tx) => ({ tx }))
    await expect(add(tx, 1)).rejects.toThrow()
    expect(await stored()).toEqual([[], []])
  })

  test.runIf(orm.savepoint)('the savepoint that runs when one beside it is refused commits nothing', async () => {
    const { transaction, add, emit, stored } = await withOrders('beside')
    let nested
    const failing = transaction((tx) => {
      nested = range(2).map((n) => orm.savepoint(tx, (inner) => add(inner, n).then(emit)))
      return Promise.all(nested)
    })
    await expect(failing).rejects.toMatchObject({ code: 'CONCURRENT_SAVEPOINT' })
    await Promise.allSettled(nested)
    expect(await stored()).toEqual([[], []])
  })
}
