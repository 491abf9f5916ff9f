export const id = 2252;
export const ids = [2252];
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

/***/ 22341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bv: () => (/* binding */ urgencyOf),
/* harmony export */   eS: () => (/* binding */ joinShards),
/* harmony export */   yN: () => (/* binding */ placesIn)
/* harmony export */ });
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24153);

function placesIn(plans) {
    return plans.flatMap(({ environment, releases }) => releases.map((release) => ({ environment, release })));
}
/** What a reader should see first has the highest number. */
function urgencyOf({ risks = [], changes, waiting }) {
    if (risks.some(({ severity }) => severity === 'high'))
        return 3;
    if (changes.some(({ change }) => change === 'remove'))
        return 2;
    if (risks.length > 0)
        return 1;
    return waiting ? -1 : 0;
}
/** The plans of one environment's shards, as one. Its project becomes part of its name, unless all others share it. */
function joinShards(plans) {
    const joined = new Map();
    const distinct = (key) => new Set(plans.map((plan) => plan[key])).size;
    const isShared = distinct('project') === 1 && distinct('environment') > 1;
    for (const plan of plans) {
        const key = JSON.stringify([(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .planTitle */ .KS)(plan), plan.comparison]);
        const { releases = [], notes = [], changesHandling } = joined.get(key) ?? {};
        joined.set(key, {
            ...plan,
            ...(!isShared && { project: undefined, environment: (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .planTitle */ .KS)(plan) }),
            releases: [...releases, ...plan.releases],
            changesHandling: changesHandling || plan.changesHandling,
            notes: [...new Set([...notes, ...plan.notes])],
        });
    }
    return [...joined.values()];
}


/***/ }),

/***/ 42252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   blindSpots: () => (/* binding */ blindSpots),
/* harmony export */   riskLines: () => (/* binding */ riskLines)
/* harmony export */ });
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4458);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24153);
/* harmony import */ var _plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39232);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22341);




/** One line for each release and kind, the most harmful first. */
function riskLines(plans) {
    const found = new Map();
    for (const { environment, release } of (0,_places_js__WEBPACK_IMPORTED_MODULE_1__/* .placesIn */ .yN)(plans)) {
        const kinds = grouped(release.risks?.toSorted(_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .byHarm */ .Mw) ?? [], (risk) => [
            risk.kind,
            risk.object ? '' : risk.sentence,
        ]);
        for (const risks of kinds) {
            const { name, waiting = false } = release;
            let key = JSON.stringify([name, waiting, risks.map(({ sentence }) => sentence)]);
            while (found.get(key)?.environments.includes(environment))
                key += '+';
            const environments = [...(found.get(key)?.environments ?? []), environment];
            found.set(key, { risks, name, waiting, environments });
        }
    }
    return [...found.values()]
        .sort((a, b) => (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .byHarm */ .Mw)(a.risks[0], b.risks[0]))
        .map((group) => {
        const { risks, name, waiting, environments } = group;
        const [risk, ...rest] = risks;
        const where = plans.length > 1 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) ` (${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(environments)})` : (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) ``;
        // Risks of one kind can say opposite things, such as that an object goes and that it stays.
        const lead = grouped(risks, predicateOf).length === 1 ? 'Likewise' : 'See also';
        const likewise = rest.length > 0 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) ` ${[lead]} ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(rest.map(titleOf))}.` : (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) ``;
        return {
            risk,
            label: risk.severity === 'high' ? 'High risk' : 'Risk',
            sentence: (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `in ${name}${where}${[waiting ? ', already waiting' : '']}: ${risk.sentence}.${likewise}`,
            others: grouped(rest, predicateOf).map(([first, ...same]) => same.length > 0 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `${first.sentence}. Likewise ${same.map(titleOf).join(', ')}.` : (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `${first.sentence}.`),
        };
    });
}
function predicateOf({ sentence }) {
    return sentence.slice(2);
}
function titleOf({ object }) {
    return object ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .objectTitle */ .UP)(object) : '';
}
function grouped(risks, keyOf) {
    return [...(0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(risks, (risk) => JSON.stringify(keyOf(risk))).values()];
}
/** What the comparison could not see. */
function blindSpots(plans) {
    const releases = plans.flatMap((plan) => plan.releases);
    const blind = releases.filter((release) => release.blindLookup && (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isChanged */ .Hq)(release)).map(({ name }) => name);
    const about = (apisOf) => {
        const some = releases.filter((release) => apisOf(release)?.length);
        const apis = some.flatMap((release) => apisOf(release) ?? []);
        return some.length > 0 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(apis)}, asked for by ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(some.map(({ name }) => name))}` : undefined;
    };
    const doubtful = about(({ changes }) => changes.flatMap(({ ifServed }) => ifServed ?? []));
    const [unseen, required] = [about(({ unseenApis }) => unseenApis), about(({ requiredApis }) => requiredApis)];
    const images = releases.flatMap((release) => release.uncheckedImages ?? []);
    const unchecked = releases.flatMap((release) => release.unchecked ?? []);
    return [
        blind.length > 0 && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `No cluster answered lookup in ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(blind)}, so a deploy may differ from this.`,
        doubtful !== undefined &&
            (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `Some changes happen only if the cluster serves ${doubtful}. Name the APIs that it has under apiVersions.`,
        unseen !== undefined && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `Not shown is what depends on the APIs ${unseen}. Name those served under apiVersions.`,
        required !== undefined && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `The cluster is assumed to serve ${required}, which does not render otherwise.`,
        images.length > 0 && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `No registry said whether these images exist: ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(images)}.`,
        unchecked.length > 0 && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `Not checked for drift, for want of permission to read them: ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(unchecked)}.`,
    ].filter((sentence) => sentence !== false);
}


/***/ })

};
//# sourceMappingURL=pipeline-report-account-warnings.2252.js.map
