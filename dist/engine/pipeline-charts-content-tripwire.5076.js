export const id = 5076;
export const ids = [5076];
export const modules = {

/***/ 55076:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withTripwires: () => (/* binding */ withTripwires)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60953);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54037);
/* harmony import */ var _template_usage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38406);
// Most charts that can draw a random value do so only behind a switch, or when `lookup` finds no password. To learn
// whether a render does, helm gets a copy of the chart in which each random function is replaced by `fail`. A template
// can neither catch an error nor read its own source, so if that copy renders, it gives the chart's own manifest, and
// nothing in it is random. The same trick shows that a render needs no `lookup`.
//
// Example: `{{ if .Values.tls }}{{ genCA "ca" 365 }}{{ end }}` becomes `{{ if .Values.tls }}{{ fail "ca" 365 }}{{ end }}`.



/** Undefined if every render would reach a call. One in text for `tpl` stays, so the chart must have none of those. */
async function withTripwires(name, files) {
    const copy = new Map(files);
    for (const [path, file] of files) {
        const wired = !Buffer.isBuffer(file)
            ? await withTripwires(name, file)
            : (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .isSubchartArchive */ .Zj)(path)
                ? await withTripwires(name, await (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .archiveFiles */ .a)(file, path))
                : wiredFile(name, path, file);
        if (!wired)
            return undefined;
        copy.set(path, wired);
    }
    return copy;
}
function wiredFile(name, path, file) {
    if (!(0,_template_usage_js__WEBPACK_IMPORTED_MODULE_2__/* .isTemplate */ .Fl)(path))
        return file;
    const text = file.toString('latin1');
    const replaced = (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceCalls */ .sn)(name, text, 'fail');
    if (replaced === text)
        return file;
    return alwaysCalls(name, text) ? undefined : Buffer.from(replaced, 'latin1');
}
function alwaysCalls(name, template) {
    let depth = 0;
    return (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)(template).actions.some((action) => {
        const isReached = depth === 0;
        if (/^\{\{-?\s*(if|with|range|define|block)\b/.test(action))
            depth++;
        else if (/^\{\{-?\s*end\b/.test(action))
            depth--;
        return isReached && (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .actionCalls */ .mW)(name, action);
    });
}


/***/ })

};
//# sourceMappingURL=pipeline-charts-content-tripwire.5076.js.map
