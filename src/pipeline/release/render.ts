import { sourceOf } from '../../base/errors/source.ts'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import type { JsonObject } from '../../base/json.ts'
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
import { chartInvocation, declaredCapabilities, locateChart } from './helm-calls.ts'
import { type RenderDependencies, renderFlagsOf } from './inputs.ts'
import type { PreparedRelease } from './prepare.ts'
import { registerRenderedSecrets } from './rendered-secrets.ts'
import type { Services } from './services.ts'
import { mergeAsHelm, valuesCall } from './values-arguments.ts'

export type Render = (variant: PreparedRelease) => Promise<string>

export interface Capabilities {
  readonly kubeVersion: string
  readonly apiVersions: readonly string[]
}

export interface LiveRender {
  readonly capabilities: Capabilities
  /** Only the cluster itself can give helm its version as the upgrade will see it. */
  readonly seesVersionSuffix?: boolean
  readonly isUpgrade: boolean
  /** The number that the chart sees as `.Release.Revision`. */
  readonly revision: number
  /** Whether `revision` is the number that an upgrade would get now, and not an earlier one. */
  readonly isNext: boolean
  readonly namespace: string
  readonly dependencies: RenderDependencies
  /** Let helm talk to the cluster even if the chart asks it nothing. That costs several times a plain render. */
  readonly validates: boolean
  /** Keep helm from the cluster, whatever the chart asks. */
  readonly isBlind?: boolean
  /** Called when the render has to go on with no answers to `lookup`. */
  readonly onBlind?: () => void
  /** Unset where the upgrade reuses nothing. */
  readonly kept: Kept | undefined
}

/** What an upgrade that reuses values takes over from the deployed revision. */
export interface Kept {
  readonly values: JsonObject
  /** The deployed chart's default values, if they replace the new chart's. */
  readonly defaults: JsonObject | undefined
}

/** Helm checks these only when it talks to the cluster, and neither says anything about the manifest. */
const PREMATURE_CHECK = /no matches for kind|resource mapping not found|cannot be imported|that already exists/
const LOOKUP_OF_UNKNOWN_KIND = /calling lookup: unable to get apiresource.*could not find the requested resource/s

/** The manifest as far as it can be known without a cluster. */
export async function renderOffline(prepared: PreparedRelease, services: Services): Promise<string> {
  const capabilities = declaredCapabilities(prepared)
  const { args, call } = await chartInvocation(
    prepared,
    templateCommand(prepared, capabilities, capabilities),
    services,
  )
  const manifest = await prepared.helm.output(args, call).catch((error) => failAtValues(error, prepared))
  return registerRenderedSecrets(manifest, prepared, services)
}

/** Of values that do not parse, helm names a temporary file. Parsing them here fails at the user's own line. */
function failAtValues(error: unknown, { values }: PreparedRelease): never {
  if (messageOf(error).includes('failed to parse ')) mergeAsHelm(values)
  throw error
}

/** The manifest that an upgrade would apply to this cluster. */
export async function renderLive(prepared: PreparedRelease, live: LiveRender, services: Services): Promise<string> {
  try {
    return await renderFor(prepared, live, services)
  } catch (error) {
    // An earlier release of this run may bring the CRD. Nothing is installed from this render: the deploy asks anew.
    if (!live.dependencies.looksUp || !LOOKUP_OF_UNKNOWN_KIND.test(messageOf(error))) failAtValues(error, prepared)
    services.runtime.log.warn(
      `${prepared.settings.name} looks up a kind that the cluster lacks, so in its diff no lookup finds anything`,
    )
    live.onBlind?.()
    return renderFor(unbuilt(prepared), { ...live, isBlind: true }, services)
  }
}

/** Forgets a patched chart's build, which holds the cluster's answers of that moment, so that it is built again. */
export function unbuilt(prepared: PreparedRelease): PreparedRelease {
  return prepared.chart.unbuilt ? { ...prepared, chart: prepared.chart.unbuilt() } : prepared
}

async function renderFor(prepared: PreparedRelease, live: LiveRender, services: Services): Promise<string> {
  const needsHistory = live.kept !== undefined || (live.dependencies.readsRevision && live.revision > 1)
  if (!needsHistory || prepared.chart.isPatched || live.isBlind) return renderTemplate(prepared, live, services)

  const { renderRealUpgrade, renderSimulatedUpgrade } = await import('./render-upgrade.ts')
  const reuse = valuesReuse(prepared.settings)
  // Each way is less exact than the one before it. A fault of the chart fails them all, and the last reports it.
  const orNext = (error: unknown): undefined => {
    if (!(error instanceof UserError) || services.runtime.signal.aborted) throw error
    services.runtime.log.debug(`${prepared.settings.name}: a dry run of the upgrade failed: ${messageOf(error)}`)
  }
  const asksHelm = live.isNext && (live.kept !== undefined || live.validates)
  const real = asksHelm ? await renderRealUpgrade(prepared, reuse, services).catch(orNext) : undefined
  if (real !== undefined) return real
  const simulated = renderSimulatedUpgrade(withKept(prepared, live.kept, services), { ...live, reuse }, services)
  // Without the new chart's defaults it may fail where `helm template` works, and then so would the upgrade.
  return reuse === 'reuse' ? simulated : ((await simulated.catch(orNext)) ?? renderTemplate(prepared, live, services))
}

async function renderTemplate(prepared: PreparedRelease, live: LiveRender, services: Services): Promise<string> {
  const { helm } = prepared
  const given = withKept(prepared, live.kept, services)
  const capabilities = liveCapabilities(live.capabilities)
  // Without a cluster, helm also claims every API that Kubernetes ever had. A patched chart asks while it is built.
  const asks =
    !prepared.chart.isPatched &&
    (live.dependencies.looksUp || live.dependencies.readsApiVersions || live.seesVersionSuffix)
  const onServer = !live.isBlind && (live.validates || asks)
  const invoke = (flags: readonly string[]): ReturnType<typeof chartInvocation> =>
    chartInvocation(
      given,
      templateCommand(given, [...flags, ...flag('--is-upgrade', live.isUpgrade)], buildFlagsOf(prepared, live)),
      services,
    )

  if (onServer) {
    const takesOver = flag('--take-ownership', prepared.settings.takeOwnership && isAtLeast(helm.version, 3, 17))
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
    if (lookupAloneArguments(helm.version).length === 0) live.onBlind?.()
  }
  const { args, call } = await invoke([...capabilities, ...(onServer ? lookupAloneArguments(helm.version) : [])])
  return helm.output(args, call)
}

/** Builds a patched chart for this cluster, unless it is built. */
export async function buildLive(prepared: PreparedRelease, live: LiveRender, services: Services): Promise<void> {
  await locateChart(withKept(prepared, live.kept, services), buildFlagsOf(prepared, live), services)
}

/**
 * The flags for the render from which a patched chart is built. That render is what gets installed, so a `lookup` that
 * finds nothing in it would replace a password that the chart means to keep. Hence any chart that calls `tpl` sees the
 * cluster, in case a value hides a `lookup`. Helm writes this render to files and checks no object against the cluster,
 * so a missing CRD is no obstacle. It always renders a first install, as with Helmfile: an upgrade would drop what a
 * chart makes only on install, such as a volume claim.
 */
function buildFlagsOf({ chart, helm, settings }: PreparedRelease, live: LiveRender): string[] {
  const { looksUp, readsApiVersions } = live.dependencies
  const capabilities = liveCapabilities(live.capabilities)
  if (live.isBlind || (!looksUp && !readsApiVersions && !chart.rendersValues && !live.seesVersionSuffix))
    return capabilities
  // Helm drops the declared APIs when it asks the cluster for its own, and Helm 4 has no `lookup` without that.
  const needsDeclared = settings.apiVersions.length > 0 && (readsApiVersions || !live.seesVersionSuffix)
  const keepsDeclared = needsDeclared && (helm.version.major === 3 || !looksUp)
  const asking = keepsDeclared ? lookupAloneArguments(helm.version) : serverRenderArguments(helm.version)
  return [...capabilities, ...asking]
}

function liveCapabilities({ apiVersions, kubeVersion }: Capabilities): string[] {
  return capabilityArguments(apiVersions, kubeVersion)
}

function templateCommand(
  prepared: PreparedRelease,
  flags: readonly string[],
  buildFlags: readonly string[],
): Parameters<typeof chartInvocation>[1] {
  return {
    verb: ['template'],
    flags: [...renderArguments(prepared.settings), ...flags],
    extra: wordsOf(renderFlagsOf(prepared)),
    buildFlags,
  }
}

function withKept(prepared: PreparedRelease, kept: Kept | undefined, services: Services): PreparedRelease {
  if (!kept) return prepared
  const documents = [...(kept.defaults ? [kept.defaults] : []), kept.values].map((data) => ({
    source: sourceOf({ path: 'the deployed values', text: JSON.stringify(data), secret: true }),
    secret: true,
    from: 'values' as const,
  }))
  const values = { ...prepared.values, documents: [...documents, ...prepared.values.documents] }
  return { ...prepared, values, valuesCall: () => valuesCall(values, prepared.sets, services) }
}
