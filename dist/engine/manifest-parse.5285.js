export const id = 5285;
export const ids = [5285,5415,6159,8540,388,7796,4153];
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

/***/ 61812:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ homeOf)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);

/** The user's home folder. */
function homeOf(env) {
    return env.HOME || env.USERPROFILE || (0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)();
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

/***/ 61442:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HfError: () => (/* reexport */ HfError),
  apply: () => (/* reexport */ apply),
  coalesceValuesMap: () => (/* reexport */ coalesceValuesMap),
  convertNestedMapToYaml: () => (/* reexport */ convertNestedMapToYaml),
  convertParamsToNestedMap: () => (/* reexport */ convertParamsToNestedMap),
  convertYamlStringToNestedMap: () => (/* reexport */ convertYamlStringToNestedMap),
  defineStep: () => (/* reexport */ defineStep),
  generateDocs: () => (/* reexport */ generateDocs),
  getValue: () => (/* reexport */ getValue),
  isStaticKind: () => (/* reexport */ isStaticKind),
  isTrackableKind: () => (/* reexport */ isTrackableKind),
  loadProject: () => (/* reexport */ loadProject),
  mergeValues: () => (/* reexport */ mergeValues),
  plan: () => (/* reexport */ plan),
  releaseAnnotations: () => (/* reexport */ releaseAnnotations),
  releaseLabels: () => (/* reexport */ releaseLabels),
  renderFields: () => (/* reexport */ renderFields),
  renderTemplate: () => (/* reexport */ renderTemplate),
  renderValues: () => (/* reexport */ renderValues),
  resourcesFromManifest: () => (/* reexport */ resourcesFromManifest),
  runWorkflow: () => (/* reexport */ runWorkflow),
  steps: () => (/* reexport */ steps),
  tearDownWorkflow: () => (/* reexport */ tearDownWorkflow),
  trackRelease: () => (/* reexport */ trackRelease),
  workflowToYaml: () => (/* reexport */ workflowToYaml),
  yamlToResources: () => (/* reexport */ yamlToResources)
});

;// CONCATENATED MODULE: ./lib/library/error.js
/** A failure that the user can act on. The message is what the command line would print, and holds no secret. */
class HfError extends Error {
    /** The file that the problem is in, if it has a place. */
    file;
    /** From 1. */
    line;
    /** What a failed deploy did before it stopped. */
    outcome;
    constructor(message, details = {}) {
        super(message);
        this.name = 'HfError';
        this.file = details.file;
        this.line = details.line;
        this.outcome = details.outcome;
    }
}

;// CONCATENATED MODULE: ./lib/library/kinds.js
const TRACKABLE = ['Deployment', 'StatefulSet', 'DaemonSet', 'Job', 'Pod', 'ReplicaSet'];
const STATIC = [
    'ClusterRole',
    'ClusterRoleBinding',
    'ConfigMap',
    'CustomResourceDefinition',
    'Ingress',
    'LimitRange',
    'Namespace',
    'NetworkPolicy',
    'PersistentVolume',
    'PersistentVolumeClaim',
    'PriorityClass',
    'ResourceQuota',
    'Role',
    'RoleBinding',
    'Secret',
    'Service',
    'ServiceAccount',
    'StorageClass',
];
/** Whether objects of this kind run pods, and so have a rollout to follow. */
function isTrackableKind(kind) {
    return TRACKABLE.includes(kind);
}
/** Whether objects of this kind run nothing, so that applying them is all there is to do. */
function isStaticKind(kind) {
    return STATIC.includes(kind);
}

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/clients/helm/settings.js
var settings = __webpack_require__(25896);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/pipeline/track/describe.js
var describe = __webpack_require__(33725);
// EXTERNAL MODULE: ./lib/secrets/secret-data.js
var secret_data = __webpack_require__(5074);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/describe.js + 1 modules
var errors_describe = __webpack_require__(8876);
// EXTERNAL MODULE: ./lib/base/errors/source.js
var errors_source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/pipeline/deploy/result.js
var deploy_result = __webpack_require__(20563);
// EXTERNAL MODULE: ./lib/secrets/redact/redactor.js + 1 modules
var redact_redactor = __webpack_require__(76832);
// EXTERNAL MODULE: ./lib/secrets/redact/safe-messages.js
var safe_messages = __webpack_require__(91791);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan_plan = __webpack_require__(24153);
;// CONCATENATED MODULE: ./lib/library/plain-results.js

// Field by field, so that the engine's own types stay free to change.
function plainPlan(plan) {
    const { environment, releases, notes } = plan;
    return { environment, changed: plan_plan/* hasChanges */.ik(plan), releases: releases.map(plainRelease), notes: [...notes] };
}
function plainOutcome({ environment, releases }) {
    return {
        environment,
        releases: releases.map((release) => {
            const { action, result, chart, version, seconds, failure, warnings = [], undo } = release;
            return {
                ...releaseName(release),
                context: release.context ?? '',
                action,
                result,
                ...(release.dryRun && { dryRun: true }),
                chart,
                version,
                seconds,
                failure,
                warnings: [...warnings],
                undone: undo?.undone ?? false,
            };
        }),
    };
}
function releaseName({ name, namespace, kubeContext }) {
    return { name, namespace, kubeContext };
}
function objectName({ apiVersion, kind, namespace, name }) {
    return { apiVersion, kind, namespace, name };
}
function plainObject(body) {
    return JSON.parse(JSON.stringify(body));
}
function plainRelease(release) {
    const { action, chart, fromVersion, toVersion, changes, risks = [] } = release;
    return {
        ...releaseName(release),
        context: release.context ?? '',
        action,
        chart,
        fromVersion,
        toVersion,
        changes: changes.filter(({ ifServed }) => !ifServed).map(plainChange),
        risks: risks.map(({ kind, severity, sentence }) => ({ kind, severity, message: sentence.join('') })),
        ...(release.notReviewed && {
            notReviewed: { cause: release.notReviewed.cause, touched: plan_plan/* isTouchedUnseen */.v$(release) },
        }),
    };
}
function plainChange(object) {
    const { change, before, after } = object;
    return { ...objectName(object), change, before: before && plainObject(before), after: after && plainObject(after) };
}

;// CONCATENATED MODULE: ./lib/library/boundary.js










/** One call of the library is one run. Nothing of it is left when it ends. */
async function inSession(given, work, load = {}) {
    const { openSession } = await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(6378), __webpack_require__.e(9844), __webpack_require__.e(8057)]).then(__webpack_require__.bind(__webpack_require__, 34471));
    const { kubeconfig, kubeContext, helmBinary, secretEnv, env = process.env, log = () => { } } = given;
    const cwd = (0,external_node_path_.resolve)(given.cwd ?? '.');
    const redactor = new redact_redactor/* Redactor */.p();
    // A signal of our own may have any number of listeners.
    const signal = AbortSignal.any(given.signal ? [given.signal] : []);
    (0,external_node_events_.setMaxListeners)(0, signal);
    const write = (text) => log(text.trimEnd(), 'info');
    let session;
    try {
        signal.throwIfAborted();
        session = openSession({ ...load, kubeconfig: kubeconfig && (0,external_node_path_.resolve)(cwd, kubeconfig), kubeContext, helmBinary, secretEnv }, {
            cwd,
            env,
            signal,
            redactor,
            write,
            log: logTo(log, cwd),
            color: false,
            isTerminal: false,
            audience: 'shared',
        });
        return await work(session);
    }
    catch (thrown) {
        signal.throwIfAborted();
        const { error, result } = (0,deploy_result/* unwrapFailure */.g)(thrown);
        const { withChoices } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(6378), __webpack_require__.e(7475), __webpack_require__.e(315), __webpack_require__.e(2594), __webpack_require__.e(3981), __webpack_require__.e(8810), __webpack_require__.e(571)]).then(__webpack_require__.bind(__webpack_require__, 12534));
        const words = { file: 'the option file', environment: 'the option environment' };
        throw publicError(session ? await withChoices({ error, result }, session, words) : error, {
            cwd,
            redactor,
            outcome: result.outcome && plainOutcome(result.outcome),
        });
    }
    finally {
        await session?.close();
    }
}
/** For the functions that need no run. */
function withPublicErrors(work) {
    try {
        return work();
    }
    catch (error) {
        throw publicError(error, { cwd: process.cwd(), redactor: new redact_redactor/* Redactor */.p(), outcome: undefined });
    }
}
/** It has no `cause`, which a test runner would print with the secrets in it. */
function publicError(error, { cwd, redactor, outcome }) {
    const first = error instanceof AggregateError ? error.errors[0] : error;
    if (!(first instanceof user_error/* UserError */.yo))
        return error;
    const { origin } = first;
    const place = origin && { file: origin.file.path, line: (0,errors_source/* positionOf */.df)(origin).line };
    return new HfError((0,safe_messages/* describeSafely */.s4)(error, cwd, redactor), { ...place, outcome });
}
function logTo(log, cwd) {
    const at = (level) => (message, origin) => log(origin ? `${(0,errors_describe/* describeOrigin */.uN)(origin, cwd)}: ${message}` : message, level);
    return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error'), live() { } };
}

;// CONCATENATED MODULE: ./lib/library/manifests.js







/** The objects of a manifest, with no cluster. A list gives its items; a document without a kind or a name is skipped. */
function resourcesFromManifest(manifest, defaults = {}) {
    return withPublicErrors(() => (0,parse/* parseManifest */.Ng)(manifest)).map((resource) => ({
        ...objectName(resource),
        namespace: resource.namespace || defaults.namespace || '',
        body: plainObject(resource.body),
    }));
}
/** The `meta.helm.sh/*` keys of a release, to label objects with. Helm itself sets them only as annotations. */
function releaseLabels(name, namespace) {
    return releaseAnnotations(name, namespace);
}
/** The annotations by which Helm knows that an object belongs to a release. It needs both to adopt one. */
function releaseAnnotations(name, namespace) {
    return { 'meta.helm.sh/release-name': name, ...(namespace && { 'meta.helm.sh/release-namespace': namespace }) };
}
/** Follows a release's workloads until they are ready, hopeless or late. A failed rollout is a result, not an error. */
function trackRelease(options) {
    const { manifest, namespace = '', kubeContext = '', timeoutSeconds = settings/* DEFAULT_TIMEOUT_SECONDS */.KU } = options;
    return inSession(options, async ({ cluster, redactor, runtime }) => {
        const { trackManifest } = await Promise.all(/* import() */[__webpack_require__.e(2600), __webpack_require__.e(4764)]).then(__webpack_require__.bind(__webpack_require__, 61767));
        const objects = (0,parse/* parseManifest */.Ng)((0,secret_data/* registerManifestSecrets */.GZ)(manifest, redactor));
        // A render that failed gives nothing, which must not pass for a rollout that is ready.
        if (objects.length === 0)
            throw new user_error/* UserError */.yo('the manifest holds no Kubernetes object');
        const { outcome, resources, failures, warnings } = await trackManifest({
            resources: objects,
            namespace,
            timeoutSeconds,
            redactor,
            signal: runtime.signal,
            cluster: await cluster({ kubeContext, connection: {} }),
            filter: { trackKinds: options.trackKinds, skipKinds: options.skipKinds },
        });
        const hide = (text) => redactor.redactProgramOutput(text);
        return {
            outcome,
            resources: resources.map((one) => ({ ...objectName(one), state: one.state, detail: hide(one.detail) })),
            failures: failures.map((one) => ({
                ...objectName(one.resource),
                reason: one.reason,
                message: hide((0,describe/* describeFailure */.Ic)(one)),
            })),
            warnings: warnings.map(hide),
        };
    });
}

// EXTERNAL MODULE: ./lib/lang/values/merge.js
var merge = __webpack_require__(78171);
// EXTERNAL MODULE: ./lib/lang/values/plain.js
var plain = __webpack_require__(91171);
// EXTERNAL MODULE: ./lib/lang/yaml/emit.js + 2 modules
var emit = __webpack_require__(66817);
// EXTERNAL MODULE: ./lib/lang/yaml/parse.js + 5 modules
var yaml_parse = __webpack_require__(62847);
// EXTERNAL MODULE: ./lib/valet/values/nested.js
var nested = __webpack_require__(37654);
;// CONCATENATED MODULE: ./lib/library/nested-maps.js








/** Reads each pair as Helm's `--set` does: dots nest, `[n]` indexes, `{a,b}` is a list, and a backslash escapes. */
function convertParamsToNestedMap(params) {
    return withPublicErrors(() => {
        const map = new Map();
        for (const [key, value] of Object.entries(params)) {
            try {
                (0,nested/* applySet */.r)(map, `${key}=${value}`);
            }
            catch (error) {
                if (!(error instanceof user_error/* UserError */.yo))
                    throw error;
                throw new user_error/* UserError */.yo(`cannot set ${key} to ${value}: ${error.message}`, { hint: error.hint });
            }
        }
        return dataOf(map);
    });
}
/** Empty text gives an empty map. */
function convertYamlStringToNestedMap(text) {
    return withPublicErrors(() => {
        const source = (0,errors_source/* sourceOf */.vz)({ path: 'YAML', text });
        const value = (0,yaml_parse/* parseYaml */.hN)(source, 'v2') ?? new Map();
        if (!(value instanceof Map))
            throw new user_error/* UserError */.yo('this is not a map', { origin: source.originAt(0) });
        return dataOf(value);
    });
}
/** With sorted keys. An empty or absent map gives empty text. */
function convertNestedMapToYaml(map) {
    return map && Object.keys(map).length > 0 ? withPublicErrors(() => (0,emit/* toYaml */.f)((0,plain/* fromPlain */.b)(map), 'v2')) : '';
}
/**
 * A deep merge in which `overrides` wins: a list is replaced, and a null is kept. Neither argument is changed.
 * `onClash` gets each path at which only one side has a map.
 */
function coalesceValuesMap(initial, overrides, onClash) {
    return withPublicErrors(() => {
        const [lower, upper] = [(0,plain/* fromPlain */.b)(initial), (0,plain/* fromPlain */.b)(overrides)];
        for (const path of clashes(lower, upper))
            onClash?.(path.join('.'));
        return dataOf((0,merge/* mergePlain */.hY)(lower, upper));
    });
}
/** The objects in a YAML text, with lists flattened into their items. A document without a `kind` is an error. */
function yamlToResources(text) {
    return withPublicErrors(() => (0,yaml_parse/* parseYamlDocuments */.v)((0,errors_source/* sourceOf */.vz)({ path: 'YAML', text, secret: true }), 'v2').flatMap(objectsIn));
}
function objectsIn(document) {
    if (document === null)
        return [];
    if (!(document instanceof Map && document.get('kind')))
        throw new user_error/* UserError */.yo('a Kubernetes object has no kind');
    const items = document.get('items');
    return Array.isArray(items) && String(document.get('kind')).endsWith('List')
        ? items.flatMap(objectsIn)
        : [dataOf(document)];
}
function clashes(lower, upper) {
    return [...upper].flatMap(([key, value]) => {
        const below = lower.get(key) ?? null;
        if (below instanceof Map && value instanceof Map)
            return clashes(below, value).map((path) => [key, ...path]);
        return below !== null && value !== null && (below instanceof Map || value instanceof Map) ? [[key]] : [];
    });
}
function dataOf(map) {
    return (0,plain/* toPlain */.U)(map);
}

// EXTERNAL MODULE: ./lib/base/system/scratch.js
var system_scratch = __webpack_require__(43365);
// EXTERNAL MODULE: ./lib/base/errors/suggest.js
var suggest = __webpack_require__(90095);
;// CONCATENATED MODULE: ./lib/library/check-options.js


// The compiler demands a line for each option.
const OF_EVERY_CALL = {
    cwd: 'string',
    env: 'object',
    signal: 'object',
    log: 'function',
    kubeconfig: 'string',
    kubeContext: 'string',
    helmBinary: 'string',
    secretEnv: 'array',
};
/** One object may serve all three calls, so they share the table. */
const OF_PROJECTS = {
    ...OF_EVERY_CALL,
    file: 'string',
    environment: 'string',
    selectors: 'array',
    namespace: 'string',
    stateValues: 'object',
    against: 'string',
    drift: 'boolean',
    prune: 'boolean',
    track: 'boolean',
    rollback: 'boolean',
    verify: 'string',
    approve: 'function',
};
const OF_WORKFLOWS = {
    ...OF_EVERY_CALL,
    stepTypes: 'array',
    registry: 'string',
    globalConfigPath: 'string',
    values: 'object',
    flags: 'array',
    dryRun: 'boolean',
};
/** Plain JavaScript has no compiler, and an `apply` that ignored a mistyped `selectors` would deploy every release. */
function checkProjectOptions(options) {
    for (const [name, value] of Object.entries(options)) {
        const wanted = kindOfOption(name, OF_PROJECTS);
        if (!wanted)
            throw unknownOption(name, (0,suggest/* suggest */.Z)(name, Object.keys(OF_PROJECTS)));
        if (value !== undefined)
            checkKind(name, value, wanted);
    }
}
/**
 * A workflow that ignored a mistyped `dryRun` would run. Callers may keep keys of their own in these options, so only
 * what must be a slip is refused: a name close to one of ours, or text in place of a list.
 */
function checkWorkflowOptions(options) {
    for (const [name, value] of Object.entries(options)) {
        const wanted = kindOfOption(name, OF_WORKFLOWS);
        const hint = wanted ? undefined : (0,suggest/* suggest */.Z)(name, Object.keys(OF_WORKFLOWS));
        if (hint)
            throw unknownOption(name, hint);
        if (wanted === 'array' && value && typeof value === 'string')
            checkKind(name, value, wanted);
    }
}
function kindOfOption(name, kinds) {
    return Object.hasOwn(kinds, name) ? kinds[name] : undefined;
}
function checkKind(name, value, wanted) {
    const kind = Array.isArray(value) ? 'array' : typeof value;
    if (kind !== wanted)
        throw new HfError(`the option ${name} must be of type ${wanted}, not ${kind}`);
}
function unknownOption(name, hint) {
    return new HfError(`unknown option "${name}"${hint ? `; ${hint}` : ''}`);
}

// EXTERNAL MODULE: ./lib/library/until-aborted.js
var until_aborted = __webpack_require__(28481);
;// CONCATENATED MODULE: ./lib/library/project.js








/** Reads the helmfiles. It runs no hook and no helm, and asks no cluster. */
function loadProject(options = {}) {
    return inProject(options, async (session) => {
        const { listedReleases } = await __webpack_require__.e(/* import() */ 901).then(__webpack_require__.bind(__webpack_require__, 50901));
        const { environment, declaredEnvironments, states } = await session.project();
        const releases = states.flatMap((state) => listedReleases(state).map((release) => {
            const { chart, version, installed, enabled } = release;
            const [labels, needs] = [{ ...release.labels }, [...release.needs]];
            return { ...releaseName(release), chart, version, labels, needs, installed, enabled, file: state.path };
        }));
        return { environment, environments: [...declaredEnvironments], releases };
    });
}
/** What `hf diff` shows, as data. */
function plan(options = {}) {
    const { against, drift, prune } = options;
    const work = async (session) => plainPlan(await (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(7475), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(111), __webpack_require__.e(8309), __webpack_require__.e(7237), __webpack_require__.e(3594)]).then(__webpack_require__.bind(__webpack_require__, 57767))).makePlan({ against, drift, prune }, session));
    return inProject(options, work);
}
/** Does what `hf apply` does. A failed deploy rejects with an `HfError` that has the `outcome`. */
function apply(options = {}) {
    const { drift, prune, track, rollback, verify, approve: ask } = options;
    return inProject(options, async (session) => {
        const approve = async (planned) => {
            const answer = await (0,until_aborted/* untilAborted */.E)(session.runtime.signal, () => ask?.(plainPlan(planned)));
            if (answer === false)
                throw new user_error/* UserError */.yo('approve refused the plan');
        };
        const command = await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(6378), __webpack_require__.e(7475), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(9844), __webpack_require__.e(111), __webpack_require__.e(8309), __webpack_require__.e(7684), __webpack_require__.e(3873), __webpack_require__.e(9114), __webpack_require__.e(8839)]).then(__webpack_require__.bind(__webpack_require__, 39114));
        const { outcome } = await command.apply({ drift, prune, track, rollback, verify, approve }, session);
        return outcome ? plainOutcome(outcome) : { environment: (await session.project()).environment, releases: [] };
    });
}
async function inProject(options, work) {
    checkProjectOptions(options);
    const { file, environment, selectors, namespace, stateValues } = options;
    const scratch = new system_scratch/* Scratch */.f();
    try {
        const stateValuesFiles = stateValues && [scratch.file('state-values.yaml', (0,emit/* toYaml */.f)((0,plain/* fromPlain */.b)(stateValues), 'v2'))];
        return await inSession(options, work, { file, environment, selectors, namespace, stateValuesFiles });
    }
    finally {
        scratch.remove();
    }
}

;// CONCATENATED MODULE: ./lib/library/steps.js
/** One helper for each step type. Each gives plain data, just as a workflow file has it. */
const steps = {
    apply: helper('apply'),
    applyTemplate: helper('applyTemplate'),
    bash: helper('bash'),
    condition: helper('condition'),
    createSecret: helper('createSecret'),
    curl: helper('curl'),
    delete: helper('delete'),
    dnsEntry: helper('dnsEntry'),
    ensureCluster: helper('ensureCluster'),
    helmfile: helper('helmfile'),
    install: helper('install'),
    installHelmChart: helper('installHelmChart'),
    patch: helper('patch'),
    uninstall: helper('uninstall'),
    waitForPods: helper('waitForPods'),
    workflow: helper('workflow'),
};
/** A step type of your own. Its spec must be plain data, since a workflow file can hold it too. */
function defineStep(type, definition) {
    return Object.assign(helper(type), { type, definition });
}
function helper(type) {
    return (spec, options) => ({ ...options, [type]: spec ?? {} });
}

// EXTERNAL MODULE: ./lib/valet/format/fields.js
var format_fields = __webpack_require__(18367);
// EXTERNAL MODULE: ./lib/valet/values/sources.js
var sources = __webpack_require__(29419);
// EXTERNAL MODULE: ./lib/valet/values/values.js + 1 modules
var values_values = __webpack_require__(52530);
;// CONCATENATED MODULE: ./lib/library/values.js





/** Strongest first: a later map only fills the keys that are still absent. */
function mergeValues(...levels) {
    return Object.fromEntries(levels.toReversed().flatMap((level) => Object.entries(level ?? {})));
}
/** One value, with its prefix evaluated. An absent key is an error. */
function getValue(values, key, options = {}) {
    return evaluating(values, options, (evaluator) => evaluator.get(key));
}
/** Every value, with its prefix evaluated. */
function renderValues(values, options = {}) {
    return evaluating(values, options, async (evaluator) => Object.fromEntries(await evaluator.all()));
}
/** Renders a Go template. `lenient` is Valet's `Load`: no Sprig, and a missing key prints `<no value>`. */
function renderTemplate(text, values, options = {}) {
    return evaluating(values, options, (evaluator) => evaluator.render((0,errors_source/* sourceOf */.vz)({ path: 'template', text }), options));
}
/** A copy of `fields` with the rules applied. A field whose default is a number gives a number, and counts 0 as empty. */
function renderFields(fields, rules, values, options = {}) {
    return evaluating(values, options, async (evaluator) => {
        const filled = new Map(Object.entries(fields));
        for (const [name, rule = {}] of Object.entries(rules)) {
            const given = filled.get(name) ?? '';
            if (typeof given !== 'string' && typeof given !== 'number')
                continue;
            const text = String(given || '');
            const written = { text, origin: { file: { path: name, text }, offset: 0 } };
            const result = await (0,format_fields/* fillField */.Oo)(written, { ...rule, default: rule.default?.toString() }, evaluator);
            filled.set(name, typeof given === 'number' || typeof rule.default === 'number' ? Number(result) : result);
        }
        return Object.fromEntries(filled);
    });
}
function evaluating(values, options, work) {
    return inSession(options, ({ runtime, redactor }) => work(new values_values/* Values */.J((0,values_values/* writtenValues */.I)(Object.entries(values), 'values'), (0,sources/* realSources */.fr)(runtime, redactor))));
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./lib/library/workflows.js




/** Runs a workflow that was built in code, or the file or URL that is named. The first failure rejects. */
function runWorkflow(workflow, options = {}) {
    return carryOut('run', workflow, options);
}
/** Removes what the workflow's steps made, last first. */
function tearDownWorkflow(workflow, options = {}) {
    return carryOut('tearDown', workflow, options);
}
/** The text of a file for `hf workflow run`. */
function workflowToYaml(workflow) {
    // Valet reads YAML 1.1, in which a bare `yes` is no text.
    return (0,dist/* stringify */.As)(workflow, { compat: 'yaml-1.1', aliasDuplicateObjects: false, lineWidth: 0 });
}
/** What `hf workflow gen-docs` would write for this template file. */
function generateDocs(template, options = {}) {
    const { registry, globalConfigPath } = options;
    return inSession(options, async (session) => {
        const [{ docsFrom }, { withCustomTypes }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(6378), __webpack_require__.e(9844), __webpack_require__.e(6644), __webpack_require__.e(6068), __webpack_require__.e(438)]).then(__webpack_require__.bind(__webpack_require__, 52978)),
            Promise.all(/* import() */[__webpack_require__.e(6644), __webpack_require__.e(5302)]).then(__webpack_require__.bind(__webpack_require__, 72100)),
        ]);
        return docsFrom(template, { registry, globalConfigPath }, session, withCustomTypes(options.stepTypes));
    });
}
async function carryOut(direction, workflow, options) {
    checkWorkflowOptions(options);
    const { registry, globalConfigPath, flags, dryRun } = options;
    const file = typeof workflow === 'string' ? workflow : undefined;
    return inSession(options, async (session) => {
        const [command, { withCustomTypes }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(6378), __webpack_require__.e(9844), __webpack_require__.e(6644), __webpack_require__.e(8025), __webpack_require__.e(1688), __webpack_require__.e(2819)]).then(__webpack_require__.bind(__webpack_require__, 82874)),
            Promise.all(/* import() */[__webpack_require__.e(6644), __webpack_require__.e(5302)]).then(__webpack_require__.bind(__webpack_require__, 72100)),
        ]);
        const records = await command.runRunbook(direction, { file, registry, globalConfigPath, flags, dryRun }, session, {
            // Code may have put a secret into it, so an error quotes none of its lines.
            source: typeof workflow === 'string' ? undefined : { path: 'workflow', text: workflowToYaml(workflow), secret: true },
            values: (0,values_values/* writtenValues */.I)(Object.entries(options.values ?? {}), 'values'),
            types: withCustomTypes(options.stepTypes),
        });
        return { steps: records.map(({ id, description, seconds }) => ({ id, description, seconds })) };
    });
}

;// CONCATENATED MODULE: ./lib/library/index.js










/***/ }),

/***/ 28481:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ untilAborted)
/* harmony export */ });
/** For the caller's own code. What ignores the signal cannot be stopped, but the run does not wait for it. */
function untilAborted(signal, work) {
    return new Promise((done, fail) => {
        signal.throwIfAborted();
        const stop = () => fail(signal.reason);
        signal.addEventListener('abort', stop, { once: true });
        Promise.resolve()
            .then(work)
            .then(done, fail)
            .finally(() => signal.removeEventListener('abort', stop));
    });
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
//# sourceMappingURL=manifest-parse.5285.js.map
