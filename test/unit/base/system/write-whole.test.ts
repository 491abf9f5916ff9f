import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeTogether, writeWhole } from '../../../../src/base/system/write-whole.ts'
import { makeProject } from '../../../rig/project.ts'

test('a replaced file keeps its links and its mode, unless another mode is asked for', () => {
  const folder = makeProject({ real: 'old' })
  const [real, link] = [join(folder, 'real'), join(folder, 'link')]
  chmodSync(real, 0o664)
  symlinkSync('real', link)
  writeWhole(link, 'new')
  expect([readFileSync(real, 'utf8'), statSync(real).mode & 0o777]).toEqual(['new', 0o664])
  writeWhole(link, 'secret', 0o600)
  expect([lstatSync(link).isSymbolicLink(), statSync(real).mode & 0o777]).toEqual([true, 0o600])
  expect(readdirSync(folder).sort()).toEqual(['link', 'real'])
})

test('where one of several files cannot be written, none is, and no new folder stays', () => {
  const folder = makeProject({ first: 'old', blocked: 'a file' })
  const files = ['first', 'new/deep/second', 'blocked/third'].map((name) => ({
    path: join(folder, name),
    content: 'new',
  }))
  expect(() => writeTogether(files)).toThrow(/^cannot write .*third/)
  expect([readdirSync(folder).sort(), readFileSync(join(folder, 'first'), 'utf8')]).toEqual([
    ['blocked', 'first'],
    'old',
  ])
})
