export const id = 8769;
export const ids = [8769];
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

/***/ 73389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cH: () => (/* binding */ MAX_HELM_CALL_MS),
/* harmony export */   f5: () => (/* binding */ Helm),
/* harmony export */   h4: () => (/* binding */ helmFailure)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20443);


/** For a render or a download. Helm has no limit of its own on a cluster or a registry that stays silent. */
const MAX_HELM_CALL_MS = 15 * 60_000;
/**
 * How far helm's heap may grow between garbage collections, in percent. With Go's default of 100, collecting takes a
 * seventh of a small render. Calls that wait get less, since many of them may be running at once.
 */
const GOGC = { computing: '400', waiting: '200' };
/** One helm binary. */
class Helm {
    binary;
    version;
    #runtime;
    #slots;
    constructor(binary, version, runtime, slots) {
        this.binary = binary;
        this.version = version;
        this.#runtime = runtime;
        this.#slots = slots;
    }
    run(args, call = {}) {
        const runtime = this.#runtime;
        const start = () => {
            runtime.log.debug(`helm ${args.map(withoutSetValue).join(' ')}`);
            runtime.signal.throwIfAborted();
            const signals = [call.signal ?? [], call.outlastsInterrupt ? [] : runtime.signal].flat();
            return (0,_base_system_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .mB)(this.binary, args, {
                platform: runtime.platform,
                cwd: call.cwd ?? runtime.cwd,
                env: { GOGC: call.mayWait ? GOGC.waiting : GOGC.computing, ...runtime.env, ...call.env },
                input: call.input,
                signal: AbortSignal.any(signals),
                onOutput: call.onOutput,
                neverKill: call.mayWait,
                timeoutMs: call.timeoutMs ?? (call.watchdog ? undefined : MAX_HELM_CALL_MS),
                watchdog: call.watchdog,
            });
        };
        return call.mayWait ? this.#slots.mayWait(start) : this.#slots.compute(start);
    }
    /** Runs another program that keeps a processor busy, within the same bound as helm. */
    inSlot(work) {
        return this.#slots.compute(work);
    }
    /** Standard output, or an error in helm's own words. */
    async output(args, call = {}) {
        const result = await this.run(args, call);
        if (result.exitCode !== 0) {
            this.#runtime.signal.throwIfAborted();
            throw helmFailure(args, result);
        }
        if (result.stderr.trim())
            this.#runtime.log.debug(result.stderr.trimEnd());
        return result.stdout;
    }
}
function helmFailure(args, { stdout, stderr, exitCode }) {
    const words = stderr.replace(/\n*Use --debug flag to render out invalid YAML\s*$/, '').trim() || stdout.trim();
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`helm ${args[0]} failed: ${words.replace(/^Error: /, '') || `exit code ${exitCode}`}`);
}
/** What a user typed after `--set` may be a secret that we were never told about. */
function withoutSetValue(arg, index, args) {
    const previous = args[index - 1] ?? '';
    if (/^--set[\w-]*$/.test(previous))
        return arg.replace(/=.*/s, '=***');
    return arg.replace(/^(--set[\w-]*=[^=]*)=.*/s, '$1=***');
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

/***/ 82179:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fetchCharts: () => (/* binding */ fetchCharts)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/cannot-write.js
var cannot_write = __webpack_require__(88936);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
// EXTERNAL MODULE: ./lib/base/system/make-folder.js
var make_folder = __webpack_require__(71646);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/base/url-credentials.js
var url_credentials = __webpack_require__(30031);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/content.js
var content_content = __webpack_require__(54037);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/folder.js + 1 modules
var folder = __webpack_require__(90113);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/metadata.js
var metadata = __webpack_require__(23151);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/build.js
var build = __webpack_require__(7253);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/base/system/write-whole.js
var write_whole = __webpack_require__(59894);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/release-files.js
var release_files = __webpack_require__(75182);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/values-text.js
var values_text = __webpack_require__(54839);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/local-copies.js






const FILE_LISTS = ['values', 'secrets', 'jsonPatches', 'strategicMergePatches', 'transformers'];
/** The release's lists of files, with each remote one copied to the disk. Secrets stay encrypted. */
async function withLocalFiles(state, release, place, host) {
    const { spec } = release;
    const files = new release_files/* ReleaseFiles */.D(state, release, host, 'copies');
    const local = async (entry, key) => {
        if (entry.kind !== 'path' || !host.remote.isRemote((spec.valuesPathPrefix ?? '') + entry.path))
            return [entry];
        if (spec.valuesPathPrefix || (0,values_text/* isRenderedByName */.we)(entry.path.replace(/\?.*/, ''))) {
            const reason = spec.valuesPathPrefix
                ? 'it lies below valuesPathPrefix'
                : 'a template may read the files beside it';
            host.runtime.log.warn(`this file stays remote, since ${reason}`, entry.origin);
            return [entry];
        }
        const handler = spec.missingFileHandler ?? (key === 'secrets' ? undefined : state.spec.missingFileHandler);
        const file = await files.find(entry.path, entry.origin, { role: 'file', handler });
        if (!file)
            return [];
        const bytes = (0,external_node_fs_.readFileSync)(file.path);
        const path = (0,external_node_path_.join)(place.folder, (0,digest/* sha256 */.sc)(bytes).slice(0, 12), (0,external_node_path_.basename)(file.path));
        (0,write_whole/* writeWhole */.f)(path, bytes, 0o600);
        return [{ ...entry, path: place.nameOf(path) }];
    };
    let result = spec;
    for (const key of FILE_LISTS.filter((name) => spec[name]?.length)) {
        const entries = await Promise.all((spec[key] ?? []).map((entry) => local(entry, key)));
        result = { ...result, [key]: entries.flat() };
    }
    return result;
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/output-path.js
var output_path = __webpack_require__(63674);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/select.js
var helmfile_select = __webpack_require__(50901);
// EXTERNAL MODULE: ./lib/pipeline/release/helm-calls.js + 1 modules
var helm_calls = __webpack_require__(53666);
// EXTERNAL MODULE: ./lib/pipeline/release/prepare.js
var prepare = __webpack_require__(17475);
// EXTERNAL MODULE: ./lib/pipeline/release/project-session.js
var project_session = __webpack_require__(3288);
// EXTERNAL MODULE: ./lib/pipeline/release/selection.js + 1 modules
var selection = __webpack_require__(75231);
;// CONCATENATED MODULE: ./lib/commands/fetch.js




















/** Holds what releases use besides their charts. No namespace or release can have this name. */
const SHARED_FOLDER = '_shared';
/** Brings the charts into the store and, given a folder, unpacks each there with its dependencies. */
async function fetchCharts(options, session) {
    if (options.writeOutput && !options.outputDir)
        throw new user_error/* UserError */.yo('--write-output needs --output-dir');
    const selections = await (0,project_session/* select */.Lt)(session, {});
    const filled = selections.filter(({ releases }) => releases.length > 0);
    if (options.writeOutput && filled.length > 1) {
        throw new user_error/* UserError */.yo('--write-output prints one helmfile, but several have releases', {
            hint: 'name one with --file',
        });
    }
    const specs = new Map();
    const written = new once/* Once */.a();
    const write = async (folder, content) => {
        const digest = await written.get(folder, () => replaceChart(folder, content));
        if (digest !== (0,content_content/* contentDigest */.eZ)(content))
            throw new user_error/* UserError */.yo(`two different charts would be written to ${folder}`);
    };
    const fetchOne = async (target) => {
        const content = await contentFor(target, session);
        if (!options.outputDir && !options.outputDirTemplate)
            return;
        const folder = await folderFor(target, content, options, session);
        await write(folder, content);
        if (!options.writeOutput)
            return;
        specs.set(target.release, await localSpec(target, folder, options.outputDir ?? '', { session, write }));
    };
    await (0,selection/* betweenHooks */.lC)(selections, 'pull', options, session, (batch) => (0,parallel/* mapInParallel */.H)((0,selection/* installedTargetsOf */.GC)(batch), options.concurrency, (target) => (0,prepare/* aboutRelease */.nC)(target, () => fetchOne(target))));
    await (0,project_session/* requireMatch */.vt)(session, selections);
    if (!options.writeOutput || !filled[0])
        return;
    const { state } = filled[0];
    const printed = (0,helmfile_select.listedReleases)(state).map((release) => specs.get(release) ?? release.spec);
    session.printUnmasked((0,build/* describeState */.J)(state, printed, session.host));
}
/** Before its patches, which the printed state still holds. A folder that is no chart is made into one. */
async function contentFor(target, session) {
    const source = await (await session.charts()).source({ ...target, helm: await session.helm(target.state) });
    if (source.kind !== 'path')
        return source;
    const unpatched = { dependencies: [], jsonPatches: [], strategicMergePatches: [], transformers: [] };
    const release = { ...target.release, spec: { ...target.release.spec, ...unpatched } };
    const built = await (0,helm_calls/* locateChart */.NU)(await (0,prepare/* prepareRelease */.vn)({ ...target, release }, { includeCrds: true }, session), [], session);
    return { ...(0,folder/* readFolder */.j)(built), path: source.path };
}
/** Helmfile's layout: a folder is copied to the release's place, and an archive is unpacked below it. */
async function folderFor(target, content, options, session) {
    const { state, release } = target;
    const place = (chartName) => (0,output_path/* fetchDirectory */["if"])(state, release, session.host, { ...options, template: options.outputDirTemplate, chartName });
    if (content.kind === 'folder')
        return place((0,external_node_path_.basename)(content.path));
    const { name } = (0,metadata/* identityOf */.cu)(await (0,content_content/* filesOf */.R8)(content), content.path);
    const repository = state.repositories.find((one) => release.chart.startsWith(`${one.name}/`));
    const isInRepository = /^\w[\w.-]*\/\w[\w./-]*$/.test(release.chart) && !release.chart.endsWith('.tgz');
    const reference = repository?.oci ? release.chart.slice(release.chart.indexOf('/') + 1) : release.chart;
    return (0,external_node_path_.join)(await place(isInRepository ? reference : name), name);
}
/** Only an earlier copy of a chart is replaced, and only once the new one is whole. Gives the chart's digest. */
async function replaceChart(folder, content) {
    if ((0,external_node_path_.isAbsolute)(content.path) && (0,paths/* isInside */.FK)(folder, content.path)) {
        throw new user_error/* UserError */.yo(`fetching ${(0,url_credentials/* displayAddress */.RD)(content.path)} to ${folder} would overwrite it`);
    }
    if ((0,paths/* kindOfPath */.Bs)(folder) && !(0,paths/* kindOfPath */.Bs)((0,external_node_path_.join)(folder, 'Chart.yaml')) && (0,external_node_fs_.readdirSync)(folder).length > 0) {
        throw new user_error/* UserError */.yo(`${folder} holds other files than a chart, so nothing was written there`);
    }
    let draft;
    try {
        (0,make_folder/* makeFolder */.f)((0,external_node_path_.dirname)(folder));
        draft = (0,external_node_fs_.mkdtempSync)(`${folder}.draft-`);
        await (0,content_content/* writeFiles */.hV)(await (0,content_content/* filesOf */.R8)(content), (0,external_node_path_.join)(draft, 'new'));
        swap(folder, (0,external_node_path_.join)(draft, 'new'), (0,external_node_path_.join)(draft, 'old'));
    }
    catch (error) {
        throw (0,cannot_write/* cannotWrite */.zz)(folder, error);
    }
    finally {
        if (draft)
            (0,external_node_fs_.rmSync)(draft, { recursive: true, force: true });
    }
    return (0,content_content/* contentDigest */.eZ)(content);
}
/** The earlier folder is not removed first, since a failure halfway would leave neither copy. */
function swap(folder, replacement, aside) {
    const exists = (0,external_node_fs_.lstatSync)(folder, { throwIfNoEntry: false });
    if (exists)
        (0,external_node_fs_.renameSync)(folder, aside);
    try {
        (0,external_node_fs_.renameSync)(replacement, folder);
    }
    catch (error) {
        if (exists)
            (0,external_node_fs_.renameSync)(aside, folder);
        throw error;
    }
}
/** The release as it would be written if its chart, its own dependencies and its files were all on the disk. */
async function localSpec(target, folder, outputDir, { session, write }) {
    const { state, release } = target;
    // A relative path still holds once the project has been carried to another machine.
    const nameOf = (path) => (0,external_node_path_.isAbsolute)(outputDir) ? path : (0,external_node_path_.relative)(state.workingDirectory, path).replaceAll(external_node_path_.sep, '/');
    const shared = (0,external_node_path_.resolve)(state.workingDirectory, outputDir, SHARED_FOLDER);
    const spec = await withLocalFiles(state, release, { folder: shared, nameOf }, session.host);
    const localDependency = async (dependency) => {
        const { chart = '', version = '' } = dependency;
        const bare = { ...release, chart, version, spec: { ...release.spec, verify: false, forceGoGetter: undefined } };
        const content = await contentFor({ ...target, release: bare }, session);
        const identity = (0,metadata/* identityOf */.cu)(await (0,content_content/* filesOf */.R8)(content), content.path);
        const path = (0,external_node_path_.join)(shared, (0,content_content/* contentDigest */.eZ)(content).slice(-12), identity.name);
        await write(path, content);
        return { ...dependency, chart: nameOf(path), version: identity.version };
    };
    const dependencies = spec.dependencies && (await (0,parallel/* mapInParallel */.H)(spec.dependencies, 0, localDependency));
    // It was verified on its way here, and helm cannot verify a folder.
    const verifies = spec.verify ?? state.helmDefaults.verify;
    return { ...spec, chart: nameOf(folder), dependencies, ...(verifies && { verify: false }), forceGoGetter: undefined };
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

/***/ 7253:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ describeState),
/* harmony export */   x: () => (/* binding */ withEmbeddedValues)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69036);
/* harmony import */ var _lang_values_value_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(94626);
/* harmony import */ var _lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66817);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46670);
/* harmony import */ var _format_encode_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(56159);
/* harmony import */ var _format_helmfile_keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96340);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72095);
/* harmony import */ var _output_path_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63674);
/* harmony import */ var _release_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75182);
/* harmony import */ var _values_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54839);











/** A state with the given releases, as Helmfile's `build` prints it. `loading/snapshot.ts` reads that back. */
function describeState(state, releases, host) {
    const { spec } = state;
    const built = {
        ...spec,
        filepath: (0,_output_path_js__WEBPACK_IMPORTED_MODULE_5__/* .pathAsLoaded */ .ZT)(state),
        helmBinary: spec.helmBinary ?? 'helm',
        kustomizeBinary: spec.kustomizeBinary ?? 'kustomize',
        helmfiles: spec.helmfiles?.flatMap((entry) => expanded(entry, state, host)),
        releases,
        renderedvalues: state.values,
    };
    return `---\n#  Source: ${state.path}\n\n${(0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_1__/* .toYaml */ .f)((0,_format_encode_js__WEBPACK_IMPORTED_MODULE_8__/* .encodeRecord */ .Ym)(built, _format_helmfile_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .stateShape */ .z), state.yamlRules)}`;
}
/** The release with the content of its values files in place of their paths. Secrets stay encrypted. */
async function withEmbeddedValues(state, release, host) {
    const { spec } = release;
    const files = new _release_files_js__WEBPACK_IMPORTED_MODULE_6__/* .ReleaseFiles */ .D(state, release, host, 'values');
    const prefix = spec.valuesPathPrefix;
    const handler = spec.missingFileHandler ?? state.spec.missingFileHandler;
    const pieces = await files.render(await files.read(spec.values, { role: 'values file', prefix, handler }));
    await files.renderer.answers.fetch(pieces.filter((piece) => !isInline(piece, spec)).flatMap((piece) => files.referencesOf(piece)));
    const values = pieces.map((piece) => {
        const content = isInline(piece, spec) ? piece.values : (0,_values_text_js__WEBPACK_IMPORTED_MODULE_7__/* .parseValues */ .Qc)(files.documentOf(piece).source, state.yamlRules);
        return { kind: 'inline', values: content, origin: piece.origin };
    });
    const secrets = [];
    for (const entry of spec.secrets ?? []) {
        if (entry.kind === 'invalid')
            (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseEntry */ .n6)(entry);
        const { origin } = entry;
        const lookup = { role: 'secrets file', prefix, handler: spec.missingFileHandler };
        const file = entry.kind === 'path' && (await files.find(entry.path, origin, lookup));
        const document = entry.kind === 'inline' ? entry.values : file && (0,_values_text_js__WEBPACK_IMPORTED_MODULE_7__/* .parseValues */ .Qc)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__/* .sourceOf */ .vz)(file), state.yamlRules);
        if (document)
            secrets.push({ kind: 'inline', values: inOwnOrder(document), origin });
    }
    return { ...spec, values, secrets };
}
function isInline(piece, { values = [] }) {
    return 'values' in piece && values.some((entry) => entry.kind === 'inline' && entry.values === piece.values);
}
/** sops computes its MAC over the values in file order, so the keys must not be sorted. */
function inOwnOrder(values) {
    const ordered = (value) => {
        if (value instanceof Map)
            return inOwnOrder(value);
        return Array.isArray(value) ? value.map(ordered) : value;
    };
    return new _lang_values_value_js__WEBPACK_IMPORTED_MODULE_10__/* .FieldMap */ .z([...values].map(([key, value]) => [key, ordered(value)]));
}
function expanded(entry, state, { remote }) {
    const { path = '' } = entry;
    if (remote.isRemote(path))
        return [entry];
    const shown = (match) => state.hasSiblings || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(path) ? match : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(state.directory, match);
    return (0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .expandGlob */ .h)(state.directory, path).map((match) => ({ ...entry, path: shown(match) }));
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

/***/ 96340:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rs: () => (/* binding */ INHERITABLE_KEYS),
/* harmony export */   XU: () => (/* binding */ environmentShape),
/* harmony export */   vD: () => (/* binding */ MERGE_STRATEGIES),
/* harmony export */   z: () => (/* binding */ stateShape)
/* harmony export */ });
/* harmony import */ var _release_keys_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22369);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63020);


const MERGE_STRATEGIES = ['override', 'fallback'];
const INHERITABLE_KEYS = [
    'repositories',
    'helmDefaults',
    'commonLabels',
    'apiVersions',
    'kubeVersion',
    'templates',
    'environments',
];
const repository = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1)('repository', {
    name: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The first part of repository/chart.'),
    url: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('Its address. For an OCI registry, leave out the scheme.'),
    caFile: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The certificate authority to trust.'),
    certFile: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('A client certificate.'),
    keyFile: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The key of the client certificate.'),
    username: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('By default a variable: MY_REPO_USERNAME for the repository my-repo.'),
    password: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('By default a variable: MY_REPO_PASSWORD for the repository my-repo.'),
    registryConfig: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('A file with registry credentials.'),
    managed: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['acr'], 'Let the Azure command line add the repository.'),
    oci: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('It is an OCI registry.'),
    verify: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('Check the signature of its charts.'),
    keyring: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The keys that verify checks against.'),
    passCredentials: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('Send the credentials to other hosts too.'),
    skipTLSVerify: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Do not check the server's certificate."),
    plainHttp: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('Reach the OCI registry without TLS.'),
});
const environmentShape = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1)('environment', {
    values: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)('Files, globs, URLs or inline maps. A .gotmpl file is rendered and an .hcl file evaluated.'),
    secrets: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .texts */ .Te)('Encrypted files, globs or URLs. They beat values.'),
    kubeContext: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The context for releases that name none.'),
    missingFileHandler: _release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .missingFileHandler */ .tV,
    missingFileHandlerConfig: _release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .missingFileHandlerConfig */ .pK,
    mergeStrategy: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(MERGE_STRATEGIES, 'Whether later entries of values win (override) or earlier ones (fallback).'),
});
const subHelmfile = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1)('sub-helmfile', {
    path: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('A file, folder, glob or URL.'),
    selectors: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .texts */ .Te)("Replace the parent's selectors. An empty list selects everything."),
    selectorsInherited: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Use the parent's selectors."),
    inherits: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)({ type: 'text', choices: INHERITABLE_KEYS }), 'Keys that it takes from the parent.'),
    values: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)('State values that beat its own.'),
}, { shorthand: 'path' });
const llm = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1)('llm', {
    baseURL: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The endpoint.'),
    apiKey: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The key for the endpoint.'),
    model: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The name of the model.'),
    timeout: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('A duration, such as 60s.'),
    maxTokens: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)('The longest answer.'),
    temperature: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)({ type: 'number' }, 'The sampling temperature.'),
});
const releases = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseShape */ .d1), 'The releases to deploy.');
const stateShape = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1)('helmfile', {
    filepath: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('Only in the output of hf build.', { alwaysPrinted: true }),
    helmBinary: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The helm to run.'),
    kustomizeBinary: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The kustomize to run.'),
    values: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)('Default state values: files or inline maps.'),
    environments: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)({ type: 'named', of: environmentShape }, 'State values by environment.'),
    bases: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .texts */ .Te)('Helmfiles that are merged in first. This one wins over them.'),
    helmDefaults: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)(_release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .helmDefaultsShape */ .Ql, 'Settings for every release.'),
    helmfiles: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(subHelmfile), 'Helmfiles to deploy before this one.'),
    kubeContext: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('Forces the context of every release.'),
    namespace: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('Forces the namespace of every release.'),
    chart: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('Forces the chart of every release.'),
    repositories: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(repository), 'Chart repositories and OCI registries.'),
    commonLabels: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)({ type: 'labels' }, 'Labels for every release.'),
    releases,
    llm: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)(llm, "Settings of Helmfile's doctor command.", { ignored: 'hf sends nothing to a language model' }),
    apiVersions: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .texts */ .Te)('For releases that set no apiVersions.'),
    kubeVersion: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('For releases that set no kubeVersion.'),
    hooks: _release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .hooks */ .JL,
    templates: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)({ type: 'named', of: _release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseShape */ .d1 }, 'Partial releases to inherit.', { alwaysPrinted: true }),
    defaultInherit: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .TEXT */ .a$, 'allowed'), 'Templates that every release inherits.'),
    missingFileHandler: _release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .missingFileHandler */ .tV,
    missingFileHandlerConfig: _release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .missingFileHandlerConfig */ .pK,
    lockFilePath: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The lock file, relative to the helmfile.'),
    renderedvalues: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)({ type: 'any' }, 'Only in the output of hf build.'),
}, { legacyKeys: { charts: releases, context: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The default kubeContext.') } });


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
//# sourceMappingURL=commands-fetch.8769.js.map
