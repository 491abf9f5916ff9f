export const id = 1688;
export const ids = [1688,2328];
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

/***/ 82874:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runRunbook: () => (/* binding */ runRunbook)
/* harmony export */ });
/* harmony import */ var _secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91791);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15187);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96503);



const deploy = async (mode, options, session) => (await Promise.all(/* import() */[__webpack_require__.e(7475), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(111), __webpack_require__.e(8309), __webpack_require__.e(7684), __webpack_require__.e(3873), __webpack_require__.e(9114), __webpack_require__.e(4153)]).then(__webpack_require__.bind(__webpack_require__, 39114)))[mode](options, session);
/** Checks the whole runbook, and only then takes its first step. */
async function runRunbook(direction, options, session, inCode = {}) {
    const opened = (0,_session_js__WEBPACK_IMPORTED_MODULE_2__/* .openRunbookSession */ .Z)(options, session);
    try {
        const run = await (0,_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadRunbook */ .X)(options, opened, session, { ...inCode, deploy });
        await run.check(direction);
        try {
            await run.carryOut(direction);
        }
        finally {
            if (options.teardownOnFinish)
                await tryTearDown(run, options, session);
        }
        const count = `${run.records.length} ${run.records.length === 1 ? 'step' : 'steps'}`;
        session.runtime.log.info(options.dryRun ? `Dry run: ${count} would run` : `Done: ${count}`);
        return run.records;
    }
    finally {
        await opened.close();
    }
}
/** The run's own result decides the exit code. */
async function tryTearDown(run, { dryRun }, { runtime, redactor }) {
    if (runtime.signal.aborted)
        return;
    // A dry run has made nothing, so it lists all that a teardown might remove.
    const tearingDown = dryRun ? run.carryOut('tearDown') : run.undo();
    await tearingDown.catch((error) => runtime.log.warn((0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .describeSafely */ .s4)(error, runtime.cwd, redactor)));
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


/***/ })

};
//# sourceMappingURL=clients-cluster-releases.1688.js.map
