import { createBus } from 'postcommit'

export const ORMS = ['prisma', 'drizzle']

export const TABLES = `
  create table orders (id serial primary key, customer text not null, total int not null);
  create table extras (id serial primary key, type text not null, key text not null, payload jsonb not null)`

const connectors = {
  async prisma(url, max) {
    const [{ PrismaPg }, { PrismaClient }, { outbox }] = await Promise.all([
      import('@prisma/adapter-pg'),
      import('../generated/client.js'),
      import('postcommit/prisma'),
    ])
    const plain = new PrismaClient({ adapter: new PrismaPg({ connectionString: url, max }) })
    await plain.$queryRawUnsafe('select 1')
    return {
      client: plain.$extends(outbox()),
      plainTransaction: (work) => plain.$transaction(work),
      addOrder: (tx, data) => tx.order.create({ data }),
      addExtras: (tx, data) =>
        data.length === 1 ? tx.extra.create({ data: data[0], select: { id: true } }) : tx.extra.createMany({ data }),
    }
  },

  async drizzle(url, max) {
    const [{ default: pg }, { drizzle }, core, { withOutbox }] = await Promise.all([
      import('pg'),
      import('drizzle-orm/node-postgres'),
      import('drizzle-orm/pg-core'),
      import('postcommit/drizzle'),
    ])
    const { pgTable, serial, text, integer, jsonb } = core
    const orders = pgTable('orders', { id: serial(), customer: text(), total: integer() })
    const extras = pgTable('extras', { id: serial(), type: text(), key: text(), payload: jsonb() })
    const plain = drizzle({ client: new pg.Pool({ connectionString: url, max }) })
    await plain.execute('select 1')
    return {
      client: withOutbox(plain),
      plainTransaction: (work) => plain.transaction(work),
      addOrder: (tx, data) => tx.insert(orders).values(data).returning(),
      addExtras: (tx, data) => tx.insert(extras).values(data),
    }
  },
}

const report = (fields, message) => fields.operation && console.error(message, fields)

/** A bus with default settings, and the same ORM without postcommit. */
export async function connect(orm, url, poolSize = 10) {
  const connection = await connectors[orm](url, poolSize)
  const logger = { debug() {}, info() {}, warn() {}, error: report }
  return { ...connection, bus: createBus(connection.client, { source: 'shop', logger }) }
}
