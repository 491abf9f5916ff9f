export const id = 5379;
export const ids = [5379,5415,2328,9958,7796];
export const modules = {

/***/ 2328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HB: () => (/* binding */ unreachable),
/* harmony export */   NK: () => (/* binding */ ignoreStatus),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   b$: () => (/* binding */ ClusterError),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24807);
/* harmony import */ var _manifest_json_in_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89555);



/** The API server refused a request, or could not be reached. */
class ClusterError extends _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    /** The HTTP status; 0 when no answer came. */
    status;
    /** Kubernetes' word for it, such as `AlreadyExists`; without an answer, the system's, such as `ECONNREFUSED`. */
    reason;
    /** The `details` of the server's answer. For `Invalid`, its `causes` name the fields. */
    details;
    constructor(message, fault) {
        super(message, { hint: fault.hint });
        this.name = 'ClusterError';
        this.status = fault.status;
        this.reason = fault.reason;
        this.details = fault.details;
    }
}
function hasStatus(error, ...statuses) {
    return error instanceof ClusterError && statuses.includes(error.status);
}
/** For `.catch()`: turns these refusals into undefined. */
function ignoreStatus(...statuses) {
    return (error) => {
        if (!hasStatus(error, ...statuses))
            throw error;
        return undefined;
    };
}
/** `body` is a Status object, unless a proxy, a load balancer or the server's flow control answered. */
function refusal(server, status, body, retryAfter) {
    const answer = (0,_manifest_json_in_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonIn */ .Y)(body);
    const stated = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(answer, 'details');
    const details = { ...(retryAfter && { retryAfterSeconds: retryAfter }), ...((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(stated) && stated) };
    const fault = { status, reason: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(answer, 'reason'), details };
    if (status === 401) {
        const hint = 'they may have expired: log in again, or renew the token in the kubeconfig';
        return new ClusterError(`the cluster at ${server} does not accept the credentials`, { ...fault, hint });
    }
    const message = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(answer, 'message') || `${server} answered ${status}: ${body.trim().slice(0, 200)}`;
    return new ClusterError(message, fault);
}
function unreachable(server, cause) {
    const reason = (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(cause) ?? '';
    return new ClusterError(`cannot reach the cluster at ${server}: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause) || reason}`, { status: 0, reason });
}


/***/ }),

/***/ 5255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ lastWriteOf)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24807);

/** When an object was last written, in milliseconds. It is the server's time, so a client's clock does not matter. */
function lastWriteOf(object, counts = () => true) {
    const writes = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(object, 'metadata', 'managedFields').filter((entry) => counts((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(entry, 'manager')));
    const times = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'creationTimestamp'), ...writes.map((entry) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(entry, 'time'))];
    return Math.max(0, ...times.map(Date.parse).filter(Number.isFinite));
}


/***/ }),

/***/ 2456:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ decodeRelease),
/* harmony export */   q: () => (/* binding */ releaseJson)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);


/** A guard against gzip bombs. A record holds at most 1 MiB, and no real manifest unpacks to this much. */
const MAX_BYTES = 256 << 20;
/** `encoded` is Helm's own encoding: JSON, gzipped, in base64. */
function releaseJson(encoded) {
    const bytes = Buffer.from(encoded, 'base64');
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return (isGzip ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(bytes, { maxOutputLength: MAX_BYTES }) : bytes).toString();
}
function decodeRelease(encoded) {
    const release = JSON.parse(releaseJson(encoded));
    const metadata = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(release, 'chart', 'metadata');
    const templates = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(release, 'chart', 'templates');
    return {
        manifest: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(release, 'manifest'),
        hooks: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(release, 'hooks').map((hook) => ({
            name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(hook, 'name'),
            kind: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(hook, 'kind'),
            path: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(hook, 'path'),
            manifest: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(hook, 'manifest'),
            events: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(hook, 'events').map(String),
            hasSucceeded: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(hook, 'last_run', 'phase') === 'Succeeded',
            isRunning: ['Running', 'Unknown'].includes((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(hook, 'last_run', 'phase')),
        })),
        config: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(release, 'config'),
        description: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(release, 'info', 'description'),
        deployedAt: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(release, 'info', 'last_deployed'),
        notes: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(release, 'info', 'notes'),
        applyMethod: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(release, 'apply_method'),
        chart: {
            name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(metadata, 'name'),
            version: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(metadata, 'version'),
            appVersion: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(metadata, 'appVersion'),
            metadata,
            values: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(release, 'chart', 'values'),
            files: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(release, 'chart', 'files').map(storedFile),
            templates: () => templates.map(storedFile),
        },
    };
}
function storedFile(file) {
    return { name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(file, 'name'), data: Buffer.from((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(file, 'data'), 'base64') };
}


/***/ }),

/***/ 65471:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   Oi: () => (/* binding */ findReleases),
/* harmony export */   Tu: () => (/* binding */ canReadReleases),
/* harmony export */   _D: () => (/* binding */ labelRelease),
/* harmony export */   hv: () => (/* binding */ storageRef),
/* harmony export */   oO: () => (/* binding */ annotateRelease),
/* harmony export */   tl: () => (/* binding */ readReleases)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24807);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34618);
/* harmony import */ var _cluster_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2328);
/* harmony import */ var _last_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5255);
/* harmony import */ var _release_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2456);






const STATUSES = [
    'deployed',
    'superseded',
    'failed',
    'pending-install',
    'pending-upgrade',
    'pending-rollback',
    'uninstalling',
    'uninstalled',
    'unknown',
];
const HELM_LABELS = ['name', 'owner', 'status', 'version', 'createdAt', 'modifiedAt'];
/** With more namespaces than this, one list over the whole cluster is tried first. */
const FEW_NAMESPACES = 8;
/** More names than this would make the URL too long for some proxies. */
const FEW_NAMES = 60;
/** False for a HELM_DRIVER that keeps releases outside the cluster's API: ask `helm get` then. */
function canReadReleases({ helmDriver }) {
    return /^(secrets?|configmaps?|)$/.test(helmDriver);
}
/** The latest revision of each wanted release, in the same order; undefined where it is not installed. */
async function readReleases(cluster, wanted) {
    const names = wanted.map(({ namespace, name }) => ({ namespace: namespace || cluster.defaultNamespace, name }));
    const revisions = await revisionsOf(cluster, names, 'status!=superseded');
    const current = latestOfEach(revisions);
    // Where somebody has deleted the newest record, helm carries on from a superseded one.
    const others = names.filter((name) => (current.get(keyOf(name))?.status ?? 'failed') === 'failed');
    const latest = latestOfEach([...revisions, ...(await revisionsOf(cluster, others, 'status=superseded'))]);
    return names.map((name) => latest.get(keyOf(name)));
}
/** Every stored revision of a release, oldest first. */
async function readHistory(cluster, { namespace, name }) {
    const revisions = await listRevisions(cluster, `name=${name}`, namespace || cluster.defaultNamespace);
    return revisions.sort((a, b) => a.revision - b.revision);
}
/**
 * The releases whose latest revision matches a label selector, in the whole cluster. Where RBAC forbids that, only
 * `namespaces` are searched, and `complete` is false.
 */
async function findReleases(cluster, labelSelector, namespaces) {
    const selector = `status!=superseded,${labelSelector}`;
    const everywhere = await listRevisions(cluster, selector).catch((0,_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreStatus */ .NK)(403));
    const own = [...new Set(namespaces.map((namespace) => namespace || cluster.defaultNamespace))];
    const matching = [...latestOfEach(everywhere ?? (await listInEach(cluster, selector, own))).values()];
    // An old failed revision may still carry labels that the release has since lost.
    const latest = await readReleases(cluster, matching);
    const releases = latest.flatMap((release, index) => release && release.revision === matching[index]?.revision ? [release] : []);
    return { releases, complete: everywhere !== undefined };
}
/** Sets labels on a stored revision, without making a new one. Null removes a label. */
async function labelRelease(cluster, release, labels) {
    await cluster.patch(storageRef(cluster, release), { metadata: { labels } });
}
async function annotateRelease(cluster, release, annotations) {
    await cluster.patch(storageRef(cluster, release), { metadata: { annotations } });
}
async function revisionsOf(cluster, wanted, status) {
    const names = [...new Set(wanted.map(({ name }) => name))];
    const namespaces = [...new Set(wanted.map(({ namespace }) => namespace))];
    const canSelect = names.length <= FEW_NAMES && names.every((name) => /^[a-z\d]([a-z\d.-]{0,61}[a-z\d])?$/.test(name));
    const selector = canSelect ? `${status},name in (${names.join(',')})` : status;
    const everywhere = namespaces.length > FEW_NAMESPACES ? await listRevisions(cluster, selector).catch((0,_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreStatus */ .NK)(403)) : undefined;
    return everywhere ?? listInEach(cluster, selector, namespaces);
}
async function listInEach(cluster, selector, namespaces) {
    return (await Promise.all(namespaces.map((namespace) => listRevisions(cluster, selector, namespace)))).flat();
}
async function listRevisions(cluster, selector, namespace) {
    const selection = { apiVersion: 'v1', kind: storageKind(cluster), namespace, labelSelector: `owner=helm,${selector}` };
    return (await cluster.list(selection, { metadataOnly: true })).map((stored) => revisionOf(cluster, stored));
}
function latestOfEach(revisions) {
    const latest = new Map();
    for (const release of revisions.toSorted((a, b) => a.revision - b.revision)) {
        const before = latest.get(keyOf(release));
        const lastDeployed = before?.status === 'deployed' ? before : before?.lastDeployed;
        latest.set(keyOf(release), release.status === 'deployed' ? release : { ...release, lastDeployed });
    }
    return latest;
}
function revisionOf(cluster, stored) {
    const labels = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(stored, 'metadata', 'labels');
    const label = (name) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(labels, name);
    const id = {
        namespace: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(stored, 'metadata', 'namespace'),
        name: label('name'),
        revision: Number(label('version')),
    };
    const annotations = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(stored, 'metadata', 'annotations');
    const own = Object.keys((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(labels) ? labels : {}).filter((name) => !HELM_LABELS.includes(name));
    return {
        ...id,
        status: STATUSES.find((status) => status === label('status')) ?? 'unknown',
        labels: Object.fromEntries(own.map((name) => [name, label(name)])),
        ...((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(annotations) && { annotations: annotations }),
        // Not the label modifiedAt: it follows helm's clock, and a new revision inherits the last one's.
        modified: new Date((0,_last_write_js__WEBPACK_IMPORTED_MODULE_4__/* .lastWriteOf */ .P)(stored, (manager) => manager !== 'hf')),
        created: new Date((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(stored, 'metadata', 'creationTimestamp')),
        wasRelabelled: (name) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .listAt */ .gT)(stored, 'metadata', 'managedFields').some((entry) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(entry, 'manager') === 'hf' && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(entry, 'fieldsV1', 'f:metadata', 'f:labels', `f:${name}`)),
        content: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .R)(() => download(cluster, { ...storageRef(cluster, id), name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(stored, 'metadata', 'name') })),
    };
}
async function download(cluster, ref) {
    const record = `Helm's record ${ref.namespace}/${ref.name}`;
    const stored = await cluster.get(ref);
    if (!stored)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${record} has just been removed`, { hint: 'another deploy may be under way; run again' });
    const data = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(stored, 'data', 'release');
    try {
        return (0,_release_content_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeRelease */ .o)(ref.kind === 'Secret' ? Buffer.from(data, 'base64').toString() : data);
    }
    catch {
        // The parser's message would quote the content, which holds secrets.
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${record} is damaged and cannot be decoded`);
    }
}
function storageKind(cluster) {
    if (!canReadReleases(cluster))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`HELM_DRIVER=${cluster.helmDriver} keeps no releases in the cluster`);
    return cluster.helmDriver.startsWith('configmap') ? 'ConfigMap' : 'Secret';
}
/** The object in which Helm keeps a revision. */
function storageRef(cluster, { namespace, name, revision }) {
    return { apiVersion: 'v1', kind: storageKind(cluster), namespace, name: `sh.helm.release.v1.${name}.v${revision}` };
}
function keyOf({ namespace, name }) {
    return `${namespace}/${name}`;
}


/***/ }),

/***/ 75415:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration),
/* harmony export */   a: () => (/* binding */ formatDuration)
/* harmony export */ });
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93305);

const second = 1000000000n;
const units = new Map([
    ['ns', 1n],
    ['us', 1000n],
    ['\u00b5s', 1000n],
    ['\u03bcs', 1000n],
    ['ms', 1000000n],
    ['s', second],
    ['m', 60n * second],
    ['h', 3600n * second],
]);
/** A Go duration such as `1h30m` or `-1.5s`, in nanoseconds. */
function parseDuration(text) {
    const body = text.replace(/^[-+]/, '');
    if (body === '0')
        return 0n;
    if (body === '')
        return undefined;
    const part = /(\d*)(?:\.(\d*))?([^\d.]+)/y;
    let total = 0n;
    while (part.lastIndex < body.length) {
        const [, whole = '', fraction = '', name = ''] = part.exec(body) ?? [];
        const unit = units.get(name);
        if (unit === undefined || whole + fraction === '')
            return undefined;
        total += (BigInt(whole + fraction) * unit) / 10n ** BigInt(fraction.length);
    }
    const signed = text.startsWith('-') ? -total : total;
    return (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .fitsInt64 */ .ct)(signed) ? signed : undefined;
}
/** As Go prints a duration: `1h30m0s`, `1.5s`, `250ms`. */
function formatDuration(nanoseconds) {
    if (nanoseconds < 0n)
        return `-${formatDuration(-nanoseconds)}`;
    if (nanoseconds === 0n)
        return '0s';
    if (nanoseconds < 1000n)
        return `${nanoseconds}ns`;
    if (nanoseconds < 1000000n)
        return `${withPoint(nanoseconds, 3)}\u00b5s`;
    if (nanoseconds < second)
        return `${withPoint(nanoseconds, 6)}ms`;
    const minutes = nanoseconds / (60n * second);
    const seconds = `${withPoint(nanoseconds % (60n * second), 9)}s`;
    if (minutes === 0n)
        return seconds;
    return `${minutes >= 60n ? `${minutes / 60n}h` : ''}${minutes % 60n}m${seconds}`;
}
function withPoint(amount, places) {
    const digits = String(amount).padStart(places + 1, '0');
    const fraction = digits.slice(-places).replace(/0+$/, '');
    return digits.slice(0, -places) + (fraction && `.${fraction}`);
}


/***/ }),

/***/ 89555:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ jsonIn)
/* harmony export */ });
/** Undefined for text that is no JSON. The parser's message is dropped, since it would quote text that may be secret. */
function jsonIn(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 76061:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ readThroughHelm)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24807);
/* harmony import */ var _clients_cluster_release_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2456);
/* harmony import */ var _clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82273);
/* harmony import */ var _clients_helm_helm_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73389);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17475);





/** For a `HELM_DRIVER` that keeps releases where only helm can read them. It gives no labels, so nothing is skipped. */
async function readThroughHelm(helmRelease) {
    const { helm, settings, state } = helmRelease;
    const args = ['status', settings.name, ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .destinationArguments */ .jf)(settings), '--output', 'json'];
    const result = await helm.run(args, { cwd: state.directory, env: (0,_prepare_js__WEBPACK_IMPORTED_MODULE_3__/* .connectionOf */ .ao)(helmRelease) });
    if (result.exitCode !== 0 && result.stderr.includes('release: not found'))
        return undefined;
    if (result.exitCode !== 0)
        throw (0,_clients_helm_helm_js__WEBPACK_IMPORTED_MODULE_2__/* .helmFailure */ .h4)(args, result);
    const release = JSON.parse(result.stdout);
    return {
        name: settings.name,
        namespace: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(release, 'namespace'),
        revision: Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(release, 'version')),
        status: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(release, 'info', 'status'),
        labels: {},
        modified: new Date((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(release, 'info', 'last_deployed')),
        content: async () => (0,_clients_cluster_release_content_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeRelease */ .o)(Buffer.from(result.stdout).toString('base64')),
    };
}


/***/ }),

/***/ 4436:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ installedRevision),
/* harmony export */   au: () => (/* binding */ manifestWithHooks),
/* harmony export */   tQ: () => (/* binding */ locateReleases)
/* harmony export */ });
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65471);
/* harmony import */ var _deployed_by_helm_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76061);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17475);




/** Reads the releases of each cluster in bulk. */
async function locateReleases(targets, flags, services) {
    const places = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__/* .mapInParallel */ .H)(targets, 0, async (target) => {
        const helmRelease = await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .addressRelease */ .CE)(target, flags, services);
        const cluster = await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .clusterOf */ .es)(helmRelease, services);
        return { ...helmRelease, cluster, namespace: helmRelease.settings.namespace || cluster.defaultNamespace };
    });
    services.selectedSecrets?.noteLocated(places);
    const latest = new Map();
    await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__/* .mapInParallel */ .H)([...new Set(places.map(({ cluster }) => cluster))], 0, async (cluster) => {
        const here = places.filter((place) => place.cluster === cluster);
        const found = (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .canReadReleases */ .Tu)(cluster)
            ? await (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .readReleases */ .tl)(cluster, here.map(({ namespace, settings }) => ({ namespace, name: settings.name })))
            : await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__/* .mapInParallel */ .H)(here, 0, _deployed_by_helm_js__WEBPACK_IMPORTED_MODULE_1__/* .readThroughHelm */ .Q);
        for (const [index, place] of here.entries())
            latest.set(place, found[index]);
    });
    return places.map((place) => ({ ...place, latest: latest.get(place) }));
}
/** The latest revision, unless it is only the history that `helm uninstall --keep-history` leaves. */
function installedRevision({ latest }) {
    return latest?.status === 'uninstalled' ? undefined : latest;
}
/** A revision's manifest and hooks in one text, as `helm template` prints them. */
function manifestWithHooks({ manifest, hooks }) {
    return [manifest, ...hooks.map((hook) => `# Source: ${hook.path}\n${hook.manifest}`)].join('\n---\n');
}


/***/ }),

/***/ 55379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderRealUpgrade: () => (/* binding */ renderRealUpgrade),
/* harmony export */   renderSimulatedUpgrade: () => (/* binding */ renderSimulatedUpgrade)
/* harmony export */ });
/* harmony import */ var _clients_cluster_release_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2456);
/* harmony import */ var _clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82273);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62682);
/* harmony import */ var _clients_helm_helm_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73389);
/* harmony import */ var _clients_helm_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68157);
/* harmony import */ var _deployed_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4436);
/* harmony import */ var _helm_calls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(53666);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33415);
/* harmony import */ var _watchdog_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89958);
/**
 * `helm template` knows no history: to it every release is at revision 1 and has no values to reuse. A chart that can
 * tell the difference is rendered by a dry run of `helm upgrade`. That costs more, so other charts never come here.
 */









/**
 * A dry run against the release's real history. Helm refuses it while a revision is pending, and checks kinds and
 * owners.
 */
function renderRealUpgrade(prepared, reuse, services) {
    return dryRun(prepared, reuse, {}, services);
}
/**
 * A dry run against a made-up history in helm's memory, which ends just before `revision`. Helm still asks the cluster
 * for its capabilities and answers `lookup`, but checks no object. That history holds no values, so `reuse` only drops
 * the chart's defaults.
 */
function renderSimulatedUpgrade(prepared, { revision, namespace, reuse }, services) {
    const { name, version } = prepared.chart;
    const previous = {
        name: prepared.settings.name,
        namespace,
        version: revision - 1,
        info: { status: 'deployed' },
        chart: { metadata: { name, version } },
    };
    const history = services.runtime.scratch.file('history.json', JSON.stringify([previous]));
    return dryRun(prepared, reuse, { HELM_DRIVER: 'memory', HELM_MEMORY_DRIVER_DATA: history }, services);
}
async function dryRun(prepared, reuse, env, services) {
    const { helm, settings } = prepared;
    const flags = [
        ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .renderArguments */ .RN)(settings),
        (0,_clients_helm_version_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtLeast */ .du)(helm.version, 3, 13) ? '--dry-run=server' : '--dry-run',
        ...['--disable-openapi-validation', `--${reuse}-values`, '--output', 'json'],
    ];
    const extra = (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)((0,_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .renderFlagsOf */ .PP)(prepared).filter(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .isForUpgrade */ .q2));
    const { args, call } = await (0,_helm_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .chartInvocation */ .B8)(prepared, { verb: ['upgrade'], flags, extra, buildFlags: [] }, services);
    const limits = { watchdog: (0,_watchdog_js__WEBPACK_IMPORTED_MODULE_8__.helmWatchdog)(prepared, args, services), timeoutMs: _clients_helm_helm_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_HELM_CALL_MS */ .cH };
    const result = await helm.run(args, { ...call, ...limits, env: { ...call.env, ...env } });
    services.runtime.signal.throwIfAborted();
    if (result.exitCode !== 0)
        throw (0,_clients_helm_helm_js__WEBPACK_IMPORTED_MODULE_3__/* .helmFailure */ .h4)(args, result);
    // A wrapper or plugin may print lines of its own around the release.
    const release = result.stdout.split('\n').findLast((line) => line.startsWith('{"name":'));
    if (!release)
        throw (0,_clients_helm_helm_js__WEBPACK_IMPORTED_MODULE_3__/* .helmFailure */ .h4)(args, { ...result, stdout: '', stderr: 'it printed no release' });
    return (0,_deployed_js__WEBPACK_IMPORTED_MODULE_5__/* .manifestWithHooks */ .au)((0,_clients_cluster_release_content_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeRelease */ .o)(Buffer.from(release).toString('base64')));
}


/***/ }),

/***/ 89958:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ HelmStuck),
  helmWatchdog: () => (/* binding */ helmWatchdog)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/clients/cluster/cluster-error.js
var cluster_error = __webpack_require__(2328);
// EXTERNAL MODULE: ./lib/clients/cluster/releases.js
var releases = __webpack_require__(65471);
// EXTERNAL MODULE: ./lib/lang/go/duration.js
var duration = __webpack_require__(75415);
// EXTERNAL MODULE: ./lib/clients/helm/settings.js
var settings = __webpack_require__(25896);
;// CONCATENATED MODULE: ./lib/clients/helm/longest-run.js


/** For what `--timeout` does not cover: rendering, and writing each object past the cluster's webhooks. */
const UNTIMED_MS = 60 * 60_000;
/** Helm waits for the hook's earlier copy to be deleted, for the hook to finish, and for it to be deleted. */
const WAITS_PER_HOOK = 3;
/** An atomic upgrade that fails is rolled back, which may take as long again. */
const PASSES = 2;
/** The `--timeout` that helm will obey: the last. It is not positive where the user has asked for none. */
function timeoutMsOf(args) {
    const at = args.findLastIndex((arg) => /^--timeout(=|$)/.test(arg));
    const given = at < 0 ? undefined : (0,duration/* parseDuration */.E)(args[at]?.split('=')[1] ?? args[at + 1] ?? '');
    return given === undefined ? settings/* DEFAULT_TIMEOUT_SECONDS */.KU * 1000 : Number(given / 1000000n);
}
/** The longest that a helm which is not stuck can run. Its `--timeout` applies to each wait, not to the whole. */
function longestRunMs(timeoutMs, hooks) {
    return timeoutMs > 0 ? UNTIMED_MS + PASSES * (1 + WAITS_PER_HOOK * hooks) * timeoutMs : Number.POSITIVE_INFINITY;
}

// EXTERNAL MODULE: ./lib/pipeline/release/prepare.js
var prepare = __webpack_require__(17475);
;// CONCATENATED MODULE: ./lib/pipeline/release/watchdog.js







/** hf ended helm, because helm would never have ended by itself. */
class HelmStuck extends user_error/* UserError */.yo {
}
const OUTAGE_VARIABLE = 'HF_OUTAGE_TIMEOUT';
/** How long the cluster must be silent before helm is ended. A control plane that restarts is back sooner. */
const MIN_OUTAGE_MS = 5 * 60_000;
/** A render changes nothing, so ending one early costs nothing. */
const RENDER_OUTAGE_MS = 60_000;
const PROBE_MS = 30_000;
/** How many hooks a release is taken to have if its records cannot be read. */
const ASSUMED_HOOKS = 50;
/**
 * Helm puts no limit on a single request, so a cluster that falls silent holds it for ever. A slow deploy looks the
 * same from outside, so it takes evidence to end helm: the cluster does not answer us either, or all its waits must be
 * over.
 */
function helmWatchdog(release, args, services) {
    const { settings } = release;
    const timeoutMs = timeoutMsOf(args);
    const isRender = args[0] === 'template' || args.includes('--dry-run=server');
    const usualOutageMs = isRender ? RENDER_OUTAGE_MS : Math.max(timeoutMs, MIN_OUTAGE_MS);
    const outageMs = chosenOutageMs(services.runtime.env) ?? usualOutageMs;
    const probeMs = Math.min(PROBE_MS, outageMs / 4);
    const stuck = (reason, hint) => {
        services.runtime.log.warn(`${settings.name}: stopping helm, since ${reason}`);
        return new HelmStuck(`helm ${args[0]} was stopped, since ${reason}`, { hint });
    };
    async function watch(ended) {
        const started = performance.now();
        let silentMs = 0;
        let hooks;
        for (;;) {
            const roundStarted = performance.now();
            await (0,promises_.setTimeout)(probeMs, undefined, { signal: ended, ref: false });
            // Helm may know a way to the cluster that we do not.
            const cluster = await (0,prepare/* clusterOf */.es)(release, services).catch(() => undefined);
            const isSilent = cluster && (await givesNoAnswer(cluster, settings, probeMs));
            if (performance.now() - started > longestRunMs(timeoutMs, 0))
                hooks ??= await countHooks(cluster, settings);
            if (ended.aborted)
                return;
            // A longer round means that this process was held up, as by a template's `exec`.
            silentMs = isSilent ? silentMs + Math.min(performance.now() - roundStarted, 2 * probeMs) : 0;
            if (cluster && silentMs >= outageMs) {
                const hint = `run again once it is back. ${OUTAGE_VARIABLE} sets how many seconds to wait for it`;
                throw stuck(`the cluster at ${cluster.server} has not answered for ${inWords(outageMs)}`, hint);
            }
            const longestMs = longestRunMs(timeoutMs, hooks ?? 0);
            if (performance.now() - started > longestMs) {
                const hint = "a post-renderer or a credential plugin may hang. If it was only slow, raise the release's timeout";
                throw stuck(`it has run for over ${inWords(longestMs)}, which is more than all its waits together`, hint);
            }
        }
    }
    return { watch, graceMs: 2 * probeMs };
}
function chosenOutageMs(env) {
    const text = env[OUTAGE_VARIABLE];
    if (!text)
        return undefined;
    if (Number(text) > 0)
        return Number(text) * 1000;
    throw new user_error/* UserError */.yo(`${OUTAGE_VARIABLE} must be a number of seconds above 0, not "${text}"`);
}
/**
 * Whether a request to the cluster goes unanswered. A refusal is an answer, and a fault on our own side proves nothing.
 */
async function givesNoAnswer(cluster, { namespace }, withinMs) {
    const signal = AbortSignal.timeout(Math.ceil(withinMs));
    const ref = { apiVersion: 'v1', kind: 'Namespace', namespace: '', name: namespace || cluster.defaultNamespace };
    try {
        await cluster.get(ref, { metadataOnly: true, signal });
        return false;
    }
    catch (error) {
        return (0,cluster_error/* hasStatus */.Ro)(error, 0) || (signal.aborted && !(error instanceof user_error/* UserError */.yo));
    }
}
/** The most hooks that a revision runs, of those that helm may be going to or coming back to. */
async function countHooks(cluster, release) {
    if (!cluster || !(0,releases/* canReadReleases */.Tu)(cluster))
        return ASSUMED_HOOKS;
    try {
        const history = await (0,releases/* readHistory */.Lu)(cluster, release);
        const recent = history.filter(({ status }, index) => status === 'deployed' || index >= history.length - 2);
        const contents = await Promise.all(recent.map((revision) => revision.content()));
        return Math.max(0, ...contents.map(({ hooks }) => hooks.flatMap(({ events }) => events).length));
    }
    catch {
        return ASSUMED_HOOKS;
    }
}
function inWords(ms) {
    return (0,duration/* formatDuration */.a)(BigInt(Math.round(ms)) * 1000000n);
}


/***/ })

};
//# sourceMappingURL=clients-cluster-releases.5379.js.map
