import { copyFileSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describePostgres } from '@postcommit/test-services'
import { publint } from 'publint'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { getStarted } from './getting-started.ts'
import { isOwnPeer, packagesLoadedBy } from './imports.ts'
import { install, lend, manifest, root, run, scratchDirectory, snapshot } from './project.ts'

const scratch = scratchDirectory()
const repository = join(scratch, 'repository')
const tarball = join(scratch, `postcommit-${manifest.version}.tgz`)
const project = join(scratch, 'from-tarball')
const installed = join(project, 'node_modules/postcommit')

const subpaths = Object.keys(manifest.exports).filter((path) => path !== './package.json')
const dependencies = Object.keys(manifest.dependencies)
const peers = Object.keys(manifest.peerDependencies).filter((name) => !dependencies.includes(name))

const cli = (cwd, args, env = {}) => run(cwd, join(cwd, 'node_modules/.bin/postcommit'), args, env)

/** The packages that a subpath loads in either format, other than those that npm installs with it. */
function peersLoadedBy(subpath) {
  const { import: esm, require: cjs } = manifest.exports[subpath]
  const loaded = [esm, cjs].flatMap((format) => packagesLoadedBy(join(installed, format.default)))
  return [...new Set(loaded)].filter((name) => !dependencies.includes(name))
}

async function expectToLoad(node, some) {
  copyFileSync(new URL('load.mjs', import.meta.url), join(project, 'load.mjs'))
  const loaded = JSON.parse(await run(project, node, ['load.mjs', ...some]))
  expect(Object.keys(loaded)).toEqual(some)
  for (const subpath of some) {
    expect(loaded[subpath].esm, subpath).not.toEqual([])
    expect(loaded[subpath].cjs, subpath).toEqual(loaded[subpath].esm)
  }
}

beforeAll(async () => {
  // Packing rebuilds dist, so it happens in a copy: other tests are running from the checkout's.
  await snapshot(repository)
  symlinkSync(join(root, 'node_modules'), join(repository, 'node_modules'))
  await run(repository, 'npm', ['pack', '--pack-destination', scratch])
  await install(project, tarball)
})

describe('the packed package', () => {
  test('passes publint', async () => {
    const { messages } = await publint({ pkgDir: installed, pack: false, level: 'warning' })
    expect(messages).toEqual([])
  })

  test('passes are-the-types-wrong, for node10 too', { timeout: 180_000 }, async () => {
    const report = await run(scratch, join(root, 'tests/node_modules/.bin/attw'), [tarball, '--profile=strict'])
    expect(report).toContain('No problems found')
  })

  test('brings no ORM or broker client with it', () => {
    const modules = readdirSync(join(project, 'node_modules'), { recursive: true })
    expect(modules).toContain('postcommit')
    expect(peers.filter((name) => modules.includes(name))).toEqual([])
  })

  test("has no subpath that loads another's peer, or a package that is not declared", () => {
    expect(peersLoadedBy('./drizzle')).toEqual(['drizzle-orm'])
    const strays = subpaths.flatMap((subpath) =>
      peersLoadedBy(subpath)
        .filter((name) => !(peers.includes(name) && isOwnPeer(subpath, name)))
        .map((name) => `${subpath} loads ${name}`),
    )
    expect(strays).toEqual([])
  })

  test('loads with no peer installed, but for the subpaths that need their own', async () => {
    const free = subpaths.filter((subpath) => peersLoadedBy(subpath).length === 0)
    expect(free).toContain('.')
    await expectToLoad(process.execPath, free)
  })

  test('has declarations that compile with only its dependencies and peers', () => {
    lend(project, ...peers, '@types/node')
    const dist = join(installed, 'dist')
    const files = readdirSync(dist, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.d\.[cm]ts$/.test(name))
      .map((name) => join(dist, name))
    expect(files.length).toBeGreaterThanOrEqual(subpaths.length * 2)

    const typeRoots = [join(project, 'node_modules/@types')]
    const program = ts.createProgram(files, {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      typeRoots,
    })
    const errors = files.flatMap((file) =>
      program
        .getSemanticDiagnostics(program.getSourceFile(file))
        .map(({ messageText }) => `${file}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`),
    )
    expect(errors).toEqual([])
  })
})

describePostgres('in an empty project', (postgres) => {
  /** The CLI migrates, and the ESM and CJS copies emit in each other's transactions and deliver. */
  async function expectToWork(cwd, node) {
    const env = { DATABASE_URL: (await postgres.createDatabase()).url }
    await run(cwd, node, ['node_modules/.bin/postcommit', 'migrate'], env)
    copyFileSync(new URL('two-copies.mjs', import.meta.url), join(cwd, 'two-copies.mjs'))
    expect(JSON.parse(await run(cwd, node, ['two-copies.mjs'], env))).toEqual(['cjs committed', 'esm committed'])
  }

  test.each([20, 22, 24])('the tarball works on Node %i', { timeout: 300_000 }, async (major) => {
    const fetched = ['exec', '--yes', `--package=node@${major}`, '--', 'node', '--print', 'process.execPath']
    const node = process.version.startsWith(`v${major}.`) ? process.execPath : await run(scratch, 'npm', fetched)
    expect(await run(scratch, node, ['--version'])).toMatch(`v${major}.`)
    lend(project, ...peers)
    await expectToLoad(node, subpaths)
    await expectToWork(project, node)
  })

  test('an install from a git URL builds itself, and works', { timeout: 400_000 }, async () => {
    const fromGit = join(scratch, 'from-git')
    await install(fromGit, `git+${pathToFileURL(repository)}`)
    expect(await cli(fromGit, ['schema', '--format', 'prisma'])).toContain('@@map("outbox_events")')
    const declarations = subpaths.map((subpath) => manifest.exports[subpath].import.types.replace('./', ''))
    const files = readdirSync(join(fromGit, 'node_modules/postcommit'), { recursive: true })
    expect(files).toEqual(expect.arrayContaining(declarations))
    lend(fromGit, 'drizzle-orm')
    await expectToWork(fromGit, process.execPath)
  })

  test.each([
    ['README.md', 'prisma'],
    ['docs/prisma.md', 'prisma'],
    ['docs/drizzle.md', 'drizzle'],
  ] as const)('%s leads to a delivered event', { timeout: 180_000 }, async (page, orm) => {
    const { url } = await postgres.createDatabase()
    expect(await getStarted(page, orm, project, url)).toMatch(/^delivered \{.*customer: 'c-1',\s+total: 42/s)
  })
})
