import { join } from 'node:path'
import { runProgram } from '../../src/base/system/program.ts'
import { repositoryRoot } from './hf.ts'
import { isolatedVariables } from './runtime.ts'
import { ensureTool } from './tools.ts'

/** What actionlint and zizmor have against these workflow files. Empty when both are content. */
export async function workflowFindings(paths: readonly string[]): Promise<string> {
  const options = { cwd: repositoryRoot, env: isolatedVariables() }
  const config = join(repositoryRoot, '.github', 'zizmor.yml')
  const results = await Promise.all([
    runProgram(await ensureTool('actionlint'), ['-shellcheck=', '-pyflakes=', ...paths], options),
    runProgram(await ensureTool('zizmor'), ['--offline', '--strict-collection', '--config', config, ...paths], options),
  ])
  return results
    .map(({ exitCode, stdout, stderr }) => (exitCode === 0 ? '' : `exit ${exitCode}\n${stdout}${stderr}`))
    .join('')
}
