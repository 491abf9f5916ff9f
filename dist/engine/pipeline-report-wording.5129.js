export const id = 5129;
export const ids = [5129,2744];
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


/***/ }),

/***/ 45129:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GC: () => (/* binding */ wordFor),
/* harmony export */   KA: () => (/* binding */ versionText),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   SL: () => (/* binding */ inContexts),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   VF: () => (/* binding */ comparisonText),
/* harmony export */   WJ: () => (/* binding */ verdict),
/* harmony export */   ZE: () => (/* binding */ withContextsInTitles),
/* harmony export */   eD: () => (/* binding */ objectCounts),
/* harmony export */   qj: () => (/* binding */ actionOf),
/* harmony export */   sentenceText: () => (/* binding */ sentenceText)
/* harmony export */ });
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24153);
/* harmony import */ var _plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39232);
/* harmony import */ var _not_reviewed_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72744);
/* harmony import */ var _unshown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56161);




const ACTION_WORDS = {
    install: 'to install',
    upgrade: 'to upgrade',
    regenerate: 'only in generated values',
    mend: 'with drift',
    uninstall: 'to uninstall',
    abandon: 'left running',
};
function count(number, noun) {
    return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
/** A release's action, telling apart two upgrades that no edit caused: fixing drift, and new random values only. */
function actionOf({ action, changes, reason }) {
    if (action !== 'upgrade' || reason || changes.length === 0)
        return action;
    if (changes.every(({ drift }) => drift))
        return 'mend';
    return changes.every(_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnlyRandom */ .u_) ? 'regenerate' : action;
}
/** Such as "2 releases change: 1 to install, 1 to upgrade (5 unchanged)". */
function verdict(plans) {
    const reviewed = plans.flatMap((plan) => plan.releases).filter(({ notReviewed }) => !notReviewed);
    const rest = (0,_not_reviewed_js__WEBPACK_IMPORTED_MODULE_1__.notReviewedTally)(plans) + (0,_unshown_js__WEBPACK_IMPORTED_MODULE_2__/* .unshownTally */ .D)(plans);
    if (plans.length === 0)
        return _unshown_js__WEBPACK_IMPORTED_MODULE_2__/* .NOTHING_TOUCHED */ .X;
    if (rest && reviewed.length === 0)
        return `No release could be compared${rest}`;
    // "No changes" must not stand over a change that could not be shown.
    if (!reviewed.some(_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isChanged */ .Hq) && plans.some(_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .needsReview */ .mF))
        return `${count(reviewed.length, 'release')} unchanged${rest}`;
    return verdictOn(reviewed) + rest;
}
function verdictOn(releases) {
    const changed = releases.filter(_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isChanged */ .Hq);
    if (changed.length === 0)
        return `No changes in ${count(releases.length, 'release')}`;
    const actions = changed.map(actionOf);
    const parts = tally(Object.entries(ACTION_WORDS).map(([action, words]) => [actions.filter((one) => one === action).length, words]));
    const aside = tally([
        [changed.filter(({ waiting }) => waiting).length, 'already waiting'],
        [releases.length - changed.length, 'unchanged'],
    ]);
    return `${count(changed.length, 'release')} ${changed.length === 1 ? 'changes' : 'change'}: ${parts}${aside && ` (${aside})`}`;
}
/** The verdict, and how much of it could hurt. */
function headline(plans, risks) {
    const high = risks.filter(({ risk }) => risk.severity === 'high').length;
    if (risks.length === 0)
        return verdict(plans);
    if (high === risks.length)
        return `${verdict(plans)} · ${count(high, 'high risk')}`;
    return `${verdict(plans)} · ${count(risks.length, 'risk')}${high > 0 ? `, ${high} high` : ''}`;
}
function comparisonText({ comparison, releases }) {
    switch (comparison.kind) {
        case 'deployed':
            return (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Compared with the deployed releases${inContexts(releases)}`;
        case 'live':
            return (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Compared with the live objects${inContexts(releases)}`;
        case 'revision':
            return [`Compared with the base revision ${comparison.commit.slice(0, 7)}, not with a cluster`];
    }
}
/** Such as " in the context prod", with its leading space. Empty where no kubeconfig is involved. */
function inContexts(releases) {
    const contexts = contextsOf(releases);
    if (contexts.length === 0)
        return (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) ``;
    return contexts.length === 1 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) ` in the context ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(contexts)}` : (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) ` in the contexts ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(contexts)}`;
}
/** Where the releases are in several contexts, each one's title says which, also if no helmfile names it. */
function withContextsInTitles(releases) {
    if (contextsOf(releases).length < 2)
        return releases;
    return releases.map((release) => ({ ...release, kubeContext: release.context || release.kubeContext }));
}
function contextsOf(releases) {
    return [...new Set(releases.flatMap(({ context }) => context || []))];
}
function versionText({ fromVersion, toVersion }) {
    return [...new Set([fromVersion, toVersion].filter(Boolean))].join(' → ');
}
/** Such as "1 added, 2 changed". */
function objectCounts(changes) {
    const words = changes.map(wordFor);
    const order = ['added', 'changed', 'removed', 'left behind', 'regenerated', 'drifted'];
    return tally(order.map((word) => [words.filter((one) => one === word).length, word]));
}
function wordFor(change) {
    if (change.drift)
        return 'drifted';
    if (change.kept)
        return 'left behind';
    return (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnlyRandom */ .u_)(change) ? 'regenerated' : { add: 'added', modify: 'changed', remove: 'removed' }[change.change];
}
/** `quote` gets each piece of users' text. */
function sentenceText(sentence, quote) {
    return sentence.map((part, index) => (index % 2 === 0 ? part : quote(part))).join('');
}
function tally(counts) {
    return counts.flatMap(([number, words]) => (number > 0 ? `${number} ${words}` : [])).join(', ');
}


/***/ })

};
//# sourceMappingURL=pipeline-report-wording.5129.js.map
