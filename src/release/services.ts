import type { Charts } from '../charts/charts.ts'
import type { ClusterAccess } from '../cluster/access.ts'
import type { Cluster } from '../cluster/cluster.ts'
import type { Helm } from '../helm/helm.ts'
import type { Destination } from '../helm/settings.ts'
import type { Redactor } from '../secrets/redactor.ts'
import type { LoadHost } from '../state/host.ts'
import type { State } from '../state/project.ts'
import type { Runtime } from '../system/runtime.ts'
import type { Tools } from '../tools/tools.ts'

/** What one run shares between its releases, so that each piece of work is done once. */
export interface Services {
  readonly runtime: Runtime
  readonly host: LoadHost
  readonly redactor: Redactor
  readonly tools: Tools
  charts(): Promise<Charts>
  /** The helm that a state asks for, or the default one. */
  helm(state?: State): Promise<Helm>
  access(): Promise<ClusterAccess>
  /** With `state`, by the kubeconfig that its `prepare` hooks left. */
  cluster(destination: Pick<Destination, 'kubeContext' | 'connection'>, state?: State): Promise<Cluster>
}
