// A render that differs from the deployed revision is not always a reason to upgrade. The difference may be a random
// value, or follow from the upgrade itself. The revision's labels say whether its inputs were the same, and only then
// are random fields overlooked.
//
// Example: a chart sets `token: {{ randAlphaNum 16 }}`. With the same values and chart, only the token differs, and the
// release is in sync. After an edit to the values it is out of sync, since the token could have been made from them.

import type { DeployedRelease } from '../../clients/cluster/releases.ts'
import { affectsRender } from '../../clients/helm/extra-arguments.ts'
import { fieldChanges, overlaps } from '../../manifest/fields.ts'
import { differenceFrom, hasFormerLabels, wasMadeFrom } from '../release/labels/inputs.ts'
import type { NextRevision } from '../release/next-revision.ts'
import { isOnlyRandom, type ObjectChange } from './plan.ts'
import type { ReleaseState } from './state.ts'

export interface Rendered {
  /** Between the deployed revision and the next. */
  readonly changes: readonly ObjectChange[]
  /** The user asked to see all that an upgrade would do. */
  readonly fullRender: boolean
  /** Compares the deployed revision with another render. */
  compare(render: () => Promise<string>): Promise<ObjectChange[]>
}

/** Whether the labels of a soundly deployed revision show, without a render, that it would come out the same. */
export function isKnownUnchanged(installed: DeployedRelease, nextRevision: NextRevision): boolean {
  if (!isPredictable(nextRevision) || nextRevision.forDiff || !wasMadeFrom(installed, nextRevision.digest)) return false
  // Such a label may stand for the same flags in `diffArgs`, which were never deployed.
  const { args, syncArgs } = nextRevision.prepared.settings
  return !hasFormerLabels(installed) || ![...args, ...syncArgs].some(affectsRender)
}

/** The state of a soundly deployed revision, given what differs in a new render. */
export async function stateAfterRender(
  installed: DeployedRelease,
  nextRevision: NextRevision,
  rendered: Rendered,
): Promise<ReleaseState> {
  const { changes } = rendered
  if (changes.length === 0) return { status: 'in-sync' }
  const shown = nextRevision.forDiff ?? nextRevision
  const difference = differenceFrom(installed, nextRevision.fingerprint)
  const hasSameInputs = difference !== 'inputs'
  const isDeterministic = hasSameInputs && isPredictable(shown)
  // With other inputs a random field may hide a real change, as a salted hash hides a new password.
  const isSame = (found: readonly ObjectChange[]): boolean =>
    found.length === 0 || (hasSameInputs && found.every(isDeterministic ? isInRandomFields : isOnlyRandom))
  if (isSame(changes)) return { status: 'in-sync' }

  // A chart may print `.Release.Revision` or `.Release.IsUpgrade`, which differ in any upgrade. To rule those out, it is
  // rendered again as the deployed revision was.
  const { revision } = installed
  const isUpgrade = revision > 1 || !isDeterministic || rendered.fullRender
  // One build of a patched chart always renders the same, so only two builds show what is random in it.
  const hidesRandom = isDeterministic && shown.prepared.chart.isPatched && shown.dependencies.mayBeRandom
  const looksAgain = shown.dependencies.readsRevision || !isUpgrade || hidesRandom
  const remaining = looksAgain ? await rendered.compare(() => shown.renderAs({ revision, isUpgrade })) : changes
  if (isSame(remaining)) return { status: 'in-sync' }
  const regenerates = [...changes, ...remaining].some(({ random, hook }) => random.length > 0 && !hook)
  return { status: difference === 'helm' && isDeterministic && regenerates ? 'held' : 'out-of-sync' }
}

function isPredictable({ dependencies }: NextRevision): boolean {
  return !dependencies.looksUp && !dependencies.hasUnknownInputs
}

/**
 * Whether only fields with random values differ. This is looser than `isOnlyRandom`, which fails when two renders share
 * a part of a random value by luck. It is safe only where the inputs are known to be the same.
 */
function isInRandomFields({ before, after, random }: ObjectChange): boolean {
  return fieldChanges(before, after).every(({ path }) => random.some((other) => overlaps(path, other)))
}
