import { UserError } from '../../../base/errors/user-error.ts'
import { sha256 } from '../../../base/system/digest.ts'
import { lazy, Once } from '../../../base/system/once.ts'
import type { Answer } from '../../../clients/http/exchange.ts'
import { bodyOf, type Http } from '../../../clients/http/http.ts'
import type { Download } from '../../../clients/store/store.ts'
import type { LoaderContext } from '../../helmfile/loader-context.ts'
import { chooseTag, isPinned } from '../versions.ts'
import type { ChartVersion } from './chart-version.ts'
import { RegistrySession } from './registry-session.ts'
import type { Access } from './repository.ts'

interface Descriptor {
  readonly mediaType?: string
  readonly digest?: string
}

interface Manifest {
  readonly layers?: readonly Descriptor[]
  /** Of an image index, which may hold a chart beside images. */
  readonly manifests?: readonly Descriptor[]
}

const MANIFEST = [
  'application/vnd.oci.image.manifest.v1+json',
  'application/vnd.oci.image.index.v1+json',
  'application/vnd.docker.distribution.manifest.v2+json',
].join(', ')
const CHART_LAYERS = ['application/vnd.cncf.helm.chart.content.v1.tar+gzip', 'application/tar+gzip']
const PROVENANCE_LAYERS = ['application/vnd.cncf.helm.chart.provenance.v1.prov']
const MAX_TAG_PAGES = 1000
const MAX_MANIFESTS_IN_INDEX = 100

/** One chart in an OCI registry. */
export class RegistryChart {
  readonly #label: string
  readonly #session: RegistrySession
  readonly #manifests = new Once<Promise<Manifest>>()

  /** A tag cannot hold `+`, so helm writes `_` for it. */
  readonly #versions = lazy(async () => (await this.#tags()).map((tag) => tag.replaceAll('_', '+')))

  constructor(access: Access, name: string, http: Http, host: LoaderContext) {
    this.#label = `${access.url}/${name}`
    const repository = this.#label.replace(/^oci:\/\/[^/]+\//, '')
    if (!/^[\w.-]+(\/[\w.-]+)*$/.test(repository)) throw new UserError(`${this.#label} is not a valid OCI reference`)
    this.#session = new RegistrySession(access, repository, http, host)
  }

  /** `wanted` is a version, a range or a manifest's `sha256:` digest. */
  async chartVersion(wanted: string): Promise<ChartVersion> {
    const isExact = isPinned(wanted) || wanted.startsWith('sha256:')
    const version = isExact ? wanted : chooseTag(await this.#versions(), wanted, this.#label)
    const digest = (): Promise<string> => this.#layer(version, CHART_LAYERS, 'chart')
    return {
      version,
      digest,
      archive: async () => this.#blob(await digest()),
      provenance: async () => this.#blob(await this.#layer(version, PROVENANCE_LAYERS, 'provenance')),
    }
  }

  async #tags(): Promise<string[]> {
    const tags: string[] = []
    let next: string | undefined = 'tags/list'
    for (let page = 0; next; page++) {
      if (page === MAX_TAG_PAGES) throw new UserError(`${this.#label} has more tags than can be listed`)
      const answer: Answer = await this.#session.send(next)
      const listed = this.#json<{ tags?: unknown }>(answer, 'tags').tags
      if (Array.isArray(listed)) tags.push(...listed.map(String))
      next = nextPageOf(answer)
    }
    return tags
  }

  /** The SHA-256 of the layer. */
  async #layer(version: string, mediaTypes: readonly string[], what: string): Promise<string> {
    for await (const { layers } of this.#manifestsOf(version)) {
      const layer = Array.isArray(layers) ? layers.find((one) => mediaTypes.includes(one?.mediaType)) : undefined
      const digest = sha256Of(layer)
      if (digest) return digest
    }
    throw new UserError(`${this.#label} ${version} holds no ${what}`)
  }

  /** The version's own manifest, then those that it lists. */
  async *#manifestsOf(version: string): AsyncGenerator<Manifest> {
    const read = (name: string): Promise<Manifest> => this.#manifests.get(name, () => this.#manifest(name))
    const own = await read(version)
    yield own
    const listed = Array.isArray(own.manifests) ? own.manifests.slice(0, MAX_MANIFESTS_IN_INDEX) : []
    for (const digest of listed.map(sha256Of)) if (digest) yield await read(`sha256:${digest}`)
  }

  async #manifest(version: string): Promise<Manifest> {
    const answer = await this.#session.send(`manifests/${version.replaceAll('+', '_')}`, MANIFEST)
    const manifest = this.#json<Manifest>(answer, `version ${version}`)
    const stated = version.startsWith('sha256:') ? version : String(answer.headers['docker-content-digest'])
    if (stated.startsWith('sha256:')) this.#check(answer.body, stated.slice('sha256:'.length))
    return manifest
  }

  async #blob(digest: string): Promise<Download> {
    const bytes = bodyOf(await this.#session.send(`blobs/sha256:${digest}`))
    this.#check(bytes, digest)
    return { bytes, part: this.#session.part }
  }

  #check(bytes: Buffer, digest: string): void {
    if (sha256(bytes) === digest) return
    throw new UserError(`${this.#label} sent content with the digest ${sha256(bytes)}, in place of ${digest}`)
  }

  #json<T>(answer: Answer, what: string): Partial<T> {
    if (answer.status === 404) throw new UserError(`${this.#label} does not exist, or has no ${what}`)
    const text = bodyOf(answer).toString()
    try {
      return JSON.parse(text) ?? {}
    } catch (cause) {
      throw new UserError(`${this.#label} did not answer as an OCI registry does`, { cause })
    }
  }
}

/** Helm also follows a link that does not say what it is. */
function nextPageOf({ headers, url }: Answer): string | undefined {
  const links = [...String(headers.link).matchAll(/<([^>]+)>([^<]*)/g)]
  const [, next] = links.find(([, , about = '']) => /rel\s*=\s*"?next/i.test(about) || !/rel\s*=/i.test(about)) ?? []
  return next && new URL(next, url).href
}

function sha256Of(descriptor: Descriptor | undefined): string | undefined {
  return /^sha256:([0-9a-f]{64})$/.exec(descriptor?.digest ?? '')?.[1]
}
