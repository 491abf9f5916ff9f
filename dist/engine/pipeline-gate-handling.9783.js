export const id = 9783;
export const ids = [9783];
export const modules = {

/***/ 16975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ Handling),
/* harmony export */   q: () => (/* binding */ mayDifferInHandling)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53948);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76245);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11455);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(34618);
/* harmony import */ var _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30531);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62682);
/* harmony import */ var _helmfile_modes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15977);
/* harmony import */ var _plan_revision_absolute_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(47338);
/* harmony import */ var _plan_revision_revision_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(89979);
/* harmony import */ var _release_settings_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(65479);
/* harmony import */ var _input_digests_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(15580);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(73023);
/* harmony import */ var _public_view_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(7849);
/**
 * How releases are deployed shows in no manifest: their hooks, the scripts that those name, their settings, and the
 * workflow of `--verify`. This file lists those as items, at the checkout and at any commit, and says which differ.
 * Both sides are read in the public view, so an item's digest is the same in every job and may be published.
 *
 * For example, `shop` has the `presync` hook `./migrate.sh`. That gives the items `presync hook` and `migrate.sh`. An
 * edit of the script changes the second, and leaves the first alone.
 */
















const PLANNING_EVENTS = ['prepare', 'cleanup'];
/** These say which release it is and where it goes, or only label it. */
const NO_HANDLING = ['name', 'namespace', 'kubeContext', 'connection', 'labels', 'description'];
const MIN_HIDDEN_LENGTH = 6;
const NOTHING = { items: [], releases: new Set() };
class Handling {
    #project;
    #options;
    #verify;
    #services;
    #sides = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_15__/* .Once */ .a();
    #revisions = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_15__/* .Once */ .a();
    repository = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_15__/* .lazy */ .R)(async () => {
        const { path } = this.#project;
        const kind = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOfPath */ .Bs)(path);
        if (!kind || this.#options.file === '-')
            return undefined;
        return _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .Repository */ .L.around(kind === 'file' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) : path, this.#services.runtime).catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .ignoreUserError */ .G);
    });
    #files = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_15__/* .lazy */ .R)(async () => _project_files_js__WEBPACK_IMPORTED_MODULE_13__/* .ProjectFiles */ .d.of(this.#project.path, await this.repository()));
    #view = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_15__/* .lazy */ .R)(() => viewOf(this.#options, this.#services));
    /** Unset if the helmfile does not load with placeholders. Its whole text then stands for its hooks and settings. */
    #public = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_15__/* .lazy */ .R)(() => this.#view().variant.project().catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .ignoreUserError */ .G));
    #head = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_15__/* .lazy */ .R)(async () => this.#sideOf(await this.#public(), this.#view(), await this.#files(), (path) => path));
    constructor(project, options, verify, services) {
        this.#project = project;
        this.#options = options;
        this.#verify = verify || undefined;
        this.#services = services;
    }
    /** Saves a second copy of a commit. */
    reuse(revision) {
        this.#revisions.get(revision.commit, async () => revision);
    }
    /** Without `from`, or where that does not load, everything is new. Without `to`, it is the checkout. */
    async changes(from, { names, verifies }, to) {
        const [before, after] = [from ? await this.#at(from) : NOTHING, await (to ? this.#at(to) : this.#head())];
        const wanted = new Set(names);
        const inScope = ({ items }) => new Map(items.flatMap(({ owner, ...item }) => {
            const counts = item.kind === 'verify' ? verifies : !owner || (wanted.has(owner) && after.releases.has(item.release));
            return counts ? [[`${item.release}\0${item.name}`, item]] : [];
        }));
        const [old, fresh] = [inScope(before), inScope(after)];
        return [...new Map([...old, ...fresh])].flatMap(([key, { digest, ...item }]) => {
            const change = { from: old.get(key)?.digest ?? '', to: fresh.get(key)?.digest ?? '' };
            return change.from === change.to ? [] : { ...item, ...change };
        });
    }
    /** The digests of the workflow of `--verify` and of the files that it names. Unset without the flag. */
    async verification() {
        if (!this.#verify)
            return undefined;
        const items = verifyItems(this.#verify, this.#services.runtime.cwd, await this.#files());
        return Object.fromEntries(items.map(({ name, digest }) => [name, digest]));
    }
    #at(commit) {
        return this.#sides.get(commit, async () => (await this.#load(commit).catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .ignoreUserError */ .G)) ?? NOTHING);
    }
    async #load(commit) {
        const { runtime, copies } = this.#services;
        const repository = await this.repository();
        if (!repository)
            return undefined;
        const revision = await this.#revisions.get(commit, () => (0,_plan_revision_revision_js__WEBPACK_IMPORTED_MODULE_10__/* .openRevision */ .k)(commit, this.#options, this.#project.path, runtime, copies));
        if (!revision.hasHelmfile)
            return undefined;
        const variables = Object.entries(runtime.env).map(([name, value]) => [name, (0,_plan_revision_absolute_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .variableAtBase */ .h)(name, value, revision)]);
        const place = { cwd: revision.cwd, env: Object.fromEntries(variables) };
        const view = viewOf({ ...this.#options, ...revision.options }, (0,_helmfile_modes_js__WEBPACK_IMPORTED_MODULE_8__/* .servicesInMode */ .Zs)(this.#services, 'history', { place }));
        const files = await _project_files_js__WEBPACK_IMPORTED_MODULE_13__/* .ProjectFiles */ .d.ofCommit(revision.root, revision.commit, repository);
        const project = (await this.#public()) && (await view.variant.project());
        return this.#sideOf(project, view, files, (path) => path.replace(revision.checkout, () => revision.root));
    }
    async #sideOf(project, { host }, files, moved) {
        const items = this.#verify ? verifyItems(this.#verify, host.runtime.cwd, files) : [];
        const releases = new Set();
        if (!project) {
            for (const { path, directory, releases } of this.#project.states) {
                const words = releases
                    .flatMap(({ spec }) => spec.hooks ?? [])
                    .flatMap(({ command, args }) => [command ?? '', ...(args ?? [])]);
                const paths = [moved(path), ...files.pathsRunBy(['', ...words], moved(directory))];
                items.push(...fileItems(paths, files, { kind: 'file', release: '' }));
            }
            return { items, releases };
        }
        const reading = { host, flags: {}, files };
        for (const state of project.states) {
            const enabled = state.releases.filter((release) => release.enabled);
            for (const release of enabled) {
                releases.add(labelOf(release));
                const own = await itemsOf({ project, state, release }, reading);
                items.push(...own.map((item) => ({ ...item, owner: release.name })));
            }
            if (enabled.length > 0)
                items.push(...(await hookItems(state.hooks, state, undefined, reading)));
        }
        return { items, releases };
    }
}
/** False only if neither project runs a program in a deploy, and both give their releases the same settings. */
function mayDifferInHandling(one, other) {
    const [before = [], after = []] = [one, other].map((project) => project.states.flatMap((state) => state.releases.map((release) => {
        const settings = settingsOf({ project, state, release });
        const runs = state.hooks.length > 0 || release.spec.hooks?.length || settings.has('postRenderer');
        return { label: labelOf(release), settings, runs, enabled: release.enabled };
    })));
    const telling = (side) => side.filter(({ settings }) => settings.size > 0);
    return [...before, ...after].some(({ runs }) => runs) || !(0,node_util__WEBPACK_IMPORTED_MODULE_2__.isDeepStrictEqual)(telling(before), telling(after));
}
function viewOf(options, services) {
    // No program's output is replayed, since the two sides must get the same answers in every job.
    return new _public_view_js__WEBPACK_IMPORTED_MODULE_14__/* .PublicView */ .Tz(options, services, new Map(), { withheld: _public_view_js__WEBPACK_IMPORTED_MODULE_14__/* .FIRST_GUESS */ .fy, declared: _public_view_js__WEBPACK_IMPORTED_MODULE_14__/* .FIRST_GUESS */ .fy, unset: 'any' });
}
function labelOf({ namespace, name }) {
    return namespace ? `${namespace}/${name}` : name;
}
async function itemsOf(target, reading) {
    const { state, release } = target;
    const { files, host } = reading;
    const own = { release: labelOf(release) };
    const settings = [...settingsOf(target)].map(([name, words]) => {
        const text = words.map((word) => (0,_input_digests_js__WEBPACK_IMPORTED_MODULE_12__/* .withoutSecrets */ .cT)(files.relocated(word), host)).join(' ');
        return { ...own, kind: 'setting', name, text: shownText(text, state, reading), digest: short(text) };
    });
    const renderer = files.pathsRunBy(settingsOf(target).get('postRenderer') ?? [], state.directory);
    const hooks = await hookItems(release.spec.hooks ?? [], state, release, reading);
    return [...hooks, ...settings, ...fileItems(renderer, files, { ...own, kind: 'file' })];
}
async function hookItems(hooks, state, owner, reading) {
    const release = owner ? labelOf(owner) : '';
    const counts = new Map();
    const items = [];
    for (const hook of hooks) {
        const { events = [] } = hook;
        const { declaration, words, paths } = await (0,_input_digests_js__WEBPACK_IMPORTED_MODULE_12__/* .readHook */ .kg)(hook, state, owner, reading);
        const title = `${events.join(' and ')} hook${owner ? '' : ` in ${reading.files.nameOf(state.path)}`}`;
        const count = (counts.get(title) ?? 0) + 1;
        counts.set(title, count);
        const common = { release, isExempt: events.every((event) => PLANNING_EVENTS.includes(event)) };
        const name = count > 1 ? `${title} ${count}` : title;
        items.push({
            ...common,
            kind: 'hook',
            name,
            text: shownText(words.join(' '), state, reading),
            digest: short(declaration),
        });
        items.push(...fileItems(paths, reading.files, { ...common, kind: 'file' }));
    }
    // The last of one name counts, and a script is exempt only if every hook that runs it is.
    return items.sort((a, b) => Number(b.isExempt) - Number(a.isExempt));
}
/** A variable's value gives way to its name. It may be a secret that does not sound like one, such as a webhook's URL. */
function shownText(text, { inputs }, { host }) {
    const variables = inputs.flatMap((input) => input.kind === 'variable' ? { name: input.name, value: host.secrets.variable(input.name) ?? '' } : []);
    return variables
        .filter(({ value }) => value.length >= MIN_HIDDEN_LENGTH)
        .sort((a, b) => b.value.length - a.value.length)
        .reduce((shown, { name, value }) => shown.replaceAll(value, () => `$${name}`), text);
}
/** The helmfile's settings of a release that differ from the defaults, each as words. */
function settingsOf({ state, release }) {
    const { postRenderer, args, syncArgs, diffArgs, templateArgs, ...plain } = (0,_release_settings_js__WEBPACK_IMPORTED_MODULE_11__/* .helmSettings */ .S)(state, release, {});
    const defaults = new Map(Object.entries((0,_release_settings_js__WEBPACK_IMPORTED_MODULE_11__/* .helmSettings */ .S)({ ...state, helmDefaults: {} }, { ...release, spec: {} }, {})));
    const differing = Object.entries(plain).filter(([name, value]) => !NO_HANDLING.includes(name) && !(0,node_util__WEBPACK_IMPORTED_MODULE_2__.isDeepStrictEqual)(value, defaults.get(name)));
    const all = [
        ...differing.map(([name, value]) => [
            name,
            [value === 'default' ? true : value].flat().map(String),
        ]),
        ['updateStrategy', release.spec.updateStrategy ? [release.spec.updateStrategy] : []],
        ['postRenderer', postRenderer ? [postRenderer.command, ...postRenderer.args] : []],
        ['args', (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_7__/* .wordsOf */ .Z9)(args)],
        ['syncArgs', (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_7__/* .wordsOf */ .Z9)(syncArgs)],
    ];
    return new Map(all.filter(([, words]) => words.length > 0));
}
/** The workflow, and the files in git that it names, such as its scripts and the workflows that it includes. */
function verifyItems(file, cwd, files) {
    const paths = new Set([(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, file)].filter((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOfPath */ .Bs)(path) === 'file'));
    // A set also visits what is added to it along the way.
    for (const path of paths) {
        if (path !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, file) && !/\.ya?ml$/.test(path))
            continue;
        const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8').replace(/^\s*#.*|[{}[\],]/gm, ' ');
        for (const named of files.pathsRunBy(['', text], cwd))
            paths.add(named);
    }
    return fileItems([...paths], files, { kind: 'verify', release: '' });
}
function fileItems(paths, files, common) {
    return paths.map((path) => ({ ...common, name: files.nameOf(path), digest: short((0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_5__/* .digestOfFile */ .Mk)(path)) }));
}
function short(data) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_5__/* .digestOf */ .ol)(data).slice(0, 24);
}


/***/ }),

/***/ 15580:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ furtherFlagsDigest),
/* harmony export */   IO: () => (/* binding */ valuesPart),
/* harmony export */   JY: () => (/* binding */ handlingOf),
/* harmony export */   aF: () => (/* binding */ differingKinds),
/* harmony export */   cT: () => (/* binding */ withoutSecrets),
/* harmony export */   is: () => (/* binding */ sealedInputs),
/* harmony export */   kg: () => (/* binding */ readHook),
/* harmony export */   t6: () => (/* binding */ setsPart)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(44936);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11455);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62682);
/* harmony import */ var _lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66817);
/* harmony import */ var _helmfile_hooks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7245);
/* harmony import */ var _helmfile_lazy_secrets_reading_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12837);
/* harmony import */ var _helmfile_loading_layers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48094);
/* harmony import */ var _helmfile_modes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15977);
/* harmony import */ var _release_fingerprint_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3632);
/* harmony import */ var _seal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(37187);












const DIGITS_OF_KIND = 3;
function sealedInputs(parts) {
    const digests = _seal_js__WEBPACK_IMPORTED_MODULE_10__/* .INPUT_KINDS */ .nm.map((kind) => (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)([kind, parts[kind]]));
    const kinds = digests.map((digest) => digest.slice(0, DIGITS_OF_KIND)).join('');
    return { inputs: (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(digests).slice(0, 32), kinds };
}
/**
 * The kinds of input that differ. Only a few digits of each are kept, so this may be empty although `inputs` differ.
 */
function differingKinds(one, other) {
    const digits = ({ kinds }, index) => kinds.slice(index * DIGITS_OF_KIND, (index + 1) * DIGITS_OF_KIND);
    return one.kinds && other.kinds ? _seal_js__WEBPACK_IMPORTED_MODULE_10__/* .INPUT_KINDS */ .nm.filter((_, index) => digits(one, index) !== digits(other, index)) : [];
}
function valuesPart({ documents, assignments }) {
    return [
        documents.map(({ source }) => source.text),
        assignments.map(({ flag, name, value }) => [flag, name, flag === '--set-file' ? (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOfFile */ .Mk)(value) : value]),
    ];
}
/** The parts that say how a release is deployed: its flags, hooks and post-renderer. */
async function handlingOf(target, reading) {
    const { state, release } = target;
    const settings = (0,_release_fingerprint_js__WEBPACK_IMPORTED_MODULE_9__/* .sealableSettings */ .XL)(target, reading.flags);
    const { postRenderer } = settings;
    const hooks = [
        ...state.hooks.map((hook) => readHook(hook, state, undefined, reading)),
        ...(release.spec.hooks ?? []).map((hook) => readHook(hook, state, release, reading)),
    ];
    return {
        flags: flagsPart(settings, target, reading),
        hooks: (await Promise.all(hooks)).map(({ part }) => part),
        'post-renderer': postRenderer && commandPart([postRenderer.command, ...postRenderer.args], state.directory, reading),
    };
}
/** The command line's `--set`, with secret values left out. */
function setsPart({ flags, host }) {
    return (flags.set ?? []).map((text) => withoutSecrets(text, host));
}
/** The digest of the flags that the parts leave out. */
function furtherFlagsDigest(target, { flags, files, host }) {
    const { settings, extra } = (0,_release_fingerprint_js__WEBPACK_IMPORTED_MODULE_9__/* .furtherSealedFlags */ ._G)(target, flags);
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)([settings, (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(extra).map((word) => withoutSecrets(files.relocated(word), host))]).slice(0, 16);
}
function flagsPart(settings, { state, release }, reading) {
    const extra = (0,_release_fingerprint_js__WEBPACK_IMPORTED_MODULE_9__/* .sealedExtraFlags */ .kt)(settings);
    const named = extra.filter(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .readsFile */ .mi).map(({ value = '' }) => value.replace(/^[^=]*=/, ''));
    return [
        (0,_release_fingerprint_js__WEBPACK_IMPORTED_MODULE_9__/* .sealedSettings */ .kp)(settings),
        release.spec.updateStrategy ?? '',
        (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(extra).map((word) => withoutSecrets(reading.files.relocated(word), reading.host)),
        named.map((path) => (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOfFile */ .Mk)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(state.directory, path))),
    ];
}
async function readHook(hook, state, release, reading) {
    const { host, files } = reading;
    const { events = [], command = '', args = [], kubectlApply } = hook;
    const inline = Array.isArray(kubectlApply) ? (0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_4__/* .toYaml */ .f)(kubectlApply, 'v3') : '';
    const { filename, kustomize } = (inline ? {} : (kubectlApply ?? {}));
    const applied = filename ?? kustomize;
    const occasion = { state, release, event: events[0] ?? '', command: 'sync' };
    const rendered = await (0,_helmfile_hooks_js__WEBPACK_IMPORTED_MODULE_5__/* .renderHook */ .I)(hook, occasion, (0,_helmfile_modes_js__WEBPACK_IMPORTED_MODULE_8__/* .inMode */ .BE)(host, 'hookDigest')).catch((error) => {
        if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
            throw error;
        // Sealing must start no program, so a hook that needs `exec` or a file counts by all the values that it could read.
        return (0,_helmfile_lazy_secrets_reading_js__WEBPACK_IMPORTED_MODULE_6__/* .readingValues */ .N)(state.environment, (wrapValues) => ({
            command,
            args,
            input: (0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_4__/* .toYaml */ .f)(wrapValues((0,_helmfile_loading_layers_js__WEBPACK_IMPORTED_MODULE_7__/* .stateValuesOf */ .Th)(state)), 'v3'),
        }));
    });
    const written = [command, ...args, applied ?? '', inline].map((text) => files.relocated(text));
    const line = [rendered.command, ...rendered.args];
    const words = line.map((word) => files.relocated(word));
    const input = rendered.input ?? '';
    const manifests = applied === undefined ? [] : files.pathsUnder((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(state.directory, rendered.args.at(-1) ?? applied));
    return {
        part: [events, written, commandPart(line, state.directory, reading), input, manifests.map(_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOfFile */ .Mk)],
        declaration: [events, written, words, input],
        words: kubectlApply ? ['kubectlApply', written.at(-2) ?? ''] : written.slice(0, -2),
        paths: [...files.pathsRunBy(line, state.directory), ...manifests],
    };
}
function commandPart(words, directory, { files }) {
    return [words.map((word) => files.relocated(word)), files.namedBy(words, directory)];
}
/** Blanks the value of each `key=value` whose key sounds secret, or that holds the value of a secret variable. */
function withoutSecrets(text, { runtime, secrets }) {
    const variables = Object.entries(runtime.env).filter(([name]) => secrets.isSecretVariable?.(name));
    return text.replace(/([\w-]+)=((?:\\.|[^,])*)/g, (pair, key, value) => (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_11__/* .isSecretSetKey */ .a$)(key) || variables.some(([, secret]) => secret && secret.length >= 8 && value.includes(secret))
        ? `${key}=<secret>`
        : pair);
}


/***/ }),

/***/ 73023:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ ProjectFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11455);
/* harmony import */ var _helmfile_implied_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72044);





const SCRIPT = /\.(sh|bash|py|rb|pl|[cm]?[jt]s|ps1|cmd|bat)$/;
/** Digests the checkout's files for a seal, so that the result does not depend on where the checkout lies. */
class ProjectFiles {
    #root;
    /** The absolute paths of the files that git tracks. Unset outside a repository. */
    #tracked;
    constructor(root, tracked) {
        this.#root = root;
        this.#tracked = tracked;
    }
    static async of(projectPath, repository) {
        if (!repository)
            return new ProjectFiles((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(projectPath), undefined);
        const paths = await repository.list(['ls-files', '-z']);
        return new ProjectFiles(repository.root, new Set(paths.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root, path))));
    }
    /** For an exported commit, which has no `.git`. Every file that it holds now counts as tracked. */
    static ofCopy(root) {
        const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(root), { recursive: true, withFileTypes: true });
        const paths = entries.flatMap((entry) => (entry.isFile() ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(entry.parentPath, entry.name) : []));
        return new ProjectFiles(root, new Set(paths.sort()));
    }
    /** For an exported commit to which hooks may have added files. */
    static async ofCommit(root, commit, repository) {
        const paths = await repository.list(['ls-tree', '-r', '--name-only', '--full-tree', '-z', commit]);
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(root);
        return new ProjectFiles(root, new Set(paths.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real, path))));
    }
    /** A path from the checkout's root, or only the name of a file outside it. */
    nameOf(path) {
        return ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeInside */ .JA)(this.#root, path) || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
    }
    /** Whether git tracks the file. Outside a repository, whether it lies in the project. */
    isPublic(path) {
        return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path) === 'file' && (this.#tracked?.has((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)) ?? this.#holds(path));
    }
    /** Replaces the checkout's absolute path in a text with `<root>`. */
    relocated(text) {
        return text.replaceAll(this.#root + node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '<root>/');
    }
    /**
     * Digests of the project's own files that a command names, such as its script. A file that git does not track may be
     * the command's output or hold a secret, so it does not count.
     */
    namedBy(words, directory) {
        return this.pathsNamedBy(words, directory).map(_base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfFile */ .Mk);
    }
    pathsNamedBy([program = '', ...args], directory) {
        const paths = [program, ...args.flatMap((arg) => arg.split(/[\s"'=;|&<>()]+/))].map((word) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, word));
        return paths.flatMap((path, index) => {
            if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path) !== 'file')
                return [];
            const isOwn = this.#tracked?.has((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)) ?? (this.#holds(path) && (index === 0 || SCRIPT.test(path)));
            return isOwn ? path : [];
        });
    }
    /** Also those that it only implies. A release's digest must stay as earlier seals have it, so it leaves these out. */
    pathsRunBy(words, directory) {
        const implied = (0,_helmfile_implied_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .impliedPaths */ .N)(words, directory).flatMap((path) => this.pathsUnder(path));
        const tracked = implied.filter((path) => this.#tracked && this.isPublic(path));
        return [...new Set([...this.pathsNamedBy(words, directory), ...tracked])];
    }
    /**
     * The digest of a file, with its path if git tracks it, so that swapping the contents of two files is noticed. For a
     * folder, the paths of the files that git tracks in it.
     */
    placed(path) {
        const kind = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path);
        if (!kind)
            return '';
        const files = kind === 'directory' ? this.#trackedIn(path) : [(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)].filter((file) => this.#tracked?.has(file));
        return [...files.map((file) => this.relocated(file).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/')), (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfFile */ .Mk)(path)].join('\0');
    }
    /** Digests of a file, or of the files that git tracks in a folder. */
    under(path) {
        return this.pathsUnder(path).map(_base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfFile */ .Mk);
    }
    pathsUnder(path) {
        return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path) === 'directory' ? this.#trackedIn(path) : [path];
    }
    #trackedIn(path) {
        const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path) + node_path__WEBPACK_IMPORTED_MODULE_1__.sep;
        return [...(this.#tracked ?? [])].filter((file) => file.startsWith(folder));
    }
    #holds(path) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) && Boolean((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeInside */ .JA)(this.#root, path));
    }
}


/***/ }),

/***/ 7849:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tz: () => (/* binding */ PublicView),
/* harmony export */   fy: () => (/* binding */ FIRST_GUESS),
/* harmony export */   rm: () => (/* binding */ SECOND_GUESS)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11455);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34618);
/* harmony import */ var _secrets_sources_placeholder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35645);
/* harmony import */ var _helmfile_modes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15977);
/* harmony import */ var _release_variant_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5561);
/* harmony import */ var _seal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37187);
/**
 * The public view is the project loaded once more under the mode `public`: each secret is a placeholder, random values
 * are fixed, and no program starts. A placeholder is derived only from what the repository shows anyway, which is the
 * ciphertext, the text of a reference or the name of a variable. So the view comes out the same on a machine with the
 * keys and on one without, and a digest of it can be published.
 *
 * For example, `password: ENC[AES256_GCM,data:Tr7o…]` in a sops file becomes `password: c3RhbmQt…`, made from a hash of
 * that ciphertext. A new password has a new ciphertext, so the digest changes, and yet it says nothing of either
 * password.
 */







/** What the view of a seal makes up, and what another is compared with. Each is also a valid number and valid base64. */
const [FIRST_GUESS, SECOND_GUESS] = ['1111', '2222'];
/** One such view, shared by all the releases that are sealed with the same `exec` answers. */
class PublicView {
    variant;
    /** The unset variables that got a placeholder here, and that are neither secret nor declared. */
    unset = new Set();
    /** The variables that count by their names, and that some template could do without. */
    optional = new Set();
    #hasWithheld = false;
    /**
     * By path, the digests of files that are encrypted as a whole. They have no keys, so no placeholder shows a change.
     */
    #opaqueFiles = new Map();
    /** Loads the project, and gives the digests of such files that the helmfiles themselves read. */
    #load = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .R)(async () => {
        await this.variant.project();
        return [...this.#opaqueFiles.values()].sort();
    });
    /** `outputs` is the `exec` output that holds no secret. */
    constructor(options, { host }, outputs, madeUp) {
        const secrets = (0,_secrets_sources_placeholder_js__WEBPACK_IMPORTED_MODULE_2__/* .placeholderSecretSources */ .gL)({ runtime: host.runtime, secretVariables: options.secretEnv });
        const variable = (name, required) => {
            const [isSecret, isDeclared] = [secrets.isSecretVariable?.(name), options.unreviewedEnv?.includes(name)];
            if (madeUp.revealed?.includes(name))
                return host.runtime.env[name];
            if ((isSecret || isDeclared) && !required) {
                this.optional.add(name);
                if (madeUp.without === name || madeUp.without === _seal_js__WEBPACK_IMPORTED_MODULE_6__/* .ALL_UNSET */ .CT)
                    return undefined;
            }
            // Declaring a secret variable changes no digest. The second guess only shows which releases it reaches.
            if (isSecret && (!isDeclared || madeUp.declared === FIRST_GUESS))
                return secrets.variable(name);
            if (isDeclared)
                return placeholderForVariable(name, madeUp.declared);
            const value = secrets.variable(name);
            if (value || !required || (madeUp.unset !== 'any' && !madeUp.unset.includes(name)))
                return value;
            this.unset.add(name);
            return placeholderForVariable(name, madeUp.withheld);
        };
        const sources = { ...secrets, variable };
        // Either its output is secret, or the real load never made this call, since an argument is secret or random.
        const onUnrecorded = () => {
            this.#hasWithheld = true;
            return madeUp.withheld;
        };
        const given = { placeholders: this.#traceable(sources), recorded: outputs, onUnrecorded };
        this.variant = new _release_variant_js__WEBPACK_IMPORTED_MODULE_4__/* .Variant */ .K(options, (0,_helmfile_modes_js__WEBPACK_IMPORTED_MODULE_3__/* .inMode */ .BE)(host, 'public', given));
    }
    get host() {
        return this.variant.host;
    }
    /** Whether some `exec` got a placeholder for its output. */
    get hasWithheld() {
        return this.#hasWithheld;
    }
    async twinOf(real) {
        await this.#load();
        const twin = await this.variant.twinOf(real, 'position');
        if (!twin)
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('a secret decides whether the release exists');
        return twin;
    }
    /** The digests of the wholly encrypted files that the helmfiles read, and of those among `paths`. */
    async opaqueFiles(paths) {
        return [...(await this.#load()), ...paths.flatMap((path) => this.#opaqueFiles.get(path) ?? [])];
    }
    /**
     * Two placeholders are empty, and so would hide a change: that of a wholly encrypted file, and that of a reference to
     * a map. This records the first, and gives the second a key that is made from the reference.
     */
    #traceable(sources) {
        return {
            ...sources,
            decrypt: async (file) => {
                const placeholder = await sources.decrypt(file);
                if ((0,_secrets_sources_placeholder_js__WEBPACK_IMPORTED_MODULE_2__/* .isOpaquePlaceholder */ .vI)(placeholder.text))
                    this.#opaqueFiles.set(file.path, placeholder.text);
                return placeholder;
            },
            resolve: async (references) => (await sources.resolve(references)).map((answer, index) => answer instanceof Map && answer.size === 0
                ? new Map([[`ref${(0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(references[index]?.text ?? '')}`, 'stand-in']])
                : answer),
        };
    }
}
/** It differs from its first character on, since a template may keep only the start, as of a commit. */
function placeholderForVariable(name, seed) {
    return `${seed.slice(0, 1)}x${(0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(name + seed).slice(0, 38)}`;
}


/***/ }),

/***/ 72997:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pc: () => (/* binding */ sinceDeployed),
/* harmony export */   TI: () => (/* binding */ unshown),
/* harmony export */   pJ: () => (/* binding */ objectionToUnshown),
/* harmony export */   vE: () => (/* binding */ notesOn)
/* harmony export */ });
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53948);
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4458);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24153);
/* harmony import */ var _release_labels_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99937);
/**
 * A review shows what changes in the handling of releases (`handling.ts`), and its seal lists what it showed. A deploy
 * demands that each item which changed since the last one got from its old state to its new one by steps that were shown.
 *
 * For example, a direct push changes `migrate.sh` from A to B, and a pull request then from B to C. Its review showed
 * B to C, but nothing leads from A to B, so the deploy is refused. A review against the cluster compares with what is
 * deployed, and so shows C whatever came before.
 */




const NOUNS = {
    hook: 'hook',
    file: 'script or file that is run',
    setting: 'setting',
    verify: 'file of the verification',
};
const MAX_NAMED = 8;
const MAX_TEXT = 400;
/** How far back a shallow clone is fetched. A label holds only the start of a hash, which git cannot ask for. */
const MAX_DEPTH = 200;
/** What differs from the commit that last deployed each release, or found it unchanged. */
async function sinceDeployed(steps, handling) {
    const groups = (0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(steps, ({ located: { latest } }) => (latest && (0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .lastCommitOf */ .l0)(latest)) ?? '');
    const changed = [];
    const unknown = [];
    const namesOf = (some) => some.map(({ located }) => located.release.name);
    for (const [start, group] of groups) {
        const commit = /^[\da-f]+$/.test(start) ? await commitFor(start, handling).catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreUserError */ .G) : undefined;
        if (commit)
            changed.push(...(await handling.changes(commit, { names: namesOf(group), verifies: true })));
        else
            unknown.push(...group.filter(({ plan }) => (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .isChanged */ .Hq)(plan)));
    }
    const scope = { names: namesOf(unknown), verifies: true };
    return { changed, uncompared: unknown.length > 0 ? await handling.changes(undefined, scope) : [] };
}
async function commitFor(start, handling) {
    const repository = await handling.repository();
    const known = await repository?.commitOf(start);
    if (known || !repository)
        return known;
    if ((await repository.git(['rev-parse', '--is-shallow-repository'])).trim() !== 'true')
        return undefined;
    const head = (await repository.commitOf('HEAD')) ?? 'HEAD';
    await repository.fetching(['fetch', '--no-tags', '--no-recurse-submodules', `--depth=${MAX_DEPTH}`, 'origin', head]);
    return repository.commitOf(start);
}
/** A note for each change, with all the releases that share it. */
function notesOn(changed, uncompared = []) {
    const said = [
        ...changed.map((item) => ({ item, verb: item.to ? (item.from ? 'changed' : 'is new') : 'is removed' })),
        // A first install would list every default of the helmfile, and the change that set them is in the review.
        ...uncompared
            .filter(({ kind, isExempt }) => kind !== 'setting' && !isExempt)
            .map((item) => ({ item, verb: 'takes part in the deploy' })),
    ];
    const groups = (0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(said, ({ item }) => JSON.stringify([item.name, item.to]));
    return [...groups.values()].flatMap(([first, ...others]) => {
        if (!first)
            return [];
        const { kind, name, text = '', to } = first.item;
        const releases = [...new Set([first, ...others].flatMap(({ item }) => item.release || []))];
        const rest = releases.length > MAX_NAMED ? ` and ${releases.length - MAX_NAMED} more` : '';
        const owners = releases.length > 0 ? ` of ${releases.slice(0, MAX_NAMED).join(', ')}${rest}` : '';
        const value = to && text ? ` = ${text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text}` : '';
        return `A ${NOUNS[kind]} ${first.verb}: ${name}${owners}${value}`;
    });
}
/** The changes that no chain of shown steps leads to. A step from nothing showed the item whole. */
function unshown(changes, shown) {
    const steps = (0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(shown, ({ release, name }) => `${release}\0${name}`);
    return changes.filter(({ release, name, from, to, isExempt }) => {
        const own = steps.get(`${release}\0${name}`) ?? [];
        const reached = new Set([from]);
        for (const state of reached) {
            for (const step of own)
                if (step.from === state || step.from === '')
                    reached.add(step.to);
        }
        return !isExempt && !reached.has(to);
    });
}
function objectionToUnshown({ kind, release, name, from, to }) {
    const what = {
        hook: `its ${name}`,
        file: `the file ${name}`,
        setting: `its setting ${name}`,
        verify: `the verify file ${name}`,
    };
    const verb = to ? (from ? 'changed' : 'is new') : 'was removed';
    return [release || 'the deploy', `${what[kind]} ${verb}, and no review showed that`];
}


/***/ }),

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

/***/ 5561:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ Variant)
/* harmony export */ });
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34618);
/* harmony import */ var _helmfile_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16378);


/**
 * A project loaded once more under another mode (see `helmfile/modes.ts`). A release's twin is the same declaration as
 * it comes out in that load. Masking compares a release with its twin under `probe`, and a seal digests its twin under
 * `public`.
 */
class Variant {
    host;
    /** Loaded on the first call. */
    project;
    constructor(options, host) {
        this.host = host;
        this.project = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .R)(() => (0,_helmfile_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadProject */ .g)(options, host));
    }
    /**
     * Undefined if this load lacks the release. By `position` it is found even if its name or namespace holds a secret,
     * and so differs here. Positions count only if the helmfile has as many releases in both loads; else the ID decides.
     */
    async twinOf(real, by) {
        const project = await this.project();
        const { path, occurrence, releases } = real.state;
        const state = project.states.find((one) => one.path === path && one.occurrence === occurrence);
        const release = by === 'position' && state?.releases.length === releases.length
            ? state.releases[releases.indexOf(real.release)]
            : state?.releases.find(({ id }) => id === real.release.id);
        return state && release && { project, state, release };
    }
    /**
     * The real release's chart with the twin's patches, which may hold secrets. The chart's name, version and
     * repositories stay the real ones, because the twin's credentials could not fetch it.
     */
    async chartOf(twin, values, real, services) {
        if (!real.chart.isPatched)
            return real.chart;
        return (await services.charts()).prepare({
            project: real.project,
            state: { ...twin.state, repositories: real.state.repositories },
            release: { ...twin.release, chart: real.release.chart, version: real.release.version },
            values,
            helm: real.helm,
            host: this.host,
            includeCrds: !real.settings.skipCrds,
        });
    }
}


/***/ })

};
//# sourceMappingURL=pipeline-gate-handling.9783.js.map
