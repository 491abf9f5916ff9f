export const id = 2819;
export const ids = [2819,8057,438];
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


/***/ })

};
//# sourceMappingURL=base-system-cache-home.2819.js.map
