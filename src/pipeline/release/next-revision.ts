import { isDeepStrictEqual } from 'node:util'
import { textAt } from '../../base/json.ts'
import { digestOf } from '../../base/system/digest.ts'
import { lazy } from '../../base/system/once.ts'
import { mapInParallel } from '../../base/system/parallel.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import { ignoreStatus } from '../../clients/cluster/cluster-error.ts'
import { canReadReleases, type DeployedRelease } from '../../clients/cluster/releases.ts'
import { isSwitchedOn } from '../../clients/helm/extra-arguments.ts'
import { takesOwnership, valuesReuse } from '../../clients/helm/settings.ts'
import { formatVersion, isAtLeast } from '../../clients/helm/version.ts'
import { apisThatFit, seesVersionSuffix } from './capabilities.ts'
import { type ClusterRelease, installedRevision } from './deployed.ts'
import { firstRender } from './first-render.ts'
import type { ReleaseFlags } from './flags.ts'
import {
  asDeployed,
  buildMarksOf,
  formerInputsDigest,
  inputsDigest,
  type RenderDependencies,
  renderDependenciesOf,
  setsFiles,
} from './inputs.ts'
import type { Fingerprint } from './labels/inputs.ts'
import type { Altered, WatchedRender } from './lookups/watch.ts'
import { type PreparedRelease, prepareRelease } from './prepare.ts'
import { buildLive, type Capabilities, type Kept, type LiveRender, renderLive, unbuilt } from './render.ts'
import { registerRenderedSecrets } from './rendered-secrets.ts'
import type { Services } from './services.ts'
import { trialRender } from './trial-render.ts'

/** The next revision of a release in one cluster. Planning and deploying share it, so nothing is evaluated twice. */
export interface NextRevision {
  readonly prepared: PreparedRelease
  readonly dependencies: RenderDependencies
  /** A digest of its inputs, of helm's version, and of the facts about the cluster that its chart can see. */
  readonly digest: string
  readonly fingerprint: Fingerprint
  /** Set where `diffArgs` or `templateArgs` make the diff render something other than what is deployed. */
  readonly forDiff?: NextRevision | undefined
  /** Set where it may call `lookup`, and we can see each call. */
  readonly lookups?: WatchedLookups | undefined
  /** Rendered on the first call. */
  manifest(): Promise<string>
  /** A second render, which shows what is random. It is made once, or not at all if the first drew nothing. */
  secondManifest(): Promise<string>
  /** A new render at each call, with the cluster's answers of that moment. */
  renderAgain(): Promise<string>
  /** Renders the release with other values in the same way. */
  renderVariant(variant: PreparedRelease): Promise<string>
  /** The same, but only good for telling whether the values change `manifest`. */
  renderTrial(variant: PreparedRelease): Promise<string>
  /** Renders it as if it were an earlier revision. A patched chart is built anew each time. */
  renderAs(earlier: Pick<LiveRender, 'revision' | 'isUpgrade'>): Promise<string>
  /**
   * The release with its chart built. A patched chart that may call `lookup` is built anew now, so that it sees the
   * cluster as late as any other chart does inside `helm upgrade`.
   */
  toInstall(): Promise<PreparedRelease>
  /**
   * Helm reads `--set-file` files and the cluster's APIs by itself, so `digest` holds only while they stay the same.
   */
  hasSameFiles(): boolean
  hasSameApis(): Promise<boolean>
}

export interface WatchedLookups {
  /** The render that gives `manifest`. */
  planned(): Promise<WatchedRender>
  ifRendered(): Promise<WatchedRender> | undefined
  /** Renders the upgrade that would follow a revision. */
  renderAfter(revision: number): Promise<WatchedRender>
  /** Renders it as an earlier revision, for which `lookup` finds nothing at the API paths in `hidden`. */
  renderWithout(hidden: readonly string[], earlier: Pick<LiveRender, 'revision' | 'isUpgrade'>): Promise<string>
  /** Renders it as if the objects at these API paths had no labels, annotations or status. */
  renderWithBare(bare: readonly string[]): Promise<string>
}

type Watch = (variant: PreparedRelease, how?: Partial<LiveRender>, altered?: Altered) => Promise<WatchedRender>

const CRD = { apiVersion: 'apiextensions.k8s.io/v1', kind: 'CustomResourceDefinition' }
const MAX_READS_AT_ONCE = 8

export async function nextRevisionFor(
  located: ClusterRelease,
  flags: ReleaseFlags,
  services: Services,
): Promise<NextRevision> {
  const { cluster, settings, helm } = located
  const evaluated = located.prepared
    ? { ...unbuilt(located.prepared), cluster, settings }
    : await prepareRelease(located, flags, services)
  const given = { ...evaluated, deployed: (crds: readonly string[]) => heldManifests(located, crds) }
  const prepared = asDeployed(given)
  const nextRevision = await revisionFrom(prepared, located, flags, services)
  if (prepared.chart.isPatched && nextRevision.dependencies.looksUp && !isAtLeast(helm.version, 3, 13)) {
    services.runtime.log.warn(`${settings.name}: lookup finds nothing in a patched chart before Helm 3.13`)
  }
  if (prepared === given) return nextRevision
  const forDiff = await revisionFrom(given, located, flags, services)
  const { formerDigestWith } = forDiff.fingerprint
  return { ...nextRevision, forDiff, fingerprint: { ...nextRevision.fingerprint, formerDigestWith } }
}

/** The manifests of the latest revision and of the last successful one, and those of `crds` that it takes from a release. */
async function heldManifests(located: ClusterRelease, crds: readonly string[]): Promise<string> {
  const installed = installedRevision(located)
  const contents = await Promise.all([installed?.content(), installed?.lastDeployed?.content()])
  const taken = await mapInParallel(takesOwnership(located.settings) ? crds : [], MAX_READS_AT_ONCE, async (name) => {
    const live = await located.cluster
      .get({ ...CRD, namespace: '', name }, { metadataOnly: true })
      .catch(ignoreStatus(403))
    const isOwned = textAt(live, 'metadata', 'annotations', 'meta.helm.sh/release-name') !== ''
    return isOwned ? [JSON.stringify({ ...CRD, metadata: { name } })] : []
  })
  return [...contents.map((content) => content?.manifest ?? ''), ...taken.flat()].join('\n---\n')
}

async function revisionFrom(
  prepared: PreparedRelease,
  located: ClusterRelease,
  flags: ReleaseFlags,
  services: Services,
): Promise<NextRevision> {
  const { cluster, namespace, helm } = located
  const installed = installedRevision(located)
  const kept = await keptBy(prepared, installed?.lastDeployed ?? installed)
  const dependencies = renderDependenciesOf(prepared, kept && JSON.stringify(kept))
  const capabilities = lazy(() => capabilitiesOf(cluster, dependencies, prepared))

  const validates = Boolean(flags.validate) && !skipsValidation(located)
  const forRender = lazy(async () => {
    const [{ kubeVersion, apiVersions }, version] = await Promise.all([capabilities(), cluster.version()])
    return {
      capabilities: { kubeVersion, apiVersions: await apisThatFit(apiVersions, prepared, services.runtime) },
      seesVersionSuffix:
        kubeVersion === version.gitVersion && (await seesVersionSuffix(prepared, dependencies, version)),
    }
  })
  const live = async (): Promise<LiveRender> => ({
    ...(await forRender()),
    isUpgrade: installed !== undefined,
    // An install renders revision 1 even where an uninstall has left a history.
    revision: (installed?.revision ?? 0) + 1,
    isNext: true,
    namespace,
    dependencies,
    validates,
    kept,
  })
  const render = async (variant: PreparedRelease, how: Partial<LiveRender> = {}): Promise<string> =>
    registerRenderedSecrets(await renderLive(variant, { ...(await live()), ...how }, services), variant, services)
  const watch: Watch = async (variant, how = {}, altered) => {
    const { renderWatched } = await import('./lookups/watch.ts')
    const watched = await renderWatched(variant, { ...(await live()), ...how }, { cluster, ...altered }, services)
    await registerRenderedSecrets(watched.manifest, prepared, services)
    return watched
  }
  const isWatched = canWatchLookups(prepared, dependencies, cluster)
  // An install draws its passwords, and values that are reused may hold a call of their own.
  const first = lazy(() =>
    firstRender(prepared, installed !== undefined && !kept, services, async (variant) =>
      isWatched ? watch(variant) : { manifest: await render(variant), answers: new Map(), isComplete: false },
    ),
  )
  const lookups = isWatched ? watchedLookups(prepared, watch, first) : undefined
  const manifest = lazy(async () => (await (lookups?.planned() ?? first())).manifest)
  const askingAnew = (): PreparedRelease => (dependencies.looksUp ? unbuilt(prepared) : prepared)
  const secondManifest = lazy(async () => ((await first()).drewNothing ? manifest() : render(askingAnew())))
  const trial = lazy(async () => {
    const { answers, isComplete, chart: rendered } = await first()
    const { looksUp, readsApiVersions, readsRevision, mayBeRandom } = dependencies
    const askedOnlyForApis = looksUp ? isComplete && answers.size === 0 : readsApiVersions
    if (!askedOnlyForApis || kept || readsRevision || rendered.isPatched) return render
    if (mayBeRandom && (await secondManifest()) !== (await manifest())) return render
    // Other values may reach a `lookup`, which would find nothing and so pass unnoticed.
    const chart = looksUp ? await prepared.chart.withoutLookups?.() : rendered
    if (!chart || renderDependenciesOf({ ...prepared, chart }).looksUp) return render
    const blind = (variant: PreparedRelease): Promise<string> => render({ ...variant, chart }, { isBlind: true })
    return trialRender(prepared, await manifest(), { live: render, blind })
  })
  const facts = dependencies.readsCapabilities || dependencies.readsApiVersions ? await capabilities() : undefined
  const inputs = inputsDigest(prepared)
  const formerInputs = lazy(() => formerInputsDigest(prepared))
  const marks = buildMarksOf(prepared, dependencies)
  const fingerprint: Fingerprint = {
    declared: digestOf([inputs, ...marks]),
    helm: formatVersion(helm.version),
    digestWith: (version) => digestOf([inputs, version, facts, ...marks]),
    formerDigestWith: (version) => digestOf([formerInputs(), version, facts, ...marks]),
  }
  return {
    prepared,
    dependencies,
    digest: fingerprint.digestWith(fingerprint.helm),
    fingerprint,
    lookups,
    manifest,
    secondManifest,
    renderAgain: () => render(askingAnew()),
    renderVariant: (variant) => render(variant),
    renderTrial: async (variant) => (await trial())(variant),
    renderAs: (earlier) => render(unbuilt(prepared), { ...earlier, isNext: false }),
    async toInstall() {
      const now = askingAnew()
      if (now.chart.isPatched) await buildLive(now, await live(), services)
      return now
    },
    hasSameFiles: () => !setsFiles(prepared) || inputsDigest(prepared) === inputs,
    async hasSameApis() {
      if (!dependencies.readsApiVersions) return true
      cluster.forgetDiscovery()
      return isDeepStrictEqual(await capabilitiesOf(cluster, dependencies, prepared), facts)
    },
  }
}

/** A patched chart asks while it is built, and with unknown inputs no record would let a release be skipped. */
function canWatchLookups({ chart, helm }: PreparedRelease, needs: RenderDependencies, cluster: Cluster): boolean {
  const isRecordable = isAtLeast(helm.version, 3, 13) && canReadReleases(cluster)
  return needs.looksUp && !needs.hasUnknownInputs && !chart.isPatched && isRecordable
}

function watchedLookups(prepared: PreparedRelease, watch: Watch, first: () => Promise<WatchedRender>): WatchedLookups {
  let planned: Promise<WatchedRender> | undefined
  return {
    planned() {
      planned ??= first()
      return planned
    },
    ifRendered: () => planned,
    renderAfter: (revision) => watch(prepared, { revision: revision + 1, isUpgrade: true, isNext: false }),
    renderWithout: async (hidden, earlier) =>
      (await watch(prepared, { ...earlier, isNext: false }, { hidden })).manifest,
    renderWithBare: async (bare) => (await watch(prepared, {}, { bare })).manifest,
  }
}

async function keptBy(
  { settings, chart }: PreparedRelease,
  current: DeployedRelease | undefined,
): Promise<Kept | undefined> {
  const reuse = valuesReuse(settings)
  if (!current || reuse === 'reset') return undefined
  const content = await current.content()
  // A patched chart is built from its own defaults, and the upgrade installs what was built.
  return { values: content.config, defaults: reuse === 'reuse' && !chart.isPatched ? content.chart.values : undefined }
}

function skipsValidation(located: ClusterRelease): boolean {
  const { release, state, settings } = located
  const onInstall = release.spec.disableValidationOnInstall && !installedRevision(located)
  const byKey = release.spec.disableValidation ?? (onInstall || state.helmDefaults.disableValidation)
  return Boolean(byKey) || isSwitchedOn(settings.diffArgs, '--disable-validation')
}

async function capabilitiesOf(
  cluster: Cluster,
  dependencies: RenderDependencies,
  { settings, release, state }: PreparedRelease,
): Promise<Capabilities> {
  const [version, apiVersions] = await Promise.all([
    cluster.version(),
    dependencies.readsApiVersions ? cluster.apiVersions() : [],
  ])
  const declaredOnly =
    release.spec.disableAutoDetectedKubeVersionForDiff ?? state.helmDefaults.disableAutoDetectedKubeVersionForDiff
  return {
    kubeVersion: declaredOnly ? settings.kubeVersion : version.gitVersion,
    apiVersions: [...settings.apiVersions, ...apiVersions],
  }
}
