export const id = 7366;
export const ids = [7366,4153];
export const modules = {

/***/ 70264:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   destroy: () => (/* binding */ destroy)
/* harmony export */ });
/* harmony import */ var _pipeline_deploy_deployment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43040);
/* harmony import */ var _pipeline_deploy_finish_deploy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16233);
/* harmony import */ var _pipeline_deploy_labelling_record_removal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2021);
/* harmony import */ var _pipeline_deploy_operations_uninstall_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92413);
/* harmony import */ var _pipeline_deploy_replan_turn_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53400);
/* harmony import */ var _pipeline_deploy_result_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20563);
/* harmony import */ var _pipeline_deploy_run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73356);
/* harmony import */ var _pipeline_plan_against_cluster_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(18247);
/* harmony import */ var _pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24153);
/* harmony import */ var _pipeline_plan_step_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(44624);
/* harmony import */ var _pipeline_release_deployed_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4436);
/* harmony import */ var _pipeline_release_hooks_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(52608);
/* harmony import */ var _pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3288);
/* harmony import */ var _pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(75231);














/** Uninstalls the selected releases in the reverse of the order that installs them. It needs no chart. */
async function destroy(options, session) {
    const selections = (await (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_12__/* .select */ .Lt)(session, options)).toReversed();
    const hooked = options.skipCharts ? [] : selections;
    for (const batch of (0,_pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_13__/* .batchesOf */ .cS)(hooked))
        await (0,_pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_13__/* .firePrepare */ .qS)(batch, 'destroy', options, session);
    if (options.skipCharts)
        await (0,_pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_13__/* .decryptHookSecrets */ .Kf)(selections, 'destroy', session);
    return (0,_pipeline_deploy_result_js__WEBPACK_IMPORTED_MODULE_5__/* .withResult */ .o)((result) => (0,_pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_13__/* .withStateCleanup */ .aP)(hooked, 'destroy', session, async () => {
        await (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_12__/* .requireMatch */ .vt)(session, selections);
        const { enableLiveOutput } = session.options;
        await (0,_pipeline_deploy_run_js__WEBPACK_IMPORTED_MODULE_6__/* .withRun */ .Y)({ ...options, enableLiveOutput }, session, (run) => uninstallAll(selections, options, run, session, result));
    }));
}
async function uninstallAll(selections, { undoing, approve }, run, session, result) {
    const { environment } = await session.project();
    const located = await (0,_pipeline_release_deployed_js__WEBPACK_IMPORTED_MODULE_10__/* .locateReleases */ .tQ)((0,_pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_13__/* .targetsOf */ .QR)(selections), run.options, session);
    const isMeant = ({ plan }) => undoing?.some((one) => (0,_pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_8__/* .releaseTitle */ .KU)(one) === (0,_pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_8__/* .releaseTitle */ .KU)(plan) && (one.context ?? plan.context) === plan.context) ?? true;
    const planned = located.map((one) => (0,_pipeline_plan_step_js__WEBPACK_IMPORTED_MODULE_9__/* .stepWithoutDiff */ .Wd)(one, false)).filter(isMeant);
    const steps = await (0,_pipeline_deploy_replan_turn_js__WEBPACK_IMPORTED_MODULE_4__/* .lockAndReplan */ .p)(planned, (_, now) => (0,_pipeline_plan_step_js__WEBPACK_IMPORTED_MODULE_9__/* .stepWithoutDiff */ .Wd)(now, false), run);
    if (!steps.some(({ plan }) => (0,_pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_8__/* .isChanged */ .Hq)(plan)))
        session.runtime.log.info('None of the selected releases is installed.');
    result.plan = (0,_pipeline_plan_against_cluster_js__WEBPACK_IMPORTED_MODULE_7__/* .planOf */ .XC)(environment, steps);
    if (!(await (0,_pipeline_deploy_finish_deploy_js__WEBPACK_IMPORTED_MODULE_1__/* .isApproved */ .S)(result.plan, { approve }, session)))
        return;
    for (const { state, release } of steps.flatMap((step) => ((0,_pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_8__/* .isChanged */ .Hq)(step.plan) ? [] : step.located))) {
        await (0,_pipeline_release_hooks_js__WEBPACK_IMPORTED_MODULE_11__/* .fireHooksOrWarn */ .mD)({ state, release, event: 'cleanup', command: 'delete' }, session);
    }
    const deployment = new _pipeline_deploy_deployment_js__WEBPACK_IMPORTED_MODULE_0__/* .Deployment */ .S(environment, steps, run, 'destroy');
    const undone = undoing && { after: 0 };
    const perform = (step) => (0,_pipeline_deploy_operations_uninstall_js__WEBPACK_IMPORTED_MODULE_3__/* .uninstall */ .J)(step.located, { command: 'delete', undone }, run).then(() => '');
    await (0,_pipeline_deploy_finish_deploy_js__WEBPACK_IMPORTED_MODULE_1__/* .concludeDeploy */ .r)(deployment, run, session, result, async () => {
        for (const { state } of selections)
            if (!(await deployment.carryOut(state, steps, perform)))
                break;
        // A teardown returns to how things were before its runbook.
        if (!undoing)
            await (0,_pipeline_deploy_labelling_record_removal_js__WEBPACK_IMPORTED_MODULE_2__/* .recordRemoval */ .m)(located, deployment.outcome(), run);
    });
}


/***/ }),

/***/ 51093:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aB: () => (/* binding */ toJson),
/* harmony export */   fp: () => (/* binding */ quoteJson),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _go_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87576);
/* harmony import */ var _go_numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93305);
/* harmony import */ var _calendar_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52321);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39735);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94626);






/** As Go's `encoding/json` writes it. */
function toJson(value, options = {}) {
    const step = typeof options.indent === 'number' ? ' '.repeat(options.indent) : (options.indent ?? '');
    const quote = (text) => quoteJson(text, options.escapeHtml ?? true);
    const enclose = (open, items, close, depth) => {
        if (step === '' || items.length === 0)
            return open + items.join(',') + close;
        const margin = `\n${step.repeat(depth)}`;
        return open + margin + step + items.join(`,${margin}${step}`) + margin + close;
    };
    const write = (item, depth) => {
        if (typeof item === 'string')
            return quote(item);
        if (typeof item === 'number')
            return jsonNumber(item);
        if (item === null || typeof item !== 'object')
            return String(item);
        if (item instanceof _value_js__WEBPACK_IMPORTED_MODULE_5__/* .Timestamp */ .D)
            return quote((0,_calendar_js__WEBPACK_IMPORTED_MODULE_3__/* .formatRfc3339 */ .ZA)(item));
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .checkNesting */ .n6)(depth);
        if (Array.isArray(item)) {
            const items = item.map((one) => write(one, depth + 1));
            return enclose('[', items, ']', depth);
        }
        const entries = options.keepOrder || item instanceof _value_js__WEBPACK_IMPORTED_MODULE_5__/* .FieldMap */ .z ? [...item] : (0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(item);
        const members = entries.map(([key, one]) => `${quote(key)}:${step && ' '}${write(one, depth + 1)}`);
        return enclose('{', members, '}', depth);
    };
    return write(value, 0);
}
function jsonNumber(number) {
    if (!Number.isFinite(number))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`JSON cannot hold the number ${(0,_go_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .formatFloat */ .kr)(number)}`);
    return Object.is(number, -0) ? '-0' : String(number);
}
function quoteJson(text, escapeHtml = true) {
    const special = escapeHtml ? /\\\\|\\ud[89a-f]..|[<>&\u2028\u2029]/g : /\\\\|\\ud[89a-f]..|[\u2028\u2029]/g;
    return JSON.stringify(text).replace(special, (found) => {
        if (found.length === 1)
            return `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
        return found.length === 2 ? found : '\\ufffd';
    });
}
/** Every number is a float, as in Go, unless `integers` keeps those written without a point or an exponent. */
function parseJson(text, options = {}) {
    checkSyntax(text);
    // `JSON.parse` has vouched for the syntax, but it reorders numeric keys and rounds long integers.
    const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g;
    const next = () => tokens.exec(text)?.[0] ?? '';
    const read = (token, depth) => {
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .checkNesting */ .n6)(depth);
        if (token === '[') {
            const list = [];
            for (let item = next(); item !== ']'; item = next())
                list.push(read(item, depth + 1));
            return list;
        }
        if (token !== '{')
            return readScalar(token, options.integers ?? false);
        const map = new Map();
        for (let key = next(); key !== '}'; key = next())
            map.set(readString(key), read(next(), depth + 1));
        return map;
    };
    return read(next(), 0);
}
function checkSyntax(text) {
    try {
        JSON.parse(text);
    }
    catch (error) {
        // Node's message quotes the text, which may be secret.
        const position = /at position \d+/.exec(String(error))?.[0];
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the text is not valid JSON${position ? ` ${position}` : ''}`);
    }
}
function readScalar(token, integers) {
    if (token.startsWith('"'))
        return readString(token);
    if (token === 'null')
        return null;
    if (token === 'true' || token === 'false')
        return token === 'true';
    if (integers && /^-?\d+$/.test(token))
        return BigInt(token);
    if (!Number.isFinite(Number(token)))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('a number in the JSON text is too large');
    return Number(token);
}
function readString(token) {
    return String(JSON.parse(token)).replace(/[\ud800-\udfff]/gu, '\ufffd');
}


/***/ }),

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


/***/ }),

/***/ 56161:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ unshownTally),
/* harmony export */   X: () => (/* binding */ NOTHING_TOUCHED)
/* harmony export */ });
/** The verdict of a review that has no plan and no failure. */
const NOTHING_TOUCHED = 'No changes: this change touches no release of any helmfile';
/**
 * For the end of a headline, such as " · 1 more environment touched". It is empty unless whole environments are missing
 * from the review, which then never has a green tick.
 */
function unshownTally(plans) {
    const others = new Set(plans.flatMap(({ project, alsoTouches = [] }) => alsoTouches.map((name) => `${project} ${name}`)));
    const unloaded = plans.filter(({ doesNotLoad }) => doesNotLoad).length;
    const part = (number, before, after) => number > 0 ? ` · ${number} ${before}environment${number === 1 ? '' : 's'} ${after}` : '';
    return part(others.size, 'other ', 'touched') + part(unloaded, '', 'not reviewed');
}


/***/ })

};
//# sourceMappingURL=lang-values-json.7366.js.map
