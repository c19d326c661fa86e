import { messageOf } from '@postcommit/core'

/** What one of `doctor`'s checks found. */
export interface Finding {
  /** One word, such as `schema`. */
  readonly check: string
  readonly level: 'ok' | 'warning' | 'problem'
  readonly message: string
  /** What to do about it, in sentences. */
  readonly remedy?: string | undefined
}

export type Fault = Omit<Finding, 'check'>

/** What came of a check. One that fails is a problem, and one that finds no fault says `whenFine`. */
export async function findingsOf(check: string, whenFine: string, search: Promise<Fault[]>): Promise<Finding[]> {
  const faults = await search.catch((error): Fault[] => [{ level: 'problem', message: messageOf(error) }])
  if (faults.length === 0) return [{ check, level: 'ok', message: whenFine }]
  return faults.map((fault) => ({ check, ...fault }))
}
