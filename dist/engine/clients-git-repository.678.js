export const id = 678;
export const ids = [678];
export const modules = {

/***/ 53948:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ ignoreUserError)
/* harmony export */ });
/* harmony import */ var _user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);

/**
 * For `.catch()` on optional work, such as refining the masking: a `UserError` gives undefined, and a bug is thrown.
 */
function ignoreUserError(error) {
    if (error instanceof _user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
        return undefined;
    throw error;
}


/***/ }),

/***/ 70667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ pathInside)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);



/** An absolute path as seen from the real path `root`, also if it gets there through a link. Undefined if it does not. */
function pathInside(root, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) ? ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeInside */ .JA)(root, path) ?? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeInside */ .JA)(root, realOrSame(path))) : undefined;
}
function realOrSame(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch {
        return path;
    }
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

/***/ 50678:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   plainAmong: () => (/* binding */ plainAmong)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53948);
/* harmony import */ var _clients_git_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70667);
/* harmony import */ var _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30531);
/* harmony import */ var _secrets_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35294);
/* harmony import */ var _secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32318);
/* harmony import */ var _charts_content_content_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54037);
/**
 * Says which texts of a release's Secrets stand in plain in its chart or in git, where any reader of the diff can see them.
 *
 * Git is asked for the committed text of the files that the release read, since the checkout may hold what a hook or
 * git-crypt has decrypted. Their template actions do not count: the argument of an `exec` may be what it prints.
 */







const CHART_SOURCE = /^(charts\/[^/]+\/)*(values\.yaml$|templates\/)/;
const ACTION = /\{\{.*?\}\}/gs;
/** A URL, a path, or a host with dots or a port. */
const ADDRESS = /^(\w+:\/)?\/\S+$|^[a-z\d-]+((\.[a-z\d-]+)*\.[a-z]+(:\d+)?|:\d+)$/;
async function plainAmong(texts, prepared, services) {
    const { chart, project, values, settings, release } = prepared;
    const inputs = [...project.states.flatMap((state) => state.inputs), ...values.inputs, ...chart.inputs];
    const variables = inputs.flatMap((one) => (one.kind === 'variable' && services.runtime.env[one.name]) || []);
    const open = texts.filter((text) => !variables.some((value) => (0,_secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_6__/* .hasWord */ .Vf)(text, value) || (0,_secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_6__/* .hasWord */ .Vf)(value, text)));
    const files = await chart.files();
    const sources = [...files].filter(([path]) => CHART_SOURCE.test(path));
    // A hook may have written a local chart, or the manifests that a patched one is made of.
    const mayBeWritten = (chart.folder !== undefined || chart.isPatched) && hasPrepareHook(prepared);
    const own = mayBeWritten ? [] : await sourcesOf(files);
    const inChart = new Set(open.filter((text) => own.some((source) => (0,_secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_6__/* .hasWord */ .Vf)(source, text))));
    const rest = open.filter((text) => !inChart.has(text));
    if (rest.length === 0)
        return open;
    const { folder } = chart;
    const paths = [
        ...project.states.map(({ path }) => path),
        ...inputs.flatMap((input) => ('path' in input ? input.path : [])),
        ...(mayBeWritten && folder ? sources.map(([path]) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, path)) : []),
    ];
    const committed = (await committedText(paths, services)).replace(ACTION, ' ');
    const written = [committed, settings.name, release.namespace ?? '', ...own];
    const isWritten = (text) => written.some((source) => (0,_secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_6__/* .hasWord */ .Vf)(source, text));
    // A chart puts an address together from names and ports. Nothing tells which of them a program or a generator gave.
    const isTraceable = !inputs.some(isUntraceable);
    const isAssembled = (text) => isTraceable && ADDRESS.test(text) && wordsOf(text).every((word) => (0,_secrets_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .isCommon */ .kB)(word) || isWritten(word));
    return [...inChart, ...rest.filter((text) => isWritten(text) || isAssembled(text))];
}
function wordsOf(address) {
    return address.match(/[\p{L}\p{N}]+/gu)?.filter((word) => word !== 'svc') ?? [];
}
function isUntraceable({ kind }) {
    return kind === 'command' || kind === 'nondeterministic';
}
function hasPrepareHook({ project, release }) {
    const hooks = [...project.states.flatMap((state) => state.hooks), ...(release.spec.hooks ?? [])];
    return hooks.some(({ events }) => events?.includes('prepare'));
}
async function sourcesOf(files) {
    const own = [...files].flatMap(([path, file]) => (CHART_SOURCE.test(path) ? String(file) : []));
    return [...own, ...(await Promise.all((await (0,_charts_content_content_js__WEBPACK_IMPORTED_MODULE_5__/* .packedSubcharts */ .k$)(files)).map(sourcesOf))).flat()];
}
/** All in one text. A file that git lacks adds nothing, and outside a repository none does. */
async function committedText(paths, { runtime, copyOf }) {
    const repository = copyOf
        ? new _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .Repository */ .L(copyOf.checkout, runtime)
        : await _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .Repository */ .L.around(runtime.cwd, runtime).catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreUserError */ .G);
    if (!repository)
        return '';
    const names = [...new Set(paths)].flatMap((path) => (0,_clients_git_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathInside */ ._)(copyOf?.root ?? repository.root, path) ?? []);
    return (await repository.textOf(copyOf?.commit ?? 'HEAD', names).catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreUserError */ .G)) ?? '';
}


/***/ })

};
//# sourceMappingURL=clients-git-repository.678.js.map
