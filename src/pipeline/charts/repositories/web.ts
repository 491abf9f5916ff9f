import { basicAuthorization, loginOf } from '../../../clients/http/address.ts'
import type { Http, HttpRequest } from '../../../clients/http/http.ts'
import { hasClientCertificate } from '../../../clients/http/tls.ts'
import type { Download } from '../../../clients/store/store.ts'
import type { ChartVersion } from './chart-version.ts'
import type { IndexEntry } from './index-file.ts'
import type { Access } from './repository.ts'

/** Helm sends this too. Without it, the address of a GitHub release's asset answers with a description in JSON. */
const AS_FILE = { accept: 'application/gzip,application/octet-stream' }

/** With `anew`, a cache on the way is asked not to answer. */
export function downloadIndex(access: Access, http: Http, anew = false): Promise<Buffer> {
  const url = addressIn(access, 'index.yaml')
  const headers = { 'accept-encoding': 'gzip', ...(anew && { 'cache-control': 'no-cache' }) }
  return http.get(url, { ...requestFor(url, access), headers })
}

/** A relative address keeps the repository's query, which may hold its token. */
export function addressIn(access: Access, address: string): URL {
  if (URL.canParse(address)) return new URL(address)
  const base = new URL(access.url)
  base.pathname = base.pathname.replace(/\/?$/, '/')
  const url = new URL(address, base)
  return url.origin === base.origin ? Object.assign(url, { search: base.search || url.search }) : url
}

export function webVersion(entry: IndexEntry, access: Access, http: Http): ChartVersion {
  const url = addressIn(access, entry.url)
  const usesCredential = access.login || loginOf(url) || hasClientCertificate(access.tls) || url.search
  const get = async (from: URL): Promise<Download> => ({
    bytes: await http.get(from, { ...requestFor(from, access), headers: AS_FILE }),
    part: usesCredential || access.url.includes('?') ? 'private' : 'public',
  })
  return {
    version: entry.version,
    digest: async () => entry.digest || undefined,
    archive: () => get(url),
    provenance: () => get(Object.assign(new URL(url), { pathname: `${url.pathname}.prov` })),
  }
}

/** The login goes to another host only under `passCredentials`. */
function requestFor(url: URL, { login, tls, passCredentials, url: home }: Access): HttpRequest {
  const mayLogIn = login && (passCredentials || url.origin === new URL(home).origin)
  return { tls, trustsHost: true, credentials: mayLogIn ? { authorization: basicAuthorization(login) } : undefined }
}
