import { UserError } from '../../base/errors/user-error.ts'
import { isObject, type JsonObject, listAt, textAt } from '../../base/json.ts'
import { Once } from '../../base/system/once.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import type { ResourceRef } from '../../manifest/resource.ts'
import { ClusterError, ignoreStatus } from './cluster-error.ts'
import type { Connection } from './connection.ts'
import {
  apiPath,
  type Discovery,
  discover,
  discoverGroupVersion,
  type ResourceType,
  wellKnownType,
} from './discovery.ts'
import { Informer } from './informer.ts'
import type { Pin } from './pin.ts'
import type { ApiRequest, RawAnswer, Transport } from './transport.ts'
import { type Listing, type WatchEvent, type WatchSource, watchObjects } from './watch.ts'

export interface ServerVersion {
  /** Such as `v1.33.4-eks-1234`. */
  readonly gitVersion: string
  readonly major: string
  readonly minor: string
}

/** Some objects of one kind. */
export interface Selection {
  readonly apiVersion: string
  readonly kind: string
  /** Absent: all namespaces. */
  readonly namespace?: string | undefined
  readonly labelSelector?: string | undefined
  readonly fieldSelector?: string | undefined
}

export interface ReadOptions {
  /** The server sends nothing but each object's `metadata`. */
  readonly metadataOnly?: boolean
  readonly signal?: AbortSignal | undefined
}

export interface WriteOptions {
  /** For a body that names no namespace. Default: the context's. */
  readonly namespace?: string | undefined
  /** The server checks the request and answers it, but stores nothing. */
  readonly dryRun?: boolean
  /** Default `hf`. */
  readonly fieldManager?: string
  readonly subresource?: 'status' | 'scale'
}

export interface DeleteOptions {
  readonly dryRun?: boolean
  /** Default `Background`, as with kubectl. */
  readonly propagation?: 'Background' | 'Foreground' | 'Orphan'
  /** The server answers 409 unless the object is still this one. */
  readonly preconditions?: { readonly uid?: string; readonly resourceVersion?: string }
}

export interface ContainerRef {
  readonly namespace: string
  readonly pod: string
  readonly container?: string | undefined
}

const PAGE_SIZE = 500
/** The server ends each watch after this long, so that longer silence means a dead connection. */
const WATCH_SECONDS = 30

/**
 * One cluster's API. A refusal is a `ClusterError`; a kind that is not served gives status 404 with the reason
 * `NoKindMatch`. An empty namespace in a reference is the context's, and a cluster-wide kind ignores it.
 */
export class Cluster {
  readonly server: string
  /** Where helm puts a release that names no namespace. */
  readonly defaultNamespace: string
  /** HELM_DRIVER. */
  readonly helmDriver: string
  /** Its context, and what sends helm to it. */
  readonly pin: Pick<Pin, 'context' | 'helmVariables'>
  readonly #transport: Transport
  readonly #runtime: Runtime
  readonly #identity = new Once<Promise<string>>()
  readonly #version = new Once<Promise<JsonObject>>()
  readonly #warnings = new Once<void>()
  readonly #informers = new Map<string, Informer>()
  readonly #laterTypes: ResourceType[] = []
  #discovery: Promise<Discovery> | undefined

  constructor(connection: Connection, pin: Cluster['pin'], transport: Transport, runtime: Runtime) {
    this.pin = pin
    this.server = connection.server
    this.defaultNamespace = connection.defaultNamespace
    this.helmDriver = runtime.env.HELM_DRIVER ?? ''
    this.#transport = transport
    this.#runtime = runtime
  }

  /** The UID of kube-system, which is the same at any address. For a user who may not read it, the server's URL. */
  identity(): Promise<string> {
    return this.#identity.get('', async () => {
      const ref = { apiVersion: 'v1', kind: 'Namespace', namespace: '', name: 'kube-system' }
      return textAt(await this.get(ref).catch(ignoreStatus(403)), 'metadata', 'uid') || this.server
    })
  }

  async version(): Promise<ServerVersion> {
    const info = await this.#version.get('', () => this.#transport.json({ path: '/version' }))
    return { gitVersion: textAt(info, 'gitVersion'), major: textAt(info, 'major'), minor: textAt(info, 'minor') }
  }

  /** Helm's `.Capabilities.APIVersions`, sorted: each group version, alone and with each of its kinds. */
  async apiVersions(): Promise<string[]> {
    const { groupVersions, types } = await this.#discover()
    return [...new Set([...groupVersions, ...types.map(({ apiVersion, kind }) => `${apiVersion}/${kind}`)])].sort()
  }

  /** Every kind that the cluster serves right now, in each of its versions. */
  async resourceTypes(): Promise<ResourceType[]> {
    return (await discover(this.#transport)).types.filter(({ plural }) => !plural.includes('/'))
  }

  /** Makes the next question ask the server again, as is needed after CRDs were installed. */
  forgetDiscovery(): void {
    this.#discovery = undefined
    this.#laterTypes.length = 0
  }

  /** Undefined where the cluster does not serve the kind. A miss asks the server again, since a CRD may be new. */
  async resourceType(apiVersion: string, kind: string): Promise<ResourceType | undefined> {
    const isIt = (type: ResourceType): boolean =>
      type.apiVersion === apiVersion && type.kind === kind && !type.plural.includes('/')
    const known =
      wellKnownType(apiVersion, kind) ?? this.#laterTypes.find(isIt) ?? (await this.#discover()).types.find(isIt)
    if (known) return known
    const later = (await discoverGroupVersion(this.#transport, apiVersion)).find(isIt)
    if (later) this.#laterTypes.push(later)
    return later
  }

  /** Undefined where there is no such object or kind. */
  get(ref: ResourceRef, { metadataOnly, signal }: ReadOptions = {}): Promise<JsonObject | undefined> {
    const accept = metadataOnly ? metadataAs('PartialObjectMetadata') : undefined
    return this.#request(ref, { accept, signal }).catch(ignoreStatus(404))
  }

  /** What the server has at a path of its API, which starts with a slash. Undefined where that is nothing. */
  read(path: string, accept: string | undefined): Promise<RawAnswer | undefined> {
    return this.#transport.raw({ path, accept }).catch(ignoreStatus(404))
  }

  async list(selection: Selection, options: ReadOptions = {}): Promise<JsonObject[]> {
    return (await this.#listing(selection, options)).objects
  }

  create(body: JsonObject, options: WriteOptions = {}): Promise<JsonObject> {
    return this.#write({ ...refOf(body, options), name: '' }, { method: 'POST', body }, options)
  }

  /** Replaces the object. With a `resourceVersion` in the body, a change in between gives 409. */
  update(body: JsonObject, options: WriteOptions = {}): Promise<JsonObject> {
    return this.#write(refOf(body, options), { method: 'PUT', body }, options)
  }

  /** A JSON merge patch, where null removes a key; or a strategic one, which merges built-in kinds' lists by key. */
  patch(ref: ResourceRef, body: JsonObject, options: WriteOptions & { strategic?: boolean } = {}): Promise<JsonObject> {
    const contentType = `application/${options.strategic ? 'strategic-' : ''}merge-patch+json`
    return this.#write(ref, { method: 'PATCH', body, contentType }, options)
  }

  /** Server-side apply. `force` takes over fields that another manager owns. */
  apply(body: JsonObject, options: WriteOptions & { force?: boolean } = {}): Promise<JsonObject> {
    const contentType = 'application/apply-patch+yaml'
    return this.#write(
      refOf(body, options),
      { method: 'PATCH', body, contentType, query: { force: options.force } },
      options,
    )
  }

  /** False where there was nothing to delete. */
  async delete(ref: ResourceRef, { dryRun, propagation, preconditions }: DeleteOptions = {}): Promise<boolean> {
    const body = { propagationPolicy: propagation ?? 'Background', preconditions, dryRun: dryRun ? ['All'] : undefined }
    return (await this.#request(ref, { method: 'DELETE', body }).catch(ignoreStatus(404))) !== undefined
  }

  /** Lists, then reports each change until `signal` aborts, through dropped connections and expired versions. */
  watch(selection: Selection, stop: AbortSignal): AsyncGenerator<WatchEvent> {
    const signal = AbortSignal.any([stop, this.#transport.closed])
    const { labelSelector, fieldSelector } = selection
    const query = {
      labelSelector,
      fieldSelector,
      watch: true,
      allowWatchBookmarks: true,
      timeoutSeconds: WATCH_SECONDS,
    }
    const source: WatchSource = {
      list: () => this.#listing(selection, { signal }),
      changes: async (resourceVersion) => {
        const path = await this.#pathOf(selection)
        const silenceMs = (WATCH_SECONDS + 15) * 1000
        return this.#transport.lines({ path, query: { ...query, resourceVersion }, signal, silenceMs })
      },
      onPolling: (reason) =>
        this.#warnings.get('polling', () => this.#runtime.log.warn(`cannot watch, so polling instead: ${reason}`)),
    }
    return watchObjects(source, signal)
  }

  /** The shared live copy of a selection. Listen to it at once. */
  informer(selection: Selection & { readonly namespace: string }): Informer {
    const { apiVersion, kind, namespace, labelSelector, fieldSelector } = selection
    const key = JSON.stringify([apiVersion, kind, namespace, labelSelector, fieldSelector])
    const running = this.#informers.get(key)
    if (running && !running.isStopped) return running
    const informer = new Informer((signal) => this.watch(selection, signal))
    this.#informers.set(key, informer)
    return informer
  }

  /** `previous` is the log of the container's run before this one. */
  podLog(
    ref: ContainerRef,
    options: { tailLines?: number; previous?: boolean; signal?: AbortSignal } = {},
  ): Promise<string> {
    const { tailLines, previous, signal } = options
    const query = { container: ref.container, tailLines, previous, limitBytes: 1 << 20 }
    return this.#transport.text({ path: logPath(ref), query, signal, retry: false })
  }

  /** The lines of a container's log, from up to 1,000 lines back until it ends. */
  followPodLog(ref: ContainerRef, signal: AbortSignal): Promise<AsyncIterable<string>> {
    const query = { container: ref.container, follow: true, tailLines: 1000 }
    return this.#transport.lines({ path: logPath(ref), query, signal, silenceMs: 0 })
  }

  close(): void {
    this.#transport.close()
  }

  #discover(): Promise<Discovery> {
    this.#discovery ??= discover(this.#transport).catch((error) => {
      this.#discovery = undefined
      throw error
    })
    return this.#discovery
  }

  async #listing(selection: Selection, { metadataOnly, signal }: ReadOptions, limit = PAGE_SIZE): Promise<Listing> {
    const { apiVersion, kind, labelSelector, fieldSelector } = selection
    const path = await this.#pathOf(selection)
    const accept = metadataOnly ? metadataAs('PartialObjectMetadataList') : undefined
    const objects: JsonObject[] = []
    for (let next = ''; ; ) {
      const query = { labelSelector, fieldSelector, limit, continue: next }
      const page = await this.#transport
        .json({ path, query, accept, signal })
        .catch(next ? ignoreStatus(410) : undefined)
      // The snapshot expired between two pages. A list in one piece cannot.
      if (!page) return this.#listing(selection, { metadataOnly, signal }, 0)
      for (const item of listAt(page, 'items').filter(isObject)) objects.push({ ...item, apiVersion, kind })
      next = textAt(page, 'metadata', 'continue')
      if (!next) return { objects, resourceVersion: textAt(page, 'metadata', 'resourceVersion') }
    }
  }

  #write(ref: ResourceRef, request: Omit<ApiRequest, 'path'>, options: WriteOptions): Promise<JsonObject> {
    const query = { ...request.query, fieldManager: options.fieldManager ?? 'hf', dryRun: options.dryRun && 'All' }
    return this.#request(ref, { ...request, query }, options.subresource)
  }

  async #request(ref: ResourceRef, request: Omit<ApiRequest, 'path'>, subresource = ''): Promise<JsonObject> {
    const collection = await this.#pathOf({ ...ref, namespace: ref.namespace || this.defaultNamespace })
    // Without a name, a read would get the whole collection, and a delete would remove it.
    if (!ref.name && request.method !== 'POST') {
      throw new ClusterError(`a ${ref.kind} has no name`, { status: 404, reason: 'NotFound' })
    }
    const path = [collection, ref.name && segment(ref.name), subresource].filter(Boolean).join('/')
    return this.#transport.json({ ...request, path })
  }

  async #pathOf({ apiVersion, kind, namespace }: Selection): Promise<string> {
    const type = await this.resourceType(apiVersion, kind)
    if (!type) {
      throw new ClusterError(`the cluster does not serve ${kind} in ${apiVersion}`, {
        status: 404,
        reason: 'NoKindMatch',
      })
    }
    return `${apiPath(apiVersion)}${type.namespaced && namespace ? `/namespaces/${segment(namespace)}` : ''}/${type.plural}`
  }
}

function segment(name: string): string {
  // A URL would resolve these, and the request would reach the parent object.
  if (name === '.' || name === '..') throw new UserError(`"${name}" is not a valid name in Kubernetes`)
  return encodeURIComponent(name)
}

function logPath({ namespace, pod }: ContainerRef): string {
  return `/api/v1/namespaces/${segment(namespace)}/pods/${segment(pod)}/log`
}

function metadataAs(kind: string): string {
  return `application/json;as=${kind};g=meta.k8s.io;v=v1,application/json`
}

function refOf(body: JsonObject, { namespace = '' }: WriteOptions): ResourceRef {
  return {
    apiVersion: textAt(body, 'apiVersion'),
    kind: textAt(body, 'kind'),
    namespace: textAt(body, 'metadata', 'namespace') || namespace,
    name: textAt(body, 'metadata', 'name'),
  }
}
