// A chart that calls `lookup` can be skipped only if the cluster would answer it as before. So a revision records each
// question and its answer. A deploy changes the answers about the release's own objects, and that is no reason for
// another deploy, so those are taken when it is over. Every other answer must be the one that the deploy itself got.
//
// Example: a chart keeps its password by looking up its own Secret, and copies a port from another release's Service.
// After the install it is rendered once more. The Secret is new, and is recorded as it is now. The Service is recorded
// only if it is as it was before the install. Otherwise there is no record, and the next run renders the release.

import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf } from '../../../base/errors/user-error.ts'
import { dig, textAt } from '../../../base/json.ts'
import { annotateRelease } from '../../../clients/cluster/releases.ts'
import { isDryRun } from '../../../clients/helm/settings.ts'
import { parseManifest, splitManifest } from '../../../manifest/parse.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import { LOOKUPS_ANNOTATION, type Lookup, recordOf, recordText } from '../../release/lookups/record.ts'
import type { Answer, WatchedRender } from '../../release/lookups/watch.ts'
import type { NextRevision } from '../../release/next-revision.ts'
import type { Services } from '../../release/services.ts'
import type { DeployRun } from '../run.ts'

/** With more questions than this, asking them again is no cheaper than a render. */
const MAX_LOOKUPS = 200
const CLAIM_WAIT = { tries: 20, pauseMs: 250 }

/** For a revision that the plan's render has shown to be unchanged. */
export async function recordUnchangedLookups(
  located: ClusterRelease,
  nextRevision: NextRevision,
  services: Services,
): Promise<void> {
  const { latest } = located
  const render = await nextRevision.lookups?.ifRendered()
  if (!latest || !render?.isComplete) return
  const earlier = recordOf(latest)?.lookups ?? []
  const lookups = [...render.answers].map(([path, answer]) => {
    const { state, writes } = answer
    const same = earlier.find(
      (one) => one.path === path && (one.state === state || (one.made && writes && one.writes === writes)),
    )
    return same && state ? { ...same, state } : lookupOf(path, answer, isOwn(answer, render.manifest, located))
  })
  await store(located, latest.revision, nextRevision, lookups, services)
}

/** Call it before helm makes `revision`, and its result once that is rolled out. Neither fails. */
export async function prepareLookupRecord(
  located: ClusterRelease,
  nextRevision: NextRevision,
  revision: number,
  { services, locks }: DeployRun,
): Promise<() => Promise<void>> {
  const giveUp = (error: unknown): undefined =>
    void services.runtime.log.debug(`cannot record what ${located.settings.name} looks up: ${messageOf(error)}`)
  const lookups = isDryRun(located.settings) ? undefined : nextRevision.lookups
  const before = await lookups?.planned().catch(giveUp)
  const record = async (): Promise<void> => {
    if (!lookups || !before) return
    let after = await lookups.renderAfter(revision)
    if (await waitForClaims(after, located, services)) after = await lookups.renderAfter(revision)
    // Without the lock, a revision of that number may be another run's.
    if (!after.isComplete || locks.lost.aborted) return
    const settled = [...after.answers].map(([path, answer]) => settledLookup(path, answer, before, located))
    await store(located, revision, nextRevision, settled, services)
  }
  return () => record().catch(giveUp)
}

/**
 * Without `wait`, helm ends before a new volume claim is bound, and charts look up its volume's name. This gives the
 * release's pending claims a few seconds, and says whether they were bound in that time.
 */
async function waitForClaims(render: WatchedRender, located: ClusterRelease, { runtime }: Services): Promise<boolean> {
  const claims = [...render.answers].filter(
    ([, one]) => one.kind === 'PersistentVolumeClaim' && one.phase === 'Pending' && isOwn(one, '', located),
  )
  if (claims.length === 0) return false
  const isPending = async ([, { metadata }]: [string, Answer]): Promise<boolean> => {
    const place = { namespace: textAt(metadata, 'namespace'), name: textAt(metadata, 'name') }
    const claim = await located.cluster.get({ apiVersion: 'v1', kind: 'PersistentVolumeClaim', ...place })
    return textAt(claim, 'status', 'phase') === 'Pending'
  }
  for (let tries = 0; tries < CLAIM_WAIT.tries; tries++) {
    if (!(await Promise.all(claims.map(isPending))).includes(true)) return true
    await sleep(CLAIM_WAIT.pauseMs, undefined, { signal: runtime.signal })
  }
  return false
}

/** Undefined where the new revision may have been made from another answer. */
function settledLookup(
  path: string,
  answer: Answer,
  before: WatchedRender,
  located: ClusterRelease,
): Lookup | undefined {
  const { state } = answer
  const earlier = before.answers.get(path)
  if (!state) return undefined
  const own = isOwn(answer, before.manifest, located)
  if (earlier?.state === state || (!earlier && state.startsWith('kinds:'))) return lookupOf(path, answer, own)
  if (!own) return undefined
  return earlier?.state === 'absent' ? { path, state, writes: answer.writes, made: true } : { path, state }
}

function lookupOf(path: string, { state, writes }: Answer, own: boolean): Lookup | undefined {
  return state && { path, state, writes: own ? undefined : writes }
}

function isOwn({ kind, metadata }: Answer, manifest: string, { settings, namespace }: ClusterRelease): boolean {
  const annotation = (name: string): string => textAt(dig(metadata, 'annotations'), name)
  if (annotation('meta.helm.sh/release-name') === settings.name)
    return annotation('meta.helm.sh/release-namespace') === namespace
  // Helm does not write its name on a hook's objects.
  if (!annotation('helm.sh/hook')) return false
  const [name, home] = [textAt(metadata, 'name'), textAt(metadata, 'namespace') || namespace]
  return splitManifest(manifest)
    .filter((document) => document.includes('helm.sh/hook') && document.includes(name))
    .flatMap((document) => parseManifest(document))
    .some((hook) => hook.kind === kind && hook.name === name && (hook.namespace || namespace) === home)
}

async function store(
  { cluster, namespace, settings: { name }, latest }: ClusterRelease,
  revision: number,
  { digest }: NextRevision,
  found: readonly (Lookup | undefined)[],
  { redactor }: Services,
): Promise<void> {
  // An object's name may be made from a secret.
  const lookups = found.flatMap((one) => (one && !redactor.holdsSecret(decodeURIComponent(one.path)) ? [one] : []))
  if (lookups.length < found.length || lookups.length > MAX_LOOKUPS) return
  const text = recordText(revision, { inputs: digest, lookups: lookups.sort((a, b) => (a.path < b.path ? -1 : 1)) })
  if (latest?.annotations?.[LOOKUPS_ANNOTATION] === text) return
  await annotateRelease(cluster, { namespace, name, revision }, { [LOOKUPS_ANNOTATION]: text })
}
