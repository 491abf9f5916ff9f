import { expect, onTestFinished, test, vi } from 'vitest'
import { askGit } from '../../../../src/action/github/ask-git.ts'
import { Repository } from '../../../../src/clients/git/repository.ts'
import { git } from '../../../rig/origin.ts'
import { makeProject } from '../../../rig/project.ts'
import { testRuntime } from '../../../rig/runtime.ts'

test("git gets the run's variables and not the step's, and nothing is echoed", async () => {
  const cwd = makeProject({ 'new.txt': '' })
  git(cwd, 'init')
  const repository = new Repository(cwd, testRuntime({ cwd, env: { GIT_EDITOR: 'of-the-run' } }))
  vi.stubEnv('GIT_PAGER', 'of-the-step')
  const write = vi.spyOn(process.stdout, 'write')
  onTestFinished(() => {
    vi.unstubAllEnvs()
    write.mockRestore()
  })
  expect(await askGit(repository, ['status', '--porcelain'])).toBe('?? new.txt')
  expect(await askGit(repository, ['var', 'GIT_EDITOR'])).toBe('of-the-run')
  expect(await askGit(repository, ['var', 'GIT_PAGER'])).not.toBe('of-the-step')
  await expect(askGit(repository, ['cat-file', 'commit', 'nothing'])).rejects.toThrow(/exit code 128: .*nothing/)
  expect(write).not.toHaveBeenCalled()
})
