// What the adapters that sit on node-postgres or postgres.js share. Users import pg.ts and postgres.ts.

export { conflictOf, postgresJsError } from './errors.ts'
export { guardPool } from './guard-pool.ts'
export { refuseStrays } from './strays.ts'
