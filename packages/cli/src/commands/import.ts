import { OutboxError } from '@postcommit/core'
import { checkSchema, quoteName } from '@postcommit/postgres'
import { type Command, Option } from 'commander'
import { type DatabaseFlags, targetOf, withDatabaseFlags } from '../database.ts'
import { openPostgres, postgres } from '../databases/postgres.ts'
import { type Counts, type ImportRequest, importRows, SHARED_KEY } from '../import/statements.ts'
import type { Terminal } from '../terminal.ts'

interface ImportFlags extends DatabaseFlags {
  from: string
  fromSchema?: string
  keyFrom?: string
  unordered?: true
  skipFailed?: true
  takeActive?: true
  dryRun?: true
}

function requestOf(flags: ImportFlags): ImportRequest {
  const parts = flags.fromSchema === undefined ? [flags.from] : [flags.fromSchema, flags.from]
  const path = flags.keyFrom?.split('.')
  if ([...parts, ...(path ?? [])].includes('')) {
    throw new OutboxError('INVALID_OPTION', '--from, --from-schema and each part of --key-from must be a name.')
  }
  const { skipFailed = false, takeActive = false, dryRun = false } = flags
  return { table: parts.map(quoteName).join('.'), key: flags.unordered ? 'none' : path, skipFailed, takeActive, dryRun }
}

function report({ created, active, failed }: Counts, { table, dryRun, key, skipFailed }: ImportRequest): string {
  const total = created + active + failed
  if (total === 0)
    return `${table} has nothing to import${skipFailed ? ', apart from any failed rows, which --skip-failed leaves' : ''}.\n`
  const events = `${total} ${total === 1 ? 'event' : 'events'}`
  const outcome = `${dryRun ? 'Would import' : 'Imported'} ${events} from ${table}: ${created} created, ${active} active, ${failed} failed.\n`
  if (failed === 0 || key === 'none') return outcome
  return `${outcome}The failed ones start with fresh attempts. One that fails for good holds back the later events of its key.\n`
}

export function addImport(program: Command, terminal: Terminal): void {
  const command = program
    .command('import')
    .description("move the unfinished events of outbox-event-bus's Postgres table into the outbox")
    .option('--from <table>', 'its table', 'outbox_events')
    .option('--from-schema <name>', "that table's Postgres schema (default: by the search path)")
    .option(
      '--key-from <field>',
      `the payload's field that is the key, such as order.id (default: the one key ${SHARED_KEY})`,
    )
    .addOption(new Option('--unordered', 'give the events no key, and so no order').conflicts('keyFrom'))
    .option('--skip-failed', 'leave failed rows where they are')
    .option('--take-active', 'also take rows that a stopped worker left active')
    .option('--dry-run', 'count, and change nothing')
  withDatabaseFlags(command).action(async (flags: ImportFlags) => {
    const request = requestOf(flags)
    const target = targetOf(flags, terminal)
    if (!postgres.schemes.some((scheme) => target.url.toLowerCase().startsWith(scheme))) {
      throw new OutboxError(
        'INVALID_OPTION',
        `import reads only Postgres, so ${target.origin} must start with postgres://.`,
      )
    }
    const { driver, names, close } = await openPostgres(target)
    try {
      await checkSchema(driver, names)
      terminal.out(report(await importRows(driver, names, request), request))
    } finally {
      await close()
    }
  })
}
