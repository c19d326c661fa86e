import { inspect } from 'node:util'
import { describeOwnKafka, freePort, startProxy, until } from '@postcommit/test-services'
import { publisherCases } from '@postcommit/testing'
import { AclOperationTypes, AclPermissionTypes, AclResourceTypes, ResourcePatternTypes } from 'kafkajs'
import { afterAll, expect, test } from 'vitest'
import { kafka } from '../src/kafka/index.ts'
import { closedAfterTest, errorOf, event, ids, publish, received, sized, statuses } from './brokers/events.ts'
import { exitsAfterClose } from './brokers/exit.ts'
import { newClient, toCloudEvent, useCluster } from './brokers/kafka.ts'

// The broker must advertise the proxy, so the proxy comes first.
const port = await freePort()
const proxy = await startProxy({ host: '127.0.0.1', port })
afterAll(() => proxy.close())

const config = [
  'listener.security.protocol.map=CLIENT:SASL_PLAINTEXT,INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT',
  'sasl.enabled.mechanisms=PLAIN',
  'listener.name.client.plain.sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required user_admin="admin-secret" user_app="app-secret";',
  'authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer',
  'super.users=User:admin;User:ANONYMOUS',
]

describeOwnKafka('kafka() under faults', { config, port, advertisedPort: proxy.port }, (server) => {
  const login = (username: string, password = `${username}-secret`) => ({
    brokers: server.brokers,
    sasl: { mechanism: 'plain' as const, username, password },
  })
  const cluster = useCluster(() => login('admin'))
  const breaking = (fault: 'cut' | 'blackHole') => () => {
    proxy[fault]()
    return proxy.restore
  }

  const cases = publisherCases({
    async setup() {
      const topic = await cluster.create(1)
      return {
        topic,
        publisher: kafka({ client: cluster.client, topic }),
        received: async () => (await cluster.read(topic)).map((message) => received(toCloudEvent(message))),
      }
    },
    faults: {
      outage: breaking('cut'),
      hang: breaking('blackHole'),
      badCredentials: ({ topic }) => kafka({ client: newClient(login('app', 'wrong')), topic }),
    },
  })
  // The other cases run in kafka.test.ts.
  test.each(['outage', 'hangs', 'bad credentials'])('conformance: %s', (word) => {
    const found = cases.find(({ name }) => name.includes(word))
    if (!found) throw new Error(`No conformance case mentions "${word}"`)
    return found.run()
  })

  test('says that the login failed, without the password', async () => {
    const publisher = closedAfterTest(kafka({ client: newClient(login('app', 'hunter2')), topic: () => 'orders' }))
    const [result] = await publish(publisher, [event()])
    expect(result).not.toHaveProperty('scope', 'event')
    expect(errorOf(result).message).toMatch(/authentication failed/i)
    expect(inspect(result, { depth: null })).not.toContain('hunter2')
  })

  test('needs only Write on a topic, and a forbidden topic harms no other', async () => {
    const [allowed, forbidden] = [await cluster.create(1, { 'max.message.bytes': '3000' }), await cluster.create(1)]
    const grant = {
      resourceType: AclResourceTypes.TOPIC,
      resourceName: allowed,
      resourcePatternType: ResourcePatternTypes.LITERAL,
      principal: 'User:app',
      host: '*',
      operation: AclOperationTypes.WRITE,
      permissionType: AclPermissionTypes.ALLOW,
    }
    await cluster.admin(async (admin) => {
      await admin.createAcls({ acl: [grant] })
      await until(async () => (await admin.describeAcls(grant)).resources.length)
    })
    const publisher = closedAfterTest(kafka({ client: newClient(login('app')), topic: ({ type }) => type }))
    const events = [event({ type: forbidden }), event({ type: allowed }), sized(4000, { type: allowed })]
    expect(await publish(publisher, events)).toMatchObject([
      { status: 'unavailable', scope: 'event', error: { message: expect.stringMatching(/Grant .* Write/) } },
      { status: 'delivered' },
      { status: 'rejected', error: { message: expect.stringMatching(/4\d{3} bytes.*over the max\.message\.bytes/) } },
    ])
    expect(await cluster.count(allowed)).toBe(1)
  })

  test('lets the process exit after close', async () => {
    await exitsAfterClose(`
      import { Kafka } from 'kafkajs'
      import { kafka } from './src/kafka/index.ts'
      const client = new Kafka(${JSON.stringify(login('admin'))})
      const publisher = kafka({ client, topic: '${await cluster.create(1)}' })`)
  })

  test('outlives a broker that is killed and comes back', async () => {
    const topic = await cluster.create(1)
    const publisher = closedAfterTest(kafka({ client: cluster.client, topic }))
    const events = [event({ key: 'a' }), event({ key: 'a' }), event({ key: 'a' })]
    expect(statuses(await publish(publisher, events.slice(0, 1)))).toEqual(['delivered'])
    await server.kill()
    const results = await publish(publisher, events.slice(1), 1000)
    await server.start()
    expect(statuses(results)).toEqual(['unavailable', 'unavailable'])
    await until(async () => (await publish(publisher, events.slice(1))).every(({ status }) => status === 'delivered'))
    // A send that was given up on may land all the same, but only as a whole run.
    const [first, second, third] = ids(events)
    expect((await cluster.readIds(topic)).join(' ')).toMatch(new RegExp(`^${first}( ${second} ${third})+$`))
  }, 120_000)
})
