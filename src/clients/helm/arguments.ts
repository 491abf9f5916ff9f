import { choosesReuse, wordsOf } from './extra-arguments.ts'
import { type Destination, type HelmSettings, isDryRun, serverSideOf, valuesReuse } from './settings.ts'
import { type HelmVersion, isAtLeast } from './version.ts'

/** `[--name]` if `on`. */
export function flag(name: string, on: boolean | undefined): string[] {
  return on ? [name] : []
}

/** `[--name, value]` unless the value is empty. */
export function option(name: string, value: string | undefined): string[] {
  return value ? [name, value] : []
}

export function repeated(name: string, values: readonly string[] | undefined): string[] {
  return (values ?? []).flatMap((value) => [name, value])
}

export function seconds(name: string, count: number | undefined): string[] {
  return count ? [name, `${count}s`] : []
}

export function destinationArguments({ namespace, kubeContext }: Destination): string[] {
  return [...option('--namespace', namespace), ...option('--kube-context', kubeContext)]
}

/** The flags that decide what a chart renders, bar its values and its post-renderer. */
export function renderArguments(settings: HelmSettings): string[] {
  return [
    ...destinationArguments(settings),
    ...flag('--enable-dns', settings.enableDns),
    ...flag('--skip-schema-validation', settings.skipSchemaValidation),
  ]
}

/** Helm reads the path of a `--set-file` as it does any value: a backslash escapes, and a comma ends it. */
export function escapedPath(path: string): string {
  return path.replace(/[\\{},]/g, '\\$&')
}

/** Linux allows one argument 128 KiB, and the longest name of an API has under 400 characters. */
const APIS_PER_ARGUMENT = 300

export function capabilityArguments(apiVersions: readonly string[], kubeVersion: string): string[] {
  const lists = Array.from({ length: Math.ceil(apiVersions.length / APIS_PER_ARGUMENT) }, (_, index) =>
    apiVersions.slice(index * APIS_PER_ARGUMENT, (index + 1) * APIS_PER_ARGUMENT).join(','),
  )
  return [...repeated('--api-versions', lists), ...option('--kube-version', kubeVersion)]
}

/** Makes `helm template` ask the cluster for its capabilities and answer `lookup`. */
export function serverRenderArguments(helm: HelmVersion): string[] {
  return [...flag('--validate', helm.major === 3), ...flag('--dry-run=server', isAtLeast(helm, 3, 13))]
}

/** Makes `helm template` answer `lookup` and ask the cluster nothing else, if this helm can. */
export function lookupAloneArguments(helm: HelmVersion): string[] {
  return flag('--dry-run=server', helm.major === 3 && helm.minor >= 13)
}

/** The flags of `helm upgrade --install`, bar its values and its post-renderer. */
export function upgradeArguments(settings: HelmSettings, helm: HelmVersion): string[] {
  const labels = Object.entries(settings.labels).map(([key, value]) => `${key}=${value}`)
  return [
    ...renderArguments(settings),
    ...waitArguments(settings, helm),
    ...flag(helm.major === 3 ? '--force' : '--force-replace', settings.force),
    ...flag('--force-conflicts', settings.forceConflicts),
    ...flag('--recreate-pods', settings.recreatePods && helm.major === 3),
    ...flag(helm.major === 3 ? '--atomic' : '--rollback-on-failure', settings.rollbackOnFailure),
    ...flag('--cleanup-on-fail', settings.cleanupOnFail),
    ...flag('--create-namespace', settings.createNamespace),
    ...flag('--disable-openapi-validation', settings.disableOpenApiValidation),
    ...option('--labels', isAtLeast(helm, 3, 13) ? labels.sort().join(',') : ''),
    ...option('--description', settings.description),
    ...flag('--hide-notes', settings.hideNotes && isAtLeast(helm, 3, 16)),
    ...flag('--take-ownership', settings.takeOwnership && isAtLeast(helm, 3, 17)),
    ...flag(`--server-side=${serverSideOf(settings)}`, serverSideOf(settings) !== '' && helm.major === 4),
    // Helm 4 would apply them once more on an install, and conflict with what hf has applied.
    ...flag('--skip-crds', settings.skipCrds || (settings.upgradeCrds && !isDryRun(settings))),
    `--${valuesReuse(settings)}-values`,
    ...['--history-max', String(settings.historyMax)],
    ...wordsOf(settings.syncArgs.filter((one) => !choosesReuse(one))),
  ]
}

/** The user's `args`, for the end of any helm command. */
export function commonArguments({ args }: HelmSettings): string[] {
  return wordsOf(args.filter((one) => !choosesReuse(one)))
}

export function uninstallArguments(settings: HelmSettings, helm: HelmVersion): string[] {
  return [
    ...['uninstall', settings.name, ...destinationArguments(settings)],
    ...option('--cascade', isAtLeast(helm, 3, 12) ? settings.cascade : ''),
    ...flag('--wait', settings.deleteWait),
    ...seconds('--timeout', settings.deleteWait ? settings.deleteTimeout : 0),
  ]
}

export function rollbackArguments(settings: HelmSettings, revision: number, helm: HelmVersion): string[] {
  return [
    ...['rollback', settings.name, String(revision), ...destinationArguments(settings)],
    ...waitArguments(settings, helm),
    ...flag('--force-conflicts', settings.forceConflicts),
    ...flag('--cleanup-on-fail', settings.cleanupOnFail),
    ...['--history-max', String(settings.historyMax)],
  ]
}

function waitArguments(settings: HelmSettings, helm: HelmVersion): string[] {
  return [
    ...flag(settings.wait === 'legacy' && helm.major === 4 ? '--wait=legacy' : '--wait', settings.wait !== false),
    ...flag('--wait-for-jobs', settings.waitForJobs),
    ...seconds('--timeout', settings.timeout),
  ]
}
