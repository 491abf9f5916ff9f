import { getExecOutput } from '@actions/exec'
import { UserError } from '../../base/errors/user-error.ts'
import type { Repository } from '../../clients/git/repository.ts'

/**
 * Git's answer to a short question about the checkout. `@actions/exec` cannot end a child, so a call that may reach
 * the network belongs to `Repository.git`, which has a timeout.
 */
export async function askGit(repository: Repository, args: readonly string[]): Promise<string> {
  const { exitCode, stdout, stderr } = await getExecOutput('git', [...args], {
    cwd: repository.root,
    // Its default is the step's own environment, which holds the inputs and their tokens.
    env: repository.env as Record<string, string>,
    // It would echo the command line and the output past the redactor, and the runner obeys a line that starts with `::`.
    silent: true,
    ignoreReturnCode: true,
  })
  if (exitCode === 0) return stdout.trim()
  throw new UserError(`git failed with exit code ${exitCode}: ${stderr.trim() || stdout.trim()}`)
}
