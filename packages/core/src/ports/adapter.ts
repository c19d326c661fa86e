import { OutboxError } from '../errors.ts'
import type { Store } from './store.ts'

/** What an ORM integration leaves on its client, as `$outbox`. */
export interface Adapter<Tx = unknown> {
  /** The connection pool, or whatever stands for it. With `location`, it tells one outbox from another. */
  readonly connection: object
  /** Where the outbox is on that connection. */
  readonly location: string
  readonly store: Store<Tx>
  /** Tells listening workers about a commit. Never rejects. */
  wake(): Promise<void> | undefined
  isTransaction(value: unknown): boolean
  /** Makes the ORM's own transaction call on `client`, which may have been extended since it got this adapter. */
  begin<T>(client: unknown, work: (tx: Tx) => Promise<T>, options: unknown): Promise<T>
  /** Where `begin`'s options are postcommit's and not an ORM's, refuses wrong ones before any event depends on them. */
  checkTransactionOptions?(owner: string, options: object): void
}

/** A client from `prisma.$extends(outbox())` or `withOutbox(db)`. */
export interface OutboxClient {
  /** Internal. */
  readonly $outbox: object
}

export function sameOutbox(a: Adapter, b: Adapter): boolean {
  return a.connection === b.connection && a.location === b.location
}

export function unsupportedClient(problem: string): OutboxError {
  return new OutboxError(
    'UNSUPPORTED_CLIENT',
    `${problem} postcommit supports PostgreSQL through Prisma 6.19 or 7, as prisma.$extends(outbox()), and through ` +
      'Drizzle 0.45 or 1.0 on postgres.js or a node-postgres Pool, as withOutbox(db). It supports MySQL, MariaDB and ' +
      'SQLite in the same way, with Drizzle on a mysql2 pool or on better-sqlite3. On PostgreSQL it also takes ' +
      'TypeORM 0.3 or 1, a node-postgres Pool or postgres.js, as withOutbox() from postcommit/typeorm, postcommit/pg ' +
      'or postcommit/postgres.',
  )
}

export function adapterOf(client: unknown): Adapter {
  const adapter = (client as { $outbox?: Adapter } | null | undefined)?.$outbox
  if (!adapter?.store) throw unsupportedClient('createBus() got a client with no outbox.')
  if (adapter.isTransaction(client)) throw unsupportedClient('createBus() got a transaction instead of a client.')
  return adapter
}
