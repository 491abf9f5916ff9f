export const id = 8810;
export const ids = [8810,2328];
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

/***/ 94619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aG: () => (/* binding */ checkoutAround),
/* harmony export */   qE: () => (/* binding */ noAnswer)
/* harmony export */ });
/* unused harmony export remotePath */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34618);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30531);




/** Undefined outside git. It fails where git is missing, or will not read the repository. */
async function checkoutAround(folder, runtime) {
    const repository = await _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .Repository */ .L.around((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder), runtime);
    if (!repository)
        return undefined;
    const urls = await repository.list(['config', '-z', '--get-regexp', '^remote\\..*\\.url$']).catch(noAnswer);
    const entry = urls?.find((one) => one.startsWith('remote.origin.url\n')) ?? urls?.[0];
    const remote = remotePath(entry?.split('\n')[1] ?? '');
    return { repository, remote, head: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .R)(() => headOf(repository, runtime).catch(noAnswer)) };
}
/** The host is left out, since ssh reaches it under aliases and on other ports. */
function remotePath(url) {
    return url
        .replace(/^[a-z][a-z\d+.-]*:\/\/[^/]*|^[^/\\]{2,}?:/i, '')
        .replace(/^\/+|(\.git)?\/*$/g, '')
        .toLowerCase();
}
/** For `.catch()`: git's refusal is no failure where its answer is optional. */
function noAnswer(error) {
    if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
        throw error;
    return undefined;
}
async function headOf(repository, { env }) {
    const [names, text] = await Promise.all([
        repository.git(['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD']),
        // A shallow clone tells every other command that the commit has no parent.
        repository.git(['cat-file', 'commit', 'HEAD']),
    ]);
    const [commit = '', ref = ''] = names.split(/\r?\n/);
    const [header = ''] = text.split('\n\n');
    const ofWorkflow = env.GITHUB_SHA === commit && !env.GITHUB_REF?.startsWith('refs/tags/') ? env.GITHUB_REF : '';
    return {
        commit,
        parent: /^parent (\w+)$/m.exec(header)?.[1] ?? '',
        time: Number(/^committer .* (\d+) [+-]\d+$/m.exec(header)?.[1] ?? 0),
        branch: ref.startsWith('refs/') ? ref : (ofWorkflow ?? ''),
    };
}


/***/ }),

/***/ 12534:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withChoices: () => (/* binding */ withChoices)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94619);
/* harmony import */ var _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30531);
/* harmony import */ var _pipeline_helmfile_loading_discover_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(383);
/* harmony import */ var _pipeline_plan_projects_discover_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(25464);
/* harmony import */ var _pipeline_plan_projects_footprint_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57684);








const MAX_LISTED = 20;
/**
 * The error of a command that found no helmfile, or that failed for want of an environment, with a hint that lists those
 * that exist. Any other error is returned as it is. Nothing is chosen for the user, and no program of a helmfile starts.
 */
async function withChoices({ error, result }, session, words) {
    if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo) || session.runtime.signal.aborted)
        return error;
    // A review has tried each environment, and a deploy that has begun did not lack one.
    if (result.reviews || result.outcome)
        return error;
    const isMissing = error instanceof _pipeline_helmfile_loading_discover_js__WEBPACK_IMPORTED_MODULE_5__/* .NoHelmfileError */ .iF;
    const hint = await (isMissing ? helmfileHint(error, session, words) : environmentHint(error, session, words)).catch(_clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .noAnswer */ .qE);
    if (!hint)
        return error;
    const { origin, exitCode, cause } = error;
    const hinted = new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(error.message, { origin, exitCode, cause, hint });
    hinted.chain.push(...error.chain);
    return hinted;
}
async function helmfileHint(error, { runtime }, words) {
    const repository = await _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .Repository */ .L.around(runtime.cwd, runtime).catch(_clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .noAnswer */ .qE);
    const projects = repository ? await (0,_pipeline_plan_projects_discover_js__WEBPACK_IMPORTED_MODULE_6__/* .findProjects */ .OG)(repository) : [];
    const cwd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(runtime.cwd);
    const paths = projects
        .toSorted((a, b) => Number(b.hasDefaultName) - Number(a.hasDefaultName))
        .map(({ path }) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, path).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/'));
    const names = [...new Set([...error.nearby, ...paths])];
    const choice = names.length > 0 ? `name one with ${words.file}: ${listed(names)}` : undefined;
    return [error.suggestion, choice].filter(Boolean).join(' Or ') || `name a file or folder with ${words.file}`;
}
async function environmentHint(error, session, words) {
    const { options, host, runtime } = session;
    const isOfProject = error.origin || error.chain.some(({ origin }) => origin) || error.exitCode === _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .ExitCode */ .yU.noMatch;
    if (options.environment || !isOfProject)
        return undefined;
    const surveying = { host, flags: {}, root: runtime.cwd };
    const { declared, failure, read } = await (0,_pipeline_plan_projects_footprint_js__WEBPACK_IMPORTED_MODULE_7__/* .footprintOf */ .b)(options, { ...surveying, skipsReleases: true });
    const others = declared.filter((name) => name !== 'default');
    if (others.length === 0)
        return undefined;
    // A values file that has failed is not rendered again. That may take long, and the error still holds its data.
    const isInValues = error.origin !== undefined && !read.includes(error.origin.file.path);
    if (declared.includes('default') && !failure && !isInValues) {
        const { faults, releases } = await (0,_pipeline_plan_projects_footprint_js__WEBPACK_IMPORTED_MODULE_7__/* .footprintOf */ .b)(options, surveying);
        if (faults.length === 0 && releases.length > 0)
            return undefined;
    }
    const choice = `no environment was named, so this is "default"; name one with ${words.environment}: ${listed(others)}`;
    return error.hint ? `${error.hint}\n  hint: ${choice}` : choice;
}
function listed(names) {
    const rest = names.length - MAX_LISTED;
    return `${names.slice(0, MAX_LISTED).join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
}


/***/ }),

/***/ 95515:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ firstRender)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33415);
/* harmony import */ var _watchdog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89958);



/**
 * Renders a release. With `triesTripwires` it first takes the copy of its chart that fails at any random call, and
 * `drewNothing` says that this worked, so that a second render would come out the same. `chart` is the one that helm got.
 */
async function firstRender(prepared, triesTripwires, { runtime }, render) {
    const chart = triesTripwires && !prepared.chart.isPatched ? await prepared.chart.withTripwires?.() : undefined;
    if (chart && !(0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .renderDependenciesOf */ .rV)({ ...prepared, chart }).mayBeRandom) {
        try {
            return { ...(await render({ ...prepared, chart })), drewNothing: true, chart };
        }
        catch (error) {
            // A fault of the chart's own comes again below, in the chart's own words.
            if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo) || error instanceof _watchdog_js__WEBPACK_IMPORTED_MODULE_2__/* .HelmStuck */ .x || runtime.signal.aborted)
                throw error;
        }
    }
    return { ...(await render(prepared)), drewNothing: false, chart: prepared.chart };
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
//# sourceMappingURL=clients-cluster-releases.8810.js.map
