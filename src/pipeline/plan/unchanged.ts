import type { DeployedRelease } from '../../clients/cluster/releases.ts'
import { affectsRender } from '../../clients/helm/extra-arguments.ts'
import { fieldChanges, overlaps } from '../../manifest/fields.ts'
import { differenceFrom, hasFormerLabels, wasMadeFrom } from '../release/labels/inputs.ts'
import type { Candidate } from '../release/next-revision.ts'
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
export function isKnownUnchanged(installed: DeployedRelease, candidate: Candidate): boolean {
  if (!isPredictable(candidate) || candidate.forDiff || !wasMadeFrom(installed, candidate.digest)) return false
  // Such a label may stand for the same flags in `diffArgs`, which were never deployed.
  const { args, syncArgs } = candidate.desired.settings
  return !hasFormerLabels(installed) || ![...args, ...syncArgs].some(affectsRender)
}

/** Whether what differs from a soundly deployed revision is worth an upgrade. */
export async function verdictOn(
  installed: DeployedRelease,
  candidate: Candidate,
  rendered: Rendered,
): Promise<Verdict> {
  const { changes } = rendered
  if (changes.length === 0) return 'unchanged'
  const shown = candidate.forDiff ?? candidate
  const difference = differenceFrom(installed, candidate.fingerprint)
  const hasSameInputs = difference !== 'inputs'
  const isSteady = hasSameInputs && isPredictable(shown)
  // With other inputs a random field may hide a real change, as a salted hash hides a new password.
  const isSame = (found: readonly ObjectChange[]): boolean =>
    found.length === 0 || (hasSameInputs && found.every(isSteady ? isInRandomFields : isOnlyRandom))
  if (isSame(changes)) return 'unchanged'

  // What follows from the mere fact of an upgrade is no reason for one.
  const { revision } = installed
  const isUpgrade = revision > 1 || !isSteady || rendered.fullRender
  // One build of a patched chart always renders the same, so only two builds show what is random in it.
  const hidesRandom = isSteady && shown.desired.chart.frozen && shown.reach.mayBeRandom
  const looksAgain = shown.reach.readsRevision || !isUpgrade || hidesRandom
  const remaining = looksAgain ? await rendered.compare(() => shown.renderAs({ revision, isUpgrade })) : changes
  if (isSame(remaining)) return 'unchanged'
  const regenerates = [...changes, ...remaining].some(({ random, hook }) => random.length > 0 && !hook)
  return difference === 'helm' && isSteady && regenerates ? 'held' : 'changed'
}

function isPredictable({ reach }: Candidate): boolean {
  return !reach.looksUp && !reach.opaque
}

/** Enough where nothing but chance can differ: two renders may agree by luck on a part of a random value. */
function isInRandomFields({ before, after, random }: ObjectChange): boolean {
  return fieldChanges(before, after).every(({ path }) => random.some((other) => overlaps(path, other)))
}
