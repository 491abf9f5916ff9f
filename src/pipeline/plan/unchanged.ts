import type { DeployedRelease } from '../../clients/cluster/releases.ts'
import { affectsRender } from '../../clients/helm/extra-arguments.ts'
import { fieldChanges, overlaps } from '../../manifest/fields.ts'
import { differenceFrom, hasFormerLabels, wasMadeFrom } from '../release/labels/inputs.ts'
import type { NextRevision } from '../release/next-revision.ts'
import { isOnlyRandom, type ObjectChange } from './plan.ts'

/** `held`: only another helm makes it differ, and deploying that would replace generated values. */
export type Verdict = 'changed' | 'unchanged' | 'held'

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

/** Whether what differs from a soundly deployed revision is worth an upgrade. */
export async function verdictOn(
  installed: DeployedRelease,
  nextRevision: NextRevision,
  rendered: Rendered,
): Promise<Verdict> {
  const { changes } = rendered
  if (changes.length === 0) return 'unchanged'
  const shown = nextRevision.forDiff ?? nextRevision
  const difference = differenceFrom(installed, nextRevision.fingerprint)
  const hasSameInputs = difference !== 'inputs'
  const isDeterministic = hasSameInputs && isPredictable(shown)
  // With other inputs a random field may hide a real change, as a salted hash hides a new password.
  const isSame = (found: readonly ObjectChange[]): boolean =>
    found.length === 0 || (hasSameInputs && found.every(isDeterministic ? isInRandomFields : isOnlyRandom))
  if (isSame(changes)) return 'unchanged'

  // What follows from the mere fact of an upgrade is no reason for one.
  const { revision } = installed
  const isUpgrade = revision > 1 || !isDeterministic || rendered.fullRender
  // One build of a patched chart always renders the same, so only two builds show what is random in it.
  const hidesRandom = isDeterministic && shown.prepared.chart.isPatched && shown.dependencies.mayBeRandom
  const looksAgain = shown.dependencies.readsRevision || !isUpgrade || hidesRandom
  const remaining = looksAgain ? await rendered.compare(() => shown.renderAs({ revision, isUpgrade })) : changes
  if (isSame(remaining)) return 'unchanged'
  const regenerates = [...changes, ...remaining].some(({ random, hook }) => random.length > 0 && !hook)
  return difference === 'helm' && isDeterministic && regenerates ? 'held' : 'changed'
}

function isPredictable({ dependencies }: NextRevision): boolean {
  return !dependencies.looksUp && !dependencies.hasUnknownInputs
}

/** Enough where nothing but chance can differ: two renders may agree by luck on a part of a random value. */
function isInRandomFields({ before, after, random }: ObjectChange): boolean {
  return fieldChanges(before, after).every(({ path }) => random.some((other) => overlaps(path, other)))
}
