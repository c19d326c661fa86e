import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { until } from '@postcommit/test-services'
import pg from 'pg'
import { onTestFinished } from 'vitest'
import { fileNameOf, parsePage } from './docs/page.ts'
import { lend, run, userEnv } from './project.ts'

/** Step 1 of each page, in a project that the page assumes. */
const CREATE_TABLES = {
  async prisma({ project, folder, url, npx }) {
    lend(project, 'prisma', '@prisma/client', '@prisma/adapter-pg')
    const schema = readFileSync(new URL('docs/schema.prisma', import.meta.url), 'utf8')
    writeFileSync(join(folder, 'schema.prisma'), schema.replace('./generated', './generated/prisma'))
    const client = new pg.Client(url)
    await client.connect()
    await client
      .query('CREATE TABLE orders (id text, customer text, total int, status text)')
      .finally(() => client.end())

    await npx('postcommit/dist/cli.mjs', 'init')
    // `prisma migrate dev` needs a native engine, which is a separate download.
    await npx('postcommit/dist/cli.mjs', 'migrate')
    await npx('prisma/build/index.js', 'generate')
  },
  async drizzle({ project, folder, url, npx }) {
    lend(project, 'drizzle-orm', 'drizzle-kit')
    const config = { dialect: 'postgresql', schema: './schema.ts', dbCredentials: { url } }
    writeFileSync(join(folder, 'drizzle.config.ts'), `export default ${JSON.stringify(config)}`)

    await npx('postcommit/dist/cli.mjs', 'init')
    appendFileSync(join(folder, 'schema.ts'), "export * from './outbox-tables'\n")
    await npx('drizzle-kit/bin.cjs', 'generate')
    await npx('drizzle-kit/bin.cjs', 'migrate')
  },
}

/** Follows a page's "Get started" with the page's own files, and resolves to what the worker printed. */
export async function getStarted(
  page: string,
  orm: 'prisma' | 'drizzle',
  project: string,
  url: string,
): Promise<string> {
  const folder = join(project, basename(page, '.md'))
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  for (const snippet of parsePage(page).snippets) {
    const name = fileNameOf(snippet)
    if (name) writeFileSync(join(folder, name), snippet.code)
  }
  const env = { DATABASE_URL: url, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: '/usr/bin/false' }
  const npx = (bin, ...args) => run(folder, process.execPath, [join(project, 'node_modules', bin), ...args], env)
  lend(project, 'tsx')
  await CREATE_TABLES[orm]({ project, folder, url, npx })
  await run(folder, process.execPath, ['--import=tsx', 'app.ts'], env)

  const worker = spawn(process.execPath, ['--import=tsx', 'worker.ts'], { cwd: folder, env: { ...userEnv, ...env } })
  const closed = once(worker, 'close')
  onTestFinished(async () => {
    worker.kill()
    await closed
  })
  let output = ''
  for (const stream of [worker.stdout, worker.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk
    })
  }
  await until(() => output.includes('delivered') || worker.exitCode !== null)
  return output
}
