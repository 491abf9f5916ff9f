import { suggest } from '../../../base/errors/suggest.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import type { HelmfileState } from '../../helmfile/project.ts'
import type { Repository } from '../../helmfile/spec.ts'
import type { FetchContext } from '../request.ts'
import { type Access, accessByAddress, declaredAccess, helmRepositories, hostOf, isRegistry } from './repository.ts'

export interface Declared {
  readonly repository: Repository
  readonly state: HelmfileState
}

/** The state's own first. */
function declaredRepositories({ project, state }: FetchContext): Declared[] {
  const states = [state, ...(project?.states ?? []).filter((other) => other !== state)]
  return states.flatMap((one) => one.repositories.map((repository) => ({ repository, state: one })))
}

export function declaredByName(name: string, scope: FetchContext): Declared | undefined {
  return declaredRepositories(scope).find(({ repository }) => repository.name === name)
}

/** Declared in the project, else added to helm. */
export function accessByName(name: string, scope: FetchContext): Access {
  const declared = declaredByName(name, scope)
  if (declared && !declared.repository.managed) {
    const access = declaredAccess(declared.repository, declared.state, scope.host)
    return isRegistry(access) && !access.login ? { ...access, login: registryMate(access, scope)?.login } : access
  }
  const added = helmRepositories(scope.host)
  const found = added.find((access) => access.name === name)
  if (found) return found
  const known = [...declaredRepositories(scope).map(({ repository }) => repository), ...added]
  throw new UserError(`there is no folder or repository named "${name}"`, {
    hint:
      suggest(
        name,
        known.map((one) => one.name ?? ''),
      ) ?? 'declare it under `repositories`',
  })
}

/** An address, with the login and TLS settings of the known repository that it lies in, if there is one. */
export function accessAt(address: string, scope: FetchContext): Access {
  const bare = accessByAddress(address, scope.host)
  if (bare.login) return bare
  if (isRegistry(bare)) return { ...(registryMate(bare, scope) ?? bare), name: '', url: bare.url }
  const known = [...declaredAccesses(scope), ...helmRepositories(scope.host)]
  const same = known.find(({ url }) => url === bare.url)
  return same ?? { ...(innermost(known, bare) ?? bare), name: '', url: bare.url }
}

/** Another declared repository on the same registry, whose settings to use. A login is valid for the whole host. */
function registryMate(access: Access, scope: FetchContext): Access | undefined {
  const mates = declaredAccesses(scope).filter((one) => isRegistry(one) && hostOf(one) === hostOf(access))
  const nearest = innermost(mates, access) ?? mates[0]
  return nearest && { ...nearest, login: nearest.login ?? mates.find((one) => one.login)?.login }
}

function innermost(known: readonly Access[], { url }: Access): Access | undefined {
  return known.filter((one) => `${url}/`.startsWith(`${one.url}/`)).sort((a, b) => b.url.length - a.url.length)[0]
}

/** A broken declaration matters only to a release that names it. */
function declaredAccesses(scope: FetchContext): Access[] {
  return declaredRepositories(scope)
    .filter(({ repository: { url = '', oci } }) => url !== '' && URL.canParse(oci ? `oci://${url}` : url))
    .map(({ repository, state }) => declaredAccess(repository, state, scope.host))
}
