export const id = 7475;
export const ids = [7475];
export const modules = {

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

/***/ 81790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ mergeReleaseValues),
  U: () => (/* binding */ resolveReleaseValues)
});

// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/lang/values/merge.js
var merge = __webpack_require__(78171);
// EXTERNAL MODULE: ./lib/lang/yaml/emit.js + 2 modules
var emit = __webpack_require__(66817);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
// EXTERNAL MODULE: ./lib/lang/values/json.js
var json = __webpack_require__(51093);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/places.js
var places = __webpack_require__(28389);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/references.js
var references = __webpack_require__(41691);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/assignments.js






function referencesOfAssignments({ set = [], setString = [] }, directory) {
    return [...set, ...setString].flatMap((entry) => (0,references/* referencesIn */.ii)(textsOf(entry), directory, (0,places/* originOf */.yv)(entry)));
}
/** `set`, `setString` and `env` as helm takes them. Their references must have been fetched. */
function assignmentsOf(spec, directory, renderer, host) {
    const sets = (spec.set ?? []).flatMap((entry) => !entry.value && entry.file ? fromFile(entry, entry.file, directory, renderer) : fromText('--set', entry, renderer));
    const strings = (spec.setString ?? []).flatMap((entry) => fromText('--set-string', entry, renderer));
    return [...sets, ...strings, ...(spec.env ?? []).map((entry) => fromVariable(entry, renderer, host))];
}
function textsOf({ value, values = [] }) {
    return value ? [value] : values.filter((item) => typeof item === 'string');
}
/** An entry with no value is dropped. */
function fromText(flag, entry, { answers }) {
    const { value, values = [] } = entry;
    if (!value && values.length === 0)
        return [];
    const text = (item) => {
        const filled = typeof item === 'string' ? answers.fill(item) : item;
        return escapeForSet(typeof filled === 'string' ? filled : (0,user_error/* placing */.Zx)((0,places/* originOf */.yv)(entry, 'values'), () => (0,json/* toJson */.aB)(filled)));
    };
    const secret = textsOf(entry).some(references/* holdsReference */.sm);
    return [{ ...common(entry), flag, value: value ? text(value) : `{${values.map(text).join(',')}}`, secret }];
}
function fromFile(entry, file, directory, { inputs }) {
    const path = (0,external_node_path_.resolve)(directory, file);
    const kind = (0,user_error/* placing */.Zx)((0,places/* originOf */.yv)(entry, 'file'), () => (0,paths/* kindOfPath */.Bs)(path));
    if (kind !== 'file') {
        throw new user_error/* UserError */.yo(`the file ${file} ${kind ? 'is a folder' : 'does not exist'}`, {
            origin: (0,places/* originOf */.yv)(entry, 'file'),
        });
    }
    inputs.add({ kind: 'file', path });
    return { ...common(entry), flag: '--set-file', value: path, secret: false };
}
function fromVariable(entry, { inputs }, { secrets }) {
    const name = entry.value ?? '';
    // Unlike `requiredEnv`, this takes an empty value.
    const value = secrets.variable(name) ?? secrets.variable(name, true);
    if (value === undefined)
        throw new user_error/* UserError */.yo(`the variable ${name} is not set`, { origin: (0,places/* originOf */.yv)(entry, 'value') });
    inputs.add({ kind: 'variable', name });
    return { ...common(entry), flag: '--set', value: escapeForSet(value), secret: false };
}
function common(entry) {
    return { name: escapeForSet(entry.name ?? ''), origin: (0,places/* originOf */.yv)(entry) };
}
/** Dots and backslashes are left to helm, so that a name can escape a dot. */
function escapeForSet(text) {
    return text.replace(/[{},]/g, '\\$&');
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/command-line-path.js
var command_line_path = __webpack_require__(88351);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/files.js
var helmfile_files = __webpack_require__(46670);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/environment.js
var environment = __webpack_require__(41193);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/release-files.js
var release_files = __webpack_require__(75182);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/values-text.js
var values_text = __webpack_require__(54839);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/release-values.js











/** Reads, renders and decrypts what helm is given for a release. Call it after the release's `prepare` hooks. */
async function resolveReleaseValues(state, release, host, options = {}) {
    const { spec } = release;
    const files = new release_files/* ReleaseFiles */.D(state, release, host, 'values');
    const { renderer } = files;
    const handler = spec.missingFileHandler ?? state.spec.missingFileHandler;
    const entries = await withReferencedPaths(spec.values ?? [], state, files);
    const values = await files.read(entries, { role: 'values file', prefix: spec.valuesPathPrefix, handler });
    const secretEntries = options.skipSecrets ? [] : (spec.secrets ?? []);
    const secrets = await Promise.all(secretEntries.map((entry) => decrypt(entry, release, files, host)));
    const pieces = await files.render([...values, ...secrets.flat()]);
    const references = pieces.flatMap((piece) => files.referencesOf(piece));
    await renderer.answers.fetch([...references, ...referencesOfAssignments(spec, state.directory)]);
    const documents = pieces.map((piece, index) => ({
        ...files.documentOf(piece),
        from: index < values.length ? 'values' : 'secrets',
    }));
    for (const path of options.extraFiles ?? [])
        documents.push(await commandLineDocument(path, state, files, host));
    const assignments = assignmentsOf(spec, state.directory, renderer, host);
    if (!options.skipSecrets)
        await Promise.all((0,environment/* closedFilesOf */.z3)(state.environment).map((file) => file.checkIntact()));
    return { documents, assignments, inputs: renderer.inputs.list() };
}
/** The documents as one map, which is what `write-values` writes. Assignments are not part of it. */
function mergeReleaseValues({ documents }, dialect = 'v3') {
    return documents.map(({ source }) => (0,values_text/* parseValues */.Qc)(source, dialect)).reduce(merge/* mergePlain */.hY, new Map());
}
/** An item that is itself a reference stands for a path, or for a whole map. */
async function withReferencedPaths(entries, state, files) {
    const { answers } = files.renderer;
    const paths = entries.filter((entry) => entry.kind === 'path').filter(({ path }) => (0,references/* holdsReference */.sm)(path));
    await answers.fetch(paths.map(({ path, origin }) => ({ text: path, directory: state.directory, origin, standsAs: 'item' })));
    return entries.map((entry) => {
        if (entry.kind !== 'path' || !(0,references/* holdsReference */.sm)(entry.path))
            return entry;
        const answer = answers.fill(entry.path);
        // Put the reference in as a key: it is replaced by its map when the document is written, and marks it secret.
        if (answer instanceof Map)
            return { kind: 'inline', values: new Map([[entry.path, new Map()]]), origin: entry.origin };
        if (typeof answer === 'string')
            return { ...entry, path: answer };
        throw new user_error/* UserError */.yo('this reference must name a path or a map', { origin: entry.origin });
    });
}
async function decrypt(entry, { spec }, files, host) {
    if (entry.kind === 'invalid')
        (0,helmfile_files/* refuseEntry */.n6)(entry);
    const { origin } = entry;
    const lookup = { role: 'secrets file', prefix: spec.valuesPathPrefix, handler: spec.missingFileHandler };
    // sops computes its MAC over the values in file order, so the keys must not be sorted.
    const encrypted = entry.kind === 'path'
        ? await files.find(entry.path, origin, lookup)
        : { path: `${origin.file.path}#${origin.offset}.yaml`, text: (0,emit/* toYaml */.f)(entry.values, 'v3', { keepOrder: true }) };
    if (!encrypted)
        return [];
    files.renderer.inputs.add({ kind: 'encrypted file', path: entry.kind === 'path' ? encrypted.path : origin.file.path });
    try {
        return [{ ...(0,release_files/* pieceOfFile */.U)(await host.secrets.decrypt(encrypted), encrypted.path), origin, secret: true }];
    }
    catch (error) {
        throw (0,user_error/* within */.ux)(error, 'in the secrets named at', origin);
    }
}
async function commandLineDocument(typed, state, files, host) {
    const wanted = { location: typed, directory: state.workingDirectory, role: 'values file', origin: undefined };
    const fetched = host.remote.isRemote(typed) ? await (0,helmfile_files/* locateOne */.d2)(wanted, host) : undefined;
    const path = fetched ?? (0,command_line_path/* resolveCommandLinePath */.l)(state, typed, host.runtime);
    files.renderer.inputs.add({ kind: 'file', path });
    return { source: (0,source/* sourceOf */.vz)((0,helmfile_files/* readNamedFile */.wh)(path, undefined)), secret: false, from: 'command line' };
}


/***/ }),

/***/ 39058:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ overlap),
/* harmony export */   e: () => (/* binding */ foldAssignments)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_values_copy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81478);
/* harmony import */ var _helmfile_set_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24173);
/* harmony import */ var _helmfile_value_path_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85794);




/** Helm reads a number in a values file as a float, and prints a float of this size or more with an exponent. */
const EXPONENT_FROM = 1000000n;
/** `values` as helm would have them after these `--set` and `--set-string` flags. */
function foldAssignments(values, assignments) {
    const inHelmsOrder = ['--set', '--set-string'].flatMap((flag) => assignments.filter((one) => one.flag === flag));
    const folded = (0,_lang_values_copy_js__WEBPACK_IMPORTED_MODULE_1__/* .deepCopy */ .A)(values);
    for (const one of inHelmsOrder) {
        (0,_helmfile_value_path_js__WEBPACK_IMPORTED_MODULE_3__/* .setValueAt */ .xK)(folded, stepsOf(one), (0,_helmfile_set_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .setValueOf */ .vL)(one.value, one.flag === '--set' ? typedForFile : String));
    }
    return folded;
}
/** Whether one sets the other's value, or something inside it. */
function overlap(one, other) {
    const steps = stepsOf(other);
    return stepsOf(one).every((step, depth) => depth >= steps.length || step === steps[depth]);
}
function stepsOf({ name, origin }) {
    const steps = name === '' ? [] : (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .placing */ .Zx)(origin, () => (0,_helmfile_value_path_js__WEBPACK_IMPORTED_MODULE_3__/* .parseValuePath */ .gI)(name));
    if (!steps[0])
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the name "${name}" must start with a key`, { origin });
    return steps;
}
function typedForFile(text) {
    const value = (0,_helmfile_set_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .typedValue */ .iG)(text);
    return typeof value === 'bigint' && (value >= EXPONENT_FROM || value <= -EXPONENT_FROM) ? String(value) : value;
}


/***/ }),

/***/ 17475:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CE: () => (/* binding */ addressRelease),
/* harmony export */   ao: () => (/* binding */ connectionOf),
/* harmony export */   es: () => (/* binding */ clusterOf),
/* harmony export */   fu: () => (/* binding */ withChart),
/* harmony export */   nC: () => (/* binding */ aboutRelease),
/* harmony export */   tV: () => (/* binding */ withValues),
/* harmony export */   vn: () => (/* binding */ prepareRelease)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34618);
/* harmony import */ var _helmfile_release_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81790);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65479);
/* harmony import */ var _values_arguments_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92765);






async function addressRelease(target, flags, services) {
    const { project, state, release, cluster } = target;
    const settings = (0,_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .helmSettings */ .S)(state, release, flags);
    services.redactor.add(settings.connection.HELM_KUBETOKEN ?? '');
    for (const name of [release.id, project.environment, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(release.chart)])
        services.redactor.allowName(name);
    return { project, state, release, cluster, settings, helm: await services.helm(state) };
}
/** The release's own cluster, or the one that it would be planned for. */
async function clusterOf({ cluster, settings, state }, services) {
    return cluster ?? services.cluster(settings, state);
}
/** The variables that send helm to the release's cluster. */
function connectionOf({ cluster, settings, relay }) {
    return relay ?? { ...settings.connection, ...cluster?.pin.helmVariables() };
}
/** Call it after the release's `prepare` hooks, which may write its values files or its chart. */
async function prepareRelease(target, flags, services) {
    return withChart(await withValues(target, flags, services), flags, services);
}
function withValues(target, flags, services) {
    return aboutRelease(target, async () => {
        const helmRelease = await addressRelease(target, flags, services);
        const { state, release, helm } = helmRelease;
        const extraFiles = [...(flags.values ?? [])];
        const resolved = await (0,_helmfile_release_values_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveReleaseValues */ .U)(state, release, services.host, { extraFiles });
        const values = { ...resolved, readsWholeFiles: helm.version.major === 4 };
        const sets = flags.set ?? [];
        return { ...helmRelease, values, sets, valuesCall: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .R)(() => (0,_values_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesCall */ .t)(values, sets, services)) };
    });
}
function withChart(valued, flags, services) {
    return aboutRelease(valued, async () => {
        const { project, state, release, values, helm, settings } = valued;
        const chart = await (await services.charts()).prepare({
            project,
            state,
            release,
            values,
            helm,
            host: services.host,
            includeCrds: flags.includeCrds ?? !settings.skipCrds,
            isFreshCopy: flags.isFreshCopy,
        });
        return { ...valued, chart };
    });
}
/** Makes a failure of `work` name the release and the place where it is declared. */
async function aboutRelease({ release }, work) {
    try {
        return await work();
    }
    catch (error) {
        // Releases share some failures, such as a missing helm, and each would add a line to the one error.
        const chain = error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo ? error.chain : [];
        const earlier = chain.findIndex(({ label }) => label.startsWith('in release '));
        if (earlier >= 0)
            chain.splice(earlier, 1);
        throw (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(error, `in release ${release.id}, declared at`, release.origin);
    }
}


/***/ }),

/***/ 65479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ helmSettings),
/* harmony export */   W: () => (/* binding */ checkDeployable)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62682);
/* harmony import */ var _helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28389);




/** Helm keeps these for itself, and refuses them as release labels. */
const RESERVED_LABELS = ['name', 'owner', 'status', 'version', 'createdAt', 'modifiedAt'];
const DEFAULT_HISTORY = 10;
/** Weighs a release's keys, `helmDefaults` and the command line, each key by Helmfile's rule for it. */
function helmSettings(state, release, flags) {
    const { spec } = release;
    const defaults = state.helmDefaults;
    const own = (key) => spec[key] ?? defaults[key];
    const any = (key) => Boolean(spec[key] || flags[key] || defaults[key]);
    const first = (key) => spec[key] || flags[key] || defaults[key] || '';
    const args = (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .parseExtraFlags */ .bL)(flags.args, defaults.args);
    const syncArgs = (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .parseExtraFlags */ .bL)(flags.syncArgs || defaults.syncArgs);
    // Extra arguments come last on helm's command line, so they decide which cluster it reaches.
    const connectionFlags = [...syncArgs, ...args].filter(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .isConnectionFlag */ .$g);
    const unconnected = (list) => list.filter((flag) => !(0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .isConnectionFlag */ .$g)(flag));
    const waits = flags.wait || own('wait');
    return {
        name: release.name,
        namespace: (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .lastValue */ .ku)(args, '--namespace', '-n') ?? release.namespace,
        kubeContext: (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .lastValue */ .ku)(connectionFlags, '--kube-context') ?? release.kubeContext,
        connection: (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .connectionVariables */ .OF)(connectionFlags),
        enableDns: own('enableDNS') ?? false,
        skipSchemaValidation: any('skipSchemaValidation'),
        postRenderer: postRendererOf(state, release, flags),
        apiVersions: spec.apiVersions ?? [],
        kubeVersion: flags.kubeVersion || spec.kubeVersion || '',
        wait: waits ? (first('trackMode') === 'helm-legacy' ? 'legacy' : 'default') : false,
        waitForJobs: Boolean(flags.waitForJobs || own('waitForJobs')),
        timeout: flags.timeout || own('timeout') || 0,
        force: own('force') ?? false,
        forceConflicts: own('forceConflicts') ?? false,
        rollbackOnFailure: Boolean(own('atomic') || own('rollbackOnFailure')),
        recreatePods: own('recreatePods') ?? false,
        cleanupOnFail: own('cleanupOnFail') ?? false,
        createNamespace: own('createNamespace') ?? true,
        disableOpenApiValidation: own('disableOpenAPIValidation') ?? false,
        hideNotes: flags.hideNotes ?? false,
        takeOwnership: any('takeOwnership'),
        serverSide: first('serverSide'),
        skipCrds: Boolean(flags.skipCrds || defaults.skipCRDs),
        upgradeCrds: flags.upgradeCrds ?? false,
        reuseValues: !flags.resetValues && Boolean(flags.reuseValues || own('reuseValues')),
        resetValues: flags.resetValues ?? false,
        historyMax: own('historyMax') ?? DEFAULT_HISTORY,
        description: flags.description || spec.description || '',
        labels: any('syncReleaseLabels') ? withoutReserved(release.labels) : {},
        cascade: first('cascade'),
        deleteWait: Boolean(flags.deleteWait || own('deleteWait')),
        deleteTimeout: flags.deleteTimeout || own('deleteTimeout') || 0,
        args: unconnected(args),
        syncArgs: unconnected(syncArgs),
        diffArgs: unconnected((0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .parseExtraFlags */ .bL)(flags.diffArgs || defaults.diffArgs)),
        templateArgs: (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .parseExtraFlags */ .bL)(flags.templateArgs || defaults.templateArgs),
    };
}
/** Refuses, before anything is deployed, the keys that helm would refuse or that it cannot honour. */
function checkDeployable(state, release, helm) {
    const { spec } = release;
    const isSet = (key) => Boolean(spec[key] ?? state.helmDefaults[key]);
    const refuse = (key, reason) => {
        const origin = spec[key] === undefined ? (0,_helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv)(state.helmDefaults, key) : (0,_helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv)(spec, key);
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`release ${release.id}: ${key} ${reason}`, { origin: origin ?? release.origin });
    };
    for (const key of ['forceConflicts', 'rollbackOnFailure', 'serverSide']) {
        if (helm.major === 3 && isSet(key))
            refuse(key, 'needs Helm 4');
    }
    if (isSet('force') && isSet('forceConflicts'))
        refuse('forceConflicts', 'cannot be combined with force');
    if (isSet('atomic') && isSet('rollbackOnFailure'))
        refuse('rollbackOnFailure', 'cannot be combined with atomic');
    if (spec.adopt?.length) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`release ${release.id}: helm has no way to honour adopt`, {
            origin: (0,_helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv)(spec, 'adopt'),
            hint: 'use takeOwnership: true',
        });
    }
}
function postRendererOf(state, release, flags) {
    const command = release.spec.postRenderer || flags.postRenderer || state.helmDefaults.postRenderer;
    if (!command)
        return undefined;
    const lists = [release.spec.postRendererArgs, flags.postRendererArgs, release.defaultPostRendererArgs];
    return {
        command: /[\\/]/.test(command) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(state.directory, command) : command,
        args: lists.find((list) => list?.length)?.filter(Boolean) ?? [],
    };
}
function withoutReserved(labels) {
    return Object.fromEntries(Object.entries(labels).filter(([key]) => !RESERVED_LABELS.includes(key)));
}


/***/ }),

/***/ 92765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ mergeAsHelm),
/* harmony export */   t: () => (/* binding */ valuesCall)
/* harmony export */ });
/* harmony import */ var _clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82273);
/* harmony import */ var _lang_values_merge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78171);
/* harmony import */ var _lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66817);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62847);
/* harmony import */ var _helmfile_set_syntax_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24173);
/* harmony import */ var _helmfile_values_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54839);
/* harmony import */ var _fold_assignments_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39058);







/** Hands a release's values to helm so that no secret is in an argument or on the disk. */
function valuesCall(values, commandLineSets, keeper) {
    const piped = assignmentsToPipe(values.assignments, keeper.redactor);
    const { args, input } = documentsCall(values, piped, keeper);
    const assignments = values.assignments
        .filter((assignment) => !piped.includes(assignment))
        .flatMap(({ flag, name, value }) => [flag, `${name}=${flag === '--set-file' ? (0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .escapedPath */ .z1)(value) : value}`]);
    return { args: [...args, ...assignments, ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .repeated */ .ZD)('--set', commandLineSets)], input };
}
function mergeAsHelm({ documents, readsWholeFiles }) {
    const files = documents.map(({ source }) => (0,_helmfile_values_text_js__WEBPACK_IMPORTED_MODULE_5__/* .documentsForHelm */ .mO)(source, readsWholeFiles));
    return mergeMaps(files.map((sources) => mergeMaps(sources.map((source) => (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .hN)(source, 'helm')))));
}
function mergeMaps(values) {
    return values.filter((value) => value instanceof Map).reduce(_lang_values_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .mergePlain */ .hY, new Map());
}
function documentsCall(values, piped, { runtime, redactor }) {
    const { documents } = values;
    const secret = documents.filter((document) => document.secret || redactor.mayHoldSecret(document.source.text));
    // There is one standard input, so several secret parts have to become one document.
    if (secret.length > 1 || piped.length > 0) {
        return { args: ['--values', '-'], input: (0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_2__/* .toYaml */ .f)((0,_fold_assignments_js__WEBPACK_IMPORTED_MODULE_6__/* .foldAssignments */ .e)(mergeAsHelm(values), piped), 'v3') };
    }
    const paths = documents.map((document) => document === secret[0] ? '-' : runtime.scratch.file('values.yaml', document.source.text));
    return { args: (0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .repeated */ .ZD)('--values', paths), input: secret[0]?.source.text };
}
/**
 * The assignments that go through standard input: those that hold a secret, and those that touch the same value as one.
 * As flags the latter would always win, whatever their order.
 */
function assignmentsToPipe(assignments, redactor) {
    const movable = assignments.filter(({ flag }) => flag !== '--set-file');
    const piped = new Set(movable.filter(({ secret, value }) => secret || isSecretText((0,_helmfile_set_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .unescaped */ .tv)(value), redactor)));
    for (const one of piped)
        for (const other of movable)
            if ((0,_fold_assignments_js__WEBPACK_IMPORTED_MODULE_6__/* .overlap */ .E)(one, other))
                piped.add(other);
    return movable.filter((assignment) => piped.has(assignment));
}
/**
 * Moving an integer into a document would make it a float, so one that merely equals a secret, as `1` may, stays a
 * flag.
 */
function isSecretText(text, redactor) {
    return !/^\d{1,3}$/.test(text) && redactor.mayHoldSecret(text);
}


/***/ })

};
//# sourceMappingURL=pipeline-helmfile-release-files.7475.js.map
