import type { Fault } from '@postcommit/sql'
import type { Ask } from './ask.ts'

const READ_SETTINGS = `
  select json_object_agg(name, current_setting(name))::text as result
  from unnest(array['transaction_read_only', 'fsync', 'synchronous_commit', 'autovacuum']) as name`

const RISKS: readonly [setting: string, value: string, fault: Fault][] = [
  [
    'transaction_read_only',
    'on',
    { level: 'problem', message: 'This connection is read-only.', remedy: 'Connect to the primary, not to a replica.' },
  ],
  [
    'fsync',
    'off',
    { level: 'warning', message: 'fsync is off, so a power cut can lose committed events.', remedy: 'Turn it on.' },
  ],
  [
    'synchronous_commit',
    'off',
    {
      level: 'warning',
      message: 'synchronous_commit is off, so a crash can lose the latest commits and their events.',
      remedy: 'Turn it on.',
    },
  ],
  [
    'autovacuum',
    'off',
    { level: 'warning', message: 'autovacuum is off, so the tables grow and slow down.', remedy: 'Turn it on.' },
  ],
]

export async function findRiskySettings(ask: Ask): Promise<Fault[]> {
  const settings = await ask<Record<string, string>>(READ_SETTINGS)
  return RISKS.filter(([name, value]) => settings[name] === value).map(([, , fault]) => fault)
}
