export const id = 9756;
export const ids = [9756];
export const modules = {

/***/ 59756:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planAsInstall: () => (/* binding */ planAsInstall)
/* harmony export */ });
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13380);
/* harmony import */ var _mask_release_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81695);
/* harmony import */ var _release_failed_charts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12069);
/* harmony import */ var _release_prepare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17475);
/* harmony import */ var _release_render_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18966);
/* harmony import */ var _release_selection_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75231);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53793);
/* harmony import */ var _diff_args_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44327);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23098);









/** helm-diff's `--dry-run`: no cluster is asked, and each release is shown as a first install. */
async function planAsInstall(environment, selections, options, services) {
    const batches = await (0,_release_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .betweenHooks */ .lC)(selections, 'diff', options, services, async (batch) => {
        const targets = (0,_release_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .installedTargetsOf */ .GC)(await (0,_release_failed_charts_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutFailedCharts */ .Bn)(batch, options, services));
        return (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_8__/* .mapInParallel */ .H)(targets, options.concurrency, async (target) => {
            const prepared = await (0,_release_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .prepareRelease */ .vn)(target, options, services);
            return (0,_release_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .aboutRelease */ .nC)(target, () => firstInstall(prepared, options, services));
        });
    });
    const notes = ['With --dry-run in diffArgs no cluster is asked, so every release is shown as new.'];
    return { environment, comparison: { kind: 'deployed' }, releases: batches.flat(), notes };
}
async function firstInstall(prepared, options, services) {
    const { settings, release, chart } = prepared;
    const { name, namespace, kubeContext } = settings;
    const places = () => (0,_mask_release_places_js__WEBPACK_IMPORTED_MODULE_0__/* .placesAgainstRevision */ .nF)(undefined, { prepared, services }, namespace);
    const compare = { ...(0,_options_js__WEBPACK_IMPORTED_MODULE_7__/* .compareOptions */ .Uq)(prepared, namespace, options, services), places };
    const view = (0,_diff_args_js__WEBPACK_IMPORTED_MODULE_6__/* .viewOf */ .du)(prepared, options, services.runtime.env);
    return {
        name,
        namespace,
        kubeContext,
        action: 'install',
        chart: release.chart,
        chartName: chart.name,
        toVersion: chart.version,
        changes: await (0,_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .compareManifests */ .k)({ before: '', after: await (0,_release_render_js__WEBPACK_IMPORTED_MODULE_3__/* .renderOffline */ .k5)(prepared, services) }, compare),
        suppressed: options.suppressDiff || release.spec.suppressDiff,
        view: { ...view, unhonoured: view.unhonoured?.filter((flag) => flag !== '--dry-run') },
    };
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-as-install.9756.js.map
