import { isDeepStrictEqual } from 'node:util'
import { digestOf } from '../../base/system/digest.ts'
import { lazy } from '../../base/system/once.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import type { DeployedRelease } from '../../clients/cluster/releases.ts'
import { isSwitchedOn } from '../../clients/helm/extra-arguments.ts'
import { valuesReuse } from '../../clients/helm/settings.ts'
import { formatVersion, isAtLeast } from '../../clients/helm/version.ts'
import { protectManifest } from '../../secrets/secret-data.ts'
import { installedRevision, type Located } from './deployed.ts'
import type { ReleaseFlags } from './flags.ts'
import { asDeployed, buildMarksOf, formerInputsDigest, inputsDigest, type Reach, reachOf, setsFiles } from './inputs.ts'
import type { Fingerprint } from './labels/inputs.ts'
import { type Desired, desireRelease } from './prepare.ts'
import { buildLive, type Capabilities, type Kept, type LiveRender, renderLive, unbuilt } from './render.ts'
import type { Services } from './services.ts'

/** The next revision of a release in one cluster. Planning and deploying share it, so nothing is evaluated twice. */
export interface Candidate {
  readonly desired: Desired
  readonly reach: Reach
  /** Of its inputs, and of those facts about helm and the cluster that its chart can see. */
  readonly digest: string
  readonly fingerprint: Fingerprint
  /** Set where `diffArgs` or `templateArgs` make the diff render something other than what is deployed. */
  readonly forDiff?: Candidate | undefined
  /** Rendered on the first call. */
  manifest(): Promise<string>
  renderAgain(): Promise<string>
  /** Renders the release with other values in the same way. */
  renderVariant(variant: Desired): Promise<string>
  /** Renders it as if it were an earlier revision. A patched chart is built anew each time. */
  renderAs(earlier: Pick<LiveRender, 'revision' | 'isUpgrade'>): Promise<string>
  /** With its chart built. A patched one that may call `lookup` asks now, as any other does inside `helm upgrade`. */
  toInstall(): Promise<Desired>
  /** Helm reads these two inputs by itself, so `digest` holds only while they stay as they were. */
  hasSameFiles(): boolean
  hasSameApis(): Promise<boolean>
}

export async function candidateFor(located: Located, flags: ReleaseFlags, services: Services): Promise<Candidate> {
  const { cluster, settings, helm } = located
  const evaluated = located.desired
    ? { ...unbuilt(located.desired), cluster, settings }
    : await desireRelease(located, flags, services)
  const given = { ...evaluated, deployed: () => deployedManifests(located) }
  const desired = asDeployed(given)
  const candidate = await candidateOf(desired, located, flags, services)
  if (desired.chart.frozen && candidate.reach.looksUp && !isAtLeast(helm.version, 3, 13)) {
    services.runtime.log.warn(`${settings.name}: lookup finds nothing in a patched chart before Helm 3.13`)
  }
  if (desired === given) return candidate
  const forDiff = await candidateOf(given, located, flags, services)
  const { formerDigestWith } = forDiff.fingerprint
  return { ...candidate, forDiff, fingerprint: { ...candidate.fingerprint, formerDigestWith } }
}

/** What the latest revision lists, and the last one that was deployed. */
async function deployedManifests(located: Located): Promise<string> {
  const installed = installedRevision(located)
  const contents = await Promise.all([installed?.content(), installed?.lastDeployed?.content()])
  return contents.map((content) => content?.manifest ?? '').join('\n---\n')
}

async function candidateOf(
  desired: Desired,
  located: Located,
  flags: ReleaseFlags,
  services: Services,
): Promise<Candidate> {
  const { cluster, namespace, helm } = located
  const installed = installedRevision(located)
  const kept = await keptBy(desired, installed?.lastDeployed ?? installed)
  const reach = reachOf(desired, kept && JSON.stringify(kept))
  const capabilities = lazy(() => capabilitiesOf(cluster, reach, desired))

  const validates = Boolean(flags.validate) && !skipsValidation(located)
  const live = async (): Promise<LiveRender> => ({
    capabilities: await capabilities(),
    isUpgrade: installed !== undefined,
    // An install renders revision 1 even where an uninstall has left a history.
    revision: (installed?.revision ?? 0) + 1,
    isNext: true,
    namespace,
    reach,
    validates,
    kept,
  })
  const render = async (variant: Desired, how: Partial<LiveRender> = {}): Promise<string> =>
    protectManifest(await renderLive(variant, { ...(await live()), ...how }, services), services.redactor)
  const askingAnew = (): Desired => (reach.looksUp ? unbuilt(desired) : desired)
  const facts = reach.readsCapabilities || reach.readsApiVersions ? await capabilities() : undefined
  const inputs = inputsDigest(desired)
  const formerInputs = lazy(() => formerInputsDigest(desired))
  const marks = buildMarksOf(desired, reach)
  const fingerprint: Fingerprint = {
    declared: digestOf([inputs, ...marks]),
    helm: formatVersion(helm.version),
    digestWith: (version) => digestOf([inputs, version, facts, ...marks]),
    formerDigestWith: (version) => digestOf([formerInputs(), version, facts, ...marks]),
  }
  return {
    desired,
    reach,
    digest: fingerprint.digestWith(fingerprint.helm),
    fingerprint,
    manifest: lazy(() => render(desired)),
    renderAgain: () => render(askingAnew()),
    renderVariant: (variant) => render(variant),
    renderAs: (earlier) => render(unbuilt(desired), { ...earlier, isNext: false }),
    async toInstall() {
      const now = askingAnew()
      if (now.chart.frozen) await buildLive(now, await live(), services)
      return now
    },
    hasSameFiles: () => !setsFiles(desired) || inputsDigest(desired) === inputs,
    async hasSameApis() {
      if (!reach.readsApiVersions) return true
      cluster.forgetDiscovery()
      return isDeepStrictEqual(await capabilitiesOf(cluster, reach, desired), facts)
    },
  }
}

async function keptBy({ settings, chart }: Desired, current: DeployedRelease | undefined): Promise<Kept | undefined> {
  const reuse = valuesReuse(settings)
  if (!current || reuse === 'reset') return undefined
  const content = await current.content()
  // A patched chart is built from its own defaults, and the upgrade installs what was built.
  return { values: content.config, defaults: reuse === 'reuse' && !chart.frozen ? content.chart.values : undefined }
}

function skipsValidation(located: Located): boolean {
  const { release, state, settings } = located
  const onInstall = release.spec.disableValidationOnInstall && !installedRevision(located)
  const byKey = release.spec.disableValidation ?? (onInstall || state.helmDefaults.disableValidation)
  return Boolean(byKey) || isSwitchedOn(settings.diffArgs, '--disable-validation')
}

async function capabilitiesOf(
  cluster: Cluster,
  reach: Reach,
  { settings, release, state }: Desired,
): Promise<Capabilities> {
  const [version, apiVersions] = await Promise.all([
    cluster.version(),
    reach.readsApiVersions ? cluster.apiVersions() : [],
  ])
  const declaredOnly =
    release.spec.disableAutoDetectedKubeVersionForDiff ?? state.helmDefaults.disableAutoDetectedKubeVersionForDiff
  return {
    kubeVersion: declaredOnly ? settings.kubeVersion : version.gitVersion,
    apiVersions: [...settings.apiVersions, ...apiVersions],
  }
}
