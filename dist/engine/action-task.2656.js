export const id = 2656;
export const ids = [2656,4016,7187,4153,2232];
export const modules = {

/***/ 92080:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ checkoutOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30531);



/** The git checkout that holds the helmfile, which need not be the workspace's. */
function checkoutOf(file, runtime) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(runtime.cwd, file ?? '.');
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .Repository */ .L.around(runtime.cwd, runtime);
    return _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .Repository */ .L.around((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory() ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), runtime);
}


/***/ }),

/***/ 41937:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cd: () => (/* binding */ sealLine),
/* harmony export */   cB: () => (/* binding */ sealsOfMerged)
/* harmony export */ });
/* unused harmony export sealIn */
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11455);
/* harmony import */ var _pipeline_gate_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50393);
/* harmony import */ var _pipeline_gate_seal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37187);




/** Only the line after the marker counts. The report, which quotes what users wrote, begins below it. */
const SECOND_LINE = /^[^\n]*\n<!-- hf-action seal v1 head=([\da-f]+) base=([\da-f]+) (\S+) -->\r?\n/;
/** The seals may take only this much of a comment, which leaves room for the report. */
const MAX_BYTES = 50_000;
/** The line that a review comment starts with. Undefined if the seals do not fit. */
function sealLine(seals, { headCommit, baseBranch }) {
    const start = `<!-- hf-action seal v1 head=${headCommit} base=${branchKey(baseBranch)} `;
    const end = ' -->\n';
    const lineWith = (keeps) => {
        const kept = seals.map((seal) => ({ ...seal, releases: seal.releases.filter((release) => keeps(release, seal)) }));
        const line = start + (0,_pipeline_gate_format_js__WEBPACK_IMPORTED_MODULE_2__/* .sealsAsLine */ .Pe)(kept, MAX_BYTES - start.length - end.length) + end;
        return line.length <= MAX_BYTES ? line : undefined;
    };
    return (lineWith((release, seal) => (0,_pipeline_gate_seal_js__WEBPACK_IMPORTED_MODULE_3__/* .isSealedChange */ .jp)(release) || (0,_pipeline_gate_seal_js__WEBPACK_IMPORTED_MODULE_3__/* .isHandledAnew */ .sA)(release, seal)) ?? lineWith(_pipeline_gate_seal_js__WEBPACK_IMPORTED_MODULE_3__/* .isSealedChange */ .jp));
}
/** Undefined for a comment without a sound seal. */
function sealIn(comment) {
    const [, headCommit = '', base = '', line] = SECOND_LINE.exec(comment) ?? [];
    try {
        return line ? { headCommit, base, seals: (0,_pipeline_gate_format_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSeals */ .ES)(line, 'the comment') } : undefined;
    }
    catch (error) {
        if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
            return undefined;
        throw error;
    }
}
/**
 * The seals in these comments that hold for the pull request as it was merged. Changing its base branch starts no new
 * review, and a review against the old base never showed what that branch brings along, so it no longer counts. A
 * review against the cluster showed everything, and still does.
 */
function sealsOfMerged(pull, comments) {
    const sealed = comments.flatMap((comment) => sealIn(comment) ?? []);
    const current = sealed.filter(({ headCommit }) => headCommit === pull.headCommit);
    const onBase = current.filter(({ base, seals }) => base === branchKey(pull.baseBranch) || seals.some(({ releases }) => releases.some(({ deployed }) => deployed)));
    const seals = onBase.flatMap((one) => one.seals);
    if (current.length < sealed.length)
        return { seals, lack: 'got more commits after its review' };
    return { seals, lack: onBase.length < current.length ? 'was reviewed against another branch' : undefined };
}
function branchKey(branch) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(branch).slice(0, 16);
}


/***/ }),

/***/ 15371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ reportJoinedDeploy),
/* harmony export */   g: () => (/* binding */ deploy)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _pipeline_report_deploy_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92397);
/* harmony import */ var _pipeline_report_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76013);
/* harmony import */ var _execute_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10581);
/* harmony import */ var _github_deployments_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85768);
/* harmony import */ var _or_warn_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21270);
/* harmony import */ var _publish_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17065);
/* harmony import */ var _shard_results_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34765);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33884);
/* harmony import */ var _unfinished_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17321);










const KILLED = 'The job was cancelled or killed during the deploy. The next run carries on from what is in the cluster.';
/** Deploys the environments in order, up to the first that fails, and reports on the merged pull request. */
async function deploy(task, job) {
    const { inputs, runtime } = job;
    const isGated = inputs.reviewed !== undefined || inputs.requireReview;
    const gating = { checkReview: isGated ? (await __webpack_require__.e(/* import() */ 8559).then(__webpack_require__.bind(__webpack_require__, 58559))).gateOf(task, job) : undefined };
    if (task.shard !== undefined)
        return deployShard(task.shard, task, gating, job);
    const environments = task.commandLines.map(_task_js__WEBPACK_IMPORTED_MODULE_7__/* .environmentOf */ .p);
    const reportOf = (results) => (limit) => (0,_pipeline_report_deploy_report_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownDeploy */ .D)(results, { notTried: environments.slice(results.length), limit });
    const commentOn = (results) => commentWith(reportOf(results), results, task, job);
    const results = [];
    const untold = [];
    for (const [index, commandLine] of task.commandLines.entries()) {
        const environment = environments[index];
        const id = await startRecord(environment, task, job);
        const killed = { environment, exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.failed, failure: KILLED };
        (0,_unfinished_js__WEBPACK_IMPORTED_MODULE_8__/* .leaveForPostStep */ .pl)({ endings: [...untold, ...endingOf(id, killed, true)], comment: commentOn([...results, killed]) }, job);
        const result = await (0,_execute_js__WEBPACK_IMPORTED_MODULE_3__/* .execute */ .g)(commandLine, job, gating);
        results.push(result);
        const isCancelled = runtime.signal.aborted;
        const endings = endingOf(id, result, isCancelled);
        (0,_unfinished_js__WEBPACK_IMPORTED_MODULE_8__/* .leaveForPostStep */ .pl)({ endings: [...untold, ...endings], comment: commentOn(results) }, job);
        if (isCancelled || !(await endRecords(endings, job)))
            untold.push(...endings);
        if (runtime.signal.aborted || result.failure)
            break;
    }
    (0,_publish_js__WEBPACK_IMPORTED_MODULE_5__/* .publishSummary */ .Iv)(reportOf(results), results, job);
    if (!runtime.signal.aborted) {
        await post(commentOn(results), job);
        (0,_unfinished_js__WEBPACK_IMPORTED_MODULE_8__/* .leaveForPostStep */ .pl)({ endings: untold }, job);
    }
    // A signal between two environments fails neither, but the step has not done its work.
    if (results.length < environments.length && !results.at(-1)?.failure)
        runtime.signal.throwIfAborted();
    return results;
}
/** It records and comments nothing, since one shard's success is not the environment's. */
async function deployShard(shard, { commandLines }, gating, job) {
    const result = await (0,_execute_js__WEBPACK_IMPORTED_MODULE_3__/* .execute */ .g)(commandLines[0], job, gating);
    (0,_publish_js__WEBPACK_IMPORTED_MODULE_5__/* .publishSummary */ .Iv)((limit) => (0,_pipeline_report_deploy_report_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownDeploy */ .D)([result], { notTried: [], limit }), [result], job);
    (0,_shard_results_js__WEBPACK_IMPORTED_MODULE_6__/* .publishShardResult */ .N)('deploy', shard, result, job);
    return [result];
}
/** Records and reports what the shards have deployed, given one result for each environment. */
async function reportJoinedDeploy(results, task, job) {
    const report = (limit) => (0,_pipeline_report_deploy_report_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownDeploy */ .D)(results, { notTried: [], limit });
    (0,_publish_js__WEBPACK_IMPORTED_MODULE_5__/* .publishSummary */ .Iv)(report, results, job);
    const untold = [];
    for (const result of results) {
        const endings = endingOf(await startRecord(result.environment, task, job), result, false);
        if (!(await endRecords(endings, job)))
            untold.push(...endings);
    }
    (0,_unfinished_js__WEBPACK_IMPORTED_MODULE_8__/* .leaveForPostStep */ .pl)({ endings: untold }, job);
    await post(commentWith(report, results, task, job), job);
}
/** A deploy that changed nothing and did not fail gets no comment. */
function commentWith(report, results, { key, renamed, isDryRun }, job) {
    const isNews = results.some(({ failure, outcome }) => failure || outcome?.releases.length);
    return job.inputs.comment && !isDryRun && isNews
        ? { key: `deploy-${key}`, formerKey: renamed && `deploy-${renamed.key}`, body: (0,_publish_js__WEBPACK_IMPORTED_MODULE_5__/* .commentBody */ .I2)(report, job) }
        : undefined;
}
async function post(comment, job) {
    if (comment)
        await (0,_or_warn_js__WEBPACK_IMPORTED_MODULE_4__/* .orWarn */ .w)('pull-requests', job, async () => (0,_unfinished_js__WEBPACK_IMPORTED_MODULE_8__/* .postDeployComment */ .RO)(await job.github(), comment));
}
async function startRecord(environment, task, job) {
    if (!job.inputs.deployment || task.isDryRun)
        return undefined;
    const id = await (0,_or_warn_js__WEBPACK_IMPORTED_MODULE_4__/* .orWarn */ .w)('deployments', job, async () => (0,_github_deployments_js__WEBPACK_IMPORTED_MODULE_9__/* .createDeployment */ .Yy)(await job.github(), { environment, project: task.project }));
    if (id === undefined)
        return undefined;
    await (0,_or_warn_js__WEBPACK_IMPORTED_MODULE_4__/* .orWarn */ .w)('deployments', job, async () => (0,_github_deployments_js__WEBPACK_IMPORTED_MODULE_9__/* .setDeploymentState */ .fT)(await job.github(), id, 'in_progress', 'Deploying'));
    return id;
}
/**
 * The final status of the GitHub deployment, if there is one. A cancellation after the last release does not count as a
 * failure.
 */
function endingOf(id, { failure, outcome }, isCancelled) {
    if (id === undefined)
        return [];
    // Only now is a dry run known that the helmfile itself asks for. A success would say that the commit is deployed.
    const wasDryRun = outcome?.releases.length && outcome.releases.every(({ dryRun }) => dryRun);
    if (!failure)
        return [{ id, state: wasDryRun ? 'error' : 'success', description: (0,_pipeline_report_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .outcomeVerdict */ .eS)(outcome ? [outcome] : []) }];
    if (isCancelled)
        return [{ id, state: 'error', description: 'The deploy was interrupted' }];
    return [{ id, state: 'failure', description: failure.split('\n')[0] ?? '' }];
}
/** Sets the deployments' final statuses, and says whether GitHub accepted them. */
async function endRecords(endings, job) {
    if (endings.length === 0)
        return true;
    const isTold = await (0,_or_warn_js__WEBPACK_IMPORTED_MODULE_4__/* .orWarn */ .w)('deployments', job, async () => {
        await (0,_unfinished_js__WEBPACK_IMPORTED_MODULE_8__/* .recordEndings */ .Sy)(await job.github(), endings);
        return true;
    });
    return isTold ?? false;
}


/***/ }),

/***/ 10581:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ execute)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _cli_command_line_help_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43214);
/* harmony import */ var _clients_cluster_clusters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62232);
/* harmony import */ var _commands_session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34471);
/* harmony import */ var _commands_version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24016);
/* harmony import */ var _pipeline_deploy_result_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20563);
/* harmony import */ var _secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91791);
/* harmony import */ var _runner_log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22477);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33884);









/** Runs a command line as `hf` would. A failure is logged and returned, since it still has to be reported. */
async function execute(commandLine, job, more = {}) {
    const { runtime, redactor, inputs } = job;
    const { command, globals, options, operands } = commandLine;
    const environment = (0,_task_js__WEBPACK_IMPORTED_MODULE_7__/* .environmentOf */ .p)(commandLine);
    const write = (text) => {
        const hidden = redactor.redact(text);
        job.transcript.printed(hidden);
        (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_6__/* .writeInert */ .w)(hidden);
    };
    if (!command || globals.help || globals.version) {
        write(globals.version ? (0,_commands_version_js__WEBPACK_IMPORTED_MODULE_8__.versionLine)(globals.asHelmfile) : (0,_cli_command_line_help_js__WEBPACK_IMPORTED_MODULE_1__/* .helpText */ .B)(command));
        return { environment, exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.ok };
    }
    const session = (0,_commands_session_js__WEBPACK_IMPORTED_MODULE_3__.openSession)({ ...globals, installTools: true, githubToken: inputs.githubToken }, {
        ...runtime,
        redactor,
        color: globals.color ?? (inputs.color && !globals.noColor && !runtime.env.NO_COLOR),
        isTerminal: false,
        audience: 'shared',
        write,
    });
    try {
        const { exitCode = _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.ok, ...result } = await command.run(options, session, operands, more);
        return { environment, exitCode, ...result };
    }
    catch (thrown) {
        const { error: raw, result } = (0,_pipeline_deploy_result_js__WEBPACK_IMPORTED_MODULE_4__/* .unwrapFailure */ .g)(thrown);
        const { withChoices } = await Promise.all(/* import() */[__webpack_require__.e(7475), __webpack_require__.e(315), __webpack_require__.e(2594), __webpack_require__.e(3981), __webpack_require__.e(8810), __webpack_require__.e(5415)]).then(__webpack_require__.bind(__webpack_require__, 12534));
        const error = await withChoices({ error: raw, result }, session, {
            file: 'the input file',
            environment: 'the input environment',
        });
        const failure = (0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_5__/* .describeSafely */ .s4)(inTermsOfInputs(error), runtime.cwd, redactor);
        const known = error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo ? error : undefined;
        // Each environment of a review that fails gets an annotation of its own.
        for (const one of error instanceof AggregateError && 'reviews' in result ? error.errors : [error])
            runtime.log.error((0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_5__/* .describeSafely */ .s4)(inTermsOfInputs(one), runtime.cwd, redactor), placeOf(one));
        return { environment, exitCode: known?.exitCode ?? _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.failed, ...result, failure };
    }
    finally {
        await session.close();
    }
}
function placeOf(error) {
    return error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo ? (error.origin ?? error.chain.find((frame) => frame.origin)?.origin) : undefined;
}
function inTermsOfInputs(error) {
    if (error instanceof AggregateError)
        return new AggregateError(error.errors.map(inTermsOfInputs));
    if (!(error instanceof _clients_cluster_clusters_js__WEBPACK_IMPORTED_MODULE_2__.NoClusterError))
        return error;
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(error.message, {
        hint: 'give a kubeconfig in the input kubeconfig; a secret that is not set, or not open to this job, comes out empty',
    });
}


/***/ }),

/***/ 99557:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ fetchBaseCommit)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24807);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17442);



/** The commit that the checked-out change starts from, fetched if the checkout is too shallow to have it. */
async function fetchBaseCommit(sources) {
    const commit = await baseCommitOf(sources);
    if (!/^[\da-f]{40,64}$/.test(commit))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('this event has no base commit to compare with');
    await sources.repository.ensureCommit(commit);
    return commit;
}
async function baseCommitOf({ repository, event, github }) {
    const head = (await repository.commitOf('HEAD')) ?? '';
    const [firstParent, secondParent] = await repository.parentsOf(head);
    const { pullRequest } = event;
    if (pullRequest) {
        // The payload's base may lag behind the branch that the test merge commit was made on.
        const isTestMerge = secondParent === pullRequest.headCommit ||
            (event.name === 'pull_request' && head === event.commit && head !== pullRequest.headCommit);
        return isTestMerge && firstParent ? firstParent : (0,_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeBase */ .wu)(await github(), pullRequest.baseCommit, head);
    }
    if (event.name === 'merge_group')
        return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(event.payload, 'merge_group', 'base_sha');
    if (!event.defaultBranch)
        return firstParent ?? head;
    // Under `issue_comment`, `workflow_dispatch` and `workflow_run` the event's ref says nothing of what is checked out.
    if (event.isOnDefaultBranch && [head, firstParent].includes(event.commit))
        return firstParent ?? head;
    const parted = await (0,_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeBase */ .wu)(await github(), event.defaultBranch, head);
    // The default branch may have moved on since the event.
    return parted === head && event.isOnDefaultBranch ? (firstParent ?? head) : parted;
}


/***/ }),

/***/ 64905:
/***/ ((__webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _base_system_young_heap_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25594);
/* harmony import */ var _end_step_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76826);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73519);



(0,_base_system_young_heap_js__WEBPACK_IMPORTED_MODULE_1__/* .boundYoungHeap */ .l)();
(0,_end_step_js__WEBPACK_IMPORTED_MODULE_2__/* .endStep */ .C)(await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .mainStep */ .U)());

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 21270:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ orWarn)
/* harmony export */ });
/* unused harmony export adviceOn */
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59341);

/**
 * Comments and deployment records only report. A token that may not write them, such as a fork's, must not fail a
 * review or stop a deploy.
 */
async function orWarn(permission, job, work) {
    try {
        return await work();
    }
    catch (error) {
        if (!(error instanceof _github_client_js__WEBPACK_IMPORTED_MODULE_0__/* .GitHubError */ .y_))
            throw error;
        job.runtime.log.warn(`${error.message}.${adviceOn(error, permission)} The job summary has the report.`);
        return undefined;
    }
}
/** A locked conversation, an address that is not allowed and a rate limit give 403 too. What a token may not see gives 404. */
function adviceOn({ status, message }, permission) {
    if (/not accessible by/i.test(message))
        return ` That needs the permission "${permission}: write", which forks never get, nor Dependabot by default.`;
    if (status === 404)
        return ' The github-token may have no access to this repository.';
    return status === 401 ? " The github-token is missing, wrong or expired; an app's token lasts one hour." : '';
}


/***/ }),

/***/ 17065:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dg: () => (/* binding */ addToSummary),
/* harmony export */   I2: () => (/* binding */ commentBody),
/* harmony export */   Iv: () => (/* binding */ publishSummary),
/* harmony export */   pn: () => (/* binding */ isTooLong)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24153);
/* harmony import */ var _pipeline_report_comment_size_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13056);
/* harmony import */ var _runner_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92788);






/** The runner drops a larger summary altogether. */
const SUMMARY_BYTES = 1_000_000;
function publishSummary(report, results, { runtime, redactor, keptFolder, outputs }) {
    outputs.setFile('summary', (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(keptFolder, 'summary.md'), redactor.redact(report()));
    outputs.set('changed', String(results.some(({ plan, outcome }) => (plan ? (0,_pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .hasChanges */ .ik)(plan) : outcome?.releases.length))));
    if (runtime.env.GITHUB_STEP_SUMMARY)
        addToSummary(redactor.redact(report(SUMMARY_BYTES)), runtime);
}
function addToSummary(text, { env, log }) {
    const summaryFile = env.GITHUB_STEP_SUMMARY;
    if (!summaryFile)
        return;
    try {
        (0,_runner_files_js__WEBPACK_IMPORTED_MODULE_4__/* .appendingTo */ .E)('GITHUB_STEP_SUMMARY', () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(summaryFile, text));
    }
    catch (error) {
        log.warn((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
    }
}
/** `heading` and `ending` hold no secret, and are left exactly as they are. */
function commentBody(report, job, heading = '', ending = '') {
    const footer = ending + footerOf(job);
    return heading + job.redactor.redact(report(roomBeside(heading + footer))) + footer;
}
/** Whether `commentBody` would have to cut the report. */
function isTooLong(report, job, heading) {
    return Buffer.byteLength(report()) > roomBeside(heading + footerOf(job));
}
function footerOf({ event }) {
    return `\n<sub>[Run and full report](${event.runUrl})</sub>\n`;
}
function roomBeside(text) {
    return _pipeline_report_comment_size_js__WEBPACK_IMPORTED_MODULE_5__/* .COMMENT_BYTES */ .G - Buffer.byteLength(text);
}


/***/ }),

/***/ 45636:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ reportReview),
/* harmony export */   N: () => (/* binding */ review)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _pipeline_gate_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50393);
/* harmony import */ var _pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24153);
/* harmony import */ var _pipeline_report_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68565);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92080);
/* harmony import */ var _comment_seal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41937);
/* harmony import */ var _execute_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10581);
/* harmony import */ var _github_comments_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49160);
/* harmony import */ var _or_warn_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(21270);
/* harmony import */ var _publish_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(17065);
/* harmony import */ var _shard_results_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(34765);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(33884);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(72126);













/** Diffs every environment, also after one has failed, and reports them together. */
async function review(task, job) {
    const results = [];
    // The step fails on a risk only after all of the review is published.
    const more = { seal: job.inputs.seal, failOnRisk: undefined, shownEnvironments: task.commandLines.map(_task_js__WEBPACK_IMPORTED_MODULE_11__/* .environmentOf */ .p) };
    for (const line of task.commandLines) {
        // The command would run the checkout's template, which is the pull request's.
        const { commentTemplate, ...options } = line.options;
        results.push(...byEnvironment(await (0,_execute_js__WEBPACK_IMPORTED_MODULE_6__/* .execute */ .g)({ ...line, options }, job, more), job));
    }
    // A run is usually cancelled because a newer one has started. It must not replace that review with "interrupted".
    if (job.runtime.signal.aborted)
        return results;
    if (task.shard === undefined)
        await reportReview(results, task, job);
    else {
        const parts = (0,_pipeline_report_markdown_js__WEBPACK_IMPORTED_MODULE_3__.reviewParts)(...toReport(results, await filesUrlOf(results, task, job)));
        (0,_publish_js__WEBPACK_IMPORTED_MODULE_9__/* .publishSummary */ .Iv)((limit) => (0,_pipeline_report_markdown_js__WEBPACK_IMPORTED_MODULE_3__.layOut)(parts, limit), results, job);
        (0,_shard_results_js__WEBPACK_IMPORTED_MODULE_10__/* .publishShardResult */ .N)('review', task.shard, results[0], job);
    }
    (0,_verdict_js__WEBPACK_IMPORTED_MODULE_12__/* .publishVerdict */ .T)(results, task, job);
    return results;
}
/** The result of the command `review` as one for each project and environment, like those of `diff`. */
function byEnvironment(whole, job) {
    const { reviews, exitCode, failure } = whole;
    if (!reviews || (failure && !reviews.some((one) => one.failure)))
        return [whole];
    return reviews.map((one) => ({
        ...one,
        isAside: !one.seal && job.inputs.seal,
        exitCode: failure && !one.failure ? _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.ok : exitCode,
    }));
}
/** Writes the summary, the outputs, the page and the comment. */
async function reportReview(results, task, job) {
    const [plans, options] = toReport(results, await filesUrlOf(results, task, job));
    const parts = (0,_pipeline_report_markdown_js__WEBPACK_IMPORTED_MODULE_3__.reviewParts)(plans, options);
    const standard = (limit) => (0,_pipeline_report_markdown_js__WEBPACK_IMPORTED_MODULE_3__.layOut)(parts, limit);
    (0,_publish_js__WEBPACK_IMPORTED_MODULE_9__/* .publishSummary */ .Iv)(standard, results, job);
    // An environment is sealed whole or not at all.
    const unsealed = new Set(results.filter(({ failure, seal, isAside }) => failure || (!seal && !isAside)).map(_pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .planTitle */ .KS));
    const seals = (0,_pipeline_gate_format_js__WEBPACK_IMPORTED_MODULE_1__/* .joinSeals */ .bn)(results.flatMap((one) => (one.seal && !unsealed.has((0,_pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .planTitle */ .KS)(one)) ? one.seal : [])));
    if (unsealed.size === 0 && (seals.length > 0 || job.inputs.seal))
        job.outputs.set('plan', (0,_pipeline_gate_format_js__WEBPACK_IMPORTED_MODULE_1__/* .sealsAsLine */ .Pe)(seals));
    const pullRequest = job.inputs.comment ? await reviewedPullRequest(task, job) : undefined;
    const publishPage = async () => (await __webpack_require__.e(/* import() */ 2971).then(__webpack_require__.bind(__webpack_require__, 92971))).publishPage(plans, options, job);
    if (pullRequest === undefined) {
        if (job.inputs.page === 'true')
            await publishPage();
        return;
    }
    const template = task.commandLines[0]?.options.commentTemplate?.toString() || job.inputs.commentTemplate;
    const custom = template ? await (await __webpack_require__.e(/* import() */ 7334).then(__webpack_require__.bind(__webpack_require__, 67334))).templatedReport(template, parts, job) : {};
    const { report = standard, fault } = custom;
    const heading = headingWith(seals, job);
    const wantsPage = job.inputs.page === 'auto' ? (0,_publish_js__WEBPACK_IMPORTED_MODULE_9__/* .isTooLong */ .pn)(report, job, heading) : job.inputs.page === 'true';
    const comment = {
        pullRequest,
        key: `review-${task.key}`,
        formerKey: task.renamed && `review-${task.renamed.key}`,
        body: (0,_publish_js__WEBPACK_IMPORTED_MODULE_9__/* .commentBody */ .I2)(report, job, heading, wantsPage ? await publishPage() : ''),
    };
    await (0,_or_warn_js__WEBPACK_IMPORTED_MODULE_8__/* .orWarn */ .w)('pull-requests', job, async () => (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_7__/* .putComment */ .j)(await job.github(), comment));
    if (fault)
        throw fault;
}
/** Lines are counted in the checkout, which for a pull request is usually its merge with the base. */
async function filesUrlOf(results, task, { event, runtime }) {
    if (!results.some(({ plan }) => plan?.releases.some(({ causes }) => causes?.length)))
        return undefined;
    const checkout = task.kind === 'report' ? undefined : await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_4__/* .checkoutOf */ .o)(task.commandLines[0]?.globals.file, runtime);
    const ofEvent = event.name === 'pull_request_target' ? event.pullRequest?.headCommit : event.commit;
    const commit = (await checkout?.commitOf('HEAD')) ?? ofEvent;
    return commit ? `${event.serverUrl}/${event.owner}/${event.repo}/blob/${commit}` : undefined;
}
function toReport(results, filesUrl) {
    const plans = results.flatMap(({ plan }) => plan ?? []);
    // A plan tells by itself of the releases that the change broke.
    const untold = results.filter(({ plan }) => !plan?.releases.some(({ notReviewed }) => notReviewed?.change === 'broken'));
    const failures = untold.flatMap((one) => (one.failure ? { environment: (0,_pipeline_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .planTitle */ .KS)(one), message: one.failure } : []));
    return [plans, { failures, filesUrl }];
}
function headingWith(seals, { event, runtime }) {
    if (seals.length === 0 || !event.pullRequest)
        return '';
    const line = (0,_comment_seal_js__WEBPACK_IMPORTED_MODULE_5__/* .sealLine */ .Cd)(seals, event.pullRequest);
    if (!line)
        runtime.log.warn('the sealed plans do not fit into one comment; review each environment in its own step');
    return line ?? '';
}
/** Under `pull_request_target` the default checkout is the base branch, and a diff of that says nothing of the change. */
async function reviewedPullRequest({ kind, commandLines }, { event, runtime }) {
    if (event.name !== 'pull_request' && event.name !== 'pull_request_target')
        return undefined;
    if (event.name === 'pull_request' || kind === 'report')
        return event.pullRequest?.number;
    const head = await (await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_4__/* .checkoutOf */ .o)(commandLines[0]?.globals.file, runtime))?.commitOf('HEAD');
    if (head !== event.commit && head !== event.pullRequest?.baseCommit)
        return event.pullRequest?.number;
    runtime.log.warn('the checkout is the base branch and not the pull request, so there is nothing to comment');
    return undefined;
}


/***/ }),

/***/ 73519:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ mainStep)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/pipeline/report/deploy-report.js
var deploy_report = __webpack_require__(92397);
// EXTERNAL MODULE: ./lib/pipeline/report/markdown-text.js
var markdown_text = __webpack_require__(14330);
// EXTERNAL MODULE: ./lib/secrets/redact/redactor.js + 1 modules
var redact_redactor = __webpack_require__(76832);
// EXTERNAL MODULE: ./lib/secrets/redact/safe-messages.js
var safe_messages = __webpack_require__(91791);
// EXTERNAL MODULE: ./lib/action/chart-cache.js + 1 modules
var chart_cache = __webpack_require__(13591);
// EXTERNAL MODULE: ./lib/action/deploy.js
var deploy = __webpack_require__(15371);
;// CONCATENATED MODULE: ./lib/action/dropped-output.js
/**
 * The runner masks each line of a secret by itself, and drops a job's output that holds a masked text. So a key stored as
 * indented JSON, whose first line is `{`, costs the job every output in JSON.
 */
function warnIfDropped(output, { env, log }) {
    const names = Object.keys(env).filter((name) => /^\s*\{[ \t\r]*\n/.test(env[name] ?? ''));
    if (names.length === 0)
        return;
    log.warn(`${names.join(', ')} holds JSON on several lines. If that is a secret, GitHub drops the job's output ${output}: store it on one line, as \`jq -c\` prints it`);
}

// EXTERNAL MODULE: ./lib/action/execute.js
var execute = __webpack_require__(10581);
;// CONCATENATED MODULE: ./lib/action/words.js

const DOUBLE = String.raw `"(?:\\.|[^"\\])*"`;
const SINGLE = `'[^']*'`;
/**
 * Splits an input at blanks outside quotes. No shell sees the text, so `$`, `*` and `;` are ordinary characters.
 * helmfile-action knows double quotes only, so its workflows may hold a bare apostrophe.
 */
function splitWords(name, text, { singleQuotes = true } = {}) {
    const quoted = singleQuotes ? `${DOUBLE}|${SINGLE}` : DOUBLE;
    const joined = text.replace(/\\\r?\n/g, ' ');
    if ((singleQuotes ? /["']/ : /"/).test(joined.replace(new RegExp(quoted, 'gs'), ''))) {
        throw new user_error/* UserError */.yo(`the input ${name} has a quote that is not closed`);
    }
    const words = joined.match(new RegExp(`(?:${quoted}|\\S)+`, 'gs')) ?? [];
    return words.map((word) => word.replace(new RegExp(quoted, 'gs'), unquote));
}
function unquote(text) {
    const inside = text.slice(1, -1);
    return text.startsWith('"') ? inside.replace(/\\(["\\])/g, '$1') : inside;
}

;// CONCATENATED MODULE: ./lib/action/inputs.js



const HELMFILE_ACTION_INPUTS = ['args', 'version', 'workdirectory', 'auto-init', 'kubeconfig-context'].map((name) => `helmfile-${name}`);
/** The one place that reads the action's inputs. */
function readInputs(env) {
    const environments = list('environment', /[\s,]+/);
    const helmfileArgs = splitWords('helmfile-args', (0,core/* getInput */.V4)('helmfile-args'), { singleQuotes: false });
    const command = splitWords('command', (0,core/* getInput */.V4)('command') || 'auto');
    // A workflow written for helmfile-action gets just what it asks for, until it turns more on.
    const isPlain = helmfileArgs.length > 0;
    if (isPlain && command[0] !== 'auto')
        throw new user_error/* UserError */.yo('the inputs command and helmfile-args cannot be combined');
    const requireReview = isOn('require-review', false);
    // The runner fills in a default only for an input that the workflow does not name at all.
    const ifNamed = (value, text, byDefault) => value === undefined || text === byDefault ? undefined : text;
    return {
        command: isPlain ? helmfileArgs : command,
        file: (0,core/* getInput */.V4)('file'),
        environments: environments.length > 0 ? [...new Set(environments)] : [''],
        selectors: list('selector', /\n/),
        workingDirectory: (0,core/* getInput */.V4)('working-directory') || (0,core/* getInput */.V4)('helmfile-workdirectory'),
        args: splitWords('args', (0,core/* getInput */.V4)('args')),
        dialect: /^v?0\./.test((0,core/* getInput */.V4)('helmfile-version')) ? 'v0' : '',
        helmVersion: (0,core/* getInput */.V4)('helm-version'),
        helmPlugins: (0,core/* getInput */.V4)('helm-plugins'),
        installsAllTools: isOn('helmfile-auto-init', false),
        standsInForHelmfile: HELMFILE_ACTION_INPUTS.some((name) => (0,core/* getInput */.V4)(name) !== ''),
        cache: choice('cache', ['true', 'false', 'all']),
        kubeconfig: (0,core/* getInput */.V4)('kubeconfig') || (0,core/* getInput */.V4)('helmfile-kubeconfig-context'),
        kubeContext: (0,core/* getInput */.V4)('kube-context'),
        githubToken: (0,core/* getInput */.V4)('github-token'),
        secretEnv: list('secret-env', /[\s,]+/),
        unreviewedEnv: list('unreviewed-env', /[\s,]+/),
        against: choice('against', isPlain ? ['cluster', 'auto', 'base'] : ['auto', 'cluster', 'base']),
        color: isOn('helm-diff-color', true),
        comment: isOn('comment', !isPlain),
        commentTemplate: (0,core/* getInput */.V4)('comment-template'),
        page: choice('page', ['auto', 'true', 'false']),
        deployment: isOn('deployment', !isPlain),
        track: isOn('track', !isPlain),
        rollback: isOn('rollback', false),
        prune: isOn('prune', false),
        upgradeCrds: isOn('upgrade-crds', false),
        checkImages: isOn('check-images', false),
        verify: (0,core/* getInput */.V4)('verify'),
        seal: requireReview || isOn('seal', command[0] === 'diff'),
        failOnRisk: (0,core/* getInput */.V4)('fail-on-risk') ? choice('fail-on-risk', ['medium', 'high']) : undefined,
        reviewed: ifNamed(env.INPUT_REVIEWED, (0,core/* getInput */.V4)('reviewed'), 'not required'),
        requireReview,
        shard: ifNamed(env.INPUT_SHARD, (0,core/* getInput */.V4)('shard'), 'all releases'),
        shards: (0,core/* getInput */.V4)('shards'),
        matrix: (0,core/* getInput */.V4)('matrix'),
        results: (0,core/* getInput */.V4)('results'),
    };
}
function isOn(name, byDefault) {
    return choice(name, byDefault ? ['true', 'false'] : ['false', 'true']) === 'true';
}
/** The first choice is the default. */
function choice(name, choices) {
    const given = (0,core/* getInput */.V4)(name);
    const chosen = given ? choices.find((one) => one === given.toLowerCase()) : choices[0];
    if (!chosen)
        throw new user_error/* UserError */.yo(`the input ${name} takes ${choices.join(', ')}, not "${given}"`);
    return chosen;
}
function list(name, separator) {
    return (0,core/* getInput */.V4)(name)
        .split(separator)
        .flatMap((item) => item.trim() || []);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/cannot-write.js
var cannot_write = __webpack_require__(88936);
// EXTERNAL MODULE: ./lib/base/system/interrupt.js
var interrupt = __webpack_require__(42864);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/system/scratch.js
var scratch = __webpack_require__(43365);
// EXTERNAL MODULE: ./lib/action/github/client.js
var client = __webpack_require__(59341);
// EXTERNAL MODULE: ./lib/action/github/event.js
var github_event = __webpack_require__(68464);
// EXTERNAL MODULE: ./lib/action/kubeconfig.js
var action_kubeconfig = __webpack_require__(85403);
// EXTERNAL MODULE: ./lib/action/runner-log.js
var runner_log = __webpack_require__(22477);
;// CONCATENATED MODULE: ./lib/action/job.js













/** Hooks and helm get neither our inputs, which hold tokens, nor the right to write the Actions cache. */
const WITHHELD = /^(INPUT_|STATE_|ACTIONS_(RUNTIME_|RESULTS_|CACHE_))/;
function openJob(inputs, sinks, env) {
    const { redactor, transcript } = sinks;
    const workspace = env.GITHUB_WORKSPACE || process.cwd();
    const cwd = (0,external_node_path_.resolve)(workspace, inputs.workingDirectory);
    if (!(0,external_node_fs_.existsSync)(cwd))
        throw new user_error/* UserError */.yo(`the working-directory ${inputs.workingDirectory} does not exist`, {
            hint: 'check the repository out first',
        });
    redactor.add(inputs.githubToken);
    const log = (0,safe_messages/* redactedLog */.n7)(transcript.recording((0,runner_log/* runnerLog */.t)(workspace, [...inputs.command, ...inputs.args].includes('--debug'))), redactor);
    const temporary = env.RUNNER_TEMP || (0,external_node_os_.tmpdir)();
    const keptFolder = (0,cannot_write/* writing */.dV)(`a folder in ${temporary}`, () => (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(temporary, 'hf-action-')));
    const passedOn = Object.fromEntries(Object.entries(env).filter(([name]) => !WITHHELD.test(name)));
    const kubeconfig = inputs.kubeconfig
        ? { KUBECONFIG: (0,action_kubeconfig/* kubeconfigPath */.l)(inputs.kubeconfig, cwd, keptFolder, redactor) }
        : {};
    const event = (0,github_event/* readEvent */.j)(env);
    const runtime = {
        cwd,
        env: { ...passedOn, ...kubeconfig },
        log,
        signal: (0,interrupt/* onInterrupt */.n)(log).signal,
        scratch: new scratch/* Scratch */.f(),
        git: { workspace, serverUrl: event.serverUrl, token: inputs.githubToken },
    };
    return {
        inputs,
        event,
        runtime,
        ...sinks,
        keptFolder,
        github: (0,once/* lazy */.R)(() => client/* GitHub */.gq.connect(inputs.githubToken, event, log, runtime.signal)),
    };
}

// EXTERNAL MODULE: ./lib/base/system/write-whole.js
var write_whole = __webpack_require__(59894);
// EXTERNAL MODULE: ./lib/action/runner-files.js
var runner_files = __webpack_require__(92788);
;// CONCATENATED MODULE: ./lib/action/outputs.js




/** The step's outputs. One that cannot be written is only noted, since GitHub must still be told what was deployed. */
class Outputs {
    #lost = new Map();
    set(name, value) {
        this.#noting(name, () => (0,runner_files/* appendingTo */.E)('GITHUB_OUTPUT', () => (0,core/* setOutput */.uH)(name, value)));
    }
    /** Writes the file, and gives its path as the output. */
    setFile(name, path, content) {
        this.#noting(name, () => {
            (0,write_whole/* writeWhole */.f)(path, content);
            this.set(name, path);
        });
    }
    /** Which outputs are missing, and why. */
    loss() {
        if (this.#lost.size === 0)
            return undefined;
        const [cause] = this.#lost.values();
        return `later steps will not get the outputs ${[...this.#lost.keys()].join(', ')}: ${(0,user_error/* messageOf */.bD)(cause)}`;
    }
    #noting(name, write) {
        try {
            write();
        }
        catch (error) {
            this.#lost.set(name, error);
        }
    }
}

// EXTERNAL MODULE: ./lib/action/publish.js
var publish = __webpack_require__(17065);
// EXTERNAL MODULE: ./lib/action/review.js
var review = __webpack_require__(45636);
// EXTERNAL MODULE: ./lib/base/system/program.js
var program = __webpack_require__(20443);
// EXTERNAL MODULE: ./lib/clients/helm/helm.js
var helm_helm = __webpack_require__(73389);
// EXTERNAL MODULE: ./lib/clients/helm/slots.js
var slots = __webpack_require__(39584);
// EXTERNAL MODULE: ./lib/clients/helm/version.js
var version = __webpack_require__(68157);
// EXTERNAL MODULE: ./lib/clients/tools/catalog.js
var catalog = __webpack_require__(84143);
// EXTERNAL MODULE: ./lib/clients/tools/tools.js + 1 modules
var tools_tools = __webpack_require__(90408);
// EXTERNAL MODULE: ./lib/commands/launcher.js
var launcher = __webpack_require__(96608);
;// CONCATENATED MODULE: ./lib/action/setup.js











/** Installs helm and its plugins, and puts `helm` and `hf` on PATH for this step and the later ones. */
async function setUpTools(job) {
    const { inputs, runtime } = job;
    const tools = new tools_tools/* Tools */.S(runtime, { install: true, githubToken: inputs.githubToken });
    const binary = await tools.require('helm', { version: inputs.helmVersion || undefined });
    const launchers = (0,external_node_path_.join)(job.keptFolder, 'bin');
    (0,launcher/* writeLauncher */.Q)(launchers, 'hf');
    if (inputs.standsInForHelmfile || (inputs.command[0] === 'setup' && !(0,program/* findProgram */.Kp)('helmfile', runtime)))
        (0,launcher/* writeLauncher */.Q)(launchers, 'helmfile');
    const folders = [launchers, ...(binary === (0,program/* findProgram */.Kp)('helm', runtime) ? [] : [(0,external_node_path_.dirname)(binary)])];
    if (inputs.installsAllTools)
        folders.push(...(await otherToolFolders(tools, runtime)));
    for (const folder of folders)
        (0,runner_files/* appendingTo */.E)('GITHUB_PATH', () => (0,core/* addPath */.fM)(folder));
    // Later steps run `hf` or `helmfile` themselves, and must reach the same cluster.
    if (inputs.kubeconfig && (inputs.standsInForHelmfile || inputs.command[0] === 'setup'))
        (0,runner_files/* appendingTo */.E)('GITHUB_ENV', () => (0,core/* exportVariable */.dN)('KUBECONFIG', runtime.env.KUBECONFIG));
    const ready = {
        ...runtime,
        env: { ...runtime.env, PATH: [...folders, runtime.env.PATH ?? runtime.env.Path].join(external_node_path_.delimiter) },
    };
    if (inputs.helmPlugins || inputs.installsAllTools) {
        const { installPlugins, installUsualPlugins } = await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(5896)]).then(__webpack_require__.bind(__webpack_require__, 5896));
        const helm = new helm_helm/* Helm */.f5(binary, await (0,version/* readHelmVersion */.Jj)(binary, ready), ready, new slots/* HelmSlots */.q());
        await installPlugins(helm, inputs.helmPlugins, tools, ready);
        if (inputs.installsAllTools)
            await installUsualPlugins(helm, tools, ready);
    }
    return { ...job, runtime: ready };
}
/** As with helmfile-action, a tool that cannot be had is only a warning: the project may never need it. */
async function otherToolFolders(tools, runtime) {
    const missing = catalog/* TOOL_NAMES */.K2.filter((name) => name !== 'helm' && !(0,program/* findProgram */.Kp)(name, runtime));
    const paths = await Promise.all(missing.map((name) => tools.require(name).catch((error) => runtime.log.warn((0,user_error/* messageOf */.bD)(error)))));
    return paths.flatMap((path) => (path ? (0,external_node_path_.dirname)(path) : []));
}

// EXTERNAL MODULE: ./lib/action/task.js + 3 modules
var task = __webpack_require__(33884);
;// CONCATENATED MODULE: ./lib/action/transcript.js
/** Keeps what the command printed and logged, secrets already hidden, for the outputs of helmfile-action. */
class Transcript {
    #stdout = '';
    #stderr = '';
    printed(text) {
        this.#stdout += text;
    }
    recording(log) {
        const recorded = (level) => (message, origin) => {
            this.#stderr += `${message}\n`;
            log[level](message, origin);
        };
        return { ...log, info: recorded('info'), warn: recorded('warn'), error: recorded('error') };
    }
    publish(exitCode, outputs) {
        outputs.set('exit-code', String(exitCode));
        outputs.set('helmfile-stdout', this.#stdout);
        outputs.set('helmfile-stderr', this.#stderr);
    }
}

;// CONCATENATED MODULE: ./lib/action/run.js



















/** Gives the step's exit code. */
async function mainStep() {
    const redactor = new redact_redactor/* Redactor */.p(core/* setSecret */.Pq);
    const transcript = new Transcript();
    const outputs = new Outputs();
    const log = (0,runner_log/* runnerLog */.t)(process.cwd(), false);
    const exitCode = await runJob({ redactor, transcript, outputs }).catch((error) => {
        const origin = error instanceof user_error/* UserError */.yo ? error.origin : undefined;
        transcript.recording(log).error((0,safe_messages/* describeSafely */.s4)(error, process.cwd(), redactor), origin);
        return error instanceof user_error/* UserError */.yo ? error.exitCode : user_error/* ExitCode */.yU.failed;
    });
    transcript.publish(exitCode, outputs);
    // The code `changed` only says that there are changes.
    const hasSucceeded = exitCode === user_error/* ExitCode */.yU.ok || exitCode === user_error/* ExitCode */.yU.changed;
    const loss = outputs.loss();
    if (loss)
        log.error(hasSucceeded ? `the command succeeded, but ${loss}` : loss);
    if (!hasSucceeded)
        return exitCode;
    // A later step would take a missing `changed` for "no changes".
    return loss ? user_error/* ExitCode */.yU.failed : user_error/* ExitCode */.yU.ok;
}
async function runJob(sinks) {
    const opened = openJob(readInputs(process.env), sinks, process.env);
    process.on('exit', () => opened.runtime.scratch.remove());
    // A report needs neither helm nor charts.
    const isReport = opened.inputs.command[0] === 'report';
    const job = isReport ? opened : await setUpTools(opened);
    if (!isReport)
        await (0,chart_cache/* restoreCharts */.q)(job);
    if (job.inputs.command[0] === 'setup')
        return user_error/* ExitCode */.yU.ok;
    const results = await perform(await (0,task/* taskOf */.X)(job), job);
    const worst = results.find(({ failure }) => failure) ?? results.find(({ exitCode }) => exitCode !== user_error/* ExitCode */.yU.ok);
    return worst?.exitCode ?? user_error/* ExitCode */.yU.ok;
}
async function perform(task, job) {
    if (task.kind === 'review')
        return (0,review/* review */.N)(task, job);
    if (task.kind === 'deploy')
        return (0,deploy/* deploy */.g)(task, job);
    if (task.kind === 'report')
        return (await __webpack_require__.e(/* import() */ 4574).then(__webpack_require__.bind(__webpack_require__, 64574))).reportShards(task, job);
    const results = [];
    for (const commandLine of task.commandLines) {
        if (!results.some(({ failure }) => failure))
            results.push(await (0,execute/* execute */.g)(commandLine, job));
    }
    const summary = results.flatMap(summaryOf).join('\n');
    if (summary)
        (0,publish/* publishSummary */.Iv)((limit) => (limit ? (0,markdown_text/* cutToBytes */.zP)(summary, limit) : summary), results, job);
    const matrix = results[0]?.matrix;
    if (matrix) {
        warnIfDropped('matrix', job.runtime);
        job.outputs.set('matrix', JSON.stringify(matrix));
        job.outputs.set('changed', String(matrix.include.length > 0));
    }
    return results;
}
/** What the command wrote for the summary, and how its releases fared if it rolled any back. */
function summaryOf(result) {
    const wentBack = result.outcome?.releases.some(({ action }) => action === 'rollback');
    return [result.summary ?? [], wentBack ? (0,deploy_report/* markdownDeploy */.D)([result], { notTried: [] }) : []].flat();
}


/***/ }),

/***/ 34765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ publishShardResult),
/* harmony export */   j: () => (/* binding */ readShardResults)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24807);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11455);
/* harmony import */ var _manifest_json_in_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89555);





const VERSION = 1;
const FILE_NAME = /(^|[\\/])hf-(review|deploy)-[\da-f]+\.json$/;
/** Writes the file, and gives its path as the output `result`. */
function publishShardResult(kind, shard, given, job) {
    const { seal, plan, ...rest } = given;
    // The step that reads it knows none of this job's secrets, and no mask covers an artifact.
    const result = { ...redacted({ ...rest, plan: plan && withoutSuppressed(plan) }, job.redactor), seal };
    const content = { version: VERSION, kind, commit: job.event.commit, shard, result };
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(job.keptFolder, `hf-${kind}-${(0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(shard).slice(0, 16)}.json`);
    job.outputs.setFile('result', path, JSON.stringify(content));
}
/** Those of this commit, at any depth. One that cannot be used is left out, and so counts as missing. */
function readShardResults(folder, { event, runtime }) {
    const paths = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: 'utf8' }) : [];
    return paths
        .filter((path) => FILE_NAME.test(path))
        .flatMap((path) => {
        const data = (0,_manifest_json_in_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonIn */ .Y)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), 'utf8'));
        const isSound = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(data, 'version') === VERSION && typeof (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(data, 'result', 'exitCode') === 'number';
        if (isSound && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(data, 'commit') === event.commit)
            return data;
        runtime.log.warn(`${path} is ${isSound ? 'of another commit' : 'damaged, or of another version of the action'}`);
        return [];
    });
}
function redacted(data, redactor) {
    const hide = (_key, value) => {
        if (typeof value === 'string')
            return redactor.redact(value);
        return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(value)
            ? Object.fromEntries(Object.entries(value).map(([key, item]) => [redactor.redact(key), item]))
            : value;
    };
    return JSON.parse(JSON.stringify(data, hide));
}
/** What the helmfile keeps out of a review stays out of the artifact too. */
function withoutSuppressed(plan) {
    const shown = ({ changes, suppressed, view }) => changes.map((change) => suppressed || view?.hiddenKinds.includes(change.kind)
        ? { ...change, before: undefined, after: undefined, random: [] }
        : change);
    return { ...plan, releases: plan.releases.map((release) => ({ ...release, changes: shown(release) })) };
}


/***/ }),

/***/ 33884:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ environmentOf),
  X: () => (/* binding */ taskOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/cli/command-line/parse.js
var parse = __webpack_require__(59070);
// EXTERNAL MODULE: ./lib/clients/helm/arguments.js
var helm_arguments = __webpack_require__(82273);
// EXTERNAL MODULE: ./lib/clients/helm/extra-arguments.js
var extra_arguments = __webpack_require__(62682);
// EXTERNAL MODULE: ./lib/clients/helm/settings.js
var settings = __webpack_require__(25896);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/loading/discover.js
var discover = __webpack_require__(383);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/other-name.js
var other_name = __webpack_require__(86875);
// EXTERNAL MODULE: ./lib/action/checkout.js
var checkout = __webpack_require__(92080);
// EXTERNAL MODULE: ./lib/clients/cluster/clusters.js + 1 modules
var clusters = __webpack_require__(62232);
// EXTERNAL MODULE: ./lib/action/github/base-commit.js
var base_commit = __webpack_require__(99557);
;// CONCATENATED MODULE: ./lib/action/comparison.js



/**
 * The options that say what a diff compares with, unless its command line does. With `marksWaiting`, a live diff of a
 * pull request also gets the base.
 */
async function comparisonFor({ options, globals }, checkout, job, { marksWaiting = true } = {}) {
    const { inputs, runtime, event } = job;
    if (options.against || options.base || options.drift)
        return {};
    const isLive = inputs.against === 'cluster' ||
        (inputs.against === 'auto' && new clusters.Clusters(runtime, globals.kubeconfig).isConfigured());
    if (isLive && !(event.pullRequest && marksWaiting))
        return {};
    if (isLive)
        return baseOfLiveDiff(checkout, job);
    const repository = await checkout();
    if (!repository)
        throw new user_error/* UserError */.yo('there is no cluster and no git checkout to compare with', {
            hint: 'run actions/checkout first',
        });
    return { against: await baseOf(repository, job) };
}
/**
 * A live diff uses the base only to mark what was already waiting, so the review goes on if the base cannot be found.
 */
async function baseOfLiveDiff(checkout, job) {
    try {
        const repository = await checkout();
        return repository ? { base: await baseOf(repository, job) } : {};
    }
    catch (error) {
        job.runtime.log.warn(`cannot get the base commit, so changes already waiting there are not marked: ${(0,user_error/* messageOf */.bD)(error)}`);
        return {};
    }
}
function baseOf(repository, { event, github }) {
    return (0,base_commit/* fetchBaseCommit */.x)({ repository, event, github });
}

// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 1 modules
var exec = __webpack_require__(41955);
;// CONCATENATED MODULE: ./lib/action/github/ask-git.js


/**
 * Git's answer to a short question about the checkout. `@actions/exec` cannot end a child, so a call that may reach
 * the network belongs to `Repository.git`, which has a timeout.
 */
async function askGit(repository, args) {
    const { exitCode, stdout, stderr } = await (0,exec/* getExecOutput */.H)('git', [...args], {
        cwd: repository.root,
        // Its default is the step's own environment, which holds the inputs and their tokens.
        env: repository.env,
        // It would echo the command line and the output past the redactor, and the runner obeys a line that starts with `::`.
        silent: true,
        ignoreReturnCode: true,
    });
    if (exitCode === 0)
        return stdout.trim();
    throw new user_error/* UserError */.yo(`git failed with exit code ${exitCode}: ${stderr.trim() || stdout.trim()}`);
}

// EXTERNAL MODULE: ./lib/action/github/event.js
var github_event = __webpack_require__(68464);
;// CONCATENATED MODULE: ./lib/action/github/fork-guard.js




/** These give a job the repository's secrets whoever caused them. */
const PRIVILEGED_EVENTS = ['pull_request_target', 'issue_comment', 'workflow_run'];
/**
 * A helmfile is a program, so loading a fork's under such an event would hand its author the secrets. When a fork
 * caused the run, only an unchanged checkout of the repository's own commit may load.
 */
async function refuseForkCode(event, code, github) {
    if (!PRIVILEGED_EVENTS.includes(event.name))
        return;
    if (!code.namesRevision && (await isOwnCode(await code.repository(), event)))
        return;
    if (!(await concernsFork(event, github)))
        return;
    throw new user_error/* UserError */.yo(`refusing to load a fork's helmfile under ${event.name}: its hooks would run with this repository's secrets`, {
        hint: 'review forks under pull_request, which gets no secrets',
    });
}
async function isOwnCode(repository, event) {
    const head = await repository?.commitOf('HEAD');
    if (!repository || !head || ![event.commit, event.pullRequest?.baseCommit].includes(head))
        return false;
    // Looking for renames reads files' contents, which a partial clone would fetch.
    return (await askGit(repository, ['status', '--porcelain', '--no-renames'])) === '';
}
async function concernsFork(event, github) {
    const repository = `${event.owner}/${event.repo}`;
    if (event.name === 'pull_request_target')
        return event.pullRequest?.isFromFork ?? true;
    if (event.name === 'workflow_run') {
        return ((0,json/* textAt */.$6)(event.payload, 'workflow_run', 'head_repository', 'full_name').toLowerCase() !== repository.toLowerCase());
    }
    if (!(0,json/* textAt */.$6)(event.payload, 'issue', 'pull_request', 'url'))
        return false;
    const client = await github();
    const { data } = await client.attempt('read the pull request', () => client.api.rest.pulls.get({ ...client.repo, pull_number: Number((0,json/* textAt */.$6)(event.payload, 'issue', 'number')) }));
    return (0,github_event/* pullRequestIn */.U)(data, repository)?.isFromFork ?? true;
}

;// CONCATENATED MODULE: ./lib/action/task.js













const KINDS = {
    diff: 'review',
    review: 'review',
    apply: 'deploy',
    sync: 'deploy',
    matrix: 'matrix',
};
function environmentOf({ globals }) {
    return globals.environment || 'default';
}
/** Nothing deploys by surprise: only a push to the default branch does. */
function commandFor(event) {
    if (event.name === 'push' && event.isOnDefaultBranch)
        return ['apply'];
    return event.name === 'schedule' ? ['diff', '--drift'] : ['diff'];
}
async function taskOf(job) {
    const parsed = commandLinesOf(job);
    const first = parsed[0];
    const common = { ...namesOf(parsed, job), isDryRun: asksForDryRun(first) };
    if (job.inputs.command[0] === 'report')
        return { kind: 'report', commandLines: parsed, ...common, shard: undefined };
    const repository = (0,once/* lazy */.R)(() => (0,checkout/* checkoutOf */.o)(first.globals.file, job.runtime));
    await refuseForkCode(job.event, { repository, namesRevision: Boolean(first.options.against || first.options.base) }, job.github);
    const name = first.globals.help || first.globals.version ? 'help' : first.command?.name;
    const kind = KINDS[name ?? ''] ?? 'other';
    const defaults = await defaultsFor(kind, first, repository, job);
    // A fork would choose the hosts that the runner asks, so not even `args` turns the check on for one.
    const forFork = job.event.pullRequest?.isFromFork ? { checkImages: false } : {};
    const commandLines = parsed.map((line) => ({ ...line, options: { ...defaults, ...line.options, ...forFork } }));
    const shard = commandLines[0]?.options.shard?.toString();
    if (shard !== undefined && parsed.length > 1)
        throw new user_error/* UserError */.yo('a shard is of one environment: give that one alone');
    if (isWideReview(commandLines, job))
        return { kind, commandLines: [asOneReview(commandLines, job)], ...common, shard };
    if (name === 'overview')
        return { kind, commandLines: [sideBySide(commandLines)], ...common, shard };
    return { kind, commandLines: kind === 'matrix' ? [forAll(commandLines)] : commandLines, ...common, shard };
}
/** The inputs as `hf` would be given them, once for each environment. */
function commandLinesOf({ inputs, event, runtime }) {
    const [name] = inputs.command;
    // A report takes the flags of its shards, which say whose comment and deployments these are.
    const implied = name === 'auto' ? commandFor(event) : name === 'report' ? ['diff'] : undefined;
    const words = [
        ...(0,helm_arguments/* option */.uK)('--file', inputs.file),
        ...(0,helm_arguments/* repeated */.ZD)('--selector', inputs.selectors),
        ...(0,helm_arguments/* option */.uK)('--dialect', inputs.dialect),
        ...(0,helm_arguments/* option */.uK)('--kube-context', inputs.kubeContext),
        ...(0,helm_arguments/* repeated */.ZD)('--secret-env', inputs.secretEnv),
        ...(0,helm_arguments/* repeated */.ZD)('--unreviewed-env', inputs.unreviewedEnv),
        ...(implied ?? inputs.command),
        ...(0,helm_arguments/* option */.uK)('--shards', name === 'matrix' ? inputs.shards : ''),
        ...inputs.args,
    ];
    const siblings = implied ? ['diff', 'apply'] : [];
    return inputs.environments.map((environment) => (0,parse/* parseCommandLine */.D)([...(0,helm_arguments/* option */.uK)('--environment', environment), ...words], runtime.env, siblings));
}
function asksForDryRun({ options: { args, syncArgs } }) {
    return (0,settings/* isDryRun */.vG)({ args: (0,extra_arguments/* parseExtraFlags */.bL)(args?.toString()), syncArgs: (0,extra_arguments/* parseExtraFlags */.bL)(syncArgs?.toString()) });
}
function namesOf(lines, { inputs, runtime }) {
    const { file, selectors, namespace, kubeContext } = lines[0].globals;
    const named = (parts) => (0,digest/* digestOf */.ol)(parts.map((part) => part || null)).slice(0, 16);
    const environments = lines.map(({ globals }) => globals.environment);
    const namesWith = (path) => ({
        key: named([inputs.workingDirectory, path, environments, selectors, namespace, kubeContext]),
        project: named([external_node_path_.posix.join(inputs.workingDirectory, path ?? '', '/.'), selectors, namespace, kubeContext]),
    });
    const mayBeRenamed = file && (0,other_name/* otherNameOf */.$G)((0,external_node_path_.resolve)(runtime.cwd, file));
    return { ...namesWith(file), renamed: mayBeRenamed ? namesWith((0,other_name/* toggleTemplateSuffix */.ub)(file)) : undefined };
}
async function defaultsFor(kind, line, checkout, job) {
    const { track, rollback, prune, verify, shard, reviewed, requireReview } = job.inputs;
    const inShard = shard === undefined ? {} : { shard };
    const crds = job.inputs.upgradeCrds ? { upgradeCrds: true } : undefined;
    const images = job.inputs.checkImages ? { checkImages: true } : undefined;
    if (kind === 'deploy')
        return { track, rollback, prune, verify, ...crds, ...images, ...inShard };
    if (kind === 'review') {
        const isOffline = line.command?.name === 'review';
        if (isOffline && shard !== undefined)
            throw new user_error/* UserError */.yo('the input shard does not work with review');
        const comparison = await comparisonFor(line, checkout, isOffline ? { ...job, inputs: { ...job.inputs, against: 'base' } } : job);
        return {
            prune,
            verify,
            ...crds,
            ...images,
            ...inShard,
            ...comparison,
            preflight: !comparison.against && !line.options.against,
        };
    }
    if (kind === 'matrix') {
        const { against } = await comparisonFor(line, checkout, job, { marksWaiting: false });
        return { prune, verify, ...crds, ...(against && { against }) };
    }
    if (reviewed !== undefined || requireReview || shard !== undefined) {
        throw new user_error/* UserError */.yo(`the inputs reviewed, require-review and shard do not work with ${line.command?.name ?? 'help'}`);
    }
    return {};
}
/** Whether the step has to find its projects or its environments. Only a comparison with the base ever does. */
function isWideReview(lines, { inputs, runtime }) {
    const { command, globals, options } = lines[0];
    if (command?.name === 'review')
        return true;
    if (inputs.command[0] !== 'auto' || command?.name !== 'diff' || !options.against)
        return false;
    if (['shard', 'planFile', 'drift', 'preflight'].some((flag) => (options[flag] ?? false) !== false))
        return false;
    return !globals.environment || !(globals.file || (0,discover/* defaultNameIn */.Kv)(runtime.cwd));
}
/** One review has all the environments. Asked for by name, it looks everywhere, as it does in a terminal. */
function asOneReview(lines, { inputs }) {
    const first = lines[0];
    const named = first.globals.environment ? { environments: lines.map(environmentOf) } : undefined;
    const staysInFolder = inputs.command[0] === 'auto' || inputs.workingDirectory !== '';
    return { ...first, command: (0,parse/* commandNamed */.v)(['review']), options: { ...first.options, ...named, staysInFolder } };
}
/** One matrix has the shards of every environment. */
function forAll(lines) {
    const first = lines[0];
    return first.operands.length > 0 ? first : { ...first, operands: lines.map(environmentOf) };
}
/** One overview has a column for every environment. */
function sideBySide(lines) {
    const first = lines[0];
    if (lines.length === 1)
        return first;
    return { ...first, globals: { ...first.globals, environment: lines.map(environmentOf).join(',') } };
}


/***/ }),

/***/ 72126:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ publishVerdict)
});

// EXTERNAL MODULE: ./lib/pipeline/plan/risks/level.js
var level = __webpack_require__(54761);
// EXTERNAL MODULE: ./lib/manifest/fields.js
var manifest_fields = __webpack_require__(88432);
// EXTERNAL MODULE: ./lib/manifest/versions.js
var versions = __webpack_require__(78104);
// EXTERNAL MODULE: ./lib/secrets/redact/spans.js
var spans = __webpack_require__(32318);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan_plan = __webpack_require__(24153);
;// CONCATENATED MODULE: ./lib/pipeline/plan/routine/routine.js




/**
 * Why a change is not routine, or undefined if it is: it moves tags or digests of the same images, and version labels,
 * and nothing else. `plans` are all those of the review. Whatever is not known counts against it.
 */
function whyNotRoutine(plans) {
    const releases = plans.flatMap((plan) => plan.releases);
    const audited = plans.filter(({ audit }) => audit);
    const read = new Set(plans.flatMap(({ audit }) => audit?.read ?? []));
    const unread = plans.flatMap(({ audit }) => audit?.changed ?? []).filter((file) => !read.has(file));
    const unshown = plans.flatMap(({ project, alsoTouches = [] }) => alsoTouches.filter((name) => !audited.some((other) => other.project === project && other.environment === name)));
    const reasons = [
        ...releases.flatMap((release) => {
            const fault = faultOf(release);
            return fault ? `${release.name} ${fault}` : [];
        }),
        ...plans.flatMap((plan) => plan.audit?.findings ?? (needsAudit(plan) ? `${(0,plan_plan/* planTitle */.KS)(plan)} was not compared with a base` : [])),
        ...unshown.map((name) => `it may touch ${name}, which the review does not show`),
        ...unread.map((file) => `${file} changed, and the review does not show what that does`),
    ];
    return reasons[0] ?? (releases.some((one) => (0,plan_plan/* isChanged */.Hq)(one) && !one.waiting) ? undefined : 'it changes no release');
}
/** `review` compares no environment that the change leaves alone, and a matrix has no shard for one. */
function needsAudit({ comparison, releases, doesNotLoad }) {
    return Boolean(doesNotLoad) || releases.some(plan_plan/* isChanged */.Hq) || (comparison.kind !== 'revision' && releases.length > 0);
}
function faultOf(release) {
    const { action, reason, changes, risks, notReviewed, suppressed, unchecked, view } = release;
    if (notReviewed || unchecked?.length || release.unseenApis)
        return 'was not fully reviewed';
    if (risks?.length)
        return 'has a risk';
    if (release.upgrade)
        return 'has a new chart with changes of its own';
    if (action === 'none')
        return undefined;
    if (suppressed || changes.some(({ kind }) => view?.hiddenKinds.includes(kind)))
        return 'has a diff that is not shown';
    const isBump = action === 'upgrade' && !reason && changes.length > 0 && changes.every(movesOnlyVersions);
    return isBump ? undefined : 'changes more than image tags and version labels';
}
function movesOnlyVersions({ change, before, after, random, drift, takenFrom }) {
    if (change !== 'modify' || drift || takenFrom !== undefined || random.length > 0)
        return false;
    const fields = (0,manifest_fields/* fieldChanges */.wV)(before, after);
    return (fields.length > 0 &&
        fields.every((field) => {
            if (`${field.before}${field.after}`.includes(spans/* MASK */.v5))
                return false;
            const [from, to] = (0,versions/* imagesOf */.I)(field) ?? [];
            return from ? from.repository === to?.repository : (0,versions/* isVersionLabel */.P)(field);
        }));
}

;// CONCATENATED MODULE: ./lib/action/verdict.js


/**
 * Sets the outputs `risk` and `routine`, and throws under `fail-on-risk`. Call it once the review is published, which a
 * risk must not prevent.
 */
function publishVerdict(results, { commandLines, shard }, job) {
    const plans = results.flatMap(({ plan }) => plan ?? []);
    const hasFailed = results.some(({ failure }) => failure);
    const partial = hasFailed ? 'the review failed' : shard === undefined ? undefined : 'a shard sees only part of it';
    const reason = partial ?? whyNotRoutine(plans);
    job.outputs.set('risk', hasFailed ? 'high' : (0,level/* riskLevelOf */.P)(plans));
    job.outputs.set('routine', String(reason === undefined));
    if (reason)
        job.runtime.log.debug(`The change is not routine: ${job.redactor.redactMessage(reason)}`);
    if (!hasFailed)
        (0,level/* failOnRisk */.F)(plans, commandLines[0]?.options.failOnRisk?.toString() ?? job.inputs.failOnRisk);
}


/***/ }),

/***/ 5517:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hk: () => (/* binding */ Captured),
/* harmony export */   eU: () => (/* binding */ TAIL_CHARACTERS),
/* harmony export */   fx: () => (/* binding */ WHOLE_CHARACTERS),
/* harmony export */   zP: () => (/* binding */ endOfFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

/** The limit for a stream that is only shown, such as standard error. */
const TAIL_CHARACTERS = 8 * 2 ** 20;
/** The limit for a stream that is read as data, such as a render. */
const WHOLE_CHARACTERS = 256 * 2 ** 20;
const CUT_NOTE = '[earlier output left out]\n';
/** Drops the first, partial line of a text that was cut, since the redactor would not recognise half of a secret. */
function fromWholeLine(end) {
    return CUT_NOTE + end.slice(end.indexOf('\n') + 1 || end.length);
}
/** What a program prints on one stream. Past `most` characters, only the end is kept. */
class Captured {
    #most;
    #chunks = [];
    #length = 0;
    #isCut = false;
    constructor(most) {
        this.#most = most;
    }
    get isCut() {
        return this.#isCut;
    }
    add(text) {
        this.#chunks.push(text);
        this.#length += text.length;
        while (this.#length > this.#most) {
            this.#length -= this.#chunks.shift()?.length ?? 0;
            this.#isCut = true;
        }
    }
    text() {
        const text = this.#chunks.join('');
        return this.#isCut ? fromWholeLine(text) : text;
    }
}
/** The end of a file that a program printed into, cut as `Captured` cuts a stream. */
function endOfFile(path) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file);
        const end = Buffer.alloc(Math.min(size, TAIL_CHARACTERS));
        const text = end.toString('utf8', 0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, end, 0, end.length, size - end.length));
        return size > end.length ? fromWholeLine(text) : text;
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}


/***/ }),

/***/ 20443:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* reexport safe */ _launch_js__WEBPACK_IMPORTED_MODULE_5__.K),
/* harmony export */   ci: () => (/* binding */ programOutput),
/* harmony export */   mB: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18553);
/* harmony import */ var _captured_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5517);
/* harmony import */ var _launch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3656);
/* harmony import */ var _runtime_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35939);








/** How long an interrupted program may take to tidy up before it is killed. */
const GRACE_MS = 60_000;
/** The same for a program that has exceeded its time or output limit. */
const SHORT_GRACE_MS = 5000;
/** Runs a program without a shell. Only a program that cannot be started, or passes a limit, is an error. */
async function runProgram(command, args, options) {
    const { cwd, env, input, signal, timeoutMs, watchdog, onOutput } = options;
    signal?.throwIfAborted();
    const launch = (0,_launch_js__WEBPACK_IMPORTED_MODULE_5__/* .launchOf */ .v)(command, args, options);
    const stdin = options.sharesInput ? 'inherit' : 'pipe';
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(launch.command, launch.args, { cwd, env, ...launch.options, stdio: [stdin, 'pipe', 'pipe'] });
    const ended = new AbortController();
    let fault;
    const giveUp = (reason, graceMs = SHORT_GRACE_MS) => {
        if (fault || ended.signal.aborted)
            return;
        fault = reason;
        terminate(child, graceMs);
    };
    const refuse = (problem) => giveUp(new _errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(command)} ${problem}`));
    const stdout = new _captured_js__WEBPACK_IMPORTED_MODULE_4__/* .Captured */ .Hk(options.isLog ? _captured_js__WEBPACK_IMPORTED_MODULE_4__/* .TAIL_CHARACTERS */ .eU : _captured_js__WEBPACK_IMPORTED_MODULE_4__/* .WHOLE_CHARACTERS */ .fx);
    const stderr = new _captured_js__WEBPACK_IMPORTED_MODULE_4__/* .Captured */ .Hk(_captured_js__WEBPACK_IMPORTED_MODULE_4__/* .TAIL_CHARACTERS */ .eU);
    const capture = (into) => (text) => {
        into.add(text);
        onOutput?.(text, into === stdout ? 'stdout' : 'stderr');
        if (stdout.isCut && !options.isLog)
            refuse(`prints more than the limit of ${_captured_js__WEBPACK_IMPORTED_MODULE_4__/* .WHOLE_CHARACTERS */ .fx / 2 ** 20} MiB`);
    };
    child.stdout?.setEncoding('utf8').on('data', capture(stdout));
    child.stderr?.setEncoding('utf8').on('data', capture(stderr));
    // A program may exit without reading its input; its exit code tells the rest.
    child.stdin?.on('error', () => { }).end(input);
    const interrupt = () => {
        child.kill((0,_runtime_js__WEBPACK_IMPORTED_MODULE_6__/* .isWindows */ .u)(options) ? 'SIGKILL' : 'SIGINT');
        if (!options.neverKill)
            setTimeout(() => child.kill('SIGKILL'), GRACE_MS).unref();
    };
    signal?.addEventListener('abort', interrupt, { once: true });
    const timer = timeoutMs ? setTimeout(refuse, timeoutMs, `did not finish within ${timeoutMs / 1000} s`) : undefined;
    watchdog?.watch(ended.signal).catch((reason) => giveUp(reason, watchdog.graceMs));
    try {
        const [code] = await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, 'close').catch((error) => Promise.reject(cannotStart(command, error)));
        if (fault)
            throw fault;
        return { exitCode: code ?? -1, stdout: stdout.text(), stderr: stderr.text() };
    }
    finally {
        clearTimeout(timer);
        signal?.removeEventListener('abort', interrupt);
        ended.abort();
    }
}
/** Asks first, then kills. */
function terminate(child, graceMs) {
    // Its own children, such as git's ssh, may hold the pipes open.
    const closePipes = () => {
        for (const stream of [child.stdout, child.stderr])
            stream?.destroy();
    };
    if (!child.kill('SIGTERM'))
        closePipes();
    child.once('exit', closePipes);
    setTimeout(() => child.kill('SIGKILL'), graceMs).unref();
}
/** Like `runProgram`, but gives standard output, and fails with the program's own words on a non-zero exit. */
async function programOutput(command, args, options) {
    const { exitCode, stdout, stderr } = await runProgram(command, args, options);
    if (exitCode === 0)
        return stdout;
    options.signal?.throwIfAborted();
    throw new _errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${command} failed with exit code ${exitCode}: ${stderr.trim() || stdout.trim()}`);
}
function cannotStart(command, cause) {
    const reason = (0,_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(cause) === 'ENOENT' ? 'it was not found' : cause.message;
    return new _errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`cannot run ${command}: ${reason}`, { cause });
}


/***/ }),

/***/ 43365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Scratch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88936);
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71646);





/** An owner-only folder outside the checkout for one run's temporary files. It is made on first use. */
class Scratch {
    #parent;
    #root;
    #count = 0;
    constructor(parent = (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()) {
        this.#parent = parent;
    }
    /** A new, empty folder. */
    folder(label) {
        return this.#make(label, (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(path, { mode: 0o700 }));
    }
    /** A new file, whose name ends in `label`. */
    file(label, content) {
        return this.#make(label, (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, content, { mode: 0o600 }));
    }
    /** Synchronous, so that it can run while the process exits. */
    remove() {
        if (this.#root)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.#root, { recursive: true, force: true });
        this.#root = undefined;
    }
    #make(label, create) {
        try {
            const path = this.#newPath(label);
            create(path);
            return path;
        }
        catch (error) {
            throw (0,_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__/* .cannotWrite */ .zz)(`a temporary file in ${this.#parent}`, error, 'HELMFILE_TEMPDIR names another folder');
        }
    }
    #newPath(label) {
        if (!this.#root) {
            (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(this.#parent);
            this.#root = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#parent, 'hf-')));
        }
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#root, `${++this.#count}-${label.replace(/[^\w.-]/g, '_')}`);
    }
}


/***/ }),

/***/ 25594:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ boundYoungHeap)
/* harmony export */ });
const MAX_BYTES = 32 * 2 ** 20;
const CHECK_MS = 250;
/**
 * Stops V8's space for new objects from growing to 128 MB, as it does while large manifests are parsed. Its limit can be
 * set only when Node starts, which is not in our hands. The rate of growth can be set later, but any new flag makes the
 * cached code stale, so only a run that has got this far sets it. This is for a process of our own, never the library.
 */
function boundYoungHeap() {
    const timer = setInterval(async () => {
        const v8 = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 78877, 19));
        const young = v8.getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
        if ((young?.space_size ?? 0) < MAX_BYTES)
            return;
        clearInterval(timer);
        v8.setFlagsFromString('--semi-space-growth-factor=1');
        v8.setFlagsFromString('--heap-growing-percent=50');
    }, CHECK_MS).unref();
}


/***/ }),

/***/ 62232:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Clusters: () => (/* binding */ Clusters),
  NoClusterError: () => (/* binding */ NoClusterError)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/clients/cluster/connection.js + 1 modules
var connection = __webpack_require__(63053);
// EXTERNAL MODULE: ./lib/clients/cluster/kubeconfig.js
var cluster_kubeconfig = __webpack_require__(88294);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/clients/cluster/kubeconfig-copy.js
var kubeconfig_copy = __webpack_require__(49358);
// EXTERNAL MODULE: ./lib/clients/cluster/kubeconfig-files.js
var kubeconfig_files = __webpack_require__(25556);
;// CONCATENATED MODULE: ./lib/clients/cluster/pin.js







/**
 * Holds helm and our own client to one cluster, whatever happens to the kubeconfig afterwards.
 *
 * Helm reads the kubeconfig several times in one upgrade, and the first file that has an entry wins. So a small file
 * with the context and its cluster goes in front of the user's. It has no credentials: those stay in the user's file,
 * where a hook or helm itself may renew them. Only once that file has lost the context, or sends it elsewhere, does helm
 * get a copy with the credentials that it had.
 */
class Pin {
    /** Empty where no kubeconfig is involved, as in a pod. */
    context;
    #kubeconfig;
    #connection;
    #runtime;
    #parsed = new once/* Once */.a();
    #written = new once/* Once */.a();
    constructor(context, kubeconfig, connection, runtime) {
        this.context = context;
        this.#kubeconfig = kubeconfig;
        this.#connection = connection;
        this.#runtime = runtime;
    }
    /** The variables that send helm to this cluster. Call it for each helm call, since the kubeconfig may change. */
    helmVariables() {
        const live = this.#live();
        const entries = (0,kubeconfig_copy/* onlyContext */.gw)(live ?? this.#kubeconfig, this.context, this.#connection.defaultNamespace);
        const text = (0,kubeconfig_copy/* kubeconfigText */.F)(live ? { ...entries, users: [] } : entries);
        const path = this.#written.get(text, () => this.#runtime.scratch.file('kubeconfig', text));
        return { KUBECONFIG: [path, ...(live?.paths ?? [])].join(external_node_path_.delimiter) };
    }
    /** The newest credentials for this cluster. */
    identity() {
        const kubeconfig = this.#live();
        const renewed = kubeconfig && (0,connection/* resolveConnection */.X)({ ...this.#runtime, kubeconfig }, this.context);
        return (renewed ?? this.#connection).identity;
    }
    /** The kubeconfig as it is now, if the context still leads to the same server. */
    #live() {
        if (!this.context)
            return undefined;
        try {
            const files = (0,kubeconfig_files/* readKubeconfigFiles */.h)({
                ...this.#runtime,
                env: { KUBECONFIG: this.#kubeconfig.paths.join(external_node_path_.delimiter) },
            });
            const live = this.#parsed.get(files.digest, () => (0,cluster_kubeconfig/* parseKubeconfig */.D)(files));
            const hasContext = live.contexts.some(({ name }) => name === this.context);
            return hasContext && (0,kubeconfig_copy/* serverOf */.FN)(live, this.context) === (0,kubeconfig_copy/* serverOf */.FN)(this.#kubeconfig, this.context) ? live : undefined;
        }
        catch (error) {
            // A hook may be half way through writing it.
            if (error instanceof user_error/* UserError */.yo)
                return undefined;
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ./lib/clients/cluster/clusters.js





/** A class of its own so that the action, which has inputs instead of flags, can replace the hint. */
class NoClusterError extends user_error/* UserError */.yo {
}
/** The clusters of one kubeconfig: for each context, the one that helm would reach. */
class Clusters {
    #runtime;
    #kubeconfig;
    #timeouts;
    #byContext = new once/* Once */.a();
    #opened = [];
    /** `kubeconfig` is the `--kubeconfig` flag, or files that were read already. Nothing is read until it is needed. */
    constructor(runtime, kubeconfig, timeouts = {}) {
        this.#runtime = runtime;
        this.#kubeconfig = (0,once/* lazy */.R)(() => typeof kubeconfig === 'object' ? (0,cluster_kubeconfig/* parseKubeconfig */.D)(kubeconfig) : (0,cluster_kubeconfig/* loadKubeconfig */.i)(runtime, kubeconfig));
        this.#timeouts = timeouts;
    }
    /** Whether there is any cluster to talk to, by the current context or by another. It sends no request. */
    isConfigured() {
        return (this.#kubeconfig().contexts.length > 0 ||
            this.#resolve('', { ...this.#runtime.env, HELM_KUBECONTEXT: '' }) !== undefined);
    }
    /** An empty name is the current context. It sends no request, and gives one object for each context. */
    connect(context = '') {
        const name = context || this.#runtime.env.HELM_KUBECONTEXT || '';
        return Promise.resolve().then(() => {
            const key = name || this.#kubeconfig().currentContext;
            return this.#byContext.get(key, () => this.#open(key));
        });
    }
    /** Ends every watch and connection. */
    close() {
        for (const cluster of this.#opened)
            cluster.close();
    }
    #resolve(context, env = this.#runtime.env) {
        return (0,connection/* resolveConnection */.X)({ cwd: this.#runtime.cwd, env, kubeconfig: this.#kubeconfig() }, context);
    }
    async #open(context) {
        const connection = this.#resolve(context);
        if (!connection)
            throw notConfigured(this.#kubeconfig(), context);
        // Node's HTTP and TLS take a while to load, and many commands need neither.
        const [{ agentFor }, { Transport }, { Cluster }, { renewedIdentity }] = await Promise.all([
            __webpack_require__.e(/* import() */ 7020).then(__webpack_require__.bind(__webpack_require__, 57020)),
            __webpack_require__.e(/* import() */ 6596).then(__webpack_require__.bind(__webpack_require__, 26596)),
            Promise.all(/* import() */[__webpack_require__.e(2617), __webpack_require__.e(2328)]).then(__webpack_require__.bind(__webpack_require__, 2617)),
            __webpack_require__.e(/* import() */ 9072).then(__webpack_require__.bind(__webpack_require__, 9072)),
        ]);
        const agent = await agentFor(connection, this.#runtime.env);
        const pin = new Pin(context, this.#kubeconfig(), connection, this.#runtime);
        const transport = new Transport(connection, () => renewedIdentity(pin, this.#runtime), agent, this.#runtime, this.#timeouts);
        const helmVariables = () => ({ ...pin.helmVariables(), ...transport.helmVariables() });
        const cluster = new Cluster(connection, { context, helmVariables }, transport, this.#runtime);
        this.#opened.push(cluster);
        return cluster;
    }
}
function notConfigured({ paths, contexts }, context) {
    if (context)
        return new user_error/* UserError */.yo(`the kube context "${context}" names no cluster that has a server`);
    if (contexts.length > 0) {
        const hint = `choose one with --kube-context: ${contexts.map(({ name }) => name).join(', ')}`;
        return new user_error/* UserError */.yo('the kubeconfig has no current context', { hint });
    }
    return new NoClusterError(`no cluster is configured: found none in ${paths.join(', ')}`, {
        hint: 'set KUBECONFIG or pass --kubeconfig; `hf diff --against REF` needs no cluster',
    });
}


/***/ }),

/***/ 63053:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ resolveConnection)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/suggest.js
var suggest = __webpack_require__(90095);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/lang/go/boolean.js
var go_boolean = __webpack_require__(14675);
// EXTERNAL MODULE: ./lib/manifest/json-in.js
var json_in = __webpack_require__(89555);
;// CONCATENATED MODULE: ./lib/clients/cluster/identity.js





function identityOf(user, env) {
    if (!user)
        return { token: env.HELM_KUBETOKEN };
    const field = (key) => (0,json/* textAt */.$6)(user.fields, key);
    const tokenFile = field('tokenFile');
    return {
        token: env.HELM_KUBETOKEN || field('token') || providerToken(user),
        renewAt: env.HELM_KUBETOKEN || field('token') ? undefined : renewalOf(user),
        tokenFile: tokenFile && (0,external_node_path_.resolve)(user.folder, tokenFile),
        basic: field('username') ? `${field('username')}:${field('password')}` : undefined,
        cert: readPem(field('client-certificate-data'), field('client-certificate'), user.folder),
        key: readPem(field('client-key-data'), field('client-key'), user.folder),
        plugin: pluginOf(user),
    };
}
function pluginOf({ fields: { exec }, folder }) {
    if (!(0,json/* isObject */.Gv)(exec))
        return undefined;
    const command = (0,json/* textAt */.$6)(exec, 'command');
    return { ...exec, command: /[\\/]/.test(command) ? (0,external_node_path_.resolve)(folder, command) : command };
}
/** client-go renews a token this long before its end. */
const EXPIRY_MARGIN_MS = 10_000;
function renewalOf({ fields }) {
    const setting = (key) => (0,json/* textAt */.$6)(fields, 'auth-provider', 'config', key);
    if (!setting('refresh-token'))
        return undefined;
    if (!setting('id-token'))
        return 0;
    const expiry = (0,json/* dig */.rO)((0,json_in/* jsonIn */.Y)(Buffer.from(setting('id-token').split('.')[1] ?? '', 'base64url').toString()), 'exp');
    return typeof expiry === 'number' ? expiry * 1000 - EXPIRY_MARGIN_MS : undefined;
}
function providerToken(user) {
    const provider = (0,json/* textAt */.$6)(user.fields, 'auth-provider', 'name');
    if (provider === 'oidc')
        return (0,json/* textAt */.$6)(user.fields, 'auth-provider', 'config', 'id-token');
    if (!provider)
        return undefined;
    throw new user_error/* UserError */.yo(`the kubeconfig's user "${user.name}" has the auth-provider "${provider}", which helm has dropped`, {
        hint: 'use a credential plugin, such as gke-gcloud-auth-plugin or kubelogin',
    });
}
function impersonationHeaders(user, env) {
    const name = env.HELM_KUBEASUSER || (0,json/* textAt */.$6)(user?.fields, 'as');
    if (!name)
        return {};
    const overriding = (env.HELM_KUBEASGROUPS ?? '').split(',').filter(Boolean);
    const uid = (0,json/* textAt */.$6)(user?.fields, 'as-uid');
    const extra = (0,json/* dig */.rO)(user?.fields, 'as-user-extra');
    const extras = Object.keys((0,json/* isObject */.Gv)(extra) ? extra : {}).map((key) => [
        `impersonate-extra-${encodeURIComponent(key)}`,
        (0,json/* listAt */.gT)(extra, key).map(String),
    ]);
    return {
        'impersonate-user': name,
        'impersonate-group': overriding.length > 0 ? overriding : (0,json/* listAt */.gT)(user?.fields, 'as-groups').map(String),
        ...(uid && { 'impersonate-uid': uid }),
        ...Object.fromEntries(extras),
    };
}
/** A certificate or key, given in base64 or as a path from `folder`. */
function readPem(data, path, folder) {
    if (data)
        return Buffer.from(data, 'base64');
    try {
        return path ? (0,external_node_fs_.readFileSync)((0,external_node_path_.resolve)(folder, path)) : undefined;
    }
    catch (cause) {
        throw new user_error/* UserError */.yo(`cannot read a certificate or key for the cluster: ${(0,user_error/* messageOf */.bD)(cause)}`, { cause });
    }
}

;// CONCATENATED MODULE: ./lib/clients/cluster/connection.js








const SERVICE_ACCOUNT = '/var/run/secrets/kubernetes.io/serviceaccount';
/** Follows client-go, but where that would fall back to localhost:8080 the answer is undefined. */
function resolveConnection(sources, contextName) {
    const { kubeconfig, env } = sources;
    const context = findContext(kubeconfig, contextName || env.HELM_KUBECONTEXT || kubeconfig.currentContext);
    const cluster = kubeconfig.clusters.find(({ name }) => name === context?.cluster);
    const user = kubeconfig.users.find(({ name }) => name === (0,json/* textAt */.$6)(context?.fields, 'user'));
    const pod = podAccount(sources);
    const defaultNamespace = env.HELM_NAMESPACE || (0,json/* textAt */.$6)(context?.fields, 'namespace') || pod?.namespace || 'default';
    const address = env.HELM_KUBEAPISERVER || cluster?.server;
    if (!address && pod)
        return { ...podConnection(pod.folder, sources), defaultNamespace };
    const server = serverUrl(address || env.KUBERNETES_MASTER);
    if (!server)
        return undefined;
    const common = {
        server,
        defaultNamespace,
        proxyUrl: (0,json/* textAt */.$6)(cluster?.fields, 'proxy-url') || undefined,
        impersonation: impersonationHeaders(user, env),
    };
    // Credentials never travel in the clear.
    if (server.startsWith('http:'))
        return { ...common, identity: {} };
    return {
        ...common,
        ...trustOf(cluster, sources),
        identity: identityOf(user, env),
        pluginConfig: (0,json/* dig */.rO)((0,json/* listAt */.gT)(cluster?.fields, 'extensions').find(isPluginExtension), 'extension'),
    };
}
function isPluginExtension(extension) {
    return (0,json/* textAt */.$6)(extension, 'name') === 'client.authentication.k8s.io/exec';
}
function findContext({ contexts, paths }, name) {
    const context = contexts.find((entry) => entry.name === name);
    if (context || !name)
        return context;
    const known = contexts.map((entry) => entry.name);
    throw new user_error/* UserError */.yo(`the kube context "${name}" does not exist in ${paths.join(', ')}`, {
        hint: (0,suggest/* suggest */.Z)(name, known) ?? (known.length > 0 ? `the contexts are ${known.join(', ')}` : undefined),
    });
}
function serverUrl(address) {
    if (!address)
        return undefined;
    const text = address.includes('://') ? address : `http://${address}`;
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (!url || !/^https?:$/.test(url.protocol))
        throw new user_error/* UserError */.yo(`the cluster's address "${address}" is not a URL`);
    return url.origin + url.pathname.replace(/\/+$/, '');
}
function trustOf(cluster, { cwd, env }) {
    const field = (key) => (0,json/* textAt */.$6)(cluster?.fields, key) || undefined;
    const serverName = env.HELM_KUBETLS_SERVER_NAME || (env.HELM_KUBEAPISERVER ? undefined : field('tls-server-name'));
    const insecure = (0,go_boolean/* parseGoBoolean */.a)(env.HELM_KUBEINSECURE_SKIP_TLS_VERIFY) ?? false;
    const trust = insecure || env.HELM_KUBECAFILE || !cluster
        ? { insecure, certificateAuthority: readPem(undefined, env.HELM_KUBECAFILE, cwd) }
        : {
            insecure: cluster.fields['insecure-skip-tls-verify'] === true,
            certificateAuthority: readPem(field('certificate-authority-data'), field('certificate-authority'), cluster.folder),
        };
    if (trust.insecure && trust.certificateAuthority) {
        throw new user_error/* UserError */.yo('a certificate authority and insecure-skip-tls-verify are both set for the cluster; drop one');
    }
    return { ...trust, serverName };
}
function podAccount({ env, serviceAccount: folder = SERVICE_ACCOUNT }) {
    if (!env.KUBERNETES_SERVICE_HOST || !env.KUBERNETES_SERVICE_PORT || !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'token')))
        return undefined;
    const file = (0,external_node_path_.join)(folder, 'namespace');
    return { folder, namespace: env.POD_NAMESPACE || ((0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file, 'utf8').trim() : '') };
}
function podConnection(folder, { cwd, env }) {
    const host = env.KUBERNETES_SERVICE_HOST ?? '';
    const authority = env.HELM_KUBECAFILE || [(0,external_node_path_.join)(folder, 'ca.crt')].find(external_node_fs_.existsSync);
    return {
        server: `https://${(0,external_node_net_.isIPv6)(host) ? `[${host}]` : host}:${env.KUBERNETES_SERVICE_PORT}`,
        certificateAuthority: readPem(undefined, authority, cwd),
        identity: env.HELM_KUBETOKEN ? { token: env.HELM_KUBETOKEN } : { tokenFile: (0,external_node_path_.join)(folder, 'token') },
    };
}


/***/ }),

/***/ 49358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ kubeconfigText),
/* harmony export */   FN: () => (/* binding */ serverOf),
/* harmony export */   gw: () => (/* binding */ onlyContext),
/* harmony export */   no: () => (/* binding */ leadsToSamePlaces)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);


const PATH_FIELDS = ['certificate-authority', 'client-certificate', 'client-key', 'tokenFile'];
/** The text of one file that means the same as these entries wherever it lies, since its paths are absolute. */
function kubeconfigText({ currentContext, clusters, users, contexts }) {
    const listOf = (kind, entries) => entries
        .filter((entry) => entry === named(entries, entry.name))
        .map((entry) => ({ name: entry.name, [kind]: withAbsolutePaths(entry) }));
    return JSON.stringify({
        apiVersion: 'v1',
        kind: 'Config',
        'current-context': currentContext,
        clusters: listOf('cluster', clusters),
        users: listOf('user', users),
        contexts: listOf('context', contexts),
    });
}
/** One context as the current one, with its cluster and user and nothing else. */
function onlyContext(kubeconfig, name, namespace) {
    const context = named(kubeconfig.contexts, name);
    return {
        paths: kubeconfig.paths,
        currentContext: name,
        contexts: context ? [{ ...context, fields: { ...context.fields, namespace } }] : [],
        clusters: kubeconfig.clusters.filter((cluster) => cluster.name === context?.cluster),
        users: kubeconfig.users.filter((user) => user.name === (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(context?.fields, 'user')),
    };
}
/** The address that a context leads to, or undefined if there is no such context. */
function serverOf({ contexts, clusters }, context) {
    return named(clusters, named(contexts, context)?.cluster)?.server;
}
/** Whether `later` still sends everybody where `earlier` did. New contexts and renewed credentials do not matter. */
function leadsToSamePlaces(earlier, later) {
    const placeOf = (kubeconfig, name) => `${serverOf(kubeconfig, name)} ${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(named(kubeconfig.contexts, name)?.fields, 'namespace')}`;
    const keepsCurrent = earlier.currentContext === '' || earlier.currentContext === later.currentContext;
    return keepsCurrent && earlier.contexts.every(({ name }) => placeOf(earlier, name) === placeOf(later, name));
}
function named(entries, name) {
    return entries.find((entry) => entry.name === name);
}
function withAbsolutePaths({ fields, folder }) {
    const paths = PATH_FIELDS.flatMap((key) => ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(fields, key) ? [[key, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(fields, key))]] : []));
    const command = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(fields, 'exec', 'command');
    const plugin = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(fields.exec) && /[\\/]/.test(command) && { ...fields.exec, command: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, command) };
    return { ...fields, ...Object.fromEntries(paths), ...(plugin && { exec: plugin }) };
}


/***/ }),

/***/ 25556:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ readKubeconfigFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11455);
/* harmony import */ var _base_system_home_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61812);





/** Only a file named by `--kubeconfig`, which is `explicit`, has to exist. */
function readKubeconfigFiles({ cwd, env }, explicit) {
    const listed = env.KUBECONFIG || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_system_home_js__WEBPACK_IMPORTED_MODULE_4__/* .homeOf */ .l)(env), '.kube', 'config');
    // Every later message names the paths, and would show the credentials.
    if (/\n|^\s*\{|[\w+=]{256}/.test(explicit || listed)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${explicit ? '--kubeconfig' : 'KUBECONFIG'} must be a path, but holds a file's content`);
    }
    const paths = (explicit ? [explicit] : listed.split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter(Boolean)).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path));
    const files = [...new Set(paths)].map((path) => ({ path, bytes: readBytes(path, Boolean(explicit)) }));
    return { files, digest: (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)(files.map(({ path, bytes }) => [path, bytes?.toString('latin1')])) };
}
function readBytes(path, required) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (cause) {
        if ((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) === 'ENOENT' && !required)
            return undefined;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`cannot read the kubeconfig: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}`, { cause });
    }
}


/***/ }),

/***/ 88294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ parseKubeconfig),
/* harmony export */   i: () => (/* binding */ loadKubeconfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24807);
/* harmony import */ var _lang_values_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51093);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14391);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62847);
/* harmony import */ var _kubeconfig_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25556);








function loadKubeconfig(runtime, explicit) {
    return parseKubeconfig((0,_kubeconfig_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readKubeconfigFiles */ .h)(runtime, explicit));
}
/** Merges as client-go does. */
function parseKubeconfig(read) {
    const paths = read.files.map(({ path }) => path);
    const files = read.files.map(({ path, bytes }) => ({
        folder: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path),
        content: bytes ? parse({ ...(0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes, path), secret: true }) : null,
    }));
    const entries = (kind) => files.flatMap(({ folder, content }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .listAt */ .gT)(content, `${kind}s`).flatMap((entry) => {
        const body = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(entry, kind);
        const name = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(entry, 'name');
        return name ? { name, fields: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(body) ? body : {}, folder } : [];
    }));
    return {
        paths,
        currentContext: files.map(({ content }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(content, 'current-context')).find(Boolean) ?? '',
        clusters: entries('cluster').map((one) => ({ ...one, server: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(one.fields, 'server').replace(/\/$/, '') })),
        users: entries('user'),
        contexts: entries('context').map((one) => ({ ...one, cluster: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(one.fields, 'cluster') })),
    };
}
/** The parser's own message is left out, since it may quote a credential. */
function parse(file) {
    let origin = { file, offset: 0 };
    try {
        const content = JSON.parse((0,_lang_values_json_js__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .aB)((0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseYaml */ .hN)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_7__/* .sourceOf */ .vz)(file), 'helm')));
        if (content === null || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(content))
            return content;
    }
    catch (error) {
        if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
            throw error;
        origin = error.origin ?? origin;
    }
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('this is not a valid kubeconfig', { origin });
}


/***/ }),

/***/ 30531:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ Repository)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/system/program.js
var program = __webpack_require__(20443);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
;// CONCATENATED MODULE: ./lib/clients/git/access.js



/**
 * The variables with which git trusts the repository around `folder`, if that lies in the workspace. In a `container:`
 * job another user owns the checkout, and actions/checkout declares it safe only for itself. The setting goes into a
 * file that includes the user's own, because git before 2.38 ignores it on the command line and in variables.
 */
function trustIn(folder, { git, env, scratch }) {
    if (!git)
        return {};
    const workspace = (0,external_node_fs_.realpathSync)(git.workspace);
    const trusted = [];
    for (let path = (0,external_node_fs_.realpathSync)(folder); (0,paths/* isInside */.FK)(workspace, path) && !trusted.includes(path); path = (0,external_node_path_.dirname)(path))
        trusted.push(path);
    if (trusted.length === 0)
        return {};
    const xdg = env.XDG_CONFIG_HOME || (env.HOME && (0,external_node_path_.join)(env.HOME, '.config'));
    const usual = [xdg && (0,external_node_path_.join)(xdg, 'git', 'config'), env.HOME && (0,external_node_path_.join)(env.HOME, '.gitconfig')];
    const own = (env.GIT_CONFIG_GLOBAL === undefined ? usual : [env.GIT_CONFIG_GLOBAL]).flatMap((path) => path || []);
    const lines = [
        ...own.map((path) => `[include]\npath = ${quoted(path)}\n`),
        ...trusted.map((path) => `[safe]\ndirectory = ${quoted(path)}\n`),
    ];
    return { GIT_CONFIG_GLOBAL: scratch.file('gitconfig', lines.join('')) };
}
/**
 * The variables with which git logs in to the run's GitHub server, and to no other. A checkout with
 * `persist-credentials: false` has left no login behind. Like actions/checkout, this reaches ssh addresses there by HTTP.
 */
function loginOf({ git, env }) {
    if (!git?.token)
        return undefined;
    const header = `http.${git.serverUrl}/.extraheader`;
    const settings = [
        // An empty value drops the checkout's own header, since GitHub refuses a request with two.
        [header, ''],
        [header, `AUTHORIZATION: Basic ${Buffer.from(`x-access-token:${git.token}`).toString('base64')}`],
        [`url.${git.serverUrl}/.insteadOf`, `git@${new URL(git.serverUrl).hostname}:`],
    ];
    const first = Number(env.GIT_CONFIG_COUNT) || 0;
    const variables = settings.flatMap(([key, value], index) => [
        [`GIT_CONFIG_KEY_${first + index}`, key],
        [`GIT_CONFIG_VALUE_${first + index}`, value],
    ]);
    return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(first + settings.length) };
}
function quoted(path) {
    const portable = process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
    return `"${portable.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

;// CONCATENATED MODULE: ./lib/clients/git/repository.js





/** In a partial clone any command may fetch. */
const MAX_CALL_MS = 10 * 60_000;
/** A git work tree. */
class Repository {
    root;
    #runtime;
    #trust;
    constructor(root, runtime) {
        this.root = root;
        this.#runtime = runtime;
        this.#trust = (0,once/* lazy */.R)(() => trustIn(root, runtime));
    }
    /** The repository that holds a folder, if any does. It fails if there may be one that git cannot read. */
    static async around(folder, runtime) {
        const options = new Repository(folder, runtime).#options({ LC_ALL: 'C' });
        const { exitCode, stdout, stderr } = await (0,program/* runProgram */.mB)('git', ['rev-parse', '--show-toplevel'], options);
        if (exitCode === 0)
            return new Repository((0,external_node_fs_.realpathSync)(stdout.replace(/\r?\n$/, '')), runtime);
        if (/not a git repository \(or any|must be run in a work tree/.test(stderr))
            return undefined;
        throw new user_error/* UserError */.yo(stderr.trim());
    }
    /** The variables that git runs with. */
    get env() {
        return { ...this.#runtime.env, ...this.#trust(), GIT_TERMINAL_PROMPT: '0' };
    }
    git(args, env = {}) {
        return (0,program/* programOutput */.ci)('git', args, this.#options(env));
    }
    /** For a command that may ask a remote. If the checkout's own login does not do, it is tried with the run's token. */
    async fetching(args, env = {}) {
        try {
            return await this.git(args, env);
        }
        catch (error) {
            const login = loginOf(this.#runtime);
            if (!login || !(error instanceof user_error/* UserError */.yo) || this.#runtime.signal.aborted)
                throw error;
            return this.git(args, { ...env, ...login });
        }
    }
    /** Fetches a commit from `origin` unless it is here. A shallow clone gets none of its history. */
    async ensureCommit(commit) {
        if (await this.commitOf(commit))
            return;
        const isShallow = (await this.git(['rev-parse', '--is-shallow-repository'])).trim() === 'true';
        const depth = isShallow ? ['--depth=1'] : [];
        await this.fetching(['fetch', '--no-tags', '--no-recurse-submodules', ...depth, 'origin', commit]);
    }
    /** Output that was asked for with `-z`. */
    async list(args, env = {}) {
        return (await this.git(args, env)).split('\0').filter(Boolean);
    }
    /** The files of a commit as one text. Those that it lacks are left out. */
    async textOf(commit, paths) {
        const input = paths.map((path) => `${commit}:${path}\n`).join('');
        const output = await (0,program/* programOutput */.ci)('git', ['cat-file', '--batch=%(objecttype)'], { ...this.#options(), input });
        return output.replace(/^\w+:.* missing$/gm, '');
    }
    /** The commit that a name stands for, if it is here. */
    async commitOf(ref) {
        const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`];
        const { exitCode, stdout } = await (0,program/* runProgram */.mB)('git', args, this.#options());
        return exitCode === 0 ? stdout.trim() : undefined;
    }
    /** Read from the commit itself, because a shallow clone tells every other command that it has none. */
    async parentsOf(commit) {
        const [header = ''] = (await this.git(['cat-file', 'commit', commit])).split('\n\n');
        return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
    }
    #options(more = {}) {
        return { ...this.#runtime, cwd: this.root, timeoutMs: MAX_CALL_MS, env: { ...this.env, ...more } };
    }
}


/***/ }),

/***/ 82273:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ serverRenderArguments),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   RN: () => (/* binding */ renderArguments),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   ZD: () => (/* binding */ repeated),
/* harmony export */   bU: () => (/* binding */ rollbackArguments),
/* harmony export */   hm: () => (/* binding */ upgradeArguments),
/* harmony export */   jC: () => (/* binding */ uninstallArguments),
/* harmony export */   jf: () => (/* binding */ destinationArguments),
/* harmony export */   oJ: () => (/* binding */ commonArguments),
/* harmony export */   oQ: () => (/* binding */ lookupAloneArguments),
/* harmony export */   uK: () => (/* binding */ option),
/* harmony export */   vF: () => (/* binding */ capabilityArguments),
/* harmony export */   z1: () => (/* binding */ escapedPath)
/* harmony export */ });
/* harmony import */ var _extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62682);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25896);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68157);



/** `[--name]` if `on`. */
function flag(name, on) {
    return on ? [name] : [];
}
/** `[--name, value]` unless the value is empty. */
function option(name, value) {
    return value ? [name, value] : [];
}
function repeated(name, values) {
    return (values ?? []).flatMap((value) => [name, value]);
}
function seconds(name, count) {
    return count ? [name, `${count}s`] : [];
}
function destinationArguments({ namespace, kubeContext }) {
    return [...option('--namespace', namespace), ...option('--kube-context', kubeContext)];
}
/** The flags that decide what a chart renders, bar its values and its post-renderer. */
function renderArguments(settings) {
    return [
        ...destinationArguments(settings),
        ...flag('--enable-dns', settings.enableDns),
        ...flag('--skip-schema-validation', settings.skipSchemaValidation),
    ];
}
/** Helm reads the path of a `--set-file` as it does any value: a backslash escapes, and a comma ends it. */
function escapedPath(path) {
    return path.replace(/[\\{},]/g, '\\$&');
}
/** Linux allows one argument 128 KiB, and the longest name of an API has under 400 characters. */
const APIS_PER_ARGUMENT = 300;
function capabilityArguments(apiVersions, kubeVersion) {
    const lists = Array.from({ length: Math.ceil(apiVersions.length / APIS_PER_ARGUMENT) }, (_, index) => apiVersions.slice(index * APIS_PER_ARGUMENT, (index + 1) * APIS_PER_ARGUMENT).join(','));
    return [...repeated('--api-versions', lists), ...option('--kube-version', kubeVersion)];
}
/** Makes `helm template` ask the cluster for its capabilities and answer `lookup`. */
function serverRenderArguments(helm) {
    return [...flag('--validate', helm.major === 3), ...flag('--dry-run=server', (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 13))];
}
/** Makes `helm template` answer `lookup` and ask the cluster nothing else, if this helm can. */
function lookupAloneArguments(helm) {
    return flag('--dry-run=server', helm.major === 3 && helm.minor >= 13);
}
/** The flags of `helm upgrade --install`, bar its values and its post-renderer. */
function upgradeArguments(settings, helm) {
    const labels = Object.entries(settings.labels).map(([key, value]) => `${key}=${value}`);
    return [
        ...renderArguments(settings),
        ...waitArguments(settings, helm),
        ...flag(helm.major === 3 ? '--force' : '--force-replace', settings.force),
        ...flag('--force-conflicts', settings.forceConflicts),
        ...flag('--recreate-pods', settings.recreatePods && helm.major === 3),
        ...flag(helm.major === 3 ? '--atomic' : '--rollback-on-failure', settings.rollbackOnFailure),
        ...flag('--cleanup-on-fail', settings.cleanupOnFail),
        ...flag('--create-namespace', settings.createNamespace),
        ...flag('--disable-openapi-validation', settings.disableOpenApiValidation),
        ...option('--labels', (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 13) ? labels.sort().join(',') : ''),
        ...option('--description', settings.description),
        ...flag('--hide-notes', settings.hideNotes && (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 16)),
        ...flag('--take-ownership', settings.takeOwnership && (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 17)),
        ...flag(`--server-side=${(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .serverSideOf */ .WY)(settings)}`, (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .serverSideOf */ .WY)(settings) !== '' && helm.major === 4),
        // Helm 4 would apply them once more on an install, and conflict with what hf has applied.
        ...flag('--skip-crds', settings.skipCrds || (settings.upgradeCrds && !(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .isDryRun */ .vG)(settings))),
        `--${(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .valuesReuse */ .zL)(settings)}-values`,
        ...['--history-max', String(settings.historyMax)],
        ...(0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(settings.syncArgs.filter((one) => !(0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .choosesReuse */ .PY)(one))),
    ];
}
/** The user's `args`, for the end of any helm command. */
function commonArguments({ args }) {
    return (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(args.filter((one) => !(0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .choosesReuse */ .PY)(one)));
}
function uninstallArguments(settings, helm) {
    return [
        ...['uninstall', settings.name, ...destinationArguments(settings)],
        ...option('--cascade', (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 12) ? settings.cascade : ''),
        ...flag('--wait', settings.deleteWait),
        ...seconds('--timeout', settings.deleteWait ? settings.deleteTimeout : 0),
    ];
}
function rollbackArguments(settings, revision, helm) {
    return [
        ...['rollback', settings.name, String(revision), ...destinationArguments(settings)],
        ...waitArguments(settings, helm),
        ...flag('--force-conflicts', settings.forceConflicts),
        ...flag('--cleanup-on-fail', settings.cleanupOnFail),
        ...['--history-max', String(settings.historyMax)],
    ];
}
function waitArguments(settings, helm) {
    return [
        ...flag(settings.wait === 'legacy' && helm.major === 4 ? '--wait=legacy' : '--wait', settings.wait !== false),
        ...flag('--wait-for-jobs', settings.waitForJobs),
        ...seconds('--timeout', settings.timeout),
    ];
}


/***/ }),

/***/ 62682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ isConnectionFlag),
/* harmony export */   JG: () => (/* binding */ isSwitchedOn),
/* harmony export */   OF: () => (/* binding */ connectionVariables),
/* harmony export */   PY: () => (/* binding */ choosesReuse),
/* harmony export */   Z8: () => (/* binding */ affectsRender),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   bL: () => (/* binding */ parseExtraFlags),
/* harmony export */   dD: () => (/* binding */ asksCluster),
/* harmony export */   ku: () => (/* binding */ lastValue),
/* harmony export */   mi: () => (/* binding */ readsFile),
/* harmony export */   q2: () => (/* binding */ isForUpgrade)
/* harmony export */ });
const VALUE_FLAGS = ['--set', '--set-string', '--set-json', '--set-literal'];
const FILE_FLAGS = ['-f', '--values', '--set-file', '--post-renderer'];
const CAPABILITY_FLAGS = ['-a', '--api-versions', '--kube-version'];
const OTHER_RENDER_FLAGS = [
    ...[...CAPABILITY_FLAGS, '--post-renderer-args'],
    ...['--enable-dns', '--skip-schema-validation', '--dependency-update'],
];
/** As in `-fvalues.yaml`. Only a flag that takes a value can be written so. */
const JOINED_SHORT_FLAG = /^-([afnC])([^=].*)$/;
/** Helm's connection flags, and the variables that mean the same. */
const CONNECTION_VARIABLES = {
    '--kubeconfig': 'KUBECONFIG',
    '--kube-apiserver': 'HELM_KUBEAPISERVER',
    '--kube-as-group': 'HELM_KUBEASGROUPS',
    '--kube-as-user': 'HELM_KUBEASUSER',
    '--kube-ca-file': 'HELM_KUBECAFILE',
    '--kube-insecure-skip-tls-verify': 'HELM_KUBEINSECURE_SKIP_TLS_VERIFY',
    '--kube-tls-server-name': 'HELM_KUBETLS_SERVER_NAME',
    '--kube-token': 'HELM_KUBETOKEN',
};
/**
 * Splits `args`, `syncArgs` and their kin as Helmfile does: at every blank, with no quoting. A word that is neither a
 * flag nor the value of the flag before it is dropped.
 */
function parseExtraFlags(...lists) {
    const words = lists.flat().join(' ').split(/\s+/).filter(Boolean);
    return words.flatMap((word, index) => {
        if (!word.startsWith('-'))
            return [];
        const [, letter, joined] = JOINED_SHORT_FLAG.exec(word) ?? [];
        if (letter)
            return [{ name: `-${letter}`, value: joined, words: [word] }];
        const equals = word.indexOf('=');
        if (equals > 0)
            return [{ name: word.slice(0, equals), value: word.slice(equals + 1), words: [word] }];
        const next = words[index + 1];
        if (next === undefined || next.startsWith('-'))
            return [{ name: word, value: undefined, words: [word] }];
        return [{ name: word, value: next, words: [word, next] }];
    });
}
function wordsOf(flags) {
    return flags.flatMap((flag) => flag.words);
}
function lastValue(flags, ...names) {
    return flags.findLast((flag) => names.includes(flag.name))?.value;
}
function isSwitchedOn(flags, name) {
    const flag = flags.findLast((one) => one.name === name);
    return flag !== undefined && flag.value !== 'false';
}
function affectsRender({ name }) {
    return [VALUE_FLAGS, FILE_FLAGS, OTHER_RENDER_FLAGS].some((names) => names.includes(name));
}
/** `helm upgrade` takes its capabilities from the cluster, and has no flags for them. */
function isForUpgrade({ name }) {
    return !CAPABILITY_FLAGS.includes(name);
}
/** One of the flags that `valuesReuse` chooses between. Only `helm upgrade` takes them, and gets the chosen one. */
function choosesReuse({ name }) {
    return ['--reset-values', '--reuse-values', '--reset-then-reuse-values'].includes(name);
}
/** It names a file or a program, so the flag's text does not say what helm will get. */
function readsFile({ name }) {
    return FILE_FLAGS.includes(name);
}
/** It may let `helm template` talk to the cluster. */
function asksCluster({ name }) {
    return name === '--validate' || name === '--dry-run';
}
function isConnectionFlag({ name }) {
    return name === '--kube-context' || name in CONNECTION_VARIABLES;
}
/** Connection flags as variables, which helm and our own client both obey, and which keep a token out of `ps`. */
function connectionVariables(flags) {
    const variables = {};
    for (const { name, value = 'true' } of flags) {
        const variable = CONNECTION_VARIABLES[name];
        if (!variable)
            continue;
        const earlier = name === '--kube-as-group' ? variables[variable] : undefined;
        variables[variable] = earlier ? `${earlier},${value}` : value;
    }
    return variables;
}


/***/ }),

/***/ 25896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KQ: () => (/* binding */ takesOwnership),
/* harmony export */   KU: () => (/* binding */ DEFAULT_TIMEOUT_SECONDS),
/* harmony export */   S0: () => (/* binding */ replacesObjects),
/* harmony export */   WY: () => (/* binding */ serverSideOf),
/* harmony export */   lB: () => (/* binding */ skipsCrds),
/* harmony export */   vG: () => (/* binding */ isDryRun),
/* harmony export */   zL: () => (/* binding */ valuesReuse)
/* harmony export */ });
/* harmony import */ var _extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62682);

/** The user's extra arguments keep helm from changing anything. */
function isDryRun({ syncArgs, args }) {
    const given = [...syncArgs, ...args].findLast(({ name }) => name === '--dry-run');
    return given !== undefined && given.value !== 'false' && given.value !== 'none';
}
/** Where several are asked for, Helm's order decides: reset, then reuse. */
function valuesReuse(settings) {
    const extra = [...settings.syncArgs, ...settings.args];
    if (settings.resetValues || (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(extra, '--reset-values'))
        return 'reset';
    const overridesKey = extra.some(({ name }) => name === '--reuse-values');
    if (overridesKey ? (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(extra, '--reuse-values') : settings.reuseValues)
        return 'reuse';
    return (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(extra, '--reset-then-reuse-values') ? 'reset-then-reuse' : 'reset';
}
/** What helm allows an operation when it is given no `--timeout`. */
const DEFAULT_TIMEOUT_SECONDS = 300;
function skipsCrds({ skipCrds, syncArgs, args }) {
    return skipCrds || (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)([...syncArgs, ...args], '--skip-crds');
}
function takesOwnership({ takeOwnership, syncArgs, args }) {
    return takeOwnership || (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)([...syncArgs, ...args], '--take-ownership');
}
function replacesObjects({ force, syncArgs, args }) {
    return force || ['--force', '--force-replace'].some((name) => (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)([...syncArgs, ...args], name));
}
/** Helm 4 applies on the server by default, and refuses to replace objects when it does. */
function serverSideOf(settings) {
    return replacesObjects(settings) && settings.serverSide !== 'true' ? 'false' : settings.serverSide;
}


/***/ }),

/***/ 99573:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ loginOf),
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   Gq: () => (/* binding */ withoutLogin),
/* harmony export */   aR: () => (/* binding */ basicAuthorization),
/* harmony export */   n0: () => (/* binding */ bareHost)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30031);


function parseUrl(text, origin) {
    if (URL.canParse(text))
        return new URL(text);
    // The line may hold a password that cannot be parsed out and masked, so show no excerpt of it.
    const place = origin && text.includes('@') ? { ...origin, file: { ...origin.file, secret: true } } : origin;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .displayAddress */ .RD)(text)} is not a valid URL`, { origin: place });
}
/** The host's name or address, without the brackets that a URL puts round IPv6. */
function bareHost({ hostname }) {
    return hostname.replace(/^\[|\]$/g, '');
}
function loginOf(url) {
    if (!url.username && !url.password)
        return undefined;
    return { username: (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecoded */ .oF)(url.username), password: (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .percentDecoded */ .oF)(url.password) };
}
function withoutLogin(url) {
    return Object.assign(new URL(url), { username: '', password: '' });
}
function basicAuthorization({ username, password }) {
    return `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`;
}


/***/ }),

/***/ 96608:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ writeLauncher)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var _base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59894);



/** Writes a program of that name which starts this very hf with this very Node, and gives its path. */
function writeLauncher(folder, name) {
    const here = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url);
    const entry = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(here), '..', 'cli', here.endsWith('.ts') ? 'main.ts' : 'index.js');
    const words = [process.execPath, entry, ...(name === 'helmfile' ? ['--as-helmfile'] : [])];
    const quoted = words.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ');
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name);
    (0,_base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_2__/* .writeWhole */ .f)(path, `#!/bin/sh\nexec ${quoted} "$@"\n`, 0o755);
    if (process.platform === 'win32')
        (0,_base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_2__/* .writeWhole */ .f)(`${path}.cmd`, `@"${words.join('" "')}" %*\r\n`);
    return path;
}


/***/ }),

/***/ 24016:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  version: () => (/* binding */ version),
  versionLine: () => (/* binding */ versionLine)
});

;// CONCATENATED MODULE: ./lib/base/system/version.js
/** The same as in package.json, which the bundle cannot read; a test keeps them equal. */
const VERSION = '1.0.0';

;// CONCATENATED MODULE: ./lib/commands/version.js

/** The Helmfile release whose projects and flags hf is held to. */
const HELMFILE_VERSION = '1.7.4';
/** Scripts take the third word for the version, and under the name `helmfile` compare it with Helmfile's. */
function versionLine(asHelmfile) {
    return asHelmfile ? `helmfile version ${HELMFILE_VERSION} (hf ${VERSION})\n` : `hf version ${VERSION}\n`;
}
function version({ output }, session) {
    const { asHelmfile } = session.options;
    const facts = {
        ...(asHelmfile ? { version: HELMFILE_VERSION, hfVersion: VERSION } : { version: VERSION }),
        helmfileCompatibility: HELMFILE_VERSION,
        node: process.versions.node,
        platform: `${process.platform}/${process.arch}`,
    };
    const yaml = Object.entries(facts).map(([key, value]) => `${key}: ${value}`);
    const formats = {
        short: facts.version,
        json: JSON.stringify(facts, null, 2),
        yaml: yaml.join('\n'),
    };
    const pretty = asHelmfile
        ? `${versionLine(true)}  Version  ${HELMFILE_VERSION}`
        : `hf ${VERSION}, for the projects of Helmfile ${HELMFILE_VERSION} (Node ${facts.node}, ${facts.platform})`;
    session.print(`${formats[output ?? ''] ?? pretty}\n`);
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

/***/ 88432:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ overlaps),
/* harmony export */   LF: () => (/* binding */ pathText),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   u_: () => (/* binding */ isContainer),
/* harmony export */   wV: () => (/* binding */ fieldChanges),
/* harmony export */   wf: () => (/* binding */ leavesOf),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
/* unused harmony export mapLeaves */
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);


/**
 * The children of a value. A list item with a unique `name` is addressed by it, as in `[main]`, so that a path still
 * means the same container or variable after another is inserted before it.
 */
function childrenOf(value) {
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value)) {
        const children = [];
        for (const key of Object.keys(value)) {
            const child = value[key];
            if (child === undefined)
                continue;
            children.push({ step: /^[\w-]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`, key, value: child });
        }
        return children;
    }
    if (!Array.isArray(value))
        return [];
    const seen = new Set();
    return value.map((item, key) => {
        const name = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(item, 'name');
        const isOwn = /^[^\d[\]][^[\]]*$/.test(name) && !seen.has(name);
        seen.add(name);
        return { step: `[${isOwn ? name : key}]`, key, value: item };
    });
}
function isContainer(value) {
    return typeof value === 'object' && value !== null;
}
/** Every scalar, by path. */
function leavesOf(value, path = '', leaves = new Map()) {
    if (isContainer(value))
        for (const child of childrenOf(value))
            leavesOf(child.value, path + child.step, leaves);
    else if (value !== undefined)
        leaves.set(path, value);
    return leaves;
}
/** A copy with each scalar replaced. */
function mapLeaves(value, replace, path = '') {
    if (!isContainer(value))
        return replace(value, path);
    const entries = childrenOf(value).map((child) => [child.key, mapLeaves(child.value, replace, path + child.step)]);
    return (Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries));
}
/**
 * The smallest fields that differ. A list whose items only changed places is one change. With `only`, it looks no
 * further than those paths.
 */
function fieldChanges(before, after, path = '', only) {
    if (only?.every((other) => !overlaps(path, other)) || (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(before, after))
        return [];
    const comparable = isContainer(before) && isContainer(after) && Array.isArray(before) === Array.isArray(after);
    if (!comparable)
        return [{ path, before, after }];
    const old = new Map(childrenOf(before).map(({ step, value }) => [step, value]));
    const fresh = new Map(childrenOf(after).map(({ step, value }) => [step, value]));
    const steps = new Set([...old.keys(), ...fresh.keys()]);
    const changes = [...steps].flatMap((step) => fieldChanges(old.get(step), fresh.get(step), path + step, only));
    const shared = (of, other) => [...of.keys()].filter((step) => other.has(step));
    const reordered = Array.isArray(before) && !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(shared(old, fresh), shared(fresh, old));
    return reordered ? [{ path, before, after }, ...changes] : changes;
}
/** Whether a path is another one, or lies below it. */
function isWithin(path, parent) {
    return path.startsWith(parent) && /^$|^[.[]/.test(path.slice(parent.length, parent.length + 1));
}
function overlaps(one, other) {
    return isWithin(one, other) || isWithin(other, one);
}
/** A path as people write it, without the leading dot. */
function pathText(path) {
    return path.replace(/^\./, '');
}
/** Kubernetes stores none of these, so each means the same as leaving the field out. */
function isBlank(value) {
    return isContainer(value) ? childrenOf(value).every((child) => isBlank(child.value)) : !value;
}


/***/ }),

/***/ 89555:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ jsonIn)
/* harmony export */ });
/** Undefined for text that is no JSON. The parser's message is dropped, since it would quote text that may be secret. */
function jsonIn(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 44314:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KU: () => (/* binding */ resourceOf),
/* harmony export */   Ng: () => (/* binding */ parseManifest),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   by: () => (/* binding */ objectsOfApis),
/* harmony export */   uj: () => (/* binding */ parseIfManifest),
/* harmony export */   yV: () => (/* binding */ splitManifest)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24807);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34618);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62847);
/* harmony import */ var _lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27160);






const SEPARATOR = /^---(?:[ \t]+#.*|[ \t]*)\r?$/m;
/** The YAML documents of a manifest, as text. Comparing these first saves parsing the ones that did not change. */
function splitManifest(text) {
    return text
        .split(SEPARATOR)
        .map((document) => document.replace(/^\s*\n/, ''))
        .filter((document) => /^[^\S\r\n]*[^#\s]/m.test(document));
}
/** The objects of a manifest. A `List` gives its items; a document without a kind or a name is skipped. */
function parseManifest(text, label = 'manifest') {
    // A manifest may hold secrets, so an error must not quote it.
    return (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlNodes */ .wZ)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)({ path: label, text, secret: true }), 'helm').flatMap((node) => resourcesIn(jsonOf(node)));
}
function isManifest(text) {
    try {
        parseManifest(text);
        return true;
    }
    catch (error) {
        if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
            return false;
        throw error;
    }
}
/** No objects for a text that is no YAML. */
function parseIfManifest(text) {
    try {
        return parseManifest(text);
    }
    catch (error) {
        if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
            return [];
        throw error;
    }
}
/** The objects whose API passes a test, which is made once for each. Other documents in block style are not parsed. */
async function objectsOfApis(manifest, test) {
    const answers = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_4__/* .Once */ .a();
    const passes = (apiVersion, kind) => answers.get(`${apiVersion}/${kind}`, () => test(apiVersion, kind));
    const found = [];
    for (const document of splitManifest(manifest)) {
        const apiVersion = /^apiVersion: *["']?([\w./-]+)/m.exec(document)?.[1];
        const kind = /^kind: *["']?(\w+)/m.exec(document)?.[1];
        if (apiVersion && kind && !kind.endsWith('List') && !(await passes(apiVersion, kind)))
            continue;
        for (const object of parseIfManifest(document))
            if (await passes(object.apiVersion, object.kind))
                found.push(object);
    }
    return found;
}
function resourceOf(body) {
    const hooks = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'metadata', 'annotations', 'helm.sh/hook');
    return {
        apiVersion: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'apiVersion'),
        kind: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'kind'),
        namespace: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'metadata', 'namespace'),
        name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'metadata', 'name') || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'metadata', 'generateName'),
        hooks: hooks.split(',').flatMap((event) => event.trim().toLowerCase() || []),
        body,
    };
}
function resourcesIn(body) {
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(body))
        return [];
    const isList = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(body, 'kind').endsWith('List') && Array.isArray((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(body, 'items'));
    if (isList)
        return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .listAt */ .gT)(body, 'items').flatMap(resourcesIn);
    const resource = resourceOf(body);
    return resource.kind && resource.name ? [resource] : [];
}
/** Straight from the nodes, since a manifest can be megabytes long and nobody asks where its values came from. */
function jsonOf(node) {
    if (node.kind === 'sequence')
        return node.items.map(jsonOf);
    if (node.kind === 'mapping')
        return objectOf(node);
    const value = (0,_lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__/* .scalarValue */ .Um)(node, 'helm');
    // Rounding a large integer could hide a change, whereas its digits as text cannot.
    if (typeof value === 'bigint')
        return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    return value;
}
/** Plain assignment is several times quicker than `Object.fromEntries`, but would take `__proto__` for the prototype. */
function objectOf({ entries }) {
    const object = {};
    for (const { key, value } of entries) {
        const name = String((0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .keyName */ .xT)(key, 'helm'));
        if (name !== '__proto__')
            object[name] = jsonOf(value);
        else
            Object.defineProperty(object, name, {
                value: jsonOf(value),
                enumerable: true,
                writable: true,
                configurable: true,
            });
    }
    return object;
}


/***/ }),

/***/ 78104:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ imagesOf),
/* harmony export */   P: () => (/* binding */ isVersionLabel)
/* harmony export */ });
const VERSION_LABEL = /^(\.spec(\.jobTemplate)?(\.spec)?(\.template)?)?\.metadata\.labels(\.chart|\["(helm\.sh\/chart|app\.kubernetes\.io\/version)"\])$/;
function isVersionLabel({ path, before, after }) {
    return VERSION_LABEL.test(path) && before !== undefined && after !== undefined;
}
/** Both sides of a change to an image. Operators' custom resources name their images as pods do. */
function imagesOf({ path, before, after }) {
    const isImage = /^\.spec.*\.image$/.test(path) && typeof before === 'string' && typeof after === 'string';
    return isImage ? [parseImage(before), parseImage(after)] : undefined;
}
function parseImage(text) {
    const [, repository = '', tag = ''] = /^(.*?)(?::([^:/@]*))?(?:@[^/]*)?$/s.exec(text) ?? [];
    return { repository, tag };
}


/***/ }),

/***/ 50393:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ES: () => (/* binding */ parseSeals),
/* harmony export */   Pe: () => (/* binding */ sealsAsLine),
/* harmony export */   bn: () => (/* binding */ joinSeals),
/* harmony export */   pn: () => (/* binding */ sealsAsJson)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24807);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11455);
/* harmony import */ var _seal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37187);





const VERSION = 2;
/** The runner hands an input over as a variable, which Linux limits to 128 KiB. */
const MAX_LINE = 120_000;
const LINE = /^hf-plan\.v(\d+)\.([\da-f]{8})\.([\w+/=]+)$/;
const MAX_UNPACKED_BYTES = 32 * 1024 * 1024;
/** The one field whose stored name differs from its name in the code. */
const STORED_REASON = 'doubt';
const REASON = 'unsealableReason';
const AGAIN = 'plan again, and pass that plan on unchanged';
/** The form for a file. */
function sealsAsJson(plans) {
    return `${JSON.stringify(storedForm(plans), undefined, 2)}\n`;
}
/**
 * The form for an output or a comment. It is compressed, so no name shows in it: the runner drops an output that holds
 * a masked word.
 */
function sealsAsLine(plans, maxLength = MAX_LINE) {
    let line = '';
    // What only explains a refusal gives way first.
    const hasNames = plans.some(({ releases }) => releases.some(({ named }) => named));
    for (const omitted of [...(hasNames ? [{}] : []), { named: undefined }, { named: undefined, kinds: '' }]) {
        line = lineOf(plans.map((seal) => ({ ...seal, releases: seal.releases.map((one) => ({ ...one, ...omitted })) })));
        if (line.length <= maxLength)
            break;
    }
    return line;
}
function lineOf(plans) {
    const packed = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.brotliCompressSync)(JSON.stringify(storedForm(plans))).toString('base64');
    return `hf-plan.v${VERSION}.${checksumOf(packed)}.${packed}`;
}
/** Reads either form. `source` names it in an error. */
function parseSeals(given, source) {
    const text = given.trim();
    if (text === '')
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${source} is empty, so nothing was changed`, { hint: AGAIN });
    const data = decode(text);
    const version = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'version');
    if (typeof version === 'number' && version > VERSION) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${source} was sealed by a newer version of hf`, { hint: 'plan and deploy with one version' });
    }
    const plans = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'plans');
    if ((version === 1 || version === VERSION) && Array.isArray(plans) && plans.every(isSeal))
        return renamed(plans, STORED_REASON, REASON);
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${source} is damaged or is no sealed plan, so nothing was changed`, { hint: AGAIN });
}
/** Joins the seals of shards into one for each project and environment. */
function joinSeals(seals) {
    const joined = new Map();
    for (const seal of seals) {
        const key = `${seal.project} ${seal.environment}`;
        const earlier = joined.get(key);
        const shown = seal.shown && { shown: [...(earlier?.shown ?? []), ...seal.shown] };
        joined.set(key, { ...seal, releases: [...(earlier?.releases ?? []), ...seal.releases], ...shown });
    }
    return [...joined.values()];
}
function storedForm(plans) {
    return { version: VERSION, plans: renamed(plans, REASON, STORED_REASON) };
}
/** Renames a field of each release, and keeps the order of the fields. */
function renamed(seals, from, to) {
    return seals.map((seal) => ({
        ...seal,
        releases: seal.releases.map((release) => {
            const fields = Object.entries(release).map(([key, value]) => [key === from ? to : key, value]);
            return Object.fromEntries(fields);
        }),
    }));
}
function checksumOf(packed) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .sha256 */ .sc)(packed).slice(0, 8);
}
function decode(text) {
    const [, version, checksum, packed] = LINE.exec(text) ?? [];
    if (Number(version) > VERSION)
        return { version: Number(version) };
    if (packed && checksum !== checksumOf(packed))
        return undefined;
    try {
        const bytes = packed && (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.brotliDecompressSync)(Buffer.from(packed, 'base64'), { maxOutputLength: MAX_UNPACKED_BYTES });
        return JSON.parse(bytes ? bytes.toString() : text);
    }
    catch {
        return undefined;
    }
}
function hasTexts(data, ...keys) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(data) && keys.every((key) => typeof data[key] === 'string');
}
function isTextMap(data) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(data) && hasTexts(data, ...Object.keys(data));
}
function isSeal(data) {
    const hasReleases = Array.isArray((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'releases')) && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .listAt */ .gT)(data, 'releases').every(isSealedRelease);
    const shown = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'shown') ?? [];
    const hasShown = Array.isArray(shown) && shown.every((one) => hasTexts(one, 'release', 'name', 'from', 'to'));
    return hasTexts(data, 'environment', 'project') && hasReleases && hasShown && isTextMap((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'verify') ?? {});
}
function isSealedRelease(data) {
    const deployed = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'deployed');
    return (hasTexts(data, 'context', 'namespace', 'name', 'inputs', 'kinds') &&
        _seal_js__WEBPACK_IMPORTED_MODULE_4__/* .SEALED_ACTIONS */ .z3.some((action) => action === (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'action')) &&
        (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .listAt */ .gT)(data, 'unreviewedEnv').every((name) => typeof name === 'string') &&
        ['behind', 'named'].every((key) => isTextMap((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, key) ?? {})) &&
        Array.isArray((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, 'inImages') ?? []) &&
        (deployed === undefined || hasTexts(deployed, 'cluster', 'server', 'namespace', 'revision')));
}


/***/ }),

/***/ 37187:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CT: () => (/* binding */ ALL_UNSET),
/* harmony export */   Wk: () => (/* binding */ allowingDeclared),
/* harmony export */   f9: () => (/* binding */ ANY_CONTEXT),
/* harmony export */   jp: () => (/* binding */ isSealedChange),
/* harmony export */   nm: () => (/* binding */ INPUT_KINDS),
/* harmony export */   sA: () => (/* binding */ isHandledAnew),
/* harmony export */   uM: () => (/* binding */ UNDECLARED),
/* harmony export */   un: () => (/* binding */ NOT_REVIEWED),
/* harmony export */   z3: () => (/* binding */ SEALED_ACTIONS)
/* harmony export */ });
/**
 * The gate makes sure that a deploy carries out only what was reviewed. Start reading here.
 *
 * A review seals its plan: for each release it writes down the action and a digest of the inputs, which are the chart,
 * values, flags, hooks and post-renderer. The deploy seals its own plan in the same way and compares the two before it
 * changes anything. Inputs are compared and not manifests, because a review may have neither the cluster nor the keys.
 *
 * For example, a review seals `web/shop: upgrade, 3fa1…`. Someone then edits a values file, so the deploy gets
 * `web/shop: upgrade, 90c7…`, and stops with "it differs in its values".
 *
 * A seal is published, in a comment or an output, so no digest in it may depend on the plain text of a known secret: a
 * short one could be guessed from it. A secret counts by its ciphertext, its reference or its variable's name. So the
 * gate does not notice a value that changes behind a reference or a variable. A seal is not signed, and is only as
 * trustworthy as the place that it was read from.
 *
 * - `sealer.ts` makes a seal, from `public-view.ts`, `public-inputs.ts`, `input-digests.ts` and `project-files.ts`.
 *   `by-name.ts` adds what a variable's name would hide, and `named-inputs.ts` the names that a refusal gives.
 * - `handling.ts` finds changed hooks, scripts and settings, and `shown.ts` shows them and checks that they were shown.
 * - `circumstances.ts` tells a rotated secret, another helm and a second attempt from a change.
 * - `format.ts` writes and reads it.
 * - `differences.ts` checks a deploy against one seal.
 * - `merged-reviews.ts`, with `past-inputs.ts`, checks it against the reviews of all merges since the last deploy.
 *
 * Two tables outside this folder matter: `helmfile/modes.ts` says what an evaluation may do, and
 * `release/fingerprint.ts` says which helm settings count.
 */
/** The key in `behind` for a release without any of the variables that count by their names. */
const ALL_UNSET = '*';
const SEALED_ACTIONS = ['install', 'upgrade', 'uninstall', 'none'];
/** The kinds of input that a refusal tells apart. */
const INPUT_KINDS = ['chart', 'values', 'flags', 'hooks', 'post-renderer'];
/** Sealed in place of the kube context when the command line chose it, since its name differs between kubeconfigs. */
const ANY_CONTEXT = '*';
/** The `unsealableReason` of a release whose changes the review could not show. Seals hold this text. */
const NOT_REVIEWED = 'it was not reviewed';
/** The `inputs` of a release that the helmfile no longer declares. Seals hold this text. */
const UNDECLARED = 'undeclared';
function isSealedChange({ action }) {
    return action !== 'none';
}
/** Whether a review against the base showed another hook, script or setting for the release. */
function isHandledAnew({ name, deployed, unsealableReason }, { shown = [] }) {
    return !deployed && !unsealableReason && shown.some(({ release }) => release.split('/').at(-1) === name);
}
/**
 * A review's seal, in which each release that a declared variable reaches may be upgraded. The review saw one value of
 * that variable, and the deploy may have another.
 */
function allowingDeclared(seal) {
    const mayChange = (release) => !isSealedChange(release) && release.unreviewedEnv !== undefined;
    return { ...seal, releases: seal.releases.map((one) => (mayChange(one) ? { ...one, action: 'upgrade' } : one)) };
}


/***/ }),

/***/ 86875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ otherNameOf),
/* harmony export */   M$: () => (/* binding */ withoutTemplateSuffix),
/* harmony export */   ub: () => (/* binding */ toggleTemplateSuffix)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

const SUFFIX = '.gotmpl';
function withoutTemplateSuffix(path) {
    return path.endsWith(SUFFIX) ? path.slice(0, -SUFFIX.length) : path;
}
function toggleTemplateSuffix(path) {
    return path.endsWith(SUFFIX) ? withoutTemplateSuffix(path) : path + SUFFIX;
}
/**
 * The path that a helmfile had before it gained or lost `.gotmpl`, or will have afterwards. What was stored under that
 * path belongs to this helmfile. Undefined if a file of that name exists, since that is another helmfile.
 */
function otherNameOf(path) {
    const other = toggleTemplateSuffix(path);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(other) ? undefined : other;
}


/***/ }),

/***/ 59788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ succeeded)
/* harmony export */ });
function succeeded(outcome) {
    return outcome.failure === undefined && outcome.releases.every(({ result }) => result === 'done');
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

/***/ 54761:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ failOnRisk),
/* harmony export */   P: () => (/* binding */ riskLevelOf)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24153);


const LEVELS = ['none', 'medium', 'high'];
function riskLevelOf(plans) {
    const levels = plans.flatMap(({ releases }) => releases.map(levelOf));
    return LEVELS.findLast((level) => levels.includes(level)) ?? 'none';
}
/** Throws if a release has a risk of the severity `least` or above. */
function failOnRisk(plans, least) {
    if (!least)
        return;
    const reaches = (release) => levelOf(release) === 'high' || levelOf(release) === least;
    const names = new Set(plans.flatMap(({ releases }) => releases.filter(reaches).map(({ name }) => name)));
    if (names.size === 0)
        return;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`fail-on-risk is ${least}, and these releases reach it: ${[...names].join(', ')}`);
}
/** Nobody knows the risks of a change that could not be reviewed, so it does not pass for one without any. */
function levelOf(release) {
    if (release.risks?.some(({ severity }) => severity === 'high'))
        return 'high';
    return release.risks?.length || (0,_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .isTouchedUnseen */ .v$)(release) ? 'medium' : 'none';
}


/***/ }),

/***/ 56031:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ii: () => (/* binding */ imageRisks),
/* harmony export */   Nz: () => (/* binding */ stalePodRisks),
/* harmony export */   X$: () => (/* binding */ holdOnPods)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88432);
/* harmony import */ var _manifest_versions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78104);
/* harmony import */ var _risk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39232);




/** Their tag may be the major version alone. For most other images a bare number counts builds. */
const TAGGED_BY_MAJOR = /^(postgres(ql)?|mysql|mariadb|mongo(db)?|redis|valkey|rabbitmq|cassandra|nextcloud)$/;
/** Why a workload's controller leaves its pods alone when their template changes. Undefined if it replaces them. */
function holdOnPods(workload) {
    const spec = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(workload, 'spec');
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(spec, 'updateStrategy', 'type') === 'OnDelete')
        return (0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `its update strategy is OnDelete, so they stay old until somebody deletes them`;
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(spec, 'paused') === true)
        return (0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `it is paused, so they stay old until somebody resumes it`;
    const partition = Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(spec, 'updateStrategy', 'rollingUpdate', 'partition'));
    const coversAll = partition >= Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(spec, 'replicas') ?? 1);
    return coversAll ? (0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `its partition covers them all, so they stay old until somebody lowers it` : undefined;
}
function stalePodRisks(change) {
    const { before, after, hook } = change;
    const hold = before && !hook && holdOnPods(after);
    if (!hold || [before, after].some((side) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(side, 'spec', 'replicas') === 0))
        return [];
    const edits = (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldChanges */ .wV)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(before, 'spec', 'template'), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(after, 'spec', 'template'), '.spec.template');
    if (edits.every(_manifest_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .isVersionLabel */ .P))
        return [];
    return [(0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .riskOf */ .bi)(change, 'pods-not-replaced', 'medium', (0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `changes, but its pods will not be replaced: ${hold}`)];
}
/** Each image is told once, with the first object that runs it. A hook's image is a tool, which keeps no data. */
function imageRisks({ changes }) {
    const told = new Set();
    return changes.flatMap((change) => {
        if (change.hook || change.drift || change.kind === 'CustomResourceDefinition')
            return [];
        const moves = (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldChanges */ .wV)(change.before?.spec, change.after?.spec, '.spec').flatMap((field) => {
            const [from, to] = (0,_manifest_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .imagesOf */ .I)(field) ?? [];
            if (!from || !to || nameOf(from) !== nameOf(to))
                return [];
            const majors = [majorOf(from), majorOf(to)];
            const text = `${nameOf(from)}:${from.tag} → ${to.tag}`;
            return majors.includes(undefined) || majors[0] === majors[1] || told.has(text) ? [] : text;
        });
        for (const text of moves)
            told.add(text);
        const predicate = (0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `moves to another major version of an image, ${(0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(moves)}: it may not read its old data or settings`;
        return moves.length > 0 ? (0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .riskOf */ .bi)(change, 'image-major-version', 'medium', predicate) : [];
    });
}
function nameOf({ repository }) {
    return repository.slice(repository.lastIndexOf('/') + 1);
}
/** Undefined for a tag that is a date, a build's number or a commit. */
function majorOf(image) {
    const [, major, next] = /^v?(\d{1,3})(\.\d|-|$)/.exec(image.tag) ?? [];
    return major && (next?.startsWith('.') || TAGGED_BY_MAJOR.test(nameOf(image))) ? Number(major) : undefined;
}


/***/ }),

/***/ 39232:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   Mw: () => (/* binding */ byHarm),
/* harmony export */   UP: () => (/* binding */ objectTitle),
/* harmony export */   bi: () => (/* binding */ riskOf),
/* harmony export */   cv: () => (/* binding */ say)
/* harmony export */ });
/* unused harmony export RISK_KINDS */
/** The most harmful first. docs/reference/risks.md describes each. */
const RISK_KINDS = [
    'data-loss',
    'release-removed',
    'scaled-to-zero',
    'immutable-field',
    'refused',
    'api-not-served',
    'image-not-found',
    'ownership',
    'need-uninstalled',
    'privileged',
    'exposure',
    'network-policy-lost',
    'stale-digest',
    'secret-regenerated',
    'value-dropped',
    'autoscaler-lost',
    'pods-not-replaced',
    'disruption-budget-lost',
    'record-size',
    'leftover',
    'install-hook-missed',
    'crds-not-upgraded',
    'value-unread',
    'chart-deprecated',
    'downgrade',
    'image-major-version',
    'cluster-rbac',
    'major-version',
];
/** Sorts the most harmful first. */
function byHarm(a, b) {
    return (Number(b.severity === 'high') - Number(a.severity === 'high') ||
        RISK_KINDS.indexOf(a.kind) - RISK_KINDS.indexOf(b.kind) ||
        (b.weight ?? 0) - (a.weight ?? 0));
}
/** A tag for template literals. A text that is put in counts as a user's; a sentence is continued. */
function say(words, ...inserted) {
    const parts = [words[0] ?? ''];
    for (const [index, item] of inserted.entries()) {
        const [first = '', ...rest] = typeof item === 'string' ? ['', item, ''] : item;
        parts.push(`${parts.pop()}${first}`, ...rest);
        parts.push(`${parts.pop()}${words[index + 1]}`);
    }
    return parts;
}
const MAX_LISTED = 3;
/** Such as "a, b, c and 4 more". */
function listed(texts) {
    const distinct = [...new Set(texts)];
    const shown = distinct.slice(0, MAX_LISTED).flatMap((text, index) => [index === 0 ? '' : ', ', text]);
    return [...shown, distinct.length > MAX_LISTED ? ` and ${distinct.length - MAX_LISTED} more` : ''];
}
function objectTitle({ kind, name }) {
    return `${kind} ${name}`;
}
/** A risk whose sentence starts with the object's name. */
function riskOf(object, kind, severity, predicate) {
    const { apiVersion, namespace, name } = object;
    return {
        kind,
        severity,
        object: { apiVersion, kind: object.kind, namespace, name },
        sentence: say `${objectTitle(object)} ${predicate}`,
    };
}


/***/ }),

/***/ 29150:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ inColumns)
/* harmony export */ });
/** A line for each row, with each cell padded to the width of its column and no white space at the end. */
function inColumns(rows, separator = '  ') {
    const widths = [];
    for (const row of rows) {
        for (const [column, cell] of row.entries())
            widths[column] = Math.max(widths[column] ?? 0, cell.length);
    }
    const padded = (cell, column) => cell.padEnd(widths[column] ?? 0);
    return rows.map((row) => row.map(padded).join(separator).trimEnd());
}


/***/ }),

/***/ 13056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ COMMENT_BYTES)
/* harmony export */ });
/** GitHub refuses more than 65,536 characters. This leaves room for a marker, and holds however they are counted. */
const COMMENT_BYTES = 65_000;


/***/ }),

/***/ 92397:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ markdownDeploy)
/* harmony export */ });
/* harmony import */ var _base_system_fenced_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34020);
/* harmony import */ var _plan_outcome_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59788);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24153);
/* harmony import */ var _markdown_space_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36261);
/* harmony import */ var _markdown_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14330);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76013);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45129);







const MAX_CAUSE_LENGTH = 8000;
const MIN_ROOM_FOR_A_CAUSE = 400;
const CUT = '\n\n<sub>Cut to fit. The log has the rest.</sub>\n';
/** The causes come before the tables, so that they survive a cut. */
function markdownDeploy(attempts, options) {
    const { notTried, limit } = options;
    const outcomes = attempts.flatMap(({ outcome }) => outcome ?? []);
    const causes = attempts.flatMap(causesOf);
    const told = [...causes, ...outcomes.flatMap(warningsOf)];
    const each = limit === undefined ? Number.POSITIVE_INFINITY : shareOfCause(limit, told.length);
    const pieces = [
        (0,_markdown_space_js__WEBPACK_IMPORTED_MODULE_3__/* .rigid */ ._q)(`### ${verdictOf(outcomes, causes.length > 0)}`),
        ...told.map(([heading, cause]) => (0,_markdown_space_js__WEBPACK_IMPORTED_MODULE_3__/* .rigid */ ._q)(`${heading}:\n\n${(0,_base_system_fenced_js__WEBPACK_IMPORTED_MODULE_4__/* .fenced */ .O)((0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutMiddle */ .Mg)(cause.trimEnd(), each), 'text')}`)),
        ...(notTried.length > 0 ? [(0,_markdown_space_js__WEBPACK_IMPORTED_MODULE_3__/* .rigid */ ._q)(`Not tried: ${notTried.map(_markdown_text_js__WEBPACK_IMPORTED_MODULE_5__/* .inlineCode */ .ti).join(', ')}.`)] : []),
        ...outcomes.filter(({ releases }) => releases.length > 0).map(tablePiece),
    ];
    const whole = `${(0,_markdown_space_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(pieces.map((piece) => piece.whole))}\n`;
    return limit === undefined || (0,_markdown_space_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)(whole) <= limit ? whole : firstThatFit(pieces, limit - (0,_markdown_space_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)(CUT)) + CUT;
}
/** Half of the space is for the causes. */
function shareOfCause(limit, causes) {
    return Math.max(MIN_ROOM_FOR_A_CAUSE, Math.min(MAX_CAUSE_LENGTH, limit / (2 * causes)));
}
function firstThatFit(pieces, bytes) {
    const texts = [];
    let room = bytes;
    for (const piece of pieces) {
        const text = (0,_markdown_space_js__WEBPACK_IMPORTED_MODULE_3__/* .fit */ .Uj)(piece, room);
        texts.push(text);
        if (text !== piece.whole)
            break;
        room -= (0,_markdown_space_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)(text) + _markdown_space_js__WEBPACK_IMPORTED_MODULE_3__/* .PARAGRAPH */ .vH.length;
    }
    return (0,_markdown_space_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(texts);
}
function verdictOf(outcomes, hasFailed) {
    return hasFailed && outcomes.every(_plan_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .succeeded */ .g) ? 'The deploy failed' : (0,_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeVerdict */ .eS)(outcomes);
}
function causesOf({ environment, outcome, failure }) {
    const where = (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_5__/* .inlineCode */ .ti)(environment);
    const about = (verb, causeOf) => (outcome?.releases ?? []).flatMap((release) => {
        const cause = causeOf(release);
        return cause ? [[`${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_5__/* .inlineCode */ .ti)((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseTitle */ .KU)(release))} ${verb} in ${where}`, cause]] : [];
    });
    const failed = about('failed', (release) => release.failure);
    const other = failed.length === 0 ? (failure ?? outcome?.failure) : outcome?.failure;
    const left = about('was not undone', ({ undo }) => (undo?.undone ? undefined : undo?.detail));
    return [...failed, ...(other ? [[`In ${where}`, other]] : []), ...left];
}
function warningsOf({ environment, releases }) {
    return releases.flatMap(({ warnings, ...release }) => warnings
        ? [[`**Warning** for ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_5__/* .inlineCode */ .ti)((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseTitle */ .KU)(release))} in ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_5__/* .inlineCode */ .ti)(environment)}`, warnings.join('\n')]]
        : []);
}
function tablePiece({ environment, releases }) {
    const rows = (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .withContextsInTitles */ .ZE)(releases).map((one) => `| ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_5__/* .tableCode */ .KH)((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseTitle */ .KU)(one))} | ${one.action} | ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_5__/* .tableCode */ .KH)(one.version)} | ${(0,_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .resultText */ .D6)(one)} |`);
    const head = `| Release in ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_5__/* .tableCode */ .KH)(environment)}${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__.sentenceText)((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .inContexts */ .SL)(releases), _markdown_text_js__WEBPACK_IMPORTED_MODULE_5__/* .tableCode */ .KH).replace(' in', ',')} | Action | Version | Result |`;
    const whole = [head, '|---|---|---|---|', ...rows].join('\n');
    return { whole, cut: (bytes) => (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_5__/* .cutToBytes */ .zP)(whole, bytes) };
}


/***/ }),

/***/ 446:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   Lt: () => (/* binding */ itemLines),
/* harmony export */   Wx: () => (/* binding */ entryLines),
/* harmony export */   dX: () => (/* binding */ byKey),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   oy: () => (/* binding */ printableLine),
/* harmony export */   ws: () => (/* binding */ scalarText)
/* harmony export */ });
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88432);

/** These say what a thing is, so they come first. The rest is sorted, so that key order is never a change. */
const LEADING_KEYS = ['apiVersion', 'kind', 'name', 'metadata'];
const NEEDS_QUOTES = /^$|^[\s!"#%&'*,>?@[\]`{|}]|^[-:](\s|$)|[\s:]$|: | #|\p{C}|^[-+.]?\d[\d_.:a-fox+-]*$|^(~|null|true|false|y|n|yes|no|on|off)$/iu;
/** An object as YAML for people to read, the same however the chart spelled it. */
function linesOf(value, path = '', spell = scalarText) {
    const children = (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenOf */ .LU)(value);
    if (Array.isArray(value))
        return children.flatMap(({ step, value: item }) => itemLines(item, path + step, spell));
    return children
        .sort(byKey)
        .flatMap(({ key, step, value: child }) => entryLines(`${scalarText(String(key))}:`, child, path + step, spell));
}
function byKey(a, b) {
    return rank(String(a.key)) - rank(String(b.key)) || (a.key < b.key ? -1 : 1);
}
function rank(key) {
    const index = LEADING_KEYS.indexOf(key);
    return index < 0 ? LEADING_KEYS.length : index;
}
function itemLines(item, path, spell) {
    if ((0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenOf */ .LU)(item).length === 0)
        return entryLines('-', item, path, spell);
    return linesOf(item, path, spell).map((line, index) => ({
        ...line,
        text: `${index === 0 ? '- ' : '  '}${line.text}`,
    }));
}
function entryLines(label, value, path, spell) {
    if ((0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isContainer */ .u_)(value)) {
        const nested = linesOf(value, path, spell).map((line) => ({ ...line, text: `  ${line.text}` }));
        return [{ path, text: nested.length > 0 ? label : `${label} ${JSON.stringify(value)}` }, ...nested];
    }
    // A control character would act on the terminal, so such text is escaped and not shown as a block.
    if (typeof value !== 'string' || !value.includes('\n') || /[^\P{C}\n\t]/u.test(value)) {
        return [{ path, text: `${label} ${spell(value)}` }];
    }
    const body = value.replace(/\n$/, '').split('\n');
    return [`${label} ${value.endsWith('\n') ? '|' : '|-'}`, ...body.map((text) => `  ${text}`)].map((text) => ({
        path,
        text,
    }));
}
function scalarText(value) {
    if (typeof value !== 'string')
        return JSON.stringify(value);
    if (value.startsWith('***') && !/\p{C}/u.test(value))
        return value;
    if (!NEEDS_QUOTES.test(value))
        return value;
    return printable(JSON.stringify(value));
}
/** With escapes for the characters that would act on a terminal, or that nobody could see. */
function printable(text) {
    return text.replace(/[^\P{C}\n\t]/gu, (char) => `\\u${(char.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`);
}
function printableLine(text) {
    return printable(text).replaceAll('\n', ' ');
}


/***/ }),

/***/ 76013:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ resultText),
/* harmony export */   eS: () => (/* binding */ outcomeVerdict),
/* harmony export */   vi: () => (/* binding */ terminalOutcome)
/* harmony export */ });
/* harmony import */ var _plan_outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59788);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24153);
/* harmony import */ var _columns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29150);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(446);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45129);





const TALLIES = {
    failed: ({ result }) => result === 'failed',
    done: ({ result, dryRun }) => result === 'done' && !dryRun,
    'passed a dry run': ({ result, dryRun }) => result === 'done' && dryRun === true,
    'not tried': ({ result }) => result === 'not tried',
    undone: ({ undo }) => undo?.undone === true,
    'not undone': ({ undo }) => undo?.undone === false,
};
function outcomeVerdict(outcomes) {
    const releases = outcomes.flatMap((outcome) => outcome.releases);
    const real = releases.filter(({ dryRun }) => !dryRun);
    const dry = releases.length - real.length;
    if (outcomes.every(_plan_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .succeeded */ .g)) {
        if (releases.length === 0)
            return 'Nothing to deploy';
        if (real.length === 0)
            return `Dry run of ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(dry, 'release')}, which changed nothing`;
        const verb = releases.some(({ action }) => action === 'rollback') ? 'Rolled back' : 'Deployed';
        return `${verb} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(real.length, 'release')}${withWarnings(real)}${dry > 0 ? `; dry run of ${dry} more` : ''}`;
    }
    const tally = Object.entries(TALLIES).flatMap(([words, holds]) => {
        const number = releases.filter(holds).length;
        return number > 0 ? `${number} ${words}` : [];
    });
    return `The ${dry > 0 && real.length === 0 ? 'dry run' : 'deploy'} failed${tally.length > 0 ? `: ${tally.join(', ')}` : ''}`;
}
function terminalOutcome({ releases }) {
    const rows = [
        ['RELEASE', 'ACTION', 'VERSION', 'RESULT'],
        ...(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .withContextsInTitles */ .ZE)(releases).map((one) => [(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseTitle */ .KU)(one), one.action, one.version, resultText(one)]),
    ];
    return [`Releases${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__.sentenceText)((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .inContexts */ .SL)(releases), _lines_js__WEBPACK_IMPORTED_MODULE_1__/* .printableLine */ .oy)}:`, ...(0,_columns_js__WEBPACK_IMPORTED_MODULE_4__/* .inColumns */ .x)(rows)].join('\n');
}
/** It holds none of the user's or the cluster's text. */
function resultText(release) {
    const { result, seconds, undo, dryRun } = release;
    if (result === 'not tried')
        return result;
    if (dryRun)
        return `dry run${result === 'done' ? '' : ' failed'}, nothing changed`;
    const then = undo ? `; ${undo.undone ? undo.detail : 'not undone'}` : '';
    return `${result} ${result === 'done' ? 'in' : 'after'} ${seconds} s${withWarnings([release])}${then}`;
}
function withWarnings(releases) {
    const number = releases.flatMap(({ warnings = [] }) => warnings).length;
    return number > 0 ? `, with ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(number, 'warning')}` : '';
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


/***/ }),

/***/ 5074:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ab: () => (/* binding */ textsInQuestion),
/* harmony export */   EB: () => (/* binding */ registerEntries),
/* harmony export */   GZ: () => (/* binding */ registerManifestSecrets),
/* harmony export */   Wk: () => (/* binding */ registerObjectSecrets),
/* harmony export */   e: () => (/* binding */ secretEntriesIn),
/* harmony export */   oV: () => (/* binding */ registerEntrySecret)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24807);
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44936);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30031);
/* harmony import */ var _lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87576);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44314);
/* harmony import */ var _redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35294);
/* harmony import */ var _redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32010);
/**
 * What a Secret's data makes secret elsewhere. A Secret holds much that is none, such as hosts and the names of alerts,
 * so a text that it mentions is let off if it stands in plain in git or in the chart, and is not a credential:
 *
 *     in the Secret                   written in plain    in other objects
 *     alertname = PodCrashLooping     in the chart        shown
 *     url: https://hooks/T0/x9k       nowhere             hidden
 *     password: Xk29-pq7w             in git              hidden
 *     password: registry              in git              hidden, but not in `harbor-registry`
 *
 * A secret from sops, a reference or a secret variable is registered at its source, and nothing here lets it off.
 */








const CERTIFICATES = /^(\s*-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----)+\s*$/;
/** As a whole entry, a word such as `hunter2` is a password, whatever its key. An address has a dot or a slash. */
const WORD_WITH_DIGITS = /^(?![^./]*[./]).*([a-z]\d|\d[a-z])/i;
const DOCUMENT_KEY = /(?<![\w./-])[\w./-]+(?=["']?[ \t]*[:=\]])/g;
/** Tells the redactor what the Secrets of a manifest hold, and gives the manifest back. */
function registerManifestSecrets(manifest, redactor) {
    registerEntries(secretEntriesIn(manifest), redactor);
    return manifest;
}
function registerObjectSecrets(body, redactor) {
    registerEntries(entriesOf(body), redactor);
}
function secretEntriesIn(manifest) {
    const mentionsSecret = (text) => /kind["']?:\s*["']?Secret\b/.test(text);
    if (!mentionsSecret(manifest))
        return [];
    return (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .splitManifest */ .yV)(manifest)
        .filter(mentionsSecret)
        .flatMap((document) => {
        try {
            return (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseManifest */ .Ng)(document).flatMap(({ body }) => entriesOf(body));
        }
        catch (error) {
            // Whoever needs the objects reports a manifest that does not parse.
            if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo))
                throw error;
            return [];
        }
    });
}
function registerEntries(entries, redactor) {
    for (const { key, text, written } of entries) {
        registerEntrySecret(key, text, redactor);
        // Even a short or common value is unmistakable in base64.
        if (!redactor.searchesFor(text) && redactor.searchesFor(written))
            redactor.addWhole(written);
    }
}
/** One text under a key. Of a document, only the values that their keys or their looks give away count by themselves. */
function registerEntrySecret(key, whole, redactor) {
    for (const { text, isCredential } of mentionsIn(key, whole, redactor)) {
        if (!redactor.isPlain(text))
            redactor.addUntraced(text);
        else if (isCredential)
            redactor.addPlainCredential(text);
    }
}
/** The texts that would be shown if they stood in plain: what the entries mention, and the keys of their documents. */
function textsInQuestion(entries, redactor) {
    const texts = entries.flatMap(({ key, text: whole }) => [
        ...mentionsIn(key, whole, redactor).flatMap(({ text, isCredential }) => (0,_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isDocument */ .wz)(text) || (isCredential && !(0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .looksLikeName */ .FP)(text)) ? [] : text),
        ...((0,_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isDocument */ .wz)(whole) && !whole.includes('-----BEGIN') ? (whole.match(DOCUMENT_KEY) ?? []) : []),
    ]);
    return [...new Set(texts)].filter((text) => text !== '' && !redactor.isPlain(text));
}
function entriesOf(body) {
    if (body?.kind !== 'Secret')
        return [];
    return ['data', 'stringData'].flatMap((field) => {
        const data = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(body, field);
        return ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(data) ? Object.keys(data) : []).map((key) => {
            const written = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(data, key);
            return { key, written, text: field === 'data' ? (0,_lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .fromBytes */ .uK)(Buffer.from(written, 'base64')) : written };
        });
    });
}
function mentionsIn(key, text, redactor) {
    if ((0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .isPlainSetting */ .Ny)(key, text) || CERTIFICATES.test(text))
        return [];
    const isPassword = (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .namesCredential */ .si)(key) || (0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .looksRandom */ .EZ)(text) || WORD_WITH_DIGITS.test(text);
    const whole = (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .soundsSecret */ .z3)(key) || redactor.searchesFor(text) ? [{ text: text.trim(), isCredential: isPassword }] : [];
    const telling = (0,_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__/* .documentValues */ .G9)(text).filter((value) => (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .soundsSecret */ .z3)(value.key) || (0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .looksGenerated */ .At)(value.text));
    return [
        ...whole,
        ...telling.map((one) => ({
            text: one.text,
            isCredential: (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .namesCredential */ .si)(one.key) || (0,_redact_guesses_js__WEBPACK_IMPORTED_MODULE_4__/* .looksRandom */ .EZ)(one.text),
        })),
        ...(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .passwordsInUrls */ ._w)(text).map((password) => ({ text: password, isCredential: true })),
    ];
}


/***/ })

};
//# sourceMappingURL=action-task.2656.js.map
