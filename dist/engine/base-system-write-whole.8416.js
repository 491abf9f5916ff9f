export const id = 8416;
export const ids = [8416];
export const modules = {

/***/ 71646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);



/**
 * Makes a folder and its missing parents, and tells `onMade` of each, outermost first. Node's own recursive `mkdir`
 * reports a full or read-only disk as a missing file.
 */
function makeFolder(path, { mode = 0o777, onMade = (_) => undefined } = {}) {
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path || isFolder(path))
        return;
    makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { mode, onMade });
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(path, { mode });
        onMade(path);
    }
    catch (error) {
        // Another process may have been quicker.
        if ((0,_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'EEXIST' || !isFolder(path))
            throw error;
    }
}
function isFolder(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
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


/***/ }),

/***/ 78416:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   create: () => (/* binding */ create)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_describe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8876);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18553);
/* harmony import */ var _base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59894);





const HELMFILE = `environments:
  default:
    values: [environments/default.yaml]
---
helmDefaults:
  createNamespace: true

# repositories:
#   - name: podinfo
#     url: https://stefanprodan.github.io/podinfo

releases:
# - name: podinfo
#   namespace: demo
#   chart: podinfo/podinfo
#   version: ^6
#   values: [values/podinfo.yaml.gotmpl]
`;
const ENVIRONMENT = '# State values of this environment. A values file that ends in .gotmpl reads them as .Values.\n';
/** Writes all of its files or, if one exists and nothing forces it, none. */
async function create(options, session, name) {
    const { cwd, log } = session.runtime;
    if (options.workflow && name)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo('--workflow is for the project that is there, and takes no name');
    const files = options.workflow
        ? await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(6168)]).then(__webpack_require__.bind(__webpack_require__, 96168))).workflowFiles(options.outputDir, session)
        : projectFiles((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, options.outputDir || checkedName(name)));
    const existing = [...files.keys()].filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)).map((path) => (0,_base_errors_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(path, cwd));
    if (existing.length > 0 && !options.force) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`refusing to overwrite ${existing.join(', ')}`, { hint: 'pass --force to do it anyway' });
    }
    (0,_base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_4__/* .writeTogether */ .E)([...files].map(([path, content]) => ({ path, content })));
    for (const path of files.keys())
        log.info(`wrote ${(0,_base_errors_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(path, cwd)}`);
    if (options.workflow)
        log.info('Read it, then give each GitHub environment that it names a KUBECONFIG secret.');
}
function checkedName(name) {
    if (name === undefined)
        return '.';
    if (/[\\/]|^\.{1,2}$|^\s*$/.test(name))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`"${name}" is not a folder's name`, { hint: 'use --output-dir for a path' });
    return name;
}
function projectFiles(folder) {
    return new Map([
        [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'helmfile.yaml'), HELMFILE],
        [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'environments', 'default.yaml'), ENVIRONMENT],
        [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'values', '.gitkeep'), ''],
    ]);
}


/***/ })

};
//# sourceMappingURL=base-system-write-whole.8416.js.map
