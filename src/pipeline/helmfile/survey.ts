import type { SourceFile } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { placeholderFor, placeholderSecretSources } from '../../secrets/sources/placeholder.ts'
import { attemptLoad } from './load.ts'
import type { LoaderContext } from './loader-context.ts'
import { inMode } from './modes.ts'
import type { HelmfileState, LoadOptions } from './project.ts'

/** What a helmfile declares for one environment, as far as can be told with no keys and no programs. */
export interface Survey {
  readonly environment: string
  /** False for `default` in a helmfile that declares only others. It loads all the same, but is seldom deployed. */
  readonly isDeclared: boolean
  readonly states: readonly HelmfileState[]
  /** False if the load failed or a program's output was made up, so that releases may be lacking. */
  readonly isComplete: boolean
  readonly files: readonly SourceFile[]
}

/** Stops a template that derives a new environment's name from the current one, and so would never end. */
export const MAX_ENVIRONMENTS = 1000
const UNKNOWN = placeholderFor('unknown')
/** Every placeholder starts with the same twelve characters and has the same length. */
const PLACEHOLDER = new RegExp(`${UNKNOWN.slice(0, 12)}.{${UNKNOWN.length - 12}}`, 'i')

export type Place = Pick<Runtime, 'cwd' | 'env'>

/** A context that needs no key and no variable, and starts no program. `onMadeUp` is told of each `exec`. */
export function surveyContext(
  real: LoaderContext,
  onMadeUp: () => unknown,
  place: Place = real.runtime,
): LoaderContext {
  const sources = placeholderSecretSources({ runtime: place })
  const variable = (name: string, required?: boolean): string | undefined =>
    sources.variable(name) || (required ? UNKNOWN : undefined)
  const onUnrecorded = (): string => {
    onMadeUp()
    return UNKNOWN
  }
  const { cwd, env } = place
  return inMode(real, 'survey', {
    placeholders: { ...sources, variable },
    recorded: new Map(),
    onUnrecorded,
    place: { cwd, env },
  })
}

/** Loads a helmfile for `default`, for `options.environment`, and for each environment that those loads come across. */
export async function surveyEnvironments(
  options: LoadOptions & { file: string },
  real: LoaderContext,
): Promise<Survey[]> {
  const surveys: Omit<Survey, 'isDeclared'>[] = []
  const declared = new Set<string>()
  // A set also visits what is added to it along the way.
  const environments = new Set(['default', options.environment || 'default'])
  for (const environment of environments) {
    let hasMadeUpOutput = false
    const host = surveyContext(real, () => (hasMadeUpOutput = true))
    const load = { ...options, environment, ignoreLock: true }
    const { attempt, result } = await attemptLoad(load, host)
    const hasFailed = result instanceof UserError
    if (hasFailed) real.runtime.log.debug(`cannot load ${options.file} for ${environment}: ${result.message}`)
    const isComplete = !hasFailed && !hasMadeUpOutput
    const states = hasFailed ? [] : result.states
    surveys.push({ environment, states, isComplete, files: [...attempt.filesRead] })
    for (const name of attempt.declaredEnvironments) {
      declared.add(name)
      if (environments.size < MAX_ENVIRONMENTS) environments.add(name)
    }
  }
  return surveys.map((one) => ({ ...one, isDeclared: declared.size === 0 || declared.has(one.environment) }))
}

/** Whether a name from a survey could be this one, if its placeholders had their real values. */
export function mayStandFor(surveyed: string, name: string): boolean {
  const literals = surveyed.split(PLACEHOLDER).map((part) => part.replace(/\W/g, '\\$&'))
  return new RegExp(`^${literals.join('.*')}$`).test(name)
}
