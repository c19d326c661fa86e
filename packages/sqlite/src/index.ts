export {
  type Behavior,
  Connection,
  connectionEngine,
  type SqliteClient,
  type Within,
} from './connection.ts'
export { deferredEngine } from './deferred-engine.ts'
export { SQLITE } from './dialect.ts'
