import { describePostgres, uniqueName } from '@postcommit/test-services'
import { expect, onTestFinished, test, vi } from 'vitest'
import { schemaMissing } from '../src/schema/check.ts'
import { checkSchema, migrate, renderSql, resolveNames, TABLE_KEYS } from '../src/schema/index.ts'
import { connect, NAME_CASES } from './schema-support.ts'

const names = resolveNames('test')
const custom = resolveNames('test', { schema: 'app', prefix: 'mq_', tables: { events: "it's here" } })
const failure = (code: string, text: string) => ({ code, message: expect.stringContaining(text) })

describePostgres('the schema', (postgres) => {
  const empty = async () => connect((await postgres.createDatabase()).url)
  const migrated = async () => {
    const db = await empty()
    await migrate(db.driver, names)
    return db
  }

  const awkward = { schema: 'A"b; $1', prefix: "é'\\$$ ", tables: { deliveries: 'ü'.repeat(25) } }
  test.each([...NAME_CASES, { title: 'awkward names', options: awkward }])(
    'migrate and the printed SQL build the same tables, with $title',
    async ({ options }) => {
      const [ours, scripted, chosen] = [await empty(), await empty(), resolveNames('test', options)]
      expect(await migrate(ours.driver, chosen)).toEqual({ from: 0, to: 1 })
      await scripted.rows(renderSql(chosen))
      expect(await scripted.catalog()).toEqual(await ours.catalog())
      expect(await migrate(scripted.driver, chosen)).toEqual({ from: 1, to: 1 })
      await checkSchema(ours.driver, chosen)
    },
  )

  test('of many runs at once, one creates the tables, whatever the default isolation', async () => {
    const { driver } = connect((await postgres.createDatabase()).url, {
      options: '-c default_transaction_isolation=serializable',
    })
    const neighbour = resolveNames('test', { schema: 'app' })
    const runs = await Promise.all([custom, neighbour, custom, custom, neighbour].map((each) => migrate(driver, each)))
    expect(runs.map(({ from }) => from).sort()).toEqual([0, 0, 1, 1, 1])
  })

  test('a plain INSERT of type and payload is a whole event', async () => {
    const { rows } = await migrated()
    const [row] = await rows(`INSERT INTO outbox_events (type, payload) VALUES ('a', '{}') RETURNING *`)
    expect(row).toMatchObject({ seq: '1', id: expect.stringMatching(/^[\da-f-]{36}$/), occurred_at: expect.any(Date) })
  })

  test('needs CREATE on the schema only, and no privilege once the tables exist', async () => {
    const admin = await empty()
    const role = uniqueName('migrator')
    await admin.rows(`CREATE ROLE "${role}"; CREATE SCHEMA app; GRANT USAGE, CREATE ON SCHEMA app TO "${role}"`)
    onTestFinished(async () => void (await admin.rows(`DROP OWNED BY "${role}"; DROP ROLE "${role}"`)))
    const { driver } = connect(admin.url, { options: `-c role=${role}` })
    expect(await migrate(driver, custom)).toEqual({ from: 0, to: 1 })
    await migrate(admin.driver, names)
    expect(await migrate(driver, names)).toEqual({ from: 1, to: 1 })
  })

  test('follows the search path when no schema is named', async () => {
    const admin = await empty()
    await admin.rows('CREATE SCHEMA tenant')
    await migrate(connect(admin.url, { options: '-c search_path=tenant' }).driver, names)
    await checkSchema(admin.driver, resolveNames('test', { schema: 'tenant' }))
    await expect(checkSchema(admin.driver, names)).rejects.toMatchObject(failure('SCHEMA_MISSING', 'schema: "tenant"'))
  })

  test("of other schemas' outboxes, the check reads only the meta table", async () => {
    const { driver } = await migrated()
    await migrate(driver, resolveNames('test', { schema: 'tenant' }))
    const query = vi.spyOn(driver, 'query')
    await checkSchema(driver, names)
    const { relations } = JSON.parse(await query.mock.results[0].value)
    expect(relations.filter(({ schema }) => schema === 'tenant')).toMatchObject([{ name: 'outbox_meta', indexes: [] }])
  })

  test.each([
    ['a table', 'CREATE TABLE outbox_events (id uuid, body jsonb)', '--table events=<name>'],
    ['a view', 'CREATE VIEW outbox_archive AS SELECT 1', 'it is not a table'],
    ['a versioned table', 'CREATE TABLE outbox_meta (id int, version int DEFAULT 7)', '--table meta=<name>'],
    ['an index', 'CREATE TABLE old (id int CONSTRAINT outbox_inbox_pkey PRIMARY KEY)', 'outbox_inbox_pkey'],
    ['a type', "CREATE TYPE outbox_inbox AS ENUM ('a')", '--prefix'],
  ])('leaves %s of the same name alone', async (_, foreign, remedy) => {
    const { rows, driver, catalog } = await empty()
    await rows(foreign)
    const before = await catalog()
    await expect(migrate(driver, names)).rejects.toMatchObject(failure('SCHEMA_CONFLICT', remedy))
    expect(await catalog()).toEqual(before)
    await expect(checkSchema(driver, names)).rejects.toMatchObject({ code: 'SCHEMA_MISSING' })
    expect(await migrate(driver, resolveNames('test', { prefix: 'pc_' }))).toEqual({ from: 0, to: 1 })
  })

  test('missing tables get the command to run, with the flags for their names', async () => {
    const { driver } = await empty()
    const command = "`npx postcommit migrate --schema app --prefix mq_ --table 'events=it'\\''s here'`"
    await expect(checkSchema(driver, custom)).rejects.toMatchObject(failure('SCHEMA_MISSING', command))
    await expect(checkSchema(driver, names)).rejects.toThrow('`npx postcommit migrate`')
    const cause = new Error('undefined table')
    expect(schemaMissing(custom, cause)).toMatchObject({ ...failure('SCHEMA_MISSING', command), cause })
    expect(schemaMissing(resolveNames('test', { prefix: '' })).message).toContain("migrate --prefix ''`")
  })

  test('a missing table or index is put back', async () => {
    const { rows, driver, catalog } = await migrated()
    const whole = await catalog()
    await rows('DROP INDEX outbox_events_due_idx')
    for (const key of TABLE_KEYS) {
      await rows(`DROP TABLE ${names.sql[key]}`)
      await expect(checkSchema(driver, names)).rejects.toMatchObject(failure('SCHEMA_MISSING', names.sql[key]))
      expect(await migrate(driver, names)).toEqual({ from: 0, to: 1 })
      await rows('DROP INDEX outbox_archive_age_idx')
      await migrate(driver, names)
      expect(await catalog()).toEqual(whole)
    }
  })

  test('a lost table is not replaced under rows that depend on it', async () => {
    const { rows, driver } = await migrated()
    await rows(`INSERT INTO outbox_streams (id, backlog, subscription) VALUES (gen_random_uuid(), 1, 's')`)
    await rows('ALTER TABLE outbox_deliveries RENAME TO moved')
    await expect(migrate(driver, names)).rejects.toMatchObject(failure('SCHEMA_CONFLICT', '--table deliveries=<name>'))
  })

  test.each([
    ['outbox_deliveries DROP attempts', 'no column "attempts"'],
    ['outbox_events ALTER payload TYPE jsonb', '"payload" is jsonb, not json'],
    ['outbox_events ALTER id DROP DEFAULT', '"id" has no default'],
    ['outbox_meta ALTER version SET DEFAULT 0', 'declares no schema version'],
  ])('notices ALTER TABLE %s', async (change, problem) => {
    const { rows, driver } = await migrated()
    await rows(`ALTER TABLE ${change}`)
    await expect(checkSchema(driver, names)).rejects.toMatchObject(failure('SCHEMA_MISSING', problem))
    await expect(migrate(driver, names)).rejects.toThrow(problem)
  })

  test('a newer schema is refused with both versions, even if its tables differ', async () => {
    const { rows, driver } = await migrated()
    await rows('ALTER TABLE outbox_meta ALTER version SET DEFAULT 12; DROP TABLE outbox_streams')
    const tooNew = { code: 'SCHEMA_TOO_NEW', message: expect.stringMatching(/version 12.*version 1\..*npm install/) }
    await expect(checkSchema(driver, names)).rejects.toMatchObject(tooNew)
    await expect(migrate(driver, names)).rejects.toMatchObject(tooNew)
  })
})
