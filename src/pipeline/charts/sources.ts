import { readFileSync } from 'node:fs'
import { isAbsolute, join, resolve } from 'node:path'
import { UserError } from '../../base/errors/user-error.ts'
import { kindOfPath } from '../../base/paths.ts'
import { displayAddress } from '../../base/url-credentials.ts'
import { contentOf, type Store } from '../../clients/store/store.ts'
import type { ArchiveContent } from './content/content.ts'
import { findGitChart, isGitRepository } from './repositories/git-repository.ts'
import type { HelmSetup } from './repositories/helm-setup.ts'
import { accessAt, accessByName, declaredByName } from './repositories/lookup.ts'
import { parseOciReference } from './repositories/oci-reference.ts'
import { type Pull, type Pulls, verifyArchive } from './repositories/pulls.ts'
import { type Access, isRegistry } from './repositories/repository.ts'
import { type ChartReference, type FetchContext, pathIn } from './request.ts'

export interface FoundFolder {
  readonly kind: 'path'
  readonly path: string
  /** It lies in the user's own checkout. */
  readonly isLocal: boolean
}

/** A folder that is yet to be read, or an archive. */
export type Found = FoundFolder | ArchiveContent

/** Turns whatever names a chart into a folder or an archive. */
export class Sources {
  readonly #pulls: Pulls
  readonly #store: Store
  readonly #setup: HelmSetup

  constructor(pulls: Pulls, store: Store, setup: HelmSetup) {
    this.#pulls = pulls
    this.#store = store
    this.#setup = setup
  }

  /** The release's own chart, with its provenance checked if the release asks for that. */
  async ofRelease(reference: ChartReference, scope: FetchContext): Promise<Found> {
    const { spec } = scope.release
    const { helmDefaults: defaults } = scope.state
    if (spec.forceGoGetter && !scope.host.remote.isRemote(reference.chart)) {
      throw new UserError(`forceGoGetter is set, but ${reference.chart} is not a remote address`)
    }
    const verification = (access?: Access): Pick<Access, 'verify' | 'keyring'> => ({
      verify: spec.verify ?? (access?.verify || defaults.verify),
      keyring: pathIn(scope.state, spec.keyring) ?? access?.keyring ?? pathIn(scope.state, defaults.keyring),
    })
    const pull = await this.pullFor(reference, scope)
    const { verify, keyring } = verification(pull?.access)
    const found = pull
      ? await this.pull({ ...pull, access: { ...pull.access, verify, keyring } }, scope)
      : await this.#onDisk(reference, scope)
    if (!verify || (pull && found.kind === 'archive')) return found
    if (found.kind === 'path' || !kindOfPath(`${found.path}.prov`)) {
      throw new UserError(`cannot verify ${displayAddress(reference.chart)}: it is not an archive with a .prov file`, {
        hint: 'set verify: false on this release',
      })
    }
    await verifyArchive(found, readFileSync(`${found.path}.prov`), keyring, this.#store, scope)
    return found
  }

  /** A chart that a release adds to its own. */
  async ofReference(reference: ChartReference, scope: FetchContext): Promise<Found> {
    const pull = await this.pullFor(reference, scope)
    return pull ? this.pull(unverified(pull), scope) : this.#onDisk(reference, scope)
  }

  /** An item of a chart's `dependencies`, whose repository is an address, `@name` or `alias:name`. */
  async ofDependency(repository: string, name: string, version: string, scope: FetchContext): Promise<Found> {
    const alias = /^(?:@|alias:)(.+)/.exec(repository)?.[1]
    const access = alias ? await this.#named(alias, scope) : accessAt(repository, scope)
    return this.pull(unverified(pullIn(access, name, version, scope)), scope)
  }

  async pull(pull: Pull, scope: FetchContext): Promise<Found> {
    if (!isGitRepository(pull.access)) return this.#pulls.archive(pull, scope)
    return { kind: 'path', path: await findGitChart(pull.access, pull.name, pull.version, scope.host), isLocal: false }
  }

  /** Undefined for a chart on the disk or at a go-getter address. */
  async pullFor({ chart, version }: ChartReference, scope: FetchContext): Promise<Pull | undefined> {
    if (chart.startsWith('oci://')) {
      const oci = parseOciReference(chart, version)
      return { ...pullIn(accessAt(oci.repository, scope), oci.name, oci.version, scope), tag: oci.tag }
    }
    if (/^(?!s3:)[a-z][\w+.-]+:\/\//i.test(chart)) return { ...pullIn(accessAt(chart, scope), '', '', scope), version }
    if (scope.host.remote.isRemote(chart) || localPath(chart, scope)) return undefined
    const slash = chart.indexOf('/')
    return pullIn(await this.#named(chart.slice(0, slash), scope), chart.slice(slash + 1), version, scope)
  }

  async #named(name: string, scope: FetchContext): Promise<Access> {
    const declared = declaredByName(name, scope)
    if (declared?.repository.managed) await this.#setup.add(declared.repository, declared.state, scope.helm)
    return accessByName(name, scope)
  }

  async #onDisk({ chart, origin }: ChartReference, scope: FetchContext): Promise<Found> {
    const isLocal = !scope.host.remote.isRemote(chart)
    const path = isLocal
      ? localPath(chart, scope)
      : await scope.host.remote.fetch(chart, { ignoreMissingRef: false, origin })
    const kind = path && kindOfPath(path)
    if (!path || !kind) throw new UserError(`the chart ${isLocal ? path : displayAddress(chart)} does not exist`)
    return kind === 'file'
      ? { kind: 'archive', path, ...contentOf(readFileSync(path)) }
      : { kind: 'path', path, isLocal }
  }
}

/** Where a chart lies, if it is not `repository/name` or an address. The path need not exist. */
export function localPath(chart: string, scope: FetchContext): string | undefined {
  if (chart.includes('://') || scope.host.remote.isRemote(chart)) return undefined
  const { directory, workingDirectory } = scope.state
  const [first = '', ...rest] = chart.split('/')
  if (isAbsolute(chart) || /^\.\.?($|[\\/])/.test(chart) || rest.length === 0) return resolve(directory, chart)
  const existing = [workingDirectory, directory].map((folder) => resolve(folder, chart)).find(kindOfPath)
  if (!declaredByName(first, scope)) return existing ?? (rest.length > 2 ? resolve(directory, chart) : undefined)
  // A folder of values that happens to be named like the chart does not hide the repository.
  const isChart = (path: string): boolean =>
    ['Chart.yaml', 'kustomization.yaml'].some((name) => kindOfPath(join(path, name)))
  return existing && isChart(existing) ? existing : undefined
}

/** With the release's keys for transport and prereleases laid over the repository's. */
function pullIn(access: Access, name: string, version: string, { release, state, options }: FetchContext): Pull {
  const { spec } = release
  const defaults = state.helmDefaults
  const insecure = spec.insecureSkipTLSVerify || defaults.insecureSkipTLSVerify || access.tls.insecure
  const plainHttp = spec.plainHttp || defaults.plainHttp || access.plainHttp || options.ociPlainHttp
  const newest = (spec.devel ?? defaults.devel) ? '>0.0.0-0' : '*'
  const reached = { ...access, plainHttp, tls: { ...access.tls, insecure } }
  if (!isRegistry(access)) return { access: reached, name, version: version || newest }
  const oci = parseOciReference(`${access.url}/${name}`, version)
  return { access: { ...reached, url: oci.repository }, name: oci.name, version: oci.version || newest, tag: oci.tag }
}

/** `verify` concerns a release's own chart, as it does for helm. */
function unverified(pull: Pull): Pull {
  return { ...pull, access: { ...pull.access, verify: false } }
}
