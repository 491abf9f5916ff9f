import { messageOf, UserError } from '../../../base/errors/user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { ClusterError } from '../../../clients/cluster/cluster-error.ts'
import { fieldChanges, pathText } from '../../../manifest/fields.ts'
import type { Redactor } from '../../../secrets/redact/redactor.ts'
import { registerPastSecrets } from '../../mask/before-helm-output.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import type { ObjectChange } from '../plan.ts'
import { custodyOf } from '../risks/live.ts'
import { listed, type Risk, riskOf, type Sentence, say } from '../risks/risk.ts'
import type { DeployStep } from '../step.ts'
import { withRealRef } from '../unmasked.ts'
import {
  cleanedObject,
  failuresOf,
  type Leftover,
  leftoversOf,
  liveObjectOf,
  missedInstallHooks,
  reasonToKeep,
} from './find.ts'

interface Shown {
  readonly risk?: Risk
  readonly change?: ObjectChange
}

/**
 * Adds to a plan what failed revisions have left in the cluster, and the install hooks that they never finished. It
 * shows names and no values, since the secrets of a failed revision may be unknown to this run.
 */
export async function withLeftovers(step: DeployStep, redactor: Redactor): Promise<DeployStep> {
  try {
    return await withFound(step, redactor)
  } catch (error) {
    // A damaged record of a failed revision must not stand in the way of the deploy that repairs the release.
    if (!(error instanceof UserError)) throw error
    const sentence = say`what its failed revisions left cannot be told: ${redactor.redactMessage(messageOf(error))}`
    const risks = [...(step.plan.risks ?? []), { kind: 'leftover', severity: 'medium', sentence } as const]
    return { ...step, plan: { ...step.plan, risks } }
  }
}

async function withFound(step: DeployStep, redactor: Redactor): Promise<DeployStep> {
  const { located, nextRevision, plan } = step
  const failures = await failuresOf(located)
  if (!failures || !nextRevision) return step
  await registerPastSecrets(failures.revisions, nextRevision.prepared.values, redactor)
  const manifest = await nextRevision.manifest()
  const leftovers = await leftoversOf(failures, manifest, located)
  const shown = await mapInParallel(leftovers, 8, (leftover) => describe(leftover, located, redactor))
  const missed = (await missedInstallHooks(failures, manifest)).map((hook) =>
    riskOf(
      { ...hook, namespace: hook.namespace || located.namespace, name: redactor.redactProgramOutput(hook.name) },
      'install-hook-missed',
      'medium',
      say`is an install hook that never succeeded: Helm finishes a failed install with an upgrade, which does not run it`,
    ),
  )
  const changes = [...plan.changes, ...shown.flatMap(({ change }) => change ?? [])]
  const risks = [...(plan.risks ?? []), ...shown.flatMap(({ risk }) => risk ?? []), ...missed]
  const fuller = { ...step, plan: { ...plan, changes, risks } }
  return changes.length > plan.changes.length ? { ...fuller, custody: await custodyOf(fuller) } : fuller
}

async function describe(leftover: Leftover, located: ClusterRelease, redactor: Redactor): Promise<Shown> {
  const ref = { ...leftover.ref, name: redactor.redactProgramOutput(leftover.ref.name) }
  const origin = [`failed revision ${leftover.revision}`]
  const risk = (predicate: Sentence): Risk => riskOf(ref, 'leftover', 'medium', predicate)
  const live = await liveObjectOf(leftover, located).catch((error) => {
    if (!(error instanceof ClusterError)) throw error
    return 'unreadable' as const
  })
  if (!live) return {}
  if (live === 'unreadable') {
    return leftover.next ? {} : { risk: risk(say`may be left from ${origin}: if so, the deploy removes it`) }
  }
  if (leftover.next) {
    const removed = fieldChanges(live, cleanedObject(leftover, live, 'before helm'))
    const fields = listed(removed.map(({ path }) => redactor.redactProgramOutput(pathText(path))))
    return removed.length > 0 ? { risk: risk(say`has ${fields} from ${origin}, which the deploy removes`) } : {}
  }
  const reason = await reasonToKeep(leftover, live, located)
  if (reason) return { risk: risk(say`is left from ${origin}, and stays outside the release because ${[reason]}`) }
  const before = { apiVersion: ref.apiVersion, kind: ref.kind, metadata: { name: ref.name } }
  return {
    risk: risk(say`is left from ${origin}, and the deploy removes it`),
    change: withRealRef({ ...ref, change: 'remove', hook: false, before, random: [] }, leftover.ref),
  }
}
