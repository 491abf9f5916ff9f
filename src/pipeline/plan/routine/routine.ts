import { fieldChanges } from '../../../manifest/fields.ts'
import { imagesOf, isVersionLabel } from '../../../manifest/versions.ts'
import { MASK } from '../../../secrets/redact/spans.ts'
import { isChanged, type ObjectChange, type Plan, planTitle, type ReleasePlan } from '../plan.ts'

/**
 * Why a change is not routine, or undefined if it is: it moves tags or digests of the same images, and version labels,
 * and nothing else. `plans` are all those of the review. Whatever is not known counts against it.
 */
export function whyNotRoutine(plans: readonly Plan[]): string | undefined {
  const releases = plans.flatMap((plan) => plan.releases)
  const audited = plans.filter(({ audit }) => audit)
  const read = new Set(plans.flatMap(({ audit }) => audit?.read ?? []))
  const unread = plans.flatMap(({ audit }) => audit?.changed ?? []).filter((file) => !read.has(file))
  const unshown = plans.flatMap(({ project, alsoTouches = [] }) =>
    alsoTouches.filter((name) => !audited.some((other) => other.project === project && other.environment === name)),
  )
  const reasons = [
    ...releases.flatMap((release) => {
      const fault = faultOf(release)
      return fault ? `${release.name} ${fault}` : []
    }),
    ...plans.flatMap(
      (plan) => plan.audit?.findings ?? (needsAudit(plan) ? `${planTitle(plan)} was not compared with a base` : []),
    ),
    ...unshown.map((name) => `it may touch ${name}, which the review does not show`),
    ...unread.map((file) => `${file} changed, and the review does not show what that does`),
  ]
  return reasons[0] ?? (releases.some((one) => isChanged(one) && !one.waiting) ? undefined : 'it changes no release')
}

/** `review` compares no environment that the change leaves alone, and a matrix has no shard for one. */
function needsAudit({ comparison, releases, doesNotLoad }: Plan): boolean {
  return Boolean(doesNotLoad) || releases.some(isChanged) || (comparison.kind !== 'revision' && releases.length > 0)
}

function faultOf(release: ReleasePlan): string | undefined {
  const { action, reason, changes, risks, notReviewed, suppressed, unchecked, view } = release
  if (notReviewed || unchecked?.length || release.unseenApis) return 'was not fully reviewed'
  if (risks?.length) return 'has a risk'
  if (release.upgrade) return 'has a new chart with changes of its own'
  if (action === 'none') return undefined
  if (suppressed || changes.some(({ kind }) => view?.hiddenKinds.includes(kind))) return 'has a diff that is not shown'
  const isBump = action === 'upgrade' && !reason && changes.length > 0 && changes.every(movesOnlyVersions)
  return isBump ? undefined : 'changes more than image tags and version labels'
}

function movesOnlyVersions({ change, before, after, random, drift, takenFrom }: ObjectChange): boolean {
  if (change !== 'modify' || drift || takenFrom !== undefined || random.length > 0) return false
  const fields = fieldChanges(before, after)
  return (
    fields.length > 0 &&
    fields.every((field) => {
      if (`${field.before}${field.after}`.includes(MASK)) return false
      const [from, to] = imagesOf(field) ?? []
      return from ? from.repository === to?.repository : isVersionLabel(field)
    })
  )
}
