import { dig } from '../../../base/json.ts'
import { isWithin } from '../../../manifest/fields.ts'
import type { Risk } from '../../plan/risks/risk.ts'
import type { DiffLine } from '../hunks.ts'
import { type Compared, CRD, isDashboard } from './compared.ts'
import type { Importance } from './types.ts'

const WORKLOAD = /^(Deployment|StatefulSet|DaemonSet|ReplicaSet|Rollout|Job|CronJob|Pod)$/
const ACCESS =
  /(Role|RoleBinding|Route|Gateway|NetworkPolicy|AuthorizationPolicy|WebhookConfiguration|Service|ServiceAccount|Ingress|IngressClass)$/
/** The fields that risks come from whose sentences name no path. */
const RISKY_FIELD =
  /^\.(rules|subjects|roleRef)|^\.spec\.(replicas|type|loadBalancer|externalIPs|persistentVolumeClaimRetentionPolicy)|\.(privileged|capabilities|nodePort|host\w*)\b/

export function importanceOf(compared: Compared): Importance {
  const { change, risks, schema, edits } = compared
  if (risks.length > 0) return 'risk'
  if (change.change === 'remove' || lostVersions(compared).length > 0 || schema?.lost.length) return 'removal'
  // An operator's resource that names an image stands for pods too.
  if (WORKLOAD.test(change.kind) || dig(change.after, 'spec', 'image') !== undefined) return 'workload'
  if (change.kind === CRD) return schema?.revalidated.length || edits.length > 0 ? 'configuration' : 'bulk'
  if (isDashboard(change)) return 'bulk'
  return ACCESS.test(change.kind) ? 'access' : 'configuration'
}

/** The versions of a CRD that go, or are no longer served. */
export function lostVersions({ change, edits }: Compared): string[] {
  if (change.kind !== CRD) return []
  return edits.flatMap(({ path, after, moved }) => {
    const [, name, served] = /^\.spec\.versions\[([^\]]*)\](\.served)?$/.exec(path) ?? []
    return name && !moved && (served ? after === false : after === undefined) ? name : []
  })
}

export function isBehindRisk(lines: readonly DiffLine[], risks: readonly Risk[]): boolean {
  const named = risks.flatMap(({ sentence }) => sentence.filter((_, index) => index % 2 === 1))
  const isRisky = (path: string): boolean => RISKY_FIELD.test(path) || named.some((text) => isWithin(path, `.${text}`))
  return risks.length > 0 && lines.some(({ sign, path }) => sign !== ' ' && isRisky(path))
}
