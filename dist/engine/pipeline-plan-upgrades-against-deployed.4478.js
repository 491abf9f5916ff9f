export const id = 4478;
export const ids = [4478];
export const modules = {

/***/ 34478:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withFindingsLive: () => (/* binding */ withFindingsLive)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(24807);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34618);
/* harmony import */ var _lang_values_plain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91171);
/* harmony import */ var _charts_content_content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54037);
/* harmony import */ var _charts_content_metadata_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23151);
/* harmony import */ var _charts_content_value_reads_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48381);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4436);
/* harmony import */ var _unchanged_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42477);
/* harmony import */ var _assess_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15949);









async function withFindingsLive(step, options, services) {
    const { located, nextRevision } = step;
    const installed = (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_4__/* .installedRevision */ .AB)(located);
    if (!nextRevision)
        return step;
    if (installed ? await (0,_unchanged_js__WEBPACK_IMPORTED_MODULE_5__/* .isKnownUnchanged */ .Z)(installed, nextRevision, located.cluster) : options.skipDiffOnInstall)
        return step;
    const { prepared, manifest, secondManifest, renderTrial } = nextRevision.forDiff ?? nextRevision;
    const content = await (installed?.lastDeployed ?? installed)?.content();
    const earlier = content &&
        (() => ({
            values: mapOf(content.config),
            manifest: (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_4__/* .manifestWithHooks */ .au)(content),
            outline: async () => (await isSameChart(content.chart, prepared.chart)) ? undefined : storedOutline(content.chart),
        }));
    // A patched chart must be built anew to show what is random in it.
    const subject = {
        prepared,
        services,
        manifest,
        again: prepared.chart.isPatched ? undefined : secondManifest,
        render: renderTrial,
    };
    return { ...step, plan: await (0,_assess_js__WEBPACK_IMPORTED_MODULE_6__/* .withUpgradeFindings */ .T5)(step.plan, subject, earlier) };
}
/** A local chart often changes under the same version. The record of a patched one has other templates than its source. */
async function isSameChart(stored, chart) {
    if (stored.name !== chart.name || stored.version !== chart.version)
        return false;
    if (chart.isPatched)
        return true;
    const files = await chart.files();
    const versions = (0,_charts_content_metadata_js__WEBPACK_IMPORTED_MODULE_2__/* .declaredDependencies */ .Ot)(files, '').map(({ version }) => version);
    return (stored.templates().every(({ name, data }) => (0,_charts_content_content_js__WEBPACK_IMPORTED_MODULE_1__/* .fileIn */ .Ed)(files, name)?.equals(data)) &&
        (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .listAt */ .gT)(stored.metadata, 'dependencies').every((one) => versions.includes((0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(one, 'version'))));
}
/** Helm's record has the defaults of subcharts, but not their templates. */
function storedOutline({ name, version, metadata, values, templates }) {
    const subcharts = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .listAt */ .gT)(metadata, 'dependencies').map((one) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(one, 'alias') || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(one, 'name'));
    const reads = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .R)(() => (0,_charts_content_value_reads_js__WEBPACK_IMPORTED_MODULE_3__/* .valueReadsIn */ .a)(templates().map(({ data }) => String(data))));
    return {
        name,
        version,
        deprecated: metadata.deprecated === true,
        kubeVersion: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(metadata, 'kubeVersion'),
        changes: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(metadata, 'annotations', _charts_content_metadata_js__WEBPACK_IMPORTED_MODULE_2__/* .CHANGES_ANNOTATION */ .sG),
        defaults: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .R)(() => mapOf(values)),
        parts: [{ under: [], reads }, ...subcharts.map((key) => ({ under: [key], reads: () => undefined }))],
    };
}
function mapOf(data) {
    const value = (0,_lang_values_plain_js__WEBPACK_IMPORTED_MODULE_0__/* .fromPlain */ .b)(data);
    return value instanceof Map ? value : new Map();
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-upgrades-against-deployed.4478.js.map
