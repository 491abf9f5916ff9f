import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ProjectFiles } from '../../../../src/pipeline/gate/project-files.ts'
import { makeProject } from '../../../rig/project.ts'

function copyWith(more = {}) {
  const root = makeProject({ 'kustom/job.yaml': 'one', 'migrate.sql': 'one', ...more })
  const files = ProjectFiles.ofCopy(root)
  return {
    applied: files.under(join(root, 'kustom')),
    listed: files.placed(join(root, 'kustom')),
    named: files.namedBy(['psql', '-f', 'migrate.sql'], root),
  }
}

test("in a commit's copy, an applied folder and any file that a command names count", () => {
  const before = copyWith()
  expect(copyWith()).toEqual(before)
  expect(copyWith({ 'kustom/job.yaml': 'two' }).applied).not.toEqual(before.applied)
  expect(copyWith({ 'migrate.sql': 'two' }).named).not.toEqual(before.named)
})

test('a folder that a template lists counts by the names in it', () => {
  expect(copyWith({ 'kustom/more.yaml': '' }).listed).not.toBe(copyWith().listed)
})
