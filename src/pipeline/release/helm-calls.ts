import type { Variables } from '../../base/system/runtime.ts'
import { capabilityArguments, commonArguments, renderArguments } from '../../clients/helm/arguments.ts'
import { affectsRender, wordsOf } from '../../clients/helm/extra-arguments.ts'
import { type HelmCall, MAX_HELM_CALL_MS } from '../../clients/helm/helm.ts'
import { postRendererCall, takePostRenderer } from '../../clients/helm/post-renderer.ts'
import type { RenderChart } from '../charts/chart.ts'
import { connectionOf, type HelmRelease, type PreparedRelease } from './prepare.ts'
import { registerRenderedSecrets } from './rendered-secrets.ts'
import type { Services } from './services.ts'

export interface Invocation {
  readonly args: readonly string[]
  readonly call: HelmCall
}

/** A helm command that concerns an installed release. */
export function releaseInvocation(release: HelmRelease, args: readonly string[]): Invocation {
  const { state, settings } = release
  // Such a command takes no chart, and would refuse a flag like `--set`.
  const extra = commonArguments({ ...settings, args: settings.args.filter((flag) => !affectsRender(flag)) })
  return { args: [...args, ...extra], call: { cwd: state.directory, env: connectionOf(release) } }
}

/**
 * `helm VERB NAME CHART`, with the release's values and post-renderer. `flags` come before the values and `extra` after
 * them, which decides who wins when either holds a `--set`. `buildFlags` are for building a patched chart.
 */
export async function chartInvocation(
  prepared: PreparedRelease,
  command: {
    readonly verb: readonly string[]
    readonly flags: readonly string[]
    readonly extra: readonly string[]
    readonly buildFlags: readonly string[]
  },
  services: Services,
): Promise<Invocation> {
  const { state, settings, helm } = prepared
  const chart = await locateChart(prepared, command.buildFlags, services)
  const [flags, extra] = [takePostRenderer(command.flags), takePostRenderer(command.extra)]
  const typed = extra.command ?? flags.command
  const wanted = typed ? { command: typed, args: settings.postRenderer?.args ?? [] } : settings.postRenderer
  const renderer = await postRendererCall(wanted, state.directory, helm, services.runtime)
  const { args: values, input } = prepared.valuesCall()
  const args = [...command.verb, settings.name, chart, ...flags.rest, ...renderer.args, ...values, ...extra.rest]
  const env = { ...variablesFor(prepared, args), ...renderer.env }
  return { args, call: { cwd: state.directory, env, input, ...(await renderLimits(prepared, args, services)) } }
}

/** The chart's path for helm. Building a patched chart takes a render of the original, with `buildFlags`. */
export function locateChart(
  prepared: PreparedRelease,
  buildFlags: readonly string[],
  services: Services,
): Promise<string> {
  const { state, settings, helm } = prepared
  const render: RenderChart = async (path, extraArgs) => {
    const { args: values, input } = prepared.valuesCall()
    // The post-renderer gets the chart that is built from this render, and must not run twice.
    const given = [...settings.templateArgs, ...settings.args].filter(({ name }) => !name.startsWith('--post-renderer'))
    const extra = wordsOf(given.filter(affectsRender))
    const flags = [
      ...renderArguments(settings),
      ...buildFlags,
      ...(await defaultsForLists(prepared, services)),
      ...values,
      ...extra,
      ...extraArgs,
    ]
    const args = ['template', settings.name, path, ...flags]
    const limits = await renderLimits(prepared, args, services)
    return helm.output(args, { cwd: state.directory, env: variablesFor(prepared, args), input, ...limits })
  }
  return prepared.chart.locate(
    render,
    (manifest) => registerRenderedSecrets(manifest, prepared, services),
    prepared.deployed,
  )
}

/**
 * Helmfile gives a patched chart its own defaults as values, so there `list[1].key` edits a list and does not replace
 * it.
 */
async function defaultsForLists({ chart, values }: PreparedRelease, { runtime }: Services): Promise<string[]> {
  const defaults = setsListItem(values) ? await chart.defaults() : undefined
  return defaults ? ['--values', runtime.scratch.file('values.yaml', defaults.text)] : []
}

export function setsListItem({ assignments }: PreparedRelease['values']): boolean {
  return assignments.some(({ name }) => name.includes('['))
}

function talksToCluster(args: readonly string[]): boolean {
  return args[0] !== 'template' || args.some((arg) => /^--(validate(=true)?|dry-run=server)$/.test(arg))
}

/**
 * A render without a cluster reads only the default namespace from the kubeconfig, so no pinned copy is written for it.
 */
function variablesFor(release: HelmRelease, args: readonly string[]): Variables {
  const { cluster, settings } = release
  if (!cluster || args.some((arg) => arg.startsWith('--dry-run')) || talksToCluster(args)) return connectionOf(release)
  return { ...settings.connection, HELM_NAMESPACE: cluster.defaultNamespace }
}

/** A render that talks to the cluster is ended if the cluster stops answering. */
async function renderLimits(release: HelmRelease, args: readonly string[], services: Services): Promise<HelmCall> {
  if (args[0] !== 'template' || !talksToCluster(args)) return {}
  const { helmWatchdog } = await import('./watchdog.ts')
  return { watchdog: helmWatchdog(release, args, services), timeoutMs: MAX_HELM_CALL_MS }
}

/** What the helmfile says of the cluster, for a render that has none to ask. */
export function declaredCapabilities({ settings, assumedApis = [] }: PreparedRelease): string[] {
  return capabilityArguments([...settings.apiVersions, ...assumedApis], settings.kubeVersion)
}
