export const id = 5791;
export const ids = [5791,2988];
export const modules = {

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

/***/ 85791:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Resolver: () => (/* binding */ Resolver)
});

// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/lang/yaml/parse.js + 5 modules
var parse = __webpack_require__(62847);
// EXTERNAL MODULE: ./lib/secrets/scalars.js
var scalars = __webpack_require__(72988);
// EXTERNAL MODULE: ./lib/secrets/sops/encrypted-file.js
var encrypted_file = __webpack_require__(14160);
// EXTERNAL MODULE: ./lib/secrets/references/address.js
var references_address = __webpack_require__(36040);
// EXTERNAL MODULE: ./lib/secrets/references/expression.js
var expression = __webpack_require__(70464);
// EXTERNAL MODULE: ./lib/secrets/references/local.js
var references_local = __webpack_require__(3975);
// EXTERNAL MODULE: ./lib/base/system/program.js
var program = __webpack_require__(20443);
// EXTERNAL MODULE: ./lib/lang/values/json.js
var json = __webpack_require__(51093);
;// CONCATENATED MODULE: ./lib/secrets/references/vals.js




/** Long enough for the releases that are being read side by side to ask, and short beside the start of vals. */
const GATHER_MS = 20;
/** vals stops at its first failure. After so many, a backend counts as out of reach, and is not asked one by one. */
const MAX_FAILURES = 3;
const TIMEOUT_MS = 300_000;
/** Asks the real vals, with one process for all that is asked at about the same time. */
class Vals {
    #runtime;
    #tools;
    #strict;
    /** By folder. */
    #waiting = new Map();
    /** `strict`: a key that a document lacks is an error, and not null. */
    constructor(runtime, tools, strict) {
        this.#runtime = runtime;
        this.#tools = tools;
        this.#strict = strict;
    }
    ask(address, directory) {
        const batch = this.#waiting.get(directory) ?? this.#openBatch(directory);
        return new Promise((answer, fail) => batch.push({ address, answer, fail }));
    }
    #openBatch(directory) {
        const batch = [];
        this.#waiting.set(directory, batch);
        setTimeout(() => {
            this.#waiting.delete(directory);
            this.#settle(batch, directory).catch((error) => {
                for (const question of batch)
                    question.fail(error);
            });
        }, GATHER_MS);
        return batch;
    }
    async #settle(batch, directory) {
        const failedSchemes = [];
        for (let open = batch; open.length > 0;) {
            const said = await this.#evaluate(open, directory);
            if (said === undefined)
                return;
            const culprit = open.find(({ address }) => said.includes(`expand ${address}: `));
            if (!culprit)
                throw new user_error/* UserError */.yo(`vals failed: ${said}`);
            const opening = `expand ${culprit.address}: `;
            culprit.fail(new user_error/* UserError */.yo(withoutValues(said.slice(said.indexOf(opening) + opening.length))));
            const scheme = (0,references_address/* schemeOf */.dz)(culprit.address);
            failedSchemes.push(scheme);
            const givesUp = failedSchemes.filter((one) => one === scheme).length >= MAX_FAILURES;
            const dropped = open.filter((one) => one === culprit || (givesUp && (0,references_address/* schemeOf */.dz)(one.address) === scheme));
            for (const one of dropped)
                one.fail(new user_error/* UserError */.yo(`${MAX_FAILURES} others failed, such as ref+${culprit.address}`));
            open = open.filter((one) => !dropped.includes(one));
        }
    }
    /** Answers all the questions, or gives vals's complaint. */
    async #evaluate(questions, cwd) {
        const runtime = this.#runtime;
        const vals = await this.#tools.require('vals');
        const args = ['eval', '-f', '-', '-o', 'json', '-s', `-fail-on-missing-key-in-map=${this.#strict}`];
        const input = JSON.stringify({ answers: questions.map(({ address }) => `ref+${address}`) });
        // The AWS SDK's log holds requests and answers.
        const env = { ...runtime.env, AWS_SDK_GO_LOG_LEVEL: runtime.env.HELMFILE_AWS_SDK_LOG_LEVEL || 'off' };
        const timeout = AbortSignal.timeout(TIMEOUT_MS);
        runtime.log.debug(`asking vals for ${questions.length} references`);
        const result = await (0,program/* runProgram */.mB)(vals, args, { cwd, env, input, signal: AbortSignal.any([runtime.signal, timeout]) });
        runtime.signal.throwIfAborted();
        if (timeout.aborted)
            return `no answer in ${TIMEOUT_MS / 1000} s`;
        if (result.exitCode !== 0)
            return result.stderr.trim() || `exit code ${result.exitCode}`;
        const output = (0,json/* parseJson */.qF)(result.stdout, { integers: true });
        const answers = output instanceof Map ? output.get('answers') : undefined;
        if (!Array.isArray(answers) || answers.length !== questions.length)
            return 'it did not answer every reference';
        for (const [index, question] of questions.entries())
            question.answer(answers[index] ?? null);
        return undefined;
    }
}
/** When a secret is not the map that vals expected, its error quotes that secret, which the redactor has never seen. */
function withoutValues(complaint) {
    return complaint.replace(/(expected (a )?map[^,]*), got .*/s, '$1').replace(/\byaml: .*/s, 'yaml: it is no map');
}

;// CONCATENATED MODULE: ./lib/secrets/references/resolver.js










const STRICT_VARIABLE = 'HELMFILE_VALS_FAIL_ON_MISSING_KEY_IN_MAP';
/** Resolves references, each address once a run. */
class Resolver {
    #options;
    #strict;
    #vals;
    #answers = new once/* Once */.a();
    #known = new Set();
    constructor(options) {
        const setting = options.runtime.env[STRICT_VARIABLE]?.trim() ?? '';
        if (!/^(|1|0|t|f|true|false)$/i.test(setting)) {
            throw new user_error/* UserError */.yo(`${STRICT_VARIABLE} must be true or false, not "${setting}"`);
        }
        this.#options = options;
        this.#strict = /^[1t]/i.test(setting);
        this.#vals = new Vals(options.runtime, options.tools, this.#strict);
    }
    async resolve(reference) {
        const value = await (0,expression/* expand */.f)(reference.text, (address) => this.#lookUp(address, reference));
        if (reference.standsAs !== 'key' || typeof value !== 'string')
            return value;
        return this.#protected((0,parse/* parseYaml */.hN)((0,source/* sourceOf */.vz)({ path: reference.text, text: value, secret: true }), 'v3'));
    }
    async #lookUp(address, { directory, origin, onlyIfKnown }) {
        const { runtime } = this.#options;
        const folder = (0,references_address/* dependsOnFolder */.hE)(address) ? directory : '';
        const key = `${folder}\0${address}`;
        try {
            if (onlyIfKnown && !this.#known.has(key))
                throw new user_error/* UserError */.yo('it was not asked for before');
            this.#known.add(key);
            return await this.#answers.get(key, async () => {
                const value = await this.#fetch(address, folder || runtime.cwd);
                if (value === null)
                    runtime.log.warn(`ref+${address} has no value; ${STRICT_VARIABLE}=true refuses a missing key`, origin);
                return this.#protected(value);
            });
        }
        catch (cause) {
            if (!(cause instanceof user_error/* UserError */.yo) || runtime.signal.aborted)
                throw cause;
            const Failure = cause instanceof encrypted_file/* BadFileError */._M ? encrypted_file/* BadFileError */._M : user_error/* UserError */.yo;
            throw new Failure(`cannot resolve ref+${address}: ${cause.message}`, { origin, hint: cause.hint, cause });
        }
    }
    async #fetch(address, directory) {
        const { runtime, decrypt } = this.#options;
        const local = (0,references_address/* parseLocalAddress */.Fi)(address, runtime.env);
        // These options choose the AWS credentials for a KMS key.
        if (!local || (local.scheme === 'sops' && ['region', 'profile', 'role_arn'].some(local.option))) {
            return this.#vals.ask(address, directory);
        }
        const value = await (0,references_local/* lookUpLocally */.r)(local, { directory, env: runtime.env, decrypt });
        if (value === undefined && this.#strict)
            throw new user_error/* UserError */.yo(`there is no key ${local.keys.join('/')}`);
        return value ?? null;
    }
    #protected(value) {
        return (0,scalars.mapScalars)(value, (scalar) => (0,scalars.registerScalarSecret)(scalar, this.#options.redactor));
    }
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


/***/ })

};
//# sourceMappingURL=secrets-sops-encrypted-file.5791.js.map
