import { resolve } from 'node:path'
import { kindOfPath } from '../../base/paths.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import type { HelmfileState } from './project.ts'

/** Finds a file that the command line names: where Helmfile looks, else beside the state, else where it was typed. */
export function resolveCommandLinePath(
  state: Pick<HelmfileState, 'workingDirectory' | 'directory'>,
  path: string,
  runtime: Pick<Runtime, 'cwd'>,
): string {
  const candidates = [state.workingDirectory, state.directory, runtime.cwd].map((folder) => resolve(folder, path))
  return candidates.find(kindOfPath) ?? resolve(state.workingDirectory, path)
}
