import { OutboxError } from '../errors.ts'

/** What one option accepts. `expected` completes the sentence "it must be …". */
export interface Rule {
  readonly expected: string
  readonly required?: boolean
  test(value: unknown): boolean
}

/** The longest delay that `setTimeout` honours. */
const MAX_TIMER_MS = 2 ** 31 - 1

export const rule = (expected: string, test: (value: unknown) => boolean): Rule => ({ expected, test })
export const required = (base: Rule): Rule => ({ ...base, required: true })
export const either = (...rules: Rule[]): Rule =>
  rule(rules.map((each) => each.expected).join(' or '), (value) => rules.some((each) => each.test(value)))

export const aString: Rule = rule('a non-empty string', (value) => typeof value === 'string' && value !== '')
export const aBoolean: Rule = rule('true or false', (value) => typeof value === 'boolean')
export const aFunction: Rule = rule('a function', (value) => typeof value === 'function')
export const anObject: Rule = rule('an object', isRecord)
export const aNumber = (min: number, max: number = Number.POSITIVE_INFINITY): Rule =>
  rule(`a number ${range(min, max)}`, (value) => typeof value === 'number' && value >= min && value <= max)
export const anInteger = (min: number, max: number = Number.POSITIVE_INFINITY): Rule =>
  rule(`a whole number ${range(min, max)}`, (value) => Number.isSafeInteger(value) && aNumber(min, max).test(value))
export const aDuration = (min = 0): Rule => aNumber(min, MAX_TIMER_MS)
export const oneOf = (...choices: string[]): Rule =>
  rule(choices.map((choice) => `'${choice}'`).join(' or '), (value) => choices.includes(value as string))
export const aListOf = (item: Rule): Rule =>
  rule(`a list in which each item is ${item.expected}`, (value) => Array.isArray(value) && value.every(item.test))
/** An object with these methods; `expected` says what users know it as. */
export const withMethods = (expected: string, ...methods: string[]): Rule =>
  rule(expected, (value) =>
    methods.every((method) => typeof (value as Record<string, unknown> | null)?.[method] === 'function'),
  )

function range(min: number, max: number): string {
  return max === Number.POSITIVE_INFINITY ? `of ${min} or more` : `from ${min} to ${max}`
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/**
 * Refuses unknown, missing and ill-typed options. `owner` is the call as users write it, such as `kafka()`.
 * Values stay out of the message, since an option may hold a password.
 */
export function checkOptions<T extends object>(owner: string, options: T, rules: { [K in keyof T]-?: Rule }): void {
  const known: Record<string, Rule> = rules
  const refuse = (option: string, problem: string) =>
    new OutboxError('INVALID_OPTION', `${owner}: ${problem}`, { context: { option } })
  if (!isRecord(options)) throw refuse('', 'the options must be an object.')
  for (const name of Object.keys(options)) {
    if (Object.hasOwn(known, name)) continue
    const names = Object.keys(known).join(', ')
    throw refuse(
      name,
      `unknown option ${JSON.stringify(name)}. ${names ? `The options are ${names}` : 'It takes none'}.`,
    )
  }
  for (const [name, { expected, required, test }] of Object.entries(known)) {
    const value = options[name]
    if (value === undefined) {
      if (required) throw refuse(name, `${name} is required. It must be ${expected}.`)
    } else if (!test(value)) throw refuse(name, `${name} must be ${expected}.`)
  }
}
