import { type Adapter, aBoolean, checkOptions, coalesceWakes } from '@postcommit/core'
import { type Names, resolveNames, TABLE_RULES, type TableOptions } from '@postcommit/sql'
import type { Driver } from './driver.ts'
import { postgresStore } from './store.ts'

export interface OutboxOptions extends TableOptions {
  /** Whether a commit sends a NOTIFY for workers that `listen`, at most one in 20 ms. Default: `true`. */
  wake?: boolean | undefined
}

export interface OutboxSettings {
  readonly names: Names
  readonly wake: boolean
}

export function outboxSettings(owner: string, options: OutboxOptions): OutboxSettings {
  checkOptions(owner, options, { ...TABLE_RULES, wake: aBoolean })
  const { wake = true, ...tables } = options
  return { names: resolveNames(owner, tables), wake }
}

/** Completes what an ORM integration knows into an adapter. */
export function postgresAdapter<Tx>(
  { names, wake }: OutboxSettings,
  driver: Driver<Tx>,
  orm: Pick<Adapter<Tx>, 'connection' | 'isTransaction' | 'begin' | 'checkTransactionOptions'>,
): Adapter<Tx> {
  const store = postgresStore(driver, names)
  return { ...orm, store, location: names.sql.events, wake: wake ? coalesceWakes(store.wake) : () => undefined }
}
