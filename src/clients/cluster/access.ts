/**
 * Hooks log in and choose contexts, so the kubeconfig means something else at each point of a run. Helmfile works
 * through one helmfile after the other, whereas hf prepares and plans all of them before it deploys any. So each
 * helmfile keeps the kubeconfig that its `prepare` hooks left, and only the hooks that come before it change that.
 *
 * For example, east.yaml selects the context `east` and west.yaml selects `west`. When east.yaml is deployed, the file
 * says `west`. Its releases still go to `east`, and its `presync` hooks get a copy of the file that says `east`.
 */
import { UserError } from '../../base/errors/user-error.ts'
import { Once } from '../../base/system/once.ts'
import type { Runtime, Variables } from '../../base/system/runtime.ts'
import type { Cluster } from './cluster.ts'
import { Clusters } from './clusters.ts'
import { type Kubeconfig, parseKubeconfig } from './kubeconfig.ts'
import { kubeconfigText, leadsToSamePlaces } from './kubeconfig-copy.ts'
import { type KubeconfigFiles, readKubeconfigFiles } from './kubeconfig-files.ts'

export interface ContextChoice {
  /** Empty for the current one. */
  readonly kubeContext: string
  /** `KUBECONFIG` and `HELM_KUBE*`, where extra arguments set them. */
  readonly connection: Variables
}

/** One helmfile's snapshots of the kubeconfig: `prepared` is as its `prepare` hooks left it. */
interface View {
  prepared: KubeconfigFiles
  /** As later hooks have changed it, up to now. */
  current: KubeconfigFiles
  /** Hooks that run at the same time share one file, as they would without a copy. */
  running?: { readonly variables: Variables; count: number } | undefined
}

/** The clusters of one run. A helmfile is known here only by the identity of its object. */
export class ClusterAccess {
  readonly #runtime: Runtime
  /** In the order in which the helmfiles were prepared. */
  readonly #views = new Map<object, View>()
  readonly #pools = new Map<string, Clusters>()
  readonly #parsed = new Once<Kubeconfig>()

  constructor(runtime: Runtime) {
    this.#runtime = runtime
  }

  /** Whether there is any cluster to talk to. It sends no request. */
  isConfigured(): boolean {
    return this.#poolFor({}, undefined).isConfigured()
  }

  /** Call it when a helmfile's `prepare` hooks have run. */
  markPrepared(helmfile: object): void {
    const view = this.#viewOf(helmfile)
    if (view) view.prepared = view.current
  }

  /** The cluster to plan for. It sends no request. */
  async connect({ kubeContext, connection }: ContextChoice, helmfile?: object): Promise<Cluster> {
    return this.#poolFor(connection, helmfile && this.#viewOf(helmfile)?.prepared).connect(kubeContext)
  }

  /**
   * The cluster to deploy to, after any later hooks. It is the object from `connect` unless they changed the
   * kubeconfig.
   */
  async reconnect({ kubeContext, connection }: ContextChoice, helmfile: object): Promise<Cluster> {
    return this.#poolFor(connection, this.#views.get(helmfile)?.current).connect(kubeContext)
  }

  /** Whether a hook has pointed this helmfile's kubeconfig elsewhere since it was prepared. */
  isRedirected(helmfile: object): boolean {
    const view = this.#views.get(helmfile)
    return view !== undefined && !this.#agree(view.prepared, view.current)
  }

  /** The variables that give a program this helmfile's kubeconfig. Empty if the user's own file says the same. */
  variablesOf(helmfile: object): Variables {
    const current = this.#views.get(helmfile)?.current
    const live = this.#readIfPossible({})
    if (!current || (live && this.#agree(current, live))) return {}
    const own = this.#parseIfPossible(current)
    return own ? { KUBECONFIG: this.#runtime.scratch.file('kubeconfig', kubeconfigText(own)) } : {}
  }

  /** Runs a helmfile's hooks with those variables, and notes what they change. */
  async withKubeconfigOf<T>(helmfile: object, program: (variables: Variables) => Promise<T>): Promise<T> {
    const view = this.#views.get(helmfile)
    if (!view) return program({})
    view.running ??= { variables: this.variablesOf(helmfile), count: 0 }
    const { running } = view
    const before = this.#readIfPossible(running.variables)
    const isShared = running.count++ > 0
    try {
      return await program(running.variables)
    } finally {
      if (--running.count === 0) view.running = undefined
      const after = this.#readIfPossible(running.variables)
      // An overlapping hook may have made the same change first, so this one counts even if it saw no difference.
      if (after && (isShared || after.digest !== before?.digest)) this.#advance(view, after)
    }
  }

  close(): void {
    for (const clusters of this.#pools.values()) clusters.close()
  }

  /** Undefined while the kubeconfig cannot be read. That is an error only when something connects. */
  #viewOf(helmfile: object): View | undefined {
    const files = this.#views.has(helmfile) ? undefined : this.#readIfPossible({})
    if (files) this.#views.set(helmfile, { prepared: files, current: files })
    return this.#views.get(helmfile)
  }

  /** Gives the changed kubeconfig to this helmfile and the later ones, up to the first that has a different one. */
  #advance(view: View, files: KubeconfigFiles): void {
    const views = [...this.#views.values()]
    const { current } = view
    for (const later of views.slice(views.indexOf(view))) {
      if (later.current.digest !== current.digest) break
      later.current = files
    }
  }

  #agree(earlier: KubeconfigFiles, later: KubeconfigFiles): boolean {
    if (earlier.digest === later.digest) return true
    const [before, after] = [earlier, later].map((files) => this.#parseIfPossible(files))
    return before !== undefined && after !== undefined && leadsToSamePlaces(before, after)
  }

  #poolFor(connection: Variables, known: KubeconfigFiles | undefined): Clusters {
    const runtime = { ...this.#runtime, env: { ...this.#runtime.env, ...connection } }
    const files = known && !connection.KUBECONFIG ? known : readKubeconfigFiles(runtime)
    const key = JSON.stringify([connection, files.digest])
    const clusters = this.#pools.get(key) ?? new Clusters(runtime, files)
    this.#pools.set(key, clusters)
    return clusters
  }

  #readIfPossible(variables: Variables): KubeconfigFiles | undefined {
    return ifPossible(() => readKubeconfigFiles({ ...this.#runtime, env: { ...this.#runtime.env, ...variables } }))
  }

  #parseIfPossible(files: KubeconfigFiles): Kubeconfig | undefined {
    return ifPossible(() => this.#parsed.get(files.digest, () => parseKubeconfig(files)))
  }
}

function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}
