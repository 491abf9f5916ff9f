export const id = 4476;
export const ids = [4476];
export const modules = {

/***/ 45242:
/***/ ((__webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _base_errors_describe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8876);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _chart_cache_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13591);
/* harmony import */ var _end_step_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76826);
/* harmony import */ var _kubeconfig_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85403);
/* harmony import */ var _runner_log_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22477);
/* harmony import */ var _unfinished_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17321);
// The post step has its own entry file, so that it can never mistake itself for the main step and deploy.
// It only reports and tidies up, which is no reason to fail a job that has deployed.







const log = (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_4__/* .runnerLog */ .t)(process.cwd(), false);
for (const chore of [_kubeconfig_js__WEBPACK_IMPORTED_MODULE_3__/* .removeKubeconfig */ .I, () => (0,_unfinished_js__WEBPACK_IMPORTED_MODULE_5__/* .reportUnfinished */ .OP)(process.env, log), () => (0,_chart_cache_js__WEBPACK_IMPORTED_MODULE_2__/* .saveCharts */ .x)(log)]) {
    try {
        await chore();
    }
    catch (error) {
        log.warn((0,_base_errors_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .describeError */ .Uc)(error, process.cwd()));
    }
}
(0,_end_step_js__WEBPACK_IMPORTED_MODULE_6__/* .endStep */ .C)(_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ExitCode */ .yU.ok);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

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

/***/ 11455:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mk: () => (/* binding */ digestOfFile),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   sc: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);



function sha256(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(content).digest('hex');
}
/** A digest of plain JSON data. Keys count in the order given. */
function digestOf(data) {
    return sha256(JSON.stringify(data));
}
/** Empty for a folder, and for a file that is not there. */
function digestOfFile(path) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path) === 'file' ? sha256((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path)) : '';
}


/***/ }),

/***/ 59894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ writeTogether),
/* harmony export */   f: () => (/* binding */ writeWhole)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88936);
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71646);





/** Writes a file in one move, so that a full disk leaves what was there. Missing folders are made. */
function writeWhole(path, content, mode) {
    writeTogether([{ path, content, mode }]);
}
/**
 * As `writeWhole`, but no file is replaced until all are written, and a failure leaves no new folder. It is
 * synchronous, so that no signal handler can run half way through.
 */
function writeTogether(files) {
    const drafts = new Drafts();
    try {
        const moves = files.map((file) => ({ path: file.path, move: (0,_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writing */ .dV)(file.path, () => drafts.prepare(file)) }));
        for (const { path, move } of moves)
            (0,_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writing */ .dV)(path, move);
    }
    catch (error) {
        drafts.discard();
        throw error;
    }
}
/** New files that lie beside those that they will replace, since a move works only within one file system. */
class Drafts {
    #files = [];
    /** Each comes after the one that holds it. */
    #newFolders = [];
    /** Gives the function that puts the file in its place. */
    prepare({ path, content, mode: wanted, replacesLink }) {
        const found = (replacesLink ? node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync : node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false });
        const old = found?.isSymbolicLink() ? undefined : found;
        // A pipe or a device, such as /dev/stdout, cannot be replaced, and a folder fails here with its own error.
        if (old && !old.isFile()) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(path, content);
            return () => { };
        }
        const target = old ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(path) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path);
        const mode = wanted ?? old?.mode;
        const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), `.hf-draft-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)().slice(0, 8)}`);
        (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), { onMade: (folder) => this.#newFolders.push(folder) });
        this.#files.push(draft);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(draft, content, { mode: mode ?? 0o666, flag: 'wx' });
        if (mode !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)(draft, mode);
        return () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, target);
    }
    discard() {
        for (const file of this.#files)
            quietly(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(file));
        for (const folder of this.#newFolders.toReversed())
            quietly(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmdirSync)(folder));
    }
}
/** For tidying after a failure, whose own error is the one to report. */
function quietly(work) {
    try {
        work();
    }
    catch {
        // It was never made, or is in use by now.
    }
}


/***/ })

};
//# sourceMappingURL=base-system-write-whole.4476.js.map
