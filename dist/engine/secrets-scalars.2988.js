export const id = 2988;
export const ids = [2988];
export const modules = {

/***/ 72988:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mapScalars: () => (/* binding */ mapScalars),
/* harmony export */   registerScalarSecret: () => (/* binding */ registerScalarSecret),
/* harmony export */   textOf: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var _lang_go_numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93305);
/* harmony import */ var _lang_values_calendar_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52321);
/* harmony import */ var _lang_values_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94626);



/** A copy with each scalar but null replaced, in the order of the document. */
function mapScalars(value, replace, path = []) {
    if (Array.isArray(value))
        return value.map((item, index) => mapScalars(item, replace, [...path, index]));
    if (!(value instanceof Map))
        return value === null ? null : replace(value, path);
    return new Map([...value].map(([key, item]) => [key, mapScalars(item, replace, [...path, key])]));
}
function textOf(scalar) {
    return scalar instanceof _lang_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D ? (0,_lang_values_calendar_js__WEBPACK_IMPORTED_MODULE_1__/* .formatRfc3339 */ .ZA)(scalar) : String(scalar);
}
/** Tells the redactor about a scalar in each way that a chart may print it, and gives it back. */
function registerScalarSecret(scalar, redactor) {
    redactor.add(textOf(scalar));
    // Helm reads every number as a float, and prints a large one with an exponent.
    if (typeof scalar === 'bigint' || typeof scalar === 'number')
        redactor.add((0,_lang_go_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .formatFloat */ .kr)(Number(scalar)));
    if (scalar instanceof _lang_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D)
        redactor.add(textOf(scalar).slice(0, 10));
    return scalar;
}


/***/ })

};
//# sourceMappingURL=secrets-scalars.2988.js.map
