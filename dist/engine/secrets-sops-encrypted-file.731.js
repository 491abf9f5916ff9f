export const id = 731;
export const ids = [731,2988];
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

/***/ 90731:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   outlineOf: () => (/* binding */ outlineOf)
/* harmony export */ });
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72988);
/* harmony import */ var _encrypted_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14160);


/**
 * The text that decrypting a secrets file would give, but with `token` for every value. Undefined where the keys
 * cannot be told without decrypting. It fails for a file that no key would open.
 */
function outlineOf(file, token, env) {
    if ((0,_encrypted_file_js__WEBPACK_IMPORTED_MODULE_1__/* .usesOtherBackend */ .Hk)(env))
        return undefined;
    const { format, tree, hasMoreDocuments } = (0,_encrypted_file_js__WEBPACK_IMPORTED_MODULE_1__/* .requireEncrypted */ .ac)(file);
    if ((format !== 'yaml' && format !== 'json') || hasMoreDocuments)
        return undefined;
    const outline = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_0__.mapScalars)(tree, () => token);
    return (0,_encrypted_file_js__WEBPACK_IMPORTED_MODULE_1__/* .writePlain */ .yi)(outline, format);
}


/***/ })

};
//# sourceMappingURL=secrets-sops-encrypted-file.731.js.map
