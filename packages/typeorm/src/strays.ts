import { type Adapter, ambientScope } from '@postcommit/core'
import { refuseStrays } from '@postcommit/drivers'
import type { EntityManager, QueryRunner } from 'typeorm'

/** A runner may serve many transactions, and each replaces the guard of the last. */
const unguarded = new WeakMap<QueryRunner, QueryRunner['query']>()

/** Refuses statements from what a callback left running. The runner's owner and TypeORM's subscribers can go on. */
export function guardRunner(adapter: Adapter<EntityManager>, runner: QueryRunner): void {
  const query = unguarded.get(runner) ?? runner.query
  unguarded.set(runner, query)
  const isStray = (ended: boolean) => {
    const scope = ambientScope(adapter)
    if (!scope || scope.usable || (scope.tx as EntityManager).queryRunner !== runner) return false
    return ended || scope.undone
  }
  Object.assign(runner, { query: refuseStrays((...args) => Reflect.apply(query, runner, args), isStray) })
}
