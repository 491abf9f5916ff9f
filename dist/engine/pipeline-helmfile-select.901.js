export const id = 901;
export const ids = [901];
export const modules = {

/***/ 26261:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kj: () => (/* binding */ needsAmong),
/* harmony export */   Y2: () => (/* binding */ originOfNeed),
/* harmony export */   g: () => (/* binding */ needsGraph),
/* harmony export */   sG: () => (/* binding */ groupByNeeds)
/* harmony export */ });
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28389);
// Orders releases by `needs`. The graph always covers the whole helmfile, so that two selected releases keep their
// order even when the release that links them is not selected.
//
// Example: web needs api, api needs db, and only web and db are selected.
//   groupByNeeds  [[db], [web]]          (depths 0 and 2; the empty group of api is dropped)
//   needsAmong    web: [db], db: []      (web waits for db in place of api)



/**
 * The graph of all releases of a state. It refuses an unknown need and a cycle. Of several releases with one ID it
 * takes the selected one, or failing that an enabled one.
 */
function needsGraph(state, selected) {
    const candidates = [...state.releases, ...state.releases.filter(({ enabled }) => enabled), ...selected];
    const byId = new Map(candidates.map((release) => [release.id, release]));
    const needsOf = (release) => release.needs.map((id) => byId.get(id) ?? unknown(release, id, byId));
    return sorted(new Map([...byId.values()].map((release) => [release, needsOf(release)])));
}
/** The selected releases by the length of their longest chain of needs, in file order within a group. */
function groupByNeeds(state, selected) {
    if (selected.length === 0)
        return [];
    const depths = new Map();
    for (const [release, needs] of needsGraph(state, selected)) {
        depths.set(release, Math.max(-1, ...needs.map((need) => depths.get(need) ?? 0)) + 1);
    }
    const byId = new Map(selected.map((release) => [release.id, release]));
    const groups = [];
    // Releases that share an ID stand where the first of them does.
    for (const release of new Set(state.releases.flatMap(({ id }) => byId.get(id) ?? []))) {
        const depth = depths.get(release) ?? 0;
        groups[depth] ??= [];
        groups[depth].push(release);
    }
    return groups.filter(Boolean);
}
/** For each selected release, the selected ones that it must wait for, also by way of releases that are not selected. */
function needsAmong(state, selected) {
    if (selected.length === 0)
        return new Map();
    const wanted = new Set(selected);
    const awaited = new Map();
    for (const [release, needs] of needsGraph(state, selected)) {
        awaited.set(release, [...new Set(needs.flatMap((need) => (wanted.has(need) ? need : (awaited.get(need) ?? []))))]);
    }
    return new Map(selected.map((release) => [release, awaited.get(release) ?? []]));
}
function originOfNeed({ spec, origin }, id) {
    return (0,_places_js__WEBPACK_IMPORTED_MODULE_1__/* .originOf */ .yv)(spec, 'needs', spec.needs?.indexOf(id)) ?? origin;
}
/** A topological sort. It uses no recursion, so that a long chain of needs cannot overflow the stack. */
function sorted(graph) {
    const done = new Map();
    for (const start of graph.keys()) {
        const path = [start];
        const onPath = new Set(path);
        for (let release = path.at(-1); release; release = path.at(-1)) {
            const needs = graph.get(release) ?? [];
            const open = needs.find((need) => !done.has(need));
            if (!open) {
                done.set(release, needs);
                path.pop();
            }
            else if (onPath.has(open)) {
                const cycle = [...path.slice(path.indexOf(open)), open].map(({ id }) => id).join(' -> ');
                throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`these needs form a cycle: ${cycle}`, { origin: originOfNeed(release, open.id) });
            }
            else {
                path.push(open);
                onPath.add(open);
            }
        }
    }
    return done;
}
function unknown(release, id, byId) {
    const name = id.slice(id.lastIndexOf('/') + 1);
    const namesake = [...byId.values()].find((other) => other.name === name);
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${release.id} needs ${id}, but this helmfile has no such release`, {
        origin: originOfNeed(release, id),
        hint: namesake
            ? `did you mean "${namesake.id}"?`
            : ((0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .Z)(id, byId.keys()) ?? 'a need cannot name a release of another helmfile'),
    });
}


/***/ }),

/***/ 28389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ek: () => (/* binding */ placesOf),
/* harmony export */   rd: () => (/* binding */ withPlaces),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/** A symbol, so that places follow a record through a spread but stay out of its JSON and its digest. */
const PLACES = Symbol('places');
function placesOf(record) {
    return record[PLACES];
}
function withPlaces(record, places) {
    return Object.assign(record, { [PLACES]: places });
}
/** The place of a record of `spec.ts`, of one of its keys or of an item of that key: the most exact one known. */
function originOf(record, key, index) {
    const places = placesOf(record);
    if (key === undefined)
        return places?.self;
    return (index === undefined ? undefined : places?.items.get(key)?.[index]) ?? places?.keys.get(key) ?? places?.self;
}


/***/ }),

/***/ 50901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VT: () => (/* binding */ selectReleases),
/* harmony export */   eF: () => (/* binding */ requireLocked),
/* harmony export */   jJ: () => (/* binding */ UndeclaredEnvironment),
/* harmony export */   listedReleases: () => (/* binding */ listedReleases),
/* harmony export */   qB: () => (/* binding */ noMatchingRelease)
/* harmony export */ });
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26261);
/* harmony import */ var _selectors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59211);
// Selection takes the releases whose labels match a selector and whose condition holds, adds their needs if asked to,
// and puts them in the order of `order.ts`.
//
// Example: web needs api, api needs db, and the selector is `name=web`.
//   by default          web
//   includeNeeds        db, api, web
//   skipNeeds: false    an error, since web needs api, which is not selected




/** The releases that a command works on, each after its needs. Those with `installed: false` are among them. */
function selectReleases(state, options = {}) {
    requireLocked(state.releases);
    const matching = matchingReleases(state);
    if (matching.length === 0)
        return [];
    const graph = (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .needsGraph */ .g)(state, matching);
    // Iterating a Set also visits the items added meanwhile, so this follows needs transitively.
    const selected = new Set(matching);
    for (const release of options.includeNeeds ? selected : []) {
        for (const need of graph.get(release) ?? [])
            selected.add(need);
    }
    checkNeeds(selected, graph, options);
    return (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .groupByNeeds */ .sG)(state, [...selected]).flat();
}
/** Those that the selectors match and whose condition holds, in file order. */
function matchingReleases(state) {
    const selectors = (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .placing */ .Zx)(state.selectorsOrigin, () => state.selectors.map(_selectors_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSelector */ .Pl));
    raiseFaults(state.releases, 'condition');
    const matching = state.releases.filter((release) => release.enabled && (0,_selectors_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesAny */ ._I)(selectors, release.labels, state.folderInProject));
    refuseDuplicates(matching);
    return matching;
}
/** What `list`, `build` and `show-dag` show: without a selector, even releases whose condition is false. */
function listedReleases(state) {
    const releases = state.selectors.length > 0 ? matchingReleases(state) : state.releases;
    refuseDuplicates(releases);
    raiseFaults(releases, 'condition');
    return releases;
}
/** Fails if the lock file cannot pin one of these. */
function requireLocked(releases) {
    raiseFaults(releases, 'lock');
    return releases;
}
/** A misspelt environment, as against one in which nothing is selected. */
class UndeclaredEnvironment extends _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
function noMatchingRelease(project) {
    const { environment, declaredEnvironments: declared, states, skippedStates } = project;
    const exitCode = _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.noMatch;
    if (environment !== 'default' && !declared.includes(environment) && skippedStates.length > 0) {
        const known = declared.length > 0 ? `the helmfile declares ${declared.join(', ')}` : 'the helmfile declares none';
        const hint = (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .Z)(environment, declared) ?? known;
        return new UndeclaredEnvironment(`the environment "${environment}" is not declared`, { exitCode, hint });
    }
    const selectors = [...new Set(states.flatMap((state) => state.selectors))];
    const subject = selectors.length > 0 ? `matches ${selectors.join(' or ')}` : 'is enabled';
    const skipped = skippedStates.length > 0 ? 'a helmfile that does not declare the environment is skipped' : undefined;
    const hint = nearestLabel(selectors, states) ?? skipped;
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`no release ${subject} in environment "${environment}"`, { exitCode, hint });
}
function nearestLabel(selectors, states) {
    const labels = states.flatMap(({ releases }) => releases.flatMap((release) => Object.entries(release.labels)));
    const known = new Set(labels.map(([label, value]) => `${label}=${value}`));
    const unknown = selectors.flatMap((text) => text.split(',')).find((term) => !term.includes('!') && !known.has(term));
    return unknown && (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .Z)(unknown, known);
}
function raiseFaults(releases, kind) {
    const fault = releases.find(({ faults }) => faults[kind])?.faults[kind];
    if (fault)
        throw fault;
}
function refuseDuplicates(releases) {
    const seen = new Map();
    for (const release of releases) {
        const first = seen.get(release.id);
        seen.set(release.id, release);
        if (!first)
            continue;
        const error = new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the release ${release.id} is declared twice`, {
            origin: release.origin,
            hint: first.enabled && release.enabled ? undefined : 'conditions count here only with a selector, such as -l name!=x',
        });
        throw (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(error, 'first declared at', first.origin);
    }
}
function checkNeeds(selected, graph, options) {
    for (const release of selected) {
        for (const need of graph.get(release) ?? []) {
            const origin = (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .originOfNeed */ .Y2)(release, need.id);
            if (options.skipNeeds === false && !selected.has(need)) {
                throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${release.id} needs ${need.id}, which is not selected`, {
                    origin,
                    hint: `add -l name=${need.name}, --include-needs or --skip-needs`,
                });
            }
            if (!release.installed || need.installed)
                continue;
            const message = `${release.id} needs ${need.id}, which has installed: false`;
            if (options.enforceNeedsAreInstalled)
                throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(message, { origin });
            options.log?.warn(message, origin);
        }
    }
}


/***/ }),

/***/ 59211:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hc: () => (/* binding */ mayMatchAny),
/* harmony export */   Pl: () => (/* binding */ parseSelector),
/* harmony export */   U1: () => (/* binding */ contradict),
/* harmony export */   _I: () => (/* binding */ matchesAny)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);


const TERM = /^([\w./+-]+)(!?)=([\w./+-]+)$/;
function parseSelector(text) {
    return text.split(',').map((term) => {
        const [, label, negation, value] = TERM.exec(term) ?? [];
        if (label && value)
            return { label, value, negated: negation === '!' };
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`"${term}" is not a valid selector`, {
            hint: 'write label=value or label!=value, with only letters, digits and _ . / + - on each side',
        });
    });
}
/**
 * Several selectors are alternatives, and none at all matches everything. Unless a release has a label of that name,
 * `dir` matches the `folder` of its helmfile and every folder above it.
 */
function matchesAny(selectors, labels, folder) {
    const isBelow = (wanted) => {
        const prefix = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(`${wanted}/`);
        return prefix === './' ? !`${folder}/`.startsWith('../') : `${folder}/`.startsWith(prefix);
    };
    const holds = ({ label, value, negated }) => (label === 'dir' && labels.dir === undefined ? isBelow(value) : labels[label] === value) !== negated;
    return selectors.length === 0 || selectors.some((terms) => terms.every(holds));
}
/** For a release of whose labels only some are known. */
function mayMatchAny(selectors, known) {
    const decidable = selectors.map((terms) => terms.filter(({ label }) => Object.hasOwn(known, label)));
    return matchesAny(decidable, known);
}
/** Whether no release can match both lists: each pair of selectors asks for different values of one label. */
function contradict(some, others) {
    if (some.length === 0 || others.length === 0)
        return false;
    const wanted = (terms) => terms.filter(({ label, negated }) => !negated && label !== 'dir');
    const clash = (a, b) => a.some((x) => b.some((y) => x.label === y.label && x.value !== y.value));
    return some.map(wanted).every((a) => others.map(wanted).every((b) => clash(a, b)));
}


/***/ })

};
//# sourceMappingURL=pipeline-helmfile-select.901.js.map
