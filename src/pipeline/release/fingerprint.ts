/**
 * Which helm settings count in which digest. `SETTING_EFFECTS` has a row for each field of `HelmSettings`, so a new
 * field does not compile until it is classified, and every digest takes its settings from this file:
 *
 * - `render`: it can change the manifest. It counts in the digest of a release's inputs (`inputs.ts`), by which a
 *   release is skipped or found untouched, and in the gate's seal.
 * - `deploy`: it changes only how helm applies the manifest. It counts in the seal.
 * - `neither`: it counts in no digest.
 *
 * Digests are stored in release labels and in reviews, so they must outlive a version of hf. The settings of the first
 * format therefore keep fixed places, and a later one is appended by name, only while it differs from its default. For
 * example, the row `noHooks: { affects: 'deploy', default: false }` appends `['noHooks', true]` to the seal of a
 * release that sets it, and leaves every other seal as it was.
 */

import { isDeepStrictEqual } from 'node:util'
import { affectsRender, type ExtraFlag } from '../../clients/helm/extra-arguments.ts'
import { type HelmSettings, valuesReuse } from '../../clients/helm/settings.ts'
import type { ReleaseFlags } from './flags.ts'
import type { SelectedRelease } from './selected-release.ts'
import { helmSettings } from './settings.ts'

type Effect = 'render' | 'deploy'

type SettingEffects = {
  readonly [Name in keyof HelmSettings]-?: Name extends PlacedSetting
    ? Effect
    : 'neither' | { readonly affects: Effect; readonly default: HelmSettings[Name] }
}

/** A new setting's value goes into a published digest as it is, so it must hold no secret and no absolute path. */
export const SETTING_EFFECTS: SettingEffects = {
  name: 'render',
  namespace: 'render',
  enableDns: 'render',
  skipSchemaValidation: 'render',
  postRenderer: 'render',
  apiVersions: 'render',
  kubeVersion: 'render',
  reuseValues: 'render',
  resetValues: 'render',
  args: 'render',
  syncArgs: 'render',
  diffArgs: 'render',
  templateArgs: 'render',

  kubeContext: 'deploy',
  wait: 'deploy',
  waitForJobs: 'deploy',
  timeout: 'deploy',
  force: 'deploy',
  forceConflicts: 'deploy',
  rollbackOnFailure: 'deploy',
  recreatePods: 'deploy',
  cleanupOnFail: 'deploy',
  createNamespace: 'deploy',
  disableOpenApiValidation: 'deploy',
  takeOwnership: 'deploy',
  serverSide: 'deploy',
  skipCrds: 'deploy',
  historyMax: 'deploy',
  description: 'deploy',
  labels: 'deploy',
  cascade: 'deploy',
  deleteWait: 'deploy',
  deleteTimeout: 'deploy',
  upgradeCrds: { affects: 'deploy', default: false },

  // Credentials differ from job to job. A seal records which cluster they led to.
  connection: 'neither',
  hideNotes: 'neither',
}

// The stored format. Never add to these three lists, and never reorder them.

const SEAL_ORDER = [
  ...(['enableDns', 'skipSchemaValidation', 'apiVersions', 'kubeVersion', 'wait', 'waitForJobs', 'timeout'] as const),
  ...(['force', 'forceConflicts', 'rollbackOnFailure', 'recreatePods', 'cleanupOnFail', 'createNamespace'] as const),
  ...(['disableOpenApiValidation', 'takeOwnership', 'serverSide', 'skipCrds', 'reuseValues', 'historyMax'] as const),
  ...(['description', 'labels', 'cascade', 'deleteWait', 'deleteTimeout'] as const),
]
const RENDER_ORDER = ['enableDns', 'skipSchemaValidation', 'reuseValues', 'apiVersions', 'kubeVersion'] as const
const FLAG_ORDER = [
  ...(['skipSchemaValidation', 'reuseValues', 'resetValues', 'takeOwnership'] as const),
  ...(['serverSide', 'skipCrds', 'cascade'] as const),
]

/**
 * The settings of the first format. Those outside the lists have places of their own: the three that name the release,
 * the post-renderer and the extra arguments. `resetValues` counts by turning `reuseValues` off.
 */
type PlacedSetting =
  | (typeof SEAL_ORDER)[number]
  | ('name' | 'namespace' | 'kubeContext' | 'postRenderer' | 'resetValues')
  | ('args' | 'syncArgs' | 'diffArgs' | 'templateArgs')

/** These flags pace or annotate a deploy. `diff` does not have them, so a seal counts only the helmfile's keys. */
const UNSEALED_FLAGS = {
  wait: false,
  waitForJobs: false,
  timeout: 0,
  trackMode: '',
  hideNotes: false,
  syncReleaseLabels: false,
  description: '',
} satisfies ReleaseFlags

/** The settings' share of the digest of a release's inputs. `reuse` takes the place of `reuseValues`. */
export function renderSettings(settings: HelmSettings, reuse: boolean | string): unknown[] {
  const placed = RENDER_ORDER.map((name) => (name === 'reuseValues' ? reuse : settings[name]))
  return [...placed, ...laterSettings(settings, ['render'])]
}

/** A release's settings as both a review and a deploy see them. */
export function sealableSettings({ state, release }: SelectedRelease, flags: ReleaseFlags): HelmSettings {
  return helmSettings(state, release, { ...flags, ...UNSEALED_FLAGS })
}

/** The settings' share of a seal. */
export function sealedSettings(settings: HelmSettings): unknown[] {
  return [...SEAL_ORDER.map((name) => settings[name]), ...laterSettings(settings, ['render', 'deploy'])]
}

/** The extra arguments in a seal. Those that never reach `helm upgrade` count only if they shape the manifest. */
export function sealedExtraFlags({ args, syncArgs, diffArgs, templateArgs }: HelmSettings): ExtraFlag[] {
  return [...args, ...syncArgs, ...[...diffArgs, ...templateArgs].filter(affectsRender)]
}

/**
 * The command line's share of the settings, for a release that is sealed by its files. Those files cover the helmfile's
 * keys, whose values may be secret and so are left out here.
 */
export function sealedFlags({ project, state, release }: SelectedRelease, flags: ReleaseFlags): unknown[] {
  const withoutKeys = { project, state: { ...state, helmDefaults: {} }, release: { ...release, spec: {} } }
  const later = laterSettings(sealableSettings(withoutKeys, flags), ['render', 'deploy'])
  return [...FLAG_ORDER.map((name) => flags[name] || ''), ...later]
}

/**
 * What the seals of version 1 missed, and so has a digest of its own: `--reset-values` may override a `--reuse-values`
 * in the extra arguments, and `sealedFlags` leaves some of the command line out.
 */
export function furtherSealedFlags({ project, state, release }: SelectedRelease, flags: ReleaseFlags): FurtherFlags {
  const withoutKeys = { project, state: { ...state, helmDefaults: {} }, release: { ...release, spec: {} } }
  const { kubeVersion, deleteWait, deleteTimeout, diffArgs, templateArgs } = sealableSettings(withoutKeys, flags)
  return {
    settings: [
      valuesReuse(sealableSettings({ project, state, release }, flags)),
      kubeVersion,
      deleteWait,
      deleteTimeout,
    ],
    extra: [...diffArgs, ...templateArgs].filter(affectsRender),
  }
}

interface FurtherFlags {
  readonly settings: readonly unknown[]
  readonly extra: readonly ExtraFlag[]
}

/** Sorted by name, so that moving a row of the table changes no digest. */
function laterSettings(settings: HelmSettings, effects: readonly Effect[]): [string, unknown][] {
  const names = Object.keys(SETTING_EFFECTS).sort() as (keyof HelmSettings)[]
  return names.flatMap((name): [string, unknown][] => {
    const row = SETTING_EFFECTS[name]
    const counts = typeof row === 'object' && effects.includes(row.affects)
    return counts && !isDeepStrictEqual(settings[name], row.default) ? [[name, settings[name]]] : []
  })
}
