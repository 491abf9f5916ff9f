export const id = 9655;
export const ids = [9655];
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

/***/ 56866:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   build: () => (/* binding */ build)
/* harmony export */ });
/* harmony import */ var _pipeline_helmfile_build_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7253);
/* harmony import */ var _pipeline_helmfile_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16378);
/* harmony import */ var _pipeline_helmfile_select_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50901);
/* harmony import */ var _pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3288);
/* harmony import */ var _shared_after_prepare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30550);





/** Prints each state with its parts, bases and release templates resolved. */
async function build(options, session) {
    const project = await (0,_pipeline_helmfile_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadProject */ .g)(session.options, session.host);
    const selections = project.states.map((state) => ({ project, state, releases: (0,_pipeline_helmfile_select_js__WEBPACK_IMPORTED_MODULE_2__/* .requireLocked */ .eF)((0,_pipeline_helmfile_select_js__WEBPACK_IMPORTED_MODULE_2__.listedReleases)(state)) }));
    for (const selection of selections) {
        const { state, releases } = selection;
        await (0,_shared_after_prepare_js__WEBPACK_IMPORTED_MODULE_4__/* .afterPrepare */ ._)(selection, 'build', session, async () => {
            const specs = options.embedValues ? await embedded(state, releases, session) : releases.map(({ spec }) => spec);
            session.printUnmasked((0,_pipeline_helmfile_build_js__WEBPACK_IMPORTED_MODULE_0__/* .describeState */ .J)(state, specs, session.host));
        });
    }
    await (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_3__/* .requireMatch */ .vt)(session, selections);
}
async function embedded(state, releases, { host }) {
    const specs = [];
    for (const release of releases)
        specs.push(await (0,_pipeline_helmfile_build_js__WEBPACK_IMPORTED_MODULE_0__/* .withEmbeddedValues */ .x)(state, release, host));
    return specs;
}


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

/***/ 75182:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ ReleaseFiles),
/* harmony export */   U: () => (/* binding */ pieceOfFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34618);
/* harmony import */ var _lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66817);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46670);
/* harmony import */ var _loading_layers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48094);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41691);
/* harmony import */ var _rendering_renderer_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80617);
/* harmony import */ var _rendering_template_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97511);
/* harmony import */ var _values_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(54839);











/**
 * Reads the files of one release in three steps (`read`, `render`, `documentOf`), so that all its references can be
 * fetched in one batch before the last.
 */
class ReleaseFiles {
    renderer;
    #state;
    #release;
    #host;
    constructor(state, release, host, work) {
        this.renderer = new _rendering_renderer_js__WEBPACK_IMPORTED_MODULE_6__/* .Renderer */ .A(host, state, (0,_rendering_template_data_js__WEBPACK_IMPORTED_MODULE_7__/* .purposeOf */ .eK)(work, release));
        this.#state = state;
        this.#release = release;
        this.#host = host;
    }
    /** Missing files that the handler allows are left out. */
    async read(entries = [], lookup) {
        const pieces = [];
        for (const entry of entries) {
            if (entry.kind === 'invalid')
                (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseEntry */ .n6)(entry);
            const { origin } = entry;
            if (entry.kind === 'inline')
                pieces.push({ values: entry.values, origin, secret: false });
            const file = entry.kind === 'path' && (await this.find(entry.path, origin, lookup));
            if (!file)
                continue;
            this.renderer.inputs.add({ kind: 'file', path: file.path });
            pieces.push({ ...pieceOfFile(file, file.path), origin });
        }
        return pieces;
    }
    async find(path, origin, { role, prefix = '', handler }) {
        const { directory, spec } = this.#state;
        const config = this.#release.spec.missingFileHandlerConfig ?? spec.missingFileHandlerConfig;
        const ignoreMissingRef = config?.ignoreMissingGitBranch;
        const wanted = { location: prefix + path, directory, role, origin, handler, ignoreMissingRef };
        const found = await (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .locateOne */ .d2)(wanted, this.#host);
        if (found === undefined)
            return undefined;
        const file = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readNamedFile */ .wh)(found, origin);
        if (found.endsWith('.tmpl') && (0,_rendering_renderer_js__WEBPACK_IMPORTED_MODULE_6__/* .isTemplate */ .F)(file.text)) {
            this.#host.runtime.log.warn(`${path} is not rendered: only a name that ends in .gotmpl is`, origin);
        }
        return file;
    }
    /**
     * Renders the templates among `pieces`, in order. They share one copy of the state values, so each sees what an
     * earlier one changed there, and no other release does. Files that hold a reference become data.
     */
    async render(pieces, values = () => (0,_loading_layers_js__WEBPACK_IMPORTED_MODULE_4__/* .stateValuesOf */ .Th)(this.#state)) {
        const isToRender = (piece) => 'source' in piece && piece.templateDirectory !== undefined && (0,_rendering_renderer_js__WEBPACK_IMPORTED_MODULE_6__/* .isTemplate */ .F)(piece.source.text);
        if (!pieces.some(isToRender))
            return pieces.map((piece) => this.#parsedIfReferring(piece));
        return this.renderer.run(this.#state.environment, (render, wrapValues) => {
            const data = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_9__/* .lazy */ .R)(() => (0,_rendering_template_data_js__WEBPACK_IMPORTED_MODULE_7__/* .releaseData */ .YK)(this.#state, wrapValues(values()), wrapValues)(this.#release.spec));
            return pieces.map((piece) => {
                if (!('source' in piece) || piece.templateDirectory === undefined)
                    return this.#parsedIfReferring(piece);
                const { source, templateDirectory, origin } = piece;
                return this.#parsedIfReferring({
                    ...piece,
                    source: named(origin, () => render(source, data(), templateDirectory)),
                });
            });
        });
    }
    referencesOf(piece) {
        return 'values' in piece ? (0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .referencesIn */ .ii)(piece.values, this.#state.directory, piece.origin) : [];
    }
    /** Call it once the piece's references have been fetched. */
    documentOf(piece) {
        if ('source' in piece)
            return { source: piece.source, secret: piece.secret };
        const refers = this.referencesOf(piece).length > 0;
        const values = refers ? this.renderer.answers.fillMap(piece.values) : piece.values;
        const source = (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_10__/* .sourceAt */ .Pf)((0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_2__/* .toYaml */ .f)(values, this.#state.yamlRules), piece.origin);
        return { source, written: piece.values, secret: piece.secret || refers };
    }
    /** As in Helmfile, `ref+` anywhere in a file has it read by Helmfile's YAML rules instead of Helm's. */
    #parsedIfReferring(piece) {
        if (!('source' in piece) || !piece.source.text.includes('ref+'))
            return piece;
        const { source, origin, secret } = piece;
        return { values: named(origin, () => (0,_values_text_js__WEBPACK_IMPORTED_MODULE_8__/* .parseValues */ .Qc)(source, this.#state.yamlRules)), origin, secret };
    }
}
/** `path` decides whether the text is a template, since a decrypted file need not keep its name. */
function pieceOfFile(file, path) {
    const templateDirectory = (0,_values_text_js__WEBPACK_IMPORTED_MODULE_8__/* .isRenderedByName */ .we)(path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path) : undefined;
    return { source: (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_10__/* .sourceOf */ .vz)(file), templateDirectory, secret: file.secret ?? false };
}
function named(origin, work) {
    try {
        return work();
    }
    catch (error) {
        throw (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(error, 'in a file named at', origin);
    }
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
//# sourceMappingURL=pipeline-helmfile-release-files.9655.js.map
