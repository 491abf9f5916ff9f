export const id = 285;
export const ids = [285];
export const modules = {

/***/ 15335:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ imageAddress),
/* harmony export */   o: () => (/* binding */ imagesIn)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);
/* harmony import */ var _crds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4985);


const NAME = '[a-z\\d]+(?:[._-]+[a-z\\d]+)*';
const REFERENCE = new RegExp(`^(?:(localhost|[\\w-]+(?:\\.[\\w-]+)+(?::\\d+)?|[\\w-]+:\\d+)/)?(${NAME}(?:/${NAME})*)(?::(\\w[\\w.-]{0,127}))?(?:@(sha\\d+:[\\da-f]{32,}))?$`);
/** Reads a reference as a container runtime does. Undefined for a text that is none. */
function imageAddress(reference) {
    const [, named = 'docker.io', path, tag = 'latest', digest] = REFERENCE.exec(reference) ?? [];
    if (!path)
        return undefined;
    const host = named === 'index.docker.io' ? 'docker.io' : named;
    const repository = host === 'docker.io' && !path.includes('/') ? `library/${path}` : path;
    return { host, repository, version: digest ?? tag };
}
/** The images of an object's containers, and those that a custom resource names with a tag or digest. */
function imagesIn(body) {
    return body?.kind === _crds_js__WEBPACK_IMPORTED_MODULE_0__/* .CRD_KIND */ .D8 ? [] : imagesUnder(body?.spec, '');
}
function imagesUnder(value, key) {
    if (Array.isArray(value))
        return value.flatMap((item) => imagesUnder(item, key));
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        return [];
    const { image, imagePullPolicy } = value;
    // Outside a container, an operator may add the tag from another field.
    const isWhole = typeof image === 'string' && (/containers$/i.test(key) || /[:@][^/]+$/.test(image));
    const own = isWhole && imagePullPolicy !== 'Never' ? [image] : [];
    return [...own, ...Object.entries(value).flatMap(([name, child]) => imagesUnder(child, name))];
}


/***/ }),

/***/ 285:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withImageRisks: () => (/* binding */ withImageRisks)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13380);
/* harmony import */ var _manifest_images_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15335);
/* harmony import */ var _risk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39232);




const QUESTIONS_AT_ONCE = 4;
/** Asks the registry for each image that a release's changes newly name. */
async function withImageRisks(plan, release, services) {
    const changes = plan.changes.filter(({ drift, ifServed }) => !drift && !ifServed);
    const known = new Set(changes.flatMap(({ before }) => (0,_manifest_images_js__WEBPACK_IMPORTED_MODULE_1__/* .imagesIn */ .o)(before)));
    const fresh = [...new Set(changes.flatMap(({ after }) => (0,_manifest_images_js__WEBPACK_IMPORTED_MODULE_1__/* .imagesIn */ .o)(after)))].filter((image) => !known.has(image));
    const answers = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_2__/* .mapInParallel */ .H)(fresh, QUESTIONS_AT_ONCE, (image) => ask(image, release, services));
    const missing = fresh.filter((_, index) => answers[index] === false);
    const risks = changes.flatMap((change) => {
        const own = (0,_manifest_images_js__WEBPACK_IMPORTED_MODULE_1__/* .imagesIn */ .o)(change.after).filter((image) => missing.includes(image));
        const predicate = (0,_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `names an image that its registry does not have, ${(0,_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(own)}: its pods will not start`;
        return own.length > 0 ? (0,_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .riskOf */ .bi)(change, 'image-not-found', 'high', predicate) : [];
    });
    const uncheckedImages = fresh.filter((_, index) => answers[index] === undefined);
    return { ...plan, risks: [...(plan.risks ?? []), ...risks], ...(uncheckedImages.length > 0 && { uncheckedImages }) };
}
/** Undefined without a definite answer. A name that holds a secret is masked, so it is no address and is sent nowhere. */
async function ask(image, release, services) {
    const address = services.redactor.holdsSecret(image) ? undefined : (0,_manifest_images_js__WEBPACK_IMPORTED_MODULE_1__/* .imageAddress */ .e)(image);
    try {
        return address && (await (await services.charts()).hasImage(address, release));
    }
    catch (error) {
        if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo) || services.runtime.signal.aborted)
            throw error;
        services.runtime.log.info(`cannot check the image ${image}: ${error.message}`);
        return undefined;
    }
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-risks-images.285.js.map
