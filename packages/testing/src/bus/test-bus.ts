import {
  anObject,
  type Bus,
  type BusOptions,
  checkOptions,
  createAdmin,
  createBus,
  createWorker,
  DEFAULT_INBOX_MS,
  type EventSchemas,
  memoryClient,
  OutboxError,
  stateOf,
} from '@postcommit/core'
import { stopClock, type Turn } from './clock.ts'
import { EmittedLog } from './emitted.ts'
import { followSubscriptions, listeners } from './listeners.ts'
import type { RecordingPublisher } from './recording-publisher.ts'
import { dressAs, takeOver } from './take-over.ts'
import type { TestBus } from './types.ts'

export interface TestBusOptions {
  /** What handlers and `withTransaction` callbacks find on `tx`, such as a mock of the ORM. Default: nothing. */
  tx?: object | undefined
}

const silent = { debug() {}, info() {}, warn() {}, error() {} }
/** Tests read the archive, so it is kept for ever. The inbox expires as a worker's does by default. */
const RETENTION = { archiveMs: Number.POSITIVE_INFINITY, inboxMs: DEFAULT_INBOX_MS }

/** Makes a bus for one test, with no database. Its default logger is silent: failures are in `errors`. */
export function createTestBus<Events extends EventSchemas = EventSchemas>(
  options?: BusOptions<Events> & TestBusOptions,
): TestBus<Events>
/** Takes over an app's own bus until `close()`, with its handlers, schemas and middleware. */
export function createTestBus<Events extends EventSchemas, Tx, TxOptions>(
  bus: Bus<Events, Tx, TxOptions>,
  options?: TestBusOptions,
): TestBus<Events, Tx, TxOptions>
export function createTestBus(first: object = {}, second: TestBusOptions = {}): TestBus {
  checkOptions('createTestBus()', { options: first }, { options: anObject })
  if ('emit' in first) return testBusOn(first as Bus, second)
  const { tx, ...options } = first as BusOptions & TestBusOptions
  return testBusOn(createBus(memoryClient(), { logger: silent, ...options }) as Bus, { tx })
}

function testBusOn(bus: Bus, options: TestBusOptions): TestBus {
  checkOptions('createTestBus()', options, { tx: anObject })
  const { tx: standIn } = options
  const state = stateOf('createTestBus()', bus)
  const log = new EmittedLog()
  const client = memoryClient({
    standsFor: state.adapter,
    dress: standIn && ((tx) => dressAs(standIn, tx)),
    onEmitted: (event) => log.add(event),
  })
  const undo = [takeOver(bus, client), followSubscriptions(bus, client, 'keep')]
  const errors: unknown[] = []
  const worker = createWorker(bus, { retention: RETENTION, onError: (error) => errors.push(error) })
  let closed: Promise<void> | undefined
  let last: Promise<unknown> = Promise.resolve()

  // Each drain is a run of its own, and so begins with closed breakers: an outage costs no real time either.
  async function drain(given?: { timeoutMs?: number | undefined }) {
    // By now the bus may be back on the app's real database.
    if (closed) throw new OutboxError('INVALID_STATE', 'This test bus is closed. Make another with createTestBus().')
    client.tables.discardOrphans()
    return worker.drain(given)
  }

  const turn: Turn = (work) => {
    const result = last.then(() => work(drain))
    last = result.catch(() => {})
    return result
  }

  function publisher(name: string): RecordingPublisher {
    const forwards = [...state.subscriptions.values()].filter(({ target }) => 'publisher' in target)
    const found = forwards.find((subscription) => subscription.name === name)?.target
    if (found && 'publisher' in found) return found.publisher as RecordingPublisher
    throw new OutboxError(
      'UNKNOWN_SUBSCRIPTION',
      `bus.publisher(): no forward subscription is named ${JSON.stringify(name)}. ` +
        `There are ${JSON.stringify(forwards.map((subscription) => subscription.name))}.`,
    )
  }

  return {
    ...(bus as TestBus),
    ...listeners(bus, worker),
    emitted: (patterns) => log.matching(patterns) as never,
    waitFor: (patterns, given = {}) => log.waitFor(patterns, given, () => turn(() => drain())) as never,
    drain: (given) => turn(() => drain(given)),
    publisher,
    errors,
    clock: stopClock(client, turn),
    admin: createAdmin(bus),
    close() {
      closed ??= worker.stop().then(() => {
        for (const step of undo) step()
      })
      return closed
    },
  }
}
