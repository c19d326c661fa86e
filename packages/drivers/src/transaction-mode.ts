import { aBoolean, checkOptions, oneOf } from '@postcommit/core'

export interface TransactionOptions {
  /** Default: the server's. */
  isolationLevel?: 'read committed' | 'repeatable read' | 'serializable' | undefined
  /** A read-only transaction cannot emit. Default: the server's. */
  readOnly?: boolean | undefined
}

export function checkTransactionOptions(owner: string, options: TransactionOptions): void {
  checkOptions(owner, options, {
    isolationLevel: oneOf('read committed', 'repeatable read', 'serializable'),
    readOnly: aBoolean,
  })
}

/** What follows BEGIN. */
export function transactionMode(options: TransactionOptions = {}): string {
  checkTransactionOptions('transaction()', options)
  const { isolationLevel, readOnly } = options
  const access = readOnly === undefined ? '' : readOnly ? 'read only' : 'read write'
  return `${isolationLevel ? `isolation level ${isolationLevel}` : ''} ${access}`.trim()
}
