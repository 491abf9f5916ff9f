export const id = 6644;
export const ids = [6644];
export const modules = {

/***/ 27091:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ retry),
/* harmony export */   Sz: () => (/* binding */ TryAgain),
/* harmony export */   v7: () => (/* binding */ pause)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);

/** What an attempt returns in place of a result, to be run again after a wait. */
class TryAgain {
    waitMs;
    constructor(waitMs) {
        this.waitMs = waitMs;
    }
}
/**
 * Runs `attempt` until it gives a result or throws. The policy is the caller's: `attempt` is told how many tries have
 * failed, and decides whether another is worth it and after how long. `signal` ends a wait, with its reason.
 */
async function retry(attempt, signal) {
    for (let failures = 0;; failures++) {
        const result = await attempt(failures);
        if (!(result instanceof TryAgain))
            return result;
        await pause(result.waitMs, signal);
    }
}
/** An abort rejects with the signal's own reason, where Node's timer would wrap it in an `AbortError`. */
function pause(milliseconds, signal) {
    return (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(1, milliseconds), undefined, { signal }).catch(() => signal?.throwIfAborted());
}


/***/ }),

/***/ 29808:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ reasonOf),
/* harmony export */   NX: () => (/* binding */ MAX_REDIRECTS),
/* harmony export */   Yx: () => (/* binding */ redirectOf),
/* harmony export */   cv: () => (/* binding */ exchange)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18553);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30031);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99573);







/** The largest chart index in public use is a tenth of this. */
const MAX_BYTES = 500 * 2 ** 20;
const MAX_REDIRECTS = 10;
/** Where an answer sends its client, if anywhere. */
function redirectOf({ url, status, headers: { location } }) {
    return location && [301, 302, 303, 307, 308].includes(status) ? new URL(location, url) : undefined;
}
/** Why an exchange failed. A name with several addresses fails with one error for each, and no message of its own. */
function reasonOf(error) {
    return (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error instanceof AggregateError ? error.errors[0] : error).trim();
}
/** One request and its whole answer. A connection that breaks, stalls or ends early is an error. */
async function exchange(request) {
    const { url, idleMs } = request;
    const outgoing = await open(request);
    // The socket's own timeout would not cover a proxy that never opens its tunnel.
    let timer;
    try {
        return await new Promise((done, fail) => {
            timer = setTimeout(() => fail(new Error(`no answer for ${idleMs / 1000} s`)), idleMs);
            outgoing.on('error', fail).end(request.body);
            outgoing.on('response', (incoming) => {
                const { statusCode: status = 0, headers } = incoming;
                readBody(incoming, request, () => timer?.refresh()).then((body) => done({ url, status, headers, body }), fail);
            });
        });
    }
    finally {
        clearTimeout(timer);
        outgoing.destroy();
    }
}
async function open({ url, method, headers, body, proxy, tls, signal }) {
    const options = { method: method ?? (body === undefined ? 'GET' : 'POST'), headers, signal, agent: false, ...tls };
    if (!proxy)
        return clientFor(url).request(url, options);
    if (url.protocol === 'https:') {
        const { HttpsProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(3669)]).then(__webpack_require__.t.bind(__webpack_require__, 3669, 19));
        return node_https__WEBPACK_IMPORTED_MODULE_1__.request(url, { ...options, agent: new HttpsProxyAgent(proxy, { signal }) });
    }
    const login = (0,_address_js__WEBPACK_IMPORTED_MODULE_6__/* .loginOf */ .DQ)(proxy);
    const forProxy = { ...headers, host: url.host, ...(login && { 'proxy-authorization': (0,_address_js__WEBPACK_IMPORTED_MODULE_6__/* .basicAuthorization */ .aR)(login) }) };
    return clientFor(proxy).request((0,_address_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutLogin */ .Gq)(proxy), { ...options, path: url.href, headers: forProxy });
}
function clientFor(url) {
    if (url.protocol === 'https:')
        return node_https__WEBPACK_IMPORTED_MODULE_1__;
    if (url.protocol === 'http:')
        return node_http__WEBPACK_IMPORTED_MODULE_0__;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`cannot use ${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__/* .displayAddress */ .RD)(url)}: only http and https are supported here`);
}
async function readBody(incoming, request, onProgress) {
    const chunks = [];
    let size = 0;
    for await (const chunk of incoming.on('aborted', () => incoming.destroy(new Error('the download was cut short')))) {
        onProgress();
        chunks.push(chunk);
        size += chunk.length;
        if (size > MAX_BYTES)
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__/* .displayAddress */ .RD)(request.url)} is larger than the limit of 500 MB`);
    }
    const body = Buffer.concat(chunks);
    // Some servers label a .tgz as gzip-encoded, so only what we asked to be compressed is unpacked.
    const compressed = request.headers['accept-encoding'] && incoming.headers['content-encoding'] === 'gzip';
    return compressed && size > 0 ? (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_3__.gunzip)(body, { maxOutputLength: MAX_BYTES }) : body;
}


/***/ }),

/***/ 94597:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ applyManifest),
/* harmony export */   r: () => (/* binding */ deleteManifest)
/* harmony export */ });
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44314);
/* harmony import */ var _secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5074);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40790);



/**
 * The manifest may hold secrets, so it goes to standard input. They are registered first, as kubectl's errors quote
 * them.
 */
async function applyManifest(manifest, context) {
    await send(['apply'], manifest, context);
}
async function deleteManifest(manifest, context) {
    await send(['delete', '--ignore-not-found'], manifest, context);
}
async function send(command, manifest, context) {
    if ((0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .splitManifest */ .yV)(manifest).length === 0)
        return;
    await (0,_programs_js__WEBPACK_IMPORTED_MODULE_2__/* .kubectl */ .Lr)([...command, '-f', '-'], context, (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_1__/* .registerManifestSecrets */ .GZ)(manifest, context.redactor));
}


/***/ }),

/***/ 3836:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ recordingNewObjects)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24807);
/* harmony import */ var _manifest_json_in_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89555);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44314);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94597);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40790);





/** No object of a kind can exist before its CRD, which may be in the same manifest. */
const HARMLESS = /no matches for kind|ensure CRDs are installed first|^Warning:|^\s*$/;
/** Applies, and under `--teardown-on-finish` records how to delete the objects that are there afterwards and not before. */
async function recordingNewObjects(applied, context, apply) {
    const { recordUndo, runtime } = context;
    if (!recordUndo || (applied.path === undefined && (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .splitManifest */ .yV)(applied.manifest).length === 0))
        return apply();
    const before = await liveObjects(applied, context);
    if (!before.isComplete) {
        runtime.log.warn('cannot tell which objects of this step exist already, so the teardown will leave them all');
        return apply();
    }
    try {
        return await apply();
    }
    finally {
        const known = new Set(before.objects.map(uidOf));
        const after = runtime.signal.aborted ? [] : (await liveObjects(applied, context)).objects;
        const made = after.filter((object) => !known.has(uidOf(object)));
        // Last first, so that an object goes before its CRD or its namespace.
        const manifest = made.toReversed().map(referenceTo).join('\n---\n');
        if (made.length > 0)
            recordUndo((later) => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .deleteManifest */ .r)(manifest, later));
    }
}
async function liveObjects({ path = '-', manifest }, { tools, runtime }) {
    const args = ['get', '--ignore-not-found', '-o', 'json', '-f', path];
    const { exitCode, stdout, stderr } = await (0,_programs_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(await tools.require('kubectl'), args, runtime, { input: manifest });
    const answer = (0,_manifest_json_in_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonIn */ .Y)(stdout);
    const objects = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(answer, 'kind') === 'List' ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(answer, 'items') : (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(answer) ? [answer] : [];
    const isExcused = stderr !== '' && stderr.split('\n').every((line) => HARMLESS.test(line));
    return { objects, isComplete: (exitCode === 0 || isExcused) && (stdout.trim() === '' || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(answer)) };
}
function uidOf(object) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(object, 'metadata', 'uid');
}
function referenceTo(object) {
    const metadata = {
        name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(object, 'metadata', 'name'),
        namespace: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(object, 'metadata', 'namespace') || undefined,
    };
    return JSON.stringify({ apiVersion: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(object, 'apiVersion'), kind: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(object, 'kind'), metadata });
}


/***/ }),

/***/ 4327:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ POD_WAIT),
/* harmony export */   x: () => (/* binding */ waitForPods)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24807);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2328);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44314);
/* harmony import */ var _pipeline_track_describe_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33725);
/* harmony import */ var _format_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18367);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67741);







const POD_WAIT = '5m';
/** How long controllers get to create their pods. With no pods the wait passes, so it must not start too early. */
const CREATION_MS = 5000;
const MAX_EXPLAINED = 5;
/**
 * Waits until every pod has succeeded or has its containers ready. An empty namespace means all. A pod that had failed
 * before the wait, such as an evicted one or an old Job's, will never be ready, and does not count.
 */
async function waitForPods(namespace, limit, context) {
    const { signal } = context.runtime;
    const cluster = await context.cluster();
    const limitMs = (0,_format_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .milliseconds */ .Rz)(limit);
    const start = Date.now();
    const list = () => cluster.list({ apiVersion: 'v1', kind: 'Pod', namespace }, { signal });
    const uidOf = (pod) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(pod, 'metadata', 'uid');
    const failedBefore = new Set((await list()).filter((pod) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(pod, 'status', 'phase') === 'Failed').map(uidOf));
    await (0,_retry_js__WEBPACK_IMPORTED_MODULE_5__/* .poll */ .w)({ limitMs: Math.min(CREATION_MS, limitMs), intervalMs: 100, signal }, () => podsExist(namespace, cluster));
    let waiting = [];
    const areReady = await (0,_retry_js__WEBPACK_IMPORTED_MODULE_5__/* .poll */ .w)({ limitMs: limitMs - (Date.now() - start), intervalMs: 500, signal }, async () => {
        waiting = (await list()).filter((pod) => !isReady(pod) && !failedBefore.has(uidOf(pod)));
        return waiting.length === 0;
    });
    if (areReady)
        return;
    const names = waiting.map(_manifest_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .resourceOf */ .KU).map((pod) => `${pod.namespace}/${pod.name}`);
    const causes = await explain(waiting.slice(0, MAX_EXPLAINED), cluster, context);
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo([`these pods are not ready after ${limit}: ${names.join(', ')}`, ...causes].join('\n'));
}
function isReady(pod) {
    const containers = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .listAt */ .gT)(pod, 'status', 'conditions').find((one) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(one, 'type') === 'ContainersReady');
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(pod, 'status', 'phase') === 'Succeeded' || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(containers, 'status') === 'True';
}
async function podsExist(namespace, cluster) {
    const lists = ['Deployment', 'StatefulSet', 'DaemonSet'].map((kind) => cluster.list({ apiVersion: 'apps/v1', kind, namespace }).catch((0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreStatus */ .NK)(403)));
    return (await Promise.all(lists)).flat().every((workload) => {
        const number = (...path) => Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(workload, ...path));
        const isSeen = number('status', 'observedGeneration') >= number('metadata', 'generation');
        return isSeen && number('status', 'updatedReplicas') >= Math.min(1, number('spec', 'replicas'));
    });
}
/** Asks the rollout tracker why these pods are not ready, with their events and last log lines. */
async function explain(pods, cluster, { runtime: { signal }, redactor }) {
    const { trackManifest } = await Promise.all(/* import() */[__webpack_require__.e(2600), __webpack_require__.e(1855)]).then(__webpack_require__.bind(__webpack_require__, 61767));
    // A pod that carries Helm's hook annotation is still just a pod here.
    const resources = pods.map((pod) => ({ ...(0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .resourceOf */ .KU)(pod), hooks: [] }));
    const { failures } = await trackManifest({ cluster, resources, namespace: '', redactor, signal, timeoutSeconds: 1 });
    return failures.map(_pipeline_track_describe_js__WEBPACK_IMPORTED_MODULE_3__/* .describeFailure */ .Ic);
}


/***/ }),

/***/ 67741:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ retryUserErrors),
/* harmony export */   w: () => (/* binding */ poll)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_retry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27091);


/** Tries again after a `UserError`, and throws the last. */
function retryUserErrors({ attempts, delayMs, signal }, work) {
    return (0,_base_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .retry */ .L5)(async (failures) => {
        try {
            return await work();
        }
        catch (error) {
            signal.throwIfAborted();
            if (failures + 1 >= attempts || !(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo))
                throw error;
            return new _base_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .TryAgain */ .Sz(delayMs);
        }
    }, signal);
}
/** Asks at once and after each interval, the last time when the limit is reached. False if it never held. */
async function poll({ limitMs, intervalMs, signal }, holds) {
    const end = Date.now() + limitMs;
    while (!(await holds())) {
        if (Date.now() >= end)
            return false;
        await (0,_base_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .pause */ .v7)(Math.min(intervalMs, end - Date.now()), signal);
    }
    return true;
}


/***/ }),

/***/ 97762:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HQ: () => (/* binding */ stepsReader),
/* harmony export */   KC: () => (/* binding */ STEP_KEYS),
/* harmony export */   Kx: () => (/* binding */ throwAll),
/* harmony export */   Lr: () => (/* binding */ impliedStep),
/* harmony export */   j_: () => (/* binding */ readRunbook),
/* harmony export */   u0: () => (/* binding */ readDocument)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69036);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62847);
/* harmony import */ var _lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53525);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11021);




const KEYS = ['setup', 'steps', 'cleanupSteps', 'values', 'requiredValues', 'flags', 'cluster'];
/** The keys that a step has beside its type. */
const STEP_KEYS = ['id', 'values', 'flags'];
/** Reads one YAML document, and throws every problem that `reader` finds in it. */
function readDocument(source, name, reader) {
    const problems = [];
    const [node, second] = (0,_lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_1__/* .namingCauses */ .J)(() => (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYamlNodes */ .wZ)(source)).filter(_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb);
    const place = { name, origin: node?.origin ?? source.originAt(0), problems };
    if (second)
        (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .complain */ .cc)({ ...place, origin: second.origin }, `${name} must be a single YAML document`);
    const result = reader(node, place);
    throwAll(problems.map(_lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_1__/* .namingCause */ .Q).sort((a, b) => (a.origin?.offset ?? 0) - (b.origin?.offset ?? 0)));
    return result;
}
function throwAll(problems) {
    if (problems.length > 0)
        throw problems.length === 1 ? problems[0] : new AggregateError(problems);
}
function readRunbook(file, types) {
    return readDocument((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)(file), 'the workflow', (node, place) => {
        const entries = new _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .Entries */ .Rv(node, KEYS, place);
        const steps = (key, noun) => entries.read(key, stepsReader(noun, types), key);
        const cluster = entries.has('cluster');
        return {
            file,
            cluster: cluster
                ? entries.read('cluster', impliedStep('the cluster', types.ensureCluster), 'cluster')
                : undefined,
            setup: steps('setup', 'setup step'),
            steps: steps('steps', 'step'),
            cleanupSteps: steps('cleanupSteps', 'cleanup step'),
            values: entries.read('values', _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readValues */ .N$, 'values'),
            requiredValues: entries.read('requiredValues', _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readTexts */ .Z7, 'requiredValues'),
            flags: entries.read('flags', readNames, 'flags'),
        };
    });
}
/** A list of maps, each with one of `types` as a key. */
function stepsReader(noun, types) {
    return (list, { problems, ...outer }) => (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .itemsOf */ .S3)(list, { ...outer, problems }).map((node, index) => {
        const place = { name: `${noun} ${index + 1}`, origin: node.origin, problems };
        const entries = new _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .Entries */ .Rv((0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)(node), [...Object.keys(types), ...STEP_KEYS], place);
        const id = entries.read('id', _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR, 'id').text;
        return {
            id,
            title: id ? `${place.name} (${id})` : place.name,
            origin: node.origin,
            values: entries.read('values', _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readValues */ .N$, 'values'),
            flags: entries.read('flags', readNames, 'flags'),
            action: (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readChoice */ .Kf)(entries, types, place) ?? _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .unusable */ ._P,
        };
    });
}
/** Reads a key such as `cluster` as a step of its own. */
function impliedStep(title, shape) {
    return (node, place) => ({
        id: '',
        title,
        origin: place.origin,
        values: new Map(),
        flags: [],
        action: shape(node, place),
    });
}
function readNames(node, place) {
    return (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readTexts */ .Z7)(node, place).map(({ text }) => text);
}


/***/ }),

/***/ 86805:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Wf: () => (/* binding */ applicationReference),
  nZ: () => (/* binding */ readApplication),
  JQ: () => (/* binding */ referenceDocs),
  Fb: () => (/* binding */ referenceFields),
  AU: () => (/* binding */ resourceTypes)
});

// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/valet/format/fields.js
var fields = __webpack_require__(18367);
// EXTERNAL MODULE: ./lib/valet/format/read.js
var read = __webpack_require__(97762);
// EXTERNAL MODULE: ./lib/valet/format/shape.js
var format_shape = __webpack_require__(11021);
// EXTERNAL MODULE: ./lib/valet/shell-lines.js
var shell_lines = __webpack_require__(93382);
// EXTERNAL MODULE: ./lib/valet/steps/wait-for-pods.js
var wait_for_pods = __webpack_require__(86316);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/fenced.js
var fenced = __webpack_require__(34020);
// EXTERNAL MODULE: ./lib/clients/helm/arguments.js
var helm_arguments = __webpack_require__(82273);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/set-syntax.js
var set_syntax = __webpack_require__(24173);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/value-path.js
var value_path = __webpack_require__(85794);
// EXTERNAL MODULE: ./lib/valet/effects/programs.js
var programs = __webpack_require__(40790);
// EXTERNAL MODULE: ./lib/valet/values/nested.js
var nested = __webpack_require__(37654);
;// CONCATENATED MODULE: ./lib/valet/resources/helm-chart.js










const helm_chart_fields = {
    registryName: (0,fields/* text */.Qq)(),
    repoUrl: fields/* requiredText */.$4,
    repoName: (0,fields/* text */.Qq)({ default: 'charts' }),
    chartName: fields/* requiredText */.$4,
    version: (0,fields/* text */.Qq)({ key: 'Version' }),
    namespace: fields/* namespaceOrValue */.Of,
    set: (0,format_shape/* listOf */.c3)((0,fields/* text */.Qq)({ required: true, expects: (given) => !given.includes('=') && 'path=value' })),
    setEnv: (0,fields/* textMap */.sP)({ required: true }),
    valuesFiles: (0,format_shape/* listOf */.c3)(fields/* loadedPath */.vG),
    files: (0,fields/* textMap */.sP)({ required: true, template: true }),
};
/** A chart that is rendered and applied. Helm keeps no release of it. */
const helmChart = (0,format_shape/* mapped */.CV)((0,format_shape/* record */.g1)(helm_chart_fields), (spec) => ({
    name: `the chart ${spec.chartName} ${spec.version}`.trim(),
    manifest: (context) => render(spec, context),
    async check({ files }) {
        for (const path of [...spec.valuesFiles, ...Object.values(spec.files)])
            await files.in(spec.registryName).expect(path);
    },
    docs: (verb) => docs(spec, verb),
}));
async function render(spec, context) {
    const { locateChart, mergeValuesFiles, valuesFile } = await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(6378), __webpack_require__.e(9951)]).then(__webpack_require__.bind(__webpack_require__, 75458));
    const { repoName, repoUrl, chartName, version } = spec;
    const values = await mergeValuesFiles(await setValues(spec, context), spec.valuesFiles, context.files.in(spec.registryName));
    const repository = { name: repoName, url: repoUrl };
    const chart = await locateChart({ chart: `${repoName}/${chartName}`, version, repository }, context);
    return (await context.helm()).output([...templateArguments(spec, chart), '--values', valuesFile(values, context)]);
}
function templateArguments({ chartName, namespace }, chart) {
    return ['template', chartName, chart, ...(0,programs/* namespaceFlag */.Q6)(namespace), '--include-crds', '--skip-tests'];
}
async function setValues({ set, setEnv, files, registryName }, context) {
    const values = new Map();
    for (const assignment of set)
        (0,nested/* applySet */.r)(values, assignment);
    for (const [path, name] of Object.entries(setEnv)) {
        const given = context.values.sources.variable(name);
        if (!given && !context.isDryRun)
            throw new user_error/* UserError */.yo(`the environment variable ${name} is not set, or is empty`);
        (0,value_path/* setValueAt */.xK)(values, (0,value_path/* parseValuePath */.gI)(path), (0,set_syntax/* typedValue */.iG)(given || `$${name}`));
    }
    for (const [path, file] of Object.entries(files)) {
        (0,value_path/* setValueAt */.xK)(values, (0,value_path/* parseValuePath */.gI)(path), await context.files.in(registryName).text(file));
    }
    return values;
}
function docs(spec, verb) {
    const words = [
        ...['helm', ...templateArguments(spec, spec.chartName), '--repo', spec.repoUrl],
        ...(spec.version ? ['--version', spec.version] : []),
        ...spec.valuesFiles.flatMap((path) => ['--values', path]),
        ...spec.set.flatMap((assignment) => ['--set', assignment]),
        ...Object.entries(spec.setEnv).flatMap(([path, name]) => ['--set', `${path}=$${name}`]),
        ...Object.entries(spec.files).flatMap(([path, file]) => ['--set-file', `${path}=${(0,helm_arguments/* escapedPath */.z1)(file)}`]),
    ];
    return (0,fenced/* fenced */.O)(`${(0,shell_lines/* shellLine */.T)(words)} | kubectl ${verb} -f -`);
}

;// CONCATENATED MODULE: ./lib/valet/resources/manifests.js



const manifest = (0,format_shape/* mapped */.CV)((0,format_shape/* record */.g1)({ registry: (0,fields/* text */.Qq)(), path: (0,fields/* text */.Qq)({ key: 'Path', template: true, required: true }) }), ({ registry, path }) => plainFiles(registry, [path]));
const manifests = (0,format_shape/* mapped */.CV)((0,format_shape/* record */.g1)({ registry: (0,fields/* text */.Qq)(), paths: (0,format_shape/* listOf */.c3)(fields/* loadedPath */.vG) }), ({ registry, paths }) => plainFiles(registry, paths));
function plainFiles(registry, paths) {
    const joined = async (files) => {
        const texts = await Promise.all(paths.map((path) => files.in(registry).text(path)));
        return texts.reduce((all, one) => (all ? `${all.trimEnd()}\n---\n${one}` : one), '');
    };
    return {
        name: paths.join(', '),
        manifest: ({ files }) => joined(files),
        docs: (verb) => (0,shell_lines/* commands */.P)(...paths.map((path) => ['kubectl', verb, '-f', path])),
        yaml: joined,
    };
}

// EXTERNAL MODULE: ./lib/lang/values/plain.js
var plain = __webpack_require__(91171);
// EXTERNAL MODULE: ./lib/lang/yaml/emit.js + 2 modules
var emit = __webpack_require__(66817);
;// CONCATENATED MODULE: ./lib/valet/resources/namespace.js





const shape = (0,format_shape/* record */.g1)({ name: (0,fields/* text */.Qq)({ key: 'Namespace', required: true }), labels: (0,fields/* textMap */.sP)(), annotations: (0,fields/* textMap */.sP)() });
const namespace = (0,format_shape/* mapped */.CV)(shape, ({ name, ...maps }) => {
    const filled = Object.fromEntries(Object.entries(maps).filter(([, map]) => Object.keys(map).length > 0));
    const manifest = (0,emit/* toYaml */.f)((0,plain/* fromPlain */.b)({ apiVersion: 'v1', kind: 'Namespace', metadata: { name, ...filled } }), 'v2');
    return {
        name: `the namespace ${name}`,
        manifest: async () => manifest,
        docs: (verb) => (0,fenced/* fenced */.O)(`kubectl ${verb} -f - <<'EOF'\n${manifest}EOF`),
        yaml: async () => manifest,
    };
});

// EXTERNAL MODULE: ./lib/valet/resources/resource.js
var resources_resource = __webpack_require__(79522);
// EXTERNAL MODULE: ./lib/valet/resources/secret.js
var secret = __webpack_require__(3318);
// EXTERNAL MODULE: ./lib/valet/resources/template.js
var template = __webpack_require__(39692);
;// CONCATENATED MODULE: ./lib/valet/resources/application.js












const KEYS = ['name', 'namespace', 'values', 'requiredValues', 'resources'];
/** Valet reads no `flags` on a reference, but accepts them. */
const referenceFields = { registry: (0,fields/* text */.Qq)(), path: fields/* loadedPath */.vG, values: format_shape/* ownValues */.Lp, flags: (0,format_shape/* listOf */.c3)((0,fields/* text */.Qq)()) };
/** The keys that make a resource, in an application or under `apply` and `delete`. */
function resourceTypes(verb) {
    const task = (shape) => (0,format_shape/* mapped */.CV)(shape, (resource) => (0,resources_resource/* resourceTask */.q)(verb, resource, resources_resource/* RESOURCE_ATTEMPTS */.o));
    return {
        namespace: task(namespace),
        helmChart: task(helmChart),
        secret: task(secret/* secret */.r),
        template: task(template/* template */.vs),
        manifest: task(manifest),
        manifests: task(manifests),
        application: applicationReference(verb),
    };
}
function applicationReference(verb) {
    const removes = verb === 'delete';
    return (0,format_shape/* mapped */.CV)((0,format_shape/* record */.g1)(referenceFields), ({ registry, path, values }) => ({
        description: `${removes ? 'uninstall' : 'install'} the application ${path}`,
        removes,
        docs: () => referenceDocs(removes ? 'teardown' : 'run', registry, path),
        yaml: (files) => files.in(registry).text(path),
        async open(outer) {
            const files = outer.in(registry);
            return { runbook: readApplication(await files.source(path)), values, files };
        },
    }));
}
function referenceDocs(command, registry, path) {
    return (0,shell_lines/* commands */.P)(['hf', 'workflow', command, '-f', path, ...(registry ? ['--registry', registry] : [])]);
}
/** An application is a runbook that applies its resources and then waits for its pods. */
function readApplication(file) {
    return (0,read/* readDocument */.u0)((0,source/* sourceOf */.vz)(file), 'the application', (node, place) => {
        const entries = new format_shape/* Entries */.Rv(node, KEYS, place);
        // The name only tells people what the file is.
        entries.read('name', format_shape/* readText */.yR, 'name');
        const waiting = (0,format_shape/* mapped */.CV)((0,fields/* text */.Qq)({ key: 'Namespace', default: 'default' }), (name) => (0,wait_for_pods/* podWaitTask */.Y)(name));
        return {
            file,
            setup: [],
            steps: [
                ...entries.read('resources', (0,read/* stepsReader */.HQ)('resource', resourceTypes('apply')), 'resources'),
                entries.read('namespace', (0,read/* impliedStep */.Lr)('the last step', waiting), 'namespace'),
            ],
            cleanupSteps: [],
            values: entries.read('values', format_shape/* readValues */.N$, 'values'),
            requiredValues: entries.read('requiredValues', format_shape/* readTexts */.Z7, 'requiredValues'),
            flags: [],
        };
    });
}


/***/ }),

/***/ 79522:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ RESOURCE_ATTEMPTS),
/* harmony export */   q: () => (/* binding */ resourceTask)
/* harmony export */ });
/* harmony import */ var _effects_manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94597);
/* harmony import */ var _effects_new_objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3836);
/* harmony import */ var _effects_retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67741);



/** An object whose CRD or webhook came just before it may be refused at first. */
const RESOURCE_ATTEMPTS = 3;
function resourceTask(verb, resource, attempts = 1) {
    const send = (how, manifest, context) => (0,_effects_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .retryUserErrors */ .p)({ attempts, delayMs: 1000, signal: context.runtime.signal }, () => how(manifest, context));
    const remove = async (context) => send(_effects_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .deleteManifest */ .r, resource.removal ?? (await resource.manifest(context)), context);
    const documented = { description: `${verb} ${resource.name}`, docs: () => resource.docs(verb), yaml: resource.yaml };
    const check = resource.check ?? resource.manifest;
    if (verb === 'delete')
        return { ...documented, run: remove, check: resource.removal ? undefined : check };
    return {
        ...documented,
        check,
        async run(context) {
            const manifest = await resource.manifest(context);
            await (0,_effects_new_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .recordingNewObjects */ .S)({ manifest }, context, () => send(_effects_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .applyManifest */ .G, manifest, context));
        },
        manifest: resource.manifest,
        tearDown: remove,
    };
}


/***/ }),

/***/ 3318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ secret)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87576);
/* harmony import */ var _lang_values_plain_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91171);
/* harmony import */ var _lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66817);
/* harmony import */ var _secrets_redact_redactor_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76832);
/* harmony import */ var _effects_programs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40790);
/* harmony import */ var _format_fields_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(18367);
/* harmony import */ var _format_shape_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(11021);
/* harmony import */ var _shell_lines_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(93382);












const kmsFields = {
    ciphertextFile: (0,_format_fields_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq)({
        required: true,
        template: true,
        expects: (path) => !path.endsWith('.enc') && 'a path that ends in .enc',
    }),
    gcloudProject: _format_fields_js__WEBPACK_IMPORTED_MODULE_8__/* .requiredText */ .$4,
    keyring: _format_fields_js__WEBPACK_IMPORTED_MODULE_8__/* .requiredText */ .$4,
    key: _format_fields_js__WEBPACK_IMPORTED_MODULE_8__/* .requiredText */ .$4,
};
const entryFields = { file: (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_9__/* .optional */ .lq)(_format_fields_js__WEBPACK_IMPORTED_MODULE_8__/* .loadedPath */ .vG), envVar: (0,_format_fields_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq)(), gcloudKmsEncryptedFile: (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_9__/* .optional */ .lq)((0,_format_shape_js__WEBPACK_IMPORTED_MODULE_9__/* .record */ .g1)(kmsFields)) };
const secretFields = {
    registry: (0,_format_fields_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq)(),
    name: _format_fields_js__WEBPACK_IMPORTED_MODULE_8__/* .requiredText */ .$4,
    namespace: _format_fields_js__WEBPACK_IMPORTED_MODULE_8__/* .namespaceOrValue */ .Of,
    type: (0,_format_fields_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq)(),
    typ: (0,_format_fields_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq)(),
    entries: (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_9__/* .pairsOf */ .fq)((0,_format_shape_js__WEBPACK_IMPORTED_MODULE_9__/* .record */ .g1)(entryFields)),
};
const secret = (node, place) => {
    const pending = (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_9__/* .record */ .g1)(secretFields)(node, place);
    return async (values) => {
        const { type, typ, entries: written, ...spec } = await pending(values);
        const entries = [];
        for (const [key, entry] of written)
            entries.push({ ...entry, key: await values.render((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_10__/* .sourceAt */ .Pf)(key.text, key.origin)) });
        // `generic` is kubectl's word for Opaque.
        return secretResource({ ...spec, entries, type: (type || typ || 'generic').replace(/^generic$/, 'Opaque') });
    };
};
function secretResource(spec) {
    const filled = { ...spec, entries: spec.entries.filter(hasSource) };
    return {
        name: `the secret ${spec.namespace ? `${spec.namespace}/` : ''}${spec.name}`,
        manifest: async (context) => manifestOf(spec, await dataOf(filled, context)),
        removal: manifestOf(spec),
        check: (context) => check(spec, context),
        docs: (verb) => docs(filled, verb),
    };
}
function hasSource({ file, envVar, gcloudKmsEncryptedFile }) {
    return Boolean(file || envVar || gcloudKmsEncryptedFile);
}
async function check({ name, registry, entries }, context) {
    const files = context.files.in(registry);
    for (const { key, file, envVar, gcloudKmsEncryptedFile: kms } of entries) {
        if (file)
            await files.expect(file);
        else if (kms && !envVar)
            await files.expect(kms.ciphertextFile);
        // A dry run must work where the secrets are not at hand.
        else if (envVar && !context.isDryRun)
            variable(envVar, context);
        else if (!envVar)
            context.runtime.log.warn(`the entry ${key} of the secret ${name} names no source, so it is left out`);
    }
}
async function dataOf({ registry, entries }, outer) {
    const context = { ...outer, files: outer.files.in(registry) };
    if (context.isDryRun)
        return new Map(entries.map(({ key }) => [key, _secrets_redact_redactor_js__WEBPACK_IMPORTED_MODULE_6__/* .MASK */ .v]));
    const data = new Map();
    for (const entry of entries) {
        const content = await contentOf(entry, context);
        context.redactor.add((0,_lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .fromBytes */ .uK)(content));
        data.set(entry.key, content.toString('base64'));
    }
    return data;
}
function manifestOf({ name, namespace, type }, data) {
    const metadata = { name, namespace: namespace || undefined };
    return (0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_5__/* .toYaml */ .f)((0,_lang_values_plain_js__WEBPACK_IMPORTED_MODULE_4__/* .fromPlain */ .b)({ apiVersion: 'v1', kind: 'Secret', metadata, type, data }), 'v2');
}
async function contentOf({ file, envVar, gcloudKmsEncryptedFile: kms }, context) {
    if (file)
        return context.files.bytes(file);
    return envVar || !kms ? Buffer.from(variable(envVar, context)) : decrypt(kms, context);
}
function variable(name, { runtime, redactor }) {
    const value = runtime.env[name];
    if (!value)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the environment variable ${name} is not set, or is empty`);
    redactor.add(value);
    return value;
}
/** Through a file in an owner-only folder, because the content may be binary. */
async function decrypt(kms, { files, runtime }) {
    const plain = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(runtime.scratch.folder('kms'), 'plain');
    try {
        await (0,_effects_programs_js__WEBPACK_IMPORTED_MODULE_7__/* .outputOf */ .jH)('gcloud', kmsArguments(kms, await files.onDisk(kms.ciphertextFile), plain), runtime);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(plain);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(plain, { force: true });
    }
}
function kmsArguments({ gcloudProject, keyring, key }, encrypted, plain) {
    const whichKey = [`--project=${gcloudProject}`, `--keyring=${keyring}`, `--key=${key}`, '--location=global'];
    return ['kms', 'decrypt', `--ciphertext-file=${encrypted}`, `--plaintext-file=${plain}`, ...whichKey];
}
function docs({ name, namespace, type, entries }, verb) {
    if (verb === 'delete')
        return (0,_shell_lines_js__WEBPACK_IMPORTED_MODULE_11__/* .commands */ .P)(['kubectl', 'delete', 'secret', name, ...(0,_effects_programs_js__WEBPACK_IMPORTED_MODULE_7__/* .namespaceFlag */ .Q6)(namespace)]);
    const decrypting = [];
    const sources = entries.map(({ key, file, envVar, gcloudKmsEncryptedFile: kms }) => {
        if (file)
            return `--from-file=${key}=${file}`;
        if (envVar || !kms)
            return `--from-literal=${key}=$${envVar}`;
        const plain = kms.ciphertextFile.replace(/\.enc$/, '');
        decrypting.push(['gcloud', ...kmsArguments(kms, kms.ciphertextFile, plain)]);
        return `--from-file=${key}=${plain}`;
    });
    const flags = [...(0,_effects_programs_js__WEBPACK_IMPORTED_MODULE_7__/* .namespaceFlag */ .Q6)(namespace), ...(type === 'Opaque' ? [] : [`--type=${type}`]), ...sources];
    return (0,_shell_lines_js__WEBPACK_IMPORTED_MODULE_11__/* .commands */ .P)(...decrypting, ['kubectl', 'create', 'secret', 'generic', name, ...flags]);
}


/***/ }),

/***/ 39692:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OT: () => (/* binding */ templateFields),
/* harmony export */   VB: () => (/* binding */ renderFile),
/* harmony export */   vs: () => (/* binding */ template)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69036);
/* harmony import */ var _format_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18367);
/* harmony import */ var _format_shape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11021);
/* harmony import */ var _shell_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93382);




const templateFields = { registry: (0,_format_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(), path: _format_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .loadedPath */ .vG, values: _format_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .ownValues */ .Lp };
async function renderFile({ registry, path, values }, files) {
    return values.render((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceOf */ .vz)(await files.in(registry).source(path)));
}
const template = (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .mapped */ .CV)((0,_format_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1)(templateFields), (spec) => ({
    name: `the template ${spec.path}`,
    manifest: ({ files }) => renderFile(spec, files),
    docs: (verb) => `Fill in the values in \`${spec.path}\`, then run:\n\n${(0,_shell_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .commands */ .P)(['kubectl', verb, '-f', spec.path])}`,
    yaml: (files) => files.in(spec.registry).text(spec.path),
}));


/***/ }),

/***/ 86644:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ stepTypes)
});

// EXTERNAL MODULE: ./lib/valet/format/shape.js
var shape = __webpack_require__(11021);
// EXTERNAL MODULE: ./lib/valet/resources/application.js + 3 modules
var application = __webpack_require__(86805);
// EXTERNAL MODULE: ./lib/valet/resources/resource.js
var resources_resource = __webpack_require__(79522);
// EXTERNAL MODULE: ./lib/valet/resources/secret.js
var secret = __webpack_require__(3318);
// EXTERNAL MODULE: ./lib/valet/resources/template.js
var template = __webpack_require__(39692);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
// EXTERNAL MODULE: ./lib/secrets/secret-data.js
var secret_data = __webpack_require__(5074);
// EXTERNAL MODULE: ./lib/valet/effects/new-objects.js
var new_objects = __webpack_require__(3836);
// EXTERNAL MODULE: ./lib/valet/effects/programs.js
var programs = __webpack_require__(40790);
// EXTERNAL MODULE: ./lib/valet/files.js
var valet_files = __webpack_require__(8525);
// EXTERNAL MODULE: ./lib/valet/format/fields.js
var fields = __webpack_require__(18367);
// EXTERNAL MODULE: ./lib/valet/shell-lines.js
var shell_lines = __webpack_require__(93382);
;// CONCATENATED MODULE: ./lib/valet/steps/apply.js










/** `apply` and `delete` take a path for kubectl or, as in Valet 0.4, one resource. */
function applyOrDelete(verb) {
    const types = { path: (0,shape/* mapped */.CV)(fields/* requiredText */.$4, (path) => pathTask(verb, path)), ...(0,application/* resourceTypes */.AU)(verb) };
    return (node, place) => {
        const entries = new shape/* Entries */.Rv(node, [...Object.keys(types), 'values', 'flags'], place);
        const own = entries.read('values', shape/* readValues */.N$);
        // Only an application filters its resources by flags.
        entries.read('flags', shape/* readTexts */.Z7);
        const pending = (0,shape/* readChoice */.Kf)(entries, types, place) ?? shape/* unusable */._P;
        return (values) => pending(values.over(own));
    };
}
function pathTask(verb, path) {
    const send = (command) => async (context) => {
        // kubectl quotes a Secret that it cannot apply. Whether the file can be read at all is for kubectl to say.
        (0,secret_data/* registerManifestSecrets */.GZ)(await preview(path, context).catch(() => ''), context.redactor);
        return (0,programs/* kubectl */.Lr)([...command, '-f', context.files.locate(path)], context);
    };
    return {
        description: `${verb} ${path}`,
        docs: () => (0,shell_lines/* commands */.P)(['kubectl', verb, '-f', path]),
        yaml: (files) => files.text(path),
        run: send([verb]),
        // kubectl also takes a pattern, or a list with commas.
        check: async ({ files }) => /[*?[,]/.test(path) || files.expect(path),
        ...(verb === 'apply' && {
            run: (context) => (0,new_objects/* recordingNewObjects */.S)({ path: context.files.locate(path) }, context, () => send([verb])(context)),
            tearDown: send(['delete', '--ignore-not-found']),
            manifest: (context) => preview(path, context),
        }),
    };
}
async function preview(path, { files, runtime }) {
    const location = files.locate(path);
    return !(0,valet_files/* isUrl */.gU)(location) && (0,paths/* kindOfPath */.Bs)((0,external_node_path_.resolve)(runtime.cwd, location)) === 'file' ? files.text(path) : '';
}

// EXTERNAL MODULE: ./lib/base/system/fenced.js
var fenced = __webpack_require__(34020);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/captured.js
var captured = __webpack_require__(5517);
// EXTERNAL MODULE: ./lib/base/system/launch.js
var system_launch = __webpack_require__(3656);
;// CONCATENATED MODULE: ./lib/valet/effects/process-tree.js





const GRACE_MS = 5000;
/**
 * Starts a program that starts others, as a script does. It gets a process group, so that stopping reaches them all,
 * and a file for its output, so that nobody waits for one that it leaves running on purpose.
 */
function startProcessTree(program, args, runtime) {
    const { cwd, env, scratch, signal } = runtime;
    signal.throwIfAborted();
    const path = (0,system_launch/* findProgram */.K)(program, runtime);
    if (!path)
        throw new user_error/* UserError */.yo(`cannot run ${program}: it was not found`);
    const launch = (0,system_launch/* launchOf */.v)(path, args, runtime);
    const outputPath = scratch.file('output', '');
    const file = (0,external_node_fs_.openSync)(outputPath, 'a');
    const detached = process.platform !== 'win32';
    const child = (0,external_node_child_process_.spawn)(launch.command, launch.args, {
        cwd,
        env,
        detached,
        stdio: ['ignore', file, file],
        ...launch.options,
    });
    (0,external_node_fs_.closeSync)(file);
    const ended = new Promise((done) => {
        child.on('error', () => done(-1)).on('exit', (code) => done(code ?? -1));
    }).finally(() => signal.removeEventListener('abort', stop));
    const hasEnded = () => child.pid === undefined || child.exitCode !== null || child.signalCode !== null;
    async function stop() {
        if (hasEnded())
            return;
        signalTree(child, 'SIGTERM');
        const timer = setTimeout(() => signalTree(child, 'SIGKILL'), GRACE_MS);
        await ended;
        clearTimeout(timer);
    }
    signal.addEventListener('abort', stop);
    return { ended, hasEnded, stop, output: () => (0,captured/* endOfFile */.zP)(outputPath) };
}
function signalTree(child, name) {
    if (child.pid === undefined)
        return;
    if (process.platform === 'win32') {
        (0,external_node_child_process_.spawn)('taskkill', ['/pid', String(child.pid), '/t', '/f'], { windowsHide: true }).on('error', () => child.kill());
        return;
    }
    try {
        process.kill(-child.pid, name);
    }
    catch {
        child.kill(name);
    }
}

;// CONCATENATED MODULE: ./lib/valet/steps/bash.js






const bash_shape = (0,shape/* record */.g1)({ inline: (0,fields/* text */.Qq)(), path: (0,fields/* text */.Qq)(), timeout: (0,fields/* duration */.p0)('1h') }, (0,shape/* needsOneOf */.XK)('inline', 'path'));
const bash = (0,shape/* mapped */.CV)(bash_shape, ({ inline, path, timeout }) => {
    const [firstLine, ...more] = inline.trim().split('\n');
    return {
        description: `run ${inline ? firstLine : path}${more.length > 0 ? ' ...' : ''}`,
        docs: () => (inline ? (0,fenced/* fenced */.O)(inline.trimEnd()) : (0,shell_lines/* commands */.P)(['bash', path])),
        mayWriteFiles: true,
        check: async ({ files }) => inline || files.expect(path),
        run: async (context) => runBash(inline ? ['-c', inline] : [await context.files.onDisk(path)], timeout, context),
    };
});
async function runBash(args, timeout, { runtime }) {
    const deadline = AbortSignal.timeout((0,fields/* milliseconds */.Rz)(timeout));
    const script = startProcessTree('bash', args, { ...runtime, signal: AbortSignal.any([runtime.signal, deadline]) });
    const exitCode = await script.ended;
    runtime.signal.throwIfAborted();
    if (deadline.aborted)
        throw new programs/* TooSlow */.yY('bash', timeout, script.output());
    if (exitCode !== 0)
        throw (0,programs/* programFailure */.H)('bash', exitCode, script.output());
    if (script.output().trim())
        runtime.log.debug(script.output().trimEnd());
}

// EXTERNAL MODULE: ./lib/valet/effects/retry.js
var retry = __webpack_require__(67741);
;// CONCATENATED MODULE: ./lib/valet/steps/condition.js






const condition_fields = {
    type: fields/* requiredText */.$4,
    name: (0,fields/* text */.Qq)({ template: true }),
    namespace: (0,fields/* text */.Qq)({ template: true }),
    jsonpath: fields/* requiredText */.$4,
    value: (0,fields/* text */.Qq)(),
    timeout: (0,fields/* duration */.p0)('120s'),
    interval: (0,fields/* duration */.p0)('5s'),
};
/** The limit for one `kubectl get`, so that a call that hangs cannot overrun the step's timeout by much. */
const QUESTION_LIMIT = '30s';
const condition = (0,shape/* mapped */.CV)((0,shape/* record */.g1)(condition_fields), (spec) => ({
    description: `wait until ${spec.jsonpath} of ${spec.type} ${spec.name} is ${JSON.stringify(spec.value)}`,
    docs: () => `Wait until this prints ${spec.value ? `\`${spec.value}\`` : 'nothing'}:\n\n${(0,shell_lines/* commands */.P)(['kubectl', ...question(spec)])}`,
    run: (context) => wait(spec, context),
}));
function question({ type, name, namespace, jsonpath }) {
    return ['get', type, ...(name ? [name] : []), ...(0,programs/* namespaceFlag */.Q6)(namespace), `-o=jsonpath=${jsonpath}`];
}
async function wait(spec, { tools, runtime, redactor }) {
    const kubectl = await tools.require('kubectl');
    const polling = {
        limitMs: (0,fields/* milliseconds */.Rz)(spec.timeout),
        intervalMs: (0,fields/* milliseconds */.Rz)(spec.interval),
        signal: runtime.signal,
    };
    let last = '';
    const isMet = await (0,retry/* poll */.w)(polling, async () => {
        const { exitCode, stdout, stderr } = await (0,programs/* attempt */.CD)(kubectl, question(spec), runtime, {
            limit: QUESTION_LIMIT,
        }).catch((error) => {
            if (error instanceof programs/* TooSlow */.yY)
                return { exitCode: -1, stdout: '', stderr: error.message };
            throw error;
        });
        if (exitCode === 0 && /^secrets?\b/i.test(spec.type) && spec.jsonpath.includes('data'))
            redactor.add(stdout);
        last = exitCode === 0 ? `it is "${stdout}"` : stderr.trim();
        return exitCode === 0 && stdout === spec.value;
    });
    if (isMet)
        return;
    const hint = !spec.namespace && last.includes('(NotFound)')
        ? "the step has no namespace, so it looked in the context's; the value Namespace does not fill this field"
        : undefined;
    throw new user_error/* UserError */.yo(`that did not happen within ${spec.timeout}: ${last}`, { hint });
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./lib/base/secret-names.js
var secret_names = __webpack_require__(44936);
// EXTERNAL MODULE: ./lib/base/url-credentials.js
var url_credentials = __webpack_require__(30031);
// EXTERNAL MODULE: ./lib/clients/http/address.js
var address = __webpack_require__(99573);
;// CONCATENATED MODULE: ./lib/valet/effects/port-forward.js




function portForwardArguments({ namespace, deploymentName, port }, localPort = port) {
    const ports = localPort === port ? port : `${localPort}:${port}`;
    return ['port-forward', ...(0,programs/* namespaceFlag */.Q6)(namespace), `deploy/${deploymentName}`, ports];
}
async function startPortForward(target, { tools, runtime }) {
    const kubectl = await tools.require('kubectl');
    // Use another port if that one is taken, or whatever listens there would answer instead of the deployment.
    const localPort = (await freePort(Number(target.port))) ?? (await freePort(0));
    if (!localPort)
        throw new user_error/* UserError */.yo('no local port is free for kubectl port-forward');
    const start = () => startProcessTree(kubectl, portForwardArguments(target, String(localPort)), runtime);
    let running = start();
    let earlierComplaint = '';
    const complaint = () => (running.hasEnded() ? running.output().trim() : earlierComplaint);
    return {
        localPort,
        complaint,
        keepAlive() {
            earlierComplaint = complaint();
            if (running.hasEnded())
                running = start();
        },
        stop: () => running.stop(),
    };
}
function freePort(wanted) {
    return new Promise((done) => {
        const server = (0,external_node_net_.createServer)().on('error', () => done(undefined));
        server.listen(wanted, '127.0.0.1', () => {
            const address = server.address();
            server.close(() => done(typeof address === 'object' ? address?.port : undefined));
        });
    });
}

// EXTERNAL MODULE: external "node:tls"
var external_node_tls_ = __webpack_require__(41692);
// EXTERNAL MODULE: ./lib/clients/http/exchange.js
var exchange = __webpack_require__(29808);
;// CONCATENATED MODULE: ./lib/valet/effects/probe.js





/** One try of a `curl` step. Like Valet's, it follows redirects, takes no proxy and accepts any certificate. */
async function sendProbe(first, stop) {
    const idleMs = (0,fields/* milliseconds */.Rz)(first.timeout);
    const deadline = AbortSignal.timeout(idleMs);
    const signal = AbortSignal.any([stop, deadline]);
    const tls = { secureContext: (0,external_node_tls_.createSecureContext)(), rejectUnauthorized: false };
    let probe = first;
    try {
        for (let hop = 0; hop <= exchange/* MAX_REDIRECTS */.NX; hop++) {
            const { url, method, body } = probe;
            const headers = { ...(body && { 'content-length': String(Buffer.byteLength(body)) }), ...probe.headers };
            const answer = await (0,exchange/* exchange */.cv)({ url, method, headers, body, proxy: undefined, tls, idleMs, signal });
            probe = redirected(probe, answer);
            if (!probe)
                return answer;
        }
    }
    catch (cause) {
        stop.throwIfAborted();
        const reason = deadline.aborted ? `no answer within ${first.timeout}` : (0,exchange/* reasonOf */.A3)(cause);
        throw new user_error/* UserError */.yo(`cannot reach ${(0,url_credentials/* displayAddress */.RD)(first.url)}: ${reason}`, { cause });
    }
    throw new user_error/* UserError */.yo(`${(0,url_credentials/* displayAddress */.RD)(first.url)} redirects more than ${exchange/* MAX_REDIRECTS */.NX} times`);
}
function redirected(probe, answer) {
    const url = (0,exchange/* redirectOf */.Yx)(answer);
    if (!url)
        return undefined;
    // Any header may be a credential, so none goes to another host.
    const headers = url.hostname === probe.url.hostname ? probe.headers : {};
    const keepsRequest = answer.status >= 307 || probe.method === 'HEAD';
    return { ...probe, url, headers, ...(!keepsRequest && { method: 'GET', body: '' }) };
}

// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
;// CONCATENATED MODULE: ./lib/valet/effects/service-address.js





const serviceRef = (0,shape/* record */.g1)({ name: fields/* requiredText */.$4, namespace: fields/* namespaceOrValue */.Of, port: (0,fields/* text */.Qq)({ default: 'http' }) });
function describeService({ name, namespace }) {
    return `service ${namespace ? `${namespace}/` : ''}${name}`;
}
/** Where a Service is reached from outside: its load balancer, or else a node port. */
async function serviceAddress(ref, context) {
    const cluster = await context.cluster();
    const service = await cluster.get({ apiVersion: 'v1', kind: 'Service', namespace: ref.namespace, name: ref.name });
    if (!service)
        throw new user_error/* UserError */.yo(`the ${describeService(ref)} does not exist`);
    const port = portOf(service, ref);
    const [ingress] = (0,json/* listAt */.gT)(service, 'status', 'loadBalancer', 'ingress');
    const balancer = (0,json/* textAt */.$6)(ingress, 'hostname') || (0,json/* textAt */.$6)(ingress, 'ip');
    if (balancer)
        return { host: balancer, port: (0,json/* textAt */.$6)(port, 'port') };
    if (!(0,json/* textAt */.$6)(port, 'nodePort')) {
        throw new user_error/* UserError */.yo(`the ${describeService(ref)} has neither a load balancer nor a node port`, {
            hint: 'curl reaches a workload inside the cluster with portForward',
        });
    }
    const node = await nodeBehind(service, cluster);
    if (!node)
        throw new user_error/* UserError */.yo(`the ${describeService(ref)} has no load balancer, and no pod on a node`);
    return { host: await nodeHost(node, cluster, context), port: (0,json/* textAt */.$6)(port, 'nodePort') };
}
function portOf(service, ref) {
    const ports = (0,json/* listAt */.gT)(service, 'spec', 'ports');
    const port = ports.length === 1 ? ports[0] : ports.find((one) => (0,json/* textAt */.$6)(one, 'name') === ref.port);
    if (port)
        return port;
    throw new user_error/* UserError */.yo(`the ${describeService(ref)} has no port named ${ref.port}`, {
        hint: ports.length > 0 ? `its ports are ${ports.map((one) => (0,json/* textAt */.$6)(one, 'name')).join(', ')}` : undefined,
    });
}
async function nodeBehind(service, cluster) {
    const selector = (0,json/* dig */.rO)(service, 'spec', 'selector');
    const labelSelector = Object.entries((0,json/* isObject */.Gv)(selector) ? selector : {})
        .map(([label, value]) => `${label}=${value}`)
        .join(',');
    const namespace = (0,json/* textAt */.$6)(service, 'metadata', 'namespace');
    const pods = await cluster.list({ apiVersion: 'v1', kind: 'Pod', namespace, labelSelector });
    return pods.map((pod) => (0,json/* textAt */.$6)(pod, 'spec', 'nodeName')).find(Boolean);
}
async function nodeHost(name, cluster, { runtime }) {
    if (name === 'minikube')
        return (await (0,programs/* outputOf */.jH)('minikube', ['ip', '-p', 'minikube'], runtime)).trim();
    const node = await cluster.get({ apiVersion: 'v1', kind: 'Node', namespace: '', name });
    const host = (0,json/* textAt */.$6)(node, 'status', 'addresses', 0, 'address');
    if (!host)
        throw new user_error/* UserError */.yo(`the node ${name} has no address`);
    return host;
}

;// CONCATENATED MODULE: ./lib/valet/steps/curl.js













const curl_fields = {
    service: (0,shape/* optional */.lq)(serviceRef),
    portForward: (0,shape/* optional */.lq)((0,shape/* record */.g1)({ namespace: fields/* namespaceOrValue */.Of, deploymentName: fields/* requiredText */.$4, port: (0,fields/* count */.U9)(8080) })),
    url: (0,fields/* text */.Qq)({ template: true, expects: (url) => !/^https?:\/\/./.test(url) && 'an http or https URL' }),
    path: (0,fields/* text */.Qq)(),
    host: (0,fields/* text */.Qq)(),
    headers: (0,fields/* textMap */.sP)(),
    method: (0,fields/* text */.Qq)({ default: 'GET', expects: (method) => !/^[a-z]+$/i.test(method) && 'an HTTP method' }),
    body: (0,fields/* text */.Qq)(),
    statusCode: (0,fields/* count */.U9)(200),
    responseBody: (0,fields/* text */.Qq)(),
    responseBodySubstring: (0,fields/* text */.Qq)(),
    attempts: (0,fields/* count */.U9)(10),
    delay: (0,fields/* duration */.p0)('1s'),
    timeout: (0,fields/* duration */.p0)('1s'),
};
const curl = (0,shape/* mapped */.CV)((0,shape/* record */.g1)(curl_fields, (0,shape/* needsOneOf */.XK)('service', 'portForward', 'url')), (spec) => ({
    description: `expect ${spec.statusCode} from ${spec.method} ${targetOf(spec)}`,
    docs: () => docs(spec),
    run: (context) => run(spec, context),
}));
function targetOf({ service, portForward, url, path }) {
    if (service)
        return `${path || '/'} of the ${describeService(service)}`;
    return portForward ? `${path || '/'} of the deployment ${portForward.deploymentName}` : (0,url_credentials/* displayAddress */.RD)(url + path);
}
async function run(spec, context) {
    const { service, portForward, url } = spec;
    for (const [name, value] of Object.entries(spec.headers)) {
        if ((0,secret_names/* isSecretHeader */.io)(name))
            context.redactor.add(value.replace(/^\w+ /, ''));
    }
    if (!service && portForward)
        return throughPortForward(spec, portForward, context);
    const base = service ? await serviceUrl(service, context) : url;
    await untilPassed(spec, context, () => tryOnce(spec, base, context));
}
async function serviceUrl(service, context) {
    const { host, port } = await serviceAddress(service, context);
    return `${schemeOf(service)}://${(0,external_node_net_.isIPv6)(host) ? `[${host}]` : host}:${port}`;
}
function schemeOf({ port }) {
    return port.startsWith('https') ? 'https' : 'http';
}
async function throughPortForward(spec, target, context) {
    const forward = await startPortForward(target, context);
    try {
        await untilPassed(spec, context, () => {
            forward.keepAlive();
            return tryOnce(spec, `http://localhost:${forward.localPort}`, context);
        });
    }
    catch (error) {
        if (!(error instanceof user_error/* UserError */.yo) || !forward.complaint())
            throw error;
        throw new user_error/* UserError */.yo(`${error.message}\nkubectl port-forward: ${forward.complaint()}`, { cause: error });
    }
    finally {
        await forward.stop();
    }
}
function untilPassed({ attempts, delay }, { runtime }, work) {
    return (0,retry/* retryUserErrors */.p)({ attempts: Number(attempts), delayMs: (0,fields/* milliseconds */.Rz)(delay), signal: runtime.signal }, work);
}
async function tryOnce(spec, base, { runtime }) {
    const { method, body, timeout } = spec;
    const headers = Object.fromEntries(headersOf(spec).map(([name, value]) => [name.toLowerCase(), value]));
    const url = (0,address/* parseUrl */.Dl)(urlOf(base, spec.path));
    const answer = await sendProbe({ url, method: method.toUpperCase(), headers, body, timeout }, runtime.signal);
    const mismatch = mismatchOf(spec, answer);
    if (mismatch)
        throw new user_error/* UserError */.yo(`${(0,url_credentials/* displayAddress */.RD)(answer.url)} ${mismatch}\n${answer.body}`.trimEnd());
}
function urlOf(base, path) {
    return path ? `${base.replace(/\/$/, '')}/${path.replace(/^\//, '')}` : base;
}
function headersOf({ headers, host }) {
    return Object.entries({ ...headers, ...(host && { Host: host }) });
}
function mismatchOf(spec, { status, body }) {
    const [got, whole, part] = [body.toString().trim(), spec.responseBody.trim(), spec.responseBodySubstring.trim()];
    if (status !== Number(spec.statusCode))
        return `answered ${status}, not ${spec.statusCode}`;
    if (spec.responseBody && got !== whole)
        return `answered with a body that is not "${whole}":`;
    return got.includes(part) ? undefined : `answered with a body that does not contain "${part}":`;
}
function docs(spec) {
    const { service, portForward, method, body, statusCode, responseBody, responseBodySubstring: part } = spec;
    const [preparation, base] = service ? serviceDocs(service) : portForward ? forwardDocs(portForward) : ['', spec.url];
    const request = (0,shell_lines/* shellLine */.T)([
        'curl',
        base.startsWith('https') ? '-ik' : '-i',
        ...(method === 'GET' && !body ? [] : ['-X', method]),
        ...headersOf(spec).flatMap(([name, value]) => ['-H', `${name}: ${value}`]),
        ...(body ? ['--data-raw', body] : []),
        urlOf(base, spec.path),
    ]);
    const expected = (responseBody || part).trim();
    const answer = expected ? ` and a body that ${responseBody ? 'is' : 'contains'}:\n\n${(0,fenced/* fenced */.O)(expected)}` : '.';
    return `${(0,fenced/* fenced */.O)(preparation + request)}\n\nExpect status ${statusCode}${answer}`;
}
function serviceDocs(service) {
    return [`# ADDRESS is the host and port of the ${describeService(service)}\n`, `${schemeOf(service)}://$ADDRESS`];
}
function forwardDocs(target) {
    return [`${(0,shell_lines/* shellLine */.T)(['kubectl', ...portForwardArguments(target)])} &\n`, `http://localhost:${target.port}`];
}

;// CONCATENATED MODULE: ./lib/valet/steps/dns-entry.js



const dns_entry_shape = (0,shape/* record */.g1)({
    domain: (0,fields/* text */.Qq)({ key: 'Domain', required: true }),
    hostedZone: (0,fields/* text */.Qq)({ key: 'HostedZone', required: true }),
    service: serviceRef,
});
const dnsEntry = (0,shape/* mapped */.CV)(dns_entry_shape, ({ domain, hostedZone, service }) => ({
    description: `point ${domain} at the ${describeService(service)}`,
    docs: () => `In the Route 53 hosted zone \`${hostedZone}\`, point \`${domain}\` at the address of the ${describeService(service)}.`,
    async run(context) {
        const { upsertRecord } = await Promise.all(/* import() */[__webpack_require__.e(5553), __webpack_require__.e(6972), __webpack_require__.e(2346)]).then(__webpack_require__.bind(__webpack_require__, 42346));
        await upsertRecord({ hostedZone, domain, target: (await serviceAddress(service, context)).host }, context);
    },
}));

;// CONCATENATED MODULE: ./lib/valet/clusters/provider.js


/** A cloud takes a quarter of an hour to make or remove a cluster. */
const CLUSTER_LIMIT = '1h';
async function manage([program, ...args], { runtime, tools }) {
    const path = program === 'kubectl' ? await tools.require(program) : program;
    return (0,programs/* outputOf */.jH)(path, args, runtime, { limit: CLUSTER_LIMIT });
}
function clusterTask(provider) {
    const select = (context) => manage(provider.selectLine, context);
    const remove = async (context) => {
        if (provider.removesWhatIsGone || (await provider.exists(context)))
            await manage(provider.removeLine, context);
    };
    return {
        description: `ensure ${provider.name}`,
        docs: () => (0,shell_lines/* commands */.P)(provider.createLine, provider.selectLine),
        async run(context) {
            if (!(await provider.exists(context))) {
                context.recordUndo?.(remove);
                await provider.create(context);
            }
            await select(context);
        },
        cluster: { select, remove },
    };
}

;// CONCATENATED MODULE: ./lib/valet/clusters/eks.js




const eks_shape = (0,shape/* record */.g1)({
    name: (0,fields/* text */.Qq)({ key: 'ClusterName', template: true, required: true }),
    region: (0,fields/* text */.Qq)({ key: 'AwsRegion', default: 'us-east-2', template: true }),
});
const eks = (0,shape/* mapped */.CV)(eks_shape, ({ name, region }) => {
    const which = [`--name=${name}`, `--region=${region}`];
    const createLine = ['eksctl', 'create', 'cluster', ...which];
    return {
        name: `the EKS cluster ${name} in ${region}`,
        exists: async ({ runtime }) => (await (0,programs/* outputUnlessAbsent */.j0)('eksctl', ['get', 'cluster', ...which], runtime, /ResourceNotFoundException/)) !==
            undefined,
        create: (context) => manage(createLine, context),
        createLine,
        selectLine: ['eksctl', 'utils', 'write-kubeconfig', `--cluster=${name}`, `--region=${region}`],
        removeLine: ['eksctl', 'delete', 'cluster', ...which],
    };
});

;// CONCATENATED MODULE: ./lib/valet/clusters/gke.js






const gke_shape = (0,shape/* record */.g1)({
    name: (0,fields/* text */.Qq)({ key: 'ClusterName', template: true, required: true }),
    location: (0,fields/* text */.Qq)({ key: 'GcloudLocation', template: true, required: true }),
    project: (0,fields/* text */.Qq)({ key: 'GcloudProject', template: true, required: true }),
    options: (0,shape/* record */.g1)({
        initialNodeCount: (0,fields/* count */.U9)(1, 'InitialNodeCount'),
        version: (0,fields/* text */.Qq)({ key: 'KubeVersion', default: '1.13.0', template: true }),
    }),
});
const POOL = ['--machine-type=n1-standard-4', '--enable-autoscaling', '--min-nodes=1', '--max-nodes=30'];
const gke = (0,shape/* mapped */.CV)(gke_shape, ({ name, location, project, options }) => {
    const line = (verb, ...flags) => [
        'gcloud',
        'container',
        'clusters',
        verb,
        name,
        `--project=${project}`,
        `--location=${location}`,
        ...flags,
    ];
    const createLine = line('create', `--cluster-version=${options.version}`, `--num-nodes=${options.initialNodeCount}`, ...POOL, '--labels=creator=valet', '--quiet');
    return {
        name: `the GKE cluster ${name} in ${location}`,
        exists: (context) => existsOnceSettled(line('describe', '--format=value(status)'), context),
        create: (context) => manage(createLine, context),
        createLine,
        selectLine: line('get-credentials'),
        removeLine: line('delete', '--quiet'),
    };
});
/** Another run may be creating or deleting the cluster just now. */
async function existsOnceSettled([program, ...args], { runtime }) {
    let status;
    const polling = { limitMs: (0,fields/* milliseconds */.Rz)(CLUSTER_LIMIT), intervalMs: 5000, signal: runtime.signal };
    const hasSettled = await (0,retry/* poll */.w)(polling, async () => {
        status = (await (0,programs/* outputUnlessAbsent */.j0)(program, args, runtime, /code=404|NOT_FOUND/))?.trim();
        return status !== 'PROVISIONING' && status !== 'STOPPING';
    });
    if (!hasSettled)
        throw new user_error/* UserError */.yo(`the cluster is still ${status} after ${CLUSTER_LIMIT}`);
    return status !== undefined;
}

;// CONCATENATED MODULE: ./lib/valet/clusters/kind.js



const kind_shape = (0,shape/* record */.g1)({
    name: (0,fields/* text */.Qq)({ key: 'ClusterName', default: 'kind', template: true }),
    version: (0,fields/* text */.Qq)({ key: 'KubeVersion', template: true }),
    image: (0,fields/* text */.Qq)({ template: true }),
    config: (0,fields/* text */.Qq)({ template: true }),
    wait: (0,fields/* duration */.p0)('5m'),
});
const kind = (0,shape/* mapped */.CV)(kind_shape, ({ name, version, image, config, wait }) => {
    const nodeImage = image || (version && `kindest/node:${version.replace(/^(?=\d)/, 'v')}`);
    const createLine = (configPath) => [
        'kind',
        'create',
        'cluster',
        `--name=${name}`,
        `--wait=${wait}`,
        ...(nodeImage ? [`--image=${nodeImage}`] : []),
        ...(configPath ? [`--config=${configPath}`] : []),
    ];
    return {
        name: `the kind cluster ${name}`,
        exists: async (context) => (await manage(['kind', 'get', 'clusters'], context)).split(/\r?\n/).includes(name),
        create: async (context) => manage(createLine(config && (await context.files.onDisk(config))), context),
        createLine: createLine(config),
        selectLine: ['kind', 'export', 'kubeconfig', `--name=${name}`],
        removeLine: ['kind', 'delete', 'cluster', `--name=${name}`],
        removesWhatIsGone: true,
    };
});

;// CONCATENATED MODULE: ./lib/valet/clusters/minikube.js




const minikube_shape = (0,shape/* record */.g1)({
    cpus: (0,fields/* count */.U9)(4, 'MinikubeCpus'),
    memory: (0,fields/* count */.U9)(8192, 'MinikubeMemory'),
    version: (0,fields/* text */.Qq)({ key: 'KubeVersion', default: 'v1.13.0', template: true }),
    vmDriver: (0,fields/* text */.Qq)({ key: 'MinikubeVmDriver', default: 'virtualbox', template: true }),
    featureGates: (0,shape/* listOf */.c3)((0,fields/* text */.Qq)()),
});
const minikube = (0,shape/* mapped */.CV)(minikube_shape, ({ cpus, memory, version, vmDriver, featureGates }) => {
    const createLine = [
        'minikube',
        'start',
        `--cpus=${cpus}`,
        `--memory=${memory}`,
        `--driver=${vmDriver}`,
        `--kubernetes-version=${version}`,
        ...(featureGates.length > 0 ? [`--feature-gates=${featureGates.join(',')}`] : []),
    ];
    return {
        name: 'the minikube cluster',
        exists: async ({ runtime }) => (await (0,programs/* attempt */.CD)('minikube', ['status'], runtime)).exitCode === 0,
        async create(context) {
            // What is left of a stopped or broken cluster would keep its old driver and size.
            await (0,programs/* attempt */.CD)('minikube', ['delete'], context.runtime);
            await manage(createLine, context);
        },
        createLine,
        selectLine: ['kubectl', 'config', 'use-context', 'minikube'],
        removeLine: ['minikube', 'delete'],
        removesWhatIsGone: true,
    };
});

;// CONCATENATED MODULE: ./lib/valet/steps/ensure-cluster.js






const ensureCluster = (0,shape/* mapped */.CV)((0,shape/* choice */.Yq)({ minikube: minikube, kind: kind, gke: gke, eks: eks }), clusterTask);

// EXTERNAL MODULE: ./lib/lang/yaml/emit.js + 2 modules
var emit = __webpack_require__(66817);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/value-path.js
var value_path = __webpack_require__(85794);
;// CONCATENATED MODULE: ./lib/valet/steps/helmfile.js





const templated = (0,fields/* text */.Qq)({ template: true });
const helmfile_fields = {
    command: (0,shape/* mapped */.CV)((0,fields/* oneOf */.yL)(['apply', 'sync', 'destroy'], 'apply'), (name) => name),
    file: templated,
    environment: (0,fields/* text */.Qq)({ key: 'Environment', template: true }),
    selectors: (0,shape/* listOf */.c3)(templated),
    stateValues: fields/* evaluatedMap */.ig,
    track: (0,fields/* boolean */.zM)(true),
    rollback: (0,fields/* boolean */.zM)(false),
};
const helmfile = (0,shape/* mapped */.CV)((0,shape/* record */.g1)(helmfile_fields), (spec) => {
    const { command, file, environment } = spec;
    return {
        description: `${command} ${file || 'the helmfile'}${environment && ` in the environment ${environment}`}`,
        docs: () => helmfile_docs(spec),
        yaml: (files) => files.text(file || 'helmfile.yaml'),
        // The helmfile's hooks may write files.
        mayWriteFiles: true,
        check: async ({ files }) => !file || file.includes('::') || files.expect(file),
        run: (context) => helmfile_run(spec, context),
        ...(command !== 'destroy' && { tearDown: (context) => helmfile_run({ ...spec, command: 'destroy' }, context) }),
    };
});
function helmfile_run({ file, environment, stateValues, ...request }, context) {
    const values = new Map();
    for (const [path, value] of stateValues)
        (0,value_path/* setValueAt */.xK)(values, (0,value_path/* parseValuePath */.gI)(path), value);
    const { scratch } = context.runtime;
    const whole = {
        ...request,
        file: context.files.locate(file) || undefined,
        environment: environment || undefined,
        stateValuesFiles: values.size > 0 ? [scratch.file('state-values.yaml', (0,emit/* toYaml */.f)(values, 'v2'))] : [],
    };
    const onInstalled = (undoing) => context.recordUndo?.((later) => later.runHelmfile({ ...whole, command: 'destroy', undoing }, later.runtime.env));
    return context.runHelmfile({ ...whole, onInstalled }, context.runtime.env);
}
function helmfile_docs({ command, file, environment, selectors, stateValues, track, rollback }) {
    const deploying = [...(track ? ['--track'] : []), ...(rollback ? ['--rollback'] : [])];
    return (0,shell_lines/* commands */.P)([
        'hf',
        ...(file ? ['-f', file] : []),
        ...(environment ? ['-e', environment] : []),
        ...selectors.flatMap((selector) => ['-l', selector]),
        ...[...stateValues].flatMap(([path, value]) => ['--state-values-set-string', `${path}=${value}`]),
        ...[command, ...(command === 'destroy' ? [] : deploying)],
    ]);
}

// EXTERNAL MODULE: ./lib/clients/cluster/releases.js
var releases = __webpack_require__(65471);
// EXTERNAL MODULE: ./lib/valet/effects/pods.js
var pods = __webpack_require__(4327);
;// CONCATENATED MODULE: ./lib/valet/steps/install-helm-chart.js






const install_helm_chart_fields = {
    releaseName: fields/* requiredText */.$4,
    releaseUri: fields/* loadedPath */.vG,
    namespace: (0,fields/* text */.Qq)({ template: true }),
    valuesFiles: (0,shape/* listOf */.c3)(fields/* loadedPath */.vG),
    set: fields/* evaluatedMap */.ig,
    waitForPods: (0,fields/* boolean */.zM)(false),
};
/** Helm gives each of the chart's hooks five minutes. */
const HELM_LIMIT = '1h';
const installHelmChart = (0,shape/* mapped */.CV)((0,shape/* record */.g1)(install_helm_chart_fields), (spec) => ({
    description: `install the release ${spec.releaseName}${spec.namespace && ` in namespace '${spec.namespace}'`}`,
    docs: () => install_helm_chart_docs(spec),
    async check({ files }) {
        for (const path of [spec.releaseUri, ...spec.valuesFiles])
            await files.expect(path);
    },
    run: (context) => install_helm_chart_run(spec, context),
    async tearDown(context) {
        if (await statusOf(spec, context))
            await helm(['uninstall', spec.releaseName, ...(0,programs/* namespaceFlag */.Q6)(spec.namespace)], context);
    },
}));
async function install_helm_chart_run(spec, context) {
    const status = await statusOf(spec, context);
    const { log } = context.runtime;
    if (!status)
        await install(spec, context);
    else if (status === 'deployed')
        log.info(`${spec.releaseName} is installed already, and stays as it is`);
    else
        log.warn(`${spec.releaseName} has the status ${status}, and stays as it is: this step never upgrades`);
    if (spec.waitForPods)
        await (0,pods/* waitForPods */.x)(spec.namespace || (await context.cluster()).defaultNamespace, pods/* POD_WAIT */.M, context);
}
async function statusOf({ releaseName: name, namespace }, context) {
    const cluster = await context.cluster();
    const [release] = await (0,releases/* readReleases */.tl)(cluster, [{ name, namespace: namespace || cluster.defaultNamespace }]);
    return release?.status;
}
async function install(spec, context) {
    const { locateChart, mergeValuesFiles, valuesFile } = await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(6378), __webpack_require__.e(9951)]).then(__webpack_require__.bind(__webpack_require__, 75458));
    const values = new Map([...(await mergeValuesFiles(new Map(), spec.valuesFiles, context.files)), ...spec.set]);
    const chart = await locateChart({ chart: context.files.locate(spec.releaseUri) }, context);
    context.recordUndo?.((later) => undoInstall(spec, later));
    await helm([...installArguments(spec, chart), '--values', valuesFile(values, context)], context);
}
/** Through a helmfile, since `helm uninstall` alone would also delete the objects that the install only adopted. */
async function undoInstall({ releaseName: name, namespace: given }, context) {
    const namespace = given || (await context.cluster()).defaultNamespace;
    const standardInput = `releases: ${JSON.stringify([{ name, namespace, chart: name }])}`;
    const helmfile = { file: '-', standardInput, environment: undefined, selectors: [], stateValuesFiles: [] };
    const undoing = [{ name, namespace, kubeContext: '' }];
    await context.runHelmfile({ ...helmfile, command: 'destroy', undoing, track: false, rollback: false }, context.runtime.env);
}
function installArguments({ releaseName, namespace }, chart) {
    return ['install', releaseName, chart, ...(namespace ? ['-n', namespace, '--create-namespace'] : [])];
}
async function helm(args, context) {
    await (0,programs/* outputOf */.jH)((await context.helm()).binary, args, context.runtime, { limit: HELM_LIMIT });
}
function install_helm_chart_docs(spec) {
    const escaped = (given, special) => given.replace(special, '\\$&');
    return (0,shell_lines/* commands */.P)([
        ...['helm', ...installArguments(spec, spec.releaseUri)],
        ...spec.valuesFiles.flatMap((path) => ['--values', path]),
        ...[...spec.set].flatMap(([key, value]) => ['--set-string', `${escaped(key, /[.,=]/g)}=${escaped(value, /,/g)}`]),
    ]);
}

// EXTERNAL MODULE: ./lib/valet/format/read.js
var read = __webpack_require__(97762);
;// CONCATENATED MODULE: ./lib/valet/steps/nested.js



const nestedRunbook = (0,shape/* mapped */.CV)((0,shape/* record */.g1)(application/* referenceFields */.Fb), ({ registry, path, values }) => ({
    description: `run the workflow ${path}`,
    removes: false,
    docs: () => (0,application/* referenceDocs */.JQ)('run', registry, path),
    yaml: (files) => files.in(registry).text(path),
    open: async (files, types) => ({
        runbook: (0,read/* readRunbook */.j_)(await files.in(registry).source(path), types),
        values,
        files,
    }),
}));

;// CONCATENATED MODULE: ./lib/valet/steps/patch.js





const patch_shape = (0,shape/* record */.g1)({
    ...template/* templateFields */.OT,
    kubeType: fields/* requiredText */.$4,
    name: (0,fields/* text */.Qq)({ required: true, template: true }),
    namespace: (0,fields/* text */.Qq)({ template: true }),
    patchType: (0,fields/* oneOf */.yL)(['strategic', 'merge', 'json'], 'strategic'),
});
const patch = (0,shape/* mapped */.CV)(patch_shape, (spec) => {
    const { registry, path, kubeType, name, namespace, patchType } = spec;
    const args = ['patch', kubeType, name, ...(0,programs/* namespaceFlag */.Q6)(namespace), '--type', patchType, '--patch-file'];
    return {
        description: `patch ${kubeType} ${name} with ${path}`,
        docs: () => (0,shell_lines/* commands */.P)(['kubectl', ...args, path]),
        yaml: (files) => files.in(registry).text(path),
        check: ({ files }) => (0,template/* renderFile */.VB)(spec, files),
        // The patch may hold a secret, so it is no argument.
        run: async (context) => (0,programs/* kubectl */.Lr)([...args, context.runtime.scratch.file('patch', await (0,template/* renderFile */.VB)(spec, context.files))], context),
    };
});

// EXTERNAL MODULE: ./lib/valet/steps/wait-for-pods.js
var wait_for_pods = __webpack_require__(86316);
;// CONCATENATED MODULE: ./lib/valet/steps/all.js
















const stepTypes = {
    apply: applyOrDelete('apply'),
    applyTemplate: (0,shape/* mapped */.CV)(template/* template */.vs, (resource) => (0,resources_resource/* resourceTask */.q)('apply', resource)),
    bash: bash,
    condition: condition,
    createSecret: (0,shape/* mapped */.CV)(secret/* secret */.r, (resource) => (0,resources_resource/* resourceTask */.q)('apply', resource)),
    curl: curl,
    delete: applyOrDelete('delete'),
    dnsEntry: dnsEntry,
    ensureCluster: ensureCluster,
    helmfile: helmfile,
    install: (0,application/* applicationReference */.Wf)('apply'),
    installHelmChart: installHelmChart,
    patch: patch,
    uninstall: (0,application/* applicationReference */.Wf)('delete'),
    waitForPods: wait_for_pods/* waitForPods */.x,
    workflow: nestedRunbook,
};


/***/ }),

/***/ 86316:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ podWaitTask),
/* harmony export */   x: () => (/* binding */ waitForPods)
/* harmony export */ });
/* harmony import */ var _effects_pods_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4327);
/* harmony import */ var _format_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18367);
/* harmony import */ var _format_shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11021);



const waitForPods = (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .mapped */ .CV)((0,_format_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1)({ namespace: (0,_format_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({ template: true }), timeout: (0,_format_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .duration */ .p0)(_effects_pods_js__WEBPACK_IMPORTED_MODULE_0__/* .POD_WAIT */ .M) }), ({ namespace, timeout }) => podWaitTask(namespace, timeout));
function podWaitTask(namespace, timeout = _effects_pods_js__WEBPACK_IMPORTED_MODULE_0__/* .POD_WAIT */ .M) {
    const [place, flag] = namespace
        ? [`namespace '${namespace}'`, `-n ${namespace}`]
        : ['all namespaces', '--all-namespaces'];
    return {
        description: `wait for the pods in ${place}`,
        docs: () => `Wait until the pods in ${place} are ready. Use \`kubectl get pods ${flag}\` to check the status.`,
        run: (context) => (0,_effects_pods_js__WEBPACK_IMPORTED_MODULE_0__/* .waitForPods */ .x)(namespace, timeout, context),
    };
}


/***/ })

};
//# sourceMappingURL=valet-resources-secret.6644.js.map
