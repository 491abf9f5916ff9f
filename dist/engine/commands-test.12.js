export const id = 12;
export const ids = [12];
export const modules = {

/***/ 12:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   test: () => (/* binding */ test)
/* harmony export */ });
/* harmony import */ var _clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82273);
/* harmony import */ var _shared_each_release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87413);


function test(options, session) {
    if (options.cleanup)
        session.runtime.log.warn("--cleanup has no effect: use the helm.sh/hook-delete-policy of the chart's tests");
    return (0,_shared_each_release_js__WEBPACK_IMPORTED_MODULE_1__/* .onEachRelease */ .e)('test', options, session, ({ settings }) => [
        ...['test', settings.name, ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .destinationArguments */ .jf)(settings)],
        ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('--logs', options.logs),
        ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .seconds */ .YA)('--timeout', settings.timeout),
    ]);
}


/***/ })

};
//# sourceMappingURL=commands-test.12.js.map
