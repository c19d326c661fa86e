import type { OutboxClient } from '@postcommit/core'
import type { Finding } from '@postcommit/sql'
import type { NameFlags } from '../name-flags.ts'

export type { Finding }

/** What the user said about the database. */
export interface Target {
  readonly url: string
  /** Where the URL came from, such as `--url`. Messages name this, since the URL may hold a password. */
  readonly origin: string
  readonly names: NameFlags
  /** What a relative path in the URL starts from. */
  readonly cwd: string
}

export interface MigrationPlan {
  /** The schema version in the database: 0 if any table is missing. */
  readonly from: number
  readonly to: number
  /** What `migrate` would run, with no closing semicolons. Empty when there is nothing to do. */
  readonly statements: readonly string[]
}

export interface Rollback {
  /** The tables that were dropped, or would be. */
  readonly tables: readonly string[]
  /** The rows that go with them. */
  readonly archive: number
  readonly inbox: number
}

export interface CheckOptions {
  /** The URL that workers are given as `listen`, if it is not the database's. */
  readonly listen?: string | undefined
  /** Milliseconds after which an open transaction counts as long. */
  readonly maxAgeMs: number
}

/** An open connection. Whatever `createAdmin` can do is done through `client`, so only the rest is here. */
export interface Database {
  /** For `createBus`. */
  readonly client: OutboxClient
  /** Says which database this is, with no password: `shop on localhost:5432`. */
  readonly label: string
  /** The adapter's options for the same tables, as source code. Empty for the default names. */
  readonly optionsCode: string
  /** Changes nothing, and rejects wherever `migrate` would refuse. */
  plan(): Promise<MigrationPlan>
  /**
   * Drops the tables. Rejects with `UNDELIVERED` while there is an event, a pending delivery or a dead letter, even
   * one whose transaction commits during the call.
   */
  rollback(options: { readonly dryRun: boolean }): Promise<Rollback>
  /** The checks that only this kind of database has, `schema` first. They must work with no tables too. */
  check(options: CheckOptions): Promise<Finding[]>
  close(): Promise<void>
}

export interface DatabaseKind {
  /** How its URLs start, in lower case, such as `postgres://`. */
  readonly schemes: readonly string[]
  /** Imports its driver only now. Rejects, leaving nothing open, if the database cannot be reached. */
  open(target: Target): Promise<Database>
}
