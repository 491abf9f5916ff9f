export const id = 315;
export const ids = [315];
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

/***/ 60953:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HS: () => (/* binding */ textCalls),
/* harmony export */   LL: () => (/* binding */ splitTemplate),
/* harmony export */   mW: () => (/* binding */ actionCalls),
/* harmony export */   sn: () => (/* binding */ replaceCalls)
/* harmony export */ });
// Tells a call of a template function from the same word in prose. Charts are full of such prose: a CRD's description
// says "the keys are used to lookup values", and none of the three words is a call.
//
// A word is a call where it stands in an action, outside its strings. Text may also become a template, through `tpl`,
// even without braces of its own. So anywhere else a word counts if it is written as only a call would be.
const STRING = /"(?:[^"\\\n]|\\.)*"|`[^`]*`|'(?:[^'\\\n]|\\.)*'/g;
const TOKEN = new RegExp(String.raw `\}\}|${STRING.source}`, 'g');
/** Sprig's functions whose result differs from call to call, and whose names are no English words. */
const RANDOM_NAME = 'rand(?:Alpha|AlphaNum|Ascii|Bytes|Int|Numeric)|gen(?:CA|SelfSignedCert|SignedCert)(?:WithKey)?|genPrivateKey|uuidv4|encryptAES';
/** `keys` and `values` give a map's content in any order, unless it is sorted or counted at once. */
const UNORDERED = String.raw `(?<!\b(?:sortAlpha|len) \()(?:keys|values)(?![\s\w$.]*(?:\|\s*uniq\s*)?\|\s*(?:sortAlpha|len)\b)`;
/** How an argument starts: as a string, a variable, a field, a group, or a blank that `printf` fills. */
const ARGUMENT = String.raw `[\\"'\x60$.(%]`;
const FIRST_OF_SEVERAL = String.raw `(?:[\\"'\x60$.%]\S*\s+${ARGUMENT}|\(\s*(?:[$.(]|\w+\s+${ARGUMENT}))`;
const FUNCTIONS = {
    lookup: {
        word: /\blookup\b/,
        inCode: /(?<![\w.$])lookup\b/,
        // The name alone in a string may be put into a call by `printf`.
        anywhere: new RegExp(String.raw `\blookup\s+${FIRST_OF_SEVERAL}|^["\x60]lookup["\x60]$`),
    },
    random: {
        word: new RegExp(String.raw `\b(?:${RANDOM_NAME}|now|ago|htpasswd|bcrypt|shuffle|keys|values)\b`),
        inCode: new RegExp(String.raw `(?<![\w.$])(?:${RANDOM_NAME}|now|ago|htpasswd|bcrypt|shuffle|${UNORDERED})(?![\w:.])`),
        anywhere: new RegExp(String.raw `(?<![\w.$])(?:(?:${RANDOM_NAME})(?![\w:.])|now \| \w|(?:htpasswd|bcrypt) [\\"$.])`),
    },
};
/** Whether a text would call the function if it were run as a template, or as the inside of an action. */
function textCalls(name, text) {
    const { word, anywhere } = FUNCTIONS[name];
    if (!word.test(text))
        return false;
    return anywhere.test(text) || splitTemplate(text).actions.some((action) => actionCalls(name, action));
}
function actionCalls(name, action) {
    const { word, inCode } = FUNCTIONS[name];
    if (!word.test(action))
        return false;
    return inCode.test(action.replace(STRING, '$')) || (action.match(STRING) ?? []).some((text) => textCalls(name, text));
}
/** Puts another function's name in the place of each call in an action. Strings and plain text stay as they are. */
function replaceCalls(name, template, other) {
    const { word, inCode } = FUNCTIONS[name];
    if (!word.test(template))
        return template;
    const calls = new RegExp(inCode, 'g');
    let replaced = '';
    let position = 0;
    for (const { from, end } of actionsIn(template)) {
        const code = template.slice(from, end).replace(STRING, (text) => '$'.padEnd(text.length));
        for (const call of code.matchAll(calls)) {
            replaced += template.slice(position, from + call.index) + other;
            position = from + call.index + call[0].length;
        }
    }
    return replaced + template.slice(position);
}
/** Separates a template's actions from its plain text, and drops its comments. A `}}` in a string ends no action. */
function splitTemplate(text) {
    const actions = [];
    let plain = '';
    let position = 0;
    for (const { start, from, end } of actionsIn(text)) {
        plain += `${text.slice(position, start)}$`;
        actions.push(text.slice(from, end));
        position = end;
    }
    return { actions, plain: plain + text.slice(position) };
}
/** `from` is where an action's code starts, which is after its comment. */
function* actionsIn(text) {
    let end = 0;
    for (let start = text.indexOf('{{'); start >= 0; start = text.indexOf('{{', end)) {
        const isComment = /^\{\{(-\s)?\/\*/.test(text.slice(start, start + 6));
        const from = Math.max(start, isComment ? text.indexOf('*/', start) : -1);
        end = actionEnd(text, from);
        yield { start, from, end };
    }
}
function actionEnd(text, from) {
    TOKEN.lastIndex = from;
    for (let token = TOKEN.exec(text); token; token = TOKEN.exec(text)) {
        if (token[0] === '}}')
            return TOKEN.lastIndex;
    }
    return text.length;
}


/***/ }),

/***/ 54037:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ filesDigest),
/* harmony export */   Ed: () => (/* binding */ fileIn),
/* harmony export */   R8: () => (/* binding */ filesOf),
/* harmony export */   Zj: () => (/* binding */ isSubchartArchive),
/* harmony export */   a: () => (/* binding */ archiveFiles),
/* harmony export */   eZ: () => (/* binding */ contentDigest),
/* harmony export */   hV: () => (/* binding */ writeFiles),
/* harmony export */   it: () => (/* binding */ MAX_CHART_BYTES),
/* harmony export */   k$: () => (/* binding */ packedSubcharts),
/* harmony export */   wd: () => (/* binding */ packChart)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11455);




/** Helm's own limit. */
const MAX_CHART_BYTES = 100 * 2 ** 20;
function fileIn(files, path) {
    const file = files.get(path);
    return Buffer.isBuffer(file) ? file : undefined;
}
function isSubchartArchive(path) {
    return /^(charts\/[^/]+\/)*charts\/[^/._][^/]*\.tgz$/.test(path);
}
function contentDigest(content) {
    return content.kind === 'archive' ? content.digest : filesDigest(content.files);
}
const digests = new WeakMap();
function filesDigest(files) {
    const known = digests.get(files);
    if (known)
        return known;
    const sorted = [...files].sort(([a], [b]) => (a < b ? -1 : 1));
    const digest = (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)(sorted.map(([path, file]) => [path, Buffer.isBuffer(file) ? (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(file) : filesDigest(file)]));
    digests.set(files, digest);
    return digest;
}
async function filesOf(content) {
    return content.kind === 'folder' ? content.files : archiveFiles(content.bytes, content.path);
}
const unpacked = new WeakMap();
/** Like helm, it drops the first folder of each path, whatever its name. Each archive is unpacked only once. */
function archiveFiles(bytes, label) {
    const files = unpacked.get(bytes) ?? unpackChart(bytes, label);
    unpacked.set(bytes, files);
    return files;
}
async function unpackChart(bytes, label) {
    const { readArchive } = await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(8116)]).then(__webpack_require__.bind(__webpack_require__, 38116));
    const entries = (await readArchive(bytes, label, MAX_CHART_BYTES)).filter(({ link }) => link === undefined);
    const files = new Map(entries.map((entry) => [entry.path.replace(/^[^/]*\//, ''), entry.bytes]));
    if (!files.has('Chart.yaml'))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${label} is not a chart: it holds no Chart.yaml`);
    return files;
}
/** The files of each subchart that is not a plain folder under `charts/`. */
async function packedSubcharts(files) {
    const packed = [...files].filter(([path]) => isSubchartArchive(path));
    return Promise.all(packed.map(([path, file]) => (Buffer.isBuffer(file) ? archiveFiles(file, path) : file)));
}
async function writeFiles(files, folder) {
    for (const [path, file] of files) {
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(target, Buffer.isBuffer(file) ? file : await packChart(file));
    }
    return folder;
}
/** `level` is gzip's. */
async function packChart(files, level) {
    const entries = [];
    for (const [path, file] of files) {
        entries.push({ path: `chart/${path}`, bytes: Buffer.isBuffer(file) ? file : await packChart(file, level) });
    }
    return (await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(8116)]).then(__webpack_require__.bind(__webpack_require__, 38116))).packArchive(entries, level);
}


/***/ }),

/***/ 77551:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readingsOf)
/* harmony export */ });
const ESCAPE = /\\{1,4}(?:x([\da-f]{2})|u00([\da-f]{2})|[nrt]|\r?\n[ \t]*)/gi;
/** As `base64` breaks its output. */
const BASE64_LINE_BREAK = /\n(?<=[A-Za-z\d+/]{60}\r?\n)[ \t]*/g;
/** What `{{` becomes in base64, at each of the three places that it can have among the bytes. */
const BASE64_BRACES = /e3[s-v]|[HXn3]t7|7e[w-z\d+/]/;
const BASE64_RUN = /[A-Za-z\d+/]{24,}/g;
/**
 * The text, followed by the decoded forms in which it might reach `tpl`: with string escapes resolved, with UTF-16's
 * NULs removed, and any base64 that holds a template action. They are only searched for words, so need not be exact.
 */
function readingsOf(text) {
    const narrow = text.replaceAll('\0', '');
    const unescaped = narrow.replace(ESCAPE, (sequence, byte, unit) => {
        const code = byte ?? unit;
        return code ? String.fromCharCode(Number.parseInt(code, 16)) : sequence.includes('\n') ? '' : '\n';
    });
    const joined = unescaped.replace(BASE64_LINE_BREAK, '');
    const runs = (BASE64_BRACES.test(joined) && joined.match(BASE64_RUN)) || [];
    const decoded = runs.map((run) => Buffer.from(run, 'base64').toString('latin1')).filter(holdsAction);
    return [text, ...(unescaped === text ? [] : [unescaped]), ...decoded].join('\n');
}
/** Binary data such as a key holds `{{` now and then, but seldom with printable text after it. */
function holdsAction(text) {
    return /\{\{[\s -~]{8}/.test(text);
}


/***/ }),

/***/ 16625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EH: () => (/* binding */ chooseVersion),
/* harmony export */   T4: () => (/* binding */ isPinned),
/* harmony export */   ib: () => (/* binding */ satisfies),
/* harmony export */   ll: () => (/* binding */ newestFirst),
/* harmony export */   u6: () => (/* binding */ chooseTag)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_go_semver_constraint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72025);
/* harmony import */ var _lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37872);



/** It names one version, and so needs no look at the repository once that is stored. `1.2` is a range. */
function isPinned(version) {
    return /^v?\d+\.\d+\.\d+/.test(version) && (0,_lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(version) !== undefined;
}
/** By Helm's rules. An empty range is any version, prereleases too. */
function satisfies(version, range) {
    if (range === '' || version === range)
        return true;
    const parsed = (0,_lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(version);
    return parsed !== undefined && ((0,_lang_go_semver_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .parseConstraint */ .F)(range)?.(parsed) ?? false);
}
/** Sorts versions, and drops any text that is not one. */
function newestFirst(versions) {
    const parsed = versions.flatMap((version) => (0,_lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(version) ?? []);
    return parsed.sort((a, b) => (0,_lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(b, a)).map((version) => version.original);
}
/** As helm chooses: an exact match of the text if there is one, else the newest in range. */
function chooseVersion(available, range, chart) {
    if (available.includes(range))
        return range;
    if (!(0,_lang_go_semver_constraint_js__WEBPACK_IMPORTED_MODULE_1__/* .parseConstraint */ .F)(range)) {
        const hint = range === 'latest' ? 'leave the version out to get the newest' : undefined;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`"${range}" is not a version or a range, for ${chart}`, { hint });
    }
    const sorted = newestFirst(available);
    const chosen = sorted.find((version) => satisfies(version, range));
    if (chosen)
        return chosen;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${chart} has no version that fits "${range}"`, {
        hint: sorted.length > 0 ? `the newest are ${sorted.slice(0, 5).join(', ')}` : undefined,
    });
}
/**
 * Of a registry's tags helm counts only strict versions, so `20240101` or `v2` never beats `1.4.0`. Where none of those
 * fits, helm fails, and tags such as `v1.4.0` get their turn.
 */
function chooseTag(tags, range, chart) {
    if (tags.includes(range))
        return range;
    const versions = tags.filter(isPinned);
    const strict = versions.filter((tag) => /^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}([-+]|$)/.test(tag));
    return chooseVersion(strict.some((tag) => satisfies(tag, range)) ? strict : versions, range, chart);
}


/***/ }),

/***/ 3632:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XL: () => (/* binding */ sealableSettings),
/* harmony export */   _G: () => (/* binding */ furtherSealedFlags),
/* harmony export */   cD: () => (/* binding */ renderSettings),
/* harmony export */   iy: () => (/* binding */ sealedFlags),
/* harmony export */   kp: () => (/* binding */ sealedSettings),
/* harmony export */   kt: () => (/* binding */ sealedExtraFlags)
/* harmony export */ });
/* unused harmony export SETTING_EFFECTS */
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62682);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25896);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65479);
/**
 * Which helm settings count in which digest. `SETTING_EFFECTS` has a row for each field of `HelmSettings`, so a new
 * field does not compile until it is classified, and every digest takes its settings from this file:
 *
 * - `render`: it can change the manifest. It counts in the digest of a release's inputs (`inputs.ts`), by which a
 *   release is skipped or found untouched, and in the gate's seal.
 * - `deploy`: it changes only how helm applies the manifest. It counts in the seal.
 * - `neither`: it counts in no digest.
 *
 * Digests are stored in release labels and in reviews, so they must outlive a version of hf. The settings of the first
 * format therefore keep fixed places, and a later one is appended by name, only while it differs from its default. For
 * example, the row `noHooks: { affects: 'deploy', default: false }` appends `['noHooks', true]` to the seal of a
 * release that sets it, and leaves every other seal as it was.
 */




/** A new setting's value goes into a published digest as it is, so it must hold no secret and no absolute path. */
const SETTING_EFFECTS = {
    name: 'render',
    namespace: 'render',
    enableDns: 'render',
    skipSchemaValidation: 'render',
    postRenderer: 'render',
    apiVersions: 'render',
    kubeVersion: 'render',
    reuseValues: 'render',
    resetValues: 'render',
    args: 'render',
    syncArgs: 'render',
    diffArgs: 'render',
    templateArgs: 'render',
    kubeContext: 'deploy',
    wait: 'deploy',
    waitForJobs: 'deploy',
    timeout: 'deploy',
    force: 'deploy',
    forceConflicts: 'deploy',
    rollbackOnFailure: 'deploy',
    recreatePods: 'deploy',
    cleanupOnFail: 'deploy',
    createNamespace: 'deploy',
    disableOpenApiValidation: 'deploy',
    takeOwnership: 'deploy',
    serverSide: 'deploy',
    skipCrds: 'deploy',
    historyMax: 'deploy',
    description: 'deploy',
    labels: 'deploy',
    cascade: 'deploy',
    deleteWait: 'deploy',
    deleteTimeout: 'deploy',
    upgradeCrds: { affects: 'deploy', default: false },
    // Credentials differ from job to job. A seal records which cluster they led to.
    connection: 'neither',
    hideNotes: 'neither',
};
// The stored format. Never add to these three lists, and never reorder them.
const SEAL_ORDER = [
    ...['enableDns', 'skipSchemaValidation', 'apiVersions', 'kubeVersion', 'wait', 'waitForJobs', 'timeout'],
    ...['force', 'forceConflicts', 'rollbackOnFailure', 'recreatePods', 'cleanupOnFail', 'createNamespace'],
    ...['disableOpenApiValidation', 'takeOwnership', 'serverSide', 'skipCrds', 'reuseValues', 'historyMax'],
    ...['description', 'labels', 'cascade', 'deleteWait', 'deleteTimeout'],
];
const RENDER_ORDER = ['enableDns', 'skipSchemaValidation', 'reuseValues', 'apiVersions', 'kubeVersion'];
const FLAG_ORDER = [
    ...['skipSchemaValidation', 'reuseValues', 'resetValues', 'takeOwnership'],
    ...['serverSide', 'skipCrds', 'cascade'],
];
/** These flags pace or annotate a deploy. `diff` does not have them, so a seal counts only the helmfile's keys. */
const UNSEALED_FLAGS = {
    wait: false,
    waitForJobs: false,
    timeout: 0,
    trackMode: '',
    hideNotes: false,
    syncReleaseLabels: false,
    description: '',
};
/** The settings' share of the digest of a release's inputs. `reuse` takes the place of `reuseValues`. */
function renderSettings(settings, reuse) {
    const placed = RENDER_ORDER.map((name) => (name === 'reuseValues' ? reuse : settings[name]));
    return [...placed, ...laterSettings(settings, ['render'])];
}
/** A release's settings as both a review and a deploy see them. */
function sealableSettings({ state, release }, flags) {
    return (0,_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .helmSettings */ .S)(state, release, { ...flags, ...UNSEALED_FLAGS });
}
/** The settings' share of a seal. */
function sealedSettings(settings) {
    return [...SEAL_ORDER.map((name) => settings[name]), ...laterSettings(settings, ['render', 'deploy'])];
}
/** The extra arguments in a seal. Those that never reach `helm upgrade` count only if they shape the manifest. */
function sealedExtraFlags({ args, syncArgs, diffArgs, templateArgs }) {
    return [...args, ...syncArgs, ...[...diffArgs, ...templateArgs].filter(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .affectsRender */ .Z8)];
}
/**
 * The command line's share of the settings, for a release that is sealed by its files. Those files cover the helmfile's
 * keys, whose values may be secret and so are left out here.
 */
function sealedFlags({ project, state, release }, flags) {
    const withoutKeys = { project, state: { ...state, helmDefaults: {} }, release: { ...release, spec: {} } };
    const later = laterSettings(sealableSettings(withoutKeys, flags), ['render', 'deploy']);
    return [...FLAG_ORDER.map((name) => flags[name] || ''), ...later];
}
/**
 * What the seals of version 1 missed, and so has a digest of its own: `--reset-values` may override a `--reuse-values`
 * in the extra arguments, and `sealedFlags` leaves some of the command line out.
 */
function furtherSealedFlags({ project, state, release }, flags) {
    const withoutKeys = { project, state: { ...state, helmDefaults: {} }, release: { ...release, spec: {} } };
    const { kubeVersion, deleteWait, deleteTimeout, diffArgs, templateArgs } = sealableSettings(withoutKeys, flags);
    return {
        settings: [
            (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .valuesReuse */ .zL)(sealableSettings({ project, state, release }, flags)),
            kubeVersion,
            deleteWait,
            deleteTimeout,
        ],
        extra: [...diffArgs, ...templateArgs].filter(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .affectsRender */ .Z8),
    };
}
/** Sorted by name, so that moving a row of the table changes no digest. */
function laterSettings(settings, effects) {
    const names = Object.keys(SETTING_EFFECTS).sort();
    return names.flatMap((name) => {
        const row = SETTING_EFFECTS[name];
        const counts = typeof row === 'object' && effects.includes(row.affects);
        return counts && !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(settings[name], row.default) ? [[name, settings[name]]] : [];
    });
}


/***/ }),

/***/ 53666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B8: () => (/* binding */ chartInvocation),
  pM: () => (/* binding */ declaredCapabilities),
  NU: () => (/* binding */ locateChart),
  yI: () => (/* binding */ releaseInvocation),
  Ps: () => (/* binding */ setsListItem)
});

// EXTERNAL MODULE: ./lib/clients/helm/arguments.js
var helm_arguments = __webpack_require__(82273);
// EXTERNAL MODULE: ./lib/clients/helm/extra-arguments.js
var extra_arguments = __webpack_require__(62682);
// EXTERNAL MODULE: ./lib/clients/helm/helm.js
var helm = __webpack_require__(73389);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/system/program.js
var system_program = __webpack_require__(20443);
;// CONCATENATED MODULE: ./lib/clients/helm/post-renderer.js



const FLAG = '--post-renderer';
const WRAPPER = 'hf-post-renderer';
/** Helm 3 takes a program. Helm 4 takes only a plugin, so there a program is wrapped in one for this run. */
async function postRendererCall(renderer, directory, helm, runtime) {
    if (!renderer)
        return { args: [], env: {} };
    const call = (name, env = {}) => ({
        args: [FLAG, name, ...renderer.args.map((arg) => `--post-renderer-args=${arg}`)],
        env,
    });
    if (helm.version.major === 3)
        return call(renderer.command);
    const pluginName = (0,external_node_path_.basename)(renderer.command).replace(/\.(ba)?sh$/, '');
    const program = (0,system_program/* findProgram */.Kp)(renderer.command, { cwd: directory, env: runtime.env });
    if (!program)
        return call(pluginName);
    const pluginFolders = (await helm.output(['env', 'HELM_PLUGINS'])).trim();
    if (hasPostRendererPlugin(pluginFolders, pluginName))
        return call(pluginName);
    const HELM_PLUGINS = [writeWrapper(runtime), pluginFolders].join(external_node_path_.delimiter);
    return call(WRAPPER, { HELM_PLUGINS, HF_POST_RENDERER: program });
}
/** Takes `--post-renderer` out of the user's own arguments, so that its program can be wrapped like any other. */
function takePostRenderer(words) {
    const rest = [];
    let command;
    for (const [index, word] of words.entries()) {
        if (words[index - 1] === FLAG)
            command = word;
        else if (word.startsWith(`${FLAG}=`))
            command = word.slice(FLAG.length + 1);
        else if (word !== FLAG || index === words.length - 1)
            rest.push(word);
    }
    return { command, rest };
}
function hasPostRendererPlugin(folders, name) {
    return folders
        .split(external_node_path_.delimiter)
        .filter((folder) => (0,external_node_fs_.existsSync)(folder))
        .flatMap((folder) => (0,external_node_fs_.readdirSync)(folder).map((plugin) => (0,external_node_path_.join)(folder, plugin, 'plugin.yaml')))
        .filter((path) => (0,external_node_fs_.existsSync)(path))
        .map((path) => (0,external_node_fs_.readFileSync)(path, 'utf8'))
        .some((text) => text.includes('postrenderer/v1') && /^name:\s*["']?([\w.-]+)/m.exec(text)?.[1] === name);
}
function writeWrapper(runtime) {
    const folder = runtime.scratch.folder('plugins');
    const plugin = {
        apiVersion: 'v1',
        type: 'postrenderer/v1',
        name: WRAPPER,
        version: '1.0.0',
        runtime: 'subprocess',
        // Helm splits a command at blanks before it expands variables, so only a variable can carry any path.
        runtimeConfig: { platformCommand: [{ command: '$HF_POST_RENDERER' }] },
    };
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(folder, WRAPPER));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, WRAPPER, 'plugin.yaml'), JSON.stringify(plugin));
    return folder;
}

// EXTERNAL MODULE: ./lib/pipeline/release/prepare.js
var prepare = __webpack_require__(17475);
// EXTERNAL MODULE: ./lib/pipeline/release/rendered-secrets.js
var rendered_secrets = __webpack_require__(15647);
;// CONCATENATED MODULE: ./lib/pipeline/release/helm-calls.js






/** A helm command that concerns an installed release. */
function releaseInvocation(release, args) {
    const { state, settings } = release;
    // Such a command takes no chart, and would refuse a flag like `--set`.
    const extra = (0,helm_arguments/* commonArguments */.oJ)({ ...settings, args: settings.args.filter((flag) => !(0,extra_arguments/* affectsRender */.Z8)(flag)) });
    return { args: [...args, ...extra], call: { cwd: state.directory, env: (0,prepare/* connectionOf */.ao)(release) } };
}
/**
 * `helm VERB NAME CHART`, with the release's values and post-renderer. `flags` come before the values and `extra` after
 * them, which decides who wins when either holds a `--set`. `buildFlags` are for building a patched chart.
 */
async function chartInvocation(prepared, command, services) {
    const { state, settings, helm } = prepared;
    const chart = await locateChart(prepared, command.buildFlags, services);
    const [flags, extra] = [takePostRenderer(command.flags), takePostRenderer(command.extra)];
    const typed = extra.command ?? flags.command;
    const wanted = typed ? { command: typed, args: settings.postRenderer?.args ?? [] } : settings.postRenderer;
    const renderer = await postRendererCall(wanted, state.directory, helm, services.runtime);
    const { args: values, input } = prepared.valuesCall();
    const args = [...command.verb, settings.name, chart, ...flags.rest, ...renderer.args, ...values, ...extra.rest];
    const env = { ...variablesFor(prepared, args), ...renderer.env };
    return { args, call: { cwd: state.directory, env, input, ...(await renderLimits(prepared, args, services)) } };
}
/** The chart's path for helm. Building a patched chart takes a render of the original, with `buildFlags`. */
function locateChart(prepared, buildFlags, services) {
    const { state, settings, helm } = prepared;
    const render = async (path, extraArgs) => {
        const { args: values, input } = prepared.valuesCall();
        // The post-renderer gets the chart that is built from this render, and must not run twice.
        const given = [...settings.templateArgs, ...settings.args].filter(({ name }) => !name.startsWith('--post-renderer'));
        const extra = (0,extra_arguments/* wordsOf */.Z9)(given.filter(extra_arguments/* affectsRender */.Z8));
        const flags = [
            ...(0,helm_arguments/* renderArguments */.RN)(settings),
            ...buildFlags,
            ...(await defaultsForLists(prepared, services)),
            ...values,
            ...extra,
            ...extraArgs,
        ];
        const args = ['template', settings.name, path, ...flags];
        const limits = await renderLimits(prepared, args, services);
        return helm.output(args, { cwd: state.directory, env: variablesFor(prepared, args), input, ...limits });
    };
    return prepared.chart.locate(render, (manifest) => (0,rendered_secrets/* registerRenderedSecrets */.g)(manifest, prepared, services), prepared.deployed);
}
/**
 * Helmfile gives a patched chart its own defaults as values, so there `list[1].key` edits a list and does not replace
 * it.
 */
async function defaultsForLists({ chart, values }, { runtime }) {
    const defaults = setsListItem(values) ? await chart.defaults() : undefined;
    return defaults ? ['--values', runtime.scratch.file('values.yaml', defaults.text)] : [];
}
function setsListItem({ assignments }) {
    return assignments.some(({ name }) => name.includes('['));
}
function talksToCluster(args) {
    return args[0] !== 'template' || args.some((arg) => /^--(validate(=true)?|dry-run=server)$/.test(arg));
}
/**
 * A render without a cluster reads only the default namespace from the kubeconfig, so no pinned copy is written for it.
 */
function variablesFor(release, args) {
    const { cluster, settings } = release;
    if (!cluster || args.some((arg) => arg.startsWith('--dry-run')) || talksToCluster(args))
        return (0,prepare/* connectionOf */.ao)(release);
    return { ...settings.connection, HELM_NAMESPACE: cluster.defaultNamespace };
}
/** A render that talks to the cluster is ended if the cluster stops answering. */
async function renderLimits(release, args, services) {
    if (args[0] !== 'template' || !talksToCluster(args))
        return {};
    const { helmWatchdog } = await __webpack_require__.e(/* import() */ 9958).then(__webpack_require__.bind(__webpack_require__, 89958));
    return { watchdog: helmWatchdog(release, args, services), timeoutMs: helm/* MAX_HELM_CALL_MS */.cH };
}
/** What the helmfile says of the cluster, for a render that has none to ask. */
function declaredCapabilities({ settings, assumedApis = [] }) {
    return (0,helm_arguments/* capabilityArguments */.vF)([...settings.apiVersions, ...assumedApis], settings.kubeVersion);
}


/***/ }),

/***/ 33415:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A8: () => (/* binding */ hasUnseenInputs),
/* harmony export */   HI: () => (/* binding */ setsFiles),
/* harmony export */   KA: () => (/* binding */ inputsDigest),
/* harmony export */   PP: () => (/* binding */ renderFlagsOf),
/* harmony export */   Vr: () => (/* binding */ asDeployed),
/* harmony export */   m$: () => (/* binding */ buildMarksOf),
/* harmony export */   rV: () => (/* binding */ renderDependenciesOf),
/* harmony export */   zx: () => (/* binding */ formerInputsDigest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11455);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62682);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25896);
/* harmony import */ var _charts_content_calls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60953);
/* harmony import */ var _charts_content_readings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(77551);
/* harmony import */ var _helmfile_lazy_secrets_environment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41193);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3632);
/* harmony import */ var _helm_calls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(53666);










/**
 * A call without braces, which a chart may wrap in `{{ }}` and pass to `tpl`. The word alone in a key or sentence is
 * none.
 */
const BARE_EXPRESSION = /\blookup\s+(\\*["`]|[$.(])|\.Capabilities\./;
/** The extra arguments that shape the manifest, in the order that an upgrade would see them. */
function renderFlagsOf({ settings }) {
    return [...settings.templateArgs, ...settings.diffArgs, ...settings.syncArgs, ...settings.args].filter(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .affectsRender */ .Z8);
}
/**
 * The release without the flags that reach only a diff: those in `diffArgs`, and in `templateArgs` unless a patched
 * chart is built with them. It gives the same object where there are none.
 */
function asDeployed(prepared) {
    const { settings, chart } = prepared;
    const diffArgs = settings.diffArgs.filter((flag) => !(0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .affectsRender */ .Z8)(flag));
    const templateArgs = settings.templateArgs.filter((flag) => chart.isPatched || !(0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .affectsRender */ .Z8)(flag));
    const isSame = diffArgs.length === settings.diffArgs.length && templateArgs.length === settings.templateArgs.length;
    return isSame ? prepared : { ...prepared, settings: { ...settings, diffArgs, templateArgs } };
}
/** A digest of everything that we give helm for a release. It does not depend on where the checkout lies. */
function inputsDigest(prepared) {
    const reuse = (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesReuse */ .zL)(prepared.settings);
    return digestWithReuse(prepared, reuse === 'reset-then-reuse' ? reuse : reuse === 'reuse');
}
/**
 * The digest as earlier versions took it, before extra arguments could choose to reuse values. Their labels hold it.
 */
function formerInputsDigest(prepared) {
    return digestWithReuse(prepared, prepared.settings.reuseValues);
}
function digestWithReuse(prepared, reuse) {
    const { chart, values, settings, sets } = prepared;
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)([
        [settings.name, settings.namespace, chart.digest],
        values.documents.map(({ source }) => (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .sha256 */ .sc)(source.text)),
        values.assignments.map((assignment) => [assignment.flag, assignment.name, contentOf(assignment)]),
        [sets, (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(renderFlagsOf(prepared))],
        (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_6__/* .renderSettings */ .cD)(settings, reuse),
        settings.postRenderer?.args,
        ...(0,_helmfile_lazy_secrets_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .unknownSecretsOf */ .pZ)(prepared.state.environment),
    ]);
}
/** Charts run values through `tpl`, so a value can call whatever a template can. */
function renderDependenciesOf(prepared, keptValues = '') {
    const { chart, values, sets } = prepared;
    const flags = renderFlagsOf(prepared);
    const texts = [
        ...values.documents.map(({ source }) => source.text),
        ...values.assignments.map(contentOf),
        ...sets,
        ...(0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(flags),
        keptValues,
    ];
    const given = chart.rendersValues
        ? texts.map(_charts_content_readings_js__WEBPACK_IMPORTED_MODULE_9__/* .readingsOf */ .R).filter((text) => text.includes('{') || BARE_EXPRESSION.test(text))
        : texts.filter((text) => text.includes('{'));
    const mentions = (word) => given.some((text) => word.test(text));
    const calls = (name) => given.some((text) => (0,_charts_content_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .textCalls */ .HS)(name, text));
    const unseenFiles = flags.some(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .readsFile */ .mi);
    const hasUnknownInputs = hasUnseenInputs(prepared);
    return {
        looksUp: chart.mayLookUp || calls('lookup') || unseenFiles,
        readsCapabilities: chart.readsCapabilities || mentions(/\bCapabilities\b/),
        readsApiVersions: chart.readsApiVersions || mentions(/\bAPIVersions\b/),
        readsRevision: !chart.isPatched && (chart.readsRevision || mentions(/\bRevision\b/)),
        mayBeRandom: chart.mayBeRandom || calls('random') || hasUnknownInputs,
        hasUnknownInputs,
    };
}
/**
 * Additions to a patched chart's label digest, for ways of building it that change the result. They are kept out of the
 * chart's own digest, which seals hold. Where they make no difference there are none, so older labels still match.
 */
function buildMarksOf({ chart, values }, { readsApiVersions }) {
    if (!chart.isPatched)
        return [];
    return [...(readsApiVersions ? ['apis from the server'] : []), ...((0,_helm_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .setsListItem */ .Ps)(values) ? ['with defaults'] : [])];
}
function hasUnseenInputs(valued) {
    const { postRenderer, enableDns } = valued.settings;
    return postRenderer !== undefined || enableDns || renderFlagsOf(valued).some(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .readsFile */ .mi);
}
function setsFiles({ values }) {
    return values.assignments.some(({ flag }) => flag === '--set-file');
}
function contentOf({ flag, value, origin }) {
    if (flag !== '--set-file')
        return value;
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(value, 'latin1');
    }
    catch (cause) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`cannot read the file to set: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause)}`, { origin, cause });
    }
}


/***/ }),

/***/ 18966:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bm: () => (/* binding */ buildLive),
/* harmony export */   Mq: () => (/* binding */ unbuilt),
/* harmony export */   jA: () => (/* binding */ renderLive),
/* harmony export */   k5: () => (/* binding */ renderOffline)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82273);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62682);
/* harmony import */ var _clients_helm_helm_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73389);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25896);
/* harmony import */ var _clients_helm_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68157);
/* harmony import */ var _helm_calls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(53666);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33415);
/* harmony import */ var _rendered_secrets_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15647);
/* harmony import */ var _values_arguments_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92765);











/** Helm checks these only when it talks to the cluster, and neither says anything about the manifest. */
const PREMATURE_CHECK = /no matches for kind|resource mapping not found|cannot be imported|that already exists/;
const LOOKUP_OF_UNKNOWN_KIND = /calling lookup: unable to get apiresource.*could not find the requested resource/s;
/** The manifest as far as it can be known without a cluster. */
async function renderOffline(prepared, services) {
    const capabilities = (0,_helm_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .declaredCapabilities */ .pM)(prepared);
    const { args, call } = await (0,_helm_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .chartInvocation */ .B8)(prepared, templateCommand(prepared, capabilities, capabilities), services);
    const manifest = await prepared.helm.output(args, call).catch((error) => failAtValues(error, prepared));
    return (0,_rendered_secrets_js__WEBPACK_IMPORTED_MODULE_8__/* .registerRenderedSecrets */ .g)(manifest, prepared, services);
}
/** Of values that do not parse, helm names a temporary file. Parsing them here fails at the user's own line. */
function failAtValues(error, { values }) {
    if ((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).includes('failed to parse '))
        (0,_values_arguments_js__WEBPACK_IMPORTED_MODULE_9__/* .mergeAsHelm */ .X)(values);
    throw error;
}
/** The manifest that an upgrade would apply to this cluster. */
async function renderLive(prepared, live, services) {
    try {
        return await renderFor(prepared, live, services);
    }
    catch (error) {
        // An earlier release of this run may bring the CRD. Nothing is installed from this render: the deploy asks anew.
        if (!live.dependencies.looksUp || !LOOKUP_OF_UNKNOWN_KIND.test((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)))
            failAtValues(error, prepared);
        services.runtime.log.warn(`${prepared.settings.name} looks up a kind that the cluster lacks, so in its diff no lookup finds anything`);
        live.onBlind?.();
        return renderFor(unbuilt(prepared), { ...live, isBlind: true }, services);
    }
}
/** Forgets a patched chart's build, which holds the cluster's answers of that moment, so that it is built again. */
function unbuilt(prepared) {
    return prepared.chart.unbuilt ? { ...prepared, chart: prepared.chart.unbuilt() } : prepared;
}
async function renderFor(prepared, live, services) {
    const needsHistory = live.kept !== undefined || (live.dependencies.readsRevision && live.revision > 1);
    if (!needsHistory || prepared.chart.isPatched || live.isBlind)
        return renderTemplate(prepared, live, services);
    const { renderRealUpgrade, renderSimulatedUpgrade } = await __webpack_require__.e(/* import() */ 5379).then(__webpack_require__.bind(__webpack_require__, 55379));
    const reuse = (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .valuesReuse */ .zL)(prepared.settings);
    // Each way is less exact than the one before it. A fault of the chart fails them all, and the last reports it.
    const orNext = (error) => {
        if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo) || services.runtime.signal.aborted)
            throw error;
        services.runtime.log.debug(`${prepared.settings.name}: a dry run of the upgrade failed: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
    };
    const asksHelm = live.isNext && (live.kept !== undefined || live.validates);
    const real = asksHelm ? await renderRealUpgrade(prepared, reuse, services).catch(orNext) : undefined;
    if (real !== undefined)
        return real;
    const simulated = renderSimulatedUpgrade(withKept(prepared, live.kept, services), { ...live, reuse }, services);
    // Without the new chart's defaults it may fail where `helm template` works, and then so would the upgrade.
    return reuse === 'reuse' ? simulated : ((await simulated.catch(orNext)) ?? renderTemplate(prepared, live, services));
}
async function renderTemplate(prepared, live, services) {
    const { helm } = prepared;
    const given = withKept(prepared, live.kept, services);
    const capabilities = liveCapabilities(live.capabilities);
    // Without a cluster, helm also claims every API that Kubernetes ever had. A patched chart asks while it is built.
    const asks = !prepared.chart.isPatched &&
        (live.dependencies.looksUp || live.dependencies.readsApiVersions || live.seesVersionSuffix);
    const onServer = !live.isBlind && (live.validates || asks);
    const invoke = (flags) => (0,_helm_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .chartInvocation */ .B8)(given, templateCommand(given, [...flags, ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('--is-upgrade', live.isUpgrade)], buildFlagsOf(prepared, live)), services);
    if (onServer) {
        const takesOver = (0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('--take-ownership', prepared.settings.takeOwnership && (0,_clients_helm_version_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(helm.version, 3, 17));
        const { args, call } = await invoke([
            ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .serverRenderArguments */ .Cj)(helm.version),
            '--disable-openapi-validation',
            ...takesOver,
        ]);
        const result = await helm.run(args, call);
        if (result.exitCode === 0)
            return result.stdout;
        services.runtime.signal.throwIfAborted();
        // An earlier release of this run may bring the missing CRD, and an upgrade may take the object over.
        if (!PREMATURE_CHECK.test(result.stderr))
            throw (0,_clients_helm_helm_js__WEBPACK_IMPORTED_MODULE_3__/* .helmFailure */ .h4)(args, result);
        if ((0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .lookupAloneArguments */ .oQ)(helm.version).length === 0)
            live.onBlind?.();
    }
    const { args, call } = await invoke([...capabilities, ...(onServer ? (0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .lookupAloneArguments */ .oQ)(helm.version) : [])]);
    return helm.output(args, call);
}
/** Builds a patched chart for this cluster, unless it is built. */
async function buildLive(prepared, live, services) {
    await (0,_helm_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .locateChart */ .NU)(withKept(prepared, live.kept, services), buildFlagsOf(prepared, live), services);
}
/**
 * The flags for the render from which a patched chart is built. That render is what gets installed, so a `lookup` that
 * finds nothing in it would replace a password that the chart means to keep. Hence any chart that calls `tpl` sees the
 * cluster, in case a value hides a `lookup`. Helm writes this render to files and checks no object against the cluster,
 * so a missing CRD is no obstacle. It always renders a first install, as with Helmfile: an upgrade would drop what a
 * chart makes only on install, such as a volume claim.
 */
function buildFlagsOf({ chart, helm, settings }, live) {
    const { looksUp, readsApiVersions } = live.dependencies;
    const capabilities = liveCapabilities(live.capabilities);
    if (live.isBlind || (!looksUp && !readsApiVersions && !chart.rendersValues && !live.seesVersionSuffix))
        return capabilities;
    // Helm drops the declared APIs when it asks the cluster for its own, and Helm 4 has no `lookup` without that.
    const needsDeclared = settings.apiVersions.length > 0 && (readsApiVersions || !live.seesVersionSuffix);
    const keepsDeclared = needsDeclared && (helm.version.major === 3 || !looksUp);
    const asking = keepsDeclared ? (0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .lookupAloneArguments */ .oQ)(helm.version) : (0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .serverRenderArguments */ .Cj)(helm.version);
    return [...capabilities, ...asking];
}
function liveCapabilities({ apiVersions, kubeVersion }) {
    return (0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .capabilityArguments */ .vF)(apiVersions, kubeVersion);
}
function templateCommand(prepared, flags, buildFlags) {
    return {
        verb: ['template'],
        flags: [...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .renderArguments */ .RN)(prepared.settings), ...flags],
        extra: (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)((0,_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .renderFlagsOf */ .PP)(prepared)),
        buildFlags,
    };
}
function withKept(prepared, kept, services) {
    if (!kept)
        return prepared;
    const documents = [...(kept.defaults ? [kept.defaults] : []), kept.values].map((data) => ({
        source: (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_10__/* .sourceOf */ .vz)({ path: 'the deployed values', text: JSON.stringify(data), secret: true }),
        secret: true,
        from: 'values',
    }));
    const values = { ...prepared.values, documents: [...documents, ...prepared.values.documents] };
    return { ...prepared, values, valuesCall: () => (0,_values_arguments_js__WEBPACK_IMPORTED_MODULE_9__/* .valuesCall */ .t)(values, prepared.sets, services) };
}


/***/ }),

/***/ 15647:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ registerRenderedSecrets)
/* harmony export */ });
/* harmony import */ var _secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5074);

/** Tells the redactor what the Secrets of a release's manifest hold and what of it is plain, and gives the manifest back. */
async function registerRenderedSecrets(manifest, prepared, services) {
    const { redactor } = services;
    const entries = (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_0__/* .secretEntriesIn */ .e)(manifest);
    const texts = (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textsInQuestion */ .Ab)(entries, redactor);
    try {
        const plain = texts.length > 0 ? await (await __webpack_require__.e(/* import() */ 678).then(__webpack_require__.bind(__webpack_require__, 50678))).plainAmong(texts, prepared, services) : [];
        for (const text of plain)
            redactor.notePlain(text);
    }
    finally {
        (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_0__/* .registerEntries */ .EB)(entries, redactor);
    }
    return manifest;
}


/***/ })

};
//# sourceMappingURL=pipeline-release-render.315.js.map
