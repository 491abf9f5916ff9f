import { dig, isObject, type Json, listAt, textAt } from '../../../base/json.ts'
import { leavesOf } from '../../../manifest/fields.ts'
import { groupOf } from '../../../manifest/resource.ts'
import type { ObjectChange } from '../plan.ts'
import { listed, type Risk, riskOf, say } from './risk.ts'

type Body = Json | undefined

/** The permissions or exposure that an object gains. What it had before is not reported. */
export function accessRisks(change: ObjectChange): Risk[] {
  if (!change.after) return []
  return [...roleRisks(change), ...bindingRisks(change), ...privilegeRisks(change), ...exposureRisks(change)]
}

function gained({ before, after }: ObjectChange, find: (body: Body) => string[]): string[] {
  const had = new Set(before ? find(before) : [])
  return find(after).filter((item) => !had.has(item))
}

function textsAt(body: Body, ...path: string[]): string[] {
  return listAt(body, ...path).map(String)
}

function roleRisks(change: ObjectChange): Risk[] {
  if (change.kind !== 'ClusterRole') return []
  const had = grantsOf(change.before)
  const fresh = grantsOf(change.after).filter(
    (grant) => !had.some((old) => old.every((part, index) => part === '*' || part === grant[index])),
  )
  if (fresh.length === 0) return []
  const isTotal = fresh.some(([verb, , resource]) => verb === '*' && resource === '*')
  const names = listed(fresh.map(([verb, , resource]) => `${verb} ${resource}`))
  const predicate = say`newly allows ${names}: whoever is bound to it can do that cluster-wide`
  return [riskOf(change, 'cluster-rbac', isTotal ? 'high' : 'medium', predicate)]
}

/** Each is a verb, an API group, a resource and an object's name. */
function grantsOf(role: Body): string[][] {
  return listAt(role, 'rules').flatMap((rule) => {
    const names = textsAt(rule, 'resourceNames')
    const targets = [
      ...textsAt(rule, 'apiGroups').flatMap((group) => textsAt(rule, 'resources').map((resource) => [group, resource])),
      ...textsAt(rule, 'nonResourceURLs').map((url) => ['', url]),
    ].flatMap((target) => (names.length > 0 ? names : ['*']).map((name) => [...target, name]))
    return textsAt(rule, 'verbs').flatMap((verb) => targets.map((target) => [verb, ...target]))
  })
}

function bindingRisks(change: ObjectChange): Risk[] {
  if (change.kind !== 'ClusterRoleBinding') return []
  const role = textAt(change.after, 'roleRef', 'name')
  const subjectsOf = (body: Body): string[] =>
    listAt(textAt(body, 'roleRef', 'name') === role ? body : undefined, 'subjects').map((subject) =>
      [textAt(subject, 'namespace'), textAt(subject, 'name')].filter(Boolean).join('/'),
    )
  const subjects = gained(change, subjectsOf)
  if (subjects.length === 0) return []
  const predicate = say`gives ${listed(subjects)} the role ${role}: its rights hold cluster-wide, in every namespace`
  return [riskOf(change, 'cluster-rbac', role === 'cluster-admin' ? 'high' : 'medium', predicate)]
}

const POD_SPEC = /^\.spec(\.jobTemplate\.spec)?(\.template\.spec)?\./
const POWERFUL_CAPABILITIES = ['ALL', 'SYS_ADMIN', 'SYS_MODULE', 'SYS_PTRACE', 'NET_ADMIN']

function privilegeRisks(change: ObjectChange): Risk[] {
  const privileges = gained(change, privilegesOf)
  if (privileges.length === 0) return []
  const isTotal = privileges.some((text) => text.startsWith('privileged'))
  const predicate = say`gains ${listed(privileges)}: its pods are privileged, and can reach into their nodes`
  return [riskOf(change, 'privileged', isTotal ? 'high' : 'medium', predicate)]
}

function privilegesOf(body: Body): string[] {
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

function exposureRisks(change: ObjectChange): Risk[] {
  const ways = gained(change, waysIn).filter((way, _, all) => way !== 'LoadBalancer' || !all.includes(OPEN_BALANCER))
  if (ways.length === 0) return []
  const predicate = say`is newly exposed through ${listed(ways)}: it may become public`
  return [riskOf(change, 'exposure', 'medium', predicate)]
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
  const annotations = dig(service, 'metadata', 'annotations')
  const isInternal = Object.entries(isObject(annotations) ? annotations : {}).some(
    ([key, value]) => /^internal$/i.test(String(value)) || (/internal$/.test(key) && String(value) !== 'false'),
  )
  if (isInternal) return []
  const ranges = textsAt(service, 'spec', 'loadBalancerSourceRanges')
  const isOpen = ranges.length === 0 || ranges.some((range) => range.endsWith('/0'))
  return isOpen ? [type, OPEN_BALANCER] : [type]
}
