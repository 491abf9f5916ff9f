import { existsSync, readFileSync } from 'node:fs'
import { sha256 } from '../../../base/system/digest.ts'
import { Once } from '../../../base/system/once.ts'
import { displayAddress } from '../../../base/url-credentials.ts'
import { Http } from '../../../clients/http/http.ts'
import type { Download } from '../../../clients/store/store.ts'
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
    return { ...this.#indexed(access, name, entry, scope), archive: () => this.#archive(access, name, entry, scope) }
  }

  /** What the repository's index says of each version. A registry has no index. */
  async listed(access: Access, name: string, scope: FetchContext, anew = false): Promise<readonly IndexEntry[]> {
    if (isRegistry(access)) return []
    if (access.login) this.#host.secrets.protect(access.login.password)
    const helmsOwn = !anew && skipsRefresh(scope) && isWeb(access) ? this.#helmsIndex(access) : undefined
    const key = JSON.stringify([access.url, Boolean(access.login), helmsOwn, anew])
    const label = displayAddress(access.url)
    const index = async (): Promise<Buffer> => {
      if (helmsOwn) return readFileSync(helmsOwn)
      return isWeb(access) ? downloadIndex(access, this.#http, anew) : this.#plugin(access, scope).index()
    }
    return this.#entries.get(key + name, async () => indexEntries(await this.#indexes.get(key, index), name, label))
  }

  #indexed(access: Access, name: string, entry: IndexEntry, scope: FetchContext): ChartVersion {
    return isWeb(access) ? webVersion(entry, access, this.#http) : this.#plugin(access, scope).chartVersion(name, entry)
  }

  /** An archive that differs from its entry may have been published since the index was read, so that is read anew. */
  async #archive(access: Access, name: string, entry: IndexEntry, scope: FetchContext): Promise<Download> {
    const first = await this.#indexed(access, name, entry, scope).archive()
    if (fits(first, entry)) return first
    const fresh = (await this.listed(access, name, scope, true)).find((one) => one.version === entry.version) ?? entry
    const hasMoved = fresh.url !== entry.url && !fresh.url.startsWith('oci://')
    const download = hasMoved ? await this.#indexed(access, name, fresh, scope).archive() : first
    return fits(download, fresh) ? download : { ...download, stated: fresh.digest }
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

function fits({ bytes }: Download, { digest }: IndexEntry): boolean {
  return digest === '' || digest === sha256(bytes)
}

function isWeb({ url }: Access): boolean {
  return /^https?:/.test(url)
}
