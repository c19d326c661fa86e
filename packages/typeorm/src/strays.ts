import { type Adapter, ambientScope } from '@postcommit/core'
import { refuseStrays } from '@postcommit/drivers'
import type { EntityManager, QueryRunner } from 'typeorm'

/** Refuses statements from what a callback left running, though not from TypeORM's subscribers. Returns its undoing. */
export function guardRunner(adapter: Adapter<EntityManager>, runner: QueryRunner): () => void {
  const { query } = runner
  const isStray = (ended: boolean) => {
    const scope = ambientScope(adapter)
    return scope !== undefined && (ended || scope.undone) && (scope.tx as EntityManager).queryRunner === runner
  }
  Object.assign(runner, { query: refuseStrays((...args) => Reflect.apply(query, runner, args), isStray) })
  return () => void Object.assign(runner, { query })
}
