import type { Variables } from '../../base/system/runtime.ts'
import { capabilityArguments, commonArguments, renderArguments } from '../../clients/helm/arguments.ts'
import { affectsRender, wordsOf } from '../../clients/helm/extra-arguments.ts'
import { type HelmCall, LONGEST_HELM_CALL_MS } from '../../clients/helm/helm.ts'
import { postRendererCall } from '../../clients/helm/post-renderer.ts'
import { protectManifest } from '../../secrets/secret-data.ts'
import type { RenderChart } from '../charts/chart.ts'
import { type Addressed, connectionOf, type Desired } from './prepare.ts'
import type { Services } from './services.ts'

export interface Invocation {
  readonly args: readonly string[]
  readonly call: HelmCall
}

/** A helm command that concerns an installed release. */
export function releaseInvocation(release: Addressed, args: readonly string[]): Invocation {
  const { state, settings } = release
  return { args: [...args, ...commonArguments(settings)], call: { cwd: state.directory, env: connectionOf(release) } }
}

/**
 * `helm VERB NAME CHART`, with the release's values and post-renderer. `flags` come before the values and `extra` after
 * them, which decides who wins when either holds a `--set`. `buildFlags` are for building a patched chart.
 */
export async function chartInvocation(
  desired: Desired,
  command: {
    readonly verb: readonly string[]
    readonly flags: readonly string[]
    readonly extra: readonly string[]
    readonly buildFlags: readonly string[]
  },
  services: Services,
): Promise<Invocation> {
  const { state, settings, helm } = desired
  const chart = await locateChart(desired, command.buildFlags, services)
  const renderer = await postRendererCall(settings.postRenderer, state.directory, helm, services.runtime)
  const { args: values, input } = desired.valuesCall()
  const args = [...command.verb, settings.name, chart, ...command.flags, ...renderer.args, ...values, ...command.extra]
  const env = { ...variablesFor(desired, args), ...renderer.env }
  return { args, call: { cwd: state.directory, env, input, ...(await renderLimits(desired, args, services)) } }
}

/** The chart's path for helm. Building a patched chart takes a render of the original, with `buildFlags`. */
export function locateChart(desired: Desired, buildFlags: readonly string[], services: Services): Promise<string> {
  const { state, settings, helm } = desired
  const render: RenderChart = async (path, extraArgs) => {
    const { args: values, input } = desired.valuesCall()
    const extra = wordsOf([...settings.templateArgs, ...settings.args].filter(affectsRender))
    const flags = [
      ...renderArguments(settings),
      ...buildFlags,
      ...(await defaultsForLists(desired, services)),
      ...values,
      ...extra,
      ...extraArgs,
    ]
    const args = ['template', settings.name, path, ...flags]
    const limits = await renderLimits(desired, args, services)
    return helm.output(args, { cwd: state.directory, env: variablesFor(desired, args), input, ...limits })
  }
  return desired.chart.locate(render, (manifest) => protectManifest(manifest, services.redactor), desired.deployed)
}

/** Helmfile gives a patched chart its own defaults as values, so there `list[1].key` edits a list and does not replace it. */
async function defaultsForLists({ chart, values }: Desired, { runtime }: Services): Promise<string[]> {
  const defaults = setsListItem(values) ? await chart.defaults() : undefined
  return defaults ? ['--values', runtime.scratch.file('values.yaml', defaults.text)] : []
}

export function setsListItem({ assignments }: Desired['values']): boolean {
  return assignments.some(({ name }) => name.includes('['))
}

function talksToCluster(args: readonly string[]): boolean {
  return args[0] !== 'template' || args.some((arg) => /^--(validate(=true)?|dry-run=server)$/.test(arg))
}

/** A render that asks no cluster reads only the default namespace from the kubeconfig, so it needs no file of ours. */
function variablesFor(release: Addressed, args: readonly string[]): Variables {
  const { cluster, settings } = release
  if (!cluster || args.some((arg) => arg.startsWith('--dry-run')) || talksToCluster(args)) return connectionOf(release)
  return { ...settings.connection, HELM_NAMESPACE: cluster.defaultNamespace }
}

/** A render that talks to the cluster is ended once that falls silent. */
async function renderLimits(release: Addressed, args: readonly string[], services: Services): Promise<HelmCall> {
  if (args[0] !== 'template' || !talksToCluster(args)) return {}
  const { helmWatchdog } = await import('./watchdog.ts')
  return { watchdog: helmWatchdog(release, args, services), timeoutMs: LONGEST_HELM_CALL_MS }
}

/** What the helmfile says of the cluster, for a render that has none to ask. */
export function declaredCapabilities({ settings }: Addressed): string[] {
  return capabilityArguments(settings.apiVersions, settings.kubeVersion)
}
