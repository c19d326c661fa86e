export type { OutboxOptions } from '@postcommit/postgres'
export type { TypeOrmTransactionOptions } from './capture.ts'
export { type TypeOrmOutbox, withOutbox } from './with-outbox.ts'
