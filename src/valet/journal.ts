import { UserError } from '../base/errors/user-error.ts'
import type { Runtime } from '../base/system/runtime.ts'
import { loadKubeconfig } from '../clients/cluster/kubeconfig.ts'
import { inKubeContext } from './kube-context.ts'
import type { StepContext, Undo } from './step.ts'
import type { Turn } from './walk.ts'

interface JournalPosition {
  readonly context: string
  readonly server: string
}

export interface JournalEntry {
  readonly turn: Turn
  readonly undo: Undo
  /** Where the step worked. A later step may have selected another context. */
  readonly place: JournalPosition
}

/** What the steps of one run have made, for `--teardown-on-finish`. */
export class Journal {
  readonly #entries: JournalEntry[] = []
  /** The context of the cluster that the root file's `cluster` created. */
  #ownContext: string | undefined

  /** Runs a step, and keeps what it records even if it fails half way. */
  async during(turn: Turn, isRootCluster: boolean, context: StepContext, work: Undo): Promise<unknown> {
    // As in any teardown, a cluster from an `ensureCluster` step stays, and so does the work of `cleanupSteps`.
    if (turn.scope.isCleanup || (turn.action.cluster && !isRootCluster)) return work(context)
    const place = placeOf(context.runtime)
    const recordUndo = (undo: Undo): void => void this.#entries.push({ turn, undo, place })
    const result = await work({ ...context, recordUndo })
    if (isRootCluster && this.#entries.length > 0) this.#ownContext = placeOf(context.runtime).context
    return result
  }

  /** The entries to undo, last first. Those in a cluster that the run created are left out, since it is deleted. */
  toUndo(): JournalEntry[] {
    return this.#entries
      .filter(({ turn, place }) => turn.action.cluster || place.context !== this.#ownContext)
      .reverse()
  }
}

/** The runtime in which the entry's context is the current one again. */
export function backAt({ turn, place }: JournalEntry, runtime: Runtime): Runtime {
  if (turn.action.cluster) return runtime
  const isCurrent = placeOf(runtime).context === place.context
  const there = isCurrent ? runtime : { ...runtime, env: inKubeContext(place.context, runtime) }
  // A step that had no cluster when it began has logged in by itself, as a helmfile's hook may.
  if (!place.server || placeOf(there).server === place.server) return there
  throw new UserError(`the kube context "${place.context}" no longer leads to the cluster that this step changed`)
}

function placeOf(runtime: Runtime): JournalPosition {
  const { currentContext: context, contexts, clusters } = loadKubeconfig(runtime)
  const cluster = contexts.find(({ name }) => name === context)?.cluster
  return { context, server: clusters.find(({ name }) => name === cluster)?.server ?? '' }
}
