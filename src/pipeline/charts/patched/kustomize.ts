import { resolve } from 'node:path'
import { UserError } from '../../../base/errors/user-error.ts'
import { runProgram } from '../../../base/system/program.ts'
import type { FetchContext } from '../request.ts'

const MAX_BUILD_MS = 15 * 60_000

/** Builds the kustomization in `folder` with kustomize, or with the one inside kubectl where only that is at hand. */
export async function kustomizeBuild(folder: string, flags: readonly string[], scope: FetchContext): Promise<string> {
  const { runtime } = scope.host
  const [program, verb] = await kustomizeCommand(scope)
  const args = [verb, folder, '--enable-alpha-plugins', ...flags]
  runtime.log.debug(`${program} ${args.join(' ')}`)
  const options = { cwd: scope.state.directory, env: runtime.env, signal: runtime.signal, timeoutMs: MAX_BUILD_MS }
  const { exitCode, stdout, stderr } = await scope.helm.inSlot(() => runProgram(program, args, options))
  runtime.signal.throwIfAborted()
  if (exitCode !== 0)
    throw new UserError(`kustomize failed: ${stderr.trim().replace(/^error: /i, '') || `exit code ${exitCode}`}`)
  if (stderr.trim()) runtime.log.debug(stderr.trimEnd())
  return stdout
}

async function kustomizeCommand({ options, state }: FetchContext): Promise<[program: string, verb: string]> {
  const { tools } = options
  const own = state.kustomizeBinary
  const ofState = own && /[\\/]/.test(own) ? resolve(state.directory, own) : own
  const binary = [options.kustomizeBinary, ofState].find((one) => one && one !== 'kustomize')
  if (binary === 'kubectl kustomize') return [await tools.require('kubectl'), 'kustomize']
  const kubectl = binary || (await tools.find('kustomize')) ? undefined : await tools.find('kubectl')
  return kubectl ? [kubectl, 'kustomize'] : [await tools.require('kustomize', { binary }), 'build']
}
