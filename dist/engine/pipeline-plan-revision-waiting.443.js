export const id = 443;
export const ids = [443];
export const modules = {

/***/ 70443:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   markWaiting: () => (/* binding */ markWaiting)
/* harmony export */ });
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88432);
/* harmony import */ var _secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91791);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24153);
/* harmony import */ var _against_revision_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97171);
/* harmony import */ var _sides_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41256);
/**
 * A plan against the cluster shows a pull request's own changes, and also those that were merged earlier and are still
 * waiting to be deployed. To tell them apart, the project is compared with its base too. A field that changes in the
 * cluster but not between base and head is waiting.
 *
 * For example, the cluster has 2 replicas and image 1, the base 3 replicas and image 1, and the head 3 replicas and
 * image 2. The replicas are marked as waiting, and the image is the pull request's own change.
 */





const UNMARKED = 'Changes that were already waiting on the base are not told apart';
/** Marks the changes that were waiting at `ref`, and gives the others their causes. In doubt, a change is not waiting. */
async function markWaiting(plan, ref, load, options, services) {
    const noted = (note) => ({ ...plan, notes: [...plan.notes, services.redactor.redact(note)] });
    try {
        const { plan: own, touched, baseFailure, } = await (0,_against_revision_js__WEBPACK_IMPORTED_MODULE_3__.planAgainstRevision)(ref, load, { ...options, onlyChanges: true }, services);
        if (baseFailure)
            return noted(`${UNMARKED}, since it does not load: ${baseFailure}`);
        const releases = plan.releases.map((release) => {
            const counterpart = own.releases.find((other) => isSameRelease(other, release, plan.releases));
            if (!counterpart)
                return release;
            // A value without effect causes no upgrade, so the deployed revision may lack it long after it was merged.
            const risks = release.risks?.filter(({ kind }) => kind !== 'value-unread' || touched.has(counterpart));
            const current = risks ? { ...release, risks } : release;
            if (!(0,_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .isChanged */ .Hq)(release))
                return current;
            return { ...marked(current, counterpart, touched.get(counterpart)), causes: counterpart.causes };
        });
        return { ...plan, releases, audit: own.audit };
    }
    catch (error) {
        services.runtime.signal.throwIfAborted();
        return noted(`${UNMARKED}: ${(0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .describeSafely */ .s4)((0,_sides_js__WEBPACK_IMPORTED_MODULE_4__/* .returnUserError */ .Or)(error), services.runtime.cwd, services.redactor)}`);
    }
}
/** Only the live plan fills in the default namespace and context, so a unique name is a match too. */
function isSameRelease(declared, live, all) {
    if (declared.name !== live.name)
        return false;
    const isHere = declared.namespace === live.namespace && declared.kubeContext === live.kubeContext;
    return isHere || all.filter(({ name }) => name === live.name).length === 1;
}
function marked(release, own, touched) {
    if (own.action === 'abandon' || own.notReviewed)
        return release;
    if (!touched)
        return { ...release, waiting: true };
    if (release.action !== 'upgrade' || own.action === 'install')
        return release;
    const changes = release.changes.map((change) => markedObject(change, own, touched));
    const isAllWaiting = own.action === 'none' && !own.risks?.length && changes.every(({ waiting }) => waiting?.includes(''));
    return isAllWaiting ? { ...release, waiting: true } : { ...release, changes };
}
function markedObject(change, own, { isExact, rendered }) {
    if (change.drift)
        return change;
    const isIt = ({ kind, name }) => kind === change.kind && name === change.name;
    const ownPaths = own.changes
        .filter(isIt)
        .flatMap((one) => [...(0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldChanges */ .wV)(one.before, one.after).map(({ path }) => path), ...one.random]);
    // A chart that asks the cluster may render differently there. Fields in which the two renders differ stay unmarked.
    const unsure = isExact ? [] : (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldChanges */ .wV)(rendered().find(isIt)?.body, change.after).map(({ path }) => path);
    const fields = (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldChanges */ .wV)(change.before, change.after);
    const waiting = fields
        .filter(({ after }) => isExact || after !== undefined)
        .map(({ path }) => path)
        .filter((path) => ![...ownPaths, ...unsure].some((other) => (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .overlaps */ .$f)(path, other)));
    return waiting.length > 0 ? { ...change, waiting: waiting.length === fields.length ? [''] : waiting } : change;
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-revision-waiting.443.js.map
