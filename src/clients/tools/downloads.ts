import { posix } from 'node:path'
import { UserError } from '../../base/errors/user-error.ts'
import { dig, textAt } from '../../base/json.ts'
import { sha256 } from '../../base/system/digest.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { displayAddress } from '../../base/url-credentials.ts'
import { jsonIn } from '../../manifest/json-in.ts'
import { parseUrl } from '../http/address.ts'
import { bodyOf, Http } from '../http/http.ts'
import { readArchive } from '../store/archive.ts'
import { CATALOG, programFileName, type ToolName, thisPlatform } from './catalog.ts'
import { exactVersion, newestFitting } from './versions.ts'

/** GitHub lists no more than 1,000 releases. */
const MAX_RELEASE_PAGES = 10
const PAGE_SIZE = 100
const MIRRORED_HOSTS = ['get.helm.sh', 'dl.k8s.io', 'github.com', 'api.github.com']

/** Fetches published programs, and hands out none whose checksum does not match. */
export class Downloads {
  readonly #runtime: Runtime
  readonly #http: Http
  readonly #githubToken: string | undefined

  constructor(runtime: Runtime, githubToken: string | undefined) {
    this.#runtime = runtime
    this.#http = new Http(runtime)
    this.#githubToken = githubToken
  }

  /** The exact version that `latest` or a range stands for today. */
  async resolve(name: ToolName, wanted: string): Promise<string> {
    const { latestUrl, repository, tagPrefix } = CATALOG[name]
    const found =
      exactVersion(wanted) ??
      (wanted === 'latest' && latestUrl
        ? exactVersion((await this.#http.get(this.#locate(latestUrl))).toString())
        : await this.newestRelease(name, repository, tagPrefix, wanted === 'latest' ? '*' : wanted))
    if (!found) throw new UserError(`no release of ${name} fits "${wanted}"`)
    return found
  }

  async program(name: ToolName, version: string): Promise<Buffer> {
    const { url, checksumUrl } = CATALOG[name].published(version, thisPlatform())
    this.#runtime.log.info(`Installing ${name} ${version} from ${displayAddress(this.#locate(url))}`)
    const bytes = await this.verified(url, [checksumUrl])
    if (!/\.(tar\.gz|zip)$/.test(url)) return bytes
    const entries = await readArchive(bytes, url)
    const program = entries.find(({ path }) => posix.basename(path) === programFileName(name))
    if (!program) throw new UserError(`${url} holds no ${name}`)
    return program.bytes
  }

  /** A file that matches the first of these checksum files that exists. */
  async verified(url: string, checksumUrls: readonly string[]): Promise<Buffer> {
    const expected = await this.#checksum(url, checksumUrls)
    const bytes = await this.#http.get(this.#locate(url))
    if (sha256(bytes) === expected) return bytes
    throw new UserError(`${displayAddress(url)} has the checksum ${sha256(bytes)}, but ${expected} is published`)
  }

  /** The newest version in a range that a repository on github.com has released. */
  async newestRelease(
    name: ToolName,
    repository: string,
    tagPrefix: string,
    range: string,
  ): Promise<string | undefined> {
    const versions: string[] = []
    for (let page = 1; page <= MAX_RELEASE_PAGES; page++) {
      // The list is by date, in which a patch of an older line may come just before the newest version.
      const isLast = newestFitting(name, versions, range) !== undefined
      const url = this.#locate(`https://api.github.com/repos/${repository}/releases?per_page=${PAGE_SIZE}&page=${page}`)
      const credentials = githubCredentials(url, this.#githubToken, this.#runtime.env.GITHUB_API_URL)
      const releases = jsonIn((await this.#http.get(url, { credentials })).toString())
      if (!Array.isArray(releases)) throw new UserError(`${displayAddress(url)} did not answer with a list of releases`)
      const tags = releases.filter((release) => !dig(release, 'draft')).map((release) => textAt(release, 'tag_name'))
      versions.push(
        ...tags.flatMap((tag) => (tag.startsWith(tagPrefix) && exactVersion(tag.slice(tagPrefix.length))) || []),
      )
      if (isLast || releases.length < PAGE_SIZE) break
    }
    return newestFitting(name, versions, range)
  }

  async #checksum(url: string, checksumUrls: readonly string[]): Promise<string> {
    for (const checksumUrl of checksumUrls) {
      const answer = await this.#http.send(this.#locate(checksumUrl))
      if (answer.status === 404) continue
      const checksum = checksumIn(bodyOf(answer).toString(), posix.basename(parseUrl(url).pathname))
      if (checksum) return checksum
    }
    throw new UserError(`found no published checksum for ${displayAddress(url)}, so it was not installed`, {
      hint: `check that this version exists; looked in ${checksumUrls.map((one) => displayAddress(this.#locate(one))).join(', ')}`,
    })
  }

  /** A mirror serves `https://HOST/PATH` as `MIRROR/HOST/PATH`. */
  #locate(address: string): URL {
    const url = parseUrl(address)
    const mirror = this.#runtime.env.HF_TOOLS_MIRROR?.replace(/\/+$/, '')
    return mirror && MIRRORED_HOSTS.includes(url.host)
      ? parseUrl(`${mirror}/${url.host}${url.pathname}${url.search}`)
      : url
  }
}

/** The token belongs to the API that the job runs against, which on GitHub Enterprise Server is not github.com's. */
export function githubCredentials(
  url: URL,
  token: string | undefined,
  apiUrl: string | undefined,
): Record<string, string> {
  const home = apiUrl || 'https://api.github.com'
  return token && url.href.startsWith(`${home.replace(/\/+$/, '')}/`) ? { authorization: `Bearer ${token}` } : {}
}

/** Reads a bare hash, `sha256sum` lines, or the `files:` of a provenance file. */
function checksumIn(text: string, fileName: string): string | undefined {
  const namesFile = (line: string): boolean => line.split(/[\s:*/]+/).includes(fileName)
  const lines = /^\w{64}$/.test(text.trim()) ? [text] : text.split('\n').filter(namesFile)
  return /\b[0-9a-f]{64}\b/i.exec(lines.join('\n'))?.[0].toLowerCase()
}
