export const id = 7300;
export const ids = [7300];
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


/***/ }),

/***/ 57300:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ namingOthers),
/* harmony export */   withOtherEnvironments: () => (/* binding */ withOtherEnvironments)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);
/* harmony import */ var _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30531);
/* harmony import */ var _secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91791);
/* harmony import */ var _revision_sides_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41256);
/* harmony import */ var _touched_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13213);







/** The plan of one environment, which then also says which others the change since `ref` touches. */
async function withOtherEnvironments(plan, { ref, project, shown }, flags, services) {
    const { runtime, redactor } = services;
    try {
        if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(project.path))
            return plan;
        const path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(project.path);
        const repository = await _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .Repository */ .L.around((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path) === 'directory' ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), runtime);
        if (!repository)
            return plan;
        // A shard is of one environment, and names none of the others' releases.
        const change = await (0,_touched_js__WEBPACK_IMPORTED_MODULE_6__/* .changeSince */ .Js)(ref, repository, { ...flags, shard: undefined }, services);
        return namingOthers(plan, await (0,_touched_js__WEBPACK_IMPORTED_MODULE_6__/* .surveyChange */ .dj)({ path, options: project.options, cwd: runtime.cwd }, change), shown);
    }
    catch (error) {
        const why = (0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_4__/* .describeSafely */ .s4)((0,_revision_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .returnUserError */ .Or)(error), runtime.cwd, redactor);
        return {
            ...plan,
            audit: undefined,
            notes: [`Whether this change touches other environments is not known: ${why}`, ...plan.notes],
        };
    }
}
function namingOthers(plan, surveyed, shown) {
    const others = surveyed.filter(({ name, isDeclared }) => isDeclared && !shown.includes(name));
    const named = (how) => others.flatMap(({ name, touched }) => (touched === how ? name : []));
    const [sure, unsure] = [named('yes'), named('maybe')];
    if (sure.length + unsure.length === 0)
        return plan;
    const note = (verb, names) => names.length > 0 ? [`This change ${verb} environments that this review does not show: ${names.join(', ')}`] : [];
    const notes = [...note('also touches', sure), ...note('may also touch', unsure), ...plan.notes];
    return { ...plan, alsoTouches: [...sure, ...unsure], notes };
}


/***/ }),

/***/ 11980:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ changedAmong),
/* harmony export */   E: () => (/* binding */ Reach)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34618);
/* harmony import */ var _clients_git_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70667);
/**
 * Says from text alone which files a folder's contents might read, so that a project which a change cannot reach is
 * never loaded. It errs towards too much: the reach is the folder itself, whatever a path in one of its files leads to
 * outside, and so on from there. A path counts up to its first template action or wildcard.
 *
 * For example, `apps/shop/helmfile.yaml` names `../../charts/web` and `../../env/{{ .Environment.Name }}.yaml`, and
 * `charts/web/Chart.yaml` names `file://../lib`. The reach of `apps/shop` is that folder, `charts/web`, `env` and
 * `charts/lib`.
 */





/** The kinds of file in which Helmfile, Helm, Kustomize or a hook finds a path. */
const MAY_NAME_PATHS = /(\.(ya?ml|gotmpl|tpl|tmpl|hcl|sh|bash|py|mk|jsonnet|libsonnet|cue)|^[^.]+)$/;
/** A path with a step of `..`, up to its end or to what stands for an unknown name. */
const UPWARD_PATH = /(?<![\w.])\.\.(?![\w.-])(?:\/[^\s"'`,;:|&<>()[\]{}*?$%\\]*)?(?=([[{*?$%]?))/g;
/** A file with one of these reads its neighbours by paths that have no `..`. */
const READS_NEIGHBOURS = /^(releases|helmfiles):|^#!|\b(read(File|Dir|DirEntries)|is(File|Dir)|exec|envExec)\b/m;
const MAX_READ_BYTES = 2_000_000;
/** Links that lead into each other give a longer path each time. */
const MAX_PATH_LENGTH = 1000;
const SYMBOLIC_LINK = '120000';
class Reach {
    #root;
    /** Every tracked file, under itself and under each folder above it. */
    #filesAt = new Map();
    #links = new Set();
    /** Words by which a file can get an absolute path into the checkout, from which it may go anywhere. */
    #anchors;
    #texts = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_4__/* .Once */ .a();
    /** `entries` are the lines of `git ls-files --stage`. */
    constructor(root, entries, env) {
        this.#root = root;
        for (const entry of entries) {
            const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, entry.slice(entry.indexOf('\t') + 1));
            if (entry.startsWith(SYMBOLIC_LINK))
                this.#links.add(file);
            else if (!MAY_NAME_PATHS.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file)))
                continue;
            for (let path = file; path.length >= root.length && path !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path); path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) {
                if (!this.#filesAt.get(path)?.push(file))
                    this.#filesAt.set(path, [file]);
            }
        }
        const variables = Object.keys(env).filter((name) => name !== '_' && (0,_clients_git_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathInside */ ._)(root, env[name] ?? '') !== undefined);
        this.#anchors = [
            root + node_path__WEBPACK_IMPORTED_MODULE_1__.sep,
            '--show-toplevel',
            ...variables.flatMap((name) => [`"${name}"`, `$${name}`, `\${${name}`]),
        ];
    }
    static async of(repository, env) {
        return new Reach(repository.root, await repository.list(['ls-files', '-z', '--stage']), env);
    }
    /**
     * `start` and what it leads to, as files and folders. Paths in a base or a script begin in `directory`. Under
     * `onlySpecific`, a path to that folder or to one above it is not followed, since it says nothing of what is read.
     */
    from(start, directory, { onlySpecific = false } = {}) {
        const reached = new Set(start);
        const add = (path) => {
            // A path that is tried from the wrong folder may land above the repository, which must not count as all of it.
            if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(this.#root, path) && !(onlySpecific && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(path, directory)))
                reached.add(path);
        };
        const seen = new Set();
        // A set also visits what is added to it along the way.
        for (const path of reached) {
            if (path === this.#root)
                return [path];
            for (const link of this.#links) {
                if (path.startsWith(link + node_path__WEBPACK_IMPORTED_MODULE_1__.sep) && path.length < MAX_PATH_LENGTH)
                    add(this.#through(link, path));
            }
            for (const file of this.#filesAt.get(path) ?? []) {
                if (!seen.has(file))
                    for (const next of this.#namedIn(file, directory))
                        add(next);
                seen.add(file);
            }
        }
        return [...reached];
    }
    /** Empty for anything but a file of a modest size. */
    textOf(file) {
        return this.#texts.get(file, () => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(file) === 'file' && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size <= MAX_READ_BYTES ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8') : '');
    }
    /** Where a path really lies that goes through a link. */
    #through(link, path) {
        try {
            return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(link), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(link)) + path.slice(link.length);
        }
        catch {
            // It is not checked out, or not as a link.
            return link;
        }
    }
    #namedIn(file, directory) {
        if (this.#links.has(file))
            return [this.#through(file, file)];
        const text = this.textOf(file).replace(/^\s*#(?!!).*/gm, '');
        const paths = [...text.matchAll(UPWARD_PATH)].map(([path, unknown]) => unknown ? path.replace(/\/[^/]*$/, '') : path);
        const named = paths.flatMap((path) => [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), path), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, path)]);
        if (this.#anchors.some((word) => text.includes(word)))
            named.push(this.#root);
        return READS_NEIGHBOURS.test(text) ? [...named, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file)] : named;
    }
}
/** The changed paths that lie in one of these, or that hold one, as a submodule does. */
function changedAmong(paths, changed) {
    const holds = (outer, inner) => inner === outer || inner.startsWith(outer + node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
    return changed.filter((one) => paths.some((path) => holds(path, one) || holds(one, path)));
}


/***/ }),

/***/ 13213:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ strayFiles),
/* harmony export */   Dj: () => (/* binding */ withinReach),
/* harmony export */   Js: () => (/* binding */ changeSince),
/* harmony export */   dj: () => (/* binding */ surveyChange)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76245);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34618);
/* harmony import */ var _clients_git_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39810);
/* harmony import */ var _helmfile_survey_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53563);
/* harmony import */ var _revision_absolute_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47338);
/* harmony import */ var _revision_revision_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89979);
/* harmony import */ var _footprint_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57684);
/* harmony import */ var _reach_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11980);
/**
 * Says which environments of a project a change touches, without running a hook or an `exec`. Each environment is
 * surveyed at the head, and at the base too if it reads a changed file. It is touched if the two surveys differ, or if a
 * file changed that it uses unread, such as one of its charts.
 *
 * A program can read anything. So an environment with a `prepare` hook or an `exec`, or one that does not load, may
 * also be touched by a changed file of the project that no environment is seen to read.
 *
 * For example, every environment has the hook `./generate.sh`. An edit of `env/live.yaml` touches `live` alone, and so
 * does an edit of the helmfile under `environments.live`. An edit of `inputs/list.txt`, which nothing names, may touch all.
 */









/** Files for people and for the repository's own tools, which no hook is taken to read unless it names them. */
const PAPERWORK = /\.(md|rst|adoc|png|jpe?g|gif|svg)$|(^|[\\/])(\.git\w+|LICENSE|CODEOWNERS)($|[\\/])/;
async function changeSince(ref, repository, flags, services) {
    const [changes, reach] = await Promise.all([
        (0,_clients_git_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesSince */ .s)(ref, repository),
        _reach_js__WEBPACK_IMPORTED_MODULE_7__/* .Reach */ .E.of(repository, services.runtime.env),
    ]);
    return { ...changes, repository, reach, flags, services };
}
/** The changed files in git that a project might read, by its text alone. */
function withinReach(path, { reach, tracked }, changed = tracked) {
    return (0,_reach_js__WEBPACK_IMPORTED_MODULE_7__/* .changedAmong */ .D)(reach.from([(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)], (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)), changed);
}
/**
 * `default`, the project's own environment if it names one, and each that either side declares. `foreign` are changed
 * files that belong to another project, so that a program is not suspected of reading them.
 */
async function surveyChange(project, change, foreign = []) {
    const sides = sidesOf(project, change);
    const surveyed = [];
    const declared = new Set();
    // A set also visits what is added to it along the way.
    const names = new Set(['default', project.options.environment || 'default', ...(change.flags.environments ?? [])]);
    for (const name of names) {
        const head = await sides.head(name);
        const base = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .R)(() => sides.base(name));
        const evidence = await evidenceOf(head, base, change);
        surveyed.push({ name, head, base, ...evidence });
        for (const other of [...head.declared, ...(evidence.earlier?.declared ?? [])]) {
            declared.add(other);
            if (names.size < _helmfile_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_ENVIRONMENTS */ .U9)
                names.add(other);
        }
    }
    const readByAny = new Set(surveyed.flatMap(({ read }) => read));
    const known = new Set([...foreign, ...readByAny, ...surveyed.flatMap(({ used }) => used)]);
    const hasStrayFile = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .R)(() => strayFiles(withinReach(project.path, change), known, change).length > 0);
    return surveyed.map(({ name, head, base, earlier, read, used, named, reached }) => {
        const isSure = earlier?.digest !== head.digest || used.length > 0;
        const isSuspect = () => named.length > 0 ||
            reached.some((path) => !readByAny.has(path)) ||
            (read.length > 0 && !head.isExact) ||
            ((head.hasPrepareHooks || !head.isExact) && hasStrayFile());
        const touched = isSure ? 'yes' : isSuspect() ? 'maybe' : 'no';
        const isDeclared = declared.size === 0 || declared.has(name);
        return { name, isDeclared, touched, head, base, claimed: [...read, ...used, ...named, ...reached] };
    });
}
function strayFiles(changed, known, { repository }) {
    return changed.filter((path) => !known.has(path) && !PAPERWORK.test(path.slice(repository.root.length)));
}
function sidesOf({ path, options, cwd }, { commit, repository, flags, services }) {
    const { host, runtime } = services;
    const opened = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .R)(() => (0,_revision_revision_js__WEBPACK_IMPORTED_MODULE_5__/* .openRevision */ .k)(commit, options, path, { ...runtime, cwd }, services.copies));
    return {
        head: (environment) => (0,_footprint_js__WEBPACK_IMPORTED_MODULE_6__/* .footprintOf */ .b)({ ...options, environment }, { host, flags, root: repository.root, place: { cwd, env: runtime.env } }),
        async base(environment) {
            const revision = await opened();
            if (!revision.hasHelmfile)
                return undefined;
            const { root, checkout } = revision;
            const variables = Object.entries(runtime.env).map(([name, value]) => [
                name,
                (0,_revision_absolute_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .variableAtBase */ .h)(name, value, revision),
            ]);
            const place = { cwd: revision.cwd, env: Object.fromEntries(variables) };
            const atBase = { ...flags, values: flags.values?.map(revision.counterpart) };
            const found = await (0,_footprint_js__WEBPACK_IMPORTED_MODULE_6__/* .footprintOf */ .b)({ ...revision.options, environment }, { host, flags: atBase, root, place });
            const inCheckout = (one) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(root, one) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(checkout, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeInside */ .JA)(root, one) ?? '') : one;
            // What the base read from the checkout, by an absolute path, is the head's version and shows no change.
            const unseen = found.read.filter((one) => !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(root, one)).map((one) => ({ path: one, directory: cwd }));
            return { ...found, read: found.read.map(inCheckout), used: unseen };
        },
    };
}
async function evidenceOf(head, base, { tracked, untracked, reach }) {
    const changed = [...tracked, ...untracked];
    // The base can only differ if the head read a changed file, or if a wildcard no longer finds a deleted one.
    const mayDiffer = (0,_reach_js__WEBPACK_IMPORTED_MODULE_7__/* .changedAmong */ .D)(head.read, changed).length > 0 || tracked.some((path) => !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOfPath */ .Bs)(path));
    const earlier = mayDiffer ? await base() : head;
    const used = [...head.used, ...(earlier && earlier !== head ? earlier.used : [])];
    const paths = [...new Set(used.map(({ path }) => path))];
    const reached = [...new Set(used.map(({ directory }) => directory))].flatMap((directory) => {
        const start = used.flatMap((one) => (one.directory === directory ? one.path : []));
        return reach.from(start, directory, { onlySpecific: true });
    });
    const texts = head.hasPrepareHooks || !head.isExact ? paths.map((path) => reach.textOf(path)) : [];
    const said = [...head.words, ...texts.filter((text) => text.startsWith('#!'))].join('\n');
    return {
        earlier,
        read: (0,_reach_js__WEBPACK_IMPORTED_MODULE_7__/* .changedAmong */ .D)([...head.read, ...(earlier?.read ?? [])], changed),
        used: (0,_reach_js__WEBPACK_IMPORTED_MODULE_7__/* .changedAmong */ .D)(paths, changed),
        named: tracked.filter((path) => said.includes((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path))),
        reached: (0,_reach_js__WEBPACK_IMPORTED_MODULE_7__/* .changedAmong */ .D)(reached, tracked),
    };
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-projects-footprint.7300.js.map
