import { UserError } from '../../../base/errors/user-error.ts'
import { listAt, textAt } from '../../../base/json.ts'
import type { Answer } from '../../../clients/http/exchange.ts'
import { bodyOf, Http } from '../../../clients/http/http.ts'
import type { ImageAddress } from '../../../manifest/images.ts'
import { jsonIn } from '../../../manifest/json-in.ts'
import type { FetchContext } from '../request.ts'
import { accessAt } from './lookup.ts'
import { RegistrySession } from './registry-session.ts'

/** A registry answers "not found" for a manifest of a type that the client does not accept. */
const MANIFESTS = [
  'application/vnd.oci.image.index.v1+json',
  'application/vnd.oci.image.manifest.v1+json',
  'application/vnd.docker.distribution.manifest.list.v2+json',
  'application/vnd.docker.distribution.manifest.v2+json',
].join(', ')
const NOT_FOUND = ['MANIFEST_UNKNOWN', 'NAME_UNKNOWN', 'NOT_FOUND']
const LOOPBACK = /^(localhost|127(\.\d+){3})(:\d+)?$/
const IDLE_MS = 10_000

/** Whether the registry has an image. It throws unless the registry itself says yes or no. */
export async function imageExists({ host, repository, version }: ImageAddress, scope: FetchContext): Promise<boolean> {
  const access = accessAt(`oci://${host}/${repository}`, scope)
  const http = new Http(scope.host.runtime, { idleMs: IDLE_MS })
  const ask = (plainHttp: boolean | undefined): Promise<Answer> =>
    new RegistrySession({ ...access, plainHttp }, repository, http, scope.host).send(`manifests/${version}`, MANIFESTS)
  const answer = await ask(access.plainHttp || scope.options.ociPlainHttp).catch((error) => {
    // As for Docker, a registry on this machine may do without TLS.
    if (error instanceof UserError && LOOPBACK.test(host) && error.message.includes('not speak TLS')) return ask(true)
    throw error
  })
  const codes = listAt(jsonIn(answer.body.toString()), 'errors').map((error) => textAt(error, 'code'))
  if (answer.status === 404 && codes.some((code) => NOT_FOUND.includes(code))) return false
  bodyOf(answer)
  return true
}
