export const id = 4574;
export const ids = [4574];
export const modules = {

/***/ 64574:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reportShards: () => (/* binding */ reportShards)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(24807);
/* harmony import */ var _manifest_json_in_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89555);
/* harmony import */ var _deploy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15371);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45636);
/* harmony import */ var _shard_results_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34765);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33884);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72126);









/** Joins the results of a matrix's shards, and reports them as one job would have. */
async function reportShards(task, job) {
    const { inputs, runtime, event } = job;
    const entries = entriesOf(inputs.matrix);
    if (!inputs.results)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo("the command report needs the input results: the folder of the shards' files");
    const files = (0,_shard_results_js__WEBPACK_IMPORTED_MODULE_4__/* .readShardResults */ .j)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(runtime.cwd, inputs.results), job);
    const isDeploy = files.length > 0 ? files.some(({ kind }) => kind === 'deploy') : event.name === 'push';
    const results = entries.map((entry) => {
        const file = files.find(({ shard, kind }) => shard === entry.shard && (kind === 'deploy') === isDeploy);
        const result = file?.result ?? missing(entry);
        if (result.failure)
            runtime.log.error(file ? `shard ${entry.name} failed: ${result.failure}` : result.failure);
        return result;
    });
    const idle = task.commandLines
        .map(_task_js__WEBPACK_IMPORTED_MODULE_5__/* .environmentOf */ .p)
        .filter((name) => !entries.some(({ environment }) => environment === name))
        // Without the input, the matrix alone says which environments there are.
        .filter(() => entries.length === 0 || inputs.environments[0] !== '')
        .map(unchanged);
    if (isDeploy && entries.length > 0)
        await (0,_deploy_js__WEBPACK_IMPORTED_MODULE_2__/* .reportJoinedDeploy */ .D)(byEnvironment(results), task, job);
    else {
        await (0,_review_js__WEBPACK_IMPORTED_MODULE_3__/* .reportReview */ .D)([...results, ...idle], task, job);
        (0,_verdict_js__WEBPACK_IMPORTED_MODULE_6__/* .publishVerdict */ .T)([...results, ...idle], task, job);
    }
    return results;
}
function entriesOf(text) {
    const include = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .dig */ .rO)((0,_manifest_json_in_js__WEBPACK_IMPORTED_MODULE_8__/* .jsonIn */ .Y)(text), 'include');
    if (!Array.isArray(include)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('the input matrix is empty or damaged, so there is no telling which shards should have run', {
            hint: 'pass the output `matrix` of the step that made the shards, and see whether that step failed',
        });
    }
    return include.map((entry) => ({
        name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(entry, 'name'),
        environment: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(entry, 'environment'),
        shard: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(entry, 'shard'),
    }));
}
function missing({ name, environment }) {
    const failure = `The result of shard ${name} is missing, so this report is incomplete. Its job may have failed or been cancelled, or did not upload its result.`;
    return { environment, exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ExitCode */ .yU.failed, failure };
}
/** An environment that has no shard. Its seal lets a deploy through that changes nothing. */
function unchanged(environment) {
    const plan = { environment, comparison: { kind: 'deployed' }, releases: [], notes: [] };
    return { environment, exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ExitCode */ .yU.ok, plan, seal: { environment, project: '', releases: [] } };
}
/** An environment has succeeded only if each of its shards has. */
function byEnvironment(results) {
    return [...new Set(results.map(({ environment }) => environment))].map((environment) => {
        const here = results.filter((result) => result.environment === environment);
        const failures = here.flatMap(({ failure }) => failure ?? []);
        // A release's own failure is told with that release.
        const others = here.flatMap(({ failure, outcome }) => outcome?.releases.some((release) => release.failure) ? (outcome.failure ?? []) : (failure ?? []));
        const outcome = {
            environment,
            releases: here.flatMap((result) => result.outcome?.releases ?? []),
            failure: others.join('\n\n') || undefined,
        };
        const exitCode = failures.length > 0 ? _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ExitCode */ .yU.failed : _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ExitCode */ .yU.ok;
        return { environment, exitCode, outcome, failure: failures.join('\n\n') || undefined };
    });
}


/***/ })

};
//# sourceMappingURL=action-report-shards.4574.js.map
