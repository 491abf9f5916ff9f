export const id = 4153;
export const ids = [4153];
export const modules = {

/***/ 24153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ drawsNewName),
/* harmony export */   Hq: () => (/* binding */ isChanged),
/* harmony export */   KS: () => (/* binding */ planTitle),
/* harmony export */   KU: () => (/* binding */ releaseTitle),
/* harmony export */   RX: () => (/* binding */ isRemoved),
/* harmony export */   ik: () => (/* binding */ hasChanges),
/* harmony export */   mF: () => (/* binding */ needsReview),
/* harmony export */   u_: () => (/* binding */ isOnlyRandom),
/* harmony export */   v$: () => (/* binding */ isTouchedUnseen)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

/** Its name is random, so the deploy replaces it and does not edit it. */
function drawsNewName({ random }) {
    return random.includes('.metadata.name');
}
/** Nothing differs but what differs in every render. */
function isOnlyRandom({ random, before, after }) {
    return random.length > 0 && (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(before, after);
}
function isChanged({ action }) {
    return action !== 'none';
}
/** A release that the change touches counts even if it could not be reviewed. */
function hasChanges(plan) {
    return plan.releases.some((release) => isChanged(release) || isTouchedUnseen(release));
}
/** A changed hook moves no release, so it counts for a reader but not for `hasChanges`. */
function needsReview(plan) {
    return hasChanges(plan) || plan.changesHandling === true;
}
/** The plan takes the object out of the cluster, and not only out of its release. */
function isRemoved({ change, kept }) {
    return change === 'remove' && !kept;
}
function isTouchedUnseen({ notReviewed }) {
    return notReviewed !== undefined && notReviewed.change !== 'untouched';
}
/** The environment, with its project where the plan names one: `live of apps/shop/helmfile.yaml`. */
function planTitle({ project, environment }) {
    return project ? `${environment} of ${project}` : environment;
}
/** `context/namespace/name`, without the parts that are empty. */
function releaseTitle({ kubeContext, namespace, name }) {
    return [kubeContext, namespace, name].filter(Boolean).join('/');
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-plan.4153.js.map
