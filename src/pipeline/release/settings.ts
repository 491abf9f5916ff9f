import { resolve } from 'node:path'
import { UserError } from '../../base/errors/user-error.ts'
import {
  connectionVariables,
  type ExtraFlag,
  isConnectionFlag,
  lastValue,
  parseExtraFlags,
} from '../../clients/helm/extra-arguments.ts'
import type { HelmSettings, PostRenderer } from '../../clients/helm/settings.ts'
import type { HelmVersion } from '../../clients/helm/version.ts'
import { originOf } from '../helmfile/places.ts'
import type { HelmfileState, Release } from '../helmfile/project.ts'
import type { SharedSettings } from '../helmfile/spec.ts'
import type { ReleaseFlags } from './flags.ts'

/** Helm keeps these for itself, and refuses them as release labels. */
const RESERVED_LABELS = ['name', 'owner', 'status', 'version', 'createdAt', 'modifiedAt']
const DEFAULT_HISTORY = 10

/** Weighs a release's keys, `helmDefaults` and the command line, each key by Helmfile's rule for it. */
export function helmSettings(state: HelmfileState, release: Release, flags: ReleaseFlags): HelmSettings {
  const { spec } = release
  const defaults = state.helmDefaults
  const own = <K extends keyof SharedSettings>(key: K): SharedSettings[K] => spec[key] ?? defaults[key]
  const any = (key: 'skipSchemaValidation' | 'takeOwnership' | 'syncReleaseLabels'): boolean =>
    Boolean(spec[key] || flags[key] || defaults[key])
  const first = (key: 'serverSide' | 'cascade' | 'trackMode'): string => spec[key] || flags[key] || defaults[key] || ''

  const args = parseExtraFlags(flags.args, defaults.args)
  const syncArgs = parseExtraFlags(flags.syncArgs || defaults.syncArgs)
  // Extra arguments come last on helm's command line, so they decide which cluster it reaches.
  const connectionFlags = [...syncArgs, ...args].filter(isConnectionFlag)
  const unconnected = (list: ExtraFlag[]): ExtraFlag[] => list.filter((flag) => !isConnectionFlag(flag))
  const waits = flags.wait || own('wait')

  return {
    name: release.name,
    namespace: lastValue(args, '--namespace', '-n') ?? release.namespace,
    kubeContext: lastValue(connectionFlags, '--kube-context') ?? release.kubeContext,
    connection: connectionVariables(connectionFlags),
    enableDns: own('enableDNS') ?? false,
    skipSchemaValidation: any('skipSchemaValidation'),
    postRenderer: postRendererOf(state, release, flags),
    apiVersions: spec.apiVersions ?? [],
    kubeVersion: flags.kubeVersion || spec.kubeVersion || '',
    wait: waits ? (first('trackMode') === 'helm-legacy' ? 'legacy' : 'default') : false,
    waitForJobs: Boolean(flags.waitForJobs || own('waitForJobs')),
    timeout: flags.timeout || own('timeout') || 0,
    force: own('force') ?? false,
    forceConflicts: own('forceConflicts') ?? false,
    rollbackOnFailure: Boolean(own('atomic') || own('rollbackOnFailure')),
    recreatePods: own('recreatePods') ?? false,
    cleanupOnFail: own('cleanupOnFail') ?? false,
    createNamespace: own('createNamespace') ?? true,
    disableOpenApiValidation: own('disableOpenAPIValidation') ?? false,
    hideNotes: flags.hideNotes ?? false,
    takeOwnership: any('takeOwnership'),
    serverSide: first('serverSide'),
    skipCrds: Boolean(flags.skipCrds || defaults.skipCRDs),
    upgradeCrds: flags.upgradeCrds ?? false,
    reuseValues: !flags.resetValues && Boolean(flags.reuseValues || own('reuseValues')),
    resetValues: flags.resetValues ?? false,
    historyMax: own('historyMax') ?? DEFAULT_HISTORY,
    description: flags.description || spec.description || '',
    labels: any('syncReleaseLabels') ? withoutReserved(release.labels) : {},
    cascade: first('cascade'),
    deleteWait: Boolean(flags.deleteWait || own('deleteWait')),
    deleteTimeout: flags.deleteTimeout || own('deleteTimeout') || 0,
    args: unconnected(args),
    syncArgs: unconnected(syncArgs),
    diffArgs: unconnected(parseExtraFlags(flags.diffArgs || defaults.diffArgs)),
    templateArgs: parseExtraFlags(flags.templateArgs || defaults.templateArgs),
  }
}

/** Refuses, before anything is deployed, the keys that helm would refuse or that it cannot honour. */
export function checkDeployable(state: HelmfileState, release: Release, helm: HelmVersion): void {
  const { spec } = release
  const isSet = (key: keyof SharedSettings): boolean => Boolean(spec[key] ?? state.helmDefaults[key])
  const refuse = (key: keyof SharedSettings, reason: string): never => {
    const origin = spec[key] === undefined ? originOf(state.helmDefaults, key) : originOf(spec, key)
    throw new UserError(`release ${release.id}: ${key} ${reason}`, { origin: origin ?? release.origin })
  }
  for (const key of ['forceConflicts', 'rollbackOnFailure', 'serverSide'] as const) {
    if (helm.major === 3 && isSet(key)) refuse(key, 'needs Helm 4')
  }
  if (isSet('force') && isSet('forceConflicts')) refuse('forceConflicts', 'cannot be combined with force')
  if (isSet('atomic') && isSet('rollbackOnFailure')) refuse('rollbackOnFailure', 'cannot be combined with atomic')
  if (spec.adopt?.length) {
    throw new UserError(`release ${release.id}: helm has no way to honour adopt`, {
      origin: originOf(spec, 'adopt'),
      hint: 'use takeOwnership: true',
    })
  }
}

function postRendererOf(state: HelmfileState, release: Release, flags: ReleaseFlags): PostRenderer | undefined {
  const command = release.spec.postRenderer || flags.postRenderer || state.helmDefaults.postRenderer
  if (!command) return undefined
  const lists = [release.spec.postRendererArgs, flags.postRendererArgs, release.defaultPostRendererArgs]
  return {
    command: /[\\/]/.test(command) ? resolve(state.directory, command) : command,
    args: lists.find((list) => list?.length)?.filter(Boolean) ?? [],
  }
}

function withoutReserved(labels: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(labels).filter(([key]) => !RESERVED_LABELS.includes(key)))
}
