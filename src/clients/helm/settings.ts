import type { Variables } from '../../base/system/runtime.ts'
import { type ExtraFlag, isSwitchedOn } from './extra-arguments.ts'

/** Where a release lives. */
export interface Destination {
  readonly name: string
  /** Empty for the context's default. */
  readonly namespace: string
  /** Empty for the current one. */
  readonly kubeContext: string
  /** `KUBECONFIG` and `HELM_KUBE*`, where extra arguments set them. */
  readonly connection: Variables
}

export interface PostRenderer {
  readonly command: string
  readonly args: readonly string[]
}

/**
 * How helm treats one release, after its keys, `helmDefaults` and the command line have been merged. Each field needs a
 * row in `pipeline/release/fingerprint.ts`, which says in which digests it counts.
 */
export interface HelmSettings extends Destination {
  readonly enableDns: boolean
  readonly skipSchemaValidation: boolean
  readonly postRenderer: PostRenderer | undefined
  readonly apiVersions: readonly string[]
  readonly kubeVersion: string

  readonly wait: false | 'default' | 'legacy'
  readonly waitForJobs: boolean
  /** In seconds; 0 leaves it to helm. */
  readonly timeout: number
  readonly force: boolean
  readonly forceConflicts: boolean
  readonly rollbackOnFailure: boolean
  readonly recreatePods: boolean
  readonly cleanupOnFail: boolean
  readonly createNamespace: boolean
  readonly disableOpenApiValidation: boolean
  readonly hideNotes: boolean
  readonly takeOwnership: boolean
  readonly serverSide: string
  readonly skipCrds: boolean
  /** hf applies `crds/` itself, before helm runs. */
  readonly upgradeCrds: boolean
  /**
   * From the helmfile's key and hf's own flags. Extra arguments can override both, so read them through `valuesReuse`.
   */
  readonly reuseValues: boolean
  readonly resetValues: boolean
  readonly historyMax: number
  readonly description: string
  readonly labels: Readonly<Record<string, string>>

  readonly cascade: string
  readonly deleteWait: boolean
  readonly deleteTimeout: number

  /** For every call. Connection flags have moved to `kubeContext` and `connection`. */
  readonly args: readonly ExtraFlag[]
  readonly syncArgs: readonly ExtraFlag[]
  readonly diffArgs: readonly ExtraFlag[]
  readonly templateArgs: readonly ExtraFlag[]
}

/** The user's extra arguments keep helm from changing anything. */
export function isDryRun({ syncArgs, args }: Pick<HelmSettings, 'syncArgs' | 'args'>): boolean {
  const given = [...syncArgs, ...args].findLast(({ name }) => name === '--dry-run')
  return given !== undefined && given.value !== 'false' && given.value !== 'none'
}

/**
 * What an upgrade starts from, named as in helm's flags: the new chart's defaults (`reset`), the deployed chart's
 * defaults and the deployed values (`reuse`), or the new defaults and the deployed values (`reset-then-reuse`).
 */
export type ValuesReuse = 'reset' | 'reuse' | 'reset-then-reuse'

/** Where several are asked for, Helm's order decides: reset, then reuse. */
export function valuesReuse(settings: HelmSettings): ValuesReuse {
  const extra = [...settings.syncArgs, ...settings.args]
  if (settings.resetValues || isSwitchedOn(extra, '--reset-values')) return 'reset'
  const overridesKey = extra.some(({ name }) => name === '--reuse-values')
  if (overridesKey ? isSwitchedOn(extra, '--reuse-values') : settings.reuseValues) return 'reuse'
  return isSwitchedOn(extra, '--reset-then-reuse-values') ? 'reset-then-reuse' : 'reset'
}

/** What helm allows an operation when it is given no `--timeout`. */
export const DEFAULT_TIMEOUT_SECONDS = 300

export function skipsCrds({ skipCrds, syncArgs, args }: HelmSettings): boolean {
  return skipCrds || isSwitchedOn([...syncArgs, ...args], '--skip-crds')
}

export function takesOwnership({ takeOwnership, syncArgs, args }: HelmSettings): boolean {
  return takeOwnership || isSwitchedOn([...syncArgs, ...args], '--take-ownership')
}

export function replacesObjects({ force, syncArgs, args }: HelmSettings): boolean {
  return force || ['--force', '--force-replace'].some((name) => isSwitchedOn([...syncArgs, ...args], name))
}

/** Helm 4 applies on the server by default, and refuses to replace objects when it does. */
export function serverSideOf(settings: HelmSettings): string {
  return replacesObjects(settings) && settings.serverSide !== 'true' ? 'false' : settings.serverSide
}
