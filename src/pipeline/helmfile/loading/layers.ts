import { mergeIndexed, mergePlain, mergeSparse } from '../../../lang/values/merge.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import { current, secretsFilesOf, withLazySecrets } from '../lazy-secrets/environment.ts'
import type { Dialect, Environment, HelmfileState } from '../project.ts'

const laterValues = new WeakMap<Environment, ValueMap>()

export function emptyEnvironment(name: string): Environment {
  return { name, kubeContext: '', values: new Map(), defaults: new Map(), overrides: new Map() }
}

/** Lays one layer of state values over another. In Helmfile 1 a null keeps the lower value; in 0.x it replaces it. */
export function overlayValues(lower: ValueMap, upper: ValueMap, dialect: Dialect): ValueMap {
  if (upper.size === 0) return lower
  if (lower.size === 0) return upper
  return dialect === 'v0' ? mergePlain(lower, upper) : mergeSparse(lower, upper)
}

export function overlay(environment: Environment, upper: Environment | undefined, dialect: Dialect): Environment {
  if (!upper) return environment
  return withLazySecrets(secretsFilesOf(environment), () => {
    const lower = current(environment)
    return {
      name: lower.name,
      kubeContext: upper.kubeContext || lower.kubeContext,
      values: overlayValues(lower.values, upper.values, dialect),
      defaults: overlayValues(lower.defaults, upper.defaults, dialect),
      overrides: mergeIndexed(lower.overrides, upper.overrides),
    }
  })
}

/** `.Values`. It may share its maps with the environment. */
export function mergedValues(environment: Environment, dialect: Dialect): ValueMap {
  const { defaults, values, overrides } = current(environment)
  const layered = overlayValues(defaults, values, dialect)
  return overrides.size > 0 ? mergeIndexed(layered, overrides) : layered
}

/** A state's `.Values`, with the secrets files that have been opened since it was loaded. */
export function stateValuesOf(state: Pick<HelmfileState, 'environment' | 'values' | 'dialect'>): ValueMap {
  const environment = current(state.environment)
  if (environment === state.environment) return state.values
  const values = laterValues.get(environment) ?? mergedValues(environment, state.dialect)
  laterValues.set(environment, values)
  return values
}
