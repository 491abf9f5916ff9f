import { UserError } from '../../base/errors/user-error.ts'
import { dig, isObject, type Json, type JsonObject, listAt, textAt } from '../../base/json.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import { namespaceOrValue, requiredText, text } from '../format/fields.ts'
import { record } from '../format/shape.ts'
import type { StepContext } from '../step.ts'
import { outputOf } from './programs.ts'

export interface ServiceRef {
  readonly name: string
  readonly namespace: string
  /** The name of a port. */
  readonly port: string
}

export interface Address {
  readonly host: string
  readonly port: string
}

export const serviceRef = record({ name: requiredText, namespace: namespaceOrValue, port: text({ default: 'http' }) })

export function describeService({ name, namespace }: ServiceRef): string {
  return `service ${namespace ? `${namespace}/` : ''}${name}`
}

/** Where a Service is reached from outside: its load balancer, or else a node port. */
export async function serviceAddress(ref: ServiceRef, context: StepContext): Promise<Address> {
  const cluster = await context.cluster()
  const service = await cluster.get({ apiVersion: 'v1', kind: 'Service', namespace: ref.namespace, name: ref.name })
  if (!service) throw new UserError(`the ${describeService(ref)} does not exist`)
  const port = portOf(service, ref)
  const [ingress] = listAt(service, 'status', 'loadBalancer', 'ingress')
  const balancer = textAt(ingress, 'hostname') || textAt(ingress, 'ip')
  if (balancer) return { host: balancer, port: textAt(port, 'port') }

  if (!textAt(port, 'nodePort')) {
    throw new UserError(`the ${describeService(ref)} has neither a load balancer nor a node port`, {
      hint: 'curl reaches a workload inside the cluster with portForward',
    })
  }
  const node = await nodeBehind(service, cluster)
  if (!node) throw new UserError(`the ${describeService(ref)} has no load balancer, and no pod on a node`)
  return { host: await nodeHost(node, cluster, context), port: textAt(port, 'nodePort') }
}

function portOf(service: JsonObject, ref: ServiceRef): Json {
  const ports = listAt(service, 'spec', 'ports')
  const port = ports.length === 1 ? ports[0] : ports.find((one) => textAt(one, 'name') === ref.port)
  if (port) return port
  throw new UserError(`the ${describeService(ref)} has no port named ${ref.port}`, {
    hint: ports.length > 0 ? `its ports are ${ports.map((one) => textAt(one, 'name')).join(', ')}` : undefined,
  })
}

async function nodeBehind(service: JsonObject, cluster: Cluster): Promise<string | undefined> {
  const selector = dig(service, 'spec', 'selector')
  const labelSelector = Object.entries(isObject(selector) ? selector : {})
    .map(([label, value]) => `${label}=${value}`)
    .join(',')
  const namespace = textAt(service, 'metadata', 'namespace')
  const pods = await cluster.list({ apiVersion: 'v1', kind: 'Pod', namespace, labelSelector })
  return pods.map((pod) => textAt(pod, 'spec', 'nodeName')).find(Boolean)
}

async function nodeHost(name: string, cluster: Cluster, { runtime }: StepContext): Promise<string> {
  if (name === 'minikube') return (await outputOf('minikube', ['ip', '-p', 'minikube'], runtime)).trim()
  const node = await cluster.get({ apiVersion: 'v1', kind: 'Node', namespace: '', name })
  const host = textAt(node, 'status', 'addresses', 0, 'address')
  if (!host) throw new UserError(`the node ${name} has no address`)
  return host
}
