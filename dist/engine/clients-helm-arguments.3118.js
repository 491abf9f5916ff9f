export const id = 3118;
export const ids = [3118];
export const modules = {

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

/***/ 59894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ writeTogether),
/* harmony export */   f: () => (/* binding */ writeWhole)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88936);
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71646);





/** Writes a file in one move, so that a full disk leaves what was there. Missing folders are made. */
function writeWhole(path, content, mode) {
    writeTogether([{ path, content, mode }]);
}
/**
 * As `writeWhole`, but no file is replaced until all are written, and a failure leaves no new folder. It is
 * synchronous, so that no signal handler can run half way through.
 */
function writeTogether(files) {
    const drafts = new Drafts();
    try {
        const moves = files.map((file) => ({ path: file.path, move: (0,_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writing */ .dV)(file.path, () => drafts.prepare(file)) }));
        for (const { path, move } of moves)
            (0,_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writing */ .dV)(path, move);
    }
    catch (error) {
        drafts.discard();
        throw error;
    }
}
/** New files that lie beside those that they will replace, since a move works only within one file system. */
class Drafts {
    #files = [];
    /** Each comes after the one that holds it. */
    #newFolders = [];
    /** Gives the function that puts the file in its place. */
    prepare({ path, content, mode: wanted, replacesLink }) {
        const found = (replacesLink ? node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync : node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false });
        const old = found?.isSymbolicLink() ? undefined : found;
        // A pipe or a device, such as /dev/stdout, cannot be replaced, and a folder fails here with its own error.
        if (old && !old.isFile()) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(path, content);
            return () => { };
        }
        const target = old ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(path) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path);
        const mode = wanted ?? old?.mode;
        const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), `.hf-draft-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)().slice(0, 8)}`);
        (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), { onMade: (folder) => this.#newFolders.push(folder) });
        this.#files.push(draft);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(draft, content, { mode: mode ?? 0o666, flag: 'wx' });
        if (mode !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)(draft, mode);
        return () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, target);
    }
    discard() {
        for (const file of this.#files)
            quietly(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(file));
        for (const folder of this.#newFolders.toReversed())
            quietly(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmdirSync)(folder));
    }
}
/** For tidying after a failure, whose own error is the one to report. */
function quietly(work) {
    try {
        work();
    }
    catch {
        // It was never made, or is in use by now.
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

/***/ 68157:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jj: () => (/* binding */ readHelmVersion),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   qh: () => (/* binding */ formatVersion)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8057);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11455);
/* harmony import */ var _base_system_program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20443);
/* harmony import */ var _base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59894);







/** A smaller file is a script or a shim, whose version cannot be cached: it may start another helm tomorrow. */
const SMALLEST_REAL_HELM = 10_000_000;
/** Go writes the main package's name into a program, near its end. */
const HELMS_BUILD_INFO = 'path\thelm.sh/helm/v';
const CHUNK_BYTES = 2 ** 21;
/** A shim may first download helm. */
const MAX_VERSION_CALL_MS = 10 * 60_000;
function isAtLeast(version, major, minor) {
    return version.major > major || (version.major === major && version.minor >= minor);
}
function formatVersion({ major, minor, patch }) {
    return `${major}.${minor}.${patch}`;
}
/** Asks helm once for each binary, and remembers the answer on disk: starting helm costs as much as a render. */
async function readHelmVersion(binary, runtime) {
    const memo = memoPath(binary, runtime);
    const remembered = memo && parseVersion(readOrEmpty(memo));
    if (remembered)
        return remembered;
    const text = await (0,_base_system_program_js__WEBPACK_IMPORTED_MODULE_5__/* .programOutput */ .ci)(binary, ['version', '--short'], { ...runtime, timeoutMs: MAX_VERSION_CALL_MS });
    const version = parseVersion(text);
    if (!version)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`hf needs Helm 3 or 4, but ${binary} says it is "${text.trim()}"`);
    if (memo && isHelmItself(binary))
        remember(memo, `v${formatVersion(version)}\n`, runtime);
    return version;
}
function parseVersion(text) {
    const match = /\bv([34])\.(\d+)(?:\.(\d+))?/.exec(text);
    if (!match)
        return undefined;
    return { major: match[1] === '3' ? 3 : 4, minor: Number(match[2]), patch: Number(match[3] ?? 0) };
}
function memoPath(binary, runtime) {
    const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(binary);
    const { size, mtimeMs, ctimeMs } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real);
    if (size < SMALLEST_REAL_HELM || !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(real).startsWith('helm'))
        return undefined;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheHome */ .i)(runtime), 'helm-versions-v2', (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOf */ .ol)([real, size, mtimeMs, ctimeMs]));
}
/** A version manager's shim can be as large as helm, and have its name. */
function isHelmItself(binary) {
    try {
        const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(binary, 'r');
        try {
            return holdsText(file, HELMS_BUILD_INFO);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
        }
    }
    catch {
        return false;
    }
}
/** It searches from the end. */
function holdsText(file, text) {
    const chunk = Buffer.alloc(CHUNK_BYTES + text.length);
    for (let end = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file).size; end > 0; end -= CHUNK_BYTES) {
        const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, chunk, 0, chunk.length, Math.max(0, end - CHUNK_BYTES));
        if (chunk.subarray(0, length).includes(text))
            return true;
    }
    return false;
}
function readOrEmpty(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8');
    }
    catch {
        return '';
    }
}
function remember(path, text, runtime) {
    try {
        (0,_base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_6__/* .writeWhole */ .f)(path, text);
    }
    catch (error) {
        runtime.log.debug(`cannot remember helm's version: ${error}`);
    }
}


/***/ }),

/***/ 94737:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  deps: () => (/* binding */ deps)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/describe.js + 1 modules
var describe = __webpack_require__(8876);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/clients/helm/arguments.js
var helm_arguments = __webpack_require__(82273);
// EXTERNAL MODULE: ./lib/clients/helm/extra-arguments.js
var extra_arguments = __webpack_require__(62682);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/folder.js + 1 modules
var folder = __webpack_require__(90113);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/metadata.js
var metadata = __webpack_require__(23151);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/base/system/write-whole.js
var write_whole = __webpack_require__(59894);
// EXTERNAL MODULE: ./lib/base/url-credentials.js
var url_credentials = __webpack_require__(30031);
// EXTERNAL MODULE: ./lib/lang/values/plain.js
var plain = __webpack_require__(91171);
// EXTERNAL MODULE: ./lib/lang/yaml/emit.js + 2 modules
var emit = __webpack_require__(66817);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/lock-file.js
var lock_file = __webpack_require__(91985);
// EXTERNAL MODULE: ./lib/pipeline/charts/versions.js
var charts_versions = __webpack_require__(16625);
;// CONCATENATED MODULE: ./lib/pipeline/charts/lock.js








/** What a development build of Helmfile writes. Helmfile 0.x refuses a lock from a version later than its own. */
const WRITER_VERSION = '0.0.0-dev';
/** The name and address under which Helmfile lists a chart, but with no credential in the address. */
function lockEntry({ repository, name }, version) {
    const url = repository.url ?? '';
    if (!repository.oci)
        return { name, repository: (0,url_credentials/* displayAddress */.RD)(url), version };
    const folder = external_node_path_.posix.join((0,url_credentials/* displayAddress */.RD)(`oci://${url.replace(/^\w+:\/\//, '')}`).slice('oci://'.length), name, '..');
    return { name: external_node_path_.posix.basename(name), repository: `oci://${folder}`, version };
}
/** Writes a lock file, unless it pins just these already. Says whether it did. */
function writeLockFile(path, entries, now) {
    const dependencies = inLockOrder(entries);
    const old = (0,lock_file/* readLockFile */.cx)(path);
    if (old && (0,digest/* digestOf */.ol)(old.dependencies) === (0,digest/* digestOf */.ol)(dependencies))
        return false;
    const lock = {
        version: old?.version || WRITER_VERSION,
        dependencies,
        digest: `sha256:${(0,digest/* digestOf */.ol)(dependencies)}`,
        generated: now.toISOString(),
    };
    (0,write_whole/* writeWhole */.f)(path, (0,emit/* toYaml */.f)((0,plain/* fromPlain */.b)(lock), 'v3', { keepOrder: true }));
    return true;
}
/** A release takes the first entry that fits its range, so the newest version of a chart must come first. */
function inLockOrder(entries) {
    const unique = [...new Map(entries.map((entry) => [(0,digest/* digestOf */.ol)(entry), entry])).values()];
    const versions = (0,charts_versions/* newestFirst */.ll)(unique.map(({ version }) => version));
    const byText = (a, b) => (a < b ? -1 : Number(a > b));
    return unique.sort((a, b) => byText(a.name, b.name) ||
        versions.indexOf(a.version) - versions.indexOf(b.version) ||
        byText(a.repository, b.repository));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/base/errors/cannot-write.js
var cannot_write = __webpack_require__(88936);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/content.js
var content = __webpack_require__(54037);
;// CONCATENATED MODULE: ./lib/pipeline/charts/update-dependencies.js









const LOCKS = ['Chart.lock', 'requirements.lock'];
const UNREACHED = /^\.\.\.Unable to get an update from .*\n.*/gm;
/** Helm only mentions a repository that it cannot reach, on standard output, and then fails for want of its index. */
async function helmDependencyUpdate(helm, args, call) {
    let said = '';
    const onOutput = (text) => {
        said += text;
    };
    await helm.output(['dependency', 'update', ...args], { ...call, onOutput }).catch((error) => {
        const causes = (said.match(UNREACHED) ?? []).map((text) => text.slice('...'.length).replace(/\s*\n\s*/, ' '));
        if (!(error instanceof user_error/* UserError */.yo) || causes.length === 0)
            throw error;
        throw new user_error/* UserError */.yo((0,url_credentials/* textWithoutLogins */.o$)([error.message, ...causes].join('\n')), { cause: error });
    });
}
/**
 * Lets `update`, which is `helm dependency update`, work on a copy of a chart, and then takes over its result. In the
 * user's folder, a helm that fails or is killed would leave a cut lock, a part of the archives, or its own temporary folder.
 */
async function updateOnCopy(chart, scratch, update) {
    const root = scratch.folder('dependencies');
    const before = managedFiles(chart.path);
    const copy = await copyWithNeighbours({ ...chart, files: new Map([...chart.files, ...before]) }, root);
    await update(copy).catch((error) => {
        // A full disk concerns the temporary folder. Any other error should name the user's files, not the copy.
        if (!(error instanceof user_error/* UserError */.yo) || /no space left|quota/.test(error.message))
            throw error;
        const message = error.message.replaceAll((0,external_node_path_.join)(root, '/'), (0,external_node_path_.parse)(chart.path).root);
        throw new user_error/* UserError */.yo(message, { hint: error.hint, cause: error });
    });
    const after = managedFiles(copy);
    const changed = [...after].filter(([name, content]) => !before.get(name)?.equals(content));
    // As for helm, a link in a chart must not lead a write elsewhere.
    (0,write_whole/* writeTogether */.E)(changed.map(([name, content]) => ({ path: (0,external_node_path_.join)(chart.path, name), content, replacesLink: true })));
    for (const name of before.keys())
        if (!after.has(name))
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(chart.path, name), { force: true });
}
/** The lock's digest covers each `file://` path as it is written, so each must lead to a copy of the same chart. */
async function copyWithNeighbours(chart, root) {
    const placeOf = (path) => (0,external_node_path_.join)(root, path.slice((0,external_node_path_.parse)(path).root.length));
    const neighbours = (0,metadata/* declaredDependencies */.Ot)(chart.files, chart.path)
        .flatMap(({ repository }) => /^file:\/\/(?!\/)(.*)/.exec(repository)?.[1] ?? [])
        .map((path) => (0,external_node_path_.resolve)(chart.path, path))
        .filter((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(path, 'Chart.yaml')));
    try {
        for (const { path, files } of [...neighbours.map((path) => (0,folder/* readFolder */.j)(path)), chart]) {
            await (0,content/* writeFiles */.hV)(files, placeOf(path));
        }
    }
    catch (error) {
        throw (0,cannot_write/* cannotWrite */.zz)(`a temporary copy of ${chart.path}`, error, 'HELMFILE_TEMPDIR names another folder');
    }
    return placeOf(chart.path);
}
/** Those that helm may write or remove, whatever `.helmignore` says. */
function managedFiles(chart) {
    const statOf = (name) => (0,external_node_fs_.statSync)((0,external_node_path_.join)(chart, name), { throwIfNoEntry: false });
    const archives = statOf('charts')?.isDirectory() ? (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(chart, 'charts')) : [];
    const names = [...archives.map((name) => `charts/${name}`), ...LOCKS].filter((name) => statOf(name)?.isFile());
    return new Map(names.map((name) => [name, (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(chart, name))]));
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/load.js + 21 modules
var load = __webpack_require__(16378);
// EXTERNAL MODULE: ./lib/pipeline/release/prepare.js
var prepare = __webpack_require__(17475);
// EXTERNAL MODULE: ./lib/pipeline/release/project-session.js
var project_session = __webpack_require__(3288);
// EXTERNAL MODULE: ./lib/pipeline/release/selection.js + 1 modules
var selection = __webpack_require__(75231);
;// CONCATENATED MODULE: ./lib/commands/deps.js
















/** Updates the dependencies of local charts in place, and pins the charts of repositories in each state's lock file. */
async function deps(options, session) {
    const { log, cwd } = session.runtime;
    const project = await (0,load/* loadProject */.g)({ ...session.options, ignoreLock: true, onlyNeededSecrets: true }, session.host);
    const selections = (0,selection/* selectionsOf */.jy)(project, {}, log);
    const wanted = selections.filter(({ state, releases }) => releases.length > 0 || state.selectors.length === 0);
    // All is resolved before anything is written. Several states may share one lock file.
    const locks = new Map();
    for (const selection of selections) {
        const { lockFile } = selection.state;
        if (!wanted.some(({ state }) => state.lockFile === lockFile))
            continue;
        locks.set(lockFile, [...(locks.get(lockFile) ?? []), ...(await pinsOf(selection, options, session))]);
    }
    await updateLocalCharts(wanted, options, session);
    for (const [path, pins] of locks) {
        if (pins.length === 0)
            continue;
        log.info(`${(0,describe/* displayPath */.Gt)(path, cwd)} ${writeLockFile(path, pins, new Date()) ? 'was updated' : 'is up to date'}`);
    }
    await (0,project_session/* requireMatch */.vt)(session, selections);
}
/** Every release needs an entry. One that the selector leaves out keeps the version that it has. */
async function pinsOf(selection, options, session) {
    const { project, state, releases: selected } = selection;
    const old = (0,lock_file/* readLockFile */.cx)(state.lockFile)?.dependencies ?? [];
    const pin = async (release) => {
        const chart = (0,lock_file/* lockedChartOf */.Mh)(release.chart, state.repositories);
        if (!chart)
            return [];
        const range = release.version || '*';
        const { name } = lockEntry(chart, '');
        const mayKeep = state.selectors.length > 0 && !selected.includes(release);
        const kept = mayKeep ? old.find((one) => one.name === name && (0,charts_versions/* satisfies */.ib)(one.version, range)) : undefined;
        const request = { project, state, release: { ...release, version: range }, helm: await session.helm(state) };
        const version = kept?.version ?? (await (await session.charts()).resolveVersion(request));
        return version ? [lockEntry(chart, version)] : [];
    };
    const pins = await (0,parallel/* mapInParallel */.H)(state.releases, options.concurrency, (release) => (0,prepare/* aboutRelease */.nC)({ project, state, release }, () => pin(release)));
    return pins.flat();
}
/** By helm itself, since `Chart.lock` is its file. */
async function updateLocalCharts(selections, options, session) {
    const charts = await session.charts();
    const done = new Set();
    for (const target of (0,selection/* installedTargetsOf */.GC)(selections)) {
        const helm = await session.helm(target.state);
        const path = charts.localPath({ ...target, helm });
        if (!path || done.has(path) || !(0,paths/* kindOfPath */.Bs)((0,external_node_path_.join)(path, 'Chart.yaml')))
            continue;
        done.add(path);
        const chart = (0,folder/* readFolder */.j)(path);
        const dependencies = (0,metadata/* declaredDependencies */.Ot)(chart.files, path);
        if (dependencies.length === 0)
            continue;
        const isRemote = dependencies.some(({ repository }) => repository !== '' && !repository.startsWith('file://'));
        const adds = isRemote && !options.skipRepos;
        if (adds)
            for (const state of target.project.states)
                await charts.addToHelm(state, helm);
        session.runtime.log.info(`Updating the dependencies of ${(0,describe/* displayPath */.Gt)(path, session.runtime.cwd)}`);
        const flags = [
            ...(0,helm_arguments/* flag */.Jt)('--skip-refresh', session.options.skipRefresh),
            ...(0,helm_arguments/* flag */.Jt)('--plain-http', session.options.ociPlainHttp),
            ...(0,extra_arguments/* wordsOf */.Z9)((0,extra_arguments/* parseExtraFlags */.bL)(options.args)),
        ];
        const call = { cwd: target.state.directory, mayWait: true };
        const update = (copy) => helmDependencyUpdate(helm, [copy, ...flags], call);
        await (0,prepare/* aboutRelease */.nC)(target, () => updateOnCopy(chart, session.runtime.scratch, update));
    }
}


/***/ }),

/***/ 72025:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseConstraint)
/* harmony export */ });
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37872);

const segment = '[0-9xX*]+';
const pattern = `v?${segment}(?:\\.${segment}){0,2}(?:-${_version_js__WEBPACK_IMPORTED_MODULE_0__/* .identifiers */ .H2})?(?:\\+${_version_js__WEBPACK_IMPORTED_MODULE_0__/* .identifiers */ .H2})?`;
const term = `(!=|>=|=>|<=|=<|~>|[=><~^]|)\\s*(${pattern})`;
const hyphenRange = new RegExp(`(${pattern})\\s+-\\s+(${pattern})\\s*`, 'g');
const longestConstraint = 512;
const mostAlternatives = 32;
const atLeast = (version, bound) => (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, bound.version) >= 0;
const above = (version, { version: limit, open }) => {
    if (open && version.major !== limit.major)
        return version.major > limit.major;
    if (open === 'minor')
        return false;
    return open === 'patch' ? version.minor > limit.minor : (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, limit) > 0;
};
const atMost = (version, { version: limit, open }) => {
    if (!open)
        return (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, limit) <= 0;
    if (version.major !== limit.major)
        return version.major < limit.major;
    return open === 'minor' || version.minor <= limit.minor;
};
const tilde = (version, bound) => {
    const { major, minor, patch } = bound.version;
    if (!atLeast(version, bound))
        return false;
    if (major + minor + patch === 0n && (bound.open ?? 'major') === 'major')
        return true;
    return version.major === major && (bound.open === 'minor' || version.minor === minor);
};
const caret = (version, bound) => {
    const { major, minor, patch } = bound.version;
    if (!atLeast(version, bound) || version.major !== major)
        return false;
    if (major > 0n || bound.open === 'minor')
        return true;
    return version.minor === minor && (minor > 0n || bound.open === 'patch' || version.patch === patch);
};
const equal = (version, bound) => bound.open ? tilde(version, bound) : (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, bound.version) === 0;
const unequal = (version, { version: other, open }) => {
    if (open === 'minor')
        return version.major !== other.major;
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(open === 'patch' ? { ...version, patch: 0n } : version, other) !== 0;
};
const operators = {
    '!=': unequal,
    '>': above,
    '<': (version, bound) => !atLeast(version, bound),
    '>=': atLeast,
    '=>': atLeast,
    '<=': atMost,
    '=<': atMost,
    '~': tilde,
    '~>': tilde,
    '^': caret,
};
/** A range by the rules of Masterminds/semver, as in Helm; undefined if the text is none, or empty. */
function parseConstraint(text) {
    if (text.length > longestConstraint)
        return undefined;
    const alternatives = text.replace(hyphenRange, '>= $1, <= $2 ').split('||').map(parseAlternative);
    if (alternatives.length > mostAlternatives || alternatives.includes(undefined))
        return undefined;
    return (version) => alternatives.some((allows) => allows?.(version));
}
function parseAlternative(text) {
    const terms = [];
    const body = text.trim();
    const next = new RegExp(`${term}(?:\\s*,\\s*(?!$)|\\s+|$)`, 'y');
    do {
        const match = next.exec(body);
        const bound = match && parseBound(match[2] ?? '');
        if (!bound)
            return undefined;
        terms.push({ operator: operators[match[1] ?? ''] ?? equal, bound });
    } while (next.lastIndex < body.length);
    // A prerelease is only ever chosen by a range that names one.
    const allowsPrerelease = terms.some(({ bound }) => bound.version.prerelease !== '');
    return (version) => (allowsPrerelease || version.prerelease === '') && terms.every(({ operator, bound }) => operator(version, bound));
}
function parseBound(text) {
    const [, numbers = '', prerelease = ''] = /^v?([^-+]*)(-[^+]*)?/.exec(text) ?? [];
    const parts = numbers.split('.');
    const given = [0, 1, 2].findIndex((index) => /^[xX*]?$/.test(parts[index] ?? ''));
    const version = (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(given < 0 ? text : (parts.slice(0, given).join('.') || '0') + prerelease);
    return version && { version, open: ['major', 'minor', 'patch'][given] };
}


/***/ }),

/***/ 37872:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H2: () => (/* binding */ identifiers),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   ot: () => (/* binding */ parseVersion),
/* harmony export */   qh: () => (/* binding */ formatVersion)
/* harmony export */ });
const identifiers = '[0-9A-Za-z-]+(?:\\.[0-9A-Za-z-]+)*';
const versionPattern = new RegExp(`^v?(\\d+)(?:\\.(\\d+))?(?:\\.(\\d+))?(?:-(${identifiers}))?(?:\\+(${identifiers}))?$`);
const longestVersion = 256;
function parseVersion(text) {
    const match = text.length > longestVersion ? null : versionPattern.exec(text);
    if (!match)
        return undefined;
    const [, major = '0', minor = '0', patch = '0', prerelease = '', metadata = ''] = match;
    if ([major, minor, patch].some((part) => BigInt(part) >= 2n ** 64n))
        return undefined;
    if (prerelease.split('.').some((part) => /^0\d+$/.test(part)))
        return undefined;
    return { major: BigInt(major), minor: BigInt(minor), patch: BigInt(patch), prerelease, metadata, original: text };
}
/** All three numbers, and no `v`. */
function formatVersion({ major, minor, patch, prerelease, metadata }) {
    return `${major}.${minor}.${patch}${prerelease && `-${prerelease}`}${metadata && `+${metadata}`}`;
}
/** -1, 0 or 1. Metadata does not count. */
function compareVersions(a, b) {
    return (order(a.major, b.major) ||
        order(a.minor, b.minor) ||
        order(a.patch, b.patch) ||
        comparePrereleases(a.prerelease, b.prerelease));
}
function comparePrereleases(a, b) {
    if (a === '' || b === '')
        return order(Number(a === ''), Number(b === ''));
    const [left, right] = [a.split('.'), b.split('.')];
    for (const [index, part] of left.entries()) {
        const other = right[index];
        if (other === undefined)
            return 1;
        if (part !== other)
            return compareIdentifiers(part, other);
    }
    return order(left.length, right.length);
}
function compareIdentifiers(a, b) {
    const [aIsNumber, bIsNumber] = [/^\d+$/.test(a), /^\d+$/.test(b)];
    if (aIsNumber !== bIsNumber)
        return aIsNumber ? -1 : 1;
    return aIsNumber ? order(BigInt(a), BigInt(b)) : order(a, b);
}
function order(a, b) {
    return a < b ? -1 : Number(a > b);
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

/***/ 53525:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ namingCauses),
/* harmony export */   Q: () => (/* binding */ namingCause)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);


const PASTED = [
    [/(^|[:-]) *\u00a0/m, 'this line or one next to it holds a no-break space (U+00A0): type a plain space'],
    [/^```/m, 'remove the Markdown fence around the YAML'],
];
/** Runs `parse`, and adds a hint if it fails near something pasted from a web page, such as a no-break space. */
function namingCauses(parse) {
    try {
        return parse();
    }
    catch (error) {
        throw error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo ? namingCause(error) : error;
    }
}
/** Looks one line up and down as well: the reader may notice the fault a line late, or report it at the parent key. */
function namingCause(error) {
    const { origin, message } = error;
    if (!origin)
        return error;
    const { line } = (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_1__/* .positionOf */ .df)(origin);
    const nearby = origin.file.text
        .split('\n', line + 1)
        .slice(Math.max(line - 2, 0))
        .join('\n');
    const hint = PASTED.find(([pattern]) => pattern.test(nearby))?.[1];
    return hint ? new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(message, { origin, hint, cause: error }) : error;
}


/***/ }),

/***/ 54037:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ filesDigest),
/* harmony export */   Ed: () => (/* binding */ fileIn),
/* harmony export */   R8: () => (/* binding */ filesOf),
/* harmony export */   Zj: () => (/* binding */ isSubchartArchive),
/* harmony export */   a: () => (/* binding */ archiveFiles),
/* harmony export */   eZ: () => (/* binding */ contentDigest),
/* harmony export */   hV: () => (/* binding */ writeFiles),
/* harmony export */   it: () => (/* binding */ MAX_CHART_BYTES),
/* harmony export */   k$: () => (/* binding */ packedSubcharts),
/* harmony export */   wd: () => (/* binding */ packChart)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11455);




/** Helm's own limit. */
const MAX_CHART_BYTES = 100 * 2 ** 20;
function fileIn(files, path) {
    const file = files.get(path);
    return Buffer.isBuffer(file) ? file : undefined;
}
function isSubchartArchive(path) {
    return /^(charts\/[^/]+\/)*charts\/[^/._][^/]*\.tgz$/.test(path);
}
function contentDigest(content) {
    return content.kind === 'archive' ? content.digest : filesDigest(content.files);
}
const digests = new WeakMap();
function filesDigest(files) {
    const known = digests.get(files);
    if (known)
        return known;
    const sorted = [...files].sort(([a], [b]) => (a < b ? -1 : 1));
    const digest = (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)(sorted.map(([path, file]) => [path, Buffer.isBuffer(file) ? (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(file) : filesDigest(file)]));
    digests.set(files, digest);
    return digest;
}
async function filesOf(content) {
    return content.kind === 'folder' ? content.files : archiveFiles(content.bytes, content.path);
}
const unpacked = new WeakMap();
/** Like helm, it drops the first folder of each path, whatever its name. Each archive is unpacked only once. */
function archiveFiles(bytes, label) {
    const files = unpacked.get(bytes) ?? unpackChart(bytes, label);
    unpacked.set(bytes, files);
    return files;
}
async function unpackChart(bytes, label) {
    const { readArchive } = await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(8116)]).then(__webpack_require__.bind(__webpack_require__, 38116));
    const entries = (await readArchive(bytes, label, MAX_CHART_BYTES)).filter(({ link }) => link === undefined);
    const files = new Map(entries.map((entry) => [entry.path.replace(/^[^/]*\//, ''), entry.bytes]));
    if (!files.has('Chart.yaml'))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${label} is not a chart: it holds no Chart.yaml`);
    return files;
}
/** The files of each subchart that is not a plain folder under `charts/`. */
async function packedSubcharts(files) {
    const packed = [...files].filter(([path]) => isSubchartArchive(path));
    return Promise.all(packed.map(([path, file]) => (Buffer.isBuffer(file) ? archiveFiles(file, path) : file)));
}
async function writeFiles(files, folder) {
    for (const [path, file] of files) {
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(target, Buffer.isBuffer(file) ? file : await packChart(file));
    }
    return folder;
}
/** `level` is gzip's. */
async function packChart(files, level) {
    const entries = [];
    for (const [path, file] of files) {
        entries.push({ path: `chart/${path}`, bytes: Buffer.isBuffer(file) ? file : await packChart(file, level) });
    }
    return (await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(8116)]).then(__webpack_require__.bind(__webpack_require__, 38116))).packArchive(entries, level);
}


/***/ }),

/***/ 8603:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FZ: () => (/* binding */ listField),
/* harmony export */   L5: () => (/* binding */ parseFields),
/* harmony export */   M8: () => (/* binding */ textField),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69036);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14391);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62847);
/* harmony import */ var _lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27160);




// Helm's own files are read as text, so that a version such as `1.10` keeps its last digit.
function parseFields(bytes, path, secret = false) {
    return (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlNodes */ .wZ)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)({ ...(0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes, path), secret }), 'helm')[0];
}
function field(node, key) {
    return node?.kind === 'mapping' ? node.entries.findLast((entry) => entry.key.text === key)?.value : undefined;
}
/** Empty for anything but a scalar with a value. */
function textOf(node) {
    return node?.kind === 'scalar' && !(0,_lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__/* .isNullNode */ .uc)(node) ? node.text : '';
}
function textField(node, key) {
    return textOf(field(node, key));
}
function listField(node, key) {
    const list = field(node, key);
    return list?.kind === 'sequence' ? list.items : [];
}


/***/ }),

/***/ 90113:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ canBePacked),
  j: () => (/* binding */ readFolder)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/content.js
var content = __webpack_require__(54037);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/glob.js
var glob = __webpack_require__(72095);
;// CONCATENATED MODULE: ./lib/pipeline/charts/content/helmignore.js



/**
 * What helm leaves out of a chart folder. To helm, `!pattern` means "ignore all that does not match", but git's meaning
 * has been proposed for it. So a file is left out here only if both meanings agree; helm filters the rest.
 */
function parseHelmignore(file) {
    const rules = [...file.text.matchAll(/^[ \t]*([^#\s].*?)\s*$/gm)].map((line) => parseRule(line[1] ?? '', { file, offset: line.index }));
    return (path, isFolder) => {
        const last = rules.findLast((rule) => rule.matches(path, isFolder));
        return /^templates\/\.[^/]+$/.test(path) || (last !== undefined && !last.negated);
    };
}
function parseRule(line, origin) {
    if (line.includes('**'))
        throw new user_error/* UserError */.yo('helm does not support ** in .helmignore', { origin });
    const pattern = line.replace(/^!/, '').replace(/\/$/, '');
    const segments = pattern.replace(/^\//, '').split('/');
    const matchers = segments.map((segment) => (0,glob/* globMatcher */.f)(segment, line, origin));
    return {
        negated: line.startsWith('!'),
        matches(path, isFolder) {
            const names = pattern.includes('/') ? path.split('/') : [external_node_path_.posix.basename(path)];
            if (names.length !== matchers.length || (line.endsWith('/') && !isFolder))
                return false;
            return names.every((name, index) => matchers[index]?.test(name));
        },
    };
}

;// CONCATENATED MODULE: ./lib/pipeline/charts/content/folder.js





/** Links can multiply paths: thirty folders that each link twice to the next make a billion, with no file in them. */
const MAX_ENTRIES = 100_000;
const IGNORE_HINT = 'list what does not belong to it in .helmignore';
/** Reads what helm would load from a folder: all that `.helmignore` leaves in, through symbolic links. */
function readFolder(root, wanted = () => true) {
    const rulesPath = (0,external_node_path_.join)(root, '.helmignore');
    const rules = (0,external_node_fs_.existsSync)(rulesPath) ? (0,external_node_fs_.readFileSync)(rulesPath) : undefined;
    const ignores = parseHelmignore({ path: rulesPath, text: textOf(rules) });
    const files = new Map(rules ? [['.helmignore', rules]] : []);
    let size = 0;
    let entries = 0;
    const visit = (folder, ancestors) => {
        const real = external_node_fs_.realpathSync.native((0,external_node_path_.join)(ancestors.at(-1) ?? root, external_node_path_.posix.basename(folder)));
        if (ancestors.includes(real))
            throw new user_error/* UserError */.yo(`${(0,external_node_path_.join)(root, folder)} is a link that leads back to itself`);
        for (const name of (0,external_node_fs_.readdirSync)(real).sort()) {
            if (++entries > MAX_ENTRIES)
                throw tooMany(root);
            const path = external_node_path_.posix.join(folder, name);
            const stats = (0,external_node_fs_.statSync)((0,external_node_path_.join)(real, name), { throwIfNoEntry: false });
            // `.git` differs between two checkouts of one commit, and no template reads it.
            if (name === '.git' || ignores(path, stats?.isDirectory() ?? false))
                continue;
            if (stats?.isDirectory())
                visit(path, [...ancestors, real]);
            else if (wanted(path)) {
                if (!stats?.isFile())
                    throw new user_error/* UserError */.yo(`${(0,external_node_path_.join)(root, path)} is ${stats ? 'no regular file' : 'a broken link'}`);
                size += stats.size;
                if (size > content/* MAX_CHART_BYTES */.it)
                    throw tooLarge(root);
                files.set(path, (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(real, name)));
            }
        }
    };
    visit('', []);
    return { kind: 'folder', path: root, files };
}
/**
 * Whether helm finds the same files in an archive of them as in the folder. In an archive it takes a backslash for a
 * slash, and it applies no `.helmignore`, so nothing must be left for that to filter: neither by a `!` nor the file itself.
 */
function canBePacked({ path, files }) {
    const text = textOf((0,content/* fileIn */.Ed)(files, '.helmignore'));
    if (/^\s*!/m.test(text) || [...files.keys()].some((name) => name.includes('\\')))
        return false;
    return !parseHelmignore({ path: (0,external_node_path_.join)(path, '.helmignore'), text })('.helmignore', false);
}
function textOf(rules) {
    return rules?.toString().replace(/^\ufeff/, '') ?? '';
}
function tooLarge(root) {
    return new user_error/* UserError */.yo(`the chart ${root} is larger than helm's limit of ${content/* MAX_CHART_BYTES */.it / 2 ** 20} MiB`, {
        hint: IGNORE_HINT,
    });
}
function tooMany(root) {
    const problem = `has more than the limit of ${MAX_ENTRIES} files and folders, counting those behind links`;
    return new user_error/* UserError */.yo(`the chart ${root} ${problem}`, { hint: IGNORE_HINT });
}


/***/ }),

/***/ 23151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ot: () => (/* binding */ declaredDependencies),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   qt: () => (/* binding */ dependenciesFile),
/* harmony export */   sG: () => (/* binding */ CHANGES_ANNOTATION),
/* harmony export */   wU: () => (/* binding */ lockedDependencies)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54037);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8603);




/** Where a chart's authors say what a version changes. */
const CHANGES_ANNOTATION = 'artifacthub.io/changes';
function identityOf(files, path) {
    const metadata = fieldsOf(files, path, 'Chart.yaml');
    const [name, version] = [(0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(metadata, 'name'), (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(metadata, 'version')];
    const origin = metadata?.origin;
    if (!name || !version)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, 'Chart.yaml')} needs a name and a version`, { origin });
    // Both end up in file names.
    if (/[\\/]|^\.\.?$/.test(name) || /[\\/]/.test(version)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} ${version} is not a valid name and version for a chart`, { origin });
    }
    return { name, version };
}
/** Old charts list them in `requirements.yaml`, which helm still prefers. */
function dependenciesFile(files) {
    return (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(fieldsOf(files, '', 'requirements.yaml'), 'dependencies') ? 'requirements.yaml' : 'Chart.yaml';
}
function declaredDependencies(files, path) {
    return dependenciesIn(fieldsOf(files, path, dependenciesFile(files)));
}
/** Undefined if the chart has no lock. */
function lockedDependencies(files, path) {
    const lock = fieldsOf(files, path, 'requirements.lock') ?? fieldsOf(files, path, 'Chart.lock');
    return lock && dependenciesIn(lock);
}
function dependenciesIn(node) {
    return (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .listField */ .FZ)(node, 'dependencies').map((item) => ({
        name: (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(item, 'name'),
        version: (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(item, 'version'),
        repository: (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(item, 'repository'),
        alias: (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(item, 'alias'),
        origin: item.origin,
    }));
}
function fieldsOf(files, path, name) {
    const bytes = (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .fileIn */ .Ed)(files, name);
    return bytes && (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .parseFields */ .L5)(bytes, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, name));
}


/***/ }),

/***/ 16625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EH: () => (/* binding */ chooseVersion),
/* harmony export */   T4: () => (/* binding */ isPinned),
/* harmony export */   ib: () => (/* binding */ satisfies),
/* harmony export */   ll: () => (/* binding */ newestFirst),
/* harmony export */   u6: () => (/* binding */ chooseTag)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_go_semver_constraint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72025);
/* harmony import */ var _lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37872);



/** It names one version, and so needs no look at the repository once that is stored. `1.2` is a range. */
function isPinned(version) {
    return /^v?\d+\.\d+\.\d+/.test(version) && (0,_lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(version) !== undefined;
}
/** By Helm's rules. An empty range is any version, prereleases too. */
function satisfies(version, range) {
    if (range === '' || version === range)
        return true;
    const parsed = (0,_lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(version);
    return parsed !== undefined && ((0,_lang_go_semver_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .parseConstraint */ .F)(range)?.(parsed) ?? false);
}
/** Sorts versions, and drops any text that is not one. */
function newestFirst(versions) {
    const parsed = versions.flatMap((version) => (0,_lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(version) ?? []);
    return parsed.sort((a, b) => (0,_lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(b, a)).map((version) => version.original);
}
/** As helm chooses: an exact match of the text if there is one, else the newest in range. */
function chooseVersion(available, range, chart) {
    if (available.includes(range))
        return range;
    if (!(0,_lang_go_semver_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .parseConstraint */ .F)(range)) {
        const hint = range === 'latest' ? 'leave the version out to get the newest' : undefined;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`"${range}" is not a version or a range, for ${chart}`, { hint });
    }
    const sorted = newestFirst(available);
    const chosen = sorted.find((version) => satisfies(version, range));
    if (chosen)
        return chosen;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${chart} has no version that fits "${range}"`, {
        hint: sorted.length > 0 ? `the newest are ${sorted.slice(0, 5).join(', ')}` : undefined,
    });
}
/**
 * Of a registry's tags helm counts only strict versions, so `20240101` or `v2` never beats `1.4.0`. Where none of those
 * fits, helm fails, and tags such as `v1.4.0` get their turn.
 */
function chooseTag(tags, range, chart) {
    if (tags.includes(range))
        return range;
    const versions = tags.filter(isPinned);
    const strict = versions.filter((tag) => /^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}([-+]|$)/.test(tag));
    return chooseVersion(strict.some((tag) => satisfies(tag, range)) ? strict : versions, range, chart);
}


/***/ }),

/***/ 88351:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ resolveCommandLinePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76245);


/** Finds a file that the command line names: where Helmfile looks, else beside the state, else where it was typed. */
function resolveCommandLinePath(state, path, runtime) {
    const candidates = [state.workingDirectory, state.directory, runtime.cwd].map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, path));
    return candidates.find(_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOfPath */ .Bs) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(state.workingDirectory, path);
}


/***/ }),

/***/ 18204:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ releaseId),
/* harmony export */   P: () => (/* binding */ idOfNeed)
/* harmony export */ });
/** `context/namespace/name`, without the leading pieces that are empty. */
function releaseId({ name = '', namespace = '', kubeContext }) {
    if (kubeContext)
        return `${kubeContext}/${namespace}/${name}`;
    return namespace ? `${namespace}/${name}` : name;
}
/**
 * The full ID of an entry of `needs`. A missing namespace or context is that of the release with the entry. A context
 * may hold slashes.
 */
function idOfNeed(need, needing) {
    const pieces = need.split('/');
    const name = pieces.pop();
    const namespace = pieces.pop() ?? needing.namespace;
    return releaseId({ name, namespace, kubeContext: pieces.length > 0 ? pieces.join('/') : needing.kubeContext });
}


/***/ }),

/***/ 54839:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qc: () => (/* binding */ parseValues),
/* harmony export */   mO: () => (/* binding */ documentsForHelm),
/* harmony export */   we: () => (/* binding */ isRenderedByName)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62847);
/* harmony import */ var _lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53525);




/** The map in a values file. An empty file is an empty map. */
function parseValues(source, dialect, options) {
    const value = (0,_lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_2__/* .namingCauses */ .J)(() => (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .hN)(source, dialect, options)) ?? new Map();
    if (value instanceof Map)
        return value;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`a values file must hold a map, not ${Array.isArray(value) ? 'a list' : 'a single value'}`, {
        origin: source.originAt(Math.max(0, source.text.search(/^(?!---)[ \t]*[^\s#]/m))),
    });
}
/** The YAML documents of a values file that helm reads, each by itself. */
function documentsForHelm(source, readsWholeFiles = false) {
    if (!readsWholeFiles)
        return [source];
    const starts = [0, ...Array.from(source.text.matchAll(/\n---[ \t]*(?:#.*)?$/gm), ({ index }) => index + 1)];
    return starts.map((start, index) => (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__/* .sliceSource */ .U5)(source, start, starts[index + 1]));
}
function isRenderedByName(path) {
    return path.endsWith('.gotmpl');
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


/***/ })

};
//# sourceMappingURL=clients-helm-arguments.3118.js.map
