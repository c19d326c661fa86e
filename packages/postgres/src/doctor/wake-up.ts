import { randomBytes } from 'node:crypto'
import { messageOf, within } from '@postcommit/core'
import type { Fault } from '@postcommit/sql'
import type { Driver } from '../driver.ts'
import { listen } from '../listen.ts'

const WAIT_MS = 3000
const REMEDY =
  'Workers still deliver by polling, only later. For wake-ups, give them a direct URL of the same database as ' +
  '`listen`, and check it with --listen <url>.'

/**
 * Listens as a worker does, and notifies from another connection. A transaction pooler accepts LISTEN and then takes
 * the session away, so only a notification that arrives proves anything.
 */
export async function probeListen<Tx>(driver: Driver<Tx>, url: string): Promise<Fault> {
  const channel = `postcommit_doctor_${randomBytes(8).toString('hex')}`
  let onWake = () => {}
  const woken = new Promise<void>((resolve) => {
    onWake = resolve
  })
  let stop: (() => Promise<void>) | undefined
  try {
    await new Promise<void>((resolve, onError) => {
      stop = listen(url, channel, { listen: url, onWake, onError, onListening: (up) => up && resolve() })
    })
    await driver.query({ text: `select pg_notify('${channel}', '')::text as result` })
    if (await within(WAIT_MS, woken)) return { level: 'ok', message: 'A notification reached a listening connection.' }
    const message = 'LISTEN was accepted, but no notification arrived, as happens behind a transaction pooler.'
    return { level: 'warning', message, remedy: REMEDY }
  } catch (error) {
    return { level: 'warning', message: `LISTEN does not work. ${messageOf(error)}`, remedy: REMEDY }
  } finally {
    await stop?.()
  }
}
