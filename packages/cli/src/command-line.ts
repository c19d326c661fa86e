import { shellWord } from '@postcommit/sql'
import type { DatabaseFlags } from './database.ts'
import { withoutPasswords } from './terminal.ts'

type Flags = Readonly<Record<string, string | readonly string[] | true | undefined>>

/** Writes a command that can be pasted into a shell. */
export type CommandLine = (name: string, flags?: Flags, argument?: string) => string

export function commandLines({ url, dotenv, schema, prefix, table }: DatabaseFlags): CommandLine {
  // Without --url the command would go to DATABASE_URL, which may be another database.
  const shownUrl = url === undefined || withoutPasswords(url) === url ? url : '<the same URL>'
  return (name, flags = {}, argument) => {
    const words = Object.entries<Flags[string]>({ ...flags, url: shownUrl, dotenv, schema, prefix, table }).flatMap(
      ([flag, value]) => (value === true ? [`--${flag}`] : [value ?? []].flat().flatMap((each) => [`--${flag}`, each])),
    )
    if (argument?.startsWith('-')) words.push('--', argument)
    else if (argument !== undefined) words.unshift(argument)
    return ['npx postcommit', name, ...words.map(shellWord)].join(' ')
  }
}
