export const id = 7532;
export const ids = [7532,5415,388,7796,4153];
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

/***/ 49378:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  matrix: () => (/* binding */ matrix)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/pipeline/deploy/labelling/provenance.js
var labelling_provenance = __webpack_require__(74314);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/order.js
var order = __webpack_require__(26261);
// EXTERNAL MODULE: ./lib/pipeline/release/selection.js + 1 modules
var selection = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/pipeline/release/shard.js
var shard = __webpack_require__(65032);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan_plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./lib/pipeline/plan/remaining-objects.js
var remaining_objects = __webpack_require__(20021);
;// CONCATENATED MODULE: ./lib/pipeline/plan/shards.js





/** GitHub's limit. */
const MAX_JOBS = 256;
/**
 * Splits the changes of a plan into at most so many shards, which can be deployed side by side. The `touched` releases
 * may change only with the cluster and the keys, so some shard has to seal them.
 */
function shardsOf(plan, selections, most, touched = []) {
    const targets = (0,selection/* targetsOf */.QR)(selections);
    const work = plan.releases
        .map((one, index) => ({ plan: one, release: targets[index]?.release }))
        .filter((one) => (0,plan_plan/* isChanged */.Hq)(one.plan) || one.plan.risks?.length || touched.includes(one.plan));
    return balanced(groupsOf(work, tiesAmong(work, selections)), most).map((members) => ({
        environment: plan.environment,
        shard: shard/* Shard */.Lk.textOf(plan.environment, members.flatMap(({ release }) => release ?? []), members.flatMap((one) => (one.release ? [] : one.plan))),
    }));
}
function matrixOf(shards) {
    const counts = new Map();
    const include = shards.map((entry) => {
        const stem = entry.environment.replace(/[^\w.-]/g, '_');
        counts.set(stem, (counts.get(stem) ?? 0) + 1);
        return { name: `${stem}-${counts.get(stem)}`, ...entry };
    });
    return { include };
}
/** Lists of work that must stay together. */
function tiesAmong(work, selections) {
    const byRelease = new Map(work.map((one) => [one.release, one]));
    const busy = selections
        .map(({ state, releases }) => ({ state, releases: releases.filter((release) => byRelease.has(release)) }))
        .filter(({ releases }) => releases.length > 0);
    const workOf = (releases) => releases.flatMap((one) => byRelease.get(one) ?? []);
    const declared = work.filter(({ release }) => release);
    const needs = busy.flatMap(({ state, releases }) => [...(0,order/* needsAmong */.Kj)(state, releases)].map(([release, awaited]) => workOf([release, ...awaited])));
    // A shard cannot tell apart releases that differ only in their context.
    const namesakes = declared.map(({ release: own }) => declared.filter(({ release }) => release && own && release.name === own.name && (0,shard/* keyOf */.TN)(release) === (0,shard/* keyOf */.TN)(own)));
    // Each helmfile waits for the whole of the one before it.
    return [...needs, ...namesakes, busy.length > 1 ? declared : [], removalsWithHeirs(work)];
}
/** Pruning comes last, so that a release which takes over a pruned one's objects has them by then. */
function removalsWithHeirs(work) {
    const removed = work.filter(({ release }) => !release);
    // Whether a namespace or CRD is still in use depends on every other change.
    if (removed.some(({ plan }) => plan.changes.some(remaining_objects/* holdsOthers */.Uo)))
        return [...work];
    const objects = new Set(removed.flatMap(({ plan }) => plan.changes.map(({ kind, name }) => `${kind}/${name}`)));
    const mayInherit = ({ name, action, changes }) => removed.some(({ plan }) => plan.name === name || (plan.action === 'uninstall' && action === 'install')) ||
        changes.some((one) => one.change === 'add' && objects.has(`${one.kind}/${one.name}`));
    return work.filter(({ release, plan }) => !release || mayInherit(plan));
}
function groupsOf(work, ties) {
    const groupOf = new Map(work.map((one) => [one, [one]]));
    for (const tie of ties) {
        const joined = [...new Set(tie.map((one) => groupOf.get(one) ?? []))].flat();
        for (const one of joined)
            groupOf.set(one, joined);
    }
    return [...new Set(groupOf.values())];
}
/** The largest group first, each to the shard that has the least so far. */
function balanced(groups, most) {
    const shards = Array.from({ length: Math.min(most, groups.length) }, () => []);
    for (const group of groups.toSorted((a, b) => b.length - a.length)) {
        shards.reduce((least, shard) => (shard.length < least.length ? shard : least)).push(...group);
    }
    return shards;
}

// EXTERNAL MODULE: ./lib/pipeline/release/deployed.js
var deployed = __webpack_require__(4436);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/owner.js
var labels_owner = __webpack_require__(25685);
// EXTERNAL MODULE: ./lib/commands/diff.js
var diff = __webpack_require__(57767);
// EXTERNAL MODULE: ./lib/commands/session.js + 2 modules
var commands_session = __webpack_require__(34471);
;// CONCATENATED MODULE: ./lib/commands/matrix.js









const DEFAULT_SHARDS = 4;
/** Prints the changed work of each environment as the jobs of a GitHub Actions matrix. */
async function matrix(options, session, named) {
    const { shards: wanted = DEFAULT_SHARDS } = options;
    const environments = named.length > 0 ? [...new Set(named)] : [session.options.environment];
    if (wanted < 1)
        throw new user_error/* UserError */.yo('--shards takes a number from 1 up', { exitCode: user_error/* ExitCode */.yU.usage });
    const most = Math.min(wanted, Math.floor(MAX_JOBS / environments.length));
    if (most === 0)
        throw new user_error/* UserError */.yo(`a matrix has at most ${MAX_JOBS} jobs`, { exitCode: user_error/* ExitCode */.yU.usage });
    const shards = [];
    for (const environment of environments) {
        const own = (0,commands_session/* inEnvironment */.H)(environment, session);
        const { plan, selections, touched } = await (0,diff.planSelections)({ ...options, comparesHandling: true }, own);
        const working = shardsOf(plan, selections, most, touched);
        shards.push(...(working.length > 0 || options.against ? working : await markingShard(selections, options, own)));
    }
    const result = matrixOf(shards);
    session.print(`${JSON.stringify(result)}\n`);
    return { matrix: result };
}
/**
 * After a commit and its revert nothing differs, but a late shard of the reverted commit must still be refused. That
 * needs the new commit in the releases' labels. `matrix` writes none, whereas any shard labels every release. So this
 * gives one shard, with one unchanged release.
 */
async function markingShard(selections, options, session) {
    const project = await session.project();
    const owner = await (0,labels_owner/* ownerOf */.bf)(project, { ...session.options, project: options.project }, session.runtime);
    const head = await owner.checkout?.head();
    const provenance = new labelling_provenance/* Provenance */.k(owner, head);
    const { environment } = project;
    for (const { release, latest } of head
        ? await (0,deployed/* locateReleases */.tQ)((0,selection/* installedTargetsOf */.GC)(selections), options, session)
        : []) {
        if (await provenance.hasUnmarkedCommits(latest))
            return [{ environment, shard: shard/* Shard */.Lk.textOf(environment, [release], []) }];
    }
    return [];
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

/***/ 74314:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ Provenance)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34618);
/* harmony import */ var _clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94619);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24153);
/* harmony import */ var _release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99937);
/* harmony import */ var _release_labels_owner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25685);
// CI jobs can finish out of order, and a late job must not undo a newer deploy. So a run labels each selected release
// with its commit, and refuses to change a release that is marked with a later commit of the same branch.
//
// Example: commits A and then B are merged. B's job runs first, and marks `shop` with B. A's job would then change
// `shop`, finds that A is an ancestor of B, and stops before it changes anything.






const TRUNKS = ['refs/heads/main', 'refs/heads/master'];
/** Which project and commit a deploy comes from. */
class Provenance {
    owner;
    #head;
    #precedes = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_5__/* .Once */ .a();
    constructor(owner, head) {
        this.owner = owner;
        this.#head = head && (0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .markOf */ .Fg)(head);
    }
    /** For a new revision. */
    labels(located) {
        return { ...(0,_release_labels_owner_js__WEBPACK_IMPORTED_MODULE_4__/* .ownerLabels */ .H0)(this.owner, located), ...(0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .commitLabel */ .KF)(this.#head) };
    }
    /** For a release that stays as it is. It keeps the mark of a newer commit. */
    async labelsOfUnchanged(located) {
        return (await this.newerCommitOf(located.latest)) ? (0,_release_labels_owner_js__WEBPACK_IMPORTED_MODULE_4__/* .ownerLabels */ .H0)(this.owner, located) : this.labels(located);
    }
    /** For a release outside the run's shard. Empty where it is another project's, or has a newer mark. */
    async labelsOfPassed(release) {
        if (!this.#head || !(0,_release_labels_owner_js__WEBPACK_IMPORTED_MODULE_4__/* .isOfProject */ .DF)(release, this.owner) || (await this.newerCommitOf(release)))
            return {};
        return (0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .passedLabel */ .pM)(release.revision, this.#head);
    }
    /** The commit in the release's labels, if it is newer than the checkout's. */
    async newerCommitOf(release) {
        const [head, repository] = [this.#head, this.owner.checkout?.repository];
        if (!head || !repository)
            return undefined;
        for (const mark of this.#marksOf(release)) {
            if (await this.#precedes.get((0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .markText */ .PQ)(mark), () => precedes(head, mark, repository)))
                return mark.commit;
        }
        return undefined;
    }
    /** Whether commits may lie between the release's marks and the checkout. A late run of one would not be refused. */
    async hasUnmarkedCommits(release) {
        const head = this.#head;
        const marks = this.#marksOf(release);
        if (!head || marks.some(({ commit }) => commit === head.commit))
            return false;
        // Only the commit label counts here. If the parent is only in the passed label, one of its shards may still be
        // waiting to deploy this release.
        if (release && (0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .lastCommitOf */ .l0)(release) === head.parent)
            return false;
        // Marks from another branch count only on the trunk, or `matrix` would give every pull request a needless job.
        const isSameLine = ({ branch }) => branch === head.branch || head.branch === '0' || TRUNKS.map(_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .branchMark */ .a4).includes(head.branch);
        return marks.some(isSameLine) && !(await this.newerCommitOf(release));
    }
    /** Throws if a step would undo the work of a newer commit. `others` are the releases outside the run's shard. */
    async refuseOlderCommit(steps, env, others = []) {
        const all = [...steps.map(({ located }) => located), ...others];
        const newer = await Promise.all(all.map(({ latest }) => this.newerCommitOf(latest)));
        // A release that the newer commit has uninstalled has no label left, so an install is judged by the others' labels.
        const newerAt = (index) => steps[index]?.plan.action === 'install' ? newer.find(Boolean) : newer[index];
        const index = steps.findIndex(({ plan }, at) => (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .isChanged */ .Hq)(plan) && newerAt(at));
        const step = steps[index];
        if (!step || (!env.CI && !env.GITHUB_ACTIONS && (await this.#hasEdits())))
            return;
        const [own, other] = [this.#head?.commit, newerAt(index)].map((commit) => commit?.slice(0, 7));
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`commit ${own} is older than ${other}, which is already deployed, and would ${step.plan.action} ${(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseTitle */ .KU)(step.plan)}; nothing was changed`, { hint: 'deploy the newest commit, or pass --allow-older-commit' });
    }
    #marksOf(release) {
        return release && (0,_release_labels_owner_js__WEBPACK_IMPORTED_MODULE_4__/* .isOfProject */ .DF)(release, this.owner) ? (0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .marksOf */ .Ok)(release) : [];
    }
    /** Uncommitted edits count as newer than any commit, except in CI, where a job makes them whatever its commit. */
    async #hasEdits() {
        const status = ['--no-optional-locks', 'status', '--porcelain', '--untracked-files=no'];
        return Boolean(await this.owner.checkout?.repository.git(status));
    }
}
/**
 * Whether `head` is older than `deployed`: by ancestry where the clone has the history, else by commit time. The trunk
 * may always replace a branch that was deployed as a trial, although it is that branch's ancestor. A branch that has
 * only fallen behind the trunk counts as older.
 */
async function precedes(head, deployed, repository) {
    const isOtherBranch = head.branch !== '0' && deployed.branch !== '0' && head.branch !== deployed.branch;
    if (isOtherBranch && !TRUNKS.map(_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .branchMark */ .a4).includes(deployed.branch))
        return false;
    if (deployed.commit === head.commit || deployed.commit === head.parent)
        return false;
    if (deployed.parent === head.commit)
        return true;
    const base = await repository.git(['merge-base', head.commit, deployed.commit]).catch(_clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_1__/* .noAnswer */ .qE);
    return base ? base.startsWith(head.commit) : !isOtherBranch && head.time < deployed.time;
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

/***/ 99937:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ markOf),
/* harmony export */   KF: () => (/* binding */ commitLabel),
/* harmony export */   Ok: () => (/* binding */ marksOf),
/* harmony export */   PQ: () => (/* binding */ markText),
/* harmony export */   a4: () => (/* binding */ branchMark),
/* harmony export */   gW: () => (/* binding */ originalCommitOf),
/* harmony export */   l0: () => (/* binding */ lastCommitOf),
/* harmony export */   pM: () => (/* binding */ passedLabel),
/* harmony export */   tJ: () => (/* binding */ deployedCommitOf)
/* harmony export */ });
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11455);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43159);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90831);



/** `v1.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a release or found it unchanged. */
const COMMIT_LABEL = 'hf-action/commit';
/**
 * `v1.REVISION.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a shard which did not have this release. It is
 * a separate label, because the gate reads the commit label as the commit that the revision came from.
 */
const PASSED_LABEL = 'hf-action/passed';
const HASH_LENGTH = 16;
function markOf({ commit, parent, time, branch }) {
    return {
        commit: commit.slice(0, HASH_LENGTH),
        parent: parent.slice(0, HASH_LENGTH) || '0',
        time,
        branch: branch ? branchMark(branch) : '0',
    };
}
function branchMark(ref) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(ref).slice(0, 8);
}
function markText({ commit, parent, time, branch }) {
    return [commit, parent, time, branch].join('.');
}
/** A run outside a git checkout has no mark, and must still overwrite the label that Helm would copy. */
function commitLabel(mark) {
    return { [COMMIT_LABEL]: mark ? (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(markText(mark)) : 'none' };
}
function passedLabel(revision, mark) {
    return { [PASSED_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(revision, markText(mark)) };
}
/** The commits in both labels. */
function marksOf(release) {
    return [(0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(release, COMMIT_LABEL), (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionFieldsOf */ .kD)(release, PASSED_LABEL)].flatMap(([commit = '', parent = '', time, branch = '']) => /^[\da-f]+$/.test(commit) ? { commit, parent, time: Number(time), branch } : []);
}
/** The short hash of the last commit that deployed the release or found it unchanged. */
function lastCommitOf(release) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(release, COMMIT_LABEL)[0] || undefined;
}
/** The same, but undefined if the revision was made by Helmfile or by running helm by hand. */
function deployedCommitOf(release) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .runThatMade */ .CT)(release) ? lastCommitOf(release) : undefined;
}
/** The commit that made the revision, unless a later one has found it unchanged and so replaced the label. */
function originalCommitOf(release) {
    return release.wasRelabelled?.(COMMIT_LABEL) ? undefined : deployedCommitOf(release);
}


/***/ }),

/***/ 90831:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Az: () => (/* binding */ runLabel),
/* harmony export */   CT: () => (/* binding */ runThatMade),
/* harmony export */   Dc: () => (/* binding */ startOfRun)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43159);

/** `v1.REVISION.RUN`: the run that made a revision. A later run's name sorts after an earlier one's. */
const RUN_LABEL = 'hf-action/run';
function runLabel(revision, { id }) {
    return { [RUN_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, id) };
}
/** Empty for a revision that was made by Helmfile or by running helm by hand. */
function runThatMade(release) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .revisionFieldsOf */ .kD)(release, RUN_LABEL)[0] ?? '';
}
/** In milliseconds, by the run's own clock. 0 for no run. */
function startOfRun(id) {
    return Number.parseInt(id, 10) || 0;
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
//# sourceMappingURL=manifest-parse.7532.js.map
