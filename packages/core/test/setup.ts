import { outboxOn, range } from '../../../tests/suites/harness.ts'
import { memoryClient } from '../src/index.ts'

export * from '../../../tests/suites/harness.ts'

export const open = (busOptions = {}) => outboxOn({ client: memoryClient() }, busOptions)

/** Resolves when the signal aborts. */
export const aborted = (signal) => new Promise((resolve) => signal.addEventListener('abort', resolve))

export const never = () => new Promise(() => {})
export const numbered = (count, key = undefined) => range(count).map((payload) => ({ payload, key }))

/** Delays each claim by `ms`, and gives the list of the limits that they ask for. */
export function slowClaims(store, ms) {
  const { claim } = store
  const limits = []
  store.claim = async (request) => {
    limits.push(request.limit)
    await new Promise((resolve) => setTimeout(resolve, ms))
    return claim(request)
  }
  return limits
}
