export const id = 3981;
export const ids = [3981];
export const modules = {

/***/ 72044:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ impliedPaths)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53948);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72095);
// A command line often runs a file without spelling out its path. No shell is run to find out which, so this reads the
// usual forms: `$PWD/ops/migrate.sh`, `cd ops && ./migrate.sh`, `jobs/*.yaml`, `kubectl apply -f jobs/` and `make migrate`.




const SEPARATORS = /[\s=;|&<>()]+/;
const CHANGES_FOLDER = ['cd', 'pushd', '-C', '--directory'];
const TAKES_FOLDER = ['-f', '--filename', '-k', '--kustomize'];
const MAKEFILES = ['GNUmakefile', 'makefile', 'Makefile'];
/** What stands for a folder that only the shell knows: `$PWD/`, `${ROOT}/` or `$(git rev-parse --show-toplevel)/`. */
const UNKNOWN_FOLDER = /(\$\w+|\$\{[^}]*\}|\$\([^)]*\)|`[^`]*`)\//g;
const UNKNOWN = '$/';
/** The existing files and folders that a command, run in `directory`, names or implies. */
function impliedPaths(line, directory) {
    const words = line.join(' ').replace(/["']/g, '').replace(UNKNOWN_FOLDER, UNKNOWN).split(SEPARATORS).filter(Boolean);
    const folders = new Set([directory]);
    const found = new Set();
    for (const [index, word] of words.entries()) {
        const before = words[index - 1] ?? '';
        for (const path of matchesOf(word, [...folders], directory)) {
            if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path) === 'file')
                found.add(path);
            else if (CHANGES_FOLDER.includes(before))
                folders.add(path);
            // `.` would stand for the whole project.
            else if (TAKES_FOLDER.includes(before) && !withParents(directory).includes(path))
                found.add(path);
        }
    }
    const runsMake = words.some((word) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(word) === 'make');
    const makefiles = runsMake ? [...folders].flatMap((folder) => MAKEFILES.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, name))) : [];
    return [...new Set([...found, ...makefiles.filter((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path) === 'file')])];
}
function matchesOf(word, folders, directory) {
    const isUnknown = word.startsWith(UNKNOWN);
    const pattern = isUnknown ? word.slice(UNKNOWN.length) : word;
    // A bare `*` is more often a part of SQL or of a schedule than a glob.
    if (!/^(?!\/)[\w./@+*-]{1,200}$/.test(pattern) || /^[*/]+$/.test(pattern))
        return [];
    if (!isUnknown)
        return folders.flatMap((folder) => readableMatches(folder, pattern));
    const candidates = withParents(directory).map((folder) => readableMatches(folder, pattern));
    return candidates.find((paths) => paths.length > 0) ?? [];
}
/** A word need not be a path at all, so a folder that may not be read is no error. */
function readableMatches(folder, pattern) {
    try {
        return (0,_glob_js__WEBPACK_IMPORTED_MODULE_3__/* .expandGlob */ .h)(folder, pattern);
    }
    catch (error) {
        return (0,_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreUserError */ .G)(error) ?? [];
    }
}
function withParents(folder) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder) === folder ? [folder] : [folder, ...withParents((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder))];
}


/***/ }),

/***/ 58195:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderForRelease),
/* harmony export */   j: () => (/* binding */ resolvePatches)
/* harmony export */ });
/* harmony import */ var _lang_values_merge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78171);
/* harmony import */ var _loading_layers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48094);
/* harmony import */ var _release_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75182);
/* harmony import */ var _rendering_renderer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80617);
/* harmony import */ var _rendering_template_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97511);
/* harmony import */ var _values_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54839);






/** Reads and renders a release's patches. In their templates `.Values` has the release's `values` on top. */
async function resolvePatches(state, release, host, values) {
    const { spec } = release;
    const files = new _release_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseFiles */ .D(state, release, host, 'patches');
    const lookup = { role: 'patch file', handler: spec.missingFileHandler ?? state.spec.missingFileHandler };
    const stateAndReleaseValues = () => {
        const own = values.documents.filter(({ from }) => from === 'values');
        const merged = own.map(({ source }) => (0,_values_text_js__WEBPACK_IMPORTED_MODULE_5__/* .parseValues */ .Qc)(source, state.yamlRules)).reduce(_lang_values_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeSparse */ .hx, new Map());
        return (0,_lang_values_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeSparse */ .hx)((0,_loading_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .stateValuesOf */ .Th)(state), merged);
    };
    const resolve = async (key) => {
        const pieces = await files.render(await files.read(spec[key], lookup), stateAndReleaseValues);
        await files.renderer.answers.fetch(pieces.flatMap((piece) => files.referencesOf(piece)));
        return pieces.map((piece) => files.documentOf(piece).source);
    };
    return {
        jsonPatches: await resolve('jsonPatches'),
        strategicMergePatches: await resolve('strategicMergePatches'),
        transformers: await resolve('transformers'),
        inputs: files.renderer.inputs.list(),
    };
}
/** Renders a file, such as a raw manifest, with the release's template objects. Its paths start in `directory`. */
async function renderForRelease(state, release, host, source, directory) {
    const renderer = new _rendering_renderer_js__WEBPACK_IMPORTED_MODULE_3__/* .Renderer */ .A(host, state, (0,_rendering_template_data_js__WEBPACK_IMPORTED_MODULE_4__/* .purposeOf */ .eK)(source.originAt(0).file.path, release));
    const rendered = await renderer.run(state.environment, (render, wrapValues) => render(source, (0,_rendering_template_data_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseData */ .YK)(state, wrapValues((0,_loading_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .stateValuesOf */ .Th)(state)), wrapValues)(release.spec), directory));
    return { source: rendered, inputs: renderer.inputs.list() };
}


/***/ }),

/***/ 53563:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H3: () => (/* binding */ surveyEnvironments),
/* harmony export */   U9: () => (/* binding */ MAX_ENVIRONMENTS),
/* harmony export */   ce: () => (/* binding */ surveyContext),
/* harmony export */   rh: () => (/* binding */ mayStandFor)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _secrets_sources_placeholder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35645);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16378);
/* harmony import */ var _modes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15977);




/** Stops a template that derives a new environment's name from the current one, and so would never end. */
const MAX_ENVIRONMENTS = 1000;
const UNKNOWN = (0,_secrets_sources_placeholder_js__WEBPACK_IMPORTED_MODULE_1__/* .placeholderFor */ .fr)('unknown');
/** Every placeholder starts with the same twelve characters and has the same length. */
const PLACEHOLDER = new RegExp(`${UNKNOWN.slice(0, 12)}.{${UNKNOWN.length - 12}}`, 'i');
/** A context that needs no key and no variable, and starts no program. `onMadeUp` is told of each `exec`. */
function surveyContext(real, onMadeUp, place = real.runtime) {
    const sources = (0,_secrets_sources_placeholder_js__WEBPACK_IMPORTED_MODULE_1__/* .placeholderSecretSources */ .gL)({ runtime: place });
    const variable = (name, required) => sources.variable(name) || (required ? UNKNOWN : undefined);
    const onUnrecorded = () => {
        onMadeUp();
        return UNKNOWN;
    };
    const { cwd, env } = place;
    return (0,_modes_js__WEBPACK_IMPORTED_MODULE_3__/* .inMode */ .BE)(real, 'survey', {
        placeholders: { ...sources, variable },
        recorded: new Map(),
        onUnrecorded,
        place: { cwd, env },
    });
}
/** Loads a helmfile for `default`, for `options.environment`, and for each environment that those loads come across. */
async function surveyEnvironments(options, real) {
    const surveys = [];
    const declared = new Set();
    // A set also visits what is added to it along the way.
    const environments = new Set(['default', options.environment || 'default']);
    for (const environment of environments) {
        let hasMadeUpOutput = false;
        const host = surveyContext(real, () => (hasMadeUpOutput = true));
        const load = { ...options, environment, ignoreLock: true };
        const { attempt, result } = await (0,_load_js__WEBPACK_IMPORTED_MODULE_2__/* .attemptLoad */ .e)(load, host);
        const hasFailed = result instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo;
        if (hasFailed)
            real.runtime.log.debug(`cannot load ${options.file} for ${environment}: ${result.message}`);
        const isComplete = !hasFailed && !hasMadeUpOutput;
        const states = hasFailed ? [] : result.states;
        surveys.push({ environment, states, isComplete, files: [...attempt.filesRead] });
        for (const name of attempt.declaredEnvironments) {
            declared.add(name);
            if (environments.size < MAX_ENVIRONMENTS)
                environments.add(name);
        }
    }
    return surveys.map((one) => ({ ...one, isDeclared: declared.size === 0 || declared.has(one.environment) }));
}
/** Whether a name from a survey could be this one, if its placeholders had their real values. */
function mayStandFor(surveyed, name) {
    const literals = surveyed.split(PLACEHOLDER).map((part) => part.replace(/\W/g, '\\$&'));
    return new RegExp(`^${literals.join('.*')}$`).test(name);
}


/***/ }),

/***/ 25464:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OG: () => (/* binding */ findProjects),
/* harmony export */   lj: () => (/* binding */ defaultRootOf)
/* harmony export */ });
/* unused harmony export isHelmfile */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);
/* harmony import */ var _clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94619);
/* harmony import */ var _helmfile_format_helmfile_keys_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96340);
/* harmony import */ var _helmfile_glob_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72095);
/**
 * Finds a repository's projects from the names and the text of its files, without loading any.
 *
 * For example, among `helmfile.yaml`, `apps/shop/helmfile.yaml` and `edge/helmfile.d/10-dns.yaml`, where the first lists
 * `apps/{{ .Values.team }}/helmfile.yaml` under `helmfiles`, the projects are `helmfile.yaml` and `edge/helmfile.d`.
 */






const DEFAULT_NAME = /^helmfile\.ya?ml(\.gotmpl)?$/;
const FOLDER_NAME = 'helmfile.d';
const YAML_NAME = /\.(ya?ml|gotmpl)$/;
const HELMFILE_KEY = '^(releases|helmfiles|bases):';
/** Such a key, with the lines up to the next top-level key. */
const INCLUDES = /^(?:helmfiles|bases):(.*(?:\n(?![\w-]+:).*)*)/gm;
/** The projects on the disk that git tracks or could track, by path. A sub-helmfile or a base is none. */
async function findProjects(repository) {
    const [named, keyed] = await Promise.all([
        repository.list(['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', '*helmfile.*']),
        repository
            .list(['grep', '-lzE', '--untracked', '-e', HELMFILE_KEY, '--', '*.yaml', '*.yml', '*.gotmpl'])
            .catch(_clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .noAnswer */ .qE),
    ]);
    const onDisk = (names) => names.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root, name)).filter((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path) === 'file');
    const files = new Set([
        ...onDisk(named).filter(defaultRootOf),
        ...onDisk(keyed ?? []).filter((path) => isHelmfile((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'))),
    ]);
    const includes = new Map();
    for (const file of files) {
        const path = defaultRootOf(file) ?? file;
        const others = includedBy(file).filter((other) => other !== path);
        includes.set(path, [...(includes.get(path) ?? []), ...others]);
    }
    const projects = [...includes.keys()].sort().map((path) => {
        // A set also visits what is added to it along the way.
        const included = new Set(includes.get(path));
        for (const one of included)
            for (const next of includes.get(one) ?? [])
                included.add(next);
        const hasDefaultName = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) === FOLDER_NAME || DEFAULT_NAME.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
        return { path, hasDefaultName, included: [...included] };
    });
    // The default at the top is deployed by a bare `hf apply`, whoever else includes it. Helmfiles that include each other
    // are kept, so that loading them reports the cycle.
    const isPartOf = (part, whole) => whole.included.includes(part.path) && !part.included.includes(whole.path);
    return projects.filter((one) => (one.hasDefaultName && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(one.path) === repository.root) || !projects.some((other) => isPartOf(one, other)));
}
/** The project that a file begins or belongs to by Helmfile's default names, if it does. */
function defaultRootOf(file) {
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file)) === FOLDER_NAME)
        return YAML_NAME.test(file) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file) : undefined;
    return DEFAULT_NAME.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file)) ? file : undefined;
}
/** Kustomizations have `bases` too, and a chart's values may have `releases`. Most of their other keys give them away. */
function isHelmfile(text) {
    const keys = [...text.matchAll(/^([a-zA-Z][\w-]*):(?![ \t]*&)/gm)].map(([, key]) => key);
    const foreign = keys.filter((key) => !Object.hasOwn(_helmfile_format_helmfile_keys_js__WEBPACK_IMPORTED_MODULE_4__/* .stateShape */ .z.keys, key));
    if (foreign.includes('kind') || foreign.length * 2 > keys.length)
        return false;
    if (keys.includes('helmfiles'))
        return true;
    if (keys.includes('releases') && /\b(chart|inherit):|<<:|\{\{/.test(text))
        return true;
    return [...text.matchAll(INCLUDES)].some(([, list = '']) => /\.(ya?ml|gotmpl)\b/.test(list));
}
/** The paths under `helmfiles` and `bases`, with each template action taken for a wildcard. */
function includedBy(file) {
    const lists = [...(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8').matchAll(INCLUDES)].map(([, list = '']) => list);
    const words = lists.flatMap((list) => list
        .replace(/(^|\s)#.*/g, '')
        .replace(/\{\{.*?\}\}/g, '*')
        .split(/[\s"',[\]{}\\]+/));
    // A word that is all wildcard is a line such as `{{ end }}`, and one with a colon is a key or an address.
    const paths = words.filter((word) => /\w/.test(word) && !word.includes(':'));
    return paths
        .flatMap((pattern) => (0,_helmfile_glob_js__WEBPACK_IMPORTED_MODULE_5__/* .expandGlob */ .h)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), pattern))
        .flatMap((path) => ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path) === 'directory' ? [path, ...(0,_helmfile_glob_js__WEBPACK_IMPORTED_MODULE_5__/* .expandGlob */ .h)(path, '*.y*ml*')] : path))
        .flatMap((path) => ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(file, path) ? [] : [path, defaultRootOf(path) ?? []].flat()));
}


/***/ }),

/***/ 57684:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ footprintOf)
/* harmony export */ });
/* unused harmony export environmentsWrittenIn */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76245);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11455);
/* harmony import */ var _base_system_runtime_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35939);
/* harmony import */ var _helmfile_implied_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72044);
/* harmony import */ var _helmfile_load_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(16378);
/* harmony import */ var _helmfile_release_patches_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58195);
/* harmony import */ var _helmfile_release_values_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(81790);
/* harmony import */ var _helmfile_survey_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(53563);
/* harmony import */ var _release_selection_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(75231);
/* harmony import */ var _revision_sides_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(41256);













const SHELL_SEPARATORS = /[\s"'=;,|&<>()]+/;
async function footprintOf(options, surveying) {
    let isExact = true;
    const host = (0,_helmfile_survey_js__WEBPACK_IMPORTED_MODULE_10__/* .surveyContext */ .ce)(surveying.host, () => (isExact = false), surveying.place);
    const { attempt, result } = await (0,_helmfile_load_js__WEBPACK_IMPORTED_MODULE_7__/* .attemptLoad */ .e)({ ...options, onlyNeededSecrets: false }, host);
    const gathered = new Gathered();
    const files = [...attempt.filesRead];
    gathered.read.push(...files.map(({ path }) => path));
    gathered.read.push(...attempt.namedFiles.flatMap(({ location, exists }) => (exists ? [] : location)));
    const { cwd } = host.runtime;
    if (surveying.flags.verify)
        gathered.used.push({ path: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, surveying.flags.verify), directory: cwd });
    let failure;
    try {
        if (result instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo)
            throw result;
        const selections = (0,_release_selection_js__WEBPACK_IMPORTED_MODULE_11__/* .selectionsOf */ .jy)(result, surveying.flags, _base_system_runtime_js__WEBPACK_IMPORTED_MODULE_5__/* .silentLog */ .a);
        for (const { state, releases } of selections)
            gathered.addState(state, releases.length > 0);
        for (const { state, release } of surveying.skipsReleases ? [] : (0,_release_selection_js__WEBPACK_IMPORTED_MODULE_11__/* .targetsOf */ .QR)(selections))
            await gathered.addRelease(state, release, host, surveying.flags);
    }
    catch (error) {
        failure = (0,_revision_sides_js__WEBPACK_IMPORTED_MODULE_12__/* .returnUserError */ .Or)(error);
    }
    const { releases, faults, read, used, words, facts, hasPrepareHooks } = gathered;
    const written = failure ? files.flatMap(({ text }) => environmentsWrittenIn(text)) : [];
    return {
        declared: [...new Set([...attempt.declaredEnvironments, ...written])],
        failure,
        releases,
        faults,
        digest: (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .sc)(JSON.stringify(failure?.message ?? facts, asJson).replaceAll(escaped(surveying.root), '')),
        // A change names the file behind a link.
        read: [...new Set(read)].flatMap((path) => ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)(path) ? [path, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)] : path)),
        used,
        words,
        isExact: isExact && !failure,
        hasPrepareHooks,
    };
}
class Gathered {
    releases = [];
    faults = [];
    read = [];
    used = [];
    words = [];
    /** What goes into the digest. */
    facts = [];
    hasPrepareHooks = false;
    addState(state, hasReleases) {
        const { helmDefaults, hooks, spec } = state;
        this.#addInputs(state.inputs, state);
        this.#addHooks(hooks, state);
        if (!hasReleases)
            return;
        this.facts.push(helmDefaults, spec.apiVersions, spec.kubeVersion, spec.helmBinary, spec.kustomizeBinary);
        this.facts.push(state.repositories.map(({ name, url, oci }) => [name, url, oci]));
        const { postRenderer, postRendererArgs, args, diffArgs, templateArgs, syncArgs } = helmDefaults;
        this.#addCommand([postRenderer, postRendererArgs, args, diffArgs, templateArgs, syncArgs], state);
    }
    async addRelease(state, release, host, flags) {
        const { spec } = release;
        this.releases.push(release);
        this.facts.push(release.id, release.chart, release.version, release.installed, spec);
        if (!release.installed)
            return;
        this.#addHooks(spec.hooks ?? [], state);
        this.#addCommand([spec.postRenderer, spec.postRendererArgs, flags.postRenderer], state);
        const charts = [release.chart, ...(spec.dependencies ?? []).map(({ chart }) => chart)];
        const files = [...(spec.set ?? []), ...(spec.setString ?? [])].map(({ file }) => file);
        this.#use([...charts, ...files], state);
        // A folder without `Chart.yaml` may hold manifests that are templates.
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(state.directory, release.chart);
        if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)(folder) === 'directory' && !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'Chart.yaml')))
            this.facts.push(state.values);
        try {
            const values = await (0,_helmfile_release_values_js__WEBPACK_IMPORTED_MODULE_9__/* .resolveReleaseValues */ .U)(state, release, host, { extraFiles: flags.values });
            const { inputs, ...patches } = await (0,_helmfile_release_patches_js__WEBPACK_IMPORTED_MODULE_8__/* .resolvePatches */ .j)(state, release, host, values);
            this.#addInputs([...values.inputs, ...inputs], state);
            const sources = [...values.documents.map(({ source }) => source), ...Object.values(patches).flat()];
            this.facts.push(values.assignments, ...sources.map(({ text }) => text));
        }
        catch (error) {
            // With no values to compare, all that they would be made from counts.
            const fault = (0,_revision_sides_js__WEBPACK_IMPORTED_MODULE_12__/* .returnUserError */ .Or)(error);
            const entries = [spec.values, spec.secrets, spec.jsonPatches, spec.strategicMergePatches, spec.transformers];
            const paths = entries.flat().map((one) => (one?.kind === 'path' ? (spec.valuesPathPrefix ?? '') + one.path : ''));
            this.faults.push(fault);
            this.facts.push(fault.message, state.values);
            this.#use(paths, state);
        }
    }
    #addInputs(inputs, state) {
        for (const input of inputs) {
            if (input.kind === 'file')
                this.read.push(input.path);
            // The placeholder of a file that is encrypted as a whole shows no change.
            if (input.kind === 'encrypted file' && input.path !== state.path)
                this.#use([input.path], state);
            if (input.kind === 'reference')
                this.words.push(input.text);
            if (input.kind === 'command')
                this.#addCommand([input.command], state);
        }
    }
    #addHooks(hooks, state) {
        this.facts.push(hooks);
        for (const { command, args, events, kubectlApply } of hooks) {
            // Its templates are rendered only when it runs.
            if ([command, ...(args ?? [])].some((text) => text?.includes('Values')))
                this.facts.push(state.values);
            this.hasPrepareHooks ||= Boolean(events?.includes('prepare'));
            const { filename, kustomize } = (Array.isArray(kubectlApply) ? {} : (kubectlApply ?? {}));
            this.#addCommand([command, args, filename, kustomize], state);
        }
    }
    #addCommand(parts, state) {
        const words = parts.flat().flatMap((text) => text?.split(SHELL_SEPARATORS) ?? []);
        this.words.push(...words);
        const line = parts.flat().flatMap((text) => text ?? []);
        this.#use((0,_helmfile_implied_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .impliedPaths */ .N)(line, state.directory), state);
        // A word such as `.` or `..` would stand for the whole project.
        this.#use(words.filter((word) => /^[\w./@+-]{1,200}$/.test(word) && /\w/.test(word)), state);
    }
    #use(paths, { directory, workingDirectory }) {
        for (const folder of new Set([directory, workingDirectory])) {
            for (const path of paths)
                if (path)
                    this.used.push({ path: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, path), directory });
        }
    }
}
/** The keys under `environments`, for a helmfile that fails before it has declared them. */
function environmentsWrittenIn(text) {
    return [...text.matchAll(/^environments:.*((?:\n(?![\w-]+:|---).*)*)/gm)].flatMap(([, block = '']) => {
        const keys = [...block.matchAll(/^( +)["']?([\w.-]+)["']?:/gm)];
        const indent = /^( +)[^\s#]/m.exec(block.replace(/^\s*\{\{.*\}\}\s*$/gm, ''))?.[1];
        return keys.flatMap(([, spaces, name]) => (spaces === indent && name ? name : []));
    });
}
/** Leaves out where things were written, so that a line which moves is no change. */
function asJson(key, value) {
    if (key === 'origin' && typeof value === 'object')
        return undefined;
    if (value instanceof Map)
        return [...value];
    return typeof value === 'bigint' ? `${value}` : value;
}
function escaped(text) {
    return JSON.stringify(text).slice(1, -1);
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-projects-footprint.3981.js.map
