import { displayAddress } from '../../../base/url-credentials.ts'
import { basicAuthorization, loginOf } from '../../../clients/http/address.ts'
import type { Download } from '../../../clients/store/store.ts'
import { checked, type Fetching, isArchive, placeDownload } from './getter.ts'
import { type Location, withoutParameters } from './location.ts'
import { netrcLogin } from './netrc.ts'

/** A web address may serve something else tomorrow, so it is stored only when a checksum pins it. */
export async function fetchFromHttp(location: Location, fetching: Fetching): Promise<string> {
  const { runtime, http, store } = fetching
  const url = withoutParameters(location.url, ['archive', 'checksum', 'cache'])
  const download = async (): Promise<Download> => {
    const login = loginOf(url) ?? (location.forced ? netrcLogin(url.hostname, runtime.env) : undefined)
    if (login) fetching.protect(login.password)
    const bytes = await http.get(url, {
      trustsHost: true,
      credentials: login && { authorization: basicAuthorization(login) },
    })
    return { bytes: checked(bytes, location.url), part: login || url.search ? 'private' : 'public' }
  }
  const label = displayAddress(url)
  const checksum = location.url.searchParams.get('checksum')
  const { bytes } = await (checksum ? store.obtain({ key: ['http', label, checksum], label }, download) : download())
  return placeDownload(bytes, location, runtime)
}

/** `host/folder@file` names one file of a folder that cannot be listed. */
export function withFileInUrl(location: Location): Location {
  const { url, path } = location
  if (location.getter !== 'http' || path === '' || isArchive(location) || url.pathname.endsWith(`/${path}`)) {
    return location
  }
  const pathname = `${url.pathname.replace(/\/$/, '')}/${path}`
  return { ...location, url: Object.assign(new URL(url), { pathname }), path: '' }
}
