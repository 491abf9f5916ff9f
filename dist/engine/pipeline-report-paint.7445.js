export const id = 7445;
export const ids = [7445];
export const modules = {

/***/ 77445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   painter: () => (/* binding */ painter)
/* harmony export */ });
const CODES = { bold: 1, faint: 2, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36, blue: 94 };
function painter(isOn) {
    return (color, text) => (isOn ? `\x1b[${CODES[color]}m${text}\x1b[0m` : text);
}


/***/ })

};
//# sourceMappingURL=pipeline-report-paint.7445.js.map
