import type { AdminStore, DeadLetterGroup, Stats } from '@postcommit/core'
import type { Names } from '@postcommit/sql'
import type { Driver } from './driver.ts'
import type { Executor } from './executor.ts'
import { migrate } from './schema/migrate.ts'
import { discardEventsSql, discardSql, retrySql } from './sql/dead-letters.ts'
import { countStatement, type ListResult, listStatement, positionsSql, toPage } from './sql/list.ts'
import { deadLetterGroupsSql, parseStats, statsSql } from './sql/stats.ts'
import {
  discardSubscriptionSql,
  lockSubscriptionSql,
  pauseSql,
  removeSubscriptionSql,
  subscriptionsSql,
  takeRouteLockSql,
} from './sql/subscriptions.ts'

export function postgresAdminStore<Tx>(driver: Driver<Tx>, executor: Executor<Tx>, names: Names): AdminStore {
  const { call, run, runForText, runTogether } = executor
  const routeLock = { text: takeRouteLockSql(names) }

  return {
    migrate: () => migrate(driver, names),
    stats: async () => parseStats<Stats>((await runForText({ text: statsSql(names) })) as string),
    subscriptions: () => run({ text: subscriptionsSql(names) }),
    count: (selection) => run(countStatement(names, selection)),
    positions: () => run({ text: positionsSql(names) }),
    retry: (positions) => call(retrySql, { positions }),
    discard: (positions) => call(discardSql, { positions }),
    setPaused: async (name, paused) => void (await call(pauseSql, { name, paused })),

    async list(query) {
      const statement = listStatement(names, query)
      return statement ? toPage(await run<ListResult>(statement)) : { entries: [], more: false }
    },

    async deadLetterGroups(limit) {
      const statement = { text: deadLetterGroupsSql(names), parameter: JSON.stringify({ limit }) }
      return parseStats<DeadLetterGroup[]>((await runForText(statement)) as string)
    },

    async discardEvents(positions) {
      const parameter = JSON.stringify({ positions, deliveries: names.sql.deliveries })
      return Number((await runTogether([routeLock, { text: discardEventsSql(names), parameter }])).at(-1))
    },

    async discardSubscription(name) {
      const parameter = JSON.stringify({ name })
      const counts = await runTogether(discardSubscriptionSql(names).map((text) => ({ text, parameter })))
      return counts.reduce((sum, count) => sum + Number(count), 0)
    },

    async removeSubscription(name) {
      const parameter = JSON.stringify({ name })
      const lock = { text: lockSubscriptionSql(names), parameter }
      return (await runTogether([lock, routeLock, { text: removeSubscriptionSql(names), parameter }])).at(-1) === 'true'
    },
  }
}
