import type { Resource } from '../../manifest/resource.ts'
import { type ClusterRelease, installedRevision } from '../release/deployed.ts'
import type { NextRevision } from '../release/next-revision.ts'
import type { ReleasePlan } from './plan.ts'
import type { Custody } from './risks/custody.ts'

/** One release's part of a plan, with what it takes to carry it out. Unlike the plan, it holds secrets. */
export interface DeployStep {
  readonly located: ClusterRelease
  readonly plan: ReleasePlan
  /** Unset for a release that should not be installed, and under `sync`, which evaluates it when its turn comes. */
  readonly nextRevision?: NextRevision | undefined
  /** All that would be deployed was compared, hooks too, so "unchanged" holds for a run with other flags. */
  readonly comparedAll?: boolean
  /** The APIs that its `crds/` adds, on a first install. */
  readonly brings?: () => readonly string[]
  readonly custody?: Custody
  /** Undoes edits by hand. It comes before the upgrade, which on Helm 4 they would block. */
  readonly driftFix?: DriftFix
  /** Mending is all that it needs: helm does not run, and there is no new revision. */
  readonly onlyFixesDrift?: boolean
  /** Its cluster cannot be reached before some hook has run, so nothing is known of it yet. */
  readonly isDeferred?: boolean
}

export interface DriftFix {
  /** What is put back, as it is declared. */
  readonly objects: readonly Resource[]
  carryOut(): Promise<void>
}

/** A step that is decided without a comparison. */
export function stepWithoutDiff(located: ClusterRelease, wanted: boolean): DeployStep {
  const exists = installedRevision(located) !== undefined
  const action = wanted ? (exists ? 'upgrade' : 'install') : exists ? 'uninstall' : 'none'
  const { settings, namespace, release } = located
  return {
    located,
    plan: {
      name: settings.name,
      namespace,
      kubeContext: settings.kubeContext,
      context: located.cluster.pin.context,
      chart: release.chart,
      action,
      changes: [],
    },
  }
}
