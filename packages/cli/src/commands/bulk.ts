// retry, discard and replay: count, confirm, then change.
import { type Admin, ARCHIVE_STATES, type BulkFilter, type BulkOptions, type State } from '@postcommit/core'
import type { Command } from 'commander'
import { confirm, withYesFlag, type YesFlag } from '../confirm.ts'
import { type DatabaseFlags, type JsonFlag, withDatabase, withDatabaseFlags, withJsonFlag } from '../database.ts'
import { Exit } from '../exit.ts'
import { type FilterFlags, filterOf, refuseUnknownSubscription, withFilterFlags } from '../filter-flags.ts'
import { plural } from '../output/format.ts'
import { withProgress } from '../progress.ts'
import { oneLine, type Terminal, toJson } from '../terminal.ts'
import { nonEmpty } from '../values.ts'

interface BulkFlags extends DatabaseFlags, FilterFlags, JsonFlag, YesFlag {
  all?: true
  dryRun?: true
}

interface Change {
  readonly verb: string
  readonly done: string
  /** Names what is changed, as in `3 dead letters`. */
  describe(count: number): string
  /** Follows the question. */
  readonly effect: string
  /** Whether it needs consent even for one event, and may touch no more than was consented to. */
  readonly destructive: boolean
  apply(admin: Admin, filter: BulkFilter, options: BulkOptions): Promise<number>
}

function withBulkFlags(command: Command, states: readonly State[]): Command {
  command.option('--all', 'everything, with no filter').option('--dry-run', 'count, and change nothing')
  return withDatabaseFlags(withFilterFlags(withJsonFlag(withYesFlag(command)), states))
}

function bulkFilterOf(flags: BulkFlags, id: string | undefined): BulkFilter {
  if (id !== undefined && flags.id !== undefined) throw new Exit('usage', 'Give the id once.')
  const filter = filterOf({ ...flags, id: id ?? flags.id })
  if (Object.keys(filter).length > 0) return filter
  if (flags.all) return { all: true }
  throw new Exit('usage', 'Say which: give an id, a filter such as --subscription <name>, or --all.')
}

async function change(terminal: Terminal, flags: BulkFlags, id: string | undefined, how: Change): Promise<void> {
  const filter = bulkFilterOf(flags, id)
  await withDatabase(flags, terminal, async ({ admin, database, command }) => {
    const report = (count: number, text: string) =>
      terminal.out(flags.json ? toJson({ count, dryRun: flags.dryRun === true }) : `${oneLine(text)}\n`)
    const countMatches = () => how.apply(admin, filter, { dryRun: true })

    terminal.redraw?.('Counting…')
    const total = await countMatches().finally(() => terminal.redraw?.(''))
    if (total === 0) {
      await refuseUnknownSubscription(admin, filter.subscription)
      if (filter.id === undefined) return report(0, 'Nothing matches.')
      throw new Exit('notFound', `Nothing matches. To see the event's state: ${command('show', {}, filter.id)}`)
    }
    if (flags.dryRun) return report(total, `Would ${how.verb.toLowerCase()} ${how.describe(total)}.`)
    if (how.destructive || filter.id === undefined) {
      await confirm(terminal, flags, `${how.verb} ${how.describe(total)} in ${database.label}? ${how.effect}`)
    }
    if (how.destructive && !flags.yes && (await countMatches()) > total) {
      throw new Exit('notConfirmed', 'More have come to match since the question. Nothing was changed: run it again.')
    }
    const count = await withProgress(terminal, how.done, total, (onProgress, signal) =>
      how.apply(admin, filter, { onProgress, signal }),
    )
    report(count, `${how.done} ${how.describe(count)}.`)
  })
}

export function addRetry(program: Command, terminal: Terminal): void {
  const command = program
    .command('retry')
    .description('give dead letters a fresh set of attempts')
    .argument('[id]', "an event's id", nonEmpty)
  withBulkFlags(command, ['dead']).action((id: string | undefined, flags: BulkFlags) =>
    change(terminal, flags, id, {
      verb: 'Retry',
      done: 'Retried',
      describe: (count) => plural(count, 'dead letter'),
      effect: 'Workers will deliver them in their old order.',
      destructive: false,
      apply: (admin, filter, options) => admin.retry(filter, options),
    }),
  )
}

export function addDiscard(program: Command, terminal: Terminal): void {
  const command = program
    .command('discard')
    .description('archive dead letters undelivered, which frees their keys')
    .argument('[id]', "an event's id", nonEmpty)
  withBulkFlags(command, ['dead', 'unrouted', 'delayed']).action((id: string | undefined, flags: BulkFlags) => {
    const states = [flags.state ?? 'dead'].flat().join(' or ')
    return change(terminal, flags, id, {
      verb: 'Discard',
      done: 'Discarded',
      describe: (count) => plural(count, states === 'dead' ? 'dead letter' : `${states} event`),
      effect: 'They will not be delivered, and later events of their keys go ahead.',
      destructive: true,
      apply: (admin, filter, options) => admin.discard(filter, options),
    })
  })
}

export function addReplay(program: Command, terminal: Terminal): void {
  const command = program
    .command('replay')
    .description('deliver archived events again, to one subscription; discarded entries only by --state or --id')
    .argument('<subscription>', 'who gets them', nonEmpty)
  withBulkFlags(command, ARCHIVE_STATES).action((subscription: string, flags: BulkFlags) =>
    change(terminal, flags, undefined, {
      verb: 'Replay',
      done: 'Replayed',
      describe: (count) => `${plural(count, 'event')} to ${subscription}`,
      effect: 'They will arrive after later events that it has had already.',
      destructive: false,
      apply: (admin, filter, options) => admin.replay(subscription, filter, options),
    }),
  )
}
