export const id = 9951;
export const ids = [9951];
export const modules = {

/***/ 72025:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseConstraint)
/* harmony export */ });
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37872);

const segment = '[0-9xX*]+';
const pattern = `v?${segment}(?:\\.${segment}){0,2}(?:-${_version_js__WEBPACK_IMPORTED_MODULE_0__/* .identifiers */ .H2})?(?:\\+${_version_js__WEBPACK_IMPORTED_MODULE_0__/* .identifiers */ .H2})?`;
const term = `(!=|>=|=>|<=|=<|~>|[=><~^]|)\\s*(${pattern})`;
const hyphenRange = new RegExp(`(${pattern})\\s+-\\s+(${pattern})\\s*`, 'g');
const longestConstraint = 512;
const mostAlternatives = 32;
const atLeast = (version, bound) => (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, bound.version) >= 0;
const above = (version, { version: limit, open }) => {
    if (open && version.major !== limit.major)
        return version.major > limit.major;
    if (open === 'minor')
        return false;
    return open === 'patch' ? version.minor > limit.minor : (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, limit) > 0;
};
const atMost = (version, { version: limit, open }) => {
    if (!open)
        return (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, limit) <= 0;
    if (version.major !== limit.major)
        return version.major < limit.major;
    return open === 'minor' || version.minor <= limit.minor;
};
const tilde = (version, bound) => {
    const { major, minor, patch } = bound.version;
    if (!atLeast(version, bound))
        return false;
    if (major + minor + patch === 0n && (bound.open ?? 'major') === 'major')
        return true;
    return version.major === major && (bound.open === 'minor' || version.minor === minor);
};
const caret = (version, bound) => {
    const { major, minor, patch } = bound.version;
    if (!atLeast(version, bound) || version.major !== major)
        return false;
    if (major > 0n || bound.open === 'minor')
        return true;
    return version.minor === minor && (minor > 0n || bound.open === 'patch' || version.patch === patch);
};
const equal = (version, bound) => bound.open ? tilde(version, bound) : (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, bound.version) === 0;
const unequal = (version, { version: other, open }) => {
    if (open === 'minor')
        return version.major !== other.major;
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(open === 'patch' ? { ...version, patch: 0n } : version, other) !== 0;
};
const operators = {
    '!=': unequal,
    '>': above,
    '<': (version, bound) => !atLeast(version, bound),
    '>=': atLeast,
    '=>': atLeast,
    '<=': atMost,
    '=<': atMost,
    '~': tilde,
    '~>': tilde,
    '^': caret,
};
/** A range by the rules of Masterminds/semver, as in Helm; undefined if the text is none, or empty. */
function parseConstraint(text) {
    if (text.length > longestConstraint)
        return undefined;
    const alternatives = text.replace(hyphenRange, '>= $1, <= $2 ').split('||').map(parseAlternative);
    if (alternatives.length > mostAlternatives || alternatives.includes(undefined))
        return undefined;
    return (version) => alternatives.some((allows) => allows?.(version));
}
function parseAlternative(text) {
    const terms = [];
    const body = text.trim();
    const next = new RegExp(`${term}(?:\\s*,\\s*(?!$)|\\s+|$)`, 'y');
    do {
        const match = next.exec(body);
        const bound = match && parseBound(match[2] ?? '');
        if (!bound)
            return undefined;
        terms.push({ operator: operators[match[1] ?? ''] ?? equal, bound });
    } while (next.lastIndex < body.length);
    // A prerelease is only ever chosen by a range that names one.
    const allowsPrerelease = terms.some(({ bound }) => bound.version.prerelease !== '');
    return (version) => (allowsPrerelease || version.prerelease === '') && terms.every(({ operator, bound }) => operator(version, bound));
}
function parseBound(text) {
    const [, numbers = '', prerelease = ''] = /^v?([^-+]*)(-[^+]*)?/.exec(text) ?? [];
    const parts = numbers.split('.');
    const given = [0, 1, 2].findIndex((index) => /^[xX*]?$/.test(parts[index] ?? ''));
    const version = (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(given < 0 ? text : (parts.slice(0, given).join('.') || '0') + prerelease);
    return version && { version, open: ['major', 'minor', 'patch'][given] };
}


/***/ }),

/***/ 37872:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H2: () => (/* binding */ identifiers),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   ot: () => (/* binding */ parseVersion),
/* harmony export */   qh: () => (/* binding */ formatVersion)
/* harmony export */ });
const identifiers = '[0-9A-Za-z-]+(?:\\.[0-9A-Za-z-]+)*';
const versionPattern = new RegExp(`^v?(\\d+)(?:\\.(\\d+))?(?:\\.(\\d+))?(?:-(${identifiers}))?(?:\\+(${identifiers}))?$`);
const longestVersion = 256;
function parseVersion(text) {
    const match = text.length > longestVersion ? null : versionPattern.exec(text);
    if (!match)
        return undefined;
    const [, major = '0', minor = '0', patch = '0', prerelease = '', metadata = ''] = match;
    if ([major, minor, patch].some((part) => BigInt(part) >= 2n ** 64n))
        return undefined;
    if (prerelease.split('.').some((part) => /^0\d+$/.test(part)))
        return undefined;
    return { major: BigInt(major), minor: BigInt(minor), patch: BigInt(patch), prerelease, metadata, original: text };
}
/** All three numbers, and no `v`. */
function formatVersion({ major, minor, patch, prerelease, metadata }) {
    return `${major}.${minor}.${patch}${prerelease && `-${prerelease}`}${metadata && `+${metadata}`}`;
}
/** -1, 0 or 1. Metadata does not count. */
function compareVersions(a, b) {
    return (order(a.major, b.major) ||
        order(a.minor, b.minor) ||
        order(a.patch, b.patch) ||
        comparePrereleases(a.prerelease, b.prerelease));
}
function comparePrereleases(a, b) {
    if (a === '' || b === '')
        return order(Number(a === ''), Number(b === ''));
    const [left, right] = [a.split('.'), b.split('.')];
    for (const [index, part] of left.entries()) {
        const other = right[index];
        if (other === undefined)
            return 1;
        if (part !== other)
            return compareIdentifiers(part, other);
    }
    return order(left.length, right.length);
}
function compareIdentifiers(a, b) {
    const [aIsNumber, bIsNumber] = [/^\d+$/.test(a), /^\d+$/.test(b)];
    if (aIsNumber !== bIsNumber)
        return aIsNumber ? -1 : 1;
    return aIsNumber ? order(BigInt(a), BigInt(b)) : order(a, b);
}
function order(a, b) {
    return a < b ? -1 : Number(a > b);
}


/***/ }),

/***/ 51093:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aB: () => (/* binding */ toJson),
/* harmony export */   fp: () => (/* binding */ quoteJson),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _go_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87576);
/* harmony import */ var _go_numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93305);
/* harmony import */ var _calendar_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52321);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39735);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94626);






/** As Go's `encoding/json` writes it. */
function toJson(value, options = {}) {
    const step = typeof options.indent === 'number' ? ' '.repeat(options.indent) : (options.indent ?? '');
    const quote = (text) => quoteJson(text, options.escapeHtml ?? true);
    const enclose = (open, items, close, depth) => {
        if (step === '' || items.length === 0)
            return open + items.join(',') + close;
        const margin = `\n${step.repeat(depth)}`;
        return open + margin + step + items.join(`,${margin}${step}`) + margin + close;
    };
    const write = (item, depth) => {
        if (typeof item === 'string')
            return quote(item);
        if (typeof item === 'number')
            return jsonNumber(item);
        if (item === null || typeof item !== 'object')
            return String(item);
        if (item instanceof _value_js__WEBPACK_IMPORTED_MODULE_5__/* .Timestamp */ .D)
            return quote((0,_calendar_js__WEBPACK_IMPORTED_MODULE_3__/* .formatRfc3339 */ .ZA)(item));
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .checkNesting */ .n6)(depth);
        if (Array.isArray(item)) {
            const items = item.map((one) => write(one, depth + 1));
            return enclose('[', items, ']', depth);
        }
        const entries = options.keepOrder || item instanceof _value_js__WEBPACK_IMPORTED_MODULE_5__/* .FieldMap */ .z ? [...item] : (0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(item);
        const members = entries.map(([key, one]) => `${quote(key)}:${step && ' '}${write(one, depth + 1)}`);
        return enclose('{', members, '}', depth);
    };
    return write(value, 0);
}
function jsonNumber(number) {
    if (!Number.isFinite(number))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`JSON cannot hold the number ${(0,_go_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .formatFloat */ .kr)(number)}`);
    return Object.is(number, -0) ? '-0' : String(number);
}
function quoteJson(text, escapeHtml = true) {
    const special = escapeHtml ? /\\\\|\\ud[89a-f]..|[<>&\u2028\u2029]/g : /\\\\|\\ud[89a-f]..|[\u2028\u2029]/g;
    return JSON.stringify(text).replace(special, (found) => {
        if (found.length === 1)
            return `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
        return found.length === 2 ? found : '\\ufffd';
    });
}
/** Every number is a float, as in Go, unless `integers` keeps those written without a point or an exponent. */
function parseJson(text, options = {}) {
    checkSyntax(text);
    // `JSON.parse` has vouched for the syntax, but it reorders numeric keys and rounds long integers.
    const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g;
    const next = () => tokens.exec(text)?.[0] ?? '';
    const read = (token, depth) => {
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .checkNesting */ .n6)(depth);
        if (token === '[') {
            const list = [];
            for (let item = next(); item !== ']'; item = next())
                list.push(read(item, depth + 1));
            return list;
        }
        if (token !== '{')
            return readScalar(token, options.integers ?? false);
        const map = new Map();
        for (let key = next(); key !== '}'; key = next())
            map.set(readString(key), read(next(), depth + 1));
        return map;
    };
    return read(next(), 0);
}
function checkSyntax(text) {
    try {
        JSON.parse(text);
    }
    catch (error) {
        // Node's message quotes the text, which may be secret.
        const position = /at position \d+/.exec(String(error))?.[0];
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the text is not valid JSON${position ? ` ${position}` : ''}`);
    }
}
function readScalar(token, integers) {
    if (token.startsWith('"'))
        return readString(token);
    if (token === 'null')
        return null;
    if (token === 'true' || token === 'false')
        return token === 'true';
    if (integers && /^-?\d+$/.test(token))
        return BigInt(token);
    if (!Number.isFinite(Number(token)))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('a number in the JSON text is too large');
    return Number(token);
}
function readString(token) {
    return String(JSON.parse(token)).replace(/[\ud800-\udfff]/gu, '\ufffd');
}


/***/ }),

/***/ 88351:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ resolveCommandLinePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76245);


/** Finds a file that the command line names: where Helmfile looks, else beside the state, else where it was typed. */
function resolveCommandLinePath(state, path, runtime) {
    const candidates = [state.workingDirectory, state.directory, runtime.cwd].map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, path));
    return candidates.find(_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOfPath */ .Bs) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(state.workingDirectory, path);
}


/***/ }),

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

/***/ 18204:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ releaseId),
/* harmony export */   P: () => (/* binding */ idOfNeed)
/* harmony export */ });
/** `context/namespace/name`, without the leading pieces that are empty. */
function releaseId({ name = '', namespace = '', kubeContext }) {
    if (kubeContext)
        return `${kubeContext}/${namespace}/${name}`;
    return namespace ? `${namespace}/${name}` : name;
}
/**
 * The full ID of an entry of `needs`. A missing namespace or context is that of the release with the entry. A context
 * may hold slashes.
 */
function idOfNeed(need, needing) {
    const pieces = need.split('/');
    const name = pieces.pop();
    const namespace = pieces.pop() ?? needing.namespace;
    return releaseId({ name, namespace, kubeContext: pieces.length > 0 ? pieces.join('/') : needing.kubeContext });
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

/***/ 54839:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qc: () => (/* binding */ parseValues),
/* harmony export */   mO: () => (/* binding */ documentsForHelm),
/* harmony export */   we: () => (/* binding */ isRenderedByName)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62847);
/* harmony import */ var _lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53525);




/** The map in a values file. An empty file is an empty map. */
function parseValues(source, dialect, options) {
    const value = (0,_lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_2__/* .namingCauses */ .J)(() => (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .hN)(source, dialect, options)) ?? new Map();
    if (value instanceof Map)
        return value;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`a values file must hold a map, not ${Array.isArray(value) ? 'a list' : 'a single value'}`, {
        origin: source.originAt(Math.max(0, source.text.search(/^(?!---)[ \t]*[^\s#]/m))),
    });
}
/** The YAML documents of a values file that helm reads, each by itself. */
function documentsForHelm(source, readsWholeFiles = false) {
    if (!readsWholeFiles)
        return [source];
    const starts = [0, ...Array.from(source.text.matchAll(/\n---[ \t]*(?:#.*)?$/gm), ({ index }) => index + 1)];
    return starts.map((start, index) => (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__/* .sliceSource */ .U5)(source, start, starts[index + 1]));
}
function isRenderedByName(path) {
    return path.endsWith('.gotmpl');
}


/***/ }),

/***/ 75458:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   locateChart: () => (/* binding */ locateChart),
/* harmony export */   mergeValuesFiles: () => (/* binding */ mergeValuesFiles),
/* harmony export */   valuesFile: () => (/* binding */ valuesFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _lang_values_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78171);
/* harmony import */ var _lang_values_plain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91171);
/* harmony import */ var _lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66817);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62847);
/* harmony import */ var _pipeline_helmfile_load_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16378);
/* harmony import */ var _pipeline_helmfile_release_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81790);









/** The path to give to helm. The chart is asked for as a release's is, so it comes from the same store. */
async function locateChart({ chart, version, repository }, context) {
    const { host, runtime } = context;
    const release = { name: 'chart', chart: repository || chart.includes('://') ? chart : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(runtime.cwd, chart) };
    const helmfile = { repositories: repository ? [repository] : [], releases: [{ ...release, version }] };
    try {
        const standardInput = (0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_4__/* .toYaml */ .f)((0,_lang_values_plain_js__WEBPACK_IMPORTED_MODULE_3__/* .fromPlain */ .b)(helmfile), 'v3');
        const options = { file: '-', standardInput, dialect: 'v1', ignoreLock: true };
        const [state] = (await (0,_pipeline_helmfile_load_js__WEBPACK_IMPORTED_MODULE_6__/* .loadProject */ .g)(options, host)).states;
        const [only] = state?.releases ?? [];
        if (!state || !only)
            throw new Error('a helmfile with one release loaded without it');
        const values = await (0,_pipeline_helmfile_release_values_js__WEBPACK_IMPORTED_MODULE_7__/* .resolveReleaseValues */ .U)(state, only, host, { extraFiles: [] });
        const helm = await context.helm();
        const prepared = await (await context.charts()).prepare({ state, release: only, values, helm, includeCrds: true });
        return await prepared.locate((path, args) => helm.output(['template', only.name, path, ...args]));
    }
    catch (error) {
        // Drop the error's location, which is in a generated helmfile that the user never wrote.
        throw error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo ? new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(error.message, { hint: error.hint, cause: error }) : error;
    }
}
/** Later files win. */
async function mergeValuesFiles(below, paths, files) {
    let merged = below;
    for (const path of paths) {
        const values = (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseYaml */ .hN)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_8__/* .sourceOf */ .vz)(await files.source(path)), 'helm') ?? new Map();
        if (!(values instanceof Map))
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${path} must hold a map of values`);
        merged = (0,_lang_values_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .mergePlain */ .hY)(merged, values);
    }
    return merged;
}
/** Values may be secret, so they reach helm in a file and not as arguments. */
function valuesFile(values, { runtime }) {
    return runtime.scratch.file('values.yaml', (0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_4__/* .toYaml */ .f)(values, 'v2'));
}


/***/ })

};
//# sourceMappingURL=pipeline-helmfile-release-files.9951.js.map
