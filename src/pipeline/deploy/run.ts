import { randomBytes } from 'node:crypto'
import { setMaxListeners } from 'node:events'
import { quotingLog } from '../../secrets/redact/safe-messages.ts'
import type { Release } from '../helmfile/project.ts'
import type { DeploySource } from '../release/labels/deploy.ts'
import type { Services } from '../release/services.ts'
import { ProgressReporter } from '../track/reporter.ts'
import { Handovers } from './handovers/handovers.ts'
import { Locks } from './locks/locks.ts'
import type { DeployOptions } from './options.ts'

/** What the steps of one deploy share. */
export interface DeployRun {
  readonly id: string
  /** Unset for a run that only uninstalls or rolls back. */
  readonly source: DeploySource | undefined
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
  { source, ...options }: DeployOptions & { readonly source?: DeploySource },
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
      source,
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
