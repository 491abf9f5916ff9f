import { dig, type Json, listAt, objectAt, textAt } from '../../../base/json.ts'
import { leavesOf } from '../../../manifest/fields.ts'
import { groupOf } from '../../../manifest/resource.ts'
import type { ObjectChange } from '../plan.ts'
import { rightsRisks } from './rights.ts'
import { listed, type Risk, riskOf, say } from './risk.ts'

type Body = Json | undefined

/** The permissions or exposure that an object gains. What it had before is not reported, even under another name. */
export function accessRisks(change: ObjectChange, all: readonly ObjectChange[]): Risk[] {
  if (!change.after) return []
  const forerunners = change.before ? [change] : all.filter(({ kind, after }) => kind === change.kind && !after)
  const former = forerunners.flatMap(({ before }) => (before ? [before] : []))
  return [...rightsRisks(change, former), ...privilegeRisks(change, former), ...exposureRisks(change, former)]
}

function gained({ after }: ObjectChange, former: readonly Json[], find: (body: Body) => string[]): string[] {
  const had = new Set(former.flatMap(find))
  return find(after).filter((item) => !had.has(item))
}

function textsAt(body: Body, ...path: string[]): string[] {
  return listAt(body, ...path).map(String)
}

const POD_SPEC = /^\.spec(\.jobTemplate\.spec)?(\.template\.spec)?\./
const POWERFUL_CAPABILITIES = ['ALL', 'SYS_ADMIN', 'SYS_MODULE', 'SYS_PTRACE', 'NET_ADMIN']

function privilegeRisks(change: ObjectChange, former: readonly Json[]): Risk[] {
  const privileges = gained(change, former, privilegesOf)
  if (privileges.length === 0) return []
  const isTotal = privileges.some((text) => text.startsWith('privileged'))
  const predicate = say`gains ${listed(privileges)}: its pods are privileged, and can reach into their nodes`
  return [riskOf(change, 'privileged', isTotal ? 'high' : 'medium', predicate)]
}

function privilegesOf(body: Body): string[] {
  // Its schema has no pod, and can have a hundred thousand fields.
  if (dig(body, 'kind') === 'CustomResourceDefinition') return []
  return [...leavesOf(dig(body, 'spec'), '.spec')].flatMap(([path, leaf]) => {
    const field = path.replace(POD_SPEC, '')
    const container = /^(?:initC|c)ontainers\[([^\]]*)\]\.securityContext\.(.*)/.exec(field)
    if (container?.[2] === 'privileged' && leaf === true) return `privileged: true in ${container[1]}`
    if (container?.[2]?.startsWith('capabilities.add') && POWERFUL_CAPABILITIES.includes(String(leaf)))
      return `${leaf} in ${container[1]}`
    if (/^host(Network|PID|IPC)$/.test(field) && leaf === true) return field
    return /^volumes\[.*\]\.hostPath\.path$/.test(field) ? `hostPath ${leaf}` : []
  })
}

const OPEN_BALANCER = 'LoadBalancer for any address'

/** Names that only the cluster's own DNS, or the machine itself, resolves. */
const INNER_HOST = /(\.svc|\.cluster\.local|(^|\.)localhost)\.?$/
const RANGES_ANNOTATION = /\/(load-balancer-source-ranges|(white|allow)list-source-range|inbound-cidrs)$/

function exposureRisks(change: ObjectChange, former: readonly Json[]): Risk[] {
  const fenced = change.before ? rangesOf(change.before) : former.flatMap(rangesOf)
  const reachable = (body: Body): string[] => waysIn(body).filter((way) => !INNER_HOST.test(way))
  const now = reachable(change.after)
  const isBalanced = change.kind !== 'Service' || now.includes(OPEN_BALANCER)
  if (fenced.length > 0 && rangesOf(change.after).length === 0 && now.length > 0 && isBalanced) {
    const gate = change.kind === 'Service' ? say`its load balancer` : say`it`
    const predicate = say`loses its source ranges ${listed(fenced)}: ${gate} opens to any address, and may become public`
    return [{ ...riskOf(change, 'exposure', 'medium', predicate), weight: 1 }]
  }
  const ways = gained(change, former, reachable).filter(
    (way, _, all) => way !== 'LoadBalancer' || !all.includes(OPEN_BALANCER),
  )
  if (ways.length === 0) return []
  const predicate = say`is newly exposed through ${listed(ways)}: it may become public`
  return [riskOf(change, 'exposure', 'medium', predicate)]
}

/** The addresses that alone may reach a Service or an Ingress. Empty: any may. */
function rangesOf(body: Body): string[] {
  const annotated = annotationsOf(body).flatMap(([key, value]) =>
    RANGES_ANNOTATION.test(key) ? (String(value ?? '').match(/[^\s,]+/g) ?? []) : [],
  )
  const own = textsAt(body, 'spec', 'loadBalancerSourceRanges')
  const ranges = own.length > 0 ? own : annotated
  return ranges.some((range) => range.endsWith('/0')) ? [] : ranges
}

function annotationsOf(body: Body): [string, Body][] {
  return Object.entries(objectAt(body, 'metadata', 'annotations'))
}

function waysIn(body: Body): string[] {
  const [group, kind, spec] = [groupOf(textAt(body, 'apiVersion')), textAt(body, 'kind'), dig(body, 'spec')]
  if (group === '' && kind === 'Service') return [...serviceType(body), ...textsAt(spec, 'externalIPs')]
  const orAny = (hosts: string[]): string[] => (hosts.length > 0 ? hosts : ['']).map((host) => host || 'any host')
  if (kind === 'Ingress') return orAny(listAt(spec, 'rules').map((rule) => textAt(rule, 'host')))
  if (group === 'route.openshift.io') return orAny([textAt(spec, 'host')])
  return group === 'gateway.networking.k8s.io' && kind.endsWith('Route') ? orAny(textsAt(spec, 'hostnames')) : []
}

function serviceType(service: Body): string[] {
  const type = textAt(service, 'spec', 'type')
  if (type !== 'LoadBalancer') return type === 'NodePort' ? [type] : []
  const isInternal = annotationsOf(service).some(
    ([key, value]) => /^internal$/i.test(String(value)) || (/internal$/.test(key) && String(value) !== 'false'),
  )
  if (isInternal) return []
  return rangesOf(service).length === 0 ? [type, OPEN_BALANCER] : [type]
}
