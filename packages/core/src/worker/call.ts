import type { OutboxError } from '../errors.ts'
import type { PublishResult } from '../ports/publisher.ts'

export type Result =
  | PublishResult
  | { readonly status: 'ignored' }
  /** Never handed over, or cut short by the worker itself. It goes back as it was. */
  | { readonly status: 'unsent' }

export const DELIVERED: Result = { status: 'delivered' }
export const UNSENT: Result = { status: 'unsent' }

/** One call of a handler or a publisher, with its signal. */
export class Call {
  /** Why the worker asked the call to end, if it did. */
  reason: OutboxError | undefined
  /** Set while someone waits for its answer. */
  giveUp: (() => void) | undefined
  private controller: AbortController | undefined

  /** Made on first use, since most handlers never read it and a signal costs more than the rest of a call. */
  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController()
      if (this.reason) this.controller.abort(this.reason)
    }
    return this.controller.signal
  }

  /** Whether it was asked to end, and could know. */
  get told(): boolean {
    return this.controller?.signal.aborted === true
  }

  /** Asks the call to end, and goes on waiting for its answer. */
  abort(reason: OutboxError): void {
    this.reason ??= reason
    this.controller?.abort(this.reason)
  }

  /** Asks the call to end, and stops waiting for it. */
  abandon(reason: OutboxError): void {
    this.abort(reason)
    if (this.giveUp) queueMicrotask(this.giveUp)
  }
}
