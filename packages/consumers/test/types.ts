// Compiled, never run: see types.test.ts.

import type { Message } from '@aws-sdk/client-sqs'
import type { JsMsg } from '@nats-io/jetstream'
import type { Inbox } from '@postcommit/core'
import type { ConsumeMessage } from 'amqplib'
import type { SQSHandler } from 'aws-lambda'
import type { EachMessagePayload } from 'kafkajs'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { decodeKafka, decodeNats, decodeRabbitmq, decodeSqs, decodeWebhook } from '../src/decoders/index.ts'
import { rabbitmqConsumer } from '../src/rabbitmq/index.ts'
import { sqsLambda } from '../src/sqs/index.ts'

declare const inbox: Inbox<{ insert(): void }, { timeout?: number }>
const events = { 'order.placed': z.object({ at: z.coerce.date() }), 'order.paid': z.number(), other: z.string() }
const place = { url: '', queue: '' }

const typed = rabbitmqConsumer({ ...place, events, inbox, transactionOptions: { timeout: 1 } })
typed.on('order.*', (event, { tx }) => {
  expectTypeOf(event.type).toEqualTypeOf<'order.placed' | 'order.paid'>()
  if (event.type === 'order.placed') expectTypeOf(event.payload).toEqualTypeOf<{ at: Date }>()
  expectTypeOf(tx).toEqualTypeOf<{ insert(): void }>()
})
// @ts-expect-error: not among the events
typed.on('order.lost', () => {})
// @ts-expect-error: not among the ORM's options
rabbitmqConsumer({ ...place, inbox, transactionOptions: { timout: 1 } })

rabbitmqConsumer(place).on('anything', (event, context) => {
  expectTypeOf(event.payload).toEqualTypeOf<unknown>()
  // @ts-expect-error: there is no inbox
  context.tx
})

export const handler: SQSHandler = sqsLambda({ events, inbox }).handler

declare const given: { amqp: ConsumeMessage; kafka: EachMessagePayload; nats: JsMsg; sqs: Message }
decodeRabbitmq(given.amqp)
decodeKafka(given.kafka)
decodeNats(given.nats)
decodeSqs(given.sqs)
decodeWebhook({ headers: new Headers(), body: '' }, { secret: '' })
