export const id = 6558;
export const ids = [6558];
export const modules = {

/***/ 16558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   status: () => (/* binding */ status)
/* harmony export */ });
/* harmony import */ var _clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82273);
/* harmony import */ var _shared_each_release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87413);


function status(options, session) {
    return (0,_shared_each_release_js__WEBPACK_IMPORTED_MODULE_1__/* .onEachRelease */ .e)('status', options, session, ({ settings }) => [
        'status',
        settings.name,
        ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .destinationArguments */ .jf)(settings),
    ]);
}


/***/ })

};
//# sourceMappingURL=commands-status.6558.js.map
