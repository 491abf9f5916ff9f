import { type Origin, sourceAt } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import { valueAt } from '../../../lang/values/path.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import { checkChoice } from '../format/choices.ts'
import { UPDATE_STRATEGIES } from '../format/release-keys.ts'
import { current, secretsFilesOf } from '../lazy-secrets/environment.ts'
import { noteGuess } from '../lazy-secrets/guesses.ts'
import { readingValues } from '../lazy-secrets/reading.ts'
import { type LockFile, lockedChartOf, lockedVersion } from '../lock-file.ts'
import { originOf } from '../places.ts'
import type { Dialect, HelmfileState, Release } from '../project.ts'
import { idOfNeed, releaseId } from '../release-id.ts'
import { isTemplate, type Render } from '../rendering/renderer.ts'
import { releaseData, type TemplateState } from '../rendering/template-data.ts'
import type { Keep, WrapValues } from '../rendering/wrap-values.ts'
import type { ReleaseSpec, StateSpec } from '../spec.ts'
import { conditionHolds } from './condition.ts'
import { installedByLeak, withInherited } from './inherit.ts'
import { stateValuesOf } from './layers.ts'
import { type FieldContext, hasTemplates, renderRelease } from './release-templates.ts'
import type { Scope } from './scope.ts'

export interface ReleasesInput extends TemplateState {
  readonly dialect: Dialect
  /** The start of the helmfile. */
  readonly origin: Origin
  /** False for the output of `build`, whose releases have been through their templates already. */
  readonly isAsWritten: boolean
  lock(): LockFile | undefined
}

export interface ResolvedReleases extends Pick<HelmfileState, 'environment'> {
  readonly releases: readonly Release[]
  /** The state values, with any change that a release's template made to them. */
  readonly values: ValueMap
}

/** Takes a state's releases through inheritance, templates, overrides, conditions and the lock file. */
export async function resolveReleases(state: ReleasesInput, scope: Scope): Promise<ResolvedReleases> {
  const { spec, origin, isAsWritten } = state
  for (const release of spec.releases ?? []) {
    checkChoice('updateStrategy', release.updateStrategy, UPDATE_STRATEGIES, originOf(release, 'updateStrategy'))
  }
  const written = (spec.releases ?? []).map((release) => withStateKeys(withInherited(release, spec), spec))

  const resolve = (render: Render, wrapValues: WrapValues, keep?: Keep): ResolvedReleases => {
    const own = stateValuesOf(state)
    const values = wrapValues(own)
    const dataOf = lazy(() => releaseData(state, values, wrapValues))
    const context: FieldContext = {
      rules: scope.attempt.yamlRules,
      origin,
      render: (source, release) => render(source, dataOf()(release), scope.directory),
    }
    const rendered = isAsWritten ? written.map((release) => renderRelease(release, context)) : written
    const releases = rendered.map((release) => finish(release, { ...state, values }, context))
    // Values that a template has changed cannot be merged again later, so `keep` decrypts every secret in them.
    return { releases, environment: current(state.environment), values: keep ? keep(values) : own }
  }

  const resolved = await (written.some(hasTemplates) || spec.helmDefaults?.postRendererArgs?.some(isTemplate)
    ? scope.renderer.run(state.environment, resolve)
    : readingValues(state.environment, (wrapValues) => resolve((source) => source, wrapValues)))
  for (const release of installedByLeak(spec).flatMap((index) => resolved.releases[index] ?? [])) {
    const message = `${release.id} inherits installed: false, but Helmfile installs it, since an earlier release's installed: true leaks into their template there. Set installed: true on it to keep it`
    if (release.enabled) scope.attempt.doubt({ name: release.name, message }, release.origin)
  }
  return resolved
}

function withStateKeys(release: ReleaseSpec, state: StateSpec): ReleaseSpec {
  return {
    ...release,
    chart: release.chart ?? release.directory,
    kubeContext: release.kubeContext ?? state.helmDefaults?.kubeContext,
    labels: { ...release.labels, ...state.commonLabels },
    apiVersions: release.apiVersions?.length ? release.apiVersions : state.apiVersions,
    kubeVersion: release.kubeVersion ?? state.kubeVersion,
  }
}

function finish(rendered: ReleaseSpec, state: ReleasesInput, context: FieldContext): Release {
  const origin = originOf(rendered) ?? state.origin
  const chart = state.spec.chart || rendered.chart
  if (!chart) throw new UserError(`the release ${rendered.name ?? 'here'} has no chart`, { origin })
  const overridden = withOverrides(rendered, state.spec)
  const enabled = orFault(() => isEnabled(overridden, state))
  const version = orFault(() => versionOf(overridden, state))
  const labels = labelsOf(overridden, state)
  // In 0.x only selectors know the built-in labels.
  const shownLabels = state.dialect === 'v0' ? overridden.labels : labels
  const spec = { ...overridden, labels: shownLabels, version: version.result ?? overridden.version }
  const defaultArgs = spec.postRendererArgs?.length ? [] : (state.spec.helmDefaults?.postRendererArgs ?? [])
  const argsOrigin = originOf(state.spec.helmDefaults ?? {}, 'postRendererArgs') ?? origin
  return {
    id: releaseId(spec),
    name: spec.name ?? '',
    namespace: spec.namespace ?? '',
    kubeContext: spec.kubeContext || state.spec.environments?.get(state.environment.name)?.kubeContext || '',
    chart,
    version: spec.version ?? '',
    declaredVersion: overridden.version ?? '',
    labels,
    needs: [...new Set(spec.needs)].filter(Boolean),
    installed: spec.installed ?? true,
    enabled: enabled.result ?? false,
    spec,
    defaultPostRendererArgs: defaultArgs.map((text) =>
      isTemplate(text) ? context.render(sourceAt(text, argsOrigin), spec).text : text,
    ),
    faults: { condition: enabled.fault, lock: version.fault },
    origin,
  }
}

/** If the condition's value may be in a file that a review could not decrypt, the release counts as enabled. */
function isEnabled(release: ReleaseSpec, { values, environment }: ReleasesInput): boolean {
  const { condition = '' } = release
  const guessers = secretsFilesOf(environment).flatMap(({ guesser }) => guesser ?? [])
  const path = condition.split('.')
  if (guessers.length === 0 || path.at(-1) !== 'enabled' || valueAt(values, path) !== undefined) {
    return conditionHolds(condition, values, originOf(release, 'condition'))
  }
  noteGuess(path, guessers)
  return true
}

function withOverrides(release: ReleaseSpec, state: StateSpec): ReleaseSpec {
  const namespace = state.namespace || release.namespace || undefined
  const kubeContext = state.kubeContext || release.kubeContext
  const needs = release.needs?.map((need) => need && idOfNeed(need, { namespace, kubeContext }))
  return { ...release, namespace, kubeContext, needs }
}

function labelsOf(
  { name = '', namespace = '', chart = '', labels }: ReleaseSpec,
  state: ReleasesInput,
): Release['labels'] {
  const builtIn = { name, namespace, chart: chart.slice(chart.lastIndexOf('/') + 1) }
  return { ...labels, ...builtIn, ...(state.dialect === 'v0' && state.spec.commonLabels) }
}

function versionOf(release: ReleaseSpec, state: ReleasesInput): string | undefined {
  const chart = lockedChartOf(release.chart ?? '', state.spec.repositories ?? [])
  const lock = chart && state.lock()
  if (!chart || !lock) return release.version || undefined
  return lockedVersion(lock, chart, release.version ?? '', originOf(release, release.version ? 'version' : 'chart'))
}

function orFault<T>(work: () => T): { result?: T; fault?: UserError } {
  try {
    return { result: work() }
  } catch (error) {
    if (error instanceof UserError) return { fault: error }
    throw error
  }
}
