import { UserError } from '../../../base/errors/user-error.ts'
import { sha256 } from '../../../base/system/digest.ts'
import { displayAddress } from '../../../base/url-credentials.ts'
import { basicAuthorization, loginOf } from '../../../clients/http/address.ts'
import type { Http, HttpRequest } from '../../../clients/http/http.ts'
import { hasClientCertificate } from '../../../clients/http/tls.ts'
import type { Download } from '../../../clients/store/store.ts'
import type { ChartVersion } from './chart-version.ts'
import type { IndexEntry } from './index-file.ts'
import type { Access } from './repository.ts'

export function downloadIndex(access: Access, http: Http): Promise<Buffer> {
  const url = addressIn(access, 'index.yaml')
  return http.get(url, { ...requestFor(url, access), headers: { 'accept-encoding': 'gzip' } })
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
    bytes: await http.get(from, requestFor(from, access)),
    part: usesCredential || access.url.includes('?') ? 'private' : 'public',
  })
  return {
    version: entry.version,
    digest: async () => entry.digest || undefined,
    archive: async () => matching(await get(url), entry, displayAddress(url)),
    provenance: () => get(Object.assign(new URL(url), { pathname: `${url.pathname}.prov` })),
  }
}

export function matching(download: Download, { digest }: IndexEntry, label: string): Download {
  const actual = sha256(download.bytes)
  if (digest === '' || actual === digest) return download
  throw new UserError(`${label} has the digest ${actual}, but the repository's index states ${digest}`, {
    hint: 'the archive was replaced or damaged after it was indexed',
  })
}

/** The login goes to another host only under `passCredentials`. */
function requestFor(url: URL, { login, tls, passCredentials, url: home }: Access): HttpRequest {
  const mayLogIn = login && (passCredentials || url.origin === new URL(home).origin)
  return { tls, credentials: mayLogIn ? { authorization: basicAuthorization(login) } : undefined }
}
