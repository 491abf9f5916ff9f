import type { JsonObject } from '../base/json.ts'
import type * as Deploy from '../pipeline/plan/outcome.ts'
import * as Planned from '../pipeline/plan/plan.ts'
import type { DataMap, ObjectChange, ObjectName, Outcome, Plan, ReleaseName, ReleasePlan } from './project-types.ts'

// Field by field, so that the engine's own types stay free to change.

export function plainPlan(plan: Planned.Plan): Plan {
  const { environment, releases, notes } = plan
  return { environment, changed: Planned.hasChanges(plan), releases: releases.map(plainRelease), notes: [...notes] }
}

export function plainOutcome({ environment, releases }: Deploy.Outcome): Outcome {
  return {
    environment,
    releases: releases.map((release) => {
      const { action, result, chart, version, seconds, failure, warnings = [], undo } = release
      return {
        ...releaseName(release),
        context: release.context ?? '',
        action,
        result,
        ...(release.dryRun && { dryRun: true }),
        chart,
        version,
        seconds,
        failure,
        warnings: [...warnings],
        undone: undo?.undone ?? false,
      }
    }),
  }
}

export function releaseName({ name, namespace, kubeContext }: ReleaseName): ReleaseName {
  return { name, namespace, kubeContext }
}

export function objectName({ apiVersion, kind, namespace, name }: ObjectName): ObjectName {
  return { apiVersion, kind, namespace, name }
}

export function plainObject(body: JsonObject): DataMap {
  return JSON.parse(JSON.stringify(body))
}

function plainRelease(release: Planned.ReleasePlan): ReleasePlan {
  const { action, chart, fromVersion, toVersion, changes, risks = [] } = release
  return {
    ...releaseName(release),
    context: release.context ?? '',
    action,
    chart,
    fromVersion,
    toVersion,
    changes: changes.filter(({ ifServed }) => !ifServed).map(plainChange),
    risks: risks.map(({ kind, severity, sentence }) => ({ kind, severity, message: sentence.join('') })),
    ...(release.notReviewed && {
      notReviewed: { cause: release.notReviewed.cause, touched: Planned.isTouchedUnseen(release) },
    }),
  }
}

function plainChange(object: Planned.ObjectChange): ObjectChange {
  const { change, before, after } = object
  return { ...objectName(object), change, before: before && plainObject(before), after: after && plainObject(after) }
}
