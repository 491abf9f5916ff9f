import type { UserError } from '../../base/errors/user-error.ts'
import type { Once } from '../../base/system/once.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import type { ClusterAccess } from '../../clients/cluster/access.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import type { Helm } from '../../clients/helm/helm.ts'
import type { Destination } from '../../clients/helm/settings.ts'
import type { Tools } from '../../clients/tools/tools.ts'
import type { Redactor } from '../../secrets/redact/redactor.ts'
import type { Charts } from '../charts/charts.ts'
import type { LoaderContext } from '../helmfile/loader-context.ts'
import type { HelmfileState, Project, Release } from '../helmfile/project.ts'
import type { Hook } from '../helmfile/spec.ts'
import type { NeedsFlags, ReleaseFlags } from './flags.ts'
import type { SelectedRelease } from './selected-release.ts'

/** What one run shares between its releases, so that each piece of work is done once. */
export interface Services {
  readonly runtime: Runtime
  readonly host: LoaderContext
  readonly redactor: Redactor
  readonly tools: Tools
  readonly selectedSecrets?: SelectedSecrets
  /** By repository and commit, the folders that hold a copy, so that environments and projects share one. */
  readonly copies?: Once<Promise<string>> | undefined
  /** Set where the project is loaded from `root`, a copy of a commit of the repository in `checkout`. */
  readonly copyOf?: { readonly commit: string; readonly root: string; readonly checkout: string }
  /** Set where a run goes on without a hook that fails. */
  readonly hookWatch?: HookWatch
  /** Set under `--allow-failed-releases`: the releases that the run has gone on without. It must fail in the end. */
  readonly leftOut?: Release[]
  charts(): Promise<Charts>
  /** The helm that a state asks for, or the default one. */
  helm(state?: HelmfileState): Promise<Helm>
  access(): Promise<ClusterAccess>
  /** With `state`, by the kubeconfig that its `prepare` hooks left. */
  cluster(destination: Pick<Destination, 'kubeContext' | 'connection'>, state?: HelmfileState): Promise<Cluster>
}

export interface HookWatch {
  /** Why a hook with these words must not be started, if it must not. */
  objectionTo(words: readonly string[]): string | undefined
  /** Gets the failure in place of the hook's caller. `release` is unset for a state's own hook. */
  onFailure(error: UserError, hook: Hook, owner: { state: HelmfileState; release?: Release; event: string }): void
}

/** Tells the redactor what the selected releases keep in the cluster, before a user's program may show it. */
export interface SelectedSecrets {
  noteSelection(project: Project, flags: ReleaseFlags & NeedsFlags): void
  noteLocated(targets: readonly (SelectedRelease & { readonly cluster: Cluster })[]): void
  /** Each revision is read once, unless `afresh`. With `isUnchosen`, a cluster that does not answer at once is left out. */
  protect(services: Services, options?: { readonly afresh?: boolean; readonly isUnchosen?: boolean }): Promise<void>
  /** A later hook may print a secret that the change removes. It does nothing in a project without hooks. */
  registerBeforeChange(release: Release, services: Services): Promise<void>
}
