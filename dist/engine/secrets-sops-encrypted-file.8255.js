export const id = 8255;
export const ids = [8255,2988,6487];
export const modules = {

/***/ 41452:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ Pattern)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2856);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39735);
/* harmony import */ var _resource_guard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16487);




const limits = {
    patternLength: 100_000,
    /** Matches and their groups, in one text. */
    groups: 2_000_000,
    /** The size of the compiled pattern times the length of the text, which is what one search may take. */
    steps: 500_000_000,
};
const mostCachedPatterns = 1000;
const compiled = new Map();
/** A regular expression in Go's syntax (RE2), which matches in linear time. */
class Pattern {
    #engine;
    constructor(text) {
        if (text.length > limits.patternLength) {
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`the pattern passes the limit of ${limits.patternLength} characters`);
        }
        try {
            this.#engine = re2js__WEBPACK_IMPORTED_MODULE_3__/* .RE2JS */ .L3.compile(text);
        }
        catch (error) {
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error));
        }
    }
    static compile(text) {
        const pattern = compiled.get(text) ?? new Pattern(text);
        if (compiled.size >= mostCachedPatterns)
            compiled.clear();
        compiled.set(text, pattern);
        return pattern;
    }
    get groupCount() {
        return this.#engine.groupCount();
    }
    get groupNumbers() {
        return new Map(Object.entries(this.#engine.namedGroups()));
    }
    /** At most `limit` matches; a negative limit means all. As in Go, no empty match directly follows another match. */
    *matches(text, limit = -1) {
        if (this.#engine.programSize() * text.length > limits.steps) {
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`this pattern on so long a text passes the limit of ${limits.steps} steps`);
        }
        const matcher = this.#engine.matcher(text);
        const width = this.groupCount + 1;
        // Each search is linear, but each may read all the rest of the text.
        const resourceGuard = new _resource_guard_js__WEBPACK_IMPORTED_MODULE_2__/* .ResourceGuard */ .k();
        let [count, lastEnd] = [0, -1];
        for (let from = 0; count !== limit && from <= text.length && matcher.find(from); resourceGuard.check()) {
            const [start, end] = [matcher.start(), matcher.end()];
            if (end > start || start !== lastEnd) {
                if (++count * width > limits.groups)
                    throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`the matches pass the limit of ${limits.groups}`);
                lastEnd = end;
                yield { start, end, groups: Array.from({ length: width }, (_, group) => matcher.group(group)) };
            }
            from = end > start ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
        }
    }
    findAll(text, limit = -1) {
        return [...this.matches(text, limit)];
    }
}


/***/ }),

/***/ 16487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ResourceGuard)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39735);


const PROCESSOR_SECONDS = 30;
const SHARE_OF_HEAP = 0.6;
/** Small enough for an evaluation that starts while the error of a refused one still holds that one's data. */
const SHARE_OF_GROWTH = 0.15;
const CHECK_EVERY_MS = 100;
/**
 * Limits the processor time and memory of one synchronous evaluation, as a last resort. The limits on steps and sizes
 * give the same verdict on every machine, but a loop can stay within them and still hash or copy something huge a
 * million times.
 */
class ResourceGuard {
    /** Taken at the first check, which nearly every evaluation ends before. */
    #start;
    #allowedSeconds = PROCESSOR_SECONDS;
    #leastHeap = Number.POSITIVE_INFINITY;
    #checkedAt = performance.now();
    /** Adds time for work that has a budget of its own, such as making keys. */
    allow(seconds) {
        this.#allowedSeconds += seconds;
    }
    /** Waiting for a program, or for a busy machine, does not count. */
    check() {
        const now = performance.now();
        if (now - this.#checkedAt < CHECK_EVERY_MS)
            return;
        this.#checkedAt = now;
        this.#start ??= process.cpuUsage();
        if (process.cpuUsage(this.#start).user / 1e6 > this.#allowedSeconds) {
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`computing this passes the limit of ${PROCESSOR_SECONDS} s of processor time`);
        }
        const { used_heap_size: used, heap_size_limit: most } = (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.getHeapStatistics)();
        this.#leastHeap = Math.min(this.#leastHeap, used);
        // Only growth counts, since a program that uses the library may have filled the heap itself.
        if (used > SHARE_OF_HEAP * most && used - this.#leastHeap > SHARE_OF_GROWTH * most) {
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`the data passes the limit of ${100 * SHARE_OF_HEAP}% of the memory that Node may use`);
        }
    }
}


/***/ }),

/***/ 53563:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H3: () => (/* binding */ surveyEnvironments),
/* harmony export */   U9: () => (/* binding */ MAX_ENVIRONMENTS),
/* harmony export */   ce: () => (/* binding */ surveyContext),
/* harmony export */   rh: () => (/* binding */ mayStandFor)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _secrets_sources_placeholder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35645);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16378);
/* harmony import */ var _modes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15977);




/** Stops a template that derives a new environment's name from the current one, and so would never end. */
const MAX_ENVIRONMENTS = 1000;
const UNKNOWN = (0,_secrets_sources_placeholder_js__WEBPACK_IMPORTED_MODULE_1__/* .placeholderFor */ .fr)('unknown');
/** Every placeholder starts with the same twelve characters and has the same length. */
const PLACEHOLDER = new RegExp(`${UNKNOWN.slice(0, 12)}.{${UNKNOWN.length - 12}}`, 'i');
/** A context that needs no key and no variable, and starts no program. `onMadeUp` is told of each `exec`. */
function surveyContext(real, onMadeUp, place = real.runtime) {
    const sources = (0,_secrets_sources_placeholder_js__WEBPACK_IMPORTED_MODULE_1__/* .placeholderSecretSources */ .gL)({ runtime: place });
    const variable = (name, required) => sources.variable(name) || (required ? UNKNOWN : undefined);
    const onUnrecorded = () => {
        onMadeUp();
        return UNKNOWN;
    };
    const { cwd, env } = place;
    return (0,_modes_js__WEBPACK_IMPORTED_MODULE_3__/* .inMode */ .BE)(real, 'survey', {
        placeholders: { ...sources, variable },
        recorded: new Map(),
        onUnrecorded,
        place: { cwd, env },
    });
}
/** Loads a helmfile for `default`, for `options.environment`, and for each environment that those loads come across. */
async function surveyEnvironments(options, real) {
    const surveys = [];
    const declared = new Set();
    // A set also visits what is added to it along the way.
    const environments = new Set(['default', options.environment || 'default']);
    for (const environment of environments) {
        let hasMadeUpOutput = false;
        const host = surveyContext(real, () => (hasMadeUpOutput = true));
        const load = { ...options, environment, ignoreLock: true };
        const { attempt, result } = await (0,_load_js__WEBPACK_IMPORTED_MODULE_2__/* .attemptLoad */ .e)(load, host);
        const hasFailed = result instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo;
        if (hasFailed)
            real.runtime.log.debug(`cannot load ${options.file} for ${environment}: ${result.message}`);
        const isComplete = !hasFailed && !hasMadeUpOutput;
        const states = hasFailed ? [] : result.states;
        surveys.push({ environment, states, isComplete, files: [...attempt.filesRead] });
        for (const name of attempt.declaredEnvironments) {
            declared.add(name);
            if (environments.size < MAX_ENVIRONMENTS)
                environments.add(name);
        }
    }
    return surveys.map((one) => ({ ...one, isDeclared: declared.size === 0 || declared.has(one.environment) }));
}
/** Whether a name from a survey could be this one, if its placeholders had their real values. */
function mayStandFor(surveyed, name) {
    const literals = surveyed.split(PLACEHOLDER).map((part) => part.replace(/\W/g, '\\$&'));
    return new RegExp(`^${literals.join('.*')}$`).test(name);
}


/***/ }),

/***/ 28255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   surveyRepository: () => (/* binding */ surveyRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);
/* harmony import */ var _clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94619);
/* harmony import */ var _helmfile_glob_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72095);
/* harmony import */ var _helmfile_survey_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53563);






/** These keys start a line in a helmfile, and seldom in any other file. */
const HELMFILE_KEY = '^"?(releases|helmfiles|bases)"?:';
/** A template may write those keys, so a file with one of Helmfile's default names counts whatever it says. */
const HELMFILE_NAME = /(^|[\\/])helmfile(\.d[\\/][^\\/]+)?\.ya?ml(\.gotmpl)?$/;
/** It has `bases` too. */
const KUSTOMIZATION = /\bkustomization\.ya?ml$/;
/** The project's other environments, and every environment of the repository's other helmfiles. */
async function surveyRepository(project, checkout, host) {
    const { environment, path } = project;
    // Another environment has its own namespace and context, but may not load without the state values.
    const options = { ...project.options, namespace: undefined, kubeContext: undefined };
    const own = await (0,_helmfile_survey_js__WEBPACK_IMPORTED_MODULE_5__/* .surveyEnvironments */ .H3)({ ...options, file: options.file === '-' ? '-' : path }, host);
    const surveys = own.filter((survey) => survey.environment !== environment);
    const pathsIn = (some) => some.flatMap(({ files }) => files.map((file) => file.path));
    const inputs = project.states.flatMap((state) => state.inputs.flatMap((one) => (one.kind === 'file' ? one.path : [])));
    const seen = new Set([...inputs, ...pathsIn(own)]);
    for (const file of await helmfilesNear(path, checkout)) {
        if (seen.has(file))
            continue;
        const found = await (0,_helmfile_survey_js__WEBPACK_IMPORTED_MODULE_5__/* .surveyEnvironments */ .H3)({ file, environment }, host);
        surveys.push(...found);
        for (const read of pathsIn(found))
            seen.add(read);
    }
    return surveys;
}
/**
 * Those of the repository; outside git, those in the helmfile's folder and one level below. The ones that include
 * others come first, since a sub-helmfile or a base may not load by itself.
 */
async function helmfilesNear(path, checkout) {
    const folder = checkout?.repository.root ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path);
    const search = ['grep', '-lzE', '--untracked', '-e'];
    const found = async (...args) => (await checkout?.repository.list([...search, ...args]).catch(_clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .noAnswer */ .qE)) ?? [];
    const paths = checkout
        ? [...new Set((await Promise.all([found(HELMFILE_KEY), found('.', '--', '*helmfile.*')])).flat())].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))
        : entriesOf(folder).flatMap((entry) => [entry, ...entriesOf(entry)]);
    const helmfiles = paths
        .filter((file) => /\.(ya?ml|gotmpl)$/.test(file) && !KUSTOMIZATION.test(file) && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(file) === 'file')
        .map((file) => ({ file, text: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8') }))
        .filter(({ file, text }) => HELMFILE_NAME.test(file) || new RegExp(HELMFILE_KEY, 'm').test(text));
    const rank = ({ text }) => (/^helmfiles:/m.test(text) ? 0 : /^bases:/m.test(text) ? 1 : 2);
    return helmfiles.sort((a, b) => rank(a) - rank(b)).map(({ file }) => file);
}
/** A folder that this user may not read holds none of their helmfiles. */
function entriesOf(folder) {
    try {
        return (0,_helmfile_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .expandGlob */ .h)(folder, '*');
    }
    catch (error) {
        return (0,_clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .noAnswer */ .qE)(error) ?? [];
    }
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


/***/ })

};
//# sourceMappingURL=secrets-sops-encrypted-file.8255.js.map
