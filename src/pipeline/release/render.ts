import { sourceOf } from '../../base/errors/source.ts'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import {
  capabilityArguments,
  flag,
  lookupAloneArguments,
  renderArguments,
  serverRenderArguments,
} from '../../clients/helm/arguments.ts'
import { wordsOf } from '../../clients/helm/extra-arguments.ts'
import { helmFailure } from '../../clients/helm/helm.ts'
import { valuesReuse } from '../../clients/helm/settings.ts'
import { isAtLeast } from '../../clients/helm/version.ts'
import type { JsonObject } from '../../manifest/resource.ts'
import { protectManifest } from '../../secrets/secret-data.ts'
import { chartInvocation, declaredCapabilities, locateChart } from './helm-calls.ts'
import { type Reach, renderFlagsOf } from './inputs.ts'
import type { Desired } from './prepare.ts'
import type { Services } from './services.ts'
import { valuesCall } from './values-arguments.ts'

export interface Capabilities {
  readonly kubeVersion: string
  readonly apiVersions: readonly string[]
}

export interface LiveRender {
  readonly capabilities: Capabilities
  readonly isUpgrade: boolean
  /** The number that the chart sees. */
  readonly revision: number
  /** That is the number which an upgrade would get now, and not an earlier one. */
  readonly isNext: boolean
  readonly namespace: string
  readonly reach: Reach
  /** Let helm talk to the cluster even if the chart asks it nothing. That costs several times a plain render. */
  readonly validates: boolean
  /** Keep helm from the cluster, whatever the chart asks. */
  readonly isBlind?: boolean
  /** Unset where the upgrade reuses nothing. */
  readonly kept: Kept | undefined
}

/** Of the deployed revision. */
export interface Kept {
  readonly values: JsonObject
  /** Those of its chart, where they take the place of the new chart's. */
  readonly defaults: JsonObject | undefined
}

/** Helm checks these only when it talks to the cluster, and neither says anything about the manifest. */
const PREMATURE_CHECK = /no matches for kind|resource mapping not found|cannot be imported|that already exists/
const LOOKUP_OF_UNKNOWN_KIND = /calling lookup: unable to get apiresource.*could not find the requested resource/s

/** The manifest as far as it can be known without a cluster. */
export async function renderOffline(desired: Desired, services: Services): Promise<string> {
  const capabilities = declaredCapabilities(desired)
  const { args, call } = await chartInvocation(desired, templateCommand(desired, capabilities, capabilities), services)
  return protectManifest(await desired.helm.output(args, call), services.redactor)
}

/** The manifest that an upgrade would apply to this cluster. */
export async function renderLive(desired: Desired, live: LiveRender, services: Services): Promise<string> {
  try {
    return await renderFor(desired, live, services)
  } catch (error) {
    // An earlier release of this run may bring the CRD. Nothing is installed from this render: the deploy asks anew.
    if (!live.reach.looksUp || !LOOKUP_OF_UNKNOWN_KIND.test(messageOf(error))) throw error
    services.runtime.log.warn(
      `${desired.settings.name} looks up a kind that the cluster lacks, so in its diff no lookup finds anything`,
    )
    return renderFor(unbuilt(desired), { ...live, isBlind: true }, services)
  }
}

/** A patched chart that is built holds the cluster's answers of that moment. */
export function unbuilt(desired: Desired): Desired {
  return desired.chart.unbuilt ? { ...desired, chart: desired.chart.unbuilt() } : desired
}

async function renderFor(desired: Desired, live: LiveRender, services: Services): Promise<string> {
  const needsHistory = live.kept !== undefined || (live.reach.readsRevision && live.revision > 1)
  if (!needsHistory || desired.chart.frozen || live.isBlind) return renderTemplate(desired, live, services)

  const { renderRealUpgrade, renderSimulatedUpgrade } = await import('./render-upgrade.ts')
  const reuse = valuesReuse(desired.settings)
  // Each way is less exact than the one before it. A fault of the chart fails them all, and the last reports it.
  const orNext = (error: unknown): undefined => {
    if (!(error instanceof UserError) || services.runtime.signal.aborted) throw error
    services.runtime.log.debug(`${desired.settings.name}: a dry run of the upgrade failed: ${messageOf(error)}`)
  }
  const asksHelm = live.isNext && (live.kept !== undefined || live.validates)
  const real = asksHelm ? await renderRealUpgrade(desired, reuse, services).catch(orNext) : undefined
  if (real !== undefined) return real
  const simulated = renderSimulatedUpgrade(withKept(desired, live.kept, services), { ...live, reuse }, services)
  // Without the new chart's defaults it may fail where `helm template` works, and then so would the upgrade.
  return reuse === 'reuse' ? simulated : ((await simulated.catch(orNext)) ?? renderTemplate(desired, live, services))
}

async function renderTemplate(desired: Desired, live: LiveRender, services: Services): Promise<string> {
  const { helm } = desired
  const given = withKept(desired, live.kept, services)
  const capabilities = liveCapabilities(live.capabilities)
  // Without a cluster, helm also claims every API that Kubernetes ever had. A frozen chart asks while it is built.
  const asks = !desired.chart.frozen && (live.reach.looksUp || live.reach.readsApiVersions)
  const onServer = !live.isBlind && (live.validates || asks)
  const invoke = (flags: readonly string[]): ReturnType<typeof chartInvocation> =>
    chartInvocation(
      given,
      templateCommand(given, [...flags, ...flag('--is-upgrade', live.isUpgrade)], buildFlagsOf(desired, live)),
      services,
    )

  if (onServer) {
    const takesOver = flag('--take-ownership', desired.settings.takeOwnership && isAtLeast(helm.version, 3, 17))
    const { args, call } = await invoke([
      ...serverRenderArguments(helm.version),
      '--disable-openapi-validation',
      ...takesOver,
    ])
    const result = await helm.run(args, call)
    if (result.exitCode === 0) return result.stdout
    services.runtime.signal.throwIfAborted()
    // An earlier release of this run may bring the missing CRD, and an upgrade may take the object over.
    if (!PREMATURE_CHECK.test(result.stderr)) throw helmFailure(args, result)
  }
  const { args, call } = await invoke([...capabilities, ...(onServer ? lookupAloneArguments(helm.version) : [])])
  return helm.output(args, call)
}

/** Builds a patched chart for this cluster, unless it is built. */
export async function buildLive(desired: Desired, live: LiveRender, services: Services): Promise<void> {
  await locateChart(withKept(desired, live.kept, services), buildFlagsOf(desired, live), services)
}

/**
 * What a patched chart is built from is what gets installed, so a `lookup` that finds nothing there replaces a kept
 * password. Hence any chart that calls `tpl` sees the cluster, in case a value hides one. Helm writes this render to
 * files, and then checks no object against the cluster: a missing CRD is no obstacle. It is always a first install,
 * as with Helmfile: an upgrade would drop what a chart makes only on install, such as a volume claim.
 */
function buildFlagsOf({ chart, helm, settings }: Desired, live: LiveRender): string[] {
  const { looksUp, readsApiVersions } = live.reach
  const capabilities = liveCapabilities(live.capabilities)
  if (live.isBlind || (!looksUp && !readsApiVersions && !chart.rendersValues)) return capabilities
  // Helm drops the declared APIs when it asks the cluster for its own, and Helm 4 has no `lookup` without that.
  const keepsDeclared = settings.apiVersions.length > 0 && (helm.version.major === 3 || !looksUp)
  const asking = keepsDeclared ? lookupAloneArguments(helm.version) : serverRenderArguments(helm.version)
  return [...capabilities, ...asking]
}

function liveCapabilities({ apiVersions, kubeVersion }: Capabilities): string[] {
  return capabilityArguments(apiVersions, kubeVersion)
}

function templateCommand(
  desired: Desired,
  flags: readonly string[],
  buildFlags: readonly string[],
): Parameters<typeof chartInvocation>[1] {
  return {
    verb: ['template'],
    flags: [...renderArguments(desired.settings), ...flags],
    extra: wordsOf(renderFlagsOf(desired)),
    buildFlags,
  }
}

function withKept(desired: Desired, kept: Kept | undefined, services: Services): Desired {
  if (!kept) return desired
  const documents = [...(kept.defaults ? [kept.defaults] : []), kept.values].map((data) => ({
    source: sourceOf({ path: 'the deployed values', text: JSON.stringify(data), secret: true }),
    secret: true,
    from: 'values' as const,
  }))
  const values = { ...desired.values, documents: [...documents, ...desired.values.documents] }
  return { ...desired, values, valuesCall: () => valuesCall(values, desired.sets, services) }
}
