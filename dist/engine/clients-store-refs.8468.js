export const id = 8468;
export const ids = [8468];
export const modules = {

/***/ 49078:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W2: () => (/* binding */ STORE_FORMAT),
/* harmony export */   dI: () => (/* binding */ PARTS),
/* harmony export */   q1: () => (/* binding */ storeRoot)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8057);


const PARTS = ['public', 'private'];
const STORE_FORMAT = 'store-v1';
/**
 * Holds `PART/blobs/<sha256 of the content>` and `PART/refs/<sha256 of the key>`, which names a blob and whose file
 * time is its last use. Beside the parts lie `locks/`, `drafts/` and `notes/`, which never leave the machine.
 */
function storeRoot(runtime) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_1__/* .cacheHome */ .i)(runtime), STORE_FORMAT);
}


/***/ }),

/***/ 56322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dy: () => (/* binding */ listRefs),
/* harmony export */   qq: () => (/* binding */ ageOut),
/* harmony export */   sO: () => (/* binding */ DAY_MS),
/* harmony export */   sg: () => (/* binding */ readRef)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49078);



const DAY_MS = 86_400_000;
const UNUSED_MS = 30 * DAY_MS;
/** Undefined if it is missing or damaged. */
function readRef(root, part, name) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'refs', name);
    try {
        const { digest, label, stated } = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
        if (!/^[0-9a-f]{64}$/.test(digest))
            return undefined;
        return {
            digest,
            label: String(label),
            ...(stated && { stated: String(stated) }),
            name,
            part,
            usedAt: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).mtimeMs,
        };
    }
    catch {
        return undefined;
    }
}
function listRefs(root, parts = _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .PARTS */ .dI) {
    return parts.flatMap((part) => namesIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'refs')).flatMap((name) => readRef(root, part, name) ?? []));
}
/** Removes what nobody has used for thirty days, and what a process left behind when it died. */
function ageOut(root) {
    for (const part of _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .PARTS */ .dI) {
        removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'refs'), UNUSED_MS);
        // A young blob may belong to a process that is about to write its ref.
        removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'blobs'), DAY_MS, new Set(listRefs(root, [part]).map((ref) => ref.digest)));
    }
    removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'notes'), UNUSED_MS);
    removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'drafts'), DAY_MS);
    removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'locks'), DAY_MS);
}
function removeOlder(folder, ageMs, keep = new Set()) {
    for (const name of namesIn(folder).filter((one) => !keep.has(one))) {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { throwIfNoEntry: false });
        if (stats && Date.now() - stats.mtimeMs > ageMs)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { force: true, recursive: true });
    }
}
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).sort();
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 8468:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cacheCleanup: () => (/* binding */ cacheCleanup),
/* harmony export */   cacheInfo: () => (/* binding */ cacheInfo)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8057);
/* harmony import */ var _clients_store_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49078);
/* harmony import */ var _clients_store_refs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56322);






/** Named one by one, since the cache folder may be one that the user shares with other programs. */
const DISPOSABLE = /^(store|helm-versions|compiled)-v\d+$/;
/** Prints the cache folder, and what is stored in it. */
async function cacheInfo({ runtime, print }) {
    const root = (0,_clients_store_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .storeRoot */ .q1)(runtime);
    const lines = (0,_clients_store_refs_js__WEBPACK_IMPORTED_MODULE_5__/* .listRefs */ .Dy)(root).map((ref) => `- ${ref.label} (${describeEntry(root, ref)})\n`);
    print(`Cache directory: ${(0,_base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheHome */ .i)(runtime)}\n${lines.sort().join('')}`);
}
/** Empties the store. Programs that `hf init` installed stay. */
async function cacheCleanup({ runtime, print }) {
    const home = (0,_base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheHome */ .i)(runtime);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(home))
        return;
    print(`Cleaning up cache directory: ${home}\n`);
    for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(home).filter((one) => DISPOSABLE.test(one))) {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, name), { recursive: true, force: true });
        }
        catch (cause) {
            // Node gives some of these failures no code.
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`cannot empty the cache: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause).replace(/^, Unknown error: /, '')}`, { cause });
        }
        print(`- ${name}\n`);
    }
}
function describeEntry(root, { part, digest, usedAt }) {
    const size = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'blobs', digest), { throwIfNoEntry: false })?.size ?? 0;
    return `${part}, ${Math.ceil(size / 1000)} kB, last used ${new Date(usedAt).toISOString().slice(0, 10)}`;
}


/***/ })

};
//# sourceMappingURL=clients-store-refs.8468.js.map
