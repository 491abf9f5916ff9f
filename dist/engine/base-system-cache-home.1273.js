export const id = 1273;
export const ids = [1273,8057,438,2819];
export const modules = {

/***/ 8057:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ cacheHome)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61812);


/** The folder for everything that hf keeps between runs. Losing it costs only time. */
function cacheHome({ cwd, env }) {
    if (env.HF_CACHE_HOME)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, env.HF_CACHE_HOME);
    // A folder of our own, because Helmfile may still use the same setting.
    if (env.HELMFILE_CACHE_HOME)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, env.HELMFILE_CACHE_HOME, 'hf');
    const home = (0,_home_js__WEBPACK_IMPORTED_MODULE_1__/* .homeOf */ .l)(env);
    if (process.platform === 'win32')
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(env.LOCALAPPDATA || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(home, 'AppData', 'Local'), 'hf');
    if (process.platform === 'darwin')
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(home, 'Library', 'Caches', 'hf');
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(env.XDG_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(home, '.cache'), 'hf');
}


/***/ }),

/***/ 70229:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ keepCompiledCode)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98995);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _cache_home_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8057);




/**
 * Turns on Node's compile cache (22.8 and later) for the code imported from here on. Filling it takes time, so it is
 * skipped on a machine where hf has no cache folder yet, such as a fresh runner.
 */
function keepCompiledCode(place) {
    const home = (0,_cache_home_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheHome */ .i)(place);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(home))
        node_module__WEBPACK_IMPORTED_MODULE_1__.enableCompileCache?.((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, 'compiled-v1'));
}


/***/ }),

/***/ 61812:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ homeOf)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);

/** The user's home folder. */
function homeOf(env) {
    return env.HOME || env.USERPROFILE || (0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)();
}


/***/ }),

/***/ 25594:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ boundYoungHeap)
/* harmony export */ });
const MAX_BYTES = 32 * 2 ** 20;
const CHECK_MS = 250;
/**
 * Stops V8's space for new objects from growing to 128 MB, as it does while large manifests are parsed. Its limit can be
 * set only when Node starts, which is not in our hands. The rate of growth can be set later, but any new flag makes the
 * cached code stale, so only a run that has got this far sets it. This is for a process of our own, never the library.
 */
function boundYoungHeap() {
    const timer = setInterval(async () => {
        const v8 = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 78877, 19));
        const young = v8.getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
        if ((young?.space_size ?? 0) < MAX_BYTES)
            return;
        clearInterval(timer);
        v8.setFlagsFromString('--semi-space-growth-factor=1');
        v8.setFlagsFromString('--heap-growing-percent=50');
    }, CHECK_MS).unref();
}


/***/ }),

/***/ 11273:
/***/ ((__webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _base_system_compile_cache_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70229);
/* harmony import */ var _base_system_young_heap_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25594);


(0,_base_system_young_heap_js__WEBPACK_IMPORTED_MODULE_1__/* .boundYoungHeap */ .l)();
(0,_base_system_compile_cache_js__WEBPACK_IMPORTED_MODULE_0__/* .keepCompiledCode */ .e)({ cwd: '.', env: process.env });
const { runCli } = await Promise.all(/* import() */[__webpack_require__.e(774), __webpack_require__.e(246), __webpack_require__.e(6543)]).then(__webpack_require__.bind(__webpack_require__, 46543));
const isLinkedAsHelmfile = /[\\/]helmfile$/.test(process.argv[1] ?? '');
process.exitCode = await runCli([...(isLinkedAsHelmfile ? ['--as-helmfile'] : []), ...process.argv.slice(2)]);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ })

};
//# sourceMappingURL=base-system-cache-home.1273.js.map
