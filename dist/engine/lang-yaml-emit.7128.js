export const id = 7128;
export const ids = [7128];
export const modules = {

/***/ 3656:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findProgram),
/* harmony export */   v: () => (/* binding */ launchOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _runtime_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35939);




/** The absolute path of a program: `name` itself if it holds a folder, else its first match on PATH. */
function findProgram(name, place) {
    const { cwd, env } = place;
    const listed = (0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .isWindows */ .u)(place) ? windowsVariable(env, 'PATH')?.replaceAll('"', '').split(';') : env.PATH?.split(':');
    const folders = /[\\/]/.test(name) ? [] : (listed ?? []).filter(Boolean);
    const stems = folders.length > 0 ? folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))) : [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, name)];
    const endings = (0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .isWindows */ .u)(place) ? windowsEndings(name, env) : [''];
    return stems.flatMap((stem) => endings.map((ending) => stem + ending)).find(isExecutable);
}
/** Node by itself ignores PATHEXT and starts no batch file, such as gcloud's `docker-credential-gcloud.cmd`. */
function launchOf(command, args, place) {
    const path = ((0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .isWindows */ .u)(place) && findProgram(command, place)) || command;
    if (!(0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .isWindows */ .u)(place) || !/\.(cmd|bat)$/i.test(path))
        return { command: path, args, options: { windowsHide: true } };
    if (args.some((arg) => /[\r\n]/.test(arg))) {
        throw new _errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`cannot run ${command}: a batch file cannot be given an argument with a line break`);
    }
    return {
        command: windowsVariable(place.env, 'COMSPEC') || 'cmd.exe',
        args: ['/d', '/e:on', '/v:off', '/s', '/c', `"${[path, ...args].map(batchWord).join(' ')}"`],
        options: { windowsHide: true, windowsVerbatimArguments: true },
    };
}
/**
 * Keeps a text one word that cmd.exe does not interpret. A quote is doubled, since cmd.exe knows no `\"`, and so are the
 * backslashes before one. `%` cannot be escaped on a command line, so an expansion to nothing follows each, which keeps
 * it from starting a variable's name: `a&%B%` becomes `"a&%%cd:~,%B%%cd:~,%"`. A plain word gets no quotes, since batch
 * files often compare `%1` with one.
 */
function batchWord(text) {
    if (/^[\w#$*+./:?@-]+$/.test(text))
        return text;
    const escaped = text.replace(/(\\+)("|$)/g, '$1$1$2').replaceAll('"', '""');
    return `"${escaped.replaceAll('%', '%%cd:~,%')}"`;
}
/** As in Go, a name with no ending never stands for itself: such a file is usually a script for sh. */
function windowsEndings(name, env) {
    const listed = (windowsVariable(env, 'PATHEXT') || '.com;.exe;.bat;.cmd').toLowerCase().split(';').filter(Boolean);
    return [...((0,node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(name) ? [''] : []), ...listed.map((ending) => ending.replace(/^\.?/, '.'))];
}
/** Windows ignores the case of a variable's name, but a copy of the environment does not. */
function windowsVariable(env, name) {
    return env[name] ?? Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1];
}
function isExecutable(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 34618:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ lazy),
/* harmony export */   a: () => (/* binding */ Once)
/* harmony export */ });
/** Remembers one result for each key. Storing the promise makes callers that arrive together share the work. */
class Once {
    #results = new Map();
    get(key, compute) {
        if (!this.#results.has(key))
            this.#results.set(key, compute());
        return this.#results.get(key);
    }
}
/** A function that computes its result on the first call only. */
function lazy(compute) {
    const once = new Once();
    return () => once.get('', compute);
}


/***/ }),

/***/ 35939:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ silentLog),
/* harmony export */   u: () => (/* binding */ isWindows)
/* harmony export */ });
function isWindows({ platform = process.platform }) {
    return platform === 'win32';
}
const silentLog = { debug() { }, info() { }, warn() { }, error() { }, live() { } };


/***/ }),

/***/ 81478:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ deepCopy),
/* harmony export */   b: () => (/* binding */ deepEqual)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39735);
/* harmony import */ var _origins_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22936);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94626);



function deepCopy(value) {
    return copyAt(value, 0);
}
function copyAt(value, depth) {
    if (value === null || typeof value !== 'object' || value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D)
        return value;
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .checkNesting */ .n6)(depth);
    const copy = Array.isArray(value) ? value.map((item) => copyAt(item, depth + 1)) : copyMap(value, depth);
    (0,_origins_js__WEBPACK_IMPORTED_MODULE_1__/* .copyAllOrigins */ .M6)(value, copy);
    return copy;
}
function copyMap(map, depth) {
    const copy = map instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .FieldMap */ .z ? new _value_js__WEBPACK_IMPORTED_MODULE_2__/* .FieldMap */ .z() : new Map();
    for (const [key, item] of map)
        copy.set(key, copyAt(item, depth + 1));
    return copy;
}
/** The order of keys does not count; the type of a number does. */
function deepEqual(a, b) {
    if (a === b)
        return true;
    if (Array.isArray(a))
        return Array.isArray(b) && a.length === b.length && a.every((item, i) => deepEqual(item, b[i]));
    if (a instanceof Map) {
        return b instanceof Map && a.size === b.size && [...a].every(([key, item]) => deepEqual(item, b.get(key)));
    }
    if (a instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D && b instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D) {
        return a.epochNanoseconds === b.epochNanoseconds && a.offsetSeconds === b.offsetSeconds;
    }
    return Object.is(a, b);
}


/***/ }),

/***/ 78171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UT: () => (/* binding */ mergeIndexed),
/* harmony export */   hY: () => (/* binding */ mergePlain),
/* harmony export */   hx: () => (/* binding */ mergeSparse)
/* harmony export */ });
/* harmony import */ var _copy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81478);
/* harmony import */ var _origins_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22936);
// Helmfile merges values in three ways, which differ only in nulls and lists. All three merge maps deeply, keep the
// origins of keys, and return a map that shares nothing with its inputs.
//
// Example: {a: null, list: [z]} laid over {a: 1, list: [x, y]}.
//   mergePlain     {a: null, list: [z]}    values files, one over another
//   mergeSparse    {a: 1, list: [z]}       layers of state values; [null, z] would give [x, z]
//   mergeIndexed   {a: 1, list: [z, y]}    `--state-values-set`, where `list[0]=z` must keep the other items


/** A null overwrites, and a list replaces. */
function mergePlain(lower, upper) {
    return mergeMap((0,_copy_js__WEBPACK_IMPORTED_MODULE_0__/* .deepCopy */ .A)(lower), upper, { nullOverwrites: true, mergesByIndex: () => false });
}
/** A null keeps what is below it. A list replaces, unless it holds a null: then it is merged item by item. */
function mergeSparse(lower, upper) {
    return mergeMap((0,_copy_js__WEBPACK_IMPORTED_MODULE_0__/* .deepCopy */ .A)(lower), upper, { nullOverwrites: false, mergesByIndex: (list) => list.includes(null) });
}
/** A null keeps what is below it, and lists are merged item by item. */
function mergeIndexed(lower, upper) {
    return mergeMap((0,_copy_js__WEBPACK_IMPORTED_MODULE_0__/* .deepCopy */ .A)(lower), upper, { nullOverwrites: false, mergesByIndex: () => true });
}
function mergeMap(target, upper, rules) {
    for (const [key, value] of upper) {
        const below = target.get(key);
        if (value === null && below !== undefined && !rules.nullOverwrites)
            continue;
        if (Array.isArray(value) && Array.isArray(below) && rules.mergesByIndex(value))
            mergeList(below, value, rules);
        else
            target.set(key, mergeItem(below, value, rules));
        (0,_origins_js__WEBPACK_IMPORTED_MODULE_1__/* .copyOrigin */ .Kr)(upper, key, target);
    }
    return target;
}
function mergeList(target, upper, rules) {
    for (const [index, value = null] of upper.entries()) {
        if (value === null && index < target.length)
            continue;
        target[index] = mergeItem(target[index], value, rules);
        (0,_origins_js__WEBPACK_IMPORTED_MODULE_1__/* .copyOrigin */ .Kr)(upper, index, target);
    }
}
function mergeItem(below, value, rules) {
    return value instanceof Map && below instanceof Map ? mergeMap(below, value, rules) : (0,_copy_js__WEBPACK_IMPORTED_MODULE_0__/* .deepCopy */ .A)(value);
}


/***/ }),

/***/ 68252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ childOf),
/* harmony export */   f: () => (/* binding */ valueAt)
/* harmony export */ });
function childOf(container, step) {
    if (typeof step === 'number')
        return Array.isArray(container) ? container[step] : undefined;
    return container instanceof Map ? container.get(step) : undefined;
}
function valueAt(root, path) {
    return path.reduce(childOf, root);
}


/***/ }),

/***/ 91171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ toPlain),
/* harmony export */   b: () => (/* binding */ fromPlain)
/* harmony export */ });
/* harmony import */ var _calendar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52321);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39735);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94626);



/** From what `JSON.parse` gives. Whole numbers become integers, and undefined properties are left out. */
function fromPlain(data, depth = 0) {
    if (typeof data === 'number')
        return Number.isSafeInteger(data) ? BigInt(data) : data;
    if (typeof data === 'string' || typeof data === 'boolean' || typeof data === 'bigint')
        return data;
    if (typeof data !== 'object' || data === null)
        return null;
    if (data instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D)
        return data;
    if (data instanceof Date)
        return new _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D(BigInt(data.getTime()) * 1000000n, 0);
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .checkNesting */ .n6)(depth);
    if (Array.isArray(data))
        return data.map((item) => fromPlain(item, depth + 1));
    const entries = data instanceof Map ? [...data] : Object.entries(data);
    const defined = entries.filter(([, item]) => item !== undefined);
    return new Map(defined.map(([key, item]) => [String(key), fromPlain(item, depth + 1)]));
}
/** Integers become numbers, so those past 2^53 are rounded, as in Helm. Timestamps become text. */
function toPlain(value) {
    if (typeof value === 'bigint')
        return Number(value);
    if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D)
        return (0,_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .formatRfc3339 */ .ZA)(value);
    if (Array.isArray(value))
        return value.map(toPlain);
    if (value instanceof Map)
        return Object.fromEntries([...value].map(([key, item]) => [key, toPlain(item)]));
    return value;
}


/***/ }),

/***/ 66817:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ toYaml)
});

// EXTERNAL MODULE: ./lib/lang/go/bytes.js
var bytes = __webpack_require__(87576);
// EXTERNAL MODULE: ./lib/lang/go/numbers.js
var numbers = __webpack_require__(93305);
// EXTERNAL MODULE: ./lib/lang/values/calendar.js
var calendar = __webpack_require__(52321);
// EXTERNAL MODULE: ./lib/lang/values/limits.js
var limits = __webpack_require__(39735);
// EXTERNAL MODULE: ./lib/lang/values/value.js
var values_value = __webpack_require__(94626);
;// CONCATENATED MODULE: ./lib/lang/yaml/key-order.js
const isLetter = (character) => /\p{L}/u.test(character);
const isDigit = (character) => character !== undefined && character >= '0' && character <= '9';
/** go-yaml's natural order: punctuation, then numbers by value, then letters. v3 puts `1a` before `1.5`. */
function compareKeys(a, b, isV3) {
    let at = 0;
    while (at < a.length && a.codePointAt(at) === b.codePointAt(at))
        at++;
    const [left, right] = [a.codePointAt(at), b.codePointAt(at)];
    if (left === undefined || right === undefined)
        return a.length - b.length;
    const [leftIsLetter, rightIsLetter] = [isLetter(String.fromCodePoint(left)), isLetter(String.fromCodePoint(right))];
    if (leftIsLetter && rightIsLetter)
        return left - right;
    if (leftIsLetter || rightIsLetter)
        return leftIsLetter === (isV3 && isDigit(a[at - 1])) ? -1 : 1;
    // Zeros after a non-zero digit are not leading zeros, so they must count.
    const lead = (a[at] === '0' || b[at] === '0') && followsNonZeroDigit(a, at) ? '1' : '0';
    const [leftDigits, rightDigits] = [digitsAt(a, at), digitsAt(b, at)];
    const difference = BigInt.asIntN(64, BigInt(lead + leftDigits)) - BigInt.asIntN(64, BigInt(lead + rightDigits));
    return Number(difference) || leftDigits.length - rightDigits.length || left - right;
}
function followsNonZeroDigit(text, at) {
    let before = at - 1;
    while (text[before] === '0')
        before--;
    return isDigit(text[before]);
}
function digitsAt(text, start) {
    let end = start;
    while (isDigit(text[end]))
        end++;
    return text.slice(start, end);
}

// EXTERNAL MODULE: ./lib/lang/yaml/read-scalar.js
var read_scalar = __webpack_require__(70765);
// EXTERNAL MODULE: ./lib/lang/yaml/scalar.js
var scalar = __webpack_require__(27160);
;// CONCATENATED MODULE: ./lib/lang/yaml/write-scalar.js



const foldWidth = 80;
const base64Width = 70;
const lineBreak = /[\n\r\x85\u2028\u2029]/;
const unprintable = /[^\t\n\x20-\x7e\xa0-\ud7ff\ue000-\ufefe\uff00-\ufffd]/;
const looksLikeSyntax = /^(?:[ #,[\]{}&*!|>'"%@`]|[-?](?: |$)|---|\.\.\.)|:(?: |$)| #| $/;
const sexagesimal = /^[-+]?\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?$/;
const escapeLetters = new Map(Object.entries(read_scalar/* namedEscapes */.Es).map(([letter, character]) => [character, letter]));
/** A string in the style that go-yaml picks for it. A literal block may end in its own line end. */
function writeString(text, place) {
    if ((0,bytes/* hasRawBytes */.Cb)(text))
        return `!!binary ${writeBinary(text, place)}`;
    const hasTab = text.includes('\t');
    if (unprintable.test(text) || / [\n\u2028\u2029]/.test(text) || (hasTab && place.dialect !== 'v3')) {
        return writeDoubleQuoted(text, place);
    }
    if (text.includes('\n'))
        return text.endsWith(' ') ? writeDoubleQuoted(text, place) : writeLiteral(text, place);
    if (place.quotesAll || hasTab || readsAsOtherType(text, place.dialect) || /[\u2028\u2029] /.test(text)) {
        return writeDoubleQuoted(text, place);
    }
    if (!looksLikeSyntax.test(text) && !lineBreak.test(text))
        return foldAtSpaces(text, place, 0);
    const quoted = text
        .replaceAll("'", "''")
        .replace(/[\u2028\u2029]+(?=[^\u2028\u2029])/g, `$&${' '.repeat(place.indent)}`);
    return `'${foldAtSpaces(quoted, place, 1)}'`;
}
function readsAsOtherType(text, dialect) {
    return typeof (0,scalar/* resolvePlain */.Rg)(text, dialect) !== 'string' || scalar/* oldBooleans */.Z7.has(text) || sexagesimal.test(text);
}
function writeBinary(text, place) {
    const encoded = (0,bytes/* toBytes */.ZJ)(text).toString('base64');
    if (encoded.length < base64Width)
        return encoded;
    return writeLiteral(encoded.replace(new RegExp(`.{1,${base64Width}}`, 'g'), '$&\n'), place);
}
function writeLiteral(text, { indent }) {
    const indentHint = /^[ \n\u2028\u2029]/.test(text) ? '2' : '';
    const keepsBreaks = text.length === 1 || lineBreak.test(text.charAt(text.length - 2));
    const chomping = lineBreak.test(text.slice(-1)) ? (keepsBreaks ? '+' : '') : '-';
    return `|${indentHint}${chomping}\n${text.replace(/[^\n\u2028\u2029]+/g, `${' '.repeat(indent)}$&`)}`;
}
/** v2 breaks a line at the first lone space past the width. */
function foldAtSpaces(text, { foldFromColumn, indent }, quoteWidth) {
    if (foldFromColumn === undefined)
        return text;
    let lineOffset = foldFromColumn + quoteWidth;
    return text.replace(/(?<=[^ ]) (?=[^ ])/g, (space, at) => {
        if (lineOffset + at <= foldWidth)
            return space;
        lineOffset = indent - at - 1;
        return `\n${' '.repeat(indent)}`;
    });
}
function writeDoubleQuoted(text, { foldFromColumn, indent }) {
    // go-yaml tests for a byte order mark at the start of the text and not at each character.
    const escapesAll = text.startsWith('\ufeff');
    const characters = [...text];
    let column = (foldFromColumn ?? -Infinity) + 1;
    let written = '';
    for (const [at, character] of characters.entries()) {
        const needsEscape = escapesAll || unprintable.test(character) || /[\t\n"\\\u2028\u2029]/.test(character);
        let piece = needsEscape ? escapeCharacter(character) : character;
        if (piece === ' ' && column > foldWidth && at > 0 && at < characters.length - 1 && characters[at - 1] !== ' ') {
            written += '\n';
            column = 0;
            piece = ' '.repeat(indent) + (characters[at + 1] === ' ' ? '\\' : '');
        }
        written += piece;
        column += piece.length;
    }
    return `"${written}"`;
}
function escapeCharacter(character) {
    const letter = escapeLetters.get(character);
    if (letter)
        return `\\${letter}`;
    const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    if (hex.length <= 2)
        return `\\x${hex.padStart(2, '0')}`;
    return hex.length <= 4 ? `\\u${hex.padStart(4, '0')}` : `\\U${hex.padStart(8, '0')}`;
}

;// CONCATENATED MODULE: ./lib/lang/yaml/emit.js







const longestSimpleKey = 128;
/** One document, byte for byte as go-yaml writes it, with its final line end. */
function toYaml(value, dialect, options = {}) {
    const emitter = new Emitter(dialect, options);
    if (isBlock(value))
        emitter.block(value, 0, '', 0);
    else
        emitter.scalarLine('', value, 2);
    return emitter.text;
}
function isBlock(value) {
    return Array.isArray(value) ? value.length > 0 : value instanceof Map && value.size > 0;
}
class Emitter {
    text = '';
    #dialect;
    #keepsOrder;
    #floatText;
    #style;
    constructor(dialect, options) {
        this.#dialect = dialect;
        this.#floatText = options.floatText ?? numbers/* formatFloat */.kr;
        this.#keepsOrder = options.keepOrder ?? false;
        this.#style = { dialect, quotesAll: options.quotesAll };
    }
    /** `firstMargin` is what precedes the first entry on its line: spaces, or the dashes of enclosing lists. */
    block(value, indent, firstMargin, depth) {
        (0,limits/* checkNesting */.n6)(depth);
        let margin = firstMargin;
        const spaces = ' '.repeat(indent);
        if (Array.isArray(value)) {
            for (const item of value) {
                this.#afterIndicator(`${margin}- `, item, indent + 2, depth);
                margin = spaces;
            }
            return;
        }
        for (const [key, item] of this.#ordered(value)) {
            this.#entry(margin, key, item, indent, depth);
            margin = spaces;
        }
    }
    scalarLine(lead, value, indent) {
        const foldFromColumn = this.#dialect === 'v3' ? undefined : lead.length;
        const written = typeof value === 'string'
            ? writeString(value, { ...this.#style, indent, foldFromColumn })
            : writeOther(value, this.#floatText);
        this.text += lead + written + (lineBreak.test(written.slice(-1)) ? '' : '\n');
    }
    #entry(margin, key, value, indent, depth) {
        if (lineBreak.test(key) || (0,bytes/* byteLength */.dp)(key) > longestSimpleKey) {
            this.scalarLine(`${margin}? `, key, indent + 2);
            this.#afterIndicator(`${' '.repeat(indent)}: `, value, indent + 2, depth);
            return;
        }
        const lead = `${margin}${writeString(key, { ...this.#style, indent })}:`;
        if (isBlock(value)) {
            const inner = Array.isArray(value) && this.#dialect !== 'v3' ? indent : indent + 2;
            this.text += `${lead}\n`;
            this.block(value, inner, ' '.repeat(inner), depth + 1);
        }
        else
            this.scalarLine(`${lead} `, value, indent + 2);
    }
    #afterIndicator(lead, value, indent, depth) {
        if (isBlock(value))
            this.block(value, indent, lead, depth + 1);
        else
            this.scalarLine(lead, value, indent);
    }
    #ordered(map) {
        if (this.#keepsOrder || map instanceof values_value/* FieldMap */.z)
            return map;
        return [...map].sort(([a], [b]) => compareKeys(a, b, this.#dialect === 'v3'));
    }
}
function writeOther(value, floatText) {
    if (typeof value === 'number')
        return floatText(value)
            .replace(/\+?Inf/, '.inf')
            .replace('NaN', '.nan');
    if (value instanceof values_value/* Timestamp */.D)
        return (0,calendar/* formatRfc3339 */.ZA)(value);
    if (Array.isArray(value))
        return '[]';
    return value instanceof Map ? '{}' : String(value);
}


/***/ }),

/***/ 24173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dz: () => (/* binding */ splitSet),
/* harmony export */   iG: () => (/* binding */ typedValue),
/* harmony export */   tv: () => (/* binding */ unescaped),
/* harmony export */   vL: () => (/* binding */ setValueOf)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_go_numbers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93305);


// The text of Helm's `--set`, such as `a.b[0]=1,c={x,y}`. `value-path.ts` reads the names.
const ASSIGNMENT = /((?:\\.|[^\\=,])+)=(\{(?:\\.|[^\\}])*\}|(?!\{)(?:\\.|[^\\,])*)(?:,|$)/sy;
/** Names and values as written, with their escapes. An error does not quote the text, which may be secret. */
function splitSet(text) {
    const assignments = [];
    for (const next = new RegExp(ASSIGNMENT); next.lastIndex < text.length;) {
        const [, name, value = ''] = next.exec(text) ?? [];
        if (name === undefined) {
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('it is not path=value, with commas between several', {
                hint: 'write a comma in a value as \\, and close each { with }',
            });
        }
        if (/\[(?!\d+\])/.test(name.replace(/\\./gs, '')))
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('an index in [ ] must be a whole number');
        assignments.push({ name, value });
    }
    return assignments;
}
/** One written value, or the list `{a,b}`. To Helm, `{}` is a list of one empty text. */
function setValueOf(written, read) {
    if (!written.startsWith('{'))
        return read(unescaped(written));
    return [...`${written.slice(1, -1)},`.matchAll(/((?:\\.|[^\\,])*),/gsy)].map(([, item = '']) => read(unescaped(item)));
}
/** As Helm types a `--set` value: floats and numbers with a leading zero stay text. */
function typedValue(text) {
    if (/^(true|false)$/i.test(text))
        return text.length === 4;
    if (/^null$/i.test(text))
        return null;
    return /^(0|[1-9]\d*|[+-]\d+)$/.test(text) && (0,_lang_go_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .fitsInt64 */ .ct)(BigInt(text)) ? BigInt(text) : text;
}
function unescaped(text) {
    return text.replace(/\\(.)/gs, '$1');
}


/***/ }),

/***/ 85794:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Er: () => (/* binding */ formatValuePath),
/* harmony export */   gI: () => (/* binding */ parseValuePath),
/* harmony export */   xK: () => (/* binding */ setValueAt)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_values_path_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68252);
/* harmony import */ var _set_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24173);



/** Helm's limit too. A larger index would only fill the memory with nulls. */
const MAX_INDEX = 65_536;
const MAX_STEPS = 100;
/** Reads `a.b[0].c`. A backslash escapes the next character. */
function parseValuePath(text) {
    const path = (text.match(/(?:\\.|[^.\\])*\.?/gs) ?? []).filter(Boolean).flatMap(stepsIn);
    if (path.length === 0)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('the path of a value is empty');
    if (path.length > MAX_STEPS)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the path of a value has more than ${MAX_STEPS} steps`);
    if (path.some((step) => typeof step === 'number' && step > MAX_INDEX)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${text} has an index above ${MAX_INDEX}`);
    }
    return path;
}
/** A key with the indexes at its end, and perhaps the dot after them. Brackets elsewhere are part of the key. */
function stepsIn(piece) {
    const tokens = (piece.match(/\\.|\[\d+\]|./gs) ?? []).filter((token) => token !== '.');
    const keyEnd = tokens.findLastIndex((token) => !/^\[\d/.test(token)) + 1;
    const indexes = tokens.slice(keyEnd).map((token) => Number(token.slice(1, -1)));
    return [(0,_set_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .unescaped */ .tv)(tokens.slice(0, keyEnd).join('')), ...indexes];
}
function formatValuePath(path) {
    const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step.replace(/[.[\\]/g, '\\$&')}`));
    return steps.join('').slice(1);
}
/** Changes `root`, making maps and lists as the path needs them and replacing whatever else is in the way. */
function setValueAt(root, path, value) {
    placed(root, path, value);
}
function placed(current, [step, ...rest], value) {
    if (step === undefined)
        return value;
    const child = placed((0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .G)(current, step), rest, value);
    if (typeof step === 'string')
        return (current instanceof Map ? current : new Map()).set(step, child);
    const list = Array.isArray(current) ? current : [];
    while (list.length < step)
        list.push(null);
    list[step] = child;
    return list;
}


/***/ })

};
//# sourceMappingURL=lang-yaml-emit.7128.js.map
