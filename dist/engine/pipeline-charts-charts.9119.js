export const id = 9119;
export const ids = [9119];
export const modules = {

/***/ 27091:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ retry),
/* harmony export */   Sz: () => (/* binding */ TryAgain),
/* harmony export */   v7: () => (/* binding */ pause)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);

/** What an attempt returns in place of a result, to be run again after a wait. */
class TryAgain {
    waitMs;
    constructor(waitMs) {
        this.waitMs = waitMs;
    }
}
/**
 * Runs `attempt` until it gives a result or throws. The policy is the caller's: `attempt` is told how many tries have
 * failed, and decides whether another is worth it and after how long. `signal` ends a wait, with its reason.
 */
async function retry(attempt, signal) {
    for (let failures = 0;; failures++) {
        const result = await attempt(failures);
        if (!(result instanceof TryAgain))
            return result;
        await pause(result.waitMs, signal);
    }
}
/** An abort rejects with the signal's own reason, where Node's timer would wrap it in an `AbortError`. */
function pause(milliseconds, signal) {
    return (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(1, milliseconds), undefined, { signal }).catch(() => signal?.throwIfAborted());
}


/***/ }),

/***/ 82273:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ serverRenderArguments),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   RN: () => (/* binding */ renderArguments),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   ZD: () => (/* binding */ repeated),
/* harmony export */   bU: () => (/* binding */ rollbackArguments),
/* harmony export */   hm: () => (/* binding */ upgradeArguments),
/* harmony export */   jC: () => (/* binding */ uninstallArguments),
/* harmony export */   jf: () => (/* binding */ destinationArguments),
/* harmony export */   oJ: () => (/* binding */ commonArguments),
/* harmony export */   oQ: () => (/* binding */ lookupAloneArguments),
/* harmony export */   uK: () => (/* binding */ option),
/* harmony export */   vF: () => (/* binding */ capabilityArguments),
/* harmony export */   z1: () => (/* binding */ escapedPath)
/* harmony export */ });
/* harmony import */ var _extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62682);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25896);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68157);



/** `[--name]` if `on`. */
function flag(name, on) {
    return on ? [name] : [];
}
/** `[--name, value]` unless the value is empty. */
function option(name, value) {
    return value ? [name, value] : [];
}
function repeated(name, values) {
    return (values ?? []).flatMap((value) => [name, value]);
}
function seconds(name, count) {
    return count ? [name, `${count}s`] : [];
}
function destinationArguments({ namespace, kubeContext }) {
    return [...option('--namespace', namespace), ...option('--kube-context', kubeContext)];
}
/** The flags that decide what a chart renders, bar its values and its post-renderer. */
function renderArguments(settings) {
    return [
        ...destinationArguments(settings),
        ...flag('--enable-dns', settings.enableDns),
        ...flag('--skip-schema-validation', settings.skipSchemaValidation),
    ];
}
/** Helm reads the path of a `--set-file` as it does any value: a backslash escapes, and a comma ends it. */
function escapedPath(path) {
    return path.replace(/[\\{},]/g, '\\$&');
}
/** Linux allows one argument 128 KiB, and the longest name of an API has under 400 characters. */
const APIS_PER_ARGUMENT = 300;
function capabilityArguments(apiVersions, kubeVersion) {
    const lists = Array.from({ length: Math.ceil(apiVersions.length / APIS_PER_ARGUMENT) }, (_, index) => apiVersions.slice(index * APIS_PER_ARGUMENT, (index + 1) * APIS_PER_ARGUMENT).join(','));
    return [...repeated('--api-versions', lists), ...option('--kube-version', kubeVersion)];
}
/** Makes `helm template` ask the cluster for its capabilities and answer `lookup`. */
function serverRenderArguments(helm) {
    return [...flag('--validate', helm.major === 3), ...flag('--dry-run=server', (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 13))];
}
/** Makes `helm template` answer `lookup` and ask the cluster nothing else, if this helm can. */
function lookupAloneArguments(helm) {
    return flag('--dry-run=server', helm.major === 3 && helm.minor >= 13);
}
/** The flags of `helm upgrade --install`, bar its values and its post-renderer. */
function upgradeArguments(settings, helm) {
    const labels = Object.entries(settings.labels).map(([key, value]) => `${key}=${value}`);
    return [
        ...renderArguments(settings),
        ...waitArguments(settings, helm),
        ...flag(helm.major === 3 ? '--force' : '--force-replace', settings.force),
        ...flag('--force-conflicts', settings.forceConflicts),
        ...flag('--recreate-pods', settings.recreatePods && helm.major === 3),
        ...flag(helm.major === 3 ? '--atomic' : '--rollback-on-failure', settings.rollbackOnFailure),
        ...flag('--cleanup-on-fail', settings.cleanupOnFail),
        ...flag('--create-namespace', settings.createNamespace),
        ...flag('--disable-openapi-validation', settings.disableOpenApiValidation),
        ...option('--labels', (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 13) ? labels.sort().join(',') : ''),
        ...option('--description', settings.description),
        ...flag('--hide-notes', settings.hideNotes && (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 16)),
        ...flag('--take-ownership', settings.takeOwnership && (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 17)),
        ...flag(`--server-side=${(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .serverSideOf */ .WY)(settings)}`, (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .serverSideOf */ .WY)(settings) !== '' && helm.major === 4),
        // Helm 4 would apply them once more on an install, and conflict with what hf has applied.
        ...flag('--skip-crds', settings.skipCrds || (settings.upgradeCrds && !(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .isDryRun */ .vG)(settings))),
        `--${(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .valuesReuse */ .zL)(settings)}-values`,
        ...['--history-max', String(settings.historyMax)],
        ...(0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(settings.syncArgs.filter((one) => !(0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .choosesReuse */ .PY)(one))),
    ];
}
/** The user's `args`, for the end of any helm command. */
function commonArguments({ args }) {
    return (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(args.filter((one) => !(0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .choosesReuse */ .PY)(one)));
}
function uninstallArguments(settings, helm) {
    return [
        ...['uninstall', settings.name, ...destinationArguments(settings)],
        ...option('--cascade', (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 12) ? settings.cascade : ''),
        ...flag('--wait', settings.deleteWait),
        ...seconds('--timeout', settings.deleteWait ? settings.deleteTimeout : 0),
    ];
}
function rollbackArguments(settings, revision, helm) {
    return [
        ...['rollback', settings.name, String(revision), ...destinationArguments(settings)],
        ...waitArguments(settings, helm),
        ...flag('--force-conflicts', settings.forceConflicts),
        ...flag('--cleanup-on-fail', settings.cleanupOnFail),
        ...['--history-max', String(settings.historyMax)],
    ];
}
function waitArguments(settings, helm) {
    return [
        ...flag(settings.wait === 'legacy' && helm.major === 4 ? '--wait=legacy' : '--wait', settings.wait !== false),
        ...flag('--wait-for-jobs', settings.waitForJobs),
        ...seconds('--timeout', settings.timeout),
    ];
}


/***/ }),

/***/ 62682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ isConnectionFlag),
/* harmony export */   JG: () => (/* binding */ isSwitchedOn),
/* harmony export */   OF: () => (/* binding */ connectionVariables),
/* harmony export */   PY: () => (/* binding */ choosesReuse),
/* harmony export */   Z8: () => (/* binding */ affectsRender),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   bL: () => (/* binding */ parseExtraFlags),
/* harmony export */   dD: () => (/* binding */ asksCluster),
/* harmony export */   ku: () => (/* binding */ lastValue),
/* harmony export */   mi: () => (/* binding */ readsFile),
/* harmony export */   q2: () => (/* binding */ isForUpgrade)
/* harmony export */ });
const VALUE_FLAGS = ['--set', '--set-string', '--set-json', '--set-literal'];
const FILE_FLAGS = ['-f', '--values', '--set-file', '--post-renderer'];
const CAPABILITY_FLAGS = ['-a', '--api-versions', '--kube-version'];
const OTHER_RENDER_FLAGS = [
    ...[...CAPABILITY_FLAGS, '--post-renderer-args'],
    ...['--enable-dns', '--skip-schema-validation', '--dependency-update'],
];
/** As in `-fvalues.yaml`. Only a flag that takes a value can be written so. */
const JOINED_SHORT_FLAG = /^-([afnC])([^=].*)$/;
/** Helm's connection flags, and the variables that mean the same. */
const CONNECTION_VARIABLES = {
    '--kubeconfig': 'KUBECONFIG',
    '--kube-apiserver': 'HELM_KUBEAPISERVER',
    '--kube-as-group': 'HELM_KUBEASGROUPS',
    '--kube-as-user': 'HELM_KUBEASUSER',
    '--kube-ca-file': 'HELM_KUBECAFILE',
    '--kube-insecure-skip-tls-verify': 'HELM_KUBEINSECURE_SKIP_TLS_VERIFY',
    '--kube-tls-server-name': 'HELM_KUBETLS_SERVER_NAME',
    '--kube-token': 'HELM_KUBETOKEN',
};
/**
 * Splits `args`, `syncArgs` and their kin as Helmfile does: at every blank, with no quoting. A word that is neither a
 * flag nor the value of the flag before it is dropped.
 */
function parseExtraFlags(...lists) {
    const words = lists.flat().join(' ').split(/\s+/).filter(Boolean);
    return words.flatMap((word, index) => {
        if (!word.startsWith('-'))
            return [];
        const [, letter, joined] = JOINED_SHORT_FLAG.exec(word) ?? [];
        if (letter)
            return [{ name: `-${letter}`, value: joined, words: [word] }];
        const equals = word.indexOf('=');
        if (equals > 0)
            return [{ name: word.slice(0, equals), value: word.slice(equals + 1), words: [word] }];
        const next = words[index + 1];
        if (next === undefined || next.startsWith('-'))
            return [{ name: word, value: undefined, words: [word] }];
        return [{ name: word, value: next, words: [word, next] }];
    });
}
function wordsOf(flags) {
    return flags.flatMap((flag) => flag.words);
}
function lastValue(flags, ...names) {
    return flags.findLast((flag) => names.includes(flag.name))?.value;
}
function isSwitchedOn(flags, name) {
    const flag = flags.findLast((one) => one.name === name);
    return flag !== undefined && flag.value !== 'false';
}
function affectsRender({ name }) {
    return [VALUE_FLAGS, FILE_FLAGS, OTHER_RENDER_FLAGS].some((names) => names.includes(name));
}
/** `helm upgrade` takes its capabilities from the cluster, and has no flags for them. */
function isForUpgrade({ name }) {
    return !CAPABILITY_FLAGS.includes(name);
}
/** One of the flags that `valuesReuse` chooses between. Only `helm upgrade` takes them, and gets the chosen one. */
function choosesReuse({ name }) {
    return ['--reset-values', '--reuse-values', '--reset-then-reuse-values'].includes(name);
}
/** It names a file or a program, so the flag's text does not say what helm will get. */
function readsFile({ name }) {
    return FILE_FLAGS.includes(name);
}
/** It may let `helm template` talk to the cluster. */
function asksCluster({ name }) {
    return name === '--validate' || name === '--dry-run';
}
function isConnectionFlag({ name }) {
    return name === '--kube-context' || name in CONNECTION_VARIABLES;
}
/** Connection flags as variables, which helm and our own client both obey, and which keep a token out of `ps`. */
function connectionVariables(flags) {
    const variables = {};
    for (const { name, value = 'true' } of flags) {
        const variable = CONNECTION_VARIABLES[name];
        if (!variable)
            continue;
        const earlier = name === '--kube-as-group' ? variables[variable] : undefined;
        variables[variable] = earlier ? `${earlier},${value}` : value;
    }
    return variables;
}


/***/ }),

/***/ 25896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KQ: () => (/* binding */ takesOwnership),
/* harmony export */   KU: () => (/* binding */ DEFAULT_TIMEOUT_SECONDS),
/* harmony export */   S0: () => (/* binding */ replacesObjects),
/* harmony export */   WY: () => (/* binding */ serverSideOf),
/* harmony export */   lB: () => (/* binding */ skipsCrds),
/* harmony export */   vG: () => (/* binding */ isDryRun),
/* harmony export */   zL: () => (/* binding */ valuesReuse)
/* harmony export */ });
/* harmony import */ var _extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62682);

/** The user's extra arguments keep helm from changing anything. */
function isDryRun({ syncArgs, args }) {
    const given = [...syncArgs, ...args].findLast(({ name }) => name === '--dry-run');
    return given !== undefined && given.value !== 'false' && given.value !== 'none';
}
/** Where several are asked for, Helm's order decides: reset, then reuse. */
function valuesReuse(settings) {
    const extra = [...settings.syncArgs, ...settings.args];
    if (settings.resetValues || (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(extra, '--reset-values'))
        return 'reset';
    const overridesKey = extra.some(({ name }) => name === '--reuse-values');
    if (overridesKey ? (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(extra, '--reuse-values') : settings.reuseValues)
        return 'reuse';
    return (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(extra, '--reset-then-reuse-values') ? 'reset-then-reuse' : 'reset';
}
/** What helm allows an operation when it is given no `--timeout`. */
const DEFAULT_TIMEOUT_SECONDS = 300;
function skipsCrds({ skipCrds, syncArgs, args }) {
    return skipCrds || (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)([...syncArgs, ...args], '--skip-crds');
}
function takesOwnership({ takeOwnership, syncArgs, args }) {
    return takeOwnership || (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)([...syncArgs, ...args], '--take-ownership');
}
function replacesObjects({ force, syncArgs, args }) {
    return force || ['--force', '--force-replace'].some((name) => (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)([...syncArgs, ...args], name));
}
/** Helm 4 applies on the server by default, and refuses to replace objects when it does. */
function serverSideOf(settings) {
    return replacesObjects(settings) && settings.serverSide !== 'true' ? 'false' : settings.serverSide;
}


/***/ }),

/***/ 49078:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W2: () => (/* binding */ STORE_FORMAT),
/* harmony export */   dI: () => (/* binding */ PARTS),
/* harmony export */   q1: () => (/* binding */ storeRoot)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8057);


const PARTS = ['public', 'private'];
const STORE_FORMAT = 'store-v1';
/**
 * Holds `PART/blobs/<sha256 of the content>` and `PART/refs/<sha256 of the key>`, which names a blob and whose file
 * time is its last use. Beside the parts lie `locks/`, `drafts/` and `notes/`, which never leave the machine.
 */
function storeRoot(runtime) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_1__/* .cacheHome */ .i)(runtime), STORE_FORMAT);
}


/***/ }),

/***/ 56322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dy: () => (/* binding */ listRefs),
/* harmony export */   qq: () => (/* binding */ ageOut),
/* harmony export */   sO: () => (/* binding */ DAY_MS),
/* harmony export */   sg: () => (/* binding */ readRef)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49078);



const DAY_MS = 86_400_000;
const UNUSED_MS = 30 * DAY_MS;
/** Undefined if it is missing or damaged. */
function readRef(root, part, name) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'refs', name);
    try {
        const { digest, label, stated } = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
        if (!/^[0-9a-f]{64}$/.test(digest))
            return undefined;
        return {
            digest,
            label: String(label),
            ...(stated && { stated: String(stated) }),
            name,
            part,
            usedAt: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).mtimeMs,
        };
    }
    catch {
        return undefined;
    }
}
function listRefs(root, parts = _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .PARTS */ .dI) {
    return parts.flatMap((part) => namesIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'refs')).flatMap((name) => readRef(root, part, name) ?? []));
}
/** Removes what nobody has used for thirty days, and what a process left behind when it died. */
function ageOut(root) {
    for (const part of _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .PARTS */ .dI) {
        removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'refs'), UNUSED_MS);
        // A young blob may belong to a process that is about to write its ref.
        removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'blobs'), DAY_MS, new Set(listRefs(root, [part]).map((ref) => ref.digest)));
    }
    removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'notes'), UNUSED_MS);
    removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'drafts'), DAY_MS);
    removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'locks'), DAY_MS);
}
function removeOlder(folder, ageMs, keep = new Set()) {
    for (const name of namesIn(folder).filter((one) => !keep.has(one))) {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { throwIfNoEntry: false });
        if (stats && Date.now() - stats.mtimeMs > ageMs)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { force: true, recursive: true });
    }
}
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).sort();
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 67325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ Store),
  $: () => (/* binding */ contentOf)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/base/system/make-folder.js
var make_folder = __webpack_require__(71646);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/clients/store/layout.js
var layout = __webpack_require__(49078);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./lib/clients/store/lock.js






const HEARTBEAT_MS = 2000;
const SILENCE_MS = 30_000;
const POLL_MS = 50;
/**
 * Waits for a lock between processes, and gives the function that frees it. The lock only saves double work: two
 * processes that take over from a dead one at the same instant may both hold it, so writes must be atomic as well.
 */
async function acquireLock(path, signal) {
    (0,make_folder/* makeFolder */.f)((0,external_node_path_.dirname)(path));
    while (!create(path)) {
        if (isAbandoned(path))
            (0,external_node_fs_.rmSync)(path, { force: true });
        else
            await (0,promises_.setTimeout)(POLL_MS, undefined, { signal });
    }
    const heartbeat = setInterval(() => touch(path), HEARTBEAT_MS).unref();
    return () => {
        clearInterval(heartbeat);
        (0,external_node_fs_.rmSync)(path, { force: true });
    };
}
/** Sets a file's time to now, if it can. */
function touch(path) {
    try {
        (0,external_node_fs_.utimesSync)(path, new Date(), new Date());
    }
    catch {
        // It is gone or read-only, and then its time does not matter.
    }
}
function create(path) {
    try {
        (0,external_node_fs_.writeFileSync)(path, `${process.pid} ${(0,external_node_os_.hostname)()}`, { flag: 'wx' });
        return true;
    }
    catch (error) {
        if ((0,user_error/* codeOf */.$N)(error) === 'EEXIST')
            return false;
        // On a full disk an empty lock file may be left, and the next process would wait for it.
        if ((0,user_error/* codeOf */.$N)(error) === 'ENOSPC' || (0,user_error/* codeOf */.$N)(error) === 'EDQUOT')
            (0,external_node_fs_.rmSync)(path, { force: true });
        throw error;
    }
}
function isAbandoned(path) {
    try {
        if (Math.abs(Date.now() - (0,external_node_fs_.statSync)(path).mtimeMs) > SILENCE_MS)
            return true;
        const [pid, host] = (0,external_node_fs_.readFileSync)(path, 'utf8').split(' ');
        return host === (0,external_node_os_.hostname)() && !isRunning(Number(pid));
    }
    catch (error) {
        if ((0,user_error/* codeOf */.$N)(error) === 'ENOENT')
            return false;
        throw error;
    }
}
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,user_error/* codeOf */.$N)(error) === 'EPERM';
    }
}

// EXTERNAL MODULE: ./lib/clients/store/refs.js
var refs = __webpack_require__(56322);
;// CONCATENATED MODULE: ./lib/clients/store/store.js










function contentOf(bytes) {
    return { bytes, digest: (0,digest/* sha256 */.sc)(bytes) };
}
/** Keeps downloads between runs. Every read checks the digest, so nothing damaged is ever handed out. */
class Store {
    #runtime;
    #root;
    #entries = new once/* Once */.a();
    #warned = new once/* Once */.a();
    #ageOut = (0,once/* lazy */.R)(() => (0,refs/* ageOut */.qq)(this.#root));
    constructor(runtime) {
        this.#runtime = runtime;
        this.#root = (0,layout/* storeRoot */.q1)(runtime);
    }
    /** The stored entry, else what `download` gives. Of all who want it at the same moment, only one downloads. */
    obtain(wanted, download) {
        const name = (0,digest/* digestOf */.ol)(wanted.key);
        return this.#entries.get(`${name} ${wanted.digest ?? ''} ${Boolean(wanted.isStrict)}`, async () => {
            const stored = this.find(wanted);
            if (stored)
                return stored;
            const unlock = await this.#lock(name);
            try {
                return this.find(wanted) ?? this.#add(wanted, await download());
            }
            finally {
                unlock();
            }
        });
    }
    find(wanted) {
        for (const part of layout/* PARTS */.dI) {
            const ref = (0,refs/* readRef */.sg)(this.#root, part, (0,digest/* digestOf */.ol)(wanted.key));
            if (!ref || (wanted.digest && wanted.digest !== ref.digest && wanted.digest !== ref.stated))
                continue;
            const stated = wanted.digest === ref.digest ? undefined : ref.stated;
            if (stated && wanted.isStrict)
                continue;
            const content = contentOf(readOrNothing((0,external_node_path_.join)(this.#root, part, 'blobs', ref.digest)));
            if (content.digest === ref.digest) {
                if (Date.now() - ref.usedAt > refs/* DAY_MS */.sO)
                    touch((0,external_node_path_.join)(this.#root, part, 'refs', ref.name));
                return stated ? { ...content, stated } : content;
            }
            this.#runtime.log.debug(`the stored copy of ${wanted.label} is damaged`);
        }
        return undefined;
    }
    /** Caches a text that is slow to compute and depends on nothing but `key`. */
    async note(key, compute) {
        const path = (0,external_node_path_.join)(this.#root, 'notes', (0,digest/* digestOf */.ol)(key));
        const stored = readOrNothing(path).toString();
        const [check, kept] = [stored.slice(0, 64), stored.slice(64)];
        if (check === (0,digest/* sha256 */.sc)(kept))
            return kept;
        const text = await compute();
        try {
            this.#write(path, (0,digest/* sha256 */.sc)(text) + text);
        }
        catch (error) {
            this.#runtime.log.debug(`cannot keep a note in the cache: ${(0,user_error/* messageOf */.bD)(error)}`);
        }
        return text;
    }
    #add({ key, label }, { bytes, part, stated }) {
        const content = { ...contentOf(bytes), ...(stated && { stated }) };
        const ref = { digest: content.digest, label, stated };
        const refPath = (where) => (0,external_node_path_.join)(this.#root, where, 'refs', (0,digest/* digestOf */.ol)(key));
        try {
            this.#write((0,external_node_path_.join)(this.#root, part, 'blobs', content.digest), bytes);
            this.#write(refPath(part), JSON.stringify(ref));
            (0,external_node_fs_.rmSync)(refPath(part === 'public' ? 'private' : 'public'), { force: true });
            this.#ageOut();
        }
        catch (error) {
            this.#cannotWrite(error);
        }
        return content;
    }
    #write(path, content) {
        const draft = (0,external_node_path_.join)(this.#root, 'drafts', (0,external_node_crypto_.randomUUID)());
        for (const file of [draft, path])
            (0,make_folder/* makeFolder */.f)((0,external_node_path_.dirname)(file), { mode: 0o700 });
        try {
            (0,external_node_fs_.writeFileSync)(draft, content);
            (0,external_node_fs_.renameSync)(draft, path);
        }
        finally {
            (0,external_node_fs_.rmSync)(draft, { force: true });
        }
    }
    async #lock(name) {
        try {
            return await acquireLock((0,external_node_path_.join)(this.#root, 'locks', name), this.#runtime.signal);
        }
        catch (error) {
            this.#runtime.signal.throwIfAborted();
            this.#cannotWrite(error);
            return () => { };
        }
    }
    #cannotWrite(error) {
        const advice = 'downloads will not be kept. HF_CACHE_HOME names another folder';
        this.#warned.get('', () => this.#runtime.log.warn(`cannot write to the cache (${(0,user_error/* messageOf */.bD)(error)}): ${advice}`));
    }
}
function readOrNothing(path) {
    try {
        return (0,external_node_fs_.readFileSync)(path);
    }
    catch {
        return Buffer.alloc(0);
    }
}


/***/ }),

/***/ 59119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Charts: () => (/* binding */ Charts)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/paths.js
var base_paths = __webpack_require__(76245);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/clients/store/store.js + 1 modules
var store = __webpack_require__(67325);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/places.js
var places = __webpack_require__(28389);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/content.js
var content_content = __webpack_require__(54037);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/facts.js
var facts = __webpack_require__(91211);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/folder.js + 1 modules
var content_folder = __webpack_require__(90113);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/plain-chart.js
var plain_chart = __webpack_require__(86693);
// EXTERNAL MODULE: ./lib/pipeline/charts/dependencies.js
var dependencies = __webpack_require__(62525);
// EXTERNAL MODULE: ./lib/pipeline/charts/repositories/git-repository.js
var git_repository = __webpack_require__(22084);
// EXTERNAL MODULE: ./lib/base/retry.js
var retry = __webpack_require__(27091);
// EXTERNAL MODULE: ./lib/base/system/program.js
var program = __webpack_require__(20443);
// EXTERNAL MODULE: ./lib/base/url-credentials.js
var url_credentials = __webpack_require__(30031);
// EXTERNAL MODULE: ./lib/clients/helm/arguments.js
var helm_arguments = __webpack_require__(82273);
// EXTERNAL MODULE: ./lib/clients/helm/helm.js
var helm_helm = __webpack_require__(73389);
// EXTERNAL MODULE: ./lib/clients/helm/version.js
var version = __webpack_require__(68157);
// EXTERNAL MODULE: ./lib/pipeline/charts/repositories/repository.js
var repositories_repository = __webpack_require__(63775);
;// CONCATENATED MODULE: ./lib/pipeline/charts/repositories/helm-setup.js










const MAX_CALL_MS = 10 * 60_000;
/** Adds repositories to the user's own helm and logs it in to registries. hf's own downloads need neither. */
class HelmSetup {
    #host;
    #options;
    #added = new once/* Once */.a();
    /** One at a time: helm rewrites its list of logins without a lock. */
    #previous = Promise.resolve();
    constructor(host, options) {
        this.#host = host;
        this.#options = options;
    }
    /** Each name once a run. */
    add(repository, state, helm, extraArgs = []) {
        return this.#added.get(repository.name ?? '', () => {
            const adding = this.#previous.then(() => this.#add(repository, state, helm, extraArgs));
            this.#previous = adding.catch(() => { });
            return adding.catch((error) => {
                throw (0,user_error/* within */.ux)(error, `in repository ${repository.name}, declared at`, (0,places/* originOf */.yv)(repository));
            });
        });
    }
    async #add(repository, state, helm, extraArgs) {
        const { runtime } = this.#host;
        if (repository.managed)
            return this.#addManaged(repository);
        const access = (0,repositories_repository/* declaredAccess */.FQ)(repository, state, this.#host);
        if ((0,repositories_repository/* isRegistry */.Cf)(access) && !access.login)
            return;
        runtime.log.info((0,repositories_repository/* isRegistry */.Cf)(access)
            ? `Logging in to ${(0,repositories_repository/* hostOf */.w4)(access)}`
            : `Adding repo ${access.name} ${(0,url_credentials/* displayAddress */.RD)(access.url)}`);
        const args = [...setupArguments(access, helm, this.#options), ...extraArgs];
        await (0,retry/* retry */.L5)(async (attempt) => {
            const call = { input: access.login?.password, mayWait: true, timeoutMs: MAX_CALL_MS };
            const result = await helm.run(args, call);
            if (result.exitCode === 0)
                return undefined;
            if (attempt >= (this.#options.repoRetries ?? 0))
                throw (0,helm_helm/* helmFailure */.h4)(args, result);
            return new retry/* TryAgain */.Sz(Math.min(30, 2 ** attempt) * 1000);
        }, runtime.signal);
    }
    async #addManaged({ managed, name = '' }) {
        if (managed !== 'acr')
            throw new user_error/* UserError */.yo(`managed: ${managed} is not known; the only kind is acr`);
        await (0,program/* programOutput */.ci)('az', ['acr', 'helm', 'repo', 'add', '--name', name], {
            ...this.#host.runtime,
            timeoutMs: MAX_CALL_MS,
        });
    }
}
function setupArguments(access, helm, options) {
    const { tls, login } = access;
    const shared = [
        ...(tls.certFile && tls.keyFile ? ['--cert-file', tls.certFile, '--key-file', tls.keyFile] : []),
        ...(0,helm_arguments/* option */.uK)('--ca-file', tls.caFile),
        ...(login ? [`--username=${login.username}`, '--password-stdin'] : []),
    ];
    if ((0,repositories_repository/* isRegistry */.Cf)(access)) {
        const plain = access.plainHttp || options.ociPlainHttp;
        const knowsPlain = (0,version/* isAtLeast */.du)(helm.version, 3, 18);
        return [
            ...['registry', 'login', (0,repositories_repository/* hostOf */.w4)(access), ...shared],
            ...(0,helm_arguments/* flag */.Jt)('--insecure', tls.insecure || (plain && !knowsPlain)),
            ...(0,helm_arguments/* flag */.Jt)('--plain-http', plain && knowsPlain),
        ];
    }
    return [
        ...['repo', 'add', access.name, access.url, ...shared],
        ...(0,helm_arguments/* flag */.Jt)('--force-update', !options.disableForceUpdate),
        ...(0,helm_arguments/* flag */.Jt)('--pass-credentials', access.passCredentials),
        ...(0,helm_arguments/* flag */.Jt)('--insecure-skip-tls-verify', tls.insecure),
    ];
}

// EXTERNAL MODULE: ./lib/pipeline/charts/repositories/lookup.js
var lookup = __webpack_require__(62482);
;// CONCATENATED MODULE: ./lib/pipeline/charts/repositories/mentions-helm.js



const MAX_SCRIPT_BYTES = 200_000;
/** Whether a hook may call helm: by its own words, or by those of a script or Makefile that it runs. */
function mentionsHelm(words, directory) {
    const names = words.flatMap((word) => word.split(/[\s;&|'"]+/)).filter((name) => /^[\w./\\:-]{1,255}$/.test(name));
    const paths = [...names, ...(names.includes('make') ? ['Makefile'] : [])].map((name) => (0,external_node_path_.resolve)(directory, name));
    const scripts = paths.filter((path) => !/\.(ya?ml|json)$/.test(path) && (0,base_paths/* kindOfPath */.Bs)(path) === 'file' && isSmallFile(path));
    return [...words, ...scripts.map((path) => (0,external_node_fs_.readFileSync)(path, 'latin1'))].some((text) => /\bhelm\b(?![.-]\w|\/)|\bHELM_BIN/.test(text.replace(/\.exe\b/g, '')));
}
function isSmallFile(path) {
    const stats = (0,external_node_fs_.statSync)(path);
    return stats.isFile() && stats.size <= MAX_SCRIPT_BYTES;
}

// EXTERNAL MODULE: ./lib/pipeline/charts/repositories/pulls.js + 1 modules
var pulls = __webpack_require__(7433);
// EXTERNAL MODULE: ./lib/pipeline/charts/request.js
var charts_request = __webpack_require__(14375);
// EXTERNAL MODULE: ./lib/pipeline/charts/sources.js
var sources = __webpack_require__(77168);
// EXTERNAL MODULE: ./lib/pipeline/charts/versions.js
var versions = __webpack_require__(16625);
;// CONCATENATED MODULE: ./lib/pipeline/charts/charts.js




















/** The charts of one run. Each is read, fetched and digested once, however many releases or revisions use it. */
class Charts {
    #host;
    #options;
    #store;
    #pulls;
    #setup;
    #sources;
    #plain = new once/* Once */.a();
    #images = new once/* Once */.a();
    #statesSeen = new WeakSet();
    #folders = new once/* Once */.a();
    #folderCharts = new WeakMap();
    constructor(host, options) {
        this.#host = host;
        this.#options = options;
        this.#store = new store/* Store */.i(host.runtime);
        this.#pulls = new pulls/* Pulls */.z(host, this.#store, options.repoRetries);
        this.#setup = new HelmSetup(host, options);
        this.#sources = new sources/* Sources */.j(this.#pulls, this.#store, this.#setup);
    }
    /** Call it after the release's `prepare` hooks. */
    async prepare(request) {
        const source = await this.source(request);
        const chart = await this.#chartFrom(source, request);
        return this.#pulls.stale.mark(chart, source.kind === 'archive' ? source.digest : undefined);
    }
    async #chartFrom(source, request) {
        const scope = this.#scope(request);
        if (source.kind !== 'path' && !isAltered(request.release))
            return this.#plainChart(source);
        const { patchedChart } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(1802)]).then(__webpack_require__.bind(__webpack_require__, 31802));
        const building = { sources: this.#sources, store: this.#store, scope };
        return patchedChart(source, { ...building, values: request.values, includeCrds: request.includeCrds });
    }
    /** The release's chart with its dependencies, before any patch. A folder with no `Chart.yaml` is returned unread. */
    async source(request) {
        const scope = this.#scope(request);
        this.#forgetWhatHooksMayHaveChanged(request);
        const found = await this.#sources.ofRelease(referenceOf(request.release), scope);
        if (found.kind === 'archive' || !(0,base_paths/* kindOfPath */.Bs)((0,external_node_path_.join)(found.path, 'Chart.yaml')))
            return found;
        // `skipDeps` applies to local charts only: nobody could have built the dependencies of one just fetched.
        const skips = found.isLocal && (request.skipDeps ?? (0,charts_request/* skipsDependencies */.Cn)(scope));
        const read = (skips) => this.#folders.get(`${skips} ${found.path}`, () => this.#readChart(found, skips, scope));
        const chart = await read(skips);
        const mayBeStale = skips && request.isFreshCopy && chart.kind !== 'archive' && !(await (0,dependencies/* isVendored */.Ee)(chart, this.#store));
        return mayBeStale ? read(false) : chart;
    }
    /** Where the release's chart lies in the user's checkout, if it does. */
    localPath(request) {
        return (0,sources/* localPath */.$)(request.release.chart, this.#scope(request));
    }
    /**
     * The address and exact version of a chart that is used as its repository has it, found without any request. Undefined
     * for a range, a local chart and a patched one.
     */
    pinOf(request) {
        const { chart, version } = request.release;
        const isFixed = (0,versions/* isPinned */.T4)(version) || /sha256:|^oci:.*:v?\d+\.\d+\.\d+[^/]*$/.test(chart + version);
        if (!isFixed || isAltered(request.release) || this.localPath(request))
            return undefined;
        const isRemoteFolder = !chart.startsWith('oci://') && this.#host.remote.isRemote(chart);
        return isRemoteFolder ? undefined : this.addressOf(request);
    }
    /** The chart's name and version, with the URL of the repository that the name stands for. */
    addressOf(request) {
        const { chart, version } = request.release;
        const declared = (0,lookup/* declaredByName */.t_)(chart.split('/')[0] ?? '', this.#scope(request))?.repository;
        return JSON.stringify([declared?.url, declared?.oci, chart, version]);
    }
    /** The version that a release of a repository's chart would get today. */
    async resolveVersion(request) {
        const scope = this.#scope(request);
        const pull = await this.#sources.pullFor(referenceOf(request.release), scope);
        if (!pull || !(0,git_repository/* isGitRepository */.X)(pull.access))
            return pull && this.#pulls.resolve(pull, scope);
        const found = await this.#sources.pull(pull, scope);
        return (await (0,facts/* factsOf */.x)(found.kind === 'path' ? (0,content_folder/* readFolder */.j)(found.path) : found, this.#store)).version;
    }
    /** The notes on each version of the release's chart, where its repository has an index. */
    async listedChanges(request) {
        const scope = this.#scope(request);
        const pull = await this.#sources.pullFor(referenceOf(request.release), scope);
        const entries = pull?.name && !(0,git_repository/* isGitRepository */.X)(pull.access) ? await this.#pulls.listed(pull, scope) : [];
        return entries.map(({ version, changes = '' }) => ({ version, changes }));
    }
    /** The APIs of the CRDs in a release's chart. Without `chart` it fetches nothing, and gives none if it would have to. */
    async apisBroughtBy(request, chart) {
        const { apisBroughtBy } = await __webpack_require__.e(/* import() */ 6155).then(__webpack_require__.bind(__webpack_require__, 56155));
        const noted = async (digest, files) => JSON.parse(await this.#store.note(['chart-apis-v1', digest], async () => JSON.stringify(await apisBroughtBy(await files()))));
        if (chart)
            return noted(chart.digest, chart.files);
        const content = await this.#atHand(request);
        return content ? noted((0,content_content/* contentDigest */.eZ)(content), () => (0,content_content/* filesOf */.R8)(content)) : [];
    }
    /** Whether an image's registry has it. It throws if the registry does not say. */
    hasImage(image, request) {
        return this.#images.get(JSON.stringify(image), async () => (await Promise.all(/* import() */[__webpack_require__.e(5648), __webpack_require__.e(6785)]).then(__webpack_require__.bind(__webpack_require__, 56785))).imageExists(image, this.#scope(request)));
    }
    /** Runs `helm repo add` and `helm registry login` for a state's repositories. */
    async addToHelm(state, helm, extraArgs = []) {
        for (const repository of state.repositories)
            await this.#setup.add(repository, state, helm, extraArgs);
    }
    /**
     * Adds the repositories to helm before a hook that mentions helm. Helmfile always adds them, and such a hook may rely
     * on it; other hooks are spared the time.
     */
    async beforeHook({ state, helm, command, args }) {
        if (state.repositories.length === 0 || !mentionsHelm([command, ...args], state.directory))
            return;
        const { helmDefaults: defaults } = state;
        const skips = this.#options.skipDeps || this.#options.skipRefresh || defaults.skipDeps || defaults.skipRefresh;
        for (const repository of state.repositories) {
            if (!skips || repository.oci)
                await this.#setup.add(repository, state, helm);
        }
    }
    async #atHand(request) {
        const path = this.localPath(request);
        if (path && (0,base_paths/* kindOfPath */.Bs)(path) === 'file')
            return { kind: 'archive', path, ...(0,store/* contentOf */.$)((0,external_node_fs_.readFileSync)(path)) };
        if (path)
            return (0,base_paths/* kindOfPath */.Bs)((0,external_node_path_.join)(path, 'Chart.yaml')) ? (0,content_folder/* readFolder */.j)(path) : undefined;
        const scope = this.#scope(request);
        // A managed repository would be logged in to.
        if ((0,lookup/* declaredByName */.t_)(request.release.chart.split('/')[0] ?? '', scope)?.repository.managed)
            return undefined;
        const pull = await this.#sources.pullFor(referenceOf(request.release), scope);
        return pull && this.#pulls.stored(pull);
    }
    #scope({ project, state, release, helm, host = this.#host }) {
        return { project, state, release, helm, host, options: this.#options };
    }
    #forgetWhatHooksMayHaveChanged({ state, release }) {
        const prepares = (hooks = []) => hooks.some((hook) => hook.events?.includes('prepare'));
        const isNew = !this.#statesSeen.has(state);
        this.#statesSeen.add(state);
        const stateHooks = () => [...state.hooks, ...state.releases.flatMap((one) => one.spec.hooks ?? [])];
        if (prepares(release.spec.hooks) || (isNew && prepares(stateHooks())))
            this.#folders = new once/* Once */.a();
    }
    async #readChart(found, skips, scope) {
        const folder = (0,content_folder/* readFolder */.j)(found.path);
        if (skips)
            return folder;
        try {
            return await (0,dependencies/* withDependencies */.Og)(folder, { sources: this.#sources, store: this.#store, scope });
        }
        catch (error) {
            // Helmfile goes on with a fetched chart, and helm then says if something that it needs is missing.
            if (found.isLocal || !(error instanceof user_error/* UserError */.yo))
                throw error;
            scope.host.runtime.log.warn(`cannot build the dependencies of ${scope.release.name}: ${error.message}`);
            return folder;
        }
    }
    #plainChart(content) {
        const make = () => (0,plain_chart/* plainChart */.Z)(content, this.#store, this.#host.runtime.scratch);
        if (content.kind === 'archive')
            return this.#plain.get(content.digest, make);
        const chart = this.#folderCharts.get(content) ?? make();
        this.#folderCharts.set(content, chart);
        return chart;
    }
}
function referenceOf({ chart, version, spec }) {
    return { chart, version, origin: (0,places/* originOf */.yv)(spec, 'chart') };
}
function isAltered({ spec }) {
    const lists = [spec.dependencies, spec.jsonPatches, spec.strategicMergePatches, spec.transformers];
    return Boolean(spec.forceNamespace) || lists.some((list) => list?.length);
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

/***/ 91211:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ subchartContent),
/* harmony export */   x: () => (/* binding */ factsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _clients_store_store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67325);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54037);
/* harmony import */ var _metadata_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23151);
/* harmony import */ var _template_usage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38406);





/** The version of the stored note. Raise it when the rules of `template-usage.ts` change. */
const FORMAT = 'chart-facts-v7';
/** Searching a smaller folder costs less than a note, of which each edit would leave another. */
const FEW_BYTES = 100_000;
/** A chart's name, version and template usage. They are cached, so that a large chart is searched only once. */
async function factsOf(content, store) {
    const { path } = content;
    if (content.kind === 'folder' && isSmall(content.files))
        return factsOfFiles(content.files, path, store);
    const compute = async () => JSON.stringify(await factsOfFiles(await (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8)(content), path, store));
    return JSON.parse(await store.note([FORMAT, (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .contentDigest */ .eZ)(content)], compute));
}
function subchartContent(file, path) {
    return Buffer.isBuffer(file) ? { kind: 'archive', path, ...(0,_clients_store_store_js__WEBPACK_IMPORTED_MODULE_1__/* .contentOf */ .$)(file) } : { kind: 'folder', path, files: file };
}
function isSmall(files) {
    return [...files.values()].reduce((size, file) => size + (Buffer.isBuffer(file) ? file.length : 0), 0) < FEW_BYTES;
}
async function factsOfFiles(files, root, store) {
    const usages = new Set();
    for (const [path, file] of files) {
        const isPlain = Buffer.isBuffer(file) && !(0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .isSubchartArchive */ .Zj)(path);
        const found = isPlain
            ? (0,_template_usage_js__WEBPACK_IMPORTED_MODULE_4__/* .usagesInFile */ .ov)(path, file)
            : (await factsOf(subchartContent(file, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, path)), store)).signs;
        for (const usage of found)
            usages.add(usage);
    }
    return { ...(0,_metadata_js__WEBPACK_IMPORTED_MODULE_3__/* .identityOf */ .cu)(files, root), signs: [...usages] };
}


/***/ }),

/***/ 8603:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FZ: () => (/* binding */ listField),
/* harmony export */   L5: () => (/* binding */ parseFields),
/* harmony export */   M8: () => (/* binding */ textField),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69036);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14391);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62847);
/* harmony import */ var _lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27160);




// Helm's own files are read as text, so that a version such as `1.10` keeps its last digit.
function parseFields(bytes, path, secret = false) {
    return (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlNodes */ .wZ)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)({ ...(0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes, path), secret }), 'helm')[0];
}
function field(node, key) {
    return node?.kind === 'mapping' ? node.entries.findLast((entry) => entry.key.text === key)?.value : undefined;
}
/** Empty for anything but a scalar with a value. */
function textOf(node) {
    return node?.kind === 'scalar' && !(0,_lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__/* .isNullNode */ .uc)(node) ? node.text : '';
}
function textField(node, key) {
    return textOf(field(node, key));
}
function listField(node, key) {
    const list = field(node, key);
    return list?.kind === 'sequence' ? list.items : [];
}


/***/ }),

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

/***/ 23151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ot: () => (/* binding */ declaredDependencies),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   qt: () => (/* binding */ dependenciesFile),
/* harmony export */   sG: () => (/* binding */ CHANGES_ANNOTATION),
/* harmony export */   wU: () => (/* binding */ lockedDependencies)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54037);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8603);




/** Where a chart's authors say what a version changes. */
const CHANGES_ANNOTATION = 'artifacthub.io/changes';
function identityOf(files, path) {
    const metadata = fieldsOf(files, path, 'Chart.yaml');
    const [name, version] = [(0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(metadata, 'name'), (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(metadata, 'version')];
    const origin = metadata?.origin;
    if (!name || !version)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, 'Chart.yaml')} needs a name and a version`, { origin });
    // Both end up in file names.
    if (/[\\/]|^\.\.?$/.test(name) || /[\\/]/.test(version)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} ${version} is not a valid name and version for a chart`, { origin });
    }
    return { name, version };
}
/** Old charts list them in `requirements.yaml`, which helm still prefers. */
function dependenciesFile(files) {
    return (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(fieldsOf(files, '', 'requirements.yaml'), 'dependencies') ? 'requirements.yaml' : 'Chart.yaml';
}
function declaredDependencies(files, path) {
    return dependenciesIn(fieldsOf(files, path, dependenciesFile(files)));
}
/** Undefined if the chart has no lock. */
function lockedDependencies(files, path) {
    const lock = fieldsOf(files, path, 'requirements.lock') ?? fieldsOf(files, path, 'Chart.lock');
    return lock && dependenciesIn(lock);
}
function dependenciesIn(node) {
    return (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .listField */ .FZ)(node, 'dependencies').map((item) => ({
        name: (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(item, 'name'),
        version: (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(item, 'version'),
        repository: (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(item, 'repository'),
        alias: (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(item, 'alias'),
        origin: item.origin,
    }));
}
function fieldsOf(files, path, name) {
    const bytes = (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .fileIn */ .Ed)(files, name);
    return bytes && (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .parseFields */ .L5)(bytes, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, name));
}


/***/ }),

/***/ 86693:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ crdsOf),
/* harmony export */   Z: () => (/* binding */ plainChart)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88936);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34618);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54037);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91211);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90113);
/* harmony import */ var _subchart_defaults_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60403);
/* harmony import */ var _template_usage_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38406);








/** A chart that helm gets as it is. Nothing is unpacked or written until somebody asks. */
async function plainChart(content, store, scratch) {
    const { name, version, signs: usages } = await (0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .factsOf */ .x)(content, store);
    const folder = content.kind === 'folder' ? content.path : undefined;
    const shownPath = folder ?? `${name}-${version}`;
    const writeFolder = async (files) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(scratch.folder('chart'), name);
        return (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .writeFiles */ .hV)(files, path).catch((error) => Promise.reject((0,_base_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_1__/* .cannotWrite */ .zz)(path, error)));
    };
    const writeArchive = (bytes) => scratch.file(`${name}-${version}.tgz`, bytes);
    const chart = {
        name,
        version,
        folder,
        digest: (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .contentDigest */ .eZ)(content),
        mayLookUp: (0,_template_usage_js__WEBPACK_IMPORTED_MODULE_6__/* .mayUse */ .p2)('lookup', usages),
        readsCapabilities: (0,_template_usage_js__WEBPACK_IMPORTED_MODULE_6__/* .mayUse */ .p2)('capabilities', usages),
        mayBeRandom: (0,_template_usage_js__WEBPACK_IMPORTED_MODULE_6__/* .mayUse */ .p2)('random', usages),
        readsApiVersions: (0,_template_usage_js__WEBPACK_IMPORTED_MODULE_6__/* .mayUse */ .p2)('apiVersions', usages),
        readsRevision: (0,_template_usage_js__WEBPACK_IMPORTED_MODULE_6__/* .mayUse */ .p2)('revision', usages),
        readsFiles: (0,_template_usage_js__WEBPACK_IMPORTED_MODULE_6__/* .mayUse */ .p2)('files', usages),
        rendersValues: (0,_template_usage_js__WEBPACK_IMPORTED_MODULE_6__/* .mayUse */ .p2)('tpl', usages),
        isPatched: false,
        inputs: [],
        defaults: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .R)(async () => {
            const text = (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .fileIn */ .Ed)(await (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8)(content), 'values.yaml')?.toString();
            return text === undefined ? undefined : { path: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(shownPath, 'values.yaml'), text };
        }),
        files: () => (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8)(content),
        subchartDefaults: async () => (0,_subchart_defaults_js__WEBPACK_IMPORTED_MODULE_5__/* .subchartDefaultsOf */ ._)(await (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8)(content), shownPath),
        crds: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .R)(async () => crdsOf(await (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8)(content))),
        storedFiles: async () => [...(await (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8)(content))].flatMap(([path, file]) => Buffer.isBuffer(file) && !path.startsWith('charts/') ? [[path, file]] : []),
        locate: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .R)(async () => (content.kind === 'folder' ? writeFolder(content.files) : writeArchive(content.bytes))),
    };
    const tripwired = (called, facts) => {
        // A call in a value or in a plain file may be printed as it is, so it cannot be replaced.
        const outsideActions = usages.filter((usage) => usage !== called);
        if (!(0,_template_usage_js__WEBPACK_IMPORTED_MODULE_6__/* .mayUse */ .p2)(called, usages) || (0,_template_usage_js__WEBPACK_IMPORTED_MODULE_6__/* .mayUse */ .p2)(called, outsideActions))
            return undefined;
        return (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .R)(async () => {
            const files = await (await __webpack_require__.e(/* import() */ 5076).then(__webpack_require__.bind(__webpack_require__, 55076))).withTripwires(called, await chart.files());
            if (!files)
                return undefined;
            // One file that is not compressed is the quickest to write, read and remove.
            const isPacked = content.kind === 'archive' || (0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .canBePacked */ .U)(content);
            const locate = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .R)(async () => (isPacked ? writeArchive(await (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .packChart */ .wd)(files, 0)) : writeFolder(files)));
            return { ...chart, ...facts, locate };
        });
    };
    return {
        ...chart,
        withTripwires: tripwired('random', { mayBeRandom: false }),
        withoutLookups: tripwired('lookup', { mayLookUp: false }),
    };
}
async function crdsOf(files) {
    const own = [...files.keys()].filter((path) => /^(charts\/[^/._][^/]*\/)*crds\/.*\.(ya?ml|json)$/i.test(path));
    const below = await Promise.all((await (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .packedSubcharts */ .k$)(files)).map(crdsOf));
    return [...own.map((path) => String((0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .fileIn */ .Ed)(files, path))), ...below.flat()];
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

/***/ 60403:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ subchartsOf),
/* harmony export */   _: () => (/* binding */ subchartDefaultsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54037);
/* harmony import */ var _metadata_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23151);



/**
 * The `values.yaml` of each subchart, once for each alias. A subchart's comes before its parent's, which overrides it.
 */
async function subchartDefaultsOf(files, path) {
    const declared = (0,_metadata_js__WEBPACK_IMPORTED_MODULE_2__/* .declaredDependencies */ .Ot)(files, path);
    const found = [];
    for (const [place, subchart] of await subchartsOf(files)) {
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, place);
        const { name } = (0,_metadata_js__WEBPACK_IMPORTED_MODULE_2__/* .identityOf */ .cu)(subchart, folder);
        const text = (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .fileIn */ .Ed)(subchart, 'values.yaml')?.toString() ?? '';
        const all = [
            ...(await subchartDefaultsOf(subchart, folder)),
            { path: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'values.yaml'), text, under: [] },
        ];
        const keys = declared.filter((one) => one.name === name).map(({ alias }) => alias || name);
        for (const key of keys.length > 0 ? keys : [name])
            found.push(...all.map((one) => ({ ...one, under: [key, ...one.under] })));
    }
    return found;
}
async function subchartsOf(files) {
    const subcharts = new Map();
    for (const [path, file] of files) {
        const [, folder] = /^(charts\/[^/._][^/]*)\/Chart\.yaml$/.exec(path) ?? [];
        if (folder) {
            const inside = [...files].filter(([other]) => other.startsWith(`${folder}/`));
            subcharts.set(folder, new Map(inside.map(([other, bytes]) => [other.slice(folder.length + 1), bytes])));
        }
        else if (/^charts\/[^/._][^/]*\.tgz$/.test(path)) {
            subcharts.set(path, Buffer.isBuffer(file) ? await (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .archiveFiles */ .a)(file, path) : file);
        }
    }
    return subcharts;
}


/***/ }),

/***/ 38406:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ isTemplate),
/* harmony export */   ov: () => (/* binding */ usagesInFile),
/* harmony export */   p2: () => (/* binding */ mayUse)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60953);
/* harmony import */ var _readings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77551);


const FUNCTIONS = ['lookup', 'random'];
const WORDS = {
    // `toYaml $` prints the capabilities with everything else.
    capabilities: /\bCapabilities\b|\bto(Yaml|Json|PrettyJson|RawJson)\s+\$(?![\w.])/,
    apiVersions: /\bAPIVersions\b|\bCapabilities\b(?!\.(Kube|Helm)Version)|\bto(Yaml|Json|PrettyJson|RawJson)\s+\$(?![\w.])/,
    revision: /\bRevision\b|\.Release\s*\|\s*to[A-Z]|\bto[A-Z]\w+\s+\$?\.Release(?![\w.])|\bto(Yaml|Json|PrettyJson|RawJson)\s+\$(?![\w.])/,
    tpl: /\btpl\b/,
    files: /\bFiles\b/,
};
const SUBCHART_PREFIX = /^(charts\/[^/]+\/)+/;
function isTemplate(path) {
    return path.replace(SUBCHART_PREFIX, '').startsWith('templates/');
}
function usagesInFile(path, bytes) {
    const own = path.replace(SUBCHART_PREFIX, '');
    const text = bytes.toString('latin1');
    if (isTemplate(path)) {
        const { actions, plain } = (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)(text);
        const inActions = wordsInActions(actions);
        const inText = wordsIn(withoutComments(plain));
        inText.push(...FUNCTIONS.filter((name) => inActions.includes(name) && quotesCall(name, text)));
        return [...inActions, ...inText.map((word) => `text:${word}`)];
    }
    if (own === 'values.yaml' || own === 'Chart.yaml') {
        return wordsIn(withoutComments(text)).map((word) => `text:${word}`);
    }
    // Helm keeps the schema out of `.Files`.
    return own !== 'values.schema.json' && text.includes('{{') ? wordsIn(text).map((word) => `file:${word}`) : [];
}
function mayUse(word, usages) {
    if (usages.includes(word))
        return true;
    if (!usages.includes('tpl'))
        return false;
    const readsFiles = usages.includes('files') || usages.includes('text:files');
    return usages.includes(`text:${word}`) || (readsFiles && usages.includes(`file:${word}`));
}
function wordsIn(text) {
    const readings = (0,_readings_js__WEBPACK_IMPORTED_MODULE_1__/* .readingsOf */ .R)(text);
    const names = namesIn(readings).filter((name) => name !== 'revision' || readsRevision(readings));
    return [...names, ...FUNCTIONS.filter((name) => (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .textCalls */ .HS)(name, readings))];
}
function wordsInActions(actions) {
    const code = actions.join('\n');
    const readings = (0,_readings_js__WEBPACK_IMPORTED_MODULE_1__/* .readingsOf */ .R)(code);
    const decoded = readings.slice(code.length);
    const calls = (name) => actions.some((action) => (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .actionCalls */ .mW)(name, action)) || (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .textCalls */ .HS)(name, decoded);
    return [...namesIn(readings), ...FUNCTIONS.filter(calls)];
}
/** A call inside a string of an action is text as well. */
function quotesCall(name, template) {
    return wordsInActions((0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)((0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceCalls */ .sn)(name, template, 'fail')).actions).includes(name);
}
/** Unlike the other names, this one is also a word that starts sentences. */
function readsRevision(text) {
    return /\.Release\b/.test(text) || (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)(text).actions.some((action) => WORDS.revision.test(action));
}
function namesIn(text) {
    return Object.keys(WORDS).filter((word) => WORDS[word].test(text));
}
/** A line that looks like a comment may be data in a block, so one that holds part of an action stays. */
function withoutComments(text) {
    return text.replace(/^[ \t]*#(?!.*(\{\{|\}\})).*/gm, '');
}


/***/ }),

/***/ 62525:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ee: () => (/* binding */ isVendored),
/* harmony export */   Og: () => (/* binding */ withDependencies),
/* harmony export */   be: () => (/* binding */ asSubchart)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(13380);
/* harmony import */ var _content_content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54037);
/* harmony import */ var _content_facts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91211);
/* harmony import */ var _content_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90113);
/* harmony import */ var _content_metadata_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23151);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77168);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(16625);










/**
 * The chart as `helm dependency build` would leave it, but in memory. A vendored archive that fits stays; the rest comes
 * through the store, and a `file://` dependency is read afresh. Archives that no dependency names are dropped.
 */
async function withDependencies(chart, building) {
    const declared = (0,_content_metadata_js__WEBPACK_IMPORTED_MODULE_6__/* .declaredDependencies */ .Ot)(chart.files, chart.path);
    if (declared.length === 0)
        return chart;
    if (building.parents?.includes(chart.path))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`the chart ${chart.path} depends on itself`);
    const inner = { ...building, parents: [...(building.parents ?? []), chart.path] };
    const locked = (0,_content_metadata_js__WEBPACK_IMPORTED_MODULE_6__/* .lockedDependencies */ .wU)(chart.files, chart.path);
    const present = await subchartsOf(chart, building.store);
    const chosen = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_9__/* .mapInParallel */ .H)(declared, 0, (dependency) => choose({ ...dependency, version: wantedVersion(dependency, locked, building) }, present, chart, inner).catch((error) => {
        throw (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(error, `for the dependency ${dependency.name}, declared at`, dependency.origin);
    }));
    const files = new Map(chart.files);
    for (const { path, file } of present)
        if (file)
            files.delete(path);
    for (const { path, file } of chosen)
        if (file)
            files.set(path, file);
    return { ...chart, files };
}
/** Each dependency lies under `charts/` as a folder of a fitting version. A build leaves archives, never folders. */
async function isVendored(chart, store) {
    const folders = (await subchartsOf(chart, store)).filter(({ file }) => !file);
    return (0,_content_metadata_js__WEBPACK_IMPORTED_MODULE_6__/* .declaredDependencies */ .Ot)(chart.files, chart.path).every(({ name, version }) => folders.some((one) => one.name === name && (0,_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .satisfies */ .ib)(one.version, version)));
}
/** Reads a chart that is to go under `charts/`. */
async function asSubchart(found, building) {
    const content = found.kind === 'archive' ? found : await readSubchart(found.path, found.isLocal, building);
    const { name, version } = await (0,_content_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .factsOf */ .x)(content, building.store);
    const file = content.kind === 'archive' ? content.bytes : content.files;
    return { name, version, path: `charts/${name}-${version}.tgz`, file };
}
/**
 * Helm packs a local dependency as it finds it. So that chart's own dependencies are built only if it is also the chart
 * of a release.
 */
async function readSubchart(path, isLocal, building) {
    const { scope } = building;
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, 'Chart.yaml')))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${path} is not a chart: it holds no Chart.yaml`);
    const isReleased = (scope.project?.states ?? [scope.state]).some((state) => state.releases.some((release) => (0,_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .localPath */ .$)(release.chart, { ...scope, state }) === path));
    return isLocal && !isReleased ? (0,_content_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .readFolder */ .j)(path) : withDependencies((0,_content_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .readFolder */ .j)(path), building);
}
async function choose(dependency, present, chart, building) {
    const { name, version, repository } = dependency;
    const fitting = present.filter((one) => one.name === name && (0,_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .satisfies */ .ib)(one.version, version));
    const [newest] = (0,_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .newestFirst */ .ll)(fitting.map((one) => one.version));
    const vendored = fitting.find((one) => one.version === newest);
    if (repository === '') {
        const any = vendored ?? present.find((one) => one.name === name);
        if (!any)
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} has no repository, and is not in ${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(chart.path, 'charts')}`);
        return any;
    }
    if (!repository.startsWith('file://')) {
        return (vendored ?? asSubchart(await building.sources.ofDependency(repository, name, version, building.scope), building));
    }
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(chart.path, repository.slice('file://'.length));
    if (vendored && (!vendored.file || !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path)))
        return vendored;
    const local = await asSubchart({ kind: 'path', path, isLocal: true }, building);
    if ((0,_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .satisfies */ .ib)(local.version, version))
        return local;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${path} is version ${local.version}, which does not fit "${version}"`);
}
function wantedVersion({ name, version, repository, origin }, locked, { scope }) {
    if (!locked || repository === '' || repository.startsWith('file://'))
        return version;
    const pins = locked.filter((one) => one.name === name && (0,_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .satisfies */ .ib)(one.version, version));
    const pin = pins.find((one) => one.repository === repository) ?? pins[0];
    if (!pin)
        scope.host.runtime.log.warn(`the chart's lock has no ${name} that fits "${version}"; run \`hf deps\``, origin);
    return pin?.version ?? version;
}
async function subchartsOf({ files, path: root }, store) {
    const subcharts = [];
    for (const [path, file] of files) {
        if (/^charts\/[^/._][^/]*\.tgz$/.test(path)) {
            const { name, version } = await (0,_content_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .factsOf */ .x)((0,_content_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .subchartContent */ .k)(file, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, path)), store);
            subcharts.push({ name, version, path, file });
        }
        else if (/^charts\/[^/._][^/]*\/Chart\.yaml$/.test(path)) {
            const metadata = new Map([['Chart.yaml', (0,_content_content_js__WEBPACK_IMPORTED_MODULE_3__/* .fileIn */ .Ed)(files, path) ?? Buffer.alloc(0)]]);
            subcharts.push({ ...(0,_content_metadata_js__WEBPACK_IMPORTED_MODULE_6__/* .identityOf */ .cu)(metadata, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, path, '..')), path });
        }
    }
    return subcharts;
}


/***/ }),

/***/ 22084:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ isGitRepository),
/* harmony export */   s: () => (/* binding */ findGitChart)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76245);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30031);
/* harmony import */ var _content_fields_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8603);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16625);







/** `git+https://host/repository@folder?ref=…`, as the helm-git plugin spells a folder of charts. */
function isGitRepository({ url }) {
    return /^git\+(https?|ssh|file):/.test(url);
}
/** The folder of a chart, which lies at the address or one level below. An empty `name` takes it from the address. */
async function findGitChart(access, name, wanted, host) {
    const url = Object.assign(new URL(access.url.slice('git+'.length)), encodedLogin(access));
    // helm-git's address for one chart ends in the archive that it would build.
    const archive = name === '' ? node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(url.pathname.replace('@', '/')) : '';
    url.pathname = url.pathname.slice(0, url.pathname.length - archive.length);
    const root = (await host.remote.fetch(`git::${url}`, { ignoreMissingRef: false, origin: undefined })) ?? '';
    const below = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)(root) === 'directory' ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(root).map((entry) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, entry)) : [];
    const charts = [root, ...below].flatMap((folder) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'Chart.yaml');
        const metadata = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)(path) && (0,_content_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .parseFields */ .L5)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path), path);
        return metadata ? [{ folder, name: (0,_content_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .textField */ .M8)(metadata, 'name'), version: (0,_content_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .textField */ .M8)(metadata, 'version') }] : [];
    });
    const named = charts.filter((chart) => chart.name === name || `${chart.name}-${chart.version}.tgz` === archive);
    const label = (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_4__/* .displayAddress */ .RD)(access.url);
    if (named.length === 0)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${label} holds no chart named "${name || archive}"`);
    const versions = named.map((chart) => chart.version);
    return named[archive ? 0 : versions.indexOf((0,_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .chooseVersion */ .EH)(versions, wanted, `${name} in ${label}`))]?.folder ?? root;
}
function encodedLogin({ login }) {
    return login ? { username: encodeURIComponent(login.username), password: encodeURIComponent(login.password) } : {};
}


/***/ }),

/***/ 52651:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J$: () => (/* binding */ cachedIndexFile),
/* harmony export */   Kr: () => (/* binding */ registryLoginsFile),
/* harmony export */   TR: () => (/* binding */ dockerLoginsFile),
/* harmony export */   pn: () => (/* binding */ repositoriesFile)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_system_home_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61812);



// Where helm keeps its files. `helm env` would say the same, at the price of a process.
function repositoriesFile(place) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(place.cwd, place.env.HELM_REPOSITORY_CONFIG || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(helmHome('CONFIG', place), 'repositories.yaml'));
}
function registryLoginsFile(place) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(place.cwd, place.env.HELM_REGISTRY_CONFIG || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(helmHome('CONFIG', place), 'registry/config.json'));
}
function dockerLoginsFile(place) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(place.cwd, place.env.DOCKER_CONFIG || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_system_home_js__WEBPACK_IMPORTED_MODULE_2__/* .homeOf */ .l)(place.env), '.docker'), 'config.json');
}
function cachedIndexFile(name, place) {
    const folder = place.env.HELM_REPOSITORY_CACHE || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(helmHome('CACHE', place), 'repository');
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(place.cwd, folder, `${name}-index.yaml`);
}
function helmHome(kind, place) {
    const { env } = place;
    return env[`HELM_${kind}_HOME`] || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(env[`XDG_${kind}_HOME`] || systemFolder(kind, place), 'helm');
}
function systemFolder(kind, place) {
    const isConfig = kind === 'CONFIG';
    if (process.platform === 'win32')
        return (isConfig ? place.env.APPDATA : place.env.TEMP) || (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)();
    if (process.platform === 'darwin')
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_system_home_js__WEBPACK_IMPORTED_MODULE_2__/* .homeOf */ .l)(place.env), 'Library', isConfig ? 'Preferences' : 'Caches');
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_system_home_js__WEBPACK_IMPORTED_MODULE_2__/* .homeOf */ .l)(place.env), isConfig ? '.config' : '.cache');
}


/***/ }),

/***/ 62482:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mD: () => (/* binding */ accessAt),
/* harmony export */   t_: () => (/* binding */ declaredByName),
/* harmony export */   xS: () => (/* binding */ accessByName)
/* harmony export */ });
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63775);



/** The state's own first. */
function declaredRepositories({ project, state }) {
    const states = [state, ...(project?.states ?? []).filter((other) => other !== state)];
    return states.flatMap((one) => one.repositories.map((repository) => ({ repository, state: one })));
}
function declaredByName(name, scope) {
    return declaredRepositories(scope).find(({ repository }) => repository.name === name);
}
/** Declared in the project, else added to helm. */
function accessByName(name, scope) {
    const declared = declaredByName(name, scope);
    if (declared && !declared.repository.managed) {
        const access = (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .declaredAccess */ .FQ)(declared.repository, declared.state, scope.host);
        return (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .isRegistry */ .Cf)(access) && !access.login ? { ...access, login: registryMate(access, scope)?.login } : access;
    }
    const added = (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .helmRepositories */ .nB)(scope.host);
    const found = added.find((access) => access.name === name);
    if (found)
        return found;
    const known = [...declaredRepositories(scope).map(({ repository }) => repository), ...added];
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`there is no folder or repository named "${name}"`, {
        hint: (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .Z)(name, known.map((one) => one.name ?? '')) ?? 'declare it under `repositories`',
    });
}
/** An address, with the login and TLS settings of the known repository that it lies in, if there is one. */
function accessAt(address, scope) {
    const bare = (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .accessByAddress */ .aV)(address, scope.host);
    if (bare.login)
        return bare;
    if ((0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .isRegistry */ .Cf)(bare))
        return { ...(registryMate(bare, scope) ?? bare), name: '', url: bare.url };
    const known = [...declaredAccesses(scope), ...(0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .helmRepositories */ .nB)(scope.host)];
    const same = known.find(({ url }) => url === bare.url);
    return same ?? { ...(innermost(known, bare) ?? bare), name: '', url: bare.url };
}
/** Another declared repository on the same registry, whose settings to use. A login is valid for the whole host. */
function registryMate(access, scope) {
    const mates = declaredAccesses(scope).filter((one) => (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .isRegistry */ .Cf)(one) && (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .hostOf */ .w4)(one) === (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .hostOf */ .w4)(access));
    const nearest = innermost(mates, access) ?? mates[0];
    return nearest && { ...nearest, login: nearest.login ?? mates.find((one) => one.login)?.login };
}
function innermost(known, { url }) {
    return known.filter((one) => `${url}/`.startsWith(`${one.url}/`)).sort((a, b) => b.url.length - a.url.length)[0];
}
/** A broken declaration matters only to a release that names it. */
function declaredAccesses(scope) {
    return declaredRepositories(scope)
        .filter(({ repository: { url = '', oci } }) => url !== '' && URL.canParse(oci ? `oci://${url}` : url))
        .map(({ repository, state }) => (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .declaredAccess */ .FQ)(repository, state, scope.host));
}


/***/ }),

/***/ 49934:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ parseOciReference)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30031);


/** Reads `oci://host/folder/name[:tag][@sha256:…]` together with a version, which may end in a digest as well. */
function parseOciReference(chart, version) {
    const [, repository, name, tag = '', digest] = /^(oci:\/\/.+)\/([^/:@]+)(?::([^/@]+))?(?:@([^/]*))?$/.exec(chart) ?? [];
    if (!repository || !name)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .displayAddress */ .RD)(chart)} does not name a chart in a registry`);
    const [range = '', digestOfVersion] = version.replace(/^sha256:/, '@$&').split('@');
    const pinned = digest ?? digestOfVersion;
    if (pinned !== undefined && !/^sha256:[0-9a-f]{64}$/.test(pinned)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`"${pinned}" is not a digest`, { hint: 'write sha256: and 64 hexadecimal digits' });
    }
    if (range === 'latest' && !pinned) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('"latest" is not a version of an OCI chart', {
            hint: 'leave the version out to get the newest',
        });
    }
    const tagged = tag.replaceAll('_', '+');
    if (!pinned && range && tagged && range !== tagged) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .displayAddress */ .RD)(chart)} names the version ${tag}, but ${range} is asked for`);
    }
    return { repository, name, version: pinned ?? (range || tagged), tag: (pinned && (range || tagged)) || undefined };
}


/***/ }),

/***/ 7433:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ Pulls),
  w: () => (/* binding */ verifyArchive)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/url-credentials.js
var url_credentials = __webpack_require__(30031);
// EXTERNAL MODULE: ./lib/clients/store/store.js + 1 modules
var store = __webpack_require__(67325);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/facts.js
var facts = __webpack_require__(91211);
// EXTERNAL MODULE: ./lib/pipeline/charts/versions.js
var versions = __webpack_require__(16625);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/content.js
var content = __webpack_require__(54037);
;// CONCATENATED MODULE: ./lib/pipeline/charts/repositories/stale-digests.js
/**
 * Well-known repositories have replaced an archive and left its old digest in the index. Helm compares no digest, so such
 * a chart is used, and the review says so.
 */



/** Throws unless an archive that differs from its index may be used. */
function checkStale(archive, found, listed, isStrict) {
    if (isStrict) {
        const hint = 'it was replaced after it was indexed, which verify and --strict-digests do not accept';
        throw new user_error/* UserError */.yo(differenceOf(archive), { hint });
    }
    if (found.name !== listed.name || found.version.replace(/^v/, '') !== listed.version.replace(/^v/, '')) {
        throw new user_error/* UserError */.yo(`${differenceOf(archive)}, and it holds ${found.name} ${found.version}`);
    }
}
/** The archives of one run that differ from their index. */
class StaleDigests {
    #log;
    /** By the archive's real digest. */
    #labels = new Map();
    constructor(log) {
        this.#log = log;
    }
    note(archive) {
        if (!archive.stated || this.#labels.has(archive.digest))
            return;
        this.#labels.set(archive.digest, archive.path);
        this.#log.warn(`${differenceOf(archive)}. It is used, as helm would; --strict-digests refuses it`);
    }
    /** Tells a chart which of them it is made of. `digest` is that of its own archive, if it has one. */
    async mark(chart, digest) {
        if (this.#labels.size === 0)
            return chart;
        const digests = [digest ?? '', ...subchartDigests(await chart.files())];
        const staleArchives = digests.flatMap((one) => this.#labels.get(one) ?? []);
        return staleArchives.length > 0 ? marked(chart, staleArchives) : chart;
    }
}
function marked(chart, staleArchives) {
    const { unbuilt } = chart;
    return { ...chart, staleArchives, ...(unbuilt && { unbuilt: () => marked(unbuilt(), staleArchives) }) };
}
function subchartDigests(files) {
    return [...files].flatMap(([path, file]) => {
        if (!Buffer.isBuffer(file))
            return subchartDigests(file);
        return (0,content/* isSubchartArchive */.Zj)(path) ? (0,digest/* sha256 */.sc)(file) : [];
    });
}
function differenceOf({ path, digest, stated }) {
    return `${path} has the digest ${digest}, but the repository's index states ${stated}`;
}

;// CONCATENATED MODULE: ./lib/pipeline/charts/repositories/pulls.js









/** Brings archives out of repositories, through the store. A pinned chart that is stored needs no network. */
class Pulls {
    stale;
    #host;
    #store;
    #unstored = new once/* Once */.a();
    #verified = new once/* Once */.a();
    #chartVersions;
    constructor(host, store, retries) {
        this.#host = host;
        this.#store = store;
        this.stale = new StaleDigests(host.runtime.log);
        this.#chartVersions = (0,once/* lazy */.R)(async () => new (await Promise.all(/* import() */[__webpack_require__.e(5648), __webpack_require__.e(7652)]).then(__webpack_require__.bind(__webpack_require__, 87652))).ChartVersions(host, retries));
    }
    /** The version that a range stands for today. */
    async resolve(pull, scope) {
        return (await this.#chartVersion(pull, scope)).version;
    }
    async listed({ access, name }, scope) {
        return (await this.#chartVersions()).listed(access, name, scope);
    }
    /** A pinned chart, if it needs no download. */
    stored(pull) {
        const label = labelOf(pull, pull.version);
        const content = this.#store.find({ key: keyOf(pull, pull.version), label });
        return content && { kind: 'archive', path: label, ...content };
    }
    async archive(pull, scope) {
        const chartVersion = (0,once/* lazy */.R)(() => this.#chartVersion(pull, scope));
        const wanted = await this.#wanted(pull, chartVersion);
        const isStrict = Boolean(pull.access.verify || scope.options.strictDigests);
        const download = async () => {
            const resolved = await chartVersion();
            this.#host.runtime.log.info(`Pulling ${labelOf(pull, resolved.version)}`);
            const isReplaced = wanted?.digest && !this.#store.find(wanted) && this.#store.find({ ...wanted, digest: undefined });
            if (isReplaced && (0,versions/* isPinned */.T4)(resolved.version)) {
                const effect = 'from now on a release that pins this version gets the new one too';
                this.#host.runtime.log.warn(`${wanted.label} was published again with other content: ${effect}`);
            }
            const downloaded = await resolved.archive();
            const { bytes, stated } = downloaded;
            const archive = { kind: 'archive', path: labelOf(pull, resolved.version), ...(0,store/* contentOf */.$)(bytes), stated };
            // A login page that came with status 200 must not be stored.
            const found = await (0,facts/* factsOf */.x)(archive, this.#store);
            if (stated)
                checkStale(archive, found, { name: pull.name, version: resolved.version }, isStrict);
            return downloaded;
        };
        const content = await (wanted
            ? this.#store.obtain({ ...wanted, isStrict }, download)
            : this.#unstored.get(pull.access.url, async () => (0,store/* contentOf */.$)((await download()).bytes)));
        const archive = { kind: 'archive', path: wanted?.label ?? labelOf(pull, ''), ...content };
        this.stale.note(archive);
        await this.#checkTag(archive, pull, scope);
        if (pull.access.verify)
            await this.#verify(archive, pull.access.keyring, chartVersion, scope);
        return archive;
    }
    /**
     * Catches a version that was bumped while the digest beside it was not. As in helm, an unreadable tag is no error.
     */
    async #checkTag(chart, { access, name, tag }, scope) {
        if (!tag || !(0,versions/* isPinned */.T4)(tag))
            return;
        const { version } = await (0,facts/* factsOf */.x)(chart, this.#store);
        if (version === tag)
            return;
        const tagged = await this.archive({ access, name, version: tag }, scope).catch((error) => {
            if (!(error instanceof user_error/* UserError */.yo))
                throw error;
        });
        if (!tagged || tagged.digest === chart.digest)
            return;
        throw new user_error/* UserError */.yo(`${chart.path} is version ${version}, but ${tag} is asked for`, {
            hint: 'change the digest together with the version',
        });
    }
    /** The chart's key in the store. Undefined for an address with no version in it, whose content may change. */
    async #wanted(pull, chartVersion) {
        const { access, name } = pull;
        const fixed = (0,versions/* isPinned */.T4)(pull.version) || pull.version.startsWith('sha256:');
        if (name === '' && !fixed && !/\d+\.\d+\.\d+[^/?]*(\?|$)/.test(new URL(access.url).pathname))
            return undefined;
        // A range, or a tag such as `main`, must be resolved against the repository in every run.
        const resolved = fixed || name === '' ? undefined : await chartVersion();
        const [version, digest] = [resolved?.version ?? pull.version, await resolved?.digest()];
        return { key: keyOf(pull, version), label: labelOf(pull, version), digest };
    }
    async #chartVersion({ access, name, version }, scope) {
        return (await this.#chartVersions()).chartVersion(access, name, version, scope);
    }
    /** In every run, since the keyring may have changed. */
    #verify(chart, keyring, chartVersion, scope) {
        return this.#verified.get(`${chart.digest} ${keyring}`, async () => {
            const wanted = { key: ['provenance', chart.path, chart.digest], label: `${chart.path} (provenance)` };
            const check = (provenance) => verifyArchive(chart, provenance, keyring, this.#store, scope);
            let isChecked = false;
            const { bytes } = await this.#store.obtain(wanted, async () => {
                const downloaded = await (await chartVersion()).provenance();
                await check(downloaded.bytes);
                isChecked = true;
                return downloaded;
            });
            if (!isChecked)
                await check(bytes);
        });
    }
}
async function verifyArchive(chart, provenance, keyring, store, { helm, host }) {
    const { name, version } = await (0,facts/* factsOf */.x)(chart, store);
    // The signature covers the file's name.
    const path = (0,external_node_path_.join)(host.runtime.scratch.folder('verify'), `${name}-${version}.tgz`);
    (0,external_node_fs_.writeFileSync)(path, chart.bytes);
    (0,external_node_fs_.writeFileSync)(`${path}.prov`, provenance);
    const { exitCode, stderr } = await helm.run(['verify', path, ...(keyring ? ['--keyring', keyring] : [])]);
    if (exitCode !== 0)
        throw new user_error/* UserError */.yo(`cannot verify ${chart.path}: ${stderr.trim().replace(/^Error: /, '')}`);
}
function keyOf({ access, name }, version) {
    return ['chart', `${access.url}/${name}`, version];
}
function labelOf({ access, name }, version) {
    return name === '' ? (0,url_credentials/* displayAddress */.RD)(access.url) : `${(0,url_credentials/* displayAddress */.RD)(access.url)}/${name} ${version}`;
}


/***/ }),

/***/ 63775:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cf: () => (/* binding */ isRegistry),
/* harmony export */   FQ: () => (/* binding */ declaredAccess),
/* harmony export */   aV: () => (/* binding */ accessByAddress),
/* harmony export */   nB: () => (/* binding */ helmRepositories),
/* harmony export */   w4: () => (/* binding */ hostOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30031);
/* harmony import */ var _clients_http_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99573);
/* harmony import */ var _helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28389);
/* harmony import */ var _content_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8603);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14375);
/* harmony import */ var _helm_home_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52651);







function isRegistry({ url }) {
    return url.startsWith('oci://');
}
function hostOf({ url }) {
    return new URL(url).host;
}
function accessByAddress(address, host) {
    const url = (0,_clients_http_address_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUrl */ .Dl)(address);
    for (const secret of (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .secretsIn */ .VY)(url))
        host.secrets.protect(secret);
    // An ssh address needs its user.
    const login = /ssh:$/.test(url.protocol) ? undefined : (0,_clients_http_address_js__WEBPACK_IMPORTED_MODULE_2__/* .loginOf */ .DQ)(url);
    const bare = login ? (0,_clients_http_address_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutLogin */ .Gq)(url) : url;
    return { name: '', url: bare.href.replace(/\/+(\?|$)/, '$1'), login, tls: {} };
}
function declaredAccess(repository, state, host) {
    const { name = '', url = '', username, password, passCredentials, plainHttp, verify } = repository;
    const address = repository.oci ? `oci://${url.replace(/^\w+:\/\//, '')}` : url;
    (0,_clients_http_address_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUrl */ .Dl)(address, (0,_helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv)(repository, 'url'));
    const byAddress = accessByAddress(address, host);
    if (password)
        host.secrets.protect(password);
    return {
        name,
        url: byAddress.url,
        login: username && password ? { username, password } : byAddress.login,
        tls: {
            caFile: (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .pathIn */ .lW)(state, repository.caFile),
            certFile: (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .pathIn */ .lW)(state, repository.certFile),
            keyFile: (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .pathIn */ .lW)(state, repository.keyFile),
            insecure: repository.skipTLSVerify,
        },
        passCredentials,
        plainHttp,
        verify,
        keyring: (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .pathIn */ .lW)(state, repository.keyring),
        registryConfig: (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .pathIn */ .lW)(state, repository.registryConfig),
    };
}
/** What the user has added with `helm repo add`. */
function helmRepositories(host) {
    const path = (0,_helm_home_js__WEBPACK_IMPORTED_MODULE_6__/* .repositoriesFile */ .pn)(host.runtime);
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,_content_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .listField */ .FZ)((0,_content_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .parseFields */ .L5)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path), path, true), 'repositories') : [];
    return entries
        .filter((entry) => URL.canParse((0,_content_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textField */ .M8)(entry, 'url')))
        .map((entry) => {
        const text = (key) => (0,_content_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textField */ .M8)(entry, key) || undefined;
        const byAddress = accessByAddress((0,_content_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textField */ .M8)(entry, 'url'), host);
        const [username, password] = [text('username'), text('password')];
        const insecure = text('insecure_skip_tls_verify') === 'true';
        return {
            name: (0,_content_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textField */ .M8)(entry, 'name'),
            url: byAddress.url,
            login: username && password ? { username, password } : byAddress.login,
            tls: { caFile: text('caFile'), certFile: text('certFile'), keyFile: text('keyFile'), insecure },
            passCredentials: text('pass_credentials_all') === 'true',
        };
    });
}


/***/ }),

/***/ 14375:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cn: () => (/* binding */ skipsDependencies),
/* harmony export */   c: () => (/* binding */ skipsRefresh),
/* harmony export */   lW: () => (/* binding */ pathIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

function skipsDependencies({ options, release, state }) {
    return Boolean(options.skipDeps || (release.spec.skipDeps ?? state.helmDefaults.skipDeps));
}
function skipsRefresh(scope) {
    const { options, release, state } = scope;
    return Boolean(options.skipRefresh || (release.spec.skipRefresh ?? state.helmDefaults.skipRefresh));
}
/** A file that a state names. */
function pathIn(state, path) {
    return path ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(state.directory, path) : undefined;
}


/***/ }),

/***/ 77168:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ localPath),
/* harmony export */   j: () => (/* binding */ Sources)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76245);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30031);
/* harmony import */ var _clients_store_store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67325);
/* harmony import */ var _repositories_git_repository_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22084);
/* harmony import */ var _repositories_lookup_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62482);
/* harmony import */ var _repositories_oci_reference_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49934);
/* harmony import */ var _repositories_pulls_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7433);
/* harmony import */ var _repositories_repository_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(63775);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(14375);












/** Turns whatever names a chart into a folder or an archive. */
class Sources {
    #pulls;
    #store;
    #setup;
    constructor(pulls, store, setup) {
        this.#pulls = pulls;
        this.#store = store;
        this.#setup = setup;
    }
    /** The release's own chart, with its provenance checked if the release asks for that. */
    async ofRelease(reference, scope) {
        const { spec } = scope.release;
        const { helmDefaults: defaults } = scope.state;
        if (spec.forceGoGetter && !scope.host.remote.isRemote(reference.chart)) {
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`forceGoGetter is set, but ${reference.chart} is not a remote address`);
        }
        const verification = (access) => ({
            verify: spec.verify ?? (access?.verify || defaults.verify),
            keyring: (0,_request_js__WEBPACK_IMPORTED_MODULE_11__/* .pathIn */ .lW)(scope.state, spec.keyring) ?? access?.keyring ?? (0,_request_js__WEBPACK_IMPORTED_MODULE_11__/* .pathIn */ .lW)(scope.state, defaults.keyring),
        });
        const pull = await this.pullFor(reference, scope);
        const { verify, keyring } = verification(pull?.access);
        const found = pull
            ? await this.pull({ ...pull, access: { ...pull.access, verify, keyring } }, scope)
            : await this.#onDisk(reference, scope);
        if (!verify || (pull && found.kind === 'archive'))
            return found;
        if (found.kind === 'path' || !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)(`${found.path}.prov`)) {
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`cannot verify ${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_4__/* .displayAddress */ .RD)(reference.chart)}: it is not an archive with a .prov file`, {
                hint: 'set verify: false on this release',
            });
        }
        await (0,_repositories_pulls_js__WEBPACK_IMPORTED_MODULE_9__/* .verifyArchive */ .w)(found, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(`${found.path}.prov`), keyring, this.#store, scope);
        return found;
    }
    /** A chart that a release adds to its own. */
    async ofReference(reference, scope) {
        const pull = await this.pullFor(reference, scope);
        return pull ? this.pull(unverified(pull), scope) : this.#onDisk(reference, scope);
    }
    /** An item of a chart's `dependencies`, whose repository is an address, `@name` or `alias:name`. */
    async ofDependency(repository, name, version, scope) {
        const alias = /^(?:@|alias:)(.+)/.exec(repository)?.[1];
        const access = alias ? await this.#named(alias, scope) : (0,_repositories_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .accessAt */ .mD)(repository, scope);
        return this.pull(unverified(pullIn(access, name, version, scope)), scope);
    }
    async pull(pull, scope) {
        if (!(0,_repositories_git_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .isGitRepository */ .X)(pull.access))
            return this.#pulls.archive(pull, scope);
        return { kind: 'path', path: await (0,_repositories_git_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .findGitChart */ .s)(pull.access, pull.name, pull.version, scope.host), isLocal: false };
    }
    /** Undefined for a chart on the disk or at a go-getter address. */
    async pullFor({ chart, version }, scope) {
        if (chart.startsWith('oci://')) {
            const oci = (0,_repositories_oci_reference_js__WEBPACK_IMPORTED_MODULE_8__/* .parseOciReference */ .K)(chart, version);
            return { ...pullIn((0,_repositories_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .accessAt */ .mD)(oci.repository, scope), oci.name, oci.version, scope), tag: oci.tag };
        }
        if (/^(?!s3:)[a-z][\w+.-]+:\/\//i.test(chart))
            return { ...pullIn((0,_repositories_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .accessAt */ .mD)(chart, scope), '', '', scope), version };
        if (scope.host.remote.isRemote(chart) || localPath(chart, scope))
            return undefined;
        const slash = chart.indexOf('/');
        return pullIn(await this.#named(chart.slice(0, slash), scope), chart.slice(slash + 1), version, scope);
    }
    async #named(name, scope) {
        const declared = (0,_repositories_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .declaredByName */ .t_)(name, scope);
        if (declared?.repository.managed)
            await this.#setup.add(declared.repository, declared.state, scope.helm);
        return (0,_repositories_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .accessByName */ .xS)(name, scope);
    }
    async #onDisk({ chart, origin }, scope) {
        const isLocal = !scope.host.remote.isRemote(chart);
        const path = isLocal
            ? localPath(chart, scope)
            : await scope.host.remote.fetch(chart, { ignoreMissingRef: false, origin });
        const kind = path && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)(path);
        if (!path || !kind)
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the chart ${isLocal ? path : (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_4__/* .displayAddress */ .RD)(chart)} does not exist`);
        return kind === 'file'
            ? { kind: 'archive', path, ...(0,_clients_store_store_js__WEBPACK_IMPORTED_MODULE_5__/* .contentOf */ .$)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)) }
            : { kind: 'path', path, isLocal };
    }
}
/** Where a chart lies, if it is not `repository/name` or an address. The path need not exist. */
function localPath(chart, scope) {
    if (chart.includes('://') || scope.host.remote.isRemote(chart))
        return undefined;
    const { directory, workingDirectory } = scope.state;
    const [first = '', ...rest] = chart.split('/');
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(chart) || /^\.\.?($|[\\/])/.test(chart) || rest.length === 0)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, chart);
    const existing = [workingDirectory, directory].map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, chart)).find(_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs);
    if (!(0,_repositories_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .declaredByName */ .t_)(first, scope))
        return existing ?? (rest.length > 2 ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, chart) : undefined);
    // A folder of values that happens to be named like the chart does not hide the repository.
    const isChart = (path) => ['Chart.yaml', 'kustomization.yaml'].some((name) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name)));
    return existing && isChart(existing) ? existing : undefined;
}
/** With the release's keys for transport and prereleases laid over the repository's. */
function pullIn(access, name, version, { release, state, options }) {
    const { spec } = release;
    const defaults = state.helmDefaults;
    const insecure = spec.insecureSkipTLSVerify || defaults.insecureSkipTLSVerify || access.tls.insecure;
    const plainHttp = spec.plainHttp || defaults.plainHttp || access.plainHttp || options.ociPlainHttp;
    const newest = (spec.devel ?? defaults.devel) ? '>0.0.0-0' : '*';
    const reached = { ...access, plainHttp, tls: { ...access.tls, insecure } };
    if (!(0,_repositories_repository_js__WEBPACK_IMPORTED_MODULE_10__/* .isRegistry */ .Cf)(access))
        return { access: reached, name, version: version || newest };
    const oci = (0,_repositories_oci_reference_js__WEBPACK_IMPORTED_MODULE_8__/* .parseOciReference */ .K)(`${access.url}/${name}`, version);
    return { access: { ...reached, url: oci.repository }, name: oci.name, version: oci.version || newest, tag: oci.tag };
}
/** `verify` concerns a release's own chart, as it does for helm. */
function unverified(pull) {
    return { ...pull, access: { ...pull.access, verify: false } };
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


/***/ })

};
//# sourceMappingURL=pipeline-charts-charts.9119.js.map
