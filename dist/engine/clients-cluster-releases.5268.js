export const id = 5268;
export const ids = [5268,5415,6159,8540,2328,388,7796,4153];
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

/***/ 5517:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hk: () => (/* binding */ Captured),
/* harmony export */   eU: () => (/* binding */ TAIL_CHARACTERS),
/* harmony export */   fx: () => (/* binding */ WHOLE_CHARACTERS),
/* harmony export */   zP: () => (/* binding */ endOfFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

/** The limit for a stream that is only shown, such as standard error. */
const TAIL_CHARACTERS = 8 * 2 ** 20;
/** The limit for a stream that is read as data, such as a render. */
const WHOLE_CHARACTERS = 256 * 2 ** 20;
const CUT_NOTE = '[earlier output left out]\n';
/** Drops the first, partial line of a text that was cut, since the redactor would not recognise half of a secret. */
function fromWholeLine(end) {
    return CUT_NOTE + end.slice(end.indexOf('\n') + 1 || end.length);
}
/** What a program prints on one stream. Past `most` characters, only the end is kept. */
class Captured {
    #most;
    #chunks = [];
    #length = 0;
    #isCut = false;
    constructor(most) {
        this.#most = most;
    }
    get isCut() {
        return this.#isCut;
    }
    add(text) {
        this.#chunks.push(text);
        this.#length += text.length;
        while (this.#length > this.#most) {
            this.#length -= this.#chunks.shift()?.length ?? 0;
            this.#isCut = true;
        }
    }
    text() {
        const text = this.#chunks.join('');
        return this.#isCut ? fromWholeLine(text) : text;
    }
}
/** The end of a file that a program printed into, cut as `Captured` cuts a stream. */
function endOfFile(path) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file);
        const end = Buffer.alloc(Math.min(size, TAIL_CHARACTERS));
        const text = end.toString('utf8', 0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, end, 0, end.length, size - end.length));
        return size > end.length ? fromWholeLine(text) : text;
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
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

/***/ 71646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);



/**
 * Makes a folder and its missing parents, and tells `onMade` of each, outermost first. Node's own recursive `mkdir`
 * reports a full or read-only disk as a missing file.
 */
function makeFolder(path, { mode = 0o777, onMade = (_) => undefined } = {}) {
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path || isFolder(path))
        return;
    makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { mode, onMade });
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(path, { mode });
        onMade(path);
    }
    catch (error) {
        // Another process may have been quicker.
        if ((0,_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'EEXIST' || !isFolder(path))
            throw error;
    }
}
function isFolder(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}


/***/ }),

/***/ 20443:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* reexport safe */ _launch_js__WEBPACK_IMPORTED_MODULE_5__.K),
/* harmony export */   ci: () => (/* binding */ programOutput),
/* harmony export */   mB: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18553);
/* harmony import */ var _captured_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5517);
/* harmony import */ var _launch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3656);
/* harmony import */ var _runtime_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35939);








/** How long an interrupted program may take to tidy up before it is killed. */
const GRACE_MS = 60_000;
/** The same for a program that has exceeded its time or output limit. */
const SHORT_GRACE_MS = 5000;
/** Runs a program without a shell. Only a program that cannot be started, or passes a limit, is an error. */
async function runProgram(command, args, options) {
    const { cwd, env, input, signal, timeoutMs, watchdog, onOutput } = options;
    signal?.throwIfAborted();
    const launch = (0,_launch_js__WEBPACK_IMPORTED_MODULE_5__/* .launchOf */ .v)(command, args, options);
    const stdin = options.sharesInput ? 'inherit' : 'pipe';
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(launch.command, launch.args, { cwd, env, ...launch.options, stdio: [stdin, 'pipe', 'pipe'] });
    const ended = new AbortController();
    let fault;
    const giveUp = (reason, graceMs = SHORT_GRACE_MS) => {
        if (fault || ended.signal.aborted)
            return;
        fault = reason;
        terminate(child, graceMs);
    };
    const refuse = (problem) => giveUp(new _errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(command)} ${problem}`));
    const stdout = new _captured_js__WEBPACK_IMPORTED_MODULE_4__/* .Captured */ .Hk(options.isLog ? _captured_js__WEBPACK_IMPORTED_MODULE_4__/* .TAIL_CHARACTERS */ .eU : _captured_js__WEBPACK_IMPORTED_MODULE_4__/* .WHOLE_CHARACTERS */ .fx);
    const stderr = new _captured_js__WEBPACK_IMPORTED_MODULE_4__/* .Captured */ .Hk(_captured_js__WEBPACK_IMPORTED_MODULE_4__/* .TAIL_CHARACTERS */ .eU);
    const capture = (into) => (text) => {
        into.add(text);
        onOutput?.(text, into === stdout ? 'stdout' : 'stderr');
        if (stdout.isCut && !options.isLog)
            refuse(`prints more than the limit of ${_captured_js__WEBPACK_IMPORTED_MODULE_4__/* .WHOLE_CHARACTERS */ .fx / 2 ** 20} MiB`);
    };
    child.stdout?.setEncoding('utf8').on('data', capture(stdout));
    child.stderr?.setEncoding('utf8').on('data', capture(stderr));
    // A program may exit without reading its input; its exit code tells the rest.
    child.stdin?.on('error', () => { }).end(input);
    const interrupt = () => {
        child.kill((0,_runtime_js__WEBPACK_IMPORTED_MODULE_6__/* .isWindows */ .u)(options) ? 'SIGKILL' : 'SIGINT');
        if (!options.neverKill)
            setTimeout(() => child.kill('SIGKILL'), GRACE_MS).unref();
    };
    signal?.addEventListener('abort', interrupt, { once: true });
    const timer = timeoutMs ? setTimeout(refuse, timeoutMs, `did not finish within ${timeoutMs / 1000} s`) : undefined;
    watchdog?.watch(ended.signal).catch((reason) => giveUp(reason, watchdog.graceMs));
    try {
        const [code] = await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, 'close').catch((error) => Promise.reject(cannotStart(command, error)));
        if (fault)
            throw fault;
        return { exitCode: code ?? -1, stdout: stdout.text(), stderr: stderr.text() };
    }
    finally {
        clearTimeout(timer);
        signal?.removeEventListener('abort', interrupt);
        ended.abort();
    }
}
/** Asks first, then kills. */
function terminate(child, graceMs) {
    // Its own children, such as git's ssh, may hold the pipes open.
    const closePipes = () => {
        for (const stream of [child.stdout, child.stderr])
            stream?.destroy();
    };
    if (!child.kill('SIGTERM'))
        closePipes();
    child.once('exit', closePipes);
    setTimeout(() => child.kill('SIGKILL'), graceMs).unref();
}
/** Like `runProgram`, but gives standard output, and fails with the program's own words on a non-zero exit. */
async function programOutput(command, args, options) {
    const { exitCode, stdout, stderr } = await runProgram(command, args, options);
    if (exitCode === 0)
        return stdout;
    options.signal?.throwIfAborted();
    throw new _errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${command} failed with exit code ${exitCode}: ${stderr.trim() || stdout.trim()}`);
}
function cannotStart(command, cause) {
    const reason = (0,_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(cause) === 'ENOENT' ? 'it was not found' : cause.message;
    return new _errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`cannot run ${command}: ${reason}`, { cause });
}


/***/ }),

/***/ 43365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Scratch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88936);
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71646);





/** An owner-only folder outside the checkout for one run's temporary files. It is made on first use. */
class Scratch {
    #parent;
    #root;
    #count = 0;
    constructor(parent = (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()) {
        this.#parent = parent;
    }
    /** A new, empty folder. */
    folder(label) {
        return this.#make(label, (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(path, { mode: 0o700 }));
    }
    /** A new file, whose name ends in `label`. */
    file(label, content) {
        return this.#make(label, (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, content, { mode: 0o600 }));
    }
    /** Synchronous, so that it can run while the process exits. */
    remove() {
        if (this.#root)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.#root, { recursive: true, force: true });
        this.#root = undefined;
    }
    #make(label, create) {
        try {
            const path = this.#newPath(label);
            create(path);
            return path;
        }
        catch (error) {
            throw (0,_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__/* .cannotWrite */ .zz)(`a temporary file in ${this.#parent}`, error, 'HELMFILE_TEMPDIR names another folder');
        }
    }
    #newPath(label) {
        if (!this.#root) {
            (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(this.#parent);
            this.#root = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#parent, 'hf-')));
        }
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#root, `${++this.#count}-${label.replace(/[^\w.-]/g, '_')}`);
    }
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

/***/ 99573:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ loginOf),
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   Gq: () => (/* binding */ withoutLogin),
/* harmony export */   aR: () => (/* binding */ basicAuthorization),
/* harmony export */   n0: () => (/* binding */ bareHost)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30031);


function parseUrl(text, origin) {
    if (URL.canParse(text))
        return new URL(text);
    // The line may hold a password that cannot be parsed out and masked, so show no excerpt of it.
    const place = origin && text.includes('@') ? { ...origin, file: { ...origin.file, secret: true } } : origin;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .displayAddress */ .RD)(text)} is not a valid URL`, { origin: place });
}
/** The host's name or address, without the brackets that a URL puts round IPv6. */
function bareHost({ hostname }) {
    return hostname.replace(/^\[|\]$/g, '');
}
function loginOf(url) {
    if (!url.username && !url.password)
        return undefined;
    return { username: (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecoded */ .oF)(url.username), password: (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecoded */ .oF)(url.password) };
}
function withoutLogin(url) {
    return Object.assign(new URL(url), { username: '', password: '' });
}
function basicAuthorization({ username, password }) {
    return `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`;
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

/***/ 24153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ drawsNewName),
/* harmony export */   Hq: () => (/* binding */ isChanged),
/* harmony export */   KS: () => (/* binding */ planTitle),
/* harmony export */   KU: () => (/* binding */ releaseTitle),
/* harmony export */   RX: () => (/* binding */ isRemoved),
/* harmony export */   ik: () => (/* binding */ hasChanges),
/* harmony export */   mF: () => (/* binding */ needsReview),
/* harmony export */   u_: () => (/* binding */ isOnlyRandom),
/* harmony export */   v$: () => (/* binding */ isTouchedUnseen)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

/** Its name is random, so the deploy replaces it and does not edit it. */
function drawsNewName({ random }) {
    return random.includes('.metadata.name');
}
/** Nothing differs but what differs in every render. */
function isOnlyRandom({ random, before, after }) {
    return random.length > 0 && (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(before, after);
}
function isChanged({ action }) {
    return action !== 'none';
}
/** A release that the change touches counts even if it could not be reviewed. */
function hasChanges(plan) {
    return plan.releases.some((release) => isChanged(release) || isTouchedUnseen(release));
}
/** A changed hook moves no release, so it counts for a reader but not for `hasChanges`. */
function needsReview(plan) {
    return hasChanges(plan) || plan.changesHandling === true;
}
/** The plan takes the object out of the cluster, and not only out of its release. */
function isRemoved({ change, kept }) {
    return change === 'remove' && !kept;
}
function isTouchedUnseen({ notReviewed }) {
    return notReviewed !== undefined && notReviewed.change !== 'untouched';
}
/** The environment, with its project where the plan names one: `live of apps/shop/helmfile.yaml`. */
function planTitle({ project, environment }) {
    return project ? `${environment} of ${project}` : environment;
}
/** `context/namespace/name`, without the parts that are empty. */
function releaseTitle({ kubeContext, namespace, name }) {
    return [kubeContext, namespace, name].filter(Boolean).join('/');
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
//# sourceMappingURL=clients-cluster-releases.5268.js.map
