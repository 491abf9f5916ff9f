export const id = 3987;
export const ids = [3987];
export const modules = {

/***/ 83987:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   newestFitting: () => (/* binding */ newestFitting),
/* harmony export */   versionIn: () => (/* binding */ versionIn),
/* harmony export */   y: () => (/* binding */ exactVersion)
/* harmony export */ });
/* harmony import */ var semver_ranges_max_satisfying_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73193);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64737);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);



/** `1.2.3` for `v1.2.3`, and undefined for a range. */
function exactVersion(text) {
    return /^v?(\d+\.\d+\.\d+(?:-[\w.-]+)?)$/.exec(text.trim())?.[1];
}
/** The first version in what a program says of itself. */
function versionIn(text) {
    return /\d+\.\d+\.\d+(?:-(?:alpha|beta|rc)[.\d]*)?/.exec(text)?.[0];
}
/** By npm's rules, as the other set-up actions read a version. */
function newestFitting(name, versions, range) {
    if (semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__(range) === null) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`"${range}" is not a version of ${name}`, {
            hint: 'write 3.19.0, a range such as 3.x, or latest',
        });
    }
    return semver_ranges_max_satisfying_js__WEBPACK_IMPORTED_MODULE_0__([...versions], range) ?? undefined;
}


/***/ })

};
//# sourceMappingURL=clients-tools-versions.3987.js.map
