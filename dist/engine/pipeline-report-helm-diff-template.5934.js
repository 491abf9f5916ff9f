export const id = 5934;
export const ids = [5934];
export const modules = {

/***/ 95934:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   templateFormat: () => (/* binding */ templateFormat)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_template_render_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87373);
/* harmony import */ var _lang_template_signature_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17165);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14391);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62987);






const last = (0,_lang_template_signature_js__WEBPACK_IMPORTED_MODULE_2__.fn)(['int', 'any'], (index, list) => Array.isArray(list) && Number(index) === list.length - 1);
/** `--output template`: the user's Go template over a release's entries. */
function templateFormat(path) {
    const template = read(path);
    return (entries) => {
        const items = entries.map(_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .briefEntry */ .r).map(({ api, kind, namespace, name, change }) => {
            return new Map(Object.entries({ API: api, Kind: kind, Namespace: namespace, Name: name, Change: change }));
        });
        return `${(0,_lang_template_render_js__WEBPACK_IMPORTED_MODULE_1__.renderTemplate)(template, items, { functions: { last } }).text}\n`;
    };
}
function read(path) {
    try {
        return (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceOf */ .vz)((0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readSourceFile */ .uj)(path));
    }
    catch (cause) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`cannot read the template that HELM_DIFF_TPL names: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause)}`, { cause });
    }
}


/***/ })

};
//# sourceMappingURL=pipeline-report-helm-diff-template.5934.js.map
