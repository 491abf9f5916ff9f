// A render that differs from the deployed revision is not always a reason to upgrade. The difference may be a random
// value, or follow from the upgrade itself. The revision's labels say whether its inputs were the same, and only then
// are random fields overlooked.
//
// Example: a chart sets `token: {{ randAlphaNum 16 }}`. With the same values and chart, only the token differs, and the
// release is in sync. After an edit to the values it is out of sync, since the token could have been made from them.
// What a chart looks up is an input too: `htpasswd` may have hashed the password in a Secret that was since rotated.

import { isDeepStrictEqual } from 'node:util'
import { UserError } from '../../base/errors/user-error.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import type { DeployedRelease } from '../../clients/cluster/releases.ts'
import { affectsRender } from '../../clients/helm/extra-arguments.ts'
import { type FieldChange, fieldChanges, overlaps } from '../../manifest/fields.ts'
import { differenceFrom, hasFormerLabels, wasMadeFrom } from '../release/labels/inputs.ts'
import { isStill } from '../release/lookups/answers.ts'
import { type Lookup, recordOf } from '../release/lookups/record.ts'
import type { NextRevision } from '../release/next-revision.ts'
import { isOnlyRandom, type ObjectChange } from './plan.ts'
import type { ReleaseState } from './state.ts'

export interface Rendered {
  readonly cluster: Cluster
  /** Between the deployed revision and the next. */
  readonly changes: readonly ObjectChange[]
  /** The user asked to see all that an upgrade would do. */
  readonly fullRender: boolean
  /** The release's deleted objects will be put back from the deployed revision. */
  readonly mendsDrift: boolean
  /** Compares the deployed revision with another render. */
  compare(render: () => Promise<string>): Promise<ObjectChange[]>
}

/** Whether the labels of a soundly deployed revision show, without a render, that it would come out the same. */
export async function isKnownUnchanged(
  installed: DeployedRelease,
  nextRevision: NextRevision,
  cluster: Cluster,
): Promise<boolean> {
  if (nextRevision.forDiff || !wasMadeFrom(installed, nextRevision.digest)) return false
  // Such a label may stand for the same flags in `diffArgs`, which were never deployed.
  const { args, syncArgs } = nextRevision.prepared.settings
  if (hasFormerLabels(installed) && [...args, ...syncArgs].some(affectsRender)) return false
  if (isPredictable(nextRevision)) return true
  const record = nextRevision.lookups && recordOf(installed)
  if (record?.inputs !== nextRevision.digest) return false
  return (await stillTrue(record.lookups, cluster)).length === record.lookups.length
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
  const recorded = difference !== 'inputs' && shown.lookups ? recordOf(installed)?.lookups : undefined
  const hasSameInputs = difference !== 'inputs' && !(await drawsFromNewAnswers(recorded ?? [], shown, rendered))
  const untouched = await stillTrue(recorded ?? [], rendered.cluster)
  const touched = recorded?.filter((one) => !untouched.includes(one)) ?? []
  const standing = [...untouched, ...(await onlyRelabelled(touched, shown, rendered))]
  const isDeterministic = hasSameInputs && (isPredictable(shown) || standing.length === recorded?.length)
  // With other inputs a random field may hide a real change, as a salted hash hides a new password.
  const isSame = (found: readonly ObjectChange[]): boolean =>
    found.length === 0 || (hasSameInputs && found.every(isDeterministic ? isInRandomFields : isOnlyRandom))
  if (isSame(changes)) return { status: 'in-sync' }

  // A chart may print `.Release.Revision` or `.Release.IsUpgrade`, which differ in any upgrade. To rule those out, it is
  // rendered again as the deployed revision was.
  const { revision } = installed
  const isUpgrade = revision > 1 || !isDeterministic || rendered.fullRender
  // Nor did its `lookup` find the objects that it went on to make. Those that are untouched since are hidden again.
  const hidden = rendered.fullRender ? [] : standing.filter(({ made }) => made).map(({ path }) => path)
  const { lookups } = shown
  if (lookups && hidden.length > 0) {
    const asThen = await rendered
      .compare(() => lookups.renderWithout(hidden, { revision, isUpgrade: revision > 1 }))
      .catch(unlessRefused)
    if (asThen && isSame(asThen)) return { status: 'in-sync' }
  }
  // One build of a patched chart always renders the same, so only two builds show what is random in it.
  const hidesRandom = isDeterministic && shown.prepared.chart.isPatched && shown.dependencies.mayBeRandom
  const looksAgain = shown.dependencies.readsRevision || !isUpgrade || hidesRandom
  const remaining = looksAgain ? await rendered.compare(() => shown.renderAs({ revision, isUpgrade })) : changes
  if (isSame(remaining)) return { status: 'in-sync' }
  const regenerates = [...changes, ...remaining].some(({ random, hook }) => random.length > 0 && !hook)
  return { status: difference === 'helm' && isDeterministic && regenerates ? 'held' : 'out-of-sync' }
}

/** Whether the upgrade draws a random value, and what it looks up has other content than the deployed revision found. */
async function drawsFromNewAnswers(
  recorded: readonly Lookup[],
  { lookups }: NextRevision,
  { changes, mendsDrift }: Rendered,
): Promise<boolean> {
  const drawn = changes.filter(({ random }) => random.length > 0)
  if (!lookups || drawn.length === 0) return false
  const { answers } = await lookups.planned()
  return recorded.some(({ path, state, writes, made }) => {
    const now = answers.get(path)
    if (!now || now.state === state) return false
    if ((writes && !made) || state === 'absent') return now.writes !== writes
    // An object of its own has gone, and with it the password that the chart kept there.
    return now.state === 'absent' && !mendsDrift && drawn.some(({ name }) => path.endsWith(`/${name}`))
  })
}

/**
 * The objects that the revision made, where only labels, annotations or status have changed since and the chart takes
 * nothing from those. Otherwise a backup tool's label on a Secret would bring back the install's checksum as a change.
 */
async function onlyRelabelled(
  touched: readonly Lookup[],
  { lookups }: NextRevision,
  { changes, compare }: Rendered,
): Promise<Lookup[]> {
  if (!lookups) return []
  const { answers } = await lookups.planned()
  const same = touched.filter(({ path, writes, made }) => made && writes && answers.get(path)?.writes === writes)
  if (same.length === 0) return []
  const bare = await compare(() => lookups.renderWithBare(same.map(({ path }) => path))).catch(unlessRefused)
  const gist = (found: readonly ObjectChange[]) => found.map((one) => [one.kind, one.name, outsideRandomFields(one)])
  return bare && isDeepStrictEqual(gist(bare), gist(changes)) ? same : []
}

async function stillTrue(lookups: readonly Lookup[], cluster: Cluster): Promise<Lookup[]> {
  const holds = await Promise.all(lookups.map(({ path, state }) => isStill(cluster, path, state)))
  return lookups.filter((_, index) => holds[index])
}

/** A chart may refuse to render an upgrade without its Secret. */
function unlessRefused(error: unknown): undefined {
  if (!(error instanceof UserError)) throw error
}

function isPredictable({ dependencies }: NextRevision): boolean {
  return !dependencies.looksUp && !dependencies.hasUnknownInputs
}

/**
 * Whether only fields with random values differ. This is looser than `isOnlyRandom`, which fails when two renders share
 * a part of a random value by luck. It is safe only where the inputs are known to be the same.
 */
function isInRandomFields(change: ObjectChange): boolean {
  return outsideRandomFields(change).length === 0
}

function outsideRandomFields({ before, after, random }: ObjectChange): FieldChange[] {
  return fieldChanges(before, after).filter(({ path }) => !random.some((other) => overlaps(path, other)))
}
