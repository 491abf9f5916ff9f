export const id = 3520;
export const ids = [3520,2328,4764,1855];
export const modules = {

/***/ 24807:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   gT: () => (/* binding */ listAt),
/* harmony export */   lJ: () => (/* binding */ objectAt),
/* harmony export */   rO: () => (/* binding */ dig)
/* harmony export */ });
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** The value at a path, or undefined where the path leads nowhere. */
function dig(root, ...path) {
    let value = root;
    for (const step of path) {
        if (typeof value !== 'object' || value === null || !Object.hasOwn(value, step))
            return undefined;
        value = value[step];
    }
    return value;
}
function textAt(root, ...path) {
    const value = dig(root, ...path);
    return value === undefined || typeof value === 'object' ? '' : String(value);
}
function listAt(root, ...path) {
    const value = dig(root, ...path);
    return Array.isArray(value) ? value : [];
}
function objectAt(root, ...path) {
    const value = dig(root, ...path);
    return isObject(value) ? value : {};
}


/***/ }),

/***/ 75685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ withoutControls)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

/** Somebody else's text, such as a pod's log, must not move the cursor, colour the terminal or retitle the window. */
function withoutControls(text) {
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).replace(/[^\P{Cc}\n\t]/gu, '');
}


/***/ }),

/***/ 34618:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ lazy),
/* harmony export */   a: () => (/* binding */ Once)
/* harmony export */ });
/** Remembers one result for each key. Storing the promise makes callers that arrive together share the work. */
class Once {
    #results = new Map();
    get(key, compute) {
        if (!this.#results.has(key))
            this.#results.set(key, compute());
        return this.#results.get(key);
    }
}
/** A function that computes its result on the first call only. */
function lazy(compute) {
    const once = new Once();
    return () => once.get('', compute);
}


/***/ }),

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

/***/ 62682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ isConnectionFlag),
/* harmony export */   JG: () => (/* binding */ isSwitchedOn),
/* harmony export */   OF: () => (/* binding */ connectionVariables),
/* harmony export */   PY: () => (/* binding */ choosesReuse),
/* harmony export */   Z8: () => (/* binding */ affectsRender),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   bL: () => (/* binding */ parseExtraFlags),
/* harmony export */   dD: () => (/* binding */ asksCluster),
/* harmony export */   ku: () => (/* binding */ lastValue),
/* harmony export */   mi: () => (/* binding */ readsFile),
/* harmony export */   q2: () => (/* binding */ isForUpgrade)
/* harmony export */ });
const VALUE_FLAGS = ['--set', '--set-string', '--set-json', '--set-literal'];
const FILE_FLAGS = ['-f', '--values', '--set-file', '--post-renderer'];
const CAPABILITY_FLAGS = ['-a', '--api-versions', '--kube-version'];
const OTHER_RENDER_FLAGS = [
    ...[...CAPABILITY_FLAGS, '--post-renderer-args'],
    ...['--enable-dns', '--skip-schema-validation', '--dependency-update'],
];
/** As in `-fvalues.yaml`. Only a flag that takes a value can be written so. */
const JOINED_SHORT_FLAG = /^-([afnC])([^=].*)$/;
/** Helm's connection flags, and the variables that mean the same. */
const CONNECTION_VARIABLES = {
    '--kubeconfig': 'KUBECONFIG',
    '--kube-apiserver': 'HELM_KUBEAPISERVER',
    '--kube-as-group': 'HELM_KUBEASGROUPS',
    '--kube-as-user': 'HELM_KUBEASUSER',
    '--kube-ca-file': 'HELM_KUBECAFILE',
    '--kube-insecure-skip-tls-verify': 'HELM_KUBEINSECURE_SKIP_TLS_VERIFY',
    '--kube-tls-server-name': 'HELM_KUBETLS_SERVER_NAME',
    '--kube-token': 'HELM_KUBETOKEN',
};
/**
 * Splits `args`, `syncArgs` and their kin as Helmfile does: at every blank, with no quoting. A word that is neither a
 * flag nor the value of the flag before it is dropped.
 */
function parseExtraFlags(...lists) {
    const words = lists.flat().join(' ').split(/\s+/).filter(Boolean);
    return words.flatMap((word, index) => {
        if (!word.startsWith('-'))
            return [];
        const [, letter, joined] = JOINED_SHORT_FLAG.exec(word) ?? [];
        if (letter)
            return [{ name: `-${letter}`, value: joined, words: [word] }];
        const equals = word.indexOf('=');
        if (equals > 0)
            return [{ name: word.slice(0, equals), value: word.slice(equals + 1), words: [word] }];
        const next = words[index + 1];
        if (next === undefined || next.startsWith('-'))
            return [{ name: word, value: undefined, words: [word] }];
        return [{ name: word, value: next, words: [word, next] }];
    });
}
function wordsOf(flags) {
    return flags.flatMap((flag) => flag.words);
}
function lastValue(flags, ...names) {
    return flags.findLast((flag) => names.includes(flag.name))?.value;
}
function isSwitchedOn(flags, name) {
    const flag = flags.findLast((one) => one.name === name);
    return flag !== undefined && flag.value !== 'false';
}
function affectsRender({ name }) {
    return [VALUE_FLAGS, FILE_FLAGS, OTHER_RENDER_FLAGS].some((names) => names.includes(name));
}
/** `helm upgrade` takes its capabilities from the cluster, and has no flags for them. */
function isForUpgrade({ name }) {
    return !CAPABILITY_FLAGS.includes(name);
}
/** One of the flags that `valuesReuse` chooses between. Only `helm upgrade` takes them, and gets the chosen one. */
function choosesReuse({ name }) {
    return ['--reset-values', '--reuse-values', '--reset-then-reuse-values'].includes(name);
}
/** It names a file or a program, so the flag's text does not say what helm will get. */
function readsFile({ name }) {
    return FILE_FLAGS.includes(name);
}
/** It may let `helm template` talk to the cluster. */
function asksCluster({ name }) {
    return name === '--validate' || name === '--dry-run';
}
function isConnectionFlag({ name }) {
    return name === '--kube-context' || name in CONNECTION_VARIABLES;
}
/** Connection flags as variables, which helm and our own client both obey, and which keep a token out of `ps`. */
function connectionVariables(flags) {
    const variables = {};
    for (const { name, value = 'true' } of flags) {
        const variable = CONNECTION_VARIABLES[name];
        if (!variable)
            continue;
        const earlier = name === '--kube-as-group' ? variables[variable] : undefined;
        variables[variable] = earlier ? `${earlier},${value}` : value;
    }
    return variables;
}


/***/ }),

/***/ 25896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KQ: () => (/* binding */ takesOwnership),
/* harmony export */   KU: () => (/* binding */ DEFAULT_TIMEOUT_SECONDS),
/* harmony export */   S0: () => (/* binding */ replacesObjects),
/* harmony export */   WY: () => (/* binding */ serverSideOf),
/* harmony export */   lB: () => (/* binding */ skipsCrds),
/* harmony export */   vG: () => (/* binding */ isDryRun),
/* harmony export */   zL: () => (/* binding */ valuesReuse)
/* harmony export */ });
/* harmony import */ var _extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62682);

/** The user's extra arguments keep helm from changing anything. */
function isDryRun({ syncArgs, args }) {
    const given = [...syncArgs, ...args].findLast(({ name }) => name === '--dry-run');
    return given !== undefined && given.value !== 'false' && given.value !== 'none';
}
/** Where several are asked for, Helm's order decides: reset, then reuse. */
function valuesReuse(settings) {
    const extra = [...settings.syncArgs, ...settings.args];
    if (settings.resetValues || (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(extra, '--reset-values'))
        return 'reset';
    const overridesKey = extra.some(({ name }) => name === '--reuse-values');
    if (overridesKey ? (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(extra, '--reuse-values') : settings.reuseValues)
        return 'reuse';
    return (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(extra, '--reset-then-reuse-values') ? 'reset-then-reuse' : 'reset';
}
/** What helm allows an operation when it is given no `--timeout`. */
const DEFAULT_TIMEOUT_SECONDS = 300;
function skipsCrds({ skipCrds, syncArgs, args }) {
    return skipCrds || (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)([...syncArgs, ...args], '--skip-crds');
}
function takesOwnership({ takeOwnership, syncArgs, args }) {
    return takeOwnership || (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)([...syncArgs, ...args], '--take-ownership');
}
function replacesObjects({ force, syncArgs, args }) {
    return force || ['--force', '--force-replace'].some((name) => (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)([...syncArgs, ...args], name));
}
/** Helm 4 applies on the server by default, and refuses to replace objects when it does. */
function serverSideOf(settings) {
    return replacesObjects(settings) && settings.serverSide !== 'true' ? 'false' : settings.serverSide;
}


/***/ }),

/***/ 37605:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   track: () => (/* binding */ track)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25896);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14391);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44314);
/* harmony import */ var _pipeline_track_describe_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33725);
/* harmony import */ var _pipeline_track_grace_periods_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(25817);
/* harmony import */ var _pipeline_track_reporter_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31245);
/* harmony import */ var _pipeline_track_targets_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(82272);
/* harmony import */ var _pipeline_track_track_manifest_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(61767);
/* harmony import */ var _secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(91791);
/* harmony import */ var _secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5074);













/** Follows the manifest that `-f` names until it is ready or hopeless. It needs neither a helmfile nor helm. */
async function track(options, session) {
    const { file, namespace = '', kubeContext = '' } = session.options;
    if (!file)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('track needs -f MANIFEST, or -f - for standard input', { exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .ExitCode */ .yU.usage });
    const manifest = readManifest(file, session);
    const resources = (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseManifest */ .Ng)(manifest, file);
    // A failed `helm template |` gives nothing, which must not pass for a rollout that is ready.
    if (resources.length === 0)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${file === '-' ? 'standard input' : file} holds no Kubernetes object`);
    const { redactor } = session;
    (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_12__/* .registerManifestSecrets */ .GZ)(manifest, redactor);
    const { log, signal } = session.runtime;
    const progress = new _pipeline_track_reporter_js__WEBPACK_IMPORTED_MODULE_8__/* .ProgressReporter */ .P((0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_11__/* .quotingLog */ .qP)(log, redactor), { live: session.isTerminal }).forRelease('');
    const filter = {
        trackKinds: itemsOf(options.trackKinds),
        skipKinds: itemsOf(options.skipKinds),
        trackResources: itemsOf(options.trackResources).map(patternOf),
    };
    const result = await (0,_pipeline_track_track_manifest_js__WEBPACK_IMPORTED_MODULE_10__.trackManifest)({
        cluster: await session.cluster({ kubeContext, connection: {} }),
        namespace,
        resources,
        redactor,
        filter,
        grace: (0,_pipeline_track_grace_periods_js__WEBPACK_IMPORTED_MODULE_7__/* .graceLongerBy */ .Lm)(options.trackGrace),
        logs: options.trackLogs ? { follow: progress.onLogLine } : undefined,
        onProgress: progress.onProgress,
        timeoutSeconds: options.trackTimeout || options.timeout || _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_TIMEOUT_SECONDS */ .KU,
        signal,
    }).finally(progress.done);
    const isFiltered = filter.trackKinds.length + filter.trackResources.length > 0 || (0,_pipeline_track_targets_js__WEBPACK_IMPORTED_MODULE_9__/* .selectTargets */ .Dv)({ resources, namespace }).length > 0;
    if (result.resources.length === 0 && isFiltered)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(['the filter leaves nothing to follow', ...result.warnings].join('\n'));
    for (const warning of result.warnings)
        log.warn(redactor.redactProgramOutput(warning));
    if (result.outcome !== 'ready')
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo((0,_pipeline_track_describe_js__WEBPACK_IMPORTED_MODULE_6__/* .describeResult */ .dy)(result));
    log.info((0,_pipeline_track_describe_js__WEBPACK_IMPORTED_MODULE_6__/* .describeResult */ .dy)(result));
}
function readManifest(file, { options, runtime }) {
    if (file === '-')
        return options.standardInput ?? '';
    try {
        return (0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(runtime.cwd, file)), file).text;
    }
    catch (cause) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`cannot read the manifest: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}`, { cause });
    }
}
function itemsOf(lists = []) {
    return lists.flatMap((list) => list.split(',')).filter(Boolean);
}
function patternOf(text) {
    const [kind, name] = text.split('/');
    return { kind, name };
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

/***/ 44314:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KU: () => (/* binding */ resourceOf),
/* harmony export */   Ng: () => (/* binding */ parseManifest),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   by: () => (/* binding */ objectsOfApis),
/* harmony export */   uj: () => (/* binding */ parseIfManifest),
/* harmony export */   yV: () => (/* binding */ splitManifest)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24807);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34618);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62847);
/* harmony import */ var _lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27160);






const SEPARATOR = /^---(?:[ \t]+#.*|[ \t]*)\r?$/m;
/** The YAML documents of a manifest, as text. Comparing these first saves parsing the ones that did not change. */
function splitManifest(text) {
    return text
        .split(SEPARATOR)
        .map((document) => document.replace(/^\s*\n/, ''))
        .filter((document) => /^[^\S\r\n]*[^#\s]/m.test(document));
}
/** The objects of a manifest. A `List` gives its items; a document without a kind or a name is skipped. */
function parseManifest(text, label = 'manifest') {
    // A manifest may hold secrets, so an error must not quote it.
    return (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlNodes */ .wZ)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)({ path: label, text, secret: true }), 'helm').flatMap((node) => resourcesIn(jsonOf(node)));
}
function isManifest(text) {
    try {
        parseManifest(text);
        return true;
    }
    catch (error) {
        if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
            return false;
        throw error;
    }
}
/** No objects for a text that is no YAML. */
function parseIfManifest(text) {
    try {
        return parseManifest(text);
    }
    catch (error) {
        if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
            return [];
        throw error;
    }
}
/** The objects whose API passes a test, which is made once for each. Other documents in block style are not parsed. */
async function objectsOfApis(manifest, test) {
    const answers = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_4__/* .Once */ .a();
    const passes = (apiVersion, kind) => answers.get(`${apiVersion}/${kind}`, () => test(apiVersion, kind));
    const found = [];
    for (const document of splitManifest(manifest)) {
        const apiVersion = /^apiVersion: *["']?([\w./-]+)/m.exec(document)?.[1];
        const kind = /^kind: *["']?(\w+)/m.exec(document)?.[1];
        if (apiVersion && kind && !kind.endsWith('List') && !(await passes(apiVersion, kind)))
            continue;
        for (const object of parseIfManifest(document))
            if (await passes(object.apiVersion, object.kind))
                found.push(object);
    }
    return found;
}
function resourceOf(body) {
    const hooks = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'metadata', 'annotations', 'helm.sh/hook');
    return {
        apiVersion: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'apiVersion'),
        kind: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'kind'),
        namespace: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'metadata', 'namespace'),
        name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'metadata', 'name') || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'metadata', 'generateName'),
        hooks: hooks.split(',').flatMap((event) => event.trim().toLowerCase() || []),
        body,
    };
}
function resourcesIn(body) {
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(body))
        return [];
    const isList = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'kind').endsWith('List') && Array.isArray((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(body, 'items'));
    if (isList)
        return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .listAt */ .gT)(body, 'items').flatMap(resourcesIn);
    const resource = resourceOf(body);
    return resource.kind && resource.name ? [resource] : [];
}
/** Straight from the nodes, since a manifest can be megabytes long and nobody asks where its values came from. */
function jsonOf(node) {
    if (node.kind === 'sequence')
        return node.items.map(jsonOf);
    if (node.kind === 'mapping')
        return objectOf(node);
    const value = (0,_lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__/* .scalarValue */ .Um)(node, 'helm');
    // Rounding a large integer could hide a change, whereas its digits as text cannot.
    if (typeof value === 'bigint')
        return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    return value;
}
/** Plain assignment is several times quicker than `Object.fromEntries`, but would take `__proto__` for the prototype. */
function objectOf({ entries }) {
    const object = {};
    for (const { key, value } of entries) {
        const name = String((0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .keyName */ .xT)(key, 'helm'));
        if (name !== '__proto__')
            object[name] = jsonOf(value);
        else
            Object.defineProperty(object, name, {
                value: jsonOf(value),
                enumerable: true,
                writable: true,
                configurable: true,
            });
    }
    return object;
}


/***/ }),

/***/ 34945:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ groupOf)
/* harmony export */ });
/** The API group: empty for the core group. */
function groupOf(apiVersion) {
    return apiVersion.includes('/') ? apiVersion.slice(0, apiVersion.indexOf('/')) : '';
}


/***/ }),

/***/ 33725:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   dy: () => (/* binding */ describeResult),
/* harmony export */   w9: () => (/* binding */ describeResource)
/* harmony export */ });
/* harmony import */ var _base_system_controls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75685);

function describeResource({ kind, name }) {
    return `${kind}/${name}`;
}
/** The first line says it all; the lines below are the evidence. */
function describeFailure({ resource, reason, message, pod, container, events, logs }) {
    const place = pod && ` in pod ${pod}${container ? `, container ${container}` : ''}`;
    const section = (title, lines) => lines.length > 0 ? [`  ${title}:`, ...lines.map((line) => `    ${(0,_base_system_controls_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutControls */ .D)(line)}`)] : [];
    return [
        `${describeResource(resource)}: ${reason}${place ?? ''}${message && `: ${(0,_base_system_controls_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutControls */ .D)(message)}`}`,
        ...section('events', events),
        ...section('last log lines', logs),
    ].join('\n');
}
function describeResult({ outcome, resources, failures }) {
    const count = `${resources.filter(({ state }) => state === 'ready').length} of ${resources.length} ready`;
    if (outcome === 'ready')
        return resources.length === 0 ? 'nothing to wait for' : count;
    return [
        `the rollout ${outcome === 'failed' ? 'failed' : 'timed out'} (${count})`,
        ...failures.map(describeFailure),
    ].join('\n');
}


/***/ }),

/***/ 25817:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lm: () => (/* binding */ graceLongerBy),
/* harmony export */   TO: () => (/* binding */ isComingUp),
/* harmony export */   Zr: () => (/* binding */ GracePeriods),
/* harmony export */   ps: () => (/* binding */ DEFAULT_GRACE)
/* harmony export */ });
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22398);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67212);
// Grace periods tell a problem that passes from one that will not. Each problem is timed from when it was first seen,
// and is hopeless once it has lasted as long as its severity allows. A crash or a missing object is excused while
// another resource of the release is still starting, since that may be what the pod needs. Once the excuse ends, the
// pod gets time for one more restart.
//
// Example: web crashes because its database is still starting.
//    0 s  web is in CrashLoopBackOff after two restarts: an early crash, tolerated for 30 s
//   30 s  the time is up, but the database is still starting, so web is excused
//   40 s  the database is ready; web's next restart is awaited until 95 s (40 s again for the back-off, plus `retry`)
// If that restart works, web becomes ready. If it crashes a third time, that is a crash loop, and hopeless after 3 s.


const DEFAULT_GRACE = {
    crashLoop: 3000,
    earlyCrash: 30_000,
    // The kubelet tries again after 10 s, which gets past a registry's hiccup.
    image: 15_000,
    refusal: 5000,
    missing: 60_000,
    retry: 15_000,
    condition: 5000,
};
/** For `--track-grace`. */
function graceLongerBy(seconds = 0) {
    return Object.fromEntries(Object.entries(DEFAULT_GRACE).map(([name, ms]) => [name, ms + seconds * 1000]));
}
/**
 * Whether a resource is still starting, and so may yet provide what another one lacks. One that has problems itself
 * does not count, so that two crashing workloads cannot excuse each other.
 */
function isComingUp(verdict) {
    return (!verdict.ready &&
        verdict.problems.every(({ isRetrying }) => isRetrying) &&
        (0,_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .restartsOf */ .wN)(verdict.pods) < _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .CRASH_LOOP_RESTARTS */ .eW);
}
/** Decides when one resource's problems have become hopeless. It is told the time, and reads no clock. */
class GracePeriods {
    #grace;
    #since = new Map();
    #forgiven;
    #extraAttempts = new Map();
    constructor(grace) {
        this.#grace = grace;
    }
    /**
     * The first problem that has outlasted its grace period. Call it with every verdict, so that the timer of a problem
     * that went away is reset.
     */
    hopelessIn(verdict, othersComingUp, now) {
        const before = this.#since;
        this.#since = new Map(verdict.problems.map((problem) => [keyOf(problem), before.get(keyOf(problem)) ?? now]));
        const restarts = (0,_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .restartsOf */ .wN)(verdict.pods);
        const isForgiven = (problem) => problem.excused === true || (othersComingUp && ['crashLoop', 'earlyCrash', 'missing'].includes(problem.severity));
        if (verdict.ready)
            this.#forgiven = undefined;
        if (verdict.problems.some(isForgiven))
            this.#forgiven = { from: this.#forgiven?.from ?? now, until: now, restarts };
        return verdict.problems.find((problem) => {
            if (problem.isRetrying || this.#awaitsExtraAttempt(problem, now))
                return false;
            if (problem.severity === 'final')
                return true;
            if (isForgiven(problem) || (problem.severity !== 'image' && this.#awaitsNextTry(restarts, now)))
                return false;
            return now - (this.#since.get(keyOf(problem)) ?? now) >= this.#grace[problem.severity];
        });
    }
    /** Gives a problem its whole grace period again. */
    renew(problem) {
        this.#since.delete(keyOf(problem));
    }
    /** A container gets one extra attempt only, or a ConfigMap that is written all the time would excuse it for ever. */
    mayGetExtraAttempt(problem) {
        return problem.attempt !== undefined && !this.#extraAttempts.has(attemptKeyOf(problem));
    }
    /** Puts off judging the problem until the kubelet has tried again, or should have. */
    grantExtraAttempt(problem, now) {
        const { number = 0, backoffMs = 0 } = problem.attempt ?? {};
        this.#extraAttempts.set(attemptKeyOf(problem), { after: number, until: now + backoffMs + this.#grace.retry });
    }
    #awaitsExtraAttempt(problem, now) {
        const extra = this.#extraAttempts.get(attemptKeyOf(problem));
        return (extra !== undefined && now < extra.until && (problem.attempt?.number ?? Number.POSITIVE_INFINITY) <= extra.after);
    }
    /**
     * After a problem stops being excused, wait for one more restart. Back-off doubles, so that comes within about as
     * long as the failures have lasted.
     */
    #awaitsNextTry(restarts, now) {
        const forgiven = this.#forgiven;
        if (!forgiven || restarts > forgiven.restarts)
            return false;
        return now < forgiven.until + Math.min(forgiven.until - forgiven.from, _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_BACKOFF_MS */ .BT) + this.#grace.retry;
    }
}
/** It stays the same when an early crash becomes a crash loop, or a failed pull a back-off. */
function attemptKeyOf({ reason, pod, container }) {
    return [reason === 'CrashLoopBackOff', (0,_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .uidOf */ .kz)(pod), container].join('/');
}
function keyOf({ severity, pod, container, awaits }) {
    return [severity, (0,_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .uidOf */ .kz)(pod), container, awaits?.name].join('/');
}


/***/ }),

/***/ 22398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ countAt),
/* harmony export */   D0: () => (/* binding */ isOwnedBy),
/* harmony export */   G: () => (/* binding */ holding),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   XJ: () => (/* binding */ isObserved),
/* harmony export */   Xh: () => (/* binding */ eventsAbout),
/* harmony export */   fy: () => (/* binding */ isTerminating),
/* harmony export */   kz: () => (/* binding */ uidOf),
/* harmony export */   nR: () => (/* binding */ timeOf),
/* harmony export */   rI: () => (/* binding */ conditionOf),
/* harmony export */   up: () => (/* binding */ containerStatuses)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24807);

function nameOf(object) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'name');
}
function uidOf(object) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'uid');
}
/** Kubernetes leaves out a count that is zero. */
function countAt(object, ...path) {
    return Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(object, ...path) ?? 0);
}
function conditionOf(object, type) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(object, 'status', 'conditions').find((condition) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(condition, 'type') === type);
}
/** The condition, if its status is True. */
function holding(object, type) {
    const condition = conditionOf(object, type);
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(condition, 'status') === 'True' ? condition : undefined;
}
function isOwnedBy(object, owner) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(object, 'metadata', 'ownerReferences').some((reference) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(reference, 'uid') === uidOf(owner));
}
function isTerminating(object) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'deletionTimestamp') !== '';
}
/** Whether the controller has seen the object's current spec, so that the status describes it. */
function isObserved(object) {
    return countAt(object, 'status', 'observedGeneration') >= countAt(object, 'metadata', 'generation');
}
function containerStatuses(pod) {
    return [...(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(pod, 'status', 'initContainerStatuses'), ...(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(pod, 'status', 'containerStatuses')];
}
/** The events about these objects, oldest first. */
function eventsAbout(events, ...objects) {
    const uids = objects.map(uidOf).filter(Boolean);
    return events
        .filter((event) => uids.includes((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(event, 'involvedObject', 'uid')))
        .sort((a, b) => timeOf(a) - timeOf(b));
}
function timeOf(event) {
    const times = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(event, 'series', 'lastObservedTime'), event.lastTimestamp, event.eventTime];
    return Date.parse(String(times.find(Boolean) ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(event, 'metadata', 'creationTimestamp')));
}


/***/ }),

/***/ 67212:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ MAX_BACKOFF_MS),
/* harmony export */   KE: () => (/* binding */ describeExit),
/* harmony export */   Sr: () => (/* binding */ refusalProblem),
/* harmony export */   U3: () => (/* binding */ podProblems),
/* harmony export */   eW: () => (/* binding */ CRASH_LOOP_RESTARTS),
/* harmony export */   ps: () => (/* binding */ delayOf),
/* harmony export */   wN: () => (/* binding */ restartsOf)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22398);


/** The longest that the kubelet backs off. */
const MAX_BACKOFF_MS = 300_000;
/** Many programs exit once or twice while a sidecar or the network comes up. */
const CRASH_LOOP_RESTARTS = 3;
const WAITING = {
    InvalidImageName: 'final',
    ErrImageNeverPull: 'final',
    ErrImagePull: 'image',
    ImagePullBackOff: 'image',
    CreateContainerConfigError: 'missing',
    CreateContainerError: 'missing',
};
/** What keeps a pod from running, if it is more than slowness. `events` may be about other objects too. */
function podProblems(pod, events) {
    if ((0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .holding */ .G)(pod, 'Ready'))
        return [];
    const own = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .eventsAbout */ .Xh)(events, pod);
    const created = Date.parse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pod, 'metadata', 'creationTimestamp'));
    const problems = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .containerStatuses */ .up)(pod).flatMap((status) => {
        const problem = waitingProblem(status, own, created) ?? crashProblem(status, created);
        return problem ? [{ ...problem, container: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'name') }] : [];
    });
    return [...problems, ...mountProblems(pod, own)].map((problem) => ({ ...problem, pod }));
}
function waitingProblem(status, events, created) {
    const reason = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'state', 'waiting', 'reason');
    const message = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'state', 'waiting', 'message');
    const severity = Object.hasOwn(WAITING, reason) ? WAITING[reason] : undefined;
    if (!severity)
        return undefined;
    const problem = { severity, reason, message, awaits: awaitedIn(message) };
    if (severity !== 'image')
        return problem;
    const lacksPullSecret = events.some(({ reason }) => reason === 'FailedToRetrieveImagePullSecret');
    return { ...problem, ...lastPull(status, events, created), severity: lacksPullSecret ? 'missing' : severity };
}
/** The status keeps showing a failed pull while the kubelet pulls again. Only the order of the events tells. */
function lastPull(status, events, created) {
    const own = events.filter((event) => {
        const path = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(event, 'involvedObject', 'fieldPath');
        return !path || path.endsWith(`{${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'name')}}`);
    });
    const pulls = own.filter(({ reason }) => reason === 'Pulling');
    const pull = pulls.at(-1);
    // A back-off is also reported with the reason `Failed`, but does not mean that a pull has ended.
    const failure = own.findLast((event) => event.reason === 'Failed' && !(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(event, 'message').includes('BackOff'));
    const number = pulls.reduce((sum, one) => sum + ((0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(one, 'series', 'count') || (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(one, 'count') || 1), 0);
    return {
        attempt: { began: pull ? (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .timeOf */ .nR)(pull) : created, number, backoffMs: MAX_BACKOFF_MS },
        isRetrying: pull && failure ? (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .timeOf */ .nR)(pull) > (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .timeOf */ .nR)(failure) : number > 1,
    };
}
function crashProblem(status, created) {
    const restarts = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(status, 'restartCount');
    const looping = restarts >= CRASH_LOOP_RESTARTS;
    const justExited = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(status, 'state', 'terminated', 'exitCode') !== 0;
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'state', 'waiting', 'reason') !== 'CrashLoopBackOff' && !(looping && justExited))
        return undefined;
    const exit = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(status, justExited ? 'state' : 'lastState', 'terminated');
    return {
        severity: looping ? 'crashLoop' : 'earlyCrash',
        reason: 'CrashLoopBackOff',
        message: `${describeExit(exit)}, restarted ${restarts === 1 ? 'once' : `${restarts} times`}`,
        attempt: {
            began: Date.parse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(exit, 'startedAt')) || created,
            number: restarts,
            backoffMs: backoffIn((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'state', 'waiting', 'message')),
        },
    };
}
/** The kubelet writes such as `back-off 2m40s restarting failed container`. */
function backoffIn(message) {
    const [, minutes = 0, seconds] = /back-off (?:(\d+)m)?([\d.]+)s/.exec(message) ?? [];
    return seconds ? (Number(minutes) * 60 + Number(seconds)) * 1000 : MAX_BACKOFF_MS;
}
function describeExit(terminated) {
    const why = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(terminated, 'reason'), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(terminated, 'message').trim().split('\n')[0]];
    const notable = why.filter((text) => text && text !== 'Error').join(': ');
    return `exited with code ${(0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(terminated, 'exitCode')}${notable && ` (${notable})`}`;
}
/** A volume that cannot be mounted shows in no status, only in events. */
function mountProblems(pod, warnings) {
    const hasStarted = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .containerStatuses */ .up)(pod).some((status) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(status, 'state', 'waiting') === undefined);
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pod, 'status', 'phase') !== 'Pending' || hasStarted)
        return [];
    return warnings.flatMap((event) => {
        const message = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(event, 'message');
        const awaits = event.reason === 'FailedMount' ? awaitedIn(message) : undefined;
        return awaits ? [{ severity: 'missing', reason: 'FailedMount', message, awaits }] : [];
    });
}
function awaitedIn(message) {
    const [, kind, name] = /\b(secret|configmap)s? "([^"]+)" not found/.exec(message) ?? [];
    return name ? { kind: kind === 'secret' ? 'Secret' : 'ConfigMap', name } : undefined;
}
/** The API server will not let a controller create its pods. */
function refusalProblem(message, excused) {
    // A missing service account, a webhook that is down or a quota not yet computed may clear up, and gets the longer
    // grace period. A refusal by a limit or a policy is deliberate.
    const isMeant = /exceeded quota|failed quota|violates PodSecurity|usage per (Container|Pod)|denied|is invalid/.test(message);
    return { severity: isMeant ? 'refusal' : 'missing', reason: 'FailedCreate', message, excused };
}
/** Why a pod that has no problem is not ready yet, where Kubernetes says. */
function delayOf(pod) {
    const scheduled = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)(pod, 'PodScheduled');
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(scheduled, 'status') === 'False' ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(scheduled, 'message') || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(scheduled, 'reason') : '';
}
/** The most restarts of any container in these pods that is not ready. */
function restartsOf(pods) {
    const unready = pods.flatMap(_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .containerStatuses */ .up).filter((status) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(status, 'ready') !== true);
    return Math.max(0, ...unready.map((status) => (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(status, 'restartCount')));
}


/***/ }),

/***/ 31245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ ProgressReporter)
/* harmony export */ });
/* harmony import */ var _base_system_controls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75685);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33725);


const MARKS = { progressing: '…', ready: '✓', failed: '✗' };
/** A block taller than the terminal cannot be redrawn. */
const MAX_ROWS = 15;
const TICK_MS = 1000;
/** Shows all rollouts of a run: as one live table on a terminal, elsewhere as a line for each change. */
class ProgressReporter {
    #log;
    #live;
    #releases = new Map();
    /** The releases that are being deployed, with what is done to each and since when. */
    #busy = new Map();
    #queued = [];
    constructor(log, { live }) {
        this.#log = log;
        this.#live = live;
    }
    /** Shows these releases as queued until their turn comes, and keeps the table's clocks running during `work`. */
    async whileQueued(names, work) {
        if (!this.#live)
            return work();
        this.#queued = names;
        const ticker = setInterval(() => this.#draw(), TICK_MS).unref();
        try {
            await work();
        }
        finally {
            clearInterval(ticker);
            this.#queued = [];
            this.#draw();
        }
    }
    /** Shows a release with the time that `work` has taken so far. */
    async whileBusy(name, doing, work) {
        if (!this.#live)
            return work();
        this.#queued = this.#queued.filter((other) => other !== name);
        this.#busy.set(name, { doing, since: Date.now() });
        this.#draw();
        try {
            return await work();
        }
        finally {
            this.#busy.delete(name);
            this.#draw();
        }
    }
    /** `name` leads each line; it may be empty. */
    forRelease(name) {
        const key = Symbol(name);
        const label = name && `${name}: `;
        return {
            onProgress: (statuses) => {
                const before = this.#releases.get(key)?.statuses ?? [];
                this.#releases.set(key, { label, statuses });
                const changed = statuses.filter((status, index) => lineOf(status) !== lineOf(before[index]));
                if (this.#live)
                    this.#draw();
                else
                    for (const status of changed.filter(({ detail }) => !detail.startsWith('waiting for')))
                        this.#log.info(label + lineOf(status));
            },
            onLogLine: ({ pod, container, text }) => this.#log.info(`${label}[${pod}/${container}] ${(0,_base_system_controls_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutControls */ .D)(text)}`),
            done: () => {
                const last = this.#releases.get(key)?.statuses ?? [];
                this.#releases.delete(key);
                if (!this.#live)
                    return;
                this.#draw();
                for (const status of last)
                    this.#log.info(label + lineOf(status));
            },
        };
    }
    #draw() {
        const rollouts = [...this.#releases.values()];
        const rowsOf = ({ label, statuses }) => statuses.map((status) => ({ ...status, title: label + (0,_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .describeResource */ .w9)(status) }));
        const rows = [
            ...[...this.#busy].flatMap(([title, { doing, since }]) => [
                { state: 'progressing', title, detail: `${doing}, ${elapsed(since)}` },
                ...rollouts.filter(({ label }) => label === `${title}: `).flatMap(rowsOf),
            ]),
            ...rollouts.filter(({ label }) => !this.#busy.has(label.slice(0, -2))).flatMap(rowsOf),
        ];
        const shown = (rows.length > MAX_ROWS ? rows.filter(({ state }) => state !== 'ready') : rows).slice(0, MAX_ROWS);
        const width = Math.max(0, ...shown.map(({ title }) => title.length));
        const lines = shown.map(({ state, title, detail }) => `${MARKS[state]} ${title.padEnd(width)}  ${oneLine(detail)}`);
        if (shown.length < rows.length)
            lines.push(`  and ${rows.length - shown.length} more`);
        if (this.#queued.length > 0)
            lines.push(`  ${this.#queued.length} queued: ${this.#queued.join(', ')}`);
        this.#log.live(lines);
    }
}
function elapsed(since) {
    const seconds = Math.floor((Date.now() - since) / 1000);
    return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function lineOf(status) {
    return status ? `${MARKS[status.state]} ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .describeResource */ .w9)(status)} ${oneLine(status.detail)}` : '';
}
function oneLine(text) {
    return (0,_base_system_controls_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutControls */ .D)(text).replace(/\s+/g, ' ');
}


/***/ }),

/***/ 61767:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   trackManifest: () => (/* binding */ trackManifest)
/* harmony export */ });
/* harmony import */ var _rollout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22600);

/** Follows a manifest that somebody else applies, or has applied. What does not exist yet is waited for. */
async function trackManifest(options) {
    const rollout = new _rollout_js__WEBPACK_IMPORTED_MODULE_0__/* .Rollout */ .m(options);
    await rollout.start({ baseline: false });
    return rollout.finish(options.timeoutSeconds);
}


/***/ }),

/***/ 5074:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ab: () => (/* binding */ textsInQuestion),
/* harmony export */   EB: () => (/* binding */ registerEntries),
/* harmony export */   GZ: () => (/* binding */ registerManifestSecrets),
/* harmony export */   Wk: () => (/* binding */ registerObjectSecrets),
/* harmony export */   e: () => (/* binding */ secretEntriesIn),
/* harmony export */   oV: () => (/* binding */ registerEntrySecret)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24807);
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44936);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30031);
/* harmony import */ var _lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87576);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44314);
/* harmony import */ var _redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35294);
/* harmony import */ var _redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32010);
/**
 * What a Secret's data makes secret elsewhere. A Secret holds much that is none, such as hosts and the names of alerts,
 * so a text that it mentions is let off if it stands in plain in git or in the chart, and is not a credential:
 *
 *     in the Secret                   written in plain    in other objects
 *     alertname = PodCrashLooping     in the chart        shown
 *     url: https://hooks/T0/x9k       nowhere             hidden
 *     password: Xk29-pq7w             in git              hidden
 *     password: registry              in git              hidden, but not in `harbor-registry`
 *
 * A secret from sops, a reference or a secret variable is registered at its source, and nothing here lets it off.
 */








const CERTIFICATES = /^(\s*-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----)+\s*$/;
/** As a whole entry, a word such as `hunter2` is a password, whatever its key. An address has a dot or a slash. */
const WORD_WITH_DIGITS = /^(?![^./]*[./]).*([a-z]\d|\d[a-z])/i;
const DOCUMENT_KEY = /(?<![\w./-])[\w./-]+(?=["']?[ \t]*[:=\]])/g;
/** Tells the redactor what the Secrets of a manifest hold, and gives the manifest back. */
function registerManifestSecrets(manifest, redactor) {
    registerEntries(secretEntriesIn(manifest), redactor);
    return manifest;
}
function registerObjectSecrets(body, redactor) {
    registerEntries(entriesOf(body), redactor);
}
function secretEntriesIn(manifest) {
    const mentionsSecret = (text) => /kind["']?:\s*["']?Secret\b/.test(text);
    if (!mentionsSecret(manifest))
        return [];
    return (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .splitManifest */ .yV)(manifest)
        .filter(mentionsSecret)
        .flatMap((document) => {
        try {
            return (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseManifest */ .Ng)(document).flatMap(({ body }) => entriesOf(body));
        }
        catch (error) {
            // Whoever needs the objects reports a manifest that does not parse.
            if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo))
                throw error;
            return [];
        }
    });
}
function registerEntries(entries, redactor) {
    for (const { key, text, written } of entries) {
        registerEntrySecret(key, text, redactor);
        // Even a short or common value is unmistakable in base64.
        if (!redactor.searchesFor(text) && redactor.searchesFor(written))
            redactor.addWhole(written);
    }
}
/** One text under a key. Of a document, only the values that their keys or their looks give away count by themselves. */
function registerEntrySecret(key, whole, redactor) {
    for (const { text, isCredential } of mentionsIn(key, whole, redactor)) {
        if (!redactor.isPlain(text))
            redactor.addUntraced(text);
        else if (isCredential)
            redactor.addPlainCredential(text);
    }
}
/** The texts that would be shown if they stood in plain: what the entries mention, and the keys of their documents. */
function textsInQuestion(entries, redactor) {
    const texts = entries.flatMap(({ key, text: whole }) => [
        ...mentionsIn(key, whole, redactor).flatMap(({ text, isCredential }) => (0,_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isDocument */ .wz)(text) || (isCredential && !(0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .looksLikeName */ .FP)(text)) ? [] : text),
        ...((0,_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isDocument */ .wz)(whole) && !whole.includes('-----BEGIN') ? (whole.match(DOCUMENT_KEY) ?? []) : []),
    ]);
    return [...new Set(texts)].filter((text) => text !== '' && !redactor.isPlain(text));
}
function entriesOf(body) {
    if (body?.kind !== 'Secret')
        return [];
    return ['data', 'stringData'].flatMap((field) => {
        const data = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(body, field);
        return ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(data) ? Object.keys(data) : []).map((key) => {
            const written = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(data, key);
            return { key, written, text: field === 'data' ? (0,_lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .fromBytes */ .uK)(Buffer.from(written, 'base64')) : written };
        });
    });
}
function mentionsIn(key, text, redactor) {
    if ((0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .isPlainSetting */ .Ny)(key, text) || CERTIFICATES.test(text))
        return [];
    const isPassword = (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .namesCredential */ .si)(key) || (0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .looksRandom */ .EZ)(text) || WORD_WITH_DIGITS.test(text);
    const whole = (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .soundsSecret */ .z3)(key) || redactor.searchesFor(text) ? [{ text: text.trim(), isCredential: isPassword }] : [];
    const telling = (0,_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__/* .documentValues */ .G9)(text).filter((value) => (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .soundsSecret */ .z3)(value.key) || (0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .looksGenerated */ .At)(value.text));
    return [
        ...whole,
        ...telling.map((one) => ({
            text: one.text,
            isCredential: (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .namesCredential */ .si)(one.key) || (0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .looksRandom */ .EZ)(one.text),
        })),
        ...(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .passwordsInUrls */ ._w)(text).map((password) => ({ text: password, isCredential: true })),
    ];
}


/***/ })

};
//# sourceMappingURL=pipeline-track-problems.3520.js.map
