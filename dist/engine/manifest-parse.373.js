export const id = 373;
export const ids = [373,388];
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

/***/ 63513:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  template: () => (/* binding */ template)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/base/errors/cannot-write.js
var cannot_write = __webpack_require__(88936);
// EXTERNAL MODULE: ./lib/base/system/make-folder.js
var make_folder = __webpack_require__(71646);
// EXTERNAL MODULE: ./lib/base/system/write-whole.js
var write_whole = __webpack_require__(59894);
;// CONCATENATED MODULE: ./lib/base/system/staging.js





/**
 * Lets programs write to private temporary folders in place of the user's, so that one that fails or is killed leaves
 * the user's files as they were.
 */
class Staging {
    #scratch;
    #stages = new Map();
    constructor(scratch) {
        this.#scratch = scratch;
    }
    /** Where to write what is meant for `folder`. It starts empty. */
    stageFor(folder) {
        const stage = this.#stages.get(folder) ?? this.#scratch.folder('output');
        this.#stages.set(folder, stage);
        return stage;
    }
    /** Writes all the staged files to their folders, or none. Other files there stay. */
    publish() {
        (0,write_whole/* writeTogether */.E)([...this.#stages].flatMap(([folder, stage]) => filesBelow(stage, folder)));
        for (const folder of this.#stages.keys())
            (0,cannot_write/* writing */.dV)(folder, () => (0,make_folder/* makeFolder */.f)(folder));
    }
}
function filesBelow(stage, folder) {
    return (0,external_node_fs_.readdirSync)(stage, { withFileTypes: true }).flatMap((entry) => {
        const [from, path] = [(0,external_node_path_.join)(stage, entry.name), (0,external_node_path_.join)(folder, entry.name)];
        return entry.isDirectory() ? filesBelow(from, path) : [{ path, content: (0,external_node_fs_.readFileSync)(from) }];
    });
}

// EXTERNAL MODULE: ./lib/clients/helm/arguments.js
var helm_arguments = __webpack_require__(82273);
// EXTERNAL MODULE: ./lib/clients/helm/extra-arguments.js
var extra_arguments = __webpack_require__(62682);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/output-path.js
var output_path = __webpack_require__(63674);
// EXTERNAL MODULE: ./lib/pipeline/release/failed-charts.js
var failed_charts = __webpack_require__(12069);
// EXTERNAL MODULE: ./lib/pipeline/release/helm-calls.js + 1 modules
var helm_calls = __webpack_require__(53666);
// EXTERNAL MODULE: ./lib/pipeline/release/prepare.js
var prepare = __webpack_require__(17475);
// EXTERNAL MODULE: ./lib/pipeline/release/project-session.js
var project_session = __webpack_require__(3288);
// EXTERNAL MODULE: ./lib/pipeline/release/selection.js + 1 modules
var selection = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/pipeline/release/settings.js
var settings = __webpack_require__(65479);
// EXTERNAL MODULE: ./lib/commands/session.js + 2 modules
var commands_session = __webpack_require__(34471);
;// CONCATENATED MODULE: ./lib/commands/template.js














/** Renders the selected releases in parallel, and prints them in the order of their needs. */
async function template(options, session) {
    if (options.skipCleanup)
        (0,commands_session/* warnAboutCleanup */.Y)(session);
    const selections = await (0,project_session/* select */.Lt)(session, options);
    const deliver = options.outputDir || options.outputDirTemplate ? writeAll : printAll;
    await (0,selection/* betweenHooks */.lC)(selections, 'template', options, session, async (batch) => deliver((0,selection/* installedTargetsOf */.GC)(await (0,failed_charts/* withoutFailedCharts */.Bn)(batch, options, session)), options, session));
    await (0,project_session/* requireMatch */.vt)(session, selections);
}
/** Each release waits for the one before it only to print, and a failure keeps all later ones from printing. */
async function printAll(targets, options, session) {
    let printed = Promise.resolve();
    await (0,parallel/* mapInParallel */.H)(targets, options.concurrency, (target) => {
        const rendering = withPrepared(target, options, session, (one) => runTemplate(one, undefined, options, session));
        printed = printAfter(printed, rendering, session);
        return printed;
    });
}
async function printAfter(earlier, rendering, session) {
    await Promise.allSettled([earlier, rendering]);
    await earlier;
    session.printUnmasked(`${await rendering}\n`);
}
/** Nothing is written until every release has rendered. */
async function writeAll(targets, options, session) {
    const staging = new Staging(session.runtime.scratch);
    const said = await (0,parallel/* mapInParallel */.H)(targets, options.concurrency, (target) => withPrepared(target, options, session, async (prepared) => {
        const { outputDir, outputDirTemplate: template } = options;
        const folder = await (0,output_path/* outputDirectory */.rk)(prepared.state, prepared.release, session.host, { outputDir, template });
        const stage = staging.stageFor(folder);
        return (await renderInto(stage, prepared, options, session)).replaceAll(stage, () => folder);
    }));
    session.runtime.signal.throwIfAborted();
    staging.publish();
    for (const text of said)
        session.printUnmasked(text);
}
async function withPrepared(target, options, session, work) {
    const { templateArgs, args } = (0,settings/* helmSettings */.S)(target.state, target.release, options);
    const includeCrds = options.includeCrds || (0,extra_arguments/* isSwitchedOn */.JG)([...templateArgs, ...args], '--include-crds');
    const prepared = await (0,prepare/* prepareRelease */.vn)(target, { ...options, includeCrds }, session);
    return (0,prepare/* aboutRelease */.nC)(target, () => work(prepared));
}
async function renderInto(folder, prepared, options, session) {
    const { release, helm, settings } = prepared;
    if (!settings.postRenderer || helm.version.major === 4)
        return runTemplate(prepared, folder, options, session);
    // Helm 3 skips the post-renderer when it writes the files itself.
    const path = (0,external_node_path_.join)(folder, 'templates', `${release.name}.yaml`);
    (0,write_whole/* writeWhole */.f)(path, await runTemplate(prepared, undefined, options, session));
    return `wrote ${path}\n`;
}
async function runTemplate(prepared, folder, options, session) {
    const { helm, settings } = prepared;
    const capabilities = (0,helm_calls/* declaredCapabilities */.pM)(prepared);
    const validation = options.validate ? (0,helm_arguments/* serverRenderArguments */.Cj)(helm.version) : [];
    const flags = [
        ...(0,helm_arguments/* renderArguments */.RN)(settings),
        ...capabilities,
        ...(0,helm_arguments/* repeated */.ZD)('--show-only', options.showOnly),
        ...(0,extra_arguments/* wordsOf */.Z9)(settings.templateArgs),
        ...(0,helm_arguments/* option */.uK)('--output-dir', folder),
        ...validation,
        ...(0,helm_arguments/* flag */.Jt)('--include-crds', options.includeCrds),
        ...(0,helm_arguments/* flag */.Jt)('--no-hooks', options.noHooks),
        ...(0,helm_arguments/* flag */.Jt)('--skip-tests', options.skipTests),
    ];
    const asked = (0,extra_arguments/* wordsOf */.Z9)([...settings.templateArgs, ...settings.args].filter(extra_arguments/* asksCluster */.dD));
    const buildFlags = [...capabilities, ...validation, ...asked];
    const command = { verb: ['template'], flags, extra: (0,extra_arguments/* wordsOf */.Z9)(settings.args), buildFlags };
    const { args, call } = await (0,helm_calls/* chartInvocation */.B8)(prepared, command, session);
    return helm.output(args, call);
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

/***/ 63674:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZT: () => (/* binding */ pathAsLoaded),
/* harmony export */   "if": () => (/* binding */ fetchDirectory),
/* harmony export */   q7: () => (/* binding */ valuesFilePath),
/* harmony export */   rk: () => (/* binding */ outputDirectory)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69036);
/* harmony import */ var _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54840);
/* harmony import */ var _lazy_secrets_reading_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12837);
/* harmony import */ var _rendering_release_object_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63151);
/* harmony import */ var _rendering_template_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97511);







/** Where `template --output-dir` writes a release's manifests. */
async function outputDirectory(state, release, host, { outputDir = '', template }) {
    const names = namesOf(state);
    const fields = { OutputDir: outputDir, State: new _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_2__/* .GoStruct */ .On('state.state', names) };
    const path = template
        ? await renderPath('--output-dir-template', template, fields, state, release)
        : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outputDir, `${names.BaseName}-${names.AbsPathSHA1}-${release.name}`);
    return absolute(path, state, release, host);
}
/** Where `write-values` writes a release's values. */
async function valuesFilePath(state, release, host, template) {
    const names = namesOf(state);
    const fields = { State: new _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_2__/* .GoStruct */ .On('state.state', names) };
    const path = template
        ? await renderPath('--output-file-template', template, fields, state, release)
        : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(`${names.BaseName}-${names.AbsPathSHA1}`, `${release.name}.yaml`);
    return absolute(path, state, release, host);
}
/** Where `fetch` puts a release's chart. */
async function fetchDirectory(state, release, host, { outputDir = '', template, chartName }) {
    const { namespace, name, version, spec } = release;
    const path = template
        ? await renderPath('--output-dir-template', template, { OutputDir: outputDir, ChartName: chartName }, state, release)
        : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outputDir, namespace, spec.kubeContext ?? '', name, chartName, version || 'latest');
    return absolute(path, state, release, host);
}
/** The path by which Helmfile knows a state: its name, unless it is one of several in a folder. */
function pathAsLoaded(state) {
    return state.hasSiblings ? state.path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(state.path);
}
function absolute(path, state, release, { runtime }) {
    const result = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(state.workingDirectory, path);
    runtime.log.debug(`the output for ${release.id} goes to ${result}`);
    return result;
}
function namesOf(state) {
    const path = pathAsLoaded(state);
    return {
        BaseName: path.slice(0, path.length - (0,node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(path).length),
        Path: path,
        AbsPath: state.path,
        AbsPathSHA1: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(state.path).digest('hex').slice(0, 8),
    };
}
async function renderPath(flag, text, fields, state, release) {
    const { renderTemplate } = await Promise.all(/* import() */[__webpack_require__.e(266), __webpack_require__.e(7373), __webpack_require__.e(7796)]).then(__webpack_require__.bind(__webpack_require__, 87373));
    // Go's built-in functions cannot change a map, so the values need no copying.
    return (0,_lazy_secrets_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .readingValues */ .N)(state.environment, (wrapValues) => {
        const data = {
            ...fields,
            Release: (0,_rendering_release_object_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseObject */ .d)(release.spec),
            Environment: (0,_rendering_template_data_js__WEBPACK_IMPORTED_MODULE_5__/* .environmentObject */ .H7)(state.environment, wrapValues),
        };
        return renderTemplate((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_6__/* .sourceOf */ .vz)({ path: flag, text }), new _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_2__/* .GoStruct */ .On('struct', data), { functions: {} }).text;
    });
}


/***/ }),

/***/ 12069:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ withoutFailedCharts),
/* harmony export */   dX: () => (/* binding */ deployableOf),
/* harmony export */   iB: () => (/* binding */ withoutLeftOut)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13380);
/* harmony import */ var _secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91791);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17475);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);





/** Under `--allow-failed-releases`, a batch less the releases whose chart cannot be had. Call it after `prepare`. */
async function withoutFailedCharts(batch, flags, services) {
    const { leftOut, runtime, redactor } = services;
    if (!leftOut)
        return batch;
    const charts = await services.charts();
    await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_4__/* .mapInParallel */ .H)((0,_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .installedTargetsOf */ .GC)(batch), flags.concurrency, async (target) => {
        const helm = await services.helm(target.state);
        await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .aboutRelease */ .nC)(target, () => charts.source({ ...target, helm })).catch((error) => {
            if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo) || runtime.signal.aborted)
                throw error;
            runtime.log.error((0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .describeSafely */ .s4)(error, runtime.cwd, redactor));
            leftOut.push(target.release);
        });
    });
    return withoutLeftOut(batch, services);
}
/** For a deploy: also leaves out what needs such a release. */
async function deployableOf(batch, flags, services) {
    const { leftOut, runtime } = services;
    if (!leftOut)
        return batch;
    // Releases come after their needs, so one pass follows a whole chain.
    for (const { state, release } of (0,_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .installedTargetsOf */ .GC)(await withoutFailedCharts(batch, flags, services))) {
        const need = leftOut.find((one) => state.releases.includes(one) && release.needs.includes(one.id));
        if (!need)
            continue;
        runtime.log.error(`${release.id} is left out, since it needs ${need.id}`);
        leftOut.push(release);
    }
    return withoutLeftOut(batch, services);
}
function withoutLeftOut(selections, { leftOut }) {
    if (!leftOut?.length)
        return selections;
    return selections.map((one) => ({ ...one, releases: one.releases.filter((release) => !leftOut.includes(release)) }));
}


/***/ }),

/***/ 53666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B8: () => (/* binding */ chartInvocation),
  pM: () => (/* binding */ declaredCapabilities),
  NU: () => (/* binding */ locateChart),
  yI: () => (/* binding */ releaseInvocation),
  Ps: () => (/* binding */ setsListItem)
});

// EXTERNAL MODULE: ./lib/clients/helm/arguments.js
var helm_arguments = __webpack_require__(82273);
// EXTERNAL MODULE: ./lib/clients/helm/extra-arguments.js
var extra_arguments = __webpack_require__(62682);
// EXTERNAL MODULE: ./lib/clients/helm/helm.js
var helm = __webpack_require__(73389);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/system/program.js
var system_program = __webpack_require__(20443);
;// CONCATENATED MODULE: ./lib/clients/helm/post-renderer.js



const FLAG = '--post-renderer';
const WRAPPER = 'hf-post-renderer';
/** Helm 3 takes a program. Helm 4 takes only a plugin, so there a program is wrapped in one for this run. */
async function postRendererCall(renderer, directory, helm, runtime) {
    if (!renderer)
        return { args: [], env: {} };
    const call = (name, env = {}) => ({
        args: [FLAG, name, ...renderer.args.map((arg) => `--post-renderer-args=${arg}`)],
        env,
    });
    if (helm.version.major === 3)
        return call(renderer.command);
    const pluginName = (0,external_node_path_.basename)(renderer.command).replace(/\.(ba)?sh$/, '');
    const program = (0,system_program/* findProgram */.Kp)(renderer.command, { cwd: directory, env: runtime.env });
    if (!program)
        return call(pluginName);
    const pluginFolders = (await helm.output(['env', 'HELM_PLUGINS'])).trim();
    if (hasPostRendererPlugin(pluginFolders, pluginName))
        return call(pluginName);
    const HELM_PLUGINS = [writeWrapper(runtime), pluginFolders].join(external_node_path_.delimiter);
    return call(WRAPPER, { HELM_PLUGINS, HF_POST_RENDERER: program });
}
/** Takes `--post-renderer` out of the user's own arguments, so that its program can be wrapped like any other. */
function takePostRenderer(words) {
    const rest = [];
    let command;
    for (const [index, word] of words.entries()) {
        if (words[index - 1] === FLAG)
            command = word;
        else if (word.startsWith(`${FLAG}=`))
            command = word.slice(FLAG.length + 1);
        else if (word !== FLAG || index === words.length - 1)
            rest.push(word);
    }
    return { command, rest };
}
function hasPostRendererPlugin(folders, name) {
    return folders
        .split(external_node_path_.delimiter)
        .filter((folder) => (0,external_node_fs_.existsSync)(folder))
        .flatMap((folder) => (0,external_node_fs_.readdirSync)(folder).map((plugin) => (0,external_node_path_.join)(folder, plugin, 'plugin.yaml')))
        .filter((path) => (0,external_node_fs_.existsSync)(path))
        .map((path) => (0,external_node_fs_.readFileSync)(path, 'utf8'))
        .some((text) => text.includes('postrenderer/v1') && /^name:\s*["']?([\w.-]+)/m.exec(text)?.[1] === name);
}
function writeWrapper(runtime) {
    const folder = runtime.scratch.folder('plugins');
    const plugin = {
        apiVersion: 'v1',
        type: 'postrenderer/v1',
        name: WRAPPER,
        version: '1.0.0',
        runtime: 'subprocess',
        // Helm splits a command at blanks before it expands variables, so only a variable can carry any path.
        runtimeConfig: { platformCommand: [{ command: '$HF_POST_RENDERER' }] },
    };
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(folder, WRAPPER));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, WRAPPER, 'plugin.yaml'), JSON.stringify(plugin));
    return folder;
}

// EXTERNAL MODULE: ./lib/pipeline/release/prepare.js
var prepare = __webpack_require__(17475);
// EXTERNAL MODULE: ./lib/pipeline/release/rendered-secrets.js
var rendered_secrets = __webpack_require__(15647);
;// CONCATENATED MODULE: ./lib/pipeline/release/helm-calls.js






/** A helm command that concerns an installed release. */
function releaseInvocation(release, args) {
    const { state, settings } = release;
    // Such a command takes no chart, and would refuse a flag like `--set`.
    const extra = (0,helm_arguments/* commonArguments */.oJ)({ ...settings, args: settings.args.filter((flag) => !(0,extra_arguments/* affectsRender */.Z8)(flag)) });
    return { args: [...args, ...extra], call: { cwd: state.directory, env: (0,prepare/* connectionOf */.ao)(release) } };
}
/**
 * `helm VERB NAME CHART`, with the release's values and post-renderer. `flags` come before the values and `extra` after
 * them, which decides who wins when either holds a `--set`. `buildFlags` are for building a patched chart.
 */
async function chartInvocation(prepared, command, services) {
    const { state, settings, helm } = prepared;
    const chart = await locateChart(prepared, command.buildFlags, services);
    const [flags, extra] = [takePostRenderer(command.flags), takePostRenderer(command.extra)];
    const typed = extra.command ?? flags.command;
    const wanted = typed ? { command: typed, args: settings.postRenderer?.args ?? [] } : settings.postRenderer;
    const renderer = await postRendererCall(wanted, state.directory, helm, services.runtime);
    const { args: values, input } = prepared.valuesCall();
    const args = [...command.verb, settings.name, chart, ...flags.rest, ...renderer.args, ...values, ...extra.rest];
    const env = { ...variablesFor(prepared, args), ...renderer.env };
    return { args, call: { cwd: state.directory, env, input, ...(await renderLimits(prepared, args, services)) } };
}
/** The chart's path for helm. Building a patched chart takes a render of the original, with `buildFlags`. */
function locateChart(prepared, buildFlags, services) {
    const { state, settings, helm } = prepared;
    const render = async (path, extraArgs) => {
        const { args: values, input } = prepared.valuesCall();
        // The post-renderer gets the chart that is built from this render, and must not run twice.
        const given = [...settings.templateArgs, ...settings.args].filter(({ name }) => !name.startsWith('--post-renderer'));
        const extra = (0,extra_arguments/* wordsOf */.Z9)(given.filter(extra_arguments/* affectsRender */.Z8));
        const flags = [
            ...(0,helm_arguments/* renderArguments */.RN)(settings),
            ...buildFlags,
            ...(await defaultsForLists(prepared, services)),
            ...values,
            ...extra,
            ...extraArgs,
        ];
        const args = ['template', settings.name, path, ...flags];
        const limits = await renderLimits(prepared, args, services);
        return helm.output(args, { cwd: state.directory, env: variablesFor(prepared, args), input, ...limits });
    };
    return prepared.chart.locate(render, (manifest) => (0,rendered_secrets/* registerRenderedSecrets */.g)(manifest, prepared, services), prepared.deployed);
}
/**
 * Helmfile gives a patched chart its own defaults as values, so there `list[1].key` edits a list and does not replace
 * it.
 */
async function defaultsForLists({ chart, values }, { runtime }) {
    const defaults = setsListItem(values) ? await chart.defaults() : undefined;
    return defaults ? ['--values', runtime.scratch.file('values.yaml', defaults.text)] : [];
}
function setsListItem({ assignments }) {
    return assignments.some(({ name }) => name.includes('['));
}
function talksToCluster(args) {
    return args[0] !== 'template' || args.some((arg) => /^--(validate(=true)?|dry-run=server)$/.test(arg));
}
/**
 * A render without a cluster reads only the default namespace from the kubeconfig, so no pinned copy is written for it.
 */
function variablesFor(release, args) {
    const { cluster, settings } = release;
    if (!cluster || args.some((arg) => arg.startsWith('--dry-run')) || talksToCluster(args))
        return (0,prepare/* connectionOf */.ao)(release);
    return { ...settings.connection, HELM_NAMESPACE: cluster.defaultNamespace };
}
/** A render that talks to the cluster is ended if the cluster stops answering. */
async function renderLimits(release, args, services) {
    if (args[0] !== 'template' || !talksToCluster(args))
        return {};
    const { helmWatchdog } = await __webpack_require__.e(/* import() */ 9958).then(__webpack_require__.bind(__webpack_require__, 89958));
    return { watchdog: helmWatchdog(release, args, services), timeoutMs: helm/* MAX_HELM_CALL_MS */.cH };
}
/** What the helmfile says of the cluster, for a render that has none to ask. */
function declaredCapabilities({ settings, assumedApis = [] }) {
    return (0,helm_arguments/* capabilityArguments */.vF)([...settings.apiVersions, ...assumedApis], settings.kubeVersion);
}


/***/ }),

/***/ 3288:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ checkShard),
/* harmony export */   Lt: () => (/* binding */ select),
/* harmony export */   vt: () => (/* binding */ requireMatch)
/* harmony export */ });
/* harmony import */ var _helmfile_select_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50901);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65032);



/** The project's selected releases, state by state. */
async function select(session, flags) {
    const project = await session.project();
    const selections = (0,_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .selectionsOf */ .jy)(project, flags, session.runtime.log);
    checkShard(project, selections, flags);
    session.selectedSecrets?.noteSelection(project, flags);
    return selections;
}
function checkShard({ environment }, selections, flags) {
    (0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .shardOf */ .IS)(flags)?.check(environment, (0,_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .targetsOf */ .QR)(selections).map(({ release }) => release));
}
/** Exit code 3 when nothing matched, unless the user allows that. */
async function requireMatch(session, selections) {
    if (session.options.allowNoMatchingRelease || selections.some(({ releases }) => releases.length > 0))
        return;
    throw (0,_helmfile_select_js__WEBPACK_IMPORTED_MODULE_0__/* .noMatchingRelease */ .qB)(await session.project());
}


/***/ }),

/***/ 15647:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ registerRenderedSecrets)
/* harmony export */ });
/* harmony import */ var _secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5074);

/** Tells the redactor what the Secrets of a release's manifest hold and what of it is plain, and gives the manifest back. */
async function registerRenderedSecrets(manifest, prepared, services) {
    const { redactor } = services;
    const entries = (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_0__/* .secretEntriesIn */ .e)(manifest);
    const texts = (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textsInQuestion */ .Ab)(entries, redactor);
    try {
        const plain = texts.length > 0 ? await (await __webpack_require__.e(/* import() */ 678).then(__webpack_require__.bind(__webpack_require__, 50678))).plainAmong(texts, prepared, services) : [];
        for (const text of plain)
            redactor.notePlain(text);
    }
    finally {
        (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_0__/* .registerEntries */ .EB)(entries, redactor);
    }
    return manifest;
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
//# sourceMappingURL=manifest-parse.373.js.map
