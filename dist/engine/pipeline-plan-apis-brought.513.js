export const id = 513;
export const ids = [513];
export const modules = {

/***/ 50513:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   apisOfProject: () => (/* binding */ apisOfProject)
/* harmony export */ });
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53948);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13380);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24153);



const CHARTS_AT_ONCE = 8;
/**
 * The `apiVersion/Kind` of the CRDs in the charts of a context's releases, selected or not. A chart counts if it is in
 * the checkout or the store, or if the review fetches it anyway.
 */
async function apisOfProject(project, kubeContext, { heads, base }, services) {
    const charts = await services.charts();
    const running = project.states.flatMap((state) => state.releases.flatMap((release) => release.enabled && release.installed && release.kubeContext === kubeContext ? { project, state, release } : []));
    const lists = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_2__/* .mapInParallel */ .H)(running, CHARTS_AT_ONCE, async (target) => {
        const head = heads.get(target.release);
        const isUnfetched = !head || (head.pinned && head.pinned === base.releases.get((0,_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseTitle */ .KU)(target.release))?.pinned);
        const chart = isUnfetched ? undefined : (await head.evaluate()).prepared?.chart;
        const helm = await services.helm(target.state);
        return (await charts.apisBroughtBy({ ...target, helm, host: services.host }, chart).catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreUserError */ .G)) ?? [];
    });
    return [...new Set(lists.flat())].sort();
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-apis-brought.513.js.map
