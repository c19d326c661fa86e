import { scopeFor, strayStatement } from '@postcommit/core'
import type { Queryable } from './driver.ts'

/** Prisma lets a savepoint's `tx` go on writing after its rollback, into the transaction around it. */
export function refusingStrays(tx: Queryable): Queryable {
  const guarded = new Proxy(tx, {
    get(_, name) {
      const isPublic = typeof name === 'string' && name !== 'then' && !name.startsWith('_')
      if (isPublic && scopeFor(guarded)?.undone) throw strayStatement()
      return Reflect.get(tx, name)
    },
  })
  return guarded
}
