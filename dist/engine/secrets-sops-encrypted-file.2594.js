export const id = 2594;
export const ids = [2594,2988];
export const modules = {

/***/ 90113:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ canBePacked),
  j: () => (/* binding */ readFolder)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/content.js
var content = __webpack_require__(54037);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/glob.js
var glob = __webpack_require__(72095);
;// CONCATENATED MODULE: ./lib/pipeline/charts/content/helmignore.js



/**
 * What helm leaves out of a chart folder. To helm, `!pattern` means "ignore all that does not match", but git's meaning
 * has been proposed for it. So a file is left out here only if both meanings agree; helm filters the rest.
 */
function parseHelmignore(file) {
    const rules = [...file.text.matchAll(/^[ \t]*([^#\s].*?)\s*$/gm)].map((line) => parseRule(line[1] ?? '', { file, offset: line.index }));
    return (path, isFolder) => {
        const last = rules.findLast((rule) => rule.matches(path, isFolder));
        return /^templates\/\.[^/]+$/.test(path) || (last !== undefined && !last.negated);
    };
}
function parseRule(line, origin) {
    if (line.includes('**'))
        throw new user_error/* UserError */.yo('helm does not support ** in .helmignore', { origin });
    const pattern = line.replace(/^!/, '').replace(/\/$/, '');
    const segments = pattern.replace(/^\//, '').split('/');
    const matchers = segments.map((segment) => (0,glob/* globMatcher */.f)(segment, line, origin));
    return {
        negated: line.startsWith('!'),
        matches(path, isFolder) {
            const names = pattern.includes('/') ? path.split('/') : [external_node_path_.posix.basename(path)];
            if (names.length !== matchers.length || (line.endsWith('/') && !isFolder))
                return false;
            return names.every((name, index) => matchers[index]?.test(name));
        },
    };
}

;// CONCATENATED MODULE: ./lib/pipeline/charts/content/folder.js





/** Links can multiply paths: thirty folders that each link twice to the next make a billion, with no file in them. */
const MAX_ENTRIES = 100_000;
const IGNORE_HINT = 'list what does not belong to it in .helmignore';
/** Reads what helm would load from a folder: all that `.helmignore` leaves in, through symbolic links. */
function readFolder(root, wanted = () => true) {
    const rulesPath = (0,external_node_path_.join)(root, '.helmignore');
    const rules = (0,external_node_fs_.existsSync)(rulesPath) ? (0,external_node_fs_.readFileSync)(rulesPath) : undefined;
    const ignores = parseHelmignore({ path: rulesPath, text: textOf(rules) });
    const files = new Map(rules ? [['.helmignore', rules]] : []);
    let size = 0;
    let entries = 0;
    const visit = (folder, ancestors) => {
        const real = external_node_fs_.realpathSync.native((0,external_node_path_.join)(ancestors.at(-1) ?? root, external_node_path_.posix.basename(folder)));
        if (ancestors.includes(real))
            throw new user_error/* UserError */.yo(`${(0,external_node_path_.join)(root, folder)} is a link that leads back to itself`);
        for (const name of (0,external_node_fs_.readdirSync)(real).sort()) {
            if (++entries > MAX_ENTRIES)
                throw tooMany(root);
            const path = external_node_path_.posix.join(folder, name);
            const stats = (0,external_node_fs_.statSync)((0,external_node_path_.join)(real, name), { throwIfNoEntry: false });
            // `.git` differs between two checkouts of one commit, and no template reads it.
            if (name === '.git' || ignores(path, stats?.isDirectory() ?? false))
                continue;
            if (stats?.isDirectory())
                visit(path, [...ancestors, real]);
            else if (wanted(path)) {
                if (!stats?.isFile())
                    throw new user_error/* UserError */.yo(`${(0,external_node_path_.join)(root, path)} is ${stats ? 'no regular file' : 'a broken link'}`);
                size += stats.size;
                if (size > content/* MAX_CHART_BYTES */.it)
                    throw tooLarge(root);
                files.set(path, (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(real, name)));
            }
        }
    };
    visit('', []);
    return { kind: 'folder', path: root, files };
}
/**
 * Whether helm finds the same files in an archive of them as in the folder. In an archive it takes a backslash for a
 * slash, and it applies no `.helmignore`, so nothing must be left for that to filter: neither by a `!` nor the file itself.
 */
function canBePacked({ path, files }) {
    const text = textOf((0,content/* fileIn */.Ed)(files, '.helmignore'));
    if (/^\s*!/m.test(text) || [...files.keys()].some((name) => name.includes('\\')))
        return false;
    return !parseHelmignore({ path: (0,external_node_path_.join)(path, '.helmignore'), text })('.helmignore', false);
}
function textOf(rules) {
    return rules?.toString().replace(/^\ufeff/, '') ?? '';
}
function tooLarge(root) {
    return new user_error/* UserError */.yo(`the chart ${root} is larger than helm's limit of ${content/* MAX_CHART_BYTES */.it / 2 ** 20} MiB`, {
        hint: IGNORE_HINT,
    });
}
function tooMany(root) {
    const problem = `has more than the limit of ${MAX_ENTRIES} files and folders, counting those behind links`;
    return new user_error/* UserError */.yo(`the chart ${root} ${problem}`, { hint: IGNORE_HINT });
}


/***/ }),

/***/ 10106:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ isBrokenByChange),
/* harmony export */   HG: () => (/* binding */ isHookOf),
/* harmony export */   J: () => (/* binding */ mayWrite),
/* harmony export */   um: () => (/* binding */ watchingHooks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);
/* harmony import */ var _secrets_sources_surroundings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81149);




const HAS_PLACEHOLDER = 'its command line holds a placeholder';
const MAX_SCRIPT_LENGTH = 100_000;
/** Services under which a hook that fails is only recorded. */
function watchingHooks(services) {
    const failedHooks = [];
    const hookWatch = {
        // A hook may change things, such as a namespace, and must not do so under a made-up name.
        objectionTo: (words) => (services.host.secrets.record?.isPlainIn(words.join(' ')) ? HAS_PLACEHOLDER : undefined),
        onFailure(error, hook, { state, release, event }) {
            // Helmfile only warns of this one.
            if (release && event === 'cleanup')
                throw error;
            failedHooks.push({ error, hook, state, release });
        },
    };
    return { services: { ...services, hookWatch }, failedHooks };
}
function isHookOf({ state, release }, failed) {
    return failed.release ? failed.release === release : failed.state === state;
}
/** Whether the change made it fail: it did not at the base, and it lacks nothing that only a deploy has. */
function isBrokenByChange({ error, hook }, atBase) {
    if ((0,_secrets_sources_surroundings_js__WEBPACK_IMPORTED_MODULE_3__/* .lacksSurroundings */ .w)(error.message) || error.message.endsWith(HAS_PLACEHOLDER))
        return false;
    // What a program prints may differ from run to run, so only the hook and its exit code are compared.
    const outcome = ({ message }) => /exit code \d+/.exec(message)?.[0] ?? message;
    return !atBase.some((old) => old.hook.command === hook.command && old.hook.name === hook.name && outcome(old.error) === outcome(error));
}
/** Whether it might have written a file of this name: its arguments or its script mention it. */
function mayWrite({ hook: { command = '', args = [] }, state }, name) {
    const scripts = [command, ...args]
        .filter((word) => /^[\w./-]{1,200}$/.test(word))
        .map((word) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(state.directory, word))
        .filter((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path) === 'file')
        .map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8').slice(0, MAX_SCRIPT_LENGTH));
    return [...args, ...scripts].some((text) => text.includes(name));
}


/***/ }),

/***/ 81427:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ isFailed),
/* harmony export */   j: () => (/* binding */ failedSide)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53948);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76245);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11455);
/* harmony import */ var _lang_values_plain_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91171);
/* harmony import */ var _secrets_sources_surroundings_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(81149);
/* harmony import */ var _charts_content_content_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54037);
/* harmony import */ var _charts_content_folder_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90113);
/* harmony import */ var _charts_versions_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(16625);
/* harmony import */ var _helmfile_loading_layers_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(48094);
/* harmony import */ var _helmfile_release_values_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(81790);
/* harmony import */ var _helmfile_values_text_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(54839);
/* harmony import */ var _release_inputs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(33415);
/* harmony import */ var _release_prepare_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(17475);
/**
 * What can still be learned of a release that fails at one side. Its values are read entry by entry, so that one missing
 * file hides neither the other values nor a second mistake. For example, a release always lacks its secrets file, and a
 * change misspells one of its values files. The head then has two errors and the base one, so the change is to blame.
 */















const VALUE_KEYS = ['values', 'secrets', 'set', 'setString', 'env'];
function isFailed(side) {
    return 'errors' in side;
}
async function failedSide({ target, stage, error, known }, reading) {
    const { services, inCheckout } = reading;
    const { values, errors } = known ? { values: known.values, errors: [] } : await valuesByEntry(target, services);
    const prepared = known && 'chart' in known ? known : undefined;
    const parts = [
        [target.release.spec, target.state.helmDefaults, target.state.spec.kubeVersion, target.state.spec.apiVersions],
        prepared?.chart.digest ?? (await chartAsWritten(target, services)),
        values.documents.map(({ source }) => source.text),
        values.assignments.map(({ name, value }) => [name, value]),
        filesAsWritten(target, stage),
    ];
    const digest = (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOf */ .ol)(inCheckout(JSON.stringify(parts, withoutOrigins)));
    const others = errors.filter(({ message }) => message !== error.message);
    const lacksOnlyChart = stage === 'chart' &&
        (0,_secrets_sources_surroundings_js__WEBPACK_IMPORTED_MODULE_14__/* .lacksSurroundings */ .w)(error.message) &&
        known !== undefined &&
        (await isFullyWritten(known, services));
    return { target, services, stage, errors: [error, ...others], values, prepared, digest, lacksOnlyChart };
}
/** Whether it is a local or pinned chart that nothing alters but plain patches. */
async function isFullyWritten(valued, services) {
    const { spec, version } = valued.release;
    const patches = pathsIn(spec.jsonPatches, spec.strategicMergePatches, spec.transformers);
    const isPlain = (path) => !(0,_helmfile_values_text_js__WEBPACK_IMPORTED_MODULE_11__/* .isRenderedByName */ .we)(path) && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(valued.state.directory, path)) === 'file';
    if ((0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_12__/* .hasUnseenInputs */ .A8)(valued) || spec.dependencies?.length || !patches.every(isPlain))
        return false;
    const path = (await services.charts()).localPath(valued);
    return path ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, 'Chart.yaml')) === 'file' : (0,_charts_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .isPinned */ .T4)(version);
}
function pathsIn(...lists) {
    return lists.flatMap((list = []) => list.flatMap((entry) => (entry.kind === 'path' ? entry.path : [])));
}
async function valuesByEntry(target, { host }) {
    const { state, release } = target;
    const bare = { ...release.spec, values: [], secrets: [], set: [], setString: [], env: [] };
    const specs = VALUE_KEYS.flatMap((key) => (release.spec[key] ?? []).map((entry) => ({ ...bare, [key]: [entry] })));
    const read = [];
    const errors = [];
    for (const spec of specs) {
        try {
            read.push(await (0,_release_prepare_js__WEBPACK_IMPORTED_MODULE_13__/* .aboutRelease */ .nC)(target, () => (0,_helmfile_release_values_js__WEBPACK_IMPORTED_MODULE_10__/* .resolveReleaseValues */ .U)(state, { ...release, spec }, host)));
        }
        catch (error) {
            if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo))
                throw error;
            errors.push(error);
        }
    }
    const values = {
        documents: read.flatMap(({ documents }) => documents),
        assignments: read.flatMap(({ assignments }) => assignments),
        inputs: read.flatMap(({ inputs }) => inputs),
    };
    return { values, errors };
}
/** The files that the release names. A template among them that was not rendered may read any state value. */
function filesAsWritten({ state, release: { spec } }, stage) {
    const values = pathsIn(spec.values, spec.secrets).map((path) => (spec.valuesPathPrefix ?? '') + path);
    const patches = pathsIn(spec.jsonPatches, spec.strategicMergePatches, spec.transformers);
    const others = [...(spec.set ?? []).flatMap(({ file }) => file ?? []), spec.postRenderer ?? []].flat();
    const digestAt = (path) => (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOfFile */ .Mk)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(state.directory, path));
    const unrendered = [...(stage === 'values' ? values : []), ...patches].filter(_helmfile_values_text_js__WEBPACK_IMPORTED_MODULE_11__/* .isRenderedByName */ .we).filter(digestAt);
    return [[...values, ...patches, ...others].map(digestAt), unrendered.length > 0 && (0,_lang_values_plain_js__WEBPACK_IMPORTED_MODULE_5__/* .toPlain */ .U)((0,_helmfile_loading_layers_js__WEBPACK_IMPORTED_MODULE_9__/* .stateValuesOf */ .Th)(state))];
}
async function chartAsWritten(target, services) {
    const [charts, helm] = [await services.charts(), await services.helm(target.state)];
    const path = charts.localPath({ ...target, helm });
    if (!path)
        return charts.addressOf({ ...target, helm });
    try {
        return localChartDigests(path);
    }
    catch (error) {
        return (0,_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreUserError */ .G)(error);
    }
}
/** With the charts that it depends on by `file://`. */
function localChartDigests(root) {
    const digests = [];
    const paths = new Set([root]);
    for (const path of paths) {
        const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)(path) === 'directory' ? (0,_charts_content_folder_js__WEBPACK_IMPORTED_MODULE_7__/* .readFolder */ .j)(path) : undefined;
        digests.push(folder ? (0,_charts_content_content_js__WEBPACK_IMPORTED_MODULE_6__/* .contentDigest */ .eZ)(folder) : (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOfFile */ .Mk)(path));
        const metadata = ['Chart.yaml', 'requirements.yaml'].map((name) => folder && (0,_charts_content_content_js__WEBPACK_IMPORTED_MODULE_6__/* .fileIn */ .Ed)(folder.files, name)).join('\n');
        for (const [, dependency = ''] of metadata.matchAll(/file:\/\/([^\s"',}]+)/g))
            paths.add((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path, dependency));
    }
    return digests;
}
function withoutOrigins(key, value) {
    if (key === 'origin' && typeof value === 'object' && value !== null && 'offset' in value)
        return undefined;
    if (value instanceof Map)
        return [...value];
    return typeof value === 'bigint' ? String(value) : value;
}


/***/ }),

/***/ 41256:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mm: () => (/* binding */ sidesOf),
/* harmony export */   Or: () => (/* binding */ returnUserError),
/* harmony export */   k1: () => (/* binding */ haveSameInputs)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34618);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13380);
/* harmony import */ var _release_first_render_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95515);
/* harmony import */ var _release_inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33415);
/* harmony import */ var _release_prepare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17475);
/* harmony import */ var _release_render_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18966);
/* harmony import */ var _release_selection_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75231);
/* harmony import */ var _failed_hooks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10106);
/* harmony import */ var _failed_side_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81427);










/** Evaluates each release by itself: one that fails, or whose hook does, leaves the others alone. */
async function sidesOf(selections, reading) {
    const { flags, onEvaluated } = reading;
    const releases = new Map();
    const { services, failedHooks } = (0,_failed_hooks_js__WEBPACK_IMPORTED_MODULE_6__/* .watchingHooks */ .um)(reading.services);
    await (0,_release_selection_js__WEBPACK_IMPORTED_MODULE_5__/* .betweenHooks */ .lC)(selections, 'diff', flags, services, async (batch) => {
        await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_8__/* .mapInParallel */ .H)((0,_release_selection_js__WEBPACK_IMPORTED_MODULE_5__/* .installedTargetsOf */ .GC)(batch), flags.concurrency, async (target) => {
            releases.set(target.release, await declaredSide(target, reading));
        });
        if (!onEvaluated)
            return;
        const evaluated = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_8__/* .mapInParallel */ .H)((0,_release_selection_js__WEBPACK_IMPORTED_MODULE_5__/* .targetsOf */ .QR)(batch), flags.concurrency, async (target) => {
            const declared = releases.get(target.release);
            return { ...target, prepared: (await declared?.evaluate())?.prepared, render: async () => declared?.render() };
        });
        await onEvaluated(evaluated, services.host.secrets.record?.missedVariables);
    });
    return { releases, failedHooks };
}
async function declaredSide(target, reading) {
    const { flags, services, vet = async (release) => release } = reading;
    // Without helm nothing can be reviewed, and that is no fault of one release.
    await (0,_release_prepare_js__WEBPACK_IMPORTED_MODULE_3__/* .aboutRelease */ .nC)(target, () => services.helm(target.state));
    const orFailed = (stage, known) => (error) => {
        if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo) || services.runtime.signal.aborted)
            throw error;
        return (0,_failed_side_js__WEBPACK_IMPORTED_MODULE_7__/* .failedSide */ .j)({ target, stage, error, known }, reading);
    };
    const rendered = (prepared, isHead = false) => 
    // Only the head is ever rendered twice, so only there can the tripwires save a render.
    (0,_release_prepare_js__WEBPACK_IMPORTED_MODULE_3__/* .aboutRelease */ .nC)(target, () => (0,_release_first_render_js__WEBPACK_IMPORTED_MODULE_1__/* .firstRender */ .L)(prepared, isHead, services, async (variant) => ({
        manifest: await (0,_release_render_js__WEBPACK_IMPORTED_MODULE_4__/* .renderOffline */ .k5)(variant, services),
    }))).then(({ manifest, drewNothing }) => ({ prepared, services, manifest, drewNothing }), orFailed('render', prepared));
    const valued = await (0,_release_prepare_js__WEBPACK_IMPORTED_MODULE_3__/* .withValues */ .tV)(target, flags, services).catch(orFailed('values'));
    const evaluate = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_9__/* .lazy */ .R)(async () => {
        if ((0,_failed_side_js__WEBPACK_IMPORTED_MODULE_7__/* .isFailed */ .I)(valued))
            return valued;
        const prepared = await (0,_release_prepare_js__WEBPACK_IMPORTED_MODULE_3__/* .withChart */ .fu)(valued, flags, services).then(vet).catch(orFailed('chart', valued));
        if ((0,_failed_side_js__WEBPACK_IMPORTED_MODULE_7__/* .isFailed */ .I)(prepared))
            return prepared;
        return (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .hasUnseenInputs */ .A8)(prepared) || (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .setsFiles */ .HI)(prepared) ? rendered(prepared) : { prepared, services };
    });
    const render = async (deployed, assumption) => {
        const side = await evaluate();
        if ((0,_failed_side_js__WEBPACK_IMPORTED_MODULE_7__/* .isFailed */ .I)(side))
            return side;
        if (side.manifest !== undefined)
            return { ...side, manifest: side.manifest };
        const isHead = deployed !== undefined;
        const given = isHead ? { ...side.prepared, deployed: async () => deployed } : side.prepared;
        if (!assumption)
            return rendered(given, isHead);
        const { likely, unknown } = assumption;
        const first = await rendered({ ...given, assumedApis: likely }, isHead);
        if (!(0,_failed_side_js__WEBPACK_IMPORTED_MODULE_7__/* .isFailed */ .I)(first) || unknown.length === 0)
            return first;
        // Some charts refuse to render without an API that their values need.
        const second = await rendered({ ...(0,_release_render_js__WEBPACK_IMPORTED_MODULE_4__/* .unbuilt */ .Mq)(given), assumedApis: [...likely, ...unknown] }, isHead);
        return (0,_failed_side_js__WEBPACK_IMPORTED_MODULE_7__/* .isFailed */ .I)(second) ? first : second;
    };
    const pinned = (0,_failed_side_js__WEBPACK_IMPORTED_MODULE_7__/* .isFailed */ .I)(valued) ? undefined : await pinnedInputs(valued, reading);
    if (pinned)
        return { target, pinned, evaluate, render };
    // A `cleanup` hook may remove a local chart, so it is read now.
    await evaluate();
    return { target, evaluate, render };
}
async function pinnedInputs(given, { services, vet }) {
    if ((0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .hasUnseenInputs */ .A8)(given) || ((0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .setsFiles */ .HI)(given) && (0,_release_selection_js__WEBPACK_IMPORTED_MODULE_5__/* .hasAnyHooks */ .jv)(given.project)))
        return undefined;
    const pin = (await services.charts()).pinOf(given);
    if (pin === undefined)
        return undefined;
    const valued = vet ? await vet(given).catch(returnUserError) : given;
    return valued instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo ? undefined : (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .inputsDigest */ .KA)({ ...valued, chart: { digest: pin } });
}
function haveSameInputs(one, other) {
    if (one.manifest !== undefined || other.manifest !== undefined)
        return false;
    return (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .inputsDigest */ .KA)(one.prepared) === (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .inputsDigest */ .KA)(other.prepared);
}
function returnUserError(error) {
    if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
        return error;
    throw error;
}


/***/ }),

/***/ 36040:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fi: () => (/* binding */ parseLocalAddress),
/* harmony export */   dz: () => (/* binding */ schemeOf),
/* harmony export */   hE: () => (/* binding */ dependsOnFolder)
/* harmony export */ });
/** An address with a user name, or a percent sign outside its query, does not match: vals parses those as a URL. */
const LOCAL = /^(file|echo|envsubst|sops):\/\/(?![^/?#]*@)([^?#%]*)(?:\?([^#]*))?(?:#\/?([^%]*))?$/;
function parseLocalAddress(address, env) {
    const [, scheme, path = '', query, fragment] = LOCAL.exec(address) ?? [];
    // envsubst's forms with braces and `$$` have rules of their own.
    if (!scheme || (scheme === 'envsubst' && /\$(?![A-Za-z]|_\w)/.test(path)))
        return undefined;
    const options = new URLSearchParams(query);
    return {
        scheme: scheme,
        path: path.replace(/^([^/]+)\/$/, '$1'),
        keys: fragment ? fragment.split('/') : [],
        option: (name) => options.get(name) ?? env[`VALS_${name.toUpperCase()}`] ?? '',
    };
}
function schemeOf(address) {
    return address.slice(0, address.indexOf(':'));
}
/** Whether the answer may depend on the folder, through a relative path. */
function dependsOnFolder(address) {
    return /^(file|sops|exec|tfstate|pulumi\w*):|[?&]\w*(file|path|config)\w*=/i.test(address);
}


/***/ }),

/***/ 70464:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ expand)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72988);


/** What vals takes for a reference. Its group is the address, such as `vault://path#/key`. */
const EXPRESSION = /(?:secret)?ref\+([^+:]*:\/\/[^+\n ]+[^+\n ",])\+?/;
const OPENING = /(?:secret)?ref\+/g;
const MAX_DEPTH = 10;
/**
 * `text` with its references replaced. A text that is one reference and nothing else may stand for any type.
 * `lookUpInner` answers those whose result becomes part of another's address.
 */
async function expand(text, lookUp, lookUpInner = lookUp) {
    const flat = await withoutNesting(text, lookUp, lookUpInner);
    const pieces = flat.split(EXPRESSION);
    const values = await Promise.all(pieces.map((piece, index) => (index % 2 === 1 ? lookUp(piece) : piece)));
    if (values.length === 3 && values[0] === '' && values[2] === '')
        return values[1] ?? null;
    return values.map((value, index) => asText(value, pieces[index] ?? '')).join('');
}
/**
 * Resolves references inside references, from the right, as vals does. One counts as inside the one before it if no
 * space, quote or comma parts them: `ref+file://ref+echo://a.txt` becomes `ref+file://a.txt`.
 */
async function withoutNesting(given, lookUp, lookUpInner) {
    let text = given;
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
        const openings = [...text.matchAll(OPENING)];
        const leads = openings.slice(1).map(({ index }, before) => {
            const previous = openings[before];
            return { index, lead: text.slice(previous.index + previous[0].length, index) };
        });
        const inner = leads.findLast(({ index, lead }) => !/[\s",]/.test(lead) && EXPRESSION.test(text.slice(index)));
        if (!inner)
            return text;
        const { 0: whole, 1: address = '', index } = EXPRESSION.exec(text.slice(inner.index));
        const value = await (inner.lead.includes('+') ? lookUp : lookUpInner)(address);
        if (value === null)
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`ref+${address} has no value`);
        const start = inner.index + index;
        text = text.slice(0, start) + asText(value, address) + text.slice(start + whole.length);
    }
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`references are nested more than ${MAX_DEPTH} deep in ${given}`);
}
function asText(value, address) {
    if (value instanceof Map || Array.isArray(value)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`ref+${address} names a map or a list, which cannot be part of a longer text`);
    }
    return value === null ? '<nil>' : (0,_scalars_js__WEBPACK_IMPORTED_MODULE_1__.textOf)(value);
}


/***/ }),

/***/ 3975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ lookUpLocally)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87576);
/* harmony import */ var _lang_values_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(68252);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62847);







const FORMATS = ['yaml', 'json', 'dotenv', 'ini', 'binary'];
/** What vals would answer. Undefined for a key that the document lacks. */
async function lookUpLocally(address, world) {
    const { scheme, path, keys } = address;
    if (scheme === 'echo')
        return keys.length > 0 ? pick(echoedMap(path), keys) : path.replace(/\/+$/, '');
    const text = await contentOf(address, world);
    if (keys.length > 0)
        return pick((0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseYaml */ .hN)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceOf */ .vz)({ path, text, secret: true }), 'v3') ?? new Map(), keys);
    const encoding = (scheme !== 'envsubst' && address.option('encode')) || 'raw';
    if (encoding === 'base64')
        return (0,_lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytes */ .ZJ)(text).toString('base64');
    if (encoding === 'raw')
        return text;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`encode must be raw or base64, not "${encoding}"`);
}
async function contentOf(address, { directory, env, decrypt }) {
    const path = address.path.replace(/\/$/, '');
    if (address.scheme === 'envsubst')
        return path.replace(/\$(\w+)/g, (_, name) => env[name] ?? '');
    if (address.scheme === 'file')
        return read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, path)).text;
    const keyType = address.option('key_type') || 'filepath';
    const isInline = keyType === 'base64';
    if (!isInline && keyType !== 'filepath')
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`key_type must be filepath or base64, not "${keyType}"`);
    const file = isInline
        ? { path: 'the document in the reference', text: Buffer.from(path, 'base64url').toString() }
        : read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, path));
    const format = FORMATS.find((one) => one === address.option('format'));
    const isWhole = address.keys.length === 0;
    if (!isWhole && (format ? format === 'dotenv' : path.endsWith('.env'))) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('a key after # needs a YAML or JSON file, and this is a dotenv file');
    }
    return decrypt(file, { format: format ?? (isWhole ? undefined : 'yaml'), verbatim: isWhole });
}
function read(path) {
    try {
        return { path, text: (0,_lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .fromBytes */ .uK)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)) };
    }
    catch (cause) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) === 'ENOENT' ? 'the file does not exist' : (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause), { cause });
    }
}
/** `a/b/c` is `{a: {b: c}}`. */
function echoedMap(path) {
    const steps = path.split('/');
    const map = steps.slice(0, -1).reduceRight((inner, key) => new Map([[key, inner]]), steps.at(-1) ?? '');
    if (map instanceof Map)
        return map;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('with a key after #, the path needs two parts or more');
}
function pick(document, keys) {
    for (const depth of keys.keys()) {
        const parent = (0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .f)(document, keys.slice(0, depth));
        if (parent === undefined)
            return undefined;
        if (!(parent instanceof Map))
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${keys[depth - 1] ?? 'the document'} is not a map`);
    }
    return (0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .f)(document, keys);
}


/***/ }),

/***/ 72988:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mapScalars: () => (/* binding */ mapScalars),
/* harmony export */   registerScalarSecret: () => (/* binding */ registerScalarSecret),
/* harmony export */   textOf: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var _lang_go_numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93305);
/* harmony import */ var _lang_values_calendar_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52321);
/* harmony import */ var _lang_values_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94626);



/** A copy with each scalar but null replaced, in the order of the document. */
function mapScalars(value, replace, path = []) {
    if (Array.isArray(value))
        return value.map((item, index) => mapScalars(item, replace, [...path, index]));
    if (!(value instanceof Map))
        return value === null ? null : replace(value, path);
    return new Map([...value].map(([key, item]) => [key, mapScalars(item, replace, [...path, key])]));
}
function textOf(scalar) {
    return scalar instanceof _lang_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D ? (0,_lang_values_calendar_js__WEBPACK_IMPORTED_MODULE_1__/* .formatRfc3339 */ .ZA)(scalar) : String(scalar);
}
/** Tells the redactor about a scalar in each way that a chart may print it, and gives it back. */
function registerScalarSecret(scalar, redactor) {
    redactor.add(textOf(scalar));
    // Helm reads every number as a float, and prints a large one with an exponent.
    if (typeof scalar === 'bigint' || typeof scalar === 'number')
        redactor.add((0,_lang_go_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .formatFloat */ .kr)(Number(scalar)));
    if (scalar instanceof _lang_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D)
        redactor.add(textOf(scalar).slice(0, 10));
    return scalar;
}


/***/ }),

/***/ 14160:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B$: () => (/* binding */ tamperedFile),
/* harmony export */   Hk: () => (/* binding */ usesOtherBackend),
/* harmony export */   _M: () => (/* binding */ BadFileError),
/* harmony export */   ac: () => (/* binding */ requireEncrypted),
/* harmony export */   be: () => (/* binding */ formatOf),
/* harmony export */   eV: () => (/* binding */ parseDocuments),
/* harmony export */   ns: () => (/* binding */ readEncrypted),
/* harmony export */   qp: () => (/* binding */ isOpaque),
/* harmony export */   yT: () => (/* binding */ ciphertextIn),
/* harmony export */   yi: () => (/* binding */ writePlain)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_values_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51093);
/* harmony import */ var _lang_values_plain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91171);
/* harmony import */ var _lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66817);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62847);






/** The file itself is at fault, so having the keys would not help. */
class BadFileError extends _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
function tamperedFile({ path }, what) {
    return new BadFileError(`${path} was changed after sops encrypted it: ${what}`, {
        hint: 'restore it, and make changes with `sops edit`; a merge of two versions breaks it too',
    });
}
const CIPHERTEXT = /^ENC\[AES256_GCM,data:([^,]+),iv:([^,]+),tag:([^,]+),type:(\w+)\]/;
const ENDINGS = { yaml: 'yaml', yml: 'yaml', json: 'json', env: 'dotenv', ini: 'ini' };
/** sops goes by the name alone. For a name that says nothing, the content tells whether `--input-type` was given. */
function formatOf({ path, text }) {
    const named = ENDINGS[/\.([a-z]+)$/.exec(path)?.[1] ?? ''];
    if (typeof named === 'string')
        return named;
    if (/^sops_mac=/m.test(text))
        return 'dotenv';
    if (/^\s*\{\s*"data":\s*"[^"]*",\s*"sops":/.test(text))
        return 'binary';
    return text.trimStart().startsWith('{') ? 'json' : 'yaml';
}
/** Files under `secrets` then go to helm-secrets, and need not be sops's. */
function usesOtherBackend({ HELM_SECRETS_BACKEND, HELM_SECRETS_DRIVER }) {
    return (HELM_SECRETS_BACKEND || HELM_SECRETS_DRIVER || 'sops') !== 'sops';
}
/** Whether its keys are encrypted along with its values, or it is not sops's at all. */
function isOpaque(encrypted) {
    return !encrypted || encrypted.format === 'binary' || encrypted.format === 'ini';
}
/** Undefined if sops did not write it. */
function readEncrypted(file, format = formatOf(file)) {
    if (format === 'ini') {
        return /^\[sops\]/m.test(file.text)
            ? { file, format, tree: new Map(), metadata: {}, hasMoreDocuments: false }
            : undefined;
    }
    if (!file.text.includes('sops'))
        return undefined;
    if (format === 'dotenv')
        return readDotenv(file);
    const [first, ...more] = parseDocuments(file, format);
    const metadata = first instanceof Map ? first.get('sops') : undefined;
    if (!(first instanceof Map && metadata instanceof Map))
        return undefined;
    first.delete('sops');
    const tree = withoutComments(first);
    return {
        file,
        format,
        tree,
        metadata: (0,_lang_values_plain_js__WEBPACK_IMPORTED_MODULE_2__/* .toPlain */ .U)(metadata),
        hasMoreDocuments: more.length > 0,
    };
}
function requireEncrypted(file, format) {
    const encrypted = readEncrypted(file, format);
    if (encrypted)
        return encrypted;
    throw new BadFileError(`${file.path} is not encrypted with sops`, {
        hint: 'encrypt it with `sops encrypt --in-place`, or list it under values',
    });
}
function parseDocuments(file, format) {
    if (format === 'yaml')
        return (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseYamlDocuments */ .v)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceOf */ .vz)(file), 'v3');
    try {
        return [(0,_lang_values_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(file.text, { integers: true })];
    }
    catch (cause) {
        throw new BadFileError(`${file.path} is not valid JSON`, { cause });
    }
}
/** The text of a tree in which nothing is encrypted any more. */
function writePlain(tree, format) {
    if (format === 'json')
        return `${(0,_lang_values_json_js__WEBPACK_IMPORTED_MODULE_1__/* .toJson */ .aB)(tree, { indent: '\t', keepOrder: true, escapeHtml: false })}\n`;
    if (format === 'yaml' || !(tree instanceof Map))
        return (0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_3__/* .toYaml */ .f)(tree, 'v3', { keepOrder: true });
    if (format === 'binary')
        return String(tree.get('data') ?? '');
    return [...tree].map(([key, value]) => `${key}=${String(value).replaceAll('\n', '\\n')}\n`).join('');
}
function ciphertextIn(scalar) {
    const found = typeof scalar === 'string' ? CIPHERTEXT.exec(scalar) : null;
    if (!found)
        return undefined;
    const bytes = (group) => Buffer.from(found[group] ?? '', 'base64');
    return { data: bytes(1), iv: bytes(2), tag: bytes(3), type: found[4] ?? '' };
}
/** A comment in a list is stored as an item. */
function withoutComments(value) {
    const isComment = (item) => typeof item === 'string' && ciphertextIn(item)?.type === 'comment';
    if (Array.isArray(value))
        return value.filter((item) => !isComment(item)).map(withoutComments);
    return value instanceof Map ? new Map([...value].map(([key, item]) => [key, withoutComments(item)])) : value;
}
function readDotenv(file) {
    const tree = new Map();
    const metadata = {};
    const age = [];
    for (const [, key = '', written = ''] of file.text.matchAll(/^([^#=\n][^=\n]*)=(.*)$/gm)) {
        const value = written.replaceAll('\\n', '\n');
        const [, index, field] = /^sops_age__list_(\d{1,3})__map_(enc|recipient)$/.exec(key) ?? [];
        if (!key.startsWith('sops_'))
            tree.set(key, value);
        else if (field)
            age[Number(index)] = { ...age[Number(index)], [field]: value };
        else if (!key.startsWith('sops_age__'))
            metadata[key.slice('sops_'.length).replace(/__.*/, '')] = value;
    }
    return metadata.mac
        ? { file, format: 'dotenv', tree, metadata: { ...metadata, age: age.filter(Boolean) }, hasMoreDocuments: false }
        : undefined;
}


/***/ }),

/***/ 20255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ encryptionRule),
/* harmony export */   y: () => (/* binding */ typedInTest)
/* harmony export */ });
/* harmony import */ var _lang_values_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41452);

/** Whether sops encrypts the value under a path of keys. A file should have one rule; of several, this picks as sops does. */
function encryptionRule(metadata) {
    const bySuffix = (suffix) => (key) => key.endsWith(String(suffix));
    const byPattern = (source) => {
        const pattern = _lang_values_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .Pattern */ .z.compile(String(source));
        return (key) => pattern.findAll(key, 1).length > 0;
    };
    const only = (matches) => (keys) => keys.some(matches);
    const allBut = (matches) => (keys) => !keys.some(matches);
    if (metadata.encrypted_regex)
        return only(byPattern(metadata.encrypted_regex));
    if (metadata.unencrypted_regex)
        return allBut(byPattern(metadata.unencrypted_regex));
    if (metadata.encrypted_suffix)
        return only(bySuffix(metadata.encrypted_suffix));
    return allBut(bySuffix(metadata.unencrypted_suffix || '_unencrypted'));
}
/** A test for plain values that sops would have encrypted, so that somebody must have typed them in. It needs no key. */
function typedInTest({ metadata }) {
    if (metadata.encrypted_comment_regex || metadata.unencrypted_comment_regex)
        return () => false;
    const isEncrypted = encryptionRule(metadata);
    return (scalar, path) => scalar !== '' && !String(scalar).startsWith('ENC[') && isEncrypted(path.filter((step) => typeof step === 'string'));
}


/***/ }),

/***/ 35645:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fr: () => (/* binding */ placeholderFor),
/* harmony export */   gL: () => (/* binding */ placeholderSecretSources),
/* harmony export */   vI: () => (/* binding */ isOpaquePlaceholder)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44936);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11455);
/* harmony import */ var _references_address_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36040);
/* harmony import */ var _references_expression_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70464);
/* harmony import */ var _references_local_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3975);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72988);
/* harmony import */ var _sops_encrypted_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14160);
/* harmony import */ var _sops_encryption_rule_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20255);









/**
 * Sources that need no key and start no program. A placeholder depends only on a ciphertext, the text of a reference or
 * the name of a variable, so it is the same on every machine and says nothing of the secret. Never deploy one.
 */
function placeholderSecretSources(options) {
    const { runtime, secretVariables = [], lifelike = false, onPlaceholder, onReferencedFile } = options;
    const handOut = (placeholder) => {
        onPlaceholder?.(placeholder);
        return placeholder;
    };
    const fileText = (file, format) => {
        const encrypted = (0,_sops_encrypted_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readEncrypted */ .ns)(file, format);
        // The keys of such a file are encrypted too. A comment is an empty document both in YAML and in HCL.
        if (!encrypted || (0,_sops_encrypted_file_js__WEBPACK_IMPORTED_MODULE_5__/* .isOpaque */ .qp)(encrypted))
            return `# ${(0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(file.text)}\n`;
        const isTypedIn = (0,_sops_encryption_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .typedInTest */ .y)(encrypted);
        const tree = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_4__.mapScalars)(encrypted.tree, (scalar, path) => {
            if (isTypedIn(scalar, path))
                return handOut(placeholderFor(path.join('.')));
            return (0,_sops_encrypted_file_js__WEBPACK_IMPORTED_MODULE_5__/* .ciphertextIn */ .yT)(scalar) ? handOut(placeholderForCiphertext(scalar, lifelike)) : scalar;
        });
        return (0,_sops_encrypted_file_js__WEBPACK_IMPORTED_MODULE_5__/* .writePlain */ .yi)(tree, encrypted.format);
    };
    const lookUp = async (address, { directory }) => {
        const local = (0,_references_address_js__WEBPACK_IMPORTED_MODULE_7__/* .parseLocalAddress */ .Fi)(address, {});
        if (local?.scheme !== 'sops')
            return handOut(placeholderFor(address));
        let text = '';
        const decrypt = async (file, { format }) => {
            onReferencedFile?.(file);
            text = fileText(file, format);
            return text;
        };
        try {
            const value = await (0,_references_local_js__WEBPACK_IMPORTED_MODULE_3__/* .lookUpLocally */ .r)(local, { directory, env: {}, decrypt });
            if (local.keys.length > 0)
                return isOpaquePlaceholder(text) ? handOut(placeholderFor(address + text)) : (value ?? null);
            // A template may parse the whole document and read its keys.
            return handOut(lifelike && !isOpaquePlaceholder(text) ? String(value) : placeholderFor(String(value)));
        }
        catch (error) {
            if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
                return handOut(placeholderFor(address));
            throw error;
        }
    };
    const resolve = async (reference) => {
        const value = await (0,_references_expression_js__WEBPACK_IMPORTED_MODULE_2__/* .expand */ .f)(reference.text, (address) => lookUp(address, reference));
        return reference.standsAs && !(value instanceof Map) ? new Map() : value;
    };
    const isSecretVariable = (name) => (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_8__/* .soundsSecret */ .z3)(name) || secretVariables.includes(name);
    return {
        decrypt: async (file) => ({ path: file.path, text: fileText(file), secret: true }),
        resolve: (references) => Promise.all(references.map(resolve)),
        variable: (name) => (isSecretVariable(name) ? handOut(placeholderFor(`$${name}`)) : runtime.env[name]),
        isSecretVariable,
        protect() { },
    };
}
/** Whether this is what stands for a file whose keys are encrypted too. */
function isOpaquePlaceholder(text) {
    return /^# \w+\n$/.test(text);
}
/** Letters and digits that are also valid base64 of such text, since charts decode some of their values. */
function placeholderFor(seed) {
    return Buffer.from(`stand-in-${(0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(seed).slice(0, 15)}`).toString('base64');
}
function placeholderForCiphertext(written, lifelike) {
    const { type, data } = (0,_sops_encrypted_file_js__WEBPACK_IMPORTED_MODULE_5__/* .ciphertextIn */ .yT)(written) ?? { type: 'str', data: '' };
    // sops does not pad, so anybody can tell "True" from "False" by the length.
    if (type === 'bool')
        return data.length === 'True'.length;
    if (type !== 'int' && type !== 'float')
        return placeholderFor(String(written));
    const smallest = 10n ** BigInt(lifelike ? Math.min(data.length, 15) - 1 : 14);
    return smallest + (BigInt(`0x${(0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(String(written))}`) % (2n * smallest));
}


/***/ }),

/***/ 81149:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ lacksSurroundings)
/* harmony export */ });
/**
 * A review often runs without the network, the cluster, the logins and the tools of a deploy. Programs tell of that only
 * in words, so these patterns read their messages. They matter only for a failure that the base does not share: a match
 * makes it a note, and anything else is blamed on the change.
 */
const NO_NETWORK = /cannot download |answered (401|403|407|429|5\d\d)|connection.{0,80}(refused|reset|timed out)|dial tcp|no such host|could not (resolve|connect)|unable to (connect|access)|unreachable|name resolution|i\/o timeout/i;
const NO_LOGIN = /credential|unauthori[sz]ed|unauthenticated|authenticat|forbidden|access ?denied|publickey|not logged in|\blog ?in\b|could not read username|kubeconfig|context .*(does not exist|not set)|no context|specify a region|config profile|missing client token|dubious ownership|no (active|current) account/i;
const NO_TOOL = /\b(kubectl|oc|aws|gcloud|gsutil|az|doctl|vault|bao|op|terraform|tofu|terragrunt|eksctl|kind|docker|istioctl)"?: (it was |command )?not found/;
function lacksSurroundings(message) {
    return [NO_NETWORK, NO_LOGIN, NO_TOOL].some((pattern) => pattern.test(message));
}


/***/ })

};
//# sourceMappingURL=secrets-sops-encrypted-file.2594.js.map
