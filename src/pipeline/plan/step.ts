import type { Resource } from '../../manifest/resource.ts'
import { type ClusterRelease, installedRevision } from '../release/deployed.ts'
import type { NextRevision } from '../release/next-revision.ts'
import type { ReleasePlan } from './plan.ts'
import type { Custody } from './risks/custody.ts'
import type { Risk } from './risks/risk.ts'
import { actionFor, type ReleaseState, stateWithoutDiff } from './state.ts'

/** One release's part of a plan, with what it takes to carry it out. Unlike the plan, it holds secrets. */
export interface DeployStep {
  readonly located: ClusterRelease
  /** The plan's action follows from it. Change both with `inState`. */
  readonly state: ReleaseState
  readonly plan: ReleasePlan
  /** Unset for a release that should not be installed, and under `sync`, which evaluates it when its turn comes. */
  readonly nextRevision?: NextRevision | undefined
  /** The comparison left nothing out, as `--no-hooks` would. Only then may a label tell later runs to skip the release. */
  readonly comparedAll?: boolean
  /** The APIs that its `crds/` adds, on a first install. */
  readonly brings?: () => readonly string[]
  /** Why `--upgrade-crds` must not apply its CRDs. */
  readonly crdRefusals?: readonly Risk[]
  readonly custody?: Custody
  /** Undoes edits by hand. It comes before the upgrade, which on Helm 4 they would block. */
  readonly driftFix?: DriftFix
}

export interface DriftFix {
  /** What is put back, as it is declared. */
  readonly objects: readonly Resource[]
  carryOut(): Promise<void>
}

/** A step that is decided without a comparison. */
export function stepWithoutDiff(located: ClusterRelease, wanted: boolean): DeployStep {
  const state = stateWithoutDiff({ isWanted: wanted, exists: installedRevision(located) !== undefined })
  const { settings, namespace, release } = located
  return {
    located,
    state,
    plan: {
      name: settings.name,
      namespace,
      kubeContext: settings.kubeContext,
      context: located.cluster.pin.context,
      chart: release.chart,
      action: actionFor(state),
      changes: [],
    },
  }
}

/** The step with another state, and with the action and reason that follow from it. */
export function inState(step: Omit<DeployStep, 'state'>, state: ReleaseState): DeployStep {
  const reason = 'reason' in state && { reason: state.reason }
  return { ...step, state, plan: { ...step.plan, action: actionFor(state), ...reason } }
}

/** Whether carrying out the step starts helm. A drift fix alone does not, and makes no revision. */
export function runsHelm({ state }: DeployStep): boolean {
  return actionFor(state) !== 'none' && state.status !== 'drifted'
}
