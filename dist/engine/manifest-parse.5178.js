export const id = 5178;
export const ids = [5178,5415,7796];
export const modules = {

/***/ 43365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Scratch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88936);
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71646);





/** An owner-only folder outside the checkout for one run's temporary files. It is made on first use. */
class Scratch {
    #parent;
    #root;
    #count = 0;
    constructor(parent = (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()) {
        this.#parent = parent;
    }
    /** A new, empty folder. */
    folder(label) {
        return this.#make(label, (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(path, { mode: 0o700 }));
    }
    /** A new file, whose name ends in `label`. */
    file(label, content) {
        return this.#make(label, (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, content, { mode: 0o600 }));
    }
    /** Synchronous, so that it can run while the process exits. */
    remove() {
        if (this.#root)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.#root, { recursive: true, force: true });
        this.#root = undefined;
    }
    #make(label, create) {
        try {
            const path = this.#newPath(label);
            create(path);
            return path;
        }
        catch (error) {
            throw (0,_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__/* .cannotWrite */ .zz)(`a temporary file in ${this.#parent}`, error, 'HELMFILE_TEMPDIR names another folder');
        }
    }
    #newPath(label) {
        if (!this.#root) {
            (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(this.#parent);
            this.#root = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#parent, 'hf-')));
        }
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#root, `${++this.#count}-${label.replace(/[^\w.-]/g, '_')}`);
    }
}


/***/ }),

/***/ 99573:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ loginOf),
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   Gq: () => (/* binding */ withoutLogin),
/* harmony export */   aR: () => (/* binding */ basicAuthorization),
/* harmony export */   n0: () => (/* binding */ bareHost)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30031);


function parseUrl(text, origin) {
    if (URL.canParse(text))
        return new URL(text);
    // The line may hold a password that cannot be parsed out and masked, so show no excerpt of it.
    const place = origin && text.includes('@') ? { ...origin, file: { ...origin.file, secret: true } } : origin;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .displayAddress */ .RD)(text)} is not a valid URL`, { origin: place });
}
/** The host's name or address, without the brackets that a URL puts round IPv6. */
function bareHost({ hostname }) {
    return hostname.replace(/^\[|\]$/g, '');
}
function loginOf(url) {
    if (!url.username && !url.password)
        return undefined;
    return { username: (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecoded */ .oF)(url.username), password: (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecoded */ .oF)(url.password) };
}
function withoutLogin(url) {
    return Object.assign(new URL(url), { username: '', password: '' });
}
function basicAuthorization({ username, password }) {
    return `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`;
}


/***/ }),

/***/ 39506:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  overview: () => (/* binding */ overview)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/progress.js
var system_progress = __webpack_require__(50088);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/select.js
var helmfile_select = __webpack_require__(50901);
// EXTERNAL MODULE: ./lib/secrets/redact/safe-messages.js
var safe_messages = __webpack_require__(91791);
// EXTERNAL MODULE: ./lib/pipeline/plan/against-cluster.js + 3 modules
var against_cluster = __webpack_require__(18247);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./lib/pipeline/plan/state.js
var state = __webpack_require__(93282);
// EXTERNAL MODULE: ./lib/pipeline/release/deployed.js
var deployed = __webpack_require__(4436);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/commit.js
var labels_commit = __webpack_require__(99937);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/inputs.js
var inputs = __webpack_require__(64389);
// EXTERNAL MODULE: ./lib/pipeline/release/prepare.js
var prepare = __webpack_require__(17475);
// EXTERNAL MODULE: ./lib/pipeline/history/contents.js
var contents = __webpack_require__(90643);
// EXTERNAL MODULE: ./lib/pipeline/history/revisions.js
var revisions = __webpack_require__(48051);
;// CONCATENATED MODULE: ./lib/pipeline/history/running.js











/** Undefined for a release that is neither wanted nor there. */
async function runningOf(located, options, services) {
    const { settings, namespace, release } = located;
    const place = { name: settings.name, namespace, kubeContext: settings.kubeContext };
    const latest = (0,deployed/* installedRevision */.AB)(located) && (await (0,revisions/* readPast */.rj)(located)).at(-1);
    if (!latest) {
        const nothing = { revision: null, madeBy: null, chart: null, version: null, images: [], commit: null };
        return release.installed ? { ...place, status: 'not installed', ...nothing, ahead: true } : undefined;
    }
    const { chart } = await latest.record.content();
    const ahead = await isAhead(latest, chart.version, options, services).catch((error) => {
        const { runtime, redactor } = services;
        if (!(error instanceof user_error/* UserError */.yo) || runtime.signal.aborted)
            throw error;
        const cause = (0,safe_messages/* describeSafely */.s4)(error, runtime.cwd, redactor);
        runtime.log.warn(`${(0,revisions/* titleOf */.Gg)(located)}: cannot tell whether the helmfile is ahead: ${cause}`);
        return null;
    });
    const { source, record } = (0,revisions/* originalOf */.zW)(latest);
    // Of an older record, only the last commit that found it unchanged may be known.
    const commit = source?.commit || ((0,inputs/* isForeign */.jq)(record) ? undefined : (0,labels_commit/* lastCommitOf */.l0)(record));
    return {
        ...place,
        status: latest.worked ? 'deployed' : latest.record.status.startsWith('pending') ? 'unfinished' : 'failed',
        revision: latest.number,
        madeBy: latest.kind,
        chart: chart.name,
        version: chart.version,
        images: await (0,contents/* imagesOfRevision */.L)(latest, services),
        commit: commit ?? null,
        ahead,
    };
}
/** A release is rendered only if its labels, its status and its chart's version all leave the question open. */
async function isAhead({ located, record }, version, options, services) {
    if (!located.release.installed || (0,state/* whyUnhealthy */.BJ)(record))
        return true;
    const prepared = await (0,prepare/* prepareRelease */.vn)(located, options, services);
    if (prepared.chart.version !== version)
        return true;
    const step = await (0,against_cluster/* planStep */.ek)({ ...located, prepared }, { ...options, isPublic: true, onlyChanges: true }, services);
    return (0,plan/* isChanged */.Hq)(step.plan);
}

// EXTERNAL MODULE: ./lib/pipeline/history/tables.js
var tables = __webpack_require__(81672);
// EXTERNAL MODULE: ./lib/pipeline/release/project-session.js
var project_session = __webpack_require__(3288);
// EXTERNAL MODULE: ./lib/pipeline/release/selection.js + 1 modules
var selection = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/pipeline/report/markdown-text.js
var markdown_text = __webpack_require__(14330);
// EXTERNAL MODULE: ./lib/commands/session.js + 2 modules
var commands_session = __webpack_require__(34471);
;// CONCATENATED MODULE: ./lib/commands/overview.js











/** Shows what runs in each of the environments that `-e` lists. One that cannot be read does not hide the others. */
async function overview(options, session) {
    const { runtime, redactor } = session;
    const names = session.options.environment?.split(',').flatMap((name) => name.trim() || []) ?? [];
    const overviews = [];
    const errors = [];
    for (const name of names.length > 0 ? new Set(names) : [undefined]) {
        const environment = name ?? 'default';
        try {
            overviews.push({ environment, releases: await runningIn((0,commands_session/* inEnvironment */.H)(name, session), options) });
        }
        catch (error) {
            if (!(error instanceof user_error/* UserError */.yo) || runtime.signal.aborted)
                throw error;
            errors.push(error);
            const isEmpty = error.exitCode === user_error/* ExitCode */.yU.noMatch && !(error instanceof helmfile_select/* UndeclaredEnvironment */.jJ);
            const failure = isEmpty ? undefined : (0,safe_messages/* describeSafely */.s4)(error, runtime.cwd, redactor);
            overviews.push({ environment, releases: [], ...(failure && { failure }) });
        }
    }
    if (errors.length === overviews.length)
        throw errors[0];
    const table = (0,tables/* overviewTable */.Uc)(overviews);
    const failed = overviews.filter(({ failure }) => failure);
    const notes = failed.map((one) => `\nCannot read ${(0,markdown_text/* inlineCode */.ti)(one.environment)}: ${(0,markdown_text/* inlineCode */.ti)(one.failure ?? '')}\n`);
    const summary = `### What runs where\n\n${(0,tables/* markdownTable */.Qj)(table)}${notes.join('')}`;
    if (options.output === 'json')
        session.print(`${JSON.stringify(overviews, undefined, 2)}\n`);
    else
        session.print(options.output === 'markdown' ? summary : (0,tables/* terminalTable */.RX)(table));
    for (const { environment, failure, releases } of overviews) {
        if (failure)
            runtime.log.error(`cannot read the environment ${environment}: ${failure}`);
        else if (releases.length === 0)
            runtime.log.warn(`no release is selected in the environment ${environment}`);
    }
    return { summary: redactor.redact(summary), exitCode: failed.length > 0 ? user_error/* ExitCode */.yU.failed : user_error/* ExitCode */.yU.ok };
}
async function runningIn(session, options) {
    const selections = await (0,project_session/* select */.Lt)(session, options);
    await (0,project_session/* requireMatch */.vt)(session, selections);
    const progress = { doing: 'Reading', log: session.runtime.log };
    // The hooks may write the values and charts that are compared, as they do for a diff.
    const batches = await (0,selection/* betweenHooks */.lC)(selections, 'diff', options, session, async (batch) => {
        const located = await (0,deployed/* locateReleases */.tQ)((0,selection/* targetsOf */.QR)(batch), options, session);
        return (0,system_progress/* mapWithProgress */.u)(located, options.concurrency, progress, (one) => runningOf(one, options, session));
    });
    return batches.flat().flatMap((running) => running ?? []);
}


/***/ }),

/***/ 75415:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration),
/* harmony export */   a: () => (/* binding */ formatDuration)
/* harmony export */ });
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93305);

const second = 1000000000n;
const units = new Map([
    ['ns', 1n],
    ['us', 1000n],
    ['\u00b5s', 1000n],
    ['\u03bcs', 1000n],
    ['ms', 1000000n],
    ['s', second],
    ['m', 60n * second],
    ['h', 3600n * second],
]);
/** A Go duration such as `1h30m` or `-1.5s`, in nanoseconds. */
function parseDuration(text) {
    const body = text.replace(/^[-+]/, '');
    if (body === '0')
        return 0n;
    if (body === '')
        return undefined;
    const part = /(\d*)(?:\.(\d*))?([^\d.]+)/y;
    let total = 0n;
    while (part.lastIndex < body.length) {
        const [, whole = '', fraction = '', name = ''] = part.exec(body) ?? [];
        const unit = units.get(name);
        if (unit === undefined || whole + fraction === '')
            return undefined;
        total += (BigInt(whole + fraction) * unit) / 10n ** BigInt(fraction.length);
    }
    const signed = text.startsWith('-') ? -total : total;
    return (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .fitsInt64 */ .ct)(signed) ? signed : undefined;
}
/** As Go prints a duration: `1h30m0s`, `1.5s`, `250ms`. */
function formatDuration(nanoseconds) {
    if (nanoseconds < 0n)
        return `-${formatDuration(-nanoseconds)}`;
    if (nanoseconds === 0n)
        return '0s';
    if (nanoseconds < 1000n)
        return `${nanoseconds}ns`;
    if (nanoseconds < 1000000n)
        return `${withPoint(nanoseconds, 3)}\u00b5s`;
    if (nanoseconds < second)
        return `${withPoint(nanoseconds, 6)}ms`;
    const minutes = nanoseconds / (60n * second);
    const seconds = `${withPoint(nanoseconds % (60n * second), 9)}s`;
    if (minutes === 0n)
        return seconds;
    return `${minutes >= 60n ? `${minutes / 60n}h` : ''}${minutes % 60n}m${seconds}`;
}
function withPoint(amount, places) {
    const digits = String(amount).padStart(places + 1, '0');
    const fraction = digits.slice(-places).replace(/0+$/, '');
    return digits.slice(0, -places) + (fraction && `.${fraction}`);
}


/***/ }),

/***/ 44314:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KU: () => (/* binding */ resourceOf),
/* harmony export */   Ng: () => (/* binding */ parseManifest),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   by: () => (/* binding */ objectsOfApis),
/* harmony export */   uj: () => (/* binding */ parseIfManifest),
/* harmony export */   yV: () => (/* binding */ splitManifest)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24807);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34618);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62847);
/* harmony import */ var _lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27160);






const SEPARATOR = /^---(?:[ \t]+#.*|[ \t]*)\r?$/m;
/** The YAML documents of a manifest, as text. Comparing these first saves parsing the ones that did not change. */
function splitManifest(text) {
    return text
        .split(SEPARATOR)
        .map((document) => document.replace(/^\s*\n/, ''))
        .filter((document) => /^[^\S\r\n]*[^#\s]/m.test(document));
}
/** The objects of a manifest. A `List` gives its items; a document without a kind or a name is skipped. */
function parseManifest(text, label = 'manifest') {
    // A manifest may hold secrets, so an error must not quote it.
    return (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlNodes */ .wZ)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)({ path: label, text, secret: true }), 'helm').flatMap((node) => resourcesIn(jsonOf(node)));
}
function isManifest(text) {
    try {
        parseManifest(text);
        return true;
    }
    catch (error) {
        if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
            return false;
        throw error;
    }
}
/** No objects for a text that is no YAML. */
function parseIfManifest(text) {
    try {
        return parseManifest(text);
    }
    catch (error) {
        if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
            return [];
        throw error;
    }
}
/** The objects whose API passes a test, which is made once for each. Other documents in block style are not parsed. */
async function objectsOfApis(manifest, test) {
    const answers = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_4__/* .Once */ .a();
    const passes = (apiVersion, kind) => answers.get(`${apiVersion}/${kind}`, () => test(apiVersion, kind));
    const found = [];
    for (const document of splitManifest(manifest)) {
        const apiVersion = /^apiVersion: *["']?([\w./-]+)/m.exec(document)?.[1];
        const kind = /^kind: *["']?(\w+)/m.exec(document)?.[1];
        if (apiVersion && kind && !kind.endsWith('List') && !(await passes(apiVersion, kind)))
            continue;
        for (const object of parseIfManifest(document))
            if (await passes(object.apiVersion, object.kind))
                found.push(object);
    }
    return found;
}
function resourceOf(body) {
    const hooks = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'metadata', 'annotations', 'helm.sh/hook');
    return {
        apiVersion: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'apiVersion'),
        kind: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'kind'),
        namespace: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'metadata', 'namespace'),
        name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'metadata', 'name') || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'metadata', 'generateName'),
        hooks: hooks.split(',').flatMap((event) => event.trim().toLowerCase() || []),
        body,
    };
}
function resourcesIn(body) {
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(body))
        return [];
    const isList = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'kind').endsWith('List') && Array.isArray((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(body, 'items'));
    if (isList)
        return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .listAt */ .gT)(body, 'items').flatMap(resourcesIn);
    const resource = resourceOf(body);
    return resource.kind && resource.name ? [resource] : [];
}
/** Straight from the nodes, since a manifest can be megabytes long and nobody asks where its values came from. */
function jsonOf(node) {
    if (node.kind === 'sequence')
        return node.items.map(jsonOf);
    if (node.kind === 'mapping')
        return objectOf(node);
    const value = (0,_lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__/* .scalarValue */ .Um)(node, 'helm');
    // Rounding a large integer could hide a change, whereas its digits as text cannot.
    if (typeof value === 'bigint')
        return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    return value;
}
/** Plain assignment is several times quicker than `Object.fromEntries`, but would take `__proto__` for the prototype. */
function objectOf({ entries }) {
    const object = {};
    for (const { key, value } of entries) {
        const name = String((0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .keyName */ .xT)(key, 'helm'));
        if (name !== '__proto__')
            object[name] = jsonOf(value);
        else
            Object.defineProperty(object, name, {
                value: jsonOf(value),
                enumerable: true,
                writable: true,
                configurable: true,
            });
    }
    return object;
}


/***/ }),

/***/ 90643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ imagesOfRevision),
/* harmony export */   i: () => (/* binding */ changesBetween)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(24807);
/* harmony import */ var _manifest_pairs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94547);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44314);
/* harmony import */ var _mask_deployed_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65998);
/* harmony import */ var _mask_mask_pair_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32683);
/* harmony import */ var _mask_release_places_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81695);
/* harmony import */ var _plan_changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53793);
/* harmony import */ var _plan_options_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23098);








/** The images of a revision's containers, with secrets hidden. */
async function imagesOfRevision({ located, record }, services) {
    const objects = (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseManifest */ .Ng)((await record.content()).manifest).filter(({ body }) => imagesIn(body).length > 0);
    if (objects.length === 0)
        return [];
    const { fresh } = await secretsOf(located, record, services);
    const masked = objects.map((after) => (0,_mask_mask_pair_js__WEBPACK_IMPORTED_MODULE_3__/* .maskPair */ .j)({ key: (0,_manifest_pairs_js__WEBPACK_IMPORTED_MODULE_0__/* .objectKey */ .T)(after, located.namespace), before: undefined, after }, services.redactor, { fresh }));
    return [...new Set(masked.flatMap(({ after }) => imagesIn(after)))];
}
/**
 * What differs between two stored revisions, or with no `to`, what an uninstall removes. Neither was rendered now, so each
 * is masked by its own record.
 */
async function changesBetween(from, to, services) {
    const { located } = from;
    const [before, after] = await Promise.all([from.record.content(), to?.record.content()]);
    const places = async () => {
        const old = await secretsOf(located, from.record, services);
        const fresh = to && (await secretsOf(located, to.record, services)).fresh;
        // A field that is the same on both sides is masked as the new side is.
        const either = (...field) => [old.fresh, fresh].flatMap((locate) => locate?.(...field) ?? []);
        return { old: either, fresh: either, isOldLoaded: true };
    };
    const options = (0,_plan_options_js__WEBPACK_IMPORTED_MODULE_6__/* .compareOptions */ .Uq)(located, located.namespace, { isPublic: true }, services);
    return (0,_plan_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .compareManifests */ .k)({ before: before.manifest, after: after?.manifest ?? '' }, { ...options, places });
}
async function secretsOf(located, latest, services) {
    const places = await (0,_mask_release_places_js__WEBPACK_IMPORTED_MODULE_4__/* .placesAgainstCluster */ .G1)({ ...located, latest }, undefined, services);
    return (0,_mask_deployed_places_js__WEBPACK_IMPORTED_MODULE_2__/* .placesOfDeployed */ .c)(places, services.redactor);
}
function imagesIn(value, isContainer = false) {
    if (Array.isArray(value))
        return value.flatMap((item) => imagesIn(item, isContainer));
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv)(value))
        return [];
    if (isContainer)
        return typeof value.image === 'string' ? [value.image] : [];
    return Object.entries(value).flatMap(([key, child]) => imagesIn(child, /^(initC|c)ontainers$/.test(key)));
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

/***/ 5074:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ab: () => (/* binding */ textsInQuestion),
/* harmony export */   EB: () => (/* binding */ registerEntries),
/* harmony export */   GZ: () => (/* binding */ registerManifestSecrets),
/* harmony export */   Wk: () => (/* binding */ registerObjectSecrets),
/* harmony export */   e: () => (/* binding */ secretEntriesIn),
/* harmony export */   oV: () => (/* binding */ registerEntrySecret)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24807);
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44936);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30031);
/* harmony import */ var _lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87576);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44314);
/* harmony import */ var _redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35294);
/* harmony import */ var _redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32010);
/**
 * What a Secret's data makes secret elsewhere. A Secret holds much that is none, such as hosts and the names of alerts,
 * so a text that it mentions is let off if it stands in plain in git or in the chart, and is not a credential:
 *
 *     in the Secret                   written in plain    in other objects
 *     alertname = PodCrashLooping     in the chart        shown
 *     url: https://hooks/T0/x9k       nowhere             hidden
 *     password: Xk29-pq7w             in git              hidden
 *     password: registry              in git              hidden, but not in `harbor-registry`
 *
 * A secret from sops, a reference or a secret variable is registered at its source, and nothing here lets it off.
 */








const CERTIFICATES = /^(\s*-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----)+\s*$/;
/** As a whole entry, a word such as `hunter2` is a password, whatever its key. An address has a dot or a slash. */
const WORD_WITH_DIGITS = /^(?![^./]*[./]).*([a-z]\d|\d[a-z])/i;
const DOCUMENT_KEY = /(?<![\w./-])[\w./-]+(?=["']?[ \t]*[:=\]])/g;
/** Tells the redactor what the Secrets of a manifest hold, and gives the manifest back. */
function registerManifestSecrets(manifest, redactor) {
    registerEntries(secretEntriesIn(manifest), redactor);
    return manifest;
}
function registerObjectSecrets(body, redactor) {
    registerEntries(entriesOf(body), redactor);
}
function secretEntriesIn(manifest) {
    const mentionsSecret = (text) => /kind["']?:\s*["']?Secret\b/.test(text);
    if (!mentionsSecret(manifest))
        return [];
    return (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .splitManifest */ .yV)(manifest)
        .filter(mentionsSecret)
        .flatMap((document) => {
        try {
            return (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseManifest */ .Ng)(document).flatMap(({ body }) => entriesOf(body));
        }
        catch (error) {
            // Whoever needs the objects reports a manifest that does not parse.
            if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo))
                throw error;
            return [];
        }
    });
}
function registerEntries(entries, redactor) {
    for (const { key, text, written } of entries) {
        registerEntrySecret(key, text, redactor);
        // Even a short or common value is unmistakable in base64.
        if (!redactor.searchesFor(text) && redactor.searchesFor(written))
            redactor.addWhole(written);
    }
}
/** One text under a key. Of a document, only the values that their keys or their looks give away count by themselves. */
function registerEntrySecret(key, whole, redactor) {
    for (const { text, isCredential } of mentionsIn(key, whole, redactor)) {
        if (!redactor.isPlain(text))
            redactor.addUntraced(text);
        else if (isCredential)
            redactor.addPlainCredential(text);
    }
}
/** The texts that would be shown if they stood in plain: what the entries mention, and the keys of their documents. */
function textsInQuestion(entries, redactor) {
    const texts = entries.flatMap(({ key, text: whole }) => [
        ...mentionsIn(key, whole, redactor).flatMap(({ text, isCredential }) => (0,_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isDocument */ .wz)(text) || (isCredential && !(0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .looksLikeName */ .FP)(text)) ? [] : text),
        ...((0,_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isDocument */ .wz)(whole) && !whole.includes('-----BEGIN') ? (whole.match(DOCUMENT_KEY) ?? []) : []),
    ]);
    return [...new Set(texts)].filter((text) => text !== '' && !redactor.isPlain(text));
}
function entriesOf(body) {
    if (body?.kind !== 'Secret')
        return [];
    return ['data', 'stringData'].flatMap((field) => {
        const data = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(body, field);
        return ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(data) ? Object.keys(data) : []).map((key) => {
            const written = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(data, key);
            return { key, written, text: field === 'data' ? (0,_lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .fromBytes */ .uK)(Buffer.from(written, 'base64')) : written };
        });
    });
}
function mentionsIn(key, text, redactor) {
    if ((0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .isPlainSetting */ .Ny)(key, text) || CERTIFICATES.test(text))
        return [];
    const isPassword = (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .namesCredential */ .si)(key) || (0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .looksRandom */ .EZ)(text) || WORD_WITH_DIGITS.test(text);
    const whole = (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .soundsSecret */ .z3)(key) || redactor.searchesFor(text) ? [{ text: text.trim(), isCredential: isPassword }] : [];
    const telling = (0,_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__/* .documentValues */ .G9)(text).filter((value) => (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .soundsSecret */ .z3)(value.key) || (0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .looksGenerated */ .At)(value.text));
    return [
        ...whole,
        ...telling.map((one) => ({
            text: one.text,
            isCredential: (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .namesCredential */ .si)(one.key) || (0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .looksRandom */ .EZ)(one.text),
        })),
        ...(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .passwordsInUrls */ ._w)(text).map((password) => ({ text: password, isCredential: true })),
    ];
}


/***/ })

};
//# sourceMappingURL=manifest-parse.5178.js.map
