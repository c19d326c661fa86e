// Each decoder returns an event, or throws an OutboxError with the code UNDECODABLE. None loads a broker's client.
export type { DebeziumOptions } from '@postcommit/publishers/internal/kafka/debezium'
export {
  decodeEventBridge,
  decodeSns,
  decodeSqs,
  type EventBridgeEvent,
  type SnsNotification,
  type SqsMessage,
  type SqsRecord,
} from './aws.ts'
export {
  decodeHttp,
  decodeWebhook,
  type HttpRequest,
  type VerifyOptions,
  verifyWebhook,
  type WebhookDecodeOptions,
} from './http.ts'
export { decodeKafka, fromDebezium, type KafkaRecord } from './kafka.ts'
export type { DecodeOptions, PlainFields, RawMessage } from './message.ts'
export { decodeRabbitmq, type RabbitmqMessage } from './rabbitmq.ts'
export {
  decodeNats,
  decodePubsub,
  decodeRedis,
  type NatsMessage,
  type PubsubMessage,
  type RedisEntry,
} from './streams.ts'
