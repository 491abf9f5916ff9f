export const id = 7761;
export const ids = [7761,8057,438,2819];
export const modules = {

/***/ 13591:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ restoreCharts),
  x: () => (/* binding */ saveCharts)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/clients/store/layout.js
var layout = __webpack_require__(49078);
// EXTERNAL MODULE: ./lib/clients/store/refs.js
var refs = __webpack_require__(56322);
// EXTERNAL MODULE: ./lib/action/github/within.js
var within = __webpack_require__(5665);
;// CONCATENATED MODULE: ./lib/action/github/cache.js






/** The toolkit sets no limit on an upload, and waits a quarter of an hour for a service that stays silent. */
const RESTORE_MINUTES = 3;
const SAVE_MINUTES = 5;
/**
 * Restores the store, and gives the state that `saveStore` needs; empty if there is nothing to save to. Jobs with the
 * same `purpose` prefer each other's entries, and fall back on the newest of any job.
 */
async function restoreStore(runtime, mode, purpose, service) {
    const root = (0,layout/* storeRoot */.q1)(runtime);
    const family = `hf-${layout/* STORE_FORMAT */.W2}-${mode}-`;
    const prefix = `${family}${(0,digest/* digestOf */.ol)([purpose]).slice(0, 12)}-`;
    let key = '';
    try {
        const cache = service ?? (await Promise.all(/* import() */[__webpack_require__.e(8537), __webpack_require__.e(2830), __webpack_require__.e(3669), __webpack_require__.e(2271), __webpack_require__.e(2088), __webpack_require__.e(142)]).then(__webpack_require__.bind(__webpack_require__, 60142)));
        if (!cache.isFeatureAvailable())
            return '';
        key = (await (0,within/* within */.u)(RESTORE_MINUTES, cache.restoreCache(pathsOf(root, mode), prefix, [prefix, family]))) ?? '';
        runtime.log.info(key ? `Restored charts from the cache ${key}` : 'No charts are cached yet');
    }
    catch (error) {
        runtime.log.warn(`cannot restore the chart cache: ${(0,user_error/* messageOf */.bD)(error)}`);
    }
    return JSON.stringify({ root, mode, prefix, key });
}
/** Saves the store if it differs from what was restored. It never fails. */
async function saveStore({ log }, state, service) {
    if (state === '')
        return;
    try {
        const { root, mode, prefix, key } = JSON.parse(state);
        (0,refs/* ageOut */.qq)(root);
        // The week of each entry's last use is part of the comparison. Otherwise that time would never be saved, and an
        // entry in daily use would look unused to later jobs.
        const entries = (0,refs/* listRefs */.Dy)(root, partsOf(mode)).map((ref) => [
            ref.name,
            ref.digest,
            Math.floor(ref.usedAt / (7 * refs/* DAY_MS */.sO)),
        ]);
        const fingerprint = (0,digest/* digestOf */.ol)(entries);
        if (entries.length === 0 || key.endsWith(fingerprint))
            return log.info('The chart cache has not changed');
        const cache = service ?? (await Promise.all(/* import() */[__webpack_require__.e(8537), __webpack_require__.e(2830), __webpack_require__.e(3669), __webpack_require__.e(2271), __webpack_require__.e(2088), __webpack_require__.e(142)]).then(__webpack_require__.bind(__webpack_require__, 60142)));
        if (await (0,within/* within */.u)(SAVE_MINUTES, upload(cache, pathsOf(root, mode), prefix + fingerprint)))
            log.info(`Saved ${entries.length} charts and modules to the cache ${prefix}${fingerprint}`);
        // The toolkit says that another job is saving the cache also when the cache service is down.
        else
            log.info('The charts were not saved: another job is saving them, or the cache service has failed');
    }
    catch (error) {
        log.warn(`cannot save the chart cache: ${(0,user_error/* messageOf */.bD)(error)}`);
    }
}
/** The toolkit logs its own failures. With the first version of the service it gives an ID even if the upload failed. */
async function upload(cache, paths, key) {
    if ((await cache.saveCache(paths, key)) === -1)
        return false;
    return (await cache.restoreCache(paths, key, [], { lookupOnly: true })) === key;
}
function partsOf(mode) {
    return mode === 'all' ? layout/* PARTS */.dI : ['public'];
}
function pathsOf(root, mode) {
    return partsOf(mode).map((part) => (0,external_node_path_.join)(root, part));
}

// EXTERNAL MODULE: ./lib/action/runner-files.js
var runner_files = __webpack_require__(92788);
;// CONCATENATED MODULE: ./lib/action/chart-cache.js



const STATE = 'cache';
async function restoreCharts({ inputs, runtime }) {
    if (inputs.cache === 'false')
        return;
    const { GITHUB_WORKFLOW, GITHUB_JOB } = runtime.env;
    const purpose = [GITHUB_WORKFLOW, GITHUB_JOB, inputs.file, inputs.environments, inputs.selectors];
    (0,runner_files/* keepState */.J)(STATE, await restoreStore(runtime, inputs.cache === 'all' ? 'all' : 'public', purpose));
}
/** For the post step. */
function saveCharts(log) {
    return saveStore({ log }, (0,core/* getState */.Gu)(STATE));
}


/***/ }),

/***/ 76826:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ endStep)
/* harmony export */ });
/** The cache's toolkit leaves requests open after a fault, which would hold the step for minutes. */
function endStep(exitCode) {
    process.stdout.write('', () => process.exit(exitCode));
}


/***/ }),

/***/ 59341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   gq: () => (/* binding */ GitHub),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24807);
/* harmony import */ var _base_retry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27091);



class GitHubError extends _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    status;
    constructor(message, status) {
        super(message);
        this.status = status;
    }
}
const ACTIONS_BOT = 'github-actions[bot]';
const ATTEMPTS = 4;
const REQUEST_TIMEOUT_MS = 30_000;
/** A primary rate limit can last an hour, which is too long to hold a runner. */
const MAX_WAIT_SECONDS = 120;
/** One repository's REST API. */
class GitHub {
    api;
    repo;
    event;
    log;
    #signal;
    #login;
    constructor(api, event, log, signal) {
        this.#signal = signal;
        this.api = api;
        this.repo = { owner: event.owner, repo: event.repo };
        this.event = event;
        this.log = log;
    }
    static async connect(token, event, log, signal) {
        if (!token)
            throw new GitHubError('the input github-token is empty', 401);
        const { getOctokit } = await __webpack_require__.e(/* import() */ 1351).then(__webpack_require__.bind(__webpack_require__, 61351));
        const api = getOctokit(token, { baseUrl: event.apiUrl, userAgent: 'hf-action' });
        api.hook.before('request', (request) => {
            request.request = { ...request.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
        });
        api.hook.after('request', throwHiddenFault);
        return new GitHub(api, event, log, signal);
    }
    /** The author of what this token writes. An app's token, such as `GITHUB_TOKEN`, may ask that only by GraphQL. */
    async ownLogin() {
        try {
            this.#login ??= (await this.api.rest.users.getAuthenticated()).data.login;
        }
        catch (error) {
            if (statusOf(error) !== 403 || secondsToWait(error, 1) !== undefined)
                throw error;
            this.#login = await this.#appLogin();
        }
        return this.#login;
    }
    async #appLogin() {
        try {
            const { viewer } = await this.api.graphql('query { viewer { login } }');
            return `${viewer.login.replace(/\[bot\]$/, '')}[bot]`;
        }
        catch (error) {
            if (secondsToWait(error, 1) !== undefined && statusOf(error) !== undefined)
                throw error;
            return ACTIONS_BOT;
        }
    }
    /**
     * Retries through rate limits and server faults. A write may have taken effect although its answer was a fault, so
     * `work` must look before it creates anything.
     */
    async attempt(purpose, work) {
        // A cancelled job ends a wait under way. What it reports afterwards, such as a deployment's failure, is still retried.
        const signal = this.#signal?.aborted ? undefined : this.#signal;
        return (0,_base_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .retry */ .L5)(async (failures) => {
            const attempt = failures + 1;
            try {
                return await work();
            }
            catch (error) {
                const status = statusOf(error);
                if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo || status === undefined)
                    throw error;
                const wait = secondsToWait(error, attempt);
                if (wait === undefined || wait > MAX_WAIT_SECONDS || attempt === ATTEMPTS) {
                    throw new GitHubError(`cannot ${purpose}: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`, status);
                }
                this.log.info(`A request to GitHub failed with "${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}"; trying again in ${wait} s`);
                return new _base_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .TryAgain */ .Sz(wait * 1000);
            }
        }, signal).catch((error) => {
            throw signal?.aborted && error === signal.reason
                ? new GitHubError(`cannot ${purpose}: the job was cancelled`, 499)
                : error;
        });
    }
}
/** Some faults come with the status 200. Each gets the status that says whether to try again. */
function throwHiddenFault(response) {
    // Octokit hands on JSON that broke off or timed out as text, which would pass for an empty list.
    if (response.status !== 204 && typeof response.data !== 'object')
        throw Object.assign(new Error('an incomplete answer'), { status: 502 });
    const message = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(response.data, 'errors')
        .map((ofGraphql) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(ofGraphql, 'message'))
        .join('; ');
    if (message)
        throw Object.assign(new Error(message), { status: /rate limit/i.test(message) ? 429 : 422, response });
}
/** The HTTP status of a failed request. Octokit gives 500 where no answer came. */
function statusOf(error) {
    return error instanceof Error && 'status' in error ? Number(error.status) : undefined;
}
/** Undefined where trying again cannot help. */
function secondsToWait(error, attempt) {
    const status = Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(error, 'status'));
    const header = (name) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(error, 'response', 'headers', name);
    if (status < 500 && status !== 403 && status !== 429)
        return undefined;
    if (/^\d+$/.test(header('retry-after')))
        return Number(header('retry-after'));
    if (status >= 500)
        return 2 ** (attempt - 1);
    if (header('x-ratelimit-remaining') === '0')
        return Math.max(1, Math.ceil(Number(header('x-ratelimit-reset')) - Date.now() / 1000));
    return status === 429 || /rate limit/i.test((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(error, 'message')) ? 60 * attempt : undefined;
}


/***/ }),

/***/ 49160:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ ownComments),
/* harmony export */   j: () => (/* binding */ putComment)
/* harmony export */ });
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59341);

/** The first line of each of our comments. */
const MARKER = /^<!-- hf-action v1 key=([\w-]+) run=(\d+) -->/;
/** Posts a comment, or edits the one that we posted with that key, unless a later run has written it. */
function putComment(github, { pullRequest, key, formerKey, body }) {
    const { api, repo, event } = github;
    const marked = `<!-- hf-action v1 key=${key} run=${event.runId} -->\n${body}`;
    return github.attempt(`comment on pull request #${pullRequest}`, async () => {
        const withKey = async () => (await ownComments(github, pullRequest)).filter((comment) => comment.key === key || comment.key === formerKey);
        let own = await withKey();
        if (own.length === 0) {
            await api.rest.issues.createComment({ ...repo, issue_number: pullRequest, body: marked });
            // Another run may have found none at the same moment.
            own = await withKey();
        }
        const [kept, ...surplus] = own.toSorted((a, b) => b.runId - a.runId || a.id - b.id);
        for (const { id } of surplus)
            await api.rest.issues.deleteComment({ ...repo, comment_id: id }).catch(ignoreGone);
        if (!kept || kept.body === marked)
            return;
        if (kept.runId > event.runId)
            github.log.info('A later run has written the comment, so it stays as it is.');
        else
            await api.rest.issues.updateComment({ ...repo, comment_id: kept.id, body: marked });
    });
}
/** Our comments on a pull request, oldest first. Anybody can paste a marker, so the author counts too. */
async function ownComments(github, pullRequest) {
    const { api, repo } = github;
    const all = await api.paginate(api.rest.issues.listComments, { ...repo, issue_number: pullRequest, per_page: 100 });
    const marked = all.filter(({ body }) => MARKER.test(body ?? ''));
    const login = marked.length > 0 ? await github.ownLogin() : undefined;
    return marked
        .filter(({ user }) => user?.login === login)
        .map(({ id, body = '' }) => {
        const [, key = '', runId] = MARKER.exec(body) ?? [];
        return { id, key, runId: Number(runId), body };
    });
}
function ignoreGone(error) {
    if ((0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(error) !== 404)
        throw error;
}


/***/ }),

/***/ 17442:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S0: () => (/* binding */ mergedPullRequests),
/* harmony export */   wu: () => (/* binding */ mergeBase),
/* harmony export */   xz: () => (/* binding */ mergeCommitOf)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24807);

const MERGE_COMMIT = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { mergeCommit { oid } } }
}`;
/** The merged pull requests that brought a commit. */
async function mergedPullRequests(github, commit) {
    const { api, repo } = github;
    const pulls = await github.attempt('find the merged pull request', () => api.paginate(api.rest.repos.listPullRequestsAssociatedWithCommit, { ...repo, commit_sha: commit, per_page: 100 }));
    return pulls.filter((pull) => pull.merged_at);
}
/** The commit that a pull request's merge put at the tip of its base. Empty if it is not merged. */
async function mergeCommitOf(github, number) {
    const data = await github.attempt(`find the merge of pull request #${number}`, () => github.api.graphql(MERGE_COMMIT, { ...github.repo, number }));
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(data, 'repository', 'pullRequest', 'mergeCommit', 'oid');
}
/** Where two lines of history parted. A shallow clone cannot tell. */
async function mergeBase(github, base, head) {
    const { api, repo } = github;
    const { data } = await github.attempt('find the base commit', () => api.rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}`, per_page: 1 }));
    return data.merge_base_commit.sha;
}


/***/ }),

/***/ 85768:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yy: () => (/* binding */ createDeployment),
/* harmony export */   fT: () => (/* binding */ setDeploymentState),
/* harmony export */   o: () => (/* binding */ deploymentsOf),
/* harmony export */   yO: () => (/* binding */ hasSucceeded)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24807);

const PAGE_SIZE = 100;
const TASK = 'deploy:hf-action';
const MAX_DESCRIPTION_LENGTH = 140;
/** Records that this run deploys its commit to an environment, and gives the deployment's ID. */
function createDeployment(github, { environment, project }) {
    const { api, repo, event } = github;
    const payload = { version: 1, project, nonce: crypto.randomUUID() };
    let isRetry = false;
    return github.attempt('record the deployment', async () => {
        const earlier = isRetry
            ? (await api.rest.repos.listDeployments({ ...repo, sha: event.commit, environment, task: TASK })).data
            : [];
        isRetry = true;
        const made = earlier.find((deployment) => JSON.stringify(deployment.payload).includes(payload.nonce));
        if (made)
            return made.id;
        // By default GitHub would merge the default branch into the ref, and demand that every check is green.
        const request = { ref: event.commit, environment, task: TASK, payload, auto_merge: false, required_contexts: [] };
        const { data } = await api.rest.repos.createDeployment({ ...repo, ...request });
        return data.id;
    });
}
/**
 * Our deployments, newest first. GitHub promises no order, so pages are read lazily only if they come in that order.
 */
async function* deploymentsOf(github, { environment, project, formerProject }) {
    const { api, repo } = github;
    const held = [];
    for (let page = 1;; page++) {
        const { data } = await github.attempt('list the deployments', () => api.rest.repos.listDeployments({ ...repo, environment, task: TASK, per_page: PAGE_SIZE, page }));
        const ours = data.filter(({ payload }) => [project, formerProject].includes((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(payload, 'project')));
        held.push(...ours.map(({ id, sha }) => ({ id, commit: sha })));
        const isLast = data.length < PAGE_SIZE;
        const comesNewestFirst = (data[0]?.id ?? 0) > (data.at(-1)?.id ?? 0);
        if (isLast || comesNewestFirst)
            yield* held.splice(0).sort((a, b) => b.id - a.id);
        if (isLast)
            return;
    }
}
/**
 * GitHub makes a successful deployment `inactive` when a later one succeeds, also one of another project, and deletes
 * all but the last status after 90 days. A tool that tidies up makes failed ones `inactive` too.
 */
async function hasSucceeded(github, id) {
    const { api, repo } = github;
    const statuses = await github.attempt("read a deployment's status", () => api.paginate(api.rest.repos.listDeploymentStatuses, { ...repo, deployment_id: id, per_page: PAGE_SIZE }));
    const states = new Set(statuses.map(({ state }) => state));
    return states.has('success') || (states.has('inactive') && states.size === 1);
}
async function setDeploymentState(github, id, state, description) {
    const { api, repo, event } = github;
    // GitHub refuses characters of four bytes, such as emoji, in descriptions.
    const plain = description.replace(/[\u{10000}-\u{10ffff}]/gu, '');
    const status = { state, description: plain.slice(0, MAX_DESCRIPTION_LENGTH), log_url: event.runUrl };
    await github.attempt("record the deployment's status", () => api.rest.repos.createDeploymentStatus({ ...repo, deployment_id: id, ...status }));
}


/***/ }),

/***/ 68464:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ pullRequestIn),
/* harmony export */   j: () => (/* binding */ readEvent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);


function readEvent(env) {
    const path = env.GITHUB_EVENT_PATH;
    const payload = path && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8')) : {};
    const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/');
    const serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');
    const defaultBranch = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(payload, 'repository', 'default_branch');
    const runId = Number(env.GITHUB_RUN_ID ?? 0);
    // The run of a push that deletes a branch or tag gets the default branch's commit and ref.
    const ref = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(payload, 'deleted') === true ? '' : (env.GITHUB_REF ?? '');
    return {
        name: env.GITHUB_EVENT_NAME ?? '',
        payload,
        owner,
        repo,
        commit: env.GITHUB_SHA ?? '',
        branch: /^refs\/heads\/(.+)/.exec(ref)?.[1] ?? '',
        defaultBranch,
        isOnDefaultBranch: defaultBranch !== '' && ref === `refs/heads/${defaultBranch}`,
        pullRequest: pullRequestIn((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(payload, 'pull_request'), `${owner}/${repo}`),
        apiUrl: (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, ''),
        serverUrl,
        runId,
        runUrl: `${serverUrl}/${owner}/${repo}/actions/runs/${runId}`,
    };
}
/** Reads a pull request as an event's payload or the API gives it. One whose head repository is gone counts as a fork's. */
function pullRequestIn(data, repository) {
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'number'))
        return undefined;
    return {
        number: Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'number')),
        headCommit: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'head', 'sha'),
        baseCommit: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'base', 'sha'),
        baseBranch: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'base', 'ref'),
        isFromFork: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'head', 'repo', 'full_name').toLowerCase() !== repository.toLowerCase(),
    };
}


/***/ }),

/***/ 5665:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ within)
/* harmony export */ });
/** The toolkit cannot be stopped, so it goes on until the step ends. */
function within(minutes, work) {
    return new Promise((done, fail) => {
        const timer = setTimeout(() => fail(new Error(`it took more than ${minutes} minutes`)), minutes * 60_000);
        work.then(done, fail).finally(() => clearTimeout(timer));
    });
}


/***/ }),

/***/ 85403:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ removeKubeconfig),
/* harmony export */   l: () => (/* binding */ kubeconfigPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18553);
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44936);
/* harmony import */ var _base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59894);
/* harmony import */ var _runner_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92788);







const STATE = 'kubeconfig';
/** `KUBECONFIG` for the input of that name: paths, or content (also in base64), which goes to an owner-only file. */
function kubeconfigPath(input, cwd, folder, redactor) {
    const content = [input, Buffer.from(input, 'base64').toString()].find((text) => /\bclusters"?\s*:/.test(text));
    if (content) {
        for (const credential of (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_6__/* .credentialsInKubeconfig */ .vN)(content))
            redactor.add(credential);
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'kubeconfig');
        (0,_runner_files_js__WEBPACK_IMPORTED_MODULE_5__/* .keepState */ .J)(STATE, path);
        (0,_base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f)(path, content, 0o600);
        return path;
    }
    const paths = input.split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path));
    if (paths.some((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)))
        return paths.join(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter);
    // The input is not quoted, since it may be a secret that was pasted wrongly.
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo('the input kubeconfig is neither the path of a file nor a kubeconfig');
}
/** For the post step. */
function removeKubeconfig() {
    if ((0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .getState */ .Gu)(STATE))
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .getState */ .Gu)(STATE), { force: true });
}


/***/ }),

/***/ 92788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ appendingTo),
/* harmony export */   J: () => (/* binding */ keepState)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _base_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88936);



const CONTENTS = {
    GITHUB_OUTPUT: "the step's outputs",
    GITHUB_STATE: "the step's state",
    GITHUB_STEP_SUMMARY: 'the job summary',
    GITHUB_ENV: "the later steps' variables",
    GITHUB_PATH: "the later steps' PATH",
};
/** Does `append`, which adds to one of the runner's files. A failure is taken back: the runner refuses half an entry. */
function appendingTo(variable, append) {
    const path = process.env[variable] ?? '';
    const before = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    try {
        append();
    }
    catch (error) {
        if (before?.isFile() && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size > before.size)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.truncateSync)(path, before.size);
        throw (0,_base_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_2__/* .cannotWrite */ .zz)(CONTENTS[variable], error);
    }
}
/** The post step reads it with `getState`. */
function keepState(name, value) {
    appendingTo('GITHUB_STATE', () => (0,_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .saveState */ .LZ)(name, value));
}


/***/ }),

/***/ 22477:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ runnerLog),
/* harmony export */   w: () => (/* binding */ writeInert)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _base_errors_describe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8876);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69036);




/** The runner cuts an annotation off here, also in the log. */
const MAX_ANNOTATION_LENGTH = 4096;
/** Writes to the job's log so that the runner takes nothing in the text for a command. */
function writeInert(text) {
    const lines = text.endsWith('\n') ? text : `${text}\n`;
    // The runner obeys `##[command]` anywhere in a line, so indenting would not be enough.
    if (!/::|##\[/.test(lines))
        return void process.stdout.write(lines);
    const token = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    process.stdout.write(`::stop-commands::${token}\n${lines}::${token}::\n`);
}
/** Warnings and errors become annotations, on their line where they have one. */
function runnerLog(workspace, showsDebug) {
    const place = (origin) => {
        if (!origin)
            return {};
        const { line, column } = (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__/* .positionOf */ .df)(origin);
        return {
            file: (0,_base_errors_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(origin.file.path, workspace).replaceAll('\\', '/'),
            startLine: line,
            startColumn: column,
        };
    };
    const annotated = (annotate) => (message, origin) => {
        if (message.length <= MAX_ANNOTATION_LENGTH)
            return annotate(message, place(origin));
        writeInert(message);
        annotate(`${startOf(message)}\n(the log has the rest)`, place(origin));
    };
    return {
        debug: (message) => (showsDebug ? writeInert(`debug: ${message}`) : _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .debug */ .Yz(message)),
        info: writeInert,
        warn: annotated(_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e),
        error: annotated(_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3),
        live() { },
    };
}
/**
 * The text is cut at a blank. Cutting inside a secret that only the runner knows would leave a half that it does not
 * mask.
 */
function startOf(message) {
    const start = message.slice(0, MAX_ANNOTATION_LENGTH - 100);
    return start.slice(0, Math.max(start.lastIndexOf(' '), start.lastIndexOf('\n'), 0));
}


/***/ }),

/***/ 17321:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OP: () => (/* binding */ reportUnfinished),
/* harmony export */   RO: () => (/* binding */ postDeployComment),
/* harmony export */   Sy: () => (/* binding */ recordEndings),
/* harmony export */   pl: () => (/* binding */ leaveForPostStep)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18553);
/* harmony import */ var _base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59894);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59341);
/* harmony import */ var _github_comments_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49160);
/* harmony import */ var _github_commits_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(17442);
/* harmony import */ var _github_deployments_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85768);
/* harmony import */ var _github_event_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68464);
/* harmony import */ var _runner_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(92788);











const STATE = 'unfinished';
/** In a file, since the runner passes state on as a variable, and a comment can be too long for one. */
function leaveForPostStep(unfinished, { keptFolder, runtime }) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(keptFolder, 'unfinished.json');
    try {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
            (0,_runner_files_js__WEBPACK_IMPORTED_MODULE_8__/* .keepState */ .J)(STATE, path);
        (0,_base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f)(path, JSON.stringify(unfinished));
    }
    catch (error) {
        // The earlier note is no longer true.
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true });
        if (unfinished.endings.length > 0 || unfinished.comment)
            runtime.log.warn(`if this step is cancelled, GitHub will not be told: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
}
async function reportUnfinished(env, log) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .getState */ .Gu)(STATE)))
        return;
    const { endings, comment } = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .getState */ .Gu)(STATE), 'utf8'));
    if (endings.length === 0 && !comment)
        return;
    const github = await _github_client_js__WEBPACK_IMPORTED_MODULE_5__/* .GitHub */ .gq.connect((0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .getInput */ .V4)('github-token'), (0,_github_event_js__WEBPACK_IMPORTED_MODULE_7__/* .readEvent */ .j)(env), log);
    await recordEndings(github, endings);
    if (comment)
        await postDeployComment(github, comment);
}
async function recordEndings(github, endings) {
    for (const { id, state, description } of endings)
        await (0,_github_deployments_js__WEBPACK_IMPORTED_MODULE_9__/* .setDeploymentState */ .fT)(github, id, state, description);
}
async function postDeployComment(github, comment) {
    for (const pullRequest of await pullRequestsOf(github))
        await (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .putComment */ .j)(github, { ...comment, pullRequest });
}
/** The pull request that a deploy is for: the event's own, or those that brought its commit. */
async function pullRequestsOf(github) {
    const { pullRequest, commit } = github.event;
    return pullRequest ? [pullRequest.number] : (await (0,_github_commits_js__WEBPACK_IMPORTED_MODULE_10__/* .mergedPullRequests */ .S0)(github, commit)).map(({ number }) => number);
}


/***/ }),

/***/ 24807:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   gT: () => (/* binding */ listAt),
/* harmony export */   lJ: () => (/* binding */ objectAt),
/* harmony export */   rO: () => (/* binding */ dig)
/* harmony export */ });
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** The value at a path, or undefined where the path leads nowhere. */
function dig(root, ...path) {
    let value = root;
    for (const step of path) {
        if (typeof value !== 'object' || value === null || !Object.hasOwn(value, step))
            return undefined;
        value = value[step];
    }
    return value;
}
function textAt(root, ...path) {
    const value = dig(root, ...path);
    return value === undefined || typeof value === 'object' ? '' : String(value);
}
function listAt(root, ...path) {
    const value = dig(root, ...path);
    return Array.isArray(value) ? value : [];
}
function objectAt(root, ...path) {
    const value = dig(root, ...path);
    return isObject(value) ? value : {};
}


/***/ }),

/***/ 27091:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ retry),
/* harmony export */   Sz: () => (/* binding */ TryAgain),
/* harmony export */   v7: () => (/* binding */ pause)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);

/** What an attempt returns in place of a result, to be run again after a wait. */
class TryAgain {
    waitMs;
    constructor(waitMs) {
        this.waitMs = waitMs;
    }
}
/**
 * Runs `attempt` until it gives a result or throws. The policy is the caller's: `attempt` is told how many tries have
 * failed, and decides whether another is worth it and after how long. `signal` ends a wait, with its reason.
 */
async function retry(attempt, signal) {
    for (let failures = 0;; failures++) {
        const result = await attempt(failures);
        if (!(result instanceof TryAgain))
            return result;
        await pause(result.waitMs, signal);
    }
}
/** An abort rejects with the signal's own reason, where Node's timer would wrap it in an `AbortError`. */
function pause(milliseconds, signal) {
    return (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(1, milliseconds), undefined, { signal }).catch(() => signal?.throwIfAborted());
}


/***/ }),

/***/ 8057:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ cacheHome)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61812);


/** The folder for everything that hf keeps between runs. Losing it costs only time. */
function cacheHome({ cwd, env }) {
    if (env.HF_CACHE_HOME)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, env.HF_CACHE_HOME);
    // A folder of our own, because Helmfile may still use the same setting.
    if (env.HELMFILE_CACHE_HOME)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, env.HELMFILE_CACHE_HOME, 'hf');
    const home = (0,_home_js__WEBPACK_IMPORTED_MODULE_1__/* .homeOf */ .l)(env);
    if (process.platform === 'win32')
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(env.LOCALAPPDATA || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(home, 'AppData', 'Local'), 'hf');
    if (process.platform === 'darwin')
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(home, 'Library', 'Caches', 'hf');
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(env.XDG_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(home, '.cache'), 'hf');
}


/***/ }),

/***/ 61812:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ homeOf)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);

/** The user's home folder. */
function homeOf(env) {
    return env.HOME || env.USERPROFILE || (0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)();
}


/***/ }),

/***/ 71646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);



/**
 * Makes a folder and its missing parents, and tells `onMade` of each, outermost first. Node's own recursive `mkdir`
 * reports a full or read-only disk as a missing file.
 */
function makeFolder(path, { mode = 0o777, onMade = (_) => undefined } = {}) {
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path || isFolder(path))
        return;
    makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { mode, onMade });
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(path, { mode });
        onMade(path);
    }
    catch (error) {
        // Another process may have been quicker.
        if ((0,_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'EEXIST' || !isFolder(path))
            throw error;
    }
}
function isFolder(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}


/***/ }),

/***/ 49078:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W2: () => (/* binding */ STORE_FORMAT),
/* harmony export */   dI: () => (/* binding */ PARTS),
/* harmony export */   q1: () => (/* binding */ storeRoot)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8057);


const PARTS = ['public', 'private'];
const STORE_FORMAT = 'store-v1';
/**
 * Holds `PART/blobs/<sha256 of the content>` and `PART/refs/<sha256 of the key>`, which names a blob and whose file
 * time is its last use. Beside the parts lie `locks/`, `drafts/` and `notes/`, which never leave the machine.
 */
function storeRoot(runtime) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_base_system_cache_home_js__WEBPACK_IMPORTED_MODULE_1__/* .cacheHome */ .i)(runtime), STORE_FORMAT);
}


/***/ }),

/***/ 56322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dy: () => (/* binding */ listRefs),
/* harmony export */   qq: () => (/* binding */ ageOut),
/* harmony export */   sO: () => (/* binding */ DAY_MS),
/* harmony export */   sg: () => (/* binding */ readRef)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49078);



const DAY_MS = 86_400_000;
const UNUSED_MS = 30 * DAY_MS;
/** Undefined if it is missing or damaged. */
function readRef(root, part, name) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'refs', name);
    try {
        const { digest, label, stated } = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
        if (!/^[0-9a-f]{64}$/.test(digest))
            return undefined;
        return {
            digest,
            label: String(label),
            ...(stated && { stated: String(stated) }),
            name,
            part,
            usedAt: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).mtimeMs,
        };
    }
    catch {
        return undefined;
    }
}
function listRefs(root, parts = _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .PARTS */ .dI) {
    return parts.flatMap((part) => namesIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'refs')).flatMap((name) => readRef(root, part, name) ?? []));
}
/** Removes what nobody has used for thirty days, and what a process left behind when it died. */
function ageOut(root) {
    for (const part of _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .PARTS */ .dI) {
        removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'refs'), UNUSED_MS);
        // A young blob may belong to a process that is about to write its ref.
        removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, part, 'blobs'), DAY_MS, new Set(listRefs(root, [part]).map((ref) => ref.digest)));
    }
    removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'notes'), UNUSED_MS);
    removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'drafts'), DAY_MS);
    removeOlder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'locks'), DAY_MS);
}
function removeOlder(folder, ageMs, keep = new Set()) {
    for (const name of namesIn(folder).filter((one) => !keep.has(one))) {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { throwIfNoEntry: false });
        if (stats && Date.now() - stats.mtimeMs > ageMs)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { force: true, recursive: true });
    }
}
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).sort();
    }
    catch {
        return [];
    }
}


/***/ })

};
//# sourceMappingURL=action-github-client.7761.js.map
