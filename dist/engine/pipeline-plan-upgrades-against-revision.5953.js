export const id = 5953;
export const ids = [5953];
export const modules = {

/***/ 45953:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withFindingsBetween: () => (/* binding */ withFindingsBetween)
/* harmony export */ });
/* harmony import */ var _release_inputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33415);
/* harmony import */ var _release_render_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18966);
/* harmony import */ var _assess_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15949);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25728);




/** `old` is unset for a new release. */
function withFindingsBetween(plan, old, head, headAgain) {
    const { prepared, services, manifest = '' } = head;
    const render = (variant) => (0,_release_render_js__WEBPACK_IMPORTED_MODULE_1__/* .renderOffline */ .k5)(variant, services);
    const earlier = old &&
        (() => ({
            values: (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .givenValues */ .yA)(old.prepared),
            manifest: old.manifest ?? '',
            outline: async () => old.prepared.chart.digest === prepared.chart.digest ? undefined : (0,_assess_js__WEBPACK_IMPORTED_MODULE_2__/* .outlineOfChart */ .S6)(old.prepared.chart),
        }));
    // The comparison does not really render such a release a second time.
    const again = (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .hasUnseenInputs */ .A8)(prepared) || (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .setsFiles */ .HI)(prepared) ? undefined : headAgain;
    const subject = { prepared, services, render, again, manifest: async () => manifest };
    return (0,_assess_js__WEBPACK_IMPORTED_MODULE_2__/* .withUpgradeFindings */ .T5)(plan, subject, earlier);
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-upgrades-against-revision.5953.js.map
