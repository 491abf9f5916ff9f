import { basename } from 'node:path'
import { UserError, within } from '../../base/errors/user-error.ts'
import { lazy } from '../../base/system/once.ts'
import type { Variables } from '../../base/system/runtime.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import type { Helm } from '../../clients/helm/helm.ts'
import type { Destination, HelmSettings } from '../../clients/helm/settings.ts'
import type { Chart, DeployedManifest } from '../charts/chart.ts'
import type { ReleaseValues } from '../helmfile/project.ts'
import { resolveReleaseValues } from '../helmfile/release-values.ts'
import type { ReleaseFlags } from './flags.ts'
import type { SelectedRelease } from './selected-release.ts'
import type { Services } from './services.ts'
import { helmSettings } from './settings.ts'
import { type ValuesCall, valuesCall } from './values-arguments.ts'

/** A release with all that helm needs to name it, as for `uninstall` or `status`. */
export interface HelmRelease extends SelectedRelease {
  readonly helm: Helm
  readonly settings: HelmSettings
  /** Set for a render whose requests we watch: the variables that send helm to our relay. */
  readonly relay?: Variables
}

/** A release with everything decided that goes into it. Rendering and installing it both start from here. */
export interface PreparedRelease extends HelmRelease {
  readonly chart: Chart
  readonly values: ReleaseValues
  /** The command line's `--set`. */
  readonly sets: readonly string[]
  /** Unset where no cluster is asked, as for `template`. */
  readonly deployed?: DeployedManifest | undefined
  /** The APIs that a render with no cluster takes as served, beyond the declared ones. They count in no digest. */
  readonly assumedApis?: readonly string[] | undefined
  /** Writes the values for helm on the first call, and gives the same files ever after. */
  valuesCall(): ValuesCall
}

export async function addressRelease(
  target: SelectedRelease,
  flags: ReleaseFlags,
  services: Services,
): Promise<HelmRelease> {
  const { project, state, release, cluster } = target
  const settings = helmSettings(state, release, flags)
  services.redactor.add(settings.connection.HELM_KUBETOKEN ?? '')
  for (const name of [release.id, project.environment, basename(release.chart)]) services.redactor.allowName(name)
  return { project, state, release, cluster, settings, helm: await services.helm(state) }
}

/** The release's own cluster, or the one that it would be planned for. */
export async function clusterOf(
  { cluster, settings, state }: { readonly settings: Destination } & Partial<SelectedRelease>,
  services: Pick<Services, 'cluster'>,
): Promise<Cluster> {
  return cluster ?? services.cluster(settings, state)
}

/** The variables that send helm to the release's cluster. */
export function connectionOf({ cluster, settings, relay }: HelmRelease): Variables {
  return relay ?? { ...settings.connection, ...cluster?.pin.helmVariables() }
}

/** A release with its values, before its chart is fetched. */
export type ValuedRelease = Omit<PreparedRelease, 'chart'>

type PrepareFlags = ReleaseFlags & { readonly includeCrds?: boolean; readonly isFreshCopy?: boolean }

/** Call it after the release's `prepare` hooks, which may write its values files or its chart. */
export async function prepareRelease(
  target: SelectedRelease,
  flags: PrepareFlags,
  services: Services,
): Promise<PreparedRelease> {
  return withChart(await withValues(target, flags, services), flags, services)
}

export function withValues(target: SelectedRelease, flags: ReleaseFlags, services: Services): Promise<ValuedRelease> {
  return aboutRelease(target, async () => {
    const helmRelease = await addressRelease(target, flags, services)
    const { state, release, helm } = helmRelease
    const extraFiles = [...(flags.values ?? [])]
    const resolved = await resolveReleaseValues(state, release, services.host, { extraFiles })
    const values = { ...resolved, readsWholeFiles: helm.version.major === 4 }
    const sets = flags.set ?? []
    return { ...helmRelease, values, sets, valuesCall: lazy(() => valuesCall(values, sets, services)) }
  })
}

export function withChart(valued: ValuedRelease, flags: PrepareFlags, services: Services): Promise<PreparedRelease> {
  return aboutRelease(valued, async () => {
    const { project, state, release, values, helm, settings } = valued
    const chart = await (await services.charts()).prepare({
      project,
      state,
      release,
      values,
      helm,
      host: services.host,
      includeCrds: flags.includeCrds ?? !settings.skipCrds,
      isFreshCopy: flags.isFreshCopy,
    })
    return { ...valued, chart }
  })
}

/** Makes a failure of `work` name the release and the place where it is declared. */
export async function aboutRelease<T>({ release }: SelectedRelease, work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    // Releases share some failures, such as a missing helm, and each would add a line to the one error.
    const chain = error instanceof UserError ? error.chain : []
    const earlier = chain.findIndex(({ label }) => label.startsWith('in release '))
    if (earlier >= 0) chain.splice(earlier, 1)
    throw within(error, `in release ${release.id}, declared at`, release.origin)
  }
}
