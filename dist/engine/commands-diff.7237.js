export const id = 7237;
export const ids = [7237,2328,7187];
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

/***/ 82273:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ serverRenderArguments),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   RN: () => (/* binding */ renderArguments),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   ZD: () => (/* binding */ repeated),
/* harmony export */   bU: () => (/* binding */ rollbackArguments),
/* harmony export */   hm: () => (/* binding */ upgradeArguments),
/* harmony export */   jC: () => (/* binding */ uninstallArguments),
/* harmony export */   jf: () => (/* binding */ destinationArguments),
/* harmony export */   oJ: () => (/* binding */ commonArguments),
/* harmony export */   oQ: () => (/* binding */ lookupAloneArguments),
/* harmony export */   uK: () => (/* binding */ option),
/* harmony export */   vF: () => (/* binding */ capabilityArguments),
/* harmony export */   z1: () => (/* binding */ escapedPath)
/* harmony export */ });
/* harmony import */ var _extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62682);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25896);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68157);



/** `[--name]` if `on`. */
function flag(name, on) {
    return on ? [name] : [];
}
/** `[--name, value]` unless the value is empty. */
function option(name, value) {
    return value ? [name, value] : [];
}
function repeated(name, values) {
    return (values ?? []).flatMap((value) => [name, value]);
}
function seconds(name, count) {
    return count ? [name, `${count}s`] : [];
}
function destinationArguments({ namespace, kubeContext }) {
    return [...option('--namespace', namespace), ...option('--kube-context', kubeContext)];
}
/** The flags that decide what a chart renders, bar its values and its post-renderer. */
function renderArguments(settings) {
    return [
        ...destinationArguments(settings),
        ...flag('--enable-dns', settings.enableDns),
        ...flag('--skip-schema-validation', settings.skipSchemaValidation),
    ];
}
/** Helm reads the path of a `--set-file` as it does any value: a backslash escapes, and a comma ends it. */
function escapedPath(path) {
    return path.replace(/[\\{},]/g, '\\$&');
}
/** Linux allows one argument 128 KiB, and the longest name of an API has under 400 characters. */
const APIS_PER_ARGUMENT = 300;
function capabilityArguments(apiVersions, kubeVersion) {
    const lists = Array.from({ length: Math.ceil(apiVersions.length / APIS_PER_ARGUMENT) }, (_, index) => apiVersions.slice(index * APIS_PER_ARGUMENT, (index + 1) * APIS_PER_ARGUMENT).join(','));
    return [...repeated('--api-versions', lists), ...option('--kube-version', kubeVersion)];
}
/** Makes `helm template` ask the cluster for its capabilities and answer `lookup`. */
function serverRenderArguments(helm) {
    return [...flag('--validate', helm.major === 3), ...flag('--dry-run=server', (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 13))];
}
/** Makes `helm template` answer `lookup` and ask the cluster nothing else, if this helm can. */
function lookupAloneArguments(helm) {
    return flag('--dry-run=server', helm.major === 3 && helm.minor >= 13);
}
/** The flags of `helm upgrade --install`, bar its values and its post-renderer. */
function upgradeArguments(settings, helm) {
    const labels = Object.entries(settings.labels).map(([key, value]) => `${key}=${value}`);
    return [
        ...renderArguments(settings),
        ...waitArguments(settings, helm),
        ...flag(helm.major === 3 ? '--force' : '--force-replace', settings.force),
        ...flag('--force-conflicts', settings.forceConflicts),
        ...flag('--recreate-pods', settings.recreatePods && helm.major === 3),
        ...flag(helm.major === 3 ? '--atomic' : '--rollback-on-failure', settings.rollbackOnFailure),
        ...flag('--cleanup-on-fail', settings.cleanupOnFail),
        ...flag('--create-namespace', settings.createNamespace),
        ...flag('--disable-openapi-validation', settings.disableOpenApiValidation),
        ...option('--labels', (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 13) ? labels.sort().join(',') : ''),
        ...option('--description', settings.description),
        ...flag('--hide-notes', settings.hideNotes && (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 16)),
        ...flag('--take-ownership', settings.takeOwnership && (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 17)),
        ...flag(`--server-side=${(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .serverSideOf */ .WY)(settings)}`, (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .serverSideOf */ .WY)(settings) !== '' && helm.major === 4),
        // Helm 4 would apply them once more on an install, and conflict with what hf has applied.
        ...flag('--skip-crds', settings.skipCrds || (settings.upgradeCrds && !(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .isDryRun */ .vG)(settings))),
        `--${(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .valuesReuse */ .zL)(settings)}-values`,
        ...['--history-max', String(settings.historyMax)],
        ...(0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(settings.syncArgs.filter((one) => !(0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .choosesReuse */ .PY)(one))),
    ];
}
/** The user's `args`, for the end of any helm command. */
function commonArguments({ args }) {
    return (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(args.filter((one) => !(0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .choosesReuse */ .PY)(one)));
}
function uninstallArguments(settings, helm) {
    return [
        ...['uninstall', settings.name, ...destinationArguments(settings)],
        ...option('--cascade', (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 12) ? settings.cascade : ''),
        ...flag('--wait', settings.deleteWait),
        ...seconds('--timeout', settings.deleteWait ? settings.deleteTimeout : 0),
    ];
}
function rollbackArguments(settings, revision, helm) {
    return [
        ...['rollback', settings.name, String(revision), ...destinationArguments(settings)],
        ...waitArguments(settings, helm),
        ...flag('--force-conflicts', settings.forceConflicts),
        ...flag('--cleanup-on-fail', settings.cleanupOnFail),
        ...['--history-max', String(settings.historyMax)],
    ];
}
function waitArguments(settings, helm) {
    return [
        ...flag(settings.wait === 'legacy' && helm.major === 4 ? '--wait=legacy' : '--wait', settings.wait !== false),
        ...flag('--wait-for-jobs', settings.waitForJobs),
        ...seconds('--timeout', settings.timeout),
    ];
}


/***/ }),

/***/ 57767:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diff: () => (/* binding */ diff),
/* harmony export */   makePlan: () => (/* binding */ makePlan),
/* harmony export */   planSelections: () => (/* binding */ planSelections)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _pipeline_deploy_result_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20563);
/* harmony import */ var _pipeline_gate_seal_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(37187);
/* harmony import */ var _pipeline_plan_against_cluster_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18247);
/* harmony import */ var _pipeline_plan_diff_args_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44327);
/* harmony import */ var _pipeline_plan_doubts_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(57993);
/* harmony import */ var _pipeline_plan_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23098);
/* harmony import */ var _pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24153);
/* harmony import */ var _pipeline_plan_prune_finder_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86195);
/* harmony import */ var _pipeline_plan_risks_level_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54761);
/* harmony import */ var _pipeline_plan_risks_needs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(22358);
/* harmony import */ var _pipeline_release_failed_charts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(12069);
/* harmony import */ var _pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3288);
/* harmony import */ var _pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(75231);
/* harmony import */ var _pipeline_release_settings_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(65479);
/* harmony import */ var _pipeline_report_print_plan_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(86556);
/* harmony import */ var _secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(91791);

















async function diff(options, session, print = _pipeline_report_print_plan_js__WEBPACK_IMPORTED_MODULE_13__/* .printPlan */ .Zn) {
    await (0,_pipeline_report_print_plan_js__WEBPACK_IMPORTED_MODULE_13__/* .layoutFor */ .Q2)(options, session);
    const gate = options.planFile !== undefined || options.seal ? await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(6378), __webpack_require__.e(2594), __webpack_require__.e(5823), __webpack_require__.e(9783), __webpack_require__.e(4499), __webpack_require__.e(9234)]).then(__webpack_require__.bind(__webpack_require__, 34499)) : undefined;
    const { seal, broken = [], ...planned } = await planSelections(options, session, gate?.sealerFor(options, session));
    const plan = await withOthers(planned, options, session);
    if (seal && broken.length === 0)
        gate?.deliverSeal(seal, options.planFile, session);
    // The plan is still reported if printing it fails, as it does with a broken HELM_DIFF_TPL.
    await (0,_pipeline_deploy_result_js__WEBPACK_IMPORTED_MODULE_1__/* .withResult */ .o)(async (result) => {
        result.plan = plan;
        await print(plan, options, session);
        failIfBroken(broken, session);
        (0,_pipeline_plan_risks_level_js__WEBPACK_IMPORTED_MODULE_7__/* .failOnRisk */ .F)([plan], options.failOnRisk);
    });
    const isDetailed = options.detailedExitcode || plan.releases.some(({ view }) => view?.detailedExitcode);
    return { exitCode: isDetailed && (0,_pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .hasChanges */ .ik)(plan) ? _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.changed : _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.ok, plan, seal };
}
/** A review of one environment says which others the change touches. */
async function withOthers({ plan, project }, options, session) {
    const { against, base, shownEnvironments = [] } = options;
    const ref = against || base;
    if (!ref || shownEnvironments === 'all')
        return plan;
    const shown = [plan.environment, ...shownEnvironments];
    if (project.declaredEnvironments.every((name) => shown.includes(name)))
        return plan;
    const { withOtherEnvironments } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(6378), __webpack_require__.e(2594), __webpack_require__.e(5823), __webpack_require__.e(7300)]).then(__webpack_require__.bind(__webpack_require__, 57300));
    return withOtherEnvironments(plan, { ref, project, shown }, options, session);
}
async function makePlan(options, session) {
    const { plan, broken = [] } = await planSelections(options, session);
    failIfBroken(broken, session);
    return plan;
}
/** Each error is logged by itself, so that the action marks each one's line. */
function failIfBroken([first, ...others], { runtime, redactor }) {
    for (const error of others) {
        const origin = error.origin ?? error.chain.find((frame) => frame.origin)?.origin;
        runtime.log.error((0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_14__/* .describeSafely */ .s4)(error, runtime.cwd, redactor), origin);
    }
    if (first)
        throw first;
}
async function planSelections(options, session, sealer) {
    const { sides, ...found } = await compare(options, session, sealer);
    const compared = { ...found, plan: (0,_pipeline_plan_doubts_js__WEBPACK_IMPORTED_MODULE_15__/* .withDoubts */ .O)(found.plan, found.project) };
    const looksBack = options.against || options.base || options.comparesHandling || sealer;
    const planned = looksBack
        ? await (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(6378), __webpack_require__.e(5823), __webpack_require__.e(9783), __webpack_require__.e(6936)]).then(__webpack_require__.bind(__webpack_require__, 96424))).withHandling(compared, sides, options, session)
        : compared;
    const { plan, seal } = planned;
    const declared = [...new Set(session.options.unreviewedEnv)].sort();
    if (declared.length === 0)
        return planned;
    const note = `These variables are declared unreviewed, so the deploy may give them other values: ${declared.join(', ')}.`;
    const audit = plan.audit && { ...plan.audit, findings: [...plan.audit.findings, 'variables are declared unreviewed'] };
    return { ...planned, plan: { ...plan, audit, notes: [...plan.notes, note] }, seal: seal && (0,_pipeline_gate_seal_js__WEBPACK_IMPORTED_MODULE_16__/* .allowingDeclared */ .Wk)(seal) };
}
async function compare(given, session, sealer) {
    const options = (0,_pipeline_plan_options_js__WEBPACK_IMPORTED_MODULE_4__/* .withSecretsPolicy */ .Gw)(given, session);
    if (options.against) {
        const live = ['drift', 'preflight'].find((flag) => options[flag]);
        if (live)
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`--${live} needs the cluster, and --against asks none`, { exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.usage });
        const { planAgainstRevision } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(6378), __webpack_require__.e(2594), __webpack_require__.e(5823), __webpack_require__.e(7171)]).then(__webpack_require__.bind(__webpack_require__, 97171));
        const compared = await planAgainstRevision(options.against, session.options, options, session, sealer?.read.bind(sealer));
        const { project, plan, selections, broken } = compared;
        (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_10__/* .checkShard */ .Fo)(project, selections, options);
        if (!(0,_pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .hasChanges */ .ik)(plan) && !options.shard)
            await (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_10__/* .requireMatch */ .vt)(session, selections);
        return {
            project,
            plan,
            selections,
            broken,
            sides: compared,
            touched: [...compared.touched.keys()],
            seal: await sealer?.sealRevisionPlan(compared),
        };
    }
    const selections = await (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_10__/* .select */ .Lt)(session, options);
    const project = await session.project();
    const targets = (0,_pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_11__/* .targetsOf */ .QR)(selections);
    const isDry = ({ state, release }) => (0,_pipeline_plan_diff_args_js__WEBPACK_IMPORTED_MODULE_3__/* .asksNoCluster */ .Wv)((0,_pipeline_release_settings_js__WEBPACK_IMPORTED_MODULE_12__/* .helmSettings */ .S)(state, release, options).diffArgs);
    // A seal, a drift and a preflight all need the cluster's answer.
    if (targets.length > 0 && targets.every(isDry) && !sealer && !options.drift && !options.preflight) {
        const { planAsInstall } = await __webpack_require__.e(/* import() */ 9756).then(__webpack_require__.bind(__webpack_require__, 59756));
        return {
            sides: { steps: [] },
            project,
            selections,
            plan: await planAsInstall(project.environment, selections, options, session),
        };
    }
    const { prepared, orphans } = (0,_pipeline_plan_prune_finder_js__WEBPACK_IMPORTED_MODULE_6__/* .orphanFinder */ .$)(project, options, session);
    const steps = await (0,_pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_11__/* .betweenHooks */ .lC)(selections, 'diff', options, session, async (batch) => {
        prepared(batch);
        const { withFindingsLive } = await Promise.all(/* import() */[__webpack_require__.e(5949), __webpack_require__.e(4478)]).then(__webpack_require__.bind(__webpack_require__, 34478));
        const ready = await (0,_pipeline_release_failed_charts_js__WEBPACK_IMPORTED_MODULE_9__/* .withoutFailedCharts */ .Bn)(batch, options, session);
        const planned = await (0,_pipeline_plan_against_cluster_js__WEBPACK_IMPORTED_MODULE_2__/* .planAgainstCluster */ .j9)(ready, options, session, (one) => withFindingsLive(one, options, session));
        await sealer?.readSteps(planned);
        if (!options.preflight)
            return planned;
        return (await __webpack_require__.e(/* import() */ 1263).then(__webpack_require__.bind(__webpack_require__, 71263))).withPreflightRisks(planned, session);
    });
    const { steps: pruning, notes } = await orphans(steps.flat());
    if (pruning.length === 0 && !options.shard)
        await (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_10__/* .requireMatch */ .vt)(session, selections);
    const all = [...steps.flat(), ...pruning];
    const plan = await (0,_pipeline_plan_risks_needs_js__WEBPACK_IMPORTED_MODULE_8__/* .withLiveNeedRisks */ .t8)({ ...(0,_pipeline_plan_against_cluster_js__WEBPACK_IMPORTED_MODULE_2__/* .planOf */ .XC)(project.environment, all), notes }, project, options, session);
    const seal = await sealer?.sealSteps(project, all);
    const sides = { steps: steps.flat() };
    if (session.leftOut?.length)
        return { project, plan, selections: (0,_pipeline_release_failed_charts_js__WEBPACK_IMPORTED_MODULE_9__/* .withoutLeftOut */ .iB)(selections, session), sides };
    const planned = { project, plan, selections, seal, sides };
    if (!options.base)
        return planned;
    const hasUnreadValue = plan.releases.some(({ risks }) => risks?.some(({ kind }) => kind === 'value-unread'));
    if (!(0,_pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .hasChanges */ .ik)(plan) && !hasUnreadValue) {
        // Only beside another environment can this one's want of changes be part of a routine change.
        if ((options.shownEnvironments?.length ?? 0) < 2)
            return planned;
        const { auditIfUntouched } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(6378), __webpack_require__.e(2594), __webpack_require__.e(5823), __webpack_require__.e(2832)]).then(__webpack_require__.bind(__webpack_require__, 52832));
        const audit = await auditIfUntouched(project, options.base, options, session);
        return { ...planned, plan: { ...plan, audit } };
    }
    const { markWaiting } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(6378), __webpack_require__.e(2594), __webpack_require__.e(5823), __webpack_require__.e(7171), __webpack_require__.e(443)]).then(__webpack_require__.bind(__webpack_require__, 70443));
    return { ...planned, plan: await markWaiting(plan, options.base, session.options, options, session) };
}


/***/ }),

/***/ 51093:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aB: () => (/* binding */ toJson),
/* harmony export */   fp: () => (/* binding */ quoteJson),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _go_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87576);
/* harmony import */ var _go_numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93305);
/* harmony import */ var _calendar_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52321);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39735);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94626);






/** As Go's `encoding/json` writes it. */
function toJson(value, options = {}) {
    const step = typeof options.indent === 'number' ? ' '.repeat(options.indent) : (options.indent ?? '');
    const quote = (text) => quoteJson(text, options.escapeHtml ?? true);
    const enclose = (open, items, close, depth) => {
        if (step === '' || items.length === 0)
            return open + items.join(',') + close;
        const margin = `\n${step.repeat(depth)}`;
        return open + margin + step + items.join(`,${margin}${step}`) + margin + close;
    };
    const write = (item, depth) => {
        if (typeof item === 'string')
            return quote(item);
        if (typeof item === 'number')
            return jsonNumber(item);
        if (item === null || typeof item !== 'object')
            return String(item);
        if (item instanceof _value_js__WEBPACK_IMPORTED_MODULE_5__/* .Timestamp */ .D)
            return quote((0,_calendar_js__WEBPACK_IMPORTED_MODULE_3__/* .formatRfc3339 */ .ZA)(item));
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .checkNesting */ .n6)(depth);
        if (Array.isArray(item)) {
            const items = item.map((one) => write(one, depth + 1));
            return enclose('[', items, ']', depth);
        }
        const entries = options.keepOrder || item instanceof _value_js__WEBPACK_IMPORTED_MODULE_5__/* .FieldMap */ .z ? [...item] : (0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(item);
        const members = entries.map(([key, one]) => `${quote(key)}:${step && ' '}${write(one, depth + 1)}`);
        return enclose('{', members, '}', depth);
    };
    return write(value, 0);
}
function jsonNumber(number) {
    if (!Number.isFinite(number))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`JSON cannot hold the number ${(0,_go_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .formatFloat */ .kr)(number)}`);
    return Object.is(number, -0) ? '-0' : String(number);
}
function quoteJson(text, escapeHtml = true) {
    const special = escapeHtml ? /\\\\|\\ud[89a-f]..|[<>&\u2028\u2029]/g : /\\\\|\\ud[89a-f]..|[\u2028\u2029]/g;
    return JSON.stringify(text).replace(special, (found) => {
        if (found.length === 1)
            return `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
        return found.length === 2 ? found : '\\ufffd';
    });
}
/** Every number is a float, as in Go, unless `integers` keeps those written without a point or an exponent. */
function parseJson(text, options = {}) {
    checkSyntax(text);
    // `JSON.parse` has vouched for the syntax, but it reorders numeric keys and rounds long integers.
    const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g;
    const next = () => tokens.exec(text)?.[0] ?? '';
    const read = (token, depth) => {
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .checkNesting */ .n6)(depth);
        if (token === '[') {
            const list = [];
            for (let item = next(); item !== ']'; item = next())
                list.push(read(item, depth + 1));
            return list;
        }
        if (token !== '{')
            return readScalar(token, options.integers ?? false);
        const map = new Map();
        for (let key = next(); key !== '}'; key = next())
            map.set(readString(key), read(next(), depth + 1));
        return map;
    };
    return read(next(), 0);
}
function checkSyntax(text) {
    try {
        JSON.parse(text);
    }
    catch (error) {
        // Node's message quotes the text, which may be secret.
        const position = /at position \d+/.exec(String(error))?.[0];
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the text is not valid JSON${position ? ` ${position}` : ''}`);
    }
}
function readScalar(token, integers) {
    if (token.startsWith('"'))
        return readString(token);
    if (token === 'null')
        return null;
    if (token === 'true' || token === 'false')
        return token === 'true';
    if (integers && /^-?\d+$/.test(token))
        return BigInt(token);
    if (!Number.isFinite(Number(token)))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('a number in the JSON text is too large');
    return Number(token);
}
function readString(token) {
    return String(JSON.parse(token)).replace(/[\ud800-\udfff]/gu, '\ufffd');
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

/***/ 37187:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CT: () => (/* binding */ ALL_UNSET),
/* harmony export */   Wk: () => (/* binding */ allowingDeclared),
/* harmony export */   f9: () => (/* binding */ ANY_CONTEXT),
/* harmony export */   jp: () => (/* binding */ isSealedChange),
/* harmony export */   nm: () => (/* binding */ INPUT_KINDS),
/* harmony export */   sA: () => (/* binding */ isHandledAnew),
/* harmony export */   uM: () => (/* binding */ UNDECLARED),
/* harmony export */   un: () => (/* binding */ NOT_REVIEWED),
/* harmony export */   z3: () => (/* binding */ SEALED_ACTIONS)
/* harmony export */ });
/**
 * The gate makes sure that a deploy carries out only what was reviewed. Start reading here.
 *
 * A review seals its plan: for each release it writes down the action and a digest of the inputs, which are the chart,
 * values, flags, hooks and post-renderer. The deploy seals its own plan in the same way and compares the two before it
 * changes anything. Inputs are compared and not manifests, because a review may have neither the cluster nor the keys.
 *
 * For example, a review seals `web/shop: upgrade, 3fa1…`. Someone then edits a values file, so the deploy gets
 * `web/shop: upgrade, 90c7…`, and stops with "it differs in its values".
 *
 * A seal is published, in a comment or an output, so no digest in it may depend on the plain text of a known secret: a
 * short one could be guessed from it. A secret counts by its ciphertext, its reference or its variable's name. So the
 * gate does not notice a value that changes behind a reference or a variable. A seal is not signed, and is only as
 * trustworthy as the place that it was read from.
 *
 * - `sealer.ts` makes a seal, from `public-view.ts`, `public-inputs.ts`, `input-digests.ts` and `project-files.ts`.
 *   `by-name.ts` adds what a variable's name would hide, and `named-inputs.ts` the names that a refusal gives.
 * - `handling.ts` finds changed hooks, scripts and settings, and `shown.ts` shows them and checks that they were shown.
 * - `circumstances.ts` tells a rotated secret, another helm and a second attempt from a change.
 * - `format.ts` writes and reads it.
 * - `differences.ts` checks a deploy against one seal.
 * - `merged-reviews.ts`, with `past-inputs.ts`, checks it against the reviews of all merges since the last deploy.
 *
 * Two tables outside this folder matter: `helmfile/modes.ts` says what an evaluation may do, and
 * `release/fingerprint.ts` says which helm settings count.
 */
/** The key in `behind` for a release without any of the variables that count by their names. */
const ALL_UNSET = '*';
const SEALED_ACTIONS = ['install', 'upgrade', 'uninstall', 'none'];
/** The kinds of input that a refusal tells apart. */
const INPUT_KINDS = ['chart', 'values', 'flags', 'hooks', 'post-renderer'];
/** Sealed in place of the kube context when the command line chose it, since its name differs between kubeconfigs. */
const ANY_CONTEXT = '*';
/** The `unsealableReason` of a release whose changes the review could not show. Seals hold this text. */
const NOT_REVIEWED = 'it was not reviewed';
/** The `inputs` of a release that the helmfile no longer declares. Seals hold this text. */
const UNDECLARED = 'undeclared';
function isSealedChange({ action }) {
    return action !== 'none';
}
/** Whether a review against the base showed another hook, script or setting for the release. */
function isHandledAnew({ name, deployed, unsealableReason }, { shown = [] }) {
    return !deployed && !unsealableReason && shown.some(({ release }) => release.split('/').at(-1) === name);
}
/**
 * A review's seal, in which each release that a declared variable reaches may be upgraded. The review saw one value of
 * that variable, and the deploy may have another.
 */
function allowingDeclared(seal) {
    const mayChange = (release) => !isSealedChange(release) && release.unreviewedEnv !== undefined;
    return { ...seal, releases: seal.releases.map((one) => (mayChange(one) ? { ...one, action: 'upgrade' } : one)) };
}


/***/ }),

/***/ 54761:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ failOnRisk),
/* harmony export */   P: () => (/* binding */ riskLevelOf)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24153);


const LEVELS = ['none', 'medium', 'high'];
function riskLevelOf(plans) {
    const levels = plans.flatMap(({ releases }) => releases.map(levelOf));
    return LEVELS.findLast((level) => levels.includes(level)) ?? 'none';
}
/** Throws if a release has a risk of the severity `least` or above. */
function failOnRisk(plans, least) {
    if (!least)
        return;
    const reaches = (release) => levelOf(release) === 'high' || levelOf(release) === least;
    const names = new Set(plans.flatMap(({ releases }) => releases.filter(reaches).map(({ name }) => name)));
    if (names.size === 0)
        return;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`fail-on-risk is ${least}, and these releases reach it: ${[...names].join(', ')}`);
}
/** Nobody knows the risks of a change that could not be reviewed, so it does not pass for one without any. */
function levelOf(release) {
    if (release.risks?.some(({ severity }) => severity === 'high'))
        return 'high';
    return release.risks?.length || (0,_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .isTouchedUnseen */ .v$)(release) ? 'medium' : 'none';
}


/***/ }),

/***/ 22358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mA: () => (/* binding */ keptBy),
/* harmony export */   t8: () => (/* binding */ withLiveNeedRisks),
/* harmony export */   uv: () => (/* binding */ withNeedRisk)
/* harmony export */ });
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4436);
/* harmony import */ var _risk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39232);


/** The releases that a project does not ask to uninstall, whether or not they are selected or enabled. */
function keptBy(project) {
    return project.states.flatMap((state) => state.releases.flatMap((release) => (release.installed ? { project, state, release } : [])));
}
/** The risk goes to the release that is uninstalled, since a selector or a shard may leave the others out. */
function withNeedRisk(plan, staying) {
    const names = staying.filter((one) => losesNeed(one, plan)).map(({ release }) => release.name);
    if (names.length === 0)
        return plan;
    const sentence = (0,_risk_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `it is a need of ${(0,_risk_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(names)}, which will keep running without it`;
    const risk = { kind: 'need-uninstalled', severity: 'medium', sentence };
    return { ...plan, risks: [...(plan.risks ?? []), risk] };
}
/** Only the cluster knows whether a release still runs whose condition is off. */
async function withLiveNeedRisks(plan, project, options, services) {
    const needy = keptBy(project).filter((one) => plan.releases.some((release) => losesNeed(one, release)));
    const disabled = needy.filter(({ release }) => !release.enabled);
    const located = disabled.length > 0 ? await (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_0__/* .locateReleases */ .tQ)(disabled, options, services) : [];
    const staying = [...needy.filter(({ release }) => release.enabled), ...located.filter(_release_deployed_js__WEBPACK_IMPORTED_MODULE_0__/* .installedRevision */ .AB)];
    return { ...plan, releases: plan.releases.map((release) => withNeedRisk(release, staying)) };
}
function losesNeed({ state, release }, plan) {
    if (plan.action !== 'uninstall')
        return false;
    // Only a live plan fills in the default namespace and context.
    const isAt = (declared, planned) => declared === '' || declared === planned;
    return state.releases.some(({ id, name, namespace, kubeContext }) => name === plan.name &&
        release.needs.includes(id) &&
        isAt(namespace, plan.namespace) &&
        isAt(kubeContext, plan.kubeContext));
}


/***/ })

};
//# sourceMappingURL=commands-diff.7237.js.map
