/**
 * Helm writes a release's objects one after the other, and leaves those before a refused one changed. So the API server
 * is asked first, with a dry run of each. It answers for the cluster as it is now, so a refusal is final only if
 * nothing that helm does earlier can change the answer.
 *
 * For example, a StatefulSet with a new selector is refused for good. The same is only a warning if the chart has a
 * pre-upgrade Job, which may delete the StatefulSet.
 */

import { mapInParallel } from '../../../base/system/parallel.ts'
import type { ClusterError } from '../../../clients/cluster/cluster-error.ts'
import { isSwitchedOn, lastValue } from '../../../clients/helm/extra-arguments.ts'
import { replacesObjects, serverSideOf } from '../../../clients/helm/settings.ts'
import { leavesOf } from '../../../manifest/fields.ts'
import { changedPairs, objectKey } from '../../../manifest/pairs.ts'
import { parseManifest, splitManifest } from '../../../manifest/parse.ts'
import type { Resource } from '../../../manifest/resource.ts'
import type { Redactor } from '../../../secrets/redact/redactor.ts'
import { type ClusterRelease, installedRevision } from '../../release/deployed.ts'
import { objectTitle } from '../risks/risk.ts'
import { type Cause, causeOf, type Neighbour, neighbourThatMayHelp } from './causes.ts'
import { dryRun, type Objection, type Writer } from './dry-run.ts'

export interface Refusal {
  readonly object: Resource
  readonly cause: Cause
  /** The server's, with secrets hidden. */
  readonly words: string
  /** Why helm may succeed all the same. Unset where the refusal is final. */
  readonly doubt: string | undefined
}

export interface PreflightOptions {
  readonly redactor: Redactor
  /** What the run changes before this release, where that has not happened yet. */
  readonly earlier?: readonly Neighbour[]
  /** Edits by hand are undone before helm runs. */
  readonly fixesDrift?: boolean
}

const MAX_PARALLEL_DRY_RUNS = 8
/** The server quotes a whole pod template when it refuses to change one. */
const MAX_WORDS_LENGTH = 600
/** A hook of these kinds runs nothing. */
const INERT_KINDS = [
  'ConfigMap',
  'Secret',
  'ServiceAccount',
  'Role',
  'RoleBinding',
  'ClusterRole',
  'ClusterRoleBinding',
]

/** What the API server would refuse if helm wrote this manifest now. It changes nothing. */
export async function preflight(
  located: ClusterRelease,
  manifest: string,
  options: PreflightOptions,
): Promise<Refusal[]> {
  const { cluster, namespace } = located
  const installed = installedRevision(located)
  const deployed = await (installed?.lastDeployed ?? installed)?.content()
  const writer = writerOf(located, deployed?.applyMethod, options)
  const pairs = changedPairs(deployed?.manifest ?? '', manifest, { namespace, includeTests: false, noHooks: false })
  const changed = pairs.flatMap(({ before, after }) => (after?.hooks.length === 0 ? { before, after } : []))
  const sent = [...changed, ...(deployed && writer.serverSide ? unchanged(manifest, changed, namespace) : [])]
  const answers = await mapInParallel(sent, MAX_PARALLEL_DRY_RUNS, async ({ before, after: object }) => {
    const objection = await dryRun(object, before, writer)
    return objection && !isNoAnswer(object, objection.error) ? { object, ...objection } : []
  })
  const objections = answers.flat()

  const event = installed ? 'pre-upgrade' : 'pre-install'
  const runsHooks = !isSwitchedOn([...located.settings.syncArgs, ...located.settings.args], '--no-hooks')
  const hooks = pairs.flatMap(({ after }) => (runsHooks && after?.hooks.includes(event) ? after : []))
  const others = pairs.flatMap(({ before, after }) => (after?.hooks.length ? [] : (after ?? before ?? [])))
  const neighbours = [...(options.earlier ?? []), ...hooks, ...others]
  const wayOut = wayOutOf(located, objections)
  return mapInParallel(objections, 0, async ({ object, error, isInexact }) => {
    const cause = causeOf(error)
    const isSame = (hook: Resource): boolean => objectKey(hook, namespace) === objectKey(object, namespace)
    const hook = hooks.find((one) => !INERT_KINDS.includes(one.kind) || isSame(one))
    const helper = await neighbourThatMayHelp(object, error, neighbours, cluster)
    const doubts = [
      (cause === 'unclear' || isInexact) && "helm's own request may fare better",
      wayOut,
      hook && `the chart's ${event} hook ${objectTitle(hook)} may clear the way`,
      helper && `the change to ${objectTitle(helper)} may clear the way`,
    ]
    const words = shortened(options.redactor.redactProgramOutput(error.message))
    return { object, cause, words, doubt: doubts.find((doubt) => typeof doubt === 'string') }
  })
}

function writerOf(located: ClusterRelease, applyMethod: string | undefined, { fixesDrift }: PreflightOptions): Writer {
  const { cluster, namespace, settings, helm } = located
  const extra = [...settings.syncArgs, ...settings.args]
  const chosen = lastValue(extra, '--server-side') ?? (serverSideOf(settings) || 'auto')
  // Helm 4 installs on the server, and upgrades in the way of the last revision.
  const byDefault = applyMethod === undefined || applyMethod === 'ssa'
  const serverSide = helm.version.major === 4 && (chosen === 'auto' ? byDefault : chosen === 'true')
  const forceConflicts = settings.forceConflicts || isSwitchedOn(extra, '--force-conflicts') || Boolean(fixesDrift)
  return { cluster, namespace, name: settings.name, serverSide, forceConflicts }
}

/** On the server helm applies these too, so a field that somebody has taken is a conflict. CRDs are too large to ask about. */
function unchanged(
  manifest: string,
  changed: readonly { readonly after: Resource }[],
  namespace: string,
): { before: Resource; after: Resource }[] {
  const keys = new Set(changed.map(({ after }) => objectKey(after, namespace)))
  return splitManifest(manifest)
    .filter((document) => !/^kind: "?CustomResourceDefinition\b/m.test(document))
    .flatMap((document) => parseManifest(document))
    .filter((object) => object.hooks.length === 0 && !keys.has(objectKey(object, namespace)))
    .map((object) => ({ before: object, after: object }))
}

/**
 * Helm first creates a namespace or a CRD that is missing, and checks by itself what is missing for good. And our reader
 * keeps an integer beyond 2^53 as text, which the server refuses where helm sends a number.
 */
function isNoAnswer({ body }: Resource, error: ClusterError): boolean {
  if (error.status === 404) return true
  const isHuge = (leaf: unknown): boolean => typeof leaf === 'string' && /^-?\d{16,}$/.test(leaf)
  return causeOf(error) === 'schema' && [...leavesOf(body).values()].some(isHuge)
}

function wayOutOf({ settings, release }: ClusterRelease, objections: readonly Objection[]): string | undefined {
  if (replacesObjects(settings)) {
    return 'force replaces the object, which the server may accept'
  }
  const isForbidden = objections.some(({ error }) => error.message.includes('Forbidden: updates'))
  const reinstalls = release.spec.updateStrategy === 'reinstallIfForbidden' && isForbidden
  return reinstalls ? 'reinstallIfForbidden then reinstalls the release' : undefined
}

function shortened(words: string): string {
  const line = words.replace(/\s*\n\s*/g, ' ')
  const half = MAX_WORDS_LENGTH / 2
  return line.length <= MAX_WORDS_LENGTH ? line : `${line.slice(0, half)} … ${line.slice(-half)}`
}
