import { randomUUID } from 'node:crypto'
import {
  ATTRIBUTES,
  anIdentifier,
  aType,
  checkOptions,
  IgnoreEvent,
  isRecord,
  isTime,
  type OutboxEvent,
  type Rule,
  required,
  rule,
} from '@postcommit/core'
import { fieldsOf } from './attributes.ts'
import {
  DECODE_RULES,
  type DecodeOptions,
  fitted,
  jsonOf,
  type PlainFields,
  percentDecoded,
  type RawMessage,
  textOf,
  undecodable,
} from './message.ts'

/** A message, and what its broker knows about it. */
export interface Arrival extends RawMessage {
  /** Whether the values of CloudEvents headers are percent-encoded. */
  readonly percent?: boolean
  readonly sentAt?: Date | undefined
  /** For a message that is not a CloudEvent. An `id` must belong to this message alone. */
  defaults(): PlainFields & { source: string }
}

const ATTRIBUTE_HEADER = /^(?:ce[-_]|cloudevents[_:])(.+)$/
const STRUCTURED_TYPE = /^\s*application\/cloudevents/i
const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/

const FIELDS: Record<string, Rule> = {
  id: required(anIdentifier),
  source: required(anIdentifier),
  type: required(aType),
  key: anIdentifier,
  correlationId: anIdentifier,
  causationId: anIdentifier,
  occurredAt: rule('a Date', (value) => value instanceof Date),
  ...ATTRIBUTES,
}
const PLAIN_FIELDS = [...Object.keys(FIELDS), 'payload']

/** Reads a CloudEvent in either mode, or a plain message. */
export function readEvent(owner: string, message: Arrival, options: DecodeOptions): OutboxEvent {
  checkOptions(owner, options, DECODE_RULES)
  const fields = readFields(message, options)
  fields.key ??= message.key
  const event: Record<string, unknown> = { payload: fields.payload ?? null }
  for (const [name, { required, test, expected }] of Object.entries(FIELDS)) {
    const value = fields[name as keyof PlainFields]
    if (value === undefined ? required : !test(value)) throw undecodable(`its ${name} must be ${expected}`)
    if (value !== undefined) event[name] = value
  }
  event.occurredAt = [fields.occurredAt, message.sentAt].find((time) => time && isTime(time.getTime())) ?? new Date()
  // The transport's own trace context is that of the last hop, so it counts only if the event brought none.
  const { traceparent, tracestate } = message.headers
  if (traceparent && fields.metadata?.traceparent === undefined) {
    event.metadata = { traceparent, ...(tracestate && { tracestate }), ...fields.metadata }
  }
  return event as unknown as OutboxEvent
}

type Fields = { -readonly [Name in keyof PlainFields]: PlainFields[Name] }

function readFields(message: Arrival, options: DecodeOptions): Fields {
  const { body, headers, route, key } = message
  const contentType = headers['content-type']
  if (STRUCTURED_TYPE.test(contentType ?? '')) return structured(jsonOf(body), options)

  const attributes = Object.fromEntries(
    Object.entries(headers).flatMap(([header, value]) => {
      const name = ATTRIBUTE_HEADER.exec(header)?.[1]
      return name ? [[name, message.percent ? percentDecoded(value) : value]] : []
    }),
  )
  if (attributes.specversion !== undefined) {
    return { ...fieldsOf(attributes), payload: dataOf(body, attributes.datacontenttype ?? contentType, options) }
  }

  // Producers label JSON as anything, text/plain and application/octet-stream above all.
  const value = dataOf(body, options.parse ? contentType : undefined, options)
  // Where a broker has no content type, the body alone shows that it is a CloudEvent.
  if (isRecord(value) && 'specversion' in value && 'source' in value) return structured(value, options)
  const chosen = guarded('plain', () => options.plain?.(value, { body, headers, route, key }))
  if (chosen !== undefined && !isRecord(chosen)) {
    throw undecodable('the plain function must return an object, or nothing')
  }
  // Its keys are not quoted, since they may be the payload's own.
  if (Object.keys(chosen ?? {}).some((name) => !PLAIN_FIELDS.includes(name))) {
    throw undecodable(`the plain function returned an unknown field. The fields are ${PLAIN_FIELDS.join(', ')}`)
  }
  const { id = randomUUID(), source, type, ...others } = message.defaults()
  const given = Object.entries(chosen ?? {}).filter(([, field]) => field !== undefined)
  const defaults = { id, source: fitted(source), type: [type, route].find(aType.test) ?? 'message', payload: value }
  return { ...others, ...defaults, ...Object.fromEntries(given) }
}

function structured(envelope: unknown, options: DecodeOptions): Fields {
  if (!isRecord(envelope)) throw undecodable('a structured CloudEvent must be one JSON object')
  const { data, data_base64: base64, datacontenttype } = envelope
  if (base64 == null) return { ...fieldsOf(envelope), payload: data }
  // Node's own decoder would skip what it cannot read.
  if (typeof base64 !== 'string' || !BASE64.test(base64)) throw undecodable('its data_base64 is not base64')
  const contentType = textOf(datacontenttype) ?? 'application/octet-stream'
  return { ...fieldsOf(envelope), payload: dataOf(Buffer.from(base64, 'base64'), contentType, options) }
}

function dataOf(data: Buffer, contentType: string | undefined, { parse }: DecodeOptions): unknown {
  if (!JSON_TYPE.test(contentType ?? '')) {
    if (parse) return guarded('parse', () => parse(data, contentType))
    if (contentType) return (/^\s*text\//i.test(contentType) ? textOf(data) : undefined) ?? data
  }
  const value = data.length === 0 ? null : jsonOf(data)
  if (value === undefined)
    throw undecodable('its body is not JSON in UTF-8. To read other formats, give a parse option')
  return value
}

function guarded<T>(option: string, call: () => T): T {
  try {
    const result = call()
    if (!(result instanceof Promise)) return result
    result.catch(() => {})
  } catch (cause) {
    throw cause instanceof IgnoreEvent ? cause : undecodable(`the ${option} function threw`, { cause })
  }
  throw undecodable(`the ${option} function must not be async`)
}
