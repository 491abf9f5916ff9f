import { getState } from '@actions/core'
import type { Log } from '../base/system/runtime.ts'
import { restoreStore, saveStore } from './github/cache.ts'
import type { Job } from './job.ts'
import { keepState } from './runner-files.ts'

const STATE = 'cache'

export async function restoreCharts({ inputs, runtime }: Job): Promise<void> {
  if (inputs.cache === 'false') return
  const { GITHUB_WORKFLOW, GITHUB_JOB } = runtime.env
  const purpose = [GITHUB_WORKFLOW, GITHUB_JOB, inputs.file, inputs.environments, inputs.selectors]
  keepState(STATE, await restoreStore(runtime, inputs.cache === 'all' ? 'all' : 'public', purpose))
}

/** For the post step. */
export function saveCharts(log: Log): Promise<void> {
  return saveStore({ log }, getState(STATE))
}
