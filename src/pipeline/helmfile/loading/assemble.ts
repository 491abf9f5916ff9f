import type { Origin } from '../../../base/errors/source.ts'
import { suggest } from '../../../base/errors/suggest.ts'
import { placing, UserError } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import { secretsInRepositoryUrl } from '../../../base/url-credentials.ts'
import { HOOK_EVENTS, UPDATE_STRATEGIES } from '../format/release-keys.ts'
import { current } from '../lazy-secrets/environment.ts'
import { lockFilePath, readLockFile } from '../lock-file.ts'
import { originOf } from '../places.ts'
import type { HelmfileState, LoadOptions, Release } from '../project.ts'
import type { Repository, StateSpec } from '../spec.ts'
import type { ParsedHelmfile } from './helmfile.ts'
import { mergedValues } from './layers.ts'
import { resolveReleases } from './releases.ts'
import type { Scope } from './scope.ts'

/** Where a state stands in its project. */
export interface Placement
  extends Pick<
    HelmfileState,
    'path' | 'folderInProject' | 'occurrence' | 'hasSiblings' | 'workingDirectory' | 'selectors' | 'selectorsOrigin'
  > {
  /** The start of its file. */
  readonly origin: Origin
}

const FLAGS = { kubeContext: '--kube-context', namespace: '--namespace', chart: '--chart' } as const

export async function assembleState(
  helmfile: ParsedHelmfile,
  placement: Placement,
  scope: Scope,
): Promise<HelmfileState> {
  const { attempt, renderer, directory } = scope
  const { options, dialect, yamlRules } = attempt
  const { origin, ...place } = placement
  const spec = withFlags(helmfile.spec, options)
  const repositories = (spec.repositories ?? []).map((repository) => withCredentials(repository, scope))
  if (spec.llm?.apiKey) attempt.host.secrets.protect(spec.llm.apiKey)

  const lockFile = lockFilePath(place.path, directory, spec.lockFilePath)
  const lock = lazy(() => {
    renderer.inputs.add({ kind: 'file', path: lockFile })
    return options.ignoreLock ? undefined : placing(originOf(spec, 'lockFilePath'), () => readLockFile(lockFile))
  })
  const loaded = current(helmfile.environment)
  const input = { spec, dialect, environment: loaded, values: mergedValues(loaded, dialect), origin, lock }
  const { releases, environment, values } = await resolveReleases(
    { ...input, isAsWritten: !helmfile.isSnapshot },
    scope,
  )
  warnOfUnknownNames(spec, releases, scope)
  return {
    ...place,
    directory,
    dialect,
    yamlRules,
    spec,
    environment,
    values,
    helmDefaults: spec.helmDefaults ?? {},
    repositories,
    hooks: spec.hooks ?? [],
    releases,
    helmBinary: spec.helmBinary,
    kustomizeBinary: spec.kustomizeBinary,
    lockFile,
    inputs: renderer.inputs.list(),
  }
}

function withFlags(spec: StateSpec, options: LoadOptions): StateSpec {
  let result = spec
  for (const key of ['kubeContext', 'namespace', 'chart'] as const) {
    if (!options[key]) continue
    if (spec[key]) {
      throw new UserError(`${FLAGS[key]} cannot be used with a helmfile that sets ${key}`, {
        origin: originOf(spec, key),
      })
    }
    result = { ...result, [key]: options[key] }
  }
  const { kubeContext } = options
  return kubeContext ? { ...result, helmDefaults: { ...spec.helmDefaults, kubeContext } } : result
}

function withCredentials(repository: Repository, { attempt: { host } }: Scope): Repository {
  const prefix = (repository.name ?? '').toUpperCase().replaceAll('-', '_')
  const username = repository.username ?? (host.runtime.env[`${prefix}_USERNAME`] || undefined)
  const password = repository.password ?? (host.runtime.env[`${prefix}_PASSWORD`] || undefined)
  for (const secret of [password, ...secretsInRepositoryUrl(repository.url ?? '')])
    if (secret) host.secrets.protect(secret)
  return { ...repository, username, password }
}

/** Helmfile passes over these in silence, so they cannot be errors. */
function warnOfUnknownNames(state: StateSpec, releases: readonly Release[], { attempt }: Scope): void {
  const check = (
    kind: string,
    name: string | undefined,
    known: readonly string[],
    origin: Origin | undefined,
  ): void => {
    if (name === undefined || known.includes(name)) return
    const guess = suggest(name, known)
    attempt.host.runtime.log.warn(`there is no ${kind} "${name}"${guess ? `; ${guess}` : ''}`, origin)
  }
  const specs = releases.map(({ spec }) => spec)
  for (const spec of specs)
    check('update strategy', spec.updateStrategy, UPDATE_STRATEGIES, originOf(spec, 'updateStrategy'))
  for (const hook of [state, ...specs].flatMap(({ hooks }) => hooks ?? [])) {
    for (const [index, event] of (hook.events ?? []).entries())
      check('event', event, HOOK_EVENTS, originOf(hook, 'events', index))
  }
}
