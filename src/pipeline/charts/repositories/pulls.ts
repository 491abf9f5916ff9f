import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { UserError } from '../../../base/errors/user-error.ts'
import { lazy, Once } from '../../../base/system/once.ts'
import { displayAddress } from '../../../base/url-credentials.ts'
import { type Content, contentOf, type Download, type Store, type StoreRequest } from '../../../clients/store/store.ts'
import type { LoaderContext } from '../../helmfile/loader-context.ts'
import type { ArchiveContent } from '../content/content.ts'
import { factsOf } from '../content/facts.ts'
import type { FetchContext } from '../request.ts'
import { isPinned } from '../versions.ts'
import type { ChartVersion } from './chart-version.ts'
import type { IndexEntry } from './index-file.ts'
import type { Access } from './repository.ts'
import { checkStale, StaleDigests } from './stale-digests.ts'

/** A chart in a repository. */
export interface Pull {
  readonly access: Access
  /** Empty when the address is that of the archive itself. */
  readonly name: string
  /** A version, a range or an OCI digest; never empty with a name. */
  readonly version: string
  /** The version that is written beside an OCI digest. */
  readonly tag?: string | undefined
}

/** Brings archives out of repositories, through the store. A pinned chart that is stored needs no network. */
export class Pulls {
  readonly stale: StaleDigests
  readonly #host: LoaderContext
  readonly #store: Store
  readonly #unstored = new Once<Promise<Content>>()
  readonly #verified = new Once<Promise<void>>()
  readonly #chartVersions

  constructor(host: LoaderContext, store: Store, retries: number | undefined) {
    this.#host = host
    this.#store = store
    this.stale = new StaleDigests(host.runtime.log)
    this.#chartVersions = lazy(async () => new (await import('./chart-versions.ts')).ChartVersions(host, retries))
  }

  /** The version that a range stands for today. */
  async resolve(pull: Pull, scope: FetchContext): Promise<string> {
    return (await this.#chartVersion(pull, scope)).version
  }

  async listed({ access, name }: Pull, scope: FetchContext): Promise<readonly IndexEntry[]> {
    return (await this.#chartVersions()).listed(access, name, scope)
  }

  /** A pinned chart, if it needs no download. */
  stored(pull: Pull): ArchiveContent | undefined {
    const label = labelOf(pull, pull.version)
    const content = this.#store.find({ key: keyOf(pull, pull.version), label })
    return content && { kind: 'archive', path: label, ...content }
  }

  async archive(pull: Pull, scope: FetchContext): Promise<ArchiveContent> {
    const chartVersion = lazy(() => this.#chartVersion(pull, scope))
    const wanted = await this.#wanted(pull, chartVersion)
    const isStrict = Boolean(pull.access.verify || scope.options.strictDigests)
    const download = async (): Promise<Download> => {
      const resolved = await chartVersion()
      this.#host.runtime.log.info(`Pulling ${labelOf(pull, resolved.version)}`)
      const isReplaced =
        wanted?.digest && !this.#store.find(wanted) && this.#store.find({ ...wanted, digest: undefined })
      if (isReplaced && isPinned(resolved.version)) {
        const effect = 'from now on a release that pins this version gets the new one too'
        this.#host.runtime.log.warn(`${wanted.label} was published again with other content: ${effect}`)
      }
      const downloaded = await resolved.archive()
      const { bytes, stated } = downloaded
      const archive = { kind: 'archive', path: labelOf(pull, resolved.version), ...contentOf(bytes), stated } as const
      // A login page that came with status 200 must not be stored.
      const found = await factsOf(archive, this.#store)
      if (stated) checkStale(archive, found, { name: pull.name, version: resolved.version }, isStrict)
      return downloaded
    }
    const content = await (wanted
      ? this.#store.obtain({ ...wanted, isStrict }, download)
      : this.#unstored.get(pull.access.url, async () => contentOf((await download()).bytes)))
    const archive = { kind: 'archive', path: wanted?.label ?? labelOf(pull, ''), ...content } as const
    this.stale.note(archive)
    await this.#checkTag(archive, pull, scope)
    if (pull.access.verify) await this.#verify(archive, pull.access.keyring, chartVersion, scope)
    return archive
  }

  /**
   * Catches a version that was bumped while the digest beside it was not. As in helm, an unreadable tag is no error.
   */
  async #checkTag(chart: ArchiveContent, { access, name, tag }: Pull, scope: FetchContext): Promise<void> {
    if (!tag || !isPinned(tag)) return
    const { version } = await factsOf(chart, this.#store)
    if (version === tag) return
    const tagged = await this.archive({ access, name, version: tag }, scope).catch((error) => {
      if (!(error instanceof UserError)) throw error
    })
    if (!tagged || tagged.digest === chart.digest) return
    throw new UserError(`${chart.path} is version ${version}, but ${tag} is asked for`, {
      hint: 'change the digest together with the version',
    })
  }

  /** The chart's key in the store. Undefined for an address with no version in it, whose content may change. */
  async #wanted(pull: Pull, chartVersion: () => Promise<ChartVersion>): Promise<StoreRequest | undefined> {
    const { access, name } = pull
    const fixed = isPinned(pull.version) || pull.version.startsWith('sha256:')
    if (name === '' && !fixed && !/\d+\.\d+\.\d+[^/?]*(\?|$)/.test(new URL(access.url).pathname)) return undefined
    // A range, or a tag such as `main`, must be resolved against the repository in every run.
    const resolved = fixed || name === '' ? undefined : await chartVersion()
    const [version, digest] = [resolved?.version ?? pull.version, await resolved?.digest()]
    return { key: keyOf(pull, version), label: labelOf(pull, version), digest }
  }

  async #chartVersion({ access, name, version }: Pull, scope: FetchContext): Promise<ChartVersion> {
    return (await this.#chartVersions()).chartVersion(access, name, version, scope)
  }

  /** In every run, since the keyring may have changed. */
  #verify(
    chart: ArchiveContent,
    keyring: string | undefined,
    chartVersion: () => Promise<ChartVersion>,
    scope: FetchContext,
  ): Promise<void> {
    return this.#verified.get(`${chart.digest} ${keyring}`, async () => {
      const wanted = { key: ['provenance', chart.path, chart.digest], label: `${chart.path} (provenance)` }
      const check = (provenance: Buffer): Promise<void> => verifyArchive(chart, provenance, keyring, this.#store, scope)
      let isChecked = false
      const { bytes } = await this.#store.obtain(wanted, async () => {
        const downloaded = await (await chartVersion()).provenance()
        await check(downloaded.bytes)
        isChecked = true
        return downloaded
      })
      if (!isChecked) await check(bytes)
    })
  }
}

export async function verifyArchive(
  chart: ArchiveContent,
  provenance: Buffer,
  keyring: string | undefined,
  store: Store,
  { helm, host }: FetchContext,
): Promise<void> {
  const { name, version } = await factsOf(chart, store)
  // The signature covers the file's name.
  const path = join(host.runtime.scratch.folder('verify'), `${name}-${version}.tgz`)
  writeFileSync(path, chart.bytes)
  writeFileSync(`${path}.prov`, provenance)
  const { exitCode, stderr } = await helm.run(['verify', path, ...(keyring ? ['--keyring', keyring] : [])])
  if (exitCode !== 0) throw new UserError(`cannot verify ${chart.path}: ${stderr.trim().replace(/^Error: /, '')}`)
}

function keyOf({ access, name }: Pull, version: string): string[] {
  return ['chart', `${access.url}/${name}`, version]
}

function labelOf({ access, name }: Pull, version: string): string {
  return name === '' ? displayAddress(access.url) : `${displayAddress(access.url)}/${name} ${version}`
}
