export const id = 2744;
export const ids = [2744];
export const modules = {

/***/ 72744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   notReviewedIcon: () => (/* binding */ notReviewedIcon),
/* harmony export */   notReviewedIn: () => (/* binding */ notReviewedIn),
/* harmony export */   notReviewedNotes: () => (/* binding */ notReviewedNotes),
/* harmony export */   notReviewedTally: () => (/* binding */ notReviewedTally)
/* harmony export */ });
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30031);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24153);
/* harmony import */ var _unshown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56161);



const MAX_VALUES = 40;
const MAX_NAMED = 10;
/** The most urgent first. */
const RELATIONS = {
    broken: 'Not reviewed, since this change breaks it',
    touched: 'Not reviewed, although this change touches it',
    untouched: 'Not reviewed, and not touched by this change',
};
function notReviewedIn(plans) {
    return plans.flatMap(({ releases }) => releases).filter(({ notReviewed }) => notReviewed);
}
/** The icon that such releases call for, if there are any. A review with one never has a green tick. */
function notReviewedIcon(plans) {
    const releases = notReviewedIn(plans);
    if (releases.length === 0 && !(0,_unshown_js__WEBPACK_IMPORTED_MODULE_2__/* .unshownTally */ .D)(plans))
        return undefined;
    return releases.some(({ notReviewed }) => notReviewed?.change === 'broken') ? '❌' : '⚠️';
}
/** For the end of a headline, such as " · 2 not reviewed, 1 broken by this change". Empty if all were reviewed. */
function notReviewedTally(plans) {
    const releases = notReviewedIn(plans);
    if (releases.length === 0)
        return '';
    const parts = ['broken', 'touched'].flatMap((change) => {
        const { length } = releases.filter(({ notReviewed }) => notReviewed?.change === change);
        return length > 0 ? `${length} ${change}` : [];
    });
    return ` · ${releases.length} not reviewed${parts.length > 0 ? `, ${parts.join(' and ')} by this change` : ''}`;
}
/**
 * One note for each release that the change touches, and one for each cause among the others. Each has the form of a
 * plan's notes: our own words, a colon, and then users' text.
 */
function notReviewedNotes(plans) {
    const groups = new Map();
    for (const [change, relation] of Object.entries(RELATIONS)) {
        for (const plan of plans) {
            for (const release of plan.releases) {
                const { notReviewed } = release;
                if (notReviewed?.change !== change)
                    continue;
                const lines = [...whatChanged(release, notReviewed), notReviewed.cause];
                const key = [change, ...lines].join('\n');
                const titles = groups.get(key)?.titles ?? [];
                titles.push((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseTitle */ .KU)(release) + (plans.length > 1 ? ` in ${plan.environment}` : ''));
                groups.set(key, { relation, titles, lines });
            }
        }
    }
    return [...groups.values()].map(({ relation, titles, lines }) => [`${relation}: ${firstOf(titles, MAX_NAMED).join(', ')}`, ...lines].join('\n'));
}
function whatChanged({ chart, fromVersion, toVersion }, { change, values, chartFiles = [] }) {
    if (change === 'untouched')
        return [];
    const versions = [...new Set([fromVersion, toVersion].filter(Boolean))].join(' → ');
    const lines = [
        `chart ${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_0__/* .chartWithoutLogin */ ["in"])(chart)} ${versions}`.trimEnd(),
        ...(chartFiles.length > 0 ? [`changed in the chart: ${firstOf(chartFiles, MAX_NAMED).join(', ')}`] : []),
        ...firstOf(values.map(valueLine), MAX_VALUES),
    ];
    return lines.map((line) => `  ${line}`);
}
function valueLine({ path, before, after }) {
    if (before === undefined)
        return `+ ${path}: ${after}`;
    return after === undefined ? `- ${path}: ${before}` : `~ ${path}: ${before} → ${after}`;
}
function firstOf(items, most) {
    return items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : [...items];
}


/***/ })

};
//# sourceMappingURL=pipeline-report-not-reviewed.2744.js.map
