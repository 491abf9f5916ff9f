export const id = 774;
export const ids = [774];
export const modules = {

/***/ 6199:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ reading)
/* harmony export */ });
/* harmony import */ var _user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);

const REASONS = {
    ENOENT: 'it does not exist',
    EISDIR: 'it is a folder',
    ENOTDIR: 'it is not a folder',
    EACCES: 'permission denied',
    ELOOP: 'its symbolic links form a loop',
    ENAMETOOLONG: 'its name is too long',
};
/** Does `work`, and turns the system's refusal into a user's error that names `path`. */
function reading(path, work) {
    if (path.includes('\0'))
        throw new _user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('a path cannot hold a NUL character');
    try {
        return work();
    }
    catch (cause) {
        const code = (0,_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(cause);
        throw code ? new _user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`cannot read ${path}: ${REASONS[code] ?? (0,_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause)}`, { cause }) : cause;
    }
}


/***/ }),

/***/ 88936:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dV: () => (/* binding */ writing),
/* harmony export */   ii: () => (/* binding */ writeFault),
/* harmony export */   zz: () => (/* binding */ cannotWrite)
/* harmony export */ });
/* harmony import */ var _user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);

/** The faults that only a write meets. */
const REASONS = {
    ENOSPC: 'the disk is full',
    EDQUOT: 'the disk quota is used up',
    EFBIG: 'the file is larger than the system allows',
    EROFS: 'the file system is read-only',
};
function writeFault(error) {
    return REASONS[(0,_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) ?? ''];
}
/** Names the file, which Node's own error for a failed write does not. Any other error passes unchanged. */
function cannotWrite(path, cause, hint) {
    const code = (0,_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(cause);
    if (!code || !/^E[A-Z]+$/.test(code))
        return cause;
    return new _user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`cannot write ${path}: ${writeFault(cause) ?? (0,_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause)}`, { cause, hint });
}
/** Does `work`, whose failure is one to write `path`. */
function writing(path, work) {
    try {
        return work();
    }
    catch (error) {
        throw cannotWrite(path, error);
    }
}


/***/ }),

/***/ 8876:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Uc: () => (/* binding */ describeError),
  uN: () => (/* binding */ describeOrigin),
  Gt: () => (/* binding */ displayPath)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
// EXTERNAL MODULE: ./lib/base/errors/cannot-write.js
var cannot_write = __webpack_require__(88936);
// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
;// CONCATENATED MODULE: ./lib/base/errors/source-lines.js


const FRAME = /(file:\/\/\S+\.js):(\d+):\d+/g;
/**
 * A stack trace with the bundle's places replaced by those in the sources. Node can do that too, but only if it reads
 * each source map as the code loads, which every start would pay for. `folder` is the URL of the bundle's files.
 */
function withSourceLines(stack, folder = import.meta.url.replace(/[^/]*$/, '')) {
    return stack.replace(FRAME, (frame, file, line) => file.startsWith(folder) ? (sourceLineOf(file, Number(line)) ?? frame) : frame);
}
function sourceLineOf(file, line) {
    try {
        const map = new external_node_module_.SourceMap(JSON.parse((0,external_node_fs_.readFileSync)(new URL(`${file}.map`), 'utf8')));
        const entry = map.findEntry(line - 1, 0);
        if (!('originalSource' in entry) || entry.generatedLine !== line - 1)
            return undefined;
        return `${entry.originalSource.replace(/^(\.\.\/)+/, '')}:${entry.originalLine + 1}`;
    }
    catch {
        // The place in the bundle still helps, and the bug that is being reported matters more than this one.
        return undefined;
    }
}

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
;// CONCATENATED MODULE: ./lib/base/errors/describe.js






const MAX_EXCERPT_LENGTH = 2000;
/** `file:line`, with the file relative to `cwd` where it lies below it. */
function describeOrigin(origin, cwd) {
    return `${displayPath(origin.file.path, cwd)}:${(0,source/* positionOf */.df)(origin).line}`;
}
function displayPath(path, cwd) {
    return ((0,external_node_path_.isAbsolute)(path) && (0,paths/* relativeInside */.JA)(cwd, path)) || path;
}
/**
 * An error as users see it: its place, an excerpt with a caret, the chain of includes and the hint. `hide` redacts the
 * message, the only part that can quote more than the user's own files.
 */
function describeError(error, cwd, hide = (message) => message) {
    if (error instanceof AggregateError)
        return error.errors.map((one) => describeError(one, cwd, hide)).join('\n\n');
    if (!(error instanceof user_error/* UserError */.yo))
        return describeUnexpected(error);
    const { origin } = error;
    const message = hide(error.message);
    const lines = origin ? [`${describeOrigin(origin, cwd)}: ${message}`, ...excerpt(origin)] : [message];
    for (const frame of error.chain) {
        lines.push(`  ${frame.label}${frame.origin ? ` ${describeOrigin(frame.origin, cwd)}` : ''}`);
    }
    if (error.hint)
        lines.push(`  hint: ${error.hint}`);
    return lines.join('\n');
}
function excerpt(origin) {
    if (origin.file.secret)
        return [];
    const { line, column, lineText } = (0,source/* positionOf */.df)(origin);
    // Show none of a long line: cutting it could leave half a secret, which the redactor would not recognise.
    if (lineText.length > MAX_EXCERPT_LENGTH)
        return [`  at column ${column} of a line that is too long to show`];
    const gutter = ' '.repeat(String(line).length);
    const indent = lineText.slice(0, column - 1).replace(/[^\t]/g, ' ');
    return [`  ${line} | ${lineText}`, `  ${gutter} | ${indent}^`];
}
function describeUnexpected(error) {
    const fault = (0,cannot_write/* writeFault */.ii)(error);
    if (fault)
        return `cannot write a file: ${fault} (${(0,user_error/* messageOf */.bD)(error)})`;
    // A missing file or a refused permission says enough by itself.
    if (/^E[A-Z]+$/.test((0,user_error/* codeOf */.$N)(error) ?? ''))
        return (0,user_error/* messageOf */.bD)(error);
    const detail = error instanceof Error && error.stack ? withSourceLines(error.stack) : (0,user_error/* messageOf */.bD)(error);
    return `hf hit a bug; please report it.\n${detail}`;
}


/***/ }),

/***/ 69036:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ sourceAt),
/* harmony export */   U5: () => (/* binding */ sliceSource),
/* harmony export */   df: () => (/* binding */ positionOf),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
function sourceOf(file) {
    return { text: file.text, originAt: (offset) => ({ file, offset }) };
}
function sliceSource(source, start, end) {
    return { text: source.text.slice(start, end), originAt: (offset) => source.originAt(start + offset) };
}
/** Text with no layout of its own, such as a decoded YAML scalar: every character points at `origin`. */
function sourceAt(text, origin) {
    return { text, originAt: () => origin };
}
function positionOf({ file, offset }) {
    const before = file.text.slice(0, offset);
    const lineStart = before.lastIndexOf('\n') + 1;
    const lineEnd = file.text.indexOf('\n', lineStart);
    return {
        line: before.split('\n').length,
        column: before.length - lineStart + 1,
        lineText: file.text.slice(lineStart, lineEnd < 0 ? undefined : lineEnd),
    };
}


/***/ }),

/***/ 90095:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ suggest),
/* harmony export */   q: () => (/* binding */ nearestName)
/* harmony export */ });
/** `did you mean "x"?` for the nearest of the known names, if one is near enough to be a typo. */
function suggest(typed, known) {
    const nearest = nearestName(typed, known);
    return nearest === undefined ? undefined : `did you mean "${nearest}"?`;
}
function nearestName(typed, known, maxEdits = Number.POSITIVE_INFINITY) {
    let best;
    let bestDistance = Math.min(maxEdits, Math.max(1, Math.floor(typed.length / 3))) + 1;
    for (const name of known) {
        if (Math.abs(name.length - typed.length) >= bestDistance)
            continue;
        const distance = editDistance(typed.toLowerCase(), name.toLowerCase());
        if (distance < bestDistance)
            [best, bestDistance] = [name, distance];
    }
    return best;
}
/** Swapping two neighbours counts as one edit, since that is the commonest typo. */
function editDistance(a, b) {
    const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
    const at = (i, j) => rows[i]?.[j] ?? Number.POSITIVE_INFINITY;
    for (let i = 1; i <= a.length; i++) {
        const row = [i];
        rows.push(row);
        for (let j = 1; j <= b.length; j++) {
            const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Number.POSITIVE_INFINITY;
            row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swapped));
        }
    }
    return at(a.length, b.length);
}


/***/ }),

/***/ 18553:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   GS: () => (/* binding */ placed),
/* harmony export */   Zx: () => (/* binding */ placing),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   yU: () => (/* binding */ ExitCode),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
const ExitCode = { ok: 0, failed: 1, changed: 2, usage: 3, noMatch: 3 };
/** A failure that the user can act on. It is shown without a stack trace; any other error is a bug of ours. */
class UserError extends Error {
    origin;
    hint;
    exitCode;
    /** Innermost first. */
    chain = [];
    constructor(message, details = {}) {
        super(message, { cause: details.cause });
        this.name = 'UserError';
        this.origin = details.origin;
        this.hint = details.hint;
        this.exitCode = details.exitCode ?? ExitCode.failed;
    }
}
/** Adds a frame to a user's error and returns it, for `throw within(error, …)`. Other errors pass unchanged. */
function within(error, label, origin) {
    if (error instanceof UserError)
        error.chain.push({ label, origin });
    return error;
}
/** Gives a user's error that has no place yet this one, for `throw placed(error, …)`. Others pass unchanged. */
function placed(error, origin, prefix = '') {
    if (!(error instanceof UserError) || error.origin)
        return error;
    const { hint, exitCode, cause } = error;
    const located = new UserError(prefix + error.message, { origin: origin(), hint, exitCode, cause });
    located.chain.push(...error.chain);
    return located;
}
/** Does `work` on something that the user wrote at `origin`, so that a failure points there. */
function placing(origin, work) {
    try {
        return work();
    }
    catch (error) {
        throw placed(error, () => origin);
    }
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a Node system error, such as `ENOENT`. */
function codeOf(error) {
    return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}


/***/ }),

/***/ 76245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ kindOfPath),
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   JA: () => (/* binding */ relativeInside),
/* harmony export */   tC: () => (/* binding */ leavesFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_cannot_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6199);
/* harmony import */ var _errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18553);




function kindOfPath(path) {
    return (0,_errors_cannot_read_js__WEBPACK_IMPORTED_MODULE_2__/* .reading */ .h)(path, () => {
        try {
            const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
            return stats && (stats.isDirectory() ? 'directory' : 'file');
        }
        catch (error) {
            if ((0,_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOTDIR')
                return undefined;
            throw error;
        }
    });
}
/**
 * `path` as seen from `folder`: empty for the folder itself, undefined if it lies outside. Links are not followed.
 * Only a whole step of `..` leads out, so `..data`, which Kubernetes makes in a mounted volume, is inside.
 */
function relativeInside(folder, path) {
    const own = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
    return leavesFolder(own) ? undefined : own;
}
/** A folder is inside itself. */
function isInside(folder, path) {
    return relativeInside(folder, path) !== undefined;
}
/** Whether a path that is meant to be relative leads out of whichever folder it starts from. */
function leavesFolder(path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.normalize)(path).split(/[\\/]/)[0] === '..';
}


/***/ }),

/***/ 44936:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ isSecretDocumentKey),
/* harmony export */   FH: () => (/* binding */ valuesAfterCredentialWords),
/* harmony export */   OC: () => (/* binding */ isSecretRunbookValue),
/* harmony export */   a$: () => (/* binding */ isSecretSetKey),
/* harmony export */   bk: () => (/* binding */ isCredentialPath),
/* harmony export */   io: () => (/* binding */ isSecretHeader),
/* harmony export */   og: () => (/* binding */ isSecretQueryParameter),
/* harmony export */   si: () => (/* binding */ namesCredential),
/* harmony export */   vN: () => (/* binding */ credentialsInKubeconfig),
/* harmony export */   z3: () => (/* binding */ soundsSecret)
/* harmony export */ });
/**
 * Whether a name says that its value is secret. `soundsSecret` is the general answer. Each other function serves one kind
 * of name, and says how and why it differs.
 */
const SECRET_NAME = /pass(word|wd|phrase)|[_.-](pass|pwd)$|token|secret|credential|key/i;
const INNOCENT_KEY = /keycloak|keyboard|keyspace|keystone|keyvault|keyword|monkey/gi;
const AFTER_CREDENTIAL_WORD = /(?:pass(?:word|wd|phrase)?|secret|token|key|auth|identified by)["']?(?:\s*[:=>]\s*|\s+)(?:"([^"]+)"|'([^']+)'|([^\s"'<;&]+))/gi;
const KUBECONFIG_CREDENTIAL = /(?:token|password|client-key-data|secret)"?\s*:\s*["']?([^\s"',}]{8,})/g;
/** For the name of a variable or a key. */
function soundsSecret(name) {
    return SECRET_NAME.test(name.replace(INNOCENT_KEY, ''));
}
/** Wider: the document is known to be secret, so a bare `pass`, `pw` or `pin` is enough. */
function isSecretDocumentKey(key) {
    return soundsSecret(key) || /^(pass|pwd?|pin)$/i.test(key);
}
/** Narrower: a key such as `token_endpoint` or `secretName` says where a credential is, or of what kind. */
function namesCredential(key) {
    return isSecretDocumentKey(key) && !/(name|namespace|path|file|dir|url|uri|endpoint|host|type|method|ttl)$/i.test(key);
}
/** Wider: HTTP has two headers of its own for credentials. */
function isSecretHeader(name) {
    return soundsSecret(name) || /^(authorization|cookie)$/i.test(name);
}
/** Narrower: a runbook's `SecretName` or `KeyFile` says where a secret is, and is none itself. */
function isSecretRunbookValue(key) {
    return soundsSecret(key) && !/(name|namespace|path|file|ring)$/i.test(key);
}
/** Narrower: a seal leaves out the value of such a `--set`, and must still cover `key`, `secretName` and `existingSecret`. */
function isSecretSetKey(key) {
    return soundsSecret(key) && !/^key$|name$|^existing/i.test(key);
}
/** Narrower: the path of a chart's value, such as `.db.password`, whose last key leaves no doubt whatever the value is. */
function isCredentialPath(path) {
    return /(password|passwd|token|client_?secret|(api|access|secret|private)_?key)("\]|\]\.value)?$/i.test(path);
}
/** Different: in a URL a signature grants access, while a plain `key` names an object in a bucket. */
function isSecretQueryParameter(name) {
    return /token|secret|passw|(ssh|api|access)[_-]?key$|^sig$|signature|credential/i.test(name);
}
/** For text in an unknown format: what follows a word such as `password`, or SQL's `IDENTIFIED BY`. */
function valuesAfterCredentialWords(line) {
    return [...line.matchAll(AFTER_CREDENTIAL_WORD)].map((found) => found[1] ?? found[2] ?? found[3] ?? '');
}
/** A kubeconfig's keys are fixed. It is searched as text, so that one which does not parse is hidden too. */
function credentialsInKubeconfig(content) {
    return [...content.matchAll(KUBECONFIG_CREDENTIAL)].map(([, credential = '']) => credential);
}


/***/ }),

/***/ 30031:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ secretsInRepositoryUrl),
/* harmony export */   N_: () => (/* binding */ secretOfLogin),
/* harmony export */   RD: () => (/* binding */ displayAddress),
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   _w: () => (/* binding */ passwordsInUrls),
/* harmony export */   "in": () => (/* binding */ chartWithoutLogin),
/* harmony export */   o$: () => (/* binding */ textWithoutLogins),
/* harmony export */   oF: () => (/* binding */ percentDecoded),
/* harmony export */   ri: () => (/* binding */ withoutCredentials)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var _secret_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44936);
/** The credentials that a URL may carry: how to find them for the redactor, and how to print an address without them. */


/** A user name with no password is a token from this length on. */
const MIN_TOKEN_LENGTH = 16;
/** Higher for a source to fetch, since Azure's clone addresses have the organisation's name in the user's place. */
const MIN_TOKEN_LENGTH_IN_SOURCE = 20;
/** The password of a source to fetch, or a token in the place of its user. Empty if it has neither. */
function secretOfLogin({ username, password }) {
    return passwordOrToken(username, password, MIN_TOKEN_LENGTH_IN_SOURCE);
}
/** The credentials in the login and the query of a source to fetch, as written and decoded. */
function secretsIn(url) {
    const secret = secretOfLogin(url);
    const parameters = [...url.searchParams].filter(([name]) => (0,_secret_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecretQueryParameter */ .og)(name));
    const values = parameters.flatMap(([, value]) => [value, encodeURIComponent(value)]);
    return [secret, percentDecoded(secret), ...values].filter(Boolean);
}
/** The credential in a chart repository's address, as written and decoded. A registry's has no scheme, so it is no `URL`. */
function secretsInRepositoryUrl(address) {
    const [, username = '', password = ''] = /^(?:[^/]*\/\/)?([^:/@]*)(?::([^/]*))?@/.exec(address) ?? [];
    const secret = passwordOrToken(username, password, MIN_TOKEN_LENGTH);
    return [secret, (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(secret)].filter(Boolean);
}
/** For any text, such as a connection string. A user name alone does not count, since there it is seldom a token. */
function passwordsInUrls(text) {
    return text.includes('@') ? [...text.matchAll(/:\/\/[^\s:/@]*:([^\s/]+)@/g)].map((found) => found[1] ?? '') : [];
}
/** An address for messages: without its login and its query, since either may hold a credential. */
function displayAddress(address) {
    return String(address)
        .replace(/\?.*/s, '')
        .replace(/(:\/\/)(?:[^/]*@|[^/:@]*:(?!\d+(?:\/|$)).*@)/, '$1');
}
/** Unlike `displayAddress` it keeps a user without a password, as in `ssh://git@host`. */
function withoutCredentials(address) {
    return address.replace(/(?<=\/\/)[^/@]*:[^/@]*@|\?.*/g, '');
}
/** Unlike `displayAddress` it keeps the query, whose `ref` says which version of a chart is meant. */
function chartWithoutLogin(chart) {
    return chart.replace(/\/\/[^/@]*@/, '//');
}
/** For another program's message, which may quote any number of addresses. */
function textWithoutLogins(text) {
    return text.replace(/(?<=:\/\/)[^\s/]*@/g, '');
}
/** Text that is not validly encoded stays as it is. */
function percentDecoded(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
}
function passwordOrToken(username, password, minTokenLength) {
    return password || (username.length >= minTokenLength ? username : '');
}


/***/ }),

/***/ 62583:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ BASE32_ALPHABET),
/* harmony export */   z: () => (/* binding */ encodeBase32)
/* harmony export */ });
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87576);

const BASE32_ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
function encodeBase32(text) {
    const bits = [...(0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(text)].map((byte) => byte.toString(2).padStart(8, '0')).join('');
    const digits = bits.replace(/.{1,5}/g, (group) => BASE32_ALPHABET.charAt(Number.parseInt(group.padEnd(5, '0'), 2)));
    return digits.padEnd(Math.ceil(digits.length / 8) * 8, '=');
}


/***/ }),

/***/ 87576:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A1: () => (/* binding */ sliceBytes),
/* harmony export */   CA: () => (/* binding */ sortedEntries),
/* harmony export */   Cb: () => (/* binding */ hasRawBytes),
/* harmony export */   Xo: () => (/* binding */ compareBytes),
/* harmony export */   Ye: () => (/* binding */ rawByteOf),
/* harmony export */   ZJ: () => (/* binding */ toBytes),
/* harmony export */   dp: () => (/* binding */ byteLength),
/* harmony export */   uK: () => (/* binding */ fromBytes)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

// Go strings are bytes. A byte that is not valid UTF-8 is held as the lone surrogate U+DC00 + byte, which no valid
// text contains, so that binary data survives `readFile | b64enc` and slicing in the middle of a character.
const rawByte = /[\udc80-\udcff]/u;
const rawByteBase = 0xdc00;
function hasRawBytes(text) {
    return rawByte.test(text);
}
/** The byte that a character stands for, if it is no real character. */
function rawByteOf(character) {
    const code = character.charCodeAt(0);
    return code >= 0xdc80 && code <= 0xdcff ? code - rawByteBase : undefined;
}
function toBytes(text) {
    if (!hasRawBytes(text))
        return Buffer.from(text);
    const bytes = Buffer.alloc(Buffer.byteLength(text));
    let length = 0;
    for (const character of text) {
        const byte = rawByteOf(character);
        if (byte === undefined)
            length += bytes.write(character, length);
        else
            bytes[length++] = byte;
    }
    return bytes.subarray(0, length);
}
function fromBytes(content) {
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    let text = '';
    for (let at = 0; at < bytes.length;) {
        const lead = bytes.readUInt8(at);
        const width = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1;
        const isCharacter = lead < 0x80 || (width > 1 && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes.subarray(at, at + width)));
        text += isCharacter ? bytes.toString('utf8', at, at + width) : String.fromCharCode(rawByteBase + lead);
        at += isCharacter ? width : 1;
    }
    return text;
}
function byteLength(text) {
    return hasRawBytes(text) ? toBytes(text).length : Buffer.byteLength(text);
}
function sliceBytes(text, start, end) {
    if (Buffer.byteLength(text) === text.length)
        return text.slice(start, end);
    return fromBytes(toBytes(text).subarray(start, end));
}
const surrogate = /[\ud800-\udfff]/;
/** Go's order for strings. JavaScript's differs from it only where surrogates take part. */
function compareBytes(a, b) {
    if (surrogate.test(a) || surrogate.test(b))
        return Buffer.compare(toBytes(a), toBytes(b));
    return a < b ? -1 : Number(a > b);
}
function sortedEntries(map) {
    return [...map].sort(([a], [b]) => compareBytes(a, b));
}


/***/ }),

/***/ 17198:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ percentEncode),
/* harmony export */   u: () => (/* binding */ hex)
/* harmony export */ });
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87576);

function hex(code, width) {
    return code.toString(16).padStart(width, '0');
}
/** Writes what `unsafe` matches as `%XX` for each byte. */
function percentEncode(text, unsafe) {
    return text.replace(unsafe, (found) => (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(found).toString('hex').toUpperCase().replace(/../g, '%$&'));
}


/***/ }),

/***/ 93305:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ clampToInt64),
/* harmony export */   AJ: () => (/* binding */ parseGoInteger),
/* harmony export */   Ep: () => (/* binding */ parseGoFloat),
/* harmony export */   Uc: () => (/* binding */ smallerOf),
/* harmony export */   cI: () => (/* binding */ isNegative),
/* harmony export */   ct: () => (/* binding */ fitsInt64),
/* harmony export */   dH: () => (/* binding */ largerOf),
/* harmony export */   kr: () => (/* binding */ formatFloat),
/* harmony export */   zt: () => (/* binding */ int64Range)
/* harmony export */ });
const int64Range = { min: -(2n ** 63n), max: 2n ** 63n - 1n };
function fitsInt64(integer) {
    return integer >= int64Range.min && integer <= int64Range.max;
}
function largerOf(a, b) {
    return a - b > 0n ? a : b;
}
function smallerOf(a, b) {
    return a - b < 0n ? a : b;
}
function clampToInt64(integer) {
    return largerOf(int64Range.min, smallerOf(integer, int64Range.max));
}
const integerLiteral = /^([-+]?)(0[xX](?:_?[\da-fA-F])+|0[bB](?:_?[01])+|0[oO](?:_?[0-7])+|0(?:_?[0-7])*|[1-9](?:_?\d)*)$/;
/** An integer in Go's syntax, of any size: `0x1F`, `0b11`, `0o17`, `017`, `1_000`. */
function parseGoInteger(text) {
    const match = text.length > 1000 ? null : integerLiteral.exec(text);
    if (!match?.[2])
        return undefined;
    const magnitude = BigInt(match[2].replaceAll('_', '').replace(/^0(?=\d)/, '0o'));
    return match[1] === '-' ? -magnitude : magnitude;
}
const decimalFloat = /^[-+]?(?:\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[-+]?\d+(?:_\d+)*)?$/i;
const hexFloat = /^([-+]?)0x(?=_?\.?[\da-f])([\da-f_]*)(?:\.([\da-f_]*))?p([-+]?\d+)$/i;
/** Go's `strconv.ParseFloat`: undefined for bad syntax and for a number too large. */
function parseGoFloat(text) {
    if (/^[-+]?inf(inity)?$/i.test(text))
        return text.startsWith('-') ? -Infinity : Infinity;
    if (/^nan$/i.test(text))
        return Number.NaN;
    const number = decimalFloat.test(text) ? Number(text.replaceAll('_', '')) : parseHexFloat(text);
    return Number.isFinite(number) ? number : undefined;
}
function parseHexFloat(text) {
    const match = hexFloat.exec(text);
    if (!match)
        return Number.NaN;
    const [sign, whole, fraction = '', exponent] = match.slice(1).map((part) => part?.replaceAll('_', ''));
    const magnitude = Number(BigInt(`0x0${whole}${fraction}`)) * 2 ** (Number(exponent) - 4 * fraction.length);
    return sign === '-' ? -magnitude : magnitude;
}
function isNegative(number) {
    return number < 0 || Object.is(number, -0);
}
/** The shortest text that reads back the same, with an exponent from `1e+06` on: Go's `%g`, and YAML's floats. */
function formatFloat(number, exponentFrom = 6) {
    if (Number.isNaN(number))
        return 'NaN';
    if (!Number.isFinite(number))
        return number > 0 ? '+Inf' : '-Inf';
    if (number === 0)
        return isNegative(number) ? '-0' : '0';
    const scientific = number.toExponential();
    const exponent = Number(scientific.slice(scientific.indexOf('e') + 1));
    return exponent < -4 || exponent >= exponentFrom ? scientific.replace(/e([-+])(\d)$/, 'e$10$2') : String(number);
}


/***/ }),

/***/ 20563:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ unwrapFailure),
/* harmony export */   o: () => (/* binding */ withResult)
/* harmony export */ });
/** A run that failed or was cancelled, with what it had done by then. Catch it with `unwrapFailure`. */
class FailedRun extends Error {
    result;
    constructor(cause, result) {
        super('the run failed', { cause });
        this.result = result;
    }
}
/**
 * Gives the result that `work` fills in, or throws an error that carries it. Wrap the whole run in it: a `cleanup` hook
 * can fail after every release is deployed, and those must still be reported.
 */
async function withResult(work) {
    const result = {};
    try {
        await work(result);
        return result;
    }
    catch (cause) {
        throw new FailedRun(cause, result);
    }
}
/** Splits what a command threw into the error to show and the result so far, which may be empty. */
function unwrapFailure(thrown) {
    return thrown instanceof FailedRun ? { error: thrown.cause, result: thrown.result } : { error: thrown, result: {} };
}


/***/ }),

/***/ 99465:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ rarerForms),
/* harmony export */   YS: () => (/* binding */ textInBase64),
/* harmony export */   dS: () => (/* binding */ escapedForms),
/* harmony export */   ft: () => (/* binding */ base64Forms),
/* harmony export */   jj: () => (/* binding */ wholeBase64Runs),
/* harmony export */   pl: () => (/* binding */ urlSafe),
/* harmony export */   qo: () => (/* binding */ MAX_PASSWORD_LENGTH)
/* harmony export */ });
/* harmony import */ var _lang_go_base32_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62583);
/* harmony import */ var _lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87576);
/* harmony import */ var _lang_go_hex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17198);
/**
 * The forms in which a template, a chart or a program may write a secret.
 *
 * Base64 is the hard one. It encodes three bytes at a time, so a secret inside a longer text comes out in one of three ways,
 * by its offset. `walrus` gives `d2FscnVz`, `dhbHJ1c` or `3YWxydX`, once the characters that depend on its neighbours are
 * left out. All three are searched for, and a match hides the whole run of base64 around it.
 */



const SHORT_ESCAPES = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const GO_ENTITIES = { '&': 'amp', '<': 'lt', '>': 'gt', '"': '#34', "'": '#39' };
/** A longer secret is a file, whose lines are secrets of their own and are found in every form. */
const MAX_LENGTH_IN_EVERY_FORM = 8192;
const MAX_PASSWORD_LENGTH = 256;
const BASE64_CHARACTER = /[\w+/-]/;
/** A secret as JSON, YAML, Go, URLs and HTML write it. The matcher itself sees through quotes and backslashes. */
function escapedForms(secret) {
    if (/^[\w.-]*$/.test(secret))
        return [secret];
    const json = JSON.stringify(secret).slice(1, -1);
    if (secret.length > MAX_LENGTH_IN_EVERY_FORM)
        return [secret, json];
    const goJson = json.replace(/[<>&\u2028\u2029]/g, (found) => `\\u${(0,_lang_go_hex_js__WEBPACK_IMPORTED_MODULE_2__/* .hex */ .u)(found.charCodeAt(0), 4)}`);
    const query = (0,_lang_go_hex_js__WEBPACK_IMPORTED_MODULE_2__/* .percentEncode */ .a)(secret, /[^\w.~-]/gu);
    return [
        ...new Set([
            secret,
            json,
            goJson,
            json.replace(/[^\0-\x7f]/g, (found) => `\\u${(0,_lang_go_hex_js__WEBPACK_IMPORTED_MODULE_2__/* .hex */ .u)(found.charCodeAt(0), 4)}`),
            secret.replace(/[\p{Cc}\u{10000}-\u{10ffff}]/gu, goEscape),
            secret.replace(/[\p{Cc}\u{10000}-\u{10ffff}]/gu, (found) => goEscape(found).replace(/(?<=..).+/, upperCase)),
            secret.replaceAll("'", "''"),
            secret.replace(/[&<>"']/g, (found) => `&${GO_ENTITIES[found]};`),
            query,
            query.replaceAll('%20', '+'),
            (0,_lang_go_hex_js__WEBPACK_IMPORTED_MODULE_2__/* .percentEncode */ .a)(secret, /[^\w.~!*'()-]/gu),
            (0,_lang_go_hex_js__WEBPACK_IMPORTED_MODULE_2__/* .percentEncode */ .a)(secret, /[^\w.~$&+,;=-]/gu),
        ]),
    ];
}
/** What charts make of a password for Kubernetes' `$(VAR)`, a configuration parser or JavaScript, and in other bases. */
function rarerForms(secret) {
    if (secret.length > MAX_PASSWORD_LENGTH)
        return [];
    const doubled = escapedForms(secret).flatMap((form) => [form.replace(/\$/g, '$&$&'), form.replaceAll('%', '%%')]);
    const inJavaScript = secret.replace(/[<>&=]/g, (found) => `\\u${upperCase((0,_lang_go_hex_js__WEBPACK_IMPORTED_MODULE_2__/* .hex */ .u)(found.charCodeAt(0), 4))}`);
    const inHex = (0,_lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(secret).toString('hex');
    const forms = [...doubled, inJavaScript, inHex, upperCase(inHex), (0,_lang_go_base32_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeBase32 */ .z)(secret)];
    return [...new Set(forms)];
}
/** The characters that stand for `text` inside any base64, at each of the three places where it can begin. */
function base64Forms(text) {
    const bytes = (0,_lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(text);
    return [0, 1, 2].map((lead) => {
        const encoded = Buffer.concat([Buffer.alloc(lead), bytes]).toString('base64');
        return encoded.slice(Math.ceil((lead * 4) / 3), Math.floor(((lead + bytes.length) * 4) / 3));
    });
}
/** What `written` decodes to, if it is base64 of printable text. A chart may print that. */
function textInBase64(written) {
    if (written.length % 4 !== 0 || !/^[A-Za-z\d+/]+={0,2}$/.test(written))
        return undefined;
    const decoded = Buffer.from(written, 'base64').toString('latin1');
    return /^[ -~\t\r\n]+$/.test(decoded) ? decoded : undefined;
}
function urlSafe(base64) {
    return base64.replaceAll('+', '-').replaceAll('/', '_');
}
/** The characters next to a match hold some of its bits, and the rest of the run would tell its length. */
function wholeBase64Runs(text, spans) {
    const runs = [];
    for (const span of spans) {
        const floor = runs.at(-1)?.end ?? 0;
        if (span.end <= floor)
            continue;
        let { start, end } = span;
        while (start > floor && BASE64_CHARACTER.test(text.charAt(start - 1)) && text[start - 2] !== '\\')
            start--;
        while (BASE64_CHARACTER.test(text.charAt(end)))
            end++;
        while (text[end] === '=')
            end++;
        runs.push({ start, end });
    }
    return runs;
}
function goEscape(character) {
    const code = character.codePointAt(0) ?? 0;
    return SHORT_ESCAPES[character] ?? (code > 0xff ? `\\U${(0,_lang_go_hex_js__WEBPACK_IMPORTED_MODULE_2__/* .hex */ .u)(code, 8)}` : `\\x${(0,_lang_go_hex_js__WEBPACK_IMPORTED_MODULE_2__/* .hex */ .u)(code, 2)}`);
}
function upperCase(text) {
    return text.toUpperCase();
}


/***/ }),

/***/ 35294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ looksGenerated),
/* harmony export */   EZ: () => (/* binding */ looksRandom),
/* harmony export */   FP: () => (/* binding */ looksLikeName),
/* harmony export */   Ny: () => (/* binding */ isPlainSetting),
/* harmony export */   kB: () => (/* binding */ isCommon)
/* harmony export */ });
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44936);
/** What a value's looks say about it. What a name says is in `base/secret-names.ts`. */

/** Values that manifests and logs are full of. One that is also a secret is hidden only where it was put. */
const COMMON_WORDS = new Set(`true false null none admin administrator root user username password secret secrets token default enabled disabled
  always never ifnotpresent latest stable test testing prod production stage staging develop development sandbox local
  localhost 127.0.0.1 0.0.0.0 cluster cluster.local clusterip nodeport loadbalancer kubernetes kube-system helm http
  https grpc info debug warn warning error trace json yaml text name main master primary replica public private
  internal external standard require required disable prefer postgres postgresql mysql mariadb mongodb redis rabbitmq
  kafka elastic elasticsearch grafana prometheus nginx server client service backend frontend database config data
  metadata opaque bearer basic oauth2 openid release namespace version containers template selector replicas resources
  annotations labels deployment ingress volumes storage memory system example monitoring`.split(/\s+/));
const SETTING = /(name|user|host|server|port|database|db|region|bucket|type|mode|url|uri|endpoint|address|domain|email)$/i;
const PLAIN_SETTING = /^(https?:\/\/)?[a-z\d.@_-]+(:\d+)?\/?$/;
const ADDRESS = /^(\w+:\/)?\/|^[a-z\d.:-]+\.[a-z]+(:\d+)?$/;
const IMAGE = /^([a-z\d.:-]+(\/[a-z\d._-]+)+(:[\w.-]+|(?=@))|[a-z][a-z\d_-]*:v?\d+(\.\d+)+(-[a-z\d.]+)?)(@sha256:[\da-f]{64})?$/;
function isCommon(text) {
    return COMMON_WORDS.has(text.toLowerCase());
}
/** Whether both the key and the value say that this is a name or an address. */
function isPlainSetting(key, text) {
    return SETTING.test(key) && !(0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_0__/* .soundsSecret */ .z3)(key) && PLAIN_SETTING.test(text.trim());
}
/** Lower-case words, as in the name of a release, a database or a host. */
function looksLikeName(text) {
    return /^[a-z]+([._-][a-z]+)*$/.test(text);
}
/** Letters mixed with digits, or both cases, as in what a generator makes. */
function looksGenerated(text) {
    return /^\S{12,}$/.test(text) && !ADDRESS.test(text) && !IMAGE.test(text) && /[A-Z\d].*[A-Z\d]/.test(text);
}
/** Letters and digits mixed as in a password, and not as in `PodCrashLooping`, `Http5xxRate` or `oauth2-proxy`. */
function looksRandom(text) {
    return /[a-z]\d+[a-z]+\d|\d[a-z]+\d+[a-z]/i.test(text) || /[A-Z][a-z]*\d\d/.test(text);
}


/***/ }),

/***/ 32010:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G9: () => (/* binding */ documentValues),
/* harmony export */   Lg: () => (/* binding */ linesWithoutRealKey),
/* harmony export */   Lx: () => (/* binding */ withoutEscapes),
/* harmony export */   X5: () => (/* binding */ innerValues),
/* harmony export */   uo: () => (/* binding */ isCredential),
/* harmony export */   wz: () => (/* binding */ isDocument)
/* harmony export */ });
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44936);
/**
 * Finds the values inside a secret that is itself a file, since a chart or a program may print one of them alone.
 *
 * Each line loses its key. The rest is one value or, if it begins with a quote or a bracket, a value for each token that is
 * no key. Template actions are left out. So `token: tulip-77 # old` gives `tulip-77`, and `{"user":"ann","pin":481}`
 * gives `ann` and `481`.
 */

const KEY = /^\s*(?:- +)*(?:export +)?(?:["']?([\w./-]+)["']?(?::(?:\s+|$)|(?<=["']):|\s*=\s*(?=[^=\s])))?/;
const NO_VALUE = /^(-----(BEGIN|END) [A-Z\d ]+-----|[|>][+-]?\d?|[\w" -]*\{|<<-?\w+|null|#.{0,8})$/;
const TOKEN = /"((?:[^"\\]|\\.)*)"|'((?:[^']|'')*)'|[^\s,:=[\]{}()"']+/g;
const ACTION = /\{\{.*?\}\}|\$\{.*?\}/g;
/** Read line by line and by looks alone, since the text may be a template that no parser takes. */
function innerValues(text) {
    const heredocEnds = new Set([...text.matchAll(/<<-?(\w+)$/gm)].map(([, word]) => word));
    const values = [...text.matchAll(/^.+$/gm)].flatMap(({ 0: line, index }) => {
        const [lead = '', key = ''] = KEY.exec(line) ?? [];
        const rest = line.slice(lead.length).trimEnd();
        if (NO_VALUE.test(rest) || heredocEnds.has(rest))
            return [];
        const plain = rest.replace(ACTION, (action) => '\0'.repeat(action.length));
        return spansOfValues(plain, key).flatMap(({ start, end, key }) => [...plain.slice(start, end).matchAll(/[^\0\s](?:[^\0]*[^\0\s])?/g)].map((piece) => {
            const from = index + lead.length + start + piece.index;
            return { start: from, end: from + piece[0].length, text: piece[0], key };
        }));
    });
    return values.filter((value) => /[\p{L}\p{N}]/u.test(value.text));
}
function isDocument(text) {
    return /\n|^[[{]/.test(text.trim());
}
/** None if the text is no document. */
function documentValues(text) {
    return isDocument(text) ? innerValues(text) : [];
}
/** Whether its key says that it is secret. */
function isCredential({ key, text }) {
    return (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretDocumentKey */ .$G)(key) && !/^(true|false)$/i.test(text);
}
/** The text with the escapes of YAML's single quotes or of JSON undone. Undefined if it has none. */
function withoutEscapes(text) {
    if (text.includes("''"))
        return text.replaceAll("''", "'");
    if (!text.includes('\\'))
        return undefined;
    try {
        return String(JSON.parse(`"${text}"`));
    }
    catch {
        return undefined;
    }
}
/** Lines of random text that only look like `key=value`. A key with two digits is taken for part of the secret. */
function linesWithoutRealKey(text) {
    return text.split('\n').filter((line) => /\d.*\d/.test(KEY.exec(line)?.[1] ?? ''));
}
function spansOfValues(rest, lineKey) {
    let key = lineKey;
    if (!/^["'[{]/.test(rest))
        return [{ start: 0, end: (key ? rest.replace(/(\s+#.*|,)$/, '') : rest).length, key }];
    return [...rest.matchAll(TOKEN)].flatMap(({ 0: token, index }) => {
        const quote = /^["']/.test(token) ? 1 : 0;
        const isKey = /^\s*[:=]/.test(rest.slice(index + token.length, index + token.length + 8));
        if (isKey)
            key = token.slice(quote, token.length - quote);
        return isKey ? [] : { start: index + quote, end: index + token.length - quote, key };
    });
}


/***/ }),

/***/ 96569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PN: () => (/* binding */ Matcher),
/* harmony export */   Wy: () => (/* binding */ essenceOf),
/* harmony export */   vb: () => (/* binding */ MIN_SECRET_LENGTH)
/* harmony export */ });
/**
 * Finds thousands of secrets in a text in one pass.
 *
 * Secrets and text are both reduced to their essence, without white space, quotes and backslashes. So `pa"ss word` is found
 * in `"pa\"ss  word"`, however YAML folded or escaped it. At each position the next six characters are hashed. Only if some
 * secret begins so, and one of its length also ends as the text does there, are the two compared in full. That keeps
 * secrets with a common beginning, such as `postgres-1-pw` and `postgres-2-pw`, from being tried one by one.
 */
/** The shortest text that can be looked for. Anything shorter turns up by chance. */
const MIN_SECRET_LENGTH = 6;
const LAYOUT = /[\s\\'"]+/g;
const FILTER_BITS = 20;
/** Text without the characters that indenting, folding, quoting and most escaping add or change. */
function essenceOf(text) {
    return text.replace(LAYOUT, '');
}
class Matcher {
    #essences = new Set();
    /** The hashes of the secrets' last six characters, by the hash of their first six and then by their length. */
    #outlines = new Map();
    /** One bit for each hash. It fits the processor's cache, and rules out most positions faster than the map could. */
    #filter;
    add(text) {
        const essence = essenceOf(text);
        if (essence.length < MIN_SECRET_LENGTH)
            return;
        const hash = hashAt(essence, 0);
        this.#filter ??= new Uint8Array(2 ** FILTER_BITS / 8);
        this.#filter[hash >> 3] = (this.#filter[hash >> 3] ?? 0) | (1 << (hash & 7));
        const lengths = this.#outlines.get(hash) ?? new Map();
        const endings = lengths.get(essence.length) ?? new Set();
        this.#outlines.set(hash, lengths.set(essence.length, endings.add(hashAt(essence, essence.length - MIN_SECRET_LENGTH))));
        this.#essences.add(essence);
    }
    delete(text) {
        this.#essences.delete(essenceOf(text));
    }
    /** Every occurrence, overlapping ones too. */
    find(text, essence = essenceOf(text)) {
        const filter = this.#filter;
        if (!filter)
            return [];
        const found = [];
        for (let last = 0, window = 0; last < essence.length; last++) {
            window = shiftedIn(window, essence.charCodeAt(last));
            const hash = hashOf(window);
            const start = last + 1 - MIN_SECRET_LENGTH;
            if (!((filter[hash >> 3] ?? 0) & (1 << (hash & 7))) || start < 0)
                continue;
            for (const [length, endings] of this.#outlines.get(hash) ?? []) {
                const end = start + length;
                if (end > essence.length || !endings.has(hashAt(essence, end - MIN_SECRET_LENGTH)))
                    continue;
                if (this.#essences.has(essence.slice(start, end)))
                    found.push({ start, end });
            }
        }
        if (found.length === 0)
            return found;
        const offsets = offsetsOfEssence(text, essence);
        return found.map(({ start, end }) => ({ start: offsets[start] ?? 0, end: (offsets[end - 1] ?? 0) + 1 }));
    }
}
function hashAt(text, start) {
    let window = 0;
    for (let index = start; index < start + MIN_SECRET_LENGTH; index++)
        window = shiftedIn(window, text.charCodeAt(index));
    return hashOf(window);
}
/** Six shifts of five bits push a character out of the thirty that are kept, so only the last six count. */
function shiftedIn(window, code) {
    return ((window << 5) ^ code) & 0x3fffffff;
}
function hashOf(window) {
    return Math.imul(window, 0x9e3779b1) >>> (32 - FILTER_BITS);
}
function offsetsOfEssence(text, essence) {
    const offsets = new Uint32Array(essence.length);
    for (let offset = 0, index = 0; index < essence.length; offset++) {
        if (text.charCodeAt(offset) === essence.charCodeAt(index))
            offsets[index++] = offset;
    }
    return offsets;
}


/***/ }),

/***/ 76832:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* reexport */ spans/* MASK */.v5),
  p: () => (/* binding */ Redactor)
});

// EXTERNAL MODULE: ./lib/base/url-credentials.js
var url_credentials = __webpack_require__(30031);
// EXTERNAL MODULE: ./lib/lang/go/bytes.js
var bytes = __webpack_require__(87576);
// EXTERNAL MODULE: ./lib/secrets/redact/encodings.js
var encodings = __webpack_require__(99465);
// EXTERNAL MODULE: ./lib/secrets/redact/guesses.js
var guesses = __webpack_require__(35294);
// EXTERNAL MODULE: ./lib/secrets/redact/inner-values.js
var inner_values = __webpack_require__(32010);
// EXTERNAL MODULE: ./lib/secrets/redact/matcher.js
var matcher = __webpack_require__(96569);
// EXTERNAL MODULE: ./lib/secrets/redact/spans.js
var spans = __webpack_require__(32318);
;// CONCATENATED MODULE: ./lib/secrets/redact/short-secrets.js
/**
 * Hides short secrets in another program's output, where no field says how they got there. Each is hidden wherever it stands
 * as a word, also escaped or in base64, except in positions, counts and times. With the secret `1`,
 * `line 1: got 1` becomes `line 1: got ***`.
 */



/** A reader can tell what these said, so a mask in `exit code ***` would give the secret away. */
const POSITIONS_AND_COUNTS = new RegExp([
    /(?<![\w./\\-])[\w./\\-]+\.(ya?ml|json|tpl|txt|gotmpl|hcl|go)\b(:\d+)*/,
    /\b(line|column|revision|step|exit code|exit status):? \d+/,
    /\b\d+( of |\/)\d+(?= [a-z]|\))/,
    /\b\d+ (s|seconds?|minutes?|times|characters)\b/,
    /\b\d{4}[-/]\d\d[-/]\d\d|(\b[a-z]{3} +\d+ )?(?<!\d)\d\d:\d\d:\d\d( \d{4})?/,
]
    .map(({ source }) => source)
    .join('|'), 'gi');
const BASE64_RUN = /[A-Za-z\d+/]{4,}={0,2}/g;
/**
 * Where short or common secrets stand in text that nothing is known about, such as another program's output.
 * `publicNames` are left as they are.
 */
function shortSecretSpans(text, secrets, publicNames) {
    if (secrets.length === 0)
        return [];
    const found = [...writtenSpans(text, secrets), ...encodedSpans(text, secrets)];
    if (found.length === 0)
        return found;
    const isSpared = new Uint8Array(text.length);
    for (const { start, end } of [...spansOf(text, POSITIONS_AND_COUNTS), ...(0,spans/* wordSpans */.cK)(text, publicNames)])
        isSpared.fill(1, start, end);
    return found.filter(({ start, end }) => isSpared.subarray(start, end).includes(0));
}
function writtenSpans(text, secrets) {
    const forms = secrets.flatMap(encodings/* escapedForms */.dS).filter((form) => text.includes(form));
    return forms.flatMap((form) => (isUnmistakable(form) ? (0,spans/* occurrences */.T5)(text, form) : (0,spans/* wordSpans */.cK)(text, [form])));
}
function encodedSpans(text, secrets) {
    return spansOf(text, BASE64_RUN).filter(({ start, end }) => {
        if ((end - start) % 4 !== 0)
            return false;
        const decoded = Buffer.from(text.slice(start, end), 'base64').toString();
        const isText = !/[^\P{C}\t\r\n]|\ufffd/u.test(decoded);
        return isText && writtenSpans(decoded, secrets).length > 0;
    });
}
/** Whether it is odd enough, as `x7Kq` is, to be hidden even inside a longer word. */
function isUnmistakable(secret) {
    return secret.length >= 4 && !/^([A-Z]?[a-z]+|[A-Z]+|[\d.]+)$/.test(secret) && !(0,guesses/* isCommon */.kB)(secret);
}
function spansOf(text, pattern) {
    return [...text.matchAll(pattern)].map(({ 0: found, index }) => ({ start: index, end: index + found.length }));
}

// EXTERNAL MODULE: ./lib/secrets/redact/unquoted-forms.js
var unquoted_forms = __webpack_require__(38010);
;// CONCATENATED MODULE: ./lib/secrets/redact/redactor.js
/**
 * The one place that knows every secret of a run, and that every output passes through.
 *
 * A secret of six characters or more is searched for. `add` works out each form in which it may come back (`encodings.ts`,
 * `unquoted-forms.ts`) and each secret inside it (`inner-values.ts`), and `matcher.ts` finds them all in one pass. Adding
 * `db://ann:iris-1234@host` hides that URL and `iris-1234`, also escaped, in capitals or in the middle of some base64.
 *
 * A short or common secret, such as `1` or `admin`, would blank any text. How far it is hidden depends on the output:
 *
 *     redact                results, such as a diff        not at all: `pipeline/mask/` knows the fields that it went to
 *     redactMessage         hf's own messages              as a word, if it has four characters and is not common
 *     redactProgramOutput   what helm, hooks or pods say   as a word, except in positions, counts and names
 *     redactEverywhere      exact output in a shared log   as a word
 *
 * Only what has been added is hidden, so a secret must be added before any text that may hold it is shown.
 */










/** A message is short and nobody parses it, so there a shorter word can be hidden too. */
const MIN_LENGTH_IN_MESSAGES = 4;
class Redactor {
    /** The searched secrets, in every form but base64. */
    #written = new matcher/* Matcher */.PN();
    /** Their forms in base64, where a match hides the whole run. */
    #encoded = new matcher/* Matcher */.PN();
    #seen = new Set();
    #short = new Set();
    /** Short secrets that no probe can trace, which are hidden in the output of programs alone. */
    #shortUntraced = new Set();
    /** Searched secrets that may yet turn out to be part of a public name. */
    #searchedNames = new Set();
    #publicNames = new Set();
    /** Texts of Secrets that stand in plain in git or in a chart. */
    #plain = new Set();
    /** Searched secrets that are such texts, and ordinary words. */
    #plainWords = new Set();
    #onSecret;
    #suspects;
    /** `onSecret` lets the action tell the runner, too. It gets single lines that are safe to mask everywhere. */
    constructor(onSecret = () => { }) {
        this.#onSecret = onSecret;
    }
    /** A secret, what it decodes to or is read as, and each value inside it if it is a document or a URL. */
    add(secret) {
        this.addWhole(secret);
        const values = (0,inner_values/* documentValues */.G9)(secret);
        const inner = (0,inner_values/* isDocument */.wz)(secret) ? [...values.map(({ text }) => text), ...(0,inner_values/* linesWithoutRealKey */.Lg)(secret)] : [];
        for (const part of inner)
            if (this.searchesFor(part))
                this.addWhole(part);
        for (const { text } of values.filter(inner_values/* isCredential */.uo))
            this.addWhole(text);
        for (const password of (0,url_credentials/* passwordsInUrls */._w)(secret))
            this.addUntraced(password);
        for (const text of [secret, ...inner].flatMap((written) => (0,inner_values/* withoutEscapes */.Lx)(written) ?? []))
            this.add(text);
        const decoded = (0,encodings/* textInBase64 */.YS)(secret.trim());
        if (decoded && this.searchesFor(secret))
            this.add(decoded);
        this.addWhole((0,unquoted_forms/* asHelmPrints */.tg)(secret.trim()));
        for (const piece of (0,unquoted_forms/* yamlPieces */.RG)(secret.trim()))
            if (this.searchesFor(piece))
                this.addWhole(piece);
    }
    /** A secret as one text. Unlike with `add`, its parts do not become secrets of their own. */
    addWhole(given) {
        const secret = given.trim();
        this.#plainWords.delete(secret);
        if (secret === '' || this.#seen.has(secret))
            return;
        this.#seen.add(secret);
        if (this.searchesFor(secret))
            this.#addSearched(secret);
        else
            this.#addShort(secret);
    }
    /** A secret that the probe cannot change, such as a Secret's entry. A short one is hidden only in programs' output. */
    addUntraced(secret) {
        if (this.searchesFor(secret))
            this.addWhole(secret);
        else if (!/^(true|false|)$/i.test(secret.trim()))
            this.#shortUntraced.add(secret.trim());
    }
    /** A password that stands in plain. If it is a word, a longer name keeps it, since a mask there would spell it out. */
    addPlainCredential(secret) {
        if (this.#seen.has(secret))
            return;
        this.addUntraced(secret);
        if ((0,guesses/* looksLikeName */.FP)(secret))
            this.#plainWords.add(secret);
    }
    /** From now on, a Secret that mentions this text does not make it secret. What is secret already stays so. */
    notePlain(text) {
        this.#plain.add(text);
    }
    isPlain(text) {
        return this.#plain.has(text);
    }
    /** Text that only may have been a secret. It is hidden in what other programs say, and leaves results alone. */
    addSuspect(text) {
        this.#suspects ??= new Redactor();
        if (this.searchesFor(text))
            this.#suspects.add(text);
        else
            this.addUntraced(text);
    }
    /** A name that reports must show, such as a release's. A secret that is a word of it counts as common from now on. */
    allowName(name) {
        if (this.#publicNames.has(name))
            return;
        this.#publicNames.add(name);
        for (const secret of this.#searchedNames) {
            if (!isPartOfName(secret, name))
                continue;
            this.#searchedNames.delete(secret);
            this.#written.delete(secret);
            this.#addShort(secret);
        }
    }
    /** Whether a secret with this text would be found wherever it lands. */
    searchesFor(secret) {
        return (0,matcher/* essenceOf */.Wy)(secret).length >= matcher/* MIN_SECRET_LENGTH */.vb && !this.#isInnocent(secret.trim());
    }
    /** The secrets that are not searched for. */
    get shortSecrets() {
        return this.#short;
    }
    find(text) {
        const essence = (0,matcher/* essenceOf */.Wy)(text);
        const written = this.#written.find(text, essence).filter((span) => !this.#isPlainPartOfName(text, span));
        const inBase64 = this.#encoded.find(text, essence);
        if (inBase64.length === 0)
            return written;
        // A secret that is itself base64 is found both ways, and where it begins and ends is known.
        const ends = new Map(written.map(({ start, end }) => [start, end]));
        const encoded = inBase64.filter(({ start, end }) => end > (ends.get(start) ?? 0));
        return [...written, ...(0,encodings/* wholeBase64Runs */.jj)(text, encoded)];
    }
    holdsSecret(text) {
        return this.find(text).length > 0;
    }
    /** Errs towards yes: a short secret counts wherever it stands as a word. */
    mayHoldSecret(text) {
        return this.holdsSecret(text) || (0,spans/* wordSpans */.cK)(text, this.#short).length > 0;
    }
    /** For results, whose structure must survive. */
    redact(text) {
        return (0,spans/* replaceSpans */.Gg)(text, this.find(text));
    }
    /** For our own words, which are full of `1` and `release` that are no secret. */
    redactMessage(text) {
        return (0,spans/* replaceSpans */.Gg)(text, this.#findInMessage(text));
    }
    /** For what another program said, where nothing tells how a short secret got in, so each counts wherever it stands. */
    redactProgramOutput(text) {
        const names = [...this.#publicNames].flatMap((name) => name.split('/'));
        const short = shortSecretSpans(text, [...this.#short, ...this.#shortUntraced], names);
        return (0,spans/* replaceSpans */.Gg)(text, [...this.#findInMessage(text), ...short, ...(this.#suspects?.find(text) ?? [])]);
    }
    /** For exact output that ends up in a shared log, where blanking a `1` too many costs nothing. */
    redactEverywhere(text) {
        return (0,spans/* replaceSpans */.Gg)(text, [...this.find(text), ...(0,spans/* wordSpans */.cK)(text, this.#short)]);
    }
    #isPlainPartOfName(text, span) {
        if (!this.#plainWords.has(text.slice(span.start, span.end).toLowerCase()))
            return false;
        const { start, end } = (0,spans/* nameAround */.dv)(text, span);
        return start < span.start || end > span.end;
    }
    #findInMessage(text) {
        const words = [...this.#short].filter((word) => word.length >= MIN_LENGTH_IN_MESSAGES && text.includes(word));
        const telling = words.filter((word) => !this.#isInnocent(word));
        return [...this.find(text), ...(0,spans/* wordSpans */.cK)(text, telling)];
    }
    #addSearched(secret) {
        if (/^[a-z\d._-]+$/.test(secret))
            this.#searchedNames.add(secret);
        for (const form of (0,encodings/* escapedForms */.dS)(secret)) {
            this.#written.add(form);
            for (const encoded of (0,encodings/* base64Forms */.ft)(form))
                for (const one of [encoded, (0,encodings/* urlSafe */.pl)(encoded)])
                    this.#encoded.add(one);
        }
        const others = [secret.toUpperCase(), secret.toLowerCase(), ...(0,encodings/* rarerForms */.MH)(secret), ...(0,unquoted_forms/* asSchemaPrints */.q$)(secret)];
        for (const form of others)
            if (form !== secret)
                this.#written.add(form);
        for (const twice of (0,encodings/* base64Forms */.ft)(secret).flatMap(encodings/* base64Forms */.ft))
            this.#encoded.add(twice);
        if (suitsRunner(secret))
            this.#onSecret(secret);
    }
    #addShort(secret) {
        this.#short.add(secret);
        this.#encoded.add((0,bytes/* toBytes */.ZJ)(secret).toString('base64'));
    }
    #isInnocent(text) {
        return (0,guesses/* isCommon */.kB)(text) || [...this.#publicNames].some((name) => isPartOfName(text, name));
    }
}
/** Plain words count as any part of a name. What could be a password counts only as a whole step of `context/namespace/name`. */
function isPartOfName(text, name) {
    return name.includes(text) && ((0,guesses/* looksLikeName */.FP)(text) || name.split('/').includes(text));
}
/** The runner masks each line of what it is told in every later step, and drops any job output that holds one. */
function suitsRunner(secret) {
    const mayBeName = (0,guesses/* looksLikeName */.FP)(secret) && (secret.length < 12 || secret.includes('.'));
    return !/[\r\n]/.test(secret) && secret.length >= 8 && !mayBeName;
}


/***/ }),

/***/ 91791:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n7: () => (/* binding */ redactedLog),
/* harmony export */   qP: () => (/* binding */ quotingLog),
/* harmony export */   s4: () => (/* binding */ describeSafely)
/* harmony export */ });
/* harmony import */ var _base_errors_describe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8876);

/** Any error's message may quote a value or another program. Its file positions and its hint are hf's own words. */
function describeSafely(error, cwd, redactor) {
    return redactor.redactMessage((0,_base_errors_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .describeError */ .Uc)(error, cwd, (message) => redactor.redactProgramOutput(message)));
}
/** The log of a run. What another program said has to pass `redactProgramOutput` first, except under `debug`. */
function redactedLog(log, redactor) {
    return {
        ...filteredLog(log, (message) => redactor.redactMessage(message)),
        debug: (message) => log.debug(redactor.redactProgramOutput(message)),
    };
}
/** For a part of the run whose every message may quote another program. */
function quotingLog(log, redactor) {
    return filteredLog(log, (message) => redactor.redactProgramOutput(message));
}
function filteredLog(log, filter) {
    return {
        debug: (message) => log.debug(filter(message)),
        info: (message) => log.info(filter(message)),
        warn: (message, origin) => log.warn(filter(message), origin),
        error: (message, origin) => log.error(filter(message), origin),
        live: (lines) => log.live(lines.map(filter)),
    };
}


/***/ }),

/***/ 32318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ replaceSpans),
/* harmony export */   RR: () => (/* binding */ withoutOverlaps),
/* harmony export */   T5: () => (/* binding */ occurrences),
/* harmony export */   Tx: () => (/* binding */ maskApart),
/* harmony export */   Vf: () => (/* binding */ hasWord),
/* harmony export */   cK: () => (/* binding */ wordSpans),
/* harmony export */   dv: () => (/* binding */ nameAround),
/* harmony export */   kU: () => (/* binding */ joinSpans),
/* harmony export */   v5: () => (/* binding */ MASK)
/* harmony export */ });
const MASK = '***';
/** In order, with those joined that overlap or have only white space between them, so that no count of lines shows. */
function joinSpans(text, spans) {
    return joinWhere(spans, (last, next) => text.slice(last.end, Math.max(last.end, next.start)).trim() === '');
}
/** In order, with only those joined that overlap. */
function withoutOverlaps(spans) {
    return joinWhere(spans, (last, next) => next.start < last.end);
}
function joinWhere(spans, belongTogether) {
    const joined = [];
    for (const span of spans.toSorted((a, b) => a.start - b.start)) {
        const last = joined.at(-1);
        if (last && belongTogether(last, span)) {
            joined[joined.length - 1] = { start: last.start, end: Math.max(last.end, span.end) };
        }
        else
            joined.push(span);
    }
    return joined;
}
function replaceSpans(text, spans, replacement = () => MASK) {
    return replaceEach(text, joinSpans(text, spans), replacement);
}
/** Like `replaceSpans`, but white space between spans of different groups stays, so that each gets a mask of its own. */
function maskApart(text, groups) {
    const spans = groups.flatMap((group) => joinSpans(text, group));
    const apart = joinWhere(spans, (last, next) => next.start <= last.end);
    return replaceEach(text, apart, () => MASK);
}
function replaceEach(text, ordered, replacement) {
    let result = '';
    let done = 0;
    for (const span of ordered) {
        result += text.slice(done, span.start) + replacement(span);
        done = span.end;
    }
    return result + text.slice(done);
}
/** Where any of `words` stands by itself: `1` is in `n=1`, and not in `v1`, `10` or `1.5`. */
function wordSpans(text, words) {
    const spans = [];
    for (const word of words) {
        for (let start = word ? text.indexOf(word) : -1; start >= 0; start = text.indexOf(word, start + 1)) {
            if (standsAlone(text, start, start + word.length))
                spans.push({ start, end: start + word.length });
        }
    }
    return spans;
}
function hasWord(text, word) {
    for (let start = word ? text.indexOf(word) : -1; start >= 0; start = text.indexOf(word, start + 1)) {
        if (standsAlone(text, start, start + word.length))
            return true;
    }
    return false;
}
function standsAlone(text, start, end) {
    const goesOnBefore = /(?<!\\)[a-z\d]$|\d\.$/i.test(text.slice(Math.max(0, start - 2), start));
    return !goesOnBefore && !/^([a-z\d]|\.\d)/i.test(text.slice(end, end + 2));
}
/** The name that a stretch is part of, such as `orders-api` for `orders`. The `n` of a `\n` before it is no part. */
function nameAround(text, span) {
    let { start, end } = span;
    while (/[\w-]/.test(text.charAt(start - 1)) && text[start - 2] !== '\\')
        start--;
    while (/[\w-]/.test(text.charAt(end)))
        end++;
    while (start < span.start && text[start] === '-')
        start++;
    return { start, end };
}
function occurrences(text, part) {
    const spans = [];
    for (let start = part ? text.indexOf(part) : -1; start >= 0; start = text.indexOf(part, start + 1)) {
        spans.push({ start, end: start + part.length });
    }
    return spans;
}


/***/ }),

/***/ 38010:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RG: () => (/* binding */ yamlPieces),
/* harmony export */   q$: () => (/* binding */ asSchemaPrints),
/* harmony export */   tg: () => (/* binding */ asHelmPrints)
/* harmony export */ });
/* harmony import */ var _lang_go_numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93305);
/* harmony import */ var _encodings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99465);
/** What YAML and helm make of a secret that a template wrote without quotes. */


const NUMBER = /^-?[1-9]\d*(\.\d+)?$/;
/** Helm reads every number as a float, and prints a large one with an exponent. */
function asHelmPrints(secret) {
    return NUMBER.test(secret) ? (0,_lang_go_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .formatFloat */ .kr)(Number(secret)) : secret;
}
/** A chart's schema complains of a number in these forms: `482,193` and `4.8219305×10⁰⁷`. */
function asSchemaPrints(secret) {
    if (!NUMBER.test(secret) || secret.length > _encodings_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_PASSWORD_LENGTH */ .qo)
        return [];
    const raised = (digits) => digits.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit)));
    const scientific = asHelmPrints(secret).replace(/e\+(\d+)/, (_, exponent) => `×10${raised(exponent)}`);
    return [Number(secret).toLocaleString('en-US'), scientific];
}
/** What is left when YAML takes a part for a comment, an anchor, a tag or another entry: `horse #x` is read as `horse`. */
function yamlPieces(secret) {
    if (secret.length > _encodings_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_PASSWORD_LENGTH */ .qo || secret.includes('\n'))
        return [];
    const rests = [secret.replace(/\s#.*/, ''), secret.replace(/^[*&!]/, ''), secret.replace(/^[&!]\S*\s+/, '')];
    const entries = secret.split(/^[*&!]|[,[\]{}]|:\s/).map((entry) => entry.trim());
    const mayBePassword = (entry) => !/[\s./="']/.test(entry) && /[a-z]/.test(entry) && /[A-Z\d]/.test(entry);
    return [...rests, ...entries.filter(mayBePassword)].filter((piece) => piece !== secret);
}


/***/ })

};
//# sourceMappingURL=secrets-redact-redactor.774.js.map
