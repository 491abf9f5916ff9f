export const id = 6430;
export const ids = [6430,5415,7796,8625];
export const modules = {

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

/***/ 94619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aG: () => (/* binding */ checkoutAround),
/* harmony export */   qE: () => (/* binding */ noAnswer)
/* harmony export */ });
/* unused harmony export remotePath */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34618);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30531);




/** Undefined outside git. It fails where git is missing, or will not read the repository. */
async function checkoutAround(folder, runtime) {
    const repository = await _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .Repository */ .L.around((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder), runtime);
    if (!repository)
        return undefined;
    const urls = await repository.list(['config', '-z', '--get-regexp', '^remote\\..*\\.url$']).catch(noAnswer);
    const entry = urls?.find((one) => one.startsWith('remote.origin.url\n')) ?? urls?.[0];
    const remote = remotePath(entry?.split('\n')[1] ?? '');
    return { repository, remote, head: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .R)(() => headOf(repository, runtime).catch(noAnswer)) };
}
/** The host is left out, since ssh reaches it under aliases and on other ports. */
function remotePath(url) {
    return url
        .replace(/^[a-z][a-z\d+.-]*:\/\/[^/]*|^[^/\\]{2,}?:/i, '')
        .replace(/^\/+|(\.git)?\/*$/g, '')
        .toLowerCase();
}
/** For `.catch()`: git's refusal is no failure where its answer is optional. */
function noAnswer(error) {
    if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
        throw error;
    return undefined;
}
async function headOf(repository, { env }) {
    const [names, text] = await Promise.all([
        repository.git(['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD']),
        // A shallow clone tells every other command that the commit has no parent.
        repository.git(['cat-file', 'commit', 'HEAD']),
    ]);
    const [commit = '', ref = ''] = names.split(/\r?\n/);
    const [header = ''] = text.split('\n\n');
    const ofWorkflow = env.GITHUB_SHA === commit && !env.GITHUB_REF?.startsWith('refs/tags/') ? env.GITHUB_REF : '';
    return {
        commit,
        parent: /^parent (\w+)$/m.exec(header)?.[1] ?? '',
        time: Number(/^committer .* (\d+) [+-]\d+$/m.exec(header)?.[1] ?? 0),
        branch: ref.startsWith('refs/') ? ref : (ofWorkflow ?? ''),
    };
}


/***/ }),

/***/ 30531:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ Repository)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/system/program.js
var program = __webpack_require__(20443);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
;// CONCATENATED MODULE: ./lib/clients/git/access.js



/**
 * The variables with which git trusts the repository around `folder`, if that lies in the workspace. In a `container:`
 * job another user owns the checkout, and actions/checkout declares it safe only for itself. The setting goes into a
 * file that includes the user's own, because git before 2.38 ignores it on the command line and in variables.
 */
function trustIn(folder, { git, env, scratch }) {
    if (!git)
        return {};
    const workspace = (0,external_node_fs_.realpathSync)(git.workspace);
    const trusted = [];
    for (let path = (0,external_node_fs_.realpathSync)(folder); (0,paths/* isInside */.FK)(workspace, path) && !trusted.includes(path); path = (0,external_node_path_.dirname)(path))
        trusted.push(path);
    if (trusted.length === 0)
        return {};
    const xdg = env.XDG_CONFIG_HOME || (env.HOME && (0,external_node_path_.join)(env.HOME, '.config'));
    const usual = [xdg && (0,external_node_path_.join)(xdg, 'git', 'config'), env.HOME && (0,external_node_path_.join)(env.HOME, '.gitconfig')];
    const own = (env.GIT_CONFIG_GLOBAL === undefined ? usual : [env.GIT_CONFIG_GLOBAL]).flatMap((path) => path || []);
    const lines = [
        ...own.map((path) => `[include]\npath = ${quoted(path)}\n`),
        ...trusted.map((path) => `[safe]\ndirectory = ${quoted(path)}\n`),
    ];
    return { GIT_CONFIG_GLOBAL: scratch.file('gitconfig', lines.join('')) };
}
/**
 * The variables with which git logs in to the run's GitHub server, and to no other. A checkout with
 * `persist-credentials: false` has left no login behind. Like actions/checkout, this reaches ssh addresses there by HTTP.
 */
function loginOf({ git, env }) {
    if (!git?.token)
        return undefined;
    const header = `http.${git.serverUrl}/.extraheader`;
    const settings = [
        // An empty value drops the checkout's own header, since GitHub refuses a request with two.
        [header, ''],
        [header, `AUTHORIZATION: Basic ${Buffer.from(`x-access-token:${git.token}`).toString('base64')}`],
        [`url.${git.serverUrl}/.insteadOf`, `git@${new URL(git.serverUrl).hostname}:`],
    ];
    const first = Number(env.GIT_CONFIG_COUNT) || 0;
    const variables = settings.flatMap(([key, value], index) => [
        [`GIT_CONFIG_KEY_${first + index}`, key],
        [`GIT_CONFIG_VALUE_${first + index}`, value],
    ]);
    return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(first + settings.length) };
}
function quoted(path) {
    const portable = process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
    return `"${portable.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

;// CONCATENATED MODULE: ./lib/clients/git/repository.js





/** In a partial clone any command may fetch. */
const MAX_CALL_MS = 10 * 60_000;
/** A git work tree. */
class Repository {
    root;
    #runtime;
    #trust;
    constructor(root, runtime) {
        this.root = root;
        this.#runtime = runtime;
        this.#trust = (0,once/* lazy */.R)(() => trustIn(root, runtime));
    }
    /** The repository that holds a folder, if any does. It fails if there may be one that git cannot read. */
    static async around(folder, runtime) {
        const options = new Repository(folder, runtime).#options({ LC_ALL: 'C' });
        const { exitCode, stdout, stderr } = await (0,program/* runProgram */.mB)('git', ['rev-parse', '--show-toplevel'], options);
        if (exitCode === 0)
            return new Repository((0,external_node_fs_.realpathSync)(stdout.replace(/\r?\n$/, '')), runtime);
        if (/not a git repository \(or any|must be run in a work tree/.test(stderr))
            return undefined;
        throw new user_error/* UserError */.yo(stderr.trim());
    }
    /** The variables that git runs with. */
    get env() {
        return { ...this.#runtime.env, ...this.#trust(), GIT_TERMINAL_PROMPT: '0' };
    }
    git(args, env = {}) {
        return (0,program/* programOutput */.ci)('git', args, this.#options(env));
    }
    /** For a command that may ask a remote. If the checkout's own login does not do, it is tried with the run's token. */
    async fetching(args, env = {}) {
        try {
            return await this.git(args, env);
        }
        catch (error) {
            const login = loginOf(this.#runtime);
            if (!login || !(error instanceof user_error/* UserError */.yo) || this.#runtime.signal.aborted)
                throw error;
            return this.git(args, { ...env, ...login });
        }
    }
    /** Fetches a commit from `origin` unless it is here. A shallow clone gets none of its history. */
    async ensureCommit(commit) {
        if (await this.commitOf(commit))
            return;
        const isShallow = (await this.git(['rev-parse', '--is-shallow-repository'])).trim() === 'true';
        const depth = isShallow ? ['--depth=1'] : [];
        await this.fetching(['fetch', '--no-tags', '--no-recurse-submodules', ...depth, 'origin', commit]);
    }
    /** Output that was asked for with `-z`. */
    async list(args, env = {}) {
        return (await this.git(args, env)).split('\0').filter(Boolean);
    }
    /** The files of a commit as one text. Those that it lacks are left out. */
    async textOf(commit, paths) {
        const input = paths.map((path) => `${commit}:${path}\n`).join('');
        const output = await (0,program/* programOutput */.ci)('git', ['cat-file', '--batch=%(objecttype)'], { ...this.#options(), input });
        return output.replace(/^\w+:.* missing$/gm, '');
    }
    /** The commit that a name stands for, if it is here. */
    async commitOf(ref) {
        const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`];
        const { exitCode, stdout } = await (0,program/* runProgram */.mB)('git', args, this.#options());
        return exitCode === 0 ? stdout.trim() : undefined;
    }
    /** Read from the commit itself, because a shallow clone tells every other command that it has none. */
    async parentsOf(commit) {
        const [header = ''] = (await this.git(['cat-file', 'commit', commit])).split('\n\n');
        return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
    }
    #options(more = {}) {
        return { ...this.#runtime, cwd: this.root, timeoutMs: MAX_CALL_MS, env: { ...this.env, ...more } };
    }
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

/***/ 2115:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rollback: () => (/* binding */ rollback)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/clients/git/repository.js + 1 modules
var git_repository = __webpack_require__(30531);
// EXTERNAL MODULE: ./lib/pipeline/deploy/deployment.js + 1 modules
var deploy_deployment = __webpack_require__(43040);
// EXTERNAL MODULE: ./lib/pipeline/deploy/finish-deploy.js
var finish_deploy = __webpack_require__(16233);
// EXTERNAL MODULE: ./lib/pipeline/deploy/labelling/record-removal.js
var record_removal = __webpack_require__(2021);
// EXTERNAL MODULE: ./lib/pipeline/deploy/operations/uninstall.js
var uninstall = __webpack_require__(92413);
// EXTERNAL MODULE: ./lib/pipeline/deploy/replan/turn.js
var turn = __webpack_require__(53400);
// EXTERNAL MODULE: ./lib/pipeline/deploy/result.js
var result = __webpack_require__(20563);
// EXTERNAL MODULE: ./lib/pipeline/deploy/run.js + 4 modules
var run = __webpack_require__(73356);
// EXTERNAL MODULE: ./lib/clients/git/checkout.js
var checkout = __webpack_require__(94619);
// EXTERNAL MODULE: ./lib/pipeline/history/contents.js
var contents = __webpack_require__(90643);
// EXTERNAL MODULE: ./lib/pipeline/history/entries.js
var entries = __webpack_require__(88649);
// EXTERNAL MODULE: ./lib/pipeline/history/revisions.js
var revisions = __webpack_require__(48051);
// EXTERNAL MODULE: ./lib/pipeline/history/targets.js
var history_targets = __webpack_require__(63723);
// EXTERNAL MODULE: ./lib/pipeline/plan/step.js
var plan_step = __webpack_require__(44624);
// EXTERNAL MODULE: ./lib/base/errors/ignore-user-error.js
var ignore_user_error = __webpack_require__(53948);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/pipeline/plan/holders.js
var holders = __webpack_require__(79007);
// EXTERNAL MODULE: ./lib/pipeline/plan/risks/live.js
var risks_live = __webpack_require__(49685);
// EXTERNAL MODULE: ./lib/pipeline/plan/risks/plain.js + 4 modules
var plain = __webpack_require__(32544);
// EXTERNAL MODULE: ./lib/pipeline/deploy/handovers/spare.js + 1 modules
var spare = __webpack_require__(61147);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/undo/reversal-risks.js







const READS_AT_ONCE = 8;
/**
 * Finds the risks that a deploy of the same changes would have. Where the cluster does not answer, `onFailure` is told,
 * and those that the changes show by themselves are still found.
 */
async function assessReversal(step, move, onFailure) {
    const { plan, located } = step;
    const asked = Promise.all([custodyIn(step, move), (0,risks_live/* withLiveRisks */.VK)(plan, located), (0,risks_live/* goneJobs */.EE)(plan, located)]);
    const [custody, live, gone = []] = await asked.catch((error) => {
        onFailure(error);
        return [];
    });
    // A rollback takes an object back, whoever owns it.
    const risks = live?.risks?.filter(({ kind }) => kind !== 'ownership');
    const isOtherChart = (await move.from.record.content().catch(ignore_user_error/* ignoreUserError */.G))?.chart.name !== plan.chartName;
    const assessed = (0,plain/* withPlainRisks */.t)({ ...plan, risks }, { isOtherChart, isGone: (job) => gone.includes(job) });
    return { ...step, custody, plan: assessed };
}
/** Unlike a deploy, it also leaves what the undone revisions only adopted, and takes all that its target lists. */
async function custodyIn(step, { to }) {
    const custody = await (0,risks_live/* custodyOf */.Dr)(step);
    const wasAdopted = (0,spare/* adoptedBy */.vN)({ after: to?.number ?? 0 }, step.located);
    const removals = await (0,parallel/* mapInParallel */.H)(custody.removals, READS_AT_ONCE, async (removal) => {
        const live = await (0,holders/* readLive */.p9)(removal.change, step.located);
        return live && (await wasAdopted(live)) ? { ...removal, wasNeverTaken: true } : removal;
    });
    return { ...custody, removals, takes: (0,parse/* parseManifest */.Ng)((await to?.record.content())?.manifest ?? '') };
}

;// CONCATENATED MODULE: ./lib/pipeline/deploy/undo/reversal.js









const AT_ONCE = 8;
/** Chooses each release's target, and compares it with the latest revision. It changes nothing. */
async function planReversal(releases, { to: name, uninstallNew, concerns }, repository, services) {
    const pasts = await (0,revisions/* readPasts */.Oj)(releases);
    const chosen = name === undefined ? (0,history_targets/* beforeLastDeploy */.bZ)(pasts, concerns) : await named(name, pasts, repository);
    const inOrder = releases.flatMap((located) => chosen.moves.filter(({ from }) => from.located === located));
    const staying = inOrder.filter(({ to }) => !to && !uninstallNew);
    const moves = inOrder.filter((move) => !staying.includes(move));
    const planned = await (0,parallel/* mapInParallel */.H)(moves, AT_ONCE, (move) => planMove(move, services));
    const what = chosen.deploy && (0,entries/* describeDeploy */.z)(chosen.deploy);
    return {
        headline: name ? `Returning to ${what ?? name}` : what ? `Undoing ${what}` : 'Finishing the last rollback',
        releases,
        steps: planned.map(({ step }) => step),
        targets: new Map(planned.flatMap(({ step, to }) => (to ? [[step, to]] : []))),
        table: [
            ['RELEASE', 'REVISION', 'VERSION', 'COMMIT', 'IMAGES'].map((text) => [text]),
            ...planned.map(({ row }) => row),
        ],
        notes: [
            ...chosen.notes,
            ...(0,history_targets/* stayingAway */.iv)(pasts, chosen.moves, concerns, name ? chosen.deploy : []),
            ...staying.map(({ from }) => `${(0,revisions/* titleOf */.Gg)(from.located)} has no earlier revision that worked; --uninstall-new would uninstall it`),
        ],
    };
}
/** The records come first, so that a commit which the clone lacks can be named too. */
async function named(name, pasts, repository) {
    const resolve = async () => (await repository())?.git(['rev-parse', '--verify', '--end-of-options', `${name}^{commit}`]);
    const targets = (0,history_targets/* atDeploy */.ng)(pasts, name) ?? (0,history_targets/* atDeploy */.ng)(pasts, (await resolve().catch(checkout/* noAnswer */.qE))?.trim() || name);
    if (targets && name)
        return targets;
    throw new user_error/* UserError */.yo(`the cluster has no record of a deploy of "${name}"; nothing was changed`, {
        hint: '`hf history` lists the commits and runs that --to takes',
    });
}
async function planMove({ from, to }, services) {
    const { located } = from;
    const title = (0,revisions/* titleOf */.Gg)(located);
    const step = (0,plan_step/* stepWithoutDiff */.Wd)(located, to !== undefined);
    // What is only shown must not stand in the way of going back.
    const orWarn = (error) => {
        if (!(error instanceof user_error/* UserError */.yo))
            throw error;
        services.runtime.log.warn(`${title}: cannot show all that changes: ${(0,user_error/* messageOf */.bD)(error)}`);
        return [];
    };
    const changes = await (0,contents/* changesBetween */.i)(from, to, services).catch(orWarn);
    const assessed = (more) => assessReversal({ ...step, plan: { ...step.plan, changes, suppressed: located.release.spec.suppressDiff, ...more } }, { from, to }, orWarn);
    if (!to)
        return { step: await assessed({}), to, row: [[title], [`${from.number} → uninstalled`], [], [], []] };
    const { chart } = await to.record.content();
    const images = await (0,contents/* imagesOfRevision */.L)(to, services).catch(orWarn);
    const fromVersion = (await from.record.content().catch(checkout/* noAnswer */.qE))?.chart.version;
    const versions = { chartName: chart.name, fromVersion, toVersion: chart.version };
    const commit = (0,revisions/* originalOf */.zW)(to).source?.commit.slice(0, 7) || '-';
    return {
        step: await assessed({ ...versions, reason: `back to revision ${to.number}` }),
        to,
        row: [[title], [`${from.number} → ${to.number}`], [chart.version], [commit], images],
    };
}

// EXTERNAL MODULE: ./lib/pipeline/deploy/undo/undo.js
var undo = __webpack_require__(88625);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/selectors.js
var helmfile_selectors = __webpack_require__(59211);
;// CONCATENATED MODULE: ./lib/pipeline/history/concerns.js

/**
 * Which uninstalled releases a rollback is about: all, unless its selectors leave some out. Of one that is no longer
 * declared only the name and the namespace are known, so a selector by any other label may mean it.
 */
function concernsOf({ states, options }, selected, located) {
    const selectors = options.selectors?.map(helmfile_selectors/* parseSelector */.Pl) ?? [];
    if (selectors.length === 0)
        return () => true;
    // Helmfiles that leave the namespace to their contexts may each have a release of one name.
    const namespaceOf = (one) => located.find(({ release }) => release === one)?.namespace ?? one.namespace;
    return (removed) => {
        const [namespace = '', name] = removed.split('/');
        if (!name)
            return false;
        const isIt = (one) => one.enabled && one.name === name && [namespace, ''].includes(namespaceOf(one));
        const isDeclared = states.some(({ releases }) => releases.some(isIt));
        return isDeclared ? selected.some(isIt) : (0,helmfile_selectors/* mayMatchAny */.Hc)(selectors, { name, namespace });
    };
}

// EXTERNAL MODULE: ./lib/pipeline/history/tables.js
var tables = __webpack_require__(81672);
// EXTERNAL MODULE: ./lib/pipeline/plan/against-cluster.js + 3 modules
var against_cluster = __webpack_require__(18247);
// EXTERNAL MODULE: ./lib/pipeline/release/deployed.js
var deployed = __webpack_require__(4436);
// EXTERNAL MODULE: ./lib/pipeline/release/project-session.js
var project_session = __webpack_require__(3288);
// EXTERNAL MODULE: ./lib/pipeline/release/selection.js + 1 modules
var selection = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/pipeline/report/account/warnings.js
var warnings = __webpack_require__(42252);
// EXTERNAL MODULE: ./lib/pipeline/report/markdown-text.js
var markdown_text = __webpack_require__(14330);
// EXTERNAL MODULE: ./lib/pipeline/report/print-plan.js
var print_plan = __webpack_require__(86556);
// EXTERNAL MODULE: ./lib/pipeline/report/wording.js
var wording = __webpack_require__(45129);
;// CONCATENATED MODULE: ./lib/commands/rollback.js























const NONE_INSTALLED = 'none of the selected releases is installed';
const NO_CHANGE = 'no release has to change.';
/** Undoes the last deploy that changed any of the selected releases, dependents first. It needs no chart and no values. */
async function rollback(options, session) {
    const selections = await (0,project_session/* select */.Lt)(session, options);
    await (0,project_session/* requireMatch */.vt)(session, selections);
    const hooked = options.skipCharts ? [] : selections;
    for (const batch of (0,selection/* batchesOf */.cS)(hooked))
        await (0,selection/* firePrepareAlone */.pL)(batch, 'rollback', options, session);
    let summary;
    const ran = await (0,result/* withResult */.o)((result) => (0,selection/* withStateCleanup */.aP)(hooked, 'rollback', session, async () => {
        try {
            if (options.uninstallNew)
                await (0,selection/* decryptHookSecrets */.Kf)(selections, 'rollback', session);
            const { enableLiveOutput } = session.options;
            const reversal = await (0,run/* withRun */.Y)({ ...options, enableLiveOutput }, session, (run) => reverseAll(selections, options, run, session, result));
            summary = session.redactor.redact(summaryOf(reversal, result.plan, options));
        }
        finally {
            await (0,selection/* fireReleaseCleanup */.I_)(hooked, 'rollback', session);
        }
    }));
    return { ...ran, summary };
}
async function reverseAll(selections, options, run, session, result) {
    const { environment } = await session.project();
    const reversal = await showReversal(selections, options, run, session);
    const { steps, targets } = reversal;
    result.plan = (0,against_cluster/* planOf */.XC)(environment, steps);
    if (steps.length === 0)
        return reversal;
    await (0,print_plan/* printPlan */.Zn)(result.plan, options, session);
    if (options.dryRun)
        session.runtime.log.info('Dry run: nothing was changed.');
    if (options.dryRun || !(await (0,finish_deploy/* isApproved */.S)(result.plan, options, session)))
        return reversal;
    // Every target is on record before the first release moves, so that a cancelled rollback can be finished.
    await (0,parallel/* mapInParallel */.H)([...targets], 8, ([{ located }, { record }]) => {
        run.handovers.expect(located, async () => (await record.content()).manifest);
        return (0,undo/* recordLeaving */.y)(located, record, run);
    });
    const deployment = new deploy_deployment/* Deployment */.S(environment, steps, run, 'rollback');
    await (0,finish_deploy/* concludeDeploy */.r)(deployment, run, session, result, async () => {
        for (const { state } of selections.toReversed()) {
            await deployment.carryOut(state, steps, (step) => reverse(step, reversal, run));
        }
        await (0,record_removal/* recordRemoval */.m)(reversal.releases, deployment.outcome(), run);
    });
    return reversal;
}
/** Which deploy was the last can be told only while no other is under way, so every release is locked first. */
async function showReversal(selections, options, run, session) {
    const { runtime } = run.services;
    const found = await (0,deployed/* locateReleases */.tQ)((0,selection/* installedTargetsOf */.GC)(selections), run.options, run.services);
    const planned = found.map((one) => (0,plan_step/* stepWithoutDiff */.Wd)(one, false));
    const locked = options.dryRun ? planned : await (0,turn/* lockAndReplan */.p)(planned, (_, now) => (0,plan_step/* stepWithoutDiff */.Wd)(now, false), run);
    const repository = () => git_repository/* Repository */.L.around(selections[0]?.state.directory ?? runtime.cwd, runtime);
    const selected = (0,selection/* targetsOf */.QR)(selections).map(({ release }) => release);
    const reversal = await planReversal(locked.map(({ located }) => located), {
        ...options,
        concerns: concernsOf(await session.project(), selected, found),
    }, repository, run.services);
    const { steps, notes, headline, table } = reversal;
    if (steps.length === 0 && options.to === undefined) {
        const hint = notes.length > 0 ? `${notes.join('; ')}. --to returns to any deploy in \`hf history\`` : NONE_INSTALLED;
        throw new user_error/* UserError */.yo('there is nothing to roll back', { hint });
    }
    for (const note of notes)
        runtime.log.warn(note);
    session.print(steps.length > 0 ? `${headline}:\n\n${(0,tables/* terminalTable */.RX)(table)}\n` : `${headline}: ${NO_CHANGE}\n`);
    return reversal;
}
function summaryOf({ headline, steps, table, notes }, plan, { dryRun }) {
    const parts = [`### Rollback${dryRun ? ', as a dry run' : ''}\n`, `${(0,markdown_text/* inlineCode */.ti)(headline)}\n`];
    const moves = steps.length > 0 ? (0,tables/* markdownTable */.Qj)(table) : `${NO_CHANGE}\n`;
    const risks = (0,warnings.riskLines)(plan ? [plan] : []).flatMap(({ label, sentence, others }) => [
        `- **${label}** ${(0,wording.sentenceText)(sentence, markdown_text/* inlineCode */.ti)}\n`,
        ...others.map((other) => `  - ${(0,wording.sentenceText)(other, markdown_text/* inlineCode */.ti)}\n`),
    ]);
    return [...parts, moves, ...risks, ...notes.map((note) => `- ${(0,markdown_text/* inlineCode */.ti)(note)}\n`)].join('\n');
}
async function reverse(step, { targets }, run) {
    const target = targets.get(step);
    await (target
        ? (0,undo/* rollBack */.F)(step.located, target.record, run)
        : (0,uninstall/* uninstall */.J)(step.located, { command: 'rollback', undone: { after: 0 } }, run));
    return step.plan.toVersion ?? '';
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

/***/ 88625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ rollBack),
/* harmony export */   undoStep: () => (/* binding */ undoStep),
/* harmony export */   y: () => (/* binding */ recordLeaving)
/* harmony export */ });
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65471);
/* harmony import */ var _clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82273);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62682);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25896);
/* harmony import */ var _clients_helm_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68157);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24153);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4436);
/* harmony import */ var _release_helm_calls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(53666);
/* harmony import */ var _release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(19595);
/* harmony import */ var _release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(35139);
/* harmony import */ var _release_labels_run_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(90831);
/* harmony import */ var _labelling_label_revision_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(53469);
/* harmony import */ var _operations_change_release_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(90429);
/* harmony import */ var _operations_recover_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(38899);
/* harmony import */ var _operations_tracking_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(58287);
/* harmony import */ var _operations_uninstall_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(92413);
// Under `--rollback`, a failed run takes back each step that it tried, the last first. A failure can come at any point
// of a step, so the undo does not go by what was planned. It reads the release again, and compares its latest revision
// with the one from before the step. With no new revision there is nothing to undo; a first install is uninstalled;
// anything else is rolled back to the last revision that was deployed.
//
// Example: a run upgrades `db` from revision 4 to 5, installs `mail`, and fails in a `presync` hook of `shop`. `shop`
// has no new revision and is left alone. `mail` is uninstalled. `db` gets revision 6, a copy of 4, and revision 5 is
// labelled as failed, so that no later rollback returns to it.
















/** Returns a release to what it was before the step. Undefined where the step changed nothing that Helm records. */
async function undoStep(step, run) {
    run.handovers.cancel();
    const before = (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_6__/* .installedRevision */ .AB)(step.located);
    const now = await (0,_operations_recover_js__WEBPACK_IMPORTED_MODULE_11__/* .relocate */ .sU)(step.located, run);
    const { latest } = now;
    if (!before)
        return undoInstall(step, now, run);
    if (!latest || ((0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_14__/* .runThatMade */ .CT)(latest) === run.id && latest.revision <= before.revision)) {
        return { undone: false, detail: 'its history went when it was uninstalled' };
    }
    const wasRemoved = step.plan.action === 'uninstall' && latest.status !== before.status;
    if (latest.revision === before.revision && !wasRemoved)
        return undefined;
    const target = before.status === 'deployed' ? before : before.lastDeployed;
    if (!target)
        return { undone: false, detail: 'no earlier revision was ever deployed' };
    const back = `rolled back to revision ${target.revision}`;
    if (await isRollbackTo(latest, target))
        return { undone: true, detail: `${back} by helm` };
    run.services.runtime.log.info(`${(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseTitle */ .KU)(step.plan)}: rolling back to revision ${target.revision}`);
    await rollBack(now, target, run, before.revision);
    if (wasRemoved)
        return { undone: true, detail: `${back}, without the data of any volume that was deleted` };
    // So that no later rollback comes back to it.
    await (0,_labelling_label_revision_js__WEBPACK_IMPORTED_MODULE_9__/* .labelRevision */ .Y)(now, latest.revision, (0,_release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_15__/* .rolloutLabel */ .EN)(latest.revision, 'failed'), run);
    return { undone: true, detail: back };
}
async function isRollbackTo(latest, target) {
    return latest.status === 'deployed' && (await latest.content()).description === `Rollback to ${target.revision}`;
}
/**
 * Makes a new revision out of an earlier one, and follows its rollout as it would an upgrade's. It deletes only objects
 * that were created by a revision later than `after`.
 */
async function rollBack(located, target, run, after = target.revision) {
    const { helm, settings } = located;
    const revision = (located.latest?.revision ?? 0) + 1;
    // Helm 4 refuses to take back a field that somebody has set since, unless it is forced, as Helm 3 always is.
    const asked = (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .lastValue */ .ku)(settings.args, '--server-side') ?? 'auto';
    const isOnServer = asked === 'auto' ? (await target.content()).applyMethod === 'ssa' : asked !== 'false';
    // With a limit on the history, a rollback that fails could drop its own target. The next upgrade trims it.
    const own = { ...settings, forceConflicts: helm.version.major === 4 && isOnServer, historyMax: 0 };
    const { args, call } = (0,_release_helm_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .releaseInvocation */ .yI)(located, (0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .rollbackArguments */ .bU)(own, target.revision, helm.version));
    const runHelm = (signal) => (0,_operations_change_release_js__WEBPACK_IMPORTED_MODULE_10__/* .changeRelease */ .C)(located, { args, call: { ...call, signal } }, { verb: 'rollback', target, undone: { after } }, run);
    const manifest = async () => (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_6__/* .manifestWithHooks */ .au)(await target.content());
    const tracking = (0,_operations_tracking_js__WEBPACK_IMPORTED_MODULE_12__/* .trackingOf */ .n)(located, run.options);
    await (0,_operations_recover_js__WEBPACK_IMPORTED_MODULE_11__/* .recover */ .lj)(located, run);
    await recordLeaving(located, target, run);
    let state = 'failed';
    try {
        await (tracking ? (0,_operations_tracking_js__WEBPACK_IMPORTED_MODULE_12__/* .whileTracking */ .p)({ located, tracking, verb: 'rollback', manifest, runHelm }, run) : runHelm());
        state = 'ready';
    }
    finally {
        const labels = { ...(0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_14__/* .runLabel */ .Az)(revision, run), ...(tracking?.role === 'enforce' && (0,_release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_15__/* .rolloutLabel */ .EN)(revision, state)) };
        await (0,_labelling_label_revision_js__WEBPACK_IMPORTED_MODULE_9__/* .labelRevision */ .Y)(located, revision, labels, run);
    }
}
/** Notes the target on the latest revision, so that the next rollback finds it however this one ends. */
async function recordLeaving(located, target, run) {
    if (!located.latest || (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .isDryRun */ .vG)(located.settings))
        return;
    const { revision } = located.latest;
    await (0,_labelling_label_revision_js__WEBPACK_IMPORTED_MODULE_9__/* .labelRevision */ .Y)(located, revision, (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_8__/* .leavingLabel */ .B9)(revision, { target: target.revision, run: run.id }), run);
}
async function undoInstall({ plan, located }, now, run) {
    const installed = (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_6__/* .installedRevision */ .AB)(now);
    if (!installed)
        return undefined;
    const showsItsRun = (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .canReadReleases */ .Tu)(now.cluster) && (0,_clients_helm_version_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtLeast */ .du)(now.helm.version, 3, 13);
    if (showsItsRun && (0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_14__/* .runThatMade */ .CT)(installed) !== run.id)
        return { undone: false, detail: 'somebody else installed it' };
    run.services.runtime.log.info(`${(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseTitle */ .KU)(plan)}: uninstalling again`);
    await (0,_operations_uninstall_js__WEBPACK_IMPORTED_MODULE_13__/* .uninstall */ .J)(now, { command: 'sync', keepHistory: located.latest !== undefined, undone: { after: located.latest?.revision ?? 0 } }, run);
    return { undone: true, detail: 'uninstalled again' };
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

/***/ 90643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ imagesOfRevision),
/* harmony export */   i: () => (/* binding */ changesBetween)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(24807);
/* harmony import */ var _manifest_pairs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94547);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44314);
/* harmony import */ var _mask_deployed_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65998);
/* harmony import */ var _mask_mask_pair_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32683);
/* harmony import */ var _mask_release_places_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81695);
/* harmony import */ var _plan_changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53793);
/* harmony import */ var _plan_options_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23098);








/** The images of a revision's containers, with secrets hidden. */
async function imagesOfRevision({ located, record }, services) {
    const objects = (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseManifest */ .Ng)((await record.content()).manifest).filter(({ body }) => imagesIn(body).length > 0);
    if (objects.length === 0)
        return [];
    const { fresh } = await secretsOf(located, record, services);
    const masked = objects.map((after) => (0,_mask_mask_pair_js__WEBPACK_IMPORTED_MODULE_3__/* .maskPair */ .j)({ key: (0,_manifest_pairs_js__WEBPACK_IMPORTED_MODULE_0__/* .objectKey */ .T)(after, located.namespace), before: undefined, after }, services.redactor, { fresh }));
    return [...new Set(masked.flatMap(({ after }) => imagesIn(after)))];
}
/**
 * What differs between two stored revisions, or with no `to`, what an uninstall removes. Neither was rendered now, so each
 * is masked by its own record.
 */
async function changesBetween(from, to, services) {
    const { located } = from;
    const [before, after] = await Promise.all([from.record.content(), to?.record.content()]);
    const places = async () => {
        const old = await secretsOf(located, from.record, services);
        const fresh = to && (await secretsOf(located, to.record, services)).fresh;
        // A field that is the same on both sides is masked as the new side is.
        const either = (...field) => [old.fresh, fresh].flatMap((locate) => locate?.(...field) ?? []);
        return { old: either, fresh: either, isOldLoaded: true };
    };
    const options = (0,_plan_options_js__WEBPACK_IMPORTED_MODULE_6__/* .compareOptions */ .Uq)(located, located.namespace, { isPublic: true }, services);
    return (0,_plan_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .compareManifests */ .k)({ before: before.manifest, after: after?.manifest ?? '' }, { ...options, places });
}
async function secretsOf(located, latest, services) {
    const places = await (0,_mask_release_places_js__WEBPACK_IMPORTED_MODULE_4__/* .placesAgainstCluster */ .G1)({ ...located, latest }, undefined, services);
    return (0,_mask_deployed_places_js__WEBPACK_IMPORTED_MODULE_2__/* .placesOfDeployed */ .c)(places, services.redactor);
}
function imagesIn(value, isContainer = false) {
    if (Array.isArray(value))
        return value.flatMap((item) => imagesIn(item, isContainer));
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(value))
        return [];
    if (isContainer)
        return typeof value.image === 'string' ? [value.image] : [];
    return Object.entries(value).flatMap(([key, child]) => imagesIn(child, /^(initC|c)ontainers$/.test(key)));
}


/***/ }),

/***/ 88649:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ entryOf),
/* harmony export */   z: () => (/* binding */ describeDeploy)
/* harmony export */ });
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53948);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13380);
/* harmony import */ var _deploys_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54333);
/* harmony import */ var _revisions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48051);




const READS_AT_ONCE = 8;
async function entryOf(deploy) {
    const final = (0,_deploys_js__WEBPACK_IMPORTED_MODULE_1__/* .finalRevisions */ .N5)(deploy);
    const isPending = final.some(({ record }) => record.status.startsWith('pending'));
    const releases = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__/* .mapInParallel */ .H)(final, READS_AT_ONCE, async ({ located, record, restores, worked }) => ({
        release: (0,_revisions_js__WEBPACK_IMPORTED_MODULE_2__/* .titleOf */ .Gg)(located),
        revision: record.revision,
        version: (await record.content().catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreUserError */ .G))?.chart.version ?? null,
        restores: restores ?? null,
        worked,
        ...(record.status === 'uninstalled' && { uninstalled: true }),
    }));
    return {
        time: timeText(deploy),
        kind: deploy[0].kind,
        commit: (0,_deploys_js__WEBPACK_IMPORTED_MODULE_1__/* .commitOf */ .D3)(deploy) || null,
        run: (0,_deploys_js__WEBPACK_IMPORTED_MODULE_1__/* .runOf */ .ng)(deploy) || null,
        result: isPending ? 'unfinished' : (0,_deploys_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFailed */ .WN)(deploy) ? 'failed' : 'done',
        releases: releases.sort((a, b) => a.release.localeCompare(b.release)),
    };
}
/** Such as `the deploy of 2026-03-02T10:15:00Z, commit 4f2a9c1, run 7`. */
function describeDeploy(deploy) {
    const [{ kind }] = deploy;
    const [commit, run] = [(0,_deploys_js__WEBPACK_IMPORTED_MODULE_1__/* .commitOf */ .D3)(deploy), (0,_deploys_js__WEBPACK_IMPORTED_MODULE_1__/* .runOf */ .ng)(deploy)];
    const what = `the ${kind === 'by hand' ? 'change by hand' : kind} of ${timeText(deploy)}`;
    return [what, commit && `commit ${commit.slice(0, 7)}`, run && `run ${run}`].filter(Boolean).join(', ');
}
function timeText(deploy) {
    return new Date((0,_deploys_js__WEBPACK_IMPORTED_MODULE_1__/* .endOf */ .pJ)(deploy)).toISOString().replace(/\.\d+Z$/, 'Z');
}


/***/ }),

/***/ 49685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dr: () => (/* binding */ custodyOf),
/* harmony export */   EE: () => (/* binding */ goneJobs),
/* harmony export */   VK: () => (/* binding */ withLiveRisks)
/* harmony export */ });
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2328);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25896);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44314);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4436);
/* harmony import */ var _holders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79007);
/* harmony import */ var _unmasked_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51548);
/* harmony import */ var _risk_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39232);








const QUESTIONS_AT_ONCE = 8;
/** Adds what only the cluster knows. It asks about changed objects alone, and an edit to a common kind costs nothing. */
async function withLiveRisks(release, located) {
    const found = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .H)(release.changes, QUESTIONS_AT_ONCE, async (change) => (await apiRisk(change, located)) ?? (await ownerRisk(change, located)) ?? []);
    return { ...release, risks: [...(release.risks ?? []), ...found.flat()] };
}
/** Asks the cluster about each object that the plan removes, as the deploy will before it lets helm delete one. */
async function custodyOf({ located, plan, nextRevision }) {
    const installed = (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_3__/* .installedRevision */ .AB)(located);
    const base = (nextRevision && installed?.lastDeployed) ?? installed;
    const holdersOf = (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .otherHolders */ .ED)(located);
    const removed = plan.changes.filter(({ change, hook, kept }) => change === 'remove' && !hook && !kept);
    const removals = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .H)(removed.map(_unmasked_js__WEBPACK_IMPORTED_MODULE_5__/* .realRefOf */ .l), QUESTIONS_AT_ONCE, async (change) => {
        const live = await (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .readLive */ .p9)(change, located);
        if (!live || !base)
            return [];
        const isKept = plan.action !== 'uninstall' && (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .hasKeepPolicy */ .yw)(live.body);
        return [
            { change, live: live.ref, isKept, wasNeverTaken: (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .wasNeverTaken */ .To)(live, base), holders: await holdersOf(live) },
        ];
    });
    const manifest = nextRevision && (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .takesOwnership */ .KQ)(located.settings) ? await nextRevision.manifest() : '';
    const takes = (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseManifest */ .Ng)(manifest).filter(({ hooks }) => hooks.length === 0);
    const { cluster, namespace } = located;
    return { server: cluster.server, namespace, release: (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .holderName */ .iY)(located), removals: removals.flat(), takes };
}
/** The edited Jobs that the cluster no longer has. Helm creates those anew. */
async function goneJobs({ changes }, { cluster }) {
    const jobs = changes.filter(({ kind, change, hook }) => kind === 'Job' && change === 'modify' && !hook);
    const gone = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .H)(jobs, QUESTIONS_AT_ONCE, async (job) => {
        try {
            return (await cluster.get((0,_unmasked_js__WEBPACK_IMPORTED_MODULE_5__/* .realRefOf */ .l)(job))) ? [] : [job];
        }
        catch (error) {
            if (!(0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403))
                throw error;
            return [];
        }
    });
    return gone.flat();
}
async function apiRisk(change, { cluster, release }) {
    if (!change.after || (await cluster.resourceType(change.apiVersion, change.kind)))
        return undefined;
    const isBuiltIn = !/\..*\//.test(change.apiVersion) || /^[a-z.]+\.k8s\.io\/v1(alpha|beta)/.test(change.apiVersion);
    // An operator or a hook can add a CRD that no manifest shows.
    const mayArrive = !isBuiltIn && (release.needs.length > 0 || Boolean(release.spec.hooks?.length));
    const problem = (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `uses the API ${change.apiVersion}, which the cluster does not serve`;
    return mayArrive
        ? (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(change, 'api-not-served', 'medium', (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `${problem}: the deploy fails unless a need or a hook adds it`)
        : (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(change, 'api-not-served', 'high', (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `${problem}: the deploy will fail`);
}
async function ownerRisk(change, located) {
    if (change.takenFrom) {
        const predicate = (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `is taken over from release ${change.takenFrom}, which owns it now: that release may still change it`;
        return (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(change, 'ownership', 'medium', predicate);
    }
    if (change.change !== 'add' || change.hook || (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .takesOwnership */ .KQ)(located.settings))
        return undefined;
    const live = await (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .readLive */ .p9)((0,_unmasked_js__WEBPACK_IMPORTED_MODULE_5__/* .realRefOf */ .l)(change), located);
    const owner = live && (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .ownerOf */ .bf)(live);
    if (owner === undefined || owner === (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .holderName */ .iY)(located))
        return undefined;
    const problem = owner ? (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `is owned by release ${owner}` : (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `exists already, and no release owns it`;
    return (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(change, 'ownership', 'high', (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `${problem}: Helm will refuse it without takeOwnership`);
}


/***/ }),

/***/ 22341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bv: () => (/* binding */ urgencyOf),
/* harmony export */   eS: () => (/* binding */ joinShards),
/* harmony export */   yN: () => (/* binding */ placesIn)
/* harmony export */ });
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24153);

function placesIn(plans) {
    return plans.flatMap(({ environment, releases }) => releases.map((release) => ({ environment, release })));
}
/** What a reader should see first has the highest number. */
function urgencyOf({ risks = [], changes, waiting }) {
    if (risks.some(({ severity }) => severity === 'high'))
        return 3;
    if (changes.some(({ change }) => change === 'remove'))
        return 2;
    if (risks.length > 0)
        return 1;
    return waiting ? -1 : 0;
}
/** The plans of one environment's shards, as one. Its project becomes part of its name, unless all others share it. */
function joinShards(plans) {
    const joined = new Map();
    const distinct = (key) => new Set(plans.map((plan) => plan[key])).size;
    const isShared = distinct('project') === 1 && distinct('environment') > 1;
    for (const plan of plans) {
        const key = JSON.stringify([(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .planTitle */ .KS)(plan), plan.comparison]);
        const { releases = [], notes = [], changesHandling } = joined.get(key) ?? {};
        joined.set(key, {
            ...plan,
            ...(!isShared && { project: undefined, environment: (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .planTitle */ .KS)(plan) }),
            releases: [...releases, ...plan.releases],
            changesHandling: changesHandling || plan.changesHandling,
            notes: [...new Set([...notes, ...plan.notes])],
        });
    }
    return [...joined.values()];
}


/***/ }),

/***/ 42252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   blindSpots: () => (/* binding */ blindSpots),
/* harmony export */   riskLines: () => (/* binding */ riskLines)
/* harmony export */ });
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4458);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24153);
/* harmony import */ var _plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39232);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22341);




/** One line for each release and kind, the most harmful first. */
function riskLines(plans) {
    const found = new Map();
    for (const { environment, release } of (0,_places_js__WEBPACK_IMPORTED_MODULE_1__/* .placesIn */ .yN)(plans)) {
        const kinds = grouped(release.risks?.toSorted(_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .byHarm */ .Mw) ?? [], (risk) => [
            risk.kind,
            risk.object ? '' : risk.sentence,
        ]);
        for (const risks of kinds) {
            const { name, waiting = false } = release;
            let key = JSON.stringify([name, waiting, risks.map(({ sentence }) => sentence)]);
            while (found.get(key)?.environments.includes(environment))
                key += '+';
            const environments = [...(found.get(key)?.environments ?? []), environment];
            found.set(key, { risks, name, waiting, environments });
        }
    }
    return [...found.values()]
        .sort((a, b) => (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .byHarm */ .Mw)(a.risks[0], b.risks[0]))
        .map((group) => {
        const { risks, name, waiting, environments } = group;
        const [risk, ...rest] = risks;
        const where = plans.length > 1 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) ` (${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(environments)})` : (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) ``;
        // Risks of one kind can say opposite things, such as that an object goes and that it stays.
        const lead = grouped(risks, predicateOf).length === 1 ? 'Likewise' : 'See also';
        const likewise = rest.length > 0 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) ` ${[lead]} ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(rest.map(titleOf))}.` : (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) ``;
        return {
            risk,
            label: risk.severity === 'high' ? 'High risk' : 'Risk',
            sentence: (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `in ${name}${where}${[waiting ? ', already waiting' : '']}: ${risk.sentence}.${likewise}`,
            others: grouped(rest, predicateOf).map(([first, ...same]) => same.length > 0 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `${first.sentence}. Likewise ${same.map(titleOf).join(', ')}.` : (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `${first.sentence}.`),
        };
    });
}
function predicateOf({ sentence }) {
    return sentence.slice(2);
}
function titleOf({ object }) {
    return object ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .objectTitle */ .UP)(object) : '';
}
function grouped(risks, keyOf) {
    return [...(0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(risks, (risk) => JSON.stringify(keyOf(risk))).values()];
}
/** What the comparison could not see. */
function blindSpots(plans) {
    const releases = plans.flatMap((plan) => plan.releases);
    const blind = releases.filter((release) => release.blindLookup && (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isChanged */ .Hq)(release)).map(({ name }) => name);
    const about = (apisOf) => {
        const some = releases.filter((release) => apisOf(release)?.length);
        const apis = some.flatMap((release) => apisOf(release) ?? []);
        return some.length > 0 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(apis)}, asked for by ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(some.map(({ name }) => name))}` : undefined;
    };
    const doubtful = about(({ changes }) => changes.flatMap(({ ifServed }) => ifServed ?? []));
    const [unseen, required] = [about(({ unseenApis }) => unseenApis), about(({ requiredApis }) => requiredApis)];
    const images = releases.flatMap((release) => release.uncheckedImages ?? []);
    const unchecked = releases.flatMap((release) => release.unchecked ?? []);
    return [
        blind.length > 0 && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `No cluster answered lookup in ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(blind)}, so a deploy may differ from this.`,
        doubtful !== undefined &&
            (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `Some changes happen only if the cluster serves ${doubtful}. Name the APIs that it has under apiVersions.`,
        unseen !== undefined && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `Not shown is what depends on the APIs ${unseen}. Name those served under apiVersions.`,
        required !== undefined && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `The cluster is assumed to serve ${required}, which does not render otherwise.`,
        images.length > 0 && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `No registry said whether these images exist: ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(images)}.`,
        unchecked.length > 0 && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `Not checked for drift, for want of permission to read them: ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(unchecked)}.`,
    ].filter((sentence) => sentence !== false);
}


/***/ }),

/***/ 13056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ COMMENT_BYTES)
/* harmony export */ });
/** GitHub refuses more than 65,536 characters. This leaves room for a marker, and holds however they are counted. */
const COMMENT_BYTES = 65_000;


/***/ }),

/***/ 86556:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ layoutFor),
/* harmony export */   Zn: () => (/* binding */ printPlan),
/* harmony export */   cX: () => (/* binding */ printPlans)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _lang_go_boolean_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14675);
/* harmony import */ var _plan_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23098);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24153);
/* harmony import */ var _comment_size_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13056);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(446);
/* harmony import */ var _unshown_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56161);








async function printPlan(plan, options, printer) {
    const views = plan.releases.flatMap(({ view }) => view ?? []);
    const { env, log } = printer.runtime;
    for (const flag of new Set(views.flatMap(({ unhonoured }) => unhonoured ?? [])))
        log.warn(`${flag} in diffArgs has no effect: hf compares by itself, without helm-diff`);
    if ((0,_plan_options_js__WEBPACK_IMPORTED_MODULE_2__/* .isDocument */ .wz)(options))
        return printDocument([plan], [], options, printer);
    const print = views.some(({ showsSecrets }) => showsSecrets) ? printer.printUnmasked : printer.print;
    const byVariable = env.HELM_DIFF_COLOR ? (0,_lang_go_boolean_js__WEBPACK_IMPORTED_MODULE_5__/* .parseGoBoolean */ .a)(env.HELM_DIFF_COLOR) === true : undefined;
    const color = views.find((view) => view.color !== undefined)?.color ?? byVariable ?? printer.color;
    const output = views.find((view) => view.output)?.output || options.output || env.HELM_DIFF_OUTPUT;
    const format = output ? await formatNamed(output, printer) : undefined;
    if (!format)
        return print((await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(2788), __webpack_require__.e(3741)]).then(__webpack_require__.bind(__webpack_require__, 94089))).terminalPlan(plan, { color }));
    const { helmDiffPlan } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(2987), __webpack_require__.e(6487)]).then(__webpack_require__.bind(__webpack_require__, 62987));
    const { painter } = await __webpack_require__.e(/* import() */ 7445).then(__webpack_require__.bind(__webpack_require__, 77445));
    print(helmDiffPlan(plan, format, painter(color), options.detailedExitcode ?? false));
    await logTheRest(plan, printer);
}
/** Several environments as one review. `failures` are those that have no plan; a terminal has their errors in its log. */
async function printPlans(plans, failures, options, printer) {
    if ((0,_plan_options_js__WEBPACK_IMPORTED_MODULE_2__/* .isDocument */ .wz)(options))
        return printDocument(plans, failures, options, printer);
    // Scripts parse helm-diff's formats, so only hf's own gets more lines.
    const say = options.output ? (line) => printer.runtime.log.info(line.trim()) : printer.print;
    if (plans.length + failures.length === 0)
        say(`${_unshown_js__WEBPACK_IMPORTED_MODULE_6__/* .NOTHING_TOUCHED */ .X}.\n`);
    const shared = sharedNotes(plans);
    const isShared = new Set([...shared.values()].flat());
    for (const [index, plan] of plans.entries()) {
        say(`${index > 0 ? '\n' : ''}=== Environment ${(0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .printableLine */ .oy)((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .planTitle */ .KS)(plan))}\n`);
        await printPlan({ ...plan, notes: plan.notes.filter((note) => !isShared.has(note)) }, options, printer);
    }
    for (const [titles, notes] of shared)
        say(`\n=== Notes on ${(0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .printableLine */ .oy)(titles)}\n${notes.map((note) => (0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(note)).join('\n')}\n`);
}
/** The notes that several plans have, under the titles of those plans. */
function sharedNotes(plans) {
    const shared = new Map();
    for (const note of new Set(plans.flatMap(({ notes }) => notes))) {
        const owners = plans.filter(({ notes }) => notes.includes(note));
        const titles = owners.map(_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .planTitle */ .KS).join(', ');
        if (owners.length > 1)
            shared.set(titles, [...(shared.get(titles) ?? []), note]);
    }
    return shared;
}
/** A command asks for it before it plans too, so that a bad template costs no render. */
async function layoutFor({ commentTemplate, output }, { runtime }) {
    if (!commentTemplate)
        return undefined;
    if (output && output !== 'markdown')
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`--comment-template gives Markdown, not --output ${output}`, { exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ExitCode */ .yU.usage });
    return (await Promise.all(/* import() */[__webpack_require__.e(4122), __webpack_require__.e(3630)]).then(__webpack_require__.bind(__webpack_require__, 63630))).readLayout(commentTemplate, runtime.cwd);
}
async function printDocument(plans, failures, options, printer) {
    const hide = (text) => printer.redactor.redact(text);
    if (options.output === 'html') {
        const page = (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(4122), __webpack_require__.e(2788), __webpack_require__.e(8565), __webpack_require__.e(9982)]).then(__webpack_require__.bind(__webpack_require__, 37601))).htmlReview(plans, { failures, hide });
        // Its texts are masked already. A mask in its style or script would void their hashes, and the browser would drop them.
        return printer.audience === 'terminal' ? printer.printUnmasked(page) : printer.print(page);
    }
    const { layOut, reviewParts } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(4122), __webpack_require__.e(2788), __webpack_require__.e(8565)]).then(__webpack_require__.bind(__webpack_require__, 68565));
    const parts = reviewParts(plans, { failures });
    const layout = await layoutFor(options, printer);
    if (!layout)
        return printer.print(layOut(parts, _comment_size_js__WEBPACK_IMPORTED_MODULE_7__/* .COMMENT_BYTES */ .G));
    printer.print((await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(4122), __webpack_require__.e(2788), __webpack_require__.e(8565), __webpack_require__.e(2102)]).then(__webpack_require__.bind(__webpack_require__, 2102))).customReport(layout, parts, hide)(_comment_size_js__WEBPACK_IMPORTED_MODULE_7__/* .COMMENT_BYTES */ .G));
}
async function formatNamed(name, { runtime }) {
    const { FORMATS } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(2987), __webpack_require__.e(6487)]).then(__webpack_require__.bind(__webpack_require__, 62987));
    const path = runtime.env.HELM_DIFF_TPL;
    if (name === 'template') {
        return path ? (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(266), __webpack_require__.e(7373), __webpack_require__.e(2987), __webpack_require__.e(5934)]).then(__webpack_require__.bind(__webpack_require__, 95934))).templateFormat((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(runtime.cwd, path)) : FORMATS.json;
    }
    if (Object.hasOwn(FORMATS, name))
        return FORMATS[name];
    runtime.log.warn(`there is no output "${name}", so this is hf's own, which also compares field by field`);
    return undefined;
}
/** Risks, reasons and notes go to the log, since scripts parse helm-diff's formats and those have no field for them. */
async function logTheRest(plan, { runtime: { log } }) {
    const { blindSpots, riskLines } = await __webpack_require__.e(/* import() */ 2252).then(__webpack_require__.bind(__webpack_require__, 42252));
    const { sentenceText } = await __webpack_require__.e(/* import() */ 5129).then(__webpack_require__.bind(__webpack_require__, 45129));
    const lines = [
        ...riskLines([plan]).flatMap(({ label, sentence, others }) => [
            `${label} ${sentenceText(sentence, String)}`,
            ...others.map((other) => `  ${sentenceText(other, String)}`),
        ]),
        ...plan.releases.flatMap((release) => (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .isChanged */ .Hq)(release) && release.reason ? `${(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseTitle */ .KU)(release)}: ${release.reason}` : []),
        ...(await __webpack_require__.e(/* import() */ 2744).then(__webpack_require__.bind(__webpack_require__, 72744))).notReviewedNotes([plan]),
        ...plan.notes,
        ...blindSpots([plan]).map((sentence) => sentenceText(sentence, String)),
    ];
    for (const line of lines)
        log.info(line);
}


/***/ }),

/***/ 56161:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ unshownTally),
/* harmony export */   X: () => (/* binding */ NOTHING_TOUCHED)
/* harmony export */ });
/** The verdict of a review that has no plan and no failure. */
const NOTHING_TOUCHED = 'No changes: this change touches no release of any helmfile';
/**
 * For the end of a headline, such as " · 1 more environment touched". It is empty unless whole environments are missing
 * from the review, which then never has a green tick.
 */
function unshownTally(plans) {
    const others = new Set(plans.flatMap(({ project, alsoTouches = [] }) => alsoTouches.map((name) => `${project} ${name}`)));
    const unloaded = plans.filter(({ doesNotLoad }) => doesNotLoad).length;
    const part = (number, before, after) => number > 0 ? ` · ${number} ${before}environment${number === 1 ? '' : 's'} ${after}` : '';
    return part(others.size, 'other ', 'touched') + part(unloaded, '', 'not reviewed');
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
//# sourceMappingURL=commands-rollback.6430.js.map
