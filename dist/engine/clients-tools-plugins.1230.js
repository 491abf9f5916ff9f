export const id = 1230;
export const ids = [1230,5896,8116];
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

/***/ 11455:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mk: () => (/* binding */ digestOfFile),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   sc: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);



function sha256(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(content).digest('hex');
}
/** A digest of plain JSON data. Keys count in the order given. */
function digestOf(data) {
    return sha256(JSON.stringify(data));
}
/** Empty for a folder, and for a file that is not there. */
function digestOfFile(path) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path) === 'file' ? sha256((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path)) : '';
}


/***/ }),

/***/ 3656:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findProgram),
/* harmony export */   v: () => (/* binding */ launchOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _runtime_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35939);




/** The absolute path of a program: `name` itself if it holds a folder, else its first match on PATH. */
function findProgram(name, place) {
    const { cwd, env } = place;
    const listed = (0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .isWindows */ .u)(place) ? windowsVariable(env, 'PATH')?.replaceAll('"', '').split(';') : env.PATH?.split(':');
    const folders = /[\\/]/.test(name) ? [] : (listed ?? []).filter(Boolean);
    const stems = folders.length > 0 ? folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))) : [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, name)];
    const endings = (0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .isWindows */ .u)(place) ? windowsEndings(name, env) : [''];
    return stems.flatMap((stem) => endings.map((ending) => stem + ending)).find(isExecutable);
}
/** Node by itself ignores PATHEXT and starts no batch file, such as gcloud's `docker-credential-gcloud.cmd`. */
function launchOf(command, args, place) {
    const path = ((0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .isWindows */ .u)(place) && findProgram(command, place)) || command;
    if (!(0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .isWindows */ .u)(place) || !/\.(cmd|bat)$/i.test(path))
        return { command: path, args, options: { windowsHide: true } };
    if (args.some((arg) => /[\r\n]/.test(arg))) {
        throw new _errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`cannot run ${command}: a batch file cannot be given an argument with a line break`);
    }
    return {
        command: windowsVariable(place.env, 'COMSPEC') || 'cmd.exe',
        args: ['/d', '/e:on', '/v:off', '/s', '/c', `"${[path, ...args].map(batchWord).join(' ')}"`],
        options: { windowsHide: true, windowsVerbatimArguments: true },
    };
}
/**
 * Keeps a text one word that cmd.exe does not interpret. A quote is doubled, since cmd.exe knows no `\"`, and so are the
 * backslashes before one. `%` cannot be escaped on a command line, so an expansion to nothing follows each, which keeps
 * it from starting a variable's name: `a&%B%` becomes `"a&%%cd:~,%B%%cd:~,%"`. A plain word gets no quotes, since batch
 * files often compare `%1` with one.
 */
function batchWord(text) {
    if (/^[\w#$*+./:?@-]+$/.test(text))
        return text;
    const escaped = text.replace(/(\\+)("|$)/g, '$1$1$2').replaceAll('"', '""');
    return `"${escaped.replaceAll('%', '%%cd:~,%')}"`;
}
/** As in Go, a name with no ending never stands for itself: such a file is usually a script for sh. */
function windowsEndings(name, env) {
    const listed = (windowsVariable(env, 'PATHEXT') || '.com;.exe;.bat;.cmd').toLowerCase().split(';').filter(Boolean);
    return [...((0,node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(name) ? [''] : []), ...listed.map((ending) => ending.replace(/^\.?/, '.'))];
}
/** Windows ignores the case of a variable's name, but a copy of the environment does not. */
function windowsVariable(env, name) {
    return env[name] ?? Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1];
}
function isExecutable(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
    }
    catch {
        return false;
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

/***/ 35939:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ silentLog),
/* harmony export */   u: () => (/* binding */ isWindows)
/* harmony export */ });
function isWindows({ platform = process.platform }) {
    return platform === 'win32';
}
const silentLog = { debug() { }, info() { }, warn() { }, error() { }, live() { } };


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

/***/ 38116:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isOutside: () => (/* binding */ isOutside),
/* harmony export */   packArchive: () => (/* binding */ packArchive),
/* harmony export */   readArchive: () => (/* binding */ readArchive),
/* harmony export */   unpack: () => (/* binding */ unpack)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var tar__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98697);
/* harmony import */ var _base_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88936);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18553);
/* harmony import */ var _base_system_make_folder_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71646);







const MAX_UNPACKED_BYTES = 2 ** 30;
const BLOCK = 512;
/** The files and links of a tar, gzipped tar or zip archive. One that names a place outside itself is refused. */
async function readArchive(bytes, label, limit = MAX_UNPACKED_BYTES) {
    try {
        const entries = bytes.toString('latin1', 0, 4) === 'PK\x03\x04' ? await readZip(bytes, limit) : readTar(bytes, limit);
        return entries.map((entry) => ({ ...entry, path: confined(entry.path) }));
    }
    catch (cause) {
        const tooLarge = (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(cause) === 'ERR_BUFFER_TOO_LARGE' || cause instanceof RangeError;
        const reason = tooLarge ? `it unpacks to more than ${limit / 2 ** 20} MB` : (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(cause);
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${label} is not a sound archive: ${reason}`, { cause });
    }
}
/**
 * Writes the entries into `folder`. Links are made last, and a link that points outside or an entry below a link is
 * skipped, so nothing is ever written through one.
 */
function unpack(entries, folder) {
    const links = entries.filter((entry) => entry.link !== undefined);
    // File systems may ignore case.
    const linkPaths = links.map(({ path }) => `${path.toLowerCase()}/`);
    for (const { path, bytes, executable, link } of [...entries.filter((entry) => entry.link === undefined), ...links]) {
        const escapes = link !== undefined && mayLeadOut(path, link);
        if (escapes || linkPaths.some((linkPath) => path.toLowerCase().startsWith(linkPath)))
            continue;
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path);
        (0,_base_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_4__/* .writing */ .dV)(target, () => {
            (0,_base_system_make_folder_js__WEBPACK_IMPORTED_MODULE_6__/* .makeFolder */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target));
            if (link === undefined)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(target, bytes, { mode: executable ? 0o755 : 0o644 });
            else
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(link, target);
        });
    }
}
/** A gzipped tar archive with no times or owners in it. `level` is gzip's: 0 does not compress. */
function packArchive(entries, level) {
    const blocks = entries.flatMap(({ path, bytes, executable, link }) => {
        const header = new tar__WEBPACK_IMPORTED_MODULE_3__/* .Header */ .Y9({
            path,
            mode: executable ? 0o755 : 0o644,
            size: bytes.length,
            mtime: new Date(0),
            ...(link === undefined ? { type: 'File' } : { type: 'SymbolicLink', linkpath: link }),
        });
        const block = Buffer.alloc(BLOCK);
        const longNames = header.encode(block) ? [new tar__WEBPACK_IMPORTED_MODULE_3__/* .Pax */ .un({ path, linkpath: link }).encode()] : [];
        return [...longNames, block, bytes, Buffer.alloc((BLOCK - (bytes.length % BLOCK)) % BLOCK)];
    });
    return (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gzipSync)(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]), { level });
}
function readTar(bytes, limit) {
    const isGzip = (data) => data[0] === 0x1f && data[1] === 0x8b;
    const plain = isGzip(bytes) ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzipSync)(bytes, { maxOutputLength: limit }) : bytes;
    // The parser would unpack a second layer by itself, past our limit.
    if (isGzip(plain) || plain.length < BLOCK)
        throw new Error('it holds no tar data');
    const entries = [];
    const parser = new tar__WEBPACK_IMPORTED_MODULE_3__/* .Parser */ .iX({ strict: true, zstd: false, brotli: false });
    parser.on('entry', (entry) => {
        const chunks = [];
        entry.on('end', () => {
            const file = { path: entry.path, bytes: Buffer.concat(chunks), executable: Boolean((entry.mode ?? 0) & 0o100) };
            if (entry.type === 'SymbolicLink')
                entries.push({ ...file, link: entry.linkpath });
            else if (/^(Old|Contiguous)?File$/.test(entry.type))
                entries.push(file);
        });
        entry.on('data', (chunk) => chunks.push(chunk));
    });
    const faults = [];
    parser.on('error', (error) => faults.push(error));
    parser.end(plain);
    if (faults.length > 0)
        throw faults[0];
    return entries;
}
async function readZip(bytes, limit) {
    const { unzipSync } = await __webpack_require__.e(/* import() */ 1306).then(__webpack_require__.bind(__webpack_require__, 51306));
    let size = 0;
    const files = unzipSync(bytes, {
        filter({ name, originalSize }) {
            size += originalSize;
            if (size > limit)
                throw new RangeError('too large');
            return !name.endsWith('/');
        },
    });
    return Object.entries(files).map(([path, data]) => ({ path, bytes: Buffer.from(data) }));
}
/** Whether a link could point outside the folder. A `..` after a name counts, since that name may be a link too. */
function mayLeadOut(path, link) {
    const target = link.replaceAll('\\', '/');
    const climbsLater = target
        .replace(/^(\.\.?(\/|$))+/, '')
        .split('/')
        .includes('..');
    return climbsLater || /^(\/|[a-z]:)/i.test(target) || isOutside(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(path, '..', target));
}
function confined(name) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(name.replaceAll('\\', '/'));
    if (isOutside(path))
        throw new Error(`it holds ${name}, which lies outside its folder`);
    return path;
}
function isOutside(path) {
    return /^(\/|[a-z]:|\.\.(\/|$))/i.test(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(path.replaceAll('\\', '/')));
}


/***/ }),

/***/ 84143:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IW: () => (/* binding */ programFileName),
/* harmony export */   K2: () => (/* binding */ TOOL_NAMES),
/* harmony export */   Uc: () => (/* binding */ releaseFolder),
/* harmony export */   W8: () => (/* binding */ CATALOG),
/* harmony export */   gA: () => (/* binding */ thisPlatform)
/* harmony export */ });
const TOOL_NAMES = ['helm', 'kustomize', 'kubectl', 'sops', 'vals'];
const CATALOG = {
    helm: {
        defaultVersion: '4.1.4',
        versionArgs: ['version', '--short'],
        repository: 'helm/helm',
        tagPrefix: 'v',
        latestUrl: 'https://get.helm.sh/helm-latest-version',
        published(version, { os, arch }) {
            const url = `https://get.helm.sh/helm-v${version}-${os}-${arch}.${os === 'windows' ? 'zip' : 'tar.gz'}`;
            return { url, checksumUrl: `${url}.sha256` };
        },
    },
    kustomize: {
        defaultVersion: '5.8.1',
        versionArgs: ['version'],
        repository: 'kubernetes-sigs/kustomize',
        tagPrefix: 'kustomize/v',
        published(version, { os, arch }) {
            const folder = releaseFolder(this.repository, `kustomize/v${version}`);
            const isZip = os === 'windows' && !/^([0-4]\.|5\.[01]\.)/.test(version);
            const url = `${folder}/kustomize_v${version}_${os}_${arch}.${isZip ? 'zip' : 'tar.gz'}`;
            return { url, checksumUrl: `${folder}/checksums.txt` };
        },
    },
    kubectl: {
        defaultVersion: '1.35.2',
        versionArgs: ['version', '--client'],
        repository: 'kubernetes/kubernetes',
        tagPrefix: 'v',
        latestUrl: 'https://dl.k8s.io/release/stable.txt',
        published(version, { os, arch }) {
            const url = `https://dl.k8s.io/release/v${version}/bin/${os}/${arch}/kubectl${os === 'windows' ? '.exe' : ''}`;
            return { url, checksumUrl: `${url}.sha256` };
        },
    },
    sops: {
        defaultVersion: '3.11.0',
        versionArgs: ['--version', '--disable-version-check'],
        repository: 'getsops/sops',
        tagPrefix: 'v',
        published(version, { os, arch }) {
            const stem = `${releaseFolder(this.repository, `v${version}`)}/sops-v${version}`;
            const hasOneWindowsBuild = /^3\.\d\./.test(version);
            const onWindows = hasOneWindowsBuild ? `${stem}.exe` : `${stem}.${arch}.exe`;
            const url = os === 'windows' ? onWindows : `${stem}.${os}.${arch}`;
            return { url, checksumUrl: `${stem}.checksums.txt` };
        },
    },
    vals: {
        defaultVersion: '0.46.1',
        versionArgs: ['version'],
        repository: 'helmfile/vals',
        tagPrefix: 'v',
        published(version, { os, arch }) {
            const stem = `${releaseFolder(this.repository, `v${version}`)}/vals_${version}`;
            return { url: `${stem}_${os}_${arch}.tar.gz`, checksumUrl: `${stem}_checksums.txt` };
        },
    },
};
function releaseFolder(repository, tag) {
    return `https://github.com/${repository}/releases/download/${tag}`;
}
function thisPlatform() {
    const architectures = { x64: 'amd64', ia32: '386', ppc64: 'ppc64le' };
    return {
        os: process.platform === 'win32' ? 'windows' : process.platform,
        arch: architectures[process.arch] ?? process.arch,
    };
}
function programFileName(name) {
    return process.platform === 'win32' ? `${name}.exe` : name;
}


/***/ }),

/***/ 5896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   installPlugins: () => (/* binding */ installPlugins),
/* harmony export */   installUsualPlugins: () => (/* binding */ installUsualPlugins)
/* harmony export */ });
/* unused harmony export parsePluginSpecs */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11455);
/* harmony import */ var _base_system_program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20443);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30031);
/* harmony import */ var _helm_arguments_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82273);
/* harmony import */ var _helm_helm_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73389);
/* harmony import */ var _store_archive_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(38116);
/* harmony import */ var _catalog_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(84143);










const SECRETS_REPOSITORY = 'jkroepke/helm-secrets';
/** Releases before 4.7.2 lack the three archives, and are installed from git. */
const SECRETS_WITHOUT_ARCHIVES = /^v?([0-3]\.|4\.[0-6]\.|4\.7\.[01]$)/;
/** Those of `helmfile init` whose work hf does not do itself, in the versions that Helmfile 1.7 installs. */
const USUAL_PLUGINS = {
    s3: 'https://github.com/hypnoglow/helm-s3.git@v0.16.3',
    unittest: 'https://github.com/helm-unittest/helm-unittest@v1.0.3',
};
const MAX_INSTALL_MS = 10 * 60_000;
/** `URL` or `URL@VERSION`, separated by commas or lines. Only what looks like a version counts as one. */
function parsePluginSpecs(text) {
    const items = text.split(/[,\n]/).map((item) => item.trim());
    return items.filter(Boolean).map((item) => {
        const [, source = item, version = ''] = /^(.+)@(v?\d[^@/:]*)$/.exec(item) ?? [];
        return { source, version };
    });
}
/** Installs Helm plugins where helm keeps them. One that is there already stays as it is. */
async function installPlugins(helm, specs, tools, runtime, options = {}) {
    const installation = { ...options, helm, tools, runtime };
    if (options.enforceVerification && helm.version.major === 3)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('only Helm 4 verifies plugins');
    for (const spec of parsePluginSpecs(specs)) {
        const archives = await archivesOf(spec, installation);
        for (const url of archives)
            await installArchive(url, installation);
        if (archives.length === 0)
            await install(spec, spec.source, installation);
    }
}
/** One that cannot be had is only a warning: the project may never need it. */
async function installUsualPlugins(helm, tools, runtime) {
    const installed = (await helm.output(['plugin', 'list'])).split('\n').map((line) => line.split(/\s/)[0]);
    for (const [name, spec] of Object.entries(USUAL_PLUGINS).filter(([name]) => !installed.includes(name))) {
        await installPlugins(helm, spec, tools, runtime).catch((error) => {
            runtime.signal.throwIfAborted();
            runtime.log.warn(`cannot install the Helm plugin ${name}: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
        });
    }
}
async function archivesOf({ source, version }, { helm, tools }) {
    if (/^https?:.*\.(tgz|tar\.gz)$/.test(source))
        return [source];
    const isSecrets = source.replace(/(\.git)?\/?$/, '') === `https://github.com/${SECRETS_REPOSITORY}`;
    if (!isSecrets || helm.version.major === 3 || SECRETS_WITHOUT_ARCHIVES.test(version))
        return [];
    // On Helm 4, helm-secrets is three plugins, and its git repository gives no `helm secrets` command.
    const exact = version.replace(/^v/, '') || (await (await tools.downloads()).newestRelease('helm', SECRETS_REPOSITORY, 'v', '*'));
    const folder = (0,_catalog_js__WEBPACK_IMPORTED_MODULE_9__/* .releaseFolder */ .Uc)(SECRETS_REPOSITORY, `v${exact}`);
    return ['secrets', 'secrets-getter', 'secrets-post-renderer'].map((name) => `${folder}/${name}-${exact}.tgz`);
}
/** Helm links to a folder that it installs from, so the verified files get a lasting place beside its plugins. */
async function installArchive(url, installation) {
    if (installation.enforceVerification)
        return install({ source: url, version: '' }, url, installation);
    const checksumUrls = ['.sha256', '.sha256sum', '.prov'].map((ending) => url + ending);
    const bytes = await (await installation.tools.downloads()).verified(url, checksumUrls);
    const entries = await (0,_store_archive_js__WEBPACK_IMPORTED_MODULE_8__.readArchive)(bytes, (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__/* .displayAddress */ .RD)(url));
    const manifest = entries.find(({ path }) => /^([^/]+\/)?plugin\.yaml$/.test(path));
    if (!manifest)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__/* .displayAddress */ .RD)(url)} holds no plugin.yaml`);
    const dataHome = (await installation.helm.output(['env', 'HELM_DATA_HOME'])).trim();
    const home = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dataHome, 'hf-plugins-v1', (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(bytes));
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(url).replace(/\.(tgz|tar\.gz)$/, ''));
    const root = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(manifest.path);
    const files = entries.map((entry) => ({ ...entry, path: node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(root, entry.path) }));
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'plugin.yaml'))) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(home, { recursive: true, force: true });
        // A full disk must not leave half a plugin for the next run to install.
        const draft = `${folder}.draft`;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(draft, { recursive: true });
        (0,_store_archive_js__WEBPACK_IMPORTED_MODULE_8__.unpack)(files.filter(({ path }) => !path.startsWith('../')), draft);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, folder);
    }
    await install({ source: folder, version: '' }, url, installation);
}
async function install({ source, version }, address, installation) {
    const { helm, runtime } = installation;
    const before = await pluginFolders(helm);
    // A git repository has nothing to verify, and an archive has been verified by now.
    const args = [
        'plugin',
        'install',
        source,
        ...(0,_helm_arguments_js__WEBPACK_IMPORTED_MODULE_6__/* .flag */ .Jt)('--verify=false', helm.version.major === 4 && !installation.enforceVerification),
    ];
    const call = { mayWait: true, timeoutMs: MAX_INSTALL_MS };
    const result = await helm.run(version ? [...args, '--version', version] : args, call);
    const label = [(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__/* .displayAddress */ .RD)(address), version].filter(Boolean).join(' ');
    if (result.exitCode !== 0) {
        if (!/plugin already exists|file exists/.test(result.stderr))
            throw (0,_helm_helm_js__WEBPACK_IMPORTED_MODULE_7__/* .helmFailure */ .h4)(args, result);
        return runtime.log.info(`The Helm plugin ${label} is already installed`);
    }
    const added = (await pluginFolders(helm)).find((folder) => !before.includes(folder));
    const commit = added && (await commitOf(added, runtime));
    runtime.log.info(`Installed the Helm plugin ${label}${commit ? ` at commit ${commit}` : ''}`);
}
async function pluginFolders(helm) {
    const roots = (await helm.output(['env', 'HELM_PLUGINS'])).trim().split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter);
    return roots.filter((root) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(root)).flatMap((root) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(root).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name)));
}
async function commitOf(folder, runtime) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')))
        return '';
    return (await (0,_base_system_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)('git', ['-C', folder, 'rev-parse', 'HEAD'], { ...runtime, timeoutMs: 60_000 })).stdout.trim();
}


/***/ }),

/***/ 11230:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   init: () => (/* binding */ init)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8057);
/* harmony import */ var _base_system_program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20443);
/* harmony import */ var _clients_tools_catalog_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84143);
/* harmony import */ var _clients_tools_plugins_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5896);
/* harmony import */ var _launcher_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(96608);









/** Installs the named tools (`helm`, `helm@3.x`), or all that are missing, and prints where each one is. */
async function init(options, session, operands) {
    const { runtime, tools } = session;
    const wanted = (operands.length > 0 ? operands : _clients_tools_catalog_js__WEBPACK_IMPORTED_MODULE_5__/* .TOOL_NAMES */ .K2).filter((text) => text !== 'helmfile').map(parseOperand);
    if (operands.includes('helmfile'))
        session.print(`helmfile: ${provideHelmfile(runtime)}\n`);
    for (const { name, version } of wanted) {
        const isOwn = name === 'helm' && !version && session.options.helmBinary;
        const path = isOwn ? (await session.helm()).binary : await tools.install(name, version);
        session.print(`${name}: ${path}\n`);
        const onPath = (0,_base_system_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(name, runtime);
        if (!isOwn && onPath && onPath !== path)
            runtime.log.warn(`${onPath} comes first, as it is on PATH`);
    }
    if (!options.helmPlugins)
        return;
    const enforceVerification = session.options.enforcePluginVerification;
    await (0,_clients_tools_plugins_js__WEBPACK_IMPORTED_MODULE_6__.installPlugins)(await session.helm(), options.helmPlugins, tools, runtime, { enforceVerification });
}
/** Gives hf the name `helmfile`, beside `hf` where that can be done. A program that has the name already keeps it. */
function provideHelmfile(runtime) {
    const existing = (0,_base_system_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)('helmfile', runtime);
    if (existing) {
        runtime.log.info(`${existing} is on PATH already, and is left as it is`);
        return existing;
    }
    const hf = (0,_base_system_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)('hf', runtime);
    if (hf && isWritable((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(hf)))
        return (0,_launcher_js__WEBPACK_IMPORTED_MODULE_7__/* .writeLauncher */ .Q)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(hf), 'helmfile');
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheHome */ .i)(runtime), 'bin');
    runtime.log.warn(`add ${folder} to PATH, so that scripts find helmfile`);
    return (0,_launcher_js__WEBPACK_IMPORTED_MODULE_7__/* .writeLauncher */ .Q)(folder, 'helmfile');
}
function isWritable(folder) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(folder, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
        return true;
    }
    catch {
        return false;
    }
}
function parseOperand(text) {
    const [typed = '', version] = text.split('@');
    const name = _clients_tools_catalog_js__WEBPACK_IMPORTED_MODULE_5__/* .TOOL_NAMES */ .K2.find((one) => one === typed);
    if (name)
        return { name, version };
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`hf cannot install "${typed}"`, {
        exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .ExitCode */ .yU.usage,
        hint: (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_8__/* .suggest */ .Z)(typed, _clients_tools_catalog_js__WEBPACK_IMPORTED_MODULE_5__/* .TOOL_NAMES */ .K2) ?? `it installs ${_clients_tools_catalog_js__WEBPACK_IMPORTED_MODULE_5__/* .TOOL_NAMES */ .K2.join(', ')}, and itself as helmfile`,
    });
}


/***/ }),

/***/ 96608:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ writeLauncher)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var _base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59894);



/** Writes a program of that name which starts this very hf with this very Node, and gives its path. */
function writeLauncher(folder, name) {
    const here = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url);
    const entry = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(here), '..', 'cli', here.endsWith('.ts') ? 'main.ts' : 'index.js');
    const words = [process.execPath, entry, ...(name === 'helmfile' ? ['--as-helmfile'] : [])];
    const quoted = words.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ');
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name);
    (0,_base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_2__/* .writeWhole */ .f)(path, `#!/bin/sh\nexec ${quoted} "$@"\n`, 0o755);
    if (process.platform === 'win32')
        (0,_base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_2__/* .writeWhole */ .f)(`${path}.cmd`, `@"${words.join('" "')}" %*\r\n`);
    return path;
}


/***/ })

};
//# sourceMappingURL=clients-tools-plugins.1230.js.map
