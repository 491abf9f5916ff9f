export const id = 3136;
export const ids = [3136];
export const modules = {

/***/ 14675:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ parseGoBoolean)
/* harmony export */ });
/** Go's `strconv.ParseBool`. Undefined for any other text. */
function parseGoBoolean(text) {
    if (/^(1|t|T|true|True|TRUE)$/.test(text ?? ''))
        return true;
    return /^(0|f|F|false|False|FALSE)$/.test(text ?? '') ? false : undefined;
}


/***/ }),

/***/ 54840:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   Gk: () => (/* binding */ int64),
/* harmony export */   Hn: () => (/* binding */ isTrue),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   On: () => (/* binding */ GoStruct),
/* harmony export */   QP: () => (/* binding */ typeOf),
/* harmony export */   Qi: () => (/* binding */ stringMap),
/* harmony export */   Yn: () => (/* binding */ stringList),
/* harmony export */   cP: () => (/* binding */ integerOf),
/* harmony export */   gD: () => (/* binding */ isNil),
/* harmony export */   j7: () => (/* binding */ SizedInt),
/* harmony export */   jn: () => (/* binding */ isScalar),
/* harmony export */   nE: () => (/* binding */ typed),
/* harmony export */   yq: () => (/* binding */ nilIfEmpty)
/* harmony export */ });
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94626);

/** An integer whose Go type is not `int`, such as the `int64` that `add` returns. Templates can tell them apart. */
class SizedInt {
    type;
    value;
    constructor(type, value) {
        this.type = type;
        this.value = value;
    }
}
/** A Go struct, such as `.Release`. `type` is what `typeOf` prints; a leading `*` makes it a pointer. */
class GoStruct {
    type;
    fields;
    traits;
    constructor(type, fields, traits = {}) {
        this.type = type;
        this.fields = new Map(Object.entries(fields));
        this.traits = traits;
    }
}
const containerTypes = new WeakMap();
const nilContainers = new WeakSet();
/** Gives a list or a map a Go type other than `[]interface {}` or `map[string]interface {}`. */
function typed(type, container) {
    containerTypes.set(container, type);
    return container;
}
function stringList(items) {
    return typed('[]string', [...items]);
}
function stringMap(entries) {
    return typed('map[string]string', new Map(entries));
}
/** Marks an empty list or map as Go's nil, which JSON writes as `null`. */
function nilIfEmpty(container) {
    if (sizeOf(container) === 0)
        nilContainers.add(container);
    return container;
}
function isNil(container) {
    return sizeOf(container) === 0 && nilContainers.has(container);
}
function sizeOf(container) {
    return Array.isArray(container) ? container.length : container.size;
}
function int64(value) {
    return new SizedInt('int64', BigInt.asIntN(64, value));
}
function integerOf(datum) {
    if (typeof datum === 'bigint')
        return datum;
    return datum instanceof SizedInt ? datum.value : undefined;
}
function isScalar(datum) {
    return datum === null || typeof datum !== 'object';
}
/** The name that Go's `%T` prints. */
function typeOf(datum) {
    if (datum === null)
        return '<nil>';
    if (typeof datum === 'string')
        return 'string';
    if (typeof datum === 'boolean')
        return 'bool';
    if (typeof datum === 'number')
        return 'float64';
    if (typeof datum === 'bigint')
        return datum >= 2n ** 63n ? 'uint64' : 'int';
    if (datum instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .Timestamp */ .D)
        return 'time.Time';
    if (datum instanceof SizedInt || datum instanceof GoStruct)
        return datum.type;
    return containerTypes.get(datum) ?? (Array.isArray(datum) ? '[]interface {}' : 'map[string]interface {}');
}
/** The name of Go's `reflect.Kind`. */
function kindOf(datum) {
    if (datum === null)
        return 'invalid';
    if (Array.isArray(datum))
        return 'slice';
    if (datum instanceof Map)
        return 'map';
    if (datum instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .Timestamp */ .D)
        return 'struct';
    if (datum instanceof GoStruct)
        return datum.traits.kind ?? (datum.type.startsWith('*') ? 'ptr' : 'struct');
    if (datum instanceof SizedInt && datum.type.startsWith('time.'))
        return datum.type === 'time.Duration' ? 'int64' : 'int';
    return typeOf(datum);
}
/** Whether `if` takes its first branch. */
function isTrue(datum) {
    if (typeof datum === 'number')
        return datum !== 0;
    if (isScalar(datum))
        return Boolean(datum);
    if (Array.isArray(datum) || datum instanceof Map)
        return sizeOf(datum) > 0;
    return datum instanceof SizedInt ? datum.value !== 0n : true;
}


/***/ }),

/***/ 46670:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d2: () => (/* binding */ locateOne),
/* harmony export */   n6: () => (/* binding */ refuseEntry),
/* harmony export */   wh: () => (/* binding */ readNamedFile),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_cannot_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6199);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76245);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30031);
/* harmony import */ var _lang_go_boolean_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(14675);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14391);
/* harmony import */ var _format_choices_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83561);
/* harmony import */ var _format_release_keys_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22369);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72095);










/** The absolute paths of the matches. Empty only if the handler allows a missing file. */
async function locate(wanted, host) {
    const { location, directory, origin, ignoreMissingRef = false } = wanted;
    if (location === '')
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the path of this ${wanted.role} is empty`, { origin });
    const paths = host.remote.isRemote(location)
        ? await fetchRemote(location, { ignoreMissingRef, origin }, host)
        : (0,_glob_js__WEBPACK_IMPORTED_MODULE_8__/* .expandGlob */ .h)(directory, location, origin);
    if (paths.length === 0)
        reportMissing(wanted, host);
    return paths;
}
/** For the places that take one file only. */
async function locateOne(wanted, host) {
    const paths = await locate(wanted, host);
    if (paths.length < 2)
        return paths[0];
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${wanted.location} matches ${paths.length} files, but a ${wanted.role} must be one file`, {
        origin: wanted.origin,
        hint: 'list each file by itself',
    });
}
/** Reads a file that `origin` names, so that a failure points there. */
function readNamedFile(path, origin) {
    return (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .placing */ .Zx)(origin, () => (0,_base_errors_cannot_read_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .h)(path, () => (0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readSourceFile */ .uj)(path)));
}
function refuseEntry({ origin, value }) {
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`this item must be a path or a map${value === null ? ', but it is empty' : ''}`, { origin });
}
async function fetchRemote(location, options, host) {
    if ((0,_lang_go_boolean_js__WEBPACK_IMPORTED_MODULE_9__/* .parseGoBoolean */ .a)(host.runtime.env.HELMFILE_DISABLE_INSECURE_FEATURES)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('HELMFILE_DISABLE_INSECURE_FEATURES forbids remote files', { origin: options.origin });
    }
    const path = await host.remote.fetch(location, options);
    return path !== undefined && (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .placing */ .Zx)(options.origin, () => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)(path)) ? [path] : [];
}
function reportMissing({ location, directory, role, origin, handler = 'Error' }, host) {
    (0,_format_choices_js__WEBPACK_IMPORTED_MODULE_6__/* .checkChoice */ .i)('missingFileHandler', handler, _format_release_keys_js__WEBPACK_IMPORTED_MODULE_7__/* .MISSING_FILE_HANDLERS */ .Yg, origin);
    const { log } = host.runtime;
    const shown = host.remote.isRemote(location) ? (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCredentials */ .ri)(location) : location;
    const skipping = `skipping the missing ${role} ${shown}`;
    if (handler === 'Warn')
        log.warn(skipping, origin);
    else if (handler === 'Info')
        log.info(skipping);
    else if (handler === 'Debug')
        log.debug(skipping);
    else {
        const isRelative = shown === location && !location.startsWith('/');
        const hint = isRelative ? `the path starts in ${folderName(directory, origin, host.runtime.cwd)}` : undefined;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the ${role} ${shown} does not exist`, { origin, hint });
    }
}
/** Never an absolute path, since a review may publish it. */
function folderName(directory, origin, cwd) {
    if (!origin || !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(origin.file.path))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(cwd, directory) || 'the working directory';
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(origin.file.path), directory);
    return path ? `${path}, seen from this file` : "this file's folder";
}


/***/ }),

/***/ 83561:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ checkChoice)
/* harmony export */ });
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);


/** Refuses a value that is not one of `choices`. An absent one passes. */
function checkChoice(key, value, choices, origin) {
    if (value === undefined || choices.includes(value))
        return;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`"${value}" is not allowed in ${key}`, {
        origin,
        hint: (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .Z)(value, choices) ?? `use ${choices.length > 1 ? 'one of ' : ''}${choices.join(', ')}`,
    });
}


/***/ }),

/***/ 56159:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DR: () => (/* binding */ valueOfEntry),
/* harmony export */   Ym: () => (/* binding */ encodeRecord),
/* harmony export */   c: () => (/* binding */ zeroOf)
/* harmony export */ });
/* harmony import */ var _lang_values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94626);

/** A record of `spec.ts` as data for `build`, with its keys in Helmfile's order. */
function encodeRecord(record, shape) {
    const fields = record;
    const encoded = new _lang_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .FieldMap */ .z();
    for (const [name, key] of Object.entries(shape.keys)) {
        const value = fields[name];
        if (value !== undefined && !isEmpty(value, key.shape))
            encoded.set(name, encode(value, key.shape));
        else if (key.alwaysPrinted)
            encoded.set(name, zeroOf(key.shape));
    }
    return encoded;
}
function valueOfEntry(entry) {
    if (entry.kind === 'path')
        return entry.path;
    return entry.kind === 'inline' ? entry.values : entry.value;
}
/** The casts are safe: the value was decoded by this same schema. */
function encode(value, shape) {
    switch (shape.type) {
        case 'integer':
            return BigInt(value);
        case 'entry':
            return valueOfEntry(value);
        case 'list':
            return value.map((item) => encode(item, shape.of));
        case 'labels':
            return new Map(Object.entries(value));
        case 'named':
            return new Map([...value].map(([name, one]) => [name, encodeRecord(one, shape.of)]));
        case 'record':
            return encodeRecord(value, shape);
        case 'either':
            return encode(value, Array.isArray(value) ? shape.list : shape.map);
        default:
            return value;
    }
}
function isEmpty(value, shape) {
    if (shape.type === 'any' || typeof value !== 'object' || value === null)
        return false;
    return value instanceof Map ? value.size === 0 : Object.values(value).every((field) => field === undefined);
}
function zeroOf({ type }) {
    if (type === 'text')
        return '';
    if (type === 'boolean')
        return false;
    if (type === 'integer')
        return 0n;
    if (type === 'list')
        return [];
    return type === 'labels' || type === 'named' ? new Map() : null;
}


/***/ }),

/***/ 22369:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ HOOK_EVENTS),
/* harmony export */   JL: () => (/* binding */ hooks),
/* harmony export */   Ql: () => (/* binding */ helmDefaultsShape),
/* harmony export */   Yg: () => (/* binding */ MISSING_FILE_HANDLERS),
/* harmony export */   d1: () => (/* binding */ releaseShape),
/* harmony export */   fJ: () => (/* binding */ EXCEPTABLE_KEYS),
/* harmony export */   of: () => (/* binding */ UPDATE_STRATEGIES),
/* harmony export */   pK: () => (/* binding */ missingFileHandlerConfig),
/* harmony export */   tV: () => (/* binding */ missingFileHandler)
/* harmony export */ });
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63020);

const HOOK_EVENTS = ['prepare', 'preapply', 'presync', 'preuninstall', 'postuninstall', 'postsync', 'cleanup'];
const MISSING_FILE_HANDLERS = ['Error', 'Warn', 'Info', 'Debug'];
const UPDATE_STRATEGIES = ['reinstallIfForbidden'];
const EXCEPTABLE_KEYS = ['values', 'valuesTemplate', 'set', 'setTemplate', 'setString', 'secrets', 'labels'];
const missingFileHandler = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)(MISSING_FILE_HANDLERS, 'Fail on a missing file, or log at this level and skip it.');
const missingFileHandlerConfig = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1)('missingFileHandlerConfig', {
    ignoreMissingGitBranch: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Treat a git ref that does not exist as a missing file.'),
}), 'What else counts as a missing file.');
const hook = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1)('hook', {
    name: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('A label for messages.', { alwaysPrinted: true }),
    events: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)({ type: 'text', choices: HOOK_EVENTS }), 'When it runs.', { alwaysPrinted: true }),
    command: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The program. It is a template, and runs without a shell.', { alwaysPrinted: true }),
    kubectlApply: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)({ type: 'either', map: { type: 'labels' }, list: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)({ type: 'any' }) }, 'Runs kubectl apply on a filename, a kustomize folder or a list of inline manifests.', { goName: 'Kubectl' }),
    args: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .texts */ .Te)('The arguments. Each is a template.', { alwaysPrinted: true }),
    showlogs: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Log what the program prints.', { alwaysPrinted: true, goName: 'ShowLogs' }),
});
const hooks = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(hook), 'Programs to run at events.');
const setValues = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1)('set entry', {
    name: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The path of the value, as for --set.'),
    value: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The value.'),
    file: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('A file whose content is the value.'),
    values: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)({ type: 'any' }), 'The items of a list.'),
}));
const dependency = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1)('dependency', {
    chart: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('A path, repository/chart, an OCI reference or a URL.', { alwaysPrinted: true }),
    version: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('A version or a range.', { alwaysPrinted: true }),
    alias: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The name under which its values stand.', { alwaysPrinted: true }),
});
const inherit = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1)('inherit entry', {
    template: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('A name under templates.'),
    except: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)({ type: 'text', choices: EXCEPTABLE_KEYS }), 'Keys to leave out.'),
});
const trackResource = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1)('tracked resource', {
    kind: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Empty matches any kind.'),
    name: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Empty matches any name.'),
    namespace: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Empty matches any namespace.'),
});
function booleanTemplate(target) {
    return (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)({ type: 'text', keepsEmpty: true }, `A template that gives true or false, for ${target}.`);
}
const TILLER = { ignored: 'Tiller is gone since Helm 3' };
const tillerKeys = Object.fromEntries(['tillerNamespace', 'tillerless', 'tillerlessTemplate', 'tls', 'tlsCACert', 'tlsCert', 'tlsKey'].map((name) => [
    name,
    (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)({ type: 'any' }, 'A setting of Helm 2.', TILLER),
]));
const keys = {
    chart: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('A folder, repository/chart, an OCI reference or a URL.'),
    chartPath: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Written by the build command of Helmfile.', { ignored: 'it is worked out from chart' }),
    directory: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('An old name for chart.'),
    version: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('A chart version or range. It may end in @sha256:….'),
    verify: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("Check the chart's signature."),
    keyring: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The keys that verify checks against.'),
    enableDNS: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Let the chart look up host names.'),
    devel: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Consider prerelease versions too.'),
    wait: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Wait until the resources are ready.'),
    waitRetries: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('No longer used.', { ignored: 'helm has no such setting' }),
    waitForJobs: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Wait until Jobs have completed.'),
    timeout: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Seconds that helm waits.'),
    recreatePods: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Restart the pods on upgrade.'),
    force: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Replace resources instead of patching them.'),
    installed: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('False uninstalls the release.'),
    updateStrategy: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)(UPDATE_STRATEGIES, 'Uninstall and install again when an update is forbidden.'),
    atomic: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Roll back a failed upgrade.'),
    rollbackOnFailure: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Roll back a failed upgrade. Needs Helm 4.'),
    cleanupOnFail: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Delete the resources that a failed upgrade created.'),
    forceConflicts: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Take over fields that others manage. Needs Helm 4.'),
    historyMax: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('How many revisions to keep. 10 by default.'),
    condition: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The path of a state value that ends in .enabled, or true or false. If false, the release is left alone.'),
    createNamespace: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Create the namespace if it is missing. True by default.'),
    reuseValues: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Start from the values of the last revision.'),
    disableOpenAPIValidation: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("Do not check manifests against the cluster's schema."),
    disableValidation: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Switch --validate off.'),
    disableValidationOnInstall: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Like disableValidation, but only while the release is not installed.'),
    missingFileHandler,
    missingFileHandlerConfig,
    needs: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .texts */ .Te)('Releases to deploy first, as [[context/]namespace/]name.'),
    hooks,
    unitTests: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .texts */ .Te)('Test files for helm-unittest, relative to the chart.'),
    name: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The name of the release.'),
    description: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The description of the revision.'),
    namespace: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The namespace of the release.'),
    labels: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)({ type: 'labels' }, 'For selectors.'),
    values: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .entries */ .jO)('Files, URLs or inline maps. Later ones win. A .gotmpl file is rendered.'),
    secrets: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .entries */ .jO)('Encrypted files or inline documents. They beat values.'),
    set: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)(setValues, 'Single values, as with --set.', { goName: 'SetValues' }),
    setString: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)(setValues, 'Single values that stay text.', { goName: 'SetStringValues' }),
    valuesTemplate: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .entries */ .jO)('Like values, but inline maps are templates. The key values wins.'),
    setTemplate: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)(setValues, 'Like set, but each entry is a template. The key set wins.', {
        goName: 'SetValuesTemplate',
    }),
    apiVersions: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .texts */ .Te)('API versions that the chart sees when it is rendered without a cluster.'),
    kubeVersion: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The Kubernetes version that the chart sees when it is rendered without a cluster.'),
    env: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)(setValues, 'Like set, but each value is the name of an environment variable.', { goName: 'EnvValues' }),
    valuesPathPrefix: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Put in front of each path in values and secrets.'),
    kubeContext: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The context in the kubeconfig.'),
    insecureSkipTLSVerify: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("Do not check the chart repository's certificate."),
    plainHttp: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Reach the OCI registry without TLS.'),
    verifyTemplate: booleanTemplate('verify'),
    waitTemplate: booleanTemplate('wait'),
    installedTemplate: booleanTemplate('installed'),
    conditionTemplate: booleanTemplate('condition'),
    dependencies: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(dependency), 'Subcharts to add to the chart.'),
    jsonPatches: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .entries */ .jO)('JSON patches for the rendered manifest.', { goName: 'JSONPatches' }),
    strategicMergePatches: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .entries */ .jO)('Strategic merge patches for the rendered manifest.'),
    transformers: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .entries */ .jO)('Kustomize transformers for the rendered manifest.'),
    adopt: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .texts */ .Te)('An error, since helm has no such flag. Use takeOwnership.'),
    forceGoGetter: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Fail unless chart is a remote address.'),
    forceNamespace: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The namespace for rendered objects that name none.'),
    skipDeps: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("Do not build the chart's dependencies."),
    skipRefresh: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Do not refresh repository indexes.'),
    postRenderer: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('A program, or with Helm 4 a plugin, that edits the rendered manifest.'),
    skipSchemaValidation: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("Do not check the values against the chart's schema."),
    postRendererArgs: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .texts */ .Te)('Arguments of the post-renderer. Each is a template.'),
    cascade: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)(['background', 'foreground', 'orphan'], 'How uninstalling deletes dependents.'),
    suppressOutputLineRegex: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .texts */ .Te)('Lines to leave out of the diff.'),
    disableAutoDetectedKubeVersionForDiff: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("Do not render the diff with the cluster's version."),
    inherit: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(inherit, 'deprecated'), 'Entries of the top-level templates to start from, in order.'),
    suppressDiff: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Hide the diff of this release.'),
    continueOnError: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('If it fails, still deploy the releases of this helmfile that do not need it.'),
    deleteWait: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Wait until an uninstall has finished.'),
    deleteTimeout: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Seconds to wait for an uninstall.'),
    syncReleaseLabels: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Put the labels on the Helm release.'),
    takeOwnership: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Take over resources that helm did not create.'),
    serverSide: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Server-side apply: true, false or auto. Needs Helm 4.'),
    trackMode: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)(['helm', 'helm-legacy', 'kubedog'], 'kubedog follows the rollout and warns of a failure. helm-legacy makes Helm 4 wait as Helm 3 does.'),
    trackTimeout: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Seconds to follow the rollout after helm has exited.'),
    trackLogs: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Show pod logs during the rollout.'),
    trackFailedLogs: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Always on: the logs of pods that fail are shown.'),
    helmStuckGrace: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Seconds that helm may still run once everything is ready.'),
    trackKinds: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .texts */ .Te)('Follow only these kinds.'),
    skipKinds: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .texts */ .Te)('Do not follow these kinds.'),
    trackResources: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(trackResource), 'Follow only these resources.'),
    kubedogQPS: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .key */ .Eb)({ type: 'number' }, 'Not used.', { ignored: 'rollouts are followed by shared watches' }),
    kubedogBurst: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Not used.', { ignored: 'rollouts are followed by shared watches' }),
    trackFailOnError: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Whether a failed rollout fails the release, or only warns.'),
};
const releaseShape = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1)('release', keys, { legacyKeys: tillerKeys });
function printed(shared) {
    return { ...shared, alwaysPrinted: true };
}
const helmDefaultsShape = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1)('helmDefaults', {
    kubeContext: keys.kubeContext,
    args: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .texts */ .Te)('More arguments for every helm call.'),
    diffArgs: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .texts */ .Te)('More arguments for the diff.'),
    syncArgs: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .texts */ .Te)('More arguments for helm upgrade.'),
    templateArgs: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .texts */ .Te)('More arguments for helm template.'),
    verify: printed(keys.verify),
    keyring: keys.keyring,
    enableDNS: printed(keys.enableDNS),
    skipSchemaValidation: keys.skipSchemaValidation,
    devel: printed(keys.devel),
    wait: printed(keys.wait),
    waitRetries: printed(keys.waitRetries),
    waitForJobs: printed(keys.waitForJobs),
    timeout: printed(keys.timeout),
    recreatePods: printed(keys.recreatePods),
    force: printed(keys.force),
    atomic: printed(keys.atomic),
    rollbackOnFailure: printed(keys.rollbackOnFailure),
    cleanupOnFail: keys.cleanupOnFail,
    forceConflicts: printed(keys.forceConflicts),
    historyMax: keys.historyMax,
    createNamespace: keys.createNamespace,
    skipCRDs: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Do not install the files under crds/.'),
    skipDeps: printed(keys.skipDeps),
    skipRefresh: printed(keys.skipRefresh),
    reuseValues: printed(keys.reuseValues),
    postRenderer: keys.postRenderer,
    postRendererArgs: keys.postRendererArgs,
    cascade: keys.cascade,
    suppressOutputLineRegex: keys.suppressOutputLineRegex,
    disableAutoDetectedKubeVersionForDiff: keys.disableAutoDetectedKubeVersionForDiff,
    disableValidation: keys.disableValidation,
    disableOpenAPIValidation: keys.disableOpenAPIValidation,
    insecureSkipTLSVerify: keys.insecureSkipTLSVerify,
    plainHttp: keys.plainHttp,
    deleteWait: keys.deleteWait,
    deleteTimeout: keys.deleteTimeout,
    syncReleaseLabels: keys.syncReleaseLabels,
    takeOwnership: keys.takeOwnership,
    serverSide: keys.serverSide,
    trackMode: keys.trackMode,
    helmStuckGrace: keys.helmStuckGrace,
}, { legacyKeys: tillerKeys });


/***/ }),

/***/ 63020:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eb: () => (/* binding */ key),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Te: () => (/* binding */ texts),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   a$: () => (/* binding */ TEXT),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   g1: () => (/* binding */ record),
/* harmony export */   jO: () => (/* binding */ entries),
/* harmony export */   nd: () => (/* binding */ integer)
/* harmony export */ });
const TEXT = { type: 'text' };
function key(shape, description, extras = {}) {
    return { shape, description, ...extras };
}
function keyOf(shape) {
    return (description, extras) => key(shape, description, extras);
}
const text = keyOf(TEXT);
const flag = keyOf({ type: 'boolean' });
const integer = keyOf({ type: 'integer' });
const texts = keyOf(listOf(TEXT));
const entries = keyOf(listOf({ type: 'entry' }));
function choice(choices, description) {
    return key({ type: 'text', choices }, description);
}
function listOf(of, single) {
    return { type: 'list', of, single };
}
function record(title, keys, extras = {}) {
    return { type: 'record', title, keys, ...extras };
}


/***/ }),

/***/ 72095:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ globMatcher),
/* harmony export */   h: () => (/* binding */ expandGlob)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_cannot_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6199);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76245);
/* harmony import */ var _lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87576);






/** On Windows a backslash separates folders; elsewhere it escapes the next character. */
const SPECIAL = node_path__WEBPACK_IMPORTED_MODULE_1__.sep === '\\' ? /[*?[]/ : /[*?[\\]/;
const TOKEN = /\\.|\[\^?(?:\\.|[^\\\]])+\]|./gsu;
/** The existing paths that match, sorted. Go's rules: no `**`, no braces, and `*` matches a leading dot too. */
function expandGlob(directory, pattern, origin) {
    return (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .placing */ .Zx)(origin, () => matchingPaths(directory, pattern));
}
function matchingPaths(directory, pattern) {
    if (!SPECIAL.test(pattern))
        return [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, pattern)].filter(_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOfPath */ .Bs);
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(pattern) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(pattern).root : '';
    let paths = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, root)];
    for (const segment of pattern.slice(root.length).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep === '\\' ? /[\\/]/ : '/')) {
        const matcher = SPECIAL.test(segment) ? globMatcher(segment, pattern) : undefined;
        paths = paths.flatMap((path) => {
            const names = matcher ? namesIn(path).filter((name) => matcher.test(name)) : [segment];
            return names.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name));
        });
    }
    return [...new Set(paths)].filter(_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOfPath */ .Bs).sort(_lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .compareBytes */ .Xo);
}
function namesIn(path) {
    return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOfPath */ .Bs)(path) === 'directory' ? (0,_base_errors_cannot_read_js__WEBPACK_IMPORTED_MODULE_2__/* .reading */ .h)(path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path)) : [];
}
/** For one segment of `pattern`, between two slashes. */
function globMatcher(segment, pattern, origin) {
    const runs = [''];
    for (const token of segment.match(TOKEN) ?? [])
        runs.push(token === '*' ? '' : runs.pop() + translate(token));
    const [first, ...starred] = runs;
    const last = starred.pop();
    // Each text between two stars is matched at its first occurrence, inside a lookahead so that the engine never
    // backtracks into it. With plain `.*`, the time would be the name's length to the power of the number of stars.
    const middle = starred.map((run, index) => `(?=(.*?${run}))\\${index + 1}`).join('');
    try {
        return new RegExp(`^${first}${middle}${last === undefined ? '' : `.*${last}`}$`, 'su');
    }
    catch (cause) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${pattern} is not a valid glob pattern`, { origin, cause });
    }
}
function translate(token) {
    if (token === '?')
        return '.';
    // An unclosed `[` or a trailing backslash is an invalid glob. An unclosed `(` makes the RegExp throw for it.
    if (token === '[' || token === '\\')
        return '(';
    if (!token.startsWith('['))
        return literal(token);
    const negated = token.startsWith('[^');
    const members = token.slice(negated ? 2 : 1, -1).replace(/\\.|[^-]/gsu, literal);
    return `[${negated ? '^' : ''}${members}]`;
}
function literal(character) {
    return `\\u{${[...character].at(-1)?.codePointAt(0)?.toString(16)}}`;
}


/***/ }),

/***/ 41193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ withLazySecrets),
/* harmony export */   me: () => (/* binding */ secretsFilesOf),
/* harmony export */   pZ: () => (/* binding */ unknownSecretsOf),
/* harmony export */   ss: () => (/* binding */ current),
/* harmony export */   z3: () => (/* binding */ closedFilesOf)
/* harmony export */ });
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34618);
// Lazy secrets: an environment's secrets file is decrypted only when a template or a condition reads from it.
//
// sops leaves a file's keys and structure in clear, and merging needs no more than that. So the environment is first
// merged with a token (a unique marker string) in place of each secret value. Templates see it through a guard
// (`guard.ts`) that throws when a token is read. `reading.ts` then decrypts that file, the environment is merged again,
// and the interrupted work starts over. Templates that had already finished do not run again.
//
// Example: values.yaml has `db: {host: pg}`, and secrets.yaml has `db: {password: ENC[…]}`.
//   merged                       db: {host: pg, password: <token of secrets.yaml>}
//   {{ .Values.db.host }}        gives "pg", and nothing is decrypted
//   {{ .Values.db.password }}    throws NeedsDecryption; the file is decrypted, and the second try gives the password

/**
 * An environment whose values are merged again whenever one of `files` is decrypted. `compute` must only merge, and
 * must call `current` on each environment that it builds on.
 */
function withLazySecrets(files, compute) {
    if (files.length === 0)
        return compute();
    const versions = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_0__/* .Once */ .a();
    const lazySecrets = {
        files,
        now: () => versions.get(String(files.filter(({ isOpen }) => isOpen).length), () => ({ ...compute(), lazySecrets })),
    };
    return lazySecrets.now();
}
function current(environment) {
    return environment.lazySecrets?.now() ?? environment;
}
function secretsFilesOf(environment) {
    return environment.lazySecrets?.files ?? [];
}
function closedFilesOf(environment) {
    return secretsFilesOf(environment).filter(({ isOpen }) => !isOpen);
}
/**
 * The encrypted text of the files that a review could not decrypt and whose keys it cannot see either. Any release of
 * the helmfile may depend on them.
 */
function unknownSecretsOf(environment) {
    return secretsFilesOf(environment).flatMap(({ guesser, encrypted }) => (guesser ? encrypted.text : []));
}


/***/ }),

/***/ 13793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SR: () => (/* binding */ noteGuess),
/* harmony export */   bT: () => (/* binding */ textFor),
/* harmony export */   iJ: () => (/* binding */ withGuesses)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_values_origins_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22936);
// Guesses state values for a review that cannot decrypt a secrets file, and cannot read its keys either.
//
// A value is made up only where a template fails without it, so optional features stay off. Each trial records the
// missing values that were read. After a failure, each of those is tried as text, a map, true, a number and a list, and
// the first guess that gets the template further is kept. That repeats until the template renders.
//
// Example: `{{ .Values.db.password }}`, with no `db` among the known values.
//   no guess                      fails: there is no key "db"
//   db = text                     gets further, but text has no field "password"
//   db = map                      gets further, but there is no key "password"
//   db = map, db.password = text  renders, with a placeholder for the password



const GUESSED_TYPES = ['text', 'map', 'true', 'number', 'list'];
const MAX_GUESSES = 1000;
const MAX_SUSPECTS = 12;
/** Does `work`, making up state values only where it fails without them. If no guess helps, it throws its error. */
function withGuesses(guessers, work) {
    const run = (guesses) => {
        const reads = [];
        const guessAt = (path) => {
            const shape = guesses.get(JSON.stringify(path));
            return shape && valueIn(shape, () => textFor(path, guessers));
        };
        try {
            return { guesses, reads, result: work((values) => new Guessing(values, [], { guessAt, reads })) };
        }
        catch (error) {
            if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
                return { guesses, reads, error };
            throw error;
        }
    };
    let outcome = run(new Map());
    for (let round = 0; 'error' in outcome; round++) {
        const better = round < MAX_GUESSES ? improved(outcome, run) : undefined;
        if (!better)
            throw outcome.error;
        outcome = better;
    }
    const paths = [...outcome.guesses.keys()].map((key) => JSON.parse(key));
    const isAbove = (path, other) => other.length > path.length && path.every((key, index) => key === other[index]);
    for (const path of paths.filter((one) => !paths.some((other) => isAbove(one, other))))
        noteGuess(path, guessers);
    return outcome.result;
}
/** The placeholder for a guessed value. It changes when any file that the value may come from changes. */
function textFor(path, guessers) {
    return guessers.reduce((seed, guesser) => guesser.placeholderFor(seed), JSON.stringify(path));
}
function noteGuess(path, guessers) {
    for (const guesser of guessers)
        guesser.noteGuess(path.join('.'));
}
function valueIn(shape, text) {
    if (shape === 'text')
        return text();
    if (shape === 'list')
        return [text()];
    return shape === 'map' ? new Map() : shape === 'true' || 1n;
}
function improved(failure, run) {
    let possible;
    for (const key of suspectsOf(failure)) {
        const tried = failure.guesses.get(key);
        for (const shape of GUESSED_TYPES.slice(tried ? GUESSED_TYPES.indexOf(tried) + 1 : 0)) {
            const next = run(new Map(failure.guesses).set(key, shape));
            if (!('error' in next) || isPast(next, failure, key))
                return next;
            if (failsLater(next.error, failure.error))
                possible ??= next;
        }
    }
    return possible;
}
/** The paths worth guessing: first those that the failing line names, then the most recently read. */
function suspectsOf({ reads, error }) {
    const line = error.origin ? (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_2__/* .positionOf */ .df)(error.origin).lineText : '';
    const latest = reads.toReversed();
    const named = latest.filter((path) => line.includes(path.at(-1) ?? ''));
    return [...new Set([...named, ...latest].map((path) => JSON.stringify(path)))].slice(0, MAX_SUSPECTS);
}
/** Whether the guess at `key` certainly got the template past the earlier error. */
function isPast(next, { error, reads }, key) {
    if (next.error.message === error.message && next.error.origin?.offset === error.origin?.offset)
        return false;
    const wasMissing = error.message.startsWith('map has no entry') && key === JSON.stringify(reads.at(-1));
    return wasMissing || next.reads.length > reads.length;
}
/**
 * Whether the new error is further down the same file. A YAML syntax error does not count: parsing precedes all checks,
 * so its position says nothing about progress.
 */
function failsLater({ origin: to, message }, { origin: from }) {
    if (!to || !from || message.startsWith('invalid YAML'))
        return false;
    return to.file.path === from.file.path && to.offset > from.offset;
}
/** State values with the guesses of one trial. */
class Guessing extends Map {
    #path;
    #trial;
    #guessed = new Set();
    constructor(values, path, trial) {
        super(values);
        this.#path = path;
        this.#trial = trial;
        (0,_lang_values_origins_js__WEBPACK_IMPORTED_MODULE_1__/* .copyAllOrigins */ .M6)(values, this);
    }
    get(key) {
        const path = [...this.#path, key];
        let value = super.get(key);
        const isEmpty = value === undefined || value === null || value === '';
        if (isEmpty || this.#guessed.has(key))
            this.#trial.reads.push(path);
        const guess = isEmpty ? this.#trial.guessAt(path) : undefined;
        if (guess !== undefined) {
            this.#guessed.add(key);
            value = guess;
        }
        if (value instanceof Map && !(value instanceof Guessing))
            value = new Guessing(value, path, this.#trial);
        if (value !== undefined)
            super.set(key, value);
        return value;
    }
    has(key) {
        return this.get(key) !== undefined;
    }
}


/***/ }),

/***/ 12837:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ readingValues)
});

// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/environment.js
var lazy_secrets_environment = __webpack_require__(41193);
// EXTERNAL MODULE: ./lib/lang/values/origins.js
var origins = __webpack_require__(22936);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/secrets-file.js
var secrets_file = __webpack_require__(19488);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/lazy-secrets/guard.js


/** Thrown when a template is about to read a value that is still encrypted. No template function catches it. */
class NeedsDecryption extends Error {
    /** The tokens that were read. If unset, the files whose keys are unknown must be decrypted. */
    #tokens;
    constructor(tokens) {
        super('a template is waiting for a secrets file');
        this.#tokens = tokens;
    }
    among(files) {
        return files.filter((file) => !file.isOpen && (this.#tokens?.includes(file.token) ?? file.hidesKeys));
    }
}
/** Cached, since every release of a helmfile is given the same maps. */
const guards = new WeakMap();
const UNKNOWN_VALUES = new Proxy(new Map(), {
    get() {
        throw new NeedsDecryption();
    },
});
/**
 * A view of the state values that throws `NeedsDecryption` on any read whose result could depend on one of the `closed`
 * (still encrypted) files. So a template never sees a token.
 */
function guarded(values, closed) {
    if (closed.length === 0)
        return values;
    if (closed.some(({ hidesKeys }) => hidesKeys))
        return UNKNOWN_VALUES;
    const guard = guards.get(values) ?? guardOf(values);
    guards.set(values, guard);
    return guard;
}
function guardOf(values) {
    return tokensIn(values).length > 0 ? new Guard(values) : values;
}
function tokensIn(value) {
    if (typeof value === 'string')
        return value.startsWith(secrets_file/* TOKEN_START */.Zw) ? [value] : [];
    return Array.isArray(value) || value instanceof Map ? [...value.values()].flatMap(tokensIn) : [];
}
/**
 * A map that throws when a token is read. Listing its keys is safe, since decrypting does not change them. Reads inside
 * a list cannot be intercepted, so getting a list counts as reading all of it.
 */
class Guard extends Map {
    /** The tokens that each key's value holds. */
    #tokens = new Map();
    constructor(values) {
        super();
        for (const [key, value] of values) {
            super.set(key, value instanceof Map ? guardOf(value) : value);
            const tokens = value instanceof Map ? [] : tokensIn(value);
            if (tokens.length > 0)
                this.#tokens.set(key, tokens);
        }
        (0,origins/* copyAllOrigins */.M6)(values, this);
    }
    get(key) {
        const tokens = this.#tokens.get(key);
        if (tokens)
            throw new NeedsDecryption(tokens);
        return super.get(key);
    }
    values() {
        this.#readAll();
        return super.values();
    }
    entries() {
        this.#readAll();
        return super.entries();
    }
    [Symbol.iterator]() {
        return this.entries();
    }
    forEach(visit) {
        for (const [key, value] of this)
            visit(value, key, this);
    }
    #readAll() {
        if (this.#tokens.size > 0)
            throw new NeedsDecryption([...this.#tokens.values()].flat());
    }
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/guesses.js
var guesses = __webpack_require__(13793);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/lazy-secrets/reading.js




/**
 * Runs `work`, which must pass all the state values it reads through `wrapValues`. Whenever it reads a secret that is
 * still encrypted, the file is decrypted and `work` starts again, so it must call `current` each time.
 */
async function readingValues(environment, work) {
    for (;;) {
        try {
            return attempt(environment, work);
        }
        catch (error) {
            const wanted = error instanceof NeedsDecryption ? error.among((0,lazy_secrets_environment/* secretsFilesOf */.me)(environment)) : [];
            if (wanted.length === 0)
                throw error;
            await (0,secrets_file/* openAll */.kr)(wanted);
        }
    }
}
function attempt(environment, work) {
    const closed = (0,lazy_secrets_environment/* closedFilesOf */.z3)(environment);
    const guessers = (0,lazy_secrets_environment/* secretsFilesOf */.me)(environment).flatMap(({ guesser }) => guesser ?? []);
    if (guessers.length === 0)
        return work((values) => guarded(values, closed));
    // Guessing copies the maps, which reads every value, so open the remaining files first. In a review that cannot fail:
    // a file that cannot be decrypted opens with placeholders.
    if (closed.length > 0)
        throw new NeedsDecryption(closed.map(({ token }) => token));
    return (0,guesses/* withGuesses */.iJ)(guessers, work);
}


/***/ }),

/***/ 19488:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hp: () => (/* binding */ openIfPossible),
/* harmony export */   Zw: () => (/* binding */ TOKEN_START),
/* harmony export */   kr: () => (/* binding */ openAll),
/* harmony export */   qq: () => (/* binding */ SecretsFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34618);




/** The prefix of every token. The NUL and the random ID keep a user's text from being taken for one. */
const TOKEN_START = `\0encrypted ${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()} `;
/** One file under an environment's `secrets`. It stays encrypted until it is opened. */
class SecretsFile {
    encrypted;
    /** Takes the place of each of the file's values until it is decrypted. */
    token;
    isHcl;
    #origin;
    #host;
    #parse;
    #values;
    #plain;
    #guesser;
    constructor(encrypted, origin, host, parse) {
        this.encrypted = encrypted;
        this.token = TOKEN_START + encrypted.path;
        this.isHcl = encrypted.path.endsWith('.hcl');
        this.#origin = origin;
        this.#host = host;
        this.#parse = parse;
    }
    get isOpen() {
        return this.#plain !== undefined;
    }
    /** Its text, once it is open. */
    get plain() {
        return this.#plain;
    }
    /** With a token for each value until it is open. Undefined while its keys are unknown, and for HCL. */
    get values() {
        return this.#values;
    }
    /** Whether even its keys are unknown, so that any state value may come from it. */
    get hidesKeys() {
        return !this.isOpen && !this.#values;
    }
    /** Set if a review could neither decrypt the file nor read its keys, so that its values must be guessed. */
    get guesser() {
        return this.#guesser;
    }
    open = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .R)(async () => {
        const { secrets } = this.#host;
        const decrypted = await this.#named(secrets.decrypt(this.encrypted));
        const plain = (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)(decrypted);
        this.#values = this.isHcl ? undefined : this.#parse(plain);
        this.#guesser = secrets.guesserFor?.(this.encrypted);
        this.#plain = plain;
    });
    /**
     * Checks the file's integrity even if nothing reads it. Otherwise a key deleted from it would go unnoticed, and the
     * default that the key overrode would be deployed.
     */
    checkIntact = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .R)(async () => this.#named(this.#host.secrets.checkIntact?.(this.encrypted) ?? Promise.resolve()));
    /**
     * Reads the keys, which sops leaves in clear, without decrypting. A file that is visibly damaged is opened instead,
     * so that its error is reported now.
     */
    async readKeysOnly() {
        const { outlineOf } = await Promise.all(/* import() */[__webpack_require__.e(2847), __webpack_require__.e(731)]).then(__webpack_require__.bind(__webpack_require__, 90731));
        this.#host.secrets.noteLeftEncrypted?.(this.encrypted);
        try {
            const outline = outlineOf(this.encrypted, this.token, this.#host.runtime.env);
            if (outline !== undefined && !this.isHcl)
                this.#values = this.#parse((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)({ ...this.encrypted, text: outline }));
        }
        catch (error) {
            if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
                throw error;
            await this.open();
        }
    }
    #named(work) {
        return work.catch((error) => {
            throw (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(error, 'in a secrets file named at', this.#origin);
        });
    }
}
async function openAll(files) {
    await Promise.all(files.map((file) => file.open()));
}
/** Ignores a file that cannot be decrypted. Its error is thrown later, if something reads from it. */
async function openIfPossible(files) {
    for (const result of await Promise.allSettled(files.map((file) => file.open()))) {
        if (result.status === 'rejected' && !(result.reason instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
            throw result.reason;
    }
}


/***/ }),

/***/ 48094:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lw: () => (/* binding */ overlay),
/* harmony export */   T: () => (/* binding */ mergedValues),
/* harmony export */   Th: () => (/* binding */ stateValuesOf),
/* harmony export */   hp: () => (/* binding */ emptyEnvironment),
/* harmony export */   nL: () => (/* binding */ overlayValues)
/* harmony export */ });
/* harmony import */ var _lang_values_merge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78171);
/* harmony import */ var _lazy_secrets_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41193);


const laterValues = new WeakMap();
function emptyEnvironment(name) {
    return { name, kubeContext: '', values: new Map(), defaults: new Map(), overrides: new Map() };
}
/** Lays one layer of state values over another. In Helmfile 1 a null keeps the lower value; in 0.x it replaces it. */
function overlayValues(lower, upper, dialect) {
    if (upper.size === 0)
        return lower;
    if (lower.size === 0)
        return upper;
    return dialect === 'v0' ? (0,_lang_values_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .mergePlain */ .hY)(lower, upper) : (0,_lang_values_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeSparse */ .hx)(lower, upper);
}
function overlay(environment, upper, dialect) {
    if (!upper)
        return environment;
    return (0,_lazy_secrets_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .withLazySecrets */ .AT)((0,_lazy_secrets_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .secretsFilesOf */ .me)(environment), () => {
        const lower = (0,_lazy_secrets_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .current */ .ss)(environment);
        return {
            name: lower.name,
            kubeContext: upper.kubeContext || lower.kubeContext,
            values: overlayValues(lower.values, upper.values, dialect),
            defaults: overlayValues(lower.defaults, upper.defaults, dialect),
            overrides: (0,_lang_values_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeIndexed */ .UT)(lower.overrides, upper.overrides),
        };
    });
}
/** `.Values`. It may share its maps with the environment. */
function mergedValues(environment, dialect) {
    const { defaults, values, overrides } = (0,_lazy_secrets_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .current */ .ss)(environment);
    const layered = overlayValues(defaults, values, dialect);
    return overrides.size > 0 ? (0,_lang_values_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeIndexed */ .UT)(layered, overrides) : layered;
}
/** A state's `.Values`, with the secrets files that have been opened since it was loaded. */
function stateValuesOf(state) {
    const environment = (0,_lazy_secrets_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .current */ .ss)(state.environment);
    if (environment === state.environment)
        return state.values;
    const values = laterValues.get(environment) ?? mergedValues(environment, state.dialect);
    laterValues.set(environment, values);
    return values;
}


/***/ }),

/***/ 15977:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BE: () => (/* binding */ inMode),
/* harmony export */   MP: () => (/* binding */ realContext),
/* harmony export */   Zs: () => (/* binding */ servicesInMode)
/* harmony export */ });
/* unused harmony export MODES */
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_runtime_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35939);
/**
 * One run evaluates a project several times, each time under other rules. `MODES` names those sets of rules, and this
 * file alone derives a `LoaderContext` from them. To add a mode, add a row and call `inMode` with its name.
 *
 * Modes stack: each starts from the context that it is given, and `same` keeps what that context has. For example,
 * `diff --against main` enters `review`, and from there `base` for the old side. To find a short password there, it
 * enters `probe` on top of both, and so still has the base's folder and the review's fixed random values.
 */


const MODES = {
    /** Both sides of `diff --against`. A secret, variable or program that cannot be had gets a placeholder. */
    review: { secrets: 'fallback', exec: 'run', random: 'fixed', log: 'same' },
    /** The gate asks whether a release changed between two commits. */
    history: { secrets: 'same', exec: 'run', random: 'fixed', log: 'same' },
    /** A copy of the repository at another commit. */
    base: { secrets: 'atBase', exec: 'run', random: 'same', log: 'debug' },
    /** What a seal digests. It comes out the same with the keys and without them. */
    public: { secrets: 'placeholders', exec: 'replay', random: 'fixed', log: 'silent' },
    /** A hook's command line, as the gate digests it. */
    hookDigest: { secrets: 'same', exec: 'refuse', random: 'same', log: 'same' },
    /** Short secrets are changed, to see where they end up. */
    probe: { secrets: 'perturbed', exec: 'replay', random: 'same', log: 'silent' },
    /** Values are read only so that the redactor learns their secrets. */
    learnSecrets: { secrets: 'same', exec: 'replay', random: 'same', log: 'silent' },
    /** Would Helmfile 0.x find other releases? */
    otherDialect: { secrets: 'same', exec: 'replay', random: 'same', log: 'silent' },
    /** Which releases do other environments and helmfiles declare, and does a change touch them? */
    survey: { secrets: 'placeholders', exec: 'replay', random: 'fixed', log: 'silent' },
    /** A hook is rendered ahead of time, only to decrypt the files that it will read. */
    hookPreview: { secrets: 'noReferences', exec: 'refuse', random: 'same', log: 'silent' },
    /** `sync` evaluates a release in its turn, after its needs. */
    inTurn: { secrets: 'same', exec: 'run', random: 'same', log: 'same' },
    /** `sync` renders a release before its turn. The answers of programs and references are not kept for then. */
    early: { secrets: 'uncached', exec: 'rerun', random: 'same', log: 'same' },
    /** Earlier output may be out of date: a hook, a release that is planned again, another environment. */
    fresh: { secrets: 'same', exec: 'rerun', random: 'same', log: 'same' },
};
/** The context that a run starts with, and that every mode derives from: real secrets, programs and random values. */
function realContext(parts) {
    return { ...parts, exec: 'run', execResults: new Map(), deterministic: false };
}
function inMode(from, name, ...[given]) {
    const mode = MODES[name];
    const options = given ?? {};
    const runtime = runtimeFor(mode, from.runtime, options);
    return {
        runtime: options.execVariables ? { ...runtime, env: { ...runtime.env, ...options.execVariables } } : runtime,
        secrets: secretsFor(mode, from.secrets, options),
        remote: options.remote ?? from.remote,
        exec: execFor(mode, from, options),
        execResults: mode.exec === 'rerun' ? new Map() : from.execResults,
        deterministic: mode.random === 'fixed' || from.deterministic,
    };
}
/** `inMode` for a run's services, whose own runtime, which hooks and helm use, gets the mode's log and place too. */
function servicesInMode(services, name, ...given) {
    const runtime = runtimeFor(MODES[name], services.runtime, given[0] ?? {});
    return { ...services, runtime, host: inMode(services.host, name, ...given) };
}
function runtimeFor({ log }, from, { place, log: given }) {
    if (log === 'same' && !place && !given)
        return from;
    const logs = {
        same: given ?? from.log,
        debug: { ..._base_system_runtime_js__WEBPACK_IMPORTED_MODULE_1__/* .silentLog */ .a, debug: (message) => from.log.debug(message) },
        silent: _base_system_runtime_js__WEBPACK_IMPORTED_MODULE_1__/* .silentLog */ .a,
    };
    return { ...from, ...place, log: logs[log] };
}
function secretsFor({ secrets }, from, options) {
    if (secrets === 'same')
        return from;
    if (secrets === 'noReferences')
        return { ...from, resolve: () => Promise.reject(new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('it is too early for a reference')) };
    const given = options[secrets];
    if (!given)
        throw new Error(`this mode needs the secret sources "${secrets}"`);
    return given;
}
function execFor({ exec }, from, options) {
    if (exec === 'refuse' || from.exec === 'refuse')
        return 'refuse';
    if (exec !== 'replay')
        return from.exec;
    const { recorded = from.execResults, onUnrecorded = () => 'unknown' } = options;
    return { replay: (call) => recorded.get(call) ?? onUnrecorded() };
}


/***/ }),

/***/ 28389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ek: () => (/* binding */ placesOf),
/* harmony export */   rd: () => (/* binding */ withPlaces),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/** A symbol, so that places follow a record through a spread but stay out of its JSON and its digest. */
const PLACES = Symbol('places');
function placesOf(record) {
    return record[PLACES];
}
function withPlaces(record, places) {
    return Object.assign(record, { [PLACES]: places });
}
/** The place of a record of `spec.ts`, of one of its keys or of an item of that key: the most exact one known. */
function originOf(record, key, index) {
    const places = placesOf(record);
    if (key === undefined)
        return places?.self;
    return (index === undefined ? undefined : places?.items.get(key)?.[index]) ?? places?.keys.get(key) ?? places?.self;
}


/***/ }),

/***/ 41691:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CW: () => (/* binding */ Answers),
/* harmony export */   ii: () => (/* binding */ referencesIn),
/* harmony export */   sm: () => (/* binding */ holdsReference)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_go_boolean_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14675);
/* harmony import */ var _lang_values_origins_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22936);
/* harmony import */ var _lang_values_plain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91171);




const REFERENCE = /ref\+[^+:\s]*:\/\//;
function holdsReference(text) {
    return text.includes('ref+') && REFERENCE.test(text);
}
/** Every string in `value` that holds a reference. As in vals, a key counts only if its own value is a map. */
function referencesIn(value, directory, origin) {
    if (typeof value === 'string')
        return holdsReference(value) ? [{ text: value, directory, origin }] : [];
    if (Array.isArray(value))
        return value.flatMap((item) => referencesIn(item, directory, origin));
    if (!(value instanceof Map))
        return [];
    return [...value].flatMap(([key, item]) => {
        const here = (0,_lang_values_origins_js__WEBPACK_IMPORTED_MODULE_1__/* .valueOriginOf */ .RQ)(value, key) ?? origin;
        const asKey = (item instanceof Map ? referencesIn(key, directory, here) : []).map((reference) => ({
            ...reference,
            standsAs: 'key',
        }));
        return [...asKey, ...referencesIn(item, directory, here)];
    });
}
/** What references stand for, fetched in batches and each only once. */
class Answers {
    #host;
    #inputs;
    #answers = new Map();
    constructor(host, inputs) {
        this.#host = host;
        this.#inputs = inputs;
    }
    /** Under `HELMFILE_DISABLE_VALS` none waits for an answer, so each stays as it is written. */
    unanswered(references) {
        const { env } = this.#host.runtime;
        if (references[0] && (0,_lang_go_boolean_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGoBoolean */ .a)(env.HELMFILE_DISABLE_VALS_STRICT)) {
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('HELMFILE_DISABLE_VALS_STRICT forbids ref+ references', { origin: references[0].origin });
        }
        if ((0,_lang_go_boolean_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGoBoolean */ .a)(env.HELMFILE_DISABLE_VALS))
            return [];
        const open = references.filter((reference) => !this.#answers.has(idOf(reference)));
        return [...new Map(open.map((reference) => [idOf(reference), reference])).values()];
    }
    async fetch(references) {
        const open = this.unanswered(references);
        if (open.length === 0)
            return;
        const results = await this.#host.secrets.resolve(open);
        for (const [index, reference] of open.entries()) {
            this.#inputs.add({ kind: 'reference', text: reference.text });
            this.#answers.set(idOf(reference), (0,_lang_values_plain_js__WEBPACK_IMPORTED_MODULE_2__/* .fromPlain */ .b)(results[index]));
        }
    }
    /** A copy with every fetched reference replaced. */
    fill(value) {
        if (typeof value === 'string')
            return this.#answers.has(value) ? (this.#answers.get(value) ?? null) : value;
        if (Array.isArray(value))
            return value.map((item) => this.fill(item));
        return value instanceof Map ? this.fillMap(value) : value;
    }
    fillMap(values) {
        const filled = new Map();
        for (const [key, item] of values) {
            const spreads = item instanceof Map && this.#answers.has(idOf({ text: key, standsAs: 'key' }));
            for (const [name, value] of spreads ? this.#spread(values, key) : [[key, this.fill(item)]]) {
                filled.set(name, value);
                (0,_lang_values_origins_js__WEBPACK_IMPORTED_MODULE_1__/* .copyOrigin */ .Kr)(values, key, filled, name);
            }
        }
        return filled;
    }
    /** A reference used as a key is replaced by all the entries of the map that it names. */
    #spread(values, key) {
        const answer = this.#answers.get(idOf({ text: key, standsAs: 'key' }));
        if (answer instanceof Map)
            return answer;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('a reference that stands as a key must name a map', { origin: (0,_lang_values_origins_js__WEBPACK_IMPORTED_MODULE_1__/* .valueOriginOf */ .RQ)(values, key) });
    }
}
/** A reference gives text when used as a value and a map when used as a key, so the two are cached apart. */
function idOf({ text, standsAs }) {
    return standsAs === 'key' ? `\0${text}` : text;
}


/***/ }),

/***/ 80617:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ Renderer),
  F: () => (/* binding */ isTemplate)
});

// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/files.js
var files = __webpack_require__(46670);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/glob.js
var glob = __webpack_require__(72095);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/inputs.js
/** What was read, each thing once, in the order of first use. */
class Inputs {
    #byKey = new Map();
    add(input) {
        this.#byKey.set(Object.values(input).join('\0'), input);
    }
    list() {
        return [...this.#byKey.values()];
    }
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/environment.js
var lazy_secrets_environment = __webpack_require__(41193);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/reading.js + 1 modules
var reading = __webpack_require__(12837);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/secrets-file.js
var secrets_file = __webpack_require__(19488);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/references.js
var references = __webpack_require__(41691);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/cannot-read.js
var cannot_read = __webpack_require__(6199);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
// EXTERNAL MODULE: ./lib/base/system/launch.js
var system_launch = __webpack_require__(3656);
// EXTERNAL MODULE: ./lib/lang/go/boolean.js
var go_boolean = __webpack_require__(14675);
// EXTERNAL MODULE: ./lib/lang/go/bytes.js
var bytes = __webpack_require__(87576);
// EXTERNAL MODULE: ./lib/lang/values/limits.js
var limits = __webpack_require__(39735);
// EXTERNAL MODULE: ./lib/lang/values/text-file.js
var text_file = __webpack_require__(14391);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/rendering/template-io.js











const SWITCHES = ['HELMFILE_DISABLE_INSECURE_FEATURES', 'HELMFILE_DISABLE_INSECURE_TEMPLATE_FUNCTIONS'];
/**
 * The files, variables and programs that a template can reach. Its relative paths and commands start in `directory`.
 */
function templateIoIn(directory, outside) {
    const { host, inputs } = outside;
    const read = (path, work) => {
        const absolute = (0,external_node_path_.resolve)(directory, path);
        inputs.add({ kind: 'file', path: absolute });
        return (0,cannot_read/* reading */.h)(path, () => work(absolute));
    };
    const permitted = () => {
        if (host.exec === 'refuse')
            throw new user_error/* UserError */.yo('templates may not run programs or read files at this point');
        const name = SWITCHES.find((variable) => (0,go_boolean/* parseGoBoolean */.a)(host.runtime.env[variable]));
        if (name)
            throw new user_error/* UserError */.yo(`${name} forbids templates to run programs and read files`);
    };
    return {
        variable(name, required) {
            inputs.add({ kind: 'variable', name });
            return host.secrets.variable(name, required);
        },
        exec(command) {
            permitted();
            inputs.add({ kind: 'command', command: command.program });
            const start = () => outside.remembered([command, directory], () => run(command, directory, host.runtime));
            return host.secrets.outputOf?.({ ...command, directory }, start) ?? start();
        },
        readFile(path) {
            permitted();
            return read(path, readContent);
        },
        readDirectory(path) {
            permitted();
            return read(path, readEntries);
        },
        resolvePath: (path) => (0,external_node_path_.resolve)(directory, path),
        kindOfPath: (path) => read(path, paths/* kindOfPath */.Bs),
        fetchSecretValue(text) {
            const value = outside.expanded(text);
            if (typeof value === 'string')
                return value;
            throw new user_error/* UserError */.yo('the reference does not name text', { hint: 'use expandSecretRefs for other types' });
        },
        expandSecretRefs: (values) => outside.expanded(values),
        noteDerived: (given, made) => host.secrets.follow?.(given, made),
        noteNondeterministic: (name) => inputs.add({ kind: 'nondeterministic', name }),
    };
}
/** The first pass of Helmfile 0.x runs no program and reads no file. */
function withoutEffects(io) {
    return { ...io, exec: () => '', readFile: () => '', readDirectory: () => [] };
}
/** 0.x can be told to skip those functions in both passes. */
function skipsEffects({ env }) {
    return (0,go_boolean/* parseGoBoolean */.a)(env.HELMFILE_SKIP_INSECURE_TEMPLATE_FUNCTIONS) ?? false;
}
function readContent(path) {
    return (0,bytes/* fromBytes */.uK)((0,text_file/* readWithinLimit */.Vk)(path));
}
function readEntries(path) {
    return (0,external_node_fs_.readdirSync)(path, { withFileTypes: true }).map((entry) => ({
        name: entry.name,
        isDirectory: entry.isDirectory(),
        size: (0,external_node_fs_.statSync)((0,external_node_path_.join)(path, entry.name), { throwIfNoEntry: false })?.size,
    }));
}
function run({ program, args, input, variables }, directory, runtime) {
    runtime.signal.throwIfAborted();
    if (program === '')
        throw new user_error/* UserError */.yo('the name of the program is empty');
    if ([program, ...args, ...Object.entries(variables).flat()].some((text) => text.includes('\0'))) {
        throw new user_error/* UserError */.yo(`cannot run ${program}: an argument holds a NUL character`);
    }
    const place = { cwd: directory, env: { ...runtime.env, ...variables }, platform: runtime.platform };
    const launch = (0,system_launch/* launchOf */.v)(/[\\/]/.test(program) ? (0,external_node_path_.resolve)(directory, program) : program, args, place);
    const result = (0,external_node_child_process_.spawnSync)(launch.command, launch.args, {
        ...place,
        input: (0,bytes/* toBytes */.ZJ)(input),
        maxBuffer: limits/* valueLimits */.U6.fileBytes,
        ...launch.options,
    });
    if ((0,user_error/* codeOf */.$N)(result.error) === 'ENOBUFS') {
        throw new user_error/* UserError */.yo(`${program} prints more than the limit of ${limits/* valueLimits */.U6.fileBytes / 2 ** 20} MiB`);
    }
    // A program may exit without reading its input; its exit code tells the rest.
    if (result.error && (0,user_error/* codeOf */.$N)(result.error) !== 'EPIPE') {
        const reason = (0,user_error/* codeOf */.$N)(result.error) === 'ENOENT' ? 'it was not found' : result.error.message;
        throw new user_error/* UserError */.yo(`cannot run ${program}: ${reason}`, { cause: result.error });
    }
    if (result.status === 0)
        return (0,bytes/* fromBytes */.uK)(result.stdout);
    // Standard output is left out, since `exec` often fetches a secret.
    const outcome = result.signal ? `was ended by ${result.signal}` : `failed with exit code ${result.status}`;
    const said = result.stderr.toString().trim();
    throw new user_error/* UserError */.yo(`${program} ${outcome}${said && `: ${said}`}`);
}

// EXTERNAL MODULE: ./lib/lang/values/copy.js
var copy = __webpack_require__(81478);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/rendering/wrap-values.js

class WantsCopies extends Error {
}
const CHANGING_FUNCTIONS = [
    'set',
    'unset',
    'merge',
    'mustMerge',
    'mergeOverwrite',
    'mustMergeOverwrite',
    'setValueAtPath',
];
function onOriginals(functions) {
    const guarded = { ...functions };
    for (const name of CHANGING_FUNCTIONS) {
        const original = functions[name];
        if (original)
            guarded[name] = { ...original, run: stop };
    }
    return { functions: guarded, wrapValues: (values) => values };
}
function onCopies(functions, keep) {
    return { functions, wrapValues: (values) => (0,copy/* deepCopy */.A)(values), keep };
}
function stop() {
    throw new WantsCopies();
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/rendering/renderer.js
// Render and replay. The template engine is synchronous, but fetching a secret, decrypting a file and deriving a key
// are not. A template that needs one of these throws; the renderer awaits what was missing, and runs the work again
// from the start. The same happens when a template is about to change a shared map (`wrap-values.ts`).
//
// A replay must not repeat side effects. So the output of each `exec` is recorded, under the call and the number of
// identical calls before it, and a replay takes it from that record.
//
// Example: `{{ exec "./region" (list) }} {{ fetchSecretValue "ref+vault://db#/password" }}`
//   run 1  starts ./region and records its output, then throws at the reference, which is not fetched yet
//          (the renderer fetches it)
//   run 2  takes the output of ./region from the record, finds the secret, and finishes













/** Far more than a real template needs. It stops one that asks for a different reference in each replay. */
const MAX_REPLAYS = 2000;
/** Stops a render that needs secrets which have not been fetched yet. */
class Suspension extends Error {
    references;
    constructor(references) {
        super('a template is waiting for a secret');
        this.references = references;
    }
}
/**
 * Stops a render that has used a random value and is about to run a program. A replay could give the program other
 * arguments and so run it twice. The secrets files are decrypted first, so that they cause no replay.
 */
class Unrepeatable extends Error {
}
/** Imported on demand, since a project without templates should not pay for Sprig. */
const loadEngine = (0,once/* lazy */.R)(async () => {
    const [{ renderTemplate }, { helmfileFunctions }, { waitingForKeys, WantsKey }, { toValue }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(266), __webpack_require__.e(7373), __webpack_require__.e(741)]).then(__webpack_require__.bind(__webpack_require__, 87373)),
        Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(6242), __webpack_require__.e(2847), __webpack_require__.e(266), __webpack_require__.e(4891), __webpack_require__.e(6383)]).then(__webpack_require__.bind(__webpack_require__, 16383)),
        __webpack_require__.e(/* import() */ 8678).then(__webpack_require__.bind(__webpack_require__, 98678)),
        __webpack_require__.e(/* import() */ 6956).then(__webpack_require__.bind(__webpack_require__, 36956)),
    ]);
    const functions = waitingForKeys(helmfileFunctions);
    return { renderTemplate, WantsKey, originals: onOriginals(functions), copies: onCopies(functions, toValue) };
});
function isTemplate(text) {
    return text.includes('{{');
}
/** Renders the templates of one piece of work, such as loading a state, and records what they read. */
class Renderer {
    inputs = new Inputs();
    answers;
    #host;
    #state;
    #purpose;
    #partials = new once/* Once */.a();
    #callCounts = new Map();
    #latestText = '';
    /**
     * `purpose` is part of the key of recorded `exec` output, so that concurrent renders of one helmfile never take each
     * other's.
     */
    constructor(host, state, purpose) {
        this.#host = host;
        this.#state = state;
        this.#purpose = purpose;
        this.answers = new references/* Answers */.CW(host, this.inputs);
    }
    /**
     * Runs `work`, replaying it as described at the top of this file. It must build its template data anew each time.
     * `environment` is the one whose values it reads.
     */
    async run(environment, work) {
        const engine = await loadEngine();
        const callCounts = this.#callCounts;
        let terms = engine.originals;
        let mayDeferSecrets = true;
        const attempt = (guard) => {
            this.#callCounts = new Map(callCounts);
            const { wrapValues, keep } = terms;
            const defersSecrets = mayDeferSecrets && (0,lazy_secrets_environment/* closedFilesOf */.z3)(environment).length > 0;
            return work(this.#renderWith(engine.renderTemplate, terms, defersSecrets), (values) => guard(wrapValues(values)), keep);
        };
        for (let replays = 0; replays < MAX_REPLAYS; replays++) {
            try {
                return await (0,reading/* readingValues */.N)(environment, attempt);
            }
            catch (error) {
                if (error instanceof WantsCopies)
                    terms = engine.copies;
                else if (error instanceof Suspension)
                    await this.answers.fetch(error.references);
                else if (error instanceof engine.WantsKey)
                    await error.make(this.#latestText);
                else if (error instanceof Unrepeatable) {
                    mayDeferSecrets = false;
                    await (0,secrets_file/* openIfPossible */.Hp)((0,lazy_secrets_environment/* closedFilesOf */.z3)(environment));
                }
                else
                    throw error;
            }
        }
        throw new user_error/* UserError */.yo(`a template of ${this.#state.path} asks for more than ${MAX_REPLAYS} secrets one by one`);
    }
    #renderWith(renderTemplate, { functions }, defersSecrets) {
        const outside = {
            host: this.#host,
            inputs: this.inputs,
            remembered: (call, run) => {
                if (defersSecrets && this.inputs.list().some(({ kind }) => kind === 'nondeterministic'))
                    throw new Unrepeatable();
                return this.#remembered(call, run);
            },
            expanded: (value) => this.#expanded(value),
        };
        const skipped = this.#state.dialect === 'v0' && skipsEffects(this.#host.runtime);
        return (source, data, directory, pass) => {
            if (!isTemplate(source.text))
                return source;
            this.#latestText = source.text;
            const io = templateIoIn(directory, outside);
            return renderTemplate(source, data, {
                functions,
                io: pass || skipped ? withoutEffects(io) : io,
                partials: this.#partialsIn(directory),
                dialect: this.#state.yamlRules,
                lenient: pass !== undefined,
                deterministic: this.#host.deterministic,
            });
        };
    }
    #partialsIn(directory) {
        return this.#partials.get(directory, () => (0,glob/* expandGlob */.h)(directory, '_*.tpl').map((path) => {
            this.inputs.add({ kind: 'file', path });
            return (0,source/* sourceOf */.vz)((0,files/* readNamedFile */.wh)(path, undefined));
        }));
    }
    #remembered(call, run) {
        const name = (0,digest/* digestOf */.ol)([this.#state.path, this.#state.occurrence, this.#purpose, call]);
        const count = this.#callCounts.get(name) ?? 0;
        this.#callCounts.set(name, count + 1);
        const key = `${name}#${count}`;
        const { exec, execResults } = this.#host;
        if (typeof exec === 'object')
            return exec.replay(key);
        const output = execResults.get(key) ?? run();
        execResults.set(key, output);
        return output;
    }
    #expanded(value) {
        const open = this.answers.unanswered((0,references/* referencesIn */.ii)(value, this.#state.directory, undefined));
        if (open.length > 0)
            throw new Suspension(open);
        return this.answers.fill(value);
    }
}


/***/ }),

/***/ 97511:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H7: () => (/* binding */ environmentObject),
/* harmony export */   S5: () => (/* binding */ stateData),
/* harmony export */   YK: () => (/* binding */ releaseData),
/* harmony export */   eK: () => (/* binding */ purposeOf)
/* harmony export */ });
/* harmony import */ var _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54840);
/* harmony import */ var _lang_values_merge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78171);
/* harmony import */ var _lazy_secrets_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41193);



function environmentObject(environment, wrapValues) {
    return objectOf((0,_lazy_secrets_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .current */ .ss)(environment), wrapValues);
}
function objectOf(environment, wrapValues) {
    return new _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_0__/* .GoStruct */ .On('environment.Environment', {
        Name: environment.name,
        KubeContext: environment.kubeContext,
        Values: wrapValues(environment.values),
        Defaults: wrapValues(environment.defaults),
        CLIOverrides: wrapValues(environment.overrides),
    });
}
/** For a part of a helmfile and for a state values file. */
function stateData(context, merged, namespace, wrapValues) {
    const environment = (0,_lazy_secrets_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .current */ .ss)(context);
    const overridden = environment.overrides.size > 0 && (0,_lang_values_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeIndexed */ .UT)(environment.values, environment.overrides);
    const values = wrapValues(merged);
    return new _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_0__/* .GoStruct */ .On('*state.EnvironmentTemplateData', {
        Environment: objectOf(overridden ? { ...environment, values: overridden } : environment, wrapValues),
        Namespace: namespace,
        Values: values,
        StateValues: values,
    });
}
/**
 * The data of release templates and values files. All releases given to the returned function share `values`, which
 * must have been through `wrapValues`.
 */
function releaseData(state, values, wrapValues) {
    const environment = environmentObject(state.environment, wrapValues);
    return (release) => new _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_0__/* .GoStruct */ .On('state.releaseTemplateData', {
        Environment: environment,
        Release: new _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_0__/* .GoStruct */ .On('state.releaseTemplateDataRelease', {
            Name: release.name ?? '',
            Namespace: release.namespace ?? '',
            Labels: (0,_lang_template_datum_js__WEBPACK_IMPORTED_MODULE_0__/* .stringMap */ .Qi)(Object.entries(release.labels ?? {})),
            Chart: release.chart ?? '',
            ChartVersion: release.version ?? '',
            KubeContext: release.kubeContext ?? '',
        }),
        Values: values,
        StateValues: values,
        KubeContext: state.spec.kubeContext ?? '',
        Namespace: state.spec.namespace ?? '',
        Chart: state.spec.chart ?? '',
    });
}
/** Sets a release's templates apart from those of the state's other releases, even one with the same ID. */
function purposeOf(work, { id, origin }) {
    return `${work} of ${id} at ${origin.offset}`;
}


/***/ }),

/***/ 59211:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hc: () => (/* binding */ mayMatchAny),
/* harmony export */   Pl: () => (/* binding */ parseSelector),
/* harmony export */   U1: () => (/* binding */ contradict),
/* harmony export */   _I: () => (/* binding */ matchesAny)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);


const TERM = /^([\w./+-]+)(!?)=([\w./+-]+)$/;
function parseSelector(text) {
    return text.split(',').map((term) => {
        const [, label, negation, value] = TERM.exec(term) ?? [];
        if (label && value)
            return { label, value, negated: negation === '!' };
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`"${term}" is not a valid selector`, {
            hint: 'write label=value or label!=value, with only letters, digits and _ . / + - on each side',
        });
    });
}
/**
 * Several selectors are alternatives, and none at all matches everything. Unless a release has a label of that name,
 * `dir` matches the `folder` of its helmfile and every folder above it.
 */
function matchesAny(selectors, labels, folder) {
    const isBelow = (wanted) => {
        const prefix = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(`${wanted}/`);
        return prefix === './' ? !`${folder}/`.startsWith('../') : `${folder}/`.startsWith(prefix);
    };
    const holds = ({ label, value, negated }) => (label === 'dir' && labels.dir === undefined ? isBelow(value) : labels[label] === value) !== negated;
    return selectors.length === 0 || selectors.some((terms) => terms.every(holds));
}
/** For a release of whose labels only some are known. */
function mayMatchAny(selectors, known) {
    const decidable = selectors.map((terms) => terms.filter(({ label }) => Object.hasOwn(known, label)));
    return matchesAny(decidable, known);
}
/** Whether no release can match both lists: each pair of selectors asks for different values of one label. */
function contradict(some, others) {
    if (some.length === 0 || others.length === 0)
        return false;
    const wanted = (terms) => terms.filter(({ label, negated }) => !negated && label !== 'dir');
    const clash = (a, b) => a.some((x) => b.some((y) => x.label === y.label && x.value !== y.value));
    return some.map(wanted).every((a) => others.map(wanted).every((b) => clash(a, b)));
}


/***/ })

};
//# sourceMappingURL=pipeline-helmfile-format-release-keys.3136.js.map
