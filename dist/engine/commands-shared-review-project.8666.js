export const id = 8666;
export const ids = [8666,5415,388,7796,4153];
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

/***/ 80444:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  review: () => (/* binding */ review)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/suggest.js
var suggest = __webpack_require__(90095);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
// EXTERNAL MODULE: ./lib/clients/git/changes.js
var changes = __webpack_require__(39810);
// EXTERNAL MODULE: ./lib/clients/git/checkout.js
var checkout = __webpack_require__(94619);
// EXTERNAL MODULE: ./lib/clients/git/repository.js + 1 modules
var git_repository = __webpack_require__(30531);
// EXTERNAL MODULE: ./lib/pipeline/deploy/result.js
var deploy_result = __webpack_require__(20563);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/loading/discover.js
var discover = __webpack_require__(383);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan_plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/other-name.js
var other_name = __webpack_require__(86875);
// EXTERNAL MODULE: ./lib/pipeline/plan/projects/discover.js
var projects_discover = __webpack_require__(25464);
// EXTERNAL MODULE: ./lib/pipeline/plan/projects/reach.js
var reach = __webpack_require__(11980);
// EXTERNAL MODULE: ./lib/pipeline/plan/projects/touched.js
var touched = __webpack_require__(13213);
;// CONCATENATED MODULE: ./lib/pipeline/plan/projects/scope.js
/**
 * Decides which projects a review surveys. Start reading this folder here. Each step is dearer than the one before, and
 * is spent only on what that one left:
 *
 * 1. `discover.ts` finds the projects, by names and text.
 * 2. `reach.ts` keeps those that the change can reach, by text.
 * 3. `touched.ts` surveys their environments with `footprint.ts`, which loads helmfiles and starts no program.
 * 4. `commands/review.ts` compares the touched environments as `diff --against` does, with their hooks and with helm.
 *
 * For example, among 50 projects of 4 environments, a change edits `apps/shop/env/live.yaml`. One project is loaded, and
 * one environment is rendered.
 */






/** The projects in `folder` that the change can reach. */
async function scopeOf(folder, options, change) {
    const { repository, services, tracked, untracked } = change;
    const all = await (0,projects_discover/* findProjects */.OG)(repository);
    const found = all.filter(({ path }) => (0,paths/* isInside */.FK)(folder, path));
    const changed = [...tracked, ...untracked];
    const nameOf = (path) => (0,external_node_path_.relative)(repository.root, path).split(external_node_path_.sep).join('/');
    const survey = async ({ path, hasDefaultName }) => {
        // The files of `helmfile.d` take relative paths from the folder that Helmfile was started in.
        const cwd = (0,external_node_path_.basename)(path) === 'helmfile.d' ? (0,external_node_path_.dirname)(path) : services.runtime.cwd;
        const project = { path, options: { ...options, file: path }, cwd };
        const needsNoName = hasDefaultName && (0,external_node_path_.dirname)(path) === repository.root && found.filter(isCertain).length === 1;
        const environments = await (0,touched/* surveyChange */.dj)(project, change, (0,reach/* changedAmong */.D)(foldersOfOthers(path, all), tracked));
        return { ...project, name: needsNoName ? undefined : nameOf(path), environments };
    };
    const isCertain = ({ path, hasDefaultName, included }) => hasDefaultName || included.some(projects_discover/* defaultRootOf */.lj) || (0,reach/* changedAmong */.D)([path, ...included], changed).length > 0;
    const projects = [];
    for (const one of found.filter(isCertain)) {
        if ((0,touched/* withinReach */.Dj)(one.path, change, changed).length > 0)
            projects.push(await survey(one));
    }
    // A file that only looks like a helmfile may be a leftover. It counts if it alone explains a changed file.
    const stray = (0,touched/* strayFiles */.$L)(tracked, new Set(projects.flatMap(claimedBy)), change);
    for (const one of found.filter((other) => !isCertain(other))) {
        if (isReadByAnother(one.path, projects) || (0,touched/* withinReach */.Dj)(one.path, change, stray).length === 0)
            continue;
        const project = await survey(one);
        if (claimedBy(project).some((path) => stray.includes(path)))
            projects.push(project);
    }
    const roots = new Set(tracked.flatMap((path) => (0,projects_discover/* defaultRootOf */.lj)(path) ?? []));
    const isGone = (path) => !(0,paths/* kindOfPath */.Bs)(path) && (0,other_name/* otherNameOf */.$G)(path) !== undefined;
    return {
        projects: projects.filter(({ path }) => !isReadByAnother(path, projects) || isAtTop(path, change)),
        found: found.length,
        missing: [...roots]
            .filter((path) => (0,paths/* isInside */.FK)(folder, path) && isGone(path) && !projects.flatMap(claimedBy).includes(path))
            .map(nameOf),
    };
}
function claimedBy({ environments }) {
    return environments.flatMap(({ claimed }) => claimed);
}
/** A helmfile whose path a template computes is known to be included only once its parent has been loaded. */
function isReadByAnother(path, projects) {
    const reads = ({ environments }, file) => environments.some(({ head }) => head.read.some((one) => one === file || (0,projects_discover/* defaultRootOf */.lj)(one) === file));
    const own = projects.find((project) => project.path === path);
    return projects.some((other) => other !== own && reads(other, path) && !(own && reads(own, other.path)));
}
function isAtTop(path, { repository }) {
    return (0,external_node_path_.dirname)(path) === repository.root && (0,projects_discover/* defaultRootOf */.lj)(path) !== undefined;
}
/** The folders of the other projects, except those that hold this one. */
function foldersOfOthers(path, all) {
    const folders = all.flatMap((other) => (other.hasDefaultName ? (0,external_node_path_.dirname)(other.path) : []));
    return folders.filter((folder) => !(0,paths/* isInside */.FK)(folder, path));
}

// EXTERNAL MODULE: ./lib/pipeline/plan/risks/level.js
var level = __webpack_require__(54761);
// EXTERNAL MODULE: ./lib/pipeline/report/print-plan.js
var print_plan = __webpack_require__(86556);
// EXTERNAL MODULE: ./lib/pipeline/plan/projects/others.js
var others = __webpack_require__(57300);
// EXTERNAL MODULE: ./lib/pipeline/plan/revision/revision.js
var revision = __webpack_require__(89979);
// EXTERNAL MODULE: ./lib/secrets/redact/safe-messages.js
var safe_messages = __webpack_require__(91791);
// EXTERNAL MODULE: ./lib/commands/diff.js
var diff = __webpack_require__(57767);
// EXTERNAL MODULE: ./lib/commands/session.js + 2 modules
var commands_session = __webpack_require__(34471);
;// CONCATENATED MODULE: ./lib/commands/shared/review-project.js








/**
 * With an empty kubeconfig kubectl tries localhost:8080, and with an invalid one it refuses even `--dry-run=client`. This
 * one is valid, but its credential plugin does not exist, so each request fails before it is sent. For a name
 * that is no path, kubectl would advise installing it.
 */
const NO_CLUSTER = {
    apiVersion: 'v1',
    kind: 'Config',
    'current-context': 'no-cluster',
    contexts: [{ name: 'no-cluster', context: { cluster: 'no-cluster', user: 'no-cluster' } }],
    clusters: [{ name: 'no-cluster', cluster: { server: 'https://127.0.0.1:0' } }],
    users: [
        {
            name: 'no-cluster',
            user: { exec: { apiVersion: 'client.authentication.k8s.io/v1beta1', command: '/hf-review-has-no-cluster' } },
        },
    ],
};
/** Reviews the environments of one project, one after the other, since their hooks may write the same files. */
async function reviewProject(project, reviewing, session) {
    const { environments: named, seal } = reviewing.options;
    const wanted = project.environments.filter(({ name }) => named?.includes(name) ?? true);
    // A later deploy of the project's `default` asks for a seal of it, whatever the change touches. One that lacks
    // its values can be deployed only if a program supplies them.
    const mustSeal = ({ name, head }, isUnused) => Boolean(seal) &&
        !project.name &&
        name === 'default' &&
        !head.failure &&
        (!isUnused || head.hasPrepareHooks || !head.isExact);
    // With nothing to show in any environment, a diff says why, such as a misspelt selector.
    const isEmpty = reviewing.isAlone && wanted.every(({ head }) => head.isExact && head.releases.length === 0);
    const reviews = [];
    const errors = [];
    const untouched = [];
    let own;
    try {
        for (const environment of wanted) {
            const { name, isDeclared, head, touched } = environment;
            const place = { project: project.name, environment: name };
            const isUnused = !named && !isDeclared && (await isUnusedDefault(environment, project));
            const isCompared = mustSeal(environment, isUnused) || (!isUnused && touched !== 'no') || (isEmpty && isDeclared);
            if (!isCompared) {
                const cause = isUnused ? (head.failure ?? head.faults[0]) : undefined;
                if (cause)
                    reviews.push({ ...place, plan: unloadedPlan(cause, environment, project, reviewing, session) });
                else if (head.releases.length > 0)
                    untouched.push(environment);
                continue;
            }
            own ??= await sessionFor(project, reviewing, isEmpty, session);
            const { error, plan, seal } = await compare(name, reviewing.options, own);
            if (error instanceof user_error/* UserError */.yo && !plan && !named && (await failsOnBothSides(environment))) {
                reviews.push({ ...place, plan: unloadedPlan(error, environment, project, reviewing, session) });
                continue;
            }
            const failure = error ? (0,safe_messages/* describeSafely */.s4)(error, session.runtime.cwd, session.redactor) : undefined;
            if (error)
                errors.push((0,user_error/* within */.ux)(error, `in the review of ${(0,plan_plan/* planTitle */.KS)(place)}`));
            const isShown = plan && (plan.releases.length > 0 || (isDeclared && plan.notes.length > 0));
            reviews.push({ ...place, plan: isShown ? { ...plan, project: project.name } : undefined, seal, failure });
        }
    }
    finally {
        await own?.close();
    }
    return { reviews: withTheRest(reviews, untouched, project, reviewing), errors };
}
/** One environment, through all that `diff --against` does but its printing. */
async function compare(environment, options, session) {
    try {
        return await (0,diff.diff)({ ...options, shownEnvironments: 'all' }, (0,commands_session/* inEnvironment */.H)(environment, session), async () => { });
    }
    catch (thrown) {
        session.runtime.signal.throwIfAborted();
        const { error, result } = (0,deploy_result/* unwrapFailure */.g)(thrown);
        return { plan: result.plan, error };
    }
}
/** Each project has its own session, since two may give one name to different chart repositories. */
async function sessionFor(project, { options }, mustMatch, session) {
    const { runtime, copies } = session;
    // All projects share one copy of the base, so it must not lie in the temporary folder of one of them.
    await (0,revision/* openRevision */.k)(options.against, project.options, project.path, runtime, copies);
    const env = withoutCluster(runtime.env, runtime.scratch.file('kubeconfig', JSON.stringify(NO_CLUSTER)));
    const allowNoMatchingRelease = session.options.allowNoMatchingRelease || !mustMatch;
    const own = (0,commands_session.openSession)({ ...session.options, ...project.options, kubeconfig: undefined, allowNoMatchingRelease }, { ...session, ...runtime, cwd: project.cwd, env, write: session.print });
    return { ...own, copies };
}
/** Without `KUBECONFIG`, kubectl and helm would take the one in the home folder, or the pod's service account. */
function withoutCluster(env, kubeconfig) {
    const others = Object.entries(env).filter(([name]) => !/^(HELM_KUBE|KUBERNETES_(SERVICE_|MASTER))/.test(name));
    return { ...Object.fromEntries(others), KUBECONFIG: kubeconfig };
}
/** A `default` that is not declared, and that lacks values which a declared environment has, here and at the base. */
async function isUnusedDefault({ head, base }, project) {
    const faultsOf = ({ failure, faults }) => failure ? Number.POSITIVE_INFINITY : faults.length;
    const fewest = Math.min(...project.environments.flatMap((one) => (one.isDeclared ? faultsOf(one.head) : [])));
    if (faultsOf(head) <= fewest)
        return false;
    const earlier = await base();
    return !earlier || faultsOf(earlier) > fewest;
}
/** A new project has no base, and so no excuse, except for a `default` that it does not declare. */
async function failsOnBothSides({ head, base, isDeclared }) {
    if (!head.failure)
        return false;
    const earlier = await base();
    return earlier ? earlier.failure !== undefined : !isDeclared;
}
function unloadedPlan(cause, { name, isDeclared }, project, { comparison }, { runtime, redactor }) {
    const place = { project: project.name, environment: name };
    const why = (0,safe_messages/* describeSafely */.s4)(cause, runtime.cwd, redactor);
    if (!isDeclared)
        runtime.log.debug(`${(0,plan_plan/* planTitle */.KS)(place)} does not load: ${why}`);
    const note = isDeclared
        ? `Not reviewed, since it loads neither here nor at the base: ${(0,plan_plan/* planTitle */.KS)(place)}\n${why}`
        : `The environment ${(0,plan_plan/* planTitle */.KS)(place)} is taken to be unused: it is not declared, and does not load.`;
    return { ...place, comparison, releases: [], notes: [note], doesNotLoad: isDeclared };
}
/** Adds what was not compared, as notes of the project's first plan. */
function withTheRest(reviews, untouched, project, { options: { environments: named }, comparison, isAlone }) {
    const isAside = ({ plan }) => plan?.releases.length === 0 && plan.doesNotLoad === false;
    const kept = reviews.filter((one) => !isAside(one));
    const asides = reviews.filter(isAside).flatMap(({ plan }) => plan?.notes ?? []);
    const withOthers = (plan) => (named ? (0,others/* namingOthers */.w)(plan, project.environments, named) : plan);
    const first = kept.find(({ plan }) => plan);
    if (first?.plan) {
        const names = (0,plan_plan/* planTitle */.KS)({ project: project.name, environment: untouched.map(({ name }) => name).join(', ') });
        const rest = untouched.length > 0 ? [`Not touched by this change: ${names}`] : [];
        const plan = withOthers({ ...first.plan, notes: [...first.plan.notes, ...asides, ...rest] });
        return kept.map((one) => (one === first ? { ...one, plan } : one));
    }
    const plans = untouched.map(({ name, head }) => {
        const releases = head.releases.map(({ name, namespace, kubeContext, chart }) => ({
            ...{ name, namespace, kubeContext, chart },
            action: 'none',
            changes: [],
        }));
        return withOthers({ project: project.name, environment: name, comparison, releases, notes: asides });
    });
    // Among many projects, those that the change leaves alone would bury the others.
    const shown = plans.filter(({ alsoTouches }) => isAlone || alsoTouches);
    return [...kept, ...shown.map((plan) => ({ project: plan.project, environment: plan.environment, plan }))];
}

;// CONCATENATED MODULE: ./lib/commands/review.js
















/** Compares each project and environment that the change touches with the base, and prints them as one review. */
async function review(given, session) {
    const { runtime } = session;
    await (0,print_plan/* layoutFor */.Q2)(given, session);
    const path = namedProject(given, session);
    const folder = path && (0,paths/* kindOfPath */.Bs)(path) === 'file' ? (0,external_node_path_.dirname)(path) : (path ?? runtime.cwd);
    const repository = await git_repository/* Repository */.L.around(folder, runtime);
    if (!repository)
        throw new user_error/* UserError */.yo(`there is no change to review: ${folder} is not in a git repository`);
    const against = given.against || (await (0,changes/* mergeBaseWithDefault */.T)(repository));
    const environments = given.environments ?? (session.options.environment ? [session.options.environment] : undefined);
    const options = { ...given, against, environments, failOnRisk: undefined };
    const change = await (0,touched/* changeSince */.Js)(against, repository, options, session);
    const scope = await scopeFor(path, options, change, session);
    await requireDeclared(environments ?? [], scope, change);
    const comparison = { kind: 'revision', ref: against, commit: change.commit };
    const reviews = [];
    const errors = [];
    for (const project of scope.projects) {
        const done = await reviewProject(project, { options, comparison, isAlone: scope.found === 1 }, session);
        reviews.push(...done.reviews);
        errors.push(...done.errors);
    }
    for (const project of scope.missing) {
        const notes = [`A changed helmfile is deleted or not checked out, and any releases of it keep running: ${project}`];
        const plan = { project, environment: 'default', comparison, releases: [], notes, doesNotLoad: true };
        reviews.push({ project, environment: plan.environment, plan });
    }
    const plans = reviews.flatMap(({ plan }) => plan ?? []);
    await (0,deploy_result/* withResult */.o)(async (result) => {
        result.reviews = reviews;
        const failures = reviews.flatMap((one) => one.failure && !one.plan ? { environment: (0,plan_plan/* planTitle */.KS)(one), message: one.failure } : []);
        await (0,print_plan/* printPlans */.cX)(plans, failures, options, session);
        if (errors.length > 0)
            throw errors.length > 1 ? new AggregateError(errors) : errors[0];
        (0,level/* failOnRisk */.F)(plans, given.failOnRisk);
    });
    return { exitCode: options.detailedExitcode && plans.some(plan_plan/* hasChanges */.ik) ? user_error/* ExitCode */.yU.changed : user_error/* ExitCode */.yU.ok, reviews };
}
function namedProject({ staysInFolder }, { options: { file }, runtime, host }) {
    if (file === '-' || (file && host.remote.isRemote(file)))
        throw new user_error/* UserError */.yo('only a helmfile in a git checkout has an earlier revision to compare with');
    const name = file || (staysInFolder ? (0,discover/* defaultNameIn */.Kv)(runtime.cwd) : undefined);
    if (!name)
        return undefined;
    const path = (0,external_node_path_.resolve)((0,external_node_fs_.realpathSync)(runtime.cwd), name);
    if (!(0,paths/* kindOfPath */.Bs)(path))
        throw new discover/* NoHelmfileError */.iF(`the helmfile ${name} does not exist`);
    return path;
}
async function scopeFor(path, given, change, session) {
    const { options, runtime } = session;
    if (path) {
        const project = { path, options, cwd: runtime.cwd, name: undefined };
        return { projects: [{ ...project, environments: await (0,touched/* surveyChange */.dj)(project, change) }], found: 1, missing: [] };
    }
    const folder = given.staysInFolder ? (0,external_node_fs_.realpathSync)(runtime.cwd) : change.repository.root;
    const scope = await scopeOf(folder, options, change);
    if (scope.found + scope.missing.length === 0)
        throw new discover/* NoHelmfileError */.iF(`there is no helmfile in ${folder} or below`);
    return scope;
}
/** A misspelt environment must not pass for one that the change leaves alone. */
async function requireDeclared(names, scope, { repository }) {
    const surveyed = scope.projects.flatMap(({ environments }) => environments);
    const declared = [...new Set(surveyed.flatMap(({ name, isDeclared }) => (isDeclared ? name : [])))];
    const hasReleases = (name) => surveyed.some((one) => one.name === name && one.head.releases.length);
    for (const name of names.filter((one) => one !== 'default' && !declared.includes(one) && !hasReleases(one))) {
        if (surveyed.some((one) => one.name === name && !one.head.isExact))
            continue;
        // The projects that the change cannot reach are not loaded, so only their text can tell.
        const search = ['grep', '-lzwF', '-e', name, '--', '*.yaml', '*.yml', '*.gotmpl'];
        if (scope.projects.length < scope.found && (await repository.list(search).catch(checkout/* noAnswer */.qE)))
            continue;
        throw new user_error/* UserError */.yo(`the environment "${name}" is not declared`, {
            exitCode: user_error/* ExitCode */.yU.noMatch,
            hint: (0,suggest/* suggest */.Z)(name, declared) ?? (declared.length > 0 ? `there are ${declared.join(', ')}` : undefined),
        });
    }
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

/***/ 57300:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ namingOthers),
/* harmony export */   withOtherEnvironments: () => (/* binding */ withOtherEnvironments)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);
/* harmony import */ var _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30531);
/* harmony import */ var _secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91791);
/* harmony import */ var _revision_sides_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41256);
/* harmony import */ var _touched_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13213);







/** The plan of one environment, which then also says which others the change since `ref` touches. */
async function withOtherEnvironments(plan, { ref, project, shown }, flags, services) {
    const { runtime, redactor } = services;
    try {
        if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(project.path))
            return plan;
        const path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(project.path);
        const repository = await _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .Repository */ .L.around((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path) === 'directory' ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), runtime);
        if (!repository)
            return plan;
        // A shard is of one environment, and names none of the others' releases.
        const change = await (0,_touched_js__WEBPACK_IMPORTED_MODULE_6__/* .changeSince */ .Js)(ref, repository, { ...flags, shard: undefined }, services);
        return namingOthers(plan, await (0,_touched_js__WEBPACK_IMPORTED_MODULE_6__/* .surveyChange */ .dj)({ path, options: project.options, cwd: runtime.cwd }, change), shown);
    }
    catch (error) {
        const why = (0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_4__/* .describeSafely */ .s4)((0,_revision_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .returnUserError */ .Or)(error), runtime.cwd, redactor);
        return {
            ...plan,
            audit: undefined,
            notes: [`Whether this change touches other environments is not known: ${why}`, ...plan.notes],
        };
    }
}
function namingOthers(plan, surveyed, shown) {
    const others = surveyed.filter(({ name, isDeclared }) => isDeclared && !shown.includes(name));
    const named = (how) => others.flatMap(({ name, touched }) => (touched === how ? name : []));
    const [sure, unsure] = [named('yes'), named('maybe')];
    if (sure.length + unsure.length === 0)
        return plan;
    const note = (verb, names) => names.length > 0 ? [`This change ${verb} environments that this review does not show: ${names.join(', ')}`] : [];
    const notes = [...note('also touches', sure), ...note('may also touch', unsure), ...plan.notes];
    return { ...plan, alsoTouches: [...sure, ...unsure], notes };
}


/***/ }),

/***/ 11980:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ changedAmong),
/* harmony export */   E: () => (/* binding */ Reach)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34618);
/* harmony import */ var _clients_git_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70667);
/**
 * Says from text alone which files a folder's contents might read, so that a project which a change cannot reach is
 * never loaded. It errs towards too much: the reach is the folder itself, whatever a path in one of its files leads to
 * outside, and so on from there. A path counts up to its first template action or wildcard.
 *
 * For example, `apps/shop/helmfile.yaml` names `../../charts/web` and `../../env/{{ .Environment.Name }}.yaml`, and
 * `charts/web/Chart.yaml` names `file://../lib`. The reach of `apps/shop` is that folder, `charts/web`, `env` and
 * `charts/lib`.
 */





/** The kinds of file in which Helmfile, Helm, Kustomize or a hook finds a path. */
const MAY_NAME_PATHS = /(\.(ya?ml|gotmpl|tpl|tmpl|hcl|sh|bash|py|mk|jsonnet|libsonnet|cue)|^[^.]+)$/;
/** A path with a step of `..`, up to its end or to what stands for an unknown name. */
const UPWARD_PATH = /(?<![\w.])\.\.(?![\w.-])(?:\/[^\s"'`,;:|&<>()[\]{}*?$%\\]*)?(?=([[{*?$%]?))/g;
/** A file with one of these reads its neighbours by paths that have no `..`. */
const READS_NEIGHBOURS = /^(releases|helmfiles):|^#!|\b(read(File|Dir|DirEntries)|is(File|Dir)|exec|envExec)\b/m;
const MAX_READ_BYTES = 2_000_000;
/** Links that lead into each other give a longer path each time. */
const MAX_PATH_LENGTH = 1000;
const SYMBOLIC_LINK = '120000';
class Reach {
    #root;
    /** Every tracked file, under itself and under each folder above it. */
    #filesAt = new Map();
    #links = new Set();
    /** Words by which a file can get an absolute path into the checkout, from which it may go anywhere. */
    #anchors;
    #texts = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_4__/* .Once */ .a();
    /** `entries` are the lines of `git ls-files --stage`. */
    constructor(root, entries, env) {
        this.#root = root;
        for (const entry of entries) {
            const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, entry.slice(entry.indexOf('\t') + 1));
            if (entry.startsWith(SYMBOLIC_LINK))
                this.#links.add(file);
            else if (!MAY_NAME_PATHS.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file)))
                continue;
            for (let path = file; path.length >= root.length && path !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path); path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) {
                if (!this.#filesAt.get(path)?.push(file))
                    this.#filesAt.set(path, [file]);
            }
        }
        const variables = Object.keys(env).filter((name) => name !== '_' && (0,_clients_git_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathInside */ ._)(root, env[name] ?? '') !== undefined);
        this.#anchors = [
            root + node_path__WEBPACK_IMPORTED_MODULE_1__.sep,
            '--show-toplevel',
            ...variables.flatMap((name) => [`"${name}"`, `$${name}`, `\${${name}`]),
        ];
    }
    static async of(repository, env) {
        return new Reach(repository.root, await repository.list(['ls-files', '-z', '--stage']), env);
    }
    /**
     * `start` and what it leads to, as files and folders. Paths in a base or a script begin in `directory`. Under
     * `onlySpecific`, a path to that folder or to one above it is not followed, since it says nothing of what is read.
     */
    from(start, directory, { onlySpecific = false } = {}) {
        const reached = new Set(start);
        const add = (path) => {
            // A path that is tried from the wrong folder may land above the repository, which must not count as all of it.
            if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(this.#root, path) && !(onlySpecific && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(path, directory)))
                reached.add(path);
        };
        const seen = new Set();
        // A set also visits what is added to it along the way.
        for (const path of reached) {
            if (path === this.#root)
                return [path];
            for (const link of this.#links) {
                if (path.startsWith(link + node_path__WEBPACK_IMPORTED_MODULE_1__.sep) && path.length < MAX_PATH_LENGTH)
                    add(this.#through(link, path));
            }
            for (const file of this.#filesAt.get(path) ?? []) {
                if (!seen.has(file))
                    for (const next of this.#namedIn(file, directory))
                        add(next);
                seen.add(file);
            }
        }
        return [...reached];
    }
    /** Empty for anything but a file of a modest size. */
    textOf(file) {
        return this.#texts.get(file, () => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(file) === 'file' && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size <= MAX_READ_BYTES ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8') : '');
    }
    /** Where a path really lies that goes through a link. */
    #through(link, path) {
        try {
            return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(link), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(link)) + path.slice(link.length);
        }
        catch {
            // It is not checked out, or not as a link.
            return link;
        }
    }
    #namedIn(file, directory) {
        if (this.#links.has(file))
            return [this.#through(file, file)];
        const text = this.textOf(file).replace(/^\s*#(?!!).*/gm, '');
        const paths = [...text.matchAll(UPWARD_PATH)].map(([path, unknown]) => unknown ? path.replace(/\/[^/]*$/, '') : path);
        const named = paths.flatMap((path) => [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), path), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, path)]);
        if (this.#anchors.some((word) => text.includes(word)))
            named.push(this.#root);
        return READS_NEIGHBOURS.test(text) ? [...named, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file)] : named;
    }
}
/** The changed paths that lie in one of these, or that hold one, as a submodule does. */
function changedAmong(paths, changed) {
    const holds = (outer, inner) => inner === outer || inner.startsWith(outer + node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
    return changed.filter((one) => paths.some((path) => holds(path, one) || holds(one, path)));
}


/***/ }),

/***/ 13213:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ strayFiles),
/* harmony export */   Dj: () => (/* binding */ withinReach),
/* harmony export */   Js: () => (/* binding */ changeSince),
/* harmony export */   dj: () => (/* binding */ surveyChange)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76245);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34618);
/* harmony import */ var _clients_git_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39810);
/* harmony import */ var _helmfile_survey_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53563);
/* harmony import */ var _revision_absolute_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47338);
/* harmony import */ var _revision_revision_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89979);
/* harmony import */ var _footprint_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57684);
/* harmony import */ var _reach_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11980);
/**
 * Says which environments of a project a change touches, without running a hook or an `exec`. Each environment is
 * surveyed at the head, and at the base too if it reads a changed file. It is touched if the two surveys differ, or if a
 * file changed that it uses unread, such as one of its charts.
 *
 * A program can read anything. So an environment with a `prepare` hook or an `exec`, or one that does not load, may
 * also be touched by a changed file of the project that no environment is seen to read.
 *
 * For example, every environment has the hook `./generate.sh`. An edit of `env/live.yaml` touches `live` alone, and so
 * does an edit of the helmfile under `environments.live`. An edit of `inputs/list.txt`, which nothing names, may touch all.
 */









/** Files for people and for the repository's own tools, which no hook is taken to read unless it names them. */
const PAPERWORK = /\.(md|rst|adoc|png|jpe?g|gif|svg)$|(^|[\\/])(\.git\w+|LICENSE|CODEOWNERS)($|[\\/])/;
async function changeSince(ref, repository, flags, services) {
    const [changes, reach] = await Promise.all([
        (0,_clients_git_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesSince */ .s)(ref, repository),
        _reach_js__WEBPACK_IMPORTED_MODULE_7__/* .Reach */ .E.of(repository, services.runtime.env),
    ]);
    return { ...changes, repository, reach, flags, services };
}
/** The changed files in git that a project might read, by its text alone. */
function withinReach(path, { reach, tracked }, changed = tracked) {
    return (0,_reach_js__WEBPACK_IMPORTED_MODULE_7__/* .changedAmong */ .D)(reach.from([(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)], (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)), changed);
}
/**
 * `default`, the project's own environment if it names one, and each that either side declares. `foreign` are changed
 * files that belong to another project, so that a program is not suspected of reading them.
 */
async function surveyChange(project, change, foreign = []) {
    const sides = sidesOf(project, change);
    const surveyed = [];
    const declared = new Set();
    // A set also visits what is added to it along the way.
    const names = new Set(['default', project.options.environment || 'default', ...(change.flags.environments ?? [])]);
    for (const name of names) {
        const head = await sides.head(name);
        const base = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .R)(() => sides.base(name));
        const evidence = await evidenceOf(head, base, change);
        surveyed.push({ name, head, base, ...evidence });
        for (const other of [...head.declared, ...(evidence.earlier?.declared ?? [])]) {
            declared.add(other);
            if (names.size < _helmfile_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_ENVIRONMENTS */ .U9)
                names.add(other);
        }
    }
    const readByAny = new Set(surveyed.flatMap(({ read }) => read));
    const known = new Set([...foreign, ...readByAny, ...surveyed.flatMap(({ used }) => used)]);
    const hasStrayFile = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .R)(() => strayFiles(withinReach(project.path, change), known, change).length > 0);
    return surveyed.map(({ name, head, base, earlier, read, used, named, reached }) => {
        const isSure = earlier?.digest !== head.digest || used.length > 0;
        const isSuspect = () => named.length > 0 ||
            reached.some((path) => !readByAny.has(path)) ||
            (read.length > 0 && !head.isExact) ||
            ((head.hasPrepareHooks || !head.isExact) && hasStrayFile());
        const touched = isSure ? 'yes' : isSuspect() ? 'maybe' : 'no';
        const isDeclared = declared.size === 0 || declared.has(name);
        return { name, isDeclared, touched, head, base, claimed: [...read, ...used, ...named, ...reached] };
    });
}
function strayFiles(changed, known, { repository }) {
    return changed.filter((path) => !known.has(path) && !PAPERWORK.test(path.slice(repository.root.length)));
}
function sidesOf({ path, options, cwd }, { commit, repository, flags, services }) {
    const { host, runtime } = services;
    const opened = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .R)(() => (0,_revision_revision_js__WEBPACK_IMPORTED_MODULE_5__/* .openRevision */ .k)(commit, options, path, { ...runtime, cwd }, services.copies));
    return {
        head: (environment) => (0,_footprint_js__WEBPACK_IMPORTED_MODULE_6__/* .footprintOf */ .b)({ ...options, environment }, { host, flags, root: repository.root, place: { cwd, env: runtime.env } }),
        async base(environment) {
            const revision = await opened();
            if (!revision.hasHelmfile)
                return undefined;
            const { root, checkout } = revision;
            const variables = Object.entries(runtime.env).map(([name, value]) => [
                name,
                (0,_revision_absolute_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .variableAtBase */ .h)(name, value, revision),
            ]);
            const place = { cwd: revision.cwd, env: Object.fromEntries(variables) };
            const atBase = { ...flags, values: flags.values?.map(revision.counterpart) };
            const found = await (0,_footprint_js__WEBPACK_IMPORTED_MODULE_6__/* .footprintOf */ .b)({ ...revision.options, environment }, { host, flags: atBase, root, place });
            const inCheckout = (one) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(root, one) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(checkout, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeInside */ .JA)(root, one) ?? '') : one;
            // What the base read from the checkout, by an absolute path, is the head's version and shows no change.
            const unseen = found.read.filter((one) => !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(root, one)).map((one) => ({ path: one, directory: cwd }));
            return { ...found, read: found.read.map(inCheckout), used: unseen };
        },
    };
}
async function evidenceOf(head, base, { tracked, untracked, reach }) {
    const changed = [...tracked, ...untracked];
    // The base can only differ if the head read a changed file, or if a wildcard no longer finds a deleted one.
    const mayDiffer = (0,_reach_js__WEBPACK_IMPORTED_MODULE_7__/* .changedAmong */ .D)(head.read, changed).length > 0 || tracked.some((path) => !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOfPath */ .Bs)(path));
    const earlier = mayDiffer ? await base() : head;
    const used = [...head.used, ...(earlier && earlier !== head ? earlier.used : [])];
    const paths = [...new Set(used.map(({ path }) => path))];
    const reached = [...new Set(used.map(({ directory }) => directory))].flatMap((directory) => {
        const start = used.flatMap((one) => (one.directory === directory ? one.path : []));
        return reach.from(start, directory, { onlySpecific: true });
    });
    const texts = head.hasPrepareHooks || !head.isExact ? paths.map((path) => reach.textOf(path)) : [];
    const said = [...head.words, ...texts.filter((text) => text.startsWith('#!'))].join('\n');
    return {
        earlier,
        read: (0,_reach_js__WEBPACK_IMPORTED_MODULE_7__/* .changedAmong */ .D)([...head.read, ...(earlier?.read ?? [])], changed),
        used: (0,_reach_js__WEBPACK_IMPORTED_MODULE_7__/* .changedAmong */ .D)(paths, changed),
        named: tracked.filter((path) => said.includes((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path))),
        reached: (0,_reach_js__WEBPACK_IMPORTED_MODULE_7__/* .changedAmong */ .D)(reached, tracked),
    };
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
//# sourceMappingURL=commands-shared-review-project.8666.js.map
