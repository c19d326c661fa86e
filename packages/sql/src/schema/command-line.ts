import { type Names, resolveNames, TABLE_KEYS, type TableOptions } from './names.ts'
import { shellWord } from './shell.ts'
import { TABLES } from './tables.ts'

/** The shortest options that resolve to `names`. */
function optionsOf({ schema, tables }: Pick<Names, 'schema' | 'tables'>): TableOptions {
  const withPrefix = (prefix: string | undefined): TableOptions[] => {
    try {
      const usual = resolveNames('', { prefix }).tables
      const custom = TABLE_KEYS.filter((key) => tables[key] !== usual[key]).map((key) => [key, tables[key]])
      return [{ schema, prefix, tables: custom.length > 0 ? Object.fromEntries(custom) : undefined }]
    } catch {
      return [] // The start of a whole name can be too long for a prefix.
    }
  }
  const prefixes = TABLE_KEYS.filter((key) => tables[key].endsWith(TABLES[key].name)).map((key) =>
    tables[key].slice(0, -TABLES[key].name.length),
  )
  const size = (options: TableOptions) => Object.keys(options.tables ?? {}).length
  return [undefined, ...prefixes].flatMap(withPrefix).reduce((best, next) => (size(next) < size(best) ? next : best))
}

/** A CLI command with the flags for `names`, to paste into a shell. */
export function commandLine(command: string, names: Pick<Names, 'schema' | 'tables'>): string {
  const { schema, prefix, tables = {} } = optionsOf(names)
  const flags = [
    ...(schema === undefined ? [] : ['--schema', schema]),
    ...(prefix === undefined ? [] : ['--prefix', prefix]),
    ...Object.entries(tables).flatMap(([key, name]) => ['--table', `${key}=${name}`]),
  ]
  return ['npx postcommit', command, ...flags.map(shellWord)].join(' ')
}

const literal = (text: string) => `'${text.replace(/[\\']/g, '\\$&')}'`

/** The argument that gives `names` to an ORM adapter, as source code. Empty for the default names. */
export function optionsCode(names: Names): string {
  const object = (values: object): string => {
    const entries = Object.entries(values)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${key}: ${typeof value === 'string' ? literal(value) : object(value)}`)
    return entries.length > 0 ? `{ ${entries.join(', ')} }` : ''
  }
  return object(optionsOf(names))
}
