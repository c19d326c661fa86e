import { readdirSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { descendantsOf, nameOf, print, readSubpaths, type Subpath } from './declarations.ts'

const subpaths = readSubpaths()
const statements = subpaths.flatMap(({ exported, reached }) => [...exported, ...reached])

function reportOf({ exports, exported, reached }: Subpath): string {
  const sections = [
    '// Generated from dist by `npm run api`. Each declaration is in one report only.',
    exports.map(({ name, isValue }) => `export ${isValue ? '' : 'type '}{ ${name} }`).join('\n'),
    ...exported.map(print),
    ...(reached.length > 0 ? ['// Not exported, but reached by public signatures:', ...reached.map(print)] : []),
  ]
  return `${sections.join('\n\n')}\n`
}

test.each(subpaths)('$name matches its report, which `npm run api` updates', async (subpath) => {
  await expect(reportOf(subpath)).toMatchFileSnapshot(`api/${subpath.name}.txt`)
})

test('every report still has its subpath', () => {
  const reports = subpaths.map(({ name }) => `${name}.txt`)
  expect(readdirSync(new URL('api', import.meta.url)).filter((file) => !reports.includes(file))).toEqual([])
})

test('no public type has `any` in it', () => {
  const loose = statements.filter((each) => descendantsOf(each).some(({ kind }) => kind === ts.SyntaxKind.AnyKeyword))
  expect(loose.map(nameOf)).toEqual([])
})

test('no public type reaches the store port or the state of a bus', () => {
  const internal = /^(Adapter|BusState|Driver|Engine|Lifecycle|Rule|\w*Store|Stored\w+)$/
  expect(statements.map(nameOf).filter((name) => internal.test(name))).toEqual([])
})

const options = statements
  .filter(
    (statement) =>
      /(Options|Ages|^EventInput|^Encoded)$/.test(nameOf(statement)) && ts.isInterfaceDeclaration(statement),
  )
  .flatMap((owner: ts.InterfaceDeclaration) =>
    owner.members.map((member) => ({
      name: `${nameOf(owner)}.${member.name.getText()}`,
      optional: member.questionToken !== undefined,
      comment: ts.getJSDocCommentsAndTags(member).reduce((text, each) => text + each.getText(), ''),
    })),
  )

test('every option that may be left out states its default', () => {
  expect(options.length).toBeGreaterThan(100)
  const silent = options.filter(({ optional, comment }) => optional && !/default/i.test(comment))
  expect(silent.map(({ name }) => name)).toEqual([])
})

test('every duration and size states its unit', () => {
  const silent = options.filter(
    ({ name, comment }) =>
      (name.endsWith('Ms') && !/milliseconds/i.test(comment)) || (name.endsWith('Bytes') && !/bytes/i.test(comment)),
  )
  expect(silent.map(({ name }) => name)).toEqual([])
})
