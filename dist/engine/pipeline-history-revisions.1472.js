export const id = 1472;
export const ids = [1472];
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

/***/ 9702:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   history: () => (/* binding */ history)
/* harmony export */ });
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13380);
/* harmony import */ var _pipeline_history_deploys_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54333);
/* harmony import */ var _pipeline_history_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88649);
/* harmony import */ var _pipeline_history_revisions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48051);
/* harmony import */ var _pipeline_history_tables_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81672);
/* harmony import */ var _pipeline_release_deployed_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4436);
/* harmony import */ var _pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3288);
/* harmony import */ var _pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75231);
/* harmony import */ var _pipeline_report_markdown_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(14330);









const DEFAULT_MAX = 20;
const NOTHING = 'None of the selected releases has been deployed.\n';
/** Lists the deploys of the selected releases, the newest first. It needs no chart and no values. */
async function history(options, session) {
    const selections = await (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_5__/* .select */ .Lt)(session, options);
    await (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_5__/* .requireMatch */ .vt)(session, selections);
    const read = async (batch) => (0,_pipeline_history_revisions_js__WEBPACK_IMPORTED_MODULE_2__/* .readPasts */ .Oj)(await (0,_pipeline_release_deployed_js__WEBPACK_IMPORTED_MODULE_4__/* .locateReleases */ .tQ)((0,_pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_6__/* .targetsOf */ .QR)(batch), options, session));
    const pasts = options.skipCharts
        ? await read(selections)
        : (await (0,_pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_6__/* .betweenHooks */ .lC)(selections, 'history', options, session, read)).flat();
    const deploys = (0,_pipeline_history_deploys_js__WEBPACK_IMPORTED_MODULE_0__/* .deploysOf */ .o)(pasts).reverse();
    const entries = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_7__/* .mapInParallel */ .H)(deploys.slice(0, options.max ?? DEFAULT_MAX), 2, _pipeline_history_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .M);
    const { environment } = await session.project();
    const table = (0,_pipeline_history_tables_js__WEBPACK_IMPORTED_MODULE_3__/* .historyTable */ .f1)(entries);
    const summary = `### Deploys of ${(0,_pipeline_report_markdown_text_js__WEBPACK_IMPORTED_MODULE_8__/* .inlineCode */ .ti)(environment)}\n\n${entries.length > 0 ? (0,_pipeline_history_tables_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownTable */ .Qj)(table) : NOTHING}`;
    if (options.output === 'json')
        session.print(`${JSON.stringify(entries, undefined, 2)}\n`);
    else
        session.print(options.output === 'markdown' ? summary : entries.length > 0 ? (0,_pipeline_history_tables_js__WEBPACK_IMPORTED_MODULE_3__/* .terminalTable */ .RX)(table) : NOTHING);
    if (deploys.length > entries.length)
        session.runtime.log.info(`--max ${deploys.length} shows the earlier ones too.`);
    return { summary: session.redactor.redact(summary) };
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

/***/ 88432:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ overlaps),
/* harmony export */   LF: () => (/* binding */ pathText),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   u_: () => (/* binding */ isContainer),
/* harmony export */   wV: () => (/* binding */ fieldChanges),
/* harmony export */   wf: () => (/* binding */ leavesOf),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
/* unused harmony export mapLeaves */
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);


/**
 * The children of a value. A list item with a unique `name` is addressed by it, as in `[main]`, so that a path still
 * means the same container or variable after another is inserted before it.
 */
function childrenOf(value) {
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value)) {
        const children = [];
        for (const key of Object.keys(value)) {
            const child = value[key];
            if (child === undefined)
                continue;
            children.push({ step: /^[\w-]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`, key, value: child });
        }
        return children;
    }
    if (!Array.isArray(value))
        return [];
    const seen = new Set();
    return value.map((item, key) => {
        const name = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(item, 'name');
        const isOwn = /^[^\d[\]][^[\]]*$/.test(name) && !seen.has(name);
        seen.add(name);
        return { step: `[${isOwn ? name : key}]`, key, value: item };
    });
}
function isContainer(value) {
    return typeof value === 'object' && value !== null;
}
/** Every scalar, by path. */
function leavesOf(value, path = '', leaves = new Map()) {
    if (isContainer(value))
        for (const child of childrenOf(value))
            leavesOf(child.value, path + child.step, leaves);
    else if (value !== undefined)
        leaves.set(path, value);
    return leaves;
}
/** A copy with each scalar replaced. */
function mapLeaves(value, replace, path = '') {
    if (!isContainer(value))
        return replace(value, path);
    const entries = childrenOf(value).map((child) => [child.key, mapLeaves(child.value, replace, path + child.step)]);
    return (Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries));
}
/**
 * The smallest fields that differ. A list whose items only changed places is one change. With `only`, it looks no
 * further than those paths.
 */
function fieldChanges(before, after, path = '', only) {
    if (only?.every((other) => !overlaps(path, other)) || (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(before, after))
        return [];
    const comparable = isContainer(before) && isContainer(after) && Array.isArray(before) === Array.isArray(after);
    if (!comparable)
        return [{ path, before, after }];
    const old = new Map(childrenOf(before).map(({ step, value }) => [step, value]));
    const fresh = new Map(childrenOf(after).map(({ step, value }) => [step, value]));
    const steps = new Set([...old.keys(), ...fresh.keys()]);
    const changes = [...steps].flatMap((step) => fieldChanges(old.get(step), fresh.get(step), path + step, only));
    const shared = (of, other) => [...of.keys()].filter((step) => other.has(step));
    const reordered = Array.isArray(before) && !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(shared(old, fresh), shared(fresh, old));
    return reordered ? [{ path, before, after }, ...changes] : changes;
}
/** Whether a path is another one, or lies below it. */
function isWithin(path, parent) {
    return path.startsWith(parent) && /^$|^[.[]/.test(path.slice(parent.length, parent.length + 1));
}
function overlaps(one, other) {
    return isWithin(one, other) || isWithin(other, one);
}
/** A path as people write it, without the leading dot. */
function pathText(path) {
    return path.replace(/^\./, '');
}
/** Kubernetes stores none of these, so each means the same as leaving the field out. */
function isBlank(value) {
    return isContainer(value) ? childrenOf(value).every((child) => isBlank(child.value)) : !value;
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

/***/ 54333:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D3: () => (/* binding */ commitOf),
/* harmony export */   N5: () => (/* binding */ finalRevisions),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   ng: () => (/* binding */ runOf),
/* harmony export */   o: () => (/* binding */ deploysOf),
/* harmony export */   pJ: () => (/* binding */ endOf)
/* harmony export */ });
/* harmony import */ var _release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19595);
/* harmony import */ var _release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64389);
/* harmony import */ var _revisions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48051);
// A deploy is what a person would call one: all that one merge or one command changed, in however many runs of hf. Helm
// keeps only the revisions of each release, so deploys are put together from those, oldest first. A run belongs to an
// earlier deploy if it is a job or an attempt of the same workflow run, another shard of the same commit, or a second try
// at a commit whose deploy failed. Revisions that hf did not make belong together if they follow each other closely.
//
// Example: workflow run 7 upgrades `shop` in one shard, and fails on `mail` in another. Its second attempt upgrades `mail`.
// That is three runs of hf, three revisions, and one deploy, which is done.



/** Helmfile waits this long for one release by default, before it starts the next. */
const PAUSE_MS = 300_000;
/** In the order in which they ended. */
function deploysOf(pasts) {
    const deploys = [];
    for (const run of runsOf(pasts)) {
        const index = deploys.findLastIndex((deploy, at) => continues(deploy, run, at === deploys.length - 1));
        const [earlier] = index < 0 ? [] : deploys.splice(index, 1);
        deploys.push(earlier ? [...earlier, ...run] : run);
    }
    return deploys.sort((a, b) => endOf(a) - endOf(b));
}
function endOf(deploy) {
    return Math.max(...deploy.map(({ time }) => time));
}
/** The revision at which it left each of its releases. */
function finalRevisions(deploy) {
    return [...new Map(deploy.map((revision) => [revision.located, revision])).values()];
}
function hasFailed(deploy) {
    return finalRevisions(deploy).some(({ worked, record }) => !worked || (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_0__/* .verdictOf */ .Vj)(record) === 'incomplete');
}
/**
 * Empty for a rollback, whose revisions may come from several commits. Without the deploy label, only some of a deploy's
 * revisions may still have theirs.
 */
function commitOf(deploy) {
    return deploy.find(({ source }) => source?.commit)?.source?.commit ?? '';
}
/** The workflow run, or else the first run of hf. Empty for a change by hand. */
function runOf(deploy) {
    return deploy.at(-1)?.source?.workflow || deploy[0].run;
}
/** Each revision by hand is a run of its own. What `--rollback` undid is apart from what the same run deployed. */
function runsOf(pasts) {
    const runs = new Map();
    for (const revision of pasts.flat().sort((a, b) => a.time - b.time)) {
        const key = revision.run ? `${revision.kind} ${revision.run}` : revision;
        const earlier = runs.get(key);
        runs.set(key, earlier ? [...earlier, revision] : [revision]);
    }
    return [...runs.values()];
}
function continues(deploy, run, isAdjacent) {
    const [last, next] = [deploy.at(-1), run[0]];
    if (last.kind !== next.kind)
        return false;
    const repeated = finalRevisions(deploy).filter(({ located }) => run.some((one) => one.located === located));
    if (!next.run) {
        // An apply that has found one of them unchanged ran between the two.
        const isUnbroken = (0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .isForeign */ .jq)(last.record) === (0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .isForeign */ .jq)(next.record);
        return isAdjacent && isUnbroken && repeated.length === 0 && next.time - last.time < PAUSE_MS;
    }
    if ((0,_revisions_js__WEBPACK_IMPORTED_MODULE_1__/* .isRollback */ .z1)(next))
        return isAdjacent && hasFailed(deploy);
    const [before, now] = [last.source, next.source];
    if (!before || !now || commitOf(deploy) !== commitOf(run))
        return false;
    // One job may deploy a release twice, as a test of an upgrade does.
    const movesOn = repeated.some(({ worked, source }) => worked && source?.attempt === now.attempt);
    const wasOpen = hasFailed(deploy) || (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_0__/* .verdictOf */ .Vj)(last.record) === 'completed';
    if (now.workflow && now.workflow === before.workflow)
        return !movesOn || wasOpen;
    if (!isAdjacent || !commitOf(run) || now.request !== before.request)
        return false;
    // A revision without the deploy label does not say whether a shard made it.
    const mayBeShard = now.workflow === before.workflow && [_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_0__/* .SHARD */ .hh, ''].includes(now.request);
    return wasOpen || (mayBeShard && !movesOn);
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

/***/ 48051:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ looksSound),
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Oj: () => (/* binding */ readPasts),
/* harmony export */   RX: () => (/* binding */ isFallback),
/* harmony export */   rj: () => (/* binding */ readPast),
/* harmony export */   z1: () => (/* binding */ isRollback),
/* harmony export */   zW: () => (/* binding */ originalOf)
/* harmony export */ });
/* unused harmony export revisionAfter */
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53948);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65471);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24153);
/* harmony import */ var _release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99937);
/* harmony import */ var _release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19595);
/* harmony import */ var _release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(35139);
/* harmony import */ var _release_labels_run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90831);
// Helm's status does not say whether a revision worked. It calls a revision deployed before a pod has started, and it
// turns `failed` into `superseded` when a rollback from that revision fails, or when an upgrade follows a failed install.
// This file reads each revision's labels and description, and says who made it and how it ended.








const READS_AT_ONCE = 8;
const FAILURE = /^((Upgrade|Release|Rollback) ".*" failed|Interrupted while )/;
async function readPasts(releases) {
    const present = releases.filter(({ latest }) => latest);
    return (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_5__/* .mapInParallel */ .H)(present, READS_AT_ONCE, readPast);
}
async function readPast(located) {
    const records = await (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .readHistory */ .Lu)(located.cluster, { namespace: located.namespace, name: located.settings.name });
    const past = [];
    for (const [index, record] of records.entries()) {
        const next = records[index + 1];
        // A deploy by hf, upgraded by hf from a sound history, has a true status, and need not be downloaded.
        const mayHideFailure = next && (!(0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOfRevision */ .Ap)(next) || !past.at(-1)?.worked);
        const content = !(0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOfRevision */ .Ap)(record) || mayHideFailure ? await record.content().catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreUserError */ .G) : undefined;
        past.push(revisionAfter(past, located, record, content));
    }
    return past;
}
function revisionAfter(past, located, record, { description = '', deployedAt = '' } = {}) {
    const previous = past.at(-1);
    const labelled = (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOfRevision */ .Ap)(record);
    const leaving = previous && (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .leavingOf */ .i7)(previous.record);
    const goesBack = !labelled &&
        (/^Rollback |pending-rollback/.test(description) ||
            record.status === 'pending-rollback' ||
            // An uninstall overwrites the description.
            leaving?.run === (0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_6__/* .runThatMade */ .CT)(record) ||
            // Helm describes a rollback that did not become ready as it does an install.
            (/^Release ".*" failed/.test(description) && Boolean(leaving || previous?.worked)));
    const restores = goesBack ? Number(/^Rollback to (\d+)$/.exec(description)?.[1]) || leaving?.target : undefined;
    const copied = past.find(({ number }) => number === restores);
    // A killed rollback has not labelled its revision.
    const run = (0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_6__/* .runThatMade */ .CT)(record) || (goesBack && leaving && leaving.target === restores ? leaving.run : '');
    const unlabelled = { commit: (0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .originalCommitOf */ .gW)(record) ?? '', workflow: '', attempt: '', request: '' };
    return {
        located,
        record,
        number: record.revision,
        time: Math.max(timeOf(record, Date.parse(deployedAt) || (0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_6__/* .startOfRun */ .Dc)(run)), (previous?.time ?? 0) + 1),
        run,
        source: labelled ?? (run && !goesBack ? unlabelled : undefined),
        kind: goesBack ? rollbackKind(run, previous) : run ? 'deploy' : 'by hand',
        restores,
        original: copied && originalOf(copied),
        worked: looksSound(record) && !FAILURE.test(description) && (copied?.worked ?? true),
    };
}
/** By its status and labels alone, which tell all about a latest revision that is no rollback. */
function looksSound(record) {
    const verdict = (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .verdictOf */ .Vj)(record);
    // An uninstall overwrites the status and the description, so only the verdict tells that helm may have failed.
    // `--rollback` restores the uninstalled revision itself only if it was deployed.
    const wasDeployed = record.status === 'uninstalled' && (verdict !== 'incomplete' || (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .leavingOf */ .i7)(record)?.target === record.revision);
    return ((['deployed', 'superseded'].includes(record.status) || wasDeployed) &&
        !(0,_release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_7__/* .hasRolloutState */ .$p)(record, 'failed') &&
        !(0,_release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_7__/* .hasRolloutState */ .$p)(record, 'unconfirmed') &&
        !(0,_release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_7__/* .awaitsPostsync */ .N5)(record) &&
        verdict !== 'failed' &&
        verdict !== 'unverified');
}
/** Whether a rollback may choose it by itself: it worked, and nobody has set out to leave it. */
function isFallback({ worked, record }) {
    return worked && !(0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .leavingOf */ .i7)(record);
}
function isRollback({ kind }) {
    return kind.startsWith('rollback');
}
function originalOf(revision) {
    return revision.original ?? revision;
}
function titleOf({ settings, namespace }) {
    return (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseTitle */ .KU)({ ...settings, namespace });
}
function rollbackKind(run, previous) {
    if (run)
        return 'rollback';
    return previous?.record.status === 'failed' && previous.kind === 'deploy' ? 'rollback by helm' : 'rollback by hand';
}
/** The server's clock gives the second. A client's clock only orders what happened within it. */
function timeOf({ created, modified }, byClient) {
    const second = +(created ?? modified);
    return Math.min(Math.max(byClient, second), second + 999);
}


/***/ }),

/***/ 76061:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ readThroughHelm)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24807);
/* harmony import */ var _clients_cluster_release_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2456);
/* harmony import */ var _clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82273);
/* harmony import */ var _clients_helm_helm_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73389);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17475);





/** For a `HELM_DRIVER` that keeps releases where only helm can read them. It gives no labels, so nothing is skipped. */
async function readThroughHelm(helmRelease) {
    const { helm, settings, state } = helmRelease;
    const args = ['status', settings.name, ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .destinationArguments */ .jf)(settings), '--output', 'json'];
    const result = await helm.run(args, { cwd: state.directory, env: (0,_prepare_js__WEBPACK_IMPORTED_MODULE_3__/* .connectionOf */ .ao)(helmRelease) });
    if (result.exitCode !== 0 && result.stderr.includes('release: not found'))
        return undefined;
    if (result.exitCode !== 0)
        throw (0,_clients_helm_helm_js__WEBPACK_IMPORTED_MODULE_2__/* .helmFailure */ .h4)(args, result);
    const release = JSON.parse(result.stdout);
    return {
        name: settings.name,
        namespace: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(release, 'namespace'),
        revision: Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(release, 'version')),
        status: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(release, 'info', 'status'),
        labels: {},
        modified: new Date((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(release, 'info', 'last_deployed')),
        content: async () => (0,_clients_cluster_release_content_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeRelease */ .o)(Buffer.from(result.stdout).toString('base64')),
    };
}


/***/ }),

/***/ 4436:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ installedRevision),
/* harmony export */   au: () => (/* binding */ manifestWithHooks),
/* harmony export */   tQ: () => (/* binding */ locateReleases)
/* harmony export */ });
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65471);
/* harmony import */ var _deployed_by_helm_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76061);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17475);




/** Reads the releases of each cluster in bulk. */
async function locateReleases(targets, flags, services) {
    const places = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__/* .mapInParallel */ .H)(targets, 0, async (target) => {
        const helmRelease = await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .addressRelease */ .CE)(target, flags, services);
        const cluster = await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .clusterOf */ .es)(helmRelease, services);
        return { ...helmRelease, cluster, namespace: helmRelease.settings.namespace || cluster.defaultNamespace };
    });
    services.selectedSecrets?.noteLocated(places);
    const latest = new Map();
    await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__/* .mapInParallel */ .H)([...new Set(places.map(({ cluster }) => cluster))], 0, async (cluster) => {
        const here = places.filter((place) => place.cluster === cluster);
        const found = (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .canReadReleases */ .Tu)(cluster)
            ? await (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .readReleases */ .tl)(cluster, here.map(({ namespace, settings }) => ({ namespace, name: settings.name })))
            : await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__/* .mapInParallel */ .H)(here, 0, _deployed_by_helm_js__WEBPACK_IMPORTED_MODULE_1__/* .readThroughHelm */ .Q);
        for (const [index, place] of here.entries())
            latest.set(place, found[index]);
    });
    return places.map((place) => ({ ...place, latest: latest.get(place) }));
}
/** The latest revision, unless it is only the history that `helm uninstall --keep-history` leaves. */
function installedRevision({ latest }) {
    return latest?.status === 'uninstalled' ? undefined : latest;
}
/** A revision's manifest and hooks in one text, as `helm template` prints them. */
function manifestWithHooks({ manifest, hooks }) {
    return [manifest, ...hooks.map((hook) => `# Source: ${hook.path}\n${hook.manifest}`)].join('\n---\n');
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

/***/ 19595:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ sourceOfRevision),
/* harmony export */   B9: () => (/* binding */ leavingLabel),
/* harmony export */   D6: () => (/* binding */ removedAfter),
/* harmony export */   DF: () => (/* binding */ STAYING_LABEL),
/* harmony export */   Id: () => (/* binding */ verdictLabel),
/* harmony export */   Nd: () => (/* binding */ removedWith),
/* harmony export */   U4: () => (/* binding */ removedAnnotation),
/* harmony export */   Vj: () => (/* binding */ verdictOf),
/* harmony export */   hh: () => (/* binding */ SHARD),
/* harmony export */   i7: () => (/* binding */ leavingOf),
/* harmony export */   oD: () => (/* binding */ deployLabel),
/* harmony export */   sg: () => (/* binding */ removedWithAnnotation),
/* harmony export */   zW: () => (/* binding */ deploySource)
/* harmony export */ });
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11455);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43159);


/** `v1.REVISION.COMMIT.WORKFLOW.ATTEMPT.REQUEST`. Unlike the commit label, no later run rewrites it. */
const DEPLOY_LABEL = 'hf-action/deploy';
/** `v1.REVISION.VERDICT`: what Helm's status does not say of a revision. */
const VERDICT_LABEL = 'hf-action/verdict';
/** `v1.REVISION.TARGET.RUN`: a rollback set out to leave this revision for another. It is written before helm starts. */
const LEAVING_LABEL = 'hf-action/leaving';
/** `v1.NAMESPACE/NAME,…`: while this revision was the latest, runs did nothing but uninstall these other releases. */
const REMOVED_ANNOTATION = 'hf-action/removed';
/** `v1.REVISION.later`: the same without the names. It is only read. */
const REMOVAL_LABEL = 'hf-action/removal';
/** `v1.NAMESPACE/NAME,…`: the deploy that made this revision also uninstalled these releases. */
const REMOVED_WITH_ANNOTATION = 'hf-action/removed-with';
const MAX_REMOVED = 200;
const SHARD = 'shard';
function deploySource(commit, { shard, selectors = [], }, env) {
    const number = (text = '') => (/^\d{1,16}$/.test(text) ? text : '');
    return {
        commit: commit?.slice(0, 16) ?? '',
        workflow: number(env.GITHUB_RUN_ID),
        attempt: number(env.GITHUB_RUN_ATTEMPT).slice(0, 4),
        request: shard ? SHARD : (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(selectors).slice(0, 8),
    };
}
function deployLabel(revision, source) {
    const fields = [source.commit, source.workflow, source.attempt, source.request];
    return { [DEPLOY_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(revision, ...fields.map((field) => field || '0')) };
}
function sourceOfRevision(release) {
    const fields = (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionFieldsOf */ .kD)(release, DEPLOY_LABEL).map((field) => (field === '0' ? '' : field));
    const [commit = '', workflow = '', attempt = '', request] = fields;
    return request ? { commit, workflow, attempt, request } : undefined;
}
/**
 * - `unverified`: `--verify` was to run, and was not seen to end.
 * - `incomplete`: the revision is sound, but another part of its deploy failed.
 * - `completed`: a later attempt has finished that deploy.
 */
const VERDICTS = ['unverified', 'passed', 'incomplete', 'completed', 'failed'];
function verdictLabel(revision, verdict) {
    return { [VERDICT_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(revision, verdict) };
}
function verdictOf(release) {
    return VERDICTS.find((verdict) => verdict === (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionFieldsOf */ .kD)(release, VERDICT_LABEL)[0]);
}
function leavingLabel(revision, { target, run }) {
    return { [LEAVING_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(revision, target, run) };
}
const STAYING_LABEL = { [LEAVING_LABEL]: 'none' };
function leavingOf(release) {
    const [target, run] = (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionFieldsOf */ .kD)(release, LEAVING_LABEL);
    return run ? { target: Number(target), run } : undefined;
}
/** Adds to what the revision has already. Each release is `namespace/name`. */
function removedAnnotation(release, removed) {
    return withNames(release, REMOVED_ANNOTATION, removed);
}
function removedWithAnnotation(release, removed) {
    return withNames(release, REMOVED_WITH_ANNOTATION, removed);
}
function removedWith(release) {
    return namesIn(release, REMOVED_WITH_ANNOTATION);
}
/** An empty name stands for releases whose names were not recorded. */
function removedAfter(release) {
    const hasUnnamed = (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionFieldsOf */ .kD)(release, REMOVAL_LABEL)[0] === 'later';
    return [...(hasUnnamed ? [''] : []), ...namesIn(release, REMOVED_ANNOTATION)];
}
function withNames(release, annotation, names) {
    const all = new Set([...namesIn(release, annotation), ...names]);
    return { [annotation]: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)([...all].slice(-MAX_REMOVED).join(',')) };
}
function namesIn({ annotations = {} }, annotation) {
    const named = (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)({ labels: annotations }, annotation).join('.');
    return named ? named.split(',') : [];
}


/***/ }),

/***/ 43159:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   kD: () => (/* binding */ revisionFieldsOf),
/* harmony export */   w: () => (/* binding */ labelValue)
/* harmony export */ });
// This folder holds the format of every label that hf stores on a Helm release. A value is its version, `v1`, and then
// its fields, with dots between them. Helm copies labels to the next revision, also when somebody upgrades or rolls
// back by hand. So a label that is true of one revision only has that revision as its first field: on revision 5,
// `v1.4.ready` is a copy, and says nothing.
const VERSION = 'v1';
function labelValue(...fields) {
    return [VERSION, ...fields].join('.');
}
/** Empty where the label is missing or has another version. */
function fieldsOf({ labels }, name) {
    const [version, ...fields] = labels[name]?.split('.') ?? [];
    return version === VERSION ? fields : [];
}
/** The fields after the revision. Empty also where the label was copied from an earlier revision. */
function revisionFieldsOf(release, name) {
    const [revision, ...fields] = fieldsOf(release, name);
    return revision === String(release.revision) ? fields : [];
}


/***/ }),

/***/ 64389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ UNKNOWN_INPUTS),
/* harmony export */   Z5: () => (/* binding */ wasMadeFrom),
/* harmony export */   eT: () => (/* binding */ inputsLabel),
/* harmony export */   h2: () => (/* binding */ hasFormerLabels),
/* harmony export */   jq: () => (/* binding */ isForeign),
/* harmony export */   m2: () => (/* binding */ fingerprintLabels),
/* harmony export */   mX: () => (/* binding */ differenceFrom),
/* harmony export */   v_: () => (/* binding */ unknownInputsLabels)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43159);

/** `v1.REVISION.DIGEST`: what a revision was made from, so that a later run can skip it without a render. */
const INPUTS_LABEL = 'hf-action/inputs';
/**
 * `v1.REVISION.DIGEST.HELM`: the project's own share of those inputs, and helm's version. With it a later run can tell
 * an edit from a change of helm or of the cluster, which is no reason to generate a password anew.
 */
const DECLARED_LABEL = 'hf-action/declared';
/** In place of a digest, for a revision that was made from something other than what was planned. */
const UNKNOWN_INPUTS = 'unknown';
/** Labels need Helm 3.13. No Helm release has come near these bounds. */
const [FIRST_MINOR_WITH_LABELS, MAX_MINOR, MAX_PATCH] = [13, 30, 15];
function inputsLabel(revision, digest) {
    return { [INPUTS_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, digest.slice(0, 40)) };
}
function fingerprintLabels(revision, fingerprint) {
    const { declared, helm } = fingerprint;
    return {
        ...inputsLabel(revision, fingerprint.digestWith(helm)),
        [DECLARED_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, declared.slice(0, 32), helm),
    };
}
function unknownInputsLabels(revision) {
    return { ...inputsLabel(revision, UNKNOWN_INPUTS), [DECLARED_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, UNKNOWN_INPUTS) };
}
function wasMadeFrom(deployed, digest) {
    return deployed.labels[INPUTS_LABEL] === inputsLabel(deployed.revision, digest)[INPUTS_LABEL];
}
function differenceFrom(deployed, fingerprint) {
    if (wasMadeFrom(deployed, fingerprint.digestWith(fingerprint.helm)))
        return 'nothing';
    if (isForeign(deployed))
        return 'inputs';
    if (hasFormerLabels(deployed)) {
        // The version is only inside the digest, but there are few enough to try them all.
        const helm = [fingerprint.helm, ...helmVersions()].find((one) => wasMadeFrom(deployed, fingerprint.formerDigestWith(one)));
        return helm === undefined ? 'inputs' : helm === fingerprint.helm ? 'nothing' : 'helm';
    }
    const [declared, ...helm] = (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .revisionFieldsOf */ .kD)(deployed, DECLARED_LABEL);
    if (declared !== fingerprint.declared.slice(0, 32))
        return 'inputs';
    return wasMadeFrom(deployed, fingerprint.digestWith(helm.join('.'))) ? 'helm' : 'cluster';
}
/** Labelled by an hf that recorded `diffArgs` as if they had been deployed. */
function hasFormerLabels(deployed) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .revisionFieldsOf */ .kD)(deployed, DECLARED_LABEL).length === 0;
}
/** Made by Helmfile or by running helm by hand, and not found unchanged by an `apply` since. */
function isForeign(deployed) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .revisionFieldsOf */ .kD)(deployed, INPUTS_LABEL).length === 0;
}
function* helmVersions() {
    for (const major of [3, 4]) {
        for (let minor = major === 3 ? FIRST_MINOR_WITH_LABELS : 0; minor <= MAX_MINOR; minor++) {
            for (let patch = 0; patch <= MAX_PATCH; patch++)
                yield `${major}.${minor}.${patch}`;
        }
    }
}


/***/ }),

/***/ 35139:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ hasRolloutState),
/* harmony export */   EN: () => (/* binding */ rolloutLabel),
/* harmony export */   N5: () => (/* binding */ awaitsPostsync),
/* harmony export */   e5: () => (/* binding */ postsyncLabel)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43159);

/**
 * Without `--wait`, Helm calls a revision deployed before a pod has started. This label, `v1.REVISION.STATE`, keeps a
 * tracked revision from counting as unchanged until its rollout was seen to succeed, even if the run is killed.
 */
const ROLLOUT_LABEL = 'hf-action/rollout';
function rolloutLabel(revision, state) {
    return { [ROLLOUT_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, state) };
}
function hasRolloutState({ labels, revision }, state) {
    return labels[ROLLOUT_LABEL] === rolloutLabel(revision, state)[ROLLOUT_LABEL];
}
/**
 * The same for the `postsync` hooks of a release that has some, tracked or not. A revision starts as `pending`, so
 * that a hook which failed and one which a killed run never reached are both run again.
 */
const POSTSYNC_LABEL = 'hf-action/postsync';
function postsyncLabel(revision, state) {
    return { [POSTSYNC_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, state) };
}
function awaitsPostsync({ labels, revision }) {
    return labels[POSTSYNC_LABEL] === postsyncLabel(revision, 'pending')[POSTSYNC_LABEL];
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

/***/ 29150:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ inColumns)
/* harmony export */ });
/** A line for each row, with each cell padded to the width of its column and no white space at the end. */
function inColumns(rows, separator = '  ') {
    const widths = [];
    for (const row of rows) {
        for (const [column, cell] of row.entries())
            widths[column] = Math.max(widths[column] ?? 0, cell.length);
    }
    const padded = (cell, column) => cell.padEnd(widths[column] ?? 0);
    return rows.map((row) => row.map(padded).join(separator).trimEnd());
}


/***/ }),

/***/ 446:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   Lt: () => (/* binding */ itemLines),
/* harmony export */   Wx: () => (/* binding */ entryLines),
/* harmony export */   dX: () => (/* binding */ byKey),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   oy: () => (/* binding */ printableLine),
/* harmony export */   ws: () => (/* binding */ scalarText)
/* harmony export */ });
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88432);

/** These say what a thing is, so they come first. The rest is sorted, so that key order is never a change. */
const LEADING_KEYS = ['apiVersion', 'kind', 'name', 'metadata'];
const NEEDS_QUOTES = /^$|^[\s!"#%&'*,>?@[\]`{|}]|^[-:](\s|$)|[\s:]$|: | #|\p{C}|^[-+.]?\d[\d_.:a-fox+-]*$|^(~|null|true|false|y|n|yes|no|on|off)$/iu;
/** An object as YAML for people to read, the same however the chart spelled it. */
function linesOf(value, path = '', spell = scalarText) {
    const children = (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenOf */ .LU)(value);
    if (Array.isArray(value))
        return children.flatMap(({ step, value: item }) => itemLines(item, path + step, spell));
    return children
        .sort(byKey)
        .flatMap(({ key, step, value: child }) => entryLines(`${scalarText(String(key))}:`, child, path + step, spell));
}
function byKey(a, b) {
    return rank(String(a.key)) - rank(String(b.key)) || (a.key < b.key ? -1 : 1);
}
function rank(key) {
    const index = LEADING_KEYS.indexOf(key);
    return index < 0 ? LEADING_KEYS.length : index;
}
function itemLines(item, path, spell) {
    if ((0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenOf */ .LU)(item).length === 0)
        return entryLines('-', item, path, spell);
    return linesOf(item, path, spell).map((line, index) => ({
        ...line,
        text: `${index === 0 ? '- ' : '  '}${line.text}`,
    }));
}
function entryLines(label, value, path, spell) {
    if ((0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isContainer */ .u_)(value)) {
        const nested = linesOf(value, path, spell).map((line) => ({ ...line, text: `  ${line.text}` }));
        return [{ path, text: nested.length > 0 ? label : `${label} ${JSON.stringify(value)}` }, ...nested];
    }
    // A control character would act on the terminal, so such text is escaped and not shown as a block.
    if (typeof value !== 'string' || !value.includes('\n') || /[^\P{C}\n\t]/u.test(value)) {
        return [{ path, text: `${label} ${spell(value)}` }];
    }
    const body = value.replace(/\n$/, '').split('\n');
    return [`${label} ${value.endsWith('\n') ? '|' : '|-'}`, ...body.map((text) => `  ${text}`)].map((text) => ({
        path,
        text,
    }));
}
function scalarText(value) {
    if (typeof value !== 'string')
        return JSON.stringify(value);
    if (value.startsWith('***') && !/\p{C}/u.test(value))
        return value;
    if (!NEEDS_QUOTES.test(value))
        return value;
    return printable(JSON.stringify(value));
}
/** With escapes for the characters that would act on a terminal, or that nobody could see. */
function printable(text) {
    return text.replace(/[^\P{C}\n\t]/gu, (char) => `\\u${(char.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`);
}
function printableLine(text) {
    return printable(text).replaceAll('\n', ' ');
}


/***/ })

};
//# sourceMappingURL=pipeline-history-revisions.1472.js.map
