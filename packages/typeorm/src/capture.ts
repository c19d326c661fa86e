import {
  type Adapter,
  captureSavepoint,
  captureTransaction,
  checkOptions,
  OutboxError,
  oneOf,
  TransactionClosedError,
} from '@postcommit/core'
import { conflictOf } from '@postcommit/drivers'
import { type DataSource, type EntityManager, QueryFailedError, type QueryRunner } from 'typeorm'
import { guardRunner } from './strays.ts'

export interface TypeOrmTransactionOptions {
  /** Default: the data source's, else the server's. */
  isolationLevel?: 'READ UNCOMMITTED' | 'READ COMMITTED' | 'REPEATABLE READ' | 'SERIALIZABLE' | undefined
}

export function checkTransactionOptions(owner: string, options: TypeOrmTransactionOptions): void {
  const isolationLevel = oneOf('READ UNCOMMITTED', 'READ COMMITTED', 'REPEATABLE READ', 'SERIALIZABLE')
  checkOptions(owner, options, { isolationLevel })
}

type Work = (tx: EntityManager) => Promise<unknown>
type Transaction = (isolationLevel: string | undefined, work: Work) => Promise<unknown>

const CONTROLS = ['startTransaction', 'commitTransaction', 'rollbackTransaction'] as const
type Controls = Pick<QueryRunner, (typeof CONTROLS)[number]>

/** A captured transaction's hold on its query runner. */
interface Session {
  /** The runner's own methods. */
  readonly controls: Controls
  /** The latest savepoint statement. */
  steering?: Promise<void>
  /** Why it must roll back, even if the error was caught. */
  doom?: unknown
}

const sessions = new WeakMap<QueryRunner, Session>()

/** TypeORM's two forms, and the one that `bus.withTransaction` has. */
function parse([first, second]: unknown[]): { isolationLevel: string | undefined; work: Work } {
  if (typeof first !== 'function') return { isolationLevel: first as string | undefined, work: second as Work }
  const options: TypeOrmTransactionOptions = second ?? {}
  checkTransactionOptions('transaction()', options)
  return { isolationLevel: options.isolationLevel, work: first as Work }
}

/** TypeORM gives every transaction and savepoint of a runner the same manager, which could not tell them apart. */
async function withOwnManager(dataSource: DataSource, runner: QueryRunner, session: Session, work: Work) {
  const outer = runner.manager
  const manager = dataSource.createEntityManager(runner)
  Object.assign(runner, { manager })
  try {
    const result = await work(manager)
    if (session.doom) throw session.doom
    return result
  } finally {
    if (sessions.get(runner) === session) Object.assign(runner, { manager: outer })
  }
}

/** Runs a transaction's callback. Meanwhile its runner cannot be steered by hand: the events would not follow. */
async function runSession(dataSource: DataSource, runner: QueryRunner, work: Work): Promise<unknown> {
  const session: Session = { controls: Object.fromEntries(CONTROLS.map((name) => [name, runner[name]])) as Controls }
  for (const name of CONTROLS) {
    runner[name] = async () => {
      session.doom ??= new OutboxError(
        'INVALID_STATE',
        `queryRunner.${name}() was called inside a transaction callback, whose events would not follow it. ` +
          'Return to commit, throw to roll back, and call manager.transaction() for a savepoint.',
      )
      throw session.doom
    }
  }
  sessions.set(runner, session)
  try {
    return await withOwnManager(dataSource, runner, session, work)
  } finally {
    sessions.delete(runner)
    await session.steering?.catch(() => {})
    // With a savepoint left running, TypeORM would end only that, and return an open transaction to the pool.
    Object.assign(runner, session.controls, { transactionDepth: 1 })
  }
}

/** As TypeORM's own nested transaction, through the methods that the session has put aside. */
async function savepoint(dataSource: DataSource, runner: QueryRunner, session: Session, work: Work) {
  function checkOpen(): void {
    if (sessions.get(runner) === session) return
    throw new TransactionClosedError('The transaction ended before its savepoint did.')
  }
  const { transactionDepth: outside } = runner as unknown as { transactionDepth: number }
  async function steer(name: keyof Controls): Promise<void> {
    checkOpen()
    // A release that failed may have counted as done, and TypeORM would then roll back the level around it.
    if (name === 'rollbackTransaction') Object.assign(runner, { transactionDepth: outside + 1 })
    session.steering = session.controls[name].call(runner)
    await session.steering
    checkOpen()
  }
  await steer('startTransaction')
  try {
    const result = await withOwnManager(dataSource, runner, session, work)
    await steer('commitTransaction')
    return result
  } catch (error) {
    await steer('rollbackTransaction').catch(() => {
      // Its writes may have stayed, and its events will not.
      session.doom ??= error
    })
    throw error
  }
}

function throwAsTypeOrm(error: unknown): never {
  const conflict = conflictOf(error)
  throw conflict ? new QueryFailedError('', undefined, conflict) : error
}

/** Makes `manager.transaction` one that `bus.emit()` can join. */
export function captureManager(adapter: Adapter<EntityManager>, dataSource: DataSource, manager: EntityManager): void {
  const plain = manager.transaction as Transaction

  async function transaction(...args: unknown[]): Promise<unknown> {
    const { isolationLevel, work } = parse(args)
    const runner = manager.queryRunner
    const session = runner && sessions.get(runner)
    if (runner && session) {
      return captureSavepoint(adapter, manager, (inner) => savepoint(dataSource, runner, session, inner), work)
    }
    // Inside a transaction that was started by hand, nothing would report the commit.
    if (runner?.isTransactionActive || typeof work !== 'function') return plain.call(manager, isolationLevel, work)
    const begin = (inner: Work) =>
      plain.call(manager, isolationLevel, (tx) => {
        guardRunner(adapter, tx.queryRunner as QueryRunner)
        return runSession(dataSource, tx.queryRunner as QueryRunner, inner)
      })
    return captureTransaction(adapter, begin, work).catch(throwAsTypeOrm)
  }
  Object.assign(manager, { transaction })
}
