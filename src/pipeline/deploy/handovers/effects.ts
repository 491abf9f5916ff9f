import { messageOf, UserError } from '../../../base/errors/user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { ignoreStatus } from '../../../clients/cluster/cluster-error.ts'
import type { DeployedRelease } from '../../../clients/cluster/releases.ts'
import { takesOwnership } from '../../../clients/helm/settings.ts'
import { changedPairs } from '../../../manifest/pairs.ts'
import type { Resource } from '../../../manifest/resource.ts'
import { quotingLog } from '../../../secrets/redact/safe-messages.ts'
import { holderAnnotations, holderName, type LiveObject, ownerOf, readLive } from '../../plan/holders.ts'
import { type ClusterRelease, installedRevision } from '../../release/deployed.ts'
import { wasMadeFrom } from '../../release/labels/inputs.ts'
import type { NextRevision } from '../../release/next-revision.ts'
import type { DeployRun } from '../run.ts'

/** What helm is asked to do to a release. */
export type Operation =
  | { readonly verb: 'upgrade'; readonly nextRevision: NextRevision }
  | { readonly verb: 'rollback'; readonly target: DeployedRelease; readonly undone: Undone }
  | { readonly verb: 'uninstall'; readonly undone?: Undone | undefined }

/** What an undo takes back. It deletes only the objects that these revisions created. */
export interface Undone {
  /** The revisions after this one. 0 is all of them. */
  readonly after: number
  /** The objects of this revision may go too, as in a reinstall. */
  readonly replaced?: DeployedRelease | undefined
}

export interface Leaving extends LiveObject {
  /** As the stored manifest has it. */
  readonly listed: Resource
}

/** The live objects that an operation takes out of a release, and into it. */
export interface Effects {
  readonly operation: Operation
  /** The revision with whose manifest helm compares. */
  readonly base: DeployedRelease | undefined
  /** Helm would delete these. */
  readonly leaving: readonly Leaving[]
  /** New to the release, and in the cluster already. Not looked for in an upgrade that can neither take nor undo. */
  readonly arriving: readonly LiveObject[]
}

const READS_AT_ONCE = 8

/** It asks the cluster only about objects that one of the two manifests lacks. */
export async function effectsOf(located: ClusterRelease, operation: Operation, isAtomic: boolean): Promise<Effects> {
  const installed = installedRevision(located)
  const isUpgrade = operation.verb === 'upgrade'
  const base = isUpgrade ? (installed?.lastDeployed ?? installed) : located.latest
  const seeksArriving = !isUpgrade || isAtomic || takesOwnership(located.settings)
  const isIdle = base ? isUpgrade && keepsItsObjects(installed, operation.nextRevision) : !seeksArriving
  if (isIdle) return { operation, base, leaving: [], arriving: [] }

  const [before, after] = await Promise.all([base?.content(), manifestAfter(operation)])
  const options = { namespace: located.namespace, includeTests: false, noHooks: true }
  const pairs = changedPairs(before?.manifest ?? '', after, options)
  const dropped = pairs.flatMap(({ before, after }) => (before && !after ? before : []))
  const added = pairs.flatMap(({ before, after }) => (seeksArriving && after && !before ? after : []))
  const existing = async (entries: readonly Resource[]): Promise<Leaving[]> => {
    const found = await mapInParallel(entries, READS_AT_ONCE, async (listed) => {
      const live = await readLive(listed, located)
      return live ? [{ ...live, listed }] : []
    })
    return found.flat()
  }
  const [leaving, arriving] = await Promise.all([existing(dropped), existing(added)])
  return { operation, base, leaving, arriving }
}

/** The same inputs give the same objects, so `sync` need not render. A first upgrade may drop what only an install makes. */
function keepsItsObjects(installed: DeployedRelease | undefined, { digest, dependencies }: NextRevision): boolean {
  const isRepeat = installed?.status === 'deployed' && installed.revision > 1 && wasMadeFrom(installed, digest)
  return isRepeat && !dependencies.looksUp && !dependencies.hasUnknownInputs && !dependencies.readsRevision
}

async function manifestAfter(operation: Operation): Promise<string> {
  if (operation.verb === 'uninstall') return ''
  if (operation.verb === 'rollback') return (await operation.target.content()).manifest
  // Helm reports a chart that does not render. Should it succeed after all, it may delete any object.
  return operation.nextRevision.manifest().catch((error) => {
    if (!(error instanceof UserError)) throw error
    return ''
  })
}

/** Records who holds each object that helm is about to take over, while Helm's annotations still name its owner. */
export async function recordHolders(
  located: ClusterRelease,
  { operation, arriving }: Effects,
  run: DeployRun,
): Promise<void> {
  const name = holderName(located)
  const mayTake = operation.verb === 'rollback' || takesOwnership(located.settings)
  const taken = arriving.filter((live) => mayTake && ownerOf(live) !== name)
  await mapInParallel(taken, READS_AT_ONCE, (live) =>
    located.cluster
      .patch(live.ref, { metadata: { annotations: holderAnnotations([name, ownerOf(live)].filter(Boolean)) } })
      .catch(ignoreStatus(404))
      .catch((error) =>
        quotingLog(run.services.runtime.log, run.services.redactor).warn(
          `${name}: cannot record the take-over of ${live.ref.kind} ${live.ref.name}: ${messageOf(error)}`,
        ),
      ),
  )
}
