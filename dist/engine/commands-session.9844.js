export const id = 9844;
export const ids = [9844];
export const modules = {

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

/***/ 39584:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ HelmSlots)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70370);


/** An upgrade that has run this long is waiting for a rollout or a hook, and uses no processor. */
const BUSY_MS = 3000;
/** Each helm process holds some 60 MB, waiting or not. */
const MAX_ALIVE = 64;
/** Bounds the helm processes of a run by the cores, without letting one that only waits hold up the others. */
class HelmSlots {
    #computing;
    /** For calls that are busy with the cluster, and so spend about half their time on the network. */
    #talking;
    #alive = (0,p_limit__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(MAX_ALIVE);
    constructor(cores = (0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)()) {
        this.#computing = (0,p_limit__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(cores + 1);
        this.#talking = (0,p_limit__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(Math.max(4, 2 * cores));
    }
    compute(work) {
        return this.#computing(work);
    }
    mayWait(work) {
        return this.#alive(async () => {
            const { running } = await this.#talking(async () => {
                const running = work();
                await settledOrAfter(running, BUSY_MS);
                return { running };
            });
            return running;
        });
    }
}
function settledOrAfter(promise, ms) {
    return new Promise((done) => {
        const timer = setTimeout(done, ms);
        const finish = () => {
            clearTimeout(timer);
            done();
        };
        promise.then(finish, finish);
    });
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

/***/ 90408:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ Tools)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/system/program.js
var program = __webpack_require__(20443);
// EXTERNAL MODULE: ./lib/clients/tools/catalog.js
var catalog = __webpack_require__(84143);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/system/cache-home.js
var cache_home = __webpack_require__(8057);
// EXTERNAL MODULE: ./lib/base/system/make-folder.js
var make_folder = __webpack_require__(71646);
;// CONCATENATED MODULE: ./lib/clients/tools/tool-cache.js





/** What `hf init` fills. */
function userToolCache(runtime) {
    const root = (0,external_node_path_.join)((0,cache_home/* cacheHome */.i)(runtime), 'tools-v1');
    const pathOf = (name, version) => (0,external_node_path_.join)(root, name, version, (0,catalog/* programFileName */.IW)(name));
    return {
        programs(name) {
            const versions = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, name)) ? (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, name)) : [];
            const found = versions.map((version) => [version, pathOf(name, version)]);
            return new Map(found.filter(([, path]) => (0,external_node_fs_.existsSync)(path)));
        },
        async add(name, version, program) {
            (0,make_folder/* makeFolder */.f)((0,external_node_path_.join)(root, name, version));
            const draft = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(root, 'draft-'));
            try {
                (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(draft, name), program, { mode: 0o755 });
                (0,external_node_fs_.renameSync)((0,external_node_path_.join)(draft, name), pathOf(name, version));
            }
            finally {
                (0,external_node_fs_.rmSync)(draft, { recursive: true, force: true });
            }
            return pathOf(name, version);
        },
    };
}
/** The runner's tool cache, which a self-hosted runner keeps from job to job. */
async function runnerToolCache(runtime) {
    const toolCache = await Promise.all(/* import() */[__webpack_require__.e(8537), __webpack_require__.e(3838), __webpack_require__.e(2088), __webpack_require__.e(9805)]).then(__webpack_require__.bind(__webpack_require__, 59805));
    // A name of our own: other actions store `helm` in other layouts, and unverified.
    const cacheName = (name) => `hf-${name}`;
    return {
        programs(name) {
            const pathOf = (version) => (0,external_node_path_.join)(toolCache.find(cacheName(name), version), (0,catalog/* programFileName */.IW)(name));
            return new Map(toolCache.findAllVersions(cacheName(name)).map((version) => [version, pathOf(version)]));
        },
        async add(name, version, program) {
            const folder = runtime.scratch.folder(name);
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, (0,catalog/* programFileName */.IW)(name)), program, { mode: 0o755 });
            return (0,external_node_path_.join)(await toolCache.cacheDir(folder, cacheName(name), version), (0,catalog/* programFileName */.IW)(name));
        },
    };
}

;// CONCATENATED MODULE: ./lib/clients/tools/tools.js





/** Finds the programs that hf drives, and installs those that are missing. */
class Tools {
    #runtime;
    #options;
    #required = new once/* Once */.a();
    downloads = (0,once/* lazy */.R)(async () => {
        const { Downloads } = await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(8537), __webpack_require__.e(5097)]).then(__webpack_require__.bind(__webpack_require__, 75097));
        return new Downloads(this.#runtime, this.#options.githubToken || this.#runtime.env.GITHUB_TOKEN);
    });
    #toolCache = (0,once/* lazy */.R)(async () => {
        const onRunner = this.#options.install && this.#runtime.env.RUNNER_TOOL_CACHE;
        return onRunner ? runnerToolCache(this.#runtime) : userToolCache(this.#runtime);
    });
    constructor(runtime, options = {}) {
        this.#runtime = runtime;
        this.#options = options;
    }
    /** The program's path: on PATH, installed earlier, or, in the action, installed now. */
    require(name, { binary, version } = {}) {
        return this.#required.get(JSON.stringify([name, binary, version]), async () => {
            if (binary && binary !== name)
                return this.#usersOwn(name, binary);
            if (this.#options.install)
                return this.install(name, version);
            const found = await this.find(name, version);
            if (found)
                return found;
            throw new user_error/* UserError */.yo(`${[name, version].filter(Boolean).join(' ')} is needed, but is not installed`, {
                hint: `run \`hf init ${[name, version].filter(Boolean).join('@')}\`, or put it on PATH`,
            });
        });
    }
    /** Like `require`, but it installs nothing. */
    async find(name, version) {
        const onPath = (0,program/* findProgram */.Kp)(name, this.#runtime);
        if (onPath && !version)
            return onPath;
        const range = version === 'latest' ? await (await this.downloads()).resolve(name, version) : version || '*';
        const { newestFitting } = await Promise.all(/* import() */[__webpack_require__.e(8537), __webpack_require__.e(3987)]).then(__webpack_require__.bind(__webpack_require__, 83987));
        if (onPath && newestFitting(name, await this.#versionsOf(name, onPath), range))
            return onPath;
        const programs = (await this.#toolCache()).programs(name);
        // What other jobs left on a runner must not decide which version this one gets.
        const pinned = this.#options.install && !version ? catalog/* CATALOG */.W8[name].defaultVersion : range;
        return programs.get(newestFitting(name, [...programs.keys()], pinned) ?? '');
    }
    /** Installs it unless a fitting one is there. */
    async install(name, version) {
        const downloads = this.downloads;
        const wanted = version === 'latest' ? await (await downloads()).resolve(name, version) : version;
        const found = await this.find(name, wanted);
        if (found)
            return found;
        const exact = await (await downloads()).resolve(name, wanted || catalog/* CATALOG */.W8[name].defaultVersion);
        return (await this.#toolCache()).add(name, exact, await (await downloads()).program(name, exact));
    }
    #usersOwn(name, binary) {
        const path = (0,program/* findProgram */.Kp)(binary, this.#runtime);
        if (!path)
            throw new user_error/* UserError */.yo(`the ${name} binary ${binary} was not found, or is not executable`);
        return path;
    }
    /** The version that the program reports, or an empty list if it reports none. */
    async #versionsOf(name, path) {
        const { versionIn } = await Promise.all(/* import() */[__webpack_require__.e(8537), __webpack_require__.e(3987)]).then(__webpack_require__.bind(__webpack_require__, 83987));
        const options = { ...this.#runtime, timeoutMs: 60_000 };
        const version = versionIn((await (0,program/* runProgram */.mB)(path, catalog/* CATALOG */.W8[name].versionArgs, options)).stdout);
        return version ? [version] : [];
    }
}


/***/ }),

/***/ 34471:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ inEnvironment),
  openSession: () => (/* binding */ openSession),
  Y: () => (/* binding */ warnAboutCleanup)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/system/scratch.js
var system_scratch = __webpack_require__(43365);
// EXTERNAL MODULE: ./lib/clients/helm/helm.js
var helm = __webpack_require__(73389);
// EXTERNAL MODULE: ./lib/clients/helm/slots.js
var helm_slots = __webpack_require__(39584);
// EXTERNAL MODULE: ./lib/clients/helm/version.js
var version = __webpack_require__(68157);
// EXTERNAL MODULE: ./lib/clients/tools/tools.js + 1 modules
var tools_tools = __webpack_require__(90408);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/load.js + 21 modules
var load = __webpack_require__(16378);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/modes.js
var modes = __webpack_require__(15977);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/remote/location.js
var remote_location = __webpack_require__(31465);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/remote/remote-sources.js


/** Make one for a whole run: it fetches each source once. Nothing heavy is loaded until an address turns up. */
function createRemoteSources(runtime, secrets) {
    const modules = (0,once/* lazy */.R)(async () => new (await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(6972), __webpack_require__.e(3840)]).then(__webpack_require__.bind(__webpack_require__, 39136))).Modules(runtime, secrets));
    return { isRemote: remote_location/* isRemote */.Vx, fetch: async (location, options) => (await modules()).fetch(location, options) };
}

// EXTERNAL MODULE: ./lib/secrets/redact/safe-messages.js
var safe_messages = __webpack_require__(91791);
// EXTERNAL MODULE: ./lib/secrets/secret-data.js
var secret_data = __webpack_require__(5074);
// EXTERNAL MODULE: ./lib/secrets/sources/real.js + 1 modules
var real = __webpack_require__(84379);
// EXTERNAL MODULE: ./lib/base/system/runtime.js
var runtime = __webpack_require__(35939);
// EXTERNAL MODULE: ./lib/pipeline/release/selection.js + 1 modules
var selection = __webpack_require__(75231);
;// CONCATENATED MODULE: ./lib/commands/shared/selected-secrets.js



/**
 * The releases' secrets are read only when a hook or `--verify` is about to print something. Until then this only notes
 * which releases are selected.
 */
function selectedSecrets() {
    const located = new Map();
    const revisions = new once/* Once */.a();
    let flags = {};
    let selected = () => [];
    let hasHooks = false;
    const protect = async (targets, known, services, isUnchosen = false) => {
        if (targets.length === 0)
            return;
        const { registerReleaseSecrets } = await Promise.all(/* import() */[__webpack_require__.e(7475), __webpack_require__.e(7601), __webpack_require__.e(7390)]).then(__webpack_require__.bind(__webpack_require__, 89854));
        const placed = targets.map((target) => located.get(target.release) ?? target);
        await registerReleaseSecrets(placed, { flags, known, isUnchosen }, services);
    };
    return {
        noteSelection(project, given) {
            flags = given;
            // A shard's hooks and checks can read the releases of the other shards too.
            selected = (0,once/* lazy */.R)(() => (0,selection/* targetsOf */.QR)((0,selection/* selectionsOf */.jy)(project, { ...given, shard: undefined }, runtime/* silentLog */.a)));
            hasHooks = project.states.some((state) => state.hooks.length || state.releases.some((one) => one.spec.hooks));
        },
        noteLocated(targets) {
            for (const target of targets)
                located.set(target.release, target);
        },
        protect: (services, { afresh, isUnchosen } = {}) => protect(selected(), afresh ? new once/* Once */.a() : revisions, services, isUnchosen),
        registerBeforeChange: (release, services) => protect(hasHooks ? [located.get(release) ?? []].flat() : [], revisions, services),
    };
}

;// CONCATENATED MODULE: ./lib/commands/session.js
















function openSession(options, io) {
    const { cwd, signal, redactor, write, color, isTerminal, confirm, pause, audience } = io;
    const env = { ...io.env, ...kubeconfigVariable(options, cwd) };
    const scratch = new system_scratch/* Scratch */.f(env.HELMFILE_TEMPDIR ? (0,external_node_path_.resolve)(cwd, env.HELMFILE_TEMPDIR) : undefined);
    const { git, platform, prompt } = io;
    const helmPath = async () => (await helm()).binary;
    const runtime = { cwd, env, signal, scratch, log: (0,safe_messages/* redactedLog */.n7)(io.log, redactor), git, platform, prompt, helmPath };
    const tools = new tools_tools/* Tools */.S(runtime, { install: options.installTools, githubToken: options.githubToken });
    const helm = helmFinder(options, tools, runtime);
    const secrets = (0,real/* realSecretSources */.H)({
        runtime,
        redactor,
        tools,
        secretVariables: options.secretEnv ?? [],
        helmBinary: options.helmBinary,
    });
    const host = (0,modes/* realContext */.MP)({ runtime, secrets, remote: createRemoteSources(runtime, secrets) });
    let opened;
    const access = () => {
        opened ??= __webpack_require__.e(/* import() */ 8691).then(__webpack_require__.bind(__webpack_require__, 38691)).then(({ ClusterAccess }) => new ClusterAccess(runtime));
        return opened;
    };
    return {
        options,
        runtime,
        host,
        redactor,
        tools,
        selectedSecrets: selectedSecrets(),
        copies: new once/* Once */.a(),
        color,
        isTerminal,
        confirm,
        pause,
        audience,
        project: (0,once/* lazy */.R)(() => (0,load/* loadProject */.g)({ ...options, onlyNeededSecrets: true }, host)),
        charts: (0,once/* lazy */.R)(async () => new (await __webpack_require__.e(/* import() */ 9119).then(__webpack_require__.bind(__webpack_require__, 59119))).Charts(host, { ...options, tools })),
        helm,
        access,
        cluster: async (destination, state) => (await access()).connect(destination, state),
        hasCluster: async () => (await access()).isConfigured(),
        print: (text) => write(redactor.redact(text)),
        printUnmasked: audience !== 'terminal'
            ? (text) => write(redactor.redactEverywhere((0,secret_data/* registerManifestSecrets */.GZ)(text, redactor)))
            : write,
        async close() {
            scratch.remove();
            await opened?.then((clusters) => clusters.close());
        },
    };
}
/** The environments share their charts and connections, but not what `exec` printed. */
function inEnvironment(environment, session) {
    const options = { ...session.options, environment };
    const host = (0,modes/* inMode */.BE)(session.host, 'fresh');
    return { ...session, options, host, project: (0,once/* lazy */.R)(() => (0,load/* loadProject */.g)({ ...options, onlyNeededSecrets: true }, host)) };
}
function warnAboutCleanup({ runtime }) {
    runtime.log.warn('temporary values files are always removed, since they may hold secrets; hf write-values keeps them');
}
/** As a variable, the file also reaches hooks, which should talk to the same cluster as helm. */
function kubeconfigVariable({ kubeconfig, file }, cwd) {
    if (!kubeconfig)
        return {};
    const besideState = (0,external_node_path_.resolve)(cwd, (0,external_node_path_.dirname)(file ?? '.'), kubeconfig);
    const path = (0,external_node_fs_.existsSync)(besideState) ? besideState : (0,external_node_path_.resolve)(cwd, kubeconfig);
    if (!(0,external_node_fs_.existsSync)(path))
        throw new user_error/* UserError */.yo(`the kubeconfig ${kubeconfig} does not exist`);
    return { KUBECONFIG: path };
}
function helmFinder(options, tools, runtime) {
    const helms = new once/* Once */.a();
    const slots = new helm_slots/* HelmSlots */.q();
    const wantedBy = (state) => {
        if (options.helmBinary && options.helmBinary !== 'helm')
            return options.helmBinary;
        if (!state?.helmBinary || state.helmBinary === 'helm')
            return undefined;
        return /[\\/]/.test(state.helmBinary) ? (0,external_node_path_.resolve)(state.directory, state.helmBinary) : state.helmBinary;
    };
    return (state) => {
        const binary = wantedBy(state);
        return helms.get(binary ?? '', async () => {
            const path = await tools.require('helm', { binary });
            return new helm/* Helm */.f5(path, await (0,version/* readHelmVersion */.Jj)(path, runtime), runtime, slots);
        });
    };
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

/***/ 31465:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vx: () => (/* binding */ isRemote),
/* harmony export */   nM: () => (/* binding */ withoutParameters),
/* harmony export */   zS: () => (/* binding */ parseLocation)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30031);
/* harmony import */ var _clients_http_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99573);



const GETTERS = { git: 'git', http: 'http', https: 'http', s3: 's3' };
function isRemote(text) {
    return /^([a-z]\w*::\S|(https?|s3):\/\/)/i.test(text);
}
/** Reads `getter::scheme://host/source@path?query`. go-getter's own `source//path` works too. */
function parseLocation(text, origin) {
    const [, forced, rest = text] = /^(\w+)::(.*)$/s.exec(text) ?? [];
    const url = (0,_clients_http_address_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUrl */ .Dl)(rest.replace(/^([\w.-]+@[\w.-]+):(?!\/\/)\/?/, 'ssh://$1/'), origin);
    const name = (forced ?? url.protocol.slice(0, -1)).toLowerCase();
    const getter = Object.hasOwn(GETTERS, name) ? GETTERS[name] : undefined;
    if (!getter) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`cannot fetch ${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .displayAddress */ .RD)(text)}: hf has no "${name}" getter`, {
            origin,
            hint: 'use git, http, https or s3',
        });
    }
    if (!forced)
        return { getter, url, path: '', forced: false };
    const [before = '', ...after] = url.pathname.split('@');
    const [source = '', ...below] = before.split(/(?<=.)\/\//);
    const parts = [...below, after.join('@')].flatMap((part) => (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecoded */ .oF)(part).split(/[/\\]/));
    if (parts.includes('..'))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .displayAddress */ .RD)(text)} points outside its source`, { origin });
    url.pathname = source;
    return { getter, url, path: parts.filter(Boolean).join('/'), forced: true };
}
/** Removes parameters that are meant for us and not for the server, and leaves the others as they were written. */
function withoutParameters(url, names) {
    const kept = url.search
        .slice(1)
        .split('&')
        .filter((pair) => !names.includes(pair.replace(/=.*/s, '')));
    return Object.assign(new URL(url), { search: kept.join('&') });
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

/***/ 84379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ realSecretSources)
});

// EXTERNAL MODULE: ./lib/base/secret-names.js
var secret_names = __webpack_require__(44936);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/url-credentials.js
var url_credentials = __webpack_require__(30031);
// EXTERNAL MODULE: ./lib/secrets/redact/matcher.js
var matcher = __webpack_require__(96569);
;// CONCATENATED MODULE: ./lib/secrets/derived.js

/**
 * Follows a secret through a function that leaves it unrecognisable, as decoding, cutting, replacing or hashing do.
 * Each line that came out is then a secret too, unless it shows nothing but what the arguments show anyway.
 * Splitting `user:walrus-tusk` at the dash makes `user:walrus` a secret if `walrus-tusk` is one. Joining it to more text
 * makes none, since the redactor still finds it there.
 */
function registerDerivedSecret(given, made, redactor) {
    const secretsIn = (texts) => texts.reduce((count, text) => count + redactor.find(text).length, 0);
    const before = secretsIn(given);
    if (before === 0 || secretsIn(made) >= before)
        return;
    const shown = given.map((text) => (0,matcher/* essenceOf */.Wy)(redactor.redact(text)));
    for (const line of made.flatMap((text) => text.split('\n'))) {
        const essence = (0,matcher/* essenceOf */.Wy)(redactor.redact(line));
        if (redactor.searchesFor(line) && !shown.some((text) => text.includes(essence)))
            redactor.add(line);
    }
}

;// CONCATENATED MODULE: ./lib/secrets/sources/real.js




/** Keys that we or our programs use without any template reading them. A hook or a complaint may print one. */
const CREDENTIALS = ['SOPS_AGE_KEY', 'VAULT_TOKEN', 'BAO_TOKEN', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN'];
/** The backends are imported on first use, so a run without secrets does not load them. */
function realSecretSources(options) {
    const { runtime, redactor, secretVariables } = options;
    const decrypter = (0,once/* lazy */.R)(async () => new (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(3695)]).then(__webpack_require__.bind(__webpack_require__, 33695))).Decrypter(options));
    const resolver = (0,once/* lazy */.R)(async () => {
        const [{ Resolver }, files] = await Promise.all([__webpack_require__.e(/* import() */ 5791).then(__webpack_require__.bind(__webpack_require__, 85791)), decrypter()]);
        return new Resolver({ ...options, decrypt: (file, wanted) => files.sopsFile(file, wanted) });
    });
    const protectedTexts = new once/* Once */.a();
    const isSecretVariable = (name) => (0,secret_names/* soundsSecret */.z3)(name) || secretVariables.includes(name);
    for (const name of secretVariables)
        redactor.add(runtime.env[name] ?? '');
    for (const text of CREDENTIALS.map((name) => runtime.env[name] ?? ''))
        if (redactor.searchesFor(text))
            redactor.add(text);
    return {
        async decrypt(encrypted) {
            const text = await (await decrypter()).secretsFile(encrypted);
            await protectedTexts.get(encrypted.text + text, async () => {
                const [{ mapSecretValues }, { registerScalarSecret }] = await Promise.all([
                    __webpack_require__.e(/* import() */ 1200).then(__webpack_require__.bind(__webpack_require__, 41200)),
                    __webpack_require__.e(/* import() */ 2988).then(__webpack_require__.bind(__webpack_require__, 72988)),
                ]);
                mapSecretValues(encrypted, text, (secret) => registerScalarSecret(secret, redactor));
            });
            return { path: encrypted.path, text: text.replace(/^\ufeff/, '').replaceAll('\r\n', '\n'), secret: true };
        },
        checkIntact: async (encrypted) => (await decrypter()).checkIntact(encrypted),
        async resolve(references) {
            const ready = await resolver();
            return Promise.all(references.map((reference) => ready.resolve(reference)));
        },
        variable(name) {
            const value = runtime.env[name];
            if (isSecretVariable(name))
                redactor.add(value ?? '');
            else
                for (const password of (0,url_credentials/* passwordsInUrls */._w)(value ?? ''))
                    redactor.addUntraced(password);
            return value;
        },
        isSecretVariable,
        protect: (text) => redactor.add(text),
        follow: (given, made) => registerDerivedSecret(given, made, redactor),
    };
}


/***/ })

};
//# sourceMappingURL=commands-session.9844.js.map
