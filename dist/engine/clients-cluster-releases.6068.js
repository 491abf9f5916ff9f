export const id = 6068;
export const ids = [6068,2328];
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

/***/ 52978:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  docsFrom: () => (/* binding */ docsFrom),
  genDocs: () => (/* binding */ genDocs)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/write-whole.js
var write_whole = __webpack_require__(59894);
// EXTERNAL MODULE: ./lib/lang/values/text-file.js
var text_file = __webpack_require__(14391);
// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/base/errors/suggest.js
var suggest = __webpack_require__(90095);
// EXTERNAL MODULE: ./lib/base/system/fenced.js
var fenced = __webpack_require__(34020);
// EXTERNAL MODULE: ./lib/valet/format/read.js
var read = __webpack_require__(97762);
// EXTERNAL MODULE: ./lib/valet/format/shape.js
var shape = __webpack_require__(11021);
// EXTERNAL MODULE: ./lib/valet/root.js
var root = __webpack_require__(19476);
// EXTERNAL MODULE: ./lib/valet/values/sources.js
var sources = __webpack_require__(29419);
// EXTERNAL MODULE: ./lib/valet/values/values.js + 1 modules
var values = __webpack_require__(52530);
;// CONCATENATED MODULE: ./lib/valet/docs.js









const [OPENING, CLOSING] = ['{{%valet', '%}}'];
const YAML_ONLY = 'YamlOnly';
/** The template with each directive replaced by what its step says of itself. It runs nothing and reads no variable. */
async function generateDocs(template, settings) {
    const { text } = template;
    let [output, done] = ['', 0];
    for (let start = text.indexOf(OPENING); start >= 0; start = text.indexOf(OPENING, done)) {
        const origin = { file: template, offset: start };
        const end = text.indexOf(CLOSING, start + OPENING.length);
        if (end < 0)
            throw new user_error/* UserError */.yo(`this directive is never closed with ${CLOSING}`, { origin });
        const directive = readDirective((0,source/* sliceSource */.U5)((0,source/* sourceOf */.vz)(template), start + OPENING.length, end));
        const docs = await docsOf(directive, settings).catch((error) => {
            if (!(error instanceof user_error/* UserError */.yo) || error.origin?.file === template)
                throw error;
            if (error.origin)
                throw (0,user_error/* within */.ux)(error, 'for the directive at', origin);
            throw new user_error/* UserError */.yo(error.message, { origin, hint: error.hint, cause: error });
        });
        output += text.slice(done, start) + docs;
        done = end + CLOSING.length;
    }
    return output + text.slice(done);
}
function readDirective(source) {
    return (0,read/* readDocument */.u0)(source, 'the directive', (node, place) => {
        const entries = new shape/* Entries */.Rv(node, ['workflow', 'step', 'flags'], place);
        return {
            runbook: entries.read('workflow', shape/* readText */.yR, 'workflow'),
            step: entries.read('step', shape/* readText */.yR, 'step'),
            flags: entries.read('flags', shape/* readTexts */.Z7, 'flags'),
        };
    });
}
async function docsOf({ runbook: path, step: id, flags }, settings) {
    const { files, types, log } = settings;
    if (!path.text)
        throw new user_error/* UserError */.yo('the directive names no workflow');
    const { runbook } = (0,root/* readRoot */.X)(await files.source(path.text), types);
    const steps = [...runbook.steps, ...runbook.setup, ...runbook.cleanupSteps].filter((one) => one.id);
    const step = steps.find((one) => one.id === id.text);
    if (!step) {
        const ids = steps.map((one) => one.id);
        throw new user_error/* UserError */.yo(`${path.text} has no step with the id "${id.text}"`, {
            origin: id.origin,
            hint: (0,suggest/* suggest */.Z)(id.text, ids),
        });
    }
    for (const flag of flags)
        if (flag.text !== YAML_ONLY)
            log.warn(`the only flag is ${YAML_ONLY}, not ${flag.text}`, flag.origin);
    const action = await step.action(new values/* Values */.J(runbook.values, sources/* documentedSources */.HR).over(step.values));
    const isYamlOnly = flags.some((flag) => flag.text === YAML_ONLY);
    return isYamlOnly && action.yaml ? (0,fenced/* fenced */.O)(await action.yaml(files), 'yaml') : action.docs();
}

// EXTERNAL MODULE: ./lib/valet/steps/all.js + 19 modules
var steps_all = __webpack_require__(86644);
// EXTERNAL MODULE: ./lib/commands/valet/session.js
var valet_session = __webpack_require__(96503);
;// CONCATENATED MODULE: ./lib/commands/valet/docs.js








async function genDocs(options, session) {
    const { template, output, check } = options;
    if (!template || !output)
        throw new user_error/* UserError */.yo('gen-docs needs -t TEMPLATE and -o OUTPUT', { exitCode: user_error/* ExitCode */.yU.usage });
    const { cwd, log } = session.runtime;
    const path = (0,external_node_path_.resolve)(cwd, output);
    if (path === (0,external_node_path_.resolve)(cwd, template))
        throw new user_error/* UserError */.yo('the output would replace its own template');
    const docs = await docsFrom(template, options, session);
    if (check)
        return requireCurrent(path, docs, `run hf workflow gen-docs -t ${template} -o ${output}`);
    (0,write_whole/* writeWhole */.f)(path, docs);
    log.info(`Wrote ${output}`);
}
async function docsFrom(template, options, session, types = steps_all/* stepTypes */.E) {
    const { files, close } = (0,valet_session/* openRunbookSession */.Z)(options, session);
    try {
        return await generateDocs(await files.at('').source(template), { files, types, log: session.runtime.log });
    }
    finally {
        await close();
    }
}
/** Line ends do not count, since git may have converted them. */
function requireCurrent(path, docs, hint) {
    if (!(0,external_node_fs_.existsSync)(path))
        throw new user_error/* UserError */.yo(`${path} does not exist`, { hint });
    const file = (0,text_file/* readSourceFile */.uj)(path);
    if (file.text === docs)
        return;
    throw new user_error/* UserError */.yo('this file is stale from here on', {
        origin: { file, offset: firstDifference(file, docs) },
        hint,
    });
}
function firstDifference({ text }, other) {
    let offset = 0;
    while (offset < text.length && text[offset] === other[offset])
        offset++;
    return offset;
}


/***/ }),

/***/ 96503:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ openRunbookSession)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44936);
/* harmony import */ var _pipeline_deploy_result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20563);
/* harmony import */ var _valet_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8525);
/* harmony import */ var _valet_global_config_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85326);
/* harmony import */ var _valet_kube_context_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18815);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34471);









/** A run within the run, whose programs get the global config's variables and the chosen context. */
function openRunbookSession({ globalConfigPath, registry = '' }, outer, kubeContext = outer.options.kubeContext) {
    const config = (0,_valet_global_config_js__WEBPACK_IMPORTED_MODULE_5__/* .readGlobalConfig */ .sj)(globalConfigPath, outer.runtime);
    const env = (0,_valet_kube_context_js__WEBPACK_IMPORTED_MODULE_6__/* .inKubeContext */ .a)(kubeContext, { ...outer.runtime, env: (0,_valet_global_config_js__WEBPACK_IMPORTED_MODULE_5__/* .withConfiguredVariables */ .Y4)(outer.runtime.env, config) });
    const session = sessionWithin(outer, {}, env);
    hideSecretVariables(session);
    const files = new _valet_files_js__WEBPACK_IMPORTED_MODULE_4__/* .Files */ .sv(session, config.registries);
    const isPlace = (0,_valet_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isUrl */ .gU)(registry) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(session.runtime.cwd, registry)) === 'directory';
    // A step that brings its own helmfile, as `installHelmChart` does, has named its namespace there.
    const inNamespace = (request) => request.standardInput === undefined ? { ...request, namespace: outer.options.namespace } : request;
    return {
        hostWith: (deploy) => ({
            ...session,
            runHelmfile: (request, variables) => runHelmfile(inNamespace(request), variables, deploy, session),
        }),
        files: registry && isPlace && !config.registries.has(registry) ? files.at(registry) : files.in(registry),
        close: session.close,
    };
}
/** A runbook's scripts inherit every variable, and what they print may end up on a pull request. */
function hideSecretVariables({ runtime, redactor }) {
    for (const [name, text = ''] of Object.entries(runtime.env)) {
        if ((0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_8__/* .soundsSecret */ .z3)(name) && redactor.searchesFor(text) && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(text))
            redactor.add(text);
    }
}
async function runHelmfile({ command, track, rollback, undoing, onInstalled, ...load }, env, deploy, outer) {
    const session = sessionWithin(outer, load, env);
    const noteInstalls = ({ outcome }) => {
        const installed = outcome?.releases.filter(({ action, result, dryRun }) => action === 'install' && result !== 'not tried' && !dryRun);
        if (installed?.length)
            onInstalled?.(installed);
    };
    try {
        if (command === 'destroy')
            await (await Promise.all(/* import() */[__webpack_require__.e(7475), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(111), __webpack_require__.e(7684), __webpack_require__.e(7366)]).then(__webpack_require__.bind(__webpack_require__, 70264))).destroy({ undoing }, session);
        else
            noteInstalls(await deploy(command, { track, rollback }, session));
    }
    catch (thrown) {
        const { error, result } = (0,_pipeline_deploy_result_js__WEBPACK_IMPORTED_MODULE_3__/* .unwrapFailure */ .g)(thrown);
        noteInstalls(result);
        const failures = result.outcome?.releases.flatMap(({ failure }) => failure ?? []) ?? [];
        if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo) || failures.length === 0)
            throw error;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo([error.message, ...failures].join('\n'), { cause: error });
    }
    finally {
        await session.close();
    }
}
/** A nested session. It finds programs and hides secrets as the outer one does, but loads its own helmfile. */
function sessionWithin(outer, load, env) {
    const { helmBinary, kustomizeBinary, installTools, githubToken, secretEnv, ociPlainHttp, repoRetries } = outer.options;
    const { runtime, redactor, color, isTerminal, confirm, print: write } = outer;
    // Inside the outer folder, its temporary files go even if the process is ended at once.
    const variables = { ...env, HELMFILE_TEMPDIR: runtime.scratch.folder('workflow') };
    return (0,_session_js__WEBPACK_IMPORTED_MODULE_7__.openSession)({
        helmBinary,
        kustomizeBinary,
        installTools,
        githubToken,
        secretEnv,
        ociPlainHttp,
        repoRetries,
        strictDigests: outer.options.strictDigests,
        ...load,
    }, { ...runtime, env: variables, redactor, color, isTerminal, confirm, write, audience: 'shared' });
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

/***/ 85326:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WR: () => (/* binding */ editedConfig),
/* harmony export */   Y4: () => (/* binding */ withConfiguredVariables),
/* harmony export */   sj: () => (/* binding */ readGlobalConfig),
/* harmony export */   tE: () => (/* binding */ saveGlobalConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_system_home_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61812);
/* harmony import */ var _base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59894);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14391);
/* harmony import */ var _format_read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97762);
/* harmony import */ var _format_shape_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11021);
/* harmony import */ var _values_expand_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1465);










/** A file without `version` has this one. It is not written, because Valet refuses keys that it does not know. */
const FORMAT = '1';
/** A missing file is an empty config. */
function readGlobalConfig(given, { cwd, env }) {
    const path = given ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, (0,_values_expand_js__WEBPACK_IMPORTED_MODULE_8__/* .expandPath */ .a)(given, env)) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_system_home_js__WEBPACK_IMPORTED_MODULE_3__/* .homeOf */ .l)(env), '.valet', 'global.yaml');
    // People keep keys in it, so an error must not quote a line.
    const file = { path, text: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readSourceFile */ .uj)(path).text : '', secret: true };
    return (0,_format_read_js__WEBPACK_IMPORTED_MODULE_6__/* .readDocument */ .u0)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__/* .sourceOf */ .vz)(file), 'the global config', (node, place) => {
        const entries = new _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .Entries */ .Rv(node, ['version', 'env', 'registries'], place);
        const { text: format, origin } = entries.read('version', _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .readText */ .yR, 'version');
        if (format && format !== FORMAT) {
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the global config has format ${format}, and this hf reads ${FORMAT}`, {
                origin,
                hint: 'update hf',
            });
        }
        const variables = [...entries.read('env', _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .readValues */ .N$, 'env')].map(([name, { text }]) => [name, text]);
        return { file, env: new Map(variables), registries: entries.read('registries', readRegistries, 'registries') };
    });
}
/** The config fills the variables that are unset or empty. */
function withConfiguredVariables(env, config) {
    return { ...env, ...Object.fromEntries([...config.env].filter(([name]) => !env[name])) };
}
/** The text after a change, with its comments kept. */
async function editedConfig({ file }, edit) {
    const { parseDocument, isMap } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    // No scalar is typed, so `010` keeps its digits. Valet reads YAML 1.1, so that and a bare `yes` get quotes.
    const document = parseDocument(file.text, { schema: 'failsafe', customTags: ['null'], compat: 'yaml-1.1' });
    if (!isMap(document.contents))
        document.contents = document.createNode({});
    for (const key of ['env', 'registries']) {
        const section = document.get(key);
        if (!isMap(section) || section.items.length === 0)
            document.delete(key);
    }
    edit(document);
    return document.toString({ lineWidth: 0, collectionStyle: 'block' });
}
/** Replaces the file in one move, and only its owner may read it. */
function saveGlobalConfig({ file }, text) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file.path), { recursive: true, mode: 0o700 });
    (0,_base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f)(file.path, text, 0o600);
}
function readRegistries(node, place) {
    const readDirectory = (directory, at) => new _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .Entries */ .Rv(directory, ['path'], at).read('path', _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .readText */ .yR).text;
    return new Map((0,_format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .entriesOf */ .Mc)(node, place).map(({ key, value }) => {
        const registry = new _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .Entries */ .Rv((0,_format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .present */ .Eb)(value), ['directory'], { ...place, name: key.text, origin: key.origin });
        return [key.text, registry.read('directory', readDirectory)];
    }));
}


/***/ }),

/***/ 18815:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ inKubeContext)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_system_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61812);


/**
 * Variables under which this context is the current one, for a script's own kubectl too. The first kubeconfig that
 * names a current context decides, so a small one goes in front and the user's files stay as they are.
 */
function inKubeContext(context, { env, scratch }) {
    const name = context || env.HELM_KUBECONTEXT;
    if (!name)
        return env;
    const choice = scratch.file('kubeconfig', JSON.stringify({ apiVersion: 'v1', kind: 'Config', 'current-context': name }));
    const others = env.KUBECONFIG || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_base_system_home_js__WEBPACK_IMPORTED_MODULE_1__/* .homeOf */ .l)(env), '.kube', 'config');
    return { ...env, HELM_KUBECONTEXT: undefined, KUBECONFIG: [choice, others].join(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter) };
}


/***/ }),

/***/ 19476:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ readRoot)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69036);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62847);
/* harmony import */ var _lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53525);
/* harmony import */ var _format_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97762);
/* harmony import */ var _resources_application_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86805);





/** The file that a run starts with. One that has `resources` is an application. */
function readRoot(file, types) {
    const [node] = (0,_lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_1__/* .namingCauses */ .J)(() => (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYamlNodes */ .wZ)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOf */ .vz)(file)));
    const isApplication = node?.kind === 'mapping' && node.entries.some(({ key }) => /^resources$/i.test(key.text));
    return { runbook: isApplication ? (0,_resources_application_js__WEBPACK_IMPORTED_MODULE_3__/* .readApplication */ .nZ)(file) : (0,_format_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readRunbook */ .j_)(file, types), isApplication };
}


/***/ })

};
//# sourceMappingURL=clients-cluster-releases.6068.js.map
