export const id = 4845;
export const ids = [4845];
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

/***/ 34618:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ lazy),
/* harmony export */   a: () => (/* binding */ Once)
/* harmony export */ });
/** Remembers one result for each key. Storing the promise makes callers that arrive together share the work. */
class Once {
    #results = new Map();
    get(key, compute) {
        if (!this.#results.has(key))
            this.#results.set(key, compute());
        return this.#results.get(key);
    }
}
/** A function that computes its result on the first call only. */
function lazy(compute) {
    const once = new Once();
    return () => once.get('', compute);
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

/***/ 30550:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ afterPrepare)
/* harmony export */ });
/* harmony import */ var _pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);

/** For a command that only reads a helmfile: fires its `prepare` hooks, does `work`, and fires its `cleanup` hooks. */
async function afterPrepare(selection, command, session, work) {
    const batch = [{ ...selection, releases: selection.releases.filter(({ enabled }) => enabled) }];
    await (0,_pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .firePrepare */ .qS)(batch, command, {}, session);
    return (0,_pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .withStateCleanup */ .aP)(batch, command, session, work);
}


/***/ }),

/***/ 35324:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   showDag: () => (/* binding */ showDag)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _pipeline_helmfile_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26261);
/* harmony import */ var _pipeline_helmfile_select_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50901);
/* harmony import */ var _pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3288);
/* harmony import */ var _pipeline_report_columns_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29150);
/* harmony import */ var _shared_after_prepare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30550);






/** Prints the order of the releases: a table for each state, or one Mermaid flowchart for all. */
async function showDag(options, session) {
    const project = await session.project();
    const selections = project.states.map((state) => ({ project, state, releases: (0,_pipeline_helmfile_select_js__WEBPACK_IMPORTED_MODULE_2__/* .requireLocked */ .eF)((0,_pipeline_helmfile_select_js__WEBPACK_IMPORTED_MODULE_2__.listedReleases)(state)) }));
    const graphs = [];
    for (const selection of selections) {
        graphs.push(await (0,_shared_after_prepare_js__WEBPACK_IMPORTED_MODULE_4__/* .afterPrepare */ ._)(selection, 'show-dag', session, async () => groupsOf(selection)));
    }
    session.print(options.output === 'mermaid' ? flowchart(graphs) : graphs.map(table).join(''));
    await (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_3__/* .requireMatch */ .vt)(session, selections);
}
function groupsOf({ state, releases }) {
    const shown = new Set(releases.map(({ id }) => id));
    const hidden = state.releases.filter(({ id }) => !shown.has(id));
    for (const release of releases) {
        const need = hidden.find(({ id }) => release.needs.includes(id));
        if (!need)
            continue;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${release.id} needs ${need.id}, which is not selected`, {
            origin: (0,_pipeline_helmfile_order_js__WEBPACK_IMPORTED_MODULE_1__/* .originOfNeed */ .Y2)(release, need.id),
            hint: `add -l name=${need.name}`,
        });
    }
    return (0,_pipeline_helmfile_order_js__WEBPACK_IMPORTED_MODULE_1__/* .groupByNeeds */ .sG)({ releases }, releases);
}
function table(groups) {
    const rows = groups.flatMap((group, index) => group.map(({ id, needs }) => [`${index + 1}`, id, needs.join(', ')]));
    return `${(0,_pipeline_report_columns_js__WEBPACK_IMPORTED_MODULE_5__/* .inColumns */ .x)([['GROUP', 'RELEASE', 'DEPENDENCIES'], ...rows], ' ').join('\n')}\n`;
}
/** An arrow points from a release to one that waits for it. */
function flowchart(graphs) {
    const lines = graphs.flatMap((groups, stateIndex) => {
        const releases = groups.flat();
        const nodes = new Map(releases.map(({ id }, index) => [id, `r${stateIndex}_${index}`]));
        return [
            ...releases.map(({ id }) => `${nodes.get(id)}["${id.replace(/[^\w/.:@-]/gu, (sign) => `#${sign.codePointAt(0)};`)}"]`),
            ...releases.flatMap(({ id, needs }) => needs.map((need) => `${nodes.get(need)} --> ${nodes.get(id)}`)),
        ];
    });
    return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}


/***/ }),

/***/ 81478:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ deepCopy),
/* harmony export */   b: () => (/* binding */ deepEqual)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39735);
/* harmony import */ var _origins_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22936);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94626);



function deepCopy(value) {
    return copyAt(value, 0);
}
function copyAt(value, depth) {
    if (value === null || typeof value !== 'object' || value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D)
        return value;
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .checkNesting */ .n6)(depth);
    const copy = Array.isArray(value) ? value.map((item) => copyAt(item, depth + 1)) : copyMap(value, depth);
    (0,_origins_js__WEBPACK_IMPORTED_MODULE_1__/* .copyAllOrigins */ .M6)(value, copy);
    return copy;
}
function copyMap(map, depth) {
    const copy = map instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .FieldMap */ .z ? new _value_js__WEBPACK_IMPORTED_MODULE_2__/* .FieldMap */ .z() : new Map();
    for (const [key, item] of map)
        copy.set(key, copyAt(item, depth + 1));
    return copy;
}
/** The order of keys does not count; the type of a number does. */
function deepEqual(a, b) {
    if (a === b)
        return true;
    if (Array.isArray(a))
        return Array.isArray(b) && a.length === b.length && a.every((item, i) => deepEqual(item, b[i]));
    if (a instanceof Map) {
        return b instanceof Map && a.size === b.size && [...a].every(([key, item]) => deepEqual(item, b.get(key)));
    }
    if (a instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D && b instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D) {
        return a.epochNanoseconds === b.epochNanoseconds && a.offsetSeconds === b.offsetSeconds;
    }
    return Object.is(a, b);
}


/***/ }),

/***/ 78171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UT: () => (/* binding */ mergeIndexed),
/* harmony export */   hY: () => (/* binding */ mergePlain),
/* harmony export */   hx: () => (/* binding */ mergeSparse)
/* harmony export */ });
/* harmony import */ var _copy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81478);
/* harmony import */ var _origins_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22936);
// Helmfile merges values in three ways, which differ only in nulls and lists. All three merge maps deeply, keep the
// origins of keys, and return a map that shares nothing with its inputs.
//
// Example: {a: null, list: [z]} laid over {a: 1, list: [x, y]}.
//   mergePlain     {a: null, list: [z]}    values files, one over another
//   mergeSparse    {a: 1, list: [z]}       layers of state values; [null, z] would give [x, z]
//   mergeIndexed   {a: 1, list: [z, y]}    `--state-values-set`, where `list[0]=z` must keep the other items


/** A null overwrites, and a list replaces. */
function mergePlain(lower, upper) {
    return mergeMap((0,_copy_js__WEBPACK_IMPORTED_MODULE_0__/* .deepCopy */ .A)(lower), upper, { nullOverwrites: true, mergesByIndex: () => false });
}
/** A null keeps what is below it. A list replaces, unless it holds a null: then it is merged item by item. */
function mergeSparse(lower, upper) {
    return mergeMap((0,_copy_js__WEBPACK_IMPORTED_MODULE_0__/* .deepCopy */ .A)(lower), upper, { nullOverwrites: false, mergesByIndex: (list) => list.includes(null) });
}
/** A null keeps what is below it, and lists are merged item by item. */
function mergeIndexed(lower, upper) {
    return mergeMap((0,_copy_js__WEBPACK_IMPORTED_MODULE_0__/* .deepCopy */ .A)(lower), upper, { nullOverwrites: false, mergesByIndex: () => true });
}
function mergeMap(target, upper, rules) {
    for (const [key, value] of upper) {
        const below = target.get(key);
        if (value === null && below !== undefined && !rules.nullOverwrites)
            continue;
        if (Array.isArray(value) && Array.isArray(below) && rules.mergesByIndex(value))
            mergeList(below, value, rules);
        else
            target.set(key, mergeItem(below, value, rules));
        (0,_origins_js__WEBPACK_IMPORTED_MODULE_1__/* .copyOrigin */ .Kr)(upper, key, target);
    }
    return target;
}
function mergeList(target, upper, rules) {
    for (const [index, value = null] of upper.entries()) {
        if (value === null && index < target.length)
            continue;
        target[index] = mergeItem(target[index], value, rules);
        (0,_origins_js__WEBPACK_IMPORTED_MODULE_1__/* .copyOrigin */ .Kr)(upper, index, target);
    }
}
function mergeItem(below, value, rules) {
    return value instanceof Map && below instanceof Map ? mergeMap(below, value, rules) : (0,_copy_js__WEBPACK_IMPORTED_MODULE_0__/* .deepCopy */ .A)(value);
}


/***/ }),

/***/ 91171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ toPlain),
/* harmony export */   b: () => (/* binding */ fromPlain)
/* harmony export */ });
/* harmony import */ var _calendar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52321);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39735);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94626);



/** From what `JSON.parse` gives. Whole numbers become integers, and undefined properties are left out. */
function fromPlain(data, depth = 0) {
    if (typeof data === 'number')
        return Number.isSafeInteger(data) ? BigInt(data) : data;
    if (typeof data === 'string' || typeof data === 'boolean' || typeof data === 'bigint')
        return data;
    if (typeof data !== 'object' || data === null)
        return null;
    if (data instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D)
        return data;
    if (data instanceof Date)
        return new _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D(BigInt(data.getTime()) * 1000000n, 0);
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .checkNesting */ .n6)(depth);
    if (Array.isArray(data))
        return data.map((item) => fromPlain(item, depth + 1));
    const entries = data instanceof Map ? [...data] : Object.entries(data);
    const defined = entries.filter(([, item]) => item !== undefined);
    return new Map(defined.map(([key, item]) => [String(key), fromPlain(item, depth + 1)]));
}
/** Integers become numbers, so those past 2^53 are rounded, as in Helm. Timestamps become text. */
function toPlain(value) {
    if (typeof value === 'bigint')
        return Number(value);
    if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D)
        return (0,_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .formatRfc3339 */ .ZA)(value);
    if (Array.isArray(value))
        return value.map(toPlain);
    if (value instanceof Map)
        return Object.fromEntries([...value].map(([key, item]) => [key, toPlain(item)]));
    return value;
}


/***/ }),

/***/ 66817:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ toYaml)
});

// EXTERNAL MODULE: ./lib/lang/go/bytes.js
var bytes = __webpack_require__(87576);
// EXTERNAL MODULE: ./lib/lang/go/numbers.js
var numbers = __webpack_require__(93305);
// EXTERNAL MODULE: ./lib/lang/values/calendar.js
var calendar = __webpack_require__(52321);
// EXTERNAL MODULE: ./lib/lang/values/limits.js
var limits = __webpack_require__(39735);
// EXTERNAL MODULE: ./lib/lang/values/value.js
var values_value = __webpack_require__(94626);
;// CONCATENATED MODULE: ./lib/lang/yaml/key-order.js
const isLetter = (character) => /\p{L}/u.test(character);
const isDigit = (character) => character !== undefined && character >= '0' && character <= '9';
/** go-yaml's natural order: punctuation, then numbers by value, then letters. v3 puts `1a` before `1.5`. */
function compareKeys(a, b, isV3) {
    let at = 0;
    while (at < a.length && a.codePointAt(at) === b.codePointAt(at))
        at++;
    const [left, right] = [a.codePointAt(at), b.codePointAt(at)];
    if (left === undefined || right === undefined)
        return a.length - b.length;
    const [leftIsLetter, rightIsLetter] = [isLetter(String.fromCodePoint(left)), isLetter(String.fromCodePoint(right))];
    if (leftIsLetter && rightIsLetter)
        return left - right;
    if (leftIsLetter || rightIsLetter)
        return leftIsLetter === (isV3 && isDigit(a[at - 1])) ? -1 : 1;
    // Zeros after a non-zero digit are not leading zeros, so they must count.
    const lead = (a[at] === '0' || b[at] === '0') && followsNonZeroDigit(a, at) ? '1' : '0';
    const [leftDigits, rightDigits] = [digitsAt(a, at), digitsAt(b, at)];
    const difference = BigInt.asIntN(64, BigInt(lead + leftDigits)) - BigInt.asIntN(64, BigInt(lead + rightDigits));
    return Number(difference) || leftDigits.length - rightDigits.length || left - right;
}
function followsNonZeroDigit(text, at) {
    let before = at - 1;
    while (text[before] === '0')
        before--;
    return isDigit(text[before]);
}
function digitsAt(text, start) {
    let end = start;
    while (isDigit(text[end]))
        end++;
    return text.slice(start, end);
}

// EXTERNAL MODULE: ./lib/lang/yaml/read-scalar.js
var read_scalar = __webpack_require__(70765);
// EXTERNAL MODULE: ./lib/lang/yaml/scalar.js
var scalar = __webpack_require__(27160);
;// CONCATENATED MODULE: ./lib/lang/yaml/write-scalar.js



const foldWidth = 80;
const base64Width = 70;
const lineBreak = /[\n\r\x85\u2028\u2029]/;
const unprintable = /[^\t\n\x20-\x7e\xa0-\ud7ff\ue000-\ufefe\uff00-\ufffd]/;
const looksLikeSyntax = /^(?:[ #,[\]{}&*!|>'"%@`]|[-?](?: |$)|---|\.\.\.)|:(?: |$)| #| $/;
const sexagesimal = /^[-+]?\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?$/;
const escapeLetters = new Map(Object.entries(read_scalar/* namedEscapes */.Es).map(([letter, character]) => [character, letter]));
/** A string in the style that go-yaml picks for it. A literal block may end in its own line end. */
function writeString(text, place) {
    if ((0,bytes/* hasRawBytes */.Cb)(text))
        return `!!binary ${writeBinary(text, place)}`;
    const hasTab = text.includes('\t');
    if (unprintable.test(text) || / [\n\u2028\u2029]/.test(text) || (hasTab && place.dialect !== 'v3')) {
        return writeDoubleQuoted(text, place);
    }
    if (text.includes('\n'))
        return text.endsWith(' ') ? writeDoubleQuoted(text, place) : writeLiteral(text, place);
    if (place.quotesAll || hasTab || readsAsOtherType(text, place.dialect) || /[\u2028\u2029] /.test(text)) {
        return writeDoubleQuoted(text, place);
    }
    if (!looksLikeSyntax.test(text) && !lineBreak.test(text))
        return foldAtSpaces(text, place, 0);
    const quoted = text
        .replaceAll("'", "''")
        .replace(/[\u2028\u2029]+(?=[^\u2028\u2029])/g, `$&${' '.repeat(place.indent)}`);
    return `'${foldAtSpaces(quoted, place, 1)}'`;
}
function readsAsOtherType(text, dialect) {
    return typeof (0,scalar/* resolvePlain */.Rg)(text, dialect) !== 'string' || scalar/* oldBooleans */.Z7.has(text) || sexagesimal.test(text);
}
function writeBinary(text, place) {
    const encoded = (0,bytes/* toBytes */.ZJ)(text).toString('base64');
    if (encoded.length < base64Width)
        return encoded;
    return writeLiteral(encoded.replace(new RegExp(`.{1,${base64Width}}`, 'g'), '$&\n'), place);
}
function writeLiteral(text, { indent }) {
    const indentHint = /^[ \n\u2028\u2029]/.test(text) ? '2' : '';
    const keepsBreaks = text.length === 1 || lineBreak.test(text.charAt(text.length - 2));
    const chomping = lineBreak.test(text.slice(-1)) ? (keepsBreaks ? '+' : '') : '-';
    return `|${indentHint}${chomping}\n${text.replace(/[^\n\u2028\u2029]+/g, `${' '.repeat(indent)}$&`)}`;
}
/** v2 breaks a line at the first lone space past the width. */
function foldAtSpaces(text, { foldFromColumn, indent }, quoteWidth) {
    if (foldFromColumn === undefined)
        return text;
    let lineOffset = foldFromColumn + quoteWidth;
    return text.replace(/(?<=[^ ]) (?=[^ ])/g, (space, at) => {
        if (lineOffset + at <= foldWidth)
            return space;
        lineOffset = indent - at - 1;
        return `\n${' '.repeat(indent)}`;
    });
}
function writeDoubleQuoted(text, { foldFromColumn, indent }) {
    // go-yaml tests for a byte order mark at the start of the text and not at each character.
    const escapesAll = text.startsWith('\ufeff');
    const characters = [...text];
    let column = (foldFromColumn ?? -Infinity) + 1;
    let written = '';
    for (const [at, character] of characters.entries()) {
        const needsEscape = escapesAll || unprintable.test(character) || /[\t\n"\\\u2028\u2029]/.test(character);
        let piece = needsEscape ? escapeCharacter(character) : character;
        if (piece === ' ' && column > foldWidth && at > 0 && at < characters.length - 1 && characters[at - 1] !== ' ') {
            written += '\n';
            column = 0;
            piece = ' '.repeat(indent) + (characters[at + 1] === ' ' ? '\\' : '');
        }
        written += piece;
        column += piece.length;
    }
    return `"${written}"`;
}
function escapeCharacter(character) {
    const letter = escapeLetters.get(character);
    if (letter)
        return `\\${letter}`;
    const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    if (hex.length <= 2)
        return `\\x${hex.padStart(2, '0')}`;
    return hex.length <= 4 ? `\\u${hex.padStart(4, '0')}` : `\\U${hex.padStart(8, '0')}`;
}

;// CONCATENATED MODULE: ./lib/lang/yaml/emit.js







const longestSimpleKey = 128;
/** One document, byte for byte as go-yaml writes it, with its final line end. */
function toYaml(value, dialect, options = {}) {
    const emitter = new Emitter(dialect, options);
    if (isBlock(value))
        emitter.block(value, 0, '', 0);
    else
        emitter.scalarLine('', value, 2);
    return emitter.text;
}
function isBlock(value) {
    return Array.isArray(value) ? value.length > 0 : value instanceof Map && value.size > 0;
}
class Emitter {
    text = '';
    #dialect;
    #keepsOrder;
    #floatText;
    #style;
    constructor(dialect, options) {
        this.#dialect = dialect;
        this.#floatText = options.floatText ?? numbers/* formatFloat */.kr;
        this.#keepsOrder = options.keepOrder ?? false;
        this.#style = { dialect, quotesAll: options.quotesAll };
    }
    /** `firstMargin` is what precedes the first entry on its line: spaces, or the dashes of enclosing lists. */
    block(value, indent, firstMargin, depth) {
        (0,limits/* checkNesting */.n6)(depth);
        let margin = firstMargin;
        const spaces = ' '.repeat(indent);
        if (Array.isArray(value)) {
            for (const item of value) {
                this.#afterIndicator(`${margin}- `, item, indent + 2, depth);
                margin = spaces;
            }
            return;
        }
        for (const [key, item] of this.#ordered(value)) {
            this.#entry(margin, key, item, indent, depth);
            margin = spaces;
        }
    }
    scalarLine(lead, value, indent) {
        const foldFromColumn = this.#dialect === 'v3' ? undefined : lead.length;
        const written = typeof value === 'string'
            ? writeString(value, { ...this.#style, indent, foldFromColumn })
            : writeOther(value, this.#floatText);
        this.text += lead + written + (lineBreak.test(written.slice(-1)) ? '' : '\n');
    }
    #entry(margin, key, value, indent, depth) {
        if (lineBreak.test(key) || (0,bytes/* byteLength */.dp)(key) > longestSimpleKey) {
            this.scalarLine(`${margin}? `, key, indent + 2);
            this.#afterIndicator(`${' '.repeat(indent)}: `, value, indent + 2, depth);
            return;
        }
        const lead = `${margin}${writeString(key, { ...this.#style, indent })}:`;
        if (isBlock(value)) {
            const inner = Array.isArray(value) && this.#dialect !== 'v3' ? indent : indent + 2;
            this.text += `${lead}\n`;
            this.block(value, inner, ' '.repeat(inner), depth + 1);
        }
        else
            this.scalarLine(`${lead} `, value, indent + 2);
    }
    #afterIndicator(lead, value, indent, depth) {
        if (isBlock(value))
            this.block(value, indent, lead, depth + 1);
        else
            this.scalarLine(lead, value, indent);
    }
    #ordered(map) {
        if (this.#keepsOrder || map instanceof values_value/* FieldMap */.z)
            return map;
        return [...map].sort(([a], [b]) => compareKeys(a, b, this.#dialect === 'v3'));
    }
}
function writeOther(value, floatText) {
    if (typeof value === 'number')
        return floatText(value)
            .replace(/\+?Inf/, '.inf')
            .replace('NaN', '.nan');
    if (value instanceof values_value/* Timestamp */.D)
        return (0,calendar/* formatRfc3339 */.ZA)(value);
    if (Array.isArray(value))
        return '[]';
    return value instanceof Map ? '{}' : String(value);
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


/***/ })

};
//# sourceMappingURL=lang-yaml-emit.4845.js.map
