import { isDeepStrictEqual } from 'node:util'
import type { Cluster } from '../cluster/cluster.ts'
import { isSwitchedOn } from '../helm/extra-arguments.ts'
import { formatVersion, isAtLeast } from '../helm/version.ts'
import { type Desired, desireRelease } from '../release/desired.ts'
import type { ReleaseFlags } from '../release/flags.ts'
import type { Services } from '../release/services.ts'
import { protectManifest } from '../secrets/secret-data.ts'
import { digestOf } from '../system/digest.ts'
import { lazy } from '../system/once.ts'
import { installedRevision, type Located } from './deployed.ts'
import { buildMarksOf, inputsDigest, type Reach, reachOf, setsFiles } from './inputs.ts'
import { buildLive, type Capabilities, type LiveRender, renderLive, unbuilt } from './render.ts'

/** The next revision of a release in one cluster. Planning and deploying share it, so nothing is evaluated twice. */
export interface Candidate {
  readonly desired: Desired
  readonly reach: Reach
  /** Of its inputs, and of those facts about helm and the cluster that its chart can see. */
  readonly digest: string
  /** Rendered on the first call. */
  manifest(): Promise<string>
  renderAgain(): Promise<string>
  /** Renders the release with other values in the same way. */
  renderVariant(variant: Desired): Promise<string>
  /** With its chart built. A patched one that may call `lookup` asks now, as any other does inside `helm upgrade`. */
  toInstall(): Promise<Desired>
  /** Helm reads these two inputs by itself, so `digest` holds only while they stay as they were. */
  hasSameFiles(): boolean
  hasSameApis(): Promise<boolean>
}

export async function candidateFor(located: Located, flags: ReleaseFlags, services: Services): Promise<Candidate> {
  const { cluster, settings, helm } = located
  const desired = located.desired
    ? unbuilt({ ...located.desired, cluster })
    : await desireRelease(located, flags, services)
  const installed = installedRevision(located)
  const current = installed?.lastDeployed ?? installed
  const keptValues = settings.reuseValues ? (await current?.content())?.config : undefined
  const reach = reachOf(desired, keptValues && JSON.stringify(keptValues))
  const capabilities = lazy(() => capabilitiesOf(cluster, reach, desired))

  const validates = Boolean(flags.validate) && !skipsValidation(located)
  const live = async (): Promise<LiveRender> => ({
    capabilities: await capabilities(),
    isUpgrade: installed !== undefined,
    reach,
    validates,
    keptValues,
  })
  const renderVariant = async (variant: Desired): Promise<string> =>
    protectManifest(await renderLive(variant, await live(), services), services.redactor)
  const askingAnew = (): Desired => (reach.looksUp ? unbuilt(desired) : desired)
  const facts = reach.readsCapabilities || reach.readsApiVersions ? await capabilities() : undefined
  const inputs = inputsDigest(desired)
  if (desired.chart.frozen && reach.looksUp && !isAtLeast(helm.version, 3, 13)) {
    services.runtime.log.warn(`${settings.name}: lookup finds nothing in a patched chart before Helm 3.13`)
  }
  return {
    desired,
    reach,
    digest: digestOf([inputs, formatVersion(helm.version), facts, ...buildMarksOf(desired, reach)]),
    manifest: lazy(() => renderVariant(desired)),
    renderAgain: () => renderVariant(askingAnew()),
    renderVariant,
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
