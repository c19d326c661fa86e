import { STATE, stateOf } from '../bus/state.ts'
import type { Bus, EventSchemas } from '../bus/types.ts'
import { OutboxError, ValidationError } from '../errors.ts'
import { type EncodeSettings, encodeEvent } from '../event/encode.ts'
import { anIdentifier, aText } from '../event/fields.ts'
import type { OutboxEvent } from '../event/types.ts'
import type { NewEvent } from '../ports/store.ts'
import { ambientProcessing, ambientScope, causeOf, runProcessing } from '../transaction/context.ts'
import { aFunction, checkOptions, isRecord, required } from '../util/options.ts'
import { inboxRecord, runOnce } from './once.ts'

/** An event from another service. Its source and id together tell it from every other. */
export type IncomingEvent = Pick<OutboxEvent, 'id' | 'source' | 'type' | 'payload'> & Partial<OutboxEvent>

export interface InboxOptions {
  /** The name under which events count as seen, of up to 100 characters. */
  consumer: string
}

export interface Inbox<Tx = unknown, TxOptions = never> {
  /**
   * Runs `work` unless this consumer has processed the event before. The record of it, the writes of `work` and
   * whatever it emits commit together. `options` are the ORM's own. Inside a transaction, it joins that one.
   */
  process(
    event: Pick<IncomingEvent, 'id' | 'source' | 'correlationId'>,
    work: (tx: Tx) => unknown,
    options?: TxOptions,
  ): Promise<'processed' | 'duplicate'>
  /** Stores the event, unless this consumer has received it before. Workers then run the bus's handlers on it. */
  receive(event: IncomingEvent): Promise<'received' | 'duplicate'>
}

function checkIdentity(event: unknown): void {
  if (!isRecord(event)) throw new ValidationError('event', 'must be an object with a source and an id.')
  for (const field of ['source', 'id']) {
    if (!anIdentifier.test(event[field])) throw new ValidationError(field, `must be ${anIdentifier.expected}.`)
  }
}

/** Every refusal is a `ValidationError`, so that a consumer can tell a bad message from a database that is down. */
async function encode(input: object, settings: EncodeSettings): Promise<NewEvent> {
  try {
    return await encodeEvent(input, settings)
  } catch (cause) {
    throw cause instanceof ValidationError ? cause : new ValidationError('payload', 'made its schema throw.', { cause })
  }
}

/** Makes the inbox of one consumer. */
export function createInbox<Events extends EventSchemas, Tx, TxOptions>(
  bus: Bus<Events, Tx, TxOptions>,
  options: InboxOptions,
): Inbox<Tx, TxOptions> {
  const state = stateOf('createInbox()', bus)
  checkOptions('createInbox()', options, { consumer: required(aText(100)) })
  const { consumer } = options

  const inbox: Inbox<Tx, TxOptions> = {
    async process(event, work, ormOptions) {
      checkIdentity(event)
      checkOptions('inbox.process()', { work }, { work: required(aFunction) })
      const name = JSON.stringify([consumer, event.source, event.id])
      if (ambientProcessing().some((call) => call.name === name && ambientScope(state.adapter)?.isWithin(call.scope))) {
        // It would find the outer call's record, and skip work that was never done.
        throw new OutboxError(
          'INVALID_STATE',
          'inbox.process() was called while it was already processing this event. A consumer that has an inbox ' +
            'calls it for you: do the work directly.',
        )
      }
      const ran = await runOnce(state, inboxRecord('process', consumer, event), ormOptions, (tx, scope) =>
        // Awaited inside the context: ORM queries are lazy, and start only then.
        runProcessing({ name, scope }, causeOf(event), async () => await work(tx as Tx)),
      )
      return ran ? 'processed' : 'duplicate'
    },

    async receive(event) {
      checkIdentity(event)
      // Named one by one, since what a decoder or another library hands over may carry more.
      const { id, source, type, payload, key, occurredAt, metadata, version, aggregate } = event
      const { correlationId, causationId, priority, ttlMs } = event
      const input = { id, type, payload, key, occurredAt, metadata, version, aggregate }
      const encoded = await encode({ ...input, correlationId, causationId, priority, ttlMs }, { ...state, source })
      const stored = await runOnce(state, inboxRecord('receive', consumer, event), undefined, (_, scope) =>
        scope.emit(
          () => [{ ...encoded, received: true }],
          () => {},
        ),
      )
      return stored ? 'received' : 'duplicate'
    },
  }
  // A consumer needs the bus's logger, and guards its pool as a worker does.
  return Object.assign(inbox, { [STATE]: state })
}
