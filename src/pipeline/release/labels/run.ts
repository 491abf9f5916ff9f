import { randomBytes } from 'node:crypto'
import { setMaxListeners } from 'node:events'
import type { DeployedRelease } from '../../../clients/cluster/releases.ts'
import { quotingLog } from '../../../secrets/redact/safe-messages.ts'
import { Handovers } from '../../deploy/handovers.ts'
import { Locks } from '../../deploy/locks/locks.ts'
import type { DeployOptions } from '../../deploy/options.ts'
import type { Release } from '../../helmfile/project.ts'
import { ProgressReporter } from '../../track/reporter.ts'
import type { Services } from '../services.ts'

/** `v1.REVISION.RUN`: the run that made a revision. A later run's name sorts after an earlier one's. */
const RUN_LABEL = 'hf-action/run'

/** What the steps of one deploy share. */
export interface DeployRun {
  readonly id: string
  readonly options: DeployOptions
  /** Their signal also aborts when a lock is lost. */
  readonly services: Services
  readonly progress: ProgressReporter
  readonly locks: Locks
  /** What `warnAbout` has said of each release. */
  readonly warnings: Map<Release, readonly string[]>
  readonly handovers: Handovers
}

/** However `work` ends, the locks that it took are given back. */
export async function withRun<T>(
  options: DeployOptions,
  services: Services & { readonly isTerminal: boolean },
  work: (run: DeployRun) => Promise<T>,
): Promise<T> {
  const { runtime } = services
  const locks = new Locks(options, runtime)
  const signal = AbortSignal.any([runtime.signal, locks.lost])
  setMaxListeners(0, signal)
  try {
    return await work({
      id: `${Date.now()}-${randomBytes(3).toString('hex')}`,
      options,
      services: { ...services, runtime: { ...runtime, signal } },
      progress: new ProgressReporter(quotingLog(runtime.log, services.redactor), { live: services.isTerminal }),
      locks,
      warnings: new Map(),
      handovers: new Handovers(),
    })
  } finally {
    await locks.release()
  }
}

export function runLabel(revision: number, { id }: Pick<DeployRun, 'id'>): Record<string, string> {
  return { [RUN_LABEL]: `v1.${revision}.${id}` }
}

/** Empty for a revision that Helmfile or a hand made. */
export function runThatMade({ labels, revision }: Pick<DeployedRelease, 'labels' | 'revision'>): string {
  const [version, made, id = ''] = labels[RUN_LABEL]?.split('.') ?? []
  return version === 'v1' && Number(made) === revision ? id : ''
}
