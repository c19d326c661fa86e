import { captureSavepoint, captureTransaction, type OutboxClient, unsupportedClient } from '@postcommit/core'
import { type OutboxOptions, outboxSettings } from '@postcommit/postgres'
import { emits, runBatch, runNestedBatch } from './batch.ts'
import { databaseOf } from './databases.ts'
import type { Queryable } from './driver.ts'
import { refusingStrays } from './strays.ts'

interface PrismaClient extends Queryable {
  $extends(extension: object): unknown
  // Not public. Without the first, the database is taken for Postgres.
  _activeProvider?: string
  _originalClient?: object
}

type Work = Parameters<Queryable['$transaction']>[0]

/** The type of `Prisma.defineExtension`'s result, spelt out so that no generated client has to be imported. */
export type OutboxExtension = (client: unknown) => {
  $extends: {
    extArgs: {
      result: Record<never, never>
      model: Record<never, never>
      query: Record<never, never>
      client: { $outbox: () => OutboxClient['$outbox'] }
    }
  }
}

/** Prisma takes `$connect` away from a transaction's client. */
const isTransaction = (value: unknown) =>
  typeof Object(value).$queryRawUnsafe === 'function' && Object(value).$connect === undefined

function checkClient(client: PrismaClient): void {
  if (typeof Object(client).$extends !== 'function') {
    throw unsupportedClient('The result of outbox() was not passed to $extends() of a Prisma client.')
  }
}

/** For `prisma.$extends(outbox())`: lets `bus.emit()` join that client's transactions. */
export function outbox(options: OutboxOptions = {}): OutboxExtension {
  const settings = outboxSettings('outbox()', options)

  function extend(client: PrismaClient): unknown {
    checkClient(client)
    const database = databaseOf(client._activeProvider ?? 'postgresql', client, settings, {
      connection: client._originalClient ?? client,
      isTransaction,
      begin: (extended, work, ormOptions) => (extended as Queryable).$transaction(work, ormOptions),
    })
    const { adapter } = database

    /** `plain` makes Prisma's own call on `self`. */
    function capture(self: Queryable, plain: (work: Work) => Promise<unknown>, work: Work): Promise<unknown> {
      if (typeof work !== 'function') {
        if (!emits(work)) return plain(work)
        const send = plain as (items: unknown[]) => Promise<unknown[]>
        return isTransaction(self) ? runNestedBatch(adapter, self, work) : runBatch(database, self, work, send)
      }
      const begin = (captured: (tx: Queryable) => Promise<unknown>) => plain((tx) => captured(withSavepoints(tx)))
      return isTransaction(self)
        ? captureSavepoint(adapter, self, (captured) => begin((tx) => captured(refusingStrays(tx))), work)
        : captureTransaction(adapter, begin, async (tx) => {
            await adapter.enter?.(tx)
            return await work(tx)
          })
    }

    /** An earlier extension whose `$transaction` ignores `this` gives a `tx` without this one. */
    function withSavepoints(tx: Queryable): Queryable {
      if (Object(tx).$outbox !== undefined || typeof tx.$transaction !== 'function') return tx
      const nested = (work: Work, ormOptions?: unknown) =>
        capture(own, (each) => tx.$transaction(each, ormOptions), work)
      const own = new Proxy(tx, { get: (_, name) => (name === '$transaction' ? nested : Reflect.get(tx, name)) })
      return own
    }

    function $transaction(this: Queryable, work: Work, ormOptions?: unknown) {
      // Called on `this`, or `tx` would lose the extensions that were added after this one.
      return capture(this, (each) => client.$transaction.call(this, each, ormOptions), work)
    }

    return client.$extends({ name: 'postcommit', client: { $outbox: adapter, $transaction } })
  }
  return extend as OutboxExtension
}
