import { existsSync, readFileSync } from 'node:fs'
import { Once } from '../../../base/system/once.ts'
import { displayAddress } from '../../../base/url-credentials.ts'
import { Http } from '../../../clients/http/http.ts'
import type { LoaderContext } from '../../helmfile/loader-context.ts'
import { type FetchContext, skipsRefresh } from '../request.ts'
import { chooseVersion } from '../versions.ts'
import type { ChartVersion } from './chart-version.ts'
import { cachedIndexFile } from './helm-home.ts'
import { type IndexEntry, indexEntries } from './index-file.ts'
import { accessAt } from './lookup.ts'
import { parseOciReference } from './oci-reference.ts'
import { PluginRepository } from './plugin.ts'
import { RegistryChart } from './registry.ts'
import { type Access, helmRepositories, isRegistry } from './repository.ts'
import { downloadIndex, webVersion } from './web.ts'

/** Asks repositories what they have, each once a run. The first login for an address serves the whole run. */
export class ChartVersions {
  readonly #host: LoaderContext
  readonly #http: Http
  readonly #indexes = new Once<Promise<Buffer>>()
  readonly #entries = new Once<Promise<readonly IndexEntry[]>>()
  readonly #registries = new Once<RegistryChart>()
  readonly #plugins = new Once<PluginRepository>()

  constructor(host: LoaderContext, retries: number | undefined) {
    this.#host = host
    this.#http = new Http(host.runtime, { retries })
  }

  /** With an empty `name`, the address is that of the archive itself. */
  async chartVersion(access: Access, name: string, wanted: string, scope: FetchContext): Promise<ChartVersion> {
    if (access.login) this.#host.secrets.protect(access.login.password)
    if (isRegistry(access)) return this.#registry(access, name).chartVersion(wanted)
    if (name === '') {
      const entry = { version: wanted, url: access.url, digest: '' }
      return isWeb(access) ? webVersion(entry, access, this.#http) : this.#plugin(access, scope).archiveVersion()
    }
    const entry = await this.#entry(access, name, wanted, scope)
    if (entry.url.startsWith('oci://')) return this.#versionElsewhere(entry, scope)
    return isWeb(access) ? webVersion(entry, access, this.#http) : this.#plugin(access, scope).chartVersion(name, entry)
  }

  /** What the repository's index says of each version. A registry has no index. */
  async listed(access: Access, name: string, scope: FetchContext): Promise<readonly IndexEntry[]> {
    if (isRegistry(access)) return []
    if (access.login) this.#host.secrets.protect(access.login.password)
    const helmsOwn = skipsRefresh(scope) && isWeb(access) ? this.#helmsIndex(access) : undefined
    const key = JSON.stringify([access.url, Boolean(access.login), helmsOwn])
    const label = displayAddress(access.url)
    const index = async (): Promise<Buffer> => {
      if (helmsOwn) return readFileSync(helmsOwn)
      return isWeb(access) ? downloadIndex(access, this.#http) : this.#plugin(access, scope).index()
    }
    return this.#entries.get(key + name, async () => indexEntries(await this.#indexes.get(key, index), name, label))
  }

  async #entry(access: Access, name: string, wanted: string, scope: FetchContext): Promise<IndexEntry> {
    const entries = await this.listed(access, name, scope)
    const label = displayAddress(access.url)
    const versions = entries.map((entry) => entry.version)
    return entries[versions.indexOf(chooseVersion(versions, wanted, `${name} in ${label}`))] as IndexEntry
  }

  /** An index entry may point to an OCI registry. The registry's digest is then used instead of the index's. */
  async #versionElsewhere(entry: IndexEntry, scope: FetchContext): Promise<ChartVersion> {
    const { repository, name, version } = parseOciReference(entry.url, '')
    const access = accessAt(repository, scope)
    const plainHttp = access.plainHttp || scope.options.ociPlainHttp
    const chartVersion = await this.#registry({ ...access, plainHttp }, name).chartVersion(version || entry.version)
    return { ...chartVersion, version: entry.version }
  }

  #helmsIndex(access: Access): string | undefined {
    const added = helmRepositories(this.#host).filter(({ url }) => url === access.url)
    return added.map(({ name }) => cachedIndexFile(name, this.#host.runtime)).find((path) => existsSync(path))
  }

  #registry(access: Access, name: string): RegistryChart {
    const key = JSON.stringify([`${access.url}/${name}`, Boolean(access.login), access.plainHttp, access.tls.insecure])
    return this.#registries.get(key, () => new RegistryChart(access, name, this.#http, this.#host))
  }

  #plugin(access: Access, { helm }: FetchContext): PluginRepository {
    return this.#plugins.get(access.url, () => new PluginRepository(access, helm, this.#host.runtime.scratch))
  }
}

function isWeb({ url }: Access): boolean {
  return /^https?:/.test(url)
}
