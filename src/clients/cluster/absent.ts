import { Agent } from 'node:http'
import type { Runtime } from '../../base/system/runtime.ts'
import { Cluster } from './cluster.ts'
import { Transport } from './transport.ts'

/**
 * A placeholder for a cluster that a hook has yet to give access to. Every use fails with `cause`, before any request.
 */
export function absentCluster(context: string, cause: unknown, runtime: Runtime): Cluster {
  const fail = (): never => {
    throw cause
  }
  const connection = { server: '', defaultNamespace: '', identity: {} }
  const transport = new Transport(connection, fail, new Agent(), runtime)
  return new Cluster(connection, { context, helmVariables: fail }, transport, runtime)
}
