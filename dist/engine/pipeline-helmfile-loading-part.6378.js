export const id = 6378;
export const ids = [6378];
export const modules = {

/***/ 2179:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ booleanOf),
/* harmony export */   e: () => (/* binding */ decodeRecord)
/* harmony export */ });
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62847);
/* harmony import */ var _lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27160);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28389);





/** Reads a record strictly. The result matches the interface in `spec.ts` that `shape` describes. */
function decodeRecord(node, shape, decoding) {
    const record = {};
    const places = { self: node.origin, keys: new Map(), items: new Map() };
    for (const { key: keyNode, value } of entriesOfRecord(node, shape)) {
        const { text: name, origin } = keyNode;
        const key = findKey(name, origin, shape, decoding);
        if (!key || (0,_lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__/* .isNullNode */ .uc)(value))
            continue;
        const decoded = decode(value, key.shape, name, decoding);
        if (key.ignored && decoded !== 0)
            decoding.warn(key.ignored, `${name} is ignored: ${key.ignored}`, origin);
        if (decoded === undefined || (key.ignored && !Object.hasOwn(shape.keys, name)))
            continue;
        record[name] = decoded;
        places.keys.set(name, origin);
        if (key.shape.type !== 'list')
            continue;
        places.items.set(name, itemsOf(value, key.shape, decoding).map((item) => item.origin));
    }
    return (0,_places_js__WEBPACK_IMPORTED_MODULE_3__/* .withPlaces */ .rd)(record, places);
}
/** As go-yaml reads a boolean key, which takes `yes` and `off` even in quotes, but not a quoted `true`. */
function booleanOf(node, rules) {
    if (node.kind !== 'scalar')
        return undefined;
    const value = (0,_lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__/* .scalarValue */ .Um)(node, rules);
    return typeof value === 'boolean' ? value : _lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__/* .oldBooleans */ .Z7.get(node.text);
}
function entriesOfRecord(node, shape) {
    if (node.kind === 'mapping')
        return node.entries;
    if ((0,_lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__/* .isNullNode */ .uc)(node))
        return [];
    if (node.kind === 'scalar' && shape.shorthand)
        return [{ key: { ...node, text: shape.shorthand }, value: node }];
    throw mismatch(node, shape.title === 'helmfile' ? 'a helmfile' : `this ${shape.title}`, 'a map');
}
function findKey(name, origin, shape, decoding) {
    if (Object.hasOwn(shape.keys, name))
        return shape.keys[name];
    if (shape.legacyKeys && Object.hasOwn(shape.legacyKeys, name)) {
        decoding.onLegacyKey(name, origin);
        return shape.legacyKeys[name];
    }
    if (decoding.lenient)
        return undefined;
    const anchorHint = shape.title === 'helmfile' ? 'YAML anchors can stand under templates or values' : undefined;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`unknown key "${name}" in ${shape.title}`, {
        origin,
        hint: (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .Z)(name, Object.keys(shape.keys)) ?? anchorHint,
    });
}
function decode(node, shape, name, decoding) {
    switch (shape.type) {
        case 'text':
            return decodeText(node, name) || (shape.keepsEmpty ? '' : undefined);
        case 'boolean':
            return booleanOf(node, decoding.rules) ?? refuse(node, name, 'true or false');
        case 'integer':
            return Math.trunc(decodeNumber(node, name, decoding));
        case 'number':
            return decodeNumber(node, name, decoding);
        case 'any':
            return (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeToValue */ .ZI)(node, decoding.rules);
        case 'entry':
            return decodeEntry(node, decoding);
        case 'list':
            return decodeList(node, shape, name, decoding);
        case 'labels':
            return Object.fromEntries(mapEntries(node, name, (value, label) => decodeText(value, label)));
        case 'named':
            return new Map(mapEntries(node, name, (value) => decodeRecord(value, shape.of, decoding)));
        case 'record':
            return decodeRecord(node, shape, decoding);
        case 'either':
            return decode(node, node.kind === 'sequence' ? shape.list : shape.map, name, decoding);
    }
}
/** Any scalar counts as its source text, so that version `1.10` keeps its zero. */
function decodeText(node, name) {
    if (node.kind !== 'scalar')
        return refuse(node, name, 'text');
    return (0,_lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__/* .isNullNode */ .uc)(node) ? '' : node.text;
}
function decodeNumber(node, name, { rules }) {
    const value = node.kind === 'scalar' ? (0,_lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__/* .scalarValue */ .Um)(node, rules) : undefined;
    const isNumber = typeof value === 'bigint' || (typeof value === 'number' && Number.isFinite(value));
    return isNumber ? Number(value) : refuse(node, name, 'a number');
}
function decodeEntry(node, { rules }) {
    const { origin } = node;
    const value = (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeToValue */ .ZI)(node, rules);
    if (typeof value === 'string')
        return { kind: 'path', path: value, origin };
    return value instanceof Map ? { kind: 'inline', values: value, origin } : { kind: 'invalid', value, origin };
}
function decodeList(node, shape, name, decoding) {
    if (node.kind !== 'sequence') {
        if (!shape.single)
            refuse(node, name, 'a list');
        if (shape.single === 'deprecated')
            decoding.warn(name, `${name} should be a list`, node.origin);
    }
    const label = `each item of ${name}`;
    return itemsOf(node, shape, decoding).map((item) => shape.of.type === 'text' ? decodeText(item, label) : decode(item, shape.of, label, decoding));
}
function itemsOf(node, { of }, { rules }) {
    if (node.kind !== 'sequence')
        return [node];
    const keepsNull = of.type === 'any' || of.type === 'entry' || (of.type === 'text' && rules === 'v2');
    return keepsNull ? node.items : node.items.filter((item) => !(0,_lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__/* .isNullNode */ .uc)(item));
}
function mapEntries(node, name, read) {
    if (node.kind !== 'mapping')
        return refuse(node, name, 'a map');
    return node.entries.map(({ key, value }) => [key.text, read(value, key.text)]);
}
function refuse(node, name, expected) {
    throw mismatch(node, name, expected);
}
/** The value itself is left out, since a template may have put a secret there. */
function mismatch(node, name, expected) {
    const found = { scalar: 'this text', sequence: 'a list', mapping: 'a map' }[node.kind];
    const isQuoted = node.kind === 'scalar' && node.style === 'quoted' && /^(true|false|-?\d+)$/.test(node.text);
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${name} must be ${expected}, not ${found}`, {
        origin: node.origin,
        hint: isQuoted && !expected.includes('map') && !expected.includes('list') ? 'remove the quotes' : undefined,
    });
}


/***/ }),

/***/ 96340:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rs: () => (/* binding */ INHERITABLE_KEYS),
/* harmony export */   XU: () => (/* binding */ environmentShape),
/* harmony export */   vD: () => (/* binding */ MERGE_STRATEGIES),
/* harmony export */   z: () => (/* binding */ stateShape)
/* harmony export */ });
/* harmony import */ var _release_keys_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22369);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63020);


const MERGE_STRATEGIES = ['override', 'fallback'];
const INHERITABLE_KEYS = [
    'repositories',
    'helmDefaults',
    'commonLabels',
    'apiVersions',
    'kubeVersion',
    'templates',
    'environments',
];
const repository = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1)('repository', {
    name: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The first part of repository/chart.'),
    url: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('Its address. For an OCI registry, leave out the scheme.'),
    caFile: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The certificate authority to trust.'),
    certFile: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('A client certificate.'),
    keyFile: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The key of the client certificate.'),
    username: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('By default a variable: MY_REPO_USERNAME for the repository my-repo.'),
    password: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('By default a variable: MY_REPO_PASSWORD for the repository my-repo.'),
    registryConfig: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('A file with registry credentials.'),
    managed: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['acr'], 'Let the Azure command line add the repository.'),
    oci: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('It is an OCI registry.'),
    verify: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('Check the signature of its charts.'),
    keyring: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The keys that verify checks against.'),
    passCredentials: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('Send the credentials to other hosts too.'),
    skipTLSVerify: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Do not check the server's certificate."),
    plainHttp: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('Reach the OCI registry without TLS.'),
});
const environmentShape = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1)('environment', {
    values: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)('Files, globs, URLs or inline maps. A .gotmpl file is rendered and an .hcl file evaluated.'),
    secrets: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .texts */ .Te)('Encrypted files, globs or URLs. They beat values.'),
    kubeContext: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The context for releases that name none.'),
    missingFileHandler: _release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .missingFileHandler */ .tV,
    missingFileHandlerConfig: _release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .missingFileHandlerConfig */ .pK,
    mergeStrategy: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(MERGE_STRATEGIES, 'Whether later entries of values win (override) or earlier ones (fallback).'),
});
const subHelmfile = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1)('sub-helmfile', {
    path: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('A file, folder, glob or URL.'),
    selectors: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .texts */ .Te)("Replace the parent's selectors. An empty list selects everything."),
    selectorsInherited: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Use the parent's selectors."),
    inherits: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)({ type: 'text', choices: INHERITABLE_KEYS }), 'Keys that it takes from the parent.'),
    values: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)('State values that beat its own.'),
}, { shorthand: 'path' });
const llm = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1)('llm', {
    baseURL: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The endpoint.'),
    apiKey: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The key for the endpoint.'),
    model: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The name of the model.'),
    timeout: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('A duration, such as 60s.'),
    maxTokens: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)('The longest answer.'),
    temperature: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)({ type: 'number' }, 'The sampling temperature.'),
});
const releases = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseShape */ .d1), 'The releases to deploy.');
const stateShape = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1)('helmfile', {
    filepath: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('Only in the output of hf build.', { alwaysPrinted: true }),
    helmBinary: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The helm to run.'),
    kustomizeBinary: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The kustomize to run.'),
    values: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)('Default state values: files or inline maps.'),
    environments: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)({ type: 'named', of: environmentShape }, 'State values by environment.'),
    bases: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .texts */ .Te)('Helmfiles that are merged in first. This one wins over them.'),
    helmDefaults: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)(_release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .helmDefaultsShape */ .Ql, 'Settings for every release.'),
    helmfiles: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(subHelmfile), 'Helmfiles to deploy before this one.'),
    kubeContext: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('Forces the context of every release.'),
    namespace: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('Forces the namespace of every release.'),
    chart: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('Forces the chart of every release.'),
    repositories: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(repository), 'Chart repositories and OCI registries.'),
    commonLabels: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)({ type: 'labels' }, 'Labels for every release.'),
    releases,
    llm: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)(llm, "Settings of Helmfile's doctor command.", { ignored: 'hf sends nothing to a language model' }),
    apiVersions: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .texts */ .Te)('For releases that set no apiVersions.'),
    kubeVersion: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('For releases that set no kubeVersion.'),
    hooks: _release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .hooks */ .JL,
    templates: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)({ type: 'named', of: _release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseShape */ .d1 }, 'Partial releases to inherit.', { alwaysPrinted: true }),
    defaultInherit: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .TEXT */ .a$, 'allowed'), 'Templates that every release inherits.'),
    missingFileHandler: _release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .missingFileHandler */ .tV,
    missingFileHandlerConfig: _release_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .missingFileHandlerConfig */ .pK,
    lockFilePath: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The lock file, relative to the helmfile.'),
    renderedvalues: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .key */ .Eb)({ type: 'any' }, 'Only in the output of hf build.'),
}, { legacyKeys: { charts: releases, context: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('The default kubeContext.') } });


/***/ }),

/***/ 16378:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ attemptLoad),
  g: () => (/* binding */ loadProject)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/describe.js + 1 modules
var describe = __webpack_require__(8876);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
// EXTERNAL MODULE: ./lib/lang/values/text-file.js
var text_file = __webpack_require__(14391);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/command-line-path.js
var command_line_path = __webpack_require__(88351);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/url-credentials.js
var url_credentials = __webpack_require__(30031);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/files.js
var helmfile_files = __webpack_require__(46670);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/attempt.js




/**
 * One try at loading a project by one dialect's rules. Its messages are held back, since a try with the other dialect
 * may replace it.
 */
class Attempt {
    options;
    dialect;
    yamlRules;
    environment;
    host;
    skippedStates = [];
    namedFiles = [];
    filesRead = new Set();
    declaredEnvironments = new Set();
    /** Plain helmfiles that hold `{{` but were not rendered. */
    unrendered = new Set();
    /** Values files that are no templates, by path. Sub-helmfiles often share them. */
    parsedValues = new once/* Once */.a();
    doubts = [];
    clue;
    /** The first place that Helmfile 0.x would render differently. */
    ambiguity;
    /** Why the first pass of 0.x could not load a part's values, if that part then failed. */
    environmentFailure;
    #files = new once/* Once */.a();
    #loads = new Map();
    #messages = new Map();
    constructor(options, dialect, host) {
        const { runtime } = host;
        const wantsV3 = runtime.env.HELMFILE_GO_YAML_V3;
        this.options = options;
        this.dialect = dialect;
        this.yamlRules = (dialect === 'v0' ? wantsV3 !== 'true' : wantsV3 === 'false') ? 'v2' : 'v3';
        this.environment = options.environment || 'default';
        const log = {
            debug: (message) => runtime.log.debug(message),
            info: (message) => this.#hold(message, (real) => real.info(message)),
            warn: (message, origin) => this.warnOnce(`${origin?.file.path}: ${message}`, message, origin),
            error: (message, origin) => runtime.log.error(message, origin),
            live: (lines) => runtime.log.live(lines),
        };
        this.host = { ...host, runtime: { ...runtime, log } };
    }
    read(path, origin) {
        const file = this.#files.get(path, () => (0,helmfile_files/* readNamedFile */.wh)(path, origin));
        this.filesRead.add(file);
        return file;
    }
    /** Notes whether a file that a helmfile names was found, and gives its matches back. */
    noteMatches({ location, directory }, paths) {
        const isRemote = this.host.remote.isRemote(location);
        const name = isRemote ? (0,url_credentials/* withoutCredentials */.ri)(location) : (0,external_node_path_.resolve)(directory, location);
        this.namedFiles.push({ location: name, isRemote, exists: paths.length > 0 });
        return paths;
    }
    /** How often this helmfile was loaded before. */
    countLoad(path) {
        const count = this.#loads.get(path) ?? 0;
        this.#loads.set(path, count + 1);
        return count;
    }
    /** Records that the error about to be thrown might not be an error in Helmfile 0.x. */
    suspectLegacy(certain, origin) {
        if (!this.clue?.certain)
            this.clue = { certain, origin };
    }
    doubt(doubt, origin) {
        this.doubts.push(doubt);
        this.warnOnce(doubt.message, doubt.message, origin);
    }
    warnOnce(topic, message, origin) {
        this.#hold(topic, (log) => log.warn(message, origin));
    }
    flushMessages(log) {
        for (const write of this.#messages.values())
            write(log);
    }
    #hold(topic, write) {
        if (!this.#messages.has(topic))
            this.#messages.set(topic, write);
    }
}

// EXTERNAL MODULE: ./lib/lang/values/merge.js
var merge = __webpack_require__(78171);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/set-syntax.js
var set_syntax = __webpack_require__(24173);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/value-path.js
var value_path = __webpack_require__(85794);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/command-line-values.js




/**
 * In the string form a comma ends a value only before another `path=` or at the very end, so `a=x,y,b=z` gives `a` the
 * text `x,y`. A value may stand in quotes, which keep all of its commas and stay part of it.
 */
const STRING_ASSIGNMENT = /(?:,|^)\s*([^\s=,]+)=((?:['"][^'"]*['"])?.*?)(?=,[\s,]*(?:[^\s=,]+=|$)|$)/gs;
/** The state values of `--state-values-set-string` and `--state-values-set`. The latter win. */
function commandLineValues(options) {
    const strings = new Map();
    for (const argument of options.stateValuesSetString ?? []) {
        const assignments = [...argument.matchAll(STRING_ASSIGNMENT)];
        const hasRest = /[^\s,]/.test(argument.replace(STRING_ASSIGNMENT, ''));
        if (assignments.length === 0 || hasRest)
            throw notAnAssignment('--state-values-set-string');
        for (const [, path = '', text] of assignments)
            if (text)
                (0,value_path/* setValueAt */.xK)(strings, (0,value_path/* parseValuePath */.gI)(path), text);
    }
    const typed = new Map();
    for (const assignment of options.stateValuesSet?.flatMap((argument) => argument.split(',')) ?? []) {
        const equals = assignment.indexOf('=');
        if (equals < 1)
            throw notAnAssignment('--state-values-set');
        (0,value_path/* setValueAt */.xK)(typed, (0,value_path/* parseValuePath */.gI)(assignment.slice(0, equals)), (0,set_syntax/* typedValue */.iG)(assignment.slice(equals + 1)));
    }
    return (0,merge/* mergeSparse */.hx)(strings, typed);
}
/** The message does not quote the text, which may be the rest of a password that holds a comma. */
function notAnAssignment(flag) {
    return new user_error/* UserError */.yo(`${flag} takes path=value, with commas between several`, {
        hint: 'pass a value that holds a comma with --state-values-file',
    });
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/places.js
var helmfile_places = __webpack_require__(28389);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/rendering/renderer.js + 3 modules
var rendering_renderer = __webpack_require__(80617);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/values-text.js
var values_text = __webpack_require__(54839);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/dialects.js



/** To Helmfile 1 it is a comment in a plain `.yaml`. 0.x renders the file, and may drop or repeat what follows. */
const BLOCK_IN_COMMENT = /#.*\{\{-?\s*(if|range|with)\b/;
/** A word that is false in 0.x, and in Helmfile 1 a text, which a template takes for true. */
const OLD_FALSE = /: +(n|no|off) *($|[#,}])/im;
/** A place that may give other releases by the rules of 0.x. Most projects have none, and are loaded only once. */
function ambiguityOf({ ambiguity, unrendered, filesRead }) {
    const branches = [...filesRead].some(({ path, text }) => (0,values_text/* isRenderedByName */.we)(path) && (0,rendering_renderer/* isTemplate */.F)(text));
    return (ambiguity ?? firstMatch(unrendered, BLOCK_IN_COMMENT) ?? (branches ? firstMatch(filesRead, OLD_FALSE) : undefined));
}
/**
 * Where a layer sets a key that the bases below it set too, if that key can decide which releases there are. In 0.x the
 * lower layer keeps such a key.
 */
function contestedKey(lower, upper, environment) {
    const differ = (first, second) => first && second && first !== second;
    const { values, secrets, kubeContext } = upper.environments?.get(environment) ?? {};
    const fillsEnvironment = values?.length || secrets?.length || kubeContext;
    if (fillsEnvironment && lower.environments?.has(environment))
        return (0,helmfile_places/* originOf */.yv)(upper, 'environments');
    if ([...(upper.templates?.keys() ?? [])].some((name) => lower.templates?.has(name)))
        return (0,helmfile_places/* originOf */.yv)(upper, 'templates');
    if (differ(lower.helmDefaults?.kubeContext, upper.helmDefaults?.kubeContext))
        return (0,helmfile_places/* originOf */.yv)(upper, 'helmDefaults');
    const key = ['namespace', 'kubeContext'].find((name) => differ(lower[name], upper[name]));
    return key && (0,helmfile_places/* originOf */.yv)(upper, key);
}
/** The releases that only one of the two dialects would install. */
function differingReleases(current, legacy) {
    const [now, then] = [installedIn(current), installedIn(legacy)];
    const onlyIn = (own, other, verdict) => [...own]
        .filter(([id]) => !other.has(id))
        .map(([id, name]) => ({
        name,
        message: `Helmfile 0.x ${verdict.replace('%', () => id)}: choose with --dialect v0 or v1`,
    }));
    return [
        ...onlyIn(then, now, 'would install %, and Helmfile 1, whose rules apply here, does not'),
        ...onlyIn(now, then, 'would not install %, and Helmfile 1, whose rules apply here, does'),
    ];
}
function installedIn({ states }) {
    const releases = states.flatMap((state) => state.releases).filter(({ enabled, installed }) => enabled && installed);
    return new Map(releases.map(({ id, name }) => [id, name]));
}
function firstMatch(files, pattern) {
    const file = [...files].find(({ text }) => pattern.test(text));
    return file && { file, offset: file.text.search(pattern) };
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/loading/discover.js
var discover = __webpack_require__(383);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/loading/layers.js
var loading_layers = __webpack_require__(48094);
// EXTERNAL MODULE: ./lib/base/errors/source.js
var errors_source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/lang/values/sorted-offsets.js
var sorted_offsets = __webpack_require__(71647);
// EXTERNAL MODULE: ./lib/lang/yaml/parse.js + 5 modules
var parse = __webpack_require__(62847);
// EXTERNAL MODULE: ./lib/lang/yaml/pasted.js
var pasted = __webpack_require__(53525);
// EXTERNAL MODULE: ./lib/lang/yaml/scalar.js
var scalar = __webpack_require__(27160);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/format/decode.js
var decode = __webpack_require__(2179);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/format/helmfile-keys.js
var helmfile_keys = __webpack_require__(96340);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/format/merge.js

const REPLACE = { lists: 'replace', winner: 'later' };
const APPEND = { lists: 'append', winner: 'later' };
/** Merges two records of the same schema, along with where each key was written. Neither is changed. */
function mergeRecords(earlier, later, shape, rule) {
    const [before, after] = [(0,helmfile_places/* placesOf */.ek)(earlier), (0,helmfile_places/* placesOf */.ek)(later)];
    const merged = { ...earlier };
    const keys = new Map(before?.keys);
    const items = new Map(before?.items);
    for (const [name, upper] of Object.entries(later)) {
        const key = shape.keys[name];
        if (!key || upper === undefined)
            continue;
        const lower = merged[name];
        const value = lower === undefined ? upper : mergeValues(lower, upper, key.shape, rule);
        merged[name] = value;
        if (value === lower)
            continue;
        const origin = after?.keys.get(name);
        if (origin)
            keys.set(name, origin);
        const kept = value === upper ? [] : (items.get(name) ?? []);
        if (Array.isArray(value))
            items.set(name, [...kept, ...(after?.items.get(name) ?? [])]);
    }
    const self = after?.self ?? before?.self;
    return (0,helmfile_places/* withPlaces */.rd)(merged, self && { self, keys, items });
}
/** The casts are safe: both values were decoded by this same schema. */
function mergeValues(lower, upper, shape, rule) {
    const [loser, winner] = rule.winner === 'later' ? [lower, upper] : [upper, lower];
    switch (shape.type) {
        case 'list': {
            const [first, second] = [lower, upper];
            if (second.length === 0)
                return first;
            return rule.lists === 'append' ? [...first, ...second] : second;
        }
        case 'labels':
            return { ...loser, ...winner };
        case 'named':
            return new Map([...loser, ...winner]);
        case 'record':
            return mergeRecords(lower, upper, shape, rule);
        default:
            return winner || loser;
    }
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/rendering/template-data.js
var template_data = __webpack_require__(97511);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/format/choices.js
var choices = __webpack_require__(83561);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/environment.js
var lazy_secrets_environment = __webpack_require__(41193);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/secrets-file.js
var secrets_file = __webpack_require__(19488);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/scope.js
function readInScope({ attempt, renderer }, path, origin) {
    renderer.inputs.add({ kind: 'file', path });
    return attempt.read(path, origin);
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/values-list.js










/** Merges a list of state values. HCL files come after all others, wherever they stand. */
async function loadValuesList(list, scope) {
    return (await loadValuesWithSecretHcl(list, [], scope))();
}
/**
 * Encrypted HCL files are evaluated together with the list's plain ones. So until all of them are decrypted, the
 * returned function gives the values without any HCL file.
 */
async function loadValuesWithSecretHcl(list, secretHcl, scope) {
    const hclFiles = [];
    let merged = new Map();
    const plus = (values) => list.fallback ? (0,merge/* mergeSparse */.hx)(values, merged) : (0,merge/* mergePlain */.hY)(merged, values);
    for (const entry of list.entries) {
        if (entry.kind === 'invalid')
            (0,helmfile_files/* refuseEntry */.n6)(entry);
        if (entry.kind === 'inline')
            merged = plus(entry.values);
        if (entry.kind !== 'path')
            continue;
        const { path: location, origin } = entry;
        const { handler, ignoreMissingRef } = list;
        const wanted = {
            location,
            origin,
            directory: scope.directory,
            role: 'state values file',
            handler,
            ignoreMissingRef,
        };
        for (const path of scope.attempt.noteMatches(wanted, await (0,helmfile_files/* locate */.x5)(wanted, scope.attempt.host))) {
            if (path.endsWith('.hcl'))
                hclFiles.push((0,errors_source/* sourceOf */.vz)(readInScope(scope, path, origin)));
            else
                merged = plus(await loadValuesFile(path, origin, list.context, list.fallback ? merged : undefined, scope));
        }
    }
    if (hclFiles.length + secretHcl.length === 0)
        return () => merged;
    const [{ evaluateHclFiles }, { evaluateWithGuesses }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(266), __webpack_require__.e(5299)]).then(__webpack_require__.bind(__webpack_require__, 25299)),
        __webpack_require__.e(/* import() */ 915).then(__webpack_require__.bind(__webpack_require__, 90915)),
    ]);
    const complete = (0,once/* lazy */.R)(() => {
        const files = [...secretHcl.flatMap(({ plain }) => plain ?? []), ...hclFiles];
        const guessers = secretHcl.flatMap(({ guesser }) => guesser ?? []);
        return plus(guessers.length > 0 ? evaluateWithGuesses(files, guessers, evaluateHclFiles) : evaluateHclFiles(files));
    });
    return () => (secretHcl.every(({ isOpen }) => isOpen) ? complete() : merged);
}
function parseStateValues(source, { attempt }) {
    try {
        return (0,values_text/* parseValues */.Qc)(source, attempt.yamlRules, { keys: 'refuse-nested' });
    }
    catch (error) {
        // The older YAML library forgives more, such as a key that is given twice.
        if (error instanceof user_error/* UserError */.yo)
            attempt.suspectLegacy(false, error.origin);
        throw error;
    }
}
async function loadValuesFile(path, origin, context, earlier, scope) {
    const { attempt, renderer } = scope;
    const source = (0,errors_source/* sourceOf */.vz)(readInScope(scope, path, origin));
    try {
        if (!(0,values_text/* isRenderedByName */.we)(path))
            return attempt.parsedValues.get(path, () => parseStateValues(source, scope));
        const renderWith = (values) => renderer.run(context, (render, wrapValues) => render(source, (0,template_data/* stateData */.S5)(context, values(), '', wrapValues), (0,external_node_path_.dirname)(path)));
        const known = () => {
            const values = (0,loading_layers/* mergedValues */.T)(context, attempt.dialect);
            return earlier ? (0,merge/* mergePlain */.hY)(earlier, values) : values;
        };
        // 0.x gives these files an empty `.Values`. One that cannot do without was written for a later version.
        const rendered = attempt.dialect === 'v0'
            ? await renderWith(() => new Map()).catch(() => renderWith(known))
            : await renderWith(known);
        return parseStateValues(rendered, scope);
    }
    catch (error) {
        throw (0,user_error/* within */.ux)(error, 'in a values file named at', origin);
    }
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/environment.js









/** `context` with the values that one part declares laid over it: its environment's, then its top-level ones. */
async function loadEnvironment(part, context, scope) {
    const { dialect } = scope.attempt;
    const declared = part.environments?.get(context.name) ?? {};
    (0,choices/* checkChoice */.i)('mergeStrategy', declared.mergeStrategy, helmfile_keys/* MERGE_STRATEGIES */.vD, (0,helmfile_places/* originOf */.yv)(declared, 'mergeStrategy'));
    const files = await secretsFilesIn(declared, part, scope);
    const list = {
        entries: declared.values ?? [],
        context,
        handler: declared.missingFileHandler,
        ignoreMissingRef: (declared.missingFileHandlerConfig ?? part.missingFileHandlerConfig)?.ignoreMissingGitBranch,
        fallback: declared.mergeStrategy === 'fallback',
    };
    const listed = await loadValuesWithSecretHcl(list, files.filter(({ isHcl }) => isHcl), scope);
    const defaults = await loadValuesList({ entries: part.values ?? [], context }, scope);
    const ownContext = declared.kubeContext ?? '';
    return (0,lazy_secrets_environment/* withLazySecrets */.AT)([...(0,lazy_secrets_environment/* secretsFilesOf */.me)(context), ...files], () => {
        const lower = (0,lazy_secrets_environment/* current */.ss)(context);
        const own = files.flatMap(({ values }) => values ?? []).reduce(merge/* mergePlain */.hY, listed());
        return {
            ...lower,
            kubeContext: dialect === 'v0' ? ownContext || lower.kubeContext : lower.kubeContext || ownContext,
            values: (0,loading_layers/* overlayValues */.nL)(lower.values, own, dialect),
            defaults: defaults.size > 0 ? (0,merge/* mergePlain */.hY)(lower.defaults, defaults) : lower.defaults,
        };
    });
}
async function secretsFilesIn(declared, part, scope) {
    const { attempt, renderer, directory } = scope;
    const handler = declared.missingFileHandler ?? part.missingFileHandler;
    const ignoreMissingRef = (declared.missingFileHandlerConfig ?? part.missingFileHandlerConfig)?.ignoreMissingGitBranch;
    const parse = (source) => parseStateValues(source, scope);
    const files = [];
    for (const [index, location] of (declared.secrets ?? []).entries()) {
        const origin = (0,helmfile_places/* originOf */.yv)(declared, 'secrets', index);
        const wanted = { location, directory, role: 'secrets file', origin, handler, ignoreMissingRef };
        for (const path of attempt.noteMatches(wanted, await (0,helmfile_files/* locate */.x5)(wanted, attempt.host))) {
            renderer.inputs.add({ kind: 'encrypted file', path });
            files.push(new secrets_file/* SecretsFile */.qq(attempt.read(path, origin), origin, attempt.host, parse));
        }
    }
    await Promise.all(files.map((file) => (attempt.options.onlyNeededSecrets ? file.readKeysOnly() : file.open())));
    return files;
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/text-fields.js

const TRIMMED = ['name', 'chart', 'namespace', 'version'];
const BOOLEAN_TEMPLATES = ['waitTemplate', 'installedTemplate', 'conditionTemplate', 'verifyTemplate'];
const TEXT_LISTS = ['postRendererArgs', 'needs'];
const PATH_LISTS = ['valuesTemplate', 'values', 'secrets'];
/** A copy with `change` applied to the text of every key that is a release template. Inline maps are left alone. */
function mapTemplateFields(release, change) {
    const changed = { ...release };
    for (const key of TRIMMED) {
        const text = release[key];
        if (text !== undefined)
            changed[key] = change(text, (0,helmfile_places/* originOf */.yv)(release, key)).trim();
    }
    for (const key of BOOLEAN_TEMPLATES) {
        const text = release[key];
        if (text !== undefined)
            changed[key] = change(text, (0,helmfile_places/* originOf */.yv)(release, key));
    }
    if (release.labels) {
        const origin = (0,helmfile_places/* originOf */.yv)(release, 'labels');
        const labels = Object.entries(release.labels).map(([label, text]) => [label, change(text, origin)]);
        changed.labels = Object.fromEntries(labels);
    }
    for (const key of TEXT_LISTS) {
        if (release[key])
            changed[key] = release[key].map((text, index) => change(text, (0,helmfile_places/* originOf */.yv)(release, key, index)));
    }
    for (const key of PATH_LISTS) {
        if (release[key])
            changed[key] = mapPaths(release[key], change);
    }
    if (release.setTemplate)
        changed.setTemplate = release.setTemplate.map((set) => mapSetValue(set, change));
    return changed;
}
/** A copy with `change` applied to those paths of a release that are no release templates. */
function mapPlainPaths(release, change) {
    const { valuesPathPrefix: prefix } = release;
    return {
        ...release,
        valuesPathPrefix: prefix && change(prefix, (0,helmfile_places/* originOf */.yv)(release, 'valuesPathPrefix')),
        jsonPatches: mapPaths(release.jsonPatches, change),
        strategicMergePatches: mapPaths(release.strategicMergePatches, change),
        transformers: mapPaths(release.transformers, change),
        set: release.set?.map((set) => (set.file ? { ...set, file: change(set.file, (0,helmfile_places/* originOf */.yv)(set, 'file')) } : set)),
    };
}
/** A copy with `change` applied to the paths that loading a state follows. Other environments are left alone. */
function mapStatePaths(state, environment, change) {
    const mapEnvironment = (declared) => ({
        ...declared,
        values: mapPaths(declared.values, change),
        secrets: declared.secrets?.map((path, index) => change(path, (0,helmfile_places/* originOf */.yv)(declared, 'secrets', index))),
    });
    const declared = state.environments?.get(environment);
    return {
        ...state,
        values: mapPaths(state.values, change),
        bases: state.bases?.map((path, index) => change(path, (0,helmfile_places/* originOf */.yv)(state, 'bases', index))),
        environments: declared
            ? new Map(state.environments).set(environment, mapEnvironment(declared))
            : state.environments,
        helmfiles: state.helmfiles?.map((entry) => ({
            ...entry,
            path: entry.path && change(entry.path, (0,helmfile_places/* originOf */.yv)(entry, 'path')),
            values: mapPaths(entry.values, change),
        })),
    };
}
function mapPaths(entries, change) {
    return entries?.map((entry) => mapPath(entry, change));
}
function mapPath(entry, change) {
    return entry.kind === 'path' ? { ...entry, path: change(entry.path, entry.origin) } : entry;
}
function mapSetValue(set, change) {
    const changed = (key) => (set[key] && change(set[key], (0,helmfile_places/* originOf */.yv)(set, key))) || undefined;
    const values = set.values?.map((item, index) => typeof item === 'string' ? change(item, (0,helmfile_places/* originOf */.yv)(set, 'values', index)) : item);
    return { ...set, name: changed('name'), value: changed('value'), file: changed('file'), values };
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/escapes.js

/** An action that only prints a string constant, as in {{`{{ .Release.Name }}`}}. */
const ESCAPE = /\{\{\s*(?:`([^`]*)`|"([^"\\]*)")\s*\}\}/g;
const NAMES_THE_RELEASE = /\{\{.*(?<![\w)])\.(Release|Environment|HelmfileCommand|Event)\b/s;
/**
 * Unescapes release templates in a plain `.yaml`. Helmfile's guides escape them, because 0.x rendered every helmfile
 * and so removed the escape; nothing renders a plain `.yaml` now. An escape meant for another program, such as
 * `{{.Id}}`, stays.
 */
function expandEscapes(spec) {
    return {
        ...spec,
        hooks: spec.hooks?.map(expandHook),
        releases: spec.releases?.map(expandRelease),
        templates: spec.templates && new Map([...spec.templates].map(([name, one]) => [name, expandRelease(one)])),
    };
}
function hasEscapes(text) {
    return text.search(ESCAPE) >= 0;
}
/** For a path that Helmfile never renders: applies `render` to it only if it holds such an escape. */
function ifEscaped(render) {
    return (text, origin) => {
        const template = expand(text);
        return template === text ? text : render(template, origin);
    };
}
function expandRelease(release) {
    return { ...mapTemplateFields(release, expand), hooks: release.hooks?.map(expandHook) };
}
function expandHook(hook) {
    const { command, args, kubectlApply: target } = hook;
    const isPath = target !== undefined && !Array.isArray(target);
    return {
        ...hook,
        command: command && expand(command),
        args: args?.map(expand),
        kubectlApply: isPath
            ? Object.fromEntries(Object.entries(target).map(([key, path]) => [key, expand(path)]))
            : target,
    };
}
/** Unescapes all of a field or none of it, since `{{ if }}` and its `{{ end }}` may be escaped separately. */
function expand(text) {
    const inner = (_, raw, quoted) => raw ?? quoted ?? '';
    const escaped = [...text.matchAll(ESCAPE)].map(([all, raw, quoted]) => inner(all, raw, quoted));
    return escaped.some((one) => NAMES_THE_RELEASE.test(one)) ? text.replace(ESCAPE, inner) : text;
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/raw-text.js



const SEPARATOR = '\n---\n';
const KEY_OR_SEPARATOR = /^(?:([a-zA-Z]+):|---[ \t]*$)/gm;
/** Splitting comes before rendering, and takes only a line that holds `---` and nothing else. */
function splitParts(file) {
    let start = 0;
    return file.text.split(SEPARATOR).map((text) => {
        const part = (0,errors_source/* sliceSource */.U5)((0,errors_source/* sourceOf */.vz)(file), start, start + text.length);
        start += text.length + SEPARATOR.length;
        return part;
    });
}
/** Helmfile 1 checks the order of keys on the raw text, so a key inside a false condition counts too. */
function checkTopKeys(file, attempt) {
    const marks = [...file.text.matchAll(KEY_OR_SEPARATOR)].map((match) => ({ key: match[1], offset: match.index }));
    const refuse = (offset, message, hint) => {
        attempt.suspectLegacy(true, { file, offset });
        throw new user_error/* UserError */.yo(message, { origin: { file, offset }, hint });
    };
    if (!marks.some(({ key }) => key)) {
        const message = 'this helmfile has no top-level key';
        if ((0,rendering_renderer/* isTemplate */.F)(file.text))
            refuse(0, message, 'at least one key must stand outside the templates');
        throw new user_error/* UserError */.yo(message, { origin: { file, offset: 0 }, hint: 'write releases: at the start of a line' });
    }
    const releases = marks.find(({ key }) => key === 'releases');
    if (!releases)
        return;
    const late = marks.find(({ key, offset }) => offset > releases.offset && (key === 'bases' || key === 'environments'));
    if (late)
        refuse(late.offset, `${late.key} must come before releases`, 'move it up');
    const environments = marks.find(({ key }) => key === 'environments');
    if (environments &&
        !marks.some(({ key, offset }) => !key && offset > environments.offset && offset < releases.offset)) {
        refuse(releases.offset, 'environments and releases cannot stand in one part', 'put a line of --- between them');
    }
}
/**
 * Warns of `---` followed by a space or a comment. It looks like a separator, and is one to YAML, but starts no new
 * part. The missing value that results is hard to trace back to it.
 */
function warnOfFalseSeparator(part, { host }) {
    const declared = part.text.search(/^(environments|values|bases):/m);
    const line = declared < 0 ? null : /^---[ \t]/m.exec(part.text.slice(declared));
    if (!line || !part.text.includes('Values', declared + line.index))
        return;
    const message = 'this line starts no new part, since a space or a comment follows its "---"';
    host.runtime.log.warn(message, part.originAt(declared + line.index));
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/format/encode.js
var encode = __webpack_require__(56159);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/unrendered.js




/** Helm has none of these, so such an action cannot be meant for a chart's `tpl`. */
const HELMFILE_ACTION = /[{(|]-?\s*(?:env|requiredEnv|exec|readFile)[\s)}]|[\s({$]\.(?:Environment|StateValues)\./;
const ACTION = /\{\{[^\n}]*\}?/g;
const VALUES_KEY = /\.Values\.(\w+)/g;
/**
 * Warns of a Helmfile template in a plain `.yaml`. In quotes it is valid YAML, so a 0.x project with only such
 * templates loads by the rules of Helmfile 1, and would deploy the template's text unrendered.
 */
function warnOfUnrendered(spec, source, context, attempt) {
    if (!helmfileActionIn(source.text, context))
        return;
    const literal = {
        ...spec,
        hooks: undefined,
        helmDefaults: { ...spec.helmDefaults, postRendererArgs: undefined },
        releases: [...(spec.releases ?? []), ...(spec.templates?.values() ?? [])].map(withoutTemplates),
        templates: undefined,
    };
    const text = stringsIn((0,encode/* encodeRecord */.Ym)(literal, helmfile_keys/* stateShape */.z)).find((one) => helmfileActionIn(one, context) && !hasEscapes(one));
    const action = helmfileActionIn(text ?? '', context);
    if (!action)
        return;
    const offset = [text ?? action, action].map((wanted) => source.text.indexOf(wanted)).find((index) => index >= 0) ?? 0;
    attempt.ambiguity ??= source.originAt(offset);
    attempt.host.runtime.log.warn('this template stays as text, since a plain .yaml is not rendered: add .gotmpl to its name, or pass --dialect v0', source.originAt(offset));
}
/**
 * The first action meant for Helmfile. A chart's `tpl` has `.Values` too, so that counts only if the key is a state
 * value.
 */
function helmfileActionIn(text, { values, defaults }) {
    const readsStateValue = (action) => [...action.matchAll(VALUES_KEY)].some(([, key = '']) => key !== 'global' && (values.has(key) || defaults.has(key)));
    return text.match(ACTION)?.find((action) => HELMFILE_ACTION.test(action) || readsStateValue(action));
}
function withoutTemplates(release) {
    return { ...mapTemplateFields(release, () => ''), hooks: undefined, valuesTemplate: undefined };
}
function stringsIn(value) {
    if (typeof value === 'string')
        return [value];
    return value instanceof Map || Array.isArray(value) ? [...value.values()].flatMap(stringsIn) : [];
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/part.js


















const NO_VALUE = '<no value>';
const DECLARES_VALUES = /^(environments|values):/m;
const UNQUOTED_ACTION = /^[ \t]*(?:- +)?(?:[\w.-]+: +)?\{\{/m;
/** In 0.x an earlier document or base keeps the keys that a later one sets too. */
function appendRule(dialect) {
    return dialect === 'v0' ? { lists: 'append', winner: 'earlier' } : APPEND;
}
/** Renders and parses one part. Its bases and values are not loaded yet. */
async function readPart(part, scope) {
    const { source, isRendered } = part;
    try {
        if (!isRendered)
            return await readPlainPart(part, scope);
        if (!(0,rendering_renderer/* isTemplate */.F)(source.text))
            return parsePart(source, scope.attempt);
        warnOfFalseSeparator(source, scope.attempt);
        return await renderPart(part, scope);
    }
    catch (error) {
        if (error instanceof user_error/* UserError */.yo)
            lookForLegacy(error, part, scope.attempt);
        throw error;
    }
}
/** YAML documents that are left within one part append their lists. */
function parsePart(source, attempt, lenient = false) {
    const decoding = {
        rules: attempt.yamlRules,
        lenient,
        warn: (topic, message, origin) => attempt.warnOnce(topic, message, origin),
        onLegacyKey(name, origin) {
            if (attempt.dialect === 'v0')
                return;
            attempt.suspectLegacy(true, origin);
            throw new user_error/* UserError */.yo(`${name} is a key of Helmfile 0.x`, { origin, hint: 'remove it, or use --dialect v0' });
        },
    };
    if (attempt.yamlRules === 'v2' && !lenient)
        refuseRepeatedKeys(source, attempt);
    const documents = (0,pasted/* namingCauses */.J)(() => (0,parse/* parseYamlNodes */.wZ)(source, attempt.yamlRules))
        .filter((node) => !(0,scalar/* isNullNode */.uc)(node))
        .map((node) => withoutLegacyKeys((0,decode/* decodeRecord */.e)(node, helmfile_keys/* stateShape */.z, decoding)));
    const [first = {}, ...rest] = documents;
    return rest.reduce((merged, next) => mergeRecords(merged, next, helmfile_keys/* stateShape */.z, appendRule(attempt.dialect)), first);
}
/** go-yaml v2 lets a values file repeat any key, but a helmfile only `<<`. `HELMFILE_GOCCY_GOYAML` lifts that. */
function refuseRepeatedKeys(source, { host }) {
    if (host.runtime.env.HELMFILE_GOCCY_GOYAML === 'true')
        return;
    try {
        (0,pasted/* namingCauses */.J)(() => (0,parse/* parseYamlNodes */.wZ)(source, 'v3'));
    }
    catch (error) {
        if (!(error instanceof user_error/* UserError */.yo) || !lineAt(error.origin).includes('<<'))
            throw error;
    }
}
async function readPlainPart({ source, context }, { attempt, renderer, directory }) {
    const spec = parsePart(source, attempt);
    warnOfUnrendered(spec, source, context, attempt);
    if (!hasEscapes(source.text))
        return spec;
    return renderer.run(context, (render, wrapValues) => {
        const data = (0,template_data/* stateData */.S5)(context, (0,loading_layers/* mergedValues */.T)(context, attempt.dialect), attempt.options.namespace ?? '', wrapValues);
        const change = ifEscaped((text, origin = source.originAt(0)) => render((0,errors_source/* sourceAt */.Pf)(text, origin), data, directory).text);
        return mapStatePaths(expandEscapes(spec), context.name, change);
    });
}
async function renderPart(part, scope) {
    const { attempt, renderer, directory } = scope;
    const { context, failure } = attempt.dialect === 'v0' ? await withOwnValues(part, scope) : { context: part.context };
    const rendering = renderer.run(context, (render, wrapValues) => {
        const data = (0,template_data/* stateData */.S5)(context, (0,loading_layers/* mergedValues */.T)(context, attempt.dialect), attempt.options.namespace ?? '', wrapValues);
        // Parsed inside `run`, so that a review tries another guess if a made-up value has the wrong type for its key.
        return parsePart(render(part.source, data, directory), attempt);
    });
    const spec = await rendering.catch((error) => {
        attempt.environmentFailure = failure;
        throw error;
    });
    if (mayReadOwnValues(spec, part.source.text, context.name))
        attempt.ambiguity ??= part.source.originAt(0);
    return spec;
}
/** Whether the part has releases that may depend on values that it declares itself, and that only 0.x lets it see. */
function mayReadOwnValues(spec, text, environment) {
    const { values, secrets } = spec.environments?.get(environment) ?? {};
    if (spec.bases?.length || ![spec.values, values, secrets].some((list) => list?.length))
        return false;
    return (/\{\{[^}]*\b(tpl|include|template) /.test(text) || (/Values\b/.test(text) && /^(releases|helmfiles):/m.test(text)));
}
/**
 * 0.x renders a part twice. The first pass has an empty `.Values`, forgives everything, and serves only to find the
 * values that the part itself declares. It gives up on a part that has bases.
 */
async function withOwnValues({ source, context, overrides }, scope) {
    const { attempt, renderer, directory } = scope;
    let spec;
    try {
        const draft = await renderer.run(context, (render, wrapValues) => render(source, (0,template_data/* stateData */.S5)(context, new Map(), attempt.options.namespace ?? '', wrapValues), directory, 'first pass'));
        spec = parsePart(withoutNoValue(draft), attempt, true);
        if (spec.bases?.length)
            return { context };
        return { context: (0,loading_layers/* overlay */.Lw)(await loadEnvironment(spec, context, scope), overrides, 'v0') };
    }
    catch (error) {
        if (!(error instanceof user_error/* UserError */.yo))
            throw error;
        attempt.host.runtime.log.debug(`the first pass found no values: ${error.message}`);
        return spec ? { context, failure: error } : { context };
    }
}
/** Go prints a missing key as `<no value>`, which 0.x cuts out of its first pass. */
function withoutNoValue(draft) {
    const cuts = [...draft.text.matchAll(/<no value>/g)].map(({ index }, count) => index - count * NO_VALUE.length);
    return {
        text: draft.text.replaceAll(NO_VALUE, ''),
        originAt: (offset) => draft.originAt(offset + (0,sorted_offsets/* countUpTo */.M)(cuts, offset) * NO_VALUE.length),
    };
}
function withoutLegacyKeys(document) {
    const { charts, context, ...spec } = document;
    if (!charts && !context)
        return document;
    if (charts?.length && spec.releases?.length) {
        throw new user_error/* UserError */.yo('charts is an old name for releases: use only one', { origin: (0,helmfile_places/* originOf */.yv)(document, 'charts') });
    }
    const helmDefaults = context ? { kubeContext: context, ...spec.helmDefaults } : spec.helmDefaults;
    return (0,helmfile_places/* withPlaces */.rd)({ ...spec, helmDefaults, releases: charts?.length ? charts : spec.releases }, (0,helmfile_places/* placesOf */.ek)(document));
}
function lookForLegacy({ origin, message }, { source, isRendered }, attempt) {
    const line = lineAt(origin);
    const isUnknownKey = message.startsWith('unknown key');
    if (!isRendered && (0,rendering_renderer/* isTemplate */.F)(source.text)) {
        attempt.suspectLegacy(!isUnknownKey && ((0,rendering_renderer/* isTemplate */.F)(line) || UNQUOTED_ACTION.test(source.text)), origin);
    }
    else if (line.includes('<<') || ((0,rendering_renderer/* isTemplate */.F)(source.text) && DECLARES_VALUES.test(source.text))) {
        // 0.x takes two merge keys in one map, and lets a part read its own values.
        attempt.suspectLegacy(false, origin);
    }
}
function lineAt(origin) {
    return origin ? (0,errors_source/* positionOf */.df)(origin).lineText : '';
}

// EXTERNAL MODULE: ./lib/lang/values/copy.js
var copy = __webpack_require__(81478);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/selectors.js
var selectors = __webpack_require__(59211);
// EXTERNAL MODULE: ./lib/base/errors/suggest.js
var suggest = __webpack_require__(90095);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/format/release-keys.js
var release_keys = __webpack_require__(22369);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/lock-file.js
var lock_file = __webpack_require__(91985);
// EXTERNAL MODULE: ./lib/lang/values/path.js
var values_path = __webpack_require__(68252);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/guesses.js
var guesses = __webpack_require__(13793);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/reading.js + 1 modules
var reading = __webpack_require__(12837);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/release-id.js
var release_id = __webpack_require__(18204);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/condition.js


/** Only the boolean true enables a release. The maps on the way to it must exist. */
function conditionHolds(condition, values, origin) {
    if (!condition || /^(true|false)$/i.test(condition))
        return condition?.toLowerCase() !== 'false';
    const keys = condition.split('.');
    if (keys.pop() !== 'enabled') {
        throw new user_error/* UserError */.yo(`the condition ${condition} must be true, false or a path that ends in .enabled`, { origin });
    }
    let parent = values;
    for (const [index, key] of keys.entries()) {
        const child = parent.get(key);
        if (!(child instanceof Map)) {
            const path = keys.slice(0, index + 1).join('.');
            const fault = child === undefined ? 'is not among the state values' : 'is not a map';
            const hint = child === undefined ? (0,suggest/* suggest */.Z)(key, parent.keys()) : undefined;
            throw new user_error/* UserError */.yo(`the condition ${condition} cannot be read: ${path} ${fault}`, { origin, hint });
        }
        parent = child;
    }
    return parent.get('enabled') === true;
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/inherit.js
// Release inheritance. The templates that a release inherits are merged in order, each with its own ancestors, and the
// release goes on top. Lists are appended, labels are merged, and for other keys the later value wins, unless it is
// false, 0 or empty. `except` drops keys from one template.
//
// Example:
//   template  {namespace: apps, wait: true, values: [common.yaml], secrets: [s.yaml]}
//   release   {namespace: web, wait: false, values: [web.yaml], inherit: [{template: …, except: [secrets]}]}
//   result    {namespace: web, wait: true, values: [common.yaml, web.yaml]}






/** Without a limit, templates that each inherit the next one twice would take exponential time. */
const MAX_TEMPLATES = 1000;
/** A release laid over the templates that it inherits: first `defaultInherit`, then its own entries. */
function withInherited(release, state) {
    const inherit = entriesOf(release, state);
    return flatten({ ...release, inherit }, [], { templates: state.templates ?? new Map(), visits: 0 });
}
function entriesOf(release, state) {
    const own = (release.inherit ?? []).filter(({ template }) => template?.trim());
    const names = new Set((state.defaultInherit ?? []).map((name) => name.trim()).filter(Boolean));
    for (const { template = '' } of own)
        names.delete(template.trim());
    const self = (0,helmfile_places/* originOf */.yv)(state, 'defaultInherit');
    const places = self && { self, keys: new Map(), items: new Map() };
    return [...[...names].map((template) => (0,helmfile_places/* withPlaces */.rd)({ template }, places)), ...own];
}
function flatten({ inherit = [], ...own }, path, walk) {
    const layers = inherit.filter(({ template }) => template).map((entry) => inheritedLayer(entry, path, walk));
    return [...layers, own].reduce((lower, upper) => mergeRecords(lower, upper, release_keys/* releaseShape */.d1, APPEND));
}
function inheritedLayer(entry, path, walk) {
    const { template: name = '', except = [] } = entry;
    const origin = (0,helmfile_places/* originOf */.yv)(entry, 'template');
    if (path.includes(name)) {
        throw new user_error/* UserError */.yo(`these templates inherit in a cycle: ${[...path, name].join(' -> ')}`, { origin });
    }
    if (++walk.visits > MAX_TEMPLATES) {
        throw new user_error/* UserError */.yo(`a release cannot inherit more than ${MAX_TEMPLATES} templates`, { origin });
    }
    const template = walk.templates.get(name);
    if (!template) {
        throw new user_error/* UserError */.yo(`there is no template "${name}"`, { origin, hint: (0,suggest/* suggest */.Z)(name, walk.templates.keys()) });
    }
    for (const [index, key] of except.entries()) {
        (0,choices/* checkChoice */.i)('except', key, release_keys/* EXCEPTABLE_KEYS */.fJ, (0,helmfile_places/* originOf */.yv)(entry, 'except', index));
    }
    return { ...flatten(template, [...path, name], walk), ...Object.fromEntries(except.map((key) => [key, undefined])) };
}
/**
 * The indexes of the releases that Helmfile installs and hf does not. There, a release shares `installed` with the
 * first template that sets it, so overriding a `false` changes that template for all later releases. Call it only once
 * `withInherited` has accepted each release.
 */
function installedByLeak(state) {
    const { templates = new Map(), releases = [] } = state;
    if (![...templates.values()].some(({ installed }) => installed === false))
        return [];
    const lineage = (spec, inherit = spec.inherit ?? []) => [
        ...inherit.flatMap(({ template = '' }) => templates.get(template) ?? []).flatMap((one) => lineage(one)),
        spec,
    ];
    const changed = new Set();
    return releases.flatMap((release, index) => {
        const layers = lineage(release, entriesOf(release, state));
        const setters = layers.filter(({ installed }) => installed !== undefined);
        const [isOwn, isLeaked] = [setters.some(({ installed }) => installed), setters.some((one) => changed.has(one))];
        if (isOwn || isLeaked)
            changed.add(setters[0]);
        return isLeaked && !isOwn && !layers.some(({ installedTemplate }) => installedTemplate) ? index : [];
    });
}

// EXTERNAL MODULE: ./lib/lang/values/origins.js
var origins = __webpack_require__(22936);
// EXTERNAL MODULE: ./lib/lang/yaml/emit.js + 2 modules
var emit = __webpack_require__(66817);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/release-templates.js
// The keys of a release can be templates that refer to each other through `.Release`. They are rendered in rounds until
// the name, namespace, chart, version and labels stop changing.
//
// Example: `name: web`, `namespace: "{{ .Release.Name }}-ns"`, `labels: {in: "{{ .Release.Namespace }}"}`.
//   round 1  the namespace is web-ns; the label gets the namespace's unrendered text
//   round 2  the label is web-ns
//   round 3  nothing changes, so this is the result













const MAX_ROUNDS = 6;
function hasTemplates(release) {
    let found = Boolean(release.valuesTemplate?.length);
    const look = (text) => {
        found ||= (0,rendering_renderer/* isTemplate */.F)(text);
        return text;
    };
    mapPlainPaths(mapTemplateFields(release, look), look);
    return found;
}
/** Each round renders the text as written, with the last round's result as `.Release`, until that stays the same. */
function renderRelease(written, context) {
    let previous = written;
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const rendered = renderOnce(written, previous, context);
        if (identityOf(rendered) === identityOf(previous))
            return withTemplatesApplied(rendered, context);
        previous = rendered;
    }
    throw new user_error/* UserError */.yo(`the templates of this release give a new result in each of ${MAX_ROUNDS} rounds`, {
        origin: (0,helmfile_places/* originOf */.yv)(written),
        hint: 'a key may refer to itself through .Release, or use a random function',
    });
}
function identityOf({ name, namespace, chart, version, labels }) {
    return JSON.stringify([name, namespace, chart, version, labels]);
}
function renderOnce(written, previous, context) {
    try {
        const render = (text, origin = context.origin) => (0,rendering_renderer/* isTemplate */.F)(text) ? context.render((0,errors_source/* sourceAt */.Pf)(text, origin), previous).text : text;
        const rendered = mapPlainPaths(mapTemplateFields(written, render), ifEscaped(render));
        const valuesTemplate = rendered.valuesTemplate?.map((entry) => renderInline(entry, previous, context));
        return { ...rendered, valuesTemplate };
    }
    catch (error) {
        throw (0,user_error/* within */.ux)(error, 'in the release declared at', (0,helmfile_places/* originOf */.yv)(written));
    }
}
/** An inline map is written out, rendered and read again, so a template in it can give any type. */
function renderInline(entry, release, context) {
    if (entry.kind !== 'inline')
        return entry;
    const text = (0,emit/* toYaml */.f)(entry.values, context.rules);
    if (!(0,rendering_renderer/* isTemplate */.F)(text))
        return entry;
    const values = (0,values_text/* parseValues */.Qc)(context.render((0,errors_source/* sourceAt */.Pf)(text, entry.origin), release), context.rules);
    restoreOrigins(entry.values, values);
    return { ...entry, values };
}
function restoreOrigins(written, rendered) {
    if (typeof written !== 'object' || !written || !(rendered instanceof Map || Array.isArray(rendered)))
        return;
    for (const key of rendered.keys()) {
        if ((0,values_path/* childOf */.G)(written, key) === undefined)
            continue;
        (0,origins/* copyOrigin */.Kr)(written, key, rendered);
        restoreOrigins((0,values_path/* childOf */.G)(written, key), (0,values_path/* childOf */.G)(rendered, key));
    }
}
function withTemplatesApplied(release, context) {
    const { installedTemplate, conditionTemplate, waitTemplate, verifyTemplate, ...rest } = release;
    const read = (key) => {
        const text = release[key];
        return text === undefined
            ? undefined
            : readBoolean((0,errors_source/* sourceAt */.Pf)(text, (0,helmfile_places/* originOf */.yv)(release, key) ?? context.origin), key, context);
    };
    return {
        ...rest,
        installed: read('installedTemplate') ?? rest.installed,
        condition: read('conditionTemplate')?.toString() ?? rest.condition,
        wait: read('waitTemplate') ?? rest.wait,
        verify: read('verifyTemplate') ?? rest.verify,
        values: [...(rest.valuesTemplate ?? []), ...(rest.values ?? [])],
        set: [...(rest.setTemplate ?? []), ...(rest.set ?? [])],
    };
}
function readBoolean(source, key, { rules }) {
    const [node] = (0,parse/* parseYamlNodes */.wZ)(source, rules);
    const value = !node || (0,scalar/* isNullNode */.uc)(node) ? false : (0,decode/* booleanOf */.S)(node, rules);
    if (value !== undefined)
        return value;
    throw new user_error/* UserError */.yo(`${key} must give true or false`, { origin: source.originAt(0) });
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/releases.js


















/** Takes a state's releases through inheritance, templates, overrides, conditions and the lock file. */
async function resolveReleases(state, scope) {
    const { spec, origin, isAsWritten } = state;
    for (const release of spec.releases ?? []) {
        (0,choices/* checkChoice */.i)('updateStrategy', release.updateStrategy, release_keys/* UPDATE_STRATEGIES */.of, (0,helmfile_places/* originOf */.yv)(release, 'updateStrategy'));
    }
    const written = (spec.releases ?? []).map((release) => withStateKeys(withInherited(release, spec), spec));
    const resolve = (render, wrapValues, keep) => {
        const own = (0,loading_layers/* stateValuesOf */.Th)(state);
        const values = wrapValues(own);
        const dataOf = (0,once/* lazy */.R)(() => (0,template_data/* releaseData */.YK)(state, values, wrapValues));
        const context = {
            rules: scope.attempt.yamlRules,
            origin,
            render: (source, release) => render(source, dataOf()(release), scope.directory),
        };
        const rendered = isAsWritten ? written.map((release) => renderRelease(release, context)) : written;
        const releases = rendered.map((release) => finish(release, { ...state, values }, context));
        // Values that a template has changed cannot be merged again later, so `keep` decrypts every secret in them.
        return { releases, environment: (0,lazy_secrets_environment/* current */.ss)(state.environment), values: keep ? keep(values) : own };
    };
    const resolved = await (written.some(hasTemplates) || spec.helmDefaults?.postRendererArgs?.some(rendering_renderer/* isTemplate */.F)
        ? scope.renderer.run(state.environment, resolve)
        : (0,reading/* readingValues */.N)(state.environment, (wrapValues) => resolve((source) => source, wrapValues)));
    for (const release of installedByLeak(spec).flatMap((index) => resolved.releases[index] ?? [])) {
        const message = `${release.id} inherits installed: false, but Helmfile installs it, since an earlier release's installed: true leaks into their template there. Set installed: true on it to keep it`;
        if (release.enabled)
            scope.attempt.doubt({ name: release.name, message }, release.origin);
    }
    return resolved;
}
function withStateKeys(release, state) {
    return {
        ...release,
        chart: release.chart ?? release.directory,
        kubeContext: release.kubeContext ?? state.helmDefaults?.kubeContext,
        labels: { ...release.labels, ...state.commonLabels },
        apiVersions: release.apiVersions?.length ? release.apiVersions : state.apiVersions,
        kubeVersion: release.kubeVersion ?? state.kubeVersion,
    };
}
function finish(rendered, state, context) {
    const origin = (0,helmfile_places/* originOf */.yv)(rendered) ?? state.origin;
    const chart = state.spec.chart || rendered.chart;
    if (!chart)
        throw new user_error/* UserError */.yo(`the release ${rendered.name ?? 'here'} has no chart`, { origin });
    const overridden = withOverrides(rendered, state.spec);
    const enabled = orFault(() => isEnabled(overridden, state));
    const version = orFault(() => versionOf(overridden, state));
    const labels = labelsOf(overridden, state);
    // In 0.x only selectors know the built-in labels.
    const shownLabels = state.dialect === 'v0' ? overridden.labels : labels;
    const spec = { ...overridden, labels: shownLabels, version: version.result ?? overridden.version };
    const defaultArgs = spec.postRendererArgs?.length ? [] : (state.spec.helmDefaults?.postRendererArgs ?? []);
    const argsOrigin = (0,helmfile_places/* originOf */.yv)(state.spec.helmDefaults ?? {}, 'postRendererArgs') ?? origin;
    return {
        id: (0,release_id/* releaseId */.B)(spec),
        name: spec.name ?? '',
        namespace: spec.namespace ?? '',
        kubeContext: spec.kubeContext || state.spec.environments?.get(state.environment.name)?.kubeContext || '',
        chart,
        version: spec.version ?? '',
        declaredVersion: overridden.version ?? '',
        labels,
        needs: [...new Set(spec.needs)].filter(Boolean),
        installed: spec.installed ?? true,
        enabled: enabled.result ?? false,
        spec,
        defaultPostRendererArgs: defaultArgs.map((text) => (0,rendering_renderer/* isTemplate */.F)(text) ? context.render((0,errors_source/* sourceAt */.Pf)(text, argsOrigin), spec).text : text),
        faults: { condition: enabled.fault, lock: version.fault },
        origin,
    };
}
/** If the condition's value may be in a file that a review could not decrypt, the release counts as enabled. */
function isEnabled(release, { values, environment }) {
    const { condition = '' } = release;
    const guessers = (0,lazy_secrets_environment/* secretsFilesOf */.me)(environment).flatMap(({ guesser }) => guesser ?? []);
    const path = condition.split('.');
    if (guessers.length === 0 || path.at(-1) !== 'enabled' || (0,values_path/* valueAt */.f)(values, path) !== undefined) {
        return conditionHolds(condition, values, (0,helmfile_places/* originOf */.yv)(release, 'condition'));
    }
    (0,guesses/* noteGuess */.SR)(path, guessers);
    return true;
}
function withOverrides(release, state) {
    const namespace = state.namespace || release.namespace || undefined;
    const kubeContext = state.kubeContext || release.kubeContext;
    const needs = release.needs?.map((need) => need && (0,release_id/* idOfNeed */.P)(need, { namespace, kubeContext }));
    return { ...release, namespace, kubeContext, needs };
}
function labelsOf({ name = '', namespace = '', chart = '', labels }, state) {
    const builtIn = { name, namespace, chart: chart.slice(chart.lastIndexOf('/') + 1) };
    return { ...labels, ...builtIn, ...(state.dialect === 'v0' && state.spec.commonLabels) };
}
function versionOf(release, state) {
    const chart = (0,lock_file/* lockedChartOf */.Mh)(release.chart ?? '', state.spec.repositories ?? []);
    const lock = chart && state.lock();
    if (!chart || !lock)
        return release.version || undefined;
    return (0,lock_file/* lockedVersion */.XX)(lock, chart, release.version ?? '', (0,helmfile_places/* originOf */.yv)(release, release.version ? 'version' : 'chart'));
}
function orFault(work) {
    try {
        return { result: work() };
    }
    catch (error) {
        if (error instanceof user_error/* UserError */.yo)
            return { fault: error };
        throw error;
    }
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/assemble.js










const FLAGS = { kubeContext: '--kube-context', namespace: '--namespace', chart: '--chart' };
async function assembleState(helmfile, placement, scope) {
    const { attempt, renderer, directory } = scope;
    const { options, dialect, yamlRules } = attempt;
    const { origin, ...place } = placement;
    const spec = withFlags(helmfile.spec, options);
    const repositories = (spec.repositories ?? []).map((repository) => withCredentials(repository, scope));
    if (spec.llm?.apiKey)
        attempt.host.secrets.protect(spec.llm.apiKey);
    const lockFile = (0,lock_file/* lockFilePath */.zq)(place.path, directory, spec.lockFilePath);
    const lock = (0,once/* lazy */.R)(() => {
        renderer.inputs.add({ kind: 'file', path: lockFile });
        return options.ignoreLock ? undefined : (0,user_error/* placing */.Zx)((0,helmfile_places/* originOf */.yv)(spec, 'lockFilePath'), () => (0,lock_file/* readLockFile */.cx)(lockFile));
    });
    const loaded = (0,lazy_secrets_environment/* current */.ss)(helmfile.environment);
    const input = { spec, dialect, environment: loaded, values: (0,loading_layers/* mergedValues */.T)(loaded, dialect), origin, lock };
    const { releases, environment, values } = await resolveReleases({ ...input, isAsWritten: !helmfile.isSnapshot }, scope);
    warnOfUnknownNames(spec, releases, scope);
    return {
        ...place,
        directory,
        dialect,
        yamlRules,
        spec,
        environment,
        values,
        helmDefaults: spec.helmDefaults ?? {},
        repositories,
        hooks: spec.hooks ?? [],
        releases,
        helmBinary: spec.helmBinary,
        kustomizeBinary: spec.kustomizeBinary,
        lockFile,
        inputs: renderer.inputs.list(),
    };
}
function withFlags(spec, options) {
    let result = spec;
    for (const key of ['kubeContext', 'namespace', 'chart']) {
        if (!options[key])
            continue;
        if (spec[key]) {
            throw new user_error/* UserError */.yo(`${FLAGS[key]} cannot be used with a helmfile that sets ${key}`, {
                origin: (0,helmfile_places/* originOf */.yv)(spec, key),
            });
        }
        result = { ...result, [key]: options[key] };
    }
    const { kubeContext } = options;
    return kubeContext ? { ...result, helmDefaults: { ...spec.helmDefaults, kubeContext } } : result;
}
function withCredentials(repository, { attempt: { host } }) {
    const prefix = (repository.name ?? '').toUpperCase().replaceAll('-', '_');
    const username = repository.username ?? (host.runtime.env[`${prefix}_USERNAME`] || undefined);
    const password = repository.password ?? (host.runtime.env[`${prefix}_PASSWORD`] || undefined);
    for (const secret of [password, ...(0,url_credentials/* secretsInRepositoryUrl */.CJ)(repository.url ?? '')])
        if (secret)
            host.secrets.protect(secret);
    return { ...repository, username, password };
}
/** Helmfile passes over these in silence, so they cannot be errors. */
function warnOfUnknownNames(state, releases, { attempt }) {
    const check = (kind, name, known, origin) => {
        if (name === undefined || known.includes(name))
            return;
        const guess = (0,suggest/* suggest */.Z)(name, known);
        attempt.host.runtime.log.warn(`there is no ${kind} "${name}"${guess ? `; ${guess}` : ''}`, origin);
    };
    const specs = releases.map(({ spec }) => spec);
    for (const spec of specs)
        check('update strategy', spec.updateStrategy, release_keys/* UPDATE_STRATEGIES */.of, (0,helmfile_places/* originOf */.yv)(spec, 'updateStrategy'));
    for (const hook of [state, ...specs].flatMap(({ hooks }) => hooks ?? [])) {
        for (const [index, event] of (hook.events ?? []).entries())
            check('event', event, release_keys/* HOOK_EVENTS */.CJ, (0,helmfile_places/* originOf */.yv)(hook, 'events', index));
    }
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/from-parent.js






// What a sub-helmfile takes from the helmfile that includes it.
function checkSubHelmfile(entry) {
    if (!entry.path)
        throw new user_error/* UserError */.yo('this sub-helmfile has no path', { origin: (0,helmfile_places/* originOf */.yv)(entry) });
    if (entry.selectorsInherited && entry.selectors?.length) {
        throw new user_error/* UserError */.yo('selectorsInherited cannot be combined with selectors', {
            origin: (0,helmfile_places/* originOf */.yv)(entry, 'selectorsInherited'),
        });
    }
    for (const [index, key] of (entry.inherits ?? []).entries()) {
        (0,choices/* checkChoice */.i)('inherits', key, helmfile_keys/* INHERITABLE_KEYS */.Rs, (0,helmfile_places/* originOf */.yv)(entry, 'inherits', index));
    }
}
function selectionOfChild(entry, parents, attempt) {
    const experiments = attempt.host.runtime.env.HELMFILE_EXPERIMENTAL ?? '';
    const mustAsk = experiments === 'true' || experiments.includes('explicit-selector-inheritance');
    if (entry.selectorsInherited || (!entry.selectors && !mustAsk))
        return parents;
    return { selectors: entry.selectors ?? [], selectorsOrigin: (0,helmfile_places/* originOf */.yv)(entry, 'selectors') };
}
/** Fills the gaps in a child with the keys that its entry `inherits`. */
function withParentKeys(child, parent, inherits = []) {
    if (inherits.length === 0)
        return child;
    const given = Object.fromEntries(Object.entries(parent).filter(([key]) => inherits.includes(key)));
    const ownNames = new Set(child.repositories?.map(({ name }) => name));
    return {
        ...child,
        repositories: [
            ...(given.repositories ?? []).filter(({ name }) => !ownNames.has(name)),
            ...(child.repositories ?? []),
        ],
        helmDefaults: mergeRecords(given.helmDefaults ?? {}, child.helmDefaults ?? {}, release_keys/* helmDefaultsShape */.Ql, REPLACE),
        commonLabels: { ...given.commonLabels, ...child.commonLabels },
        templates: new Map([...(given.templates ?? []), ...(child.templates ?? [])]),
        apiVersions: [...new Set([...(given.apiVersions ?? []), ...(child.apiVersions ?? [])])],
        kubeVersion: child.kubeVersion ?? given.kubeVersion,
    };
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/glob.js
var glob = __webpack_require__(72095);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/helmfile.js
// Layering: how the parts and bases of one helmfile become one spec.
//
// The file is split at `---` lines into parts, which are read in order. Each part is rendered with the state values
// that the earlier ones loaded, and laid over its own `bases`, whose lists it extends. It is then merged into the
// earlier parts, whose lists it replaces (`--layering append` extends releases, repositories, helmfiles and hooks
// instead). Last, the values that it declares are loaded for the next part.
//
// Example:
//   values: [{tag: v2}]
//   repositories: [A]
//   ---
//   bases: [base.yaml]     # which has repositories: [B]
//   repositories: [C]
// The second part and its base can read `.Values.tag`. The repositories are [B, C], or [A, B, C] with `append`.















/** Undefined for a helmfile that is to be skipped, since it does not declare the environment. */
async function loadHelmfile(file, given, scope) {
    const { attempt } = scope;
    const { environment: name, dialect } = attempt;
    const { inherited, overrides } = given;
    let spec = {};
    let environment = inherited ?? (0,loading_layers/* emptyEnvironment */.hp)(name);
    for (const text of partsOf(file, attempt)) {
        const context = (0,loading_layers/* overlay */.Lw)(environment, overrides, dialect);
        const part = await withBases(await readPart({ ...text, context, overrides }, scope), context, scope);
        spec = addPart(spec, replacesNoHelmfiles(spec, part, scope) ? { ...part, helmfiles: undefined } : part, attempt);
        for (const declared of part.environments?.keys() ?? [])
            attempt.declaredEnvironments.add(declared);
        if (name !== 'default' && spec.environments?.size && !spec.environments.has(name))
            return undefined;
        const { missingFileHandler, missingFileHandlerConfig } = spec;
        environment = await loadEnvironment({ ...part, missingFileHandler, missingFileHandlerConfig }, context, scope);
    }
    const isUndeclared = name !== 'default' && !spec.environments?.size && !inherited && !overrides;
    return isUndeclared ? undefined : { spec, environment };
}
function partsOf(file, attempt) {
    if (attempt.dialect === 'v1')
        checkTopKeys(file, attempt);
    const isRendered = attempt.dialect === 'v0' || (0,values_text/* isRenderedByName */.we)(file.path) || attempt.host.runtime.env.HELMFILE_RENDER_YAML === 'true';
    if (!isRendered && (0,rendering_renderer/* isTemplate */.F)(file.text))
        attempt.unrendered.add(file);
    return splitParts(file).map((source) => ({ source, isRendered }));
}
/**
 * Whether this part's `helmfiles` matches no file, and is allowed to. Helmfile expands globs before it merges parts, so
 * such a list is empty and does not replace the earlier one.
 */
function replacesNoHelmfiles(earlier, part, { attempt, directory }) {
    const handler = part.missingFileHandler ?? earlier.missingFileHandler ?? 'Error';
    if (!earlier.helmfiles?.length || handler === 'Error')
        return false;
    const exists = (path = '') => attempt.host.remote.isRemote(path) || (0,glob/* expandGlob */.h)(directory, path).length > 0;
    if (part.helmfiles?.some(({ path }) => exists(path)))
        return false;
    for (const { path = '' } of part.helmfiles ?? [])
        attempt.noteMatches({ location: path, directory }, []);
    return true;
}
function addPart(earlier, part, attempt) {
    const merged = mergeRecords(earlier, part, helmfile_keys/* stateShape */.z, REPLACE);
    if (attempt.options.layering === 'append') {
        const { releases, repositories, helmfiles, hooks } = mergeRecords(earlier, part, helmfile_keys/* stateShape */.z, APPEND);
        return { ...merged, releases, repositories, helmfiles, hooks };
    }
    if (!earlier.releases?.length || !part.releases?.length)
        return merged;
    const kept = new Set(part.releases.map(({ name }) => name));
    const dropped = earlier.releases.map(({ name }) => name).filter((name) => !kept.has(name));
    if (dropped.length > 0) {
        const message = `these releases replace those of an earlier part, which drops ${dropped.join(', ')}`;
        attempt.host.runtime.log.warn(`${message}; --layering append keeps them`, (0,helmfile_places/* originOf */.yv)(part, 'releases'));
    }
    return merged;
}
/** Lays a part over its bases. Each base is rendered with `context`, and does not see the other bases' values. */
async function withBases(part, context, scope) {
    const layers = [];
    for (const [index, location] of (part.bases ?? []).entries()) {
        const origin = (0,helmfile_places/* originOf */.yv)(part, 'bases', index);
        const file = readInScope(scope, await locateBase(location, origin, scope), origin);
        try {
            layers.push(await loadBase(file, context, scope));
        }
        catch (error) {
            throw (0,user_error/* within */.ux)(error, 'in a base named at', origin);
        }
    }
    const { attempt } = scope;
    return [...layers, part].reduce((lower, upper) => {
        attempt.ambiguity ??= contestedKey(lower, upper, attempt.environment);
        return layOver(lower, upper, attempt.dialect);
    });
}
async function locateBase(location, origin, scope) {
    const { attempt, directory } = scope;
    const path = (0,external_node_path_.resolve)(directory, location);
    if (!attempt.host.remote.isRemote(location))
        return path;
    return (await (0,helmfile_files/* locateOne */.d2)({ location, directory, role: 'base', origin }, attempt.host)) ?? path;
}
/**
 * Returns what a base declares; the including part loads those values. They are loaded here only so that the base's own
 * later parts can read them.
 */
async function loadBase(file, outer, scope) {
    let spec = {};
    let context = outer;
    let previous = {};
    for (const text of partsOf(file, scope.attempt)) {
        context = await loadEnvironment(previous, context, scope);
        previous = await readPart({ ...text, context, overrides: undefined }, scope);
        if (previous.bases?.length) {
            throw new user_error/* UserError */.yo('a base cannot have bases of its own', {
                origin: (0,helmfile_places/* originOf */.yv)(previous, 'bases'),
                hint: 'list them in the helmfile that includes it',
            });
        }
        spec = addPart(spec, previous, scope.attempt);
    }
    return spec;
}
function layOver(lower, upper, dialect) {
    const merged = mergeRecords(lower, upper, helmfile_keys/* stateShape */.z, appendRule(dialect));
    if (dialect === 'v0' || !lower.environments || !upper.environments)
        return merged;
    const environments = new Map(lower.environments);
    for (const [name, declared] of upper.environments) {
        environments.set(name, joinEnvironments(environments.get(name) ?? {}, declared));
    }
    return { ...merged, environments };
}
function joinEnvironments(lower, upper) {
    const joined = mergeRecords(lower, upper, helmfile_keys/* environmentShape */.XU, APPEND);
    // The upper layer must win. Under `fallback` the first entry wins, so its entries go first.
    if (joined.mergeStrategy !== 'fallback')
        return joined;
    return { ...joined, values: [...(upper.values ?? []), ...(lower.values ?? [])] };
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/snapshot.js






// `build` prints states that are resolved already. Loading them like a helmfile would apply their bases, templates and
// sub-helmfiles a second time, and let the last state's releases replace the others'.
const SOURCE_COMMENT = /^# {2}Source: (.+)$/m;
function isSnapshot(file) {
    if (!SOURCE_COMMENT.test(file.text))
        return false;
    return splitParts(file).every(({ text }) => /^filepath: /m.test(text) && /^renderedvalues:/m.test(text));
}
function readSnapshots(file, overrides, attempt) {
    const parts = splitParts(file);
    return parts.map((part) => {
        const spec = parsePart(part, attempt);
        const values = spec.renderedvalues instanceof Map ? spec.renderedvalues : new Map();
        const kubeContext = spec.environments?.get(attempt.environment)?.kubeContext ?? '';
        const own = { ...(0,loading_layers/* emptyEnvironment */.hp)(attempt.environment), values, kubeContext };
        const directory = (0,external_node_path_.dirname)(SOURCE_COMMENT.exec(part.text)?.[1] ?? file.path);
        return {
            helmfile: { spec: settled(spec), environment: (0,loading_layers/* overlay */.Lw)(own, overrides, attempt.dialect), isSnapshot: true },
            directory: parts.length > 1 && (0,paths/* kindOfPath */.Bs)(directory) ? directory : undefined,
        };
    });
}
function settled(spec) {
    // A selector may have left out what a release needs.
    const ids = new Set(spec.releases?.map(release_id/* releaseId */.B));
    const releases = spec.releases?.map((release) => ({ ...release, needs: release.needs?.filter((id) => ids.has(id)) }));
    return { ...spec, releases, helmfiles: undefined, defaultInherit: undefined };
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/loading/walk.js















const MAX_INCLUDE_DEPTH = 32;
const MAX_LOADS = 10_000;
/** The states of a file or folder and of all that they include, in the order of deployment. */
async function loadStatesAt(path, inclusion, attempt) {
    const paths = (0,discover/* helmfilesAt */.z3)(path);
    const states = [];
    for (const one of paths) {
        states.push(...(await loadStates(attempt.read(one, inclusion.origin), one, paths.length > 1, inclusion, attempt)));
    }
    return states;
}
async function loadStates(file, path, hasSiblings, inclusion, attempt) {
    attempt.host.runtime.signal.throwIfAborted();
    const workingDirectory = hasSiblings ? inclusion.workingDirectory : (0,external_node_path_.dirname)(path);
    const { scope, occurrence } = openScope(path, (0,external_node_path_.dirname)(path), inclusion, attempt);
    const placement = {
        path,
        folderInProject: (0,external_node_path_.relative)((0,external_node_path_.dirname)(inclusion.ancestors[0]?.path ?? path), (0,external_node_path_.dirname)(path))
            .split(external_node_path_.sep)
            .join('/'),
        occurrence,
        hasSiblings,
        workingDirectory,
        ...inclusion.selection,
        origin: { file, offset: 0 },
    };
    const given = await inclusion.given(scope, workingDirectory);
    refuseCycle({ path, given }, inclusion, attempt);
    if (isSnapshot(file)) {
        const states = [];
        for (const { helmfile, directory = scope.directory } of readSnapshots(file, given.overrides, attempt)) {
            const own = openScope(path, directory, inclusion, attempt);
            states.push(await assembleState(helmfile, { ...placement, occurrence: own.occurrence }, own.scope));
        }
        return states;
    }
    const loaded = await loadHelmfile(file, given, scope);
    const helmfile = loaded && { ...loaded, spec: inclusion.complete(loaded.spec) };
    if (!helmfile) {
        attempt.skippedStates.push(path);
        attempt.host.runtime.log.debug(`skipping ${path}, which does not declare the environment ${attempt.environment}`);
        return [];
    }
    const parent = { ...inclusion, workingDirectory, ancestors: [...inclusion.ancestors, { path, given }] };
    const children = [];
    for (const entry of helmfile.spec.helmfiles ?? [])
        children.push(...(await loadChildren(entry, helmfile, parent, scope)));
    return [...children, await assembleState(helmfile, placement, scope)];
}
function openScope(path, directory, { origin }, attempt) {
    const { host, dialect, yamlRules } = attempt;
    const occurrence = attempt.countLoad(path);
    if (occurrence >= MAX_LOADS)
        throw new user_error/* UserError */.yo(`${(0,external_node_path_.basename)(path)} is included more than ${MAX_LOADS} times`, { origin });
    const renderer = new rendering_renderer/* Renderer */.A(host, { path, occurrence, directory, dialect, yamlRules }, 'load');
    renderer.inputs.add({ kind: 'file', path });
    return { scope: { attempt, renderer, directory }, occurrence };
}
async function loadChildren(entry, helmfile, parent, scope) {
    const { attempt, directory } = scope;
    checkSubHelmfile(entry);
    const origin = (0,helmfile_places/* originOf */.yv)(entry, 'path');
    const handler = (helmfile.spec.missingFileHandler ?? 'Error') === 'Error' ? 'Error' : 'Warn';
    const wanted = { location: entry.path ?? '', directory, role: 'sub-helmfile', origin, handler };
    const isExcluded = contradictsCommandLine(entry, attempt);
    if (isExcluded && attempt.host.remote.isRemote(wanted.location))
        return [];
    const paths = await (0,helmfile_files/* locate */.x5)(wanted, attempt.host);
    // A folder with no helmfile counts as missing, since a submodule that is not checked out looks like that.
    const helmfiles = attempt.noteMatches(wanted, paths.flatMap(discover/* helmfilesAt */.z3));
    if (isExcluded) {
        attempt.skippedStates.push(...helmfiles);
        return [];
    }
    const inclusion = {
        ...parent,
        selection: selectionOfChild(entry, parent.selection, attempt),
        origin,
        complete: (spec) => withParentKeys(spec, helmfile.spec, entry.inherits),
        given: async (child) => ({
            inherited: entry.inherits?.includes('environments') ? helmfile.environment : undefined,
            overrides: await overridesOf(entry, { ...child, directory }),
        }),
    };
    const states = [];
    try {
        for (const path of paths)
            states.push(...(await loadStatesAt(path, inclusion, attempt)));
    }
    catch (error) {
        throw (0,user_error/* within */.ux)(error, 'included from', origin);
    }
    return states;
}
function contradictsCommandLine(entry, { options }) {
    if (!options.selectors?.length || !entry.selectors?.length)
        return false;
    const own = (0,user_error/* placing */.Zx)((0,helmfile_places/* originOf */.yv)(entry, 'selectors'), () => entry.selectors?.map(selectors/* parseSelector */.Pl) ?? []);
    return (0,selectors/* contradict */.U1)(options.selectors.map(selectors/* parseSelector */.Pl), own);
}
async function overridesOf({ values: entries }, scope) {
    if (!entries?.length)
        return undefined;
    const context = (0,loading_layers/* emptyEnvironment */.hp)(scope.attempt.environment);
    return { ...context, values: await loadValuesList({ entries, context }, scope) };
}
/** Including a file again with different values is no cycle, since a template in it may end the recursion. */
function refuseCycle({ path, given }, { ancestors, origin }, attempt) {
    const isTooDeep = ancestors.length > MAX_INCLUDE_DEPTH;
    const start = ancestors.findLastIndex((visit) => visit.path === path && (isTooDeep || isSame(visit.given, given)));
    if (start >= 0) {
        const paths = [...ancestors.slice(start).map((visit) => visit.path), path];
        const cycle = paths.map((one) => (0,describe/* displayPath */.Gt)(one, attempt.host.runtime.cwd)).join(' -> ');
        throw new user_error/* UserError */.yo(`these helmfiles include each other in a cycle: ${cycle}`, { origin });
    }
    if (isTooDeep)
        throw new user_error/* UserError */.yo(`helmfiles cannot be nested more than ${MAX_INCLUDE_DEPTH} deep`, { origin });
}
function isSame(a, b) {
    return (0,copy/* deepEqual */.b)(a.overrides?.values, b.overrides?.values) && (0,copy/* deepEqual */.b)(a.inherited?.values, b.inherited?.values);
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/modes.js
var modes = __webpack_require__(15977);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/load.js
















/** Loads every helmfile of a project for one environment. No release's values file is read yet. */
async function loadProject(options, host) {
    const { attempt, result } = await attemptLoad(options, host);
    if (!(result instanceof user_error/* UserError */.yo))
        await doubtDialect(attempt, result);
    attempt.flushMessages(host.runtime.log);
    if (result instanceof user_error/* UserError */.yo)
        throw result;
    return result;
}
/**
 * Loads by the rules of Helmfile 1, and again by those of 0.x if that failed in a way that 0.x could explain. The
 * attempt is returned with the result, since it tells how far a failed load got.
 */
async function attemptLoad(options, host) {
    const { dialect = 'auto' } = options;
    const first = await tryToLoad(new Attempt(options, dialect === 'v0' ? 'v0' : 'v1', host));
    const clue = dialect === 'auto' ? legacyClueOf(first) : undefined;
    if (!clue)
        return first;
    const second = await tryToLoad(new Attempt(options, 'v0', host));
    if (second.result instanceof user_error/* UserError */.yo) {
        const { environmentFailure: cause } = second.attempt;
        const shown = clue.certain ? second.result : first.result;
        if (cause && shown instanceof user_error/* UserError */.yo)
            (0,user_error/* within */.ux)(shown, `its environment did not load: ${cause.message}`, cause.origin);
        if (!clue.certain)
            return first;
        (0,user_error/* within */.ux)(second.result, `read by the rules of Helmfile 0.x${clue.origin ? ' because of' : ''}`, clue.origin);
    }
    else {
        if (second.result.states.length === 0 && !(first.result instanceof user_error/* UserError */.yo))
            return first;
        const reason = clue.origin ? ` because of ${(0,describe/* describeOrigin */.uN)(clue.origin, host.runtime.cwd)}` : '';
        host.runtime.log.info(`Reading this project by the rules of Helmfile 0.x${reason}`);
    }
    return second;
}
/** Loads a project that 0.x might read differently once more, starting no program, and names the releases that differ. */
async function doubtDialect(attempt, project) {
    const { options, host } = attempt;
    // Under `replay` this is itself a second load, whose warnings nobody reads.
    if ((options.dialect ?? 'auto') !== 'auto' || project.dialect === 'v0' || host.exec !== 'run')
        return;
    const origin = ambiguityOf(attempt);
    if (!origin)
        return;
    const { result: legacy } = await tryToLoad(new Attempt(options, 'v0', (0,modes/* inMode */.BE)(host, 'otherDialect')));
    if (legacy instanceof user_error/* UserError */.yo)
        return;
    for (const doubt of differingReleases(project, legacy))
        attempt.doubt(doubt, origin);
}
function legacyClueOf({ attempt, result }) {
    if (!(result instanceof user_error/* UserError */.yo)) {
        // Finding no helmfile for the environment may mean that its name is a quoted template, which 0.x renders.
        const [file] = result.states.length === 0 ? attempt.unrendered : [];
        return file && { certain: false, origin: { file, offset: file.text.indexOf('{{') } };
    }
    const { origin } = result;
    const isUnrendered = origin && attempt.unrendered.has(origin.file) && (0,rendering_renderer/* isTemplate */.F)(lineAt(origin));
    return attempt.clue ?? (isUnrendered ? { certain: false, origin } : undefined);
}
async function tryToLoad(attempt) {
    const { environment, dialect, skippedStates, namedFiles, doubts, options } = attempt;
    try {
        const { path, states } = await loadRoot(attempt);
        const declaredEnvironments = [...attempt.declaredEnvironments];
        const result = {
            path,
            environment,
            dialect,
            states,
            skippedStates,
            namedFiles,
            declaredEnvironments,
            doubts,
            options,
        };
        return { attempt, result };
    }
    catch (error) {
        if (error instanceof user_error/* UserError */.yo)
            return { attempt, result: error };
        throw error;
    }
}
async function loadRoot(attempt) {
    const { options, host } = attempt;
    const inclusion = {
        selection: { selectors: options.selectors ?? [] },
        workingDirectory: host.runtime.cwd,
        ancestors: [],
        given: givenByCommandLine,
        complete: (spec) => spec,
    };
    if (options.file === '-') {
        const path = (0,external_node_path_.join)(host.runtime.cwd, '-');
        const file = (0,text_file/* decodeText */.g7)(Buffer.from(options.standardInput ?? ''), 'standard input');
        return { path, states: await loadStates(file, path, false, inclusion, attempt) };
    }
    const path = await (0,discover/* findRoot */.wg)(attempt);
    return { path, states: await loadStatesAt(path, inclusion, attempt) };
}
async function givenByCommandLine(scope, workingDirectory) {
    const { options, host, environment } = scope.attempt;
    const overrides = commandLineValues(options);
    const entries = (options.stateValuesFiles ?? []).map((text) => {
        const found = (0,command_line_path/* resolveCommandLinePath */.l)({ workingDirectory, directory: scope.directory }, text, host.runtime);
        const origin = { file: { path: '--state-values-file', text }, offset: 0 };
        return { kind: 'path', path: host.remote.isRemote(text) || !(0,paths/* kindOfPath */.Bs)(found) ? text : found, origin };
    });
    if (entries.length === 0 && overrides.size === 0)
        return {};
    const context = (0,loading_layers/* emptyEnvironment */.hp)(environment);
    const values = await loadValuesList({ entries, context }, { ...scope, directory: workingDirectory });
    return { overrides: { ...context, values, overrides } };
}


/***/ }),

/***/ 383:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kv: () => (/* binding */ defaultNameIn),
/* harmony export */   iF: () => (/* binding */ NoHelmfileError),
/* harmony export */   wg: () => (/* binding */ findRoot),
/* harmony export */   z3: () => (/* binding */ helmfilesAt)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76245);
/* harmony import */ var _lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87576);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46670);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72095);








const DEFAULT_NAMES = ['helmfile.yaml', 'helmfile.yaml.gotmpl', 'helmfile.d'];
const LEGACY_NAME = 'charts.yaml';
/** A class of its own so that an entry can list the helmfiles that exist, in its own words. */
class NoHelmfileError extends _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo {
    /** Files in the working directory that could be meant. */
    nearby;
    suggestion;
    constructor(message, { nearby = [], suggestion } = {}) {
        super(message, {
            hint: suggestion ?? (nearby[0] ? `to use ${nearby[0]}, pass -f ${nearby[0]}` : 'name a file or folder with -f'),
        });
        this.nearby = nearby;
        this.suggestion = suggestion;
    }
}
/** The name of the helmfile that a command takes in this folder without being told, if there is one. */
function defaultNameIn(folder) {
    return [...DEFAULT_NAMES, LEGACY_NAME].find((name) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)));
}
/** The file or folder that a load begins with. */
async function findRoot(attempt) {
    const { options, host } = attempt;
    const { cwd } = host.runtime;
    if (!options.file)
        return defaultRoot(cwd, attempt);
    const literal = host.remote.isRemote(options.file) ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, options.file);
    const [path] = literal
        ? [literal]
        : await (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)({ location: options.file, directory: cwd, role: 'helmfile', origin: undefined }, host);
    if (path && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)(path))
        return path;
    const neighbours = (0,_glob_js__WEBPACK_IMPORTED_MODULE_6__/* .expandGlob */ .h)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path ?? cwd), '*').map((other) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(other));
    throw new NoHelmfileError(`the helmfile ${options.file} does not exist`, {
        suggestion: (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_7__/* .suggest */ .Z)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(options.file), neighbours),
    });
}
/**
 * The file itself, or the helmfiles directly in a folder, sorted by name. Links to the folder are resolved, so that
 * `..` in a helmfile starts from its real location.
 */
function helmfilesAt(path) {
    const isFolder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)(path) === 'directory';
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(isFolder ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
    if (!isFolder)
        return [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path))];
    const matches = ['*.y*ml', '*.y*ml.gotmpl'].flatMap((pattern) => (0,_glob_js__WEBPACK_IMPORTED_MODULE_6__/* .expandGlob */ .h)(folder, pattern));
    return [...new Set(matches)].filter((match) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)(match) === 'file').sort(_lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .compareBytes */ .Xo);
}
function defaultRoot(cwd, attempt) {
    const exists = (name) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfPath */ .Bs)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(cwd, name)) === (name.endsWith('.d') ? 'directory' : 'file');
    const [first, second] = DEFAULT_NAMES.filter(exists);
    if (first && second)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`both ${first} and ${second} exist`, { hint: 'remove one, or choose with -f' });
    if (first)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(cwd, first);
    if (exists(LEGACY_NAME)) {
        if (attempt.dialect === 'v0')
            return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(cwd, LEGACY_NAME);
        attempt.suspectLegacy(true, undefined);
    }
    throw new NoHelmfileError(`there is no helmfile.yaml, helmfile.yaml.gotmpl or helmfile.d in ${cwd}`, {
        nearby: ['helmfile.yml', 'helmfile.yml.gotmpl', LEGACY_NAME].filter(exists),
    });
}


/***/ }),

/***/ 91985:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mh: () => (/* binding */ lockedChartOf),
/* harmony export */   XX: () => (/* binding */ lockedVersion),
/* harmony export */   cx: () => (/* binding */ readLockFile),
/* harmony export */   zq: () => (/* binding */ lockFilePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);
/* harmony import */ var _lang_go_semver_constraint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72025);
/* harmony import */ var _lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37872);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62847);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46670);
/* harmony import */ var _format_decode_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2179);
/* harmony import */ var _format_shape_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(63020);










const lockShape = (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_8__/* .record */ .g1)('lock file', {
    version: (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq)('The version of the program that wrote it.'),
    dependencies: (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_8__/* .key */ .Eb)((0,_format_shape_js__WEBPACK_IMPORTED_MODULE_8__/* .listOf */ .c3)((0,_format_shape_js__WEBPACK_IMPORTED_MODULE_8__/* .record */ .g1)('locked chart', {
        name: (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq)('The name of the chart.'),
        repository: (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq)('The address of its repository.'),
        version: (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq)('Its exact version.'),
    })), 'The pinned charts.'),
    digest: (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq)('Covers the dependencies.'),
    generated: (0,_format_shape_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq)('When it was written.'),
});
function lockFilePath(statePath, directory, declared) {
    const stem = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(statePath).replace(/(\.yml)?(\.yaml)?(\.gotmpl)?$/, '');
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(directory, declared ?? `${stem}.lock`);
}
/** Undefined if there is no such file. */
function readLockFile(path) {
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path))
        return undefined;
    const [node] = (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseYamlNodes */ .wZ)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__/* .sourceOf */ .vz)((0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .readNamedFile */ .wh)(path, undefined)));
    const decoding = { rules: 'v3', lenient: true, onLegacyKey() { }, warn() { } };
    const lock = node ? (0,_format_decode_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeRecord */ .e)(node, lockShape, decoding) : {};
    const dependencies = (lock.dependencies ?? []).map(({ name = '', repository = '', version = '' }) => ({ name, repository, version }));
    return { version: lock.version ?? '', dependencies, digest: lock.digest ?? '', generated: lock.generated ?? '' };
}
/** Only `repository/chart` with a declared repository is locked: not a folder, a URL or a direct `oci://` reference. */
function lockedChartOf(chart, repositories) {
    const [first, ...rest] = chart.split('/');
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(chart) || chart.includes('://') || rest.length === 0 || rest.length > 2)
        return undefined;
    const repository = repositories.findLast(({ name }) => name === first);
    return repository && { repository, name: rest.join('/') };
}
/** The first entry of that name which satisfies `range`. As in Helmfile, the repository is not compared. */
function lockedVersion(lock, chart, range, origin) {
    const satisfies = (0,_lang_go_semver_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .parseConstraint */ .F)(range || '*');
    if (!satisfies)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`"${range}" is not a version or a range, so no lock can pin it`, { origin });
    const names = chart.repository.oci ? [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(chart.name), chart.name] : [chart.name];
    const entries = names.flatMap((wanted) => lock.dependencies.filter(({ name }) => name === wanted));
    for (const { version } of entries) {
        const parsed = (0,_lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_4__/* .parseVersion */ .ot)(version);
        if (parsed && satisfies(parsed))
            return version;
    }
    const others = entries.length > 0 ? `, only ${[...new Set(entries.map(({ version }) => version))].join(', ')}` : '';
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`the lock file has no ${chart.name}${range && ` ${range}`}${others}`, {
        origin,
        hint: 'run `hf deps` to update it',
    });
}


/***/ })

};
//# sourceMappingURL=pipeline-helmfile-loading-part.6378.js.map
