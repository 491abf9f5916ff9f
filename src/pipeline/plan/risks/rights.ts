import { type Json, listAt, textAt } from '../../../base/json.ts'
import type { ObjectChange } from '../plan.ts'
import { listed, type Risk, riskOf, say } from './risk.ts'

type Grant = readonly [verb: string, group: string, resource: string, name: string]

/** Kinds of right from the least harmful up, each as its verbs and its resources. A `*` in a grant matches any. */
const HARMS: readonly (readonly [verbs: RegExp, resources: RegExp])[] = [
  [/./, /./],
  [/^(create|update|patch|delete)/, /^(?!.*\/status$)/],
  [/^(create|update|patch)$/, /^(pods|deployments|daemonsets|statefulsets|(cron)?jobs|\w*webhookconfigurations)$/],
  [/^(get|create)$/, /^(pods\/(exec|attach)|nodes\/proxy|serviceaccounts\/token)$/],
  [/./, /^secrets$/],
  [/^(impersonate|escalate|bind)$/, /^(users|groups|serviceaccounts|(cluster)?roles)$/],
]
const ESCALATION = HARMS.length - 1
/** Every controller has these, and they give it power over nothing. */
const BOOKKEEPING = /^events$|\/finalizers$/

/** The rights that a ClusterRole or its binding gains over `former`, the objects whose place it takes. */
export function rightsRisks(change: ObjectChange, former: readonly Json[]): Risk[] {
  if (change.kind === 'ClusterRole') return roleRisks(change, former)
  return change.kind === 'ClusterRoleBinding' ? bindingRisks(change, former) : []
}

function roleRisks(change: ObjectChange, former: readonly Json[]): Risk[] {
  const had = former.flatMap(grantsOf)
  const fresh = grantsOf(change.after)
    .filter(([, , resource]) => !BOOKKEEPING.test(resource))
    .filter((grant) => !had.some((old) => old.every((part, index) => part === '*' || part === grant[index])))
    .sort((a, b) => harmOf(b) - harmOf(a))
  if (!fresh[0]) return []
  const verbs = new Map<string, Set<string>>()
  for (const [verb, , resource] of fresh) verbs.set(resource, (verbs.get(resource) ?? new Set()).add(verb))
  const rights = listed([...verbs].map(([resource, some]) => `${[...some].join('/')} ${resource}`))
  const isTotal = fresh.some(([verb, , resource]) => verb === '*' && resource === '*')
  const escalates = fresh.some((grant) => harmOf(grant) === ESCALATION && grant[3] === '*')
  const predicate = say`newly allows ${rights}: whoever is bound to it can do that cluster-wide`
  const risk = riskOf(change, 'cluster-rbac', isTotal || escalates ? 'high' : 'medium', predicate)
  return [{ ...risk, weight: harmOf(fresh[0]) }]
}

function harmOf([verb, group, resource]: Grant): number {
  // All the resources of an operator's own group include no Secret and no role.
  const isAny = resource === '*' && ['*', '', 'rbac.authorization.k8s.io'].includes(group)
  const harm = HARMS.findLastIndex(
    ([verbs, resources]) => (verb === '*' || verbs.test(verb)) && (isAny || resources.test(resource)),
  )
  return Math.max(0, harm)
}

function grantsOf(role: Json | undefined): Grant[] {
  return listAt(role, 'rules').flatMap((rule) => {
    const texts = (key: string): string[] => listAt(rule, key).map(String)
    const names = texts('resourceNames').length > 0 ? texts('resourceNames') : ['*']
    const targets = [
      ...texts('apiGroups').flatMap((group) => texts('resources').map((resource) => [group, resource] as const)),
      ...texts('nonResourceURLs').map((url) => ['url', url] as const),
    ]
    return targets.flatMap((target) =>
      texts('verbs').flatMap((verb) => names.map((name): Grant => [verb, ...target, name])),
    )
  })
}

function bindingRisks(change: ObjectChange, former: readonly Json[]): Risk[] {
  const role = textAt(change.after, 'roleRef', 'name')
  const subjectsOf = (body: Json | undefined): string[] =>
    listAt(textAt(body, 'roleRef', 'name') === role ? body : undefined, 'subjects').map((subject) =>
      [textAt(subject, 'namespace'), textAt(subject, 'name')].filter(Boolean).join('/'),
    )
  const had = former.flatMap(subjectsOf)
  const subjects = subjectsOf(change.after).filter((subject) => !had.includes(subject))
  if (subjects.length === 0) return []
  const predicate = say`gives ${listed(subjects)} the role ${role}: its rights hold cluster-wide, in every namespace`
  const risk = riskOf(change, 'cluster-rbac', role === 'cluster-admin' ? 'high' : 'medium', predicate)
  // The built-in roles `admin` and `edit` can read Secrets.
  return [{ ...risk, weight: /^(cluster-admin|admin|edit)$/.test(role) ? ESCALATION : 0 }]
}
