export const id = 2617;
export const ids = [2617];
export const modules = {

/***/ 2617:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Cluster: () => (/* binding */ Cluster)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/clients/cluster/cluster-error.js
var cluster_error = __webpack_require__(2328);
;// CONCATENATED MODULE: ./lib/clients/cluster/discovery.js


const AGGREGATED = ['v2', 'v2beta1']
    .map((version) => `application/json;g=apidiscovery.k8s.io;v=${version};as=APIGroupDiscoveryList`)
    .concat('application/json')
    .join(',');
/** Every cluster serves these, so the everyday requests need no discovery first. */
const WELL_KNOWN = {
    v1: ['ConfigMap', 'Event', 'Namespace', 'PersistentVolumeClaim', 'Pod', 'Secret', 'Service'],
    'apps/v1': ['DaemonSet', 'Deployment', 'ReplicaSet', 'StatefulSet'],
    'batch/v1': ['Job'],
    'coordination.k8s.io/v1': ['Lease'],
};
function wellKnownType(apiVersion, kind) {
    if (!Object.hasOwn(WELL_KNOWN, apiVersion) || !WELL_KNOWN[apiVersion]?.includes(kind))
        return undefined;
    return { apiVersion, kind, plural: `${kind.toLowerCase()}s`, namespaced: kind !== 'Namespace' };
}
function apiPath(apiVersion) {
    return `${apiVersion === 'v1' ? '/api' : '/apis'}/${apiVersion.split('/').map(encodeURIComponent).join('/')}`;
}
/** Two requests; a server too old for aggregated discovery needs one more for each group version. */
async function discover(transport) {
    const roots = await Promise.all(['/api', '/apis'].map((path) => transport.json({ path, accept: AGGREGATED })));
    const parts = await Promise.all(roots.map((root) => (root.kind === 'APIGroupDiscoveryList' ? fromAggregated(root) : fromLegacy(root, transport))));
    return { groupVersions: parts.flatMap((part) => part.groupVersions), types: parts.flatMap((part) => part.types) };
}
/** What one group version serves right now. */
async function discoverGroupVersion(transport, apiVersion, retry = true) {
    const list = await transport.json({ path: apiPath(apiVersion), retry }).catch((0,cluster_error/* ignoreStatus */.NK)(404));
    return (0,json/* listAt */.gT)(list, 'resources').map((resource) => ({
        apiVersion,
        kind: (0,json/* textAt */.$6)(resource, 'kind'),
        plural: (0,json/* textAt */.$6)(resource, 'name'),
        namespaced: (0,json/* dig */.rO)(resource, 'namespaced') === true,
    }));
}
function fromAggregated(root) {
    const versions = (0,json/* listAt */.gT)(root, 'items').flatMap((group) => (0,json/* listAt */.gT)(group, 'versions')
        // An API service that is down is stale, and helm does not see it either.
        .filter((version) => (0,json/* textAt */.$6)(version, 'freshness') !== 'Stale')
        .map((version) => ({
        apiVersion: [(0,json/* textAt */.$6)(group, 'metadata', 'name'), (0,json/* textAt */.$6)(version, 'version')].filter(Boolean).join('/'),
        resources: (0,json/* listAt */.gT)(version, 'resources'),
    })));
    return {
        groupVersions: versions.map(({ apiVersion }) => apiVersion),
        types: versions.flatMap(({ apiVersion, resources }) => resources.flatMap((one) => aggregatedTypes(apiVersion, one))),
    };
}
function aggregatedTypes(apiVersion, resource) {
    const name = (0,json/* textAt */.$6)(resource, 'resource');
    const namespaced = (0,json/* textAt */.$6)(resource, 'scope') === 'Namespaced';
    return [resource, ...(0,json/* listAt */.gT)(resource, 'subresources')]
        .map((one) => ({
        apiVersion,
        kind: (0,json/* textAt */.$6)(one, 'responseKind', 'kind'),
        plural: one === resource ? name : `${name}/${(0,json/* textAt */.$6)(one, 'subresource')}`,
        namespaced,
    }))
        .filter(({ kind }) => kind);
}
async function fromLegacy(root, transport) {
    const grouped = (0,json/* listAt */.gT)(root, 'groups').flatMap((group) => (0,json/* listAt */.gT)(group, 'versions'));
    const groupVersions = [...(0,json/* listAt */.gT)(root, 'versions').map(String), ...grouped.map((one) => (0,json/* textAt */.$6)(one, 'groupVersion'))];
    const lists = await Promise.all(groupVersions.map((one) => discoverGroupVersion(transport, one, false).catch((0,cluster_error/* ignoreStatus */.NK)(403, 500, 503))));
    return { groupVersions, types: lists.flatMap((list) => list ?? []) };
}

;// CONCATENATED MODULE: ./lib/clients/cluster/informer.js
// An informer, as in client-go: a local copy of some objects that one list and one watch (`watch.ts`) keep up to date.
// All rollouts in a namespace share it, so the load on the API server does not grow with their number. Objects are
// indexed by name and by their owners' UIDs, so finding a ReplicaSet's pods takes no search.
//
// Example, for the Pods of a namespace:
//   listed [a, b]    the copy is {a, b}, and `filled` resolves
//   deleted a        {b}; listeners get a's last state
//   lost             {b} stays, and `lost` says why it may be stale
//   listed [b, c]    the watch could not resume, so a new list replaces the copy: {b, c}

/** A live copy of the objects of one kind in one namespace. Its watch stops when its last listener leaves. */
class Informer {
    /** Resolves when `objects` is first filled, and rejects if they may not be listed. */
    filled;
    #objects = new Map();
    #byParent = new Map();
    #listeners = new Set();
    #stopped = new AbortController();
    #lost;
    constructor(watch) {
        this.filled = new Promise((done, fail) => {
            this.#follow(watch(this.#stopped.signal), done).then(done, (error) => {
                this.#stopped.abort();
                fail(error);
            });
        });
    }
    /** By name. */
    get objects() {
        return this.#objects;
    }
    /** The objects that the one with this UID owns. In an informer of Events, the events about it. */
    childrenOf(uid) {
        return [...(this.#byParent.get(uid) ?? [])];
    }
    /** The watch's error while it is down, which means that the copy may be out of date. */
    get lost() {
        return this.#lost;
    }
    get isStopped() {
        return this.#stopped.signal.aborted;
    }
    /** Adds a listener, and returns the function that removes it. */
    listen(listener) {
        this.#listeners.add(listener);
        return () => {
            this.#listeners.delete(listener);
            if (this.#listeners.size === 0)
                this.#stopped.abort();
        };
    }
    async #follow(events, onFilled) {
        for await (const event of events) {
            this.#lost = event.type === 'lost' ? event.reason : undefined;
            if (event.type === 'listed')
                for (const name of this.#objects.keys())
                    this.#remove(name);
            const objects = event.type === 'listed' ? event.objects : 'object' in event ? [event.object] : [];
            for (const object of objects) {
                const name = (0,json/* textAt */.$6)(object, 'metadata', 'name');
                this.#remove(name);
                if (event.type !== 'deleted')
                    this.#add(name, object);
            }
            for (const object of objects.length > 0 ? objects : [undefined]) {
                for (const listener of this.#listeners)
                    listener(object);
            }
            onFilled();
        }
    }
    #add(name, object) {
        this.#objects.set(name, object);
        for (const uid of parentsOf(object))
            this.#byParent.set(uid, (this.#byParent.get(uid) ?? new Set()).add(object));
    }
    #remove(name) {
        const object = this.#objects.get(name);
        if (!object)
            return;
        this.#objects.delete(name);
        for (const uid of parentsOf(object))
            this.#byParent.get(uid)?.delete(object);
    }
}
function parentsOf(object) {
    const parents = [...(0,json/* listAt */.gT)(object, 'metadata', 'ownerReferences'), object.involvedObject];
    return parents.map((parent) => (0,json/* textAt */.$6)(parent, 'uid')).filter(Boolean);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./lib/clients/cluster/watch.js




const POLL_MS = 1000;
/** Goes on until `signal` aborts. Only a failure of the first list is thrown; any later one is waited out. */
async function* watchObjects(source, signal) {
    let version = '';
    let hasListed = false;
    let failures = 0;
    while (!signal.aborted) {
        let pauseMs = 50;
        try {
            if (!version) {
                // A kind that is not served yet has no objects: its CRD may be on the way.
                const listing = await source.list().catch((0,cluster_error/* ignoreStatus */.NK)(404));
                hasListed = true;
                failures = 0;
                version = listing?.resourceVersion ?? '';
                yield { type: 'listed', objects: listing?.objects ?? [] };
            }
            if (version) {
                const changes = await source.changes(version);
                if (failures > 0)
                    yield { type: 'resumed' };
                failures = 0;
                yield* readChanges(changes, (seen) => {
                    version = seen;
                });
            }
            else
                pauseMs = POLL_MS;
        }
        catch (error) {
            if (signal.aborted)
                return;
            if (!hasListed)
                throw error;
            if (version && (0,cluster_error/* hasStatus */.Ro)(error, 403, 405))
                source.onPolling(error.message);
            else if (!(0,cluster_error/* hasStatus */.Ro)(error, 410))
                yield { type: 'lost', reason: (0,user_error/* messageOf */.bD)(error) };
            if ((0,cluster_error/* hasStatus */.Ro)(error, 403, 404, 405, 410, 504))
                version = '';
            pauseMs = (0,cluster_error/* hasStatus */.Ro)(error, 403, 405) ? POLL_MS : Math.min(100 * 2 ** failures++, 2000);
        }
        await (0,promises_.setTimeout)(pauseMs, undefined, { signal }).catch(() => { });
    }
}
/** `advance` gets each version as it is seen, so that a broken connection resumes where it broke. */
async function* readChanges(lines, advance) {
    for await (const line of lines) {
        const event = JSON.parse(line);
        const type = (0,json/* textAt */.$6)(event, 'type');
        const object = (0,json/* dig */.rO)(event, 'object');
        if (!(0,json/* isObject */.Gv)(object))
            continue;
        if (type === 'ERROR') {
            throw new cluster_error/* ClusterError */.b$((0,json/* textAt */.$6)(object, 'message'), {
                status: Number(object.code),
                reason: (0,json/* textAt */.$6)(object, 'reason'),
            });
        }
        advance((0,json/* textAt */.$6)(object, 'metadata', 'resourceVersion'));
        if (type !== 'BOOKMARK')
            yield { type: type === 'DELETED' ? 'deleted' : 'changed', object };
    }
}

;// CONCATENATED MODULE: ./lib/clients/cluster/cluster.js







const PAGE_SIZE = 500;
/** The server ends each watch after this long, so that longer silence means a dead connection. */
const WATCH_SECONDS = 30;
/**
 * One cluster's API. A refusal is a `ClusterError`; a kind that is not served gives status 404 with the reason
 * `NoKindMatch`. An empty namespace in a reference is the context's, and a cluster-wide kind ignores it.
 */
class Cluster {
    server;
    /** Where helm puts a release that names no namespace. */
    defaultNamespace;
    /** HELM_DRIVER. */
    helmDriver;
    /** Its context, and what sends helm to it. */
    pin;
    #transport;
    #runtime;
    #identity = new once/* Once */.a();
    #version = new once/* Once */.a();
    #warnings = new once/* Once */.a();
    #informers = new Map();
    #laterTypes = [];
    #discovery;
    constructor(connection, pin, transport, runtime) {
        this.pin = pin;
        this.server = connection.server;
        this.defaultNamespace = connection.defaultNamespace;
        this.helmDriver = runtime.env.HELM_DRIVER ?? '';
        this.#transport = transport;
        this.#runtime = runtime;
    }
    /** The UID of kube-system, which is the same at any address. For a user who may not read it, the server's URL. */
    identity() {
        return this.#identity.get('', async () => {
            const ref = { apiVersion: 'v1', kind: 'Namespace', namespace: '', name: 'kube-system' };
            return (0,json/* textAt */.$6)(await this.get(ref).catch((0,cluster_error/* ignoreStatus */.NK)(403)), 'metadata', 'uid') || this.server;
        });
    }
    async version() {
        const info = await this.#version.get('', () => this.#transport.json({ path: '/version' }));
        return { gitVersion: (0,json/* textAt */.$6)(info, 'gitVersion'), major: (0,json/* textAt */.$6)(info, 'major'), minor: (0,json/* textAt */.$6)(info, 'minor') };
    }
    /** Helm's `.Capabilities.APIVersions`, sorted: each group version, alone and with each of its kinds. */
    async apiVersions() {
        const { groupVersions, types } = await this.#discover();
        return [...new Set([...groupVersions, ...types.map(({ apiVersion, kind }) => `${apiVersion}/${kind}`)])].sort();
    }
    /** Every kind that the cluster serves right now, in each of its versions. */
    async resourceTypes() {
        return (await discover(this.#transport)).types.filter(({ plural }) => !plural.includes('/'));
    }
    /** Makes the next question ask the server again, as is needed after CRDs were installed. */
    forgetDiscovery() {
        this.#discovery = undefined;
        this.#laterTypes.length = 0;
    }
    /** Undefined where the cluster does not serve the kind. A miss asks the server again, since a CRD may be new. */
    async resourceType(apiVersion, kind) {
        const isIt = (type) => type.apiVersion === apiVersion && type.kind === kind && !type.plural.includes('/');
        const known = wellKnownType(apiVersion, kind) ?? this.#laterTypes.find(isIt) ?? (await this.#discover()).types.find(isIt);
        if (known)
            return known;
        const later = (await discoverGroupVersion(this.#transport, apiVersion)).find(isIt);
        if (later)
            this.#laterTypes.push(later);
        return later;
    }
    /** Undefined where there is no such object or kind. */
    get(ref, { metadataOnly, signal } = {}) {
        const accept = metadataOnly ? metadataAs('PartialObjectMetadata') : undefined;
        return this.#request(ref, { accept, signal }).catch((0,cluster_error/* ignoreStatus */.NK)(404));
    }
    /** What the server has at a path of its API, which starts with a slash. Undefined where that is nothing. */
    read(path, accept) {
        return this.#transport.raw({ path, accept }).catch((0,cluster_error/* ignoreStatus */.NK)(404));
    }
    async list(selection, options = {}) {
        return (await this.#listing(selection, options)).objects;
    }
    create(body, options = {}) {
        return this.#write({ ...refOf(body, options), name: '' }, { method: 'POST', body }, options);
    }
    /** Replaces the object. With a `resourceVersion` in the body, a change in between gives 409. */
    update(body, options = {}) {
        return this.#write(refOf(body, options), { method: 'PUT', body }, options);
    }
    /** A JSON merge patch, where null removes a key; or a strategic one, which merges built-in kinds' lists by key. */
    patch(ref, body, options = {}) {
        const contentType = `application/${options.strategic ? 'strategic-' : ''}merge-patch+json`;
        return this.#write(ref, { method: 'PATCH', body, contentType }, options);
    }
    /** Server-side apply. `force` takes over fields that another manager owns. */
    apply(body, options = {}) {
        const contentType = 'application/apply-patch+yaml';
        return this.#write(refOf(body, options), { method: 'PATCH', body, contentType, query: { force: options.force } }, options);
    }
    /** False where there was nothing to delete. */
    async delete(ref, { dryRun, propagation, preconditions } = {}) {
        const body = { propagationPolicy: propagation ?? 'Background', preconditions, dryRun: dryRun ? ['All'] : undefined };
        return (await this.#request(ref, { method: 'DELETE', body }).catch((0,cluster_error/* ignoreStatus */.NK)(404))) !== undefined;
    }
    /** Lists, then reports each change until `signal` aborts, through dropped connections and expired versions. */
    watch(selection, stop) {
        const signal = AbortSignal.any([stop, this.#transport.closed]);
        const { labelSelector, fieldSelector } = selection;
        const query = {
            labelSelector,
            fieldSelector,
            watch: true,
            allowWatchBookmarks: true,
            timeoutSeconds: WATCH_SECONDS,
        };
        const source = {
            list: () => this.#listing(selection, { signal }),
            changes: async (resourceVersion) => {
                const path = await this.#pathOf(selection);
                const silenceMs = (WATCH_SECONDS + 15) * 1000;
                return this.#transport.lines({ path, query: { ...query, resourceVersion }, signal, silenceMs });
            },
            onPolling: (reason) => this.#warnings.get('polling', () => this.#runtime.log.warn(`cannot watch, so polling instead: ${reason}`)),
        };
        return watchObjects(source, signal);
    }
    /** The shared live copy of a selection. Listen to it at once. */
    informer(selection) {
        const { apiVersion, kind, namespace, labelSelector, fieldSelector } = selection;
        const key = JSON.stringify([apiVersion, kind, namespace, labelSelector, fieldSelector]);
        const running = this.#informers.get(key);
        if (running && !running.isStopped)
            return running;
        const informer = new Informer((signal) => this.watch(selection, signal));
        this.#informers.set(key, informer);
        return informer;
    }
    /** `previous` is the log of the container's run before this one. */
    podLog(ref, options = {}) {
        const { tailLines, previous, signal } = options;
        const query = { container: ref.container, tailLines, previous, limitBytes: 1 << 20 };
        return this.#transport.text({ path: logPath(ref), query, signal, retry: false });
    }
    /** The lines of a container's log, from up to 1,000 lines back until it ends. */
    followPodLog(ref, signal) {
        const query = { container: ref.container, follow: true, tailLines: 1000 };
        return this.#transport.lines({ path: logPath(ref), query, signal, silenceMs: 0 });
    }
    close() {
        this.#transport.close();
    }
    #discover() {
        this.#discovery ??= discover(this.#transport).catch((error) => {
            this.#discovery = undefined;
            throw error;
        });
        return this.#discovery;
    }
    async #listing(selection, { metadataOnly, signal }, limit = PAGE_SIZE) {
        const { apiVersion, kind, labelSelector, fieldSelector } = selection;
        const path = await this.#pathOf(selection);
        const accept = metadataOnly ? metadataAs('PartialObjectMetadataList') : undefined;
        const objects = [];
        for (let next = '';;) {
            const query = { labelSelector, fieldSelector, limit, continue: next };
            const page = await this.#transport
                .json({ path, query, accept, signal })
                .catch(next ? (0,cluster_error/* ignoreStatus */.NK)(410) : undefined);
            // The snapshot expired between two pages. A list in one piece cannot.
            if (!page)
                return this.#listing(selection, { metadataOnly, signal }, 0);
            for (const item of (0,json/* listAt */.gT)(page, 'items').filter(json/* isObject */.Gv))
                objects.push({ ...item, apiVersion, kind });
            next = (0,json/* textAt */.$6)(page, 'metadata', 'continue');
            if (!next)
                return { objects, resourceVersion: (0,json/* textAt */.$6)(page, 'metadata', 'resourceVersion') };
        }
    }
    #write(ref, request, options) {
        const query = { ...request.query, fieldManager: options.fieldManager ?? 'hf', dryRun: options.dryRun && 'All' };
        return this.#request(ref, { ...request, query }, options.subresource);
    }
    async #request(ref, request, subresource = '') {
        const collection = await this.#pathOf({ ...ref, namespace: ref.namespace || this.defaultNamespace });
        // Without a name, a read would get the whole collection, and a delete would remove it.
        if (!ref.name && request.method !== 'POST') {
            throw new cluster_error/* ClusterError */.b$(`a ${ref.kind} has no name`, { status: 404, reason: 'NotFound' });
        }
        const path = [collection, ref.name && segment(ref.name), subresource].filter(Boolean).join('/');
        return this.#transport.json({ ...request, path });
    }
    async #pathOf({ apiVersion, kind, namespace }) {
        const type = await this.resourceType(apiVersion, kind);
        if (!type) {
            throw new cluster_error/* ClusterError */.b$(`the cluster does not serve ${kind} in ${apiVersion}`, {
                status: 404,
                reason: 'NoKindMatch',
            });
        }
        return `${apiPath(apiVersion)}${type.namespaced && namespace ? `/namespaces/${segment(namespace)}` : ''}/${type.plural}`;
    }
}
function segment(name) {
    // A URL would resolve these, and the request would reach the parent object.
    if (name === '.' || name === '..')
        throw new user_error/* UserError */.yo(`"${name}" is not a valid name in Kubernetes`);
    return encodeURIComponent(name);
}
function logPath({ namespace, pod }) {
    return `/api/v1/namespaces/${segment(namespace)}/pods/${segment(pod)}/log`;
}
function metadataAs(kind) {
    return `application/json;as=${kind};g=meta.k8s.io;v=v1,application/json`;
}
function refOf(body, { namespace = '' }) {
    return {
        apiVersion: (0,json/* textAt */.$6)(body, 'apiVersion'),
        kind: (0,json/* textAt */.$6)(body, 'kind'),
        namespace: (0,json/* textAt */.$6)(body, 'metadata', 'namespace') || namespace,
        name: (0,json/* textAt */.$6)(body, 'metadata', 'name'),
    };
}


/***/ })

};
//# sourceMappingURL=clients-cluster-cluster.2617.js.map
