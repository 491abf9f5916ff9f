export const id = 8025;
export const ids = [8025];
export const modules = {

/***/ 25556:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ readKubeconfigFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11455);
/* harmony import */ var _base_system_home_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61812);





/** Only a file named by `--kubeconfig`, which is `explicit`, has to exist. */
function readKubeconfigFiles({ cwd, env }, explicit) {
    const listed = env.KUBECONFIG || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_system_home_js__WEBPACK_IMPORTED_MODULE_4__/* .homeOf */ .l)(env), '.kube', 'config');
    // Every later message names the paths, and would show the credentials.
    if (/\n|^\s*\{|[\w+=]{256}/.test(explicit || listed)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${explicit ? '--kubeconfig' : 'KUBECONFIG'} must be a path, but holds a file's content`);
    }
    const paths = (explicit ? [explicit] : listed.split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter(Boolean)).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path));
    const files = [...new Set(paths)].map((path) => ({ path, bytes: readBytes(path, Boolean(explicit)) }));
    return { files, digest: (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)(files.map(({ path, bytes }) => [path, bytes?.toString('latin1')])) };
}
function readBytes(path, required) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (cause) {
        if ((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) === 'ENOENT' && !required)
            return undefined;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`cannot read the kubeconfig: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}`, { cause });
    }
}


/***/ }),

/***/ 88294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ parseKubeconfig),
/* harmony export */   i: () => (/* binding */ loadKubeconfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24807);
/* harmony import */ var _lang_values_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51093);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14391);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62847);
/* harmony import */ var _kubeconfig_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25556);








function loadKubeconfig(runtime, explicit) {
    return parseKubeconfig((0,_kubeconfig_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readKubeconfigFiles */ .h)(runtime, explicit));
}
/** Merges as client-go does. */
function parseKubeconfig(read) {
    const paths = read.files.map(({ path }) => path);
    const files = read.files.map(({ path, bytes }) => ({
        folder: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path),
        content: bytes ? parse({ ...(0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes, path), secret: true }) : null,
    }));
    const entries = (kind) => files.flatMap(({ folder, content }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .listAt */ .gT)(content, `${kind}s`).flatMap((entry) => {
        const body = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(entry, kind);
        const name = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(entry, 'name');
        return name ? { name, fields: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(body) ? body : {}, folder } : [];
    }));
    return {
        paths,
        currentContext: files.map(({ content }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(content, 'current-context')).find(Boolean) ?? '',
        clusters: entries('cluster').map((one) => ({ ...one, server: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(one.fields, 'server').replace(/\/$/, '') })),
        users: entries('user'),
        contexts: entries('context').map((one) => ({ ...one, cluster: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(one.fields, 'cluster') })),
    };
}
/** The parser's own message is left out, since it may quote a credential. */
function parse(file) {
    let origin = { file, offset: 0 };
    try {
        const content = JSON.parse((0,_lang_values_json_js__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .aB)((0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseYaml */ .hN)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_7__/* .sourceOf */ .vz)(file), 'helm')));
        if (content === null || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(content))
            return content;
    }
    catch (error) {
        if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
            throw error;
        origin = error.origin ?? origin;
    }
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('this is not a valid kubeconfig', { origin });
}


/***/ }),

/***/ 15187:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ loadRunbook)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/lang/values/plain.js
var plain = __webpack_require__(91171);
// EXTERNAL MODULE: ./lib/lang/yaml/emit.js + 2 modules
var emit = __webpack_require__(66817);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/secrets/redact/redactor.js + 1 modules
var redactor = __webpack_require__(76832);
;// CONCATENATED MODULE: ./lib/valet/preview.js





/** A manifest for a dry run to print: each document after a `---`, and no Secret's data in it. */
function hideSecretData(manifest) {
    return (0,parse/* splitManifest */.yV)(manifest)
        .flatMap((document) => (/kind["']?:\s*["']?Secret\b/.test(document) ? masked(document) : document))
        .map((document) => `---\n${document.trimEnd()}\n`)
        .join('');
}
function masked(document) {
    return (0,parse/* parseManifest */.Ng)(document).map(({ kind, body }) => (0,emit/* toYaml */.f)((0,plain/* fromPlain */.b)(kind === 'Secret' ? blanked(body) : body), 'v2'));
}
function blanked(secret) {
    const blank = (data) => (0,json/* isObject */.Gv)(data) ? Object.fromEntries(Object.keys(data).map((key) => [key, redactor/* MASK */.v])) : undefined;
    return { ...secret, data: blank(secret.data), stringData: blank(secret.stringData) };
}

// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
;// CONCATENATED MODULE: ./lib/valet/failure.js

const MAX_CHARACTERS = 16_000;
/** The error of a step that ran: it names the step, and then says what happened. */
function stepFailure(error, { step, scope, action }, redactor) {
    if (!(error instanceof user_error/* UserError */.yo))
        return inPlace(error, { step, scope });
    const headline = `${step.title} failed${action ? `: ${action.description}` : ''}`;
    // Redact before shortening, since a secret that is cut in two would not be recognised.
    const message = `${headline}\n${shortened(redactor.redactProgramOutput(error.message))}`;
    return relocated(error, message, { step, scope });
}
/** Adds the step's location to an error, and the chain of runbooks that led to it. */
function inPlace(error, placed) {
    if (error instanceof AggregateError)
        return new AggregateError(error.errors.map((one) => inPlace(one, placed)));
    return error instanceof user_error/* UserError */.yo ? relocated(error, error.message, placed) : error;
}
function relocated(cause, message, { step, scope }) {
    const error = new user_error/* UserError */.yo(message, { origin: cause.origin ?? step.origin, hint: cause.hint, cause });
    const isElsewhere = cause.origin && cause.origin.file !== step.origin.file;
    const own = isElsewhere ? [{ label: `in ${step.title} at`, origin: step.origin }] : [];
    error.chain.push(...cause.chain, ...own, ...scope.trail);
    return error;
}
/** The start says what failed, and the end of a program's output says why. */
function shortened(text) {
    if (text.length <= MAX_CHARACTERS)
        return text;
    const [start, end] = [text.slice(0, MAX_CHARACTERS / 8), text.slice((-MAX_CHARACTERS * 7) / 8)];
    return `${start}\n[${text.length - MAX_CHARACTERS} characters are left out]\n${end}`;
}

// EXTERNAL MODULE: ./lib/valet/files.js
var files = __webpack_require__(8525);
// EXTERNAL MODULE: ./lib/valet/format/read.js
var read = __webpack_require__(97762);
// EXTERNAL MODULE: ./lib/clients/cluster/kubeconfig.js
var kubeconfig = __webpack_require__(88294);
// EXTERNAL MODULE: ./lib/valet/kube-context.js
var kube_context = __webpack_require__(18815);
;// CONCATENATED MODULE: ./lib/valet/journal.js



/** What the steps of one run have made, for `--teardown-on-finish`. */
class Journal {
    #entries = [];
    /** The context of the cluster that the root file's `cluster` created. */
    #ownContext;
    /** Runs a step, and keeps what it records even if it fails half way. */
    async during(turn, isRootCluster, context, work) {
        // As in any teardown, a cluster from an `ensureCluster` step stays, and so does the work of `cleanupSteps`.
        if (turn.scope.isCleanup || (turn.action.cluster && !isRootCluster))
            return work(context);
        const place = placeOf(context.runtime);
        const recordUndo = (undo) => void this.#entries.push({ turn, undo, place });
        const result = await work({ ...context, recordUndo });
        if (isRootCluster && this.#entries.length > 0)
            this.#ownContext = placeOf(context.runtime).context;
        return result;
    }
    /** The entries to undo, last first. Those in a cluster that the run created are left out, since it is deleted. */
    toUndo() {
        return this.#entries
            .filter(({ turn, place }) => turn.action.cluster || place.context !== this.#ownContext)
            .reverse();
    }
}
/** The runtime in which the entry's context is the current one again. */
function backAt({ turn, place }, runtime) {
    if (turn.action.cluster)
        return runtime;
    const isCurrent = placeOf(runtime).context === place.context;
    const there = isCurrent ? runtime : { ...runtime, env: (0,kube_context/* inKubeContext */.a)(place.context, runtime) };
    // A step that had no cluster when it began has logged in by itself, as a helmfile's hook may.
    if (!place.server || placeOf(there).server === place.server)
        return there;
    throw new user_error/* UserError */.yo(`the kube context "${place.context}" no longer leads to the cluster that this step changed`);
}
function placeOf(runtime) {
    const { currentContext: context, contexts, clusters } = (0,kubeconfig/* loadKubeconfig */.i)(runtime);
    const cluster = contexts.find(({ name }) => name === context)?.cluster;
    return { context, server: clusters.find(({ name }) => name === cluster)?.server ?? '' };
}

// EXTERNAL MODULE: ./lib/valet/root.js
var root = __webpack_require__(19476);
// EXTERNAL MODULE: ./lib/valet/values/sources.js
var sources = __webpack_require__(29419);
// EXTERNAL MODULE: ./lib/valet/values/advice.js
var advice = __webpack_require__(88425);
// EXTERNAL MODULE: ./lib/valet/values/values.js + 1 modules
var values = __webpack_require__(52530);
;// CONCATENATED MODULE: ./lib/valet/walk.js
// Walks a runbook's steps, and those of the runbooks that it includes. Checks, dry runs, runs and teardowns all use
// this walk, each with its own `Walker`. A teardown first collects the tasks in their usual order, and then visits them
// in reverse, each with the cluster that it ran in selected.
//
// Example:
//   run        ensureCluster A, apply a1, apply a2, ensureCluster B, apply b1
//   teardown   select B, delete b1, select A, delete a2, delete a1




/** Visits each task in order. A step's fields are filled in only when the one before it is done. */
async function walkForward(runbook, outer, walker) {
    const scope = enter(runbook, outer);
    await walkSteps(madeBy(runbook), scope, walker, true);
    await walkSteps(runbook.cleanupSteps, { ...scope, isCleanup: true }, walker, true);
}
/** Visits what can be torn down, last first. */
async function walkBackward(runbook, outer, walker) {
    const turns = [];
    const collector = { ...walker, visit: async (turn) => void turns.push(turn) };
    // If the root file has its own `cluster`, removing that removes everything else too.
    const ownsCluster = runbook.cluster && outer.trail.length === 0;
    await walkSteps(madeBy(runbook).slice(0, ownsCluster ? 1 : undefined), enter(runbook, outer), collector, false);
    const ordered = ownsCluster ? turns.map((turn) => ({ ...turn, purpose: 'remove' })) : inTearDownOrder(turns);
    for (const turn of ordered)
        await visit(turn, walker);
}
function madeBy({ cluster, setup, steps }) {
    return [...(cluster ? [cluster] : []), ...setup, ...steps];
}
/**
 * Reverses the tasks. A cluster from `ensureCluster` may be older than the runbook, so it is not removed, but selected
 * before the tasks that ran in it are undone.
 */
function inTearDownOrder(turns) {
    const ordered = [];
    let afterSelection = 0;
    for (const turn of turns) {
        if (turn.action.cluster) {
            ordered.unshift({ ...turn, purpose: 'select' });
            afterSelection = 1;
        }
        else if (turn.action.tearDown)
            ordered.splice(afterSelection, 0, { ...turn, purpose: 'tearDown' });
    }
    return ordered;
}
function enter({ file, values: own, requiredValues }, outer) {
    if (outer.ancestors.includes(file.path))
        throw new user_error/* UserError */.yo(`${file.path} refers to itself`);
    const values = new Map([...own, ...outer.values]);
    const missing = requiredValues.filter(({ text }) => !values.has(text));
    (0,read/* throwAll */.Kx)(missing.map(({ text, origin }) => new user_error/* UserError */.yo(`the value ${text} is required`, { origin, hint: (0,advice/* howToGive */.J)(text) })));
    return { ...outer, values, ancestors: [...outer.ancestors, file.path] };
}
async function walkSteps(steps, scope, walker, isForward) {
    for (const step of steps) {
        if (scope.filters && !step.flags.every((flag) => scope.flags.includes(flag)))
            continue;
        const placed = { step, scope, values: new values/* Values */.J(scope.values, walker.sources()).over(step.values) };
        const action = await step.action(placed.values).catch((error) => void walker.failed(error, placed));
        if (action && 'open' in action)
            await follow(action, { ...placed, action }, walker, isForward);
        else if (action)
            await visit({ ...placed, action, purpose: 'run' }, walker);
    }
}
async function visit(turn, walker) {
    await walker.visit(turn).catch((error) => walker.failed(error, turn));
}
async function follow(reference, placed, walker, isForward) {
    if (reference.removes && !isForward)
        return;
    const inner = await walk_open(reference, placed, walker.types).catch((error) => void walker.failed(error, placed));
    if (!inner)
        return;
    const { runbook, scope } = inner;
    if (!isForward)
        await walkSteps(madeBy(runbook), enter(runbook, scope), walker, false);
    else
        await (reference.removes ? walkBackward : walkForward)(runbook, scope, walker);
}
async function walk_open(reference, { step, scope: outer }, types) {
    const { runbook, values, files } = await reference.open(outer.files, types);
    const trail = [{ label: `in ${step.title} at`, origin: step.origin }, ...outer.trail];
    const scope = { ...outer, values: values.written, files, filters: true, trail };
    // Check now, so that a cycle or a missing required value is reported as a failure of the referring step.
    enter(runbook, scope);
    return { runbook, scope };
}

;// CONCATENATED MODULE: ./lib/valet/run.js









const WALKS = { run: walkForward, tearDown: walkBackward };
const PREFIXES = { run: '', tearDown: 'undo: ', select: 'select: ', remove: 'undo: ' };
/** A runbook with the values, flags and files of one run. */
class RunbookRun {
    /** The steps that have passed. */
    records = [];
    #runbook;
    #scope;
    #settings;
    #host;
    #journal = new Journal();
    constructor(file, settings, host) {
        const { runbook, isApplication } = (0,root/* readRoot */.X)(file, settings.types);
        const { values, files } = settings;
        const flags = [...settings.flags, ...runbook.flags];
        this.#runbook = runbook;
        this.#scope = { values, files, flags, filters: isApplication, trail: [], ancestors: [] };
        this.#settings = settings;
        this.#host = host;
    }
    /**
     * Checks all steps before any runs, those of nested runbooks too. It starts no program, and so reports only the
     * problems that do not depend on a command's output or on a file that a step may write.
     */
    async check(direction) {
        const problems = [];
        let filesMayAppear = false;
        const { file } = this.#runbook;
        if (file.text.trim() === '')
            this.#host.runtime.log.warn('this workflow is empty, so it checks nothing', { file, offset: 0 });
        await this.#walk(direction, sources/* foreseenSources */.wc, {
            failed(error, placed) {
                const isUncertain = placed.values.sources.usedPlaceholder() || (filesMayAppear && error instanceof files/* MissingFile */.$H);
                if (!isUncertain)
                    problems.push(inPlace(error, placed));
                filesMayAppear ||= isUncertain;
            },
            visit: async (turn) => {
                if (turn.purpose !== 'run')
                    return;
                if (turn.step.flags.length > 0 && !turn.scope.filters) {
                    this.#host.runtime.log.warn('flags leave out a step only in a referenced workflow', turn.step.origin);
                }
                await this.#inContext(turn, async (context) => turn.action.check?.(context));
                filesMayAppear ||= turn.action.mayWriteFiles === true;
            },
        });
        (0,read/* throwAll */.Kx)(problems.flatMap((error) => (error instanceof AggregateError ? error.errors : [error])));
    }
    /** Runs the steps or tears them down, and stops at the first failure. */
    async carryOut(direction) {
        const { runtime, redactor } = this.#host;
        const { preview } = this.#settings;
        await this.#walk(direction, preview ? sources/* foreseenSources */.wc : sources/* realSources */.fr, {
            failed(error, placed) {
                runtime.signal.throwIfAborted();
                const isUncertain = placed.values.sources.usedPlaceholder() || error instanceof files/* MissingFile */.$H;
                if (!(preview && isUncertain && error instanceof user_error/* UserError */.yo))
                    throw stepFailure(error, placed, redactor);
                const reason = redactor.redactProgramOutput(error.message);
                runtime.log.warn(`only a real run can show ${placed.step.title}: ${reason}`, placed.step.origin);
            },
            visit: (turn) => this.#take(turn, (context) => this.#perform(turn, context)),
        });
    }
    /** Removes what the steps that have run made, last first. One that fails does not stop the others. */
    async undo() {
        const { runtime, redactor } = this.#host;
        const failures = [];
        for (const entry of this.#journal.toUndo()) {
            const turn = { ...entry.turn, purpose: 'tearDown' };
            try {
                await this.#take(turn, entry.undo, backAt(entry, runtime));
            }
            catch (error) {
                runtime.signal.throwIfAborted();
                failures.push(stepFailure(error, turn, redactor));
            }
        }
        (0,read/* throwAll */.Kx)(failures);
    }
    #perform(turn, context) {
        if (!this.#settings.isUndoable || turn.purpose !== 'run')
            return perform(turn, context);
        return this.#journal.during(turn, turn.step === this.#runbook.cluster, context, (own) => perform(turn, own));
    }
    #walk(direction, sources, walker) {
        const { runtime, redactor } = this.#host;
        const whole = { ...walker, types: this.#settings.types, sources: () => sources(runtime, redactor) };
        return WALKS[direction](this.#runbook, this.#scope, whole);
    }
    async #take(turn, work, runtime = this.#host.runtime) {
        const { redactor } = this.#host;
        const { preview, pause } = this.#settings;
        const { step, scope, action, purpose } = turn;
        runtime.signal.throwIfAborted();
        const description = redactor.redactMessage(PREFIXES[purpose] + action.description);
        const time = new Date().toISOString().replace(/\.\d+Z$/, 'Z');
        runtime.log.info(`[${time}] ${'  '.repeat(scope.trail.length)}${step.title}: ${description}`);
        await pause?.();
        const start = performance.now();
        const show = async (context) => purpose === 'run' && action.manifest && preview?.(await action.manifest(context));
        await this.#inContext(turn, preview ? show : work, runtime);
        this.records.push({ id: step.id, description, seconds: (performance.now() - start) / 1000 });
    }
    async #inContext({ values, scope }, work, runtime = this.#host.runtime) {
        let clusters;
        const cluster = (0,once/* lazy */.R)(async () => {
            clusters = new (await __webpack_require__.e(/* import() */ 2232).then(__webpack_require__.bind(__webpack_require__, 62232))).Clusters(runtime);
            return clusters.connect();
        });
        try {
            await work({
                ...this.#host,
                runtime,
                values,
                files: scope.files,
                isDryRun: Boolean(this.#settings.preview),
                cluster,
            });
        }
        finally {
            clusters?.close();
        }
    }
}
async function perform({ action, purpose }, context) {
    return purpose === 'run' || purpose === 'tearDown' ? action[purpose]?.(context) : action.cluster?.[purpose](context);
}

// EXTERNAL MODULE: ./lib/valet/steps/all.js + 19 modules
var steps_all = __webpack_require__(86644);
// EXTERNAL MODULE: ./lib/valet/values/user-values.js
var user_values = __webpack_require__(6393);
;// CONCATENATED MODULE: ./lib/commands/valet/load.js






/** GKE's limit. */
const MAX_CLUSTER_NAME_LENGTH = 40;
/** Reads the root file and the user's values. */
async function loadRunbook(options, { files, hostWith }, session, { source, values = new Map(), types = steps_all/* stepTypes */.E, deploy }) {
    const { file, dryRun, step } = options;
    if (!source && !file)
        throw new user_error/* UserError */.yo('name the workflow with -f FILE', { exitCode: user_error/* ExitCode */.yU.usage });
    if (step && !session.pause)
        throw new user_error/* UserError */.yo('--step needs somebody to answer it', { exitCode: user_error/* ExitCode */.yU.usage });
    const settings = {
        types,
        files,
        values: new Map([
            ...(await (0,user_values/* valuesInFiles */.lh)(options.valuesFiles ?? [], files.at(''))),
            ...valuesOfFlags(options, session.options),
            ...(0,user_values/* valuesInArguments */.Uz)(options.values ?? []),
            ...values,
        ]),
        flags: options.flags?.flatMap((list) => list.split(',')) ?? [],
        preview: dryRun ? (manifest) => session.print(hideSecretData(manifest)) : undefined,
        isUndoable: options.teardownOnFinish,
        pause: step ? session.pause : undefined,
    };
    return new RunbookRun(source ?? (await files.source(file ?? '')), settings, hostWith(deploy));
}
function valuesOfFlags({ gkeClusterName }, { environment, namespace }) {
    const given = {
        ClusterName: gkeClusterName?.slice(0, MAX_CLUSTER_NAME_LENGTH),
        Environment: environment,
        Namespace: namespace,
    };
    const pairs = Object.entries(given).flatMap(([key, text]) => (text ? [[key, text]] : []));
    return (0,values/* writtenValues */.I)(pairs, 'the command line');
}


/***/ }),

/***/ 96503:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ openRunbookSession)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44936);
/* harmony import */ var _pipeline_deploy_result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20563);
/* harmony import */ var _valet_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8525);
/* harmony import */ var _valet_global_config_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85326);
/* harmony import */ var _valet_kube_context_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18815);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34471);









/** A run within the run, whose programs get the global config's variables and the chosen context. */
function openRunbookSession({ globalConfigPath, registry = '' }, outer, kubeContext = outer.options.kubeContext) {
    const config = (0,_valet_global_config_js__WEBPACK_IMPORTED_MODULE_5__/* .readGlobalConfig */ .sj)(globalConfigPath, outer.runtime);
    const env = (0,_valet_kube_context_js__WEBPACK_IMPORTED_MODULE_6__/* .inKubeContext */ .a)(kubeContext, { ...outer.runtime, env: (0,_valet_global_config_js__WEBPACK_IMPORTED_MODULE_5__/* .withConfiguredVariables */ .Y4)(outer.runtime.env, config) });
    const session = sessionWithin(outer, {}, env);
    hideSecretVariables(session);
    const files = new _valet_files_js__WEBPACK_IMPORTED_MODULE_4__/* .Files */ .sv(session, config.registries);
    const isPlace = (0,_valet_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isUrl */ .gU)(registry) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(session.runtime.cwd, registry)) === 'directory';
    // A step that brings its own helmfile, as `installHelmChart` does, has named its namespace there.
    const inNamespace = (request) => request.standardInput === undefined ? { ...request, namespace: outer.options.namespace } : request;
    return {
        hostWith: (deploy) => ({
            ...session,
            runHelmfile: (request, variables) => runHelmfile(inNamespace(request), variables, deploy, session),
        }),
        files: registry && isPlace && !config.registries.has(registry) ? files.at(registry) : files.in(registry),
        close: session.close,
    };
}
/** A runbook's scripts inherit every variable, and what they print may end up on a pull request. */
function hideSecretVariables({ runtime, redactor }) {
    for (const [name, text = ''] of Object.entries(runtime.env)) {
        if ((0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_8__/* .soundsSecret */ .z3)(name) && redactor.searchesFor(text) && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(text))
            redactor.add(text);
    }
}
async function runHelmfile({ command, track, rollback, undoing, onInstalled, ...load }, env, deploy, outer) {
    const session = sessionWithin(outer, load, env);
    const noteInstalls = ({ outcome }) => {
        const installed = outcome?.releases.filter(({ action, result, dryRun }) => action === 'install' && result !== 'not tried' && !dryRun);
        if (installed?.length)
            onInstalled?.(installed);
    };
    try {
        if (command === 'destroy')
            await (await Promise.all(/* import() */[__webpack_require__.e(7475), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(111), __webpack_require__.e(7684), __webpack_require__.e(7366)]).then(__webpack_require__.bind(__webpack_require__, 70264))).destroy({ undoing }, session);
        else
            noteInstalls(await deploy(command, { track, rollback }, session));
    }
    catch (thrown) {
        const { error, result } = (0,_pipeline_deploy_result_js__WEBPACK_IMPORTED_MODULE_3__/* .unwrapFailure */ .g)(thrown);
        noteInstalls(result);
        const failures = result.outcome?.releases.flatMap(({ failure }) => failure ?? []) ?? [];
        if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo) || failures.length === 0)
            throw error;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo([error.message, ...failures].join('\n'), { cause: error });
    }
    finally {
        await session.close();
    }
}
/** A nested session. It finds programs and hides secrets as the outer one does, but loads its own helmfile. */
function sessionWithin(outer, load, env) {
    const { helmBinary, kustomizeBinary, installTools, githubToken, secretEnv, ociPlainHttp, repoRetries } = outer.options;
    const { runtime, redactor, color, isTerminal, confirm, print: write } = outer;
    // Inside the outer folder, its temporary files go even if the process is ended at once.
    const variables = { ...env, HELMFILE_TEMPDIR: runtime.scratch.folder('workflow') };
    return (0,_session_js__WEBPACK_IMPORTED_MODULE_7__.openSession)({
        helmBinary,
        kustomizeBinary,
        installTools,
        githubToken,
        secretEnv,
        ociPlainHttp,
        repoRetries,
        strictDigests: outer.options.strictDigests,
        ...load,
    }, { ...runtime, env: variables, redactor, color, isTerminal, confirm, write, audience: 'shared' });
}


/***/ }),

/***/ 85326:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WR: () => (/* binding */ editedConfig),
/* harmony export */   Y4: () => (/* binding */ withConfiguredVariables),
/* harmony export */   sj: () => (/* binding */ readGlobalConfig),
/* harmony export */   tE: () => (/* binding */ saveGlobalConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_system_home_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61812);
/* harmony import */ var _base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59894);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14391);
/* harmony import */ var _format_read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97762);
/* harmony import */ var _format_shape_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11021);
/* harmony import */ var _values_expand_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1465);










/** A file without `version` has this one. It is not written, because Valet refuses keys that it does not know. */
const FORMAT = '1';
/** A missing file is an empty config. */
function readGlobalConfig(given, { cwd, env }) {
    const path = given ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, (0,_values_expand_js__WEBPACK_IMPORTED_MODULE_8__/* .expandPath */ .a)(given, env)) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_system_home_js__WEBPACK_IMPORTED_MODULE_3__/* .homeOf */ .l)(env), '.valet', 'global.yaml');
    // People keep keys in it, so an error must not quote a line.
    const file = { path, text: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readSourceFile */ .uj)(path).text : '', secret: true };
    return (0,_format_read_js__WEBPACK_IMPORTED_MODULE_6__/* .readDocument */ .u0)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__/* .sourceOf */ .vz)(file), 'the global config', (node, place) => {
        const entries = new _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .Entries */ .Rv(node, ['version', 'env', 'registries'], place);
        const { text: format, origin } = entries.read('version', _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .readText */ .yR, 'version');
        if (format && format !== FORMAT) {
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the global config has format ${format}, and this hf reads ${FORMAT}`, {
                origin,
                hint: 'update hf',
            });
        }
        const variables = [...entries.read('env', _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .readValues */ .N$, 'env')].map(([name, { text }]) => [name, text]);
        return { file, env: new Map(variables), registries: entries.read('registries', readRegistries, 'registries') };
    });
}
/** The config fills the variables that are unset or empty. */
function withConfiguredVariables(env, config) {
    return { ...env, ...Object.fromEntries([...config.env].filter(([name]) => !env[name])) };
}
/** The text after a change, with its comments kept. */
async function editedConfig({ file }, edit) {
    const { parseDocument, isMap } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    // No scalar is typed, so `010` keeps its digits. Valet reads YAML 1.1, so that and a bare `yes` get quotes.
    const document = parseDocument(file.text, { schema: 'failsafe', customTags: ['null'], compat: 'yaml-1.1' });
    if (!isMap(document.contents))
        document.contents = document.createNode({});
    for (const key of ['env', 'registries']) {
        const section = document.get(key);
        if (!isMap(section) || section.items.length === 0)
            document.delete(key);
    }
    edit(document);
    return document.toString({ lineWidth: 0, collectionStyle: 'block' });
}
/** Replaces the file in one move, and only its owner may read it. */
function saveGlobalConfig({ file }, text) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file.path), { recursive: true, mode: 0o700 });
    (0,_base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f)(file.path, text, 0o600);
}
function readRegistries(node, place) {
    const readDirectory = (directory, at) => new _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .Entries */ .Rv(directory, ['path'], at).read('path', _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .readText */ .yR).text;
    return new Map((0,_format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .entriesOf */ .Mc)(node, place).map(({ key, value }) => {
        const registry = new _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .Entries */ .Rv((0,_format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .present */ .Eb)(value), ['directory'], { ...place, name: key.text, origin: key.origin });
        return [key.text, registry.read('directory', readDirectory)];
    }));
}


/***/ }),

/***/ 18815:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ inKubeContext)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_system_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61812);


/**
 * Variables under which this context is the current one, for a script's own kubectl too. The first kubeconfig that
 * names a current context decides, so a small one goes in front and the user's files stay as they are.
 */
function inKubeContext(context, { env, scratch }) {
    const name = context || env.HELM_KUBECONTEXT;
    if (!name)
        return env;
    const choice = scratch.file('kubeconfig', JSON.stringify({ apiVersion: 'v1', kind: 'Config', 'current-context': name }));
    const others = env.KUBECONFIG || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_base_system_home_js__WEBPACK_IMPORTED_MODULE_1__/* .homeOf */ .l)(env), '.kube', 'config');
    return { ...env, HELM_KUBECONTEXT: undefined, KUBECONFIG: [choice, others].join(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter) };
}


/***/ }),

/***/ 19476:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ readRoot)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69036);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62847);
/* harmony import */ var _lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53525);
/* harmony import */ var _format_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97762);
/* harmony import */ var _resources_application_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86805);





/** The file that a run starts with. One that has `resources` is an application. */
function readRoot(file, types) {
    const [node] = (0,_lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_1__/* .namingCauses */ .J)(() => (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYamlNodes */ .wZ)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOf */ .vz)(file)));
    const isApplication = node?.kind === 'mapping' && node.entries.some(({ key }) => /^resources$/i.test(key.text));
    return { runbook: isApplication ? (0,_resources_application_js__WEBPACK_IMPORTED_MODULE_3__/* .readApplication */ .nZ)(file) : (0,_format_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readRunbook */ .j_)(file, types), isApplication };
}


/***/ }),

/***/ 6393:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T6: () => (/* binding */ splitPair),
/* harmony export */   Uz: () => (/* binding */ valuesInArguments),
/* harmony export */   lh: () => (/* binding */ valuesInFiles)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _format_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97762);
/* harmony import */ var _format_shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11021);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52530);





/** The values of these files, each over the one before it. */
async function valuesInFiles(paths, files) {
    const sources = await Promise.all(paths.map((path) => files.source(path)));
    const maps = sources.map((file) => (0,_format_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readDocument */ .u0)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOf */ .vz)({ ...file, secret: true }), 'values', _format_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readValues */ .N$));
    return new Map(maps.flatMap((map) => [...map]));
}
/** From `K=V[,K=V]`. A comma stays in the value unless a key and `=` follow it; a pair in double quotes keeps them all. */
function valuesInArguments(args) {
    const pairs = args.flatMap((argument) => [...argument.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"(?=,|$)|(.*?)(?=,"?[\w.-]+=|$))/gs)].map(([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? bare));
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .writtenValues */ .I)(pairs.map((pair) => splitPair(pair, '--values')), '--values');
}
/** At the first `=`. The text is not quoted in an error, since it may be part of a secret. */
function splitPair(pair, taker) {
    const equals = pair.indexOf('=');
    if (equals < 1)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${taker} takes KEY=VALUE`, { exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.usage });
    return [pair.slice(0, equals), pair.slice(equals + 1)];
}


/***/ })

};
//# sourceMappingURL=valet-run.8025.js.map
