export const id = 3695;
export const ids = [3695,2988,6487];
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

/***/ 33695:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Decrypter: () => (/* binding */ Decrypter)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/system/program.js
var system_program = __webpack_require__(20443);
// EXTERNAL MODULE: ./lib/secrets/scalars.js
var scalars = __webpack_require__(72988);
;// CONCATENATED MODULE: ./lib/secrets/sops/age-keys.js


const IDENTITY = /^AGE-SECRET-KEY-1[A-Z\d]+$/;
function readAgeKeys({ env, cwd }) {
    const named = env.SOPS_AGE_KEY_FILE ? contentOf((0,external_node_path_.resolve)(cwd, env.SOPS_AGE_KEY_FILE)) : '';
    const folder = configFolder(env);
    const usual = folder && contentOf((0,external_node_path_.join)(folder, 'sops', 'age', 'keys.txt'));
    const words = [env.SOPS_AGE_KEY, named, usual].flatMap((text) => text?.replace(/^\s*#.*/gm, '').match(/\S+/g) ?? []);
    const identities = words.filter((word) => IDENTITY.test(word));
    return {
        identities,
        hasOthers: identities.length < words.length || Boolean(env.SOPS_AGE_KEY_CMD || env.SOPS_KEYSERVICE),
        unreadable: named === undefined ? env.SOPS_AGE_KEY_FILE : undefined,
    };
}
/** The key of a file's values, from the first of its armoured copies that one of the identities opens. */
async function openDataKey(copies, { identities }) {
    if (identities.length === 0)
        return undefined;
    const { armor, Decrypter } = await __webpack_require__.e(/* import() */ 4942).then(__webpack_require__.bind(__webpack_require__, 22561));
    for (const copy of copies) {
        for (const identity of identities) {
            try {
                const decrypter = new Decrypter();
                decrypter.addIdentity(identity);
                return await decrypter.decrypt(armor.decode(copy));
            }
            catch {
                // It is for another recipient.
            }
        }
    }
    return undefined;
}
function configFolder(env) {
    if (process.platform === 'win32')
        return env.APPDATA ?? env.AppData;
    const inHome = process.platform === 'darwin' ? (0,external_node_path_.join)('Library', 'Application Support') : '.config';
    return env.XDG_CONFIG_HOME || (env.HOME && (0,external_node_path_.join)(env.HOME, inHome));
}
function contentOf(path) {
    try {
        return (0,external_node_fs_.readFileSync)(path, 'utf8');
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./lib/lang/go/bytes.js
var go_bytes = __webpack_require__(87576);
// EXTERNAL MODULE: ./lib/lang/values/value.js
var value = __webpack_require__(94626);
// EXTERNAL MODULE: ./lib/secrets/sops/encrypted-file.js
var encrypted_file = __webpack_require__(14160);
// EXTERNAL MODULE: ./lib/secrets/sops/encryption-rule.js
var encryption_rule = __webpack_require__(20255);
;// CONCATENATED MODULE: ./lib/secrets/sops/merge-keys.js
/**
 * sops treats `<<` as an ordinary key, and it is part of the path with which each value below it is authenticated. A YAML
 * reader would merge it away, and those values would not decrypt. So `<<:` is renamed to `merge-UUID:` before the file is
 * read, and named back in the decrypted text.
 */



const DISGUISE = `merge-${(0,external_node_crypto_.randomUUID)()}`;
const MERGE_KEY = /^([ -]*)(?:!!merge )?<<:(?=\s)/gm;
/** The decrypted text. Undefined if a `<<:` turned out to be inside a string, which the renaming would have changed. */
function withMergeKeys(encrypted, decrypt) {
    const { file, format } = encrypted;
    const text = format === 'yaml' ? file.text.replace(MERGE_KEY, `$1${DISGUISE}:`) : file.text;
    if (text === file.text)
        return decrypt(encrypted);
    const signed = (0,encrypted_file/* requireEncrypted */.ac)({ ...file, text }, format);
    let isMistaken = false;
    (0,scalars.mapScalars)(signed.tree, (scalar) => {
        isMistaken ||= String(scalar).includes(DISGUISE);
        return null;
    });
    return isMistaken ? undefined : decrypt(signed).replaceAll(DISGUISE, '<<');
}
/** A key of the tree that `withMergeKeys` hands out, as the file has it. */
function writtenKey(key) {
    return key === DISGUISE ? '<<' : key;
}

;// CONCATENATED MODULE: ./lib/secrets/sops/decrypt-tree.js







/** Under `mac_only_encrypted` the MAC begins with these bytes, so that the setting cannot be switched unnoticed. */
const ONLY_ENCRYPTED = (0,external_node_crypto_.createHash)('sha256').update('sops').digest();
const TYPES = ['str', 'int', 'float', 'bool'];
/** Whether the file uses nothing but what `decryptTree` does exactly as sops does. */
function isOrdinary({ format, tree, metadata, hasMoreDocuments }) {
    let ordinary = format !== 'ini' && !hasMoreDocuments && /^[\d-]{10}T[\d:]{8}Z$/.test(String(metadata.lastmodified));
    (0,scalars.mapScalars)(tree, (scalar) => {
        const type = (0,encrypted_file/* ciphertextIn */.yT)(scalar)?.type;
        const isOddNumber = typeof scalar === 'number' && !/^-?[\d.]+$/.test(String(scalar));
        const isLarge = format === 'json' && typeof scalar === 'bigint' && !Number.isSafeInteger(Number(scalar));
        if (type ? !TYPES.includes(type) : scalar instanceof value/* Timestamp */.D || isOddNumber || isLarge)
            ordinary = false;
        return null;
    });
    const unusual = ['key_groups', 'encrypted_comment_regex', 'unencrypted_comment_regex'];
    return ordinary && !unusual.some((key) => metadata[key]);
}
/** The plain values. Nothing is given out unless the MAC over all of them is right. */
function decryptTree({ file, tree, metadata }, dataKey) {
    const tampered = (what) => (0,encrypted_file/* tamperedFile */.B$)(file, what);
    const isEncrypted = (0,encryption_rule/* encryptionRule */.U)(metadata);
    const onlyEncrypted = String(metadata.mac_only_encrypted) === 'true';
    const mac = (0,external_node_crypto_.createHash)('sha512').update(onlyEncrypted ? ONLY_ENCRYPTED : '');
    const plain = (0,scalars.mapScalars)(tree, (scalar, path) => {
        const keys = path.filter((step) => typeof step === 'string').map(writtenKey);
        if (scalar === '')
            return scalar;
        if (!isEncrypted(keys)) {
            if (!onlyEncrypted)
                mac.update(signedForm(scalar));
            return scalar;
        }
        const named = path.map((step) => writtenKey(String(step))).join('.');
        const ciphertext = (0,encrypted_file/* ciphertextIn */.yT)(scalar);
        const bytes = ciphertext && decrypt_tree_open(ciphertext, dataKey, `${keys.join(':')}:`);
        if (!ciphertext || !bytes)
            throw tampered(`the value of ${named} does not decrypt`);
        const value = typed((0,go_bytes/* fromBytes */.uK)(bytes), ciphertext.type);
        if (value === undefined)
            throw tampered(`the value of ${named} is not of its recorded type`);
        mac.update(typeof value === 'boolean' ? signedForm(value) : bytes);
        return value;
    });
    const sealed = (0,encrypted_file/* ciphertextIn */.yT)(String(metadata.mac));
    const recorded = sealed && decrypt_tree_open(sealed, dataKey, String(metadata.lastmodified));
    if (recorded?.toString() !== mac.digest('hex').toUpperCase())
        throw tampered('its MAC does not match');
    return plain;
}
function decrypt_tree_open({ data, iv, tag }, key, boundTo) {
    try {
        const decipher = (0,external_node_crypto_.createDecipheriv)('aes-256-gcm', key, iv, { authTagLength: 16 });
        decipher.setAAD(Buffer.from(boundTo)).setAuthTag(tag);
        return Buffer.concat([decipher.update(data), decipher.final()]);
    }
    catch {
        return undefined;
    }
}
function typed(text, type) {
    if (type === 'str')
        return text;
    if (type === 'bool')
        return /^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined;
    if (type === 'int')
        return /^-?\d+$/.test(text) ? BigInt(text) : undefined;
    return /^(-?[\d.]+|[+-]Inf|NaN)$/.test(text) ? Number(text.replace('Inf', 'Infinity')) : undefined;
}
function signedForm(scalar) {
    return (0,go_bytes/* toBytes */.ZJ)(typeof scalar === 'boolean' ? (scalar ? 'True' : 'False') : String(scalar));
}

;// CONCATENATED MODULE: ./lib/secrets/sops/decrypter.js












const OTHER_KEY_TYPES = ['kms', 'gcp_kms', 'hckms', 'azure_kv', 'hc_vault', 'pgp'];
/** sops's exit codes for a value that does not decrypt, and for a MAC that is wrong or missing. */
const TAMPERED_CODES = [24, 25, 51, 52];
/** A key service may be far away, and gpg may ask for a passphrase. */
const TIMEOUT_MS = 300_000;
/** Turns encrypted files into text. The same ciphertext is decrypted once, whatever its path. */
class Decrypter {
    #options;
    #texts = new once/* Once */.a();
    #ownTexts = new once/* Once */.a();
    #ageKeys = (0,once/* lazy */.R)(() => readAgeKeys(this.#options.runtime));
    constructor(options) {
        this.#options = options;
    }
    /** A file under `secrets`, which goes to helm-secrets where the user chose another backend than sops. */
    secretsFile(file) {
        if (!(0,encrypted_file/* usesOtherBackend */.Hk)(this.#options.runtime.env))
            return this.sopsFile(file);
        return this.#texts.get(`plugin ${file.path}`, () => this.#throughPlugin(file));
    }
    async sopsFile(file, { format, verbatim } = {}) {
        const encrypted = (0,encrypted_file/* requireEncrypted */.ac)(file, format);
        const needsLayout = Boolean(verbatim) && encrypted.format !== 'binary' && !isBareDotenv(encrypted);
        return this.#texts.get(`${encrypted.format} ${needsLayout} ${(0,digest/* sha256 */.sc)(file.text)}`, async () => {
            refuseTypedIn(encrypted);
            const text = needsLayout || !isOrdinary(encrypted) ? undefined : await this.#inProcess(encrypted);
            return text ?? this.#throughSops(encrypted);
        });
    }
    /** It starts no program, and passes a file that it has no key for. */
    async checkIntact(file) {
        if ((0,encrypted_file/* usesOtherBackend */.Hk)(this.#options.runtime.env))
            return;
        const encrypted = (0,encrypted_file/* requireEncrypted */.ac)(file);
        refuseTypedIn(encrypted);
        if (!isOrdinary(encrypted))
            return;
        await this.#inProcess(encrypted).catch((error) => {
            if (error instanceof encrypted_file/* BadFileError */._M || !(error instanceof user_error/* UserError */.yo))
                throw error;
        });
    }
    #inProcess(encrypted) {
        return this.#ownTexts.get(`${encrypted.format} ${(0,digest/* sha256 */.sc)(encrypted.file.text)}`, () => this.#withAgeKey(encrypted));
    }
    /** Undefined where sops may have a key that we cannot use. */
    async #withAgeKey(encrypted) {
        const { file, format, metadata } = encrypted;
        const keys = this.#ageKeys();
        const recipients = Array.isArray(metadata.age) ? metadata.age : [];
        const copies = recipients.map((one) => String(one?.enc));
        const dataKey = await openDataKey(copies, keys);
        if (dataKey)
            return withMergeKeys(encrypted, (signed) => (0,encrypted_file/* writePlain */.yi)(decryptTree(signed, dataKey), format));
        const hasOtherTypes = OTHER_KEY_TYPES.some((type) => String(metadata[type] ?? '') !== '');
        const isPlainAge = recipients.length > 0 && recipients.every((one) => /^age1[a-z\d]{58}$/.test(one?.recipient ?? ''));
        if (hasOtherTypes || !isPlainAge || keys.hasOthers)
            return undefined;
        const reason = keys.identities.length > 0 ? 'it is encrypted for other age keys than ours' : 'there is no age key';
        throw new user_error/* UserError */.yo(`cannot decrypt ${file.path}: ${reason}`, {
            hint: keys.unreadable
                ? `SOPS_AGE_KEY_FILE names ${keys.unreadable}, which cannot be read`
                : `set SOPS_AGE_KEY or SOPS_AGE_KEY_FILE to the key of ${recipients.map((one) => one.recipient).join(' or ')}`,
        });
    }
    async #throughSops({ file, format }) {
        const { env } = this.#options.runtime;
        const binary = env.HELM_SECRETS_SOPS_PATH || env.HELM_SECRETS_SOPS_BIN;
        const sops = await this.#options.tools.require('sops', { binary }).catch((error) => {
            throw (0,user_error/* within */.ux)(error, `to decrypt ${file.path}`);
        });
        return this.#run(sops, ['--decrypt', '--input-type', format, '--output-type', format], file, TAMPERED_CODES);
    }
    async #throughPlugin(file) {
        const helm = await this.#options.tools.require('helm', { binary: this.#options.helmBinary });
        return this.#run(helm, ['secrets', 'decrypt'], file, []);
    }
    async #run(program, args, file, tamperedCodes) {
        const { runtime } = this.#options;
        // An inline document has no file of its own. Only its ciphertext is written.
        const path = (0,external_node_fs_.existsSync)(file.path) ? file.path : runtime.scratch.file((0,external_node_path_.basename)(file.path), file.text);
        runtime.log.debug(`decrypting ${file.path} with ${(0,external_node_path_.basename)(program)}`);
        const { exitCode, stdout, stderr } = await (0,system_program/* runProgram */.mB)(program, [...args, path], {
            ...runtime,
            timeoutMs: TIMEOUT_MS,
        });
        if (exitCode === 0)
            return stdout;
        runtime.signal.throwIfAborted();
        const Failure = tamperedCodes.includes(exitCode) ? encrypted_file/* BadFileError */._M : user_error/* UserError */.yo;
        // A MAC is a hash of the plain text, so it must not be shown.
        const said = stderr.trim().replace(/\b[\dA-F]{128}\b/g, '…');
        throw new Failure(`cannot decrypt ${file.path}: ${said || `exit code ${exitCode}`}`);
    }
}
/** Such a file fails with any key, so even a review without keys can report it. */
function refuseTypedIn(encrypted) {
    const isTypedIn = (0,encryption_rule/* typedInTest */.y)(encrypted);
    (0,scalars.mapScalars)(encrypted.tree, (scalar, path) => {
        if (isTypedIn(scalar, path))
            throw (0,encrypted_file/* tamperedFile */.B$)(encrypted.file, `the value of ${path.join('.')} is not encrypted`);
        return null;
    });
}
function isBareDotenv({ format, file }) {
    return format === 'dotenv' && !/^#/m.test(file.text);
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


/***/ })

};
//# sourceMappingURL=secrets-sops-encrypted-file.3695.js.map
