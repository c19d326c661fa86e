import type { Settlement, SettleResult } from '../ports/store.ts'
import { pause } from '../util/time.ts'
import { backoffDelay, DATABASE_BACKOFF } from './backoff.ts'
import type { HeldStream } from './claim.ts'
import type { Environment } from './environment.ts'

/** While calls are still running, outcomes wait this long for company. */
const LINGER_MS = 20

export interface SettleListener {
  onSettled(released: readonly HeldStream[], lost: readonly HeldStream[], claimable: boolean): void
}

/** Writes a subscription's outcomes, one statement at a time, each with all that gathered during the one before. */
export class Settler {
  /** Deliveries whose outcome is known and not yet written. */
  unsettled = 0
  private readonly environment: Environment
  private readonly listener: SettleListener
  private dirty = new Set<HeldStream>()
  private gathered = 0
  private callbacks: (() => void)[] = []
  private writing = false
  private urgent = false
  private linger: NodeJS.Timeout | undefined

  constructor(environment: Environment, listener: SettleListener) {
    this.environment = environment
    this.listener = listener
  }

  /** Notes that the stream has `count` more outcomes to write. `then` runs once it is written, or its lease found lost. */
  add(stream: HeldStream, count = 0, then?: () => void): void {
    this.dirty.add(stream)
    this.gathered += count
    this.unsettled += count
    if (then) this.callbacks.push(then)
    this.linger ??= setTimeout(() => this.flush(), LINGER_MS)
  }

  /** Writes without lingering. */
  flush(): void {
    if (this.urgent || this.dirty.size === 0) return
    this.urgent = true
    if (!this.writing) setImmediate(() => void this.write())
  }

  /** Resolves once the stream's outcomes so far are written, or can no longer be. */
  written(stream: HeldStream): Promise<void> {
    return new Promise((resolve) => {
      this.add(stream, 0, resolve)
      this.flush()
    })
  }

  private async write(): Promise<void> {
    this.writing = true
    while (this.urgent) {
      const streams = [...this.dirty].filter((stream) => stream.claim.streams.has(stream.id))
      const { callbacks, gathered } = this
      this.gathered = 0
      this.dirty = new Set()
      this.callbacks = []
      this.urgent = false
      clearTimeout(this.linger)
      this.linger = undefined

      const settlements = streams.map((stream) => stream.takeSettlement())
      const { lost, claimable, repeated } = await this.settle(settlements)
      this.unsettled -= gathered
      const lostIds = new Set(lost)
      const releasing = (index: number) => settlements[index]?.releaseMs !== undefined
      // A release whose answer was lost looks like a lost lease when it is repeated.
      const isLost = (stream: HeldStream, index: number) => lostIds.has(stream.id) && !(repeated && releasing(index))
      for (const stream of streams.filter(isLost)) stream.lost = true
      for (const callback of callbacks) callback()
      const released = streams.filter((stream, index) => releasing(index) && !isLost(stream, index))
      this.listener.onSettled(released, streams.filter(isLost), claimable || repeated)
    }
    this.writing = false
  }

  /** Keeps trying through an outage of the database: giving up would deliver these events again. */
  private async settle(settlements: readonly Settlement[]): Promise<SettleResult & { repeated: boolean }> {
    const { environment } = this
    for (let failures = 0; settlements.length > 0 && !environment.ended.aborted; ) {
      try {
        return { ...(await environment.store((store) => store.settle(settlements))), repeated: failures > 0 }
      } catch (error) {
        environment.report('settle', error)
        await pause(backoffDelay(DATABASE_BACKOFF, ++failures), environment.ended)
      }
    }
    return { lost: settlements.map(({ stream }) => stream), claimable: false, repeated: false }
  }
}
