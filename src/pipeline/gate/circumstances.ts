/** What a deploy can tell from the cluster about why a release changes, or why it has another revision than was reviewed. */

import { type DeployedRelease, readHistory } from '../../clients/cluster/releases.ts'
import { type FieldChange, fieldChanges, overlaps } from '../../manifest/fields.ts'
import { MASK } from '../../secrets/redact/spans.ts'
import type { ObjectChange } from '../plan/plan.ts'
import type { DeployStep } from '../plan/step.ts'
import { installedRevision } from '../release/deployed.ts'
import { differenceFrom } from '../release/labels/inputs.ts'
import { runThatMade } from '../release/labels/run.ts'
import type { Services } from '../release/services.ts'
import { inputsReadBy } from './by-name.ts'

export interface Circumstances {
  /** Nothing changes but what a rotated secret or another version of helm or Kubernetes explains. */
  readonly isUpkeep?: boolean
  /** hf made the latest revision from the very inputs that the release has now. */
  readonly wasAttempted?: boolean
  /** The earlier revisions that the release is back at, after deploys that failed or were rolled back. */
  readonly isBackAt?: readonly number[]
  /** The variables that it reads, that count by their names, and that are not set. */
  readonly unsetVariables?: readonly string[]
}

export async function circumstancesOf(
  step: DeployStep,
  { runtime, host }: Services,
  declared: readonly string[] = [],
): Promise<Circumstances> {
  const { located, nextRevision, state, plan } = step
  const inputs = inputsReadBy({ project: located.project, prepared: nextRevision?.prepared })
  const variables = [...new Set(inputs.flatMap((input) => (input.kind === 'variable' ? input.name : [])))]
  const unsetVariables = variables.filter(
    (name) => !runtime.env[name] && (host.secrets.isSecretVariable?.(name) || declared.includes(name)),
  )
  const latest = installedRevision(located)
  if (!latest || !nextRevision) return { unsetVariables }

  const behind = plan.action === 'none' ? [] : await revisionsBehind(step)
  const difference = differenceFrom(latest, nextRevision.fingerprint)
  // A rollback does not say what it was made from, but the revision that it restored does.
  const sinceRestored = differenceFrom(behind.at(-1) ?? latest, nextRevision.fingerprint)
  const canRotate =
    nextRevision.dependencies.looksUp ||
    inputs.some(({ kind }) => kind === 'reference') ||
    variables.some((name) => host.secrets.isSecretVariable?.(name))
  const isRotation = canRotate && plan.changes.length > 0 && plan.changes.every(changesOnlySecrets)
  const isOurs = runThatMade(latest) !== ''
  const isExplained = [difference, sinceRestored].some((one) => one === 'helm' || one === 'cluster') || isRotation
  // Upkeep that failed must be able to run again.
  const isRetry = state.status === 'unhealthy' && isOurs && (difference !== 'inputs' || isRotation)
  return {
    unsetVariables,
    isUpkeep: (state.status === 'out-of-sync' && isExplained) || isRetry,
    wasAttempted: isOurs && (difference !== 'inputs' || (latest.status === 'deployed' && isRotation)),
    isBackAt: behind.map(({ revision }) => revision),
  }
}

async function revisionsBehind({ located }: DeployStep): Promise<DeployedRelease[]> {
  const latest = installedRevision(located)
  const found: DeployedRelease[] = []
  let current = latest?.status === 'failed' && runThatMade(latest) ? latest.lastDeployed : latest
  while (current) {
    if (current !== latest) found.push(current)
    const target = Number(/^Rollback to (\d+)$/.exec((await current.content()).description)?.[1])
    if (!(target < current.revision)) break
    current = (await readHistory(located.cluster, current)).find(({ revision }) => revision === target)
  }
  return found
}

function changesOnlySecrets({ change, kind, before, after, random, drift, takenFrom }: ObjectChange): boolean {
  if (change !== 'modify' || drift || takenFrom !== undefined) return false
  const isHidden = (side: unknown): boolean => typeof side === 'string' && side.includes(MASK)
  const followsSecret = ({ path, before: old, after: fresh }: FieldChange): boolean =>
    random.some((other) => overlaps(path, other)) ||
    (kind === 'Secret' && /^\.(data|stringData)\b/.test(path)) ||
    (isHidden(fresh) && !/\.image$/.test(path) && (isHidden(old) || typeof old === 'string')) ||
    // A chart restarts its pods through a checksum of the Secret.
    (path.includes('.annotations') && [old, fresh].every((side) => /^[\da-f]{32,}$/.test(String(side))))
  return fieldChanges(before, after).every(followsSecret)
}
