export const id = 9234;
export const ids = [9234];
export const modules = {

/***/ 4458:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** In the order of first appearance. Node 20 has no `Map.groupBy`. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 99937:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ markOf),
/* harmony export */   KF: () => (/* binding */ commitLabel),
/* harmony export */   Ok: () => (/* binding */ marksOf),
/* harmony export */   PQ: () => (/* binding */ markText),
/* harmony export */   a4: () => (/* binding */ branchMark),
/* harmony export */   gW: () => (/* binding */ originalCommitOf),
/* harmony export */   l0: () => (/* binding */ lastCommitOf),
/* harmony export */   pM: () => (/* binding */ passedLabel),
/* harmony export */   tJ: () => (/* binding */ deployedCommitOf)
/* harmony export */ });
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11455);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43159);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90831);



/** `v1.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a release or found it unchanged. */
const COMMIT_LABEL = 'hf-action/commit';
/**
 * `v1.REVISION.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a shard which did not have this release. It is
 * a separate label, because the gate reads the commit label as the commit that the revision came from.
 */
const PASSED_LABEL = 'hf-action/passed';
const HASH_LENGTH = 16;
function markOf({ commit, parent, time, branch }) {
    return {
        commit: commit.slice(0, HASH_LENGTH),
        parent: parent.slice(0, HASH_LENGTH) || '0',
        time,
        branch: branch ? branchMark(branch) : '0',
    };
}
function branchMark(ref) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(ref).slice(0, 8);
}
function markText({ commit, parent, time, branch }) {
    return [commit, parent, time, branch].join('.');
}
/** A run outside a git checkout has no mark, and must still overwrite the label that Helm would copy. */
function commitLabel(mark) {
    return { [COMMIT_LABEL]: mark ? (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(markText(mark)) : 'none' };
}
function passedLabel(revision, mark) {
    return { [PASSED_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(revision, markText(mark)) };
}
/** The commits in both labels. */
function marksOf(release) {
    return [(0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(release, COMMIT_LABEL), (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionFieldsOf */ .kD)(release, PASSED_LABEL)].flatMap(([commit = '', parent = '', time, branch = '']) => /^[\da-f]+$/.test(commit) ? { commit, parent, time: Number(time), branch } : []);
}
/** The short hash of the last commit that deployed the release or found it unchanged. */
function lastCommitOf(release) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(release, COMMIT_LABEL)[0] || undefined;
}
/** The same, but undefined if the revision was made by Helmfile or by running helm by hand. */
function deployedCommitOf(release) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .runThatMade */ .CT)(release) ? lastCommitOf(release) : undefined;
}
/** The commit that made the revision, unless a later one has found it unchanged and so replaced the label. */
function originalCommitOf(release) {
    return release.wasRelabelled?.(COMMIT_LABEL) ? undefined : deployedCommitOf(release);
}


/***/ }),

/***/ 90831:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Az: () => (/* binding */ runLabel),
/* harmony export */   CT: () => (/* binding */ runThatMade),
/* harmony export */   Dc: () => (/* binding */ startOfRun)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43159);

/** `v1.REVISION.RUN`: the run that made a revision. A later run's name sorts after an earlier one's. */
const RUN_LABEL = 'hf-action/run';
function runLabel(revision, { id }) {
    return { [RUN_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, id) };
}
/** Empty for a revision that was made by Helmfile or by running helm by hand. */
function runThatMade(release) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .revisionFieldsOf */ .kD)(release, RUN_LABEL)[0] ?? '';
}
/** In milliseconds, by the run's own clock. 0 for no run. */
function startOfRun(id) {
    return Number.parseInt(id, 10) || 0;
}


/***/ })

};
//# sourceMappingURL=pipeline-release-labels-commit.9234.js.map
