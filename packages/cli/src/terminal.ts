import { UNPRINTABLE } from '@postcommit/sql'

export type Tone = 'heading' | 'quiet' | 'good' | 'warning' | 'problem'

/** All that a command knows of its process. What is optional is absent where there is no such thing. */
export interface Terminal {
  readonly cwd: string
  /** `.env` is read into it. */
  readonly env: Record<string, string | undefined>
  /** The width of standard output, if that is a terminal. */
  readonly columns?: number | undefined
  out(text: string, tone?: Tone): void
  err(text: string): void
  /** Resolves once standard output has room for more. */
  drained?(): Promise<void>
  /** Replaces a passing line on standard error. An empty text removes it. */
  redraw?: ((text: string) => void) | undefined
  /** Resolves to the line that someone types. */
  ask?: ((question: string) => Promise<string>) | undefined
  /** From this call on, the first SIGINT or SIGTERM aborts the signal instead of ending the process. */
  trap?(): AbortSignal
  /** Aborts when nobody reads standard output any more. */
  readonly closed?: AbortSignal
}

export const trapSignals = (terminal: Terminal): AbortSignal => terminal.trap?.() ?? new AbortController().signal

const UNSAFE = new RegExp(`(?!\n)${UNPRINTABLE}`, 'gu')

const hex = (character: string, digits: number) => character.charCodeAt(0).toString(16).padStart(digits, '0')

/** Shows control characters as escapes, so that a name from a file or a database cannot steer the terminal. */
function printable(text: string): string {
  return text.replace(UNSAFE, (character) =>
    character > '\xff' ? `\\u${hex(character, 4)}` : `\\x${hex(character, 2)}`,
  )
}

/** For a text inside a line, where a line break could pass for the command's own output. */
export const oneLine = (text: string): string => printable(text).replaceAll('\n', '\\n')

/** JSON that `printable` leaves as it is. */
export function toJson(value: unknown, indent = 2): string {
  return `${JSON.stringify(value, null, indent).replace(UNSAFE, (character) => `\\u${hex(character, 4)}`)}\n`
}

/** A mistyped flag or command is quoted back to the user, and may hold a connection string. */
export function withoutPasswords(text: string): string {
  return text.replace(/(:\/\/[^:\s]*:).*@/g, '$1***@').replace(/(password=).*/gi, '$1***')
}

/** The terminal that commands get: nothing that they print can steer the real one. */
export function harmless(raw: Terminal): Terminal {
  const { redraw, ask } = raw
  return {
    ...raw,
    out: (text, tone) => raw.out(printable(text), tone),
    err: (text) => raw.err(printable(withoutPasswords(text))),
    redraw: redraw && ((text) => redraw(oneLine(text))),
    ask: ask && ((question) => ask(printable(question))),
  }
}
