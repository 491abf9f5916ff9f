import { delimiter } from 'node:path'
import { UserError } from '../../base/errors/user-error.ts'
import { Once } from '../../base/system/once.ts'
import type { Runtime, Variables } from '../../base/system/runtime.ts'
import { type Connection, resolveConnection } from './connection.ts'
import type { Identity } from './identity.ts'
import { type Kubeconfig, parseKubeconfig } from './kubeconfig.ts'
import { kubeconfigText, onlyContext, serverOf } from './kubeconfig-copy.ts'
import { readKubeconfigFiles } from './kubeconfig-files.ts'

/**
 * Holds helm and our own client to one cluster, whatever happens to the kubeconfig afterwards.
 *
 * Helm reads the kubeconfig several times in one upgrade, and the first file that has an entry wins. So a small file
 * with the context and its cluster goes in front of the user's. It has no credentials: those stay in the user's file,
 * where a hook or helm itself may renew them. Only once that file has lost the context, or sends it elsewhere, does helm
 * get a copy with the credentials that it had.
 */
export class Pin {
  /** Empty where no kubeconfig is involved, as in a pod. */
  readonly context: string
  readonly #kubeconfig: Kubeconfig
  readonly #connection: Connection
  readonly #runtime: Runtime
  readonly #parsed = new Once<Kubeconfig>()
  readonly #written = new Once<string>()

  constructor(context: string, kubeconfig: Kubeconfig, connection: Connection, runtime: Runtime) {
    this.context = context
    this.#kubeconfig = kubeconfig
    this.#connection = connection
    this.#runtime = runtime
  }

  /** The variables that send helm to this cluster. Call it for each helm call, since the kubeconfig may change. */
  helmVariables(): Variables {
    const live = this.#live()
    const entries = onlyContext(live ?? this.#kubeconfig, this.context, this.#connection.defaultNamespace)
    const text = kubeconfigText(live ? { ...entries, users: [] } : entries)
    const path = this.#written.get(text, () => this.#runtime.scratch.file('kubeconfig', text))
    return { KUBECONFIG: [path, ...(live?.paths ?? [])].join(delimiter) }
  }

  /** The newest credentials for this cluster. */
  identity(): Identity {
    const kubeconfig = this.#live()
    const renewed = kubeconfig && resolveConnection({ ...this.#runtime, kubeconfig }, this.context)
    return (renewed ?? this.#connection).identity
  }

  /** The kubeconfig as it is now, if the context still leads to the same server. */
  #live(): Kubeconfig | undefined {
    if (!this.context) return undefined
    try {
      const files = readKubeconfigFiles({
        ...this.#runtime,
        env: { KUBECONFIG: this.#kubeconfig.paths.join(delimiter) },
      })
      const live = this.#parsed.get(files.digest, () => parseKubeconfig(files))
      const hasContext = live.contexts.some(({ name }) => name === this.context)
      return hasContext && serverOf(live, this.context) === serverOf(this.#kubeconfig, this.context) ? live : undefined
    } catch (error) {
      // A hook may be half way through writing it.
      if (error instanceof UserError) return undefined
      throw error
    }
  }
}
