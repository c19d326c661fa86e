import type { Fault } from '@postcommit/sql'
import { databaseCodeOf, flag, number, text } from '@postcommit/sql'
import type { Check } from './portable.ts'

const NO_PRIVILEGE = 1227
/** What an event of the default `maxPayloadBytes` needs, with room to spare. */
const MIN_PACKET = 2 * 1024 * 1024

function isSupported(version: string): boolean {
  const [major = 0, minor = 0, patch = 0] = version.split(/\D+/).map(Number)
  const rank = major * 1e6 + minor * 1e3 + patch
  return rank >= (/mariadb/i.test(version) ? 10_006_000 : 8_000_004)
}

const settings: Check = {
  name: 'settings',
  whenFine: 'The server takes writes, and commits are durable.',
  *find(sql) {
    const server = yield* sql.one({
      version: text('@@version'),
      readOnly: flag("@@read_only not in ('0', 'OFF')"),
      flush: number('@@innodb_flush_log_at_trx_commit'),
      packet: number('@@max_allowed_packet'),
      logsStatements: flag("@@log_bin and @@binlog_format = 'STATEMENT'"),
    })
    const faults: (Fault | false)[] = [
      !isSupported(server.version) && {
        level: 'problem',
        message: `The server is version ${server.version}, which lacks SKIP LOCKED or JSON_TABLE.`,
        remedy: 'Upgrade to MySQL 8 or MariaDB 10.6.',
      },
      server.readOnly && {
        level: 'problem',
        message: 'The server is read-only.',
        remedy: 'Point the application and its workers at the primary.',
      },
      server.logsStatements && {
        level: 'problem',
        message: 'binlog_format is STATEMENT, under which workers cannot write at READ COMMITTED.',
        remedy: 'Set it to ROW or MIXED.',
      },
      server.flush !== 1 && {
        level: 'warning',
        message: `innodb_flush_log_at_trx_commit is ${server.flush}, so a crash can undo a commit whose event was delivered.`,
        remedy: 'Set it to 1.',
      },
      server.packet < MIN_PACKET && {
        level: 'warning',
        message: `max_allowed_packet is ${server.packet} bytes, too few for an event of 1 MiB.`,
        remedy: 'Raise it to 16M or more.',
      },
    ]
    return faults.filter((fault) => fault !== false)
  },
}

const engines: Check = {
  name: 'engines',
  whenFine: 'Every table in the database has transactions.',
  *find(sql) {
    const rest = `from information_schema.tables t join information_schema.engines e on e.engine = t.engine
      where t.table_schema = database() and e.transactions <> 'YES' order by t.table_name limit 5`
    const found = yield* sql.select({ name: text('t.table_name') }, rest)
    if (found.length === 0) return []
    const list = found.map(({ name }) => sql.dialect.quote(name)).join(', ')
    const message = `A rollback drops events but keeps what was written to tables with no transactions, such as ${list}.`
    return [{ level: 'warning', message, remedy: 'Convert them: ALTER TABLE … ENGINE = InnoDB.' }]
  },
}

const transactions: Check = {
  name: 'transactions',
  whenFine: 'No transaction is long.',
  *find(sql, { maxAgeMs }) {
    // The start is given in the server's own time zone.
    const age = "timestampdiff(second, trx_started, convert_tz(utc_timestamp(), '+00:00', 'SYSTEM'))"
    const rest = `from information_schema.innodb_trx where ${age} * 1000 > ${Math.ceil(maxAgeMs)} order by trx_started limit 5`
    try {
      return (yield* sql.select({ id: number('trx_mysql_thread_id'), seconds: number(age) }, rest)).map(
        ({ id, seconds }) => ({
          level: 'warning',
          message: `Connection ${id} has had a transaction open for ${seconds} s. InnoDB keeps every deleted row meanwhile, which slows workers.`,
          remedy: `End it, or run KILL ${id}.`,
        }),
      )
    } catch (error) {
      if (databaseCodeOf(error) !== NO_PRIVILEGE) throw error
      return [{ level: 'ok', message: 'Not checked: that needs the PROCESS privilege.' }]
    }
  },
}

export const MYSQL_CHECKS: readonly Check[] = [settings, engines, transactions]
