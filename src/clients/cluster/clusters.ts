import { UserError } from '../../base/errors/user-error.ts'
import { lazy, Once } from '../../base/system/once.ts'
import type { Runtime, Variables } from '../../base/system/runtime.ts'
import type { Cluster } from './cluster.ts'
import { type Connection, resolveConnection } from './connection.ts'
import { type Kubeconfig, loadKubeconfig, parseKubeconfig } from './kubeconfig.ts'
import type { KubeconfigFiles } from './kubeconfig-files.ts'
import { Pin } from './pin.ts'
import type { Timeouts } from './transport.ts'

/** A class of its own so that the action, which has inputs instead of flags, can replace the hint. */
export class NoClusterError extends UserError {}

/** The clusters of one kubeconfig: for each context, the one that helm would reach. */
export class Clusters {
  readonly #runtime: Runtime
  readonly #kubeconfig: () => Kubeconfig
  readonly #timeouts: Partial<Timeouts>
  readonly #byContext = new Once<Promise<Cluster>>()
  readonly #opened: Cluster[] = []

  /** `kubeconfig` is the `--kubeconfig` flag, or files that were read already. Nothing is read until it is needed. */
  constructor(runtime: Runtime, kubeconfig?: string | KubeconfigFiles, timeouts: Partial<Timeouts> = {}) {
    this.#runtime = runtime
    this.#kubeconfig = lazy(() =>
      typeof kubeconfig === 'object' ? parseKubeconfig(kubeconfig) : loadKubeconfig(runtime, kubeconfig),
    )
    this.#timeouts = timeouts
  }

  /** Whether there is any cluster to talk to, by the current context or by another. It sends no request. */
  isConfigured(): boolean {
    return (
      this.#kubeconfig().contexts.length > 0 ||
      this.#resolve('', { ...this.#runtime.env, HELM_KUBECONTEXT: '' }) !== undefined
    )
  }

  /** An empty name is the current context. It sends no request, and gives one object for each context. */
  connect(context = ''): Promise<Cluster> {
    const name = context || this.#runtime.env.HELM_KUBECONTEXT || ''
    return Promise.resolve().then(() => {
      const key = name || this.#kubeconfig().currentContext
      return this.#byContext.get(key, () => this.#open(key))
    })
  }

  /** Ends every watch and connection. */
  close(): void {
    for (const cluster of this.#opened) cluster.close()
  }

  #resolve(context: string, env = this.#runtime.env): Connection | undefined {
    return resolveConnection({ cwd: this.#runtime.cwd, env, kubeconfig: this.#kubeconfig() }, context)
  }

  async #open(context: string): Promise<Cluster> {
    const connection = this.#resolve(context)
    if (!connection) throw notConfigured(this.#kubeconfig(), context)
    // Node's HTTP and TLS take a while to load, and many commands need neither.
    const [{ agentFor }, { Transport }, { Cluster }, { renewedIdentity }] = await Promise.all([
      import('./agent.ts'),
      import('./transport.ts'),
      import('./cluster.ts'),
      import('./oidc.ts'),
    ])
    const agent = await agentFor(connection, this.#runtime.env)
    const pin = new Pin(context, this.#kubeconfig(), connection, this.#runtime)
    const transport = new Transport(
      connection,
      () => renewedIdentity(pin, this.#runtime),
      agent,
      this.#runtime,
      this.#timeouts,
    )
    const helmVariables = (): Variables => ({ ...pin.helmVariables(), ...transport.helmVariables() })
    const cluster = new Cluster(connection, { context, helmVariables }, transport, this.#runtime)
    this.#opened.push(cluster)
    return cluster
  }
}

function notConfigured({ paths, contexts }: Kubeconfig, context: string): UserError {
  if (context) return new UserError(`the kube context "${context}" names no cluster that has a server`)
  if (contexts.length > 0) {
    const hint = `choose one with --kube-context: ${contexts.map(({ name }) => name).join(', ')}`
    return new UserError('the kubeconfig has no current context', { hint })
  }
  return new NoClusterError(`no cluster is configured: found none in ${paths.join(', ')}`, {
    hint: 'set KUBECONFIG or pass --kubeconfig; `hf diff --against REF` needs no cluster',
  })
}
