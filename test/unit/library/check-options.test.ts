import { expect, test } from 'vitest'
import { apply, HfError } from '../../../src/library/index.ts'
import { makeProject } from '../../rig/project.ts'

test.each([
  [{ selector: ['name=shop'] }, 'unknown option "selector"; did you mean "selectors"?'],
  [{ selectors: 'name=shop' }, 'the option selectors must be of type array, not string'],
  [{ prune: 'false' }, 'the option prune must be of type boolean, not string'],
])('apply refuses %j before it reads anything', async (options, message) => {
  await expect(apply({ cwd: makeProject(), env: {}, ...options })).rejects.toEqual(new HfError(message))
})
